//! The guided tour of each sample, which ends in a finding.

use super::showing::{CurvesTab, NetTab, PopulationTab, ProjectionTab, Showing};
use crate::model::{Message, Period, Sex};
use crate::study::samples::Sample;
use crate::study::selection::{Selection, View};

#[derive(Clone, Copy)]
enum Screen {
    Population(PopulationTab),
    Mortality,
    Net(NetTab),
    Curves(CurvesTab),
    Flows,
    Projection(ProjectionTab),
}

#[derive(Clone, Copy)]
pub struct Stop {
    pub words: Message,
    /// The name of the figure that the words are about.
    pub subject: &'static str,
    screen: Screen,
    /// None for all together.
    region: Option<&'static str>,
    /// None for the latest.
    period: Option<Period>,
}

impl Stop {
    fn new(words: Message, screen: Screen, subject: &'static str) -> Self {
        Self { words, subject, screen, region: None, period: None }
    }

    fn of(self, region: &'static str) -> Self {
        Self { region: Some(region), ..self }
    }

    fn in_decade(self, from: i16) -> Self {
        Self { period: Some(Period { from, to: from + 10 }), ..self }
    }

    pub fn show(self, selection: &mut Selection) {
        selection.sex = Sex::Both;
        selection.region = self.region.map(str::to_owned);
        selection.period = self.period;
        match self.screen {
            Screen::Population(tab) => show_tab(selection, View::Population, tab),
            Screen::Mortality => selection.view = View::Mortality,
            Screen::Net(tab) => show_tab(selection, View::Net, tab),
            Screen::Curves(tab) => show_tab(selection, View::Curves, tab),
            Screen::Flows => selection.view = View::Flows,
            Screen::Projection(tab) => show_tab(selection, View::Projection, tab),
        }
    }
}

fn show_tab(selection: &mut Selection, view: View, tab: impl Showing) {
    selection.view = view;
    tab.choose(selection);
}

pub fn stops(sample: Sample) -> Vec<Stop> {
    use Screen::{Curves, Flows, Mortality, Net, Population, Projection};
    let pyramids = Population(PopulationTab::Pyramids);
    let summary = Net(NetTab::Summary);
    match sample {
        Sample::Queretaro => vec![
            Stop::new(msg!("tour-queretaro-1"), pyramids, "pyramid"),
            Stop::new(msg!("tour-queretaro-2"), Mortality, "survival"),
            Stop::new(msg!("tour-queretaro-3"), summary, "net"),
            Stop::new(msg!("tour-queretaro-4"), summary, "ranking"),
            Stop::new(msg!("tour-queretaro-5"), summary, "net").of("Pinal de Amoles"),
        ],
        Sample::Campeche => vec![
            Stop::new(msg!("tour-campeche-1"), summary, "ranking").in_decade(1970),
            Stop::new(msg!("tour-campeche-2"), summary, "timeline").in_decade(1980),
            Stop::new(msg!("tour-campeche-3"), Curves(CurvesTab::Fit), "curve").of("Tenabo").in_decade(1980),
            Stop::new(msg!("tour-campeche-4"), Curves(CurvesTab::Forecast), "forecast").of("Carmen").in_decade(1980),
        ],
        Sample::MexicoCity => vec![
            Stop::new(msg!("tour-mexico-city-1"), Mortality, "survivors"),
            Stop::new(msg!("tour-mexico-city-2"), pyramids, "pyramid"),
            Stop::new(msg!("tour-mexico-city-3"), Net(NetTab::Trust), "alternatives"),
            Stop::new(msg!("tour-mexico-city-4"), summary, "net"),
        ],
        Sample::Interstate => vec![
            Stop::new(msg!("tour-interstate-1"), Flows, "chords"),
            Stop::new(msg!("tour-interstate-2"), Projection(ProjectionTab::Regions), "projection").of("Quintana Roo"),
            Stop::new(msg!("tour-interstate-3"), Flows, "partners").of("Distrito Federal"),
        ],
        Sample::Yucatan => vec![
            Stop::new(msg!("tour-yucatan-1"), Population(PopulationTab::Quality), "digits"),
            Stop::new(msg!("tour-yucatan-2"), Flows, "chords"),
            Stop::new(msg!("tour-yucatan-3"), Projection(ProjectionTab::Scenarios), "scenario-pyramid"),
            Stop::new(msg!("tour-yucatan-4"), Projection(ProjectionTab::Profiles), "profile"),
        ],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::Choice;

    #[test]
    fn each_stop_is_at_a_region_and_a_period_that_its_sample_has() {
        for &sample in Sample::ALL {
            let mut study = sample.open().unwrap();
            let data = study.data().unwrap();
            for stop in stops(sample) {
                stop.show(&mut study.selection);
                assert!(stop.region.is_none_or(|label| data.find(label).is_some()), "{:?}", stop.words);
                assert!(stop.period.is_none_or(|period| study.selection.period_in(&data) == Ok(period)));
            }
        }
    }
}
