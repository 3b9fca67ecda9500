//! The table's regions: their roles, their codes, names that tell them apart, and their parents.

use rustc_hash::{FxHashMap, FxHashSet};

use super::hierarchy::Tree;
use crate::import::interpret::harvest::Harvest;
use crate::import::interpret::places::Locator;
use crate::import::reading::Notes;
use crate::import::thresholds::{DISTINCT_CODES_SHARE, MOST_NAMESAKES};
use crate::model::{Notice, Region, Role, Series};

pub struct Regions {
    pub regions: Vec<Region>,
    pub parents: Vec<(u32, u32)>,
    pub bare_parents: Vec<Region>,
}

/// Keeps the places that have series, and points the series to them.
pub fn settle(harvest: &mut Harvest, tree: &Tree, series: &mut [Series]) -> Result<Regions, Notice> {
    let mut positions: Vec<Option<u32>> = vec![None; harvest.places.list.len()];
    for at in series.iter().flat_map(|series| [Some(series.region), series.origin]).flatten() {
        positions[at as usize] = Some(0);
    }
    let kept: Vec<usize> = (0..positions.len()).filter(|at| positions[*at].is_some()).collect();
    for (position, at) in (0..).zip(&kept) {
        positions[*at] = Some(position);
    }
    check_namesakes(harvest, tree, series)?;
    for series in series {
        series.region = positions[series.region as usize].unwrap_or(0);
        series.origin = series.origin.and_then(|origin| positions[origin as usize]);
    }
    let places: Vec<&Locator> = kept.iter().map(|at| &harvest.places.list[*at]).collect();
    let has_units = kept.iter().any(|at| !tree.is_sum(*at));
    let region = |(at, place): (&usize, &&Locator)| Region {
        name: place.name.clone(),
        code: place.code.clone(),
        role: if has_units && tree.is_sum(*at) { Role::Aggregate } else { place.role },
    };
    let mut regions: Vec<Region> = kept.iter().zip(&places).map(region).collect();
    if !harvest.is_tidy {
        mend_codes(&mut regions);
        tell_namesakes_apart(&places, &mut regions, &mut harvest.notes);
        let units = || regions.iter().filter(|region| region.role == Role::Unit);
        if units().count() > 1 && units().any(|region| region.name.is_empty() && region.code.is_none()) {
            harvest.notes.warn(notice!("read-region-unnamed"));
        }
    }
    let by_sum = kept.iter().map(|at| tree.parents[*at].and_then(|parent| positions[parent]));
    let (parents, bare_parents) = parents(&places, by_sum.collect());
    Ok(Regions { regions, parents, bare_parents })
}

/// Many repeated names are no namesakes, but a breakdown that nothing labels.
fn check_namesakes(harvest: &Harvest, tree: &Tree, series: &[Series]) -> Result<(), Notice> {
    let places = &harvest.places.list;
    let is_repeat = |at: usize| {
        places[at].repeat > 0
            && !tree.is_sum(at)
            && tree.parents[at].is_none_or(|parent| places[parent].name != places[at].name)
    };
    let repeats = (0..places.len()).filter(|at| is_repeat(*at)).count();
    match series.iter().find(|series| is_repeat(series.region as usize)) {
        Some(first) if repeats as f64 > MOST_NAMESAKES * places.len() as f64 => {
            let notice = notice!("read-regions-repeat").text("region", &places[first.region as usize].name);
            Err(notice.at(harvest.place(first.cells.first().copied().unwrap_or_default())))
        }
        _ => Ok(()),
    }
}

/// Each region's parent: the one that its row names, with or without figures, else the one that it adds up to.
fn parents(places: &[&Locator], by_sum: Vec<Option<u32>>) -> (Vec<(u32, u32)>, Vec<Region>) {
    let mut by_path: FxHashMap<(&[String], &str), u32> = FxHashMap::default();
    if places.iter().any(|place| !place.parents.is_empty()) {
        by_path.extend((0..).zip(places).map(|(at, place)| ((&place.parents[..], place.name.as_str()), at)));
    }
    let (mut pairs, mut bare) = (Vec::new(), Vec::new());
    for (at, (place, sum)) in (0..).zip(places.iter().zip(by_sum)) {
        let mut child = Some(at);
        for depth in (0..place.parents.len()).rev() {
            let Some(own) = child.take() else { break };
            let path = (&place.parents[..depth], place.parents[depth].as_str());
            let parent = *by_path.entry(path).or_insert_with(|| {
                bare.push(Region { role: Role::Aggregate, ..Region::named(path.1) });
                *child.insert((places.len() + bare.len() - 1) as u32)
            });
            pairs.push((own, parent));
        }
        pairs.extend(child.zip(sum));
    }
    pairs.sort_unstable();
    (pairs, bare)
}

/// Gives namesakes that have no code their parent's name, or a number.
fn tell_namesakes_apart(places: &[&Locator], regions: &mut [Region], notes: &mut Notes) {
    let is_bare = |region: &Region| region.role == Role::Unit && region.code.is_none();
    let mut uses: FxHashMap<&str, (usize, usize)> = FxHashMap::default();
    for (place, _) in places.iter().zip(&*regions).filter(|(_, region)| is_bare(region)) {
        uses.entry(&place.name).or_default().0 += 1;
    }
    let mut numbered = Vec::new();
    for (place, region) in places.iter().zip(regions).filter(|(_, region)| is_bare(region)) {
        let Some((_, seen)) = uses.get_mut(place.name.as_str()).filter(|(count, _)| *count > 1) else { continue };
        *seen += 1;
        match place.parents.last().filter(|_| place.repeat == 0) {
            Some(parent) => region.name = format!("{} ({parent})", place.name),
            None if *seen > 1 => {
                region.name = format!("{} ({seen})", place.name);
                numbered.push(region.name.clone());
            }
            None => {}
        }
    }
    if !numbered.is_empty() {
        notes.warn(notice!("read-namesakes").list("regions", numbered));
    }
}

/// Gives back the zero that a spreadsheet took from `01001`, and drops codes that several regions share.
fn mend_codes(regions: &mut [Region]) {
    let codes =
        || regions.iter().filter(|region| region.role == Role::Unit).filter_map(|region| region.code.as_deref());
    let width = codes().map(str::len).max().unwrap_or(0);
    let lost_zero =
        width >= 5 && codes().all(|code| code.len() + 1 >= width && code.bytes().all(|byte| byte.is_ascii_digit()));
    let are_local = (codes().collect::<FxHashSet<_>>().len() as f64) < DISTINCT_CODES_SHARE * codes().count() as f64;
    for region in regions {
        region.code = region.code.take().filter(|_| !are_local);
        if let Some(code) = region.code.as_mut().filter(|code| lost_zero && code.len() + 1 == width) {
            code.insert(0, '0');
        }
    }
}
