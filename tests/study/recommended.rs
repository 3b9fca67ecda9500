//! The recommended recipe, on invented populations whose migration is known.

use saldo::atlas::{Country, Figures};
use saldo::model::{RegionId, Sex};
use saldo::study::net::comparison;
use saldo::study::{Input, Recipe, Study};
use saldo::{Language, Text};

use crate::closed::{self, census, life_table, rough_regions, rows};
use crate::common::{assert_refused, assert_rows, run, scratch};
use crate::*;

/// With these births a year in each of three parts, the invented population is as large as Uruguay's.
const URUGUAY: f64 = 6_400.0;

fn recommended(files: &[&str], flags: &str) -> Vec<Row> {
    command("net", files, &format!("--recipe recommended {flags}"))
}

fn said(files: &[&str], flags: &str) -> String {
    let run =
        run(&[&["net", "--recipe", "recommended"], files, &flags.split_whitespace().collect::<Vec<_>>()].concat());
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    run.stderr
}

fn estimated(rows: &[Row]) -> Vec<Row> {
    rows.iter().filter(|row| !row.text("net_migrants").is_empty()).cloned().collect()
}

fn cell(rows: &[Row], region: &str, sex: &str, age: &str, column: &str) -> f64 {
    keep(rows, &[("region", region), ("sex", sex), ("age", age)])[0].number(column)
}

fn study(files: &[&str], recipe: Recipe) -> Study {
    let mut study = Study::default();
    for path in files {
        study.add(Input::read(path.rsplit('/').next().unwrap(), &std::fs::read(path).unwrap()).unwrap()).unwrap();
    }
    study.settings.recipe = recipe;
    study
}

#[test]
fn a_closed_population_with_a_baby_boom_shows_no_migration_beyond_its_margin() {
    for (second, width) in [(2020, 5), (2015, 5), (2022, 1), (2017, 1), (2020, 10)] {
        let file = census("closed.csv", &[2010, second].map(|year| rows("Isla", year, width, |_, _| 2000.0)));
        let all = estimated(&recommended(&[&file, &life_table()], "--counts register"));
        assert!(all.len() >= 21);
        for row in all {
            assert!(row.number("net_migrants").abs() < row.number("margin"), "{second}: {row:?}");
        }
        // A guess at mortality can miss by a cohort's margin, but not by the total's.
        let guessed = keep(&recommended(&[&file], ""), &[("sex", "both")]);
        assert!(sum(&estimated(&guessed), "net_migrants").abs() < sum(&guessed, "margin"));
        assert_near(sum(&estimated(&recommended(&[&file, &life_table()], "")), "net_migrants"), 0.0, 400.0);
    }
}

#[test]
fn so_does_one_that_dies_at_its_countrys_rates() {
    let figures = Figures::of(Country::find("MX").unwrap()).unwrap();
    let rate = |sex: &str, age: u16| {
        let sex = if sex == "male" { Sex::Male } else { Sex::Female };
        let of = |year| figures.snapshots.iter().find(|own| own.year == year).unwrap().death_rates(sex);
        let at = of(2000).ages().partition_point(|group| group.start() <= age) - 1;
        (of(2000).values()[at] * of(2010).values()[at]).sqrt()
    };
    let alive = |sex: &str, age: u16| (-(0..age).map(|own| rate(sex, own)).sum::<f64>() - rate(sex, age) / 2.0).exp();
    let counted = |sex: &str, age: u16| 5000.0 * alive(sex, age) / closed::alive(sex, f64::from(age) + 0.5);
    let file = census("closed.csv", &[2000, 2010].map(|year| rows("Isla", year, 5, counted)));
    for row in estimated(&recommended(&[&file], "--country MX --counts register")) {
        assert!(row.number("net_migrants").abs() < row.number("margin") / 4.0, "{row:?}");
    }
}

