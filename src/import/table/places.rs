//! The regions met in a file.

use std::collections::hash_map::Entry;

use crate::import::hash::{Map, Set};
use crate::import::label::Label;
use crate::import::limits;
use crate::import::reading::Notes;
use crate::model::{Notice, Region, Role};

/// A region as the file places it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Locator {
    pub code: Option<String>,
    pub name: String,
    /// The larger regions that it lies in, the largest first.
    pub parents: Vec<String>,
    /// How many rows before it had the same name, where nothing else tells them apart.
    pub repeat: u32,
    pub role: Role,
}

#[derive(Clone, Debug, Default)]
pub struct Places {
    pub list: Vec<Locator>,
    index: Map<Locator, u32>,
}

impl Places {
    pub fn find(&self, locator: &Locator) -> Option<u32> {
        self.index.get(locator).copied()
    }

    pub fn add(&mut self, locator: Locator) -> Result<u32, Notice> {
        let slot = match self.index.entry(locator) {
            Entry::Occupied(known) => return Ok(*known.get()),
            Entry::Vacant(slot) => slot,
        };
        if self.list.len() >= limits::REGIONS {
            return Err(Notice::new("read-limit-regions").count("limit", limits::REGIONS));
        }
        self.list.push(slot.key().clone());
        Ok(*slot.insert(self.list.len() as u32 - 1))
    }

    pub fn is_unnamed(&self) -> bool {
        matches!(&self.list[..], [only] if only.name.is_empty())
    }

    /// The regions, with each that others lie in marked as their sum.
    pub fn regions(&self) -> Vec<Region> {
        let parents: Set<(&[String], &String)> = self
            .list
            .iter()
            .flat_map(|place| place.parents.iter().enumerate().map(|(at, name)| (&place.parents[..at], name)))
            .collect();
        let region = |place: &Locator| {
            let role = if parents.contains(&(&place.parents[..], &place.name)) { Role::Aggregate } else { place.role };
            Region { name: place.name.clone(), code: place.code.clone(), role }
        };
        self.list.iter().map(region).collect()
    }

    /// Gives namesakes that have no code their parent's name, or a number.
    pub fn tell_namesakes_apart(&self, regions: &mut [Region], notes: &mut Notes) {
        let mut uses: Map<&str, (usize, usize)> = Map::default();
        let is_bare = |region: &Region| region.role == Role::Unit && region.code.is_none();
        for (place, _) in self.list.iter().zip(&*regions).filter(|(_, region)| is_bare(region)) {
            uses.entry(&place.name).or_default().0 += 1;
        }
        let mut numbered = Vec::new();
        for (place, region) in self.list.iter().zip(regions).filter(|(_, region)| is_bare(region)) {
            let Some((_, seen)) = uses.get_mut(place.name.as_str()).filter(|(count, _)| *count > 1) else { continue };
            *seen += 1;
            match place.parents.last().filter(|_| place.repeat == 0) {
                Some(parent) => region.name = format!("{} ({parent})", place.name),
                None if *seen > 1 => {
                    region.name = format!("{} ({seen})", place.name);
                    numbered.push(region.name.clone());
                }
                None => {}
            }
        }
        if !numbered.is_empty() {
            notes.warn(Notice::new("read-namesakes").list("regions", numbered));
        }
    }
}

/// Whether a region's cell says "total" rather than naming a place.
pub fn is_total(label: &Label) -> bool {
    label.spelled.len() > 1 && label.means_total()
}

/// The code and name of `23 Quintana Roo` or `01.001 - Alegría`, but not of `25 de Mayo`.
pub fn split_code(text: &str) -> (Option<&str>, &str) {
    let (code, rest) = text.split_at(text.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(0));
    let name = rest.trim_start_matches([' ', '-', '.', '\u{a0}']);
    let is_date = name.get(..3).is_some_and(|word| word.eq_ignore_ascii_case("de "));
    if code.len() >= 2 && name.len() < rest.len() && name.starts_with(char::is_alphabetic) && !is_date {
        (Some(code), name)
    } else {
        (None, text)
    }
}

/// Gives back the zero that a spreadsheet took from `01001`, and drops codes that several regions share.
pub fn mend_codes(regions: &mut [Region]) {
    let codes =
        || regions.iter().filter(|region| region.role == Role::Unit).filter_map(|region| region.code.as_deref());
    let width = codes().map(str::len).max().unwrap_or(0);
    let lost_zero =
        width >= 5 && codes().all(|code| code.len() + 1 >= width && code.bytes().all(|byte| byte.is_ascii_digit()));
    let are_local = codes().collect::<Set<_>>().len() * 10 < codes().count() * 8;
    for region in regions {
        region.code = region.code.take().filter(|_| !are_local);
        if let Some(code) = region.code.as_mut().filter(|code| lost_zero && code.len() + 1 == width) {
            code.insert(0, '0');
        }
    }
}
