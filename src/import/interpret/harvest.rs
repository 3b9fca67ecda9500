//! The figures of one or more sheets, each under its labels, before they are checked.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::places::Places;
use crate::import::label::Age;
use crate::import::reading::{Fault, Notes};
use crate::import::sheet::Area;
use crate::import::{Fate, limits};
use crate::model::{Cell, Measure, Notice, Place, Sex, When};

/// Past these, another bad cell tells nothing new.
const MOST_BAD_CELLS: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    pub measure: Measure,
    pub region: u32,
    pub origin: Option<u32>,
    pub when: When,
    pub sex: Sex,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub age: Age,
    /// Whether it is one part of a figure, such as the urban one, to be added to the others.
    pub is_part: bool,
    /// NaN where the file withholds it.
    pub value: f64,
    /// Its sheet is a position among all of the file's.
    pub cell: Cell,
}

#[derive(Debug)]
pub struct Draft {
    pub key: Key,
    pub entries: Vec<Entry>,
}

impl Draft {
    pub fn has_ages(&self) -> bool {
        self.entries.iter().any(|entry| entry.age.start().is_some())
    }
}

/// A figure that cannot be read.
#[derive(Clone, Debug)]
pub struct BadCell {
    pub key: Key,
    pub age: Age,
    pub fault: Fault,
}

/// Which labels some figure took from `Plan::given`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Needs {
    pub sex: bool,
    pub when: bool,
    pub place: bool,
}

/// What the words around a table say of it, beyond its labels.
#[derive(Clone, Debug, Default)]
pub struct Traits {
    /// Whether a header, rather than a title or nothing, says what is counted.
    pub names_measure: bool,
    /// Whether they are taken for a population only because nothing says what they count.
    pub is_assumed: bool,
    /// Whether anything says whose figures these are.
    pub states_sex: bool,
    /// A title that speaks of rates or shares.
    pub doubtful_title: Option<String>,
    /// Among tables that hold the same, one that is preferred is read: mid-year population, or recent migration.
    pub is_preferred: bool,
    pub is_matrix: bool,
    pub titles: Vec<String>,
    /// The place that its titles name.
    pub title_place: Option<String>,
    /// The words of its header, by which look-alike tables are known.
    pub header: Vec<String>,
}

#[derive(Debug, Default)]
pub struct Harvest {
    pub places: Places,
    pub drafts: Vec<Draft>,
    /// Of every sheet of the file.
    pub sheet_names: Arc<[String]>,
    /// Numbers that were not read; a later word on a cell wins.
    pub aside: Vec<(usize, Area, Fate)>,
    pub fates: Vec<(Cell, Fate)>,
    pub bad_cells: Vec<BadCell>,
    pub has_negative_men: bool,
    /// Figures that the user left out.
    pub left_out: Vec<Cell>,
    pub notes: Notes,
    /// What stopped the reading, or must be asked first. It counts only if this table turns out to be wanted.
    pub fault: Option<Fault>,
    pub is_tidy: bool,
    /// What counts were multiplied by, if that is known.
    pub unit: Option<f64>,
    pub needs: Needs,
    pub traits: Traits,
    index: FxHashMap<Key, usize>,
    figures: usize,
}

pub fn is_count(measure: Measure) -> bool {
    use Measure::{DeathProbability, DeathRate, InternationalRate, NaturalRate, Rate, Separation, SurvivalRatio};
    let is_fertility = matches!(measure, Measure::TotalFertility | Measure::FertilityRate);
    !is_fertility
        && ![DeathProbability, DeathRate, Separation, SurvivalRatio, Rate, NaturalRate, InternationalRate]
            .contains(&measure)
}

impl Harvest {
    pub fn new(sheet_names: Arc<[String]>) -> Self {
        Self { sheet_names, ..Self::default() }
    }

    /// The position of the draft with these labels, which may be new.
    pub fn draft(&mut self, key: Key) -> Result<usize, Notice> {
        let at = *self.index.entry(key).or_insert(self.drafts.len());
        if at >= limits::SERIES {
            return Err(too_many_figures());
        }
        if at == self.drafts.len() {
            // Most series are as long as the one before.
            let length = self.drafts.last().map_or(0, |draft| draft.entries.len().min(128));
            self.drafts.push(Draft { key, entries: Vec::with_capacity(length) });
        }
        Ok(at)
    }

