//! JSON-stat: a dataset or a collection of version 2.0, or a bundle of version 1.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::{Cube, Figure, Role, Variable, check_variables, miscounted, too_many_figures};
use crate::import::container::archive::too_many_sheets;
use crate::import::container::{Book, foreign, json};
use crate::import::limits;
use crate::import::sheet::Sheet;
use crate::model::Notice;

const FORMAT: &str = "JSON-stat";
const MISSING: &str = "..";

/// Each part stays as text until its sheet is asked for and its size is checked.
#[derive(Deserialize)]
struct Dataset {
    label: Option<Box<RawValue>>,
    source: Option<Box<RawValue>>,
    id: Option<Box<RawValue>>,
    size: Option<Box<RawValue>>,
    role: Option<Box<RawValue>>,
    dimension: Box<RawValue>,
    value: Box<RawValue>,
    status: Option<Box<RawValue>>,
}

type Members<'a> = BTreeMap<String, &'a RawValue>;

struct Datasets(Vec<(String, Dataset)>);

pub fn open(text: &str) -> Result<Box<dyn Book>, Notice> {
    let size = json::Size::of(text);
    if size.depth > limits::JSON_DEPTH {
        return Err(notice!("read-limit-depth").count("limit", limits::JSON_DEPTH));
    }
    // Each figure may have a status.
    if size.items > 2 * limits::ROWS || size.objects + size.lists > limits::REGIONS {
        return Err(too_many_figures());
    }
    let other = || foreign::refusal(msg!("read-is-other-data"), "JSON");
    let members: Members =
        serde_json::from_str(text).map_err(|error| if error.is_data() { other() } else { invalid(error) })?;
    let mut found: Vec<(String, &str)> = Vec::new();
    if members.contains_key("dimension") {
        found.push((String::new(), text));
    } else if let Some(link) = members.get("link") {
        let items = members_of(link).get("item").and_then(|items| parse::<Vec<&RawValue>>(items).ok());
        let datasets = items.unwrap_or_default().into_iter().filter(|item| is_dataset(item));
        found.extend(datasets.enumerate().map(|(at, item)| ((at + 1).to_string(), item.get())));
    } else {
        found.extend(members.into_iter().filter(|(_, item)| is_dataset(item)).map(|(name, item)| (name, item.get())));
    }
    match &mut found[..] {
        [] => return Err(other()),
        [(name, _)] => name.clear(),
        many if many.len() > limits::SHEETS => return Err(too_many_sheets()),
        _ => {}
    }
    let datasets = found.into_iter().map(|(name, text)| Ok((name, serde_json::from_str(text).map_err(invalid)?)));
    Ok(Box::new(Datasets(datasets.collect::<Result<_, Notice>>()?)))
}

impl Book for Datasets {
    fn names(&self) -> Vec<String> {
        self.0.iter().map(|(name, _)| name.clone()).collect()
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let (name, dataset) = &self.0[position];
        let cube = dataset.cube()?;
        let size = cube.size().ok_or_else(too_many_figures)?;
        let is_dense = dataset.value.get().starts_with('[');
        if is_dense {
            cube.check_room(Some(size))?;
        }
        let mut values = by_position(&dataset.value)?;
        let statuses = dataset.status.as_deref().and_then(|status| by_position(status).ok()).unwrap_or_default();
        if is_dense && values.len() as u64 != size {
            return Err(miscounted(FORMAT, values.len() as u64, size));
        }
        if !is_dense {
            // A figure that is withheld may have only its status.
            values.extend(statuses.iter().map(|(position, _)| (*position, "null")));
            values.sort_by_key(|(position, _)| *position);
            values.dedup_by_key(|(position, _)| *position);
            cube.check_room(Some(values.len() as u64))?;
        }
        if let Some((last, _)) = values.last().filter(|(last, _)| *last >= size) {
            return Err(invalid(format!("value {last}")));
        }
        let figure = |&(position, value): &(u64, _)| match value {
            "null" => (position, Figure::Sign(sign(&statuses, position))),
            _ => (position, Figure::of(str::trim_matches(value, '"'))),
        };
        cube.sheet(name, values.iter().map(figure))
    }
}

