//! `saldo read`.

use std::path::PathBuf;

use super::Console;
use super::files::{self, ReadFlags};
use crate::export::tidy;
use crate::model::Notice;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  saldo read Poblacion_01.xlsx > population.csv
  saldo read tabnet.csv --year 2010 --region 'Santa Catarina'
  saldo read odd.xlsx --sheet 2 --range B5:F40 --column B=age --column E=men --column F=women")]
pub struct Read {
    /// A table (CSV, text, HTML, xlsx, xls, ods, or a zip of these) or a GeoJSON map
    file: PathBuf,
    /// Leave out the summary and the assumptions, which go to standard error
    #[arg(long, short)]
    quiet: bool,
    #[command(flatten)]
    flags: ReadFlags,
}

impl Read {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let (name, reading) = files::read(&self.file, &self.flags.hints())?;
        let notes: Vec<Notice> =
            reading.summary.iter().chain(&reading.remarks).filter(|_| !self.quiet).cloned().collect();
        let input = files::accept(&name, reading, console)?;
        notes.iter().for_each(|note| console.note(note));
        console.print(&tidy::content(input.content()))
    }
}
