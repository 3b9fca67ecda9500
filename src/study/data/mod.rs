//! A study's files, indexed by region.

mod levels;
mod units;
mod zones;

use std::sync::{Arc, Mutex, OnceLock};

pub use levels::Level;

use super::Input;
use super::borders::Borders;
use super::country::Told;
use super::regions::{self, Nesting, Register, Renamed};
use crate::model::{
    ByAge, Content, Kind, Measure, Notice, Number, Period, Place, Region, RegionId, Role, Series, Source, Step, Table,
    only,
};

/// A series' position among the inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub input: u32,
    pub series: u32,
}

impl Entry {
    pub fn source(self, value: usize) -> Source {
        Source { input: self.input, series: self.series, value: value as u32 }
    }
}

/// What the user has said of a study's regions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grouping {
    pub zones: Vec<(String, String)>,
    pub reference: Option<String>,
    /// Codes that carry two names, each with whether they are one place.
    pub codes: Vec<(String, bool)>,
    pub level: Option<Level>,
    pub within: Option<String>,
}

#[derive(Default)]
pub struct Data {
    inputs: Vec<Arc<Input>>,
    register: Register,
    nesting: Nesting,
    keys: Vec<String>,
    labels: Vec<String>,
    /// Each region's series, flows aside.
    entries: Vec<Vec<Entry>>,
    /// Each region's members, if it is a zone or a parent on show, and which of those it is in.
    members: Vec<Vec<RegionId>>,
    zone_of: Vec<Option<RegionId>>,
    first_zone: usize,
    is_all_zones: bool,
    /// The regions and zones before they are summed to a level: those with a census, if any has one.
    finest: Vec<RegionId>,
    /// The regions of files that are a level above the others.
    lifted: Vec<RegionId>,
    level: Level,
    /// Those at that level that have a census and get results.
    all_units: Vec<RegionId>,
    within: Option<RegionId>,
    /// The units in that parent, and every free region outside it.
    units: Vec<RegionId>,
    elsewhere: Vec<RegionId>,
    renamed: Vec<Renamed>,
    pub(super) census_years: Vec<i16>,
    pub(super) chosen_reference: Option<RegionId>,
    /// Whether its populations are the UN's, of whole countries.
    pub(super) is_of_atlas: bool,
    /// The country that the files tell, and the borders of each period, once they have been asked for.
    pub(super) told: OnceLock<Told>,
    pub(super) borders: Mutex<Vec<(Period, Arc<Borders>)>>,
    pub warnings: Vec<Notice>,
}

impl Data {
    /// Fails if two files contradict each other.
    pub fn new(inputs: Vec<Arc<Input>>, grouping: &Grouping) -> Result<Self, Notice> {
        let mut data = Self { inputs, ..Self::default() };
        data.register_regions(&grouping.codes);
        if let Some(reference) = &grouping.reference {
            data.chosen_reference = data.find(reference);
            if data.chosen_reference.is_none() {
                data.warnings.push(notice!("reference-unknown").text("region", reference));
            }
        }
        for input in &data.inputs {
            data.warnings.extend(input.corrections_warning());
        }
        let maps = data.inputs.iter().filter(|input| matches!(input.content(), Content::Map(_)));
        let mut maps: Vec<String> = maps.map(|input| input.name().to_owned()).collect();
        if maps.len() > 1 {
            maps.pop();
            data.warnings.push(notice!("maps-unused").list("files", maps));
        }
        data.index_series()?;
        data.form_zones(&grouping.zones);
        data.is_all_zones = data.labels.len() > data.first_zone && data.free_regions().all(|own| data.is_zone(own));
        let within = grouping.within.as_deref().and_then(|name| data.find_holder(name));
        if let Some(zone) = within.filter(|own| data.is_zone(*own)) {
            data.open_zone(zone);
        }
        data.choose_units();
        let needs_parents = data.census_years.len() < 2 && data.lifted_censuses().next().is_some();
        data.raise(grouping.level.unwrap_or(if needs_parents { Level::Parents } else { Level::Regions }));
        data.warnings.extend(data.censuses_above());
        data.narrow(within);
        if let (Some(name), None) = (&grouping.within, within) {
            let holders = data.labels(data.holders());
            let notice = if holders.is_empty() { notice!("within-flat") } else { notice!("within-unknown") };
            data.warnings.push(notice.text("region", name).list("parents", holders));
        }
        Ok(data)
    }

