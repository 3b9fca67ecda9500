//! The method of the estimate, with the formulas that it used.

use super::{Chapter, works};
use crate::methods::smoothing::Smoothing;
use crate::model::{Kind, Notice, Step, Words};
use crate::study::net::Basis;
use crate::study::{Corrections, Estimate, Recipe};

const ARRIAGA: &str = r"B_{x+5} = \frac{11 D_x - D_{x-10} + 2 D_{x+10}}{24}";

impl Chapter<'_> {
    pub(super) fn method(&mut self) -> Result<(), Notice> {
        let Some(estimate) = self.estimate.clone() else { return Ok(()) };
        self.say_citing(msg!("report-method"), works::MANUAL_VI);
        self.list(self.text.methods(&estimate));
        self.subsection(msg!("report-formulas"));
        self.paragraph(self.text.notice(&notice!("report-notation").count("years", estimate.years().into())));
        self.explain(
            Step::Prorated,
            &[r"A_x = C_x \frac{T}{T - U}"],
            &[Step::Prorated, Step::Counted, Step::Total, Step::Unknown],
        );
        self.smoothing(&estimate.aligned().corrections);
        self.say(msg!("report-growth"));
        self.equation(r"r = (\frac{T_2}{T_1})^{365.25 / t} - 1");
        self.legend(&[
            ("r", Step::Growth.message()),
            ("T", msg!("report-each-total")),
            ("t", Step::DaysBetween.message()),
        ]);
        self.explain(
            Step::MidYear,
            &[r"M_x = P_x (1 + r)^{h / 365.25}"],
            &[Step::MidYear, Step::Corrected, Step::DaysToMidYear],
        );
        self.survival(&estimate);
        match estimate.recipe() {
            Recipe::Textbook => self.textbook(estimate.settings().forward_weight),
            Recipe::Recommended => self.recommended(),
        }
        let size = if estimate.settings().per_year { "n (P_x + P′_{x+n}) / 2" } else { "(P_x + P′_{x+n}) / 2" };
        self.explain(Step::Rate, &[&format!(r"m_x = 100 \frac{{N_x}}{{{size}}}")], &[Step::Net]);
        Ok(())
    }

    fn introduce(&mut self, step: Step) {
        self.paragraph(format!("{}. {}", self.text.get(step), self.text.get(step.why())));
    }

    /// A step's name and purpose, its formulas, and the steps that those use.
    fn explain(&mut self, step: Step, formulas: &[&str], uses: &[Step]) {
        self.introduce(step);
        for formula in formulas {
            self.equation(formula);
        }
        self.legend(&uses.iter().map(|step| (step.symbol(), step.message())).collect::<Vec<_>>());
    }

    fn smoothing(&mut self, corrections: &Corrections) {
        let method = corrections.smoothing;
        let formulas: &[&str] = match method {
            Smoothing::None => return,
            Smoothing::UnitedNations => &[r"B_x = \frac{10 G_x + 4 (G_{x-5} + G_{x+5}) - (G_{x-10} + G_{x+10})}{16}"],
            Smoothing::Arriaga => &[ARRIAGA],
            Smoothing::CarrierFarrag => &[r"B_{x+5} = \frac{D_x}{1 + (D_{x-10} / D_{x+10})^{1/4}}"],
            Smoothing::KarupKingNewton => &[r"B_x = \frac{D_x}{2} + \frac{D_{x-10} - D_{x+10}}{16}"],
            Smoothing::Strong => &[r"D′_x = \frac{D_{x-10} + 2 D_x + D_{x+10}}{4}", &ARRIAGA.replace('D', "D′")],
        };
        let uses: &[Step] = match method {
            Smoothing::UnitedNations => &[Step::Grouped],
            Smoothing::Strong => &[Step::Decade, Step::StrongDecade],
            _ => &[Step::Decade],
        };
        self.explain(Step::Smoothed, formulas, &[&[Step::Smoothed], uses].concat());
        if method != Smoothing::UnitedNations {
            self.say_citing(msg!("report-decades"), works::ARRIAGA);
        }
        if corrections.rescale {
            self.explain(Step::Corrected, &[r"P_x = B_x \frac{T}{T′}"], &[Step::Corrected, Step::SmoothedTotal]);
        }
    }

    fn survival(&mut self, estimate: &Estimate) {
        match estimate.basis() {
            Basis::Census => {
                self.explain(Step::CensusRatio, &[r"S_x = \frac{∑ P′_{x+n}}{∑ P_x}"], &[Step::Start, Step::End])
            }
            Basis::Given(given) if given.kind == Kind::SurvivalRatios => self.say(msg!("report-given-ratios")),
            basis => {
                self.explain(Step::TableRatio, &[r"S_x = \frac{L_{x+n}}{L_x}"], &[Step::YearsLived]);
                match basis {
                    Basis::Atlas(_) if !estimate.lacks_its_country() => {
                        self.say_citing(msg!("report-un-tables"), works::WPP)
                    }
                    _ => self.say_citing(msg!("report-life-table"), works::PRESTON),
                }
            }
        }
    }

    fn textbook(&mut self, forward_weight: f64) {
        const FORWARD: &str = "P′_{x+n} - S_x P_x";
        const REVERSE: &str = r"\frac{P′_{x+n}}{S_x} - P_x";
        let (step, formula) = match forward_weight {
            1.0 => (Step::Forward, FORWARD.to_owned()),
            0.0 => (Step::Reverse, REVERSE.to_owned()),
            weight => {
                let [forward, reverse] = [weight, 1.0 - weight].map(|share| (share * 1e4).round() / 1e4);
                (Step::Net, format!("{forward} ({FORWARD}) + {reverse} ({REVERSE})"))
            }
        };
        self.explain(step, &[&format!("N_x = {formula}")], &[Step::Start, Step::End, Step::Ratio]);
    }

    fn recommended(&mut self) {
        let residual = r"ρ_x = \frac{∑ P′_{x+n}}{∑ S_x P_x} - 1";
        self.explain(Step::ResidualRate, &[residual], &[Step::Start, Step::End, Step::Ratio]);
        self.introduce(Step::MigrationRate);
        self.explain(
            Step::Forward,
            &["N_x = P′_{x+n} - S_x (1 + ρ_x - μ_x) P_x"],
            &[Step::ResidualRate, Step::MigrationRate],
        );
        self.introduce(Step::Margin);
        self.equation("Δ_x = c P′_{x+n} + 0.15 (1 - S_x) P_x");
        self.legend(&[("c", msg!("report-margin-share"))]);
    }
}
