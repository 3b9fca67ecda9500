//! Regions that appear, vanish or change their names, and the units that make two censuses comparable.

use saldo::model::{ByAge, Content, Period, Region, Series, Sex, Table};
use saldo::study::{Input, Study};

use crate::common::{run, scratch, shared};
use crate::invented::{ages, census, dice, placed};
use crate::*;

/// Thirty municipalities in three states, each with its own size, growth and ages. `redraw` changes the lines of one
/// year: their code, name and people by age.
fn country(redraw: impl Fn(i16, &mut Vec<(String, String, Vec<f64>)>)) -> String {
    let mut csv = String::from("code,region,date,sex,age,population\n");
    let mut roll = dice(7);
    let traits: Vec<[f64; 3]> =
        (0..30).map(|_| [800.0 * 8f64.powf(roll()), 0.9 + 0.1 * roll(), 0.82 + 0.1 * roll()]).collect();
    for year in [2010, 2020] {
        let mut line = |(at, [size, kept, slope]): (usize, &[f64; 3])| {
            let (level, aged) = if year == 2010 { (*size, 0) } else { (size * kept, 2) };
            let people = (0..17).map(|group| (level * slope.powi(group - aged) * (0.98 + 0.04 * roll())).round());
            (format!("{}{:03}", 11 + at / 10, 1 + at % 10), format!("Villa {}", NAMES[at]), people.collect())
        };
        let mut lines: Vec<(String, String, Vec<f64>)> = traits.iter().enumerate().map(&mut line).collect();
        redraw(year, &mut lines);
        for ((code, name, people), sex) in lines.iter().flat_map(|line| [(line, "male"), (line, "female")]) {
            csv.extend(
                ages().iter().zip(people).map(|(age, people)| format!("{code},{name},{year},{sex},{age},{people}\n")),
            );
        }
    }
    scratch("census.csv", csv)
}

const NAMES: [&str; 30] = [
    "Abeto",
    "Brezo",
    "Cedro",
    "Drago",
    "Encina",
    "Fresno",
    "Ginkgo",
    "Haya",
    "Iroko",
    "Jacaranda",
    "Karite",
    "Laurel",
    "Madroño",
    "Nogal",
    "Olmo",
    "Pino",
    "Quebracho",
    "Roble",
    "Sauce",
    "Tejo",
    "Ulmo",
    "Viburno",
    "Wenge",
    "Xilosma",
    "Yuca",
    "Zapote",
    "Acacia",
    "Baobab",
    "Ceiba",
    "Durillo",
];

/// Takes a share of a region's people, larger among the young, for a new region.
fn split_off(lines: &mut Vec<(String, String, Vec<f64>)>, from: &[usize], share: f64) {
    let mut taken = vec![0.0; 17];
    for donor in from {
        for (group, people) in lines[*donor].2.iter_mut().enumerate() {
            let moved = (*people * share * (1.1 - 0.012 * group as f64)).round();
            (*people, taken[group]) = (*people - moved, taken[group] + moved);
        }
    }
    lines.push((format!("{}011", &lines[from[0]].0[..2]), "Nueva".to_owned(), taken));
}

fn totals(files: &[&str], flags: &str) -> Vec<Row> {
    keep(&command("classify", files, flags), &[("sex", "both")])
}

fn net_of(rows: &[Row], region: &str) -> f64 {
    keep(rows, &[("region", region)])[0].number("net_migrants")
}

/// The regions of each suggestion, in alphabetical order.
fn suggested(files: &[&str]) -> Vec<String> {
    let rows = command("net", files, "--table borders");
    let groups = rows.chunk_by(|one, other| one.text("suggestion") == other.text("suggestion"));
    let names = |group: &[Row]| {
        let mut names: Vec<&str> = group.iter().map(|row| row.text("region")).collect();
        names.sort();
        names.join(" + ")
    };
    groups.filter(|group| !group[0].text("suggestion").is_empty()).map(names).collect()
}

