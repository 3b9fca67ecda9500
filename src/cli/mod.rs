//! The `saldo` command: argument parsing and printing.

mod answers;
mod atlas;
mod census;
mod console;
mod curves;
mod document_flags;
mod explain;
mod files;
mod flags;
mod flows;
mod models;
mod net;
mod net_flags;
mod place_flags;
mod project;
mod read;
mod reading_flags;
mod save;
mod scenario_flags;
mod scoped;
mod unused;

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
    /// Language of the messages and documents: en, es or pt. With a country, as in es-MX, Spanish takes its number format
    #[arg(long, global = true, default_value = "en", value_parser = text_of)]
    lang: Text,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print a file as a tidy table, without totals or repeated ages
    Read(read::Read),
    /// Measure how well a census reports age
    Quality(census::Quality),
    /// Spread unknown ages and smooth a census
    Smooth(census::Smooth),
    /// Split a census into single ages
    Split(census::Split),
    /// Build life tables from deaths and population, or from any one column
    LifeTable(census::LifeTable),
    /// Print a model life table
    ModelTable(models::ModelTable),
    /// Print the UN's populations and life tables of countries, and the net migration in them
    Atlas(atlas::Atlas),
    /// Estimate net migration between censuses by survival ratios
    Net(net::Net),
    /// Total each region, and class it by how many of its cohorts gain and lose
    Classify(net::Classify),
    /// Fit Rogers-Castro curves to schedules, or to the net rates of the files of `net`
    Fit(curves::Fit),
    /// Interpolate rates to single ages by a spline
    Interpolate(curves::Interpolate),
    /// Summarise an origin-destination table
    Flows(flows::Flows),
    /// Project regions by sex and age, or their totals with the ASNM multiregional model
    Project(project::Project),
    /// Fit the simplified Castro-Rogers model to in- and out-migrants by age
    Profile(flows::Profile),
    /// Show the working of one number, back to the cells of the files
    Explain(explain::Explain),
    /// Write a study file, a link, a workbook with live formulas, or a report in HTML, Word or LaTeX
    Save(save::Save),
    /// Print the answers to a saved exercise, for each student
    Answers(answers::Answers),
}

fn text_of(tag: &str) -> Result<Text, &'static str> {
    let language = Language::from_tag(tag).ok_or("the languages are en, es and pt")?;
    Ok(Text::new(language).in_country_of(tag))
}

/// Runs the command line of this process.
pub fn run() -> ExitCode {
    crate::import::hush_caught_panics();
    let arguments = Arguments::parse();
    let console = Console { text: arguments.lang };
    let outcome = match arguments.command {
        Command::Read(command) => command.run(console),
        Command::Quality(command) => command.run(console),
        Command::Smooth(command) => command.run(console),
        Command::Split(command) => command.run(console),
        Command::LifeTable(command) => command.run(console),
        Command::ModelTable(command) => command.run(console),
        Command::Atlas(command) => command.run(console),
        Command::Net(command) => command.run(console),
        Command::Classify(command) => command.run(console),
        Command::Fit(command) => command.run(console),
        Command::Interpolate(command) => command.run(console),
        Command::Flows(command) => command.run(console),
        Command::Project(command) => command.run(console),
        Command::Profile(command) => command.run(console),
        Command::Explain(command) => command.run(console),
        Command::Save(command) => command.run(console),
        Command::Answers(command) => command.run(console),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(notice) => {
            console.fail(&notice);
            ExitCode::from(BAD_INPUT)
        }
    }
}
