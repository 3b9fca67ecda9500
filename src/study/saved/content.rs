//! A file's content in bytes, laid out to compress well: like things together, each as its difference from a guess.

use std::sync::Arc;

use super::bytes::{Reader, Writer};
use super::cells::{read_cells, write_cells};
use crate::import::limits;
use crate::model::{
    AgeGroup, ByAge, Cell, Content, Date, Kind, Measure, Period, Region, Role, Series, Sex, Shape, Table, When,
};

pub const MOST_REGIONS: usize = 500_000;
const MOST_AGES: usize = 400;
const ROLES: [Role; 4] = [Role::Unit, Role::Aggregate, Role::Abroad, Role::Unspecified];
/// In place of a number of decimals: the values are stored as they are in memory.
const EXACT_BITS: u8 = 255;

pub fn write(out: &mut Writer, content: &Content) {
    match content {
        Content::Table(table) => write_table(out, table),
        Content::Zones(pairs) => {
            out.text("zones");
            out.list(pairs, |out, (region, zone)| {
                out.text(region);
                out.text(zone);
            });
        }
        Content::Map(shapes) => {
            out.text("map");
            out.list(shapes, |out, shape| {
                write_region(out, &shape.region);
                out.list(&shape.rings, |out, ring| {
                    out.list(ring, |out, (x, y)| out.raw([x.to_le_bytes(), y.to_le_bytes()].as_flattened()))
                });
            });
        }
    }
}

pub fn read(from: &mut Reader) -> Option<Content> {
    let coordinate =
        |from: &mut Reader| Some(f32::from_le_bytes(from.raw(4)?.try_into().ok()?)).filter(|value| value.is_finite());
    let ring = |from: &mut Reader| from.list(limits::MAP_VERTICES, |from| Some((coordinate(from)?, coordinate(from)?)));
    let shape = |from: &mut Reader| Some(Shape { region: read_region(from)?, rings: from.list(MOST_REGIONS, ring)? });
    Some(match from.text()?.as_str() {
        "zones" => Content::Zones(from.list(MOST_REGIONS, |from| Some((from.text()?, from.text()?)))?),
        "map" => Content::Map(from.list(MOST_REGIONS, shape)?),
        kind => Content::Table(read_table(from, Kind::from_name(kind)?)?),
    })
}

pub fn write_region(out: &mut Writer, region: &Region) {
    out.text(&region.name);
    out.text(region.code.as_deref().unwrap_or_default());
    out.count(ROLES.iter().position(|role| *role == region.role).unwrap_or(0));
}

pub fn read_region(from: &mut Reader) -> Option<Region> {
    Some(Region {
        name: from.text()?,
        code: Some(from.text()?).filter(|code| !code.is_empty()),
        role: *ROLES.get(from.small::<usize>()?)?,
    })
}

/// What many series have in common.
#[derive(PartialEq)]
struct Heading {
    measure: Measure,
    when: When,
    sex: Sex,
    ages: Arc<[AgeGroup]>,
}

fn write_table(out: &mut Writer, table: &Table) {
    out.text(table.kind.name());
    out.list(&table.sheets, |out, sheet| out.text(sheet));
    out.list(&table.regions, write_region);
    let mut headings: Vec<Heading> = Vec::new();
    let [mut index, mut values, mut cells] = [(); 3].map(|()| Writer::default());
    let (mut last, mut last_values, mut last_cell) = ([0; 3], Vec::new(), Cell::default());
    for series in &table.series {
        let heading =
            Heading { measure: series.measure, when: series.when, sex: series.sex, ages: series.values.ages().clone() };
        let position = headings.iter().rposition(|known| *known == heading).unwrap_or_else(|| {
            headings.push(heading);
            headings.len() - 1
        });
        let own = [position as i64, series.region.into(), series.origin.map_or(-1, i64::from)];
        (0..3).for_each(|at| index.signed(own[at] - last[at]));
        last = own;
        let figures: Vec<f64> = series.values.values().iter().copied().chain([series.unknown]).collect();
        write_figures(&mut values, &figures, &mut last_values);
        write_cells(&mut cells, &series.cells, &mut last_cell);
    }
    out.list(&headings, write_heading);
    out.count(table.series.len());
    for part in [index, cells, values] {
        out.block(&part.finish());
    }
}