#[test]
fn even_counts_give_the_arrivals_their_children_and_their_margin() {
    let arrived = |_: &str, age: u16| if (10..15).contains(&age) { 1200.0 } else { 1000.0 };
    let file = census("even.csv", &[rows("Isla", 2010, 5, |_, _| 1000.0), rows("Isla", 2020, 5, arrived)]);
    let all = recommended(&[&file, &life_table()], "");
    let people =
        |year, ages: std::ops::Range<u16>| 1000.0 * ages.map(|age| closed::people("male", year, age)).sum::<f64>();
    let (start, stayed, born) = (people(2010, 0..5), people(2020, 10..15), people(2020, 0..5));
    let of = |age, column| cell(&all, "Isla", "male", age, column);
    assert_near(of("0-4", "net_migrants"), 0.2 * stayed, 2.0);
    assert_near(of("0-4", "margin"), 0.03 * 1.2 * stayed + 0.15 * (start - stayed), 0.5);
    assert_near(of("→0-4", "net_migrants"), 0.5 * born * 0.2 / 1.2, 2.0);
    assert_near(of("→0-4", "margin"), 0.03 * born, 0.1);
    let register = recommended(&[&file, &life_table()], "--counts register");
    assert_near(cell(&register, "Isla", "male", "→0-4", "margin"), 0.01 * born, 0.1);

    let old = keep(&all, &[("sex", "male"), ("estimate", "none")]);
    assert_eq!(old.iter().map(|row| row.text("age")).collect::<Vec<_>>(), ["65-69", "70-74", "75+"]);
    for row in old {
        assert_eq!(row.key(&["net_migrants", "rate", "net_shared"]), ["", "", ""]);
        assert_near(row.number("margin"), 0.03 * row.number("end"), 1e-9);
    }
}

#[test]
fn the_parts_add_up_and_the_one_against_the_area_is_that_of_census_ratios() {
    let file = rough_regions(1000.0);
    let all = recommended(&[&file, &life_table()], "");
    for row in estimated(&all) {
        assert_near(row.number("net_against_area") + row.number("net_shared"), row.number("net_migrants"), 1e-6);
    }
    let cohorts = keep(&all, &[("estimate", "cohort")]);
    let by_ratios = command("net", &[&file], "--smooth none");
    assert_rows(&by_ratios, &cohorts, &COHORT, &[("net_migrants", "net_against_area")], |_| 1e-6);
    let residuals = command("net", &[&file, &life_table()], "--smooth none");
    let whole =
        with_column(&cohorts, "whole", |row| (row.number("net_migrants") + row.number("set_aside")).to_string());
    assert_rows(&residuals, &whole, &COHORT, &[("net_migrants", "whole")], |_| 1e-6);
}

#[test]
fn rough_censuses_are_repaired() {
    let counted = |_: &str, age: u16| 1000.0 * if (10..15).contains(&age) { 1.1 } else { closed::zigzag(age) };
    let file = census("rough.csv", &[rows("Isla", 2010, 5, |_, _| 1000.0), rows("Isla", 2020, 5, counted)]);
    let all = recommended(&[&file, &life_table()], "--counts register");
    let rate = |age| {
        let of = |column| cell(&all, "Isla", "female", age, column);
        of("net_migrants") / (of("survivors") - of("set_aside"))
    };
    // The youngest take the next cohort's rate, young adults keep their own, and older ones the mean of 0 and 4%.
    for (age, wanted) in [("0-4", 0.0), ("10-14", 0.04), ("15-19", 0.0), ("25-29", 0.02), ("40-44", 0.02)] {
        assert_near(rate(age), wanted, 0.001);
    }
    let area = recommended(&[&file, &life_table()], "--table area");
    assert_near(cell(&area, "Isla", "male", "0-4", "residual_rate"), 0.1, 0.001);
    assert_near(cell(&area, "Isla", "male", "0-4", "zigzag"), 0.04, 0.001);
    assert!(said(&[&file, &life_table()], "--counts register").contains("wide margin of a census is kept"));
}

#[test]
fn a_whole_country_with_rough_censuses_meets_its_national_total() {
    let file = rough_regions(URUGUAY);
    let total = |flags| sum(&keep(&estimated(&recommended(&[&file], flags)), &[("sex", "both")]), "net_migrants");
    assert_near(total("--country UY --national-total -50000"), -50_000.0, 1e-3);
    assert!(said(&[&file], "--country UY").contains("given, not found"));

    // The UN's total is the recipe's own result on the UN's populations.
    let un = scratch("un.csv", run(&["atlas", "Uruguay"]).stdout);
    let own = keep(&estimated(&recommended(&[&un], "--from 2010 --to 2020")), &[("sex", "both")]);
    assert_near(total("--country UY"), sum(&own, "net_migrants") + sum(&own, "set_aside"), 100.0);

    let part = said(&[&file], "--country AR --national-total -50000");
    assert!(part.contains("national total is not used") && part.contains("only part of Argentina"), "{part}");
    assert!(said(&[&file], "--country IS").contains("times the people of Iceland"));
}

