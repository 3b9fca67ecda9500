//! Whether two files give the same figures differently.

use super::census::is_mid_year;
use super::data::{Data, Entry};
use crate::model::{Kind, Notice, RegionId, Series, When};

impl Data {
    /// Fails if an earlier file gives other values for the same region, time, sex and ages.
    pub(super) fn check_agreement(&self, region: RegionId, entry: Entry) -> Result<(), Notice> {
        let new = self.series(entry);
        let same_time = |old: When| match (old, new.when) {
            (When::Day(one), When::Day(other)) if one != other && (is_mid_year(old) || is_mid_year(new.when)) => false,
            _ => old == new.when || (old.year().is_some() && old.year() == new.when.year()),
        };
        let earlier = self.measured(region, new.measure).filter(|(old, _)| old.input != entry.input);
        // Totals for a projection are often another estimate of a census's people.
        let is_components = |entry| self.table(entry).kind == Kind::Components;
        let earlier = earlier.filter(|(old, _)| !is_components(entry) || is_components(*old));
        for (old_entry, old) in earlier.filter(|(_, old)| old.sex == new.sex && same_time(old.when)) {
            let differs = |age| {
                old.values
                    .sum(age)
                    .zip(new.values.sum(age))
                    .filter(|(one, other)| (one - other).abs() > 1e-9 * one.abs())
            };
            let shared = old.values.ages_shared_with(&new.values);
            // An age table and a plain total may count different things, such as unknown ages.
            let comparable = (old.values.ages().len() > 1) == (new.values.ages().len() > 1);
            if let Some((age, (first, second))) =
                shared.iter().find_map(|&age| Some((age, differs(age)?))).filter(|_| comparable)
            {
                let at = |series: &Series| series.values.positions(age).map_or(0, |range| range.start);
                let other =
                    notice!("files-disagree-other").number("value", first, 3).at(self.place(old_entry.source(at(old))));
                let notice = notice!("files-disagree").region(self.label(region)).sex(new.sex).text("when", new.when);
                return Err(notice
                    .text("age", age)
                    .number("value", second, 3)
                    .term("other", other)
                    .at(self.place(entry.source(at(new)))));
            }
        }
        Ok(())
    }
}
