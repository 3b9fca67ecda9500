//! Where one table may end, and another table or somebody's working begin.

use rustc_hash::FxHashSet;

use super::Survey;
use super::band::Band;
use super::profile::Profile;
use crate::import::Part;
use crate::import::sheet::Area;
use crate::import::thresholds::{CONTINUING_FILL, MOST_CUTS};

/// An area cut into a first table, and what is left beside it and under it.
pub struct Cut {
    pub first: Area,
    pub rest: Vec<Area>,
}

impl Survey<'_> {
    /// The cuts that are worth a try, the most cautious first.
    pub fn cuts(&self) -> Vec<Cut> {
        let Area { rows, columns } = self.sheet.window().clone();
        let ends = |cuts: Vec<usize>, last: usize| [last].into_iter().chain(cuts.into_iter().take(MOST_CUTS));
        let mut cuts = Vec::new();
        for bottom in ends(self.row_cuts(), rows.end) {
            for right in ends(self.column_cuts(), columns.end) {
                let mut rest = Vec::new();
                if bottom < rows.end {
                    rest.push(Area { rows: bottom..rows.end, columns: columns.start..right });
                }
                if right < columns.end {
                    rest.push(Area { rows: rows.clone(), columns: right..columns.end });
                }
                if !rest.is_empty() {
                    cuts.push(Cut { first: Area { rows: rows.start..bottom, columns: columns.start..right }, rest });
                }
            }
        }
        cuts
    }

    /// After a source line that has figures under it, before a different header, and before a title inside a band.
    fn row_cuts(&self) -> Vec<usize> {
        let sheet = self.sheet;
        let mut cuts = Vec::new();
        let mut figures = 0;
        let mut last = 0;
        let mut shapes = FxHashSet::default();
        let mut first: Option<&Band> = None;
        // The usual long table.
        if let [Band { lines, .. }] = &self.split.bands[..]
            && lines.windows(2).all(|pair| pair[1].row() == pair[0].row() + 1 && !pair[1].is_caption)
        {
            return cuts;
        }
        for band in &self.split.bands {
            let words = |band: &Band| {
                band.header
                    .iter()
                    .flat_map(|row| sheet.cells(*row))
                    .map(|(_, slot)| sheet.label(slot).kind_of_heading())
                    .collect::<Vec<_>>()
            };
            let source =
                band.above.iter().rfind(|row| sheet.cells(**row).any(|(_, slot)| sheet.label(slot).is_source()));
            if figures > 0 && (source.is_some() || first.is_some_and(|first| words(first) != words(band))) {
                cuts.push(source.unwrap_or(&last) + 1);
            }
            for line in &band.lines {
                let is_source = || sheet.cells(line.row()).take(1).any(|(_, slot)| sheet.label(slot).is_source());
                if line.is_caption && figures > 0 && is_source() {
                    cuts.push(line.row() + 1);
                } else if !line.is_caption {
                    // Rows of a new shape, after an empty one, are no more of the same table.
                    let shape = |row: usize| (sheet.cells(row).next().map(|cell| cell.0), sheet.cells(row).count());
                    let (own, above) = (shape(line.row()), shape(last));
                    let is_new = shapes.insert(own) && own.0 != above.0 && own.1 != above.1;
                    if figures > 3 && line.row() > last + 1 && is_new {
                        cuts.push(last + 1);
                    }
                    (figures, last) = (figures + 1, line.row());
                }
            }
            first = first.or(Some(band).filter(|_| figures > 0));
        }
        cuts.dedup();
        cuts
    }

    /// At an empty column past which the table does not go on, and before a second column of ages.
    fn column_cuts(&self) -> Vec<usize> {
        let sheet = self.sheet;
        let Some(band) = self.split.bands.iter().max_by_key(|band| band.lines.len()) else { return Vec::new() };
        let (width, empty) = (sheet.width().min(sheet.window().columns.end), Profile::default());
        let profiles: Vec<&Profile> =
            band.sampled(sheet).1.iter().chain(std::iter::repeat(&empty)).take(width).collect();
        let is_ages = |column: usize| {
            let profile = &profiles[column];
            let is_headed = band.heading(sheet, column).heading == Some(crate::import::label::Heading::Age);
            (profile.by_content() == Some(Part::Age) && profile.ages > 2)
                || (profile.counts_off_ages() && (is_headed || column == 0 || profiles[column - 1].is_empty()))
        };
        let mut cuts = Vec::new();
        let mut last_figures: Option<&Profile> = None;
        for (column, profile) in profiles.iter().enumerate() {
            let follows_gap = column > 0 && profiles[column - 1].is_empty();
            let is_used =
                || !profile.is_empty() || sheet.rows().take(2000).any(|row| sheet.get(row, column).is_number());
            if let Some(left) = last_figures.filter(|_| is_ages(column) || (follows_gap && is_used())) {
                let fills =
                    (profile.numbers + profile.signs) as f64 >= CONTINUING_FILL * (left.numbers + left.signs) as f64;
                let is_headed = band.header.iter().any(|row| !sheet.get(*row, column).is_empty());
                if is_ages(column) || !fills || !is_headed || (profile.fractions > 0) != (left.fractions > 0) {
                    cuts.push(column);
                    last_figures = None;
                }
            }
            if profile.is_numeric() && !is_ages(column) && !profile.repeats_itself() {
                last_figures = Some(profile);
            }
        }
        cuts
    }
}
