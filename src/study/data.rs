//! A study's files, indexed by region.

use std::sync::{Arc, OnceLock};

use super::Input;
use super::country::Told;
use super::regions::{Register, name_key};
use crate::import::is_country;
use crate::model::{
    ByAge, Content, Kind, Measure, Notice, Number, Place, Region, RegionId, Role, Series, Shape, Source, Step, Table,
};

/// A region with this name is the country, and so a reference, when other regions are loaded beside it.
const COUNTRIES: [&str; 3] = ["", "estados unidos mexicanos", "brasil"];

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

#[derive(Default)]
pub struct Data {
    inputs: Vec<Arc<Input>>,
    register: Register,
    labels: Vec<String>,
    /// For each input, the study's region for each of its own.
    ids: Vec<Vec<RegionId>>,
    /// Each region's series, flows aside.
    entries: Vec<Vec<Entry>>,
    /// Each region's members, if it is a zone, and its zone, if it is a member.
    members: Vec<Vec<RegionId>>,
    zone_of: Vec<Option<RegionId>>,
    /// The regions and zones that have a census and get results.
    units: Vec<RegionId>,
    pub(super) census_years: Vec<i16>,
    pub(super) chosen_reference: Option<RegionId>,
    /// The country that the files tell, once it has been asked for.
    pub(super) told: OnceLock<Told>,
    pub warnings: Vec<Notice>,
}

impl Data {
    /// Fails if two files contradict each other.
    pub fn new(inputs: Vec<Arc<Input>>, zones: &[(String, String)], reference: Option<&str>) -> Result<Self, Notice> {
        let mut register = Register::default();
        let (mut ids, mut warnings) = (Vec::new(), Vec::new());
        for input in &inputs {
            let (own, doubts) = register.admit(input.table().map_or(&[], |table| &table.regions));
            ids.push(own);
            warnings.extend(doubts.notices().map(|notice| notice.in_file(input.name())));
        }
        let count = register.regions.len();
        let mut data = Self {
            labels: register.labels(),
            chosen_reference: reference.and_then(|reference| register.find_text(reference)),
            entries: vec![Vec::new(); count],
            members: vec![Vec::new(); count],
            zone_of: vec![None; count],
            units: Vec::new(),
            census_years: Vec::new(),
            told: OnceLock::new(),
            warnings,
            inputs,
            register,
            ids,
        };
        if let (Some(reference), None) = (reference, data.chosen_reference) {
            data.warnings.push(notice!("reference-unknown").text("region", reference));
        }
        for input in &data.inputs {
            data.warnings.extend(input.corrections_warning());
        }
        let mut maps: Vec<String> = data
            .inputs
            .iter()
            .filter(|input| matches!(input.content(), Content::Map(_)))
            .map(|input| input.name().to_owned())
            .collect();
        if maps.len() > 1 {
            maps.pop();
            data.warnings.push(notice!("maps-unused").list("files", maps));
        }
        data.index_series()?;
        data.form_zones(zones);
        data.choose_units();
        Ok(data)
    }

