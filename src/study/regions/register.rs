//! Telling which regions of different files are the same: by code and name together, and by their parents.

use rustc_hash::{FxHashMap, FxHashSet};

use super::listing::{LOCAL_CODE, Listing};
use super::names::{are_alike, code_key, name_key};
use crate::model::{Region, RegionId, Role, only};

/// One code under two names, which are taken for one place.
#[derive(Clone, Debug, PartialEq)]
pub struct Renamed {
    pub region: RegionId,
    pub code: String,
    pub names: [String; 2],
}

impl Renamed {
    pub fn is_of(&self, code: &str) -> bool {
        code_key(&self.code) == code_key(code)
    }
}

/// Where a file's codes and names disagree with those of the files before it.
#[derive(Default)]
pub struct Doubts {
    /// Regions that were matched by name, or found to be new, because their codes had moved.
    pub renumbered: Vec<String>,
    pub renamed: Vec<Renamed>,
}

/// The regions of a study, each once.
#[derive(Default)]
pub struct Register {
    pub regions: Vec<Region>,
    /// The files admitted, each with the study's region for each of its own.
    pub files: Vec<(Listing, Vec<RegionId>)>,
    /// The codes whose two names the user takes for two places.
    pub parted: Vec<String>,
    /// Of each region of a file: that file, and its position there. One that states its parents is preferred.
    origins: Vec<(usize, usize)>,
    full_codes: Vec<Option<String>>,
    /// As the file that first had a region qualified its name, if it did.
    qualified: Vec<Option<String>>,
    by_code: FxHashMap<String, Vec<usize>>,
    by_name: FxHashMap<String, Vec<usize>>,
}

/// A region of the file that is being admitted.
#[derive(Clone, Copy)]
struct Newcomer<'a> {
    file: &'a Listing,
    at: usize,
}

impl<'a> Newcomer<'a> {
    fn region(self) -> &'a Region {
        &self.file.regions[self.at]
    }

    fn qualified(self) -> Option<&'a String> {
        self.file.qualified.get(&self.at)
    }
}

impl Register {
    /// Finds or adds each region of one file. No two of them become one.
    pub fn admit(&mut self, file: Listing) -> Doubts {
        let newcomers = || (0..file.regions.len()).map(|at| Newcomer { file: &file, at });
        let mut taken = vec![false; self.regions.len()];
        let beyond_doubt = |own: Newcomer| {
            let free = |at: usize| !taken[at];
            let to_the_letter = self.with_code(own, &free).filter(|at| self.regions[*at].name == own.region().name);
            let as_qualified = || only(self.namesakes(own, &name_key(own.qualified()?), false, &free));
            let at = to_the_letter.or_else(as_qualified).or_else(|| self.at_home(own, &free))?;
            taken[at] = true;
            Some((at, to_the_letter.is_some()))
        };
        let found: Vec<Option<(usize, bool)>> = newcomers().map(beyond_doubt).collect();
        let rest = || newcomers().filter(|own| found[own.at].is_none());
        let has_known_codes = !self.by_code.is_empty();
        let names: FxHashSet<String> =
            rest().filter(|_| has_known_codes).map(|own| name_key(&own.region().name)).collect();
        let is_renumbered = rest().any(|own| {
            let free = |at: usize| !taken[at];
            self.with_code(own, &free).is_some_and(|at| self.is_another(at, own, &names, &free))
        });
        let (mut ids, mut doubts) = (Vec::with_capacity(found.len()), Doubts::default());
        for own in newcomers() {
            let region = own.region();
            let at = match found[own.at] {
                // Most regions of a second census are those of the first to the letter, and add nothing.
                Some((at, true)) => at,
                Some((at, false)) => self.enter(Some(at), own, name_key(&region.name)),
                None => {
                    let (name, free) = (name_key(&region.name), |at: usize| taken.get(at) == Some(&false));
                    let by_code = self.with_code(own, &free).filter(|at| !self.is_another(*at, own, &names, &free));
                    let by_code = by_code.filter(|at| !self.is_parted(*at, region));
                    let by_name = only(self.namesakes(own, &name, is_renumbered, &free));
                    let known = by_code.or(by_name.filter(|_| own.qualified().is_none()));
                    match (by_code, &region.code) {
                        (Some(at), Some(code)) if !are_alike(&self.regions[at].name, &region.name) => {
                            let names = [self.regions[at].name.clone(), region.name.clone()];
                            doubts.renamed.push(Renamed { region: RegionId(at as u32), code: code.clone(), names });
                        }
                        (None, Some(_)) if is_renumbered => doubts.renumbered.push(region.name.clone()),
                        _ => {}
                    }
                    if let Some(at) = known {
                        taken[at] = true;
                    }
                    self.enter(known, own, name)
                }
            };
            ids.push(RegionId(at as u32));
        }
        self.files.push((file, ids));
        doubts
    }

