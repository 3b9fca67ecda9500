//! Standard output and standard error.

use std::io::{self, Write};

use crate::export::delimited::{Dialect, csv_of_rows, csv_parts};
use crate::model::{Notice, parallel};
use crate::tables::grid::Grid;
use crate::text::Text;

/// Enough to keep every core busy, and few enough to keep their text in its cache.
const PARTS_FOR_A_CORE: usize = 4;

/// Prints tables on standard output, and words notices on standard error.
#[derive(Clone, Copy)]
pub struct Console {
    pub text: Text,
}

impl Console {
    pub fn print(self, grid: &Grid) -> Result<(), Notice> {
        match write_csv(grid) {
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

    pub fn warn_all<'a>(self, notices: impl IntoIterator<Item = &'a Notice>) {
        for notice in notices {
            self.warn(notice);
        }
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

/// While some parts are written, the next are made.
fn write_csv(grid: &Grid) -> io::Result<()> {
    let write = |parts: &[String]| parts.iter().try_for_each(|part| io::stdout().write_all(part.as_bytes()));
    let mut ready = Vec::new();
    for next in csv_parts(grid).collect::<Vec<_>>().chunks(PARTS_FOR_A_CORE * rayon::current_num_threads()) {
        let make = || parallel::map(next.to_vec(), |rows| csv_of_rows(grid, rows, Dialect::Plain));
        let (written, made) = rayon::join(|| write(&ready), make);
        written?;
        ready = made;
    }
    write(&ready).and_then(|()| io::stdout().flush())
}
