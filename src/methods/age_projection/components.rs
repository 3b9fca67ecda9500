//! The cohort-component model, with the net migration between two censuses.

use super::censuses::Censuses;
use super::fertility::Trend;
use super::vital::{Course, Outlook, Regime, Vital};
use super::{Frame, Levers, People, again, at_least};
use crate::model::{Number, Step};

pub fn project<N: Number>(
    frame: Frame,
    censuses: &Censuses<N>,
    (vital, regimes): (&Vital<N>, &[Regime]),
    levers: Levers,
    years: i16,
) -> Course<N> {
    let (nets, before) = five_year_nets(frame, censuses, vital);
    let whole_nets = frame.together(if censuses.step == 5 { Step::CohortNet } else { Step::StepNet }, 1, &nets);
    let whole_before = frame.together(Step::SurvivorsBefore, 1, &before);
    let outlook = Outlook { regimes, trend: Trend::new(frame, censuses, levers), scale: levers.fertility, years };
    vital.project(frame, &censuses.end, outlook, |next, survivors| {
        let weight = levers.migration_weight::<N>(next);
        let moved = |frame: Frame, step, [nets, before, survivors]: [&People<N>; 3]| {
            frame.each(step, 1, |row, sex, age| {
                let alive = survivors.get(row, sex, age);
                at_least(alive + weight * again(nets.get(row, sex, age), before.get(row, sex, age), alive), 0.0)
            })
        };
        let whole = next.together(Step::SurvivorsAhead, 1, &survivors);
        let target = moved(next.summed(), Step::WholeAhead, [&whole_nets, &whole_before, &whole]);
        next.scaled_to(Step::Stepped, 1, &moved(next, Step::Unscaled, [&nets, &before, &survivors]), &target)
    })
}

/// The net migrants of five years, and the survivors that they are compared with.
fn five_year_nets<N: Number>(frame: Frame, censuses: &Censuses<N>, vital: &Vital<N>) -> (People<N>, People<N>) {
    let Censuses { start, end, .. } = censuses;
    let jump = censuses.jump();
    let nets = frame.each(Step::CohortNet, jump, |row, sex, age| {
        end.get(row, sex, age) - vital.survival(row, sex, age, jump) * start.cohort(row, sex, age, jump)
    });
    let before = frame.each(Step::SurvivorsBefore, 1, |row, sex, age| {
        let first = start.cohort(row, sex, age, 1);
        let cohort = if jump == 1 { first } else { (first * 3.0 + end.cohort(row, sex, age, 1)) / 4.0 };
        vital.survival(row, sex, age, 1) * cohort
    });
    if jump == 1 {
        return (nets, before);
    }
    // Each group is passed by two of the decade's cohorts, in one half of it each.
    let halves = frame.each(Step::StepNet, 1, |row, sex, age| {
        let own = nets.get(row, sex, age.max(2));
        nets.side(row, sex).get(age + 1).map_or(own, |older| own + *older) / 4.0
    });
    (halves, before)
}
