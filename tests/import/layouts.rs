//! The invented census in the layouts of several offices.

use saldo::import::{Hints, Part, Question, read};
use saldo::model::{AgeGroup, Date, Role, Sex, When};

use crate::census::*;

const SEXOS: [(usize, &str); 3] = [(ALL, "Total"), (0, "Hombres"), (1, "Mujeres")];
const SEXES: [(usize, &str); 3] = [(ALL, "Total"), (0, "Male"), (1, "Female")];

fn by_sex(region: usize, year: usize, age: usize) -> String {
    each([ALL, 0, 1], |sex| format!(";{}", people(region, year, sex, age)))
}

fn name(region: usize) -> &'static str {
    REGIONS.get(region).unwrap_or(&"Total")
}

fn first_day(text: &str) -> When {
    table(&reading(text)).series[0].when
}

#[test]
fn years_over_sexes_with_a_national_total_and_dates_in_footnotes() {
    let row = |region, age| {
        format!(
            "{};{}{}{}\n",
            REGIONS.get(region).unwrap_or(&"La República"),
            spanish(age),
            by_sex(region, 2010, age),
            by_sex(region, 2020, age)
        )
    };
    let body = each([ALL, 0, 1, 2], |region| each(total_and_ages(), |age| row(region, age)));
    let notes = "\nNotas:\nPara 2010, la información está referida al 9 de mayo.\n";
    for years in [";;2010;2010;2010;2020;2020;2020", ";;2010;;;2020;;", ";;;2010;;;2020;"] {
        let text = format!(
            "Población por edad\n\n{years}\nEntidad;Edad;Total;Hombres;Mujeres;Total;Hombres;Mujeres\n{body}{notes}"
        );
        assert_census(&reading(&text), &REGIONS, &[2010, 2020]);
        assert_eq!(table(&reading(&text)).regions[0].role, Role::Aggregate);
        assert_eq!(first_day(&text), When::Day(Date::new(2010, 5, 9).unwrap()));
    }
}

#[test]
fn sexes_over_years() {
    let row = |age| {
        spanish(age) + &each(0..2, |sex| each([2010, 2020], |year| format!(";{}", people(0, year, sex, age)))) + "\n"
    };
    assert_census(
        &reading(format!("Edad;Varones;;Mujeres;\n;2010;2020;2010;2020\n{}", each(AGES, row))),
        &[""],
        &[2010, 2020],
    );
}

#[test]
fn eurostat_tsv_with_joined_labels_and_flags() {
    let code = |at| match at {
        ALL => "TOTAL".to_owned(),
        0 => "Y_LT5".to_owned(),
        _ => age(at, "Y<a>-<b>", "Y_GE<a>"),
    };
    let geo = |region: usize| *["XA11", "XA12", "XA13"].get(region).unwrap_or(&"XA1");
    let row = |sex, letter, age, region| {
        format!(
            "A,NR,{letter},{},{}\t: \t{} \t{} p\n",
            code(age),
            geo(region),
            people(region, 2010, sex, age),
            people(region, 2020, sex, age)
        )
    };
    let body = each([(1, "F"), (0, "M"), (ALL, "T")], |(sex, letter)| {
        each(total_and_ages(), |age| each([ALL, 0, 1, 2], |region| row(sex, letter, age, region)))
    });
    let mut reading = reading(format!("freq,unit,sex,age,geo\\TIME_PERIOD\t2000 \t2010 \t2020 \n{body}"));
    assert_eq!(reading.warnings.pop().unwrap().code(), "read-regions-withheld");
    assert_census(&reading, &["XA11", "XA12", "XA13"], &[2010, 2020]);
}

#[test]
fn eurostat_sdmx_with_codes_beside_labels() {
    let header = "STRUCTURE,freq,Time frequency,unit,Unit of measure,sex,Sex,age,Age class,geo,Geopolitical entity (reporting),TIME_PERIOD,Time,OBS_VALUE,Observation value,OBS_FLAG\n";
    let row = |region: usize, sex: usize, at| {
        let (sexes, code) = (["M,Males", "F,Females"][sex], age(at, "Y<a>-<b>", "Y_GE<a>"));
        format!(
            "dataflow,A,Annual,NR,Number,{sexes},{code},{},XA1{region},{},2020,,{},,\n",
            age(at, "From <a> to <b> years", "<a> years or over"),
            name(region),
            people(region, 2020, sex, at)
        )
    };
    let reading =
        reading(header.to_owned() + &each(0..3, |region| each(0..2, |sex| each(AGES, |age| row(region, sex, age)))));
    assert_census(&reading, &REGIONS, &[2020]);
    assert_eq!(table(&reading).regions[1].code.as_deref(), Some("XA11"));
}

