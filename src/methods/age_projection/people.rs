//! Figures by region, sex and age group, and whose they are.

use crate::model::{AgeGroup, Number, RegionId, Scope, Sex, Step};

pub const SEXES: [Sex; 2] = [Sex::Male, Sex::Female];
/// Positions among those.
pub const MEN: usize = 0;
pub const WOMEN: usize = 1;

/// A figure for each region, sex and five-year group, by their positions. A cohort stands at its age at a step's end.
#[derive(Clone, Debug, PartialEq)]
pub struct People<N = f64> {
    groups: usize,
    // Not a vector, whose indexing a build for size does not inline.
    cells: Box<[N]>,
}

impl<N: Number> People<N> {
    /// From each region's men and then its women, youngest first.
    pub fn new(groups: usize, cells: Vec<N>) -> Self {
        Self { groups, cells: cells.into() }
    }

    #[inline(always)]
    pub fn get(&self, row: usize, sex: usize, age: usize) -> N {
        self.cells[(2 * row + sex) * self.groups + age]
    }

    pub fn set(&mut self, row: usize, sex: usize, age: usize, value: N) {
        self.cells[(2 * row + sex) * self.groups + age] = value;
    }

    pub fn side(&self, row: usize, sex: usize) -> &[N] {
        &self.cells[(2 * row + sex) * self.groups..][..self.groups]
    }

    pub fn both(&self, row: usize, age: usize) -> N {
        self.get(row, MEN, age) + self.get(row, WOMEN, age)
    }

    pub fn total(&self, row: usize) -> N {
        N::sum(self.cells[2 * row * self.groups..][..2 * self.groups].iter().copied())
    }

    /// Those who will be in the group `age` when they are `jump` groups older. The open group gathers several.
    #[inline(always)]
    pub fn cohort(&self, row: usize, sex: usize, age: usize, jump: usize) -> N {
        if age + 1 < self.groups {
            self.get(row, sex, age - jump)
        } else {
            N::sum(self.side(row, sex)[age - jump..].iter().copied())
        }
    }
}

/// The regions, ages and year that figures are of, which name them for their working.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub regions: &'a [RegionId],
    /// What their sum is called.
    pub whole: &'a RegionId,
    pub ages: &'a [AgeGroup],
    /// That of the last census.
    pub base_year: i16,
    /// Years since then.
    pub ahead: i16,
}

impl Frame<'_> {
    pub fn after(self, ahead: i16) -> Self {
        Self { ahead, ..self }
    }

    /// The frame of one row: the sum of the regions.
    pub fn summed(self) -> Self {
        Self { regions: std::slice::from_ref(self.whole), ..self }
    }

    pub fn year(self) -> i16 {
        self.base_year + self.ahead
    }

    pub fn enter<N: Number>(self, row: usize, sex: Sex) {
        N::enter(Scope::year(self.regions[row], sex, self.year()));
    }

    /// A step for each region, sex and group from `youngest` on. Younger groups are zero.
    #[allow(clippy::needless_range_loop, reason = "a build for size does not inline `enumerate` and `skip`")]
    pub fn each<N: Number>(
        self,
        step: Step,
        youngest: usize,
        mut cell: impl FnMut(usize, usize, usize) -> N,
    ) -> People<N> {
        let groups = self.ages.len();
        let mut cells = vec![N::from(0.0); 2 * groups * self.regions.len()];
        for (side, counts) in cells.chunks_exact_mut(groups).enumerate() {
            let (row, sex) = (side / 2, side % 2);
            self.enter::<N>(row, SEXES[sex]);
            for age in youngest..groups {
                counts[age] = cell(row, sex, age).at(step, self.ages[age]);
            }
        }
        People::new(groups, cells)
    }

    /// A step with one value for each region.
    pub fn each_region<N: Number>(
        self,
        (step, sex, age): (Step, Sex, AgeGroup),
        mut value: impl FnMut(usize) -> N,
    ) -> Vec<N> {
        let named = |row| {
            self.enter::<N>(row, sex);
            value(row).at(step, age)
        };
        (0..self.regions.len()).map(named).collect()
    }

    /// A step with one value for all regions, sexes and ages.
    pub fn of_whole<N: Number>(self, step: Step, value: impl FnOnce() -> N) -> N {
        self.summed().enter::<N>(0, Sex::Both);
        value().named(step)
    }

    /// The sum over the regions, as one row.
    pub fn together<N: Number>(self, step: Step, youngest: usize, people: &People<N>) -> People<N> {
        self.summed()
            .each(step, youngest, |_, sex, age| N::sum((0..self.regions.len()).map(|row| people.get(row, sex, age))))
    }

    /// Each cell of `parts`, scaled so that the regions add up to `target`.
    pub fn scaled_to<N: Number>(self, step: Step, youngest: usize, parts: &People<N>, target: &People<N>) -> People<N> {
        let sums = self.together(Step::Unscaled, youngest, parts);
        self.each(step, youngest, |row, sex, age| {
            parts.get(row, sex, age) * super::share(target.get(0, sex, age), sums.get(0, sex, age))
        })
    }
}
