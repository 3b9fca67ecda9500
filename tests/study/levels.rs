//! Regions that nest: one parent's alone, summed to their parents, and in files of different extent or level.

use saldo::study::Study;

use crate::common::{assert_refused, assert_rows, run, scratch, shared};
use crate::invented::{census, placed};
use crate::*;

/// State, municipality, and its size at each census. A municipality bears its state's name, and two share theirs.
const PLACES: [(&str, &str, [f64; 2]); 7] = [
    ("Llanura", "Llanura", [9137.0, 9900.0]),
    ("Llanura", "Juárez", [2000.0, 1700.0]),
    ("Llanura", "Prado", [3000.0, 2900.0]),
    ("Costa", "Juárez", [4000.0, 5200.0]),
    ("Costa", "Puerto", [6000.0, 6100.0]),
    ("Sierra", "Cumbre", [1500.0, 1200.0]),
    ("Sierra", "Valle", [2500.0, 2300.0]),
];
const YEARS: [&str; 2] = ["2010", "2020"];
const NETS: [(&str, &str); 3] = [("start", "start"), ("end", "end"), ("net_migrants", "net_migrants")];

/// The municipalities of these states, or of all, at one census.
fn municipalities(census: usize, states: &[&str]) -> String {
    let kept = PLACES.iter().filter(|(state, ..)| states.is_empty() || states.contains(state));
    let mut lines: Vec<_> = kept.map(|(state, name, sizes)| (*state, *name, YEARS[census], sizes[census])).collect();
    // Namesakes must not be matched by their order.
    let half = lines.len() / 2;
    lines.rotate_left(census * half);
    let file = placed("lines.csv", "state", &lines);
    scratch(
        &format!("{}.csv", YEARS[census]),
        std::fs::read_to_string(file).unwrap().replacen("region", "municipality", 1),
    )
}

fn both() -> [String; 2] {
    [0, 1].map(|census| municipalities(census, &[]))
}

fn regions(rows: &[Row]) -> Vec<String> {
    keep(rows, &[("sex", "both")]).iter().map(|row| row.text("region").to_owned()).collect()
}

#[test]
fn one_parents_regions_keep_the_figures_that_they_have_in_the_whole() {
    let [first, second] = both();
    for recipe in ["--recipe textbook", "--recipe recommended --country UY"] {
        let whole = command("net", &[&first, &second], recipe);
        let own = command("net", &[&first, &second], &format!("{recipe} --within Llanura --all-regions"));
        let (all, members): (Vec<Row>, Vec<Row>) = own.into_iter().partition(|row| row.text("region") == "all");
        assert_eq!(members.len(), whole.len() * 3 / 7);
        assert!(members.iter().all(|row| whole.iter().any(|other| other.0 == row.0)));
        let net =
            |rows: &[Row]| rows.iter().filter_map(|row| row.text("net_migrants").parse::<f64>().ok()).sum::<f64>();
        assert!(net(&all).abs() > 100.0);
        assert_near(net(&all), net(&members), 1e-6);
    }
}

#[test]
fn the_working_of_a_parents_total_goes_back_to_the_whole_study() {
    let [first, second] = both();
    for recipe in ["--recipe textbook", "--recipe recommended --country UY"] {
        let flags = format!("{recipe} --within Costa");
        let total = keep(
            &command("classify", &[&first, &second], &format!("{flags} --all-regions")),
            &[("region", "all"), ("sex", "both")],
        );
        let working = command("explain", &[&first, &second], &format!("{flags} --depth 12"));
        assert_near(working[0].number("value"), total[0].number("net_migrants"), 1e-6);
        assert!(working.iter().any(|row| row.text("of").starts_with("The whole study")), "{recipe}");
        command("save", &[&first, &second, "-o", &scratch("working.xlsx", "")], &flags);
    }
}

#[test]
fn regions_summed_to_their_parents_equal_a_file_of_the_parents() {
    let [first, second] = both();
    let summed = command("net", &[&first, &second], "--level parents");
    let states = scratch("zones.csv", "region,zone\nLlanura,Llanura\nCosta,Costa\nSierra,Sierra\n");
    assert_eq!(regions(&command("classify", &[&first, &second], "--level parents")), ["Llanura", "Costa", "Sierra"]);
    assert_rows(&summed, &command("net", &[&first, &second, &states], ""), &COHORT, &NETS, |_| 1e-9);
    let youngest = keep(
        &command("net", &[&first, &second], "--level parents --smooth none"),
        &[("region", "Costa"), ("sex", "male")],
    );
    assert_eq!((youngest[0].number("start"), youngest[0].number("end")), (10_000.0, 9153.0));
    assert_eq!(regions(&command("classify", &[&first, &second], "--level parents --within Costa")), ["Costa"]);
}