#[test]
fn spanish_long_file_whose_figures_are_headed_total() {
    let place =
        |region| if region == ALL { "Total Nacional".to_owned() } else { format!("0{} {}", region + 1, name(region)) };
    let row = |region, (sex, word), age, nationality, share| {
        let label = if age == ALL { "Todas las edades".to_owned() } else { spanish(age) };
        format!(
            "{};{word};{label};{nationality};1 de enero de 2020;{}\n",
            place(region),
            grouped(people(region, 2020, sex, age) / share, ".")
        )
    };
    let rows = |region, sex| {
        each(total_and_ages(), |age| row(region, sex, age, "Total", 1) + &row(region, sex, age, "Extranjera", 9))
    };
    let text = "Provincias;Sexo;Edad;Nacionalidad;Periodo;Total\n".to_owned()
        + &each([ALL, 0, 1, 2], |region| each(SEXOS, |sex| rows(region, sex)));
    assert_census(&reading(&text), &REGIONS, &[2020]);
    assert_eq!(first_day(&text), When::Day(Date::new(2020, 1, 1).unwrap()));
}

#[test]
fn pc_axis_with_indented_captions() {
    let header = format!(" {}\n", each(total_and_ages(), |age| format!(";{}", spanish(age))));
    let row = |region, sex| {
        format!(
            "    {}{}\n",
            name(region),
            each(total_and_ages(), |age| format!(";{}", people(region, 2011, sex, age)))
        )
    };
    let body = each([(ALL, "Ambos sexos"), (0, "Hombres"), (1, "Mujeres")], |(sex, word)| {
        format!("{word}\n{}", each([ALL, 0, 1, 2], |region| row(region, sex)))
    });
    assert_census(
        &reading(format!("Censo 2011\nUnidades: Personas\n\n{header}{body}\nFuente: INE\n")),
        &REGIONS,
        &[2011],
    );
}

#[test]
fn chilean_levels_with_codes_and_total_labels() {
    let header = "ORDEN;NOMBRE REGIÓN;Código Región;NOMBRE COMUNA;Código Comuna;GRUPOS DE EDAD;TOTAL POBLACIÓN EFECTIVAMENTE CENSADA;HOMBRES;MUJERES;TOTAL ÁREA URBANA;HOMBRES ÁREA URBANA;MUJERES ÁREA URBANA\n";
    let row = |region: usize, age| {
        let label =
            if age == ALL { "Total Comuna".to_owned() } else { crate::census::age(age, "<a> a <b>", "<a> o más") };
        format!(
            "{};NORTE;1;{};110{region};{label}{};50;20;30\n",
            region * 19 + age % 81,
            name(region),
            by_sex(region, 2017, age)
        )
    };
    let reading = reading(format!(
        "CENSO 2017\n{header}{}",
        each(0..3, |region| each(AGES.chain([ALL]), |age| row(region, age)))
    ));
    assert_census(&reading, &REGIONS, &[2017]);
    assert_eq!(table(&reading).regions[2].code.as_deref(), Some("1102"));
}

#[test]
fn colombian_wide_file_with_areas_in_rows() {
    let header = each(SEXOS, |(_, word)| each(AGES, |at| format!(";{word}_{}", age(at, "<a>-<b>", "<a> y más"))));
    let row = |region, area, share| {
        let counts = each(SEXOS, |(sex, _)| each(AGES, |age| format!(";{}", people(region, 2018, sex, age) / share)));
        format!("05;Montaña;0500{region};{};2018;{area}{counts}\n", name(region))
    };
    let body = each(0..3, |region| {
        row(region, "Cabecera Municipal", 2)
            + &row(region, "Centros Poblados y Rural Disperso", 2)
            + &row(region, "Total", 1)
    });
    let reading = reading(format!("DP;DPNOM;DPMP;MPIO;AÑO;ÁREA GEOGRÁFICA{header}\n{body}"));
    assert_census(&reading, &REGIONS, &[2018]);
    assert_eq!(table(&reading).regions[1].code.as_deref(), Some("05001"));
}

