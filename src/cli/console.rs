//! Standard output and standard error.

use std::io::{self, Write};

use crate::export::delimited::{Dialect, csv_of_rows, csv_parts};
use crate::model::Notice;
use crate::tables::grid::Grid;
use crate::text::Text;

/// Prints tables on standard output, and words notices on standard error.
#[derive(Clone, Copy)]
pub struct Console {
    pub text: Text,
}

impl Console {
    pub fn print(self, grid: &Grid) -> Result<(), Notice> {
        let (parts, mut out): (Vec<_>, _) = (csv_parts(grid).collect(), io::stdout().lock());
        let mut parts = super::parallel::map(&parts, |rows| csv_of_rows(grid, rows.clone(), Dialect::Plain));
        match parts.try_for_each(|part| out.write_all(part.as_bytes())).and_then(|()| out.flush()) {
            // `saldo net … | head` is no fault.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(notice!("command-cannot-write").text("reason", error).in_file("stdout"))
            }
            _ => Ok(()),
        }
    }

    pub fn print_line(self, line: &str) {
        _ = writeln!(io::stdout(), "{line}");
    }

    pub fn note(self, notice: &Notice) {
        self.say("saldo", notice);
    }

    pub fn warn(self, notice: &Notice) {
        self.say(&self.text.get(msg!("command-warning")), notice);
    }

    pub fn fail(self, notice: &Notice) {
        self.say(&self.text.get(msg!("command-error")), notice);
    }

    fn say(self, lead: &str, notice: &Notice) {
        // A file's text must not steer the terminal.
        let words = self.text.notice(notice).replace(char::is_control, " ");
        _ = writeln!(io::stderr(), "{lead}: {words}");
    }
}
