//! What Saldo knows about particular offices and countries, as data. Words are spelled as `label::tokens::spell` does.

use super::label::tokens::is_one_of;
use crate::model::{Date, When};

/// The habits of one family of files, recognised by its column names.
#[derive(Debug)]
pub struct Convention {
    /// All of these head a column.
    pub columns: &'static str,
    /// Only rows that have zero in these columns are read: the others subdivide them.
    pub zero: &'static str,
    pub ignored: &'static str,
    /// Digits in the code of each of these columns, which a spreadsheet may have shortened.
    pub code_widths: &'static [(&'static str, usize)],
    /// A column that only one edition has, and a title for that edition.
    pub editions: &'static [(&'static str, &'static str)],
    pub unit: Option<f64>,
    /// Regions with this code or a higher one are sums of others.
    pub first_sum_code: Option<u32>,
    /// Its `YEAR` column, and `AGEGRP` if it has one, hold the Census Bureau's codes.
    pub is_coded: bool,
}

pub const NO_CONVENTION: Convention = Convention {
    columns: "",
    zero: "",
    ignored: "",
    code_widths: &[],
    editions: &[],
    unit: None,
    first_sum_code: None,
    is_coded: false,
};

pub const CONVENTIONS: &[Convention] = &[
    // INEGI's results by locality (ITER) and by block.
    Convention {
        columns: "entidad mun loc pobtot",
        zero: "loc ageb mza",
        ignored: "loc nom_loc ageb mza longitud latitud altitud tamloc",
        code_widths: &[("entidad", 2), ("mun", 3)],
        editions: &[("pres_2015", "INEGI, censo 2020"), ("pres_2005", "INEGI, censo 2010")],
        ..NO_CONVENTION
    },
    // The US Census Bureau's county estimates.
    Convention {
        columns: "sumlev state county year",
        ignored: "sumlev",
        code_widths: &[("state", 2), ("county", 3)],
        is_coded: true,
        ..NO_CONVENTION
    },
    // Its estimates for states, where REGION and DIVISION are numbers of larger areas.
    Convention { columns: "sumlev region division state", ignored: "sumlev region division", ..NO_CONVENTION },
    // The UN's World Population Prospects.
    Convention {
        columns: "loc_id location pop_male pop_female",
        ignored: "sort_order notes iso_3_code iso_2_code sdmx_code loc_type_id loc_type_name parent_id var_id mid_period age_grp_start age_grp_span",
        unit: Some(1e3),
        first_sum_code: Some(900),
        ..NO_CONVENTION
    },
    // Its workbooks.
    Convention {
        columns: "index variant type parent_code",
        ignored: "index notes type parent_code",
        first_sum_code: Some(900),
        ..NO_CONVENTION
    },
];

/// The time of a `YEAR` code in the Census Bureau's county files, or `Any` for one that repeats another's year.
///
/// The edition of 2019 has twelve codes from the census of 2010; those from 2021 on start again at 2020.
pub fn coded_year(code: u32, edition: i16) -> Option<When> {
    let code = i16::try_from(code).ok()?;
    match (edition, code) {
        (2011..=2020, 1) => Date::new(2010, 4, 1).map(When::Day),
        (2011..=2020, 2 | 3) | (2020, 13..) | (2021..=2029, 2) => Some(When::Any),
        (2011..=2020, 4..=12) => Some(When::Year(2007 + code)),
        (2021..=2029, 1) => Date::new(2020, 4, 1).map(When::Day),
        (2021..=2029, 3..=11) => Some(When::Year(2018 + code)),
        _ => None,
    }
}

pub struct Country {
    /// Words that show a file to be this country's.
    pub signs: &'static str,
    days: &'static str,
}

impl Country {
    pub fn census_day(&self, year: i16) -> Option<Date> {
        self.days.split(' ').filter_map(Date::from_iso).find(|date| date.year() == year)
    }
}

