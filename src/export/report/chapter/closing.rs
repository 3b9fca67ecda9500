//! Limits and references.

use super::Chapter;
use crate::export::report::document::Block;
use crate::model::Notice;

impl Chapter<'_> {
    pub(super) fn limits(&mut self) -> Result<(), Notice> {
        if self.estimate.is_some() {
            self.say(msg!("report-limits"));
        }
        if !self.warnings.is_empty() {
            self.subsection(msg!("report-warnings"));
            self.list(self.text.notices(&self.warnings));
        }
        Ok(())
    }

    pub(super) fn references(&mut self) -> Result<(), Notice> {
        let (study, text) = (self.study, self.text);
        let mut entries: Vec<String> = self.cited.iter().map(|work| work.full.to_owned()).collect();
        let sources = study.inputs().iter().filter_map(|input| text.source_of(study, input.name()));
        entries.extend(sources.map(|line| line.trim_end_matches('.').to_owned() + "."));
        entries.sort();
        entries.dedup();
        if !entries.is_empty() {
            self.blocks.push(Block::References(entries));
        }
        self.subsection(msg!("report-cite"));
        let citation = text.notice(&notice!("report-citation").text("version", env!("CARGO_PKG_VERSION")));
        let credits = [msg!("source-theses"), msg!("source-demotools"), msg!("source-migest")];
        self.list([citation].into_iter().chain(credits.map(|credit| text.get(credit))).collect());
        Ok(())
    }
}
