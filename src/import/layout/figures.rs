//! What the header says about each column of figures.

use super::blocks::Block;
use crate::import::hash::Set;
use crate::import::label::{Age, Heading, SexWord};
use crate::import::sheet::{Sheet, Slot};
use crate::import::{Hints, Part};
use crate::model::{Measure, Sex, When};

/// A column of figures. Whatever its header leaves unsaid comes from the row, or else the figure is a total.
#[derive(Clone, Debug, Default)]
pub struct Figure {
    pub column: usize,
    pub age: Option<Age>,
    pub sex: Option<SexWord>,
    pub when: Option<When>,
    pub measure: Option<Measure>,
    /// Where regions stand in columns, this column's.
    pub region: Option<String>,
    /// The words of its header that mean nothing here.
    residue: String,
    names: Vec<Slot>,
    is_derived: bool,
    is_part: bool,
    is_total: bool,
    is_unknown: bool,
    is_labelled: bool,
    is_hinted: bool,
}

/// The columns of figures that make up the table, without percentages and other people's counts.
pub fn figures(sheet: &Sheet, block: &Block, parts: &[Part], hints: &Hints) -> Vec<Figure> {
    let is_count = |column: &usize| matches!(parts[*column], Part::Count | Part::Men | Part::Women);
    let columns: Vec<usize> = (0..parts.len()).filter(is_count).collect();
    let start = |&column: &usize| Figure { column, is_hinted: hints.column(column).is_some(), ..Figure::default() };
    let mut figures: Vec<Figure> = columns.iter().map(start).collect();
    for (row, slots) in block.header.iter().zip(spread_header(sheet, block, &columns)) {
        read_row(sheet, &slots, hints.row(*row), &mut figures);
    }
    for figure in &mut figures {
        match parts[figure.column] {
            Part::Men => figure.sex = Some(SexWord::Known(Sex::Male)),
            Part::Women => figure.sex = Some(SexWord::Known(Sex::Female)),
            _ => {}
        }
        if figure.is_hinted {
            (figure.is_derived, figure.is_part) = (false, false);
        }
        let mut cells = block.figure_rows().take(5).filter_map(|row| sheet.numeral(sheet.get(row, figure.column)));
        figure.is_derived |= cells.any(|numeral| numeral.is_percent);
    }
    figures.retain(|figure| !figure.is_derived);
    select(sheet, parts, figures)
}

/// The header's cells over each column, with every label that is written once repeated over its span.
fn spread_header(sheet: &Sheet, block: &Block, columns: &[usize]) -> Vec<Vec<Slot>> {
    let own: Vec<Vec<Slot>> =
        block.header.iter().map(|row| columns.iter().map(|column| sheet.get(*row, *column)).collect()).collect();
    let mut starts_span = vec![false; columns.len()];
    let mut spread = own.clone();
    for (depth, slots) in spread.iter_mut().enumerate() {
        let lower = &own[depth + 1..];
        let next = lower.iter().find(|row| row.iter().any(|slot| !slot.is_empty()));
        if !next.is_some_and(|next| spread_by_repetition(slots, next)) {
            for at in 1..slots.len() {
                if slots[at].is_empty() && !starts_span[at] && lower.iter().any(|row| !row[at].is_empty()) {
                    slots[at] = slots[at - 1];
                }
            }
        }
        (1..slots.len()).for_each(|at| starts_span[at] |= slots[at] != slots[at - 1]);
    }
    spread
}

/// Where the row below repeats itself and each repetition has one label, wherever in it that label stands.
fn spread_by_repetition(slots: &mut [Slot], below: &[Slot]) -> bool {
    let period = below.iter().skip(1).position(|slot| *slot == below[0]).map_or(below.len(), |at| at + 1);
    let has_one_label = |span: &[Slot]| span.iter().filter(|slot| !slot.is_empty()).count() == 1;
    let repeats =
        below.iter().all(|slot| !slot.is_empty()) && below.chunks(period).all(|span| span == &below[..period]);
    let fits = repeats && slots.chunks(period).all(has_one_label);
    if fits {
        for span in slots.chunks_mut(period) {
            span.fill(span.iter().copied().find(|slot| !slot.is_empty()).unwrap_or_default());
        }
    }
    fits
}

