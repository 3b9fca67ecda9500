//! The thesis chapter, in Word, LaTeX and HTML.

use std::path::Path;

use regex::Regex;
use saldo::export::report::{self, Contents};
use saldo::methods::Choice;
use saldo::study::samples::Sample;
use saldo::{Language, Text};

use crate::common::{assert_refused, run, scratch};
use crate::*;

const HOSTILE: &str = r#"}\input{x} 50% #1 $a_b^c~ & <w:cantSplit /> [北] "Ñ""#;

fn saved(name: &str, files: &[&str], flags: &[&str]) -> String {
    let path = scratch(name, "");
    common::saldo(&[&["save", "-o", &path], files, flags].concat());
    path
}

/// What each match of the pattern's group holds.
fn all(pattern: &str, text: &str) -> Vec<String> {
    Regex::new(&format!("(?s){pattern}")).unwrap().captures_iter(text).map(|found| found[1].to_owned()).collect()
}

fn words(markup: &str) -> String {
    let bare = Regex::new("<[^>]*>").unwrap().replace_all(markup, "");
    bare.trim().replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

/// The body of a Word file as LibreOffice understood it.
fn opened(docx: &str) -> String {
    all("<office:body>(.*)", &std::fs::read_to_string(office::converted(docx, "fodt", &[])).unwrap()).remove(0)
}

/// The cells of the table that follows a caption.
fn table_after(caption: &str, body: &str) -> Vec<Vec<String>> {
    let table = all(&format!("{}.*?<table:table (.*?)</table:table>", regex::escape(caption)), body).remove(0);
    let cells = |row: &String| {
        all("<table:table-cell[^>]*>(.*?)</table:table-cell>", row).iter().map(|cell| words(cell)).collect()
    };
    all("<table:table-row[^>]*>(.*?)</table:table-row>", &table).iter().map(cells).collect()
}

fn mexican(cell: &str) -> f64 {
    cell.replace(',', "").replace('−', "-").parse().unwrap()
}

#[test]
fn libreoffice_opens_the_word_file_with_its_captions_and_the_engine_s_numbers() {
    let flags = ["--show", "Amealco de Bonfil", "--source", "INEGI, Censo de 1990", "--lang", "es-MX"];
    let body = opened(&saved("capítulo.docx", &QUERETARO, &flags));
    for (label, held) in [("Cuadro", "<table:table "), ("Gráfica", "draw:name=\"Gráfica ")] {
        let numbers = all(&format!(r#"{label} <text:sequence[^>]*text:name="{label}"[^>]*>(\d+)<"#), &body);
        assert!(numbers.len() > 8, "{label}");
        assert_eq!(numbers, (1..=body.matches(held).count()).map(|number| number.to_string()).collect::<Vec<_>>());
    }
    let captioned = body.matches("<text:sequence ").count();
    assert_eq!(body.matches("Fuente: INEGI, Censo de 1990. Calculado con Saldo.").count(), captioned);
    assert_eq!(body.matches("<table:table-header-rows>").count(), body.matches("<table:table ").count());

    let whose = [("region", "Amealco de Bonfil"), ("sex", "both")];
    let engine = keep(&command("net", &QUERETARO, ""), &whose);
    let printed = table_after("Migrantes netos y tasas por cohorte", &body);
    assert_eq!((printed.len(), printed[1][0].as_str()), (engine.len() + 1, "0-4 → 5-9"));
    for (cells, row) in printed[1..].iter().zip(&engine) {
        for (at, column) in (1..).zip(["start", "survivors", "end", "net_migrants"]) {
            assert_eq!(mexican(&cells[at]), row.number(column).round(), "{cells:?}");
        }
        assert_near(mexican(&cells[5]), 100.0 * row.number("rate"), 0.005);
    }
    let expected =
        keep(&reference("queretaro/expected/last-three-unchanged/expected-midyear"), &[whose[0], ("sex", "male")]);
    let printed = table_after("De cada censo a la mitad del año", &body);
    let people: Vec<f64> = printed[1..].iter().map(|cells| mexican(&cells[5])).collect();
    assert_eq!(people, expected.iter().map(|row| row.number("population").round()).collect::<Vec<_>>());
}

#[test]
fn word_has_an_equation_and_a_described_picture_wherever_the_html_has_one() {
    let (study, text) = (Sample::Queretaro.open().unwrap(), Text::new(Language::Portuguese));
    let docx = report::word(&study, &Contents::default(), text).unwrap();
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(docx)).unwrap();
    let body = archive.by_name("word/document.xml").map(|body| [body.compressed_size(), body.size()]).unwrap();
    assert!(10 * body[0] < body[1]);
    let mut part = |name| std::io::read_to_string(archive.by_name(name).unwrap()).unwrap();
    let (body, html) = (part("word/document.xml"), report::report(&study, text).unwrap());
    assert!(html.matches("<math").count() > 8);
    assert_eq!(body.matches("<m:oMath ").count(), html.matches("<math").count());
    assert_eq!(body.matches(" descr=").count(), html.matches("<svg").count());
    assert!(part("word/styles.xml").contains(r#"<w:lang w:val="pt-BR" />"#));
}

#[test]
fn users_text_stays_text_in_word_and_latex() {
    let name = HOSTILE.replace('"', "\"\"");
    let census = invented::census(
        "c.csv",
        &[(&name, "2010", 5e3), (&name, "2020", 6e3), ("Sur", "2010", 3e3), ("Sur", "2020", 2e3)],
    );
    let flags = ["--title", HOSTILE, "--note", "a\u{1}b\n\n\\end{document}", "--source", HOSTILE, "--annex"];
    let body = opened(&saved("hostile.docx", &[&census], &flags));
    assert!(words(&body).matches(HOSTILE).count() > 10);
    assert!(table_after("Regions, ranked and classed", &body).iter().any(|cells| cells[0] == HOSTILE));

    let latex = std::fs::read_to_string(saved("hostile.tex", &[&census], &flags)).unwrap();
    let escaped = r"\}\textbackslash{}input\{x\} 50\% \#1 \$a\_b\textasciicircum{}c\textasciitilde{} \& \textless{}";
    assert_eq!(latex.matches("input").count(), latex.matches(escaped).count());
    assert!(latex.contains(r"{[}\saldoletter{5317}{]} \textquotedbl{}Ñ") && latex.contains("\na b\n"));
    assert_eq!(latex.matches(r"\end{document}").count(), 1);
}

#[test]
fn latex_comes_with_its_figures_and_has_booktabs_tables() {
    let path = saved("mi capítulo.tex", &QUERETARO, &["--show", "Corregidora", "--lang", "pt"]);
    let latex = std::fs::read_to_string(&path).unwrap();
    let figures = all(r"\\includegraphics\[[^\]]*\]\{(.*?)\}", &latex);
    assert_eq!((figures.len(), figures[0].as_str()), (9, "mi-capitulo-figures/figure-1.png"));
    for figure in figures {
        let png = std::fs::read(Path::new(&path).with_file_name(figure)).unwrap();
        assert!(png.starts_with(b"\x89PNG") && png.len() > 20_000);
    }
    assert_eq!(latex.matches(r"\bottomrule").count(), latex.matches(r"\label{tab:").count());
    assert_eq!(latex.matches('{').count(), latex.matches('}').count());
    for part in ["name=Tabela", r"Corregidora & +7.900 &", "365{,}25", r"N_{x} = P'_{x + n} - S_{x} P_{x}"] {
        assert!(latex.contains(part), "{part}");
    }
}

#[test]
fn the_user_picks_sections_and_regions_and_the_annex_has_every_region() {
    let flags = ["--sections", "results,limits", "--include", "Tolimán", "--include", "all", "--annex"];
    let html = std::fs::read_to_string(saved("chosen.html", &QUERETARO, &flags)).unwrap();
    assert_eq!(all("<h2[^>]*>(.*?)</h2>", &html), ["Results", "Limits", "Annex: every region"]);
    assert_eq!(all("<h3>(.*?)</h3>", &html)[..2], ["Tolimán", "All regions"]);
    assert_eq!(html.matches("Net migrants and rates by cohort").count(), 2 + 18);
    let file = scratch("x.html", "");
    assert_refused(&["save", QUERETARO[0], "-o", &file, "--include", "Atlantis"], &["Atlantis"]);
    assert!(run(&["save", QUERETARO[0], "-o", &file]).stderr.contains("No source is cited for population.csv"));
    assert!(run(&["save", QUERETARO[0], "--link", "x", "--annex"]).stderr.contains("Not used: --sections"));
}

#[test]
fn the_annex_of_many_regions_has_a_row_for_each() {
    let names: Vec<String> = (0..260).map(|at| format!("Lugar {at}")).collect();
    let counts: Vec<_> =
        names.iter().flat_map(|name| [(name.as_str(), "2010", 900.0), (name, "2020", 990.0)]).collect();
    let files = [invented::census("many.csv", &counts), closed::life_table()];
    let html = saved("many.html", &[&files[0], &files[1]], &["--sections", "results", "--annex"]);
    let html = std::fs::read_to_string(html).unwrap();
    let (body, annex) = html.split_once("Annex: every region").unwrap();
    assert!(body.contains("Rows left out: 10."));
    assert_eq!(annex.matches("<table>").count(), 3);
    assert!(names.iter().all(|name| annex.matches(&format!(">{name}<")).count() == 3));
}

#[test]
fn the_steps_of_all_regions_are_the_sums_of_each_region_s() {
    let html = std::fs::read_to_string(saved("sums.html", &QUERETARO, &["--sections", "steps"])).unwrap();
    let first_row = all("<td[^>]*>(.*?)</td>", &html);
    let expected = keep(
        &reference("queretaro/expected/last-three-unchanged/expected-net-migration"),
        &[("sex", "male"), ("age", "0-4")],
    );
    assert_eq!(mexican(&first_row[5]), sum(&expected, "start").round());
}

#[test]
fn every_sample_s_chapter_is_worded_in_every_language_and_fits_pdflatex() {
    let unworded =
        Regex::new(r"NaN|\\\{\\\$|\b(report|section|table|column|figure|step|why|source|caption)-[a-z]").unwrap();
    for (sample, language) in Sample::ALL.iter().zip(Language::ALL.iter().rev().cycle()) {
        let (study, text) = (sample.open().unwrap(), Text::new(*language));
        let latex = report::latex(&study, &Contents::default(), text, "x").unwrap().source;
        let body = latex.split_once(r"\maketitle").unwrap().1;
        assert_eq!(unworded.find(body).map(|found| found.as_str()), None, "{sample:?}");
        assert!(!body.contains(r"\saldoletter") && body.contains(r"\begin{figure}"), "{sample:?}");
    }
}
