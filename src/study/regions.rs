//! Telling which regions of different files are the same: by code, else by name.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{Notice, Region, RegionId, Role, fold, only};

/// Folded spellings of one region: the other, then the one that stands for both.
const ALIASES: &[(&str, &str)] = &[
    ("distrito federal", "ciudad de mexico"),
    ("cdmx", "ciudad de mexico"),
    ("mexico city", "ciudad de mexico"),
    ("estado de mexico", "mexico"),
    ("edo de mexico", "mexico"),
    ("coahuila de zaragoza", "coahuila"),
    ("michoacan de ocampo", "michoacan"),
    ("veracruz de ignacio de la llave", "veracruz"),
    ("veracruz llave", "veracruz"),
    ("queretaro de arteaga", "queretaro"),
    ("queretaro arteaga", "queretaro"),
    ("republica mexicana", "estados unidos mexicanos"),
    ("brazil", "brasil"),
    ("caba", "ciudad autonoma de buenos aires"),
];

/// A name as it is compared.
pub fn name_key(name: &str) -> String {
    let folded = fold(name);
    let folded = if folded.is_empty() { name.trim().to_owned() } else { folded };
    ALIASES.iter().find(|(alias, _)| *alias == folded).map_or(folded, |(_, usual)| (*usual).to_owned())
}

/// Spreadsheets drop a code's leading zeros.
fn code_key(code: &str) -> &str {
    code.trim().trim_start_matches('0')
}

/// Where a file's codes and names disagree with those of the files before it.
#[derive(Default)]
pub struct Doubts {
    /// Regions that were matched by name, or found to be new, because their codes had moved.
    renumbered: Vec<String>,
    /// The two names of each code that was trusted.
    renamed: Vec<String>,
}

impl Doubts {
    fn note(&mut self, known: Option<&Region>, region: &Region, by_code: bool, is_renumbered: bool) {
        match known.filter(|_| by_code) {
            Some(known) if !are_alike(&known.name, &region.name) => {
                self.renamed.push(format!("{} = {}", known.name, region.name))
            }
            None if is_renumbered && region.code.is_some() => self.renumbered.push(region.name.clone()),
            _ => {}
        }
    }

    pub fn notices(self) -> impl Iterator<Item = Notice> {
        let lists = [(notice!("codes-renumbered"), self.renumbered), (notice!("codes-renamed"), self.renamed)];
        lists.into_iter().filter(|(_, names)| !names.is_empty()).map(|(notice, names)| notice.list("regions", names))
    }
}

/// Whether one name is the other in full, or no name at all but a code.
fn are_alike(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(|name| name_key(name).replace(|letter: char| !letter.is_alphabetic(), ""));
    one.contains(&other) || other.contains(&one)
}

/// The regions of a study, each once.
#[derive(Default)]
pub struct Register {
    pub regions: Vec<Region>,
    by_code: FxHashMap<String, Vec<usize>>,
    by_name: FxHashMap<String, Vec<usize>>,
}

impl Register {
    /// Finds or adds each region of one file. No two of them become one.
    pub fn admit(&mut self, regions: &[Region]) -> (Vec<RegionId>, Doubts) {
        let mut taken = vec![false; self.regions.len()];
        // Most regions of a second census are those of the first to the letter, and add nothing.
        let to_the_letter = |region: &Region| {
            let at = self.with_code(region, |at| !taken[at]).filter(|at| self.regions[*at].name == region.name)?;
            taken[at] = true;
            Some(at)
        };
        let found: Vec<Option<usize>> = regions.iter().map(to_the_letter).collect();
        let rest = || regions.iter().zip(&found).filter(|(_, at)| at.is_none()).map(|(region, _)| region);
        let names: FxHashSet<String> = rest().map(|region| name_key(&region.name)).collect();
        let is_renumbered = rest().any(|region| {
            let free = |at: usize| !taken[at];
            self.with_code(region, free).is_some_and(|at| self.is_another(at, region, &names, &free))
        });
        let (mut ids, mut doubts) = (Vec::with_capacity(regions.len()), Doubts::default());
        for (region, found) in regions.iter().zip(&found) {
            let at = found.unwrap_or_else(|| {
                let (name, free) = (name_key(&region.name), |at: usize| taken.get(at) == Some(&false));
                let by_code = self.with_code(region, free).filter(|at| !self.is_another(*at, region, &names, &free));
                let known = by_code.or_else(|| self.with_name(region, &name, is_renumbered, free));
                doubts.note(known.map(|at| &self.regions[at]), region, by_code.is_some(), is_renumbered);
                if let Some(at) = known {
                    taken[at] = true;
                }
                self.enter(known, region, name)
            });
            ids.push(RegionId(at as u32));
        }
        (ids, doubts)
    }

