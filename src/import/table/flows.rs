//! Origins and destinations.

use super::harvest::Harvest;
use super::places::{Locator, Places};
use crate::import::hash::{Map, Set};
use crate::import::label::tokens::{is_one_of, mentions, spell, tokens};
use crate::import::label::words::Word;
use crate::import::label::{Heading, Label};
use crate::import::layout::Plan;
use crate::import::reading::Fault;
use crate::import::sheet::Sheet;
use crate::import::{Orientation, Part, Question, offices};
use crate::model::{Notice, Period, Role, When, fold};

const STAYERS: &str = "en_la_entidad en_la_misma_entidad en_el_mismo_municipio misma_entidad mismo_municipio \
    en_este_municipio en_esta_comuna same_state same_region non_movers no_migrantes na_mesma_uf";
const ELSEWHERE: &str = "en_otra_entidad otra_entidad en_otro_municipio otro_municipio different_state em_outra_uf";
const ABROAD: &str = "otro_pais otros_paises extranjero exterior abroad foreign overseas other_country other_countries \
    estrangeiro outro_pais estados_unidos_de_america resto_del_mundo rest_of_the_world";
const BIRTH: &str = "nacimiento birth birthplace nascimento naturalidade";

/// Where a flow starts or ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Place(u32),
    /// The other end.
    Same,
    /// A sum of other rows or columns.
    Sum,
}

/// Matches the names on one side of a table with those on the other, with or without their codes.
#[derive(Default)]
pub struct Ends {
    by_name: Map<String, Vec<u32>>,
}

impl Ends {
    pub fn find(&mut self, locator: Option<Locator>, places: &mut Places) -> Result<End, Notice> {
        let Some(locator) = locator.filter(|locator| locator.role != Role::Aggregate) else { return Ok(End::Sum) };
        let label = Label::new(&locator.name);
        let is_nation = is_one_of(
            &label.spelled,
            "estados_unidos_mexicanos republica_mexicana nacional national united_states brasil",
        );
        if is_one_of(&label.spelled, STAYERS) {
            return Ok(End::Same);
        }
        if is_one_of(&label.spelled, ELSEWHERE)
            || super::places::is_total(&label)
            || (is_nation && offices::is_aggregate(&label.spelled))
        {
            return Ok(End::Sum);
        }
        let alike = self
            .by_name
            .entry(Some(fold(&locator.name)).filter(|name| !name.is_empty()).unwrap_or(locator.name.clone()))
            .or_default();
        let fits = |known: &Locator| known.code.is_none() || locator.code.is_none() || known.code == locator.code;
        if let Some(known) = alike.iter().find(|known| fits(&places.list[**known as usize])) {
            return Ok(End::Place(*known));
        }
        let role = match label {
            _ if mentions(&label.spelled, ABROAD) => Role::Abroad,
            Label { is_unknown: true, .. } if label.spelled.len() > 3 => Role::Unspecified,
            _ => Role::Unit,
        };
        let place = places.add(Locator { role, parents: Vec::new(), ..locator })?;
        alike.push(place);
        Ok(End::Place(place))
    }
}

/// Which way a matrix runs, from its corner and from the words over its columns.
pub fn orientation(sheet: &Sheet, plan: &Plan) -> Result<Orientation, Fault> {
    let side = |text: &str| {
        tokens(&spell(text)).iter().find_map(|token| match token.word() {
            Some(Word::Heading(Heading::Origin)) => Some(true),
            Some(Word::Heading(Heading::Destination)) => Some(false),
            _ => [("from", true), ("desde", true), ("to", false)]
                .iter()
                .find(|(word, _)| *word == token.text() && text.len() < 12)
                .map(|side| side.1),
        })
    };
    let first_figure = plan.figures.first().map_or(0, |figure| figure.column);
    let cells = || plan.block.header.iter().rev().flat_map(|row| sheet.cells(*row));
    let in_corner = cells().filter(|(column, _)| *column < first_figure).find_map(|(_, slot)| side(&sheet.text(slot)));
    let over_columns =
        || cells().filter(|(column, _)| *column >= first_figure).find_map(|(_, slot)| side(&sheet.text(slot)));
    match in_corner.or_else(|| over_columns().map(|is_origin| !is_origin)) {
        Some(true) => Ok(Orientation::OriginsInRows),
        Some(false) => Ok(Orientation::OriginsInColumns),
        None => Err(Fault::asking(Question::Orientation, Notice::new("read-ask-orientation").at(sheet.whole_place()))),
    }
}

/// Refuses a matrix whose rows and columns are not the same regions.
pub fn check_square(harvest: &Harvest) -> Result<(), Notice> {
    let origins: Set<u32> = harvest.drafts.iter().filter_map(|draft| draft.key.origin).collect();
    let destinations: Set<u32> = harvest.drafts.iter().map(|draft| draft.key.region).collect();
    let places = (0..).zip(&harvest.places.list).filter(|(_, place)| place.role == Role::Unit);
    let lone: Vec<String> = places
        .filter(|(at, _)| origins.contains(at) != destinations.contains(at))
        .map(|(_, place)| place.name.clone())
        .collect();
    if lone.is_empty() { Ok(()) } else { Err(Notice::new("read-not-square").list("regions", lone)) }
}

pub fn is_by_birthplace(sheet: &Sheet, plan: &Plan) -> bool {
    plan.columns(Part::Origin).any(|column| mentions(&plan.heading(sheet, column).spelled, BIRTH))
}

/// From the year in "Lugar de residencia en marzo de 2015" to that of the census.
pub fn period(sheet: &Sheet, plan: &Plan, census: Option<i16>) -> Option<When> {
    let labels = plan.block.header.iter().flat_map(|row| sheet.cells(*row)).map(|(_, slot)| sheet.label(slot));
    let from = labels.filter(|label| label.heading == Some(Heading::Origin)).find_map(|label| label.when?.year())?;
    Some(census.filter(|to| *to > from).map_or(When::Any, |to| When::Period(Period { from, to })))
}