#[test]
fn a_split_region_is_marked_until_it_is_merged_and_then_has_its_old_net() {
    let whole = totals(&[&country(|_, _| {})], "");
    let split = country(|year, lines| {
        if year == 2020 {
            split_off(lines, &[13], 0.4)
        }
    });
    let apart = totals(&[&split], "");
    assert_eq!(
        keep(&apart, &[("border", "moved")]).iter().map(|row| row.text("region")).collect::<Vec<_>>(),
        ["Villa Nogal"]
    );
    assert!(run(&["net", &split]).stderr.contains("count people who never moved: Villa Nogal."));
    let report = scratch("report.html", "");
    command("save", &[&split, "-o", &report], "");
    let html = std::fs::read_to_string(report).unwrap();
    assert!(
        html.contains("lost the most")
            && !html.contains("Villa Nogal lost the most")
            && html.contains("Without 1 whose")
    );

    let merged = totals(&[&split], "--comparable");
    assert_eq!(merged.len(), whole.len());
    for row in &whole {
        let name = row.text("region").replace("Nogal", "Nogal + Nueva");
        assert_near(net_of(&merged, &name), row.number("net_migrants"), 1e-6);
    }
    let zones = scratch("zones.csv", run(&["net", &split, "--comparable", "--table", "zones"]).stdout);
    assert_eq!(run(&["net", &split, &zones]).stdout, run(&["net", &split, "--comparable"]).stdout);
    let elsewhere = run(&["net", &split, "--within", "11"]).stderr;
    assert!(elsewhere.contains("Some regions elsewhere") && !elsewhere.contains("Those regions"), "{elsewhere}");
    // Summed to its state, nothing has moved.
    assert!(!run(&["net", &split, "--level", "parents"]).stderr.contains("never moved"));
}

#[test]
fn mergers_several_donors_and_new_codes_are_found() {
    let absorb = |lines: &mut Vec<(String, String, Vec<f64>)>, into: usize, from: usize| {
        let (.., people) = lines.remove(from);
        lines[into].2.iter_mut().zip(people).for_each(|(own, more)| *own += more);
    };
    let redrawn = country(|year, lines| {
        if year == 2020 {
            split_off(lines, &[2, 5], 0.45);
            lines[28].0 = "12011".to_owned();
            absorb(lines, 21, 24);
            absorb(lines, 15, 17);
            absorb(lines, 15, 16);
            (lines[15].0, lines[15].1) = ("12012".to_owned(), "Unión".to_owned());
        }
    });
    let mut found = suggested(&[&redrawn]);
    found.sort();
    assert_eq!(
        found,
        [
            "Nueva + Villa Cedro + Villa Fresno",
            "Unión + Villa Pino + Villa Quebracho + Villa Roble",
            "Villa Ceiba (12011) + Villa Ceiba (13009)",
            "Villa Viburno + Villa Yuca"
        ]
    );
    assert!(!run(&["net", &redrawn, "--comparable"]).stderr.contains("left out"));
    // The region that changed state spoils both states' figures.
    let states = totals(&[&redrawn], "--level parents");
    assert_eq!(states.iter().map(|row| row.text("border")).collect::<Vec<_>>(), ["", "moved", "moved"]);
}

#[test]
fn a_region_that_a_file_simply_lacks_gets_no_suggestion() {
    for missing in [0, 7, 13, 22, 29] {
        let file = country(|year, lines| {
            if year == 2010 {
                _ = lines.remove(missing)
            }
        });
        assert_eq!(suggested(&[&file]), Vec::<String>::new(), "{}", NAMES[missing]);
        assert_eq!(command("net", &[&file], "--table borders").len(), 1);
    }
}

#[test]
fn near_names_are_suggested_and_never_joined_unasked() {
    let counts = |year, lynn, taff| {
        [(lynn, year, 5000.0), (taff, year, 3000.0), ("Norwich", year, 4000.0), ("Bath", year, 900.0)]
    };
    let first = census("2011.csv", &counts("2011", "King's Lynn", "Cynon Taff"));
    let second = census("2021.csv", &counts("2021", "Kings Lynn", "Cynon Taf"));
    assert_eq!(totals(&[&first, &second], "").len(), 2);
    assert_eq!(suggested(&[&first, &second]), ["King's Lynn + Kings Lynn", "Cynon Taf + Cynon Taff"]);
    let merged = totals(&[&first, &second], "--comparable");
    assert_eq!(
        merged.iter().map(|row| row.text("region")).collect::<Vec<_>>(),
        ["Norwich", "Bath", "Kings Lynn", "Cynon Taf"]
    );
}

