//! Figures by several variables, as PC-Axis and JSON-stat hold them, laid out with a row for each figure.

pub mod json_stat;
pub mod pc_axis;

use crate::import::limits;
use crate::import::sheet::{Sheet, SheetBuilder};
use crate::model::{Notice, fold};

/// A label is repeated on many rows, so a monstrous one is cut.
const LONGEST_LABEL: usize = 1000;
/// How the names of geographic variables begin, for files that do not say which is.
const PLACE_WORDS: &str = "regi geo munic provin depart distri comuna commune comunidad concelho kommun county \
    countr canton kanton gemeinde entidad parroquia territor omrade alue";

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Time,
    Place,
    Unstated,
}

struct Variable {
    name: String,
    role: Role,
    labels: Vec<String>,
    /// One for each label, or none.
    codes: Vec<String>,
}

impl Variable {
    /// Says the role too, since the name may be in any language.
    fn heading(&self) -> String {
        let role = match self.role {
            Role::Time => "time",
            Role::Place => "region",
            Role::Unstated => return self.name.clone(),
        };
        if self.name.eq_ignore_ascii_case(role) { self.name.clone() } else { format!("{} ({role})", self.name) }
    }

    fn shows_codes(&self) -> bool {
        let name = fold(&self.name);
        let is_place = match self.role {
            Role::Unstated => PLACE_WORDS.split_whitespace().any(|word| name.starts_with(word)),
            stated => stated == Role::Place,
        };
        is_place && self.codes.len() == self.labels.len() && self.codes != self.labels
    }

    /// The unit that all the values share. Where they differ, each label is given its own instead.
    fn common_unit(&mut self, units: &[Option<String>]) -> Option<String> {
        if units.iter().all(|unit| *unit == units[0]) {
            return units.first()?.clone();
        }
        for (label, unit) in self.labels.iter_mut().zip(units) {
            if let Some(unit) = unit.as_ref().filter(|unit| !label.ends_with(&format!("({unit})"))) {
                *label = format!("{label} ({unit})");
            }
        }
        None
    }
}

/// A figure, or the sign that stands for it.
#[derive(Clone, Copy)]
enum Figure<'a> {
    Number(f64),
    Sign(&'a str),
}

impl<'a> Figure<'a> {
    fn of(text: &'a str) -> Self {
        text.parse().ok().filter(|number: &f64| number.is_finite()).map_or(Self::Sign(text), Self::Number)
    }
}

struct Cube {
    titles: Vec<String>,
    /// The last one changes fastest.
    variables: Vec<Variable>,
}

impl Cube {
    /// How many combinations of values there are, if that can be counted.
    fn size(&self) -> Option<u64> {
        self.variables.iter().try_fold(1_u64, |size, variable| size.checked_mul(variable.labels.len() as u64))
    }

    /// Refuses so many figures if their rows would not fit a sheet.
    fn check_room(&self, figures: Option<u64>) -> Result<u64, Notice> {
        let columns = self.variables.len() as u64 + 1;
        let fits = |figures: &u64| *figures <= limits::ROWS as u64 && figures * columns <= limits::CELLS;
        figures.filter(fits).ok_or_else(too_many_figures)
    }

    /// Each figure comes with its position among all the combinations.
    fn sheet<'a>(&self, name: &str, figures: impl Iterator<Item = (u64, Figure<'a>)>) -> Result<Sheet, Notice> {
        let mut builder = SheetBuilder::new(name);
        let mut row = 0;
        for (at, title) in self.titles.iter().enumerate() {
            if !title.trim().is_empty() && !self.titles[..at].contains(title) {
                builder.text(row, 0, title)?;
                row += 1;
            }
        }
        row += 1;

        // Each with its heading, its texts, and for how many positions a text stays.
        let mut columns = Vec::new();
        let mut stride = self.size().ok_or_else(too_many_figures)?;
        for variable in &self.variables {
            stride = stride.checked_div(variable.labels.len() as u64).unwrap_or(0);
            if variable.shows_codes() {
                columns.push(("Code".to_owned(), &variable.codes, stride));
            }
            columns.push((variable.heading(), &variable.labels, stride));
        }
        for (column, (heading, ..)) in columns.iter().enumerate() {
            builder.text(row, column, heading)?;
        }
        builder.text(row, columns.len(), "Value")?;

        for (position, figure) in figures {
            row += 1;
            for (column, (_, texts, stride)) in columns.iter().enumerate() {
                let text = &texts[(position / stride % texts.len() as u64) as usize];
                builder.text(row, column, &text[..text.floor_char_boundary(LONGEST_LABEL)])?;
            }
            match figure {
                Figure::Number(number) => builder.number(row, columns.len(), number)?,
                Figure::Sign(sign) => builder.text(row, columns.len(), sign)?,
            }
        }
        Ok(builder.finish())
    }
}

fn check_variables(variables: &[Variable]) -> Result<(), Notice> {
    let labels: usize = variables.iter().map(|variable| variable.labels.len()).sum();
    if variables.len() > limits::CUBE_VARIABLES || labels > limits::CUBE_LABELS {
        return Err(too_many_figures());
    }
    Ok(())
}

fn too_many_figures() -> Notice {
    let notice = notice!("read-limit-cube").count("figures", limits::ROWS).number("cells", limits::CELLS as f64, 0);
    notice.count("variables", limits::CUBE_VARIABLES).count("labels", limits::CUBE_LABELS)
}

fn miscounted(format: &str, found: u64, declared: u64) -> Notice {
    let notice = notice!("read-cube-miscounted").text("format", format);
    notice.number("found", found as f64, 0).number("declared", declared as f64, 0)
}

fn invalid(format: &str, part: impl ToString) -> Notice {
    notice!("read-cube-invalid").text("format", format).text("part", super::brief(part))
}