    /// Whether the region at `at`, which has this one's code, is another place: one of the two names is elsewhere too.
    fn is_another(&self, at: usize, region: &Region, names: &FxHashSet<String>, free: &dyn Fn(usize) -> bool) -> bool {
        let (old, new) = (name_key(&self.regions[at].name), name_key(&region.name));
        old != new && (names.contains(&old) || self.with_name(region, &new, true, free).is_some())
    }

    fn enter(&mut self, known: Option<usize>, region: &Region, name: String) -> usize {
        let at = known.unwrap_or(self.regions.len());
        if known.is_none() {
            self.regions.push(Region { code: None, ..region.clone() });
        }
        let namesakes = self.by_name.entry(name).or_default();
        if !namesakes.contains(&at) {
            namesakes.push(at);
        }
        if let (Some(code), None) = (&region.code, &self.regions[at].code) {
            self.by_code.entry(code_key(code).to_owned()).or_default().push(at);
            self.regions[at].code = Some(code.clone());
        }
        at
    }

    /// The regions whose name has this key.
    pub fn named(&self, key: &str) -> impl Iterator<Item = RegionId> + use<'_> {
        self.by_name.get(key).into_iter().flatten().map(|at| RegionId(*at as u32))
    }

    /// The region that a map's feature stands for.
    pub fn find(&self, region: &Region) -> Option<RegionId> {
        let name = name_key(&region.name);
        let by_code = self.with_code(region, |_| true);
        let is_renumbered = by_code.is_some_and(|at| !self.named(&name).any(|own| own.index() == at));
        let by_name = || self.with_name(region, &name, is_renumbered, |_| true);
        if is_renumbered { by_name().or(by_code) } else { by_code.or_else(by_name) }.map(|at| RegionId(at as u32))
    }

    /// The region that a user means by a code, a name, or a label such as `Benito Juárez (23005)`.
    pub fn find_text(&self, text: &str) -> Option<RegionId> {
        let in_brackets = text.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')).map(|(_, code)| code);
        let by_code = |code: &str| self.by_code.get(code_key(code));
        let found = self.by_name.get(&name_key(text)).or_else(|| by_code(text)).or_else(|| by_code(in_brackets?))?;
        let units = || found.iter().filter(|at| self.regions[**at].role == Role::Unit);
        only(units()).or_else(|| only(found.iter())).map(|at| RegionId(*at as u32))
    }

    /// Names, with the code added where several regions share one.
    pub fn labels(&self) -> Vec<String> {
        let mut labels: Vec<String> = self.regions.iter().map(|region| region.name.clone()).collect();
        for namesakes in self.by_name.values().filter(|namesakes| namesakes.len() > 1) {
            let units = namesakes.iter().filter(|at| self.regions[**at].role == Role::Unit).count();
            for (rank, &at) in namesakes.iter().enumerate() {
                let Region { name, code, role } = &self.regions[at];
                labels[at] = match code {
                    _ if *role == Role::Unit && units == 1 => continue,
                    Some(code) => format!("{name} ({code})"),
                    None if *role == Role::Aggregate => format!("{name} (total)"),
                    None => format!("{name} ({})", rank + 1),
                };
            }
        }
        labels
    }

    fn with_code(&self, region: &Region, free: impl Fn(usize) -> bool) -> Option<usize> {
        let found = self.by_code.get(code_key(region.code.as_deref()?))?;
        only(found.iter().copied().filter(|at| free(*at) && self.regions[*at].role == region.role))
    }

    fn with_name(&self, region: &Region, name: &str, any_code: bool, free: impl Fn(usize) -> bool) -> Option<usize> {
        let code = region.code.as_deref().map(code_key).filter(|_| !any_code);
        let fits = |at: &&usize| free(**at) && self.regions[**at].role == region.role;
        // Two codes differ for two regions, unless one is the other with its state in front.
        let codes_allow = |at: &&usize| match (code, self.regions[**at].code.as_deref().map(code_key)) {
            (Some(one), Some(other)) => {
                one.len().abs_diff(other.len()) > 1 && (one.ends_with(other) || other.ends_with(one))
            }
            _ => true,
        };
        only(self.by_name.get(name)?.iter().filter(fits).filter(codes_allow)).copied()
    }
}