pub const COUNTRIES: &[Country] = &[
    Country {
        signs: "inegi estados_unidos_mexicanos republica_mexicana",
        days: "1960-06-08 1970-01-28 1980-06-04 1990-03-12 1995-11-05 2000-02-14 2005-10-17 2010-06-12 2020-03-15",
    },
    Country { signs: "ibge datasus sidra brasil", days: "1980-09-01 1991-09-01 2000-08-01 2010-08-01 2022-08-01" },
    Country { signs: "indec argentina", days: "1991-05-15 2001-11-17 2010-10-27 2022-05-18" },
    Country { signs: "chile", days: "1992-04-22 2002-04-24 2017-04-19" },
    Country { signs: "inei peru", days: "1993-07-11 2007-10-21 2017-10-22" },
    Country { signs: "bolivia", days: "2001-09-05 2012-11-21 2024-03-23" },
    Country { signs: "ecuador", days: "1990-11-25 2001-11-25 2010-11-28" },
    Country { signs: "census_bureau decennial", days: "1980-04-01 1990-04-01 2000-04-01 2010-04-01 2020-04-01" },
    Country { signs: "statistics_canada", days: "2006-05-16 2011-05-10 2016-05-10 2021-05-11" },
];

pub const OFFICES: &str = "inegi conapo ibge indec inei ine inec dane onei celade cepal eurostat datasus un onu";

const COUNTRY_NAMES: &str = "argentina belice belize bolivia brasil brazil canada chile colombia costa_rica cuba ecuador \
    el_salvador espana spain guatemala guyana haiti honduras jamaica mexico nicaragua panama paraguay peru portugal \
    puerto_rico republica_dominicana dominican_republic suriname uruguay venezuela united_states \
    united_states_of_america the_united_states_of_america estados_unidos_mexicanos republica_mexicana china india \
    france germany italy japan united_kingdom australia";

const STATE_NAMES: &str = "aguascalientes baja_california baja_california_sur campeche coahuila coahuila_de_zaragoza \
    colima chiapas chihuahua ciudad_de_mexico distrito_federal durango guanajuato guerrero hidalgo jalisco \
    estado_de_mexico michoacan michoacan_de_ocampo morelos nayarit nuevo_leon oaxaca puebla queretaro quintana_roo \
    san_luis_potosi sinaloa sonora tabasco tamaulipas tlaxcala veracruz veracruz_de_ignacio_de_la_llave yucatan \
    zacatecas acre alagoas amapa amazonas bahia ceara espirito_santo goias maranhao mato_grosso mato_grosso_do_sul \
    minas_gerais para paraiba parana pernambuco piaui rio_de_janeiro rio_grande_do_norte rio_grande_do_sul rondonia \
    roraima santa_catarina sao_paulo sergipe tocantins";

/// Names that always stand for a sum of other regions.
const AGGREGATES: &str = "nacional national estados_unidos_mexicanos republica_mexicana all_regions todas_las_regiones \
    world mundo africa asia europe oceania americas latin_america_and_the_caribbean america_latina_y_el_caribe \
    central_america south_america northern_america caribbean eastern_africa middle_africa northern_africa \
    southern_africa western_africa sub_saharan_africa central_asia eastern_asia southern_asia south_eastern_asia \
    western_asia eastern_europe northern_europe southern_europe western_europe australia_new_zealand melanesia \
    polynesia more_developed_regions less_developed_regions least_developed_countries high_income_countries \
    middle_income_countries low_income_countries upper_middle_income_countries lower_middle_income_countries efta";

const AGGREGATE_STARTS: [&str; 7] =
    ["european_union", "euro_area", "european_economic_area", "eu_2", "ea_1", "ea_2", "eea_3"];

pub fn is_country(spelled: &str) -> bool {
    is_one_of(spelled, COUNTRY_NAMES)
}

pub fn is_place(spelled: &str) -> bool {
    is_country(spelled) || is_one_of(spelled, STATE_NAMES)
}

pub fn is_aggregate(spelled: &str) -> bool {
    is_one_of(spelled, AGGREGATES) || AGGREGATE_STARTS.iter().any(|start| spelled.starts_with(start))
}
