//! Which columns of figures make up the table, and why the others do not.

use rustc_hash::{FxHashMap, FxHashSet};

use super::band::Band;
use super::doubts::Doubts;
use super::heads::Head;
use super::{families, flows, peers, twins};
use crate::import::label::Age;
use crate::import::sheet::Sheet;
use crate::import::thresholds::LIKE_SHAPES;
use crate::import::{Fate, Hints, Part};
use crate::model::{Measure, When};

/// A band, with the rows on which it is judged.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub sheet: &'a Sheet,
    pub band: &'a Band,
    pub rows: &'a [usize],
    pub parts: &'a [Part],
    pub hints: &'a Hints,
}

impl Table<'_> {
    pub fn has(&self, part: Part) -> bool {
        self.parts.contains(&part)
    }

    /// A column's figures, with zero for those that are missing.
    pub fn figures(&self, head: &Head) -> Vec<f64> {
        self.rows.iter().map(|row| self.sheet.magnitude(self.sheet.get(*row, head.column)).unwrap_or(0.0)).collect()
    }

    /// Whether a column is the sum of two or more that stand just before it.
    fn sums_its_left(&self, head: &Head, all: &[Head]) -> bool {
        let mut left = self.figures(head);
        all.iter().rev().filter(|other| other.column < head.column).zip(1..).any(|(other, count)| {
            for (left, figure) in left.iter_mut().zip(self.figures(other)) {
                *left -= figure;
            }
            count > 1 && left.iter().all(|left| *left == 0.0)
        })
    }

    /// Whether a column has decimals or negative numbers, as no count of people has.
    pub fn is_computed(&self, head: &Head) -> bool {
        self.rows
            .iter()
            .map(|row| self.sheet.get(*row, head.column))
            .any(|slot| self.sheet.is_fraction(slot) || self.sheet.magnitude(slot).is_some_and(|size| size < 0.0))
    }
}

/// Whether two series of figures rise and fall together, whatever their sizes.
pub fn are_alike(one: &[f64], other: &[f64]) -> bool {
    let (own, others): (f64, f64) = (one.iter().sum(), other.iter().sum());
    let moved: f64 = one.iter().zip(other).map(|(one, other)| (one / own - other / others).abs()).sum();
    moved / 2.0 <= LIKE_SHAPES
}

#[derive(Default)]
pub struct Selection {
    pub heads: Vec<Head>,
    pub spare: Vec<(usize, Fate)>,
    pub is_matrix: bool,
    pub doubts: Doubts,
}

impl Selection {
    /// Sets aside each column for which there is a reason, but none that the user chose.
    pub fn set_aside(&mut self, reason: impl Fn(&Head) -> Option<Fate>) {
        self.heads.retain(|head| {
            let fate = reason(head).filter(|_| !head.is_hinted);
            self.spare.extend(fate.map(|fate| (head.column, fate)));
            fate.is_none()
        });
    }

    /// Keeps the wanted columns, if there are any.
    fn prefer(&mut self, is_wanted: impl Fn(&Head) -> bool, fate: impl Fn(&Head) -> Fate) {
        if self.heads.iter().any(&is_wanted) {
            self.set_aside(|head| (!is_wanted(head)).then(|| fate(head)));
        }
    }
}

