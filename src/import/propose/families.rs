//! Columns that would give the same figures. Their sums decide between them, then their words; else the user does.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use super::doubts::{ADD, Answer, Choice, EACH};
use super::heads::Head;
use super::joined;
use super::selection::{Selection, Table, are_alike};
use crate::import::label::{Age, Heading, Label, SexWord};
use crate::import::sheet::Slot;
use crate::import::thresholds::{
    ALIKE_SHARE, MOST_NAMESAKES, PLACES_ACROSS, RIVAL_AGES, SAME_PEOPLE, SAME_POPULATION, SUBPOPULATION,
};
use crate::import::{Fate, Part, habits};
use crate::model::{Measure, Sex, only};

/// Columns whose headers share the words that set them apart.
pub struct Family {
    pub heads: Vec<Head>,
    pub name: String,
    pub figures: Vec<f64>,
    pub is_computed: bool,
}

impl Family {
    pub fn new(table: Table, heads: Vec<Head>, name: String) -> Self {
        let figures = heads.iter().flat_map(|head| table.figures(head)).collect();
        Self { is_computed: heads.iter().any(|head| table.is_computed(head)), heads, name, figures }
    }

    fn is_plain(&self) -> bool {
        self.heads[0].qualifier.is_empty()
    }

    pub fn sum(&self) -> f64 {
        self.figures.iter().sum()
    }

    /// Whether it is the sum of the two or more others. Figure by figure where they pair up: totals can agree by chance.
    pub fn is_sum_among(&self, all: &[&Self]) -> bool {
        let off = |own: f64, of_all: f64| (2.0 * own - of_all).abs();
        let missed = if all.iter().all(|other| other.figures.len() == self.figures.len()) {
            let at = |at: usize| off(self.figures[at], all.iter().map(|other| other.figures[at]).sum());
            (0..self.figures.len()).map(at).sum()
        } else {
            off(self.sum(), all.iter().map(|other| other.sum()).sum())
        };
        all.len() > 2 && missed <= SAME_PEOPLE * self.sum()
    }

    /// A region's total may be written on each of its rows.
    pub fn varies(&self) -> bool {
        3 * self.figures.windows(2).filter(|pair| pair[0] == pair[1] && pair[0] != 0.0).count() < self.figures.len()
    }

    /// How much of a census it holds.
    fn reach(&self) -> (usize, bool) {
        let ages: FxHashSet<Age> = self.heads.iter().filter_map(|head| head.age).collect();
        let has = |sexes: &[SexWord]| self.heads.iter().any(|head| head.sex.is_some_and(|sex| sexes.contains(&sex)));
        let men = [SexWord::Known(Sex::Male), SexWord::MaleLetter, SexWord::M];
        (ages.len(), has(&men) || has(&[SexWord::Known(Sex::Female), SexWord::FemaleLetter]))
    }

    fn shape(&self) -> FxHashSet<impl Eq + Hash + use<>> {
        self.heads.iter().map(|head| (head.age, head.sex, head.when)).collect()
    }
}

fn families(table: Table, heads: &[Head]) -> Vec<Family> {
    let mut positions: FxHashMap<&str, usize> = FxHashMap::default();
    let mut groups: Vec<Vec<Head>> = Vec::new();
    for head in heads {
        let at = *positions.entry(&head.qualifier).or_insert(groups.len());
        groups.resize_with(groups.len().max(at + 1), Vec::new);
        groups[at].push(head.clone());
    }
    // Words over every column alike are a heading, not part of a name.
    let named = || heads.iter().filter(|head| !head.names.is_empty());
    let is_shared = |slot: &Slot| groups.len() > 1 && named().all(|head| head.names.contains(slot));
    let name = |head: &Head| {
        if let Some(name) = &head.name {
            return name.clone();
        }
        let own = head.names.iter().rfind(|slot| !is_shared(slot)).or(head.names.last()).or(head.cells.last());
        let text = own.map(|slot| table.sheet.text(*slot)).unwrap_or_default();
        // Some headers join their levels with "!!".
        let name = text.split("!!").find(|level| !Label::new(level).residue.is_empty()).unwrap_or(&text);
        head.sex.and_then(|_| joined::without_glued_sex(name)).unwrap_or(name).to_owned()
    };
    groups.iter().map(|group| Family::new(table, group.clone(), name(&group[0]))).collect()
}

