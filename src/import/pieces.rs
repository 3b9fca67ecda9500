//! The tables on one sheet: plans are proposed, interpreted and checked, and the best of each part is kept.

use std::collections::VecDeque;
use std::sync::Arc;

use super::account::Ledger;
use super::check::{Afterwards, Grade, Verdict, check};
use super::interpret::harvest::Harvest;
use super::interpret::interpret;
use super::propose::cuts::Cut;
use super::propose::{Proposal, Setting, Survey};
use super::sheet::{Area, Sheet};
use super::thresholds::{MOST_PIECES, MOST_TRIED_CELLS, MOST_TRIED_CHOICES};
use super::{Fate, Hints};

/// A part of a sheet, with the best reading of it.
pub struct Piece {
    /// The sheet's position in its file.
    pub sheet: usize,
    pub area: Area,
    /// None where no figures were found.
    pub reading: Option<Attempt>,
}

pub struct Attempt {
    pub proposal: Proposal,
    pub verdict: Verdict,
    /// Kept where other sheets are likely to be compared with them.
    pub figures: Option<Harvest>,
}

/// A sheet, and all that its readings depend on.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub position: usize,
    pub sheet_names: &'a Arc<[String]>,
    pub file: &'a str,
    pub hints: &'a Hints,
    /// Whether other sheets are read too.
    pub has_company: bool,
}

