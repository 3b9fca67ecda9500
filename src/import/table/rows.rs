//! The labels of each row of figures.

use super::places::{Locator, is_total, split_code};
use crate::import::Part;
use crate::import::hash::Set;
use crate::import::label::without_footnote;
use crate::import::layout::Plan;
use crate::import::sheet::{Sheet, Slot};
use crate::model::{Notice, Role};

/// Walks down a block, repeating the labels that are written once for several rows.
pub struct Stubs<'a> {
    sheet: &'a Sheet,
    plan: &'a Plan,
    /// Each column of labels, and for a code the column of its name.
    columns: Vec<(usize, Option<usize>)>,
    /// By column.
    current: Vec<Slot>,
    /// Columns of another breakdown, and which of their rows to read.
    filters: Vec<(usize, Keep)>,
    /// The least digits of each column's codes.
    code_widths: Vec<usize>,
    /// The columns of names, the largest regions first.
    names: Vec<usize>,
    /// Every column of names or codes.
    places: Vec<usize>,
    /// Whether rows are urban and rural parts, with no total.
    pub are_parts: bool,
}

#[derive(Clone, Copy)]
enum Keep {
    Totals,
    Counts,
}

impl<'a> Stubs<'a> {
    pub fn new(sheet: &'a Sheet, plan: &'a Plan) -> Self {
        let is_label =
            |column: &usize| !matches!(plan.parts[*column], Part::Count | Part::Men | Part::Women | Part::Ignored);
        let name_of =
            |column: usize| plan.columns(Part::Region).min_by_key(|name| (name.abs_diff(column), *name < column));
        let columns = (0..plan.parts.len()).filter(is_label);
        let columns =
            columns.map(|column| (column, name_of(column).filter(|_| plan.parts[column] == Part::Code))).collect();
        let distinct = |column| -> Set<Slot> {
            plan.block.figure_rows().map(|row| sheet.get(row, column)).filter(|slot| !slot.is_empty()).collect()
        };
        let (mut filters, mut are_parts) = (Vec::new(), false);
        for column in plan.columns(Part::Category) {
            let slots = distinct(column);
            let labels = || slots.iter().map(|slot| sheet.label(*slot));
            if labels().any(|label| label.means_total() && label.spelled.len() > 1) && !plan.is_tidy
                || labels().any(|label| label.spelled == "total")
            {
                filters.push((column, Keep::Totals));
            } else if labels().any(|label| label.is_derived)
                && labels().any(|label| label.is_count || label.measure.is_some())
            {
                filters.push((column, Keep::Counts));
            } else {
                are_parts |= slots.len() > 1 && labels().all(|label| label.is_part);
            }
        }
        let mut names: Vec<usize> = plan.columns(Part::Region).collect();
        if names.len() > 1 && distinct(names[0]).len() > 2 * distinct(names[names.len() - 1]).len() {
            names.reverse();
        }
        let mut code_widths = vec![0; plan.parts.len()];
        for column in plan.columns(Part::Code).filter(|_| plan.columns(Part::Code).count() > 1) {
            let stated =
                plan.convention.code_widths.iter().find(|(name, _)| *name == plan.heading(sheet, column).spelled);
            code_widths[column] = stated.map_or_else(
                || distinct(column).into_iter().map(|slot| sheet.text(slot).len()).max().unwrap_or(0),
                |(_, width)| *width,
            );
        }
        let places = [Part::Region, Part::Code, Part::Origin, Part::OriginCode]
            .into_iter()
            .flat_map(|part| plan.columns(part))
            .collect();
        Self {
            sheet,
            plan,
            columns,
            places,
            current: vec![Slot::EMPTY; plan.parts.len()],
            filters,
            code_widths,
            names,
            are_parts,
        }
    }

    /// Moves to a row, and tells whether it belongs to the table.
    pub fn advance(&mut self, row: usize) -> bool {
        let sheet = self.sheet;
        let last_filled = self.columns.iter().rposition(|(column, _)| !sheet.get(row, *column).is_empty()).unwrap_or(0);
        let mut has_changed = false;
        for (at, &(column, name)) in self.columns.iter().enumerate() {
            let slot = sheet.get(row, column);
            let repeats = slot.is_empty()
                && !has_changed
                && at < last_filled
                && name.is_none_or(|name| sheet.get(row, name).is_empty());
            if !repeats {
                has_changed |= !slot.is_empty() && slot != self.current[column];
                self.current[column] = slot;
            }
        }
        self.filters.iter().all(|&(column, keep)| {
            let (slot, label) = (self.current[column], sheet.label(self.current[column]));
            match keep {
                Keep::Totals => slot.is_empty() || label.means_total(),
                Keep::Counts => !label.is_derived,
            }
        })
    }

    /// Refuses a tidy row with a number beyond its header: `5,432` without quotes would be read as 5.
    pub fn check_width(&self, row: usize) -> Result<(), Notice> {
        let Some(header) =
            self.plan.block.header.first().filter(|_| self.plan.is_tidy && self.sheet.separator == Some(b','))
        else {
            return Ok(());
        };
        let column = self.sheet.whole_row(*header).len();
        if self.sheet.get(row, column).is_number() {
            Err(Notice::new("read-long-row").at(self.sheet.place(row, column)))
        } else {
            Ok(())
        }
    }

