//! The line in which a table names its source.

use crate::model::fold;

const LEADS: [&str; 8] = ["fuente", "fuentes", "fonte", "fontes", "source", "sources", "quelle", "data source"];
/// A longer line is a note on method.
const LONGEST: usize = 240;

/// What follows `Fuente:` or its like at the start of a line, or the list under it if nothing does.
pub fn source_in(lines: &[String]) -> Option<String> {
    let source = lines.iter().enumerate().find_map(|(at, line)| {
        let (lead, rest) = line.split_once(':').unwrap_or((line, ""));
        LEADS.contains(&fold(lead).as_str()).then_some(())?;
        match rest.trim_start_matches(':').trim() {
            "" => source_of_list(&lines[at + 1..]),
            rest => Some(rest),
        }
    })?;
    let source = source.split_whitespace().collect::<Vec<_>>().join(" ");
    (1..=LONGEST).contains(&source.chars().count()).then_some(source)
}

/// The author that begins every line, as in "INEGI. Censo 2010". A list of several authors is left to the user.
fn source_of_list(lines: &[String]) -> Option<&str> {
    let (first, others) = lines.split_first()?;
    if others.is_empty() {
        return Some(first);
    }
    let (author, _) = first.split_once(". ")?;
    others.iter().all(|line| line.starts_with(author)).then_some(author)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn source(text: &str) -> Option<String> {
        source_in(&text.split('|').map(str::to_owned).collect::<Vec<_>>())
    }

    #[test]
    fn only_a_line_that_begins_with_the_word_names_a_source() {
        assert_eq!(source("Población|FUENTE:  INEGI.\nCenso 2020").as_deref(), Some("INEGI. Censo 2020"));
        assert_eq!(["Fuente:", "Fuente de Oro: 2018", "Nota: la fuente: el censo"].map(source), [None, None, None]);
    }

    #[test]
    fn a_list_of_sources_gives_its_one_line_or_its_one_author() {
        assert_eq!(source("Fuente|INE. Censo 2012").as_deref(), Some("INE. Censo 2012"));
        assert_eq!(source("Fuentes:|INE. Censo 2001|INE. Censo 2012").as_deref(), Some("INE"));
        assert_eq!(source("Fuentes:|INE. Censo 2001|CELADE. Estimaciones"), None);
    }
}
