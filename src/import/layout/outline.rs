//! Labels that govern the rows under them: captions, and a first column that mixes regions, sexes and ages.

use super::blocks::Line;
use super::context;
use crate::import::label::{Age, Heading, Label, SexWord, without_footnote};
use crate::import::sheet::{Sheet, Slot};
use crate::model::{Measure, Notice, Sex, When};

/// What one line says, or all that is in force at a line.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub age: Option<Age>,
    pub sex: Option<SexWord>,
    pub when: Option<When>,
    pub measure: Option<Measure>,
    /// A code and a name, and the row that gave them.
    pub region: Option<(Option<String>, String, usize)>,
    /// Whether the figures are percentages, or only the urban or rural part.
    pub is_aside: Option<bool>,
}

const FACETS: usize = 6;

impl Scope {
    fn stated(&self) -> [bool; FACETS] {
        let Self { age, sex, when, measure, region, is_aside } = self;
        [age.is_some(), sex.is_some(), when.is_some(), measure.is_some(), region.is_some(), is_aside.is_some()]
    }

    /// What it says, and for the rest what `earlier` says.
    pub fn over(self, earlier: Self) -> Self {
        Self {
            age: self.age.or(earlier.age),
            sex: self.sex.or(earlier.sex),
            when: self.when.or(earlier.when),
            measure: self.measure.or(earlier.measure),
            region: self.region.or(earlier.region),
            is_aside: self.is_aside.or(earlier.is_aside),
        }
    }

    /// Takes in a line. It ends whatever is nested deeper, and the deeper label is the one that changes more often.
    pub fn enter(&mut self, line: &Self, frequency: &[usize; FACETS]) {
        let stated = line.stated();
        let Some(level) = (0..FACETS).filter(|facet| stated[*facet]).map(|facet| frequency[facet]).min() else {
            return;
        };
        let stays = |facet: usize| frequency[facet] < level || (frequency[facet] == level && (1..5).contains(&facet));
        let Self { age, sex, when, measure, region, is_aside } = std::mem::take(self);
        let outer = Self {
            age: age.filter(|_| stays(0)),
            sex: sex.filter(|_| stays(1)),
            when: when.filter(|_| stays(2)),
            measure: measure.filter(|_| stays(3)),
            region: region.filter(|_| stays(4)),
            is_aside: is_aside.filter(|_| stays(5)),
        };
        *self = line.clone().over(outer);
    }
}

/// What the lines of a block say.
#[derive(Debug, Default)]
pub struct Outline {
    /// By position among the block's lines; none for a row that is left out.
    pub steps: Vec<(usize, Option<Scope>)>,
    pub frequency: [usize; FACETS],
    /// The first row that was left out for words that meant nothing.
    pub stray: Option<Notice>,
}

impl Outline {
    /// `mixed` is the column of mixed labels, if there is one; `has_ages` says whether ages are among them.
    pub fn new(sheet: &Sheet, lines: &[Line], mixed: Option<usize>, has_ages: bool) -> Result<Self, Notice> {
        let mut outline = Self::default();
        for (at, line) in lines.iter().enumerate() {
            let step = match mixed {
                _ if line.is_caption => caption(sheet, line.row()),
                Some(column) => stub(sheet, line.row(), sheet.get(line.row(), column), has_ages),
                None => continue,
            };
            outline.steps.push((at, step));
        }
        if let Some(column) = mixed.filter(|_| has_ages) {
            outline.check_regions(sheet, lines, column)?;
        }
        outline.read_totals(sheet, lines);
        outline.join_captions(lines);
        for stated in outline.steps.iter().filter_map(|(_, step)| step.as_ref()).map(Scope::stated) {
            (0..FACETS).for_each(|facet| outline.frequency[facet] += usize::from(stated[facet]));
        }
        Ok(outline)
    }

    pub fn names_regions(&self) -> bool {
        self.frequency[4] > 0
    }

    /// Captions that follow each other speak together, so none ends another.
    fn join_captions(&mut self, lines: &[Line]) {
        let mut earlier: Option<(usize, Scope)> = None;
        for (at, step) in self.steps.iter_mut().filter(|(at, _)| lines[*at].is_caption) {
            let mut joined =
                earlier.take().filter(|(before, _)| before + 1 == *at).map(|(_, scope)| scope).unwrap_or_default();
            if let Some(own) = step.take() {
                joined = own.over(joined);
            }
            if lines.get(*at + 1).is_some_and(|next| next.is_caption) {
                earlier = Some((*at, joined));
            } else {
                *step = Some(joined);
            }
        }
    }

    /// Among ages, unknown words are a region only if the ages begin again after them.
    fn check_regions(&mut self, sheet: &Sheet, lines: &[Line], column: usize) -> Result<(), Notice> {
        let mut ages_restart = false;
        for (at, step) in self.steps.iter_mut().rev() {
            let Some(scope) = step else { continue };
            let line = lines[*at];
            if let Some(age) = scope.age.filter(|age| *age != Age::All) {
                ages_restart = is_youngest(age);
            } else if let Some((_, name, row)) = scope.region.take_if(|_| !ages_restart) {
                if !line.is_caption {
                    let place = sheet.place(row, column);
                    if name.contains(|letter: char| letter.is_ascii_digit()) {
                        return Err(Notice::new("read-bad-age").text("text", name).at(place));
                    }
                    self.stray = Some(Notice::new("read-row-left-out").text("text", name).at(place));
                }
                *step = None;
            }
        }
        Ok(())
    }

