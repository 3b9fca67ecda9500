//! The checks: they make a table of a plan's figures, and say how well it holds together.

mod fitting;
mod flows;
mod hierarchy;
mod kind;
mod ladder;
mod life_table;
mod population;
mod regions;
mod rounding;
mod size;
mod totals;
mod withheld;

use super::account::Ledger;
use super::interpret::harvest::{Draft, Harvest, Key};
use super::label::Age;
use super::reading::{Fault, Notes};
use super::{Fate, Question};
use crate::model::{Kind, Measure, Region, Role, Series, Sex, Table, When};
use fitting::{Checked, Fitter};
use rounding::Rounding;
pub use totals::Totals;

/// What the checks made of a harvest.
pub struct Verdict {
    /// None if it holds nothing that Saldo can use.
    pub kind: Option<Kind>,
    pub outcome: Result<Finished, Fault>,
    /// Without its figures, but with its notes and the fate of each figure that is not in the table.
    pub harvest: Harvest,
}

pub struct Finished {
    /// Its cells still count sheets among all of the file's.
    pub table: Table,
    pub totals: Totals,
    /// Whether something suggests that not all of its regions are places.
    pub is_suspect: bool,
    pub parents: Vec<(u32, u32)>,
    pub bare_parents: Vec<Region>,
}

/// How far a reading got, the worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    Nothing,
    /// A table that contradicts itself.
    Fails,
    /// A table of something that Saldo does not use, or not by age.
    OtherTable,
    /// Only some of the ages.
    Piece,
    /// It lacks only an answer from the user.
    Asks,
    Serves,
}

/// Whether a harvest is needed again after its checks.
#[derive(Clone, Copy, PartialEq)]
pub enum Afterwards {
    Kept,
    /// Each series then gives its memory to the table.
    Dropped,
}

pub fn check(figures: &mut Harvest, wanted: Option<Kind>, afterwards: Afterwards) -> Verdict {
    let kind = wanted.filter(|_| !figures.drafts.is_empty()).or_else(|| figures.kind());
    let mut harvest = figures.without_figures();
    let outcome = match (harvest.fault.take(), kind) {
        (Some(fault), _) => Err(fault),
        (None, Some(Kind::Schedule)) if wanted.is_none() && figures.has_rates_like_counts() => {
            Err(Fault::asking(Question::Kind, notice!("read-ask-rates")))
        }
        (None, Some(kind)) => finish(figures, &mut harvest, kind, afterwards),
        (None, None) => Err(notice!("read-no-table").into()),
    };
    Verdict { kind, outcome, harvest }
}

impl Verdict {
    pub fn grade(&self) -> Grade {
        let Err(fault) = &self.outcome else { return Grade::Serves };
        match fault.question {
            _ if self.kind.is_none() && fault.question.is_none() => Grade::Nothing,
            _ if fault.is_other_table => Grade::OtherTable,
            Some(Question::OtherFiles) => Grade::Piece,
            Some(_) => Grade::Asks,
            None => Grade::Fails,
        }
    }

    /// Enters what became of the numbers of the file's `position`th sheet.
    pub fn mark(&self, position: usize, ledger: &mut Ledger) {
        for (_, area, fate) in self.harvest.aside.iter().filter(|(sheet, ..)| *sheet == position) {
            ledger.mark(area, *fate);
        }
        for (cell, fate) in self.harvest.fates.iter().filter(|(cell, _)| usize::from(cell.sheet) == position) {
            ledger.mark_cell(*cell, *fate);
        }
        let Ok(Finished { table, .. }) = &self.outcome else { return };
        for series in &table.series {
            let fate = if table.region(series).role == Role::Aggregate { Fate::Checked } else { Fate::Used };
            for cell in series.cells.iter().filter(|cell| usize::from(cell.sheet) == position) {
                ledger.mark_cell(*cell, fate);
            }
        }
    }
}