fn read_row(sheet: &Sheet, slots: &[Slot], hint: Option<Part>, figures: &mut [Figure]) {
    let labels = || slots.iter().map(|slot| sheet.label(*slot));
    let small = slots.iter().filter(|slot| sheet.integer(**slot).is_some_and(|number| number <= 130)).count();
    let is_ages = hint == Some(Part::Age) || small + labels().filter(|label| label.clean_age().is_some()).count() > 2;
    let is_packed =
        labels().any(|label| label.packed_age.is_some_and(|group| group.start() == 10 && group.end() == Some(15)));
    for (&slot, figure) in slots.iter().zip(figures).filter(|(slot, _)| !slot.is_empty()) {
        let label = sheet.label(slot);
        figure.is_labelled = true;
        let age = match label.packed_age.filter(|_| is_packed) {
            Some(group) => Some(Age::Years(group)),
            None if is_ages => sheet.age(slot).filter(|age| *age != Age::All).or(label.age),
            None => label.age,
        };
        let is_dated_age = age.is_some() && label.age.is_none();
        let when = sheet.when(slot).filter(|when| !is_dated_age && (slot.is_words() || matches!(when, When::Year(_))));
        if hint == Some(Part::Region) || (slot.is_number() && age.is_none() && when.is_none()) {
            figure.residue += &sheet.text(slot);
            figure.names.push(slot);
            continue;
        }
        figure.age = age.or(figure.age);
        figure.when = when.or(figure.when);
        // A letter among unknown words is an initial.
        figure.sex =
            label.sex.filter(|sex| label.residue.is_empty() || matches!(sex, SexWord::Known(_))).or(figure.sex);
        figure.measure = label.measure.or(figure.measure);
        figure.is_derived |= label.is_derived;
        figure.is_part |= label.is_part && label.residue.is_empty();
        figure.is_total |= label.is_total;
        figure.is_unknown |= label.is_unknown && age.is_none();
        if !label.residue.is_empty() && !matches!(label.heading, Some(Heading::Origin | Heading::Destination)) {
            figure.residue += &label.residue;
            figure.names.push(slot);
        }
    }
}

fn select(sheet: &Sheet, parts: &[Part], mut figures: Vec<Figure>) -> Vec<Figure> {
    let keep_if_any = |figures: &mut Vec<Figure>, is_wanted: &dyn Fn(&Figure) -> bool| {
        if figures.iter().any(is_wanted) {
            figures.retain(|figure| figure.is_hinted || is_wanted(figure));
        }
    };
    let is_life_table = |figure: &Figure| {
        matches!(figure.measure, Some(Measure::Survivors | Measure::YearsLived | Measure::DeathProbability))
    };
    if figures.iter().any(is_life_table) {
        let others = [Measure::DeathRate, Measure::Separation];
        figures
            .retain(|figure| is_life_table(figure) || figure.measure.is_some_and(|measure| others.contains(&measure)));
        // A symbol is enough; words around it matter only if they set two columns of one symbol apart.
        let clean: Set<_> =
            figures.iter().filter(|figure| figure.residue.is_empty()).map(|figure| figure.measure).collect();
        figures.retain(|figure| figure.residue.is_empty() || !clean.contains(&figure.measure));
        return figures;
    }
    keep_if_any(&mut figures, &|figure| figure.is_labelled);
    keep_if_any(&mut figures, &|figure| !figure.is_part);
    let has_rows_of = |part| parts.contains(&part);
    let ages: Set<Age> = figures.iter().filter_map(|figure| figure.age).collect();
    if has_rows_of(Part::Age) || ages.len() < 2 {
        figures.iter_mut().for_each(|figure| figure.age = None);
    }
    let ages_are_columns = figures.iter().any(|figure| figure.age.is_some());
    let names_no_region = !has_rows_of(Part::Region) && !has_rows_of(Part::Code) && !has_rows_of(Part::Origin);
    let is_matrix = !ages_are_columns && is_matrix(sheet, parts, &figures);
    if is_matrix || (names_no_region && regions_are_columns(&figures)) {
        name_regions(sheet, &mut figures);
        return figures;
    }
    for figure in figures.iter_mut().filter(|figure| ages_are_columns && figure.is_unknown && figure.age.is_none()) {
        (figure.age, figure.is_unknown) = (Some(Age::Unknown), false);
    }
    figures.retain(|figure| !figure.is_unknown);
    let family = main_family(&figures);
    let is_plain_total = |figure: &Figure| ages_are_columns && figure.residue.is_empty() && figure.age.is_none();
    figures.retain(|figure| figure.is_hinted || figure.residue == family || is_plain_total(figure));
    if figures.iter().filter(|figure| figure.when.is_some()).count() * 2 > figures.len() {
        keep_if_any(&mut figures, &|figure| figure.when.is_some());
    }
    figures
}