/// Keeps the family that holds the table, or all of them as places or as parts.
pub fn choose(table: Table, selection: &mut Selection) {
    let all = families(table, &selection.heads);
    if all.len() < 2 {
        return;
    }
    let (ages, has_sexes) = all.iter().map(Family::reach).max().unwrap_or_default();
    let is_rival =
        |family: &&Family| family.reach().0 as f64 >= RIVAL_AGES * ages as f64 && family.reach().1 >= has_sexes;
    let rivals: Vec<&Family> = all.iter().filter(is_rival).collect();
    let mut named: Vec<&Family> = rivals.iter().copied().filter(|family| !family.is_plain()).collect();
    let is_dated = |family: &&Family| family.heads[0].when.is_some();
    if 2 * named.iter().copied().filter(is_dated).count() > named.len() + 1 {
        named.retain(is_dated);
    }
    if named.len() > PLACES_ACROSS {
        named.retain(|family| !family.heads.iter().all(|head| head.is_total));
    }
    let plain = all.iter().find(|family| family.is_plain());
    let are_like_columns = named.len() > 1 && named.iter().all(|family| family.shape() == named[0].shape());
    let could_be_places = are_like_columns
        && !(table.has(Part::Region) || table.has(Part::Code) || table.has(Part::Origin))
        && plain.is_none_or(|plain| plain.heads.iter().all(|head| head.is_total || head.sex.is_some()))
        && plain.is_none_or(|plain| plain.heads[0].when.is_none() || named[0].heads[0].when.is_some());
    let mut choice = Choice {
        subject: String::new(),
        values: rivals.iter().map(|own| own.name.clone()).collect(),
        others: Vec::new(),
    };
    if are_like_columns
        && rivals.len() == named.len()
        && named.iter().all(|own| own.is_computed == named[0].is_computed)
    {
        choice.others.push((ADD, notice!("read-choice-add")));
    }
    if could_be_places {
        choice.others.push((EACH, notice!("read-choice-places")));
    }
    let are_places = || could_be_places && are_places(table, &named, plain);
    let answer = choice
        .answer(table.hints, &mut selection.doubts)
        .or_else(|| are_places().then_some(Answer::Each))
        .or_else(|| evident(&rivals));
    let answer = answer.unwrap_or_else(|| {
        selection.doubts.ask_columns(table, rivals[0].heads[0].column, &choice);
        Answer::One(0)
    });
    let mut kept: Vec<Head> = match answer {
        Answer::One(at) => {
            let kept = with_complements(rivals[at], &all);
            let others =
                kept[rivals[at].heads.len()..].iter().filter(|head| !head.qualifier.is_empty() && !head.is_hinted);
            let others: Vec<String> = others.map(|head| head.words(table.sheet)).collect();
            if !others.is_empty() {
                selection.doubts.notes.remark(notice!("read-columns-joined").list("columns", others));
            }
            kept
        }
        Answer::Add => {
            named.iter().flat_map(|own| &own.heads).map(|head| Head { is_added: true, ..head.clone() }).collect()
        }
        Answer::Each => {
            let place =
                |family: &Family| Some(if family.is_plain() { "Total".to_owned() } else { family.name.clone() });
            let own = named.iter().copied().chain(plain);
            own.flat_map(|family| family.heads.iter().map(move |head| Head { place: place(family), ..head.clone() }))
                .collect()
        }
    };
    // The plain totals stay, to show whether what was kept is the whole population.
    let (has_ages, has_sexes) =
        (kept.iter().any(|head| head.age.is_some()), kept.iter().all(|head| head.sex.is_some()));
    let is_total = |head: &&Head| if has_ages { head.age.is_none() } else { has_sexes && head.sex.is_none() };
    if kept.iter().all(|head| !head.qualifier.is_empty() && head.place.is_none())
        && !rivals.iter().any(|own| own.is_plain())
    {
        kept.extend(plain.iter().flat_map(|plain| &plain.heads).filter(is_total).cloned());
    }
    let kept: FxHashMap<usize, Head> = kept.into_iter().map(|head| (head.column, head)).collect();
    let fate = |head: &Head| match table.is_computed(head) {
        true => Fate::Derived,
        false if answer == Answer::Each && head.is_total => Fate::Total,
        false => Fate::Breakdown,
    };
    selection.set_aside(|head| (!kept.contains_key(&head.column)).then(|| fate(head)));
    for head in &mut selection.heads {
        *head = kept.get(&head.column).unwrap_or(head).clone();
    }
}

/// Whether columns under unknown words are places, rather than a breakdown or somebody's versions of one count.
fn are_places(table: Table, named: &[&Family], plain: Option<&Family>) -> bool {
    let Table { sheet, band, .. } = table;
    let known = named.iter().filter(|own| habits::is_place(&Label::new(&own.name).spelled)).count();
    if known > 1 && 3 * known > named.len() {
        return true;
    }
    let rows = band.above.iter().rev().take(4).chain(&band.header);
    let labels: Vec<&Label> = rows.flat_map(|row| sheet.cells(*row)).map(|(_, slot)| sheet.label(slot)).collect();
    let mentions = |heading| labels.iter().any(|label| label.mentions(heading));
    let are_parts = named.iter().filter(|own| own.heads[0].is_part).count() > 1;
    let are_mixed = named.iter().any(|own| own.is_computed != named[0].is_computed);
    if are_parts || are_mixed || (mentions(Heading::Category) && !mentions(Heading::Region)) {
        return false;
    }
    let largest = named.iter().max_by(|one, other| one.sum().total_cmp(&other.sum())).unwrap_or(&named[0]);
    let model = plain.filter(|plain| plain.figures.len() == largest.figures.len()).unwrap_or(largest);
    let alike = named.iter().filter(|own| are_alike(&own.figures, &model.figures)).count();
    // Versions of one count, such as a census and its smoothing, have the same size.
    let are_versions = named.iter().all(|own| own.sum() >= (1.0 - SAME_POPULATION) * largest.sum())
        && plain.is_none_or(|plain| plain.sum() <= (1.0 + SAME_POPULATION) * largest.sum());
    let has_evidence =
        mentions(Heading::Region) || plain.is_some() || named[0].reach().1 || named.len() >= PLACES_ACROSS;
    has_evidence && !are_versions && (alike as f64 >= ALIKE_SHARE * named.len() as f64 || !table.has(Part::Age))
}

