//! What readers see of each region: its name, and for a namesake its parent's too.

use rustc_hash::FxHashSet;

use super::nesting::Nesting;
use super::register::Register;
use crate::import::is_bare_total;
use crate::methods::statistics::order_by;
use crate::model::{RegionId, Role};
use crate::study::unused_name;

/// `Benito Juárez, Quintana Roo`. A region that its parents do not tell apart keeps its key.
pub fn labels(register: &Register, nesting: &Nesting, keys: &[String]) -> Vec<String> {
    let mut labels = keys.to_vec();
    // Parents that only a code tells come after the keys, and have no name worth adding.
    let is_named = |region: &RegionId| region.index() < keys.len();
    let name = |region: RegionId| register.regions[region.index()].name.as_str();
    for namesakes in register.shared_names() {
        let line = |&at: &usize| {
            let above = nesting.ancestors(RegionId(at as u32)).filter(is_named).map(name);
            let above = above.filter(|name| !name.is_empty() && !is_bare_total(name));
            [name(RegionId(at as u32))].into_iter().chain(above).collect::<Vec<_>>()
        };
        let lines: Vec<Vec<&str>> = namesakes.iter().map(line).collect();
        let mut taken = FxHashSet::default();
        for own in order_by(lines.len(), &|one, other| lines[one].len().cmp(&lines[other].len())) {
            let line = &lines[own];
            let is_peer = |(at, other): &(usize, &Vec<&str>)| *at != own && other.len() == line.len();
            let peers = || lines.iter().enumerate().filter(is_peer);
            let is_parent = register.regions[namesakes[own]].role == Role::Aggregate;
            let lengths = if is_parent && peers().next().is_none() { 1 } else { 2 }..=line.len();
            let mut free = lengths.filter(|end| peers().all(|(_, other)| other[1..*end] != line[1..*end]));
            let label = free.find_map(|end| Some(line[..end].join(", ")).filter(|label| !taken.contains(label)));
            let label = label.unwrap_or_else(|| unused_name(&keys[namesakes[own]], &|label| taken.contains(label)));
            taken.insert(label.clone());
            labels[namesakes[own]] = label;
        }
    }
    labels.extend(register.regions[keys.len()..].iter().map(|region| region.name.clone()));
    labels
}