    fn register_regions(&mut self, codes: &[(String, bool)]) {
        self.register.parted = codes.iter().filter(|(_, is_one)| !is_one).map(|(code, _)| code.clone()).collect();
        for (input, listing) in self.inputs.iter().zip(regions::listings(&self.inputs)) {
            let is_lifted = listing.is_lifted;
            let mut doubts = self.register.admit(listing);
            doubts.renamed.retain(|own| !codes.iter().any(|(code, _)| own.is_of(code)));
            let renamed =
                doubts.renamed.iter().map(|own| format!("{} ({})", own.names.join(" = "), own.code)).collect();
            let lists = [(notice!("codes-renumbered"), doubts.renumbered), (notice!("codes-renamed"), renamed)];
            for (notice, names) in lists.into_iter().filter(|(_, names)| !names.is_empty()) {
                self.warnings.push(notice.list("regions", names).in_file(input.name()));
            }
            self.renamed.extend(doubts.renamed);
            if let (true, Some(table), Some((_, ids))) = (is_lifted, input.table(), self.register.files.last()) {
                let own = table.regions.iter().zip(ids).filter(|(region, _)| region.role == Role::Unit);
                self.lifted.extend(own.map(|(_, id)| *id));
            }
        }
        self.keys = self.register.keys();
        self.nesting = Nesting::new(&mut self.register);
        self.labels = regions::labels(&self.register, &self.nesting, &self.keys);
        self.keys.extend_from_slice(&self.labels[self.keys.len()..]);
        self.first_zone = self.labels.len();
        self.entries = vec![Vec::new(); self.first_zone];
        self.members = vec![Vec::new(); self.first_zone];
        self.zone_of = vec![None; self.first_zone];
    }

    fn index_series(&mut self) -> Result<(), Notice> {
        let has_levels = !self.lifted.is_empty();
        for (input, file) in self.inputs.clone().iter().enumerate() {
            let Some(table) = file.table().filter(|table| table.kind != Kind::Flows) else { continue };
            let mut disagreement = None;
            for (at, series) in table.series.iter().enumerate() {
                let region = self.id(input, series.region);
                let entry = Entry { input: input as u32, series: at as u32 };
                // Files of two levels are often of two sources.
                let may_differ = has_levels && self.region(region).role == Role::Aggregate;
                match table.kind {
                    _ if input == 0 => {}
                    Kind::Population | Kind::Births | Kind::Deaths | Kind::MigrantsByAge if !may_differ => {
                        self.check_agreement(region, entry)?
                    }
                    // Saved studies hold such files, and must still open.
                    Kind::Population | Kind::Schedule | Kind::Components if disagreement.is_none() => {
                        disagreement = self.check_agreement(region, entry).err()
                    }
                    _ => {}
                }
                self.entries[region.index()].push(entry);
            }
            self.warnings.extend(disagreement);
        }
        Ok(())
    }

    pub fn inputs(&self) -> &[Arc<Input>] {
        &self.inputs
    }

    /// The tables of one kind, each with its position among the inputs.
    pub fn tables(&self, kind: Kind) -> impl Iterator<Item = (usize, &Table)> {
        let tables = self.inputs.iter().enumerate().filter_map(|(at, input)| Some((at, input.table()?)));
        tables.filter(move |(_, table)| table.kind == kind)
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.tables(kind).next().is_some()
    }

    pub fn file_names(&self, kind: Kind) -> Vec<String> {
        self.tables(kind).map(|(at, _)| self.inputs[at].name().to_owned()).collect()
    }

    /// The study's region for one of an input's own.
    pub fn id(&self, input: usize, region: u32) -> RegionId {
        self.register.files[input].1[region as usize]
    }

    pub fn region(&self, region: RegionId) -> &Region {
        &self.register.regions[region.index()]
    }

    /// What files of results and saved studies call a region: its name, and a namesake's code.
    pub fn key(&self, region: RegionId) -> &str {
        self.keys.get(region.index()).map_or("", String::as_str)
    }

    /// What readers see, which no namesake shares; empty for an unnamed region and for all together.
    pub fn label(&self, region: RegionId) -> &str {
        self.labels.get(region.index()).map_or("", String::as_str)
    }

    /// The region of the series that name none.
    pub(super) fn unnamed_region(&self) -> Option<RegionId> {
        self.regions().find(|region| self.label(*region).is_empty())
    }

    pub fn labels(&self, regions: impl IntoIterator<Item = RegionId>) -> Vec<String> {
        regions.into_iter().map(|region| self.label(region).to_owned()).collect()
    }

    pub fn code(&self, region: RegionId) -> Option<&str> {
        self.register.regions.get(region.index())?.code.as_deref()
    }

    pub fn coded(&self, code: &str) -> impl Iterator<Item = RegionId> {
        self.register.coded(code)
    }

