//! What files that have been read do to the study, and which view follows.

use super::dropped::{self, Dropped};
use crate::model::{Content, Kind, Notice};
use crate::study::selection::View;
use crate::study::{Input, Study};
use crate::text::{Language, Text};

/// The page when something is brought to it.
pub struct Situation<'a, Handle> {
    pub study: &'a Study,
    pub dropped: &'a [Dropped<Handle>],
    pub is_at_home: bool,
    /// Whether the study is the user's own, and no longer a sample or a link as it came.
    pub is_own: bool,
}

/// What has been decided of the files that arrived together.
pub struct Arrival<Handle> {
    pub study: Study,
    pub dropped: Vec<Dropped<Handle>>,
    /// None to stay.
    pub view: Option<View>,
    pub alerts: Vec<Notice>,
}

impl<Handle: Clone> Situation<'_, Handle> {
    /// Whether what is brought now begins another study. Tables given by hand come one at a time, even from the first
    /// screen, so each joins those before it.
    pub fn starts_a_study(&self, is_by_hand: bool, has_census: bool) -> bool {
        if !self.is_at_home {
            // The user's own census belongs neither in a sample that was only being looked at, nor beside the UN's.
            return has_census && (self.study.is_of_countries() || (self.study.sample().is_some() && !self.is_own));
        }
        let was_by_hand = self.study.inputs().iter().any(|input| input.hand().is_typed || is_pasted(input.name()))
            || self.dropped.iter().any(|own| is_pasted(&own.name));
        !(is_by_hand && was_by_hand)
    }

    /// A file that fails leaves the others, and all that was loaded, as they are. `corrected` names a file that was
    /// read again.
    pub fn admit(&self, files: Vec<(Dropped<Handle>, Option<Input>)>, corrected: Option<&str>) -> Arrival<Handle> {
        // Whoever gives a row or a column its role may have others to give, and so stays at the grid.
        let gives_roles = files.iter().any(|(own, _)| !own.hints.rows.is_empty() || !own.hints.columns.is_empty());
        let was_asked = |own: &Dropped<Handle>| Some(own.name.as_str()) == corrected && own.question.is_some();
        let is_answer = !gives_roles && self.dropped.iter().any(was_asked);

        let mut study = self.study.clone();
        let mut all = self.dropped.to_vec();
        let mut views = Vec::new();
        let mut faults = Vec::new();
        let mut asks = false;
        for (mut file, input) in files {
            if let Some(input) = input {
                let view = view_of(&input);
                match add(&mut study, input, corrected) {
                    Ok(renamed) => {
                        views.push(view);
                        file.name = renamed.unwrap_or(file.name);
                    }
                    Err(notice) => file.fault = Some(notice),
                }
            }
            asks |= file.question.is_some();
            faults.extend(file.fault.clone());
            dropped::put(&mut all, file);
        }

        if views.contains(&View::Population) {
            show_what_is_shared(&mut study);
        }
        let still_asks = all.iter().any(|own| own.question.is_some());
        let view = if asks || study.is_empty() || (corrected.is_some() && (!is_answer || still_asks)) {
            Some(View::Data)
        } else {
            views.into_iter().min_by_key(|view| *view as u8).map(|view| furthest(view, &study))
        };
        // The Data view shows each fault on its file's card.
        if view.unwrap_or(study.selection.view) == View::Data {
            faults.clear();
        }
        Arrival { study, dropped: all, view, alerts: faults }
    }
}

/// A state's census beside the country's opens on that state.
fn show_what_is_shared(study: &mut Study) {
    let censuses = study.inputs().iter().filter(|input| input.is(Kind::Population)).filter_map(|input| input.table());
    let sizes = censuses.map(|table| table.regions.len());
    if sizes.clone().max().zip(sizes.min()).is_some_and(|(most, fewest)| 2 * most > 3 * fewest) {
        study.selection.within = None;
        study.selection.within = study.data().ok().and_then(|data| Some(data.label(data.shared_extent()?).to_owned()));
    }
}

fn is_pasted(name: &str) -> bool {
    Language::ALL.iter().any(|language| name.starts_with(&Text::new(*language).get(msg!("pasted-name"))))
}

/// Gives the name that it took, if it is a further file of the study.
fn add(study: &mut Study, input: Input, corrected: Option<&str>) -> Result<Option<String>, Notice> {
    let count = study.inputs().len();
    match study.inputs().iter().position(|old| Some(old.name()) == corrected) {
        Some(position) => study.put(Some(position), input)?,
        None => study.add(input)?,
    }
    Ok(study.inputs().get(count).map(|added| added.name().to_owned()))
}