#[test]
fn peruvian_outline_of_places_areas_and_ages() {
    let section = |title: &str, region, share: usize| {
        let row = |label: String, age| {
            format!(
                "{label}{};9;4;5\n",
                each([ALL, 0, 1], |sex| format!(";{}", grouped(people(region, 2017, sex, age) / share, " ")))
            )
        };
        row(title.to_owned(), ALL) + &each(AGES, |age| row(spanish(age), age)) + "\n"
    };
    let place =
        |title: &str, region| section(title, region, 1) + &section("URBANA", region, 2) + &section("RURAL", region, 2);
    let header = "CUADRO Nº 1: POBLACIÓN CENSADA, 2017\n\nProvincia y edades;Población;;;Indígena;;\n;Total;Hombres;Mujeres;Total;Hombres;Mujeres\n";
    let text =
        header.to_owned() + &place("DEPARTAMENTO SELVA", ALL) + &each(0..3, |region| place(name(region), region));
    assert_census(&reading(text), &REGIONS, &[2017]);
}

#[test]
fn american_survey_with_sexes_among_ages_and_margins_of_error() {
    let header = each(REGIONS, |name| format!(",\"{name} County!!Estimate\",\"{name} County!!Margin of Error\""));
    let row = |label: &str, sex, age| {
        format!(
            "\"{label}\"{}\n",
            each(0..3, |region| format!(",\"{}\",\"±{}\"", grouped(people(region, 2019, sex, age), ","), 40 + age))
        )
    };
    let sex =
        |sex, word| row(word, sex, ALL) + &each(AGES, |age| row(&format!("\u{a0}\u{a0}{}", english(age)), sex, age));
    let text =
        format!("\"Label (Grouping)\"{header}\n{}{}{}", row("Total:", ALL, ALL), sex(0, "Male:"), sex(1, "Female:"));
    let reading = read("ACSDT5Y2019.B01001-2024-03-01T101010.csv", text.as_bytes(), &Hints::default());
    assert_census(&reading, &["Río Claro County", "Peñasco County", "San Andrés County"], &[2019]);
}

#[test]
fn american_survey_with_two_header_rows_of_codes_and_paths() {
    let columns =
        || [(0, "Male"), (1, "Female")].into_iter().flat_map(|sex| total_and_ages().map(move |age| (sex, age)));
    let codes = each(columns().enumerate(), |(at, _)| format!(",B01001_{at:03}E,B01001_{at:03}M"));
    let path =
        |word, age| if age == ALL { format!("Total:!!{word}:") } else { format!("Total:!!{word}:!!{}", english(age)) };
    let paths = each(columns(), |((_, word), age)| format!(",Estimate!!{0},Margin of Error!!{0}", path(word, age)));
    let row = |region| {
        format!(
            "0500000US9900{region},{}{}\n",
            name(region),
            each(columns(), |((sex, _), age)| format!(",{},77", people(region, 2019, sex, age)))
        )
    };
    let text = format!("GEO_ID,NAME{codes}\nGeography,Geographic Area Name{paths}\n{}", each(0..3, row));
    assert_census(&read("ACSDT5Y2019.B01001-Data.csv", text.as_bytes(), &Hints::default()), &REGIONS, &[2019]);
}

#[test]
fn undata_with_areas_overlapping_groups_and_footnotes() {
    let row = |region, area: &str, (_, word): (usize, &str), label: &str, count: usize| {
        format!(
            "\"{}\",2010,{area},{word},{label},Census - de jure - complete tabulation,\"Final figure, complete\",2013,{count},\n",
            name(region)
        )
    };
    let rows = |region, area: &str, sex: (usize, &str), share: usize| {
        let count = |at| people(region, 2010, sex.0, at) / share;
        each(AGES, |at| row(region, area, sex, &age(at, "<a> - <b>", "<a> +"), count(at)))
            + &row(region, area, sex, "80 +", count(16) + count(17))
            + &row(region, area, sex, "Total", count(ALL))
    };
    let body = each(0..3, |region| {
        each([("Total", 1), ("Urban", 2)], |(area, share)| {
            each([(ALL, "Both Sexes"), (0, "Male"), (1, "Female")], |sex| rows(region, area, sex, share))
        })
    });
    let text = format!(
        "Country or Area,Year,Area,Sex,Age,Record Type,Reliability,Source Year,Value,Value Footnotes\n{body}\nfootnoteSeqID,Footnote\n1,Excluding visitors.\n"
    );
    assert_census(&reading(text), &REGIONS, &[2010]);
}