/// Whether the columns are named like regions, beside a column of regions and no ages.
fn is_matrix(sheet: &Sheet, parts: &[Part], figures: &[Figure]) -> bool {
    let names: Set<&str> =
        figures.iter().map(|figure| figure.residue.as_str()).filter(|name| !name.is_empty()).collect();
    let Some(column) = parts.iter().position(|part| matches!(part, Part::Region | Part::Origin)) else { return false };
    if names.len() < 2 {
        return false;
    }
    let bare = |slot| crate::import::table::places::split_code(&sheet.text(slot)).1.to_lowercase();
    let heads: Set<String> = figures.iter().flat_map(|figure| &figure.names).map(|slot| bare(*slot)).collect();
    let rows: Set<Slot> = (0..sheet.height().min(5000)).map(|row| sheet.get(row, column)).collect();
    let shared = rows.into_iter().filter(|slot| heads.contains(&bare(*slot))).count();
    shared >= 2
        || (shared == 1 && names.len() == 2)
        || (parts[column] == Part::Origin && figures.iter().all(|figure| figure.measure.is_none()))
}

/// Whether unknown words are all that tells several like columns apart.
fn regions_are_columns(figures: &[Figure]) -> bool {
    let (plain, named): (Vec<&Figure>, Vec<&Figure>) = figures.iter().partition(|figure| figure.residue.is_empty());
    let names: Set<&str> = named.iter().map(|figure| figure.residue.as_str()).collect();
    let shape = |figures: &[&Figure]| -> Set<_> {
        figures.iter().map(|figure| (figure.age, figure.sex, figure.when)).collect()
    };
    names.len() > 1
        && plain.iter().all(|figure| figure.is_total)
        && shape(&plain).is_subset(&shape(&named))
        && named.len() * 10 >= names.len() * shape(&named).len() * 9
}

fn name_regions(sheet: &Sheet, figures: &mut Vec<Figure>) {
    // Words over every column alike are a heading, not part of a name.
    let named = || figures.iter().filter(|figure| !figure.names.is_empty());
    let shared: Vec<Slot> = named().next().map(|first| first.names.clone()).unwrap_or_default();
    let shared: Vec<Slot> =
        shared.into_iter().filter(|slot| named().all(|figure| figure.names.contains(slot))).collect();
    for figure in figures.iter_mut() {
        let name = figure.names.iter().rfind(|slot| !shared.contains(slot)).map(|slot| sheet.text(*slot).into_owned());
        figure.region = name.or_else(|| figure.is_total.then(|| "Total".to_owned()));
    }
    figures.retain(|figure| figure.region.is_some());
}

/// The residue of the columns that hold the table: those with the most ages, else those with nothing unknown.
fn main_family(figures: &[Figure]) -> String {
    let mut sorted: Vec<&Figure> = figures.iter().collect();
    sorted.sort_by_key(|figure| &figure.residue);
    let rank = |family: &&[&Figure]| {
        let ages: Set<Age> = family.iter().filter_map(|figure| figure.age).collect();
        let has_sexes = family.iter().any(|figure| figure.sex.is_some());
        let is_plain = family[0].residue.is_empty();
        (
            ages.len(),
            is_plain,
            has_sexes,
            family[0].measure.is_some(),
            family.len(),
            std::cmp::Reverse(family[0].column),
        )
    };
    let families = sorted.chunk_by(|one, other| one.residue == other.residue);
    families.max_by_key(rank).map(|family| family[0].residue.clone()).unwrap_or_default()
}
