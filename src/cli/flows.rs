//! `saldo flows` and `saldo profile`.

use std::sync::Arc;

use super::Console;
use super::flags::{Files, SmoothingFlags, one_of};
use super::net_flags::NetFlags;
use super::unused::{MORTALITY, Reads, given};
use crate::methods::age_profile::{LevelFit, ShapeFit};
use crate::methods::smoothing::Smoothing;
use crate::model::{Kind, Notice, RegionId, When};
use crate::study::Study;
use crate::study::data::Data;
use crate::study::flows::{self, FlowSettings};
use crate::study::profile::{self, Model};
use crate::tables;
use crate::tables::grid::Grid;

#[derive(clap::Args)]
pub struct MatrixFlags {
    /// Swap origins and destinations
    #[arg(long)]
    transpose: bool,
    /// Spread people of unspecified origin in proportion
    #[arg(long)]
    spread_unspecified: bool,
}

impl MatrixFlags {
    pub fn given(&self) -> Vec<&'static str> {
        given(&[("transpose", self.transpose), ("spread-unspecified", self.spread_unspecified)])
    }

    pub fn apply(&self, settings: &mut FlowSettings) {
        settings.transposed ^= self.transpose;
        settings.spread_unspecified |= self.spread_unspecified;
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FlowTable {
    /// Each region's in, out, net and indices
    Regions,
    /// The indices of the whole system
    System,
    /// Each region's balance with each other
    Partners,
    /// The square matrix of both sexes, origins in rows
    Matrix,
    /// Each region's net beside its residual estimate, from the files of `net`
    Residual,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo flows flows.csv\n  saldo flows migracion.xlsx --sheet 04 --table system\n  saldo flows flows.csv zones.csv"
)]
pub struct Flows {
    /// Which table to print
    #[arg(long, value_enum, default_value = "regions")]
    table: FlowTable,
    /// Count only the age group that starts at this age
    #[arg(long)]
    age: Option<u16>,
    #[command(flatten)]
    matrix: MatrixFlags,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    net: NetFlags,
}

impl Flows {
    /// Those that the flags name, or else the one that a saved study shows. Some tables hold only one.
    fn times(&self, study: &Study, data: &Data, console: Console) -> Result<Vec<When>, Notice> {
        let (settings, is_residual) = (&study.settings.flows, matches!(self.table, FlowTable::Residual));
        let all = flows::times(data, settings);
        let mut times = match self.net.among(all.clone()) {
            // Beside a residual the flags name the censuses, whose years need not be those of the flows.
            Err(_) if is_residual => all.clone(),
            times => times?,
        };
        if !is_residual {
            console.unused_flags(&self.net.unread_beside(&times), notice!("unused-in-table"));
        }
        if let Some(saved) =
            study.selection.period.map(When::Period).filter(|saved| times == all && all.contains(saved))
        {
            times = vec![saved];
        }
        if times.len() > 1 && (is_residual || matches!(self.table, FlowTable::Matrix)) {
            let others = times.drain(..times.len() - 1).map(|when| flows::name_of(data, settings, when)).collect();
            console.warn(&notice!("command-one-time").text("when", times[0]).list("others", others));
        }
        Ok(times)
    }