pub fn select(table: Table, heads: Vec<Head>) -> Selection {
    let mut selection = Selection { heads, ..Selection::default() };
    let all = selection.heads.clone();
    drop_derived(table, &mut selection);
    let other = |head: &Head| if table.is_computed(head) { Fate::Derived } else { Fate::Breakdown };
    if selection.heads.iter().any(is_of_life_table) {
        keep_life_table(&mut selection);
        twins::settle(table, &mut selection);
        return selection;
    }
    let unheaded = |head: &Head| match table.is_computed(head) {
        true => Fate::Working,
        false if table.sums_its_left(head, &all) => Fate::Total,
        false => Fate::Unexplained,
    };
    selection.prefer(|head| !head.cells.is_empty(), unheaded);
    if flows::name_matrix_columns(table, &mut selection) {
        return selection;
    }
    if selection.heads.iter().any(|head| head.measure.is_some_and(|measure| measure != Measure::Population)) {
        let says_something =
            |head: &Head| head.measure.is_some() || head.age.is_some() || head.sex.is_some() || head.when.is_some();
        selection.prefer(says_something, other);
    }
    give_totals_their_part(&mut selection.heads);
    give_total_its_sex(table, &mut selection.heads);
    settle_ages(table, &mut selection);
    families::choose(table, &mut selection);
    families::number_namesakes(table, &mut selection);
    let dated = selection.heads.iter().filter(|head| head.when.is_some()).count();
    if 2 * dated > selection.heads.len() {
        selection.prefer(|head| head.when.is_some(), |head| if head.is_total { Fate::Total } else { other(head) });
    }
    twins::settle(table, &mut selection);
    let is_other_count = |head: &&Head| selection.spare.contains(&(head.column, Fate::Breakdown));
    let unused: Vec<String> = all.iter().filter(is_other_count).map(|head| head.words(table.sheet)).collect();
    let years: FxHashSet<_> = selection.heads.iter().filter_map(|head| head.when?.year()).collect();
    let is_lost =
        |head: &&Head| !years.is_empty() && head.when.and_then(When::year).is_some_and(|own| !years.contains(&own));
    let lost: Vec<String> =
        all.iter().filter(is_other_count).filter(is_lost).map(|head| head.words(table.sheet)).collect();
    if !lost.is_empty() {
        selection.doubts.notes.warn(notice!("read-years-left-out").list("columns", lost));
    }
    if !unused.is_empty() {
        selection.doubts.notes.remark(notice!("read-measures-left-out").list("columns", unused));
    }
    selection
}

/// A word such as "ratio" is evidence. Among places in columns, a column like its neighbours is one of them.
fn drop_derived(table: Table, selection: &mut Selection) {
    let named: Vec<Head> =
        selection.heads.iter().filter(|head| !head.is_derived && !head.qualifier.is_empty()).cloned().collect();
    let word = |head: &Head| {
        let cell = head.cells.iter().copied().rfind(|slot| peers::is_computed(table.sheet.label(*slot)));
        let cell = cell.filter(|_| head.is_derived && !head.is_percent && !table.is_computed(head))?;
        let qualifies_another = named.iter().any(|other| other.qualifier == head.qualifier);
        (!qualifies_another)
            .then(|| (cell, head.name.clone().unwrap_or_else(|| table.sheet.label(cell).spelled.clone())))
    };
    // The columns under one word stand or fall together.
    let mut votes: FxHashMap<String, i32> = FxHashMap::default();
    for (head, (cell, name)) in selection.heads.iter().filter_map(|head| Some((head, word(head)?))) {
        let depth = head.cells.iter().position(|slot| *slot == cell);
        let is_like = |other: &Head| {
            other.cells.iter().position(|slot| other.names.contains(slot)) == depth
                && (other.sex, other.age) == (head.sex, head.age)
                && are_alike(&table.figures(other), &table.figures(head))
        };
        *votes.entry(name).or_default() += if named.iter().any(is_like) { 1 } else { -1 };
    }
    let mut kept = Vec::new();
    for head in &mut selection.heads {
        if let Some((cell, name)) = word(head).filter(|(_, name)| votes[name] > 0) {
            head.qualify(cell, &name);
            kept.push(head.column);
        }
    }
    let (derived, heads) = std::mem::take(&mut selection.heads)
        .into_iter()
        .partition(|head| head.is_derived && !kept.contains(&head.column));
    selection.heads = heads;
    selection.spare.extend(Vec::into_iter(derived).map(|head: Head| (head.column, Fate::Derived)));
}

fn is_of_life_table(head: &Head) -> bool {
    matches!(head.measure, Some(Measure::Survivors | Measure::YearsLived | Measure::DeathProbability))
}

