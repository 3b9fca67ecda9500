use std::collections::BTreeSet;
use std::sync::OnceLock;

use super::hand::HandWork;
use crate::atlas::{Country, country_in_titles};
use crate::import::{AccountLine, Reading};
use crate::model::{Content, Kind, Notice, Region, Table, Term, Worded};

/// One file of a study, as it was read.
#[derive(Clone, Debug)]
pub struct Input {
    name: String,
    pub(super) content: Content,
    pub(super) findings: Findings,
    pub(super) parents: Vec<(u32, u32)>,
    pub(super) bare_parents: Vec<Region>,
    pub(super) hand: HandWork,
    /// The source that the file states, until a study takes it as the file's source line.
    pub(crate) stated_source: Option<String>,
    /// Its saved form, made once: the autosave would otherwise compress it again at every change of a setting.
    pub(super) packed: OnceLock<Vec<u8>>,
}

/// What the reader said of a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Findings {
    pub summary: Option<Notice>,
    pub warnings: Vec<Notice>,
    pub remarks: Vec<Notice>,
    pub account: Vec<AccountLine>,
    /// The country that its titles name.
    pub country: Option<Country>,
}

impl Input {
    /// A file's name and content.
    pub fn new(name: impl Into<String>, content: Content) -> Self {
        Self {
            name: name.into(),
            content,
            findings: Findings::default(),
            parents: Vec::new(),
            bare_parents: Vec::new(),
            hand: HandWork::default(),
            stated_source: None,
            packed: OnceLock::new(),
        }
    }

    /// Reads a file of any format that Saldo knows. Its name serves in messages, and as a last clue to its year or sex.
    ///
    /// # Errors
    /// If it holds no table that Saldo understands, a figure is impossible, or it leaves out its year.
    /// [`Input::read_with`] answers what the reader asks.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Notice> {
        Ok(Self::read_with(name, bytes, &[])?)
    }

    /// What the reader doubted in it.
    pub fn warnings(&self) -> &[Notice] {
        &self.findings.warnings
    }

    /// The file's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What it holds.
    pub fn content(&self) -> &Content {
        &self.content
    }
}

#[doc(hidden)]
impl Input {
    pub fn of_reading(name: &str, reading: Reading) -> Result<Self, Notice> {
        let Reading { outcome, summary, warnings, remarks, account, parents, bare_parents, titles, source, .. } =
            reading;
        let findings = Findings { summary, warnings, remarks, account, country: country_in_titles(&titles) };

        Ok(Self { findings, stated_source: source, parents, bare_parents, ..Self::new(name, outcome?) })
    }

    /// Positions in `Table::regions`: each region that has a parent, then that parent.
    pub fn parents(&self) -> &[(u32, u32)] {
        &self.parents
    }

    /// Parents that the file names but gives no figures for. Their positions follow those of `Table::regions`.
    pub fn bare_parents(&self) -> &[Region] {
        &self.bare_parents
    }

    pub fn findings(&self) -> &Findings {
        &self.findings
    }

    pub fn table(&self) -> Option<&Table> {
        match &self.content {
            Content::Table(table) => Some(table),
            _ => None,
        }
    }

    pub fn kind(&self) -> Term {
        match &self.content {
            Content::Table(table) => table.kind.term(),
            Content::Zones(_) => term!("kind", "zones"),
            Content::Map(_) => term!("kind", "map"),
        }
    }

    pub fn is(&self, kind: Kind) -> bool {
        self.table().is_some_and(|table| table.kind == kind)
    }

    pub fn rename(&mut self, name: String) {
        self.name = name;
    }

    /// Only then can two files contradict each other. Figures without a year count as one more year.
    pub(super) fn shares_a_year(&self, other: &Self) -> bool {
        self.table().zip(other.table()).is_some_and(|(one, two)| !years(one).is_disjoint(&years(two)))
    }

    pub(super) fn covers_the_same(&self, other: &Self) -> bool {
        let (Some(one), Some(two)) = (self.table(), other.table()) else {
            return self.kind() == other.kind();
        };
        let share_a_region = two.regions.iter().take(50).any(|region| one.regions.contains(region));
        one.kind == two.kind && one.sheets == two.sheets && years(one) == years(two) && share_a_region
    }
}

fn years(table: &Table) -> BTreeSet<Option<i16>> {
    let mut years = BTreeSet::new();
    for series in table.series.iter() {
        _ = years.insert(series.when.year());
    }
    years
}

impl PartialEq for Input {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
            && self.findings == other.findings
            && self.hand == other.hand
            && self.parents == other.parents
            && self.bare_parents == other.bare_parents
            && self.content == other.content
    }
}

// Values are finite, so equality is total; with `Eq`, shared inputs compare by address first.
impl Eq for Input {}
