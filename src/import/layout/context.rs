//! What titles, footnotes and names say about a table.

use crate::import::label::tokens::{Token, mentions, spell, tokens};
use crate::import::label::words::Word;
use crate::import::label::{Heading, Label, SexWord, date};
use crate::import::offices;
use crate::model::{Date, Measure, Notice, Sex, When};

const CENSUS: &str = "censo censos census censal censales conteo cpv recenseamento contagem iter cpv2020";
const ESTIMATES: &str = "mitad mid midyear estimaciones estimates estimativas proyeccion proyecciones projection projections projecao projecoes padron";
const MID_YEAR: &str = "mitad mid midyear poblacion_media meio_do_ano";
const NEW_YEAR: &str = "principio_de_ano inicio_de_ano inicio_del_ano";
const DOWNLOAD: &str = "elaboracion actualizacion actualizado consultado fecha_de_consulta descarga descargado extraido \
    extraccion generado publicacion publicado impreso modified updated update extracted downloaded generated accessed \
    retrieved released release published printed exported gerado acesso atualizado corrigidos copyright redatam exporta";
const THOUSANDS: &str =
    "miles millares thousands thousand milhares mil_pessoas mil_personas mil_habitantes x_1000 in_000 000_s ths";
const MILLIONS: &str = "en_millones in_millions em_milhoes";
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
    Title,
    /// A header cell, or a column that never changes.
    Table,
    Footer,
    File,
}

impl Source {
    pub fn term(self) -> Notice {
        match self {
            Self::Sheet => Notice::new("read-from-sheet"),
            Self::Title | Self::Table => Notice::new("read-from-title"),
            Self::Footer => Notice::new("read-from-footer"),
            Self::File => Notice::new("read-from-file"),
        }
    }
}

#[derive(Default)]
pub struct Context {
    passages: Vec<Passage>,
}