fn keep_life_table(selection: &mut Selection) {
    let is_own =
        |head: &Head| is_of_life_table(head) || matches!(head.measure, Some(Measure::DeathRate | Measure::Separation));
    selection.prefer(is_own, |_| Fate::Derived);
    // A symbol is enough; words around it matter only if they set two columns of one symbol apart.
    let clean: FxHashSet<_> =
        selection.heads.iter().filter(|head| head.qualifier.is_empty()).map(|head| head.measure).collect();
    selection.set_aside(|head| (!head.qualifier.is_empty() && clean.contains(&head.measure)).then_some(Fate::Derived));
    for head in &mut selection.heads {
        head.age = None;
    }
}

/// A part's total may stand before that part's heading: Total, Urban (men, women).
fn give_totals_their_part(heads: &mut [Head]) {
    for at in 1..heads.len().saturating_sub(1) {
        let repeats = heads[at].is_total && heads[..at].iter().any(|earlier| earlier.cells == heads[at].cells);
        if repeats && !heads[at].is_part && heads[at + 1].is_part {
            let Head { qualifier, names, .. } = heads[at + 1].clone();
            heads[at] = Head { qualifier, names, is_part: true, ..heads[at].clone() };
        }
    }
}

/// The sum of several columns of men is of men, and one of them that says only "men" is no whole.
fn give_total_its_sex(table: Table, heads: &mut [Head]) {
    let Some((total, others @ [_, _, ..])) = heads.split_last_mut() else { return };
    let sex = others.iter().find_map(|head| head.sex);
    let are_of_one_sex = sex.is_some() && others.iter().all(|head| head.sex.or(sex) == sex);
    if total.is_total && total.sex.is_none() && are_of_one_sex && table.sums_its_left(total, others) {
        total.sex = sex;
        if let Some(bare) = others.iter_mut().find(|head| head.qualifier.is_empty() && head.age.is_none()) {
            bare.qualify(bare.cells[0], "unnamed_");
            for head in others.iter_mut() {
                head.is_part = true;
            }
        }
    }
}

/// Numbers in a header are ages only where the rows have none. Else they set their columns apart, as sizes of towns do.
fn settle_ages(table: Table, selection: &mut Selection) {
    let ages: FxHashSet<Age> = selection.heads.iter().filter_map(|head| head.age).collect();
    // `n1` and `n2` are no ages.
    let are_enough = ages.len() > 2 || (ages.len() == 2 && !ages.iter().all(|age| age.is_single()));
    let are_columns = !table.has(Part::Age) && are_enough;
    let ageless: FxHashSet<_> =
        selection.heads.iter().filter(|head| head.age.is_none()).map(|head| head.measure).collect();
    for head in &mut selection.heads {
        if !are_columns && head.age.take().is_some() && (ages.len() >= 2 || ageless.contains(&head.measure)) {
            head.qualify(head.age_cell, &table.sheet.text(head.age_cell));
        }
        if are_columns && head.is_unknown && head.age.is_none() {
            (head.age, head.is_unknown) = (Some(Age::Unknown), false);
        }
    }
    let has_sexes = selection.heads.iter().any(|head| head.sex.is_some());
    let lost = selection
        .heads
        .iter()
        .filter(|head| head.is_unknown)
        .find(|head| table.figures(head).iter().any(|figure| *figure > 0.0));
    if let Some(head) = lost.filter(|_| has_sexes) {
        let place = table.sheet.place(table.rows[0], head.column);
        selection.doubts.notes.warn(notice!("read-sex-unknown").at(place));
    }
    for head in selection.heads.iter_mut().filter(|head| head.is_unknown && !has_sexes) {
        let cell = head.cells.iter().copied().rfind(|slot| table.sheet.label(*slot).is_unknown).unwrap_or_default();
        head.is_unknown = false;
        head.qualify(cell, "unknown_");
    }
    selection.set_aside(|head| head.is_unknown.then_some(Fate::Incomplete));
}
