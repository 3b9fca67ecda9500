//! Fits the ages of one series together: each age once, in the finest groups that the file has.

use crate::import::Fate;
use crate::import::interpret::harvest::Entry;
use crate::import::label::Age;
use crate::import::thresholds::{CENTENARIANS, MOST_UNKNOWN};
use crate::model::{AgeGroup, Cell, Kind};

/// Where an open group counts as ending.
const TOP: u16 = 400;

/// The figures that do not stand in the series as they are.
type Fates = Vec<(Cell, Fate)>;

fn end(group: AgeGroup) -> u16 {
    group.end().unwrap_or(TOP)
}

pub fn group(entry: &Entry) -> AgeGroup {
    match entry.age {
        Age::Years(group) | Age::Days(group) => group,
        Age::Over(age) => AgeGroup::open(age),
        Age::Older | Age::Unknown | Age::UnknownOrAll | Age::All => AgeGroup::ALL,
    }
}

/// A figure whose age is a blank or a code is the total if it is large enough, and else of unknown age.
pub fn tell_unknown_from_all(entries: &mut [Entry], is_count: bool) {
    let doubtful = entries.iter().filter(|entry| entry.age == Age::UnknownOrAll && !entry.is_part).count();
    if doubtful == 0 && entries.iter().all(|entry| entry.age != Age::UnknownOrAll) {
        return;
    }
    let aged = entries.iter().filter(|entry| entry.age.start().is_some() && !entry.value.is_nan());
    let groups: Vec<AgeGroup> = aged.clone().map(group).collect();
    let kept: Vec<AgeGroup> = finest(&groups).into_iter().map(|at| groups[at]).collect();
    let sum: f64 = aged.filter(|entry| kept.contains(&group(entry))).map(|entry| entry.value).sum();
    for entry in entries.iter_mut().filter(|entry| entry.age == Age::UnknownOrAll) {
        let is_small = is_count && doubtful <= 1 && entry.value < (1.0 - MOST_UNKNOWN) * sum;
        entry.age = if is_small { Age::Unknown } else { Age::All };
    }
}

/// Settles the ages that depend on their neighbours. Entries are sorted, and none is a total or of unknown age.
pub fn settle(entries: &mut Vec<Entry>, kind: Kind, fates: &mut Fates) {
    if kind == Kind::InfantDeaths {
        return settle_days(entries, fates);
    }
    if let Some(older) = entries.pop_if(|entry| entry.age == Age::Older) {
        let given = entries.iter().filter(|entry| !entry.value.is_nan()).map(|entry| end(group(entry))).max();
        match given.filter(|end| *end < TOP) {
            Some(end) => entries.push(Entry { age: Age::Years(AgeGroup::open(end)), ..older }),
            None => fates.push((older.cell, Fate::Overlap)),
        }
    }
    if let Some(Age::Over(age)) = entries.last().map(|entry| entry.age) {
        let is_counted = entries.iter().any(|entry| group(entry).end() == Some(age + 1));
        let open = Age::Years(AgeGroup::open(age + u16::from(is_counted)));
        for entry in entries.iter_mut().filter(|entry| entry.age == Age::Over(age)) {
            entry.age = open;
        }
        entries.sort_by_key(group);
    }
    join_first_year(entries, fates);
    let closed = || entries.iter().map(group).filter(|group| !group.is_open());
    let are_starts = closed().all(|group| group.width() == Some(1) && (group.start() % 5 == 0 || group.start() == 1))
        && closed().count() > 3;
    let share_ends = closed().count() > 2
        && entries
            .windows(2)
            .all(|pair| end(group(&pair[0])) == group(&pair[1]).start() + 1 || group(&pair[0]) == AgeGroup::single(0));
    if (are_starts && kind != Kind::Schedule) || share_ends {
        for at in 0..entries.len() {
            let start = group(&entries[at]).start();
            entries[at].age = Age::Years(match entries.get(at + 1).map(|next| group(next).start() - start) {
                // A wider step is a missing row.
                Some(width) => AgeGroup::span(start, if are_starts { width.min(5) } else { width }),
                None if share_ends => {
                    group(&entries[at]).width().map_or(AgeGroup::open(start), |width| AgeGroup::span(start, width - 1))
                }
                None => AgeGroup::open(start),
            });
        }
    }
}

