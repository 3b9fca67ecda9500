//! A plan says how to read a part of a sheet. It is plain data, and leaves nothing to guess.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::label::Age;
use super::sheet::Area;
use super::{DecimalMark, Fate, Orientation, Part};
use crate::model::{Measure, Sex, When};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub area: Area,
    pub blocks: Vec<Block>,
    /// What holds for a figure whose row and column do not say.
    pub given: Labels,
    /// The places that [`Labels::place`] points to.
    pub places: Vec<Name>,
    /// Names in the columns of places that are no ordinary place.
    pub standings: Vec<(String, Standing)>,
    /// What counts are multiplied by, if anything says.
    pub unit: Option<f64>,
    pub decimal_mark: DecimalMark,
    /// As in a table made to draw a pyramid.
    pub men_are_negative: bool,
    /// Whether it is Saldo's own form, whose names are taken to the letter.
    pub is_tidy: bool,
    /// Numbers outside the blocks' figures, and why they are not read.
    pub aside: Vec<(Area, Fate)>,
}

/// Rows of figures under one header.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub header: Vec<usize>,
    /// Rows of words between the rows of figures.
    pub captions: Vec<usize>,
    pub runs: Vec<Run>,
    /// Whether the places of the runs lie inside those of the columns, and not the other way round.
    pub runs_name_smaller_places: bool,
    /// A column whose labels are of several kinds, and are given in the runs.
    pub mixed: Option<usize>,
    pub label_columns: Vec<LabelColumn>,
    /// In flows, the destinations; in a matrix, the places in the rows.
    pub regions: PlaceColumns,
    pub origins: PlaceColumns,
    pub figures: Vec<Figure>,
    /// Columns that hold none of the table's figures.
    pub spare: Vec<(usize, Fate)>,
    /// Set for a matrix of flows.
    pub matrix: Option<Orientation>,
    /// Whether a name that comes again with the same labels is another place.
    pub has_namesakes: bool,
}

/// Consecutive rows of figures, and what captions say of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Run {
    pub rows: Range<usize>,
    pub labels: Labels,
}

/// A column of ages, sexes, times, measures or another breakdown, with its code table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LabelColumn {
    pub column: usize,
    pub part: Part,
    /// What each text stands for. One that is not listed is an error.
    pub meanings: Vec<(String, Labels)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlaceColumns {
    /// The largest places first.
    pub names: Vec<usize>,
    /// Each with the least digits of its codes.
    pub codes: Vec<(usize, usize)>,
    /// Whether the codes are always pieces of one, as a state's and a county's.
    pub codes_are_pieces: bool,
    /// The office gives this code and higher ones to sums of places.
    pub first_sum_code: Option<u32>,
}

/// A column of figures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub column: usize,
    pub labels: Labels,
    /// The column that holds its ages, since tables set side by side have one each.
    pub age_column: Option<usize>,
}

/// What a title, a caption, a header or a row's cell says of figures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Labels {
    pub age: Option<Age>,
    pub sex: Option<Sex>,
    pub when: Option<When>,
    pub measure: Option<Measure>,
    pub place: Option<u32>,
    /// Whether they are to be added to others with the same labels, as urban to rural.
    pub is_part: bool,
    /// Why they are not read.
    pub aside: Option<Fate>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Name {
    pub code: Option<String>,
    pub name: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    /// It says that it sums other places; the checks decide.
    Total,
    /// In flows, the place at the other end.
    Stayers,
    Abroad,
    Unspecified,
}

impl Labels {
    pub fn aside(fate: Fate) -> Self {
        Self { aside: Some(fate), ..Self::default() }
    }

    /// What it says, and for the rest what `other` says.
    pub fn over(self, other: Self) -> Self {
        Self {
            age: self.age.or(other.age),
            sex: self.sex.or(other.sex),
            when: self.when.or(other.when),
            measure: self.measure.or(other.measure),
            place: self.place.or(other.place),
            is_part: self.is_part || other.is_part,
            aside: self.aside.or(other.aside),
        }
    }
}

impl Plan {
    /// The labels that the table itself gives.
    pub fn labels_mut(&mut self) -> impl Iterator<Item = &mut Labels> {
        self.blocks.iter_mut().flat_map(|block| {
            let of_runs = block.runs.iter_mut().map(|run| &mut run.labels);
            let of_figures = block.figures.iter_mut().map(|figure| &mut figure.labels);
            let meanings = block.label_columns.iter_mut().flat_map(|column| &mut column.meanings);
            of_runs.chain(of_figures).chain(meanings.map(|(_, labels)| labels))
        })
    }
}

impl Block {
    pub fn is_flows(&self) -> bool {
        self.matrix.is_some() || !(self.origins.is_empty() || self.regions.is_empty())
    }

    /// From its first row of figures to its last.
    pub fn span(&self) -> Range<usize> {
        self.runs.first().map_or(0, |run| run.rows.start)..self.runs.last().map_or(0, |run| run.rows.end)
    }

    /// [`Self::stub_columns`] and the mixed one, which also ends the labels to its left.
    pub fn walked_columns(&self) -> Vec<(usize, Part)> {
        let mut columns = self.stub_columns();
        columns.extend(self.mixed.map(|column| (column, Part::Age)));
        columns.sort_by_key(|(column, _)| *column);
        columns
    }

    /// The part of each column that labels the rows, from left to right.
    pub fn stub_columns(&self) -> Vec<(usize, Part)> {
        let mut columns: Vec<(usize, Part)> = self.label_columns.iter().map(|own| (own.column, own.part)).collect();
        for (places, name, code) in
            [(&self.regions, Part::Region, Part::Code), (&self.origins, Part::Origin, Part::OriginCode)]
        {
            columns.extend(places.names.iter().map(|column| (*column, name)));
            columns.extend(places.codes.iter().map(|(column, _)| (*column, code)));
        }
        columns.sort_by_key(|(column, _)| *column);
        columns
    }
}

impl PlaceColumns {
    pub fn is_empty(&self) -> bool {
        self.names.is_empty() && self.codes.is_empty()
    }

    pub fn columns(&self) -> impl Iterator<Item = usize> + '_ {
        self.names.iter().copied().chain(self.codes.iter().map(|(column, _)| *column))
    }
}

#[cfg(test)]
mod tests {
    use super::Plan;
    use crate::import::Hints;
    use crate::import::container::{Opened, open_text};
    use crate::import::interpret::{harvest::Harvest, interpret};
    use crate::import::propose::{Proposer, Setting, Survey};

    #[test]
    fn a_plan_is_data_that_the_interpreter_follows_to_the_letter() {
        let Ok(Opened::Book(mut book)) = open_text(b"Censo 2010\nEdad;Hombres;Mujeres\n0-4;11;12\n5+;21;22\n") else {
            panic!()
        };
        let sheet = book.sheet(0).unwrap();
        let setting = Setting { file: "", sheet_names: &[], hints: &Hints::default(), shared_titles: &[] };
        let proposed = Survey::new(&sheet, setting).propose(Proposer::General).unwrap().plan;
        let mut plan: Plan = serde_json::from_str(&serde_json::to_string(&proposed).unwrap()).unwrap();
        assert_eq!(plan, proposed);
        plan.unit = Some(10.0);
        plan.blocks[0].figures.remove(0);
        let mut harvest = Harvest::default();
        interpret(&sheet, 0, &plan, &mut harvest);
        assert_eq!(harvest.entries().map(|entry| entry.value).collect::<Vec<_>>(), [120.0, 220.0]);
    }
}
