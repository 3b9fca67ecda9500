//! What a line that says "Total" is the total of.

use rustc_hash::FxHashMap;

use super::{Lines, is_youngest};
use crate::import::Part;
use crate::import::label::{Age, SexWord};
use crate::import::plan::Name;
use crate::import::propose::captions::{PLACE, SEX, Scope, Share};
use crate::import::propose::places::name_in;
use crate::import::sheet::Slot;
use crate::model::Sex;

impl Lines<'_> {
    /// A "Total" that is followed by the same label as the sexes are, or the places, is one of them.
    pub fn liken_totals(&mut self) {
        let words: Vec<Slot> = self.steps.iter().map(|step| self.words(step)).collect();
        let mut before: FxHashMap<(Slot, bool), Scope> = FxHashMap::default();
        let is_total =
            |at: usize| self.sheet.label(words[at]).names_total() && self.steps[at].saying.scope.sex.is_none();
        let is_followed = |at: &usize| {
            self.steps.get(at + 1).is_some_and(|next| next.saying.scope.age.is_none_or(|age| age == Age::All))
        };
        let (totals, others): (Vec<usize>, Vec<usize>) =
            (0..words.len()).filter(is_followed).partition(|at| is_total(*at));
        for at in others {
            before.insert((words[at + 1], self.steps[at + 1].is_stub), self.steps[at].saying.scope.clone());
        }
        for at in totals {
            let Some(peer) = before.get(&(words[at + 1], self.steps[at + 1].is_stub)).filter(|peer| peer.age.is_none())
            else {
                continue;
            };
            let step = &self.steps[at];
            let has_other_labels =
                [Part::Sex, Part::Year].iter().any(|part| self.sketches[step.band].column(*part).is_some());
            if step.is_stub && has_other_labels && words[at] == words[at + 1] {
                continue;
            }
            let name = name_in(&self.sheet.text(words[at]));
            let precedes_sex = self.steps[at + 1].saying.scope.sex.is_some();
            let precedes_place = self.steps[at + 1].saying.scope.place.is_some();
            self.steps[at].saying.scope = match (peer.sex, &peer.place) {
                (Some(_), None) if !precedes_sex => Scope { sex: Some(SexWord::Known(Sex::Both)), ..Scope::default() },
                (None, Some(_)) if !precedes_place => Scope::of_place(name),
                _ => continue,
            };
        }
    }

    /// "Total" is the sum of the ages, unless it opens a run of its own: then it is both sexes, or all places.
    pub fn read_totals(&mut self) {
        let any =
            |is_it: &dyn Fn(&Scope) -> bool| self.steps.iter().any(|step| !step.is_lead && is_it(&step.saying.scope));
        let has_sexes = any(&|scope| scope.sex.is_some());
        let has_shares = any(&|scope| scope.share.is_some_and(|share| share != Share::Whole));
        let has_places = self.places() > 0;
        let stubs = self.frequency(|step| step.is_stub);
        let names_place = |at: usize| self.steps.get(at).is_some_and(|step| step.saying.scope.place.is_some());
        let mut sexes =
            (0..self.steps.len()).filter(|at| !self.steps[*at].is_lead && self.steps[*at].saying.scope.sex.is_some());
        let sexes_hold_places = sexes.all(|at| names_place(at + 1));
        let mut follows_ages = false;
        for at in 0..self.steps.len() {
            let next = self.steps.get(at + 1).and_then(|step| step.saying.scope.age);
            let step = &mut self.steps[at];
            let scope = &mut step.saying.scope;
            // Where another column labels the rows, that one says what a new run is.
            let is_alone =
                || [Part::Sex, Part::Year].iter().all(|part| self.sketches[step.band].column(*part).is_none());
            let opens_run = !step.is_stub || (follows_ages && next.is_some_and(is_youngest) && is_alone());
            follows_ages = scope.age.is_some_and(|age| age != Age::All);
            if scope.age != Some(Age::All) || !opens_run || !(has_sexes || has_shares || has_places) {
                continue;
            }
            scope.age = None;
            let is_summary = self.sheet.cells(step.row).any(|(_, slot)| self.sheet.label(slot).spelled == "resumen");
            let stands_among_places = (step.is_stub && stubs[PLACE] > 0 && stubs[SEX] == 0)
                || (sexes_hold_places && next.is_some_and(is_youngest));
            if has_sexes && !is_summary && !stands_among_places {
                scope.sex = Some(SexWord::Known(Sex::Both));
            } else if has_shares && !is_summary {
                scope.share = Some(Share::Whole);
            } else {
                scope.place = Some(Name { code: None, name: "Total".to_owned() });
            }
        }
    }
}
