//! What `saldo save` writes, and what goes into a report.

use std::fs;
use std::path::Path;

use super::Console;
use super::flags::one_of;
use crate::charts::figures::map;
use crate::export::report::{self, Contents, Section};
use crate::export::workbook::workbook;
use crate::model::Notice;
use crate::study::Study;
use crate::study::map::Map;

#[derive(clap::Args)]
pub struct DocumentFlags {
    /// The sections of a report [default: all]
    #[arg(long, value_name = "SECTION,...", value_delimiter = ',', value_parser = one_of::<Section>())]
    sections: Vec<Section>,
    /// A region that the report is about, or `all` for all together. May be repeated [default: the region shown]
    #[arg(long, value_name = "REGION")]
    include: Vec<String>,
    /// End the report with every region's results
    #[arg(long)]
    annex: bool,
}

impl DocumentFlags {
    pub fn write(self, study: &Study, path: Option<&Path>, console: Console) -> Result<(), Notice> {
        let ending = path.and_then(Path::extension).unwrap_or_default().to_string_lossy().to_lowercase();
        let is_report = ["html", "docx", "tex"].contains(&ending.as_str());
        if !is_report && (self.annex || !self.sections.is_empty() || !self.include.is_empty()) {
            console.warn(&notice!("command-report-flags"));
        }
        let Some(path) = path else { return Ok(()) };
        let (contents, text) = (self.contents(study)?, console.text);
        let bytes = match ending.as_str() {
            "saldo" => return write(path, &study.to_file()),
            "xlsx" => workbook(study, text)?,
            "html" => report::html(study, &contents, text)?.into_bytes(),
            "docx" => report::word(study, &contents, text)?,
            "tex" => {
                let latex =
                    report::latex(study, &contents, text, &path.file_stem().unwrap_or_default().to_string_lossy())?;
                for (name, png) in &latex.figures {
                    let figure = path.with_file_name(name);
                    // If the folder cannot be made, writing into it says why.
                    _ = figure.parent().map(fs::create_dir);
                    write(&figure, png)?;
                }
                latex.source.into_bytes()
            }
            _ => return Err(notice!("command-output-kind").in_file(&path.to_string_lossy())),
        };
        warn(study, is_report, console);
        write(path, &bytes)
    }

    fn contents(&self, study: &Study) -> Result<Contents, Notice> {
        let mut contents = Contents { annex: self.annex, ..Contents::default() };
        if !self.sections.is_empty() {
            contents.sections.clone_from(&self.sections);
        }
        let data = study.data()?;
        for name in &self.include {
            let is_all = name == "all" && data.find(name).is_none();
            let region = super::save::region(&data, Some(name.as_str()).filter(|_| !is_all))?;
            contents.regions.push(region.map(|region| data.key(region).to_owned()));
        }
        Ok(contents)
    }
}

fn warn(study: &Study, is_report: bool, console: Console) {
    let mut warnings = Vec::new();
    if let Some(estimate) = study.estimate_on_show() {
        warnings = estimate.warnings();
        if is_report {
            warnings.extend(map::notices(&Map::of(estimate.data(), &study.settings.recommended), &estimate));
        }
    }
    for warning in &warnings {
        console.warn(warning);
    }
    let uncredited = study.uncredited_files();
    if is_report && !uncredited.is_empty() {
        console.note(&notice!("command-no-source").list("files", uncredited));
    }
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), Notice> {
    let refused = |error| notice!("command-cannot-write").text("reason", error).in_file(&path.to_string_lossy());
    fs::write(path, bytes).map_err(refused)
}
