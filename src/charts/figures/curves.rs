//! Rogers-Castro curves and splines over observed rates.

use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Plot, Series, Style, Xy};
use crate::methods::rogers_castro::{Band, Curve, Fit, Kind};
use crate::methods::spline::Spline;
use crate::model::Notice;
use crate::study::curves::{Forecast, Observed, Subject};
use crate::tables::curves as tables;
use crate::tables::grid::Format;

const RATE: Format = Format::SignificantPerHundred(3);

fn points(observed: &Observed, value: impl Fn(f64, f64) -> f64) -> impl Iterator<Item = Datum> {
    let all = observed.ages.iter().zip(observed.schedule.x()).zip(observed.schedule.rates());
    all.map(move |((age, x), rate)| Datum::new(*x, value(*x, *rate), age))
}

/// A curve means nothing outside the ages observed, so it is drawn only over them.
fn drawn(observed: &Observed, value: impl Fn(f64) -> f64) -> impl Iterator<Item = Datum> {
    let (first, last) = observed.schedule.span();
    (0..=240).map(move |step| first + (last - first) * f64::from(step) / 240.0).map(move |x| Datum::drawn(x, value(x)))
}

fn dots(focus: Focus, observed: &Observed) -> Series {
    Series::new(focus.text.get(msg!("column-observed")), Style::Dots, Ink::Text, points(observed, |_, rate| rate))
}

fn plot(focus: Focus, observed: &Observed, series: Vec<Series>) -> Xy {
    let [x, y] = if observed.kind == Kind::Net {
        [msg!("axis-mid-period-age"), msg!("axis-net-rate")]
    } else {
        [msg!("axis-age"), msg!("axis-gross-rate")]
    };
    Xy::new(focus.text.get(x), focus.text.get(y), RATE, series)
}

/// The fit with its band. With a curve moved by hand, that one's components are drawn in place of the fit's.
pub fn fitted(focus: Focus, observed: &Observed, fit: &Fit, band: Option<&Band>, by_hand: Option<&Curve>) -> Figure {
    let text = focus.text;
    let mut series = vec![
        Series::new(text.get(msg!("series-curve")), Style::Line, Ink::Men, drawn(observed, |x| fit.curve.at(x))),
        dots(focus, observed),
    ];
    let leading = series.len();
    if let Some(band) = band.filter(|band| !band.x.is_empty()) {
        let edges = band
            .x
            .iter()
            .enumerate()
            .map(|(at, x)| Datum { range: Some([band.low[at], band.high[at]]), ..Datum::drawn(*x, 0.0) });
        series.push(Series::new("", Style::Band, Ink::Men, edges));
    }
    let parted = by_hand.unwrap_or(&fit.curve);
    for (at, component) in parted.model().components().iter().enumerate() {
        let ink = Ink::Series([1, 2, 3, 5, 6][at % 5]);
        series.push(Series::new(
            text.component(observed.kind, *component),
            Style::Dashed,
            ink,
            drawn(observed, |x| parted.components(x)[at].1),
        ));
    }
    series.extend(by_hand.map(|curve| {
        Series::new(text.get(msg!("series-by-hand")), Style::Line, Ink::Loss, drawn(observed, |x| curve.at(x)))
    }));
    let title = match fit.errors.r_squared {
        Some(explained) => notice!("title-curve").share("explained", explained.max(0.0)),
        None => notice!("title-curve-flat"),
    };
    let table = tables::single_ages(focus.data, &[(observed.clone(), fit.clone(), band.cloned())]);
    let mut plot = Xy { leading, ..plot(focus, observed, series) };
    // Components may be several times the curve; the axis makes room for them only while the rates stay readable.
    let reach = |series: &[Series]| {
        series.iter().flat_map(|series| &series.data).map(|datum| datum.y.abs()).fold(0.0, f64::max)
    };
    if by_hand.is_none() && reach(&plot.series) < 1.8 * reach(&plot.series[..leading]) {
        plot.leading = plot.series.len();
    }
    focus.figure(
        term!("figure", "curve"),
        &title.count("parameters", fit.curve.model().parameter_count()),
        &focus.whose(observed.subject.when),
        Plot::Xy(plot),
        table,
    )
}

pub fn residuals(focus: Focus, observed: &Observed, fit: &Fit) -> Option<Figure> {
    let data: Vec<Datum> = points(observed, |x, rate| rate - fit.curve.at(x)).collect();
    let worst = greatest(data.iter(), |datum| datum.y.abs())?;
    let title = notice!("title-residuals")
        .text("age", worst.name.as_ref()?)
        .text("residual", focus.text.significant(100.0 * worst.y, 2));
    let width = observed.schedule.x().windows(2).map(|pair| pair[1] - pair[0]).fold(5.0, f64::min);
    let series = vec![Series::new("", Style::SignedBars(width), Ink::Gain, data.into_iter())];
    let plot = Xy { short: true, y_title: focus.text.get(msg!("axis-residual")), ..plot(focus, observed, series) };
    let table = tables::residuals(focus.data, &[(observed.clone(), fit.clone())]);
    Some(focus.figure(term!("figure", "residuals"), &title, "", Plot::Xy(plot), table))
}

/// A forecast beside the last period's curve, and beside the period that followed if it was observed.
pub fn forecast(
    focus: Focus,
    last: &(Observed, Fit),
    (subject, forecast): &(Subject, Forecast),
    next: Option<&Observed>,
) -> Figure {
    let (text, (observed, fit)) = (focus.text, last);
    let repeated = text.notice(&notice!("series-repeated").text("period", observed.subject.when));
    let mut series = vec![Series::new(repeated, Style::Dashed, Ink::Men, drawn(observed, |x| fit.curve.at(x)))];
    series.extend(next.map(|next| dots(focus, next)));
    series.push(Series::new(
        text.get(msg!("series-forecast")),
        Style::Line,
        Ink::Loss,
        drawn(observed, |x| forecast.curve.at(x)),
    ));
    let title = match forecast.errors {
        _ if forecast.is_repeated => notice!("title-forecast-wild"),
        Some([own, repeating]) => {
            Notice::of(if own < repeating { msg!("title-forecast-better") } else { msg!("title-forecast-worse") })
                .text("forecast", text.significant(own, 3))
                .text("repeating", text.significant(repeating, 3))
        }
        None => notice!("title-forecast").text("period", subject.when),
    };
    focus.figure(
        term!("figure", "forecast"),
        &title,
        &focus.whose(subject.when),
        Plot::Xy(plot(focus, observed, series)),
        tables::forecasts(focus.data, &[(*subject, forecast.clone())]),
    )
}

pub fn interpolated(focus: Focus, observed: &Observed, name: String, spline: Spline) -> Figure {
    let series =
        vec![Series::new(name, Style::Line, Ink::Series(3), drawn(observed, |x| spline.at(x))), dots(focus, observed)];
    let table = tables::interpolated(focus.data, &[(observed.clone(), spline)]);
    focus.figure(
        term!("figure", "spline"),
        &notice!("title-spline"),
        &focus.whose(observed.subject.when),
        Plot::Xy(plot(focus, observed, series)),
        table,
    )
}