/// The one among rivals that holds the count, where their figures or their words leave no doubt.
fn evident(rivals: &[&Family]) -> Option<Answer> {
    let keep_only =
        |is_it: &dyn Fn(&Family) -> bool| only((0..rivals.len()).filter(|at| is_it(rivals[*at]))).map(Answer::One);
    let largest = rivals.iter().map(|own| own.sum()).fold(0.0, f64::max);
    let is_sum = |own: &Family| own.is_sum_among(rivals);
    let collide = rivals.iter().any(|own| !std::ptr::eq(*own, rivals[0]) && collides(&own.heads, &rivals[0].heads));
    let are_parts = rivals.iter().all(|own| own.heads.iter().all(|head| head.is_part) && !own.is_computed);
    // Words that look plain may be one value of a breakdown, beside a larger one.
    let is_dwarfed = |own: &Family| {
        let is_like = |other: &&&Family| {
            other.shape() == own.shape() && other.reach().1 && other.heads[0].measure == own.heads[0].measure
        };
        rivals.iter().filter(is_like).any(|other| !other.is_computed && own.sum() < SUBPOPULATION * other.sum())
    };
    if rivals.iter().any(|own| own.is_plain() && is_dwarfed(own)) {
        return keep_only(&is_sum);
    }
    keep_only(&|own| own.is_plain() && own.varies())
        .or((!collide).then_some(Answer::One(0)))
        .or_else(|| keep_only(&is_sum))
        .or_else(|| {
            keep_only(&|own| own.heads.iter().all(|head| head.is_total) && own.sum() >= largest && own.varies())
        })
        .or(are_parts.then_some(Answer::Add))
        .or_else(|| keep_only(&|own| !own.is_computed))
        .or_else(|| keep_only(&|own| own.heads.iter().all(|head| head.measure.is_some() || head.is_count)))
}

fn collides(one: &[Head], other: &[Head]) -> bool {
    let differ = |one: &Head, other: &Head| {
        let is_single = |head: &Head| head.sex.is_some_and(|sex| sex != SexWord::Known(Sex::Both));
        let are_apart = match (one.age, other.age) {
            (Some(Age::Years(one)), Some(Age::Years(other))) => !one.overlaps(other),
            _ => false,
        };
        let measures = [one.measure, other.measure];
        are_apart
            || (one.when.is_some() && other.when.is_some() && (one.when, one.season) != (other.when, other.season))
            || (is_single(one) && is_single(other) && one.sex != other.sex)
            || (measures.contains(&Some(Measure::Deaths)) && measures.contains(&Some(Measure::Population)))
    };
    one.iter().any(|one| other.iter().any(|other| !differ(one, other)))
}

/// A family, and those that give the years, sexes or ages that it lacks: "Censo 2010" and "Muestra 2015".
fn with_complements(main: &Family, all: &[Family]) -> Vec<Head> {
    let mut kept = main.heads.clone();
    for family in all.iter().filter(|family| !std::ptr::eq(*family, main)) {
        let is_open = |head: &&Head| head.age.is_some() || main.heads.iter().all(|own| own.age.is_none());
        let own: Vec<Head> = kept.iter().filter(is_open).cloned().collect();
        let is_rivalled = all.iter().any(|other| {
            !std::ptr::eq(other, family) && !std::ptr::eq(other, main) && collides(&other.heads, &family.heads)
        });
        if !collides(&own, &family.heads) && !is_rivalled && !family.heads[0].is_part {
            kept.extend(family.heads.iter().cloned());
        }
    }
    kept
}

/// Among many places in columns, a name that is written again over other counts is another place.
pub fn number_namesakes(table: Table, selection: &mut Selection) {
    let key = |head: &Head| (head.place.clone(), head.age, head.sex, head.when);
    let distinct = selection.heads.iter().map(key).collect::<FxHashSet<_>>().len();
    if (selection.heads.len() - distinct) as f64 > MOST_NAMESAKES * distinct as f64 {
        return;
    }
    let mut turns: FxHashMap<_, usize> = FxHashMap::default();
    let mut numbered = Vec::new();
    for head in selection.heads.iter_mut().filter(|head| head.place.is_some() && !table.is_computed(head)) {
        let turn = *turns.entry(key(head)).and_modify(|turn| *turn += 1).or_insert(1);
        if let Some(name) = head.place.as_mut().filter(|name| turn > 1 && !Label::new(name).names_total()) {
            *name = format!("{name} ({turn})");
            numbered.push(name.clone());
        }
    }
    if !numbered.is_empty() {
        numbered.dedup();
        selection.doubts.notes.warn(notice!("read-namesakes").list("regions", numbered));
    }
}