#[test]
fn one_code_under_two_names_is_asked_about_and_can_be_confirmed_or_parted() {
    let file = |year, name, size| {
        placed(
            &format!("{name}.csv"),
            "code",
            &[("11", "Norte", year, 5000.0), ("12", "Sur", year, 4000.0), ("13", name, year, size)],
        )
    };
    let (first, second, reused) =
        (file("2010", "Viejo", 900.0), file("2020", "Nuevo", 900.0), file("2020", "Otro", 9000.0));
    let said = |second: &str, flags: &[&str]| run(&[&["net", &first, second], flags].concat()).stderr;
    assert!(said(&second, &[]).contains("Viejo = Nuevo (13)") && !said(&second, &[]).contains("never moved"));
    assert!(!said(&second, &["--same-place", "13"]).contains("Viejo = Nuevo"));
    assert!(said(&reused, &[]).contains("never moved: Viejo"));
    assert_eq!(totals(&[&first, &reused], "--two-places 13").len(), 2);
    common::assert_refused(&["net", &first, &second, "--two-places", "12"], &["12", "two names"]);
}

fn real_table(path: &str) -> Table {
    Input::read(path, &std::fs::read(shared(path)).unwrap()).unwrap().table().unwrap().clone()
}

fn study_of(tables: [&Table; 2]) -> Study {
    let mut study = Study::default();
    for (name, table) in ["first", "second"].into_iter().zip(tables) {
        study.add(Input::new(name, Content::Table(table.clone()))).unwrap();
    }
    study
}

/// The table with `share` of one region's people, by age group, under the next free code of its state.
fn with_a_split(table: &Table, donor: usize, share: impl Fn(usize) -> f64) -> Table {
    let mut table = table.clone();
    let state = &table.regions[donor].code.clone().unwrap()[..2];
    let last = table.regions.iter().filter_map(|own| own.code.as_ref()).filter(|code| code.starts_with(state)).max();
    let code = format!("{:05}", last.unwrap().parse::<u32>().unwrap() + 1);
    table.regions.push(Region { code: Some(code), ..Region::named("Zzz") });
    let mut pieces = Vec::new();
    for series in table.series.iter_mut().filter(|series| series.region as usize == donor) {
        let taken: ByAge = series.values.map(|at, _, people| (people * share(at)).round());
        series.values = series.values.plus(&taken.scaled(-1.0));
        pieces.push(Series { region: table.regions.len() as u32 - 1, values: taken, unknown: 0.0, ..series.clone() });
    }
    table.series.extend(pieces);
    table
}

/// Splits a municipality of Mexico at the second census, many times over, and accepts what is suggested. Gives how often
/// every net came back, and how often a wrong donor was called clear.
fn splits(cases: u64, tilt: f64) -> (u64, u64) {
    let [first, second] =
        [2000, 2010].map(|year| real_table(&format!("real-files/salud_conapo_municipios_{year}.xls")));
    let period = Period { from: 2000, to: 2010 };
    let original = study_of([&first, &second]).net_migration(period).unwrap();
    let mut nets: Vec<f64> = original.regions().iter().map(|region| original.total(*region, Sex::Both)).collect();
    nets.sort_by(f64::total_cmp);
    let units: Vec<usize> =
        (0..second.regions.len()).filter(|at| second.regions[*at].role == saldo::model::Role::Unit).collect();
    let (mut restored, mut confidently_wrong) = (0, 0);
    for seed in 0..cases {
        let mut roll = dice(seed);
        let (donor, share) = (units[(roll() * units.len() as f64) as usize], 0.2 + 0.4 * roll());
        let tilt = tilt * (2.0 * roll() - 1.0);
        let split = with_a_split(&second, donor, |group| share * (1.0 + tilt * (group as f64 / 10.0 - 1.0)));
        let mut study = study_of([&first, &split]);
        let data = study.data().unwrap();
        let borders = data.borders(period);
        study.settings.accept_borders(&data, period, &borders);
        let estimate = study.net_migration(period).unwrap();
        let mut own: Vec<f64> = estimate.regions().iter().map(|region| estimate.total(*region, Sex::Both)).collect();
        own.sort_by(f64::total_cmp);
        if own.len() == nets.len() && own.iter().zip(&nets).all(|(own, original)| (own - original).abs() < 1e-6) {
            restored += 1;
        } else {
            confidently_wrong += u64::from(borders.suggestions.iter().any(|own| own.is_clear));
            let found: Vec<_> =
                borders.suggestions.iter().map(|own| (data.labels(own.regions()), own.is_clear)).collect();
            println!("seed {seed}: {share:.2} of {}: {found:?}", second.regions[donor].name);
        }
    }
    println!("{restored} of {cases} restored, {confidently_wrong} wrong and called clear");
    (restored, confidently_wrong)
}

