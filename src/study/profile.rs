//! Age profiles of a region's in- and out-migrants, and scenarios with other profiles.

use serde::{Deserialize, Serialize};

use super::Settings;
use super::census;
use super::data::Data;
use super::flows;
use crate::methods::age_profile::{self, LAST_AGE, LevelFit, Levels, Profile, ShapeFit};
use crate::methods::single_ages::{Split, split};
use crate::model::{ByAge, Kind, Measure, Notice, RegionId, Scope, Sex};

/// Past this mean age, the falling curve describes more than children.
const OLDEST_CHILDREN: f64 = 15.0;

/// Above this correlation of the two shapes, the levels are poorly determined.
const NEARLY_COLLINEAR: f64 = 0.99;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ProfileSettings {
    pub shape: ShapeFit,
    pub levels: LevelFit,
    /// The user's scenario; none for the fitted flows.
    pub scenario: Option<Scenario>,
}

/// One flow of a scenario.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Flow {
    pub shape: Profile,
    /// Its migrants at the ages observed.
    pub total: f64,
}

/// `[in, out]` for men, and the same for women.
pub type Scenario = [[Flow; 2]; 2];

/// The three scenarios of the Yucatán Peninsula study, as `W`, `ma`, `mc` and total.
#[rustfmt::skip]
const PRESETS: [[[[f64; 4]; 2]; 2]; 3] = [
    [[[0.329775246, 30.44404258, 9.248803173, 56505.0], [0.366635361, 29.0, 7.8, 18648.0]],
     [[0.352392754, 30.34397725, 9.270273517, 50955.0], [0.350894326, 28.5, 8.0, 17357.0]]],
    [[[0.38, 30.44404258, 10.0, 56505.0], [0.366635361, 31.36947743, 8.832367859, 16953.0]],
     [[0.4, 30.34397725, 9.7, 56051.0], [0.350894326, 30.08693903, 9.258572276, 15779.0]]],
    [[[0.28, 38.0, 9.248803173, 56505.0], [0.366635361, 29.0, 7.8, 18648.0]],
     [[0.352392754, 30.34397725, 9.270273517, 50955.0], [0.350894326, 28.5, 8.0, 17357.0]]],
];

pub fn presets() -> [Scenario; 3] {
    let flow = |[child_weight, adult_age, child_age, total]: [f64; 4]| Flow {
        shape: Profile { child_weight, adult_age, child_age, peak: age_profile::USUAL_PEAK },
        total,
    };
    PRESETS.map(|scenario| scenario.map(|sex| sex.map(flow)))
}

/// The model of one region and sex. Pairs are `[in, out]`.
#[derive(Clone, Debug)]
pub struct Model {
    pub region: RegionId,
    pub sex: Sex,
    pub migrants: [ByAge; 2],
    pub shapes: [Profile; 2],
    /// The corrected census by single age, whose total is `K`.
    pub census: ByAge,
    pub levels: Levels,
    pub notices: Vec<Notice>,
}

/// What a scenario does to one sex, by the census's ages.
pub struct Outcome {
    pub without_migration: ByAge,
    pub net: ByAge,
    pub population: ByAge,
}

/// The regions and zones that have migrants by age.
pub fn regions(data: &Data) -> Vec<RegionId> {
    data.free_regions()
        .filter(|region| data.is_shown(*region))
        .filter(|region| data.parts(*region).any(|part| data.of(part, Kind::MigrantsByAge).next().is_some()))
        .collect()
}

/// The sexes that the migrants are given by.
pub fn sexes(data: &Data) -> Vec<Sex> {
    let has =
        |sex| data.tables(Kind::MigrantsByAge).any(|(_, table)| table.series.iter().any(|series| series.sex == sex));
    let apart: Vec<Sex> = [Sex::Male, Sex::Female].into_iter().filter(|sex| has(*sex)).collect();
    if apart.is_empty() && has(Sex::Both) { vec![Sex::Both] } else { apart }
}

