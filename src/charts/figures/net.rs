//! Net migration of one region, by age.

use std::sync::Arc;

use super::{Focus, cohort_axis, greatest, of_cohort};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Bar, Datum, Plot, Ranking, Series, Style, Xy};
use crate::methods::rogers_castro::{Curve, Schedule};
use crate::methods::single_ages::split_signed;
use crate::methods::survival_ratio::Cohort;
use crate::model::{Notice, RegionId, Scope, Sex, Step};
use crate::study::net::trust::{Range, Trust};
use crate::study::net::{Verdict, rounded_like};
use crate::study::{Estimate, Recipe};
use crate::tables::grid::Format;
use crate::tables::net as tables;
use crate::text::Text;

/// Old cohorts are small and ill counted, so their rates would win every title.
const OLD_AGE: u16 = 65;

fn scope(focus: Focus) -> Scope {
    Scope::period(focus.region, focus.sex)
}

pub(super) fn rate_title(focus: Focus, estimate: &Estimate) -> String {
    focus.text.get(if estimate.settings().per_year { msg!("axis-rate-yearly") } else { msg!("axis-rate") })
}

/// Net migrants of each cohort, with their margin or else their range under other choices.
pub fn by_age(focus: Focus, estimate: &Arc<Estimate>, trust: Option<&Arc<Trust>>) -> Option<Figure> {
    let Focus { region, sex, text, .. } = focus;
    let (nets, parts) = (estimate.nets(region, sex), estimate.parts(region, sex));
    let trust = trust.filter(|_| parts.is_empty());
    let range = |at: usize, net: f64| match parts.get(at) {
        Some(parts) => Some(Range { low: net - parts.margin, high: net + parts.margin }),
        None => trust?.cohort(estimate, region, sex, at),
    };
    let data = nets.iter().enumerate().map(|(at, (age, net))| {
        let range = range(at, net);
        let (flagged, key) = (range.is_some_and(|range| range.changes_sign()), Some(scope(focus).key(Step::Net, age)));
        Datum { range: range.map(|range| [range.low, range.high]), flagged, key, ..of_cohort(text, estimate, age, net) }
    });
    let margin = |at: usize| parts.get(at).map(|parts| parts.margin);
    let clear = nets.iter().enumerate().filter(|(at, (_, net))| Verdict::of(*net, margin(*at)) != Verdict::Unclear);
    let title = match greatest(clear, |(_, (_, net))| net.abs()) {
        Some((at, (age, most))) => {
            let notice = if most > 0.0 { notice!("title-gain") } else { notice!("title-loss") };
            notice.text("cohort", text.cohort(estimate, age)).number(
                "people",
                rounded_like(most, margin(at).unwrap_or(1.0)).abs(),
                0,
            )
        }
        None if parts.is_empty() => notice!("title-no-migration"),
        None => notice!("title-none-beyond-margin"),
    };
    nets.ages().first()?;
    let series = vec![Series::new("", Style::SignedBars(estimate.aligned().width.into()), Ink::Gain, data)];
    let plot = Xy {
        named_x: true,
        ..Xy::new(cohort_axis(text, estimate), text.get(msg!("column-net-migrants")), Format::Signed(0), series)
    };
    let table = tables::cohorts(estimate.clone(), vec![scope(focus)], trust.cloned());
    let whose = focus.whose(estimate.period());
    let figure = focus.figure(term!("figure", "net"), &title, &whose, Plot::Xy(plot), table);
    Some(match estimate.recipe() {
        Recipe::Textbook => figure,
        Recipe::Recommended => focus.subtitled(figure, msg!("figure-net-margin"), &whose),
    })
}

pub(super) fn rate_data(
    text: Text,
    estimate: &Estimate,
    region: RegionId,
    sex: Sex,
    explained: bool,
) -> impl Iterator<Item = Datum> {
    estimate.cohorts(region, sex).iter().filter_map(move |cohort| {
        let key = explained.then(|| Scope::period(region, sex).key(Step::Rate, cohort.age));
        Some(Datum { key, ..of_cohort(text, estimate, cohort.age, estimate.rate(cohort)?) })
    })
}

