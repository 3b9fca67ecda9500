//! Labels that stand side by side. A word counts only if its neighbours bear it out: Isla Mujeres is no sex.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::import::label::Label;
use crate::model::Measure;

/// Whether the distinct labels of a header's row are names. `has_sexes` if the table tells its sexes elsewhere.
pub fn are_names(labels: &[&Label], has_sexes: bool) -> bool {
    let is_peer = |label: &&&Label| !label.spelled.is_empty() && !is_total(label) && !is_computed(label);
    let peers: Vec<&Label> = labels.iter().filter(is_peer).copied().collect();
    let names =
        peers.iter().filter(|label| could_be_name(label) && label.age.is_none() && label.when.is_none()).count();
    // Two labels with the same unknown words differ by those that are known: "Activos hombres", "Activos mujeres".
    let mut meanings: FxHashMap<(&str, bool), FxHashSet<_>> = FxHashMap::default();
    for label in &peers {
        let part = label.is_part.then(|| label.part_words());
        meanings.entry((&label.residue, label.is_part)).or_default().insert((label.sex, label.age, label.when, part));
    }
    let is_qualified = meanings.iter().any(|((residue, _), own)| !residue.is_empty() && own.len() > 1);
    let sexes: FxHashSet<_> = peers.iter().filter_map(|label| label.sex).collect();
    let of_sexes = peers.iter().filter(|label| label.sex.is_some()).count();
    let are_sexes = peers.iter().filter(|label| label.clean_sex().is_some()).count() > 1
        || (!has_sexes && sexes.len() > 1 && 2 * of_sexes > peers.len());
    let has_company = names >= 2
        || (names == 1
            && peers.len() == 1
            && (labels.iter().any(|own| is_computed(own)) || (has_sexes && of_sexes == 1)));
    has_company && 2 * names >= peers.len() && !is_qualified && !are_sexes
}

/// Among names. One that speaks of a ratio is judged later, by its figures.
pub fn could_be_name(label: &Label) -> bool {
    let is_event = label.measure.is_some_and(|measure| measure != Measure::Population);
    !label.residue.is_empty() && !is_total(label) && !is_computed(label) && !is_event
}

pub fn is_computed(label: &Label) -> bool {
    label.is_derived || label.measure == Some(Measure::Rate)
}

fn is_total(label: &Label) -> bool {
    label.is_total && (label.measure.is_some() || label.means_total())
}
