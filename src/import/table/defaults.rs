//! What holds for a figure when its row and column do not say: the user's hints, else the titles.

use std::cell::Cell;

use super::flows;
use super::harvest::Harvest;
use super::places::Locator;
use crate::import::label::tokens::{Token, spell, tokens};
use crate::import::label::{Age, Heading, Label, SexWord, date};
use crate::import::layout::context::Source;
use crate::import::layout::figures::Figure;
use crate::import::layout::outline::{Outline, Scope, caption};
use crate::import::layout::{Layout, Plan};
use crate::import::sheet::Sheet;
use crate::import::{Hints, Part};
use crate::model::{Kind, Measure, Notice, Sex, When};

/// A default, what to tell the user of it, and whether any figure needed it.
struct Fallback<T> {
    value: T,
    remark: Option<Notice>,
    is_hint: bool,
    is_used: Cell<bool>,
}

impl<T: Clone> Fallback<T> {
    fn new(hint: Option<T>, found: Option<(T, Notice)>, otherwise: T) -> Self {
        let (is_hint, (found, remark)) = (hint.is_some(), found.filter(|_| hint.is_none()).unzip());
        Self { value: hint.or(found).unwrap_or(otherwise), remark, is_hint, is_used: Cell::new(false) }
    }

    fn get(&self) -> T {
        self.is_used.set(true);
        self.value.clone()
    }

    fn explain(&self, harvest: &mut Harvest, unused: Notice) {
        match (&self.remark, self.is_used.get()) {
            (Some(remark), true) => harvest.notes.remark(remark.clone()),
            (_, false) if self.is_hint => harvest.notes.remark(unused),
            _ => {}
        }
    }
}

pub struct Defaults {
    pub measure: Measure,
    /// For a sheet that holds one age.
    pub age: Option<Age>,
    /// The year in the file's name.
    pub edition: Option<i16>,
    /// Whether `measure` wins over a header's "population" or "persons".
    overrules: bool,
    is_schedule: bool,
    sex: Fallback<Sex>,
    when: Fallback<When>,
    region: Fallback<Locator>,
}

