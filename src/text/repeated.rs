//! Several notices as sentences, with one remark that holds for several dates said once.

use super::Text;
use crate::model::{Date, Fact, Message, Notice};

/// A message, the fact in which its repetitions differ, and the message for them all.
const REPEATED: [(Message, &str, Message); 5] = [
    (msg!("read-day-known"), "date", msg!("read-days-known")),
    (msg!("read-day-stated"), "date", msg!("read-days-stated")),
    (msg!("read-year"), "year", msg!("read-years")),
    (msg!("about-census"), "year", msg!("about-census")),
    (msg!("about-table"), "whose", msg!("about-tables")),
];

#[doc(hidden)]
impl Text {
    pub fn notices(self, notices: &[Notice]) -> Vec<String> {
        let mut groups: Vec<Vec<&Notice>> = Vec::new();
        for notice in notices {
            match groups.iter_mut().find(|group| is_repetition(group[0], notice)) {
                Some(group) if group.contains(&notice) => {}
                Some(group) => group.push(notice),
                None => groups.push(vec![notice]),
            }
        }
        groups.iter().map(|group| self.notice(&self.joined(group))).collect()
    }

    fn joined(self, group: &[&Notice]) -> Notice {
        let first = group[0];
        let Some((_, name, several)) = rule_for(first) else { return first.clone() };
        let mut values = Vec::new();
        for (_, fact) in group.iter().flat_map(|notice| notice.facts()).filter(|(own, _)| *own == name) {
            if let Fact::Text(value) = fact {
                values.push(Date::from_iso(value).map_or_else(|| value.clone(), |day| self.date(day)));
            }
        }
        if let [value] = &values[..] {
            return first.clone().replacing(name, Fact::Text(value.clone()));
        }
        let values = values.iter().map(|value| value.trim_start_matches(", ").to_owned()).collect();
        let mut joined = Notice::of(several).in_file(file_of(first));
        for (own, fact) in first.facts() {
            joined = joined.with(own.to_owned(), fact.clone());
        }
        joined.replacing(name, Fact::List(values))
    }
}

fn rule_for(notice: &Notice) -> Option<(Message, &'static str, Message)> {
    REPEATED.into_iter().find(|(message, ..)| notice.is(*message))
}

fn file_of(notice: &Notice) -> &str {
    notice.place().map_or("", |place| &place.file)
}

fn is_repetition(one: &Notice, other: &Notice) -> bool {
    let Some((_, name, _)) = rule_for(one) else { return one == other };
    let is_shared = |(own, _): &(&str, &Fact)| *own != name;
    one.is_like(other)
        && file_of(one) == file_of(other)
        && one.facts().filter(is_shared).eq(other.facts().filter(is_shared))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Language;

    #[test]
    fn a_remark_on_several_dates_is_said_once_and_others_stay_apart() {
        let day = |date| notice!("read-day-known").text("date", date);
        let year = |year, source| notice!("read-year").text("year", year).term("source", source);
        let notices = [
            day("1990-03-12"),
            year(1990, notice!("read-from-title")),
            day("2000-02-14"),
            year(2000, notice!("read-from-file")),
            day("2000-02-14"),
        ];
        let said = Text::new(Language::English).notices(&notices);
        assert_eq!(said.len(), 3);
        assert!(said[0].ends_with("12 March 1990, 14 February 2000."), "{}", said[0]);
    }
}
