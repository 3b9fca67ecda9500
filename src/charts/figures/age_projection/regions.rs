//! Regions ranked and mapped by their projected growth.

use std::sync::Arc;

use crate::charts::Figure;
use crate::charts::figures::Focus;
use crate::charts::figures::map::{Steps, area};
use crate::charts::plots::{self, Area, Bar, Fill, Plot, Ranking};
use crate::model::{Notice, RegionId};
use crate::study::age_projection::Projection;
use crate::study::map::Map;
use crate::tables::age_projection as tables;
use crate::tables::grid::{Format, Grid};

/// The regions on show, from the fastest growth up to a year.
pub struct Growth {
    projection: Arc<Projection>,
    year: i16,
    ranked: Vec<(RegionId, f64)>,
}

impl Growth {
    pub fn new(projection: &Arc<Projection>, year: i16) -> Self {
        Self { projection: projection.clone(), year, ranked: tables::ranked(projection, year) }
    }

    pub fn table(&self) -> Grid {
        tables::growth(&self.projection, &self.ranked, self.year)
    }

    /// Growth that counts people who only changed hands with a border.
    fn is_unsound(&self, region: RegionId) -> bool {
        let base = &self.projection.base;
        base.period().and_then(|period| base.data.known_borders(period)).is_some_and(|borders| borders.affects(region))
    }

    fn span(&self) -> String {
        format!("{}-{}", self.projection.base.year, self.year)
    }

    pub fn ranking(&self, focus: Focus) -> Option<Figure> {
        self.ranked.get(1)?;
        let bar = |at: usize| {
            let (region, value) = self.ranked[at];
            let (name, highlighted) = (focus.data.label(region).to_owned(), region == focus.region);
            Bar { name, value, range: None, is_faint: self.is_unsound(region), is_region: true, highlighted }
        };
        let mut sound = self.ranked.iter().filter(|(region, _)| !self.is_unsound(*region));
        let ends = sound.next().zip(sound.next_back()).filter(|(first, last)| first.1 > last.1);
        let title = match ends {
            Some((first, last)) => notice!("title-growth-ranking")
                .text("first", focus.data.label(first.0))
                .text("most", focus.text.signed(100.0 * first.1, 0))
                .text("last", focus.data.label(last.0))
                .text("least", focus.text.signed(100.0 * last.1, 0)),
            None => self.how_many_grow(),
        };
        let plot = Plot::Ranking(Ranking::new(self.ranked.len(), bar, Format::Percent(1)));
        Some(focus.figure(term!("figure", "growth-ranking"), &title, &self.span(), plot, self.table()))
    }

    fn how_many_grow(&self) -> Notice {
        let growing = self.ranked.iter().filter(|(_, growth)| *growth > 0.0).count();
        notice!("title-growth-map").count("count", growing).count("regions", self.ranked.len()).text("year", self.year)
    }

    pub fn map(&self, focus: Focus, map: &Map) -> Option<Figure> {
        let text = focus.text;
        map.shapes.first()?;
        let mut by_region = vec![None; focus.data.regions().count()];
        for (region, growth) in self.ranked.iter() {
            by_region[region.index()] = Some(100.0 * growth);
        }
        let steps = Steps::of(&by_region.iter().flatten().copied().collect::<Vec<_>>());
        let value = |region: RegionId| {
            let percent = (*by_region.get(region.index())?)?;
            let fill = if self.is_unsound(region) { Fill::Crossed } else { steps.fill(percent) };
            Some((fill, text.percent(percent / 100.0, 1)))
        };
        let areas: Vec<Area> = map.shapes.iter().map(|(shape, region)| area(focus, shape, *region, value)).collect();
        let mut legend = steps.legend(text);
        if areas.iter().any(|area| matches!(area.value, Some((Fill::Crossed, _)))) {
            legend.push((text.get(msg!("border-moved")), Fill::Crossed));
        }
        let whose =
            if map.is_shipped { format!("{} · {}", self.span(), text.get(msg!("map-shipped"))) } else { self.span() };
        let plot = Plot::Drawn(Arc::new(plots::Map { areas, legend, no_value: text.get(msg!("map-no-value")) }));
        Some(focus.figure(term!("figure", "map-growth"), &self.how_many_grow(), &whose, plot, self.table()))
    }
}