fn read_table(from: &mut Reader, kind: Kind) -> Option<Table> {
    let sheets = from.list(u16::MAX.into(), Reader::text)?;
    let regions = from.list(MOST_REGIONS, read_region)?;
    let headings = from.list(MOST_REGIONS, read_heading)?;
    let length: usize = from.small().filter(|length| *length <= limits::SERIES)?;
    let [mut index, mut cells, mut values] = [from.block()?, from.block()?, from.block()?].map(Reader::new);
    let (mut last, mut last_values, mut last_cell) = ([0i64; 3], Vec::new(), Cell::default());
    let region = |position: i64| u32::try_from(position).ok().filter(|position| (*position as usize) < regions.len());
    let (mut series, mut figures_left) = (Vec::new(), 2 * limits::FIGURES);
    for _ in 0..length {
        for own in &mut last {
            *own = own.checked_add(index.signed()?)?;
        }
        let Heading { measure, when, sex, ages } = headings.get(usize::try_from(last[0]).ok()?)?;
        figures_left = figures_left.checked_sub(ages.len())?;
        let mut figures = read_figures(&mut values, ages.len() + 1, &mut last_values)?;
        series.push(Series {
            measure: *measure,
            region: region(last[1])?,
            origin: if last[2] == -1 { None } else { Some(region(last[2])?) },
            when: *when,
            sex: *sex,
            unknown: figures.pop()?,
            values: ByAge::new(ages.clone(), figures).ok()?,
            cells: read_cells(&mut cells, ages.len() + 1, &mut last_cell)?,
        });
    }
    Some(Table { kind, regions, sheets, series })
}

fn write_heading(out: &mut Writer, heading: &Heading) {
    out.text(heading.measure.name());
    out.text(&heading.when.to_string());
    out.count(heading.sex as usize);
    let mut next = 0;
    out.list(&heading.ages, |out, age| {
        out.unsigned((age.start() - next).into());
        out.unsigned(age.width().unwrap_or(0).into());
        next = age.end().unwrap_or(0);
    });
}

fn read_heading(from: &mut Reader) -> Option<Heading> {
    let measure = Measure::from_name(&from.text()?)?;
    let year = |text: &str| text.parse::<i16>().ok().filter(|year| (0..=9999).contains(year));
    let when = match from.text()?.as_str() {
        "" => When::Any,
        text => match (Date::from_iso(text), text.split_once('-')) {
            (Some(date), _) => When::Day(date),
            (None, Some((first, last))) => When::Period(Period { from: year(first)?, to: year(last)? }),
            (None, None) => When::Year(year(text)?),
        },
    };
    let sex = *Sex::ALL.get(from.small::<usize>()?)?;
    let mut next = 0u16;
    let ages = from.list(MOST_AGES, |from| {
        let (start, width) = (next.checked_add(from.small()?)?, from.small()?);
        next = start.checked_add(width).filter(|next| usize::from(*next) <= MOST_AGES)?;
        Some(if width == 0 { AgeGroup::open(start) } else { AgeGroup::span(start, width) })
    })?;
    (!ages.is_empty()).then(|| Heading { measure, when, sex, ages: ages.into() })
}

/// A guess at the next figure: the one before it, changed as the previous series changed between the same two ages.
fn guess(own: &[i64], previous: &[i64]) -> i64 {
    match (own.last(), previous.get(own.len().wrapping_sub(1)), previous.get(own.len())) {
        // In floating point for speed; its product and quotient are the same on every machine.
        (Some(&last), Some(&before), Some(&after)) if before > 0 => (last as f64 * after as f64 / before as f64) as i64,
        (Some(&last), _, None) => last,
        (.., after) => after.copied().unwrap_or(0),
    }
}

fn write_figures(out: &mut Writer, figures: &[f64], previous: &mut Vec<i64>) {
    let wholes = |decimals: u8| {
        let scale = 10u64.pow(decimals.into()) as f64;
        let whole = |figure: &f64| {
            let whole = (figure * scale).round_ties_even();
            (whole.abs() < 1e15 && whole / scale == *figure).then_some(whole as i64)
        };
        Some((decimals, figures.iter().map(whole).collect::<Option<Vec<i64>>>()?))
    };
    let Some((decimals, own)) = (0..=12).find_map(wholes) else {
        out.raw(&[EXACT_BITS]);
        return figures.iter().for_each(|figure| out.float(*figure));
    };
    out.raw(&[decimals]);
    for (at, figure) in own.iter().enumerate() {
        out.signed(figure.wrapping_sub(guess(&own[..at], previous)));
    }
    *previous = own;
}

fn read_figures(from: &mut Reader, length: usize, previous: &mut Vec<i64>) -> Option<Vec<f64>> {
    let scale = match from.byte()? {
        EXACT_BITS => return (0..length).map(|_| from.float().filter(|figure| figure.abs() < 1e100)).collect(),
        decimals => 10u64.checked_pow(decimals.into())? as f64,
    };
    let mut own = Vec::with_capacity(length);
    for _ in 0..length {
        own.push(from.signed()?.wrapping_add(guess(&own, previous)));
    }
    *previous = own;
    Some(previous.iter().map(|whole| *whole as f64 / scale).collect())
}
