//! Model life tables: a family turns one number, its level, into the risk of dying at every age.

mod risks;

use super::{BOYS_AMONG_BIRTHS, Columns, brass, build};
use crate::methods::choice;
use crate::model::{AgeGroup, ByAge, LifeTable, Notice, Sex};
use risks::Pattern;

const OPEN_FROM: u16 = 100;
/// Wilmoth's second parameter stays within this of zero.
const GREATEST_SHAPE: f64 = 4.0;
/// Every family reaches these.
const EXPECTANCIES: std::ops::RangeInclusive<f64> = 25.0..=85.0;
/// Above this life expectancy the families of 1966 and 1982 are beyond their data.
const STRETCHED_ABOVE: f64 = 75.0;
/// An entry that a table misses by more than this share was not reached.
const REACHED: f64 = 1e-6;

choice! {
    /// A family of model life tables.
    Family in "family" {
        /// Brass's logit on Querétaro's table.
        #[default]
        Brass = "brass",
        /// Wilmoth's log-quadratic model.
        LogQuadratic = "log-quadratic",
        /// Coale and Demeny's West.
        West = "west",
        /// Coale and Demeny's North.
        North = "north",
        /// Coale and Demeny's East.
        East = "east",
        /// Coale and Demeny's South.
        South = "south",
        /// The United Nations' Latin American pattern.
        LatinAmerican = "latin-american",
        /// The United Nations' Chilean pattern.
        Chilean = "chilean",
        /// The United Nations' South Asian pattern.
        SouthAsian = "south-asian",
        /// The United Nations' Far Eastern pattern.
        FarEastern = "far-eastern",
        /// The United Nations' General pattern.
        General = "general",
    }
}

/// A figure that a model table is to have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    LifeExpectancy(f64),
    /// The risk of dying before 1.
    Infant(f64),
    /// The risk of dying before 5.
    Child(f64),
    /// The risk of dying between 15 and 60.
    Adult(f64),
}

impl Entry {
    fn wanted(self) -> f64 {
        let (Self::LifeExpectancy(value) | Self::Infant(value) | Self::Child(value) | Self::Adult(value)) = self;
        value
    }

    fn measured(self, table: &LifeTable) -> f64 {
        let alive = |age| table.rows().iter().find(|row| row.age.start() == age).map_or(0.0, |row| row.survivors);
        match self {
            Self::LifeExpectancy(_) => table.life_expectancy(),
            Self::Infant(_) => 1.0 - alive(1) / alive(0),
            Self::Child(_) => 1.0 - alive(5) / alive(0),
            Self::Adult(_) => 1.0 - alive(60) / alive(15),
        }
    }

    fn is_too_deadly(self, table: &LifeTable) -> bool {
        (self.measured(table) > self.wanted()) != matches!(self, Self::LifeExpectancy(_))
    }

    /// Says how near a table comes, unless it is there.
    fn missed_by(self, table: &LifeTable, notice: Notice) -> Option<Notice> {
        let (wanted, nearest) = (self.wanted(), self.measured(table));
        ((nearest - wanted).abs() > REACHED * wanted)
            .then(|| notice.number("wanted", wanted, 4).number("nearest", nearest, 4))
    }
}

/// The family's table that has the entry. A second entry sets the log-quadratic's shape, where the first is `Child`.
pub fn model(
    family: Family,
    sex: Sex,
    entry: Entry,
    second: Option<Entry>,
) -> Result<(LifeTable, Vec<Notice>), Notice> {
    if second.is_some() && !(family == Family::LogQuadratic && matches!(entry, Entry::Child(_))) {
        return Err(notice!("model-two-entries"));
    }
    if family == Family::Brass {
        if let Entry::LifeExpectancy(years) = entry {
            return Ok((brass::model_table(sex, years)?, Vec::new()));
        }
        let standard = brass::standard(sex)?;
        return Ok((reach(entry, [-8.0, 4.0], &|level| Ok(brass::at_level(&standard, level.exp())))?, Vec::new()));
    }
    if sex == Sex::Both {
        let (men, notices) = model(family, Sex::Male, entry, second)?;
        return Ok((both_sexes(&men, &model(family, Sex::Female, entry, second)?.0)?, notices));
    }
    if let Entry::LifeExpectancy(years) = second.unwrap_or(entry)
        && !EXPECTANCIES.contains(&years)
    {
        return Err(notice!("model-expectancy-range").number("years", years, 1));
    }
    let pattern = Pattern::new(family, sex);
    let table_at = |level, shape| {
        let risks = pattern.risks(level, shape);
        let risks = ByAge::from_fn(AgeGroup::abridged(OPEN_FROM), |at, _| risks.get(at).copied().unwrap_or(1.0));
        Ok(build(&Columns { death_probabilities: Some(risks), ..Columns::default() }, sex)?.0)
    };
    let table = reach(entry, pattern.levels(), &|level| table_at(level, 0.0))?;
    if let Some(second) = second {
        let table = search(second, [-GREATEST_SHAPE, GREATEST_SHAPE], &|shape| table_at(entry.wanted().ln(), shape))?;
        let notices = second.missed_by(&table, notice!("model-shape-at-limit")).into_iter().collect();
        return Ok((table, notices));
    }
    let mut notices = Vec::new();
    if family != Family::LogQuadratic && table.life_expectancy() > STRETCHED_ABOVE + REACHED {
        notices.push(notice!("model-stretched").number("years", STRETCHED_ABOVE, 0));
    }
    Ok((table, notices))
}

type TableAt<'a> = &'a dyn Fn(f64) -> Result<LifeTable, Notice>;

fn reach(entry: Entry, levels: [f64; 2], table_at: TableAt) -> Result<LifeTable, Notice> {
    let table = search(entry, levels, table_at)?;
    entry.missed_by(&table, notice!("model-out-of-reach")).map_or(Ok(table), Err)
}

/// Bisection. A level that gives no table is one at which more than everyone dies.
fn search(entry: Entry, [mut mild, mut deadly]: [f64; 2], table_at: TableAt) -> Result<LifeTable, Notice> {
    for _ in 0..56 {
        let middle = (mild + deadly) / 2.0;
        if table_at(middle).is_ok_and(|table| !entry.is_too_deadly(&table)) { mild = middle } else { deadly = middle }
    }
    table_at(mild)
}

fn both_sexes(men: &LifeTable, women: &LifeTable) -> Result<LifeTable, Notice> {
    let mixed = |column: fn(&crate::model::LifeRow) -> f64| {
        let of = |table: &LifeTable, at: usize| table.rows().get(at).map_or(0.0, column);
        Some(
            men.years_lived()
                .map(|at, _, _| BOYS_AMONG_BIRTHS * of(men, at) + (1.0 - BOYS_AMONG_BIRTHS) * of(women, at)),
        )
    };
    let columns = Columns {
        survivors: mixed(|row| row.survivors),
        years_lived: mixed(|row| row.years_lived),
        ..Columns::default()
    };
    Ok(build(&columns, Sex::Both)?.0)
}