impl Defaults {
    pub fn new(sheet: &Sheet, layout: &Layout, file: &str, hints: &Hints, harvest: &mut Harvest) -> Self {
        let (context, plan) = (&layout.context, &layout.plans[0]);
        let is_tidy = layout.plans.iter().all(|plan| plan.is_tidy);
        let headed: Vec<Measure> = plan.figures.iter().filter_map(|figure| figure.measure).collect();
        let only_people = headed.iter().all(|measure| *measure == Measure::Population);
        let sources = if headed.is_empty() {
            &[Source::Sheet, Source::Title, Source::File][..]
        } else {
            &[Source::Sheet, Source::Title]
        };
        let titled = if is_tidy { Ok(None) } else { context.measure(sources) };
        harvest.doubtful_title = titled.err().filter(|_| hints.kind.is_none() && only_people).map(str::to_owned);
        let measure = hints.kind.map(main_measure).or(titled.ok().flatten()).unwrap_or(Measure::Population);
        harvest.is_tidy = is_tidy;
        harvest.names_measure = !headed.is_empty() || plan.column(Part::Measure).is_some();
        harvest.unit = hints.unit.or(plan.convention.unit).or_else(|| context.unit());
        if let Some(unit) = harvest.unit.filter(|unit| *unit != 1.0) {
            harvest.notes.remark(Notice::new("read-unit").number("unit", unit, 3));
        }
        let is_unused = |column: &usize| plan.figures.binary_search_by_key(column, |figure| figure.column).is_err();
        let head = |column| plan.block.header.iter().map(|row| sheet.get(*row, column)).rfind(|slot| !slot.is_empty());
        let unused: Vec<String> = plan
            .columns(Part::Count)
            .filter(is_unused)
            .filter_map(|column| Some(sheet.text(head(column)?).into_owned()))
            .collect();
        match (unused.is_empty(), &plan.figures[..]) {
            (true, _) => {}
            (_, [only]) if only.is_guessed() => {
                let notice = Notice::new("read-column-guessed").list("columns", unused);
                harvest.notes.warn(notice.at(sheet.place(plan.block.figure_rows().next().unwrap_or(0), only.column)));
            }
            _ => harvest.notes.remark(Notice::new("read-measures-left-out").list("columns", unused)),
        }
        let is_flows = plan.column(Part::Origin).is_some();
        harvest.preference = u8::from(context.is_mid_year() || (is_flows && !flows::is_by_birthplace(sheet, plan)));

        // A tidy table of rates or ratios without a date serves every date.
        let needs_year = !is_tidy || (only_people && plan.has_ages());
        let year = context.year().filter(|_| needs_year);
        let period = flows::period(sheet, plan, hints.year.or(year.map(|(year, _)| year))).filter(|_| !is_tidy);
        let hinted =
            hints.year.map(When::Year).or(if let [date] = hints.dates[..] { Some(When::Day(date)) } else { None });
        let remark = |when: When, source: Source| {
            (when, Notice::new("read-year").text("year", when).term("source", source.term()))
        };
        let found = year
            .map(|(year, source)| remark(period.unwrap_or(When::Year(year)), source))
            .filter(|(when, _)| *when != When::Any);
        let when = Fallback::new(hinted.map(|when| period.unwrap_or(when)), found, When::Any);

        let sexes_in_table = plan.column(Part::Sex).is_some() || plan.figures.iter().any(|figure| figure.sex.is_some());
        let titled_sex = context.sex().filter(|_| !sexes_in_table && (!is_tidy || only_people));
        let found = sex_of_total_column(plan).map(|sex| (sex, Source::Title)).or(titled_sex);
        harvest.states_sex = sexes_in_table || found.is_some() || hints.sex.is_some();
        let found = found.map(|(sex, source)| (sex, Notice::new("read-sex").sex(sex).term("source", source.term())));
        let sex = Fallback::new(hints.sex.filter(|_| !sexes_in_table || found.is_some()), found, Sex::Both);

        let named = |(code, name): (Option<String>, String)| Locator { code, name, ..Locator::default() };
        let found = context.region().filter(|_| !is_tidy).map(named);
        let found = found.map(|place| (place.clone(), Notice::new("read-region").text("region", place.name)));
        let region = Fallback::new(hints.region.clone().map(|name| named((None, name))), found, Locator::default());

        let spelled =
            spell(if sheet.name.contains('.') { &sheet.name } else { file.rsplit(['/', '\\']).next().unwrap_or(file) });
        let edition = tokens(&spelled)
            .iter()
            .find_map(|token| date::year(Token::number(*token)?))
            .or_else(|| edition_by_codes(sheet, plan));
        let is_schedule =
            headed.contains(&Measure::Rate) || headed.contains(&Measure::Exposure) || measure == Measure::Rate;
        let overrules = only_people
            || (hints.kind.is_some()
                && headed.windows(2).all(|pair| pair[0] == pair[1])
                && hints.kind != Some(Kind::LifeTable));
        Self { measure, age: age_in_titles(sheet, plan), edition, overrules, is_schedule, sex, when, region }
    }

    pub fn measure_of(&self, figure: &Figure) -> Option<Measure> {
        figure.measure.filter(|_| !self.overrules)
    }

    pub fn may_be_negative(&self, measure: Measure) -> bool {
        matches!(measure, Measure::Rate | Measure::NaturalRate | Measure::InternationalRate)
            || (self.is_schedule && measure == Measure::Migrants)
    }

    pub fn sex(&self) -> Sex {
        self.sex.get()
    }

    pub fn when(&self) -> When {
        self.when.get()
    }

    pub fn region(&self) -> Locator {
        self.region.get()
    }

    pub fn names_region(&self) -> bool {
        self.region.is_used.get()
    }

    /// Remarks on the defaults that were used, and on the hints that were not.
    pub fn explain(&self, harvest: &mut Harvest) {
        let unused = |part: Notice| Notice::new("read-hint-unused").term("part", part);
        if self.when.is_used.get() || matches!(self.when.value, When::Year(_)) {
            self.when.explain(harvest, unused(Notice::new("part-year")));
        }
        self.region.explain(harvest, unused(Notice::new("part-region")));
        self.sex.explain(harvest, unused(Notice::new("part-sex")));
    }
}

fn main_measure(kind: Kind) -> Measure {
    match kind {
        Kind::Population | Kind::Components => Measure::Population,
        Kind::LifeTable => Measure::DeathRate,
        Kind::SurvivalRatios => Measure::SurvivalRatio,
        Kind::Deaths => Measure::Deaths,
        Kind::Births => Measure::Births,
        Kind::SeparationFactors => Measure::Separation,
        Kind::InfantDeaths => Measure::InfantDeaths,
        Kind::Schedule => Measure::Rate,
        Kind::Flows => Measure::Migrants,
        Kind::MigrantsByAge => Measure::InMigrants,
    }
}