    fn is_parted(&self, at: usize, region: &Region) -> bool {
        region.code.as_ref().is_some_and(|code| self.parted.iter().any(|own| code_key(own) == code_key(code)))
            && !are_alike(&self.regions[at].name, &region.name)
    }

    /// Whether the region at `at`, which has this one's code, is another place: one of the two names is elsewhere too.
    fn is_another(&self, at: usize, own: Newcomer, names: &FxHashSet<String>, free: &dyn Fn(usize) -> bool) -> bool {
        let (old, new) = (name_key(&self.regions[at].name), name_key(&own.region().name));
        old != new && (names.contains(&old) || only(self.namesakes(own, &new, true, free)).is_some())
    }

    fn enter(&mut self, known: Option<usize>, own: Newcomer, name: String) -> usize {
        let (at, region, origin) = (known.unwrap_or(self.regions.len()), own.region(), (self.files.len(), own.at));
        if known.is_none() {
            self.regions.push(Region { code: None, ..region.clone() });
            self.origins.push(origin);
            self.full_codes.push(None);
            self.qualified.push(own.qualified().cloned());
        } else if self.homes(at).is_empty() {
            self.origins[at] = origin;
        }
        for name in [name].into_iter().chain(own.qualified().map(|name| name_key(name))) {
            let namesakes = self.by_name.entry(name).or_default();
            if !namesakes.contains(&at) {
                namesakes.push(at);
            }
        }
        if let (Some(code), None) = (&region.code, &self.regions[at].code) {
            self.full_codes[at] = own.file.full_code(own.at);
            for key in [code].into_iter().chain(&self.full_codes[at]) {
                self.by_code.entry(code_key(key).to_owned()).or_default().push(at);
            }
            self.regions[at].code = Some(code.clone());
        }
        at
    }

    /// A region that no file lists, such as a zone. No name or code finds it.
    pub fn add(&mut self, region: Region) -> RegionId {
        self.regions.push(region);
        RegionId(self.regions.len() as u32 - 1)
    }

