//! Which lines name places.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{LEAD_LINES, Lines, Step, is_youngest};
use crate::import::label::tokens::{mentions, spell};
use crate::import::label::words::KINDS_OF_PEOPLE;
use crate::import::label::{Age, Heading, Label, SexWord};
use crate::import::plan::Name;
use crate::import::propose::Drafter;
use crate::import::propose::captions::{Scope, Share};
use crate::import::thresholds::{MOST_PERCENT, WORKING_FRACTIONS};
use crate::import::{Fate, Part, Question, habits};
use crate::model::Sex;

/// What the figures under a line look like.
#[derive(Default)]
struct Figures {
    count: usize,
    fractions: usize,
    largest: f64,
}

impl Figures {
    fn fraction_share(&self) -> f64 {
        self.fractions as f64 / self.count.max(1) as f64
    }
}

impl Lines<'_> {
    /// Those of a stub's own row, or of the rows from a caption to the next.
    fn figures(&self, at: usize) -> Figures {
        let Step { band, row, is_stub, .. } = self.steps[at];
        let sketch = &self.sketches[band];
        let lines = &sketch.band.lines[sketch.band.lines.partition_point(|line| line.row() < row)..];
        let rows = lines.iter().skip_while(|line| line.is_caption).take_while(|line| !line.is_caption);
        let mut figures = Figures::default();
        for line in rows.take(if is_stub { 1 } else { 200 }) {
            for slot in sketch.heads.iter().map(|head| self.sheet.get(line.row(), head.column)) {
                figures.count += usize::from(slot.is_number());
                figures.fractions += usize::from(self.sheet.is_fraction(slot));
                figures.largest = figures.largest.max(self.sheet.magnitude(slot).unwrap_or(0.0));
            }
        }
        figures
    }

    /// Decides, by its figures and its neighbours, whether a line of the dictionary's words names a place.
    pub fn weigh_words(&mut self) {
        let is_named = |step: &Step| step.saying.scope.place.is_some();
        let is_doubtful = |step: &Step| step.saying.as_place.is_some();
        let has_later_places = self.steps.iter().any(|step| is_named(step) && !step.is_lead);
        let first_place =
            self.steps.iter().position(|step| is_named(step) && step.is_lead && self.is_last_caption(step));
        let model = self.steps.iter().position(|step| step.saying.scope.share.is_none() && !step.is_lead);
        let usual_fractions = model.map_or(0.0, |at| self.figures(at).fraction_share());
        let mut uses: FxHashMap<Name, usize> = FxHashMap::default();
        let mut parts = FxHashSet::default();
        for step in self.steps.iter().filter(|step| is_doubtful(step)) {
            let name = step.saying.as_place.clone().unwrap_or_default();
            if step.saying.scope.share == Some(Share::Part) {
                parts.insert(name.clone());
            }
            *uses.entry(name).or_default() += 1;
        }
        let has_sexes = self.steps.iter().any(|step| step.saying.scope.sex.is_some());
        let mut turns: FxHashMap<&Name, usize> = FxHashMap::default();
        for name in self.steps.iter().filter_map(|step| step.saying.scope.place.as_ref()) {
            *turns.entry(name).or_default() += 1;
        }
        let usual_uses = turns.into_values().max().unwrap_or(1);
        for at in 0..self.steps.len() {
            let step = &self.steps[at];
            if !step.is_stub && has_sexes && step.saying.scope.age == Some(Age::Unknown) {
                self.steps[at].saying.scope = Scope::of_share(Share::Aside(Fate::Incomplete));
                continue;
            }
            let is_derived = step.saying.scope.share == Some(Share::Aside(Fate::Derived));
            if !is_derived && !is_doubtful(step) {
                continue;
            }
            let figures = self.figures(at);
            let looks_derived = figures.fraction_share() > usual_fractions + WORKING_FRACTIONS
                || (figures.largest < MOST_PERCENT && step.saying.as_place.is_none());
            let is_part = step.saying.scope.share == Some(Share::Part) && parts.len() > 1;
            let own_uses = step.saying.as_place.as_ref().map_or(0, |name| uses[name]);
            let repeats = own_uses > usual_uses && 3 * own_uses > self.places();
            let has_places =
                has_later_places || first_place.is_some_and(|first| !self.are_adjacent(&self.steps[first], step));
            let is_place = has_places && !looks_derived && !is_part && !repeats && self.stands_as_place(at, &figures);
            let step = &mut self.steps[at];
            match step.saying.as_place.take().filter(|_| is_place) {
                Some(name) => step.saying.scope = Scope::of_place(name),
                None if is_derived && step.is_stub && !Label::new(&self.sheet.line(step.row)).is_percent => {
                    (step.saying.scope, step.dropped) = (Scope::default(), Some(Fate::Derived));
                }
                None if is_derived && !looks_derived && !step.is_stub => {
                    step.saying.scope.share = Some(Share::Aside(Fate::Unexplained));
                }
                None => {}
            }
        }
    }

    /// A caption is the only name among those next to it, and a stub is no smaller than the row under it.
    fn stands_as_place(&self, at: usize, figures: &Figures) -> bool {
        let step = &self.steps[at];
        if step.is_stub {
            let next = self.steps.get(at + 1).filter(|next| next.is_stub && next.saying.scope.place.is_none());
            let has_ages =
                self.mixed[step.band].is_some_and(|column| self.sketches[step.band].parts[column] == Part::Age);
            let ends_list =
                !has_ages && at > 0 && self.steps[at - 1].is_stub && self.steps[at - 1].saying.scope.place.is_some();
            return next.map_or(!has_ages, |_| ends_list || self.figures(at + 1).largest <= figures.largest);
        }
        let neighbours =
            self.steps[..at].iter().rev().take(LEAD_LINES).chain(self.steps[at + 1..].iter().take(LEAD_LINES));
        let mut near = neighbours.filter(|other| !other.is_stub && self.are_adjacent(step, other));
        let is_last = !step.is_lead || self.is_last_caption(step);
        figures.count > 0 && is_last && !near.any(|other| other.saying.scope.place.is_some() && !other.is_lead)
    }

    /// Among ages, unknown words are a place only if the ages begin again after them.
    pub fn check_places(&mut self, drafter: &mut Drafter) {
        let mut ages_restart = false;
        let mut stray = None;
        for step in self.steps.iter_mut().rev().filter(|step| step.dropped.is_none()) {
            let Some(column) =
                self.mixed[step.band].filter(|column| self.sketches[step.band].parts[*column] == Part::Age)
            else {
                ages_restart = true;
                continue;
            };
            if let Some(age) = step.saying.scope.age.filter(|age| *age != Age::All) {
                ages_restart = is_youngest(age);
            } else if let Some(Name { name, .. }) = step.saying.scope.place.take_if(|_| !ages_restart && step.is_stub) {
                let (label, place) =
                    (self.sheet.label(self.sheet.get(step.row, column)), self.sheet.place(step.row, column));
                step.dropped = Some(if label.age.is_some() && label.measure.is_some() {
                    Fate::Overlap
                } else {
                    Fate::Unexplained
                });
                if step.dropped == Some(Fate::Unexplained) {
                    stray = Some((
                        label.age.is_none() && name.starts_with(|first: char| first.is_ascii_digit()),
                        name,
                        place,
                    ));
                }
            }
        }
        match stray {
            Some((true, name, place)) => {
                drafter.doubts.ask(Question::Cell, notice!("read-bad-age").text("text", name).at(place))
            }
            Some((false, name, place)) => {
                drafter.doubts.notes.warn(notice!("read-row-left-out").text("text", name).at(place))
            }
            None => {}
        }
    }

    /// Under a title such as "by ethnic group" that speaks of no places, unknown names are parts of one population.
    pub fn read_kinds_of_people(&mut self) {
        let (sheet, band) = (self.sheet, self.sketches[0].band);
        let titles =
            || band.above.iter().chain(&band.header).flat_map(|row| sheet.cells(*row)).map(|cell| sheet.label(cell.1));
        let names =
            || self.steps.iter().filter(|step| !step.is_lead).filter_map(|step| step.saying.scope.place.as_ref());
        if !titles().any(|title| mentions(&title.spelled, KINDS_OF_PEOPLE))
            || titles().any(|title| title.mentions(Heading::Region) && !title.is_source())
            || names().any(|place| place.code.is_some() || habits::is_place(&spell(&place.name)))
        {
            return;
        }
        for at in 0..self.steps.len() {
            let (label, step) = (sheet.label(self.words(&self.steps[at])), &self.steps[at]);
            let is_named = step.saying.scope.place.is_some() || step.saying.scope.age == Some(Age::All);
            if is_named
                && !label.residue.is_empty()
                && label.measure.is_none()
                && (!step.is_lead || self.is_last_caption(step))
            {
                let sex = label.sex.or(label.is_total.then_some(SexWord::Known(Sex::Both)));
                self.steps[at].saying.scope = Scope { sex, ..Scope::of_share(Share::Part) };
            }
        }
    }
}
