//! Describes a study as a document, a section at a time.

mod closing;
mod curves;
mod data;
mod flows;
mod method;
mod projection;
mod results;
mod steps;
mod works;

use std::sync::Arc;

use super::contents::{Contents, Section};
use super::document::{Block, Caption, Document, FIGURE_HEIGHT, FIGURE_WIDTH};
use super::math::Math;
use super::printed::PrintedTable;
use crate::charts::Figure;
use crate::charts::figures::Focus;
use crate::methods::Choice;
use crate::model::{Kind, Message, Notice, RegionId, Sex, Words};
use crate::study::data::Data;
use crate::study::net::trust::Trust;
use crate::study::{Estimate, Study};
use crate::tables::grid::Grid;
use crate::text::Text;
use works::Work;

/// A longer table belongs in the annex or in a CSV file.
const MOST_ROWS: usize = 250;

struct Chapter<'a> {
    study: &'a Study,
    contents: &'a Contents,
    data: Arc<Data>,
    /// Of the period on show.
    estimate: Option<Arc<Estimate>>,
    trust: Arc<Trust>,
    text: Text,
    blocks: Vec<Block>,
    /// The source line of the tables and figures that come next.
    source: String,
    warnings: Vec<Notice>,
    cited: Vec<Work>,
}

pub fn describe(study: &Study, contents: &Contents, text: Text) -> Result<Document, Notice> {
    let mut chapter = Chapter::new(study, contents, text.for_study(study))?;
    for line in study.note.lines() {
        chapter.paragraph(line.trim().to_owned());
    }
    for &section in Section::ALL.iter().filter(|section| contents.sections.contains(section)) {
        chapter.section(section);
    }
    if contents.annex {
        chapter.annex();
    }
    let Chapter { text, blocks, data, estimate, .. } = chapter;
    let mut title = text.title(study, &data);
    if study.title.trim().is_empty() && estimate.is_some() {
        title = format!("{}: {title}", text.get(msg!("view-net")));
    }
    Ok(Document { title, text, blocks })
}

impl<'a> Chapter<'a> {
    fn new(study: &'a Study, contents: &'a Contents, text: Text) -> Result<Self, Notice> {
        let data = Arc::new(study.data()?);
        let mut warnings: Vec<Notice> = study.inputs().iter().flat_map(|input| input.warnings().to_vec()).collect();
        let estimate = match study.selection.period_in(&data).map(|period| study.net_migration(period)) {
            Ok(Ok(estimate)) => Some(Arc::new(estimate)),
            Ok(Err(fault)) => {
                warnings.push(fault);
                None
            }
            Err(_) => None,
        };
        warnings.extend(estimate.iter().flat_map(|estimate| estimate.warnings()));
        let trust = Arc::new(estimate.as_deref().map(Trust::new).unwrap_or_default());
        let (blocks, source, cited) = Default::default();
        Ok(Self { study, contents, data, estimate, trust, text, blocks, source, warnings, cited })
    }

    /// One that has nothing to say is left out. What keeps it from being whole goes among the warnings.
    fn section(&mut self, section: Section) {
        self.blocks.push(Block::Section(self.text.get(section)));
        let start = self.blocks.len();
        let written = match section {
            Section::Data => self.data_and_quality(),
            Section::Method => self.method(),
            Section::Steps => self.steps(),
            Section::Results => self.results(),
            Section::Curves => self.curves(),
            Section::Flows => self.flows(),
            Section::Projections => self.projections(),
            Section::Limits => self.limits(),
            Section::References => self.references(),
        };
        self.warnings.extend(written.err());
        if self.blocks.len() == start {
            self.blocks.pop();
        }
    }

