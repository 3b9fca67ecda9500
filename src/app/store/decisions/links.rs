//! How much of a study a link holds, so that it fits where it is going.

use super::history;
use crate::model::RegionId;
use crate::study::exercise::{Examiner, Exercise, Variety};
use crate::study::saved::CLASSROOM_LINK;
use crate::study::{Estimate, Study};

/// From the longest link to the shortest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Extent {
    Whole,
    Region,
    Result,
}

/// A study with its results, and the address of the page that will open it.
#[derive(Clone, Copy)]
pub struct Sharing<'a> {
    pub of: Examiner<'a>,
    pub page: &'a str,
}

impl Sharing<'_> {
    pub fn region(self) -> Option<RegionId> {
        let Examiner { study, data, .. } = self.of;
        data.find(study.selection.region.as_deref()?).filter(|region| !region.is_sum())
    }

    /// `None` without the region, or the result, that it would be cut down to.
    pub fn cut(self, extent: Extent) -> Option<Study> {
        let Examiner { study, data, estimate } = self.of;
        match extent {
            Extent::Whole => Some(study.clone()),
            Extent::Region => Some(study.only(data, self.region()?, estimate)),
            Extent::Result => Some(study.only_the_result(self.with_result()?, self.region()?)),
        }
    }

    /// The estimate, if it has the region.
    pub fn with_result(&self) -> Option<&Estimate> {
        let region = self.region()?;
        self.of.estimate.filter(|estimate| estimate.regions().contains(&region))
    }

    pub fn link(self, study: &Study) -> String {
        format!("{}{}", self.page, history::of_study(study))
    }

    /// The fullest extent whose link has at most so many characters, with that link.
    pub fn fitting(self, most: usize) -> Option<(Extent, String)> {
        let linked = |extent| Some((extent, self.link(&self.cut(extent)?)));
        [Extent::Whole, Extent::Region, Extent::Result]
            .into_iter()
            .filter_map(linked)
            .find(|(_, link)| link.len() <= most)
    }

    /// The study as an exercise. One that is too long is cut down to its region, as far as the answers stay the same.
    pub fn exercise(self, exercise: &Exercise) -> Study {
        let mut whole = self.of.study.clone();
        whole.selection.region = Some(exercise.region.clone());
        whole.exercise = Some(exercise.clone());
        let mut shortest = whole.clone();
        if matches!(exercise.variety, Variety::Region | Variety::Both) {
            return shortest;
        }
        let sharing = Sharing { of: Examiner { study: &whole, ..self.of }, ..self };
        let wanted = answers(sharing.of);
        for extent in [Extent::Region, Extent::Result] {
            if self.link(&shortest).len() <= CLASSROOM_LINK {
                break;
            }
            let Some(mut cut) = sharing.cut(extent) else { continue };
            cut.exercise =
                Some(Exercise { region: cut.selection.region.clone().unwrap_or_default(), ..exercise.clone() });
            let (data, estimate) = (cut.data().unwrap_or_default(), cut.estimate_on_show());
            if answers(Examiner { study: &cut, data: &data, estimate: estimate.as_ref() }) == wanted {
                shortest = cut;
            }
        }
        shortest
    }
}

/// As a student would type them.
fn answers(examiner: Examiner) -> Option<Vec<String>> {
    let (_, questions) = examiner.set(examiner.study.exercise.as_ref()?, "").ok()?;
    Some(questions.iter().map(|own| format!("{:.*}", own.marker.decimals.into(), own.marker.answer)).collect())
}

/// An address inside a link. Chat programs cut punctuation off a link's end, so the last character is escaped too.
pub fn of_hosted(page: &str, encoded: &str) -> String {
    match encoded.chars().next_back().filter(char::is_ascii_punctuation) {
        Some(last) => format!("{page}#open={}%{:02X}", &encoded[..encoded.len() - 1], u32::from(last)),
        None => format!("{page}#open={encoded}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Sex;
    use crate::study::Input;
    use crate::study::exercise::Task;

    /// Querétaro's censuses as a user's own file, with one region on show.
    fn with_sharing(test: impl FnOnce(Sharing)) {
        let mut study = Study::default();
        let census = include_bytes!("../../../../samples/queretaro/population.csv");
        study.add(Input::read("census.csv", census).unwrap()).unwrap();
        study.selection.region = Some("Corregidora".to_owned());
        let (data, estimate) = (study.data().unwrap(), study.estimate_on_show());
        test(Sharing {
            of: Examiner { study: &study, data: &data, estimate: estimate.as_ref() },
            page: "https://x.org/",
        });
    }

    #[test]
    fn the_fullest_link_that_fits_is_offered() {
        with_sharing(|sharing| {
            let (extent, link) = sharing.fitting(CLASSROOM_LINK).unwrap();
            assert_eq!(extent, Extent::Region);
            assert_eq!(sharing.fitting(usize::MAX).unwrap().0, Extent::Whole);
            assert_eq!(sharing.fitting(link.len() - 1).unwrap().0, Extent::Result);
            assert_eq!(sharing.fitting(100), None);
        });
    }

    #[test]
    fn an_exercise_is_cut_down_only_if_its_questions_survive() {
        with_sharing(|sharing| {
            let regions = |tasks: &[Task], variety| {
                let exercise = Exercise { variety, ..Exercise::new(tasks, "Corregidora".to_owned(), Sex::Male) };
                sharing.exercise(&exercise).data().unwrap().units().len()
            };
            assert_eq!(regions(&[Task::Net, Task::Rate], Variety::Cohort), 1);
            assert_eq!(regions(&[Task::Net], Variety::Region), 18);
            // A census survival ratio is worked out from every region.
            assert_eq!(regions(&[Task::SurvivalRatio], Variety::Same), 18);
        });
    }

    #[test]
    fn a_link_to_a_hosted_file_ends_in_no_punctuation() {
        assert_eq!([of_hosted("p", "a%2Fb_"), of_hosted("p", "a.saldo")], ["p#open=a%2Fb%5F", "p#open=a.saldo"]);
    }
}
