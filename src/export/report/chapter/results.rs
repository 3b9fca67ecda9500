//! Net migration: each chosen region's, the regions side by side, and the annex that has them all.

use std::sync::Arc;

use super::Chapter;
use super::steps::OF_ESTIMATE;
use crate::charts::figures::{self, Focus};
use crate::export::report::document::Block;
use crate::model::{Kind, Notice, RegionId, Scope, Step};
use crate::study::map::Map;
use crate::study::net::{Aligned, Basis, comparison};
use crate::study::{Estimate, Recipe};
use crate::tables::WHOSE;
use crate::tables::grid::Grid;
use crate::tables::net as tables;

/// With more regions, the annex has a row for each in place of a table.
const MOST_ANNEX_TABLES: usize = 250;
const COHORTS_ACROSS: usize = 8;

impl Chapter<'_> {
    pub(super) fn results(&mut self) -> Result<(), Notice> {
        let Some(estimate) = self.estimate.clone() else { return Ok(()) };
        let settings = comparison::other_recipe(estimate.chosen());
        let aligned = Aligned::new(estimate.aligned().data.clone(), estimate.period(), &settings);
        let other = aligned.and_then(|aligned| Estimate::new(aligned.into(), &settings)).ok();
        self.rests_on_estimate(&estimate);
        let foci = self.foci(estimate.data(), estimate.regions(), estimate.sexes());
        for &focus in &foci {
            self.region_heading(focus);
            self.finding(focus, &estimate, other.as_ref());
            self.by_age(focus, &estimate);
        }
        match foci[..] {
            [only] => self.ranking(only, &estimate),
            _ => self.ranking(self.all_regions(&estimate), &estimate),
        }
        Ok(())
    }

    fn all_regions<'e>(&self, estimate: &'e Estimate) -> Focus<'e> {
        let sex = self.study.selection.sex_among(estimate.sexes());
        Focus { data: estimate.data(), region: RegionId::ALL, sex, text: self.text }
    }

    /// The UN's tables are no file of the study, and are credited all the same.
    pub(super) fn rests_on_estimate(&mut self, estimate: &Estimate) {
        self.rests_on(if matches!(estimate.basis(), Basis::Given(_)) {
            &OF_ESTIMATE
        } else {
            &[Kind::Population, Kind::Births]
        });
        if matches!(estimate.basis(), Basis::Atlas(_)) && !estimate.lacks_its_country() && !self.study.is_of_countries()
        {
            self.source = format!("{} {}", self.source, self.text.get(msg!("report-source-mortality")));
        }
    }

    fn finding(&mut self, Focus { region, sex, text, .. }: Focus, estimate: &Estimate, other: Option<&Estimate>) {
        self.blocks.push(Block::Lead(text.headline(estimate, region, sex)));
        self.paragraph(text.holds(estimate));
        let part = |(step, people): (Step, String)| format!("{}: {people}.", text.get(step));
        self.paragraph(text.parts(estimate, region, sex).into_iter().map(part).collect::<Vec<_>>().join(" "));
        if let Some(other) = other {
            let (figure, reasons) = text.beside(estimate, other, region, sex);
            self.paragraph(if reasons.is_empty() {
                figure
            } else {
                format!("{figure} {}", text.get(msg!("gap-lead")))
            });
            self.list(reasons);
        }
    }

    fn by_age(&mut self, focus: Focus, estimate: &Arc<Estimate>) {
        let trust = self.trust.clone();
        if estimate.has_measured_ages(focus.region) {
            self.figures(figures::net::by_age(focus, estimate, Some(&trust)));
            self.cohorts(focus, estimate);
            self.figures(figures::net::rates(focus, estimate, None));
        }
        self.figures(figures::net::alternatives(focus, estimate, &trust));
        self.figures(figures::net::balance(focus, estimate));
    }

    fn cohorts(&mut self, focus: Focus, estimate: &Arc<Estimate>) {
        let trust = Some(self.trust.clone()).filter(|_| estimate.recipe() == Recipe::Textbook);
        let working =
            [col!("forward"), col!("reverse"), col!("net_against_area"), col!("net_shared"), col!("set_aside")];
        let table = tables::cohorts(estimate.clone(), vec![Scope::period(focus.region, focus.sex)], trust);
        let table = table.without(&[&WHOSE[..], &working, &[col!("estimate"), col!("border")]].concat());
        self.table(msg!("report-table-net"), &focus.whose(estimate.period()), &table);
        self.note_on_cohorts(estimate);
    }

    pub(super) fn note_on_cohorts(&mut self, estimate: &Estimate) {
        if estimate.recipe() == Recipe::Recommended {
            self.note(&notice!("story-counting-error"));
            self.note(&notice!("report-note-old").count("age", estimate.first_unestimated_age().into()));
        }
        if estimate.settings().children {
            self.note(&notice!("report-note-children"));
        }
    }

    fn ranking(&mut self, focus: Focus, estimate: &Arc<Estimate>) {
        let map = Map::of(focus.data, &self.study.settings.recommended);
        self.warnings.extend(figures::map::notices(&map, estimate));
        let Some(ranking) = figures::regions::ranking(focus, estimate, Some(&self.trust)) else { return };
        self.subsection(msg!("report-regions"));
        self.figures([ranking].into_iter().chain(figures::map::figure(focus, estimate, &map, false)));
        let all = self.all_regions(estimate);
        self.table(msg!("table-classes"), &all.whose(estimate.period()), &self.totals(all, estimate));
        self.say(msg!("classes-how"));
    }

    fn totals(&self, all: Focus, estimate: &Arc<Estimate>) -> Grid {
        let (_, table) = figures::regions::ranked(all, estimate, Some(&self.trust));
        figures::regions::ranked_in_brief(table)
    }

    pub(super) fn annex(&mut self) {
        let Some(estimate) = self.estimate.clone() else { return };
        let (all, period) = (self.all_regions(&estimate), estimate.period());
        self.blocks.push(Block::Annex(self.text.get(msg!("report-annex"))));
        self.rests_on_estimate(&estimate);
        self.table_of_rows(msg!("table-classes"), &all.whose(period), &self.totals(all, &estimate), usize::MAX);
        if estimate.regions().len() > MOST_ANNEX_TABLES {
            for table in tables::cohorts_across(&estimate, all.sex, COHORTS_ACROSS) {
                self.table_of_rows(msg!("report-table-across"), &all.whose(period), &table, usize::MAX);
            }
            return;
        }
        for &region in estimate.regions() {
            self.paragraph(self.text.headline(&estimate, region, all.sex));
            if estimate.has_measured_ages(region) {
                self.cohorts(Focus { region, ..all }, &estimate);
            }
        }
    }
}