/// The rates of each sex, with the curve fitted to those of the focus.
pub fn rates(focus: Focus, estimate: &Arc<Estimate>, curve: Option<(&Curve, &Schedule)>) -> Option<Figure> {
    let Focus { region, sex, text, .. } = focus;
    let shown =
        |own: &&Sex| if sex == Sex::Both { **own != Sex::Both || estimate.sexes().len() == 1 } else { **own == sex };
    let sexes: Vec<Sex> = estimate.sexes().iter().filter(shown).copied().collect();
    let line = |&own: &Sex| {
        Series::new(text.get(own), Style::LineWithDots, Ink::of_sex(own), rate_data(text, estimate, region, own, true))
    };
    let mut series: Vec<Series> = sexes.iter().map(line).collect();
    if let Some((curve, (first, last))) = curve.map(|(curve, fitted)| (curve, fitted.span())) {
        // The curve's ages are those at mid-period; this axis has those at the first census.
        let ageing = f64::from(estimate.years()) / 2.0;
        let ages = (0..=200).map(|step| first + (last - first) * f64::from(step) / 200.0);
        series.push(Series::new(
            text.get(msg!("series-curve")),
            Style::Dashed,
            Ink::Text,
            ages.map(|age| Datum::drawn(age - ageing, curve.at(age))),
        ));
    }
    rate_data(text, estimate, region, sex, false).next()?;
    let (cohorts, parts) = (estimate.cohorts(region, sex), estimate.parts(region, sex));
    let is_clear =
        |(at, cohort): &(usize, &Cohort)| parts.get(*at).is_none_or(|parts| estimate.net(cohort).abs() > parts.margin);
    let young =
        cohorts.iter().enumerate().filter(is_clear).filter(|(_, cohort)| cohort.age.midpoint(5) < f64::from(OLD_AGE));
    let rates = young.filter_map(|(_, cohort)| Some((cohort.age, estimate.rate(cohort)?)));
    let title = match greatest(rates, |(_, rate)| rate.abs()) {
        Some((age, rate)) => Notice::of(if rate < 0.0 { msg!("title-rate-loss") } else { msg!("title-rate-gain") })
            .text("cohort", text.cohort(estimate, age))
            .text("rate", text.rate(estimate, rate.abs())),
        None if parts.is_empty() => return None,
        None => notice!("title-none-beyond-margin"),
    };
    let plot = Xy {
        named_x: true,
        ..Xy::new(cohort_axis(text, estimate), rate_title(focus, estimate), Format::PerHundred(2), series)
    };
    let table = tables::cohorts(estimate.clone(), sexes.iter().map(|sex| Scope::period(region, *sex)).collect(), None);
    Some(focus.figure(term!("figure", "rates"), &title, &focus.whose(estimate.period()), Plot::Xy(plot), table))
}

pub fn single_ages(focus: Focus, estimate: &Estimate) -> Option<Figure> {
    let (text, single) = (focus.text, split_signed(&estimate.nets(focus.region, focus.sex)).ok()?);
    let closed = || single.iter().filter(|(age, _)| !age.is_open());
    let (age, most) = greatest(closed(), |(_, net)| net.abs())?;
    let title = if most > 0.0 { notice!("title-single-gain") } else { notice!("title-single-loss") };
    let series = vec![Series::new(
        "",
        Style::SignedBars(1.0),
        Ink::Gain,
        closed().map(|(age, net)| of_cohort(text, estimate, age, net)),
    )];
    let plot = Plot::Xy(Xy::new(
        text.get(msg!("axis-cohort")),
        text.get(msg!("column-net-migrants")),
        Format::Signed(0),
        series,
    ));
    let table = tables::single_ages(estimate, &[scope(focus)]).ok()?;
    Some(focus.figure(
        term!("figure", "net-single-ages"),
        &title.text("cohort", text.cohort(estimate, age)),
        &focus.whose(estimate.period()),
        plot,
        table,
    ))
}

/// The total under each other choice.
pub fn alternatives(focus: Focus, estimate: &Estimate, trust: &Trust) -> Option<Figure> {
    let Focus { region, sex, text, .. } = focus;
    let own = Bar {
        name: text.get(msg!("series-chosen")),
        value: estimate.total(region, sex),
        range: estimate
            .margin_of(region, sex)
            .map(|margin| [-margin, margin].map(|side| estimate.total(region, sex) + side)),
        highlighted: true,
        ..Bar::default()
    };
    let others = trust.alternatives.iter().filter_map(|other| {
        Some(Bar {
            name: text.notice(&other.description),
            value: other.total(estimate, region, sex)?,
            ..Bar::default()
        })
    });
    let (bars, range): (Vec<Bar>, _) = ([own].into_iter().chain(others).collect(), trust.total(estimate, region, sex));
    let title = Notice::of(match range.changes_sign() {
        _ if estimate.is_given(region) => msg!("title-given-total"),
        _ if estimate.is_zero_by_design(region) => msg!("title-zero-by-design"),
        true if estimate.recipe() == Recipe::Recommended => msg!("title-margin-changes"),
        false if estimate.recipe() == Recipe::Recommended => msg!("title-margin-holds"),
        true => msg!("title-sign-changes"),
        false => msg!("title-sign-holds"),
    });
    let [low, high] = [range.low, range.high].map(|end| text.signed(estimate.rounded(end, region, sex), 0));
    let title = title.text("low", low).text("high", high);
    let plot = Plot::Ranking(Ranking::new(bars.len(), |at| bars[at].clone(), Format::Signed(0)));
    let table = tables::alternatives(estimate, trust, &[scope(focus)], text);
    (bars.len() > 1)
        .then(|| focus.figure(term!("figure", "alternatives"), &title, &focus.whose(estimate.period()), plot, table))
}

/// The change in population, parted into births, deaths and migration.
pub fn balance(focus: Focus, estimate: &Estimate) -> Option<Figure> {
    let (text, own) = (focus.text, estimate.aligned().balance(focus.region, focus.sex)?);
    let parts = [
        (msg!("series-change"), own.end - own.start),
        (msg!("column-births"), own.births),
        (msg!("column-deaths"), -own.deaths),
        (msg!("column-net-migrants"), own.net),
    ];
    let plot = Ranking::new(
        parts.len(),
        |at| Bar { name: text.get(parts[at].0), value: parts[at].1, highlighted: at == 3, ..Bar::default() },
        Format::Signed(0),
    );
    let (title, table) = (
        Notice::of(if own.net < 0.0 { msg!("title-balance-loss") } else { msg!("title-balance-gain") }).number(
            "people",
            own.net.abs(),
            0,
        ),
        tables::balance(estimate.aligned(), &[scope(focus)]),
    );
    Some(focus.figure(term!("figure", "balance"), &title, &focus.whose(estimate.period()), Plot::Ranking(plot), table))
}