/// Where a file leads when it is dropped alone.
fn view_of(input: &Input) -> View {
    let Content::Table(table) = input.content() else { return View::Net };
    match table.kind {
        Kind::Population => View::Population,
        Kind::Schedule => View::Curves,
        Kind::Flows => View::Flows,
        Kind::Components | Kind::MigrantsByAge | Kind::Fertility => View::Projection,
        _ => View::Mortality,
    }
}

/// Where it leads beside the study's other files.
pub fn furthest(view: View, study: &Study) -> View {
    let has = |kind| study.inputs().iter().any(|input| input.is(kind));
    match view {
        View::Population | View::Mortality if has_two_censuses(study) => View::Net,
        View::Population if has(Kind::MigrantsByAge) => View::Projection,
        View::Population if has(Kind::Deaths) => View::Mortality,
        view => view,
    }
}

fn has_two_censuses(study: &Study) -> bool {
    let tables = study.inputs().iter().filter(|input| input.is(Kind::Population)).filter_map(|input| input.table());
    let mut years = tables.flat_map(|table| &table.series).map(|series| series.when.year());
    years.next().is_some_and(|first| years.any(|year| year != first))
}

#[cfg(test)]
mod tests {
    use super::super::examples::{census, template};
    use super::*;
    use crate::import::{Part, Question};
    use crate::study::samples::Sample;

    type Read = (Dropped<()>, Option<Input>);

    fn on<'a>(study: &'a Study, dropped: &'a [Dropped<()>]) -> Situation<'a, ()> {
        Situation { study, dropped, is_at_home: false, is_own: false }
    }

    fn read(input: Input) -> Read {
        (Dropped::new(vec![(input.name().to_owned(), ())]), Some(input))
    }

    fn refused(name: &str, question: Option<Question>) -> Read {
        let file = Dropped::new(vec![(name.to_owned(), ())]);
        (Dropped { question, fault: Some(notice!("read-no-table")), ..file }, None)
    }

    fn first(files: Vec<Read>) -> Arrival<()> {
        on(&Study::default(), &[]).admit(files, None)
    }

    #[test]
    fn each_drop_leads_to_the_furthest_view_that_it_allows() {
        let view = |inputs: Vec<Input>| first(inputs.into_iter().map(read).collect()).view;
        assert_eq!(view(vec![census("a", 2010)]), Some(View::Population));
        assert_eq!(view(vec![census("a", 2010), census("b", 2020)]), Some(View::Net));
        assert_eq!(view(vec![census("a", 2010), template("deaths.csv")]), Some(View::Mortality));
        assert_eq!(view(vec![template("flows.csv")]), Some(View::Flows));
    }

    #[test]
    fn a_refusal_is_said_once_and_loses_nothing() {
        let alone = first(vec![refused("notes.txt", None)]);
        assert_eq!((alone.view, alone.alerts.len()), (Some(View::Data), 0));
        let study = Sample::Campeche.open().unwrap();
        let beside = on(&study, &[]).admit(vec![refused("notes.txt", None)], None);
        assert_eq!((beside.view, beside.alerts.len(), beside.study), (None, 1, study));
    }

    #[test]
    fn an_answer_goes_on_to_the_result_but_giving_a_role_stays_at_the_grid() {
        let asked = first(vec![read(census("a", 2010)), refused("b", Some(Question::Year))]);
        assert_eq!(asked.view, Some(View::Data));
        let situation = on(&asked.study, &asked.dropped);
        let mut answer = read(census("b", 2020));
        assert_eq!(situation.admit(vec![answer.clone()], Some("b")).view, Some(View::Net));
        answer.0.hints.columns.push((1, Part::Men));
        assert_eq!(situation.admit(vec![answer], Some("b")).view, Some(View::Data));
    }

    #[test]
    fn a_namesake_of_another_year_gets_a_name_of_its_own() {
        let arrival = first(vec![read(census("censo", 2010)), read(census("censo", 2020))]);
        assert_eq!(arrival.dropped.iter().map(|own| &own.name).collect::<Vec<_>>(), ["censo", "censo (2)"]);
    }

    #[test]
    fn a_census_replaces_a_sample_that_was_only_looked_at_and_pastes_join_each_other() {
        let sample = Sample::Campeche.open().unwrap();
        assert!(on(&sample, &[]).starts_a_study(false, true));
        assert!(!on(&sample, &[]).starts_a_study(false, false));
        assert!(!Situation { is_own: true, ..on(&sample, &[]) }.starts_a_study(false, true));
        let pasted = first(vec![read(census("celdas pegadas", 2010))]);
        let at_home = Situation { is_at_home: true, ..on(&pasted.study, &pasted.dropped) };
        assert_eq!([true, false].map(|is_by_hand| at_home.starts_a_study(is_by_hand, true)), [false, true]);
    }
}