impl Context {
    pub fn add(&mut self, source: Source, text: &str) {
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
    pub fn measure(&self, sources: &[Source]) -> Result<Option<Measure>, &str> {
        for passage in self
            .from(sources)
            .filter(|passage| !mentions(&passage.spelled, "censo census instituto") || passage.source == Source::File)
        {
            let tokens = tokens(&passage.spelled);
            let mut words = tokens.iter().filter_map(|token| token.word());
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
        self.from(&[Source::Sheet, Source::Title, Source::File]).find_map(|passage| {
            let label = Label::new(&passage.text);
            match label.sex {
                Some(SexWord::Known(sex)) => Some((sex, passage.source)),
                _ => (passage.source == Source::Sheet && label.means_total()).then_some((Sex::Both, Source::Sheet)),
            }
        })
    }

    /// The one year that the most telling texts name. A download date is none.
    pub fn year(&self) -> Option<(i16, Source)> {
        for source in [Source::Sheet, Source::Title, Source::Footer, Source::File] {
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
            let is_new_year = mentions(&passage.spelled, NEW_YEAR);
            let tokens = tokens(&passage.spelled);
            let months = tokens.iter().filter(|token| matches!(token.word(), Some(Word::Month(_)))).count();
            let (month, day) = date::month_and_day(&tokens)
                .filter(|_| months == 1)
                .map(|found| found.0)
                .or(is_new_year.then_some((1, 1)))?;
            let is_yearly =
                passage.source != Source::Footer && (years.is_empty() || day == 1 || (month, day) == (6, 30));
            (years == [year] || is_yearly).then_some((Date::new(year, month, day)?, passage.source))
        });
        if let Some((date, source)) = stated {
            let is_mid_year = matches!(date.parts(), (_, 6, 30) | (_, 7, 1));
            return (!is_mid_year)
                .then(|| (date, Notice::new("read-day-stated").text("date", date).term("source", source.term())));
        }
        let all = [Source::Sheet, Source::Title, Source::Table, Source::Footer, Source::File];
        if !self.says(&all, CENSUS) || self.says(&all, ESTIMATES) {
            return None;
        }
        let mut countries = offices::COUNTRIES.iter().filter(|country| self.says(&all, country.signs));
        let country = countries.next().filter(|_| countries.next().is_none())?;
        let date = country.census_day(year)?;
        Some((date, Notice::new("read-day-known").text("date", date)))
    }

    pub fn unit(&self) -> Option<f64> {
        let near = [Source::Sheet, Source::Title, Source::Table];
        let in_note = self.says(&[Source::Footer], "en_miles in_thousands em_milhares");
        let in_brackets =
            self.from(&near).any(|passage| ["'000", "(000)", "(mil)"].iter().any(|sign| passage.text.contains(sign)));
        if self.says(&near, THOUSANDS) || in_note || in_brackets {
            Some(1e3)
        } else {
            self.says(&near, MILLIONS).then_some(1e6)
        }
    }

    /// The code and name of the one region that the titles speak of.
    pub fn region(&self) -> Option<(Option<String>, String)> {
        let titles = || self.from(&[Source::Title]).map(|passage| passage.text.as_str());
        titles().find_map(keyed_region).or_else(|| {
            let named: Vec<_> = titles().filter_map(region_in).collect();
            named.iter().find(|(_, name)| !offices::is_country(&spell(name))).or(named.first()).cloned()
        })
    }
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

/// `Entidad y municipio : Guanajuato`, or `AREA # 02007: Comuna 1`.
pub fn keyed_region(line: &str) -> Option<(Option<String>, String)> {
    let (key, name) = line.split_once(':')?;
    let name = name.trim_matches([':', ' ', '\u{a0}']);
    let (words, code) = key.split_at(key.find(|letter: char| letter.is_ascii_digit()).unwrap_or(key.len()));
    let label = Label::new(words.trim());
    let is_key = (label.heading == Some(Heading::Region) && label.is_known() && label.measure.is_none())
        || (words.is_empty() && code.len() != 4 && code.bytes().all(|byte| byte.is_ascii_digit()));
    let value = Label::new(name);
    (is_key && !value.residue.is_empty() && value.measure.is_none() && name.len() < 100)
        .then(|| (Some(code.trim().to_owned()).filter(|code| !code.is_empty()), name.to_owned()))
}

/// A region that a title sets apart: before a colon, or a known one between punctuation or after "de".
pub fn region_in(line: &str) -> Option<(Option<String>, String)> {
    let segments =
        line.split([':', ',', '.', '(', ')', ';', '\t', '–']).flat_map(|segment| segment.split(" - ")).take(40);
    let known = segments.filter_map(|segment| {
        let segment = segment.trim().trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == ' ');
        let after_word = [" de ", " DE ", " of ", " do ", " da ", " en ", " in "]
            .into_iter()
            .flat_map(|word| segment.match_indices(word));
        let starts = std::iter::once(0).chain(after_word.map(|(at, word)| at + word.len()));
        let names = starts.map(|start| {
            [" por ", " POR ", " by ", " según "]
                .iter()
                .fold(&segment[start..], |name, word| name.split(word).next().unwrap_or(name))
        });
        let is_source = mentions(&spell(segment), "instituto institute universidad banco");
        let titled = ["Provincia de ", "Departamento de ", "Municipio de ", "Región de "]
            .iter()
            .find_map(|title| segment.strip_prefix(title));
        names
            .into_iter()
            .find(|name| !is_source && offices::is_place(&spell(name)))
            .or(titled.filter(|name| name.starts_with(char::is_uppercase) && name.len() < 40))
    });
    let lead = line.split_once(':').filter(|(lead, rest)| {
        let (label, is_office) = (Label::new(lead), mentions(&spell(lead), offices::OFFICES));
        let is_name = !label.residue.is_empty() && label.measure.is_none() && !label.is_note && label.when.is_none();
        let is_key = mentions(&label.spelled, "consulta variable variavel titulo title base universo universe dataset indicador indicator tema unidades filtro");
        is_name && !is_key && !is_office && lead.len() < 60 && Label::new(rest).measure.is_some()
    });
    let known: Vec<&str> = known.collect();
    let name = known.iter().find(|name| !offices::is_country(&spell(name))).or(known.first()).copied();
    lead.map(|(lead, _)| lead.trim()).or(name).map(|name| (None, name.to_owned()))
}

/// The time of figures stated as a bare year, refined by the user's dates or by the texts.
pub fn refine(when: When, dates: &[Date], context: Option<&Context>) -> (When, Option<Notice>) {
    if let Some(date) = dates.iter().find(|date| Some(date.year()) == when.year()) {
        return (When::Day(*date), None);
    }
    match (when, context) {
        (When::Year(year), Some(context)) => {
            context.day(year).map_or((when, None), |(date, remark)| (When::Day(date), Some(remark)))
        }
        _ => (when, None),
    }
}
