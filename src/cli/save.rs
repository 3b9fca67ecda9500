//! `saldo save`.

use std::path::PathBuf;

use super::Console;
use super::answers::ExerciseFlags;
use super::document_flags::DocumentFlags;
use super::flags::{Files, one_of};
use super::net_flags::NetFlags;
use super::scenario_flags::ProjectionFlags;
use super::unused::Reads;
use crate::model::{Notice, RegionId, When};
use crate::study::curves::Shape;
use crate::study::data::Data;
use crate::study::selection::View;
use crate::study::{Study, flows, saved};

pub fn region(data: &Data, name: Option<&str>) -> Result<Option<RegionId>, Notice> {
    name.map(|name| data.find(name).ok_or_else(|| notice!("command-no-such-region").text("region", name))).transpose()
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo save population.csv life-table.csv -o study.saldo\n  saldo save study.saldo -o working.xlsx\n  \
    saldo save study.saldo -o report.html --show Corregidora --lang es\n  \
    saldo save study.saldo -o chapter.docx --include Amealco --include Corregidora --annex --lang es-MX\n  saldo save study.saldo --link https://example.org/saldo/"
)]
pub struct Save {
    /// Where to write: a study (.saldo), a workbook with live formulas (.xlsx) or a report (.html, .docx or .tex)
    #[arg(short, long, value_name = "FILE", required_unless_present = "link")]
    output: Option<PathBuf>,
    /// Print a link that opens the study in the page at this address
    #[arg(long, value_name = "URL")]
    link: Option<String>,
    /// The region to show
    #[arg(long, value_name = "REGION")]
    show: Option<String>,
    /// Keep only the region shown
    #[arg(long, requires = "show")]
    only: bool,
    /// Keep only what its net migration in the period needs, for the shortest link
    #[arg(long, requires = "only")]
    brief: bool,
    /// A title for whoever opens it
    #[arg(long)]
    title: Option<String>,
    /// A note for whoever opens it
    #[arg(long)]
    note: Option<String>,
    /// Where a file comes from, as printed under charts. Without a file's name, it holds for every file. May be repeated
    #[arg(long, value_name = "[FILE:]TEXT")]
    source: Vec<String>,
    /// The fit of net curves, as in `saldo fit` [default: free]
    #[arg(long, value_parser = one_of::<Shape>())]
    shape: Option<Shape>,
    #[command(flatten)]
    document: DocumentFlags,
    #[command(flatten)]
    exercise: ExerciseFlags,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: NetFlags,
    #[command(flatten)]
    projection: ProjectionFlags,
}

/// What stands before a colon is a file's name only if the study has that file: "INEGI: censos" is a line.
fn set_sources(study: &mut Study, given: &[String]) {
    let files: Vec<String> = study.inputs().iter().map(|input| input.name().to_owned()).collect();
    let of = |file: &str, given: &str| Some(given.strip_prefix(file)?.strip_prefix(':')?.to_owned());
    let of_all = given.iter().rfind(|given| files.iter().all(|file| of(file, given).is_none()));
    for file in &files {
        if let Some(line) = given.iter().rev().find_map(|given| of(file, given)).or_else(|| of_all.cloned()) {
            study.set_source(file, &line);
        }
    }
}

impl Save {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, Reads::Everything)?;
        let data = self.flags.apply(&mut study, console)?;
        self.flags.report_recipe(&study.settings, console);
        if !self.projection.given().is_empty() {
            self.projection.apply(&mut study, console);
            study.selection.view = View::Projection;
        }
        study.settings.curves.set_shape(self.shape.unwrap_or(study.settings.curves.shape));
        study.title = self.title.unwrap_or(study.title);
        study.note = self.note.unwrap_or(study.note);
        set_sources(&mut study, &self.source);
        if let Some(period) = self.flags.chosen_period(&data) {
            let flows = flows::times(&data, &study.settings.flows);
            if !flows.contains(&When::Period(period)) {
                data.require_period(period)?;
            }
            study.selection.period = Some(period);
        }
        if let Some(region) = region(&data, self.show.as_deref())? {
            study.selection.region = Some(data.key(region).to_owned());
            if self.only {
                study = cut(&study, &data, region, self.brief, console);
            }
        }
        self.exercise.apply(&mut study)?;
        if let Some(address) = self.link {
            let link = format!("{address}#study={}", study.to_text());
            if link.len() > saved::CLASSROOM_LINK {
                let remedy = if self.brief { notice!("command-link-file") } else { notice!("command-link-shorter") };
                console.note(&remedy.count("length", link.len()).count("most", saved::CLASSROOM_LINK));
            }
            console.print_line(&link);
        }
        self.document.write(&study, self.output.as_deref(), console)
    }
}

fn cut(study: &Study, data: &Data, region: RegionId, is_brief: bool, console: Console) -> Study {
    let estimate = study.estimate_on_show();
    let cut = match &estimate {
        Some(estimate) if is_brief => study.only_the_result(estimate, region),
        estimate => study.only(data, region, estimate.as_ref()),
    };
    if estimate.is_some_and(|whole| !cut.gives_the_result_of(&whole, region)) {
        console.warn(&notice!("share-only-differs"));
    }
    cut
}
