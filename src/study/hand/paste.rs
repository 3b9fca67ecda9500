//! A block of cells from a spreadsheet, laid on a grid. One that might land in the wrong cells is refused whole.

use super::number::Notation;
use crate::model::{AgeGroup, Notice, Sex, fold};

/// How the heading of each sex's column starts, folded.
const HEADINGS: [(Sex, &[&str]); 2] =
    [(Sex::Male, &["hom", "varon", "masc", "men", "male"]), (Sex::Female, &["muj", "mulher", "fem", "women"])];

/// A cell of a grid: its row, then its column.
pub type Position = (usize, usize);

/// Each cell's text with its place. The block may bring the ages on its left and the sexes on top, if they are the
/// grid's own. `ages` has none for the row of unknown age.
pub fn lay(
    block: &str,
    (top, left): Position,
    ages: &[Option<AgeGroup>],
    sexes: &[Sex],
) -> Result<Vec<(Position, String)>, Notice> {
    let (ages, sexes) = (&ages[top..], &sexes[left..]);
    let lines = block.trim_end_matches(['\r', '\n']).lines();
    let mut rows: Vec<Vec<&str>> = lines.map(|line| line.split('\t').map(str::trim).collect()).collect();
    let is_heading = |row: &[&str]| row.iter().all(|cell| numbers_in(cell).is_empty()) && !row.concat().is_empty();
    let mut heading = if rows.len() > 1 && is_heading(&rows[0]) { rows.remove(0) } else { Vec::new() };
    if starts_with_ages(&rows, ages) {
        for (row, age) in rows.iter_mut().zip(ages) {
            let label = row.remove(0);
            if !names(label, *age) {
                return Err(notice!("paste-other-ages").text("text", label));
            }
        }
        heading = heading.into_iter().skip(1).collect();
    }
    if rows.len() > ages.len() {
        return Err(notice!("paste-too-long").count("rows", rows.len()).count("room", ages.len()));
    }
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    if width > sexes.len() {
        return Err(notice!("paste-too-wide").count("columns", width).count("room", sexes.len()));
    }
    if let Some((words, _)) = heading.iter().zip(sexes).find(|(words, sex)| sex_of(words) != **sex) {
        return Err(notice!("paste-other-heading").text("text", words));
    }
    let mut cells = Vec::new();
    for (down, row) in rows.iter().enumerate() {
        for (across, text) in row.iter().enumerate() {
            cells.push(((top + down, left + across), (*text).to_owned()));
        }
    }
    Ok(cells)
}

fn starts_with_ages(rows: &[Vec<&str>], ages: &[Option<AgeGroup>]) -> bool {
    let is_number = |cell: &str| [Notation::Point, Notation::Comma].iter().any(|own| own.parse(cell).is_some());
    let worded = rows.iter().filter(|row| !row[0].is_empty() && !is_number(row[0])).count();
    // Single ages are bare numbers too.
    let are_the_grids = rows.len() > 2 && rows.iter().zip(ages).all(|(row, age)| names(row[0], *age));
    rows.iter().all(|row| row.len() > 1) && (worded > rows.len() / 2 || are_the_grids)
}

fn numbers_in(label: &str) -> Vec<u32> {
    label.split(|letter: char| !letter.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

fn names(label: &str, age: Option<AgeGroup>) -> bool {
    let numbers = numbers_in(label);
    let Some(age) = age else { return numbers.is_empty() && !fold(label).contains("total") };
    let start = u32::from(age.start());
    match (&numbers[..], age.end().map(u32::from)) {
        (&[first, last], Some(end)) => (first, last) == (start, end - 1),
        // "Under 1" gives the age at which its group ends.
        (&[only], Some(end)) => only == start || (start == 0 && only == end && label.parse::<u32>().is_err()),
        (&[only], None) => only == start,
        _ => false,
    }
}

fn sex_of(heading: &str) -> Sex {
    let heading = fold(heading);
    let has = |starts: &[&str]| heading.split(' ').any(|word| starts.iter().any(|start| word.starts_with(start)));
    HEADINGS.iter().find(|(_, starts)| has(starts)).map_or(Sex::Both, |(sex, _)| *sex)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn laid(block: &str, at: Position) -> Result<Vec<(Position, String)>, String> {
        let ages: Vec<_> = AgeGroup::ladder(5, 10).into_iter().map(Some).chain([None]).collect();
        lay(block, at, &ages, &[Sex::Male, Sex::Female]).map_err(|notice| notice.code().to_owned())
    }

    #[test]
    fn a_block_starts_at_the_cell_in_use() {
        assert_eq!(laid("7\r\n1x\r\n", (1, 1)).unwrap(), [((1, 1), "7".to_owned()), ((2, 1), "1x".to_owned())]);
    }

    #[test]
    fn the_grids_own_ages_and_headings_are_passed_over() {
        let labelled = "Edad\tHombres\tMujeres\nMenos de 5\t1\t2\n5 a 9\t3\t4\n10 y más\t5\t6\nNo especificado\t7\t8";
        assert_eq!(laid(labelled, (0, 0)), laid("1\t2\n3\t4\n5\t6\n7\t8", (0, 0)));
        assert_eq!(laid("0\t1\t2\n5\t3\t4\n10\t5\t6", (0, 0)).unwrap().len(), 6);
    }

    #[test]
    fn a_block_that_would_land_wrong_is_refused() {
        for (block, fault) in [
            ("Mujeres\tHombres\n1\t2", "paste-other-heading"),
            ("Total\tHombres\n1\t2", "paste-other-heading"),
            ("5-9\t1\t2\n10+\t3\t4", "paste-other-ages"),
            ("0-4\t1\n5-9\t2\n10+\t3\nTotal\t6", "paste-other-ages"),
            ("3\t1\t2\n7\t3\t4", "paste-too-wide"),
            ("1\n2\n3\n4\n5", "paste-too-long"),
        ] {
            assert_eq!(laid(block, (0, 0)).unwrap_err(), fault, "{block}");
        }
    }
}
