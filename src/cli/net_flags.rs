//! The flags of every command that estimates net migration, and the estimates that they describe.

use std::sync::Arc;

use super::Console;
use super::flags::{LifeTableFlags, SmoothingFlags, fraction, number, one_of};
use super::unused::given;
use crate::methods::life_table::Family;
use crate::methods::smoothing::Smoothing;
use crate::model::{Kind, Notice, Period, RegionId, When};
use crate::study::country::{Countries, Teller};
use crate::study::data::Data;
use crate::study::net::{Aligned, Basis, Finding};
use crate::study::{Counts, Estimate, Growth, Recipe, Settings, Study, Survival};

fn two_numbers(text: &str) -> Result<[f64; 2], String> {
    let (first, second) = text.split_once(',').ok_or("give two numbers with a comma between them")?;
    Ok([number(first)?, number(second)?])
}

fn two_fractions(text: &str) -> Result<[f64; 2], String> {
    let risks = two_numbers(text)?;
    let are_risks = risks.iter().all(|risk| (0.0..1.0).contains(risk));
    if are_risks { Ok(risks) } else { Err("give risks from 0 to 1: 25 per thousand is 0.025".to_owned()) }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Direction {
    Forward,
    Reverse,
    Average,
    TwoThirdsForward,
    TwoThirdsReverse,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Net migration")]
pub struct NetFlags {
    /// The year of the first census [default: every consecutive period]
    #[arg(long, value_name = "YEAR")]
    from: Option<i16>,
    /// The year of the second census
    #[arg(long, value_name = "YEAR")]
    to: Option<i16>,
    /// The recipe; the recommended one comes closer to known migration, and has a margin [default: textbook]
    #[arg(long, value_parser = one_of::<Recipe>())]
    recipe: Option<Recipe>,
    /// For the recommended recipe: a code or a name, `each` where the regions are countries, or `none` [default: from the files]
    #[arg(long)]
    country: Option<String>,
    /// For the recommended recipe: a register, or official estimates, narrow the margin [default: census]
    #[arg(long, value_parser = one_of::<Counts>())]
    counts: Option<Counts>,
    /// For the recommended recipe: the country's net international migration in the period [default: the UN's]
    #[arg(long, value_name = "PEOPLE", value_parser = number, allow_hyphen_values = true)]
    national_total: Option<f64>,
    /// Which estimate is the net [default: forward]
    #[arg(long, value_enum)]
    method: Option<Direction>,
    /// Any other weight of the forward estimate, from 0 to 1
    #[arg(long, value_parser = fraction, conflicts_with = "method")]
    weight: Option<f64>,
    /// The smoothing formula [default: united-nations]
    #[arg(long, value_name = "METHOD", value_parser = one_of::<Smoothing>())]
    smooth: Option<Smoothing>,
    /// Where survival comes from [default: best]
    #[arg(long, value_name = "SOURCE", value_parser = one_of::<Survival>())]
    survival: Option<Survival>,
    /// Life expectancies at birth for the model table; implies --survival model
    #[arg(long, value_name = "MEN,WOMEN", value_parser = two_numbers)]
    e0: Option<[f64; 2]>,
    /// In place of --e0, the risks of dying before age 5; implies --survival model
    #[arg(long, value_name = "BOYS,GIRLS", value_parser = two_fractions, conflicts_with = "e0")]
    q5: Option<[f64; 2]>,
    /// The model table's family [default: brass]
    #[arg(long, value_parser = one_of::<Family>())]
    family: Option<Family>,
    /// The growth rate that moves each census to 30 June [default: total]
    #[arg(long, value_parser = one_of::<Growth>())]
    growth: Option<Growth>,
    /// The region that the others are compared with: the reference for census survival ratios, or the area
    #[arg(long, value_name = "REGION")]
    reference: Option<String>,
    /// Merge the regions that Saldo suggests where borders moved; `net --table borders` shows the evidence
    #[arg(long)]
    comparable: bool,
    /// Give rates per year, not per period
    #[arg(long)]
    per_year: bool,
    /// Add the children born between the censuses
    #[arg(long)]
    children: bool,
    /// The outlook band, in percent [default: 10,-5]
    #[arg(long, value_name = "PLUS,MINUS", value_parser = two_numbers, allow_hyphen_values = true)]
    band: Option<[f64; 2]>,
    #[command(flatten)]
    smoothing: SmoothingFlags,
    #[command(flatten)]
    life_tables: LifeTableFlags,
}

impl NetFlags {
    /// Writes the flags into the study's settings, and gives its data.
    pub fn apply(&self, study: &mut Study, console: Console) -> Result<Arc<Data>, Notice> {
        let settings = &mut study.settings;
        self.smoothing.apply(&mut settings.corrections, self.smooth);
        settings.corrections.growth = self.growth.unwrap_or(settings.corrections.growth);
        settings.mortality.survival =
            self.survival.or(self.e0.or(self.q5).map(|_| Survival::Model)).unwrap_or(settings.mortality.survival);
        settings.mortality.life_expectancy = self.e0.unwrap_or(settings.mortality.life_expectancy);
        settings.mortality.child_mortality =
            self.q5.or(settings.mortality.child_mortality.filter(|_| self.e0.is_none()));
        settings.mortality.family = self.family.unwrap_or(settings.mortality.family);
        settings.recipe = self.recipe.unwrap_or(settings.recipe);
        if let Some(country) = &self.country {
            settings.recommended.country = Some(Countries::from_name(country)?.name().to_owned());
        }
        settings.recommended.counts = self.counts.unwrap_or(settings.recommended.counts);
        settings.reference = self.reference.clone().or(settings.reference.take());
        let weight = self.method.map(|method| [1.0, 0.0, 0.5, 2.0 / 3.0, 1.0 / 3.0][method as usize]);
        settings.net.forward_weight = self.weight.or(weight).unwrap_or(settings.net.forward_weight);
        settings.net.per_year |= self.per_year;
        settings.net.children |= self.children;
        settings.net.band = self.band.map_or(settings.net.band, |band| band.map(|percent| percent / 100.0));
        let mut data = study.data()?;
        if self.comparable {
            for period in self.periods(study, &data)? {
                accept_borders(study, &data, period, console)?;
                data = study.data()?;
            }
        }
        self.life_tables.apply(&mut study.settings.mortality, &data)?;
        self.smoothing.check_years(&data)?;
        if let Some(total) = self.national_total {
            let [period] = self.periods(study, &data)?[..] else {
                return Err(notice!("command-total-needs-period"));
            };
            study.settings.recommended.set_national_total(period, Some(total));
        }
        Ok(Arc::new(data))
    }

    /// Of the times that tables of flows or rates have, those that `--from` and `--to` name.
    pub fn among(&self, mut times: Vec<When>) -> Result<Vec<When>, Notice> {
        times.sort();
        times.dedup();
        let is_named = |when: &When| match *when {
            When::Period(period) => {
                self.from.is_none_or(|from| from == period.from) && self.to.is_none_or(|to| to == period.to)
            }
            when => self.to.or(self.from).is_none_or(|year| when.year() == Some(year)),
        };
        let named: Vec<When> = times.iter().copied().filter(is_named).collect();
        if named.is_empty() && !times.is_empty() && times != [When::Any] {
            return Err(notice!("command-no-such-time").list("times", times.iter().map(When::to_string).collect()));
        }
        Ok(if named.is_empty() { times } else { named })
    }

    /// The flags that choose a time are read only where the figures have one.
    pub fn unread_beside(&self, times: &[When]) -> Vec<&'static str> {
        self.given_except(if times == [When::Any] { &[] } else { &["from", "to"] })
    }

    fn of_textbook(&self) -> Vec<&'static str> {
        let own =
            [("method", self.method.is_some()), ("weight", self.weight.is_some()), ("smooth", self.smooth.is_some())];
        [given(&own), self.smoothing.given()].concat()
    }

    fn of_recommended(&self) -> Vec<&'static str> {
        given(&[
            ("country", self.country.is_some()),
            ("counts", self.counts.is_some()),
            ("national-total", self.national_total.is_some()),
        ])
    }

    fn of_model(&self) -> Vec<&'static str> {
        given(&[("e0", self.e0.is_some()), ("q5", self.q5.is_some()), ("family", self.family.is_some())])
    }

    /// The names of the flags that were given, but for those that a command does read.
    pub fn given_except(&self, read: &[&str]) -> Vec<&'static str> {
        let others = given(&[
            ("from", self.from.is_some()),
            ("to", self.to.is_some()),
            ("recipe", self.recipe.is_some()),
            ("survival", self.survival.is_some()),
            ("growth", self.growth.is_some()),
            ("reference", self.reference.is_some()),
            ("comparable", self.comparable),
            ("per-year", self.per_year),
            ("children", self.children),
            ("band", self.band.is_some()),
        ]);
        let mut all =
            [others, self.of_textbook(), self.of_recommended(), self.of_model(), self.life_tables.given()].concat();
        all.retain(|flag| !read.contains(flag));
        all
    }

    pub fn has_band(&self) -> bool {
        self.band.is_some()
    }

    /// Names the flags that the recipe does not read.
    pub fn report_recipe(&self, settings: &Settings, console: Console) {
        match settings.recipe {
            Recipe::Recommended => console.unused_flags(&self.of_textbook(), notice!("unused-by-recommended")),
            Recipe::Textbook => {
                console.unused_flags(&self.of_recommended(), notice!("unused-by-textbook"));
                self.smoothing.report_unused(settings.corrections.smoothing, console);
            }
        }
    }

    fn report_survival(&self, estimates: &[Arc<Estimate>], console: Console) {
        let mut flags = Vec::new();
        if estimates.iter().all(|estimate| *estimate.basis() != Basis::Model) {
            flags.extend(self.of_model());
        }
        let kind =
            |estimate: &Arc<Estimate>| if let Basis::Given(given) = estimate.basis() { Some(given.kind) } else { None };
        match estimates.iter().find_map(kind) {
            None => flags.extend(self.life_tables.given()),
            Some(Kind::SurvivalRatios) => {
                flags.extend(self.life_tables.given().into_iter().filter(|flag| *flag != "life-table"))
            }
            Some(_) => {}
        }
        console.unused_flags(&flags, notice!("unused-by-survival"));
    }

    /// The period that `--from` or `--to` names.
    pub fn chosen_period(&self, data: &Data) -> Option<Period> {
        let mut years = data.census_years().iter().copied();
        Some(match (self.from, self.to) {
            (None, None) => return None,
            (Some(from), to) => Period { from, to: to.or(years.find(|year| *year > from)).unwrap_or(from) },
            (None, Some(to)) => Period { from: years.rfind(|year| *year < to).unwrap_or(to), to },
        })
    }

    /// That period; else the one that a saved study shows; else every consecutive one.
    pub fn periods(&self, study: &Study, data: &Data) -> Result<Vec<Period>, Notice> {
        let (all, shown) = (data.periods()?, study.selection.period_in(data)?);
        let saved = study.selection.period.filter(|saved| *saved == shown);
        Ok(self.chosen_period(data).or(saved).map_or(all, |period| vec![period]))
    }

    /// The estimate of each period, with its source and warnings on standard error.
    pub fn estimates(&self, study: &mut Study, console: Console) -> Result<Vec<Arc<Estimate>>, Notice> {
        // A saved study has shown its model table to whoever made it.
        let level_chosen = self.e0.or(self.q5).is_some() || study.settings.mortality.survival == Survival::Model;
        let data = self.apply(study, console)?;
        let (mut estimates, mut said) = (Vec::new(), Vec::new());
        for period in self.periods(study, &data)? {
            let estimate =
                Estimate::new(Arc::new(Aligned::new(data.clone(), period, &study.settings)?), &study.settings)?;
            if *estimate.basis() == Basis::Model && !level_chosen {
                return Err(estimate.unusable_mortality().cloned().unwrap_or_else(|| notice!("command-needs-e0")));
            }
            if estimates.is_empty() {
                name_the_country(&estimate, console);
            }
            summarise(&estimate, console);
            for warning in estimate.warnings() {
                if !said.contains(&warning) {
                    console.warn(&warning);
                    said.push(warning);
                }
            }
            estimates.push(Arc::new(estimate));
        }
        if estimates.iter().any(|own| own.suggested_mergers() > 0) {
            console.note(&notice!("command-comparable"));
        }
        if !data.renamed().is_empty() {
            console.note(&notice!("command-codes"));
        }
        self.report_recipe(&study.settings, console);
        self.report_survival(&estimates, console);
        if self.recipe.is_none() {
            console.note(&match study.settings.recipe {
                Recipe::Textbook => notice!("command-recipe-textbook"),
                Recipe::Recommended => notice!("command-recipe-recommended"),
            });
        }
        Ok(estimates)
    }
}

