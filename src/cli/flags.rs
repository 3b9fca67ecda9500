//! The flags that several commands share, and the study that they describe.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Console;
use super::files::{self, Loaded};
use super::place_flags::PlaceFlags;
use super::reading_flags::ReadFlags;
use super::unused::{Reads, given};
use crate::methods::Choice;
use crate::methods::smoothing::Smoothing;
use crate::model::Notice;
use crate::study::data::Data;
use crate::study::{Corrections, Input, Mortality, Study, saved};

/// Parses one of a choice's names, and lists them in the help.
pub fn one_of<C: Choice>() -> impl TypedValueParser<Value = C> {
    PossibleValuesParser::new(C::ALL.iter().map(|choice| choice.name()))
        .try_map(|name| C::from_name(&name).ok_or("unknown"))
}

pub fn number(text: &str) -> Result<f64, String> {
    text.trim()
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
        .ok_or_else(|| format!("`{text}` is not a number"))
}

pub fn fraction(text: &str) -> Result<f64, String> {
    Some(number(text)?)
        .filter(|share| (0.0..=1.0).contains(share))
        .ok_or_else(|| "give a number from 0 to 1".to_owned())
}

#[derive(clap::Args)]
pub struct Files {
    /// Tables in any order, or a saved study (.saldo); each one's kind is told from its content
    #[arg(value_name = "FILE", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    read: ReadFlags,
    #[command(flatten)]
    places: PlaceFlags,
}

impl Files {
    pub fn study(&self, console: Console, reads: Reads) -> Result<Study, Notice> {
        let (studies, tables): (Vec<_>, Vec<_>) = self.paths.iter().partition(|path| is_study(path));
        let mut study = Study::default();
        for path in studies.iter().rev().skip(1) {
            console.warn(&notice!("command-several-studies").in_file(&files::name(path)));
        }
        for path in studies {
            let opened =
                Study::from_file(&files::bytes(path)?).map_err(|notice| notice.in_file(&path.to_string_lossy()))?;
            let earlier = std::mem::replace(&mut study, opened);
            earlier.inputs().iter().try_for_each(|input| study.add(Input::clone(input)))?;
        }
        let saved = study.inputs().len();
        for Loaded { path, name, reading } in files::load(&tables, &self.read)? {
            for remark in reading.remarks.iter() {
                console.note(&remark.clone().in_file(&name));
            }
            // Files of one name in two folders are two files, not a file and its correction.
            let taken = study.inputs().iter().any(|input| input.name() == name);
            let name = if taken { path.to_string_lossy().into_owned() } else { name };
            study.put(None, files::accept(&name, reading, Some(path).filter(|_| tables.len() > 1), console)?)?;
        }
        let read: Vec<&Input> = study.inputs()[saved..].iter().map(|input| &**input).collect();
        self.read.report_unused(&read, console);
        for unused in read.iter().filter_map(|input| reads.unused(input)) {
            console.warn(&unused);
        }
        self.places.apply(&mut study)?;
        Ok(study)
    }
}

fn is_study(path: &std::path::Path) -> bool {
    let mut start = [0; 6];
    let read = |mut file| std::io::Read::read_exact(&mut file, &mut start);
    // A pipe can be read only once.
    path.is_file() && std::fs::File::open(path).and_then(read).is_ok() && saved::is_study(&start)
}

#[derive(clap::Args)]
#[command(next_help_heading = "Smoothing")]
pub struct SmoothingFlags {
    /// Do not scale smoothed counts back to the census total
    #[arg(long)]
    no_rescale: bool,
    /// Let the 1/16 formula read the open group, as some textbooks do
    #[arg(long)]
    smooth_open_group: bool,
    /// The year of a census that is not to be smoothed again
    #[arg(long, value_name = "YEAR", value_delimiter = ',')]
    already_smoothed: Vec<i16>,
}

impl SmoothingFlags {
    pub fn given(&self) -> Vec<&'static str> {
        given(&[
            ("no-rescale", self.no_rescale),
            ("smooth-open-group", self.smooth_open_group),
            ("already-smoothed", !self.already_smoothed.is_empty()),
        ])
    }

    /// Names the flags that the formula does not read.
    pub fn report_unused(&self, method: Smoothing, console: Console) {
        let mut flags = self.given();
        flags.retain(|flag| {
            method == Smoothing::None || (*flag == "smooth-open-group" && method != Smoothing::UnitedNations)
        });
        console.unused_flags(&flags, notice!("unused-by-formula"));
    }

    pub fn check_years(&self, data: &Data) -> Result<(), Notice> {
        self.already_smoothed.iter().try_for_each(|year| data.require_census(*year))
    }

    pub fn apply(&self, corrections: &mut Corrections, method: Option<Smoothing>) {
        corrections.smoothing = method.unwrap_or(corrections.smoothing);
        corrections.rescale &= !self.no_rescale;
        corrections.smooth_open_group |= self.smooth_open_group;
        corrections.already_smoothed.extend(&self.already_smoothed);
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Life tables")]
pub struct LifeTableFlags {
    /// The file to use, where several give the same mortality [default: the first by name]
    #[arg(long, value_name = "NAME")]
    life_table: Option<String>,
    /// Years lived by infants who die [default: from a file, else Coale-Demeny]
    #[arg(long, value_name = "YEARS", value_parser = fraction)]
    a0: Option<f64>,
    /// Years lived at ages 1-4 by those who die there [default: from a file, else Coale-Demeny]
    #[arg(long, value_name = "YEARS", value_parser = number)]
    a1: Option<f64>,
    /// Take the exposure of death rates at ages 0-4 from births and deaths
    #[arg(long)]
    exposure_from_births: bool,
}

impl LifeTableFlags {
    pub fn given(&self) -> Vec<&'static str> {
        given(&[
            ("life-table", self.life_table.is_some()),
            ("a0", self.a0.is_some()),
            ("a1", self.a1.is_some()),
            ("exposure-from-births", self.exposure_from_births),
        ])
    }

    pub fn apply(&self, mortality: &mut Mortality, data: &Data) -> Result<(), Notice> {
        mortality.separation = [self.a0.or(mortality.separation[0]), self.a1.or(mortality.separation[1])];
        mortality.exposure_from_births |= self.exposure_from_births;
        if let Some(wanted) = &self.life_table {
            let names: Vec<String> =
                crate::study::mortality::alternatives(data).iter().map(|given| given.name(data).to_owned()).collect();
            if names.is_empty() {
                return Err(notice!("command-no-mortality-file").text("name", wanted));
            }
            let found = names.iter().find(|name| std::path::Path::new(wanted).ends_with(name)).cloned();
            mortality.file =
                Some(found.ok_or_else(|| notice!("command-no-such-file").text("name", wanted).list("names", names))?);
        }
        Ok(())
    }
}
