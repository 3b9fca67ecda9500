//! Regions by the shape of their curves: each group's, each region's, and a map.

use std::collections::HashMap;
use std::sync::Arc;

use super::map::area;
use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{self, Area, Draw, Fill, Panel, Panels, Plot};
use crate::charts::scene::Point;
use crate::methods::rogers_castro::pattern::Group;
use crate::methods::statistics::median;
use crate::model::{Notice, RegionId, Term};
use crate::study::curves::{Grouped, Member};
use crate::study::map::Map;
use crate::tables::curves as tables;
use crate::tables::grid::Format;

/// More curves behind a group's would hide it, and more panels would not be read.
const MOST_BEHIND: usize = 24;
const MOST_PANELS: usize = 36;
const STEPS: u8 = 48;

/// Warm for those who leave, and cool for those who arrive.
fn ink(group: Group) -> Ink {
    match group {
        Group::YoungLeave => Ink::Women,
        Group::FamiliesLeave => Ink::Loss,
        Group::StudentsArrive => Ink::Men,
        Group::FamiliesArrive => Ink::Gain,
        Group::RetireesArrive => Ink::Series(3),
        Group::LittleMovement | Group::Other => Ink::Muted,
    }
}

fn fill(group: Group) -> Fill {
    match group {
        Group::LittleMovement => Fill::Plain(Ink::Grid),
        Group::Other => Fill::Hatched,
        _ => Fill::Plain(ink(group)),
    }
}

fn ages((first, last): (f64, f64)) -> Vec<f64> {
    (0..=STEPS).map(|step| first + (last - first) * f64::from(step) / f64::from(STEPS)).collect()
}

fn drawn(member: &Member) -> Vec<Point> {
    let ages = ages(member.observed.schedule.span());
    ages.iter().copied().zip(member.fit.curve.at_each(&ages)).collect()
}

/// At each age, the median of the curves that reach it.
fn median_curve(members: &[Member]) -> Vec<Point> {
    let spans: Vec<_> = members.iter().map(|own| own.observed.schedule.span()).collect();
    let ages = ages(spans.iter().fold(spans[0], |all, own| (all.0.min(own.0), all.1.max(own.1))));
    let curves: Vec<_> = members.iter().map(|own| own.fit.curve.at_each(&ages)).collect();
    let at_age = |(at, age): (usize, &f64)| {
        let reaching = curves.iter().zip(&spans).filter(|(_, (first, last))| (*first..=*last).contains(age));
        Some((*age, median(&reaching.map(|(rates, _)| rates[at]).collect::<Vec<_>>())?))
    };
    ages.iter().enumerate().filter_map(at_age).collect()
}

/// At most so many, at even steps from the strongest movement to the weakest.
fn spread<'a, 'b>(members: &'b [Member<'a>], most: usize) -> impl Iterator<Item = &'b Member<'a>> {
    let step = members.len().div_ceil(most.max(1));
    members.iter().skip(step / 2).step_by(step)
}

fn figure(focus: Focus, grouped: &Grouped, kind: Term, title: &Notice, plot: impl Draw + 'static) -> Figure {
    let patterns = grouped.members.iter().map(|own| (own.observed, own.pattern));
    let whose = Focus { region: RegionId::ALL, ..focus }.whose(grouped.when);
    focus.figure(kind, title, &whose, Plot::Drawn(Arc::new(plot)), tables::patterns(focus.data, patterns, focus.text))
}

fn panels(Focus { text, .. }: Focus, panels: Vec<Panel>) -> Panels {
    let [x_title, y_title] = [msg!("axis-mid-period-age"), msg!("axis-net-rate")].map(|title| text.get(title));
    Panels { panels, x_title, y_title, y_format: Format::SignificantPerHundred(3), text }
}

/// A panel for each group.
pub fn groups(focus: Focus, grouped: &Grouped) -> Option<Figure> {
    let text = focus.text;
    let panel = |(group, members): (Group, &[Member])| {
        let regions = members.iter().map(|own| own.observed.subject.region);
        Panel {
            heading: text.get(group),
            detail: text.notice(&notice!("group-size").count("count", members.len())),
            ink: ink(group),
            curve: median_curve(members),
            others: spread(members, MOST_BEHIND).map(drawn).collect(),
            reading: text.notice(&notice!("group-members").list("regions", focus.data.labels(regions.clone()))),
            region: None,
            highlighted: regions.clone().any(|region| region == focus.region),
        }
    };
    let (largest, members) = greatest(grouped.groups(), |(_, members)| members.len() as f64)?;
    let title = notice!("title-groups").text("group", text.get(largest)).count("count", members.len());
    let plot = panels(focus, grouped.groups().map(panel).collect());
    Some(figure(focus, grouped, term!("figure", "groups"), &title.count("regions", grouped.members.len()), plot))
}

/// A panel for each region, or for a few of each group and the one on show.
pub fn regions(focus: Focus, grouped: &Grouped) -> Figure {
    let (text, count) = (focus.text, grouped.members.len());
    let each = if count <= MOST_PANELS { count } else { MOST_PANELS / grouped.groups().count() };
    let is_on_show = |member: &Member| member.observed.subject.region == focus.region;
    let panel = |member: &Member| Panel {
        heading: text.region_of(focus.data, member.observed.subject.region),
        detail: text.get(member.pattern.group()),
        ink: ink(member.pattern.group()),
        curve: drawn(member),
        others: Vec::new(),
        reading: text.pattern(member.observed, &member.pattern),
        region: Some(focus.data.label(member.observed.subject.region).to_owned()),
        highlighted: is_on_show(member),
    };
    let mut shown = Vec::new();
    for (_, members) in grouped.groups() {
        let mut own: Vec<&Member> = spread(members, each).collect();
        if let Some(member) =
            members.iter().find(|own| is_on_show(own)).filter(|_| !own.iter().any(|own| is_on_show(own)))
        {
            own[0] = member;
        }
        shown.extend(own.into_iter().map(panel));
    }
    let title = if shown.len() == count { notice!("title-group-regions") } else { notice!("title-group-examples") };
    let title = title.count("count", shown.len()).count("regions", count);
    figure(focus, grouped, term!("figure", "group-regions"), &title, panels(focus, shown))
}

/// None unless the map has an outline of one of the regions.
pub fn map(focus: Focus, grouped: &Grouped, map: &Map) -> Option<Figure> {
    let text = focus.text;
    let names: Vec<_> = grouped.groups().map(|(group, members)| (text.get(group), fill(group), members)).collect();
    let mut values = HashMap::new();
    for (name, fill, members) in &names {
        values.extend(members.iter().map(|own| (own.observed.subject.region, (*fill, name))));
    }
    let value = |region| values.get(&region).map(|(fill, name)| (*fill, (*name).clone()));
    let areas: Vec<Area> = map.shapes.iter().map(|(shape, region)| area(focus, shape, *region, value)).collect();
    areas.iter().find(|area| area.value.is_some())?;
    let legend = names.iter().map(|(name, fill, _)| (name.clone(), *fill)).collect();
    let plot = plots::Map { areas, legend, no_value: text.get(msg!("map-no-value")) };
    let mut figure = figure(focus, grouped, term!("figure", "group-map"), &notice!("title-group-map"), plot);
    if map.is_shipped {
        figure.subtitle = format!("{} · {}", figure.subtitle, text.get(msg!("map-shipped")));
    }
    Some(figure)
}