/// Whether the first year is given only in days and months, and these do not cover it.
pub fn lacks_some_months(entries: &[Entry]) -> bool {
    let days: Vec<AgeGroup> = entries.iter().take_while(|entry| matches!(entry.age, Age::Days(_))).map(group).collect();
    let covered = || finest(&days).into_iter().filter_map(|at| days[at].width()).sum::<u16>();
    !days.is_empty() && entries.get(days.len()).is_none_or(|next| group(next).start() > 0) && covered() < 350
}

/// Days and months of the first year make age 0, unless the table also has it whole.
fn join_first_year(entries: &mut Vec<Entry>, fates: &mut Fates) {
    let infants = entries.iter().take_while(|entry| matches!(entry.age, Age::Days(_))).count();
    if infants == 0 {
        return;
    }
    let mut days: Vec<Entry> = entries.drain(..infants).collect();
    fates.extend(days.iter().map(|entry| (entry.cell, Fate::Overlap)));
    days.retain(|entry| !entry.value.is_nan());
    if !days.is_empty() && entries.first().is_none_or(|first| group(first) != AgeGroup::single(0)) {
        settle_days(&mut days, fates);
        let kept = finest(&days.iter().map(group).collect::<Vec<_>>());
        fates.extend(kept.iter().map(|at| (days[*at].cell, Fate::Used)));
        let value = kept.iter().map(|at| days[*at].value).sum();
        entries.insert(0, Entry { age: Age::Years(AgeGroup::single(0)), value, ..days[0] });
    }
}

/// Under the heading `infant_deaths` a bare number is days. Months are not whole days, so edges may need to meet.
fn settle_days(entries: &mut Vec<Entry>, fates: &mut Fates) {
    if entries.iter().any(|entry| matches!(entry.age, Age::Days(_))) {
        let years = entries.extract_if(.., |entry| !matches!(entry.age, Age::Days(_)));
        fates.extend(years.map(|entry| (entry.cell, Fate::Overlap)));
    }
    for at in 1..entries.len() {
        let (before, own) = (group(&entries[at - 1]), group(&entries[at]));
        if end(before).abs_diff(own.start()) <= 2 && own.start() >= 28 && end(own) > end(before) && !own.is_open() {
            entries[at].age = Age::Days(AgeGroup::span(end(before), end(own) - end(before)));
        }
    }
}

/// The positions of the groups that cover the most ages without overlap, and among such sets the largest.
pub fn finest(groups: &[AgeGroup]) -> Vec<usize> {
    let oldest = groups.iter().filter_map(|group| group.end()).max().unwrap_or(0);
    // Beside ages that run to 109, "65 and over" is a subtotal.
    let is_subtotal = |group: AgeGroup| group.is_open() && oldest >= CENTENARIANS && group.start() + 10 < oldest;
    let mut order: Vec<usize> = (0..groups.len()).filter(|at| !is_subtotal(groups[*at])).collect();
    order.sort_by_key(|at| end(groups[*at]));
    let earlier = |at: usize| order.partition_point(|other| end(groups[*other]) <= groups[at].start());
    // For the best choice among the first so many: the years covered, the groups that start at a multiple of five
    // (so that 0-4, 5-9, 10-14 beats 0-2, 3-5, 6-11, 12-14), and all groups used.
    let mut best = vec![(0, 0, 0)];
    for (count, &at) in order.iter().enumerate() {
        let ((years, round, used), start) = (best[earlier(at)], groups[at].start());
        best.push(best[count].max((years + end(groups[at]) - start, round + u16::from(start % 5 == 0), used + 1)));
    }
    let (mut chosen, mut count) = (Vec::new(), order.len());
    while count > 0 {
        if best[count] == best[count - 1] {
            count -= 1;
        } else {
            chosen.push(order[count - 1]);
            count = earlier(order[count - 1]);
        }
    }
    chosen.reverse();
    chosen
}

/// Where years are grouped differently in one table, dashes fill the groups that a year lacks.
pub fn drop_filler_zeros(entries: &mut Vec<Entry>, fates: &mut Fates) -> bool {
    let inside =
        |outer: AgeGroup| entries.iter().filter(move |entry| outer.contains(group(entry)) && group(entry) != outer);
    let is_hollow = |entry: &&Entry| {
        entry.value > 0.0 && inside(group(entry)).count() > 0 && inside(group(entry)).all(|part| part.value == 0.0)
    };
    let Some(outer) = entries.iter().find(is_hollow).map(group) else { return false };
    let fillers = entries.extract_if(.., |entry| outer.contains(group(entry)) && group(entry) != outer);
    fates.extend(fillers.map(|entry| (entry.cell, Fate::Overlap)));
    true
}