impl Dataset {
    fn cube(&self) -> Result<Cube, Notice> {
        let mut dimensions = tree(Some(&self.dimension))?;
        // Version 1 keeps these among the dimensions.
        let mut own_or_inner = |own: Option<&RawValue>, key: &str| match self.id {
            Some(_) => tree(own),
            None => Ok(dimensions.get_mut(key).map(Value::take).unwrap_or_default()),
        };
        let ids = own_or_inner(self.id.as_deref(), "id")?;
        let sizes = own_or_inner(self.size.as_deref(), "size")?;
        let roles = own_or_inner(self.role.as_deref(), "role")?;

        let mut titles: Vec<String> = text_of(&tree(self.label.as_deref())?).into_iter().collect();
        let mut variables = Vec::new();
        for id in ids.as_array().ok_or_else(|| invalid("id"))? {
            let is_time = roles["time"].as_array().is_some_and(|ids| ids.contains(id));
            // A second geography, such as the place of birth, is a breakdown of the first.
            let role = match (is_time, roles["geo"][0] == *id) {
                (true, _) => Role::Time,
                (_, true) => Role::Place,
                _ => Role::Unstated,
            };
            let id = text_of(id).unwrap_or_default();
            let dimension = dimensions.get_mut(&id).map(Value::take).unwrap_or_default();
            let category = &dimension["category"];
            let codes = codes(category).ok_or_else(|| invalid(format!("dimension {id}")))?;
            let labels = codes.iter().map(|code| text_of(&category["label"][code]).unwrap_or(code.clone())).collect();
            let units: Vec<_> = codes.iter().map(|code| unit(&category["unit"][code])).collect();
            let mut variable = Variable { name: text_of(&dimension["label"]).unwrap_or(id), role, labels, codes };
            titles.extend(variable.common_unit(&units).map(|unit| format!("Units: {unit}")));
            variables.push(variable);
            check_variables(&variables)?;
        }
        // Dimensions of one value do not move a figure, and some offices leave them out of the sizes.
        let found = variables.iter().map(|variable| variable.labels.len() as u64).filter(|size| *size != 1);
        if sizes
            .as_array()
            .is_some_and(|sizes| !sizes.iter().filter_map(Value::as_u64).filter(|size| *size != 1).eq(found))
        {
            return Err(invalid("size"));
        }
        titles.extend(text_of(&tree(self.source.as_deref())?).map(|source| format!("Source: {source}")));
        Ok(Cube { titles, variables })
    }
}

/// Loosely typed, as offices vary.
fn tree(part: Option<&RawValue>) -> Result<Value, Notice> {
    match part {
        // Each value has a position and a label, and may have a unit and a note.
        Some(part) if json::Size::of(part.get()).items > 4 * limits::CUBE_LABELS => Err(too_many_figures()),
        Some(part) => parse(part),
        None => Ok(Value::Null),
    }
}

/// In their order, which is a list, or a position for each, or needless where there is one.
fn codes(category: &Value) -> Option<Vec<String>> {
    match &category["index"] {
        Value::Array(codes) => codes.iter().map(text_of).collect(),
        Value::Object(positions) => {
            let mut codes = vec![None; positions.len()];
            for (code, position) in positions {
                *codes.get_mut(usize::try_from(position.as_u64()?).ok()?)? = Some(code.clone());
            }
            codes.into_iter().collect()
        }
        _ => Some(category["label"].as_object().filter(|labels| labels.len() == 1)?.keys().cloned().collect()),
    }
}

fn unit(unit: &Value) -> Option<String> {
    let name = text_of(&unit["label"]).or_else(|| text_of(&unit["base"]));
    let multiple = match unit["multiplier"].as_u64() {
        Some(3) => "thousands",
        Some(6) => "millions",
        _ => return name,
    };
    Some(name.map_or(multiple.to_owned(), |name| format!("{name}, in {multiple}")))
}

/// The items of a list, or of an object whose keys are positions, as they are written.
fn by_position(items: &RawValue) -> Result<Vec<(u64, &str)>, Notice> {
    if items.get().starts_with('[') {
        Ok((0..).zip(parse::<Vec<&RawValue>>(items)?.into_iter().map(RawValue::get)).collect())
    } else {
        Ok(parse::<BTreeMap<u64, &RawValue>>(items)?.into_iter().map(|(at, item)| (at, item.get())).collect())
    }
}

/// What stands for a missing figure: its status, if that is a sign such as `-` rather than an office's own letter.
fn sign<'a>(statuses: &[(u64, &'a str)], position: u64) -> &'a str {
    let found = statuses.binary_search_by_key(&position, |(at, _)| *at).ok();
    let status = found.map(|at| statuses[at].1.trim_matches('"'));
    status.filter(|status| ["-", ".", "...", ":", "*"].contains(status)).unwrap_or(MISSING)
}

fn is_dataset(item: &RawValue) -> bool {
    let members = members_of(item);
    members.contains_key("dimension") && members.contains_key("value")
}

fn members_of(item: &RawValue) -> Members<'_> {
    parse(item).unwrap_or_default()
}

fn parse<'a, Parsed: Deserialize<'a>>(item: &'a RawValue) -> Result<Parsed, Notice> {
    serde_json::from_str(item.get()).map_err(invalid)
}

fn text_of(value: &Value) -> Option<String> {
    match value {
        Value::String(text) if !text.is_empty() => Some(text.clone()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    }
}

fn invalid(part: impl ToString) -> Notice {
    super::invalid(FORMAT, part)
}