impl Source<'_> {
    pub fn harvest(self, sheet: &Sheet, proposal: &Proposal) -> Harvest {
        let mut harvest = Harvest::new(self.sheet_names.clone());
        interpret(sheet, self.position, &proposal.plan, &mut harvest);
        proposal.annotate(&mut harvest);
        harvest
    }

    fn attempt(self, sheet: &Sheet, proposal: Proposal) -> Attempt {
        let mut harvest = self.harvest(sheet, &proposal);
        let afterwards = if self.has_company { Afterwards::Kept } else { Afterwards::Dropped };
        Attempt {
            verdict: check(&mut harvest, self.hints.kind, afterwards),
            figures: self.has_company.then_some(harvest),
            proposal,
        }
    }

    /// The first proposer's plan that does not fail; else the most particular one's, whose error is the clearest.
    fn read(self, sheet: &Sheet, survey: &Survey) -> Option<Attempt> {
        let mut best: Option<Attempt> = None;
        for proposal in survey.proposers().into_iter().filter_map(|proposer| survey.propose(proposer)) {
            let attempt = self.with_signs_tried(sheet, self.attempt(sheet, proposal));
            if attempt.verdict.grade() >= Grade::Asks {
                return Some(attempt);
            }
            best = best.or(Some(attempt));
        }
        best
    }

    /// A table made to draw a pyramid has all its men below zero.
    fn with_signs_tried(self, sheet: &Sheet, attempt: Attempt) -> Attempt {
        if !attempt.verdict.harvest.has_negative_men {
            return attempt;
        }
        let mut proposal = attempt.proposal.clone();
        proposal.plan.men_are_negative = true;
        let mut mirrored = self.attempt(sheet, proposal);
        mirrored.verdict.harvest.notes.remark(notice!("read-men-negative"));
        if mirrored.verdict.harvest.has_negative_men { attempt } else { mirrored }
    }

    /// Tries each answer to a choice, so that only those that work are offered, and none if only one does.
    fn with_choices_tried(self, sheet: &Sheet, setting: Setting, mut attempt: Attempt) -> Attempt {
        let is_small = sheet.slots().len() <= MOST_TRIED_CELLS;
        let fault = attempt.verdict.outcome.as_mut().err();
        let Some(fault) = fault.filter(|fault| is_small && (1..=MOST_TRIED_CHOICES).contains(&fault.choices.len()))
        else {
            return attempt;
        };
        let mut working = Vec::new();
        let mut failed = None;
        for choice in &fault.choices {
            let hints =
                Hints { keep: [&self.hints.keep[..], std::slice::from_ref(&choice.0)].concat(), ..self.hints.clone() };
            let answered =
                Source { hints: &hints, ..self }.read(sheet, &Survey::new(sheet, Setting { hints: &hints, ..setting }));
            match answered {
                Some(answered) if answered.verdict.grade() >= Grade::Asks => working.push((choice.clone(), answered)),
                other => failed = failed.or(other),
            }
        }
        // That the columns can be added up, or be places, never shows that they should.
        if working.len() > 1 || working.iter().any(|((_, words), _)| !words.is(msg!("read-choice"))) {
            fault.choices = working.into_iter().map(|(choice, _)| choice).collect();
            return attempt;
        }
        let Some(((_, words), mut only)) = working.pop() else { return failed.unwrap_or(attempt) };
        only.verdict.harvest.notes.remark(notice!("read-only-choice").term("choice", words));
        only
    }

    /// Reads the first part of `cut`, less any working, which joins the rest.
    fn read_first(self, sheet: &mut Sheet, cut: &mut Cut, setting: Setting) -> (Option<Attempt>, Vec<Cut>) {
        sheet.look_at(&cut.first);
        let survey = Survey::new(sheet, setting);
        if let Some(Cut { first, rest }) = survey.working().filter(|_| cut.rest.len() < MOST_PIECES) {
            cut.first = first;
            cut.rest.extend(rest);
            return self.read_first(sheet, cut, setting);
        }
        let attempt = self.read(sheet, &survey).map(|attempt| self.with_choices_tried(sheet, setting, attempt));
        (attempt, survey.cuts())
    }

    /// How a reading of `area` ranks: it must get far, raise no suspicion, and account for much.
    fn rank(self, sheet: &Sheet, area: &Area, attempt: Option<&Attempt>) -> impl Ord + use<> {
        attempt.map(|Attempt { verdict, .. }| {
            let mut ledger = Ledger::new(sheet);
            verdict.mark(self.position, &mut ledger);
            let count = |fate| ledger.count(area, fate) as i64;
            let is_sound = verdict.outcome.as_ref().is_ok_and(|finished| !finished.is_suspect);
            let explained = if verdict.outcome.is_ok() {
                count(Fate::Used) + count(Fate::Checked) - count(Fate::Unexplained)
            } else {
                0
            };
            (verdict.grade(), is_sound, explained)
        })
    }

    pub fn pieces(self, sheet: &mut Sheet) -> Vec<Piece> {
        let mut pieces: Vec<Piece> = Vec::new();
        let mut shared_titles = Vec::new();
        let mut areas = VecDeque::from([self.hints.range.map_or(Area::WHOLE, Area::from)]);
        while let Some(area) = areas.pop_front() {
            let setting = Setting {
                file: self.file,
                sheet_names: self.sheet_names,
                hints: self.hints,
                shared_titles: &shared_titles,
            };
            let mut whole = Cut { first: area, rest: Vec::new() };
            let (mut best, cuts) = self.read_first(sheet, &mut whole, setting);
            let (mut area, mut rest) = (whole.first, Vec::new());
            for mut cut in cuts.into_iter().filter(|_| pieces.len() + areas.len() < MOST_PIECES) {
                let (attempt, _) = self.read_first(sheet, &mut cut, setting);
                let gets_far = attempt.as_ref().is_some_and(|own| own.verdict.grade() > Grade::Fails);
                if gets_far && self.rank(sheet, &cut.first, attempt.as_ref()) > self.rank(sheet, &area, best.as_ref()) {
                    (best, area, rest) = (attempt, cut.first, cut.rest);
                }
            }
            areas.extend(rest.into_iter().chain(whole.rest));
            if let Some(first) = best.as_ref().filter(|_| pieces.is_empty()) {
                shared_titles.clone_from(&first.proposal.titles);
            }
            pieces.push(Piece { sheet: self.position, area, reading: best });
        }
        sheet.look_at(&Area::WHOLE);
        pieces
    }
}
