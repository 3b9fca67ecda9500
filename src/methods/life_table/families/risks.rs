//! Each family's risks of dying at 0, 1-4, 5-9 … 95-99. `docs/methods.md` credits the coefficients beside this file.

use std::f64::consts::LN_10;

use super::super::infancy;
use super::Family;
use crate::methods::Choice;
use crate::model::Sex;

const CLOSED_GROUPS: usize = 21;

enum System {
    CoaleDemeny,
    UnitedNations,
    LogQuadratic,
}

/// One family's coefficients for one sex, by age.
pub struct Pattern {
    system: System,
    sex: Sex,
    rows: Vec<[f64; 4]>,
}

impl Pattern {
    pub fn new(family: Family, sex: Sex) -> Self {
        let named = format!("{},{},", family.name(), sex.name());
        let (system, csv, lead) = match family {
            Family::LogQuadratic => {
                (System::LogQuadratic, include_str!("log-quadratic.csv"), format!("{},", sex.name()))
            }
            Family::West | Family::North | Family::East | Family::South => {
                (System::CoaleDemeny, include_str!("coale-demeny.csv"), named)
            }
            _ => (System::UnitedNations, include_str!("united-nations.csv"), named),
        };
        let row = |line: &str| {
            let mut after_age = line.split(',').skip(1);
            [(); 4].map(|()| after_age.next().and_then(|number| number.parse().ok()).unwrap_or(0.0))
        };
        Self { system, sex, rows: csv.lines().filter_map(|line| line.strip_prefix(&lead)).map(row).collect() }
    }

    /// The mildest level and the deadliest.
    pub fn levels(&self) -> [f64; 2] {
        match self.system {
            System::CoaleDemeny => [130.0, 20.0],
            System::UnitedNations => [-14.0, 4.0],
            System::LogQuadratic => [0.0001_f64.ln(), 0.7_f64.ln()],
        }
    }

    /// Only the log-quadratic has a shape.
    pub fn risks(&self, level: f64, shape: f64) -> Vec<f64> {
        match self.system {
            System::CoaleDemeny => self.coale_demeny(level),
            System::UnitedNations => self.united_nations(level),
            System::LogQuadratic => self.log_quadratic(level, shape),
        }
    }

    fn coale_demeny(&self, level: f64) -> Vec<f64> {
        let regressed = |&[a, b, a_log, b_log]: &[f64; 4]| {
            let line = a + b * level;
            let curve = 10f64.powf(a_log + b_log * level) / 10_000.0;
            if line > curve {
                (line + curve) / 2.0
            } else if b / (LN_10 * b_log * curve) < 1.0 {
                line
            } else {
                curve
            }
        };
        let mut risks: Vec<f64> = self.rows.iter().map(regressed).collect();
        // From 80 on, Gompertz's law.
        let at_75 = risks[risks.len() - 1];
        let rate = at_75 / (5.0 - 2.5 * at_75);
        let at_105 = 1.75 * at_75 + if self.sex == Sex::Male { 0.551 } else { 0.613 };
        let slope = (at_105 / rate).ln() / 27.5;
        let hazard = |age: f64| rate / slope * (slope * (age - 77.5)).exp();
        risks.extend([80.0, 85.0, 90.0, 95.0].map(|age| 1.0 - (hazard(age) - hazard(age + 5.0)).exp()));
        risks
    }

    fn united_nations(&self, level: f64) -> Vec<f64> {
        let mut logits: Vec<f64> = self.rows.iter().map(|[mean, component, ..]| mean + level * component).collect();
        for at in logits.len()..CLOSED_GROUPS {
            logits.push(2.0 * logits[at - 1] - logits[at - 2]);
        }
        logits.iter().map(|logit| 1.0 / (1.0 + (-2.0 * logit).exp())).collect()
    }

    /// The level is the logarithm of the risk of dying before 5.
    fn log_quadratic(&self, level: f64, shape: f64) -> Vec<f64> {
        let rate = |[a, b, c, v]: &[f64; 4]| (a + b * level + c * level * level + v * shape).exp();
        let infant = infancy::risk_of_rate(rate(&self.rows[0]), self.sex);
        let reed_merrell = self.rows[1..].iter().map(rate).map(|rate| 1.0 - (-5.0 * rate - rate * rate).exp());
        [infant, 1.0 - (1.0 - level.exp()) / (1.0 - infant)].into_iter().chain(reed_merrell).collect()
    }
}
