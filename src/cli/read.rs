//! `saldo read`.

use super::Console;
use crate::model::Notice;

#[derive(clap::Args)]
pub struct Read {}

impl Read {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        console.print(&crate::export::grid::Grid::new(&[], Vec::new()))
    }
}
