//! A study's map: the one that was dropped, or else its country's, joined to the regions of one level.

use rustc_hash::FxHashMap;

use super::RecommendedSettings;
use super::country::{Countries, Told};
use super::data::{Data, Level};
use super::regions::name_key;
use crate::atlas::{Country, outlines, places};
use crate::methods::Choice;
use crate::model::{Content, Notice, RegionId, Role, Shape, only};

/// A country's own map is drawn if it has this share of the regions, and at least so many.
const ENOUGH: (f64, usize) = (0.7, 3);
/// No country has more regions of the first level.
const MOST_SHIPPED: usize = 250;
/// Ids decide where names do not if they agree with the names this many times as often as they contradict them.
const TRUSTED: usize = 4;
/// A shorter id may be a row's number.
const LONG_CODE: usize = 4;

#[derive(Clone, Default)]
pub struct Map {
    /// Each with the region on show that it is, or is part of. None if there is nothing to draw.
    pub shapes: Vec<(Shape, Option<RegionId>)>,
    pub notices: Vec<Notice>,
    /// Whether it is the atlas's, and so may have regions that the study has not.
    pub is_shipped: bool,
}

/// What each outline matched among the regions of one level.
struct Join {
    regions: Vec<Option<RegionId>>,
    /// The outlines whose id is another region's code.
    contradicted: Vec<usize>,
}

/// An outline's names, and its id.
type Feature<'a> = (&'a [String], Option<&'a str>);

impl Map {
    pub fn of(data: &Data, settings: &RecommendedSettings) -> Self {
        let dropped = data.inputs().iter().rev().find_map(|input| match input.content() {
            Content::Map(shapes) => Some((input.name(), shapes)),
            _ => None,
        });
        let mut map = match dropped {
            Some((file, shapes)) => Self::dropped(data, file, shapes),
            None => {
                shipped_country(data, settings).and_then(|country| Self::shipped(data, country)).unwrap_or_default()
            }
        };
        if data.within().is_some() {
            map.shapes.retain(|(_, region)| region.is_some_and(|region| data.is_shown(region)));
        }
        map
    }

    fn dropped(data: &Data, file: &str, shapes: &[Shape]) -> Self {
        let features: Vec<Feature> =
            shapes.iter().map(|own| (std::slice::from_ref(&own.region.name), own.region.code.as_deref())).collect();
        let members = data.finest().iter().flat_map(|region| data.parts(*region)).collect();
        let levels = [members].into_iter().chain(Level::ALL.iter().map(|level| data.regions_at(*level)));
        let mut levels: Vec<Vec<RegionId>> = levels.filter(|regions| !regions.is_empty()).collect();
        levels.dedup();
        let joins = levels.iter().rev().map(|regions| Join::new(data, regions, &features));
        let join = joins.max_by_key(|join| join.regions.iter().flatten().count());
        let alone = |notice: Notice| Self { notices: vec![notice.in_file(file)], ..Self::default() };
        let names =
            |outlines: &mut dyn Iterator<Item = usize>| outlines.map(|at| shapes[at].region.name.clone()).collect();
        let Some(join) = join.filter(|join| join.regions.iter().any(Option::is_some)) else {
            let notice = notice!("map-matches-nothing").list("outlines", names(&mut (0..shapes.len())));
            return alone(notice.list("regions", data.labels(data.units().iter().copied())));
        };
        let on_show = |region: &Option<RegionId>| {
            region.map(|own| data.unit_of(own)).filter(|own| data.region(*own).role == Role::Unit)
        };
        let regions: Vec<Option<RegionId>> = join.regions.iter().map(on_show).collect();
        if 2 * regions.iter().flatten().count() < join.regions.iter().flatten().count() {
            return alone(notice!("map-of-parents").list("outlines", names(&mut (0..shapes.len()))));
        }
        let contradicted = (!join.contradicted.is_empty()).then(|| {
            notice!("map-ids-contradict").list("regions", names(&mut join.contradicted.iter().copied())).in_file(file)
        });
        Self {
            shapes: shapes.iter().cloned().zip(regions).collect(),
            notices: Vec::from_iter(contradicted),
            is_shipped: false,
        }
    }

    fn shipped(data: &Data, country: Country) -> Option<Self> {
        let candidates = shipped_candidates(data);
        let mut best: Option<(usize, Self)> = None;
        for layer in outlines::layers(country).ok()? {
            let features: Vec<Feature> = layer.iter().map(|outline| (&outline.names[..], None)).collect();
            // Towns often bear the names of the states that they are in.
            for regions in candidates.iter().filter(|regions| !are_inside(data, regions, &features)) {
                let join = Join::new(data, regions, &features);
                let count = regions.iter().filter(|region| join.regions.contains(&Some(**region))).count();
                let is_enough = count >= ENOUGH.1 && count as f64 >= ENOUGH.0 * regions.len() as f64;
                if is_enough && best.as_ref().is_none_or(|(most, _)| count > *most) {
                    let shape = |(outline, region): (&outlines::Outline, Option<RegionId>)| {
                        let named = crate::model::Region::named(&outline.names[0]);
                        (Shape { region: named, rings: outline.rings.clone() }, region.map(|own| data.unit_of(own)))
                    };
                    let shapes = layer.iter().zip(join.regions).map(shape).collect();
                    best = Some((count, Self { shapes, notices: Vec::new(), is_shipped: true }));
                }
            }
        }
        best.map(|(_, map)| map)
    }
}