#[test]
fn one_region_beside_its_country_gets_about_what_it_gets_among_all_regions() {
    let file = rough_regions(URUGUAY);
    let text = std::fs::read_to_string(&file).unwrap();
    let one: Vec<String> =
        text.lines().filter(|line| line.starts_with("Alto")).map(|line| format!("{line}\n")).collect();
    let zones = scratch("zones.csv", "region,zone\nAlto,Uruguay\nBajo,Uruguay\n");
    let country = scratch("country.csv", run(&["smooth", &file, &zones, "--method", "none"]).stdout);
    assert!(
        said(&[&census("one.csv", &one), &country], "--country UY").contains("Uruguay seems to be the whole country")
    );
    let beside = estimated(&recommended(&[&census("one.csv", &one), &country], "--reference Uruguay"));
    let among = recommended(&[&file], "--country UY");
    assert_rows(&among, &beside, &COHORT, &[("net_migrants", "net_migrants")], |_| 5.0);
}

#[test]
fn registered_births_come_before_the_youngest_cohort() {
    let file = census("closed.csv", &[2010, 2020].map(|year| rows("Isla", year, 5, |_, _| 1000.0)));
    let registers = (2010..=2020).flat_map(|year| ["male", "female"].map(|sex| format!("Isla,{year},{sex},1000\n")));
    let births = scratch("births.csv", format!("region,year,sex,births\n{}", registers.collect::<String>()));
    let row = &keep(&recommended(&[&file, &life_table(), &births], ""), &[("sex", "male"), ("age", "→0-4")])[0];
    let survivors: f64 = (0..5).map(|age| 1000.0 * closed::alive("male", f64::from(age) + 0.5)).sum();
    assert_eq!(row.text("estimate"), "births");
    assert_near(row.number("net_migrants"), row.number("end") - survivors, 0.01);
}

#[test]
fn the_country_is_told_by_titles_or_by_names_and_sizes_and_otherwise_asked() {
    let of = |regions: &[(&str, f64)], title: &str| {
        let each = |&(name, births): &(&str, f64)| [2010, 2020].map(|year| rows(name, year, 5, |_, _| births)).concat();
        let text = format!("{title}region,date,sex,age,population\n{}", regions.iter().map(each).collect::<String>());
        said(&[&scratch("census.csv", text)], "")
    };
    let by_names = "going by the names and sizes";
    for (regions, title, wanted) in [
        (&[("Cusco", 7000.0), ("Puno", 7000.0)][..], "", format!("is Peru, {by_names}")),
        (&[("Región del Maule", 6000.0)], "", format!("is Chile, {by_names}")),
        (&[("Georgia", 60_000.0)], "", format!("is United States, {by_names}")),
        (
            &[("Alto", 100.0)],
            "Censos de población de Costa Rica\n",
            "is Costa Rica, going by the files' titles".to_owned(),
        ),
        (
            &[("Chile", 1e5), ("Perú", 2e5), ("Atlántida", 100.0), ("Ecuador", 1e5)],
            "",
            "is a guess: Atlántida".to_owned(),
        ),
        (&[("North", 15_000.0), ("Central", 20_000.0), ("South", 5000.0)], "", "Which country".to_owned()),
        // A village with a state's name, a name of two countries, and a title against the names.
        (&[("Hidalgo", 100.0)], "", "Which country".to_owned()),
        (&[("Córdoba", 12_000.0)], "", "Which country".to_owned()),
        (&[("Cusco", 7000.0), ("Puno", 7000.0)], "Censos de Costa Rica\n", "Which country".to_owned()),
    ] {
        let said = of(regions, title);
        assert!(said.contains(&wanted), "{regions:?}: {said}");
    }
    assert_refused(&["net", &rough_regions(10.0), "--country", "Narnia"], &["Narnia", "such as MX"]);
}