#[test]
fn namesakes_are_matched_and_named_by_their_parents() {
    let [first, second] = both();
    let (report, link) = (scratch("report.html", ""), scratch("one.saldo", ""));
    command("save", &[&first, &second, "-o", &report, "--show", "Juárez, Costa"], "");
    let html = std::fs::read_to_string(report).unwrap();
    assert!(
        html.contains("Juárez, Costa gained") && html.contains("Juárez, Llanura") && html.contains("Llanura, Llanura")
    );

    let recipe = "--recipe recommended --country UY";
    let whole = keep(&command("classify", &[&first, &second], recipe), &[("parent", "Costa"), ("sex", "both")]);
    command("save", &[&first, &second, "-o", &link, "--show", "Juárez, Costa", "--only"], recipe);
    let alone = keep(&command("classify", &[&link], ""), &[("sex", "both")]);
    assert_near(alone[0].number("net_migrants"), whole[0].number("net_migrants"), 1e-6);

    let state =
        keep(&command("classify", &[&first, &second], "--level parents"), &[("region", "Llanura"), ("sex", "both")]);
    command("save", &[&first, &second, "-o", &link, "--show", "Llanura", "--only"], "--level parents");
    let alone = keep(&command("classify", &[&link], ""), &[("sex", "both")]);
    assert_eq!((alone.len(), alone[0].text("region")), (1, "Llanura"));
    assert_near(alone[0].number("net_migrants"), state[0].number("net_migrants"), 1e-6);
}

#[test]
fn codes_nest_regions_unless_they_only_number_them() {
    let coded = |codes: [&str; 7]| {
        let lines = PLACES
            .iter()
            .zip(codes)
            .flat_map(|((_, name, sizes), code)| [0, 1].map(|at| (code, *name, YEARS[at], sizes[at])));
        placed("coded.csv", "code", &lines.collect::<Vec<_>>())
    };
    let file = coded(["1001", "1002", "1003", "12001", "12002", "13001", "13002"]);
    assert_eq!(
        regions(&command("classify", &[&file], "--level parents")),
        ["01 (Llanura…)", "12 (Juárez…)", "13 (Cumbre…)"]
    );
    assert_eq!(regions(&command("classify", &[&file], "--within 13")), ["Cumbre", "Valle"]);
    let file = coded(["1096", "1097", "1098", "1099", "1100", "1101", "1102"]);
    assert_refused(&["net", &file, "--level", "parents"], &["cannot be summed", "Add a column"]);
    assert_refused(&["net", &file, "--within", "10"], &["do not say which regions are in 10"]);
    let [first, second] = both();
    assert_refused(&["net", &first, &second, "--within", "Selva"], &["Selva", "Llanura, Costa, Sierra"]);
}

#[test]
fn a_zone_is_opened_as_a_parent() {
    let sizes = [("A", 900.0), ("B", 800.0), ("C", 700.0), ("D", 500.0)];
    let lines: Vec<_> =
        sizes.iter().flat_map(|(name, size)| [(*name, "2010", *size), (*name, "2020", 1000.0)]).collect();
    let (file, zones) =
        (census("census.csv", &lines), scratch("zones.csv", "region,zone\nA,Norte\nB,Norte\nC,Sur\nD,Sur\n"));
    assert_eq!(regions(&command("classify", &[&file, &zones], "--level parents")), ["Norte", "Sur"]);
    let opened = command("net", &[&file, &zones], "--within Sur");
    assert_eq!(opened.len() * 2, command("net", &[&file], "").len());
    // The other zone is smoothed as one, which moves the census ratios a little.
    assert_rows(&command("net", &[&file], ""), &opened, &COHORT, &NETS, |_| 1e-3);
}

#[test]
fn a_states_census_beside_the_countrys_gives_that_states_regions_with_one_remark() {
    let (country, state) = (municipalities(0, &[]), municipalities(1, &["Costa"]));
    let beside = run(&["classify", &country, &state]);
    assert!(
        beside.stderr.contains("covers only Costa. The 5 regions of 2010") && !beside.stderr.contains("merge each")
    );
    let alone = command("classify", &[&municipalities(0, &["Costa"]), &state], "");
    let nets = |rows: &[Row]| rows.iter().map(|row| row.number("net_migrants")).collect::<Vec<_>>();
    assert_eq!(nets(&common::parse(&beside.stdout)), nets(&alone));
    assert_refused(
        &["net", &municipalities(0, &[]), &state, "--within", "Sierra"],
        &["Sierra has no regions in the census of 2020"],
    );
}

