use std::collections::BTreeSet;
use std::sync::OnceLock;

use crate::model::{Content, Kind, Notice, Table, When};

/// One file of a study, as it was read.
#[derive(Clone, Debug)]
pub struct Input {
    name: String,
    content: Content,
    pub(super) findings: Findings,
    /// Its saved form, made once: the autosave would otherwise compress it again at every change of a setting.
    pub(super) packed: OnceLock<Vec<u8>>,
}

/// What the reader said of a file.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Findings {
    pub summary: Option<Notice>,
    pub warnings: Vec<Notice>,
    pub remarks: Vec<Notice>,
}

impl Input {
    /// A file's name and content.
    pub fn new(name: impl Into<String>, content: Content) -> Self {
        Self { name: name.into(), content, findings: Findings::default(), packed: OnceLock::new() }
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
    pub fn with_findings(self, summary: Option<Notice>, warnings: Vec<Notice>, remarks: Vec<Notice>) -> Self {
        Self { findings: Findings { summary, warnings, remarks }, packed: OnceLock::new(), ..self }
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

    /// The name of its `kind-…` message.
    pub fn kind_name(&self) -> &'static str {
        match &self.content {
            Content::Table(table) => table.kind.name(),
            Content::Zones(_) => "zones",
            Content::Map(_) => "map",
        }
    }

    pub fn is(&self, kind: Kind) -> bool {
        self.table().is_some_and(|table| table.kind == kind)
    }

    pub fn rename(&mut self, name: String) {
        self.name = name;
    }

    pub(super) fn covers_the_same(&self, other: &Self) -> bool {
        let (Some(one), Some(two)) = (self.table(), other.table()) else {
            return self.kind_name() == other.kind_name();
        };
        let years =
            |table: &Table| table.series.iter().map(|series| series.when).map(When::year).collect::<BTreeSet<_>>();
        let share_a_region = two.regions.iter().take(50).any(|region| one.regions.contains(region));
        one.kind == two.kind && one.sheets == two.sheets && years(one) == years(two) && share_a_region
    }
}

impl PartialEq for Input {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.findings == other.findings && self.content == other.content
    }
}

// Values are finite, so equality is total; with `Eq`, shared inputs compare by address first.
impl Eq for Input {}
