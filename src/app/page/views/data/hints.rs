//! The fields that correct a reading. A file that needs one of them asks for it alone.

use leptos::prelude::*;

use super::dropped;
use crate::app::page::intake;
use crate::app::page::parts::controls::{Binding, Options, button, entry, menu};
use crate::app::page::parts::{all, group};
use crate::app::page::state::App;
use crate::import::{CellRange, DecimalMark, Hints, Orientation, Question};
use crate::model::{Date, Kind, Sex};

const MARKS: [(&str, DecimalMark); 2] = [("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
const ORIENTATIONS: [(&str, Orientation); 2] =
    [("origins-in-rows", Orientation::OriginsInRows), ("origins-in-columns", Orientation::OriginsInColumns)];

type Show = fn(&Hints) -> Option<String>;
/// Gives `None` for an entry that cannot be taken. An empty one always can, and withdraws the hint.
type Take = fn(Hints, &str) -> Option<Hints>;

fn binding(app: App, name: StoredValue<String>, show: Show, take: Take) -> Binding<String> {
    Binding::new(
        move || dropped(app, name).and_then(|own| show(&own.hints)).unwrap_or_default(),
        move |typed: String| {
            intake::correct(app, &name.get_value(), &|hints| take(hints.clone(), &typed).unwrap_or(hints))
        },
    )
}

fn typed(app: App, name: StoredValue<String>, id: &'static str, example: &str, show: Show, take: Take) -> AnyView {
    let fault = move |typed: &str| take(Hints::default(), typed).is_none().then(|| app.text().term("hint-fault", id));
    entry(app.text().term("hint", id), example.to_owned(), binding(app, name, show, take), fault)
}

fn chosen(app: App, name: StoredValue<String>, id: &str, options: Options, show: Show, take: Take) -> AnyView {
    menu(
        app.text().term("hint", id),
        [vec![(String::new(), app.t("automatic"))], options].concat(),
        binding(app, name, show, take),
    )
}

/// Nothing for an empty entry, else what it parses to.
fn optional<T>(typed: &str, parse: impl Fn(&str) -> Option<T>) -> Option<Option<T>> {
    if typed.is_empty() { Some(None) } else { parse(typed).map(Some) }
}

fn named<T: Copy + PartialEq>(all: &[(&'static str, T)], value: Option<T>) -> Option<String> {
    all.iter().find(|(_, own)| Some(*own) == value).map(|(name, _)| (*name).to_owned())
}

fn called<T: Copy>(all: &[(&str, T)], name: &str) -> Option<T> {
    all.iter().find(|(own, _)| *own == name).map(|(_, value)| *value)
}

fn field(app: App, name: StoredValue<String>, question: Question) -> AnyView {
    match question {
        Question::Sheet => {
            let sheets = untrack(|| dropped(app, name)).map(|own| own.sheets).unwrap_or_default();
            let options: Options = sheets.into_iter().map(|sheet| (sheet.clone(), sheet)).collect();
            let take: Take =
                |hints, sheet| Some(Hints { sheet: optional(sheet, |sheet| Some(sheet.to_owned()))?, ..hints });
            (options.len() > 1)
                .then(|| chosen(app, name, "sheet", options, |hints| hints.sheet.clone(), take))
                .into_any()
        }
        Question::Year => typed(
            app,
            name,
            "year",
            "2020",
            |hints| Some(hints.year?.to_string()),
            |hints, year| {
                Some(Hints {
                    year: optional(year, |year| year.parse().ok().filter(|year| (1500..=2500).contains(year)))?,
                    ..hints
                })
            },
        ),
        Question::Date => typed(
            app,
            name,
            "dates",
            "2020-03-15",
            |hints| Some(hints.dates.iter().map(Date::to_string).collect::<Vec<_>>().join(", ")),
            |hints, dates| {
                Some(Hints {
                    dates: dates
                        .split([',', ';', ' '])
                        .filter(|date| !date.is_empty())
                        .map(Date::from_iso)
                        .collect::<Option<_>>()?,
                    ..hints
                })
            },
        ),
        Question::Region => typed(
            app,
            name,
            "region",
            "",
            |hints| hints.region.clone(),
            |hints, region| Some(Hints { region: optional(region, |region| Some(region.to_owned()))?, ..hints }),
        ),
        Question::Sex => chosen(
            app,
            name,
            "sex",
            app.options("sex", &Sex::ALL.map(Sex::name)),
            |hints| Some(hints.sex?.name().to_owned()),
            |hints, sex| Some(Hints { sex: Sex::ALL.into_iter().find(|own| own.name() == sex), ..hints }),
        ),
        Question::Unit => chosen(
            app,
            name,
            "unit",
            app.options("unit", &["1", "100", "1000", "1000000"]),
            |hints| Some(hints.unit?.to_string()),
            |hints, unit| Some(Hints { unit: unit.parse().ok(), ..hints }),
        ),
        Question::Kind => {
            let names: Vec<&str> = Kind::ALL.iter().map(|kind| kind.name()).collect();
            chosen(
                app,
                name,
                "kind",
                app.options("kind", &names),
                |hints| Some(hints.kind?.name().to_owned()),
                |hints, kind| Some(Hints { kind: Kind::from_name(kind), ..hints }),
            )
        }
        Question::DecimalMark => chosen(
            app,
            name,
            "decimal-mark",
            app.options("mark", &MARKS.map(|(name, _)| name)),
            |hints| named(&MARKS, hints.decimal_mark),
            |hints, mark| Some(Hints { decimal_mark: called(&MARKS, mark), ..hints }),
        ),
        Question::Orientation => chosen(
            app,
            name,
            "orientation",
            app.options("matrix", &ORIENTATIONS.map(|(name, _)| name)),
            |hints| named(&ORIENTATIONS, hints.orientation),
            |hints, way| Some(Hints { orientation: called(&ORIENTATIONS, way), ..hints }),
        ),
    }
}

pub fn question(app: App, name: StoredValue<String>, question: Question) -> AnyView {
    // Leaving the field is what sends the answer; the button gives a finger somewhere to go.
    let confirm = matches!(question, Question::Year | Question::Date | Question::Region)
        .then(|| button(app.t("data-answer"), "primary", || {}));
    group("tools question", all![field(app, name, question), confirm])
}

pub fn form(app: App, name: StoredValue<String>) -> AnyView {
    use Question::{Date, DecimalMark, Kind, Orientation, Region, Sex, Sheet, Unit, Year};
    let mut fields: Vec<AnyView> = [Sheet, Kind, Year, Date, Region, Sex, Unit, DecimalMark, Orientation]
        .map(|question| field(app, name, question))
        .into();
    fields.insert(
        1,
        typed(
            app,
            name,
            "range",
            "A5:T200",
            |hints| Some(hints.range?.to_string()),
            |hints, range| Some(Hints { range: optional(range, CellRange::parse)?, ..hints }),
        ),
    );
    let reset =
        button(app.t("data-reset"), "quiet", move || intake::correct(app, &name.get_value(), &|_| Hints::default()));
    group("stack", all![group("fields", fields), group("tools", all![reset])])
}