/// What becomes of the `figures` is noted in `harvest`.
fn finish(figures: &mut Harvest, harvest: &mut Harvest, kind: Kind, afterwards: Afterwards) -> Result<Finished, Fault> {
    // No correction of a cell would give a population its ages.
    if kind != Kind::Population || figures.has_ages() {
        check_bad_cells(figures, &mut harvest.notes, kind)?;
    }
    let mut drafts = figures.drafts_of(kind, harvest);
    if kind != Kind::Population {
        drop_sums_of_ages(&mut drafts, harvest, kind);
    }
    let rounding = Rounding::of(&drafts);
    let mut fitter = Fitter::new(harvest, kind, rounding);
    let mut all: Vec<Checked> = Vec::with_capacity(drafts.len());
    let mut entries = Vec::new();
    for (key, draft) in drafts {
        match afterwards {
            Afterwards::Kept => entries.clone_from(&draft.entries),
            Afterwards::Dropped => entries = std::mem::take(&mut draft.entries),
        }
        all.push(fitter.fit(key, &mut entries)?);
    }
    let mut totals = match kind {
        Kind::Population => population::complete(&mut all, harvest, rounding)?,
        _ => totals::check_events(&mut all, harvest, kind, rounding),
    };
    let mut series: Vec<Series> =
        all.into_iter().map(|own| own.series).filter(|own| !own.values.ages().is_empty()).collect();
    match kind {
        Kind::LifeTable => life_table::mend(&mut series, &mut harvest.notes),
        Kind::Flows => flows::check(&mut series, harvest)?,
        _ => {}
    }
    if series.is_empty() {
        return Err(Fault::other_table(notice!("read-no-figures")));
    }
    let tree = hierarchy::find(&harvest.places.list, &series, kind, harvest.is_tidy, rounding);
    if !tree.report(&harvest.places.list, &mut harvest.notes) {
        totals = Totals::Differ;
    }
    let is_suspect = kind == Kind::Population && !harvest.is_tidy && population::has_versions(&series, &tree, harvest);
    let regions::Regions { regions, parents, bare_parents } = regions::settle(harvest, &tree, &mut series)?;
    Ok(Finished {
        table: Table { kind, regions, sheets: Vec::new(), series },
        totals,
        is_suspect,
        parents,
        bare_parents,
    })
}

/// A bad figure stops the reading, unless it is only a total or of a measure that is not used.
fn check_bad_cells(harvest: &Harvest, notes: &mut Notes, kind: Kind) -> Result<(), Fault> {
    let has_ages = harvest.has_ages();
    let measures = harvest.measures();
    for bad in &harvest.bad_cells {
        let are_apart = [Sex::Male, Sex::Female].iter().all(|&sex| harvest.has(Key { sex, ..bad.key }));
        let is_total =
            (has_ages && bad.age == Age::All) || (bad.key.sex == Sex::Both && are_apart && kind == Kind::Population);
        match kind::name_in(kind, bad.key.measure, &measures) {
            Some(_) if !is_total => return Err(bad.fault.clone()),
            Some(_) => notes.warn(notice!("read-bad-total").at(bad.fault.notice.place().cloned().unwrap_or_default())),
            None => {}
        }
    }
    Ok(())
}

/// Leaves out a row of totals under a table by age, where it has labels of its own.
fn drop_sums_of_ages(drafts: &mut Vec<(Key, &mut Draft)>, harvest: &mut Harvest, kind: Kind) {
    if !drafts.iter().any(|(_, draft)| draft.has_ages()) {
        return;
    }
    let may_lack_ages = matches!(kind, Kind::Deaths | Kind::Births | Kind::Flows | Kind::MigrantsByAge);
    drafts.retain(|(key, draft)| {
        let Key { sex, when, measure, .. } = *key;
        let stays = draft.has_ages()
            || (may_lack_ages && sex != Sex::Both && when != When::Any && measure != Measure::Exposure);
        if !stays {
            harvest.fates.extend(draft.entries.iter().map(|entry| (entry.cell, Fate::Total)));
        }
        stays
    });
}
