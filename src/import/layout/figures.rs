//! What the header says about each column of figures.

use super::blocks::Block;
use crate::import::hash::Set;
use crate::import::label::{Age, Heading, Label, SexWord};
use crate::import::sheet::{Sheet, Slot};
use crate::import::table::places::{is_total, split_code};
use crate::import::{Hints, Part};
use crate::model::{Measure, Sex, When, fold};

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
    /// Its header's cells from the top, and those of them that have such words.
    labels: Vec<Slot>,
    names: Vec<Slot>,
    is_derived: bool,
    is_part: bool,
    is_total: bool,
    is_count: bool,
    is_unknown: bool,
    is_hinted: bool,
}

impl Figure {
    /// Whether nothing but its position makes it the count.
    pub fn is_guessed(&self) -> bool {
        let says_something = self.measure.is_some() || self.sex.is_some() || self.age.is_some() || self.when.is_some();
        !(says_something || self.is_count || self.is_total || self.is_hinted)
    }
}

/// The columns of figures that make up the table, without percentages and other people's counts.
pub fn figures(sheet: &Sheet, block: &Block, parts: &[Part], hints: &Hints) -> Vec<Figure> {
    let is_count = |column: &usize| matches!(parts[*column], Part::Count | Part::Men | Part::Women);
    let columns: Vec<usize> = (0..parts.len()).filter(is_count).collect();
    let start = |&column: &usize| Figure { column, is_hinted: hints.column(column).is_some(), ..Figure::default() };
    let mut figures: Vec<Figure> = columns.iter().map(start).collect();
    for (row, slots) in block.header.iter().zip(spread_header(sheet, block, &columns)) {
        // A row of variable names above the row that explains them.
        let is_code = |slot: &Slot| {
            sheet.label(*slot).age.is_none() && slot.is_words() && super::columns::looks_like_code(&sheet.text(*slot))
        };
        if Some(row) == block.header.last()
            || !slots.iter().all(is_code)
            || slots.windows(2).any(|pair| pair[0] == pair[1])
        {
            read_row(sheet, &slots, hints.row(*row), &mut figures);
        }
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
        figure.is_derived |= cells.any(|numeral| numeral.is_derived);
    }
    figures.retain(|figure| !figure.is_derived);
    tell_survivors_from_years_lived(sheet, block, &mut figures);
    select(sheet, block, parts, figures)
}

/// A header in one case no longer tells `lx` from `Lx`, but only survivors start at a round radix.
fn tell_survivors_from_years_lived(sheet: &Sheet, block: &Block, figures: &mut [Figure]) {
    let Some(row) = block.figure_rows().next() else { return };
    let is_radix = |figure: &Figure| {
        let digits: String = sheet.text(sheet.get(row, figure.column)).chars().filter(char::is_ascii_digit).collect();
        digits.trim_end_matches('0') == "1"
    };
    let is_either = |figure: &Figure| matches!(figure.measure, Some(Measure::Survivors | Measure::YearsLived));
    let has_radix = figures.iter().any(|figure| is_either(figure) && is_radix(figure));
    for figure in figures.iter_mut().filter(|figure| has_radix && is_either(figure)) {
        figure.measure = Some(if is_radix(figure) { Measure::Survivors } else { Measure::YearsLived });
    }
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
        figure.labels.push(slot);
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
        figure.is_count |= label.is_count;
        figure.is_unknown |= label.is_unknown && age.is_none();
        // "Sexo registrado al nacer" only announces the labels under it.
        let announces = label.age.is_none()
            && label.sex.is_none()
            && label.measure.is_none()
            && label.heading.is_some_and(|heading| heading != Heading::Category && heading <= Heading::Sex);
        if !label.residue.is_empty() && !announces {
            figure.residue += &label.residue;
            figure.names.push(slot);
        }
    }
}

