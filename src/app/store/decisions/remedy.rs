//! The button that fits a message which stands in the place of a result.

use crate::model::{Message, Notice};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    AddFiles,
    /// The same, with the template of a projection's components to fill in.
    FillTemplate,
    SeeFiles,
    Reload,
}

const LACKS_A_FILE: [Message; 17] = [
    msg!("census-none"),
    msg!("census-single"),
    msg!("census-survival-alone"),
    msg!("mortality-none"),
    msg!("life-table-none"),
    msg!("deaths-need-population"),
    msg!("exposure-needs-registers"),
    msg!("children-need-women"),
    msg!("curves-none"),
    msg!("flows-none"),
    msg!("profile-no-migrants"),
    msg!("profile-no-census"),
    msg!("ahead-no-census"),
    msg!("ahead-one-census"),
    msg!("ahead-needs-flows"),
    msg!("backtest-needs-three"),
    msg!("projection-needs-matrix"),
];

/// None where the remedy is a choice that is already on screen, such as another region or assumption.
pub fn remedy(fault: &Notice) -> Option<Remedy> {
    let cause = fault.cause();
    if cause.is_any(&LACKS_A_FILE) {
        Some(Remedy::AddFiles)
    } else if cause.is_any(&[msg!("projection-no-population"), msg!("projection-needs-natural")]) {
        Some(Remedy::FillTemplate)
    } else if cause.is_any(&[msg!("atlas-missing"), msg!("atlas-unreachable"), msg!("page-incomplete")]) {
        Some(Remedy::Reload)
    } else if cause.is(msg!("within-uncounted")) {
        None
    } else {
        fault.place().map(|_| Remedy::SeeFiles)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_are_offered_only_where_a_file_is_what_lacks() {
        let of_table = notice!("about-table").term("cause", notice!("deaths-need-population")).in_file("deaths.csv");
        assert_eq!(remedy(&of_table), Some(Remedy::AddFiles));
        assert_eq!(remedy(&notice!("life-table-value").in_file("table.csv")), Some(Remedy::SeeFiles));
        assert_eq!(remedy(&notice!("atlas-missing")), Some(Remedy::Reload));
        for fault in [notice!("net-choose-region"), notice!("model-expectancy-range"), notice!("projection-no-year")] {
            assert_eq!(remedy(&fault), None);
        }
    }
}
