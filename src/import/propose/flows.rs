//! Origins and destinations.

use rustc_hash::FxHashSet;

use super::doubts::Doubts;
use super::heads::Head;
use super::selection::{Selection, Table};
use super::sketch::Sketch;
use crate::import::label::name::code_and_name;
use crate::import::label::tokens::{is_one_of, mentions, spell, tokens};
use crate::import::label::words::Word;
use crate::import::label::{Heading, Label};
use crate::import::plan::Standing;
use crate::import::sheet::{Sheet, Slot};
use crate::import::{Fate, Hints, Orientation, Part, Question, habits};
use crate::model::{Period, When, fold};

const STAYERS: &str = "en_la_entidad misma_entidad mismo_municipio en_este_municipio en_esta_comuna misma_comuna \
    misma_provincia mismo_departamento same_state same_region same_house same_county same_address non_movers \
    no_migrante no_migrantes nao_migrante nao_migrantes mesma_uf mesmo_municipio";
const ELSEWHERE: &str = "en_otra_entidad otra_entidad en_otro_municipio otro_municipio different_state em_outra_uf";
const ABROAD: &str = "otro_pais otros_paises extranjero exterior abroad foreign overseas other_country other_countries \
    estrangeiro outro_pais estados_unidos_de_america resto_del_mundo rest_of_the_world fuera_del_pais etranger \
    ausland estero";
const UNBORN: &str = "no_nacian no_nacia no_habia_nacido no_habian_nacido not_born unborn nao_era_nascido";
pub const BIRTH: &str = "nacimiento birth birthplace nascimento naturalidade";

/// What a name among origins and destinations stands for, if not for one of the regions.
pub fn standing(label: &Label) -> Option<Standing> {
    if mentions(&label.spelled, STAYERS) {
        Some(Standing::Stayers)
    } else if is_one_of(&label.spelled, ELSEWHERE) || label.names_total() || habits::is_whole_country(&label.spelled) {
        Some(Standing::Total)
    } else if mentions(&label.spelled, ABROAD) {
        Some(Standing::Abroad)
    } else {
        (label.is_unknown && label.spelled.len() > 3).then_some(Standing::Unspecified)
    }
}

/// The end of a flow that "From", "to_county" or "Desde" heads.
pub fn end_in(heading: &Label) -> Option<Heading> {
    let says_no_more = heading.is_clean() && matches!(heading.heading, None | Some(Heading::Code | Heading::Region));
    match heading.spelled.split('_').next().filter(|_| says_no_more && heading.age.is_none())? {
        "from" | "desde" => Some(Heading::Origin),
        "to" | "hacia" => Some(Heading::Destination),
        _ => None,
    }
}

fn bare(sheet: &Sheet, slot: Slot) -> String {
    fold(code_and_name(&sheet.text(slot)).1)
}

/// If the columns are named like the places in the rows, gives each its place.
pub fn name_matrix_columns(table: Table, selection: &mut Selection) -> bool {
    let Table { sheet, band, parts, .. } = table;
    let sides: Vec<usize> = (0..parts.len()).filter(|at| matches!(parts[*at], Part::Region | Part::Origin)).collect();
    let heads = &selection.heads;
    let is_age = |head: &&Head| head.age.is_some() && head.age_cell.is_words() && head.names.is_empty();
    if heads.len() < 2 || heads.iter().filter(is_age).count() > 2 {
        return false;
    }
    let mut seen = FxHashSet::default();
    // With no column of places, each row's place is in the caption above it.
    let slots = band.lines.iter().take(5000).filter_map(|line| match sides.last() {
        Some(column) => (!line.is_caption).then(|| sheet.get(line.row(), *column)),
        None => sheet.cells(line.row()).next().filter(|_| line.is_caption).map(|(_, slot)| slot),
    });
    let rows: Vec<Slot> =
        slots.filter(|slot| !slot.is_empty() && !sheet.label(*slot).names_total() && seen.insert(*slot)).collect();
    let row_names: FxHashSet<String> = rows.iter().map(|slot| bare(sheet, *slot)).collect();
    let shared = |head: &Head| head.cells.iter().copied().rfind(|slot| row_names.contains(&bare(sheet, *slot)));
    let names: FxHashSet<Slot> =
        heads.iter().filter_map(shared).filter(|slot| sheet.label(*slot).clean_sex().is_none()).collect();
    let heading = sides.last().and_then(|column| band.heading(sheet, *column).heading);
    let is_headed = matches!(heading, Some(Heading::Origin | Heading::Destination));
    let named = heads.iter().filter(|head| !head.names.is_empty() && head.measure.is_none()).count();
    let are_shared = names.len() >= 2 && names.len() * 3 >= rows.len().min(heads.len());
    let is_announced = is_headed && sides.len() == 1 && named + 1 >= heads.len() && !names.is_empty();
    if !are_shared && !is_announced {
        return false;
    }
    let shared: Vec<Option<Slot>> = heads.iter().map(shared).collect();
    let mut fates = Vec::new();
    for (head, shared) in selection.heads.iter_mut().zip(shared) {
        let name = shared.map_or_else(|| other_column(sheet, head), Ok);
        let others = || head.cells.iter().filter(|slot| Ok(**slot) != name).map(|slot| sheet.label(*slot));
        let (sex, when) = (
            others().find_map(Label::clean_sex),
            others().filter(|own| own.heading.is_none()).find_map(|own| own.when),
        );
        (head.sex, head.when, head.age) = (sex, when, None);
        match name {
            Ok(slot) => head.place = Some(sheet.text(slot).into_owned()),
            Err(fate) => fates.push((head.column, fate)),
        }
        // Those in the same house and those who moved within the region all stayed.
        head.is_added = name.is_ok_and(|slot| standing(sheet.label(slot)) == Some(Standing::Stayers));
    }
    selection.heads.retain(|head| head.place.is_some());
    selection.spare.extend(fates);
    pair_by_position(sheet, &rows, &mut selection.heads);
    selection.is_matrix = true;
    true
}

