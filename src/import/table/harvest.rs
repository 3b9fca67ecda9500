//! The figures of one or more sheets, each under its labels, before they are checked.

use super::places::{Locator, Places};
use crate::import::hash::{Map, Set};
use crate::import::label::Age;
use crate::import::limits;
use crate::import::reading::{Fault, Notes};
use crate::model::{Cell, Measure, Notice, Place, Sex, When};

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
    pub cell: Cell,
}

#[derive(Clone, Debug)]
pub struct Draft {
    pub key: Key,
    pub entries: Vec<Entry>,
}

impl Draft {
    pub fn has_ages(&self) -> bool {
        self.entries.iter().any(|entry| entry.age.start().is_some())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Harvest {
    pub places: Places,
    pub drafts: Vec<Draft>,
    /// Empty for a text file.
    pub sheets: Vec<String>,
    pub notes: Notes,
    /// What stopped the gathering. It counts only if this sheet turns out to be wanted.
    pub fault: Option<Fault>,
    pub is_tidy: bool,
    /// Whether a header, rather than a title or nothing, says what is counted.
    pub names_measure: bool,
    /// Whether anything says whose figures these are.
    pub states_sex: bool,
    /// What counts were multiplied by, if that is known.
    pub unit: Option<f64>,
    /// A title that speaks of rates or shares.
    pub doubtful_title: Option<String>,
    /// Among sheets that hold the same, the one with more is read.
    pub preference: u8,
    index: Map<Key, usize>,
    last: usize,
    figures: usize,
}

impl Harvest {
    #[inline]
    pub fn add(&mut self, key: Key, entry: Entry) -> Result<(), Notice> {
        if self.drafts.get(self.last).is_none_or(|draft| draft.key != key) {
            self.turn_to(key)?;
        }
        self.figures += 1;
        if self.figures > limits::FIGURES {
            return Err(too_many_figures());
        }
        self.drafts[self.last].entries.push(entry);
        Ok(())
    }

    fn turn_to(&mut self, key: Key) -> Result<(), Notice> {
        self.last = *self.index.entry(key).or_insert(self.drafts.len());
        if self.last >= limits::SERIES {
            return Err(too_many_figures());
        }
        if self.last == self.drafts.len() {
            // Most series are as long as the one before.
            let length = self.drafts.last().map_or(0, |draft| draft.entries.len().min(128));
            self.drafts.push(Draft { key, entries: Vec::with_capacity(length) });
        }
        Ok(())
    }

    /// Changes every key; series that come to share one are joined.
    #[inline(never)]
    pub fn rekey(&mut self, mut change: impl FnMut(Key) -> Option<Key>) {
        self.index.clear();
        for draft in std::mem::take(&mut self.drafts) {
            if let Some(key) = change(draft.key) {
                self.join(Draft { key, ..draft });
            }
        }
    }

    fn join(&mut self, draft: Draft) {
        let at = *self.index.entry(draft.key).or_insert(self.drafts.len());
        match self.drafts.get_mut(at) {
            Some(known) => known.entries.extend(draft.entries),
            None => self.drafts.push(draft),
        }
    }

    pub fn is_dated(&self) -> bool {
        self.drafts.first().is_some_and(|draft| draft.key.when != When::Any)
    }

    /// Names the only region.
    pub fn name_region(&mut self, name: &str) {
        self.places = Places::default();
        // One region is within every limit.
        _ = self.places.add(Locator { name: name.to_owned(), ..Locator::default() });
    }

    /// Whether the two give figures for the same people in the same year.
    #[inline(never)]
    pub fn overlaps(&self, other: &Self) -> bool {
        let yearly = |key: Key| Key { when: key.when.year().map_or(key.when, When::Year), ..key };
        let first_age = |draft: &Draft| {
            draft.entries.iter().find_map(|entry| entry.age.start()).filter(|_| draft.entries.len() == 1)
        };
        let own = std::cell::LazyCell::new(|| self.drafts.iter().map(|draft| yearly(draft.key)).collect::<Set<_>>());
        let find = |place: u32| self.places.find(&other.places.list[place as usize]);
        other.drafts.iter().any(|draft| {
            let key = find(draft.key.region).map(|region| Key {
                region,
                origin: draft.key.origin.and_then(find),
                ..draft.key
            });
            // Some workbooks have a sheet for each age.
            first_age(draft).is_none() && key.is_some_and(|key| own.contains(&yearly(key)))
        })
    }

    #[inline(never)]
    pub fn absorb(&mut self, other: Self) -> Result<(), Notice> {
        self.figures += other.figures;
        if self.figures > limits::FIGURES || self.drafts.len() + other.drafts.len() > limits::SERIES {
            return Err(too_many_figures());
        }
        let places: Vec<u32> =
            other.places.list.into_iter().map(|place| self.places.add(place)).collect::<Result<_, _>>()?;
        let shift = self.sheets.len() as u16;
        for mut draft in other.drafts {
            draft.key.region = places[draft.key.region as usize];
            draft.key.origin = draft.key.origin.map(|origin| places[origin as usize]);
            draft.entries.iter_mut().for_each(|entry| entry.cell.sheet += shift);
            self.join(draft);
        }
        self.sheets.extend(other.sheets);
        self.notes.absorb(other.notes);
        self.fault = self.fault.take().or(other.fault);
        self.is_tidy &= other.is_tidy;
        Ok(())
    }

    pub fn place(&self, cell: Cell) -> Place {
        Place { file: String::new(), sheet: self.sheets.get(usize::from(cell.sheet)).cloned(), cell: Some(cell) }
    }

    /// Adds `$whose`: the region, time and sex of a series.
    pub fn about(&self, key: Key, notice: Notice) -> Notice {
        let name = |place: u32| self.places.list[place as usize].name.clone();
        let route = key.origin.map_or(name(key.region), |origin| format!("{} → {}", name(origin), name(key.region)));
        let parts = [route, key.when.to_string()].into_iter().filter(|part| !part.is_empty());
        notice.term(
            "whose",
            Notice::new("read-whose").text("labels", parts.map(|part| part + ", ").collect::<String>()).sex(key.sex),
        )
    }
}

fn too_many_figures() -> Notice {
    Notice::new("read-limit-figures").count("figures", limits::FIGURES).count("series", limits::SERIES)
}
