//! Which sheets of a file make its table: those of one kind that add to each other.

use super::Hints;
use super::label::Label;
use super::reading::{Fault, Notes};
use super::table::finish::finish;
use super::table::harvest::Harvest;
use crate::model::{Kind, Notice, Table};

/// What a file is most likely wanted for comes first.
const KINDS: [Kind; 11] = [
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
];

/// Errors that say "this is some other table", after which the next sheet is tried.
const OTHER_TABLES: [&str; 5] =
    ["read-no-ages", "read-starts-late", "read-broad-groups", "read-no-figures", "read-shares"];

pub struct Choice {
    pub outcome: Result<(Table, Notice), Fault>,
    pub notes: Notes,
    /// The position of the sheet to show.
    pub shown: usize,
}

/// `harvests` holds every sheet that was read, in the file's order.
#[inline(never)]
pub fn choose(harvests: Vec<Harvest>, hints: &Hints) -> Choice {
    let mut failure: Option<Choice> = None;
    let mut candidates = Vec::new();
    for (position, harvest) in harvests.into_iter().enumerate() {
        let found = harvest.kind();
        let kind = hints.kind.filter(|_| !harvest.drafts.is_empty()).or(found);
        match (kind.and_then(|kind| KINDS.iter().position(|other| *other == kind)), harvest.fault.clone()) {
            (Some(rank), _) => candidates.push((rank, position, harvest)),
            (None, Some(fault)) => {
                failure = failure.or(Some(Choice { outcome: Err(fault), notes: harvest.notes, shown: position }))
            }
            (None, None) => {}
        }
    }
    let has_ages = |harvest: &Harvest| harvest.drafts.iter().any(|draft| draft.has_ages());
    candidates.sort_by_key(|(rank, position, harvest)| {
        (*rank, *rank == 0 && !has_ages(harvest), std::cmp::Reverse(harvest.preference), *position)
    });
    name_regions_after_sheets(&mut candidates);
    let names: Vec<String> = candidates.iter().flat_map(|(_, _, harvest)| harvest.sheets.clone()).collect();
    while !candidates.is_empty() {
        let (rank, shown, mut harvest) = candidates.remove(0);
        let first_sheet = harvest.sheets.first().cloned();
        let mut notes = Notes::default();
        let outcome = merge(&mut harvest, rank, &mut candidates)
            .map_err(Fault::from)
            .and_then(|()| finish(harvest, KINDS[rank], &mut notes));
        let outcome = outcome.map_err(|fault| in_sheet(fault, first_sheet));
        if let Ok((table, _)) = &outcome {
            let others: Vec<String> = names.iter().filter(|name| !table.sheets.contains(name)).cloned().collect();
            if !others.is_empty() {
                notes.remarks.insert(
                    0,
                    Notice::new("read-sheets-chosen").list("sheets", table.sheets.clone()).list("others", others),
                );
            }
        }
        let is_other_table = outcome.as_ref().is_err_and(|fault| OTHER_TABLES.contains(&fault.notice.code()));
        let choice = Choice { outcome, notes, shown };
        if !is_other_table {
            return choice;
        }
        failure = failure.or(Some(choice));
    }
    failure.unwrap_or_else(|| Choice {
        outcome: Err(Notice::new("read-no-table").into()),
        notes: Notes::default(),
        shown: 0,
    })
}

fn merge(harvest: &mut Harvest, rank: usize, candidates: &mut Vec<(usize, usize, Harvest)>) -> Result<(), Notice> {
    let has_ages = |harvest: &Harvest| harvest.drafts.iter().any(|draft| draft.has_ages());
    let mut at = 0;
    while let Some((_, _, other)) = candidates.get(at).filter(|candidate| candidate.0 == rank) {
        // Two tables of flows from one census ask different questions; neither completes the other.
        let is_alike = has_ages(other) == has_ages(harvest)
            && other.preference == harvest.preference
            && other.places.is_unnamed() == harvest.places.is_unnamed()
            && other.is_dated() == harvest.is_dated();
        if is_alike && !harvest.overlaps(other) {
            harvest.absorb(candidates.remove(at).2)?;
        } else {
            at += 1;
        }
    }
    Ok(())
}

/// Like sheets that name no region, each called by a word that means nothing else, are one region each.
fn name_regions_after_sheets(candidates: &mut [(usize, usize, Harvest)]) {
    let region = |harvest: &Harvest| {
        let sheet = harvest.sheets.first()?;
        let name = sheet.rsplit('/').next()?.split('.').next()?;
        let label = Label::new(name);
        let is_name = !label.residue.is_empty()
            && !label.is_note
            && label.measure.is_none()
            && label.sex.is_none()
            && label.when.is_none();
        let bare = super::table::places::split_code(name).1;
        let is_generic = bare.len() < 3
            || bare.contains(|letter: char| letter.is_ascii_digit())
            || super::label::tokens::mentions(&label.spelled, "data datos dados output");
        (harvest.places.list.len() == 1 && (label.means_total() || (is_name && !is_generic))).then(|| name.to_owned())
    };
    let Some((rank, _, first)) = candidates.first() else { return };
    let (rank, place) = (*rank, first.places.list.first().cloned());
    // A title may name the whole country on every sheet.
    let is_like =
        |(other, _, harvest): &(usize, usize, Harvest)| *other == rank && harvest.places.list.first() == place.as_ref();
    let like: Vec<usize> = (0..candidates.len()).filter(|at| is_like(&candidates[*at])).collect();
    let names: Vec<(usize, String)> =
        like.into_iter().filter_map(|at| Some((at, region(&candidates[at].2)?))).collect();
    if let [(one, _), (other, _), ..] = names[..]
        && candidates[one].2.overlaps(&candidates[other].2)
    {
        for (at, name) in names {
            candidates[at].2.name_region(&name);
            candidates[at].2.notes.remark(Notice::new("read-regions-from-sheets"));
        }
    }
}

fn in_sheet(fault: Fault, sheet: Option<String>) -> Fault {
    match fault.notice.place() {
        Some(_) => fault,
        None => Fault { notice: fault.notice.at(crate::model::Place { sheet, ..Default::default() }), ..fault },
    }
}
