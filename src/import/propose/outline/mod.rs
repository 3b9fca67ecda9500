//! Labels that govern the rows under them: captions, and a first column that mixes places, sexes and ages.
//!
//! A word is only evidence. A block that is shaped like its neighbours is data, whatever its place is called.

mod names;
mod steps;
mod totals;

use rustc_hash::FxHashSet;

use super::Drafter;
use super::captions::{FACETS, PLACE, Saying, Scope, Share};
use super::sketch::{Sketch, is_subdivision};
use crate::import::label::{Age, Label};
use crate::import::plan::{Labels, Run};
use crate::import::sheet::{Sheet, Slot};
use crate::import::{Fate, Part};
use steps::{mixed_column, steps};

/// The lines above the first header that may be a caption like the later ones.
const LEAD_LINES: usize = 3;

/// The rows of one band, with the labels in force at each.
pub struct Outline {
    pub runs: Vec<Run>,
    /// The column of mixed labels.
    pub mixed: Option<usize>,
    pub stubs_name_places: bool,
}

/// A line that says something of the rows from it on.
struct Step {
    band: usize,
    row: usize,
    /// A row of figures, whose label is in the mixed column.
    is_stub: bool,
    /// Above the first header, where titles stand too.
    is_lead: bool,
    saying: Saying,
    /// For a row of figures that is no part of the table.
    dropped: Option<Fate>,
}

pub fn outlines(drafter: &mut Drafter, sketches: &[Sketch]) -> Vec<Outline> {
    let (sheet, is_tidy) = (drafter.sheet, drafter.given.is_tidy);
    let mixed: Vec<Option<usize>> =
        sketches.iter().map(|sketch| if is_tidy { None } else { mixed_column(sheet, sketch) }).collect();
    let steps = if is_tidy { Vec::new() } else { steps(sheet, sketches, &mixed) };
    let mut lines = Lines { sheet, sketches, mixed: &mixed, steps };
    lines.weigh_words();
    lines.check_places(drafter);
    lines.read_kinds_of_people();
    lines.liken_totals();
    lines.read_totals();
    lines.join_captions();
    let mut outlines = lines.outlines(drafter);
    settle_parts(sketches, &mut outlines, drafter);
    outlines
}

struct Lines<'a> {
    sheet: &'a Sheet,
    sketches: &'a [Sketch<'a>],
    mixed: &'a [Option<usize>],
    steps: Vec<Step>,
}

