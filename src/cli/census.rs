//! `saldo quality`, `saldo smooth`, `saldo split` and `saldo life-table`.

use std::ops::RangeInclusive;

use super::Console;
use super::flags::{Files, LifeTableFlags, SmoothingFlags, one_of};
use super::unused::{MORTALITY, Reads};
use crate::methods::single_ages::Split as SplitMethod;
use crate::methods::smoothing::Smoothing;
use crate::model::{Kind, Notice, Scope};
use crate::study::data::Data;
use crate::study::mortality;
use crate::study::quality::{self, Ranges};
use crate::tables::{census, mortality as mortality_tables};

const CENSUSES: Reads = Reads::Tables(&[Kind::Population]);

fn age_range(text: &str) -> Result<RangeInclusive<u16>, &'static str> {
    let ages = text.split_once('-').and_then(|(first, last)| Some(first.parse().ok()?..=last.parse().ok()?));
    ages.filter(|ages: &RangeInclusive<u16>| !ages.is_empty() && *ages.end() < 150)
        .ok_or("give the first and last age, as in 23-62")
}

/// Each census in the sexes that it counts apart.
fn as_counted(data: &Data, console: Console) -> Result<Vec<Scope>, Notice> {
    for warning in data.warnings.iter().chain(&data.files_of_totals(None)) {
        console.warn(warning);
    }
    let of_year =
        |(region, year)| data.sexes_counted(region, year).into_iter().map(move |sex| Scope::year(region, sex, year));
    let censuses = data.units().iter().flat_map(|region| data.census_years().iter().map(|year| (*region, *year)));
    Some(censuses.flat_map(of_year).collect::<Vec<_>>())
        .filter(|scopes| !scopes.is_empty())
        .ok_or_else(|| notice!("census-none"))
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum QualityTable {
    /// Whipple, Myers, Bachi and the United Nations' index, with their grades
    Indices,
    /// The percentage at each final digit
    Digits,
    /// Age ratios and sex ratios
    Ratios,
    /// Mean age, broad age groups and dependency ratio
    Structure,
}

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  saldo quality census.csv\n  saldo quality census.csv --ages 23-67 --all-regions")]
pub struct Quality {
    /// The ages of Whipple's index, and of Myers's if they are whole decades [default: 23-62 and 10-89]
    #[arg(long, value_name = "FIRST-LAST", value_parser = age_range)]
    ages: Option<RangeInclusive<u16>>,
    /// The last age of the United Nations' index [default: 74]
    #[arg(long, value_name = "AGE")]
    un_last_age: Option<u16>,
    /// Which table to print
    #[arg(long, value_enum, default_value = "indices")]
    table: QualityTable,
    /// Add all regions together, as the region `all`
    #[arg(long)]
    all_regions: bool,
    #[command(flatten)]
    files: Files,
}

impl Quality {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let data = self.files.study(console, CENSUSES)?.data()?;
        as_counted(&data, console)?;
        let is_of_heaping = matches!(self.table, QualityTable::Indices | QualityTable::Digits);
        console.unused_in_table(&[
            ("ages", self.ages.is_some() && !is_of_heaping),
            ("un-last-age", self.un_last_age.is_some() && !matches!(self.table, QualityTable::Indices)),
        ]);
        let scopes = quality::censuses(&data, &census::regions(&data, self.all_regions));
        let ranges = Ranges { heaping: self.ages, un_last_age: self.un_last_age };
        for remark in ranges.remarks().iter().filter(|_| is_of_heaping) {
            console.warn(remark);
        }
        let grid = match self.table {
            QualityTable::Indices => census::quality(&data, &scopes, &ranges),
            QualityTable::Digits => census::digits(&data, &scopes, &ranges),
            QualityTable::Ratios => census::ratios(&data, &scopes),
            QualityTable::Structure => census::structure(&data, &scopes),
        };
        if grid.is_empty() {
            console.warn(&notice!("quality-none"));
        }
        console.print(&grid)
    }
}

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  saldo smooth census.csv\n  saldo smooth census.csv --method arriaga")]
pub struct Smooth {
    /// The formula [default: united-nations]
    #[arg(long, value_parser = one_of::<Smoothing>())]
    method: Option<Smoothing>,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: SmoothingFlags,
}

impl Smooth {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, CENSUSES)?;
        self.flags.apply(&mut study.settings.corrections, self.method);
        self.flags.report_unused(study.settings.corrections.smoothing, console);
        let data = study.data()?;
        self.flags.check_years(&data)?;
        let corrected = |scope| Ok((scope, data.corrected(scope, &study.settings.corrections)?));
        let counts = as_counted(&data, console)?.into_iter().map(corrected).collect::<Result<Vec<_>, Notice>>()?;
        if counts.iter().any(|(_, counts)| counts.ages()[0].width() == Some(10)) {
            console.warn(&notice!("ten-year-unsmoothed"));
        }
        let mut negative = data.labels(
            counts
                .iter()
                .filter(|(_, counts)| counts.values().iter().any(|count| *count < 0.0))
                .map(|(scope, _)| scope.region),
        );
        negative.dedup();
        if !negative.is_empty() {
            console.warn(&notice!("smoothed-negative").list("regions", negative));
        }
        console.print(&census::population(&data, &counts))
    }
}

#[derive(clap::Args)]
#[command(after_help = "Example:\n  saldo split census.csv --method sprague")]
pub struct Split {
    /// The method
    #[arg(long, value_parser = one_of::<SplitMethod>())]
    method: SplitMethod,
    #[command(flatten)]
    files: Files,
}

impl Split {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let data = self.files.study(console, CENSUSES)?.data()?;
        if self.method == SplitMethod::BeersModified {
            console.note(&notice!("split-modified"));
        }
        let mut counts = Vec::new();
        for (scope, count) in
            as_counted(&data, console)?.into_iter().filter_map(|scope| Some((scope, data.count::<f64>(scope)?)))
        {
            let (single, warning) = data.split(scope, &count.prorated(), self.method)?;
            console.warn_all(&warning);
            counts.push((scope, single));
        }
        console.print(&census::population(&data, &counts))
    }
}

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  saldo life-table deaths.csv population.csv\n  saldo life-table qx.csv --a0 0.12")]
pub struct LifeTable {
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: LifeTableFlags,
}

impl LifeTable {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, Reads::Tables(MORTALITY))?;
        let data = study.data()?;
        let settings = &mut study.settings.mortality;
        self.flags.apply(settings, &data)?;
        let given = mortality::with_life_tables(&data, settings).ok_or_else(|| notice!("life-table-none"))?;
        let others = mortality::alternatives(&data).into_iter().filter(|other| *other != given);
        let files: Vec<String> = others.flat_map(|other| other.file_names(&data)).collect();
        if !files.is_empty() {
            console.warn(&notice!("mortality-files-unused").list("files", files));
        }
        let mut helpers = Vec::new();
        if given.kind != Kind::Deaths {
            helpers.push(Kind::Population);
        }
        if !settings.exposure_from_births {
            helpers.push(Kind::Births);
        }
        let files: Vec<String> = helpers.into_iter().flat_map(|kind| data.file_names(kind)).collect();
        if !files.is_empty() {
            console.warn(&notice!("life-table-needs-no-more").list("files", files));
        }
        let mut tables = Vec::new();
        for id in data.regions().flat_map(|region| given.tables_of(&data, region)) {
            let (table, notices) = given.life_table(&data, id, settings)?;
            console.warn_all(&notices);
            tables.push((id.scope(), given.date(&data, id).to_string(), table));
        }
        console.print(&mortality_tables::life_tables(&data, &tables))
    }
}
