//! The line in which a table names its source.

use crate::model::fold;

const LEADS: [&str; 8] = ["fuente", "fuentes", "fonte", "fontes", "source", "sources", "quelle", "data source"];
/// A longer line is a note on method.
const LONGEST: usize = 240;

/// What follows `Fuente:` or its like, at the start of a line.
pub fn source_in(line: &str) -> Option<String> {
    let (lead, rest) = line.split_once(':')?;
    let source = rest.split_whitespace().collect::<Vec<_>>().join(" ");
    (LEADS.contains(&fold(lead).as_str()) && (1..=LONGEST).contains(&source.chars().count())).then_some(source)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_line_that_begins_with_the_word_names_a_source() {
        assert_eq!(source_in("FUENTE:  INEGI.\nCenso 2020").as_deref(), Some("INEGI. Censo 2020"));
        assert_eq!(["Fuente:", "Fuente de Oro: 2018", "Nota: la fuente: el censo"].map(source_in), [None, None, None]);
    }
}
