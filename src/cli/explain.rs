//! `saldo explain`.

use std::collections::{BTreeSet, VecDeque};

use clap::builder::PossibleValuesParser;

use super::flags::Files;
use super::net_flags::NetFlags;
use super::save::region;
use super::scenario_flags::ProjectionFlags;
use super::unused::{MORTALITY, Reads};
use super::{Console, project};
use crate::export::formulas::arithmetic;
use crate::model::working::Formula;
use crate::model::{AgeGroup, Key, Notice, RegionId, Scope, Sex, Step};
use crate::study::age_projection::Projection;
use crate::study::explain::Context;
use crate::study::mortality;
use crate::study::net::Basis;
use crate::tables::grid::{Grid, Value};

fn age_group(text: &str) -> Result<AgeGroup, &'static str> {
    let number = |text: &str| text.parse::<u16>().ok().filter(|age| *age < 150);
    let group = match (text.strip_suffix('+'), text.split_once('-')) {
        (Some(start), _) => number(start).map(AgeGroup::open),
        (_, Some((first, last))) => number(first)
            .zip(number(last))
            .and_then(|(first, last)| Some(AgeGroup::span(first, last.checked_sub(first)? + 1))),
        _ => number(text).map(AgeGroup::single),
    };
    group.ok_or("give an age such as 7, 20-24 or 85+")
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo explain population.csv life-table.csv --step net --show Corregidora --of male --age 20-24\n  \
    saldo explain census.csv --step whipple --census 2020 --depth 1\n  \
    saldo explain states.xlsx --step projected --show Zacatecas --of female --age 20-24 --in 2040"
)]
pub struct Explain {
    /// The quantity to explain
    #[arg(long, value_parser = PossibleValuesParser::new(Step::ALL.iter().map(|step| step.name())), default_value = "net-total")]
    step: String,
    /// Its region [default: all together]
    #[arg(long, value_name = "REGION")]
    show: Option<String>,
    /// Its sex
    #[arg(long, value_name = "SEX", value_parser = Sex::ALL.map(Sex::name), default_value = "both")]
    of: String,
    /// Its age group [default: all ages]
    #[arg(long, value_parser = age_group)]
    age: Option<AgeGroup>,
    /// The year of its census, life table or projection, if it belongs to one
    #[arg(long, visible_alias = "in", value_name = "YEAR")]
    census: Option<i16>,
    /// How many steps to follow back
    #[arg(long, default_value_t = 3)]
    depth: u8,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: NetFlags,
    #[command(flatten)]
    projection: ProjectionFlags,
}