#[test]
fn demographic_yearbook_with_countries_and_dates_as_captions() {
    let label = |at| if at == ALL { "Total".to_owned() } else { age(at, "<a> - <b>", "<a> +") };
    let block = |region| {
        format!(
            "{}\n12 VI 2010 (CDJC)\n{}",
            name(region),
            each(total_and_ages(), |age| format!("{}{}\n", label(age), by_sex(region, 2010, age)))
        )
    };
    let text = format!(
        "7. Population by age and sex: latest available year, 2009 - 2018\nContinent, country or area, date, code and age (in years);Total;;\n;Both sexes - Les deux sexes;Male - Masculin;Female - Féminin\nAMERICA, NORTH\n{}",
        each(0..3, block)
    );
    assert_census(&reading(&text), &REGIONS, &[2010]);
    assert_eq!(first_day(&text), When::Day(Date::new(2010, 6, 12).unwrap()));
}

#[test]
fn canadian_long_file_with_vectors_and_medians() {
    let header = "REF_DATE,GEO,DGUID,Gender,Age group,UOM,UOM_ID,SCALAR_FACTOR,SCALAR_ID,VECTOR,COORDINATE,VALUE,STATUS,SYMBOL,TERMINATED,DECIMALS\n";
    let row = |region: usize, sex: usize, word, label: &str, at: usize, value: String| {
        let (place, unit) =
            (REGIONS.get(region).unwrap_or(&"Canada"), if value.contains('.') { "Years" } else { "Persons" });
        format!(
            "2021,{place},2021A0002{region:02},{word},{label},{unit},249,units,0,v46{region}{sex}{at},{region}.{sex}.{at},{value},,,,0\n"
        )
    };
    let rows = |region, (sex, word)| {
        let count = |at| people(region, 2021, sex, at).to_string();
        row(region, sex, word, "All ages", 30, count(ALL))
            + &each(AGES, |at| row(region, sex, word, &english(at), at, count(at)))
            + &row(region, sex, word, "Median age", 31, "41.2".into())
    };
    let body = each([ALL, 0, 1, 2], |region| {
        each([(ALL, "Total - gender"), (0, "Men+"), (1, "Women+")], |sex| rows(region, sex))
    });
    assert_census(&reading(header.to_owned() + &body), &REGIONS, &[2021]);
}

#[test]
fn canadian_view_with_keyed_header_rows() {
    let row = |sex, word: &str, age| {
        format!(
            "{},{},\"{}\",\"{}\"\n",
            if age == ALL { word } else { "" },
            english(age),
            grouped(people(0, 2016, sex, age), ","),
            grouped(people(0, 2021, sex, age), ",")
        )
    };
    let body = each(SEXES, |(sex, word)| each(total_and_ages(), |age| row(sex, word, age)));
    let text = format!(
        "Population estimates on July 1st\nRelease date: 2023-02-21\n\n,Geography,Río Claro,\nSex,Age group 3 5,2016,2021\n,,Persons,\n{body}\nFootnotes:\n3,Age at last birthday.\n"
    );
    assert_census(&reading(text), &REGIONS[..1], &[2016, 2021]);
}

#[test]
fn regions_over_sexes_in_columns() {
    let row = |age| format!("{}{}\n", spanish(age), each([ALL, 0, 1, 2], |region| by_sex(region, 2022, age)));
    let header =
        format!("Edad{}\n{}\n", each([ALL, 0, 1, 2], |region| format!(";{};;", name(region))), ";T;H;M".repeat(4));
    assert_census(&reading(format!("Censo 2022\n{header}{}", each(total_and_ages(), row))), &REGIONS, &[2022]);
}