/// The name of a column that no row has, or why it holds no flow.
fn other_column(sheet: &Sheet, head: &Head) -> Result<Slot, Fate> {
    let with = |is_it: &dyn Fn(&Label) -> bool| head.cells.iter().copied().rfind(|slot| is_it(sheet.label(*slot)));
    if with(&|label| mentions(&label.spelled, UNBORN)).is_some() {
        return Err(Fate::Breakdown);
    }
    if let Some(unknown) = with(&|label| label.is_unknown) {
        // A sentence is no name for an origin.
        let is_name = sheet.label(unknown).is_clean() && sheet.label(unknown).heading.is_none();
        return if is_name { Ok(unknown) } else { Err(Fate::Incomplete) };
    }
    if head.is_total {
        return Err(Fate::Total);
    }
    let special = with(&|label| matches!(standing(label), Some(Standing::Stayers | Standing::Abroad)));
    let name = head.names.last().copied().filter(|_| head.measure.is_none());
    special.or(name).ok_or(Fate::Total)
}

/// A row and a column that are spelled differently, but stand between the same neighbours, are one place.
fn pair_by_position(sheet: &Sheet, rows: &[Slot], heads: &mut [Head]) {
    let is_place = |text: &str| standing(&Label::new(text)).is_none();
    let rows: Vec<String> =
        rows.iter().map(|slot| sheet.text(*slot).into_owned()).filter(|text| is_place(text)).collect();
    let mut columns: Vec<String> = Vec::new();
    for place in heads.iter().filter_map(|head| head.place.as_ref()) {
        if is_place(place) && !columns.contains(place) {
            columns.push(place.clone());
        }
    }
    let key = |text: &String| fold(code_and_name(text).1);
    let differing: Vec<(&String, &String)> =
        columns.iter().zip(&rows).filter(|(column, row)| key(column) != key(row)).collect();
    let is_lone = |(column, _): &(&String, &String)| rows.iter().all(|row| key(row) != key(column));
    if rows.len() == columns.len() && 2 * differing.len() < rows.len() && differing.iter().all(is_lone) {
        for head in heads {
            if let Some((_, row)) = differing.iter().find(|(column, _)| head.place.as_ref() == Some(column)) {
                head.place = Some((*row).clone());
            }
        }
    }
}

/// Which way a matrix runs: as the user says, else by its corner and the words over its columns.
pub fn orientation(sheet: &Sheet, sketch: &Sketch, hints: &Hints, doubts: &mut Doubts) -> Orientation {
    let is_origin = |slot: Slot| {
        let text = sheet.text(slot);
        tokens(&spell(&text)).iter().find_map(|token| match (token.word(), token.text()) {
            (Some(Word::Heading(Heading::Origin)), _) => Some(true),
            (Some(Word::Heading(Heading::Destination)), _) => Some(false),
            (_, "from" | "desde") if text.len() < 12 => Some(true),
            (_, "to") if text.len() < 12 => Some(false),
            _ => None,
        })
    };
    let first_figure = sketch.parts.iter().position(|part| *part == Part::Count).unwrap_or(0);
    let cells = || sketch.band.header.iter().rev().flat_map(|row| sheet.cells(*row));
    let in_corner = cells().filter(|(column, _)| *column < first_figure).find_map(|(_, slot)| is_origin(slot));
    let over_columns = || cells().filter(|(column, _)| *column >= first_figure).find_map(|(_, slot)| is_origin(slot));
    let found = match in_corner.or_else(|| over_columns().map(|is_origin| !is_origin)) {
        Some(true) => Some(Orientation::OriginsInRows),
        Some(false) => Some(Orientation::OriginsInColumns),
        None => None,
    };
    match hints.orientation.or(found) {
        Some(Orientation::OriginsInRows) => doubts.notes.remark(notice!("read-origins-in-rows")),
        Some(Orientation::OriginsInColumns) => doubts.notes.remark(notice!("read-origins-in-columns")),
        None => doubts.ask(Question::Orientation, notice!("read-ask-orientation").at(sheet.whole_place())),
    }
    hints.orientation.or(found).unwrap_or(Orientation::OriginsInColumns)
}

pub fn is_by_birthplace(sheet: &Sheet, sketch: &Sketch) -> bool {
    let mut cells = sketch.band.header.iter().flat_map(|row| sheet.cells(*row)).map(|(_, slot)| sheet.label(slot));
    cells.any(|label| label.heading == Some(Heading::Origin) && mentions(&label.spelled, BIRTH))
}

/// From the year in "Lugar de residencia en marzo de 2015" to that of the census.
pub fn period(sheet: &Sheet, sketch: &Sketch, census: Option<i16>) -> Option<When> {
    let labels = sketch.band.header.iter().flat_map(|row| sheet.cells(*row)).map(|(_, slot)| sheet.label(slot));
    let from = labels.filter(|label| label.heading == Some(Heading::Origin)).find_map(|label| label.when?.year())?;
    Some(census.filter(|to| *to > from).map_or(When::Any, |to| When::Period(Period { from, to })))
}