    pub fn run(self, console: Console) -> Result<(), Notice> {
        let beside = match self.table {
            FlowTable::Residual => MORTALITY,
            FlowTable::System => &[Kind::Population, Kind::Components],
            _ => &[],
        };
        let mut study = self.files.study(console, Reads::Tables(&[&[Kind::Flows], beside].concat()))?;
        self.matrix.apply(&mut study.settings.flows);
        study.settings.flows.age = self.age.or(study.settings.flows.age);
        let (data, settings) = (self.net.apply(&mut study, console)?, study.settings.flows.clone());
        console.warn_all(data.warnings.iter().chain(&flows::repeated_files(&data, &settings)));
        let ages = flows::ages(&data, &settings);
        if let Some(age) = self.age.filter(|age| ages.iter().all(|group| group.start() != *age)) {
            return Err(notice!("command-no-such-age")
                .text("age", age)
                .list("ages", ages.iter().map(ToString::to_string).collect()));
        }
        let mut all = Vec::new();
        for when in self.times(&study, &data, console)? {
            for sex in flows::sexes_at(&data, &settings, when) {
                all.push(flows::Flows::new(&data, &settings, when, sex)?);
            }
        }
        let last = all.last().ok_or_else(|| notice!("flows-none"))?;
        console.print(&match self.table {
            FlowTable::Regions => {
                if let Some(notice) = last.stayers_missing() {
                    console.note(&notice);
                }
                tables::flows::regions(&data, &all.iter().collect::<Vec<_>>())
            }
            FlowTable::System => {
                console.note(&last.indices(&data).1);
                tables::flows::system(&data, &all.iter().collect::<Vec<_>>())
            }
            FlowTable::Partners => Grid::stacked(
                all.iter().map(|flows| tables::flows::partners(&data, flows, 0..flows.regions.len())).collect(),
            ),
            FlowTable::Matrix => tables::flows::matrix(data, Arc::new(all.swap_remove(all.len() - 1))),
            FlowTable::Residual => {
                let estimates = self.net.estimates(&mut study, console)?;
                let same_years = estimates.iter().find(|estimate| last.when == When::Period(estimate.period()));
                let comparison = same_years.or(estimates.last()).and_then(|estimate| last.beside(estimate));
                tables::flows::beside_residual(
                    &data,
                    last,
                    &comparison.ok_or_else(|| notice!("flows-no-shared-regions"))?,
                )
            }
        })
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ProfileTable {
    /// Levels and the parameters of both flows
    Parameters,
    /// Observed and modelled migrants by single age
    Ages,
    /// The population under a scenario
    Scenario,
}

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  saldo profile migrants.csv population.csv\n  \
    saldo profile migrants.csv flows.csv population.csv --merge Peninsula --fit free-peak")]
pub struct Profile {
    /// Merge all regions into one of this name, without the moves between them
    #[arg(long, value_name = "NAME")]
    merge: Option<String>,
    /// How each flow's shape is estimated [default: least-squares]
    #[arg(long, value_parser = one_of::<ShapeFit>())]
    fit: Option<ShapeFit>,
    /// How iota and epsilon are estimated [default: nnls]
    #[arg(long, value_parser = one_of::<LevelFit>())]
    levels: Option<LevelFit>,
    /// With `--table scenario`: one of the three presets [default: the study's, else the fitted flows]
    #[arg(long, value_parser = clap::value_parser!(u8).range(1..=3))]
    preset: Option<u8>,
    /// The census's smoothing formula [default: united-nations]
    #[arg(long, value_name = "METHOD", value_parser = one_of::<Smoothing>())]
    smooth: Option<Smoothing>,
    /// Which table to print
    #[arg(long, value_enum, default_value = "parameters")]
    table: ProfileTable,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    smoothing: SmoothingFlags,
}

impl Profile {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study =
            self.files.study(console, Reads::Tables(&[Kind::MigrantsByAge, Kind::Population, Kind::Flows]))?;
        let (data, settings) = (study.data()?, &mut study.settings);
        self.smoothing.apply(&mut settings.corrections, self.smooth);
        self.smoothing.check_years(&data)?;
        self.smoothing.report_unused(settings.corrections.smoothing, console);
        console.unused_in_table(&[("preset", self.preset.is_some() && !matches!(self.table, ProfileTable::Scenario))]);
        if self.merge.is_none()
            && data.has(Kind::Flows)
            && data.free_regions().all(|region| data.members(region).is_empty())
        {
            console.warn(&notice!("profile-flows-unused").in_file(&data.file_names(Kind::Flows).join(", ")));
        }
        settings.profile.shape = self.fit.unwrap_or(settings.profile.shape);
        settings.profile.levels = self.levels.unwrap_or(settings.profile.levels);
        let scenario =
            self.preset.map(|preset| profile::presets()[usize::from(preset) - 1]).or(settings.profile.scenario);
        let regions = if self.merge.is_some() { vec![RegionId::ALL] } else { profile::regions(&data) };
        let cases = regions.iter().flat_map(|region| profile::sexes(&data).into_iter().map(|sex| (*region, sex)));
        let models =
            cases.map(|(region, sex)| Model::new(&data, region, sex, settings)).collect::<Result<Vec<_>, _>>()?;
        if models.is_empty() {
            return Err(notice!("profile-no-migrants"));
        }
        console.warn_all(data.warnings.iter().chain(models.iter().flat_map(|model| &model.notices)));
        let named: Vec<_> = models
            .iter()
            .map(|model| (self.merge.clone().unwrap_or_else(|| data.key(model.region).to_owned()), model))
            .collect();
        console.print(&match self.table {
            ProfileTable::Parameters => tables::profile::parameters(&named),
            ProfileTable::Ages => tables::profile::ages(&named),
            ProfileTable::Scenario => tables::profile::scenario(
                &named
                    .into_iter()
                    .map(|(name, model)| (name, model, model.outcome(model.flows(scenario))))
                    .collect::<Vec<_>>(),
            ),
        })
    }
}