    pub fn get(&self, column: usize) -> Slot {
        self.current[column]
    }

    /// The row's region and origin, as cells that are quick to compare.
    pub fn region_cells(&self) -> impl Iterator<Item = Slot> + '_ {
        self.places.iter().map(|column| self.current[*column])
    }

    /// The row's region, inside the one that a caption names. `mixed` is a column that the outline reads.
    pub fn region(&self, outer: Option<(Option<&str>, &str)>, mixed: Option<usize>) -> Option<Locator> {
        let names = self.names.iter().filter(|column| Some(**column) != mixed).map(|column| self.current[*column]);
        let own = self.locate(names, Part::Code);
        match (own, outer) {
            (Some(mut own), Some((_, outer)))
                if own.role == Role::Unit
                    && own.code.as_ref() != Some(&own.name)
                    && mixed.is_none_or(|column| self.plan.parts[column] == Part::Age) =>
            {
                own.parents.insert(0, outer.to_owned());
                Some(own)
            }
            (own, Some((code, text))) => {
                let (glued, name) = split_code(text);
                let is_total = is_total(&crate::import::label::Label::new(name));
                let own = own.filter(|own| own.role == Role::Unit).unwrap_or_default();
                let parents = own
                    .parents
                    .into_iter()
                    .chain(Some(own.name).filter(|name| !name.is_empty() && Some(name) != own.code.as_ref()))
                    .collect();
                let role = if is_total { Role::Aggregate } else { Role::Unit };
                Some(Locator {
                    code: code.or(glued).map(str::to_owned).or(own.code),
                    name: name.to_owned(),
                    parents,
                    repeat: 0,
                    role,
                })
            }
            (own, None) => own,
        }
    }

    pub fn origin(&self) -> Option<Locator> {
        self.locate(self.plan.columns(Part::Origin).map(|column| self.current[column]), Part::OriginCode)
    }

    fn locate(&self, names: impl Iterator<Item = Slot>, codes: Part) -> Option<Locator> {
        let sheet = self.sheet;
        let mut place = Locator { code: self.code(codes), ..Locator::default() };
        let mut total = None;
        for slot in names.filter(|slot| !slot.is_empty()) {
            let text = sheet.text(slot);
            let (code, name) = if self.plan.is_tidy { (None, &*text) } else { split_code(without_footnote(&text)) };
            let says_total = name.get(..3).is_some_and(|start| {
                ["tot", "sub", "all", "tod", "res", "pob", "pop"].iter().any(|word| word.eq_ignore_ascii_case(start))
            });
            if says_total && is_total(&crate::import::label::Label::new(name)) {
                total = total.or(Some(name.to_owned()));
                continue;
            }
            if let Some(code) = code.filter(|_| self.plan.column(codes).is_none()) {
                // "22 Querétaro" and "001 Amealco" give 22001.
                let outer = place
                    .code
                    .take()
                    .filter(|outer| code.len() <= outer.len() + 1 || !code.starts_with(outer))
                    .filter(|_| code.len() <= 4);
                place.code = Some(outer.unwrap_or_default() + code);
            }
            let name = if self.plan.is_tidy { name } else { name.trim_start_matches(['.', ' ', '\u{a0}']) };
            place.parents.push(name.to_owned());
        }
        match (place.parents.pop(), total) {
            (Some(name), _) => place.name = name,
            (None, Some(total)) => (place.name, place.role) = (total, Role::Aggregate),
            (None, None) => place.name = place.code.clone()?,
        }
        if self
            .plan
            .convention
            .first_sum_code
            .is_some_and(|first| place.code.as_ref().and_then(|code| code.parse().ok()) >= Some(first))
        {
            place.role = Role::Aggregate;
        }
        Some(place)
    }

    /// The codes of a row joined into one: `22` and `001` give `22001`, and so do `22` and `22001`.
    fn code(&self, part: Part) -> Option<String> {
        let sheet = self.sheet;
        let columns = self.places.iter().copied().filter(|column| self.plan.parts[*column] == part);
        let filled = columns
            .filter(|column| !self.current[*column].is_empty() && !sheet.label(self.current[*column]).means_total());
        let mut codes: Vec<String> = filled
            .map(|column| {
                let (slot, text) = (self.current[column], sheet.text(self.current[column]));
                let zeros = if slot.is_number() { self.code_widths[column].saturating_sub(text.len()) } else { 0 };
                let is_spaced = !self.plan.is_tidy && text.contains(' ');
                "0".repeat(zeros) + &if is_spaced { text.replace(' ', "").into() } else { text }
            })
            .collect();
        if codes.len() < 2 {
            return codes.pop();
        }
        let longest = codes.iter().max_by_key(|code| code.len())?;
        let is_inside = |code: &String| {
            longest.trim_start_matches('0').starts_with(code.trim_start_matches('0'))
                || longest.ends_with(code.as_str())
        };
        let is_whole = longest.len() > 3 && self.plan.convention.code_widths.is_empty() && codes.iter().all(is_inside);
        if is_whole || codes.iter().any(|code| code.contains(char::is_alphabetic)) {
            return Some(longest.clone());
        }
        // A parent has zeros for the levels under it.
        while codes.len() > 1 && codes.pop_if(|code| code.bytes().all(|digit| digit == b'0')).is_some() {}
        Some(codes.concat())
    }
}
