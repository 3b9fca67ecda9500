//! The invented census with its labels in every position.

use saldo::import::{Hints, Part, Question, read};
use saldo::model::{AgeGroup, Date, Role, Sex, When};

use crate::census::*;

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

/// People by sex and age.
type Counts<'a> = &'a dyn Fn(usize, usize) -> usize;

fn ages_in_columns(rows: &[(&str, Counts)]) -> String {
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
    let unit = |at: usize| (names[at], &parts[at] as Counts);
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
    let parts: Vec<Part> = reading.preview.rows[2].cells().map(|cell| cell.1).collect();
    assert_eq!(parts, [Part::Ignored, Part::Age, Part::Ignored, Part::Count, Part::Count]);
}
