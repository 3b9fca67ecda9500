//! `saldo save`.

use std::path::PathBuf;

use super::Console;
use super::flags::{Files, NetFlags};
use crate::model::Notice;

#[derive(clap::Args)]
pub struct Save {
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: NetFlags,
}

impl Save {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console)?;
        self.flags.apply(&mut study)?;
        std::fs::write(&self.output, study.to_file()).map_err(|error| Notice::new("command-cannot-write").text("reason", error))
    }
}