#[test]
fn percentages_and_ratios_beside_the_counts() {
    let row = |age| format!("{};{};5,1;{};4,9;98,7\n", spanish(age), people(0, 2010, 0, age), people(0, 2010, 1, age));
    for header in [
        "Edad;Hombres;;Mujeres;;Índice de masculinidad\n;Número;%;Número;%;",
        "Edad;Hombres;%;Mujeres;%;Razón de sexos",
    ] {
        assert_census(&reading(format!("Año 2010\n{header}\n{}", each(total_and_ages(), row))), &[""], &[2010]);
    }
}

#[test]
fn a_second_block_of_percentages_is_not_read() {
    let counts = each(total_and_ages(), |age| format!("{}{}\n", spanish(age), by_sex(0, 2010, age)));
    let shares = each(total_and_ages(), |age| format!("{};5,5;2,7;2,8\n", spanish(age)));
    assert_census(
        &reading(format!("Censo 2010\nEdad;Total;Hombres;Mujeres\n{counts}Distribución porcentual\n{shares}")),
        &[""],
        &[2010],
    );
}

#[test]
fn sexes_nested_under_each_age() {
    let rows = |age| {
        each([(ALL, spanish(age)), (0, "Hombres".into()), (1, "Mujeres".into())], |(sex, label)| {
            format!("{label};{};{}\n", people(0, 2010, sex, age), people(0, 2020, sex, age))
        })
    };
    assert_census(&reading(format!("Edad y sexo;2010;2020\n{}", each(total_and_ages(), rows))), &[""], &[2010, 2020]);
}

#[test]
fn sexes_nested_under_each_region() {
    let rows = |region| {
        each([(ALL, name(region)), (0, "Hombres"), (1, "Mujeres")], |(sex, label)| {
            format!("{label}{}\n", each(total_and_ages(), |age| format!(";{}", people(region, 2010, sex, age))))
        })
    };
    let text = format!(
        "Censo 2010\nProvincia y sexo{}\n{}",
        each(total_and_ages(), |age| format!(";{}", spanish(age))),
        each([ALL, 0, 1, 2], rows)
    );
    assert_census(&reading(text), &REGIONS, &[2010]);
}

#[test]
fn two_halves_side_by_side() {
    let half = |age| format!("{}{}", spanish(age), by_sex(0, 2010, age));
    let text = format!(
        "Censo 2010\nEdad;Total;Hombres;Mujeres;Edad;Total;Hombres;Mujeres\n{}",
        each(0..9, |age| format!("{};{}\n", half(age), half(age + 9)))
    );
    assert_census(&reading(text), &[""], &[2010]);
}

#[test]
fn redatam_blocks_by_area() {
    let block = |region: usize, title: String| {
        format!(
            ";{title}\n\n;Edad quinquenal;Sexo\n;;Total;Varón;Mujer\n{}\n",
            each(AGES.chain([ALL]), |age| format!(";{}{}\n", spanish(age), by_sex(region, 2022, age)))
        )
    };
    let blocks = each(0..3, |region| block(region, format!("AREA # 0700{region};{}", name(region))))
        + &block(ALL, "RESUMEN".into());
    let reading = reading(format!("CEPAL/CELADE Redatam+SP 01/30/2025\n\n{blocks}Censo Nacional 2022\n"));
    assert_census(&reading, &REGIONS, &[2022]);
    assert_eq!(table(&reading).regions[0].code.as_deref(), Some("07000"));
}

#[test]
fn one_table_under_another_for_each_census() {
    let block = |year| {
        format!(
            "Población por edad y sexo, {year}\nEdad;Total;Hombres;Mujeres\n{}Fuente: censo.\n\n",
            each(total_and_ages(), |age| format!("{}{}\n", spanish(age), by_sex(0, year, age)))
        )
    };
    assert_census(&reading(each([2010, 2020], block)), &[""], &[2010, 2020]);
}