/// A village, or a region that grew as fast as it was cut, may leave too little trace. That must then be said.
#[test]
#[ignore = "needs ../shared"]
fn a_random_region_that_is_split_gets_its_nets_back_or_is_said_to_be_in_doubt() {
    let (restored, confidently_wrong) = splits(150, 0.0);
    assert!(restored >= 146 && confidently_wrong == 0, "{restored} {confidently_wrong}");
}

#[test]
#[ignore = "needs ../shared"]
fn so_does_one_whose_new_part_is_younger_or_older_than_the_rest() {
    let (restored, confidently_wrong) = splits(150, 0.25);
    assert!(restored >= 135 && confidently_wrong == 0, "{restored} {confidently_wrong}");
}

#[test]
#[ignore = "needs ../shared"]
fn perus_split_district_has_the_gain_of_its_old_territory() {
    let files =
        [1993, 2005].map(|year| shared(&format!("corpus/latin-america/censo_pob_sexo_edades_quin_{year}.xlsx")));
    let saved = scratch("peru.saldo", "");
    command("save", &[&files[0], &files[1], "-o", &saved], "");
    let apart = totals(&[&saved], "");
    assert!(
        net_of(&apart, "CHIMBOTE") < -75_000.0 && keep(&apart, &[("region", "CHIMBOTE")])[0].text("border") == "moved"
    );
    let zones = scratch("zones.csv", "region,zone\n021801,Chimbote\n021809,Chimbote\n");
    let by_hand = net_of(&totals(&[&saved, &zones], "--recipe recommended"), "Chimbote");
    let merged = net_of(&totals(&[&saved], "--recipe recommended --comparable"), "CHIMBOTE + NUEVO CHIMBOTE");
    assert_near(merged, by_hand, 100.0);
}

#[test]
#[ignore = "needs ../shared"]
fn englands_mergers_are_found_or_called_doubtful() {
    let files = ["Data_Download_UK_2011_Census_Population.csv", "census2021firstresultsenglandwales1.xlsx"];
    let files = files.map(|name| shared(&format!("corpus/world/{name}")));
    let rows = command("net", &[&files[0], &files[1]], "--table borders");
    // As the orders of 2018 to 2020 made them.
    let mergers = [
        ("Buckinghamshire", "Aylesbury Vale|Chiltern|South Bucks|Wycombe"),
        ("Bournemouth, Christchurch and Poole", "Bournemouth|Christchurch|Poole"),
        ("Dorset", "East Dorset|North Dorset|Purbeck|West Dorset|Weymouth and Portland"),
        ("East Suffolk", "Suffolk Coastal|Waveney"),
        ("West Suffolk", "Forest Heath|St Edmundsbury"),
        ("Somerset West and Taunton", "Taunton Deane|West Somerset"),
        ("North Northamptonshire", "Corby|East Northamptonshire|Kettering|Wellingborough"),
        ("West Northamptonshire", "Daventry|Northampton|South Northamptonshire"),
    ];
    let mut right = 0;
    for (new, old) in mergers {
        let own = &keep(&rows, &[("region", new)])[0];
        let members = keep(&rows, &[("suggestion", own.text("suggestion"))]);
        let mut others: Vec<&str> = members.iter().map(|row| row.text("region")).filter(|name| *name != new).collect();
        others.sort();
        right += usize::from(others.join("|") == old);
        assert!(others.join("|") == old || own.text("evidence") == "doubtful", "{new}: {others:?}");
    }
    assert!(right >= 6, "{right}");
}
