//! The works that a document cites.

use super::Chapter;
use crate::model::Words;

#[derive(Clone, Copy, PartialEq)]
pub struct Work {
    /// As a sentence cites it.
    short: &'static str,
    pub full: &'static str,
}

pub const ARRIAGA: Work = Work {
    short: "Arriaga, 1994",
    full: "Arriaga, E. E. (1994). Population Analysis with Microcomputers. Washington: U.S. Bureau of the Census.",
};
pub const BELL: Work = Work {
    short: "Bell et al., 2002",
    full: "Bell, M., Blake, M., Boyle, P., Duke-Williams, O., Rees, P., Stillwell, J., & Hugo, G. (2002). Cross-national \
           comparison of internal migration: issues and measures. Journal of the Royal Statistical Society A, \
           165(3), 435–464.",
};
pub const HAMILTON_PERRY: Work = Work {
    short: "Hamilton & Perry, 1962",
    full: "Hamilton, C. H., & Perry, J. (1962). A short method for projecting population by age from one decennial \
           census to another. Social Forces, 41(2), 163–170.",
};
pub const MANUAL_II: Work = Work {
    short: "United Nations, 1955",
    full: "United Nations (1955). Manual II: Methods of Appraisal of Quality of Basic Data for Population Estimates. \
           New York: United Nations.",
};
pub const MANUAL_VI: Work = Work {
    short: "United Nations, 1970",
    full: "United Nations (1970). Manual VI: Methods of Measuring Internal Migration. New York: United Nations.",
};
pub const MYERS: Work = Work {
    short: "Myers, 1940",
    full: "Myers, R. J. (1940). Errors and bias in the reporting of ages in census data. Transactions of the Actuarial \
           Society of America, 41, 395–415.",
};
pub const PRESTON: Work = Work {
    short: "Preston et al., 2001",
    full: "Preston, S. H., Heuveline, P., & Guillot, M. (2001). Demography: Measuring and Modeling Population \
           Processes. Oxford: Blackwell.",
};
pub const ROGERS: Work = Work {
    short: "Rogers, 1975",
    full: "Rogers, A. (1975). Introduction to Multiregional Mathematical Demography. New York: Wiley.",
};
pub const ROGERS_CASTRO: Work = Work {
    short: "Rogers & Castro, 1981",
    full: "Rogers, A., & Castro, L. J. (1981). Model Migration Schedules (RR-81-30). Laxenburg: IIASA.",
};
pub const WPP: Work = Work {
    short: "United Nations, 2024",
    full: "United Nations (2024). World Population Prospects 2024. New York: Department of Economic and Social \
           Affairs, Population Division. CC BY 3.0 IGO.",
};

impl Chapter<'_> {
    /// A paragraph that ends on its source, which then goes among the references.
    pub(super) fn say_citing(&mut self, words: impl Words, work: Work) {
        self.paragraph(format!("{} ({}).", self.text.get(words).trim_end_matches('.'), work.short));
        if !self.cited.contains(&work) {
            self.cited.push(work);
        }
    }
}
