//! What titles, footnotes and names say about a table.

use super::Setting;
use super::sketch::Sketch;
use super::spelling::Sexes;
use super::title_places::{keyed_region, known_place, region_in};
use crate::import::label::tokens::{Token, is_one_of, mentions, spell, tokens};
use crate::import::label::words::Word;
use crate::import::label::{Heading, Label, SexWord, date};
use crate::import::plan::Name;
use crate::import::sheet::{Sheet, Slot};
use crate::import::{Part, habits};
use crate::model::{Date, Measure, Notice, Sex, only};

pub const CENSUS: &str = "censo censos census censal censales conteo cpv recenseamento contagem iter cpv2020";
const ESTIMATES: &str = "mitad mid midyear estimaciones estimates estimativas proyeccion proyecciones projection projections projecao projecoes padron";
const MID_YEAR: &str = "mitad mid midyear poblacion_media meio_do_ano";
const NEW_YEAR: &str = "principio_de_ano inicio_de_ano inicio_del_ano";
const YEAR_END: &str =
    "fin_de_ano final_del_ano end_of_year end_of_the_year year_end ende_des_jahres jahresende fine_anno";
const DOWNLOAD: &str = "elaboracion actualizacion actualizado consultado fecha_de_consulta descarga descargado extraido \
    extraccion generado publicacion publicado impreso modified updated update extracted downloaded generated accessed \
    retrieved released release published printed exported gerado acesso atualizado corrigidos copyright redatam exporta";
const THOUSANDS: &str =
    "miles millares thousands thousand milhares mil_pessoas mil_personas mil_habitantes x_1000 in_000 000_s ths";
const MILLIONS: &str = "en_millones in_millions em_milhoes";
/// Words after which a country is where people are from, not where they were counted.
pub const ELSEWHERE: &str = "nacidos nacidas nacida nacimiento nascidos born birth birthplace nacionalidad nationality \
    procedentes origen inmigrantes immigrants";
/// Lines of titles or of footnotes that are read.
const MOST_LINES: usize = 100;
const NUMBERED: [&str; 6] = ["tabela", "tabla", "table", "cuadro", "t", "ley"];

/// One text around a table.
struct Passage {
    text: String,
    spelled: String,
    source: Source,
}

/// Where a text stands, the most telling first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Sheet,
    /// A header row such as `Geography | Canada`.
    Key,
    Title,
    /// A header cell, or a column that never changes.
    Table,
    /// The title of another table on the sheet.
    Shared,
    Footer,
    File,
}

impl Source {
    pub fn term(self) -> Notice {
        match self {
            Self::Sheet => notice!("read-from-sheet"),
            Self::Key | Self::Title | Self::Table | Self::Shared => notice!("read-from-title"),
            Self::Footer => notice!("read-from-footer"),
            Self::File => notice!("read-from-file"),
        }
    }
}

#[derive(Default)]
pub struct Titles {
    passages: Vec<Passage>,
    sex_of_sheet: Option<Sex>,
}

