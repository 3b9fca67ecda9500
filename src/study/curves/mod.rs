//! The schedules of a study that Rogers-Castro curves are fitted to.

mod forecast;
mod groups;
mod method;
mod observed;

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

pub use self::forecast::Forecast;
pub use self::groups::{Grouped, Member};
pub use self::method::{Method, Shape};
pub use self::observed::{Observed, Unit};
use super::Estimate;
use super::data::Data;
use super::selection::Selection;
use crate::methods::rogers_castro::{Kind as Flow, Model};
use crate::model::{Kind, Notice, Period, RegionId, Sex, When};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CurveSettings {
    /// For dropped schedules. None for net if the file has a negative rate, else gross.
    pub kind: Option<Flow>,
    /// Of net curves.
    pub shape: Shape,
    /// None for the fit's own choice.
    pub model: Option<Model>,
    pub poisson: bool,
    pub fixed: Vec<(String, f64)>,
    /// The parameters that the user has moved by hand.
    pub manual: Vec<(String, f64)>,
    /// Whether the study's own rates are fitted although it has dropped schedules.
    pub own_rates: bool,
}

impl CurveSettings {
    /// Parameters that are held or moved by hand belong to one shape, and so do some models.
    pub fn set_shape(&mut self, shape: Shape) {
        if shape != self.shape {
            let model = self.model.filter(|model| shape.models().contains(model));
            *self = Self { shape, model, fixed: Vec::new(), manual: Vec::new(), ..*self };
        }
    }
}

/// Which schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subject {
    pub region: RegionId,
    pub when: When,
    pub sex: Sex,
}

impl Subject {
    pub fn of_estimate(estimate: &Estimate, region: RegionId, sex: Sex) -> Self {
        Self { region, when: When::Period(estimate.period()), sex }
    }

    fn period(self) -> Option<Period> {
        match self.when {
            When::Period(period) => Some(period),
            _ => None,
        }
    }

    /// Says of which schedule a notice speaks.
    pub fn about(self, data: &Data, cause: Notice) -> Notice {
        let notice = notice!("about-schedule")
            .region(data.label(self.region))
            .sex(self.sex)
            .text("when", if self.when == When::Any { String::new() } else { format!(", {}", self.when) })
            .term("cause", cause);
        match data
            .of(self.region, Kind::Schedule)
            .find(|(_, series)| (series.when, series.sex) == (self.when, self.sex))
        {
            Some((entry, _)) => notice.at(data.place(entry.source(0))),
            None => notice,
        }
    }
}

/// Every dropped schedule, in the files' order, with what its rates measure.
pub fn dropped(data: &Data, settings: &CurveSettings) -> Vec<(Subject, Flow)> {
    let mut seen = HashSet::new();
    let mut found = Vec::new();
    for (input, table) in data.tables(Kind::Schedule) {
        let has_losses = table.series.iter().flat_map(|series| series.values.values()).any(|value| *value < 0.0);
        let kind = settings.kind.unwrap_or(if has_losses { Flow::Net } else { Flow::Gross });
        let subjects = table.series.iter().map(|series| Subject {
            region: data.id(input, series.region),
            when: series.when,
            sex: series.sex,
        });
        let subjects = subjects.filter(|subject| data.is_shown(subject.region));
        found.extend(subjects.filter(|subject| seen.insert(*subject)).map(|subject| (subject, kind)));
    }
    found
}

/// Of the dropped schedules, the one nearest to a selection: its region counts most, then its period, then its sex.
pub fn selected(data: &Data, all: &[(Subject, Flow)], selection: &Selection) -> Option<(Subject, Flow)> {
    let region = selection.region.as_deref().and_then(|label| data.find(label));
    let region = region
        .filter(|region| all.iter().any(|(own, _)| own.region == *region))
        .or(all.first().map(|(own, _)| own.region));
    let is_chosen = |when: When| {
        selection.period.is_some_and(|period| when == When::Period(period) || when.year() == Some(period.to))
    };
    let of_region = all.iter().filter(|(own, _)| Some(own.region) == region);
    of_region.max_by_key(|(own, _)| (is_chosen(own.when), own.when, own.sex == selection.sex, own.sex)).copied()
}