impl Model {
    /// For a zone, or for all regions as one, the moves between its members are taken from both flows.
    pub fn new(data: &Data, region: RegionId, sex: Sex, settings: &Settings) -> Result<Self, Notice> {
        let file = data.file_names(Kind::MigrantsByAge).join(", ");
        if file.is_empty() {
            return Err(notice!("profile-no-migrants"));
        }
        let about = |cause: Notice| {
            notice!("about-profile").region(data.label(region)).sex(sex).term("cause", cause).in_file(&file)
        };
        let units = if region == RegionId::ALL { regions(data) } else { vec![region] };
        let parts: Vec<RegionId> = units.iter().flat_map(|unit| data.parts(*unit)).collect();
        let mut notices = Vec::new();
        let internal = internal_moves(data, &parts, sex, settings);
        if parts.len() > 1 && internal.is_none() {
            notices.push(about(notice!("profile-no-flows")));
        }
        let flow = |measure| {
            let own = |part: &RegionId| {
                data.measured(*part, measure)
                    .filter(|(_, series)| series.sex == sex)
                    .last()
                    .map(|(_, series)| &series.values)
            };
            let all = parts.iter().map(own).collect::<Option<Vec<_>>>().and_then(|each| census::sum(&each));
            let all = all.ok_or_else(|| notice!("profile-flow-missing"))?;
            let external = internal.as_ref().map_or_else(|| all.clone(), |internal| all.plus(&internal.scaled(-1.0)));
            if let Some((age, _)) = external.iter().find(|(_, people)| *people < 0.0) {
                return Err(notice!("profile-negative").text("age", age));
            }
            let single = if external.is_single_ages() { external } else { split(&external, Split::BeersOrdinary)? };
            Ok((Profile::fit(&single, settings.profile.shape).ok_or_else(|| notice!("profile-no-shape"))?, single))
        };
        let ((arriving, in_migrants), (leaving, out_migrants)) =
            (flow(Measure::InMigrants).map_err(about)?, flow(Measure::OutMigrants).map_err(about)?);
        let census = census_of(data, &parts, sex, settings)?.filter(|census| census.total() > 0.0);
        let census = census.ok_or_else(|| about(notice!("profile-no-census")))?;
        let shapes = [arriving, leaving];
        let levels =
            age_profile::levels(shapes, [&in_migrants, &out_migrants], census.total(), settings.profile.levels);
        if let Some(correlation) = levels.collinearity.filter(|correlation| *correlation > NEARLY_COLLINEAR) {
            notices.push(about(notice!("profile-collinear").number("correlation", correlation, 4)));
        }
        if let Some(shape) = shapes.iter().find(|shape| shape.child_age > OLDEST_CHILDREN) {
            notices.push(about(notice!("profile-old-children").number("age", shape.child_age, 1)));
        }
        Ok(Self { region, sex, migrants: [in_migrants, out_migrants], shapes, census, levels, notices })
    }

    pub fn observed_net(&self) -> ByAge {
        self.migrants[0].plus(&self.migrants[1].scaled(-1.0))
    }

    /// This sex's flows in a scenario; without one, the fitted shapes with the observed totals.
    pub fn flows(&self, scenario: Option<Scenario>) -> [Flow; 2] {
        let fitted = || [0, 1].map(|flow| Flow { shape: self.shapes[flow], total: self.migrants[flow].total() });
        scenario.map_or_else(fitted, |scenario| scenario[usize::from(self.sex == Sex::Female)])
    }

    /// The census with its observed net migrants replaced by those of `flows`, which fall on the observed ages only.
    pub fn outcome(&self, flows: [Flow; 2]) -> Outcome {
        let observed = self.observed_net();
        let first = usize::from(observed.ages()[0].start().min(LAST_AGE));
        let [arriving, leaving] = flows.map(|Flow { shape, total }| {
            let shares = shape.shares();
            let covered: f64 = shares[first..].iter().sum();
            shares
                .iter()
                .enumerate()
                .map(|(age, share)| if age >= first && covered > 0.0 { total * share / covered } else { 0.0 })
                .collect::<Vec<_>>()
        });
        let top = observed.open_from().unwrap_or(u16::MAX).min(self.census.open_from().unwrap_or(u16::MAX));
        let census = self
            .census
            .regroup(&crate::model::AgeGroup::ladder(1, top.min(LAST_AGE)).into())
            .unwrap_or_else(|_| self.census.clone());
        let net = census.map(|_, group, _| {
            (group.start()..group.end().unwrap_or(u16::MAX).min(LAST_AGE + 1))
                .map(usize::from)
                .fold(0.0, |sum, age| sum + arriving[age] - leaving[age])
        });
        let without_migration = census.map(|_, group, people| {
            people - observed.iter().filter(|(age, _)| group.contains(*age)).map(|(_, net)| net).sum::<f64>()
        });
        Outcome { population: without_migration.plus(&net), without_migration, net }
    }
}

fn internal_moves(data: &Data, parts: &[RegionId], sex: Sex, settings: &Settings) -> Option<ByAge> {
    let (_, cells) = flows::cells(data, &settings.flows, *flows::times(data, &settings.flows).last()?, sex)?;
    let inside = cells.iter().filter(|(origin, destination, series)| {
        origin != destination && parts.contains(origin) && parts.contains(destination) && series.values.ages().len() > 1
    });
    census::sum(&inside.map(|(.., series)| &series.values).collect::<Vec<_>>())
}

/// The latest census, corrected region by region and then summed.
fn census_of(data: &Data, parts: &[RegionId], sex: Sex, settings: &Settings) -> Result<Option<ByAge>, Notice> {
    let scopes = |year: i16| parts.iter().map(move |part| Scope::year(*part, sex, year));
    let Some(&year) = data.census_years().iter().rfind(|year| scopes(**year).all(|scope| data.has_census(scope)))
    else {
        return Ok(None);
    };
    let single_ages = |scope| {
        let corrected = data.corrected(scope, &settings.corrections)?;
        if corrected.is_single_ages() {
            Ok(corrected)
        } else {
            Ok(data.split(scope, &corrected, Split::MonotoneSpline)?.0)
        }
    };
    let each = scopes(year).map(single_ages).collect::<Result<Vec<_>, Notice>>()?;
    Ok(census::sum(&each.iter().collect::<Vec<_>>()))
}