impl Titles {
    /// The texts around a table whose first band is `sketch`.
    pub fn new(sheet: &Sheet, sketch: &Sketch, footer: &[usize], setting: Setting) -> Self {
        let mut titles = Self { sex_of_sheet: Sexes::of_sheet(sheet, setting), ..Self::default() };
        // A member of an archive is named like a file.
        titles.add(if is_file_name(&sheet.name) { Source::File } else { Source::Sheet }, &sheet.name);
        titles.add(Source::File, setting.file.rsplit(['/', '\\']).next().unwrap_or_default());
        for row in footer.iter().take(MOST_LINES) {
            titles.add(Source::Footer, &sheet.line(*row));
        }
        for line in setting.shared_titles {
            titles.add(Source::Shared, line);
        }
        let first_row = sketch.band.figure_rows().next().unwrap_or(0);
        let top = sketch.band.header.first().copied().unwrap_or(first_row);
        for row in (sheet.rows().start..top).filter(|row| sheet.cells(*row).next().is_some()).take(MOST_LINES) {
            titles.add(Source::Title, &sheet.line(row));
        }
        titles.add_header(sheet, sketch);
        for column in sketch.columns(Part::Ignored).chain(sketch.columns(Part::Category)) {
            let slot = sheet.get(first_row, column);
            if slot.is_words() && sketch.band.figure_rows().take(2000).all(|row| sheet.get(row, column) == slot) {
                titles.add(Source::Table, &sheet.text(slot));
            }
        }
        // "Population (in thousands)" beside "Weight of age group (%)" speaks for all that will be read.
        for column in sketch.columns(Part::Measure).chain(sketch.columns(Part::Category)) {
            let values: Vec<Slot> = sketch.distinct(sheet, column).iter().copied().map(|(slot, _)| slot).collect();
            let counts: Vec<&Slot> = values.iter().filter(|slot| !sheet.label(**slot).is_derived).collect();
            if let ([only], 2..) = (&counts[..], values.len()) {
                titles.add(Source::Table, &sheet.text(**only));
            }
        }
        titles
    }

    /// What a header says of place, unit and edition.
    fn add_header(&mut self, sheet: &Sheet, sketch: &Sketch) {
        for &row in &sketch.band.header {
            let labels = || sheet.cells(row).map(|(_, slot)| sheet.label(slot));
            let is_keyed =
                labels().count() == 2 && labels().next().is_some_and(|key| key.heading == Some(Heading::Region));
            if is_keyed && Some(&row) != sketch.band.header.last() {
                self.add(Source::Key, &sheet.line(row));
            }
            for (_, slot) in sheet.cells(row).filter(|(_, slot)| slot.is_words()).take(12) {
                let label = sheet.label(slot);
                if !label.is_derived && label.when.is_none() && label.age.is_none() {
                    self.add(Source::Table, &sheet.text(slot));
                }
            }
            for (_, title) in sketch.habit.titles.iter().filter(|(name, _)| labels().any(|own| own.spelled == *name)) {
                self.add(Source::Title, title);
            }
        }
    }

    pub fn own_lines(&self) -> Vec<String> {
        self.from(&[Source::Title]).map(|passage| passage.text.clone()).collect()
    }

    fn add(&mut self, source: Source, text: &str) {
        if !text.is_empty() && self.passages.len() < 1000 {
            let at = self.passages.partition_point(|passage| passage.source <= source);
            self.passages.insert(at, Passage { text: text.to_owned(), spelled: spell(text), source });
        }
    }