impl Explain {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let step = Step::ALL.iter().copied().find(|step| step.name() == self.step).unwrap_or(Step::NetTotal);
        let sex = Sex::from_name(&self.of).unwrap_or_default();
        if step.is_of_projection() {
            return self.of_projection(step, sex, console);
        }
        console.unused_flags(&self.projection.given(), notice!("unused-in-step"));
        let mut study = self.files.study(console, Reads::Tables(MORTALITY))?;
        let data = self.flags.apply(&mut study, console)?;
        let needs_estimate =
            matches!(step, Step::DaysBetween | Step::Growth | Step::DaysToMidYear | Step::MidYear | Step::SingleAge)
                || (Step::TableRatio..Step::Whipple).contains(&step);
        let has_no_table =
            (Step::CountryRate..=Step::Expectancy).contains(&step) && mortality::alternatives(&data).is_empty();
        let estimate =
            if needs_estimate || has_no_table { self.flags.estimates(&mut study, console)?.pop() } else { None };
        if estimate.is_none() {
            let read = [
                "smooth",
                "no-rescale",
                "smooth-open-group",
                "already-smoothed",
                "life-table",
                "a0",
                "a1",
                "exposure-from-births",
            ];
            console.unused_flags(&self.flags.given_except(&read), notice!("unused-in-step"));
        }
        let given = match estimate.as_ref().map(|estimate| estimate.basis()) {
            Some(Basis::Given(given)) => Some(given.clone()),
            _ => mortality::with_life_tables(&data, &study.settings.mortality),
        };
        let (corrections, mortality) = (&study.settings.corrections, &study.settings.mortality);
        let context = Context {
            data: &data,
            corrections,
            mortality,
            estimate: estimate.as_deref(),
            given: given.as_ref(),
            projection: None,
        };
        let scope =
            Scope { region: region(&data, self.show.as_deref())?.unwrap_or(RegionId::ALL), sex, year: self.census };
        let owner = match &estimate {
            Some(estimate) => estimate.survivorship().owner(scope.region).ok(),
            None => given.as_ref().and_then(|given| given.owner(&data, scope.region)),
        };
        let area = estimate.as_ref().and_then(|estimate| estimate.area(scope.region)).map(|area| area.region);
        let mut scopes: Vec<Scope> =
            [Some(scope.region), owner, area].into_iter().flatten().map(|region| Scope { region, ..scope }).collect();
        if let (Some(given), Some(owner), None) = (&given, owner, scope.year) {
            let of_periods =
                given.tables_of(&data, owner).into_iter().filter(|id| id.sex == sex && id.when.year().is_none());
            scopes.extend(of_periods.map(|id| id.scope()));
        }
        let mut candidates = scopes.into_iter().map(|scope| scope.key(step, self.age.unwrap_or(AgeGroup::ALL)));
        let first = candidates.find(|key| context.formula(*key).is_some()).ok_or_else(|| {
            match estimate.as_ref().zip(self.age) {
                Some((estimate, age)) if !estimate.is_estimated(age) => {
                    notice!("method-old").count("age", estimate.first_unestimated_age().into())
                }
                _ => notice!("command-no-such-number"),
            }
        })?;
        self.print(&context, first, console)
    }

    fn of_projection(&self, step: Step, sex: Sex, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, Reads::Tables(&[MORTALITY, project::READS].concat()))?;
        let data = self.flags.apply(&mut study, console)?;
        self.projection.apply(&mut study, console);
        let (base, settings) = (project::base(&study, data.clone(), &self.flags, console)?, &study.settings);
        let scenario = settings.age_projection.scenario(study.selection.scenario);
        let projection = Projection::new(base.clone(), &scenario, settings.age_projection.years)?;
        console.warn_all(&projection.warnings());
        let (corrections, mortality) = (&settings.corrections, &settings.mortality);
        let context =
            Context { data: &data, corrections, mortality, estimate: None, given: None, projection: Some(&projection) };
        let shown = region(&data, self.show.as_deref())?;
        let regions = shown.map_or(vec![RegionId::ALL, base.whole], |region| vec![region]);
        let years = self.census.map_or(vec![projection.year_near(study.selection.year), base.year], |year| vec![year]);
        let scopes = regions.iter().flat_map(|region| years.iter().map(|year| Scope::year(*region, sex, *year)));
        let mut keys = scopes.map(|scope| scope.key(step, self.age.unwrap_or(AgeGroup::ALL)));
        let first =
            keys.find(|key| context.formula(*key).is_some()).ok_or_else(|| notice!("command-no-such-number"))?;
        self.print(&context, first, console)
    }

    fn print(&self, context: &Context, first: Key, console: Console) -> Result<(), Notice> {
        let (data, text) = (context.data, console.text);
        let (mut pending, mut seen, mut rows) = (VecDeque::from([(first, 0)]), BTreeSet::new(), Vec::new());
        while let Some((key, depth)) = pending.pop_front() {
            let Some((key, formula)) = seen.insert(key).then(|| context.formula(key)).flatten() else { continue };
            let (written, place) = match *formula {
                Formula::Read(_, source) => (String::new(), text.place(&data.place(source))),
                _ => (
                    arithmetic(&formula, &|other, _| format!("{}[{}]", other.step.name(), text.whose(data, other))),
                    String::new(),
                ),
            };
            let numbers = arithmetic(&formula, &|_, value| value.to_string());
            let cells = [key.step.name().to_owned(), text.whose(data, key), written, numbers, place].map(Value::Text);
            rows.push([&cells[..2], &[formula.evaluate().into()], &cells[2..]].concat());
            pending.extend(
                formula.operands().into_iter().filter(|_| depth < self.depth).map(|(operand, _)| (operand, depth + 1)),
            );
        }
        console.print(&Grid::for_programs(&["step", "of", "value", "formula", "numbers", "cell"], rows))
    }
}