impl Lines<'_> {
    fn places(&self) -> usize {
        self.steps.iter().filter(|step| step.saying.scope.place.is_some()).count()
    }

    /// Whether nothing but a sex or a total stands between a line and the header under it.
    fn is_last_caption(&self, step: &Step) -> bool {
        let is_label = |row: &usize| {
            let label = Label::new(&self.sheet.line(*row));
            label.clean_sex().is_some() || label.means_total()
        };
        let above = &self.sketches[step.band].band.above;
        above.iter().rev().find(|row| **row == step.row || !is_label(row)) == Some(&step.row)
    }

    /// Whether no row of figures stands between two lines.
    fn are_adjacent(&self, one: &Step, other: &Step) -> bool {
        let lines = &self.sketches[one.band].band.lines;
        let position = |row: usize| lines.partition_point(|line| line.row() < row);
        let between = position(one.row.min(other.row))..position(one.row.max(other.row));
        one.band == other.band && lines[between].iter().all(|line| line.is_caption)
    }

    /// The cell that has a line's words.
    fn words(&self, step: &Step) -> Slot {
        match self.mixed[step.band].filter(|_| step.is_stub) {
            Some(column) => self.sheet.get(step.row, column),
            None => self.sheet.cells(step.row).next().unwrap_or_default().1,
        }
    }

    /// Captions that follow each other speak together, so none ends another. The first say only what later ones do.
    fn join_captions(&mut self) {
        let later = self.frequency(|step| !step.is_lead && !step.is_stub);
        let has_own_places =
            self.sketches.len() == 1 && self.sketches[0].column(Part::Region).is_some() && later[PLACE] == 0;
        for step in self.steps.iter_mut().filter(|step| step.is_lead) {
            let scope = std::mem::take(&mut step.saying.scope);
            step.saying.scope = scope.filter(|facet| later[facet] > 0 && !(facet == PLACE && has_own_places));
        }
        for at in 1..self.steps.len() {
            let (earlier, own) = (&self.steps[at - 1], &self.steps[at]);
            if !earlier.is_stub && !own.is_stub && self.are_adjacent(earlier, own) {
                let is_lead = earlier.is_lead;
                let earlier = std::mem::take(&mut self.steps[at - 1].saying.scope);
                let own = &mut self.steps[at].saying.scope;
                // Among titles, a name with a code is surer than stray words under it.
                let is_coded = |scope: &Scope| scope.place.as_ref().is_some_and(|place| place.code.is_some());
                if is_lead && is_coded(&earlier) && !is_coded(own) {
                    own.place = None;
                }
                *own = std::mem::take(own).over(earlier);
            }
        }
    }

    fn frequency(&self, counts: impl Fn(&Step) -> bool) -> [usize; FACETS] {
        let mut frequency = [0; FACETS];
        for step in self.steps.iter().filter(|step| counts(step)) {
            for (count, is_stated) in frequency.iter_mut().zip(step.saying.scope.stated()) {
                *count += usize::from(is_stated);
            }
        }
        frequency
    }

    fn outlines(&self, drafter: &mut Drafter) -> Vec<Outline> {
        let frequency = self.frequency(|_| true);
        let mut steps = self.steps.iter().peekable();
        let (mut scope, mut outlines) = (Scope::default(), Vec::new());
        for (at, sketch) in self.sketches.iter().enumerate() {
            (scope.age, scope.share) = (None, None);
            let mut outline = Outline { runs: Vec::new(), mixed: self.mixed[at], stubs_name_places: false };
            let (mut labels, mut dropped_above) = (None, None);
            for row in sketch.band.figure_rows() {
                let mut dropped = None;
                while let Some(step) = steps.next_if(|step| step.band == at && step.row <= row) {
                    scope.enter(&step.saying.scope, &frequency);
                    outline.stubs_name_places |= step.is_stub && step.saying.scope.place.is_some();
                    // A row without a label, under rows of ages, is not of the last age again.
                    let is_bare = step.is_stub
                        && step.saying.scope.is_empty()
                        && sketch.parts.iter().filter(|part| part.is_label()).count() == 1;
                    scope.age = scope.age.filter(|_| !is_bare);
                    (dropped, labels) = (step.dropped, None);
                }
                if !sketch.habit.zero.is_empty()
                    && is_subdivision(self.sheet, sketch.band, sketch.habit, drafter.setting.hints, row)
                {
                    dropped = Some(Fate::Breakdown);
                }
                let is_as_above = std::mem::replace(&mut dropped_above, dropped) == dropped && labels.is_some();
                let of_scope = labels.get_or_insert_with(|| self.labels(&scope, row, drafter));
                let own = || Labels { aside: dropped.or(of_scope.aside), ..*of_scope };
                match outline.runs.last_mut().filter(|run| run.rows.end == row && (is_as_above || run.labels == own()))
                {
                    Some(run) => run.rows.end += 1,
                    None => outline.runs.push(Run { rows: row..row + 1, labels: own() }),
                }
            }
            while steps.next_if(|step| step.band == at).is_some() {}
            outlines.push(outline);
        }
        outlines
    }

    fn labels(&self, scope: &Scope, row: usize, drafter: &mut Drafter) -> Labels {
        if scope.share == Some(Share::Aside(Fate::Incomplete)) {
            drafter.doubts.notes.warn(notice!("read-sex-unknown").at(self.sheet.place(row, 0)));
        }
        Labels {
            age: scope.age,
            sex: scope.sex.map(|word| drafter.sexes.sex(word, self.sheet.place(row, 0), &mut drafter.doubts)),
            when: scope.when,
            measure: scope.measure,
            place: scope.place.clone().map(|name| drafter.names.add(name)),
            is_part: scope.share == Some(Share::Part),
            aside: if let Some(Share::Aside(fate)) = scope.share { Some(fate) } else { None },
        }
    }
}

/// Parts such as urban and rural are added up, unless their place's whole is given too.
fn settle_parts(sketches: &[Sketch], outlines: &mut [Outline], drafter: &mut Drafter) {
    let mut wholes = FxHashSet::default();
    for (sketch, outline) in sketches.iter().zip(&*outlines) {
        let ages_are_stubs = outline.mixed.is_some_and(|column| sketch.parts[column] == Part::Age);
        let has_ages = |labels: &Labels| !ages_are_stubs || labels.age.is_some_and(|age| age.start().is_some());
        let whole = outline
            .runs
            .iter()
            .map(|run| &run.labels)
            .filter(|own| !own.is_part && own.aside.is_none() && has_ages(own));
        wholes.extend(whole.map(|labels| (labels.place, labels.when)));
    }
    for labels in outlines.iter_mut().flat_map(|outline| &mut outline.runs).map(|run| &mut run.labels) {
        if labels.is_part && wholes.contains(&(labels.place, labels.when)) {
            *labels = Labels::aside(Fate::Breakdown);
        } else if labels.is_part {
            drafter.doubts.notes.remark(notice!("read-parts-added"));
        }
    }
}

fn is_youngest(age: Age) -> bool {
    match age {
        Age::Years(group) => group.start() < 5 && group.width().is_some_and(|width| width <= 15),
        other => matches!(other, Age::Days(_)),
    }
}