#[test]
fn a_file_of_states_is_a_level_above_one_of_municipalities() {
    let states =
        census("states.csv", &[("Llanura", "2020", 14_500.0), ("Costa", "2020", 11_300.0), ("Sierra", "2020", 3500.0)]);
    let mixed = command("net", &[&municipalities(0, &[]), &states], "--smooth none");
    let [first, second] = both();
    // Each file rounds its own figures.
    assert_rows(&mixed, &command("net", &[&first, &second], "--smooth none --level parents"), &COHORT, &NETS, |_| 9.0);
    assert_eq!(command("net", &[&first, &second, &states], "").len(), command("net", &[&first, &second], "").len());

    let later = census("2030.csv", &[("Llanura", "2030", 15_000.0), ("Costa", "2030", 12_000.0)]);
    let is_warned = |more: &[&str]| run(&[&["net", &first, &second], more].concat()).stderr.contains("larger regions");
    assert!(is_warned(&[&later]) && !is_warned(&[&later, "--level", "parents"]) && !is_warned(&[&states]));
}

#[test]
fn a_census_of_one_state_is_told_from_the_town_of_its_name_by_its_size() {
    let start = |name, size| {
        let later = census("later.csv", &[(name, "2020", size)]);
        let rows = command("net", &[&municipalities(0, &[]), &later], "--smooth none --e0 72,77");
        keep(&rows, &[("sex", "male"), ("age", "0-4")]).iter().map(|row| row.number("start")).collect::<Vec<_>>()
    };
    assert_eq!(start("Llanura", 14_500.0), [14_137.0]);
    assert_eq!(start("Llanura", 9900.0), [9137.0]);
    assert_eq!(start("Costa", 11_300.0), [10_000.0]);
}

#[test]
fn flows_keep_each_regions_moves_within_a_parent_and_drop_the_inner_ones_between_parents() {
    let [first, second] = both();
    let moves = "origin,destination,migrants\nPrado,Puerto,70\nPuerto,Prado,20\nCumbre,Valle,40\nValle,Puerto,9\nPrado,Cumbre,5\n";
    let files = [&first[..], &second, &scratch("flows.csv", moves)];
    let nets = |flags| {
        command("flows", &files, flags)
            .iter()
            .map(|row| row.key(&["region", "net_migration"]).join(" "))
            .collect::<Vec<_>>()
    };
    assert_eq!(nets("--within Sierra"), ["elsewhere 4", "Cumbre -35", "Valle 31"]);
    assert_eq!(nets("--level parents"), ["Llanura -55", "Costa 59", "Sierra -4"]);
}

#[test]
fn a_study_keeps_its_level_and_its_parent() {
    let ([first, second], saved) = (both(), scratch("study.saldo", ""));
    command("save", &[&first, &second, "-o", &saved], "--within Sierra");
    assert_eq!(Study::from_file(&std::fs::read(&saved).unwrap()).unwrap().selection.within.as_deref(), Some("Sierra"));
    assert_eq!(regions(&command("classify", &[&saved], "")), ["Cumbre", "Valle"]);
}

#[test]
#[ignore = "needs ../shared"]
fn mexicos_municipalities_nest_in_its_states() {
    let [first, second] = [2000, 2010].map(|year| shared(&format!("real-files/salud_conapo_municipios_{year}.xls")));
    let saved = scratch("mexico.saldo", "");
    command("save", &[&first, &second, "-o", &saved], "");
    let state = keep(&command("classify", &[&saved], "--within Zacatecas"), &[("sex", "both")]);
    let states = keep(&command("classify", &[&saved], "--level parents"), &[("sex", "both")]);
    assert_eq!((state.len(), states.len()), (58, 32));
    assert_near(sum(&keep(&states, &[("region", "Zacatecas")]), "net_migrants"), sum(&state, "net_migrants"), 50.0);

    let hidalgo = run(&["classify", &second, &shared("corpus/latin-america/cpv2020_b_hgo_01_poblacion.xlsx")]);
    assert_eq!(regions(&common::parse(&hidalgo.stdout)).len(), 84);
    assert!(
        hidalgo.stderr.contains("covers only Hidalgo") && !hidalgo.stderr.contains("merge each"),
        "{}",
        hidalgo.stderr
    );
}