/// Whether the outlines are those of these regions' parents.
fn are_inside(data: &Data, regions: &[RegionId], features: &[Feature]) -> bool {
    let mut parents: Vec<RegionId> = regions.iter().filter_map(|region| data.nesting().parent(*region)).collect();
    parents = data.regions().filter(|own| parents.contains(own)).collect();
    let matched = Join::new(data, &parents, features).regions.into_iter().flatten().count();
    matched > 1 && matched as f64 >= ENOUGH.0 * parents.len() as f64
}

/// The regions at the level on show, and those that they are made of.
fn shipped_candidates(data: &Data) -> Vec<Vec<RegionId>> {
    let members = data.all_units().iter().flat_map(|unit| data.parts(*unit)).collect();
    let mut candidates = vec![data.all_units().to_vec(), data.finest().to_vec(), members];
    candidates.dedup();
    candidates.retain(|regions| (ENOUGH.1..=MOST_SHIPPED).contains(&regions.len()));
    candidates
}

/// Whether the atlas's map may serve, once the study's country is known.
pub fn may_be_shipped(data: &Data) -> bool {
    let has_own = data.inputs().iter().any(|input| matches!(input.content(), Content::Map(_)));
    !has_own && data.census_years().len() > 1 && !shipped_candidates(data).is_empty()
}

/// The country whose map may serve.
pub fn shipped_country(data: &Data, settings: &RecommendedSettings) -> Option<Country> {
    match may_be_shipped(data).then(|| Told::new(data, settings))?.ok()?.countries {
        Countries::One(country) => Some(country),
        _ => None,
    }
}

/// Without its level's word, a code or a remark in brackets: `Región de Aysén`, `01 Colima`, `Patos (PB)`.
fn loose_key(name: &str) -> String {
    let name = name.split_once(" (").map_or(name, |(name, _)| name);
    places::key(&name_key(name.trim_start_matches(|letter: char| !letter.is_alphabetic())))
}

impl Join {
    fn new(data: &Data, regions: &[RegionId], features: &[Feature]) -> Self {
        let index = |key: fn(&str) -> String| {
            let mut index: FxHashMap<String, Vec<RegionId>> = FxHashMap::default();
            for &own in regions {
                let (name, label) = (&data.region(own).name, data.label(own));
                for name in [name.as_str()].into_iter().chain((label != name).then_some(label)) {
                    let namesakes = index.entry(key(name)).or_default();
                    namesakes.extend(Some(own).filter(|own| namesakes.last() != Some(own)));
                }
            }
            index.remove("");
            index
        };
        let (exact, loose) = (index(name_key), std::cell::LazyCell::new(|| index(loose_key)));
        let mut is_in = vec![false; data.regions().count()];
        for own in regions.iter() {
            is_in[own.index()] = true;
        }
        let evidence = |(names, code): &Feature| {
            let named = names.iter().find_map(|name| exact.get(&name_key(name)));
            let named = named.or_else(|| names.iter().find_map(|name| loose.get(&loose_key(name))));
            let coded = code.and_then(|code| only(data.coded(code).filter(|own| is_in[own.index()])));
            (named.map_or(&[][..], Vec::as_slice), coded)
        };
        let found: Vec<(&[RegionId], Option<RegionId>)> = features.iter().map(evidence).collect();
        let agrees = |at: usize| found[at].1.filter(|_| !found[at].0.is_empty()).map(|own| found[at].0.contains(&own));
        let count = |wanted| (0..found.len()).filter(|at| agrees(*at) == Some(wanted)).count();
        let (agreeing, contradicting) = (count(true), count(false));
        let is_nameless = |name: &str| !name.contains(char::is_alphabetic);
        let trusts = |at: usize, region: RegionId| match (agreeing, contradicting) {
            (0, 0) => {
                let (names, code) = features[at];
                is_nameless(&data.region(region).name)
                    || names.iter().all(|name| is_nameless(name) || Some(name.as_str()) == code)
                    || code.is_some_and(|code| code.len() >= LONG_CODE)
            }
            _ => agreeing >= TRUSTED * contradicting,
        };
        // How firmly each outline claims its region: by name and id, by name, or by id.
        let claim = |at: usize| match found[at] {
            (_, Some(coded)) if agrees(at) == Some(true) => Some((coded, 3)),
            (&[named], _) => Some((named, 2)),
            ([], Some(coded)) if trusts(at, coded) => Some((coded, 1)),
            _ => None,
        };
        let claims: Vec<Option<(RegionId, u8)>> = (0..found.len()).map(claim).collect();
        let mut firmest = vec![0; is_in.len()];
        for (own, firm) in claims.iter().flatten() {
            firmest[own.index()] = firmest[own.index()].max(*firm);
        }
        let keeps = |claim: &Option<(RegionId, u8)>| claim.filter(|(own, firm)| firmest[own.index()] == *firm);
        let regions: Vec<Option<RegionId>> = claims.iter().map(|claim| Some(keeps(claim)?.0)).collect();
        let contradicted = (0..found.len()).filter(|at| agrees(*at) == Some(false) && regions[*at].is_some()).collect();
        Self { regions, contradicted }
    }
}
