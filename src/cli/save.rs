//! `saldo save` and `saldo explain`.

use std::collections::{BTreeSet, VecDeque};
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;

use super::Console;
use super::flags::Files;
use super::net_flags::NetFlags;
use super::unused::{MORTALITY, Reads};
use crate::charts::figures::map;
use crate::export::formulas::arithmetic;
use crate::export::{report, workbook};
use crate::model::working::Formula;
use crate::model::{AgeGroup, Notice, RegionId, Scope, Sex, Step, When};
use crate::study::data::Data;
use crate::study::explain::Context;
use crate::study::map::Map;
use crate::study::net::Basis;
use crate::study::{Estimate, Study, flows, mortality, saved};
use crate::tables::grid::{Grid, Value};

fn region(data: &Data, name: Option<&str>) -> Result<Option<RegionId>, Notice> {
    name.map(|name| data.find(name).ok_or_else(|| notice!("command-no-such-region").text("region", name))).transpose()
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo save population.csv life-table.csv -o study.saldo\n  saldo save study.saldo -o working.xlsx\n  \
    saldo save study.saldo -o report.html --show Corregidora --lang es\n  saldo save study.saldo --link https://example.org/saldo/"
)]
pub struct Save {
    /// Where to write: a study (.saldo), a workbook with live formulas (.xlsx) or a report (.html)
    #[arg(short, long, value_name = "FILE", required_unless_present = "link")]
    output: Option<PathBuf>,
    /// Print a link that opens the study in the page at this address
    #[arg(long, value_name = "URL")]
    link: Option<String>,
    /// The region to show
    #[arg(long, value_name = "REGION")]
    show: Option<String>,
    /// Keep only the region shown
    #[arg(long, requires = "show")]
    only: bool,
    /// A title for whoever opens it
    #[arg(long)]
    title: Option<String>,
    /// A note for whoever opens it
    #[arg(long)]
    note: Option<String>,
    /// Where a file comes from, as printed under charts. Without a file's name, it holds for every file. May be repeated
    #[arg(long, value_name = "[FILE:]TEXT")]
    source: Vec<String>,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: NetFlags,
}

/// What stands before a colon is a file's name only if the study has that file: "INEGI: censos" is a line.
fn set_sources(study: &mut Study, given: &[String]) {
    let files: Vec<String> = study.inputs().iter().map(|input| input.name().to_owned()).collect();
    let of = |file: &str, given: &str| Some(given.strip_prefix(file)?.strip_prefix(':')?.to_owned());
    let of_all = given.iter().rfind(|given| files.iter().all(|file| of(file, given).is_none()));
    for file in &files {
        if let Some(line) = given.iter().rev().find_map(|given| of(file, given)).or_else(|| of_all.cloned()) {
            study.set_source(file, &line);
        }
    }
}

impl Save {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, Reads::Everything)?;
        let data = self.flags.apply(&mut study, console)?;
        self.flags.report_recipe(&study.settings, console);
        study.title = self.title.unwrap_or(study.title);
        study.note = self.note.unwrap_or(study.note);
        set_sources(&mut study, &self.source);
        if let Some(period) = self.flags.chosen_period(&data) {
            let flows = flows::times(&data, &study.settings.flows);
            if !flows.contains(&When::Period(period)) {
                data.require_period(period)?;
            }
            study.selection.period = Some(period);
        }
        if let Some(region) = region(&data, self.show.as_deref())? {
            study.selection.region = Some(data.key(region).to_owned());
            if self.only {
                let estimate = study.selection.period_in(&data).and_then(|period| study.net_migration(period)).ok();
                study = study.only(&data, region, estimate.as_ref());
            }
        }
        if let Some(address) = self.link {
            console.print_line(&format!("{address}#study={}", study.to_text()));
        }
        let Some(path) = self.output else { return Ok(()) };
        let name = path.to_string_lossy();
        let bytes = match path.extension().map(|ending| ending.to_string_lossy().to_lowercase()).as_deref() {
            Some("saldo") => study.to_file(),
            Some("xlsx") => workbook::workbook(&study, console.text)?,
            Some("html") => report::report(&study, console.text)?.into_bytes(),
            _ => return Err(notice!("command-output-kind").in_file(&name)),
        };
        if !saved::is_study(&bytes) {
            let estimate = study.selection.period_in(&data).and_then(|period| study.net_migration(period));
            estimate.iter().flat_map(Estimate::warnings).for_each(|warning| console.warn(&warning));
            for estimate in estimate.iter().filter(|_| name.to_lowercase().ends_with("html")) {
                let map = Map::of(estimate.data(), &study.settings.recommended);
                map::notices(&map, estimate).iter().for_each(|warning| console.warn(warning));
            }
        }
        std::fs::write(&path, bytes)
            .map_err(|error| notice!("command-cannot-write").text("reason", error).in_file(&name))
    }
}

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
    saldo explain census.csv --step whipple --census 2020 --depth 1"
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
    /// The year of its census or life table, if it belongs to one
    #[arg(long, value_name = "YEAR")]
    census: Option<i16>,
    /// How many steps to follow back
    #[arg(long, default_value_t = 3)]
    depth: u8,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: NetFlags,
}

impl Explain {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, Reads::Tables(MORTALITY))?;
        let (data, text) = (self.flags.apply(&mut study, console)?, console.text);
        let step = Step::ALL.iter().copied().find(|step| step.name() == self.step).unwrap_or(Step::NetTotal);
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
        let context =
            Context { data: &data, corrections, mortality, estimate: estimate.as_deref(), given: given.as_ref() };
        let sex = Sex::ALL.into_iter().find(|sex| sex.name() == self.of).unwrap_or_default();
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

        let (mut pending, mut seen, mut rows) = (VecDeque::from([(first, 0)]), BTreeSet::new(), Vec::new());
        while let Some((key, depth)) = pending.pop_front() {
            let Some((key, formula)) = seen.insert(key).then(|| context.formula(key)).flatten() else { continue };
            let (written, place) = match *formula {
                Formula::Read(_, source) => (String::new(), text.place(&data.place(source))),
                _ => (
                    arithmetic(&formula, &|other, _| format!("{}[{}]", other.step.name(), text.whose(&data, other))),
                    String::new(),
                ),
            };
            let numbers = arithmetic(&formula, &|_, value| value.to_string());
            let cells = [key.step.name().to_owned(), text.whose(&data, key), written, numbers, place].map(Value::Text);
            rows.push([&cells[..2], &[formula.evaluate().into()], &cells[2..]].concat());
            pending.extend(
                formula.operands().into_iter().filter(|_| depth < self.depth).map(|(operand, _)| (operand, depth + 1)),
            );
        }
        console.print(&Grid::for_programs(&["step", "of", "value", "formula", "numbers", "cell"], rows))
    }
}
