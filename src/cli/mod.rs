//! The `saldo` command: argument parsing and printing.

mod console;
mod files;
mod read;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::text::{Language, Text};
use console::Console;

const BAD_INPUT: u8 = 2;

/// Net migration by age, sex and place from census files.
///
/// Every command prints tidy CSV at full precision, warns on standard error, and exits with 2 on bad input.
#[derive(Parser)]
#[command(name = "saldo", version)]
struct Arguments {
    /// Language of the messages
    #[arg(long, global = true, default_value = "en", value_parser = ["en", "es"])]
    lang: String,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print a file as a tidy table, without totals or repeated ages
    Read(read::Read),
}

/// Runs the command line of this process.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let console = Console { text: Text::new(Language::from_tag(&arguments.lang).unwrap_or_default()) };
    let outcome = match arguments.command {
        Command::Read(command) => command.run(console),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(notice) => {
            console.fail(&notice);
            ExitCode::from(BAD_INPUT)
        }
    }
}
