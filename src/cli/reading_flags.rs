//! The flags that help to read files.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, StringValueParser, TypedValueParser};

use super::Console;
use super::scoped::{Applied, Scoped, scoped};
use super::unused::given;
use crate::import::{self, CellFix, CellRange, DecimalMark, Hints, Orientation, Part, Question, Reading};
use crate::model::{Date, Kind, Measure, Notice, Sex, When, fold};
use crate::study::Input;
use crate::text::Text;

const MARKS: [(&str, DecimalMark); 2] = [("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
const SIDES: [(&str, Orientation); 2] =
    [("rows", Orientation::OriginsInRows), ("columns", Orientation::OriginsInColumns)];

/// What a file does not say, or says in a way that is not recognised.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading files (FILE:VALUE applies a flag to one file, as in --year first.csv:2010)")]
pub struct ReadFlags {
    /// The sheet or archive member to read, by name or number
    #[arg(long, value_parser = scoped(StringValueParser::new()))]
    sheet: Vec<Scoped<String>>,
    /// The table to read, as `saldo read --list` numbers them; repeat it for several
    #[arg(long, value_name = "NUMBER", value_parser = scoped(clap::value_parser!(u16).range(1..)))]
    take: Vec<Scoped<u16>>,
    /// The year of a file whose table has none; among several files, of those that state none
    #[arg(long, value_parser = scoped(clap::value_parser!(i16).range(1750..=2150)))]
    year: Vec<Scoped<i16>>,
    /// The day of a census, such as 2020-03-15; repeat it for several
    #[arg(long, value_name = "DATE", value_parser = scoped(date))]
    census_date: Vec<Scoped<Date>>,
    /// The region of a file whose table has none
    #[arg(long, value_parser = scoped(StringValueParser::new()))]
    region: Vec<Scoped<String>>,
    /// The sex of a file whose table has none
    #[arg(long, value_parser = scoped(one_of(Sex::ALL.map(|sex| (sex.name(), sex)))))]
    sex: Vec<Scoped<Sex>>,
    /// What counts are multiplied by: 1000 for thousands, 1 for persons
    #[arg(long, value_parser = scoped(unit))]
    unit: Vec<Scoped<f64>>,
    /// What the figures are
    #[arg(long, value_name = "KIND", value_parser = scoped(one_of(Kind::ALL.iter().map(|kind| (kind.name(), *kind)))))]
    table_kind: Vec<Scoped<Kind>>,
    /// What stands before decimals
    #[arg(long, value_name = "MARK", value_parser = scoped(one_of(MARKS)))]
    decimal_mark: Vec<Scoped<DecimalMark>>,
    /// Where a square matrix of flows has its origins
    #[arg(long, value_name = "SIDE", value_parser = scoped(one_of(SIDES)))]
    origins: Vec<Scoped<Orientation>>,
    /// The only cells to read, such as A5:T200
    #[arg(long, value_parser = scoped(range))]
    range: Vec<Scoped<CellRange>>,
    /// What a column holds, such as B=age: count, men, women, age, sex, year, region, code, origin, category or ignore
    #[arg(long, value_name = "COLUMN=ROLE", value_parser = scoped(column))]
    column: Vec<Scoped<(u16, Part)>>,
    /// What a row holds, such as 5=header: count, header, age, sex, year, region or ignore
    #[arg(long, value_name = "ROW=ROLE", value_parser = scoped(row))]
    row: Vec<Scoped<(u32, Part)>>,
    /// The answer to a question with choices, such as Estimador=Valor
    #[arg(long, value_name = "CHOICE", value_parser = scoped(StringValueParser::new()))]
    keep: Vec<Scoped<String>>,
    /// A cell's right value, such as D12=345 or 'Hombres!D12=345'; D12= leaves it out
    #[arg(long, value_name = "CELL=VALUE", value_parser = scoped(cell))]
    cell: Vec<Scoped<CellFix>>,
}

impl ReadFlags {
    /// Refuses a flag for a file that is not among those given.
    pub fn check_files(&self, paths: &[&PathBuf]) -> Result<(), Notice> {
        fn unknown<'a, T: Clone>(values: &'a [Scoped<T>], paths: &[&PathBuf]) -> Option<&'a str> {
            values.iter().find_map(|value| value.unknown_file(paths))
        }
        let files = [
            unknown(&self.take, paths),
            unknown(&self.year, paths),
            unknown(&self.census_date, paths),
            unknown(&self.sex, paths),
            unknown(&self.unit, paths),
            unknown(&self.table_kind, paths),
            unknown(&self.decimal_mark, paths),
            unknown(&self.origins, paths),
            unknown(&self.range, paths),
            unknown(&self.column, paths),
            unknown(&self.row, paths),
            unknown(&self.cell, paths),
        ];
        let Some(file) = files.into_iter().flatten().next() else { return Ok(()) };
        let names = paths.iter().map(|path| super::files::name(path)).collect();
        Err(notice!("read-flag-for-no-file").text("name", file).list("names", names))
    }

    /// Names the flags of which the files, as they were read, show no trace.
    pub fn report_unused(&self, inputs: &[&Input], console: Console) {
        let tables = || inputs.iter().filter_map(|input| input.table());
        let series = || tables().flat_map(|table| &table.series);
        let censuses = || series().filter(|series| series.measure == Measure::Population);
        for date in self.census_date.iter().filter_map(|value| value.readings().next()) {
            if !censuses().any(|series| series.when == When::Day(*date)) {
                console.warn(&notice!("command-no-such-day").text("date", date).text("year", date.year()));
            }
        }
        fn lacks<T>(values: &[Scoped<T>], is_there: impl Fn(&T) -> bool) -> bool {
            values.iter().any(|value| !value.readings().any(&is_there))
        }
        let has_year = |year: &i16| series().any(|series| series.when.year() == Some(*year));
        let has_region = |name: &String| {
            tables()
                .flat_map(|table| &table.regions)
                .any(|region| fold(name).contains(&fold(&region.name)) && !region.name.is_empty())
        };
        let has_sex = |sex: &Sex| tables().any(|table| table.series.iter().all(|series| series.sex == *sex));
        let flags = given(&[
            ("year", lacks(&self.year, has_year)),
            ("region", lacks(&self.region, has_region)),
            ("sex", lacks(&self.sex, has_sex)),
            (
                "sheet",
                !self.sheet.is_empty()
                    && tables().count() == inputs.len()
                    && tables().all(|table| table.sheets.is_empty()),
            ),
            ("origins", !self.origins.is_empty() && !tables().any(|table| table.kind == Kind::Flows)),
        ]);
        console.unused_flags(&flags, notice!("unused-by-files"));
    }

    /// The hints for one of `paths`: a set for each table to be taken from it.
    pub fn hints(&self, path: &Path, paths: &[&PathBuf]) -> Vec<Hints> {
        let Applied { mut general, mut own } = Applied::new(&self.year, path, paths);
        // For a single file a bare year is that file's own, and corrects what its title or name suggests.
        let year = own.pop().or_else(|| general.pop_if(|_| paths.len() == 1));
        let hints = Hints {
            sheet: Applied::new(&self.sheet, path, paths).one(),
            range: Applied::new(&self.range, path, paths).one(),
            columns: Applied::new(&self.column, path, paths).all(),
            rows: Applied::new(&self.row, path, paths).all(),
            year,
            missing_year: general.pop(),
            dates: Applied::new(&self.census_date, path, paths).all(),
            region: Applied::new(&self.region, path, paths).one(),
            sex: Applied::new(&self.sex, path, paths).one(),
            unit: Applied::new(&self.unit, path, paths).one(),
            kind: Applied::new(&self.table_kind, path, paths).one(),
            decimal_mark: Applied::new(&self.decimal_mark, path, paths).one(),
            orientation: Applied::new(&self.origins, path, paths).one(),
            keep: Applied::new(&self.keep, path, paths).all(),
            take: None,
            cells: Applied::new(&self.cell, path, paths).all(),
            skip_preview: true,
        };
        match Applied::new(&self.take, path, paths).all()[..] {
            [] => vec![hints],
            ref numbers => {
                numbers.iter().map(|number| Hints { take: Some(usize::from(number - 1)), ..hints.clone() }).collect()
            }
        }
    }
}