#[test]
fn tabnet_with_regions_in_rows_and_sex_in_the_title() {
    let header = each(AGES, |at| format!(";\"{}\"", age(at, "<a> a <b> anos", "<a> anos e mais")));
    let row = |region| {
        format!(
            "\"{}\"{}\n",
            if region == ALL { "Total".into() } else { format!("99000{region} {}", name(region)) },
            each(AGES.chain([ALL]), |age| format!(";{}", people(region, 2010, 1, age)))
        )
    };
    let reading = reading(format!(
        " População Residente - Paraná\nSexo: Feminino\nPeríodo:2010\n\"Município\"{header};\"Total\"\n{} Fontes:\n 1980, 1991, 2000 e 2010: IBGE - Censos\n",
        each([0, 1, 2, ALL], row)
    ));
    let table = table(&reading);
    assert_eq!((table.series[1].sex, table.series[1].when.year()), (Sex::Female, Some(2010)));
    assert_eq!(table.series[1].values.total(), people(1, 2010, 1, ALL) as f64);
    assert_eq!((table.regions[1].code.as_deref(), table.regions[3].role), (Some("990001"), Role::Aggregate));
}

#[test]
fn column_codes_for_age_and_sex() {
    for (closed, open, sexes) in [
        ("P_<a>A<b>_<s>", "P_<a>YMAS_<s>", ["M", "F"]),
        ("AGE<a><b>_<s>", "AGE<a>PLUS_<s>", ["MALE", "FEM"]),
        ("pob_<s>_<a>_<b>", "pob_<s>_<a>_mas", ["h", "m"]),
    ] {
        let header = each(sexes, |sex| each(AGES, |at| format!(",{}", age(at, closed, open).replace("<s>", sex))));
        let row = |region| {
            format!(
                "{},2020{},17\n",
                name(region),
                each(0..2, |sex| each(AGES, |age| format!(",{}", people(region, 2020, sex, age))))
            )
        };
        assert_census(&reading(format!("NOM_MUN,YEAR{header},P15YM_AN\n{}", each(0..3, row))), &REGIONS, &[2020]);
    }
}

#[test]
fn groups_named_by_their_first_age() {
    let row = |sex: usize| {
        format!("{};2010{}\n", ["Homens", "Mulheres"][sex], each(AGES, |age| format!(";{}", people(0, 2010, sex, age))))
    };
    assert_census(
        &reading(format!("Sexo;Ano{}\n{}", each(AGES, |age| format!(";{}", age * 5)), each(0..2, row))),
        &[""],
        &[2010],
    );
}

#[test]
fn counts_in_thousands() {
    let row = |age| {
        format!("{}{}\n", english(age), each(0..2, |sex| format!(";{}", people(0, 2010, sex, age) as f64 / 1000.0)))
    };
    let body = format!("Age;Male;Female\n{}", each(AGES, row));
    assert_census(&reading(format!("Population in 2010 (thousands)\n{body}")), &[""], &[2010]);
    assert_eq!(reading(format!("Population in 2010\n{body}")).question, Some(Question::Unit));
}

#[test]
fn urban_and_rural_rows_without_a_total_are_added() {
    let row = |sex: usize, age| {
        let count = people(0, 2010, sex, age);
        each([("Urbano", count - 7), ("Rural", 7)], |(area, count)| {
            format!("2010;{area};{};{};{count}\n", ["H", "M"][sex], spanish(age))
        })
    };
    assert_census(
        &reading(format!("Año;Área;Sexo;Edad;Casos\n{}", each(0..2, |sex| each(AGES, |age| row(sex, age))))),
        &[""],
        &[2010],
    );
}

fn ages_in_columns(rows: &[(&str, &dyn Fn(usize, usize) -> usize)]) -> String {
    let header = each(["H", "M"], |sex| each(AGES, |age| format!(";{sex} {}", tidy_age(age))));
    let body = each(rows, |(name, count)| {
        format!("{name}{}\n", each(0..2, |sex| each(AGES, |age| format!(";{}", count(sex, age)))))
    });
    format!("Censo 2010\nLugar{header}\n{body}")
}

