//! `saldo model-table`.

use super::Console;
use super::flags::{fraction, number, one_of};
use crate::methods::life_table::Family;
use crate::methods::life_table::families::{self, Entry};
use crate::model::{Notice, RegionId, Scope, Sex};
use crate::study::data::Data;
use crate::tables::mortality;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  saldo model-table --family west --sex female --e0 70\n  \
    saldo model-table --sex male --q5 0.02 --e0 73")]
#[command(group = clap::ArgGroup::new("entry").args(["e0", "q5", "q0"]).multiple(true).required(true))]
pub struct ModelTable {
    /// The family
    #[arg(long, value_parser = one_of::<Family>(), default_value = "log-quadratic")]
    family: Family,
    /// The sex [default: a table for men and one for women]
    #[arg(long, value_parser = Sex::ALL.map(Sex::name))]
    sex: Option<String>,
    /// Life expectancy at birth; with --q5, it sets the log-quadratic's shape
    #[arg(long, value_name = "YEARS", value_parser = number)]
    e0: Option<f64>,
    /// The risk of dying before age 5, from 0 to 1
    #[arg(long, value_name = "RISK", value_parser = fraction)]
    q5: Option<f64>,
    /// The risk of dying before age 1
    #[arg(long, value_name = "RISK", value_parser = fraction, conflicts_with_all = ["e0", "q5"])]
    q0: Option<f64>,
    /// With --q5: the risk of dying between 15 and 60, which sets the log-quadratic's shape
    #[arg(long, alias = "q45_15", value_name = "RISK", value_parser = fraction, requires = "q5", conflicts_with = "e0")]
    q45_15: Option<f64>,
}

impl ModelTable {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let given = [
            self.q5.map(Entry::Child),
            self.q0.map(Entry::Infant),
            self.e0.map(Entry::LifeExpectancy),
            self.q45_15.map(Entry::Adult),
        ];
        let mut entries = given.into_iter().flatten();
        let (entry, second) = (entries.next().ok_or_else(|| notice!("model-two-entries"))?, entries.next());
        let is_wanted = |sex: &Sex| self.sex.as_ref().map_or(*sex != Sex::Both, |name| sex.name() == name);
        let mut tables = Vec::new();
        for sex in Sex::ALL.into_iter().filter(is_wanted) {
            let (table, notices) = families::model(self.family, sex, entry, second)?;
            for cause in notices {
                console.warn(&notice!("about-table").sex(sex).text("whose", "").term("cause", cause));
            }
            tables.push((Scope::period(RegionId::ALL, sex), String::new(), table));
        }
        console.print(&mortality::life_tables(&Data::default(), &tables))
    }
}
