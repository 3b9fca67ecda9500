//! The lines of a table that say something of the rows under them.

use super::{LEAD_LINES, Step};
use crate::import::Part;
use crate::import::label::{Label, SexWord};
use crate::import::propose::captions;
use crate::import::propose::profile::words_around_ages;
use crate::import::propose::sketch::Sketch;
use crate::import::sheet::Sheet;

pub fn steps(sheet: &Sheet, sketches: &[Sketch], mixed: &[Option<usize>]) -> Vec<Step> {
    let mut steps = Vec::new();
    for (at, sketch) in sketches.iter().enumerate() {
        let mut push =
            |row, is_stub, is_lead, saying| steps.push(Step { band: at, row, is_stub, is_lead, saying, dropped: None });
        let above = &sketch.band.above;
        for &row in &above[if at == 0 { above.len().saturating_sub(LEAD_LINES) } else { 0 }..] {
            push(row, false, at == 0, captions::of_caption(sheet, row));
        }
        for (row, text) in corner(sheet, sketch, sketches) {
            push(row, false, false, captions::of_words(&text));
        }
        let has_ages = mixed[at].is_some_and(|column| sketch.parts[column] == Part::Age);
        let cells = mixed[at].map(|column| sketch.distinct(sheet, column)).unwrap_or_default();
        let around_ages = words_around_ages(cells.iter().map(|(slot, _)| sheet.label(*slot)));
        for line in &sketch.band.lines {
            match mixed[at] {
                _ if line.is_caption => push(line.row(), false, false, captions::of_caption(sheet, line.row())),
                Some(column) => push(
                    line.row(),
                    true,
                    false,
                    captions::of_stub(sheet, sheet.get(line.row(), column), has_ages, around_ages),
                ),
                None => {}
            }
        }
    }
    steps
}

/// Words in a header's corner that are a caption: those that change from one band to the next.
fn corner(sheet: &Sheet, sketch: &Sketch, all: &[Sketch]) -> Vec<(usize, String)> {
    let words = |sketch: &Sketch| {
        let first = sketch.heads.first().map_or(0, |head| head.column);
        let cells = sketch.band.header.iter().flat_map(|row| sheet.cells(*row).map(move |cell| (*row, cell)));
        let is_value = |label: &Label| label.heading.is_none() || label.sex.is_some();
        cells
            .filter(|(_, (column, slot))| *column < first && slot.is_words() && is_value(sheet.label(*slot)))
            .collect::<Vec<_>>()
    };
    let others: Vec<_> = all.iter().filter(|other| !std::ptr::eq(*other, sketch)).take(2).map(words).collect();
    let changes = |column, slot| {
        others
            .iter()
            .any(|other| other.iter().any(|(_, cell)| cell.0 == column) && other.iter().all(|(_, cell)| cell.1 != slot))
    };
    let own = words(sketch).into_iter().filter(|(_, (column, slot))| changes(*column, *slot));
    own.map(|(row, (_, slot))| (row, sheet.text(slot).into_owned())).collect()
}

/// The column that holds more than one kind of label.
pub fn mixed_column(sheet: &Sheet, sketch: &Sketch) -> Option<usize> {
    let labels = |column| {
        let cells = sketch.distinct(sheet, column).iter().copied().filter(|(slot, _)| slot.is_words());
        cells.map(|(slot, _)| sheet.label(slot)).collect::<Vec<&Label>>()
    };
    if let [column] = sketch.columns(Part::Age).collect::<Vec<_>>()[..] {
        let labels = labels(column);
        let around = words_around_ages(labels.iter().copied());
        let is_age = |label: &Label| label.age_among(around).is_some() || label.is_at_birth();
        let is_only_age = |label: &&Label| label.sex.is_none() && (is_age(label) || label.sign.is_some());
        let has_captions = sketch.band.lines.iter().any(|line| line.is_caption);
        let has_totals = labels.iter().any(|label| label.means_total());
        let has_named_totals = labels.iter().filter(|label| label.means_total() && !label.is_clean()).count() > 1;
        if !labels.iter().all(is_only_age)
            || has_named_totals
            || (has_captions && has_totals && sketch.column(Part::Region).is_none())
        {
            return Some(column);
        }
    }
    let column = sketch.columns(Part::Region).next_back()?;
    if sketch.column(Part::Origin).is_some()
        || (sketch.column(Part::Code).is_some() && sketch.column(Part::Sex).is_some())
    {
        return None;
    }
    let lacks_sexes = sketch.column(Part::Sex).is_none() && sketch.heads.iter().all(|head| head.sex.is_none());
    let labels = labels(column);
    let count = |is_it: &dyn Fn(&Label) -> bool| labels.iter().filter(|label| is_it(label)).count();
    // Among other letters, H and M are names.
    let has_letters = count(&|label| label.spelled.len() == 1 && label.sex.is_none() && !label.is_total) > 0;
    let sexes = count(&|label| label.clean_sex().is_some_and(|sex| !has_letters || matches!(sex, SexWord::Known(_))));
    let years = count(&|label| label.is_clean() && label.when.is_some());
    ((lacks_sexes && sexes > 1) || years > 1 || count(&|label| label.is_part && label.residue.is_empty()) > 1)
        .then_some(column)
}