#[test]
fn parents_are_found_by_their_sums_wherever_they_stand() {
    let of =
        |regions: &'static [usize]| move |sex, age| regions.iter().map(|region| people(*region, 2010, sex, age)).sum();
    let (all, north, south) = (of(&[0, 1, 2, 3, 4]), of(&[0, 1, 2]), of(&[3, 4]));
    let parts = [of(&[0]), of(&[1]), of(&[2]), of(&[3]), of(&[4])];
    let names = ["Norte", "Peñasco", "Suma", "Lago", "Llano"];
    let unit = |at: usize| (names[at], &parts[at] as &dyn Fn(usize, usize) -> usize);
    let nested = [
        ("País", &all as _),
        ("Norte", &north as _),
        unit(0),
        unit(1),
        unit(2),
        ("Sur", &south as _),
        unit(3),
        unit(4),
    ];
    let after = [
        unit(0),
        unit(1),
        unit(2),
        ("Arriba", &north as _),
        unit(3),
        unit(4),
        ("Sur", &south as _),
        ("País", &all as _),
    ];
    let by_level = [
        ("País", &all as _),
        ("Arriba", &north as _),
        ("Sur", &south as _),
        unit(0),
        unit(1),
        unit(2),
        unit(3),
        unit(4),
    ];
    for rows in [nested, after, by_level] {
        assert_census(&reading(ages_in_columns(&rows)), &names, &[2010]);
    }
}

#[test]
fn namesakes_without_codes_stay_apart() {
    let of = |region| move |sex, age| people(region, 2010, sex, age);
    let mut reading = reading(ages_in_columns(&[("Juárez", &of(0)), ("Lago", &of(1)), ("Juárez", &of(2))]));
    assert_eq!(reading.warnings.pop().unwrap().code(), "read-namesakes");
    assert_census(&reading, &["Juárez", "Lago", "Juárez (2)"], &[2010]);
}

#[test]
fn a_total_beyond_the_ages_is_unknown_age_and_months_make_age_zero() {
    let text = "Censo 2010\nIdade;Homens;Mulheres\nTotal;1000;990\nMenos de 1 mês;4;-\n1 a 11 meses;46;40\n1 a 4 anos;150;150\n5 anos ou mais;790;800\n";
    let reading = reading(text);
    let men = &table(&reading).series[0];
    assert_eq!((men.values.get(AgeGroup::single(0)), men.unknown), (Some(50.0), 10.0));
    assert_eq!(men.cells.iter().map(|cell| cell.address()).collect::<Vec<_>>(), ["B4", "B6", "B7", "B3"]);
}

#[test]
fn omitted_ages_are_zeros_only_if_the_total_confirms_it() {
    let text = |total| format!("Censo 2022\nEdad;Casos\n0;5\n1;6\n2;7\n4;8\n5 y más;90\nTotal;{total}\n");
    assert_eq!(table(&reading(text(116))).series[0].values.values(), [5.0, 6.0, 7.0, 0.0, 8.0, 90.0]);
    assert_eq!(refusal(&reading(text(120))), "read-missing-age");
}

#[test]
fn a_download_date_is_no_census_year() {
    let body = each(AGES, |age| format!("{}{}\n", spanish(age), by_sex(0, 2010, age)));
    let text = format!("Fecha de elaboración: 25/01/2021\nEdad;Total;Hombres;Mujeres\n{body}");
    assert_eq!(read("export_2021-01-25.csv", text.as_bytes(), &Hints::default()).question, Some(Question::Year));
    let hints = Hints { year: Some(2010), region: Some("Río Claro".into()), ..Hints::default() };
    assert_census(&read("export.csv", text.as_bytes(), &hints), &REGIONS[..1], &[2010]);
}

#[test]
fn hints_get_in_a_table_in_an_unknown_language() {
    let body = each(AGES, |age| format!("x;{}{}\n", tidy_age(age), by_sex(0, 2010, age)));
    let text = format!("Väestö\n;Ikä;Yhteensä;Miehet;Naiset\n{body}\nMuu;0-4;1;2;3\n");
    let columns = vec![(2, Part::Ignored), (3, Part::Men), (4, Part::Women)];
    let hints =
        Hints { columns, range: saldo::import::CellRange::parse("B2:E20"), year: Some(2010), ..Hints::default() };
    let reading = read("file.csv", text.as_bytes(), &hints);
    assert_census(&reading, &[""], &[2010]);
    let parts: Vec<Part> = reading.preview.rows[2].cells.iter().map(|cell| cell.1).collect();
    assert_eq!(parts, [Part::Ignored, Part::Age, Part::Ignored, Part::Count, Part::Count]);
}