    fn from<'a>(&'a self, sources: &[Source]) -> impl Iterator<Item = &'a Passage> {
        self.passages.iter().filter(|passage| sources.contains(&passage.source))
    }

    fn says(&self, sources: &[Source], phrases: &str) -> bool {
        self.from(sources).any(|passage| mentions(&passage.spelled, phrases))
    }

    pub fn is_mid_year(&self) -> bool {
        self.says(&[Source::Sheet, Source::Title], MID_YEAR)
    }

    /// What the first title that names a measure counts; `Err` gives a title of rates or shares.
    pub fn measure(&self, sources: &[Source], are_whole: bool) -> Result<Option<Measure>, &str> {
        // Over whole numbers, the bare word "rate" gives way to a title that speaks of people.
        match self.first_measure(sources, |_| true) {
            Ok(Some(Measure::Rate))
                if are_whole
                    && self.first_measure(sources, |token| !is_one_of(token.text(), "tasa rate taxa"))
                        == Ok(Some(Measure::Population)) =>
            {
                Ok(Some(Measure::Population))
            }
            first => first,
        }
    }

    fn first_measure(&self, sources: &[Source], counts: impl Fn(&&Token) -> bool) -> Result<Option<Measure>, &str> {
        for passage in self
            .from(sources)
            .filter(|passage| !mentions(&passage.spelled, "censo census instituto") || passage.source == Source::File)
        {
            let tokens = tokens(&passage.spelled);
            let mut words = tokens.iter().filter(&counts).filter_map(|token| token.word());
            let first = words.clone().find(|word| matches!(word, Word::Measure(_) | Word::Derived | Word::Percent));
            let names_index = mentions(&passage.spelled, "indice index") && tokens.len() < 3;
            match first {
                Some(Word::Measure(Measure::Population)) => {
                    let migrates = |word| {
                        matches!(word, Word::Measure(Measure::Migrants | Measure::Immigrants | Measure::Emigrants))
                    };
                    return Ok(Some(if words.any(migrates) { Measure::Migrants } else { Measure::Population }));
                }
                Some(Word::Measure(measure)) => return Ok(Some(measure)),
                Some(_) if passage.source != Source::File && !names_index => return Err(&passage.text),
                _ => {}
            }
        }
        Ok(None)
    }

    /// The one sex that a name or a title speaks of.
    pub fn sex(&self) -> Option<(Sex, Source)> {
        if let Some(sex) = self.sex_of_sheet {
            return Some((sex, Source::Sheet));
        }
        self.from(&[Source::Sheet, Source::Title, Source::Shared, Source::File]).find_map(|passage| {
            let label = Label::new(&passage.text);
            match label.sex {
                Some(SexWord::Known(sex)) => Some((sex, passage.source)),
                _ => (passage.source == Source::Sheet && label.means_total()).then_some((Sex::Both, Source::Sheet)),
            }
        })
    }

    /// The one year that the most telling texts name. A download date is none.
    pub fn year(&self) -> Option<(i16, Source)> {
        for source in [Source::Sheet, Source::Title, Source::Shared, Source::Footer, Source::File] {
            let years = |only_census: bool| {
                let is_telling = |passage: &&Passage| {
                    passage.source == source && (!only_census || mentions(&passage.spelled, CENSUS))
                };
                let mut years: Vec<i16> = self.passages.iter().filter(is_telling).flat_map(Passage::years).collect();
                years.sort_unstable();
                years.dedup();
                years
            };
            match (&years(source == Source::Footer)[..], &years(true)[..]) {
                ([year], _) | (_, [year]) => return Some((*year, source)),
                ([], _) => {}
                _ if source == Source::Footer => {}
                _ => return None,
            }
        }
        None
    }

    /// The day that the figures of `year` refer to, and the remark that says how it is known.
    pub fn day(&self, year: i16) -> Option<(Date, Notice)> {
        let stated = self.from(&[Source::Title, Source::Table, Source::Footer]).find_map(|passage| {
            let years = passage.years();
            let is_reference = passage.source != Source::Footer
                || mentions(
                    &passage.spelled,
                    "referida referido referencia reference refer refers as_of as_at al censo census",
                );
            if !is_reference || mentions(&passage.spelled, DOWNLOAD) {
                return None;
            }
            // A header may join a town called 25 de Mayo to a sex or an age.
            let is_of_day =
                Label::new(&passage.text).measure.is_some() || mentions(&passage.spelled, "fecha date data as_of");
            if passage.source == Source::Table && !is_of_day {
                return None;
            }
            let worded = [(NEW_YEAR, (1, 1)), (YEAR_END, (12, 31))];
            let worded = worded.into_iter().find(|(words, _)| mentions(&passage.spelled, words)).map(|(_, day)| day);
            let tokens = tokens(&passage.spelled);
            let months = tokens.iter().filter(|token| matches!(token.word(), Some(Word::Month(_)))).count();
            // 9 de Julio, alone or before a title, is a town.
            let is_name = |used: [usize; 2]| {
                used.contains(&0) && !tokens.iter().skip(used[0]).take(3).any(|own| own.text() == year.to_string())
            };
            let (month, day) = date::month_and_day(&tokens)
                .filter(|(_, used)| months == 1 && !is_name(*used))
                .map(|found| found.0)
                .or(worded)?;
            let is_yearly = passage.source != Source::Footer
                && (years.is_empty() || day == 1 || matches!((month, day), (6, 30) | (12, 31)));
            (years == [year] || is_yearly).then_some((Date::new(year, month, day)?, passage.source))
        });
        if let Some((date, source)) = stated {
            let is_mid_year = matches!(date.parts(), (_, 6, 30) | (_, 7, 1));
            return (!is_mid_year)
                .then(|| (date, notice!("read-day-stated").text("date", date).term("source", source.term())));
        }
        let all = [Source::Sheet, Source::Title, Source::Table, Source::Shared, Source::Footer, Source::File];
        if !self.says(&all, CENSUS) || self.says(&all, ESTIMATES) {
            return None;
        }
        let countries = habits::COUNTRIES.iter().filter(|country| {
            self.from(&all)
                .any(|passage| mentions(&passage.spelled, country.signs) && !mentions(&passage.spelled, ELSEWHERE))
        });
        let country = only(countries)?;
        let date = country.census_day(year)?;
        Some((date, notice!("read-day-known").text("date", date)))
    }

    pub fn unit(&self) -> Option<f64> {
        let near = [Source::Sheet, Source::Title, Source::Table, Source::Shared];
        let in_note = self.says(&[Source::Footer], "en_miles in_thousands em_milhares");
        let in_brackets =
            self.from(&near).any(|passage| ["'000", "(000)", "(mil)"].iter().any(|sign| passage.text.contains(sign)));
        if self.says(&near, THOUSANDS) || in_note || in_brackets {
            Some(1e3)
        } else {
            self.says(&near, MILLIONS).then_some(1e6)
        }
    }

    /// The one region that the titles speak of.
    pub fn region(&self) -> Option<Name> {
        let in_lines = |sources: &[Source]| {
            let lines = || self.from(sources).map(|passage| passage.text.as_str());
            let named: Vec<Name> = lines().filter_map(region_in).collect();
            let smallest = named.iter().find(|place| !habits::is_country(&spell(&place.name))).or(named.first());
            // Of several keys, the one nearest the table is its own.
            lines().filter_map(keyed_region).last().or(smallest.cloned())
        };
        let in_sheet = || self.from(&[Source::Sheet]).find_map(|passage| known_place(&passage.text));
        in_lines(&[Source::Key])
            .or_else(|| in_lines(&[Source::Title]))
            .or_else(|| in_lines(&[Source::Shared]))
            .or_else(in_sheet)
    }
}

fn is_file_name(name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(_, ending)| ending.starts_with(|first: char| first.is_ascii_alphabetic()))
}

impl Passage {
    fn years(&self) -> Vec<i16> {
        if mentions(&self.spelled, DOWNLOAD) {
            return Vec::new();
        }
        let is_census = mentions(&self.spelled, CENSUS);
        let tokens = tokens(&self.spelled);
        let is_short = |at: Option<usize>| {
            at.and_then(|at| tokens.get(at)).is_some_and(|token| token.number().is_some() && token.text().len() <= 2)
        };
        let year = |(at, token): (usize, &Token)| {
            let is_number_of_table = at > 0 && NUMBERED.contains(&tokens[at - 1].text());
            // A whole date in digits is when the file was made.
            let is_stamp = (is_short(Some(at + 1)) && is_short(Some(at + 2)))
                || (is_short(at.checked_sub(1)) && is_short(at.checked_sub(2)) && self.text.matches('/').count() > 1);
            date::year(token.number()?)
                .filter(|_| token.text().len() == 4 && !is_number_of_table && (is_census || !is_stamp))
        };
        let mut years: Vec<i16> = tokens.iter().enumerate().filter_map(year).collect();
        years.dedup();
        years
    }
}