#[test]
fn the_users_mortality_comes_first_and_the_pandemic_is_warned_of() {
    let file = census("closed.csv", &[2010, 2022].map(|year| rows("Isla", year, 1, |_, _| 1000.0)));
    let own = said(&[&file, &life_table()], "--country MX");
    assert!(own.contains("the life table in life-table.csv") && !own.contains("2020-2021"), "{own}");
    let uns = said(&[&file], "--country méxico");
    assert!(uns.contains("life tables for Mexico") && uns.contains("2020-2021"), "{uns}");
    assert!(said(&[&file], "--country MX --e0 70,75 --family west").contains("Coale-Demeny West"));
}

#[test]
fn a_link_to_one_region_keeps_its_nets_and_margins() {
    for flags in ["--country UY", "--country AR", "--country none"] {
        let (file, cut) = (rough_regions(URUGUAY), scratch("one.saldo", ""));
        command("save", &[&file, "--output", &cut], &format!("--recipe recommended {flags} --show Alto --only"));
        let alone = command("net", &[&cut], "");
        assert_eq!(alone.len(), 54);
        let columns = ["net_migrants", "margin", "net_shared"].map(|column| (column, column));
        assert_rows(&recommended(&[&file], flags), &alone, &COHORT, &columns, |_| 1e-6);
        assert!(saldo::export::qr::path(&Study::from_file(&std::fs::read(cut).unwrap()).unwrap().to_text()).is_some());
    }
}

#[test]
fn the_headline_has_no_more_digits_than_its_margin_and_no_verdict_within_it() {
    let grown = |factor: f64| {
        let later = rows("Isla", 2020, 5, move |_, age| if (20..30).contains(&age) { 1000.0 * factor } else { 1000.0 });
        let study = study(
            &[&census("even.csv", &[rows("Isla", 2010, 5, |_, _| 1000.0), later]), &life_table()],
            Recipe::Recommended,
        );
        let estimate = study.net_migration(study.periods().unwrap()[0]).unwrap();
        let [net, margin] =
            [estimate.net_migrants(None, Sex::Both), estimate.margin(None, Sex::Both)].map(Option::unwrap);
        (Text::new(Language::English).headline(&estimate, estimate.regions()[0], Sex::Both), net, margin)
    };
    let hundreds = |people: f64| Text::new(Language::English).number((people / 100.0).round() * 100.0, 0);
    let (words, net, margin) = grown(1.5);
    let wanted = format!(
        "Isla gained about {} people by migration between 2010 and 2020, give or take {}.",
        hundreds(net),
        hundreds(margin)
    );
    assert_eq!(words, wanted);
    let (words, net, margin) = grown(1.1);
    assert!(0.0 < net && net < margin && words.contains("no clear gain or loss"), "{words}");
}

#[test]
fn census_ratios_are_called_relative_and_their_zero_never_leads() {
    let study = study(&[&rough_regions(1000.0)], Recipe::Textbook);
    let (estimate, text) = (study.net_migration(study.periods().unwrap()[0]).unwrap(), Text::new(Language::English));
    assert!(
        text.headline(&estimate, estimate.regions()[0], Sex::Both).starts_with("Relative to the whole, Alto gained")
    );
    assert!(!text.holds(&estimate).contains("international"));
    let gain = text.number(estimate.net_migrants(Some("Alto"), Sex::Both).unwrap(), 0);
    assert_eq!(text.figure(estimate.finding(RegionId::ALL, Sex::Both)), gain);
    let note = run(&["net", &rough_regions(1000.0)]).stderr;
    assert!(note.contains(&gain) && note.matches("--recipe recommended").count() == 1, "{note}");
}

#[test]
fn the_gap_between_the_recipes_is_explained_by_its_named_reasons() {
    let (file, table) = (rough_regions(1000.0), life_table());
    for files in [&[file.as_str()][..], &[&file, &table]] {
        let [textbook, recommended] = [Recipe::Textbook, Recipe::Recommended].map(|recipe| {
            let mut study = study(files, recipe);
            study.settings.corrections.smoothing = saldo::methods::smoothing::Smoothing::None;
            study.net_migration(study.periods().unwrap()[0]).unwrap()
        });
        let reasons = comparison::gap(&textbook, &recommended, textbook.regions()[0], Sex::Both);
        // Without smoothing nothing is left for the last reason, which takes the rest.
        assert_near(reasons[3].1, 0.0, 1e-6);
        assert!(reasons[..3].iter().all(|(_, people)| people.abs() > 0.1), "{reasons:?}");
    }
}