    /// The region or zone with this key or label, else the one that a name or code means. Those with results go first.
    pub fn find(&self, text: &str) -> Option<RegionId> {
        let is_called = |own: &RegionId| self.key(*own) == text || self.label(*own) == text;
        let is_free = |own: &RegionId| self.region(*own).role == Role::Unit && self.unit_of(*own) == *own;
        let called = || self.regions().filter(is_called);
        let by_key = || self.regions().filter(|own| self.key(*own) == text).last();
        let free = called().filter(is_free).last().or_else(by_key);
        let found = free.or_else(|| only(self.register.meanings(text).filter(is_free))).or_else(|| called().last());
        found.or_else(|| self.register.find_text(text)).map(|region| self.unit_of(region))
    }

    pub fn nesting(&self) -> &Nesting {
        &self.nesting
    }

    /// The codes under two names that the user has not yet confirmed or parted.
    pub fn renamed(&self) -> &[Renamed] {
        &self.renamed
    }

    /// Whether a region is one in its own right in some file, though it may be a parent in another.
    pub fn is_place(&self, region: RegionId) -> bool {
        self.region(region).role == Role::Unit || self.lifted.contains(&region)
    }

    pub fn regions(&self) -> impl Iterator<Item = RegionId> + use<> {
        (0..self.labels.len() as u32).map(RegionId)
    }

    /// Regions in their own right that are in no zone, and the zones.
    pub fn free_regions(&self) -> impl Iterator<Item = RegionId> {
        self.regions()
            .filter(|region| self.region(*region).role == Role::Unit && self.zone_of[region.index()].is_none())
    }

    /// The free regions that have a census and are on show.
    pub fn units(&self) -> &[RegionId] {
        &self.units
    }

    /// The same, on show or not.
    pub fn all_units(&self) -> &[RegionId] {
        &self.all_units
    }

    pub fn finest(&self) -> &[RegionId] {
        &self.finest
    }

    /// What a zone, a parent on show or a sum of regions is made of; nothing for a plain region.
    pub fn members(&self, region: RegionId) -> &[RegionId] {
        match region {
            RegionId::ALL => &self.units,
            RegionId::ELSEWHERE => &self.elsewhere,
            _ => self.members.get(region.index()).unwrap_or(&self.all_units),
        }
    }

    /// A zone's members, or a plain region itself.
    pub fn parts(&self, region: RegionId) -> impl Iterator<Item = RegionId> + Clone {
        let members = self.members(region);
        members.iter().copied().chain((members.is_empty() && !region.is_sum()).then_some(region))
    }

    /// A region's zone or its parent on show, or itself.
    pub fn unit_of(&self, region: RegionId) -> RegionId {
        self.zone_of.get(region.index()).copied().flatten().unwrap_or(region)
    }

    /// A region's own series in tables of one kind.
    pub fn of(&self, region: RegionId, kind: Kind) -> impl Iterator<Item = (Entry, &Series)> + Clone {
        self.entries(region)
            .iter()
            .filter(move |entry| self.table(**entry).kind == kind)
            .map(|entry| (*entry, self.series(*entry)))
    }

    /// A region's own series of one measure, in tables of any kind.
    pub fn measured(&self, region: RegionId, measure: Measure) -> impl Iterator<Item = (Entry, &Series)> + Clone {
        self.entries(region)
            .iter()
            .map(|entry| (*entry, self.series(*entry)))
            .filter(move |(_, series)| series.measure == measure)
    }

    pub(super) fn entries(&self, region: RegionId) -> &[Entry] {
        self.entries.get(region.index()).map_or(&[], Vec::as_slice)
    }

    pub(super) fn table(&self, entry: Entry) -> &Table {
        self.inputs[entry.input as usize].table().expect("entries point to tables")
    }

    pub fn series(&self, entry: Entry) -> &Series {
        &self.table(entry).series[entry.series as usize]
    }

    pub fn file(&self, entry: Entry) -> &str {
        self.inputs[entry.input as usize].name()
    }

    /// A series' values, each marked as read from its cell.
    pub fn read<N: Number>(&self, entry: Entry, step: Step) -> ByAge<N> {
        self.series(entry).values.lift(|at, age, value| N::read(value, entry.source(at)).at(step, age))
    }

    /// Where a value is written. One that was corrected since is in no cell.
    pub fn place(&self, source: Source) -> Place {
        match self.inputs[source.input as usize].correction(source.into()) {
            Some(_) => Place { sheet: None, cell: None, ..self.place_as_read(source) },
            None => self.place_as_read(source),
        }
    }

    pub fn place_as_read(&self, source: Source) -> Place {
        let entry = Entry { input: source.input, series: source.series };
        let cell = self.series(entry).cells.get(source.value as usize).copied();
        let sheet = cell.and_then(|cell| self.table(entry).sheets.get(usize::from(cell.sheet)).cloned());
        Place { file: self.file(entry).to_owned(), sheet, cell }
    }
}
