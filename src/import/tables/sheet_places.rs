//! Like sheets that name no place of their own are one place each, called as the sheet is.

use super::Found;
use crate::import::label::Label;
use crate::import::label::name::split_code;
use crate::import::propose::title_places::{is_generic, name_beside_year};
use crate::import::thresholds::{SAME_PEOPLE, VERSIONS_APART};
use crate::import::{Hints, habits};

pub fn name(pieces: &mut [Found], hints: &Hints) {
    let mut is_done = vec![false; pieces.len()];
    for first in 0..pieces.len() {
        // A title may name the whole country on every sheet.
        let Some(place) = pieces[first].sole_place().filter(|_| !is_done[first] && hints.region.is_none()) else {
            continue;
        };
        let is_like = |at: &usize| pieces[*at].is_like(&pieces[first]) && pieces[*at].sole_place() == Some(place);
        let like: Vec<usize> = (first..pieces.len()).filter(is_like).collect();
        for at in like.iter() {
            is_done[*at] = true;
        }
        let named = names(pieces, &like);
        // A census and its smoothing are no two places.
        let differs = |(at, name): &(usize, String)| {
            let is_known = habits::is_place(&Label::new(name).spelled);
            *name != named[0].1 && (is_known || pieces[*at].apart(&pieces[named[0].0]) > SAME_PEOPLE)
        };
        let has_others = pieces
            .iter()
            .any(|other| other.is_twin(&pieces[first]) && other.sole_place().is_some_and(|other| other != place));
        if named.iter().any(differs) || (place.is_empty() && has_others) {
            for (at, name) in named {
                pieces[at].name_place(&name, hints);
            }
        }
    }
}

fn stem(piece: &Found) -> &str {
    let stem = piece.sheet_name().rsplit('/').next().unwrap_or_default();
    stem.rsplit_once('.').filter(|(_, ending)| ending.len() <= 4).map_or(stem, |(stem, _)| stem)
}

/// Names that mean nothing else; and in their company, those whose other meaning the table has no use for.
fn names(pieces: &[Found], like: &[usize]) -> Vec<(usize, String)> {
    let plain_name = |piece: &Found| {
        let (_, words) = split_code(stem(piece));
        let total = Label::new(words).names_total().then(|| words.to_owned());
        total.or_else(|| Some(name_beside_year(stem(piece))?.name))
    };
    let mut named: Vec<(usize, String)> = like.iter().filter_map(|at| Some((*at, plain_name(&pieces[*at])?))).collect();
    let is_place = |at: &&usize| {
        let piece = &pieces[**at];
        let label = Label::new(stem(piece));
        let is_used = (label.sex.is_some() && piece.needs_sex()) || label.when.is_some() || label.age.is_some();
        let is_part = label.is_part && label.residue.is_empty();
        let is_version = |(other, name): &(usize, String)| {
            piece.is_whole_numbers != pieces[*other].is_whole_numbers
                || piece.sheet() == pieces[*other].sheet()
                || stem(piece).contains(name)
                || (named.len() == 1 && piece.apart(&pieces[*other]) < VERSIONS_APART)
        };
        !named.is_empty() && !is_used && !is_part && !is_generic(&label) && !named.iter().any(is_version)
    };
    let others: Vec<_> =
        like.iter().filter(is_place).map(|at| (*at, split_code(stem(&pieces[*at])).1.to_owned())).collect();
    named.extend(others);
    named
}
