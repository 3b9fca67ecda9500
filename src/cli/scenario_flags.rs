//! The flags that describe a projection by age.

use super::Console;
use super::flags::{number, one_of};
use super::unused::given;
use crate::methods::Choice;
use crate::methods::age_projection::fertility::Pattern;
use crate::study::Study;
use crate::study::age_projection::{MOST_SCALE, Migration, Model, Path, Scenario, read_path};

fn scale(text: &str) -> Result<f64, String> {
    let scale = Some(number(text)?).filter(|scale| (0.0..=MOST_SCALE).contains(scale));
    scale.ok_or_else(|| format!("give a factor from 0 to {MOST_SCALE}: 0.5 is half"))
}

fn migration(text: &str) -> Result<(Migration, f64), String> {
    match Migration::from_name(text) {
        Some(named) => Ok((named, 1.0)),
        None if number(text).is_err() => Err("give fading, observed, none, or a factor on the observed".to_owned()),
        None => Ok((Migration::Observed, scale(text)?)),
    }
}

/// Wrapped, because clap would read a bare list as a flag that is repeated.
#[derive(Clone)]
struct ByYear(Path);

fn by_year(text: &str) -> Result<ByYear, &'static str> {
    let path = read_path(text, ',', |value| number(value).ok().filter(|value| *value >= 0.0));
    path.filter(|path| !path.is_empty()).map(ByYear).ok_or("give YEAR:VALUE, or several with commas between them")
}

#[derive(clap::Args)]
#[command(next_help_heading = "Projection by age")]
pub struct ScenarioFlags {
    /// fading, observed, none, or a factor on the observed, such as 0.5 [default: fading; with flows, observed]
    #[arg(long, value_name = "HOW", value_parser = migration)]
    migration: Option<(Migration, f64)>,
    /// Total fertility: one value, or a path such as 2020:2,2035:1.6 [default: from a file, else the census's children]
    #[arg(long, value_name = "[YEAR:]TFR", value_parser = by_year)]
    tfr: Option<ByYear>,
    /// The ages of childbearing [default: from a file's rates, else early]
    #[arg(long, value_parser = one_of::<Pattern>())]
    pattern: Option<Pattern>,
    /// A factor on fertility, from whatever source
    #[arg(long, value_name = "FACTOR", value_parser = scale)]
    fertility_scale: Option<f64>,
    /// Do not carry on the fall in fertility between the censuses
    #[arg(long)]
    steady_fertility: bool,
    /// In the models of flows, carry on that fall, from two censuses
    #[arg(long, conflicts_with = "steady_fertility")]
    falling_fertility: bool,
    /// Totals to meet, such as 2030:6000000,2040:6400000; with --within, that parent's [default: from a file]
    #[arg(long, value_name = "YEAR:PEOPLE", value_parser = by_year)]
    control: Option<ByYear>,
}

impl ScenarioFlags {
    pub fn given(&self) -> Vec<&'static str> {
        given(&[
            ("migration", self.migration.is_some()),
            ("tfr", self.tfr.is_some()),
            ("pattern", self.pattern.is_some()),
            ("fertility-scale", self.fertility_scale.is_some()),
            ("steady-fertility", self.steady_fertility),
            ("falling-fertility", self.falling_fertility),
            ("control", self.control.is_some()),
        ])
    }

    /// Writes them into every scenario, and names those that the study's model does not read.
    pub fn apply(&self, study: &mut Study, console: Console) {
        let settings = &mut study.settings.age_projection;
        if settings.scenarios.is_empty() {
            settings.scenarios.push(Scenario::default());
        }
        for scenario in &mut settings.scenarios {
            if let Some(migration) = self.migration {
                (scenario.migration, scenario.migration_scale) = migration;
            }
            if let Some(ByYear(path)) = &self.tfr {
                scenario.tfr = path.clone();
            }
            if let Some(ByYear(path)) = &self.control {
                (scenario.totals, scenario.totals_of) = (path.clone(), study.selection.within.clone());
            }
            scenario.pattern = self.pattern.or(scenario.pattern);
            scenario.fertility_scale = self.fertility_scale.unwrap_or(scenario.fertility_scale);
            scenario.fertility_falls &= !self.steady_fertility;
        }
        settings.flows_with_trend |= self.falling_fertility;
        let model = settings.model;
        let asks_to_fade = matches!(self.migration, Some((Migration::Fading, _)));
        let mut unused = self.given();
        unused.retain(|flag| match *flag {
            "control" => false,
            "falling-fertility" => !model.has_flows(),
            "tfr" | "pattern" => !model.has_components(),
            "steady-fertility" => !model.has_trends() || (model.has_components() && self.tfr.is_some()),
            "migration" if asks_to_fade => !model.has_trends(),
            _ => !model.has_levers(),
        });
        console.unused_flags(&unused, notice!("unused-by-model"));
    }
}

/// For the commands in which a projection is one thing among others.
#[derive(clap::Args)]
#[command(next_help_heading = "Projection by age")]
pub struct ProjectionFlags {
    /// The model of the projection by age [default: cohort-change]
    #[arg(long, value_parser = one_of::<Model>())]
    model: Option<Model>,
    /// How many years to project [default: 30]
    #[arg(long)]
    years: Option<u16>,
    #[command(flatten)]
    scenario: ScenarioFlags,
}

impl ProjectionFlags {
    pub fn given(&self) -> Vec<&'static str> {
        [given(&[("model", self.model.is_some()), ("years", self.years.is_some())]), self.scenario.given()].concat()
    }

    pub fn apply(&self, study: &mut Study, console: Console) {
        let settings = &mut study.settings.age_projection;
        settings.model = self.model.unwrap_or(settings.model);
        settings.years = self.years.unwrap_or(settings.years);
        self.scenario.apply(study, console);
    }
}
