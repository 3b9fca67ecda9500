//! The tables of a file: pieces that complete each other are joined, and the likeliest comes first.

mod choice;
mod sheet_places;

use std::borrow::Cow;
use std::cmp::Reverse;

use super::Hints;
use super::check::{Afterwards, Grade, Verdict, check};
use super::cover::{Cover, Name};
use super::interpret::harvest::Harvest;
use super::label::Label;
use super::sheet::Area;
use super::thresholds::RIVAL_OVERLAP;
use crate::model::{Kind, Role, is_whole};
pub use choice::choose;

/// What a file is most likely wanted for comes first.
const KINDS: [Kind; 12] = [
    Kind::Population,
    Kind::Flows,
    Kind::LifeTable,
    Kind::SurvivalRatios,
    Kind::Deaths,
    Kind::Schedule,
    Kind::MigrantsByAge,
    Kind::Births,
    Kind::InfantDeaths,
    Kind::SeparationFactors,
    Kind::Components,
    Kind::Fertility,
];

/// One table, of one piece or several.
pub struct Found {
    /// Each with its sheet's position.
    pub areas: Vec<(usize, Area)>,
    pub verdict: Verdict,
    pub is_hidden: bool,
    pub is_whole_numbers: bool,
    /// Its figures once more, where there are other tables to join or compare it with.
    figures: Harvest,
    cover: Cover,
}

impl Found {
    pub fn new(sheet: usize, area: Area, verdict: Verdict, is_hidden: bool, figures: Harvest) -> Self {
        let is_whole_numbers = figures.entries().all(|entry| is_whole(entry.value) || entry.value.is_nan());
        Self { areas: vec![(sheet, area)], verdict, is_hidden, is_whole_numbers, cover: Cover::of(&figures), figures }
    }

    pub fn sheet(&self) -> usize {
        self.areas[0].0
    }

    /// The share by which the two differ in size.
    pub fn apart(&self, other: &Self) -> f64 {
        self.cover.apart(&other.cover)
    }

    /// The place that all its figures are of, where only a title, or nothing, names it.
    pub fn sole_place(&self) -> Option<&str> {
        match &self.figures.places.list[..] {
            [only] if self.figures.needs.place => Some(&only.name),
            _ => None,
        }
    }

    pub fn needs_sex(&self) -> bool {
        self.figures.needs.sex && !self.cover.has_each_sex()
    }

    pub fn name_place(&mut self, name: &str, hints: &Hints) {
        self.figures.places.change(|place| {
            place.says_total = Label::new(name).names_total();
            name.clone_into(&mut place.name);
        });
        self.figures.notes.remarks.retain(|remark| !remark.is(msg!("read-region")));
        self.figures.notes.remark(notice!("read-regions-from-sheets"));
        self.cover = Cover::of(&self.figures);
        self.verdict = check(&mut self.figures, hints.kind, Afterwards::Kept);
    }

    pub fn sheet_name(&self) -> &str {
        &self.verdict.harvest.sheet_names[self.sheet()]
    }

    /// Whether the two look alike: of one kind, under the same header.
    pub fn is_twin(&self, other: &Self) -> bool {
        self.verdict.kind == other.verdict.kind && self.figures.traits.header == other.figures.traits.header
    }

    /// Whether they are twins, or whole tables of two sheets with one title.
    pub fn is_like(&self, other: &Self) -> bool {
        self.is_twin(other) || (self.has_title_of(other) && self.is_usable() && self.verdict.kind == other.verdict.kind)
    }

    fn has_title_of(&self, other: &Self) -> bool {
        let (own, others) = (&self.figures.traits.titles, &other.figures.traits.titles);
        !own.is_empty() && own == others && self.sheet() != other.sheet()
    }

    /// Whether the two stand side by side under like headers, of which this one has unknown words of its own.
    fn is_panel_beside(&self, other: &Self) -> bool {
        let (shared, own): (Vec<&String>, Vec<&String>) =
            self.figures.traits.header.iter().partition(|words| other.figures.traits.header.contains(words));
        let qualifies = |label: Label| !label.residue.is_empty() && !label.is_total;
        (self.sheet(), self.areas[0].1.rows.start) == (other.sheet(), other.areas[0].1.rows.start)
            && shared.len() >= own.len()
            && own.iter().any(|words| qualifies(Label::new(words)))
    }

    /// Whether a user could take it.
    pub fn is_usable(&self) -> bool {
        self.verdict.grade() >= Grade::Asks
    }

    /// One bare figure beside other tables is a number from a list of contents, or somebody's sum.
    pub fn is_lone_figure(&self) -> bool {
        self.verdict.kind == Some(Kind::Components) && self.figures.entries().count() == 1
    }

    fn regions_and_people(&self) -> Option<(usize, f64)> {
        let table = &self.verdict.outcome.as_ref().ok()?.table;
        let series = table.series.iter().filter(|series| table.region(series).role == Role::Unit);
        let regions = table.regions.iter().filter(|region| region.role == Role::Unit).count();
        Some((regions, series.map(|series| series.values.total() + series.unknown).sum()))
    }