/// The flags that would answer a reading's question, for one `file` of several or for all.
pub fn answering(reading: &Reading, file: Option<&str>, text: Text) -> Option<String> {
    let scope = file.map(|file| format!("{file}:")).unwrap_or_default();
    let quoted = |value: &str| {
        let value = format!("{scope}{value}");
        let is_plain = value.chars().all(|letter| letter.is_alphanumeric() || "=:._-+".contains(letter));
        if is_plain { value } else { format!("'{}'", value.replace('\'', r"'\''")) }
    };
    let (flag, value) = match reading.question? {
        Question::Year => ("year", "YEAR"),
        Question::Date => ("census-date", "YYYY-MM-DD"),
        Question::Region => ("region", "NAME"),
        Question::Sex => ("sex", "male|female|both"),
        Question::Unit => ("unit", "1|1000"),
        Question::Kind => ("table-kind", "KIND"),
        Question::Orientation => ("origins", "rows|columns"),
        Question::DecimalMark => ("decimal-mark", "point|comma"),
        Question::Sheet => ("sheet", "NAME"),
        Question::OtherFiles => return None,
        Question::Choice => {
            let offer = |(value, words): &(String, Notice)| match text.notice(words) {
                words if value.ends_with(&words) => format!("--keep {}", quoted(value)),
                words => format!("--keep {} ({words})", quoted(value)),
            };
            return Some(reading.choices.iter().map(offer).collect::<Vec<_>>().join(" | "));
        }
        Question::Cell => {
            let place = reading.outcome.as_ref().err()?.place()?;
            let sheet = place.sheet.as_ref().map(|sheet| format!("{sheet}!")).unwrap_or_default();
            let cell = format!("{sheet}{}=", place.cell?.address());
            let notice = notice!("read-cell-flags").text("correct", quoted(&format!("{cell}VALUE")));
            return Some(text.notice(&notice.text("omit", quoted(&cell))));
        }
    };
    Some(format!("--{flag} {scope}{value}"))
}

fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    let names = PossibleValuesParser::new(choices.iter().map(|(name, _)| *name));
    names.try_map(move |given| {
        choices.iter().find(|(name, _)| *name == given).map(|(_, value)| *value).ok_or("unknown value")
    })
}

fn date(text: &str) -> Result<Date, &'static str> {
    Date::from_iso(text).ok_or("write it as 2020-03-15")
}

fn unit(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|unit| (1e-6..=1e9).contains(unit)).ok_or("give a positive number, such as 1000")
}

fn range(text: &str) -> Result<CellRange, &'static str> {
    CellRange::parse(text).ok_or("write it as A5:T200")
}

fn cell(text: &str) -> Result<CellFix, &'static str> {
    let read = |(place, value): (&str, &str)| {
        let (sheet, address) = place.rsplit_once('!').map_or((None, place), |(sheet, address)| (Some(sheet), address));
        let cell = CellRange::parse(&format!("{address}:{address}"))?.first;
        let text = Some(value.to_owned()).filter(|value| !value.is_empty());
        Some(CellFix { sheet: sheet.map(str::to_owned), cell, text })
    };
    text.split_once('=').and_then(read).ok_or("write it as D12=345, or D12= to leave the cell out")
}

fn column(text: &str) -> Result<(u16, Part), String> {
    let by_number = |text: &str| text.parse::<u16>().ok()?.checked_sub(1);
    assignment(text, "B=age", Part::FOR_COLUMNS, |text| import::column_number(text).or_else(|| by_number(text)))
}

fn row(text: &str) -> Result<(u32, Part), String> {
    assignment(text, "5=header", Part::FOR_ROWS, |text| text.parse::<u32>().ok()?.checked_sub(1))
}

fn assignment<T>(
    text: &str,
    example: &str,
    parts: &[Part],
    position: impl Fn(&str) -> Option<T>,
) -> Result<(T, Part), String> {
    let read = |(at, name): (&str, &str)| Some((position(at)?, *parts.iter().find(|part| part.name() == name)?));
    text.split_once('=').and_then(read).ok_or_else(|| {
        format!(
            "write it as {example}, with one of: {}",
            parts.iter().map(|part| part.name()).collect::<Vec<_>>().join(", ")
        )
    })
}