#[test]
fn a_country_without_a_table_of_the_users_takes_the_uns_and_not_its_neighbours() {
    let rows = ["Chile", "Bolivia"].map(|country| [2000, 2010].map(|year| rows(country, year, 5, |_, _| 1e5)).concat());
    let file = census("countries.csv", &rows);
    let table = scratch("chile.csv", format!("region,sex,age,lx,Lx\n{}", closed::table_rows("Chile,", 1.0)));
    let of = |files: &[&str], country| keep(&recommended(files, ""), &[("region", country)]);
    assert_eq!(of(&[&file, &table], "Bolivia"), of(&[&file], "Bolivia"));
    assert_near(sum(&estimated(&of(&[&file, &table], "Chile")), "net_migrants"), 0.0, 2000.0);
    assert!(said(&[&file, &table], "").contains("chile.csv: It has no table for these"));
}

#[test]
fn the_parts_as_shown_add_up_to_the_net_as_shown() {
    let text = Text::new(Language::English);
    let read = |shown: &str| shown.replace(',', "").replace('−', "-").parse::<f64>().unwrap();
    for births in (1000..2000).step_by(100) {
        let study = study(&[&rough_regions(births.into()), &life_table()], Recipe::Recommended);
        let estimate = study.net_migration(study.periods().unwrap()[0]).unwrap();
        for &region in estimate.regions() {
            let parts = text.parts(&estimate, region, Sex::Both);
            let (net, _) = text.figure_and_margin(estimate.finding(region, Sex::Both));
            assert_eq!(read(&parts[0].1) + read(&parts[1].1), read(&net));
        }
    }
}

#[test]
fn a_youngest_cohort_that_all_but_vanishes_takes_no_more_children_than_are_counted() {
    let later = rows("Isla", 2020, 5, |_, age| if (10..15).contains(&age) { 0.2 } else { 1000.0 });
    let file = census("census.csv", &[rows("Isla", 2010, 5, |_, _| 1000.0), later]);
    let children = keep(&recommended(&[&file, &life_table()], ""), &[("estimate", "youngest-cohort")]);
    assert_eq!(children.len(), 6);
    for row in children {
        assert_near(row.number("net_migrants"), -row.number("end"), 0.001 * row.number("end"));
    }
}

#[test]
fn a_smooth_reference_beside_rough_regions_is_warned_of() {
    let projected =
        census("projected.csv", &[2010, 2020].map(|year| rows("República Mexicana", year, 5, |_, _| 9000.0)));
    assert!(
        said(&[&rough_regions(1000.0), &projected, &life_table()], "").contains("is even, but the regions are rough")
    );
}

#[test]
fn the_census_ratios_of_a_link_to_one_region_are_not_taken_for_mortality() {
    let cut = scratch("one.saldo", "");
    command("save", &[&rough_regions(1000.0), "--output", &cut], "--show Alto --only");
    let said = said(&[&cut], "--country UY");
    assert!(said.contains("life tables for Uruguay") && said.contains("cut down to one region"), "{said}");
}

#[test]
fn a_file_that_leaves_a_given_total_as_it_was_is_still_said_to_change_its_basis() {
    let file = rough_regions(URUGUAY);
    let [before, after] = [&[file.as_str()][..], &[&file, &life_table()]].map(|files| {
        let mut study = study(files, Recipe::Recommended);
        study.settings.recommended.country = Some("UY".to_owned());
        study.net_migration(study.periods().unwrap()[0]).unwrap()
    });
    let change = |before| Text::new(Language::English).change(before, &after, RegionId::ALL, Sex::Both);
    let said = change(&before).unwrap();
    assert!(said.contains("is still −45,000") && said.contains("now comes from the life table in"), "{said}");
    assert_eq!(change(&after), None);
}