fn select(sheet: &Sheet, block: &Block, parts: &[Part], mut figures: Vec<Figure>) -> Vec<Figure> {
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
    keep_if_any(&mut figures, &|figure| !figure.labels.is_empty());
    if name_matrix_columns(sheet, block, parts, &mut figures) {
        return figures;
    }
    if figures.iter().any(|figure| figure.measure.is_some_and(|measure| measure != Measure::Population)) {
        keep_if_any(&mut figures, &|figure| {
            figure.measure.is_some() || figure.age.is_some() || figure.sex.is_some() || figure.when.is_some()
        });
    }
    // Peru's INEI sets each part's total before that part's heading: Total, Urbana (men, women).
    for at in 1..figures.len().saturating_sub(1) {
        let repeats = figures[at].is_total && figures[..at].iter().any(|earlier| earlier.labels == figures[at].labels);
        figures[at].is_part |= repeats && figures[at + 1].is_part;
    }
    keep_if_any(&mut figures, &|figure| !figure.is_part);
    let has_rows_of = |part| parts.contains(&part);
    let ages: Set<Age> = figures.iter().filter_map(|figure| figure.age).collect();
    if has_rows_of(Part::Age) || ages.len() < 2 {
        figures.iter_mut().for_each(|figure| figure.age = None);
    }
    let ages_are_columns = figures.iter().any(|figure| figure.age.is_some());
    let names_no_region = !has_rows_of(Part::Region) && !has_rows_of(Part::Code) && !has_rows_of(Part::Origin);

    if names_no_region && regions_are_columns(&figures) {
        name_regions(sheet, &mut figures);
        return figures;
    }
    for figure in figures.iter_mut().filter(|figure| ages_are_columns && figure.is_unknown && figure.age.is_none()) {
        (figure.age, figure.is_unknown) = (Some(Age::Unknown), false);
    }
    figures.retain(|figure| !figure.is_unknown);
    let family = main_family(&figures);
    // The plain totals stay, to show whether that family is the whole population.
    let sexes_are_family = figures.iter().filter(|figure| figure.residue == family).all(|figure| figure.sex.is_some());
    let is_plain_total = |figure: &Figure| {
        figure.residue.is_empty()
            && if ages_are_columns { figure.age.is_none() } else { sexes_are_family && figure.sex.is_none() }
    };
    figures.retain(|figure| figure.is_hinted || figure.residue == family || is_plain_total(figure));
    if figures.iter().filter(|figure| figure.when.is_some()).count() * 2 > figures.len() {
        keep_if_any(&mut figures, &|figure| figure.when.is_some());
    }
    figures
}

/// If the columns are named like the regions in the rows, gives each its region.
fn name_matrix_columns(sheet: &Sheet, block: &Block, parts: &[Part], figures: &mut Vec<Figure>) -> bool {
    let Some(column) = parts.iter().rposition(|part| matches!(part, Part::Region | Part::Origin)) else { return false };
    let is_age = |figure: &&Figure| {
        figure.age.is_some() && figure.labels.last().is_some_and(|slot| slot.is_words()) && figure.names.is_empty()
    };
    if figures.len() < 2 || figures.iter().filter(is_age).count() > 2 {
        return false;
    }
    let bare = |slot| fold(split_code(&sheet.text(slot)).1);
    let slots: Set<Slot> = block.figure_rows().take(5000).map(|row| sheet.get(row, column)).collect();
    let rows: Set<String> =
        slots.into_iter().filter(|slot| !slot.is_empty() && !is_total(sheet.label(*slot))).map(bare).collect();
    let shared = |figure: &Figure| figure.labels.iter().copied().rfind(|slot| rows.contains(&bare(*slot)));
    let names: Set<Slot> =
        figures.iter().filter_map(shared).filter(|slot| sheet.label(*slot).clean_sex().is_none()).collect();
    let is_headed =
        matches!(super::columns::heading(sheet, block, column).heading, Some(Heading::Origin | Heading::Destination));
    let has_one_side = parts.iter().filter(|part| matches!(part, Part::Region | Part::Origin)).count() == 1;
    let are_names = figures.iter().filter(|figure| !figure.names.is_empty() && figure.measure.is_none()).count() + 1
        >= figures.len();
    let are_shared = names.len() >= 2 && names.len() * 3 >= rows.len().min(figures.len());
    let is_announced = is_headed && has_one_side && are_names && !names.is_empty();
    if !are_shared && !is_announced {
        return false;
    }
    for figure in figures.iter_mut() {
        let unknown = figure.labels.iter().copied().rfind(|slot| sheet.label(*slot).is_unknown);
        let name = shared(figure).or(unknown).or(figure.names.last().copied().filter(|_| !figure.is_total));
        figure.region = name.map(|slot| sheet.text(slot).into_owned());
        let others = || figure.labels.iter().filter(|slot| Some(**slot) != name).map(|slot| sheet.label(*slot));
        figure.sex = others().find_map(Label::clean_sex);
        (figure.age, figure.when) =
            (None, others().filter(|label| label.heading.is_none()).find_map(|label| label.when));
    }
    figures.retain(|figure| figure.region.is_some());
    true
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
        let name = figure.names.iter().rfind(|slot| !shared.contains(slot)).map(|slot| {
            // The US Census Bureau joins the levels of a header with "!!".
            let text = sheet.text(*slot);
            text.split("!!").find(|level| !Label::new(level).residue.is_empty()).unwrap_or(&text).to_owned()
        });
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
            has_sexes,
            is_plain,
            family[0].measure.is_some(),
            family.len(),
            std::cmp::Reverse(family[0].column),
        )
    };
    let families = sorted.chunk_by(|one, other| one.residue == other.residue);
    families.max_by_key(rank).map(|family| family[0].residue.clone()).unwrap_or_default()
}
