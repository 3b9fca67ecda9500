//! Names the files and flags that a command was given and does not use.

use super::Console;
use crate::model::{Content, Kind, Notice};
use crate::study::Input;

/// The kinds of table that can give mortality.
pub const MORTALITY: &[Kind] = &[
    Kind::Population,
    Kind::LifeTable,
    Kind::SurvivalRatios,
    Kind::Deaths,
    Kind::Births,
    Kind::SeparationFactors,
    Kind::InfantDeaths,
];

/// What a command reads, beside zones.
#[derive(Clone, Copy)]
pub enum Reads<'a> {
    Tables(&'a [Kind]),
    /// It saves the study whole.
    Everything,
}

impl Reads<'_> {
    pub fn unused(self, input: &Input) -> Option<Notice> {
        let Self::Tables(kinds) = self else { return None };
        let is_used = matches!(input.content(), Content::Zones(_)) || kinds.iter().any(|kind| input.is(*kind));
        let kind = Notice::of(input.kind());
        (!is_used).then(|| notice!("command-file-unused").term("kind", kind).in_file(input.name()))
    }
}

/// The names of the flags that were given, of those listed.
pub fn given(flags: &[(&'static str, bool)]) -> Vec<&'static str> {
    flags.iter().filter(|(_, is_given)| *is_given).map(|(name, _)| *name).collect()
}

impl Console {
    pub fn unused_flags(self, flags: &[&str], reason: Notice) {
        if !flags.is_empty() {
            let names = flags.iter().map(|name| format!("--{name}")).collect::<Vec<_>>().join(", ");
            self.warn(&notice!("command-flags-unused").text("flags", names).term("reason", reason));
        }
    }

    /// For flags that only another `--table` reads.
    pub fn unused_in_table(self, flags: &[(&'static str, bool)]) {
        self.unused_flags(&given(flags), notice!("unused-in-table"));
    }
}
