//! The habits of families of files.

use crate::import::label::Age;
use crate::model::{AgeGroup, Date, When};

/// The habits of one family of files, recognised by its column names.
#[derive(Debug)]
pub struct Habit {
    /// All of these head a column. A leading `*` stands for any start.
    pub columns: &'static str,
    /// Only rows that have zero in these columns are read: the others subdivide them.
    pub zero: &'static str,
    pub ignored: &'static str,
    /// Digits in the code of each of these columns, which a spreadsheet may have shortened.
    pub code_widths: &'static [(&'static str, usize)],
    /// A column that only one edition has, and a title for that edition.
    pub titles: &'static [(&'static str, &'static str)],
    /// Pieces of column names, and what they stand for.
    pub header_codes: &'static [(&'static str, &'static str)],
    pub unit: Option<f64>,
    /// Regions with this code or a higher one are sums of others.
    pub first_sum_code: Option<u32>,
    /// The editions, if its years are given as codes.
    pub editions: &'static [Edition],
    /// A column whose ages are given as codes.
    pub age_codes: Option<AgeCodes>,
    /// The single age that holds all who are older.
    pub open_age: Option<u16>,
}

/// What the codes of years mean in one edition.
#[derive(Debug)]
pub struct Edition {
    /// How the office's own file names begin, as they are written.
    pub name: &'static str,
    /// For each code from 1: a day, a year, or `-` for one that repeats another's year.
    times: &'static str,
}

impl Edition {
    pub fn codes(&self) -> usize {
        self.times.split(' ').count()
    }

    /// `Any` for a code that is not read.
    pub fn time(&self, code: u32) -> Option<When> {
        let time = self.times.split(' ').nth((code as usize).checked_sub(1)?)?;
        Some(Date::from_iso(time).map(When::Day).or(time.parse().ok().map(When::Year)).unwrap_or(When::Any))
    }
}

/// Five-year groups numbered in order.
#[derive(Debug)]
pub struct AgeCodes {
    pub column: &'static str,
    all_ages: u32,
    youngest: u32,
    open: u32,
}

impl AgeCodes {
    pub fn age(&self, code: u32) -> Option<Age> {
        if code == self.all_ages {
            return Some(Age::All);
        }
        let start = 5 * code.checked_sub(self.youngest).filter(|_| code <= self.open)? as u16;
        Some(Age::Years(if code == self.open { AgeGroup::open(start) } else { AgeGroup::span(start, 5) }))
    }
}

pub const NO_HABIT: Habit = Habit {
    columns: "",
    zero: "",
    ignored: "",
    code_widths: &[],
    titles: &[],
    header_codes: &[],
    unit: None,
    first_sum_code: None,
    editions: &[],
    age_codes: None,
    open_age: None,
};

pub const HABITS: &[Habit] = &[
    // INEGI's results by locality (ITER) and by block.
    Habit {
        columns: "entidad mun loc pobtot",
        zero: "loc ageb mza",
        ignored: "loc nom_loc ageb mza longitud latitud altitud tamloc",
        code_widths: &[("entidad", 2), ("mun", 3)],
        titles: &[("pres_2015", "INEGI, censo 2020"), ("pres_2005", "INEGI, censo 2010")],
        ..NO_HABIT
    },
    // The US Census Bureau's county estimates. April's count stands for its year, and July's estimates for the others.
    Habit {
        columns: "sumlev state county year",
        ignored: "sumlev",
        code_widths: &[("state", 2), ("county", 3)],
        editions: &[
            Edition { name: "est2016", times: "2010-04-01 - - 2011 2012 2013 2014 2015 2016" },
            Edition { name: "est2017", times: "2010-04-01 - - 2011 2012 2013 2014 2015 2016 2017" },
            Edition { name: "est2018", times: "2010-04-01 - - 2011 2012 2013 2014 2015 2016 2017 2018" },
            Edition { name: "est2019", times: "2010-04-01 - - 2011 2012 2013 2014 2015 2016 2017 2018 2019" },
            Edition { name: "est2020", times: "2010-04-01 - - 2011 2012 2013 2014 2015 2016 2017 2018 2019 - -" },
            Edition {
                name: "est2020int",
                times: "2010-04-01 - 2011 2012 2013 2014 2015 2016 2017 2018 2019 2020-04-01",
            },
            Edition { name: "est2021", times: "2020-04-01 - 2021" },
            Edition { name: "est2022", times: "2020-04-01 - 2021 2022" },
            Edition { name: "est2023", times: "2020-04-01 - 2021 2022 2023" },
            Edition { name: "est2024", times: "2020-04-01 - 2021 2022 2023 2024" },
            Edition { name: "est2025", times: "2020-04-01 - 2021 2022 2023 2024 2025" },
        ],
        age_codes: Some(AgeCodes { column: "agegrp", all_ages: 0, youngest: 1, open: 18 }),
        open_age: Some(85),
        ..NO_HABIT
    },
    // Its estimates for states, where REGION and DIVISION are numbers of larger areas.
    Habit {
        columns: "sumlev region division state",
        ignored: "sumlev region division",
        open_age: Some(85),
        ..NO_HABIT
    },
    // The Human Mortality Database, whose counts have decimals.
    Habit { columns: "year age female male total", unit: Some(1.0), ..NO_HABIT },
    // The UN's World Population Prospects.
    Habit {
        columns: "loc_id location pop_male pop_female",
        ignored: "sort_order notes iso_3_code iso_2_code sdmx_code loc_type_id loc_type_name parent_id var_id \
                  mid_period age_grp_start age_grp_span",
        unit: Some(1e3),
        first_sum_code: Some(900),
        ..NO_HABIT
    },
    // Its workbooks.
    Habit {
        columns: "index variant type parent_code",
        ignored: "index notes type parent_code iso_3_alpha_code iso_2_alpha_code sdmx_code",
        first_sum_code: Some(900),
        ..NO_HABIT
    },
    // The World Bank's indicators, such as SP.POP.0004.FE.
    Habit {
        columns: "sp_pop_0004_fe",
        header_codes: &[("SP.POP.", "age"), (".FE", "_female"), (".MA", "_male")],
        ..NO_HABIT
    },
    // The Australian Bureau of Statistics' time series, whose column names hold the census.
    Habit {
        columns: "*c_16_m",
        header_codes: &[("C06", "2006"), ("C11", "2011"), ("C16", "2016"), ("C21", "2021"), ("C26", "2026")],
        ..NO_HABIT
    },
];

/// The sheets of the workbook that Saldo writes, in each language. Its figures are working, not a census.
const OWN_SHEETS: [[&str; 4]; 3] = [
    ["Read me", "Net", "Censuses", "Mortality"],
    ["Léeme", "Saldo", "Censos", "Mortalidad"],
    ["Leia-me", "Saldo", "Censos", "Mortalidade"],
];

pub fn is_own_workbook(sheets: &[String]) -> bool {
    OWN_SHEETS.iter().any(|own| own.iter().all(|name| sheets.iter().any(|sheet| sheet == name)))
}