/// Says what is merged, and warns of what is in doubt.
fn accept_borders(study: &mut Study, data: &Data, period: Period, console: Console) -> Result<(), Notice> {
    data.require_period(period)?;
    let borders = data.borders(period);
    for suggestion in borders.shown(data) {
        let names = data.labels(suggestion.regions()).join(" + ");
        let evidence = console.text.evidence(data, suggestion, &borders.usual, period);
        let notice = notice!("command-merged").text("regions", names);
        let notice = notice.text("evidence", evidence[suggestion.members.len()..].join(" "));
        if suggestion.is_clear { console.note(&notice) } else { console.warn(&notice) }
    }
    study.settings.accept_borders(data, period, &borders);
    Ok(())
}

fn name_the_country(estimate: &Estimate, console: Console) {
    let Some(told) = estimate.told() else { return };
    console.note(&told.description());
    if told.by == Teller::Nobody {
        console.note(&notice!("command-which-country"));
    }
}

fn summarise(estimate: &Estimate, console: Console) {
    let (text, everyone) = (console.text, estimate.everyone());
    let region = if let [only] = estimate.regions() { *only } else { RegionId::ALL };
    let notice = match estimate.finding(region, everyone) {
        Finding::Residual(net) => notice!("command-net").text("period", estimate.period()).number("net", net, 0),
        _ => {
            let area = text.area(estimate, region).unwrap_or_default();
            notice!("command-finding")
                .text("finding", format!("{} {area}", text.headline(estimate, region, everyone)).trim())
        }
    };
    console.note(&notice.term("source", estimate.survival_source()));
}