    #[inline]
    pub fn add(&mut self, draft: usize, entry: Entry) -> Result<(), Notice> {
        self.drafts[draft].entries.push(entry);
        self.figures += 1;
        if self.figures > limits::FIGURES { Err(too_many_figures()) } else { Ok(()) }
    }

    pub fn set_aside(&mut self, sheet: usize, area: Area, fate: Fate) {
        match self.aside.last_mut() {
            Some((last_sheet, last, last_fate))
                if (*last_sheet, *last_fate, &last.columns, last.rows.end)
                    == (sheet, fate, &area.columns, area.rows.start) =>
            {
                last.rows.end = area.rows.end;
            }
            _ => self.aside.push((sheet, area, fate)),
        }
    }

    pub fn add_bad_cell(&mut self, bad: BadCell) {
        match self.bad_cells.len() {
            MOST_BAD_CELLS => _ = self.fault.get_or_insert_with(|| self.bad_cells[0].fault.clone()),
            _ => self.bad_cells.push(bad),
        }
    }

    pub fn without_figures(&self) -> Self {
        Self {
            places: self.places.clone(),
            sheet_names: self.sheet_names.clone(),
            aside: self.aside.clone(),
            fates: self.fates.clone(),
            left_out: self.left_out.clone(),
            notes: self.notes.clone(),
            fault: self.fault.clone(),
            traits: self.traits.clone(),
            drafts: Vec::new(),
            bad_cells: Vec::new(),
            index: FxHashMap::default(),
            figures: 0,
            ..*self
        }
    }

    pub fn has(&self, key: Key) -> bool {
        self.index.contains_key(&key)
    }

    pub fn has_ages(&self) -> bool {
        self.drafts.iter().any(Draft::has_ages)
    }

    pub fn is_dated(&self) -> bool {
        self.drafts.first().is_some_and(|draft| draft.key.when != When::Any)
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.drafts.iter().flat_map(|draft| &draft.entries)
    }

    /// Takes in the figures of another table; series with the same labels are joined.
    pub fn absorb(&mut self, other: Self) -> Result<(), Notice> {
        self.figures += other.figures;
        if self.figures > limits::FIGURES || self.drafts.len() + other.drafts.len() > limits::SERIES {
            return Err(too_many_figures());
        }
        let places = self.places.add_all(&other.places)?;
        let moved = |key: Key| Key {
            region: places[key.region as usize],
            origin: key.origin.map(|origin| places[origin as usize]),
            ..key
        };
        for Draft { key, entries } in other.drafts {
            let at = *self.index.entry(moved(key)).or_insert(self.drafts.len());
            match self.drafts.get_mut(at) {
                Some(known) => known.entries.extend(entries),
                None => self.drafts.push(Draft { key: moved(key), entries }),
            }
        }
        self.bad_cells.extend(other.bad_cells.into_iter().map(|bad| BadCell { key: moved(bad.key), ..bad }));
        self.aside.extend(other.aside);
        self.fates.extend(other.fates);
        self.left_out.extend(other.left_out);
        self.notes.absorb(other.notes);
        self.fault = self.fault.take().or(other.fault);
        self.is_tidy &= other.is_tidy;
        self.traits.states_sex |= other.traits.states_sex;
        Ok(())
    }

    pub fn place(&self, cell: Cell) -> Place {
        let sheet = self.sheet_names.get(usize::from(cell.sheet)).filter(|name| !name.is_empty()).cloned();
        Place { file: String::new(), sheet, cell: Some(Cell { sheet: 0, ..cell }) }
    }

    /// Adds `$whose`: the region, time and sex of a series.
    pub fn about(&self, key: Key, notice: Notice) -> Notice {
        let name = |place: u32| self.places.list[place as usize].name.clone();
        let route = key.origin.map_or(name(key.region), |origin| format!("{} → {}", name(origin), name(key.region)));
        let parts = [route, key.when.to_string()].into_iter().filter(|part| !part.is_empty());
        let labels: String = parts.map(|part| part + ", ").collect();
        notice.term("whose", notice!("read-whose").text("labels", labels).sex(key.sex))
    }
}

fn too_many_figures() -> Notice {
    notice!("read-limit-figures").count("figures", limits::FIGURES).count("series", limits::SERIES)
}