    /// "Total" is the sum of the ages, unless it opens a run of its own: then it is both sexes, or all regions.
    fn read_totals(&mut self, sheet: &Sheet, lines: &[Line]) {
        let scopes = || self.steps.iter().filter_map(|(_, step)| step.as_ref());
        let (has_sexes, has_asides) =
            (scopes().any(|scope| scope.sex.is_some()), scopes().any(|scope| scope.is_aside == Some(true)));
        let has_regions = scopes().any(|scope| scope.region.is_some());
        let mut follows_ages = false;
        for position in 0..self.steps.len() {
            let next = self.steps.get(position + 1).and_then(|(_, step)| step.as_ref()?.age);
            let (at, Some(scope)) = &mut self.steps[position] else { continue };
            let opens_run = lines[*at].is_caption || (follows_ages && next.is_some_and(is_youngest));
            follows_ages = scope.age.is_some_and(|age| age != Age::All);
            if scope.age != Some(Age::All) || !opens_run || !(has_sexes || has_asides || has_regions) {
                continue;
            }
            scope.age = None;
            let row = lines[*at].row();
            let is_summary = sheet.cells(row).any(|(_, slot)| sheet.label(slot).spelled == "resumen");
            if has_sexes && !is_summary {
                scope.sex = Some(SexWord::Known(Sex::Both));
            } else if has_asides && !is_summary {
                scope.is_aside = Some(false);
            } else {
                scope.region = Some((None, "Total".to_owned(), row));
            }
        }
    }
}

fn is_youngest(age: Age) -> bool {
    match age {
        Age::Years(group) => group.start() < 5 && group.width().is_some_and(|width| width <= 15),
        other => matches!(other, Age::Days(_)),
    }
}

fn known(label: &Label) -> Scope {
    let is_aside = if label.is_part || label.is_percent { Some(true) } else { label.is_count.then_some(false) };
    let measure = label.measure.filter(|measure| *measure != Measure::Population);
    Scope { age: label.as_age(), sex: label.sex, when: label.when, measure, region: None, is_aside }
}

/// The label that begins a row of figures.
fn stub(sheet: &Sheet, row: usize, slot: Slot, has_ages: bool) -> Option<Scope> {
    let label = sheet.label(slot);
    let region =
        || Scope { region: Some((None, without_footnote(&sheet.text(slot)).to_owned(), row)), ..Scope::default() };
    if slot.is_empty() {
        Some(Scope::default())
    } else if slot.is_number() {
        Some(match (sheet.age(slot), sheet.when(slot)) {
            (Some(age), _) if has_ages => Scope { age: Some(age), ..Scope::default() },
            (_, Some(year @ When::Year(_))) => Scope { when: Some(year), ..Scope::default() },
            _ => region(),
        })
    } else if label.is_derived && !label.is_percent {
        None
    } else if label.is_percent || (label.is_part && label.residue.is_empty()) {
        Some(Scope { is_aside: Some(true), ..Scope::default() })
    } else if label.means_total() && !has_ages && label.sex.is_none() {
        Some(region())
    } else if label.is_clean() && (label.is_known() || label.is_unknown) {
        let mut scope = known(label);
        scope.when = scope.when.filter(|_| scope.age.is_none() || label.age.is_some() || label.is_total);
        scope.age = scope.age.filter(|age| *age != Age::All || (scope.sex.is_none() && scope.when.is_none()));
        if !scope.stated().contains(&true) {
            scope.age = Some(Age::All);
        }
        Some(scope)
    } else {
        Some(region())
    }
}

/// A line of words between rows of figures.
pub fn caption(sheet: &Sheet, row: usize) -> Option<Scope> {
    let line = sheet.line(row);
    let label = Label::new(&line);
    let first = sheet.cells(row).next().map(|(_, slot)| sheet.label(slot))?;
    let is_title = label.measure.is_some() || matches!(label.heading, Some(Heading::Age | Heading::Sex));
    if (first.is_note && !is_title) || line.len() > 400 || !line.contains(char::is_alphanumeric) && !label.is_percent {
        return None;
    }
    if label.is_derived && !is_title {
        return Some(Scope { is_aside: Some(true), ..Scope::default() });
    }
    let mut scope = known(&label);
    scope.sex = scope.sex.filter(|sex| label.is_clean() || matches!(sex, SexWord::Known(_)));
    scope.age =
        scope.age.filter(|age| label.is_clean() && (*age != Age::All || (scope.sex.is_none() && scope.when.is_none())));
    let name = if is_title || label.when.is_some() {
        context::region_in(&line)
    } else if label.residue.is_empty() {
        None
    } else {
        scope = Scope::default();
        context::keyed_region(&line).or_else(|| Some((None, without_footnote(&line).trim_end_matches(':').to_owned())))
    };
    scope.region = name.map(|(code, name)| (code, name, row));
    Some(scope)
}