/// "Población total de hombres" over the total speaks for the ages beside it.
fn sex_of_total_column(plan: &Plan) -> Option<Sex> {
    let (totals, ages): (Vec<&Figure>, Vec<&Figure>) = plan.figures.iter().partition(|figure| figure.age.is_none());
    match totals[..] {
        [Figure { sex: Some(SexWord::Known(sex)), .. }]
            if !ages.is_empty() && ages.iter().all(|figure| figure.sex.is_none()) =>
        {
            Some(*sex)
        }
        _ => None,
    }
}

/// Twelve `YEAR` codes are those of the Census Bureau's edition of 2019.
fn edition_by_codes(sheet: &Sheet, plan: &Plan) -> Option<i16> {
    let column = plan.column(Part::Year).filter(|_| plan.convention.is_coded)?;
    (plan.block.figure_rows().filter_map(|row| sheet.integer(sheet.get(row, column))).max()? == 12).then_some(2019)
}

/// `Age class | From 5 to 9 years` above a table that has no ages of its own.
fn age_in_titles(sheet: &Sheet, plan: &Plan) -> Option<Age> {
    (0..*plan.block.header.first().filter(|_| !plan.has_ages())?).take(100).find_map(|row| {
        let [(_, key), (_, value)] = sheet.cells(row).collect::<Vec<_>>()[..] else { return None };
        sheet.age(value).filter(|_| sheet.label(key).heading == Some(Heading::Age))
    })
}

/// For each block: its column of mixed labels, its outline, and what the lines above its header put in force.
pub fn outlines(sheet: &Sheet, plans: &[Plan]) -> Result<Vec<(Option<usize>, Outline, Scope)>, Notice> {
    let mut outlines = Vec::new();
    for (at, plan) in plans.iter().enumerate() {
        let mixed = mixed_column(sheet, plan).filter(|_| !plan.is_tidy);
        let has_ages = mixed.is_some_and(|column| plan.parts[column] == Part::Age);
        let outline =
            if plan.is_tidy { Outline::default() } else { Outline::new(sheet, &plan.block.lines, mixed, has_ages)? };

        let stacked = plan.block.above.iter().filter(|_| at > 0 && !plan.is_tidy);
        let scope =
            stacked.filter_map(|row| caption(sheet, *row)).fold(Scope::default(), |earlier, line| line.over(earlier));
        outlines.push((mixed, outline, scope));
    }
    // Where captions name the later regions, the line just above the first header names the first.
    let names_regions = outlines.iter().any(|(_, outline, scope)| outline.names_regions() || scope.region.is_some());
    if let (Some((_, _, scope)), true) = (outlines.first_mut(), names_regions) {
        let lead = plans[0].block.above.iter().rev().take(3).find_map(|row| caption(sheet, *row)?.region);
        scope.region = lead.filter(|_| plans[0].column(Part::Region).is_none() || plans.len() > 1);
    }
    Ok(outlines)
}

/// The column that holds more than one kind of label.
fn mixed_column(sheet: &Sheet, plan: &Plan) -> Option<usize> {
    let labels = |column| {
        plan.block
            .figure_rows()
            .map(move |row| sheet.get(row, column))
            .filter(|slot| slot.is_words())
            .map(|slot| sheet.label(slot))
    };
    let is_only_age = |label: &Label| label.sex.is_none() && label.as_age().is_some();
    let has_captions = plan.block.lines.iter().any(|line| line.is_caption);
    let ages = Some(plan.column(Part::Age))
        .filter(|_| plan.columns(Part::Age).count() == 1 && !plan.convention.is_coded)
        .flatten();
    let has_own_regions = plan.column(Part::Region).is_some();
    let among_ages = ages.filter(|column| {
        let totals = || labels(*column).filter(|label| label.means_total()).count();
        !labels(*column).all(is_only_age) || (has_captions && !has_own_regions && totals() > 0)
    });
    among_ages.or_else(|| {
        let column = plan
            .columns(Part::Region)
            .next_back()
            .filter(|_| plan.column(Part::Code).is_none() || plan.column(Part::Sex).is_none())?;
        let is_other = |label: &&Label| {
            matches!(label.clean_sex(), Some(SexWord::Known(_))) || (label.is_part && label.residue.is_empty())
        };
        let lacks_sexes = plan.column(Part::Sex).is_none() && plan.figures.iter().all(|figure| figure.sex.is_none());
        let mut others = labels(column).take(300).filter(is_other);
        (plan.column(Part::Origin).is_none()
            && others.any(|label| lacks_sexes || label.is_part)
            && others.next().is_some())
        .then_some(column)
    })
}