    fn index_series(&mut self) -> Result<(), Notice> {
        for (input, file) in self.inputs.clone().iter().enumerate() {
            let Some(table) = file.table().filter(|table| table.kind != Kind::Flows) else { continue };
            let mut disagreement = None;
            for (at, series) in table.series.iter().enumerate() {
                let region = self.ids[input][series.region as usize];
                let entry = Entry { input: input as u32, series: at as u32 };
                match table.kind {
                    _ if input == 0 => {}
                    Kind::Population | Kind::Births | Kind::Deaths | Kind::MigrantsByAge => {
                        self.check_agreement(region, entry)?
                    }
                    // Saved studies hold such files, and must still open.
                    Kind::Schedule | Kind::Components if disagreement.is_none() => {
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

    fn form_zones(&mut self, zones: &[(String, String)]) {
        let inputs = self.inputs.clone();
        let from_files = inputs.iter().flat_map(|input| match input.content() {
            Content::Zones(pairs) => pairs.as_slice(),
            _ => &[],
        });
        let (first_zone, mut unknown, mut twice) = (self.labels.len(), Vec::new(), Vec::new());
        for (member, zone) in zones.iter().chain(from_files) {
            let Some(member) = self.register.find_text(member) else {
                unknown.push(member.clone());
                continue;
            };
            if let Some(first) = self.zone_of[member.index()] {
                if self.label(first) != zone {
                    twice.push(self.label(member).to_owned());
                }
                continue;
            }
            let at = self.labels[first_zone..].iter().position(|label| label == zone).map(|at| first_zone + at);
            let at = at.unwrap_or_else(|| {
                self.labels.push(zone.clone());
                self.register.regions.push(Region::named(zone));
                self.entries.push(Vec::new());
                self.members.push(Vec::new());
                self.zone_of.push(None);
                self.labels.len() - 1
            });
            self.members[at].push(member);
            self.zone_of[member.index()] = Some(RegionId(at as u32));
        }
        // `Tulum → Solidaridad` alone means that the two are one.
        for zone in first_zone..self.labels.len() {
            let namesake = self
                .register
                .find_text(&self.labels[zone])
                .filter(|region| self.zone_of[region.index()].is_none() && self.region(*region).role == Role::Unit);
            if let Some(namesake) = namesake {
                self.members[zone].insert(0, namesake);
                self.zone_of[namesake.index()] = Some(RegionId(zone as u32));
            }
        }
        if !twice.is_empty() {
            self.warnings.push(notice!("zones-twice").list("regions", twice));
        }
        if !unknown.is_empty() {
            self.warnings.push(notice!("zones-unknown").list("regions", unknown));
        }
    }

    fn choose_units(&mut self) {
        let counted =
            |region: RegionId| self.parts(region).any(|part| self.of(part, Kind::Population).next().is_some());
        let mut units: Vec<RegionId> = self.free_regions().filter(|region| counted(*region)).collect();
        let wholes = COUNTRIES.iter().flat_map(|name| self.register.named(name).map(move |region| (*name, region)));
        let wholes: Vec<RegionId> = wholes
            .filter(|(name, _)| *name != "brasil" || !self.are_countries(&units))
            .map(|(_, region)| region)
            .chain(self.chosen_reference)
            .collect();
        let countries: Vec<RegionId> = units.iter().copied().filter(|unit| wholes.contains(unit)).collect();
        if let Some(named) = self.named_twin(&units) {
            // A file that names no region, beside another year's file of one region, counts that same region.
            let unnamed = std::mem::take(&mut self.entries[countries[0].index()]);
            self.entries[named.index()].extend(unnamed);
            self.warnings.push(notice!("region-assumed").region(self.label(named)));
            units = vec![named];
        } else if countries.len() < units.len() {
            units.retain(|region| !countries.contains(region));
            countries.iter().for_each(|country| self.register.regions[country.index()].role = Role::Aggregate);
        }
        let years = units.iter().flat_map(|unit| self.parts(*unit)).flat_map(|part| self.years_counted(part));
        self.census_years = years.fold(Vec::new(), |mut years, year| {
            if let Err(at) = years.binary_search(&year) {
                years.insert(at, year);
            }
            years
        });
        self.units = units;
    }

    /// One namesake among a state's municipalities, such as Panamá in Goiás, does not make them so.
    fn are_countries(&self, units: &[RegionId]) -> bool {
        let known = units.iter().filter(|unit| is_country(&name_key(self.label(**unit)).replace(' ', "_"))).count();
        known > 1 && 10 * known > units.len()
    }

    fn named_twin(&self, units: &[RegionId]) -> Option<RegionId> {
        let &[one, other] = units else { return None };
        let (unnamed, named) = if self.label(one).is_empty() { (one, other) } else { (other, one) };
        let apart = self.years_counted(unnamed).all(|year| self.years_counted(named).all(|other| other != year));
        let plain = self.members(named).is_empty() && self.chosen_reference.is_none();
        (self.label(unnamed).is_empty() && apart && plain && !COUNTRIES.contains(&name_key(self.label(named)).as_str()))
            .then_some(named)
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
        self.ids[input][region as usize]
    }

    pub fn region(&self, region: RegionId) -> &Region {
        &self.register.regions[region.index()]
    }

    /// A name that no namesake shares; empty for an unnamed region and for all together.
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

    /// The region or zone with this label, else the one that a name or code means.
    pub fn find(&self, label: &str) -> Option<RegionId> {
        let exact = self.labels.iter().rposition(|own| own == label).map(|at| RegionId(at as u32));
        exact.or_else(|| self.register.find_text(label)).map(|region| self.unit_of(region))
    }

    pub fn regions(&self) -> impl Iterator<Item = RegionId> + use<> {
        (0..self.labels.len() as u32).map(RegionId)
    }

    /// Regions in their own right that are in no zone, and the zones.
    pub fn free_regions(&self) -> impl Iterator<Item = RegionId> {
        self.regions()
            .filter(|region| self.region(*region).role == Role::Unit && self.zone_of[region.index()].is_none())
    }

    /// The free regions that have a census.
    pub fn units(&self) -> &[RegionId] {
        &self.units
    }

    /// What a zone, or all regions together, is made of; nothing for a plain region.
    pub fn members(&self, region: RegionId) -> &[RegionId] {
        self.members.get(region.index()).unwrap_or(&self.units)
    }

    /// A zone's members, or a plain region itself.
    pub fn parts(&self, region: RegionId) -> impl Iterator<Item = RegionId> + Clone {
        let members = self.members(region);
        members.iter().copied().chain((members.is_empty() && region != RegionId::ALL).then_some(region))
    }

    /// A region's zone, or itself.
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

    /// The last map loaded, with the region or zone of each outline that has one.
    pub fn map(&self) -> Option<Vec<(&Shape, Option<RegionId>)>> {
        let Some(Content::Map(shapes)) =
            self.inputs.iter().map(|input| input.content()).rfind(|content| matches!(content, Content::Map(_)))
        else {
            return None;
        };
        Some(
            shapes
                .iter()
                .map(|shape| (shape, self.register.find(&shape.region).map(|region| self.unit_of(region))))
                .collect(),
        )
    }
}
