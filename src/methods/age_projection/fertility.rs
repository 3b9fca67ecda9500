//! Fertility as a census's own children show it, and its trend.

use std::ops::Range;

use super::censuses::Censuses;
use super::{Frame, Levers, People, WOMEN, at_most, ratio, scaled, share};
use crate::methods::choice;
use crate::model::{AgeGroup, Number, Sex, Step};

/// The groups from 15-19 to 45-49.
pub const CHILDBEARING: Range<usize> = 3..10;
/// A fall is not carried below so many children for each woman.
const LOWEST_FERTILITY: f64 = 1.6;
/// All that is still to fall is so many times the last decade's fall, half of it in the first decade.
const FALLS_TO_COME: f64 = 1.5;

choice! {
    /// The ages at which women have their children.
    Pattern in "pattern" {
        #[default]
        Early = "early",
        Middle = "middle",
        Late = "late",
        Broad = "broad",
    }
}

/// Each childbearing group's share of total fertility.
pub type Shares = [f64; 7];

impl Pattern {
    /// Those of Latin America and the Caribbean, the world, Europe and sub-Saharan Africa in 2015-2020, rounded, from
    /// the UN's World Population Prospects 2024.
    pub fn shares(self) -> Shares {
        shares_of(match self {
            Self::Early => [15.5, 25.9, 24.3, 19.2, 11.4, 3.4, 0.3],
            Self::Middle => [8.7, 26.1, 28.7, 20.9, 11.2, 3.7, 0.7],
            Self::Late => [3.8, 16.8, 29.4, 29.7, 16.3, 3.7, 0.3],
            Self::Broad => [11.0, 22.4, 23.0, 20.1, 14.4, 7.1, 2.0],
        })
    }
}

pub fn shares_of(rates: [f64; 7]) -> Shares {
    rates.map(|rate| share(rate, rates.iter().sum()))
}

/// The step, sex and ages of the mothers of a group of children: 15-44 for those of 0-4, and 20-49 for those of 5-9.
pub fn name_of_mothers(children: usize) -> (Step, Sex, AgeGroup) {
    (Step::Mothers, Sex::Female, AgeGroup::span(15 + 5 * children as u16, 30))
}

pub fn mothers<N: Number>(frame: Frame, people: &People<N>, children: usize) -> Vec<N> {
    frame.each_region(name_of_mothers(children), |row| women(people, row, 3 + children..9 + children))
}

fn women<N: Number>(people: &People<N>, row: usize, groups: Range<usize>) -> N {
    N::sum(people.side(row, WOMEN)[groups].iter().copied())
}

/// Each region's children for each mother; `usual` where there are no women.
pub fn child_woman<N: Number>(frame: Frame, people: &People<N>, children: usize, usual: N) -> Vec<N> {
    let mothers = mothers(frame, people, children);
    frame.each_region((Step::ChildWoman, Sex::Both, frame.ages[children]), |row| {
        ratio(people.both(row, children), mothers[row]).unwrap_or(usual)
    })
}

/// Hauer and Schmertmann's iTFR and xTFR, of a frame of one row.
pub fn quick_fertility<N: Number>(frame: Frame, people: &People<N>) -> [N; 2] {
    frame.enter::<N>(0, Sex::Female);
    let all = women(people, 0, CHILDBEARING).at(Step::Mothers, AgeGroup::span(15, 35));
    frame.enter::<N>(0, Sex::Both);
    let children = share(people.both(0, 0), all);
    let weight = N::from(10.65) - share(women(people, 0, 5..7), all) * 12.55;
    [(children * 7.0).named(Step::Itfr), (weight * children).named(Step::Xtfr)]
}

/// The whole's recent fall in fertility, which goes on ever more slowly.
#[derive(Clone, Copy)]
pub struct Trend<N> {
    /// The fall of a decade, and the fertility that it reached. None for fertility that stays as it is.
    fall: Option<(N, N)>,
    scale: f64,
}

impl<N: Number> Trend<N> {
    pub fn new(frame: Frame, censuses: &Censuses<N>, levers: Levers) -> Self {
        if !levers.fertility_falls {
            return Self::steady(levers);
        }
        let whole = frame.summed();
        let before = child_woman(whole.after(-censuses.step), &censuses.whole_start, 0, 0.0.into())[0];
        let now = child_woman(whole, &censuses.whole_end, 0, 0.0.into())[0];
        let fall = frame.of_whole(Step::FertilityFall, || {
            let change = at_most(ratio(now, before).unwrap_or(1.0.into()), 1.0);
            if censuses.step == 10 { change } else { change.pow(2.0.into()) }
        });
        Self { fall: Some((fall, quick_fertility(whole, &censuses.whole_end)[1])), scale: levers.fertility }
    }

    pub fn steady(levers: Levers) -> Self {
        Self { fall: None, scale: levers.fertility }
    }

    /// The factor on fertility in the step that ends in the frame's year.
    pub fn factor(self, frame: Frame) -> N {
        frame.of_whole(Step::FertilityTrend, || {
            let Some((fall, level)) = self.fall else { return self.scale.into() };
            let fallen = fall.pow((FALLS_TO_COME * (1.0 - 0.5f64.powf(f64::from(frame.ahead) / 10.0))).into());
            let floor = at_most(ratio(LOWEST_FERTILITY.into(), level).unwrap_or(1.0.into()), 1.0);
            scaled(if fallen.value() > floor.value() { fallen } else { floor }, self.scale)
        })
    }
}
