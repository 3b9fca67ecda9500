//! Rogers-Castro curves and splines over observed rates.

use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Plot, Series, Style, Xy};
use crate::export::grid::Format;
use crate::export::tables::curves as tables;
use crate::methods::rogers_castro::{Band, Curve, Fit, Kind};
use crate::methods::spline::Spline;
use crate::model::Notice;
use crate::study::curves::{Forecast, Observed, Subject};

const RATE: Format = Format::Significant(3);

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
    Series::new(focus.text.get("column-observed"), Style::Dots, Ink::Text, points(observed, |_, rate| rate))
}

fn plot(focus: Focus, observed: &Observed, series: Vec<Series>) -> Xy {
    let [x, y] = if observed.kind == Kind::Net {
        ["axis-mid-period-age", "axis-net-rate"]
    } else {
        ["axis-age", "axis-gross-rate"]
    };
    Xy::new(focus.text.get(x), focus.text.get(y), RATE, series)
}

/// The fit with its band. With a curve moved by hand, that one's components are drawn in place of the fit's.
pub fn fitted(focus: Focus, observed: &Observed, fit: &Fit, band: Option<&Band>, by_hand: Option<&Curve>) -> Figure {
    let text = focus.text;
    let mut series = vec![
        Series::new(text.get("series-curve"), Style::Line, Ink::Men, drawn(observed, |x| fit.curve.at(x))),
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
        Series::new(text.get("series-by-hand"), Style::Line, Ink::Loss, drawn(observed, |x| curve.at(x)))
    }));
    let title = match fit.errors.r_squared {
        Some(explained) => Notice::new("title-curve").share("explained", explained.max(0.0)),
        None => Notice::new("title-curve-flat"),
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
        "curve",
        &title.count("parameters", fit.curve.model().parameter_count()),
        &focus.whose(observed.subject.when),
        Plot::Xy(plot),
        table,
    )
}

pub fn residuals(focus: Focus, observed: &Observed, fit: &Fit) -> Option<Figure> {
    let data: Vec<Datum> = points(observed, |x, rate| rate - fit.curve.at(x)).collect();
    let worst = greatest(data.iter(), |datum| datum.y.abs())?;
    let title = Notice::new("title-residuals")
        .text("age", worst.name.as_ref()?)
        .text("residual", focus.text.significant(worst.y, 2));
    let width = observed.schedule.x().windows(2).map(|pair| pair[1] - pair[0]).fold(5.0, f64::min);
    let series = vec![Series::new("", Style::SignedBars(width), Ink::Gain, data.into_iter())];
    let plot = Xy { short: true, y_title: focus.text.get("column-residual"), ..plot(focus, observed, series) };
    let table = tables::residuals(focus.data, &[(observed.clone(), fit.clone())]);
    Some(focus.figure("residuals", &title, "", Plot::Xy(plot), table))
}

/// A forecast beside the last period's curve, and beside the period that followed if it was observed.
pub fn forecast(
    focus: Focus,
    last: &(Observed, Fit),
    (subject, forecast): &(Subject, Forecast),
    next: Option<&Observed>,
) -> Figure {
    let (text, (observed, fit)) = (focus.text, last);
    let repeated = text.notice(&Notice::new("series-repeated").text("period", observed.subject.when));
    let mut series = vec![Series::new(repeated, Style::Dashed, Ink::Men, drawn(observed, |x| fit.curve.at(x)))];
    series.extend(next.map(|next| dots(focus, next)));
    series.push(Series::new(
        text.get("series-forecast"),
        Style::Line,
        Ink::Loss,
        drawn(observed, |x| forecast.curve.at(x)),
    ));
    let title = match forecast.errors {
        Some([own, repeating]) => Notice::new(match own / repeating {
            ..1.0 => "title-forecast-better",
            ..100.0 => "title-forecast-worse",
            _ => "title-forecast-wild",
        })
        .text("forecast", text.significant(own, 3))
        .text("repeating", text.significant(repeating, 3)),
        None => Notice::new("title-forecast").text("period", subject.when),
    };
    let reach = |series: &Series| series.data.iter().map(|datum| datum.y.abs()).fold(0.0, f64::max);
    let wild = series.last().is_some_and(|forecast| reach(forecast) > 6.0 * reach(&series[0]));
    if let Some(forecast) = series.last_mut().filter(|_| wild) {
        forecast.name = text.get("series-forecast-wild");
    }
    let plot = Xy { leading: series.len() - usize::from(wild), ..plot(focus, observed, series) };
    focus.figure(
        "forecast",
        &title,
        &focus.whose(subject.when),
        Plot::Xy(plot),
        tables::forecasts(focus.data, &[(*subject, forecast.clone())]),
    )
}

pub fn interpolated(focus: Focus, observed: &Observed, name: String, spline: Spline) -> Figure {
    let series =
        vec![Series::new(name, Style::Line, Ink::Series(3), drawn(observed, |x| spline.at(x))), dots(focus, observed)];
    let table = tables::interpolated(focus.data, &[(observed.clone(), spline)]);
    focus.figure(
        "spline",
        &Notice::new("title-spline"),
        &focus.whose(observed.subject.when),
        Plot::Xy(plot(focus, observed, series)),
        table,
    )
}
