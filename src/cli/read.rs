//! `saldo read`.

use std::path::{Path, PathBuf};

use super::Console;
use super::files::{self, Loaded};
use super::reading_flags::ReadFlags;
use crate::import::{AccountLine, Offer};
use crate::model::{Notice, Worded};
use crate::tables::grid::{Grid, Value};
use crate::tables::tidy;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  saldo read Poblacion_01.xlsx > population.csv
  saldo read tabnet.csv --year 2010 --region 'Santa Catarina'
  saldo read odd.xlsx --sheet 2 --range B5:F40 --column B=age --column E=men --column F=women
  saldo read survey.xlsx --keep Estimador=Valor --account
  saldo read projections.xlsx --list
  saldo read ages_0-49.csv ages_50+.csv")]
pub struct Read {
    /// A table or a map; or several files over which one table is split
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,
    /// Leave out the summary and the assumptions, which go to standard error
    #[arg(long, short)]
    quiet: bool,
    /// Print what became of every number in the file, in place of the table
    #[arg(long)]
    account: bool,
    /// Print the tables that the file holds, in place of one of them
    #[arg(long, conflicts_with = "account")]
    list: bool,
    #[command(flatten)]
    flags: ReadFlags,
}

impl Read {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let Loaded { name, reading, .. } = self.load()?;
        if self.list && !reading.tables.is_empty() {
            return console.print(&tables(&reading.tables, console));
        }
        let mut notes: Vec<Notice> = reading.summary.iter().chain(&reading.remarks).cloned().collect();
        if reading.tables.len() > 1 {
            notes.push(notice!("read-several-tables").count("count", reading.tables.len()));
        }
        let account = account(&reading.account);
        let input = files::accept(&name, reading, None, console)?;
        self.flags.report_unused(&[&input], console);
        for note in notes.iter().filter(|_| !self.quiet) {
            console.note(note);
        }
        console.print(&if self.account { account } else { tidy::content(input.content()) })
    }

    fn load(&self) -> Result<Loaded<'_>, Notice> {
        let all: Vec<&PathBuf> = self.paths.iter().collect();
        self.flags.check_files(&all)?;
        let [hints] = &self.flags.hints(all[0], &all)[..] else { return Err(notice!("read-take-one")) };
        match all[..] {
            [_] => Ok(files::load(&all, &self.flags)?.remove(0)),
            _ => files::together(&all.iter().map(|path| path.as_path()).collect::<Vec<&Path>>(), hints),
        }
    }
}

fn account(lines: &[AccountLine]) -> Grid {
    let row = |line: &AccountLine| {
        let ranges: Vec<String> = line.ranges.iter().map(ToString::to_string).collect();
        let cells = Value::from(line.cells as usize);
        vec![Value::text(&line.sheet), Value::Term(line.fate.term()), cells, Value::text(ranges.join(" "))]
    };
    Grid::for_programs(&["sheet", "fate", "cells", "ranges"], lines.iter().map(row).collect())
}

fn tables(offers: &[Offer], console: Console) -> Grid {
    let row = |(at, offer): (usize, &Offer)| {
        let summary = Value::text(console.text.notice(&offer.summary));
        vec![(at + 1).into(), Value::Term(offer.kind.term()), Value::text(offer.sheets.join("; ")), summary]
    };
    Grid::for_programs(&["table", "kind", "sheets", "summary"], offers.iter().enumerate().map(row).collect())
}
