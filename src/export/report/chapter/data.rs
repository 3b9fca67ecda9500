//! The data and their quality.

use super::{Chapter, works};
use crate::charts::figures::{self, Focus, population::Look};
use crate::methods::quality::Index;
use crate::model::{Kind, Notice, Scope, Sex, Step, Words};
use crate::study::Input;
use crate::study::quality::{self, Ranges};
use crate::tables::census as tables;
use crate::text::corrections;

impl Chapter<'_> {
    pub(super) fn data_and_quality(&mut self) -> Result<(), Notice> {
        self.sources();
        let data = self.data.clone();
        let period = self.study.selection.period_in(&data);
        let years = period.map_or_else(|_| data.census_years().to_vec(), |period| vec![period.from, period.to]);
        if years.is_empty() {
            return Ok(());
        }
        self.rests_on(&[Kind::Population]);
        let mut indices = Vec::new();
        for focus in self.foci(&data, data.units(), &[]) {
            let scopes: Vec<Scope> = years.iter().map(|year| Scope::year(focus.region, Sex::Both, *year)).collect();
            let found = scopes.iter().flat_map(|scope| quality::indices::<f64>(&data, *scope, &Ranges::default()));
            indices.extend(found.map(|found| found.index));
            self.population(focus, &years, &scopes)?;
        }
        self.indices(&indices);
        Ok(())
    }

    fn sources(&mut self) {
        let (study, text) = (self.study, self.text);
        if study.is_of_countries() {
            self.say_citing(msg!("atlas-estimates"), works::WPP);
        }
        let describe = |input: &Input| {
            let source = text.source_of(study, input.name()).unwrap_or_else(|| text.get(msg!("source-unstated")));
            let mut said = vec![notice!("source-line").text("source", source.trim_end_matches('.'))];
            said.extend(input.summary());
            said.extend(input.findings().remarks.clone());
            let sentences = text.notices(&said).into_iter().map(|own| own.trim_end_matches('.').to_owned() + ".");
            format!(
                "{} ({}). {}",
                text.get(input.kind()),
                text.file(input.name()),
                sentences.collect::<Vec<_>>().join(" ")
            )
        };
        if !study.inputs().is_empty() {
            self.say(msg!("report-data"));
            self.list(study.inputs().iter().map(|input| describe(input)).collect());
        }
        let mut corrected = Vec::new();
        for input in study.inputs() {
            for (_, words) in corrections::listed(input, text) {
                corrected.push(format!("{}: {words}", text.file(input.name())));
            }
        }
        if !corrected.is_empty() {
            self.paragraph(text.get(msg!("corrected-counts")) + ":");
            self.list(corrected);
        }
    }

    fn population(&mut self, focus: Focus, years: &[i16], scopes: &[Scope]) -> Result<(), Notice> {
        let whose = [col!("region"), col!("sex")];
        self.region_heading(focus);
        // Those that the recipe applied.
        let corrections =
            self.estimate.as_ref().map_or(&self.study.settings.corrections, |own| &own.aligned().corrections);
        self.figures([figures::population::pyramids(focus, years, corrections, Look::default())?]);
        self.figures(figures::population::through_time(focus));
        self.table(
            msg!("table-structure"),
            &focus.region_name(),
            &tables::structure(focus.data, scopes).without(&whose),
        );
        let indices = tables::quality(focus.data, scopes, &Ranges::default()).without(&whose);
        self.table(msg!("report-table-quality"), &focus.region_name(), &indices);
        self.figures(figures::quality::digits(focus, years));
        let titled = |figure| focus.subtitled(figure, msg!("report-figure-sex-ratios"), &focus.region_name());
        self.figures(figures::quality::sex_ratios(focus, years).map(titled));
        Ok(())
    }

    /// The formulas of those that the censuses allow.
    fn indices(&mut self, indices: &[Index]) {
        if !indices.is_empty() {
            self.subsection(msg!("report-indices"));
        }
        if indices.contains(&Index::Whipple) {
            self.say_citing(msg!("report-whipple"), works::MANUAL_II);
            self.equation(r"W = 500 \frac{C_{25} + C_{30} + … + C_{60}}{C_{23} + C_{24} + … + C_{62}}");
            self.legend(&[("C", Step::Counted.message())]);
        }
        if indices.contains(&Index::Myers) {
            self.say_citing(msg!("report-myers"), works::MYERS);
            self.equation(r"M = \frac{1}{2} ∑_d | p_d - 10 |");
            self.legend(&[("p", Step::MyersShare.message()), ("d", msg!("column-digit"))]);
        }
        if indices.contains(&Index::Un) {
            self.say_citing(msg!("report-un"), works::MANUAL_II);
            self.equation("I = 3 a + b + c");
            self.legend(&[("a", Step::SexScore.message()), ("b, c", Step::AgeScore.message())]);
        }
    }
}
