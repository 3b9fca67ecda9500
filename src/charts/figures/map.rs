//! Net migration on a map.

use std::sync::Arc;

use super::Focus;
use super::regions::{ranked, whose};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{self, Area, Fill, Plot};
use crate::methods::Choice;
use crate::methods::statistics::order;
use crate::methods::typology::Class;
use crate::model::{Notice, RegionId, Shape};
use crate::study::map::Map;
use crate::study::net::Verdict;
use crate::study::{Estimate, Recipe};
use crate::text::Text;

/// From the slightest gain or loss to the greatest.
const STRENGTHS: [f64; 3] = [0.25, 0.6, 1.0];

fn class_fill(class: Class) -> Fill {
    Fill::Plain(Ink::Diverging([1.0, 0.45, 0.0, -0.45, -1.0][class as usize]))
}

/// Rates per hundred in three steps on each side of zero: up to this round number, up to twice it, and beyond.
#[derive(Clone, Copy)]
pub(super) struct Steps(f64);

impl Steps {
    /// One boom town must not wash out the colours of the rest, so the last step starts near the largest fifth.
    pub(super) fn of(rates: &[f64]) -> Self {
        let sizes: Vec<f64> = rates.iter().map(|rate| rate.abs()).collect();
        let half = order(&sizes).get(sizes.len() * 4 / 5).map_or(1.0, |at| sizes[*at]).max(0.02) / 2.0;
        let power = 10f64.powf(half.log10().floor());
        Self(power * [5.0, 2.0].into_iter().find(|round| half >= 0.8 * round * power).unwrap_or(1.0))
    }

    pub(super) fn fill(self, rate: f64) -> Fill {
        Fill::Plain(Ink::Diverging(STRENGTHS[((rate.abs() / self.0) as usize).min(2)].copysign(rate)))
    }

    pub(super) fn legend(self, text: Text) -> Vec<(String, Fill)> {
        let edge = |steps: i8| match steps {
            0 => "0".to_owned(),
            _ => text.signed(f64::from(steps) * self.0, (-self.0.log10().floor()).max(0.0) as u8),
        };
        let words = |from: i8| match from {
            -3 => format!("< {}", edge(-2)),
            2 => format!("> {}", edge(2)),
            _ => text.notice(&notice!("map-step").text("low", edge(from)).text("high", edge(from + 1))),
        };
        (-3..=2).map(|from| (words(from), self.fill((f64::from(from) + 0.5) * self.0))).collect()
    }
}

/// The region of each outline, if it has a result.
fn results<'a>(map: &'a Map, estimate: &'a Estimate) -> impl Iterator<Item = (&'a Shape, Option<RegionId>)> {
    let has_result = |region: &RegionId| estimate.row(*region, estimate.everyone()).is_some();
    map.shapes.iter().map(move |(shape, region)| (shape, region.filter(has_result)))
}

/// What went wrong in the join, and each side of it that did not match.
pub fn notices(map: &Map, estimate: &Estimate) -> Vec<Notice> {
    let data = estimate.data();
    let mut drawn = vec![map.shapes.is_empty(); data.regions().count()];
    for region in results(map, estimate).filter_map(|(_, region)| region) {
        drawn[region.index()] = true;
    }
    let blank = results(map, estimate).filter(|(_, region)| region.is_none() && !map.is_shipped);
    let unmatched = [
        (notice!("map-without-result"), blank.map(|(shape, _)| shape.region.name.clone()).collect()),
        (
            notice!("map-without-outline"),
            data.labels(estimate.regions().iter().copied().filter(|own| !drawn[own.index()])),
        ),
    ];
    let unmatched = unmatched.into_iter().filter(|(_, names)| !names.is_empty());
    map.notices.iter().cloned().chain(unmatched.map(|(notice, names)| notice.list("regions", names))).collect()
}

