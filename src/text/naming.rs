//! What a study is called, and whom it credits.

use super::Text;
use crate::model::{Kind, When};
use crate::study::data::Data;
use crate::study::place::Territory;
use crate::study::{Input, Study};

#[doc(hidden)]
impl Text {
    /// The title that it was given, or its sample's, or its place and years.
    pub fn title(self, study: &Study, data: &Data) -> String {
        match (study.title.trim(), study.sample()) {
            ("", Some(sample)) => self.get(sample),
            ("", None) => self.place_and_years(study, data),
            (title, _) => title.to_owned(),
        }
    }

    fn place_and_years(self, study: &Study, data: &Data) -> String {
        let Some(first) = data.inputs().first() else { return self.get(msg!("title-untitled")) };
        let place = match Territory::of(data, &study.settings.recommended) {
            Territory::Named(names) => super::joined(&names),
            Territory::Country(country) => self.notice(&country.term()),
            Territory::RegionsOf(count, country) => {
                self.notice(&notice!("place-regions-of").count("regions", count).term("country", country.term()))
            }
            Territory::Countries(count) => self.notice(&notice!("place-countries").count("count", count)),
            Territory::Regions(count) => self.notice(&notice!("place-regions").count("regions", count)),
            Territory::Unnamed if data.has(Kind::Population) => self.get(Kind::Population),
            Territory::Unnamed => self.get(first.kind()),
        };
        match years(data) {
            Some((first, last)) if first < last => format!("{place}, {first}-{last}"),
            Some((year, _)) => format!("{place}, {year}"),
            None => place,
        }
    }

    /// The credit under a chart: the files' source lines, and whether a table has none.
    pub fn source(self, study: &Study) -> String {
        self.source_among(study, &|_| true)
    }

    /// The same for what rests on only some of the files.
    pub fn source_among(self, study: &Study, is_used: &dyn Fn(&Input) -> bool) -> String {
        let (mut sources, mut lacks_one) = (Vec::<String>::new(), false);
        for input in study.inputs().iter().filter(|input| is_used(input)) {
            match self.source_of(study, input.name()).map(|line| line.trim_end_matches('.').to_owned()) {
                Some(line) if sources.contains(&line) => {}
                Some(line) => sources.push(line),
                None => lacks_one |= input.table().is_some(),
            }
        }
        if study.is_of_countries() {
            sources.insert(0, self.get(msg!("source-atlas")));
        }
        if sources.is_empty() {
            sources.push(self.get(msg!("source-unstated")));
        } else if lacks_one {
            sources.push(self.get(msg!("source-others-unstated")));
        }
        self.notice(&notice!("source-files").text("sources", sources.join("; ")))
    }

    /// A file's source line: the user's, the one that the file states, or its sample's credit.
    pub fn source_of(self, study: &Study, file: &str) -> Option<String> {
        let credit = || study.sample_of(file).map(|sample| self.get(sample.credit()));
        study.source_of(file).map(str::to_owned).or_else(credit)
    }

    /// A sample's files go by what they hold, since nobody chose their names.
    pub fn file_heading(self, name: &str) -> String {
        self.sample.and_then(|sample| sample.file_title(name)).map_or_else(|| name.to_owned(), |title| self.get(title))
    }

    /// The same within a sentence.
    pub fn file(self, name: &str) -> String {
        match self.file_heading(name) {
            heading if heading == name => heading,
            title => self.notice(&notice!("sample-file").text("title", title)),
        }
    }
}

/// The first and the last of the censuses, or else of any table.
fn years(data: &Data) -> Option<(i16, i16)> {
    let mut years = data.census_years().to_vec();
    if years.is_empty() {
        for series in data.inputs().iter().filter_map(|input| input.table()).flat_map(|table| &table.series) {
            match series.when {
                When::Period(period) => years.extend([period.from, period.to]),
                when => years.extend(when.year()),
            }
        }
    }
    Some((*years.iter().min()?, *years.iter().max()?))
}