    /// The regions whose name has this key.
    pub fn named(&self, key: &str) -> impl Iterator<Item = RegionId> + use<'_> {
        self.by_name.get(key).into_iter().flatten().map(|at| RegionId(*at as u32))
    }

    pub fn coded(&self, code: &str) -> impl Iterator<Item = RegionId> + use<'_> {
        self.by_code.get(code_key(code)).into_iter().flatten().map(|at| RegionId(*at as u32))
    }

    /// Each set of regions that share a name.
    pub fn shared_names(&self) -> impl Iterator<Item = &[usize]> {
        self.by_name.values().filter(|namesakes| namesakes.len() > 1).map(Vec::as_slice)
    }

    /// The region that a user means by a code, a name, or a key such as `Benito Juárez (23005)`.
    pub fn find_text(&self, text: &str) -> Option<RegionId> {
        let found = || self.meanings(text);
        only(found().filter(|region| self.regions[region.index()].role == Role::Unit)).or_else(|| only(found()))
    }

    /// Every region that such a text may mean.
    pub fn meanings(&self, text: &str) -> impl Iterator<Item = RegionId> + use<'_> {
        let in_brackets = text.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')).map(|(_, code)| code);
        let by_code = |code: &str| self.by_code.get(code_key(code));
        let found = self.by_name.get(&name_key(text)).or_else(|| by_code(text)).or_else(|| by_code(in_brackets?));
        found.into_iter().flatten().map(|at| RegionId(*at as u32))
    }

    /// Names, with the code added where several regions share one. Scripts and saved studies know regions by these.
    pub fn keys(&self) -> Vec<String> {
        let names = self.regions.iter().zip(&self.qualified);
        let mut keys: Vec<String> =
            names.map(|(region, qualified)| qualified.as_ref().unwrap_or(&region.name).clone()).collect();
        for namesakes in self.shared_names() {
            let namesakes: Vec<usize> = namesakes.iter().copied().filter(|at| self.qualified[*at].is_none()).collect();
            let units = namesakes.iter().filter(|at| self.regions[**at].role == Role::Unit).count();
            for (rank, &at) in namesakes.iter().enumerate() {
                let Region { name, code, role } = &self.regions[at];
                let is_shared = namesakes.iter().any(|other| *other != at && self.regions[*other].code == *code);
                keys[at] = match self.full_codes[at].as_ref().filter(|_| is_shared).or(code.as_ref()) {
                    _ if namesakes.len() == 1 || (*role == Role::Unit && units == 1) => continue,
                    Some(code) => format!("{name} ({code})"),
                    None if *role == Role::Aggregate => format!("{name} (total)"),
                    None => format!("{name} ({})", rank + 1),
                };
            }
        }
        keys
    }

    /// Those of a region of an earlier file.
    fn homes(&self, at: usize) -> Vec<&str> {
        let (file, position) = self.origins[at];
        self.files.get(file).map_or(Vec::new(), |(file, _)| file.homes(position))
    }

    /// The only region of its name in a parent of its parent's name.
    fn at_home(&self, own: Newcomer, free: &dyn Fn(usize) -> bool) -> Option<usize> {
        let homes = if self.files.is_empty() { Vec::new() } else { own.file.homes(own.at) };
        let home = homes.first()?;
        let name = name_key(&own.region().name);
        let is_kin = |at: &usize| {
            let theirs = self.homes(*at);
            theirs.contains(home) || theirs.first().is_some_and(|their| homes.contains(their))
        };
        only(self.namesakes(own, &name, false, free).filter(is_kin))
    }

    /// Whether the region at `at` is in a parent that the newcomer's file does not reach.
    fn is_elsewhere(&self, at: usize, own: Newcomer) -> bool {
        let (homes, theirs) = (own.file.homes(own.at), self.homes(at));
        let (Some(home), Some(their)) = (homes.first(), theirs.first()) else { return false };
        let (file, _) = &self.files[self.origins[at].0];
        let is_same_time = file.census_years.iter().any(|year| own.file.census_years.contains(year));
        !theirs.contains(home) && !own.file.has_parent(their) && (is_same_time || file.has_parent(home))
    }

    fn with_code(&self, own: Newcomer, free: &dyn Fn(usize) -> bool) -> Option<usize> {
        let (region, full) = (own.region(), own.file.full_code(own.at));
        let code = region.code.as_deref()?;
        let fits = |at: &usize| {
            let is_local = code.len() <= LOCAL_CODE;
            free(*at) && self.regions[*at].role == region.role && !(is_local && self.is_elsewhere(*at, own))
        };
        let with = |code: &str| only(self.by_code.get(code_key(code))?.iter().copied().filter(fits));
        // A parent's code in front is only a guess, so the name must agree.
        full.as_deref()
            .and_then(with)
            .filter(|at| are_alike(&self.regions[*at].name, &region.name))
            .or_else(|| with(code))
    }

    fn namesakes(
        &self,
        own: Newcomer,
        name: &str,
        any_code: bool,
        free: &dyn Fn(usize) -> bool,
    ) -> impl Iterator<Item = usize> {
        let region = own.region();
        let code = region.code.as_deref().map(code_key).filter(|_| !any_code);
        // Two codes differ for two regions, unless one is the other with its state in front.
        let codes_allow = move |at: usize| match (code, self.regions[at].code.as_deref().map(code_key)) {
            (Some(one), Some(other)) => {
                one == other || (one.len().abs_diff(other.len()) > 1 && (one.ends_with(other) || other.ends_with(one)))
            }
            _ => true,
        };
        self.by_name.get(name).into_iter().flatten().copied().filter(move |&at| {
            free(at) && self.regions[at].role == region.role && codes_allow(at) && !self.is_elsewhere(at, own)
        })
    }
}