/// A shape, with the colour and the words that `value` gives its region.
pub(super) fn area(
    focus: Focus,
    shape: &Shape,
    region: Option<RegionId>,
    value: impl Fn(RegionId) -> Option<(Fill, String)>,
) -> Area {
    Area {
        rings: shape.rings.clone(),
        name: region.map_or(shape.region.name.as_str(), |region| focus.data.label(region)).to_owned(),
        value: region.and_then(value),
        highlighted: region == Some(focus.region),
    }
}

/// Coloured by rate or by class.
pub fn figure(focus: Focus, estimate: &Arc<Estimate>, map: &Map, by_class: bool) -> Option<Figure> {
    let Focus { sex, text, .. } = focus;
    map.shapes.first()?;
    let sound = || estimate.regions().iter().copied().filter(|region| !estimate.has_moved_border(*region));
    let per_hundred = |region| Some(100.0 * estimate.total_rate(region, sex)?);
    let steps = Steps::of(&sound().filter_map(per_hundred).collect::<Vec<_>>());
    let has_margins = estimate.recipe() == Recipe::Recommended;
    let value = |region| {
        let (class, rate) = (estimate.signs(region, sex).class(), per_hundred(region)?);
        let (fill, remark) = match estimate.verdict(region, sex) {
            _ if estimate.has_moved_border(region) => (Fill::Crossed, text.get(msg!("border-moved"))),
            _ if by_class => (class_fill(class), text.get(class)),
            Verdict::Unclear if has_margins => (Fill::Hatched, text.get(Verdict::Unclear)),
            Verdict::Unclear => (Fill::Plain(Ink::Diverging(0.0)), text.get(class)),
            _ => (steps.fill(rate), text.get(class)),
        };
        let rate = text.notice(&notice!("rate-per-hundred").text("rate", text.signed(rate, 1)));
        Some((fill, format!("{} ({rate})\n{remark}", text.figure(estimate.finding(region, sex)))))
    };
    let areas: Vec<Area> = results(map, estimate).map(|(shape, region)| area(focus, shape, region, value)).collect();
    let mut legend = if by_class {
        Class::ALL.iter().map(|class| (text.get(*class), class_fill(*class))).collect()
    } else {
        steps.legend(text)
    };
    for (words, fill) in [(msg!("verdict-unclear"), Fill::Hatched), (msg!("border-moved"), Fill::Crossed)] {
        if areas.iter().any(|area| area.value.as_ref().is_some_and(|(own, _)| *own == fill)) {
            legend.push((text.get(words), fill));
        }
    }

    let count = |verdict| sound().filter(|region| estimate.verdict(*region, sex) == verdict).count();
    let title = if has_margins {
        notice!("title-map-margin").count("losing", count(Verdict::Loss))
    } else {
        notice!("title-map")
    };
    let title = title.count("count", count(Verdict::Gain)).count("regions", estimate.regions().len());
    let mut whose = whose(focus, estimate);
    if map.is_shipped {
        whose = format!("{whose} · {}", text.get(msg!("map-shipped")));
    }
    let plot = Plot::Drawn(Arc::new(plots::Map { areas, legend, no_value: text.get(msg!("map-no-value")) }));
    let kind = if by_class { term!("figure", "map-classes") } else { term!("figure", "map-rates") };
    Some(focus.figure(kind, &title, &whose, plot, ranked(focus, estimate, None).1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    #[test]
    fn the_legend_is_in_round_numbers_at_any_scale() {
        let legend = |rates: &[f64]| {
            let entries = Steps::of(rates).legend(Text::new(Language::English));
            entries.into_iter().map(|(words, _)| words).collect::<Vec<_>>().join(" | ")
        };
        assert_eq!(legend(&[1.0, -3.0, 4.4, -11.3, 9.7]), "< −10 | −10 to −5 | −5 to 0 | 0 to +5 | +5 to +10 | > +10");
        assert!(legend(&[0.43, -0.1]).ends_with("+0.2 to +0.4 | > +0.4"));
        assert!(!legend(&[]).contains("NaN") && !legend(&[0.0]).contains("NaN"));
    }
}