    /// What the user chose among these regions, or else the one on show. One that is not among them is named as such.
    fn foci<'d>(&mut self, data: &'d Data, regions: &[RegionId], sexes: &[Sex]) -> Vec<Focus<'d>> {
        let selection = &self.study.selection;
        let mut chosen = Vec::new();
        for key in &self.contents.regions {
            let region = match (key, regions) {
                (None, [only]) => Some(*only),
                (None, _) => Some(RegionId::ALL),
                (Some(key), _) => data.find(key).filter(|region| regions.contains(region)),
            };
            match (region, key) {
                (Some(region), _) if !chosen.contains(&region) => chosen.push(region),
                (None, Some(key)) => self.warn(notice!("report-region-lacking").region(key)),
                _ => {}
            }
        }
        if self.contents.regions.is_empty() {
            chosen.push(selection.region_among(data, regions));
        }
        chosen
            .into_iter()
            .map(|region| Focus { data, region, sex: selection.sex_among(sexes), text: self.text })
            .collect()
    }

    /// Once, however many sections come upon it.
    fn warn(&mut self, notice: Notice) {
        if !self.warnings.contains(&notice) {
            self.warnings.push(notice);
        }
    }

    /// Credits what comes next to the files of these kinds.
    fn rests_on(&mut self, kinds: &[Kind]) {
        self.source =
            self.text.source_among(self.study, &|input| input.table().is_some_and(|table| kinds.contains(&table.kind)));
    }

    fn subsection(&mut self, words: impl Words) {
        self.blocks.push(Block::Subsection(self.text.get(words)));
    }

    /// Where there are several, each region has a heading.
    fn region_heading(&mut self, focus: Focus) {
        if self.contents.regions.len() > 1 {
            self.blocks.push(Block::Subsection(focus.region_name()));
        }
    }

    fn paragraph(&mut self, words: String) {
        if !words.is_empty() {
            self.blocks.push(Block::Paragraph(words));
        }
    }

    fn say(&mut self, message: Message) {
        self.paragraph(self.text.get(message));
    }

    fn list(&mut self, items: Vec<String>) {
        if !items.is_empty() {
            self.blocks.push(Block::List(items));
        }
    }

    fn next_number(&self, is_alike: impl Fn(&Block) -> Option<usize>) -> usize {
        self.blocks.iter().rev().find_map(is_alike).unwrap_or(0) + 1
    }

    fn equation(&mut self, notation: &str) {
        let number =
            self.next_number(|block| if let Block::Equation(number, _) = block { Some(*number) } else { None });
        self.blocks.push(Block::Equation(number, Math::parse(notation, self.text.decimal_mark())));
    }

    fn legend(&mut self, symbols: &[(&'static str, Message)]) {
        self.blocks.push(Block::Legend(symbols.iter().map(|(own, meaning)| (*own, self.text.get(*meaning))).collect()));
    }

    fn figures(&mut self, figures: impl IntoIterator<Item = Figure>) {
        for figure in figures {
            let number =
                self.next_number(|block| if let Block::Figure(own, ..) = block { Some(own.number) } else { None });
            let scene = figure.scene(FIGURE_WIDTH, Some(FIGURE_HEIGHT));
            let label = self.text.get(msg!("caption-figure"));
            let caption = Caption { label, number, title: figure.subtitle, source: self.source.clone() };
            self.blocks.push(Block::Figure(caption, scene, figure.title.trim_end_matches('.').to_owned()));
        }
    }

    /// `whose` says whom and when it is about.
    fn table(&mut self, title: impl Words, whose: &str, grid: &Grid) {
        let left_out = grid.len().saturating_sub(MOST_ROWS);
        self.table_of_rows(title.message(), whose, grid, MOST_ROWS);
        if left_out > 0 {
            self.note(&notice!("report-more-rows").count("rows", left_out));
        }
    }

    fn table_of_rows(&mut self, title: Message, whose: &str, grid: &Grid, most_rows: usize) {
        let table = PrintedTable::new(grid, most_rows, self.text);
        if table.columns.is_empty() {
            return;
        }
        let number = self.next_number(|block| if let Block::Table(own, _) = block { Some(own.number) } else { None });
        let title = format!("{}. {whose}", self.text.get(title)).trim_end_matches([' ', '.']).to_owned();
        let caption =
            Caption { label: self.text.get(msg!("caption-table")), number, title, source: self.source.clone() };
        self.blocks.push(Block::Table(caption, table));
    }

    /// Under the table that has just been added.
    fn note(&mut self, note: &Notice) {
        if let Some(Block::Table(caption, _)) = self.blocks.last_mut() {
            caption.source = format!("{} {}", self.text.notice(note), caption.source);
        }
    }
}