    /// The lower, the likelier to be what the file is wanted for.
    fn rank(&self) -> impl Ord + use<> {
        let kind = self.verdict.kind.and_then(|kind| KINDS.iter().position(|other| *other == kind));
        // Bare totals are what any table without ages looks like, so they never hide another table's error.
        let is_usable = self.is_usable() && self.verdict.kind != Some(Kind::Components);
        let has_ages = self.figures.has_ages();
        let is_doubtful = self.figures.traits.is_assumed && !self.is_whole_numbers;
        (
            (!is_usable, self.is_hidden, self.verdict.kind == Some(Kind::Population) && (!has_ages || is_doubtful)),
            (kind.unwrap_or(KINDS.len()), self.verdict.kind == Some(Kind::Deaths) && !has_ages),
            (!self.figures.traits.is_preferred, Reverse(self.verdict.grade().max(Grade::Piece))),
            (self.verdict.kind == Some(Kind::Population) && !self.is_whole_numbers, !self.cover.is_by_sex()),
            (self.sheet(), self.areas[0].1.rows.start, self.areas[0].1.columns.start),
        )
    }

    /// Whether `other` adds to this table, of which `cover` is all that has been joined so far.
    fn is_completed_by(&self, cover: &Cover, other: &Self) -> bool {
        let (own, others) = (&self.figures, &other.figures);
        let is_alike = self.verdict.kind == other.verdict.kind
            && self.is_hidden == other.is_hidden
            && own.has_ages() == others.has_ages()
            && own.traits.is_preferred == others.traits.is_preferred
            && own.places.is_unnamed() == others.places.is_unnamed()
            && own.is_dated() == others.is_dated()
            && (self.verdict.kind != Some(Kind::LifeTable) || own.traits.names_measure == others.traits.names_measure);
        if !is_alike {
            return false;
        }
        let is_twin = self.is_twin(other);
        let shared = cover.shared(&other.cover, !is_twin);
        let has_like_numbers = self.is_whole_numbers == other.is_whole_numbers;
        let may_join = match (self.verdict.grade(), other.verdict.grade()) {
            (Grade::Piece, Grade::Piece) => true,
            (Grade::Piece, _) | (_, Grade::Piece) => shared.same_labels > RIVAL_OVERLAP,
            (Grade::Asks | Grade::Serves, Grade::Asks | Grade::Serves) => {
                has_like_numbers || self.sheet() != other.sheet()
            }
            // A fault in one of several like tables is a fault of the whole.
            _ => (is_twin || self.has_title_of(other)) && has_like_numbers,
        };
        // Two tables of flows from one census ask different questions; neither completes the other.
        let is_other_question = self.verdict.kind == Some(Kind::Flows) && !is_twin;
        may_join && !is_other_question && shared.overlap <= if is_twin { RIVAL_OVERLAP } else { 0.0 }
    }

    fn join(&mut self, mut other: Self) {
        // Each state's sheet has its own "Total", and its own Benito Juárez.
        let clashes = self.cover.clashes(&other.cover);
        let parent = other.figures.traits.title_place.clone().unwrap_or_else(|| other.sheet_name().to_owned());
        if !clashes.is_empty() {
            other.figures.places.change(|place| {
                if place.code.is_none() && clashes.contains(&Name::of(&place.name)) {
                    place.parents.insert(0, parent.clone());
                }
            });
        }
        self.cover.extend(&other.cover);
        self.areas.extend(other.areas);
        self.is_whole_numbers &= other.is_whole_numbers;
        if let Err(limit) = self.figures.absorb(other.figures) {
            self.figures.fault = Some(limit.into());
        }
    }
}

/// Joins what belongs together, and sorts the result.
pub fn gather(mut pieces: Vec<Found>, hints: &Hints) -> Vec<Found> {
    if pieces.len() < 2 {
        return pieces;
    }
    sheet_places::name(&mut pieces, hints);
    pieces.sort_by_cached_key(Found::rank);
    let mut left: Vec<Option<Found>> = pieces.into_iter().map(Some).collect();
    let mut tables = Vec::new();
    for at in 0..left.len() {
        let Some(first) = left[at].take() else { continue };
        let mut cover = Cow::Borrowed(&first.cover);
        let mut members = Vec::new();
        for other in &mut left[at + 1..] {
            if let Some(other) = other.take_if(|other| first.is_completed_by(&cover, other)) {
                cover.to_mut().extend(&other.cover);
                members.push(other);
            }
        }
        members.push(first);
        members.sort_by_key(|own| (own.sheet(), own.areas[0].1.rows.start, own.areas[0].1.columns.start));
        let is_joined = members.len() > 1;
        let mut table = members.remove(0);
        for member in members {
            table.join(member);
        }
        if is_joined {
            table.verdict = check(&mut table.figures, hints.kind, Afterwards::Kept);
        }
        tables.push(table);
    }
    tables.sort_by_cached_key(Found::rank);
    tables
}
