//! Where a sheet keeps its ages, sexes, years, regions and figures.

pub mod blocks;
pub mod columns;
pub mod context;
pub mod figures;
pub mod outline;

use super::label::tokens::is_one_of;
use super::label::{Heading, Label};
use super::offices::{CONVENTIONS, Convention, NO_CONVENTION};
use super::sheet::{Sheet, Slot};
use super::{Hints, Part};
use blocks::Block;
use context::{Context, Source};
use figures::Figure;

/// Lines of titles or of footnotes that are read.
const MOST_NOTES: usize = 100;

pub struct Layout {
    /// The blocks that have a table's shape; if none has, the longest.
    pub plans: Vec<Plan>,
    pub context: Context,
}

/// A block, with what each of its columns holds.
pub struct Plan {
    pub block: Block,
    pub parts: Vec<Part>,
    pub figures: Vec<Figure>,
    pub convention: &'static Convention,
    /// Whether it is in Saldo's own form, whose cells are taken at their word.
    pub is_tidy: bool,
}

impl Layout {
    #[inline(never)]
    pub fn new(sheet: &Sheet, file: &str, hints: &Hints) -> Self {
        let (blocks, footer) = blocks::split(sheet, hints);
        let mut plans: Vec<Plan> = blocks.into_iter().map(|block| Plan::new(sheet, block, hints)).collect();
        if plans.iter().any(Plan::has_ages) {
            plans.retain(Plan::has_ages);
        } else if let Some(longest) = (0..plans.len()).max_by_key(|at| plans[*at].block.lines.len()) {
            plans = vec![plans.swap_remove(longest)];
        }
        let mut context = Context::default();
        let stem = |name: &'_ str| name.rsplit(['/', '\\']).next().unwrap_or_default().to_owned();
        // A member of an archive is named like a file.
        context.add(if sheet.name.contains('.') { Source::File } else { Source::Sheet }, &sheet.name);
        context.add(Source::File, &stem(file));
        footer.iter().take(MOST_NOTES).for_each(|row| context.add(Source::Footer, &sheet.line(*row)));
        if let Some(plan) = plans.first() {
            plan.describe(sheet, &mut context);
        }
        Self { plans, context }
    }
}

impl Plan {
    fn new(sheet: &Sheet, mut block: Block, hints: &Hints) -> Self {
        let names = block.header.last().map_or(Vec::new(), |row| sheet.cells(*row).collect());
        let column_named =
            |name: &str| names.iter().find(|(_, slot)| sheet.label(*slot).spelled == name).map(|cell| cell.0);
        let fits = |convention: &&Convention| convention.columns.split(' ').all(|name| column_named(name).is_some());
        let convention = CONVENTIONS.iter().find(fits).unwrap_or(&NO_CONVENTION);
        for column in
            convention.zero.split_whitespace().filter_map(column_named).filter(|column| hints.column(*column).is_none())
        {
            block.lines.retain(|line| sheet.integer(sheet.get(line.row(), column)) == Some(0));
        }
        let parts = columns::parts(sheet, &block, hints, convention.ignored);
        let figures = figures::figures(sheet, &block, &parts, hints);
        let heading = |column| columns::heading(sheet, &block, column);
        let is_tidy_label = |(column, part): (usize, &Part)| {
            let names = "region code date year period sex age origin destination origin_code destination_code";
            matches!(part, Part::Count | Part::Ignored | Part::Category) || is_one_of(&heading(column).spelled, names)
        };
        let is_tidy_figure = |figure: &Figure| {
            let name = figure.measure.map(|measure| measure.name().to_lowercase());
            name.is_some_and(|name| name == heading(figure.column).spelled || (name.len() == 2 && figure.sex.is_none()))
        };
        let is_tidy = block.header.len() == 1
            && parts.iter().enumerate().all(is_tidy_label)
            && !figures.is_empty()
            && figures.iter().all(is_tidy_figure)
            && (sheet.separator.is_some()
                || !figures.iter().any(|figure| figure.measure.is_some_and(|measure| measure.name().len() == 2))
                || parts.contains(&Part::Sex));
        Self { block, parts, figures, convention, is_tidy }
    }

    pub fn columns(&self, part: Part) -> impl DoubleEndedIterator<Item = usize> + Clone + '_ {
        (0..self.parts.len()).filter(move |column| self.parts[*column] == part)
    }

    pub fn column(&self, part: Part) -> Option<usize> {
        self.columns(part).next()
    }

    pub fn has_ages(&self) -> bool {
        !self.figures.is_empty()
            && (self.parts.contains(&Part::Age) || self.figures.iter().any(|figure| figure.age.is_some()))
    }

    pub fn heading<'a>(&self, sheet: &'a Sheet, column: usize) -> &'a Label {
        columns::heading(sheet, &self.block, column)
    }

    /// Adds its titles to the context, and what its header and constant columns say of unit and date.
    fn describe(&self, sheet: &Sheet, context: &mut Context) {
        let Some(first_row) = self.block.figure_rows().next() else { return };
        let top = self.block.header.first().copied().unwrap_or(first_row);
        let titles = (0..top).filter(|row| sheet.cells(*row).next().is_some());
        titles.take(MOST_NOTES).for_each(|row| context.add(Source::Title, &sheet.line(row)));
        for &row in &self.block.header {
            let mut cells = sheet.cells(row).map(|(_, slot)| slot);
            let is_keyed =
                cells.next().is_some_and(|key| sheet.label(key).heading == Some(Heading::Region)) && cells.count() == 1;
            if is_keyed && Some(&row) != self.block.header.last() {
                context.add(Source::Title, &sheet.line(row));
            }
            for (_, slot) in sheet.cells(row).filter(|(_, slot)| slot.is_words()).take(12) {
                let label = sheet.label(slot);
                let is_figure = !label.is_derived && label.when.is_none() && label.age.is_none();
                context.add(Source::Table, &if is_figure { sheet.text(slot) } else { "".into() });
                for (_, title) in self
                    .convention
                    .editions
                    .iter()
                    .filter(|(name, _)| sheet.cells(row).any(|(_, slot)| sheet.label(slot).spelled == *name))
                {
                    context.add(Source::Title, title);
                }
            }
        }
        for column in self.columns(Part::Ignored).chain(self.columns(Part::Category)) {
            let slot: Slot = sheet.get(first_row, column);
            if slot.is_words() && self.block.figure_rows().take(2000).all(|row| sheet.get(row, column) == slot) {
                context.add(Source::Table, &sheet.text(slot));
            }
        }
    }
}
