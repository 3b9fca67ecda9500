//! Each hint that corrects a reading, as the text of a field.

use crate::import::{CellRange, DecimalMark, Hints, Orientation, Question};
use crate::model::{Date, Kind, Message, Sex, Term, Worded};

const UNITS: [Term; 4] = [term!("unit", "1"), term!("unit", "100"), term!("unit", "1000"), term!("unit", "1000000")];
const MARKS: [(Term, DecimalMark); 2] =
    [(term!("mark", "point"), DecimalMark::Point), (term!("mark", "comma"), DecimalMark::Comma)];
const ORIENTATIONS: [(Term, Orientation); 2] = [
    (term!("matrix", "origins-in-rows"), Orientation::OriginsInRows),
    (term!("matrix", "origins-in-columns"), Orientation::OriginsInColumns),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hint {
    Sheet,
    Range,
    Kind,
    Year,
    Dates,
    Region,
    Sex,
    Unit,
    DecimalMark,
    Orientation,
}

worded!(Hint in "hint" {
    Sheet = "sheet",
    Range = "range",
    Kind = "kind",
    Year = "year",
    Dates = "dates",
    Region = "region",
    Sex = "sex",
    Unit = "unit",
    DecimalMark = "decimal-mark",
    Orientation = "orientation",
});

impl Hint {
    pub const ALL: [Self; 10] = [
        Self::Sheet,
        Self::Range,
        Self::Kind,
        Self::Year,
        Self::Dates,
        Self::Region,
        Self::Sex,
        Self::Unit,
        Self::DecimalMark,
        Self::Orientation,
    ];

    pub fn answering(question: Question) -> Option<Self> {
        Some(match question {
            Question::Year => Self::Year,
            Question::Date => Self::Dates,
            Question::Region => Self::Region,
            Question::Sex => Self::Sex,
            Question::Unit => Self::Unit,
            Question::Kind => Self::Kind,
            Question::Orientation => Self::Orientation,
            Question::DecimalMark => Self::DecimalMark,
            Question::Sheet => Self::Sheet,
            Question::Choice | Question::Cell | Question::OtherFiles => return None,
        })
    }

    /// For one that is typed: an example, and what to say of an entry that cannot be taken.
    pub fn typed(self) -> Option<(&'static str, Option<Message>)> {
        match self {
            Self::Range => Some(("A5:T200", Some(msg!("hint-fault-range")))),
            Self::Year => Some(("2020", Some(msg!("hint-fault-year")))),
            Self::Dates => Some(("2020-03-15", Some(msg!("hint-fault-dates")))),
            Self::Region => Some(("", None)),
            _ => None,
        }
    }

    /// For one that is chosen from the same few in every file.
    pub fn alternatives(self) -> Vec<Term> {
        match self {
            Self::Kind => Kind::ALL.iter().map(|kind| kind.term()).collect(),
            Self::Sex => Sex::ALL.map(Sex::term).into(),
            Self::Unit => UNITS.into(),
            Self::DecimalMark => MARKS.map(|(term, _)| term).into(),
            Self::Orientation => ORIENTATIONS.map(|(term, _)| term).into(),
            _ => Vec::new(),
        }
    }

    /// Empty if it is not given.
    pub fn shown(self, hints: &Hints) -> String {
        let shown = match self {
            Self::Sheet => hints.sheet.clone(),
            Self::Range => hints.range.map(|range| range.to_string()),
            Self::Kind => hints.kind.map(|kind| kind.name().to_owned()),
            Self::Year => hints.year.map(|year| year.to_string()),
            Self::Dates => Some(hints.dates.iter().map(Date::to_string).collect::<Vec<_>>().join(", ")),
            Self::Region => hints.region.clone(),
            Self::Sex => hints.sex.map(|sex| sex.name().to_owned()),
            Self::Unit => hints.unit.map(|unit| unit.to_string()),
            Self::DecimalMark => name_among(&MARKS, hints.decimal_mark),
            Self::Orientation => name_among(&ORIENTATIONS, hints.orientation),
        };
        shown.unwrap_or_default()
    }

    /// `None`, and no change, for an entry that cannot be taken. An empty one always can, and withdraws the hint.
    pub fn take(self, hints: &mut Hints, entry: &str) -> Option<()> {
        let given = (!entry.is_empty()).then(|| entry.to_owned());
        match self {
            Self::Sheet => {
                hints.sheet = given;
                hints.take = None;
            }
            Self::Range => hints.range = parsed(entry, CellRange::parse)?,
            Self::Kind => hints.kind = Kind::from_name(entry),
            Self::Year => {
                hints.year = parsed(entry, |year| year.parse().ok().filter(|year| (1500..=2500).contains(year)))?
            }
            Self::Dates => {
                let dates = entry.split([',', ';', ' ']).filter(|date| !date.is_empty());
                hints.dates = dates.map(Date::from_iso).collect::<Option<_>>()?;
            }
            Self::Region => hints.region = given,
            Self::Sex => hints.sex = Sex::from_name(entry),
            Self::Unit => hints.unit = entry.parse().ok(),
            Self::DecimalMark => hints.decimal_mark = value_among(&MARKS, entry),
            Self::Orientation => hints.orientation = value_among(&ORIENTATIONS, entry),
        }
        Some(())
    }
}

/// Nothing for an empty entry, else what it parses to.
fn parsed<T>(entry: &str, parse: impl Fn(&str) -> Option<T>) -> Option<Option<T>> {
    if entry.is_empty() { Some(None) } else { parse(entry).map(Some) }
}

fn name_among<T: Copy + PartialEq>(all: &[(Term, T)], value: Option<T>) -> Option<String> {
    all.iter().find(|(_, own)| Some(*own) == value).map(|(term, _)| term.name.to_owned())
}

fn value_among<T: Copy>(all: &[(Term, T)], name: &str) -> Option<T> {
    all.iter().find(|(term, _)| term.name == name).map(|(_, value)| *value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_hint_shows_what_it_took_and_an_empty_entry_withdraws_it() {
        for hint in Hint::ALL {
            let example = hint.typed().map(|(example, _)| example).filter(|example| !example.is_empty());
            let mut entries: Vec<&str> = hint.alternatives().iter().map(|term| term.name).collect();
            if entries.is_empty() {
                entries.push(example.unwrap_or("Norte"));
            }
            for entry in entries {
                let mut hints = Hints::default();
                hint.take(&mut hints, entry).unwrap();
                assert_eq!(hint.shown(&hints), entry);
                hint.take(&mut hints, "").unwrap();
                assert_eq!(hints, Hints::default());
            }
        }
    }

    #[test]
    fn an_entry_that_cannot_be_taken_leaves_the_hint_as_it_was() {
        let mut hints = Hints { year: Some(2010), ..Hints::default() };
        assert_eq!((Hint::Year.take(&mut hints, "20"), hints.year), (None, Some(2010)));
    }
}
