//! Who went where.

use std::sync::Arc;

use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Bar, Datum, Matrix, Plot, Ranking, Series, Style, Xy};
use crate::methods::flows;
use crate::methods::statistics::order;
use crate::model::Notice;
use crate::study::Estimate;
use crate::study::data::Data;
use crate::study::flows::Flows;
use crate::tables::flows as tables;
use crate::tables::grid::Format;

/// More rows than these cannot be told apart.
const MOST_DRAWN: usize = 60;

fn whose(focus: Focus, flows: &Flows) -> String {
    format!("{} · {}", focus.text.get(flows.sex), flows.when).trim_end_matches([' ', '·']).to_owned()
}

/// The matrix of the busiest regions and the chosen one, in the file's order.
fn busiest(focus: Focus, all: &Flows) -> Matrix {
    let own = all.position(focus.region);
    let quiet: Vec<f64> = (0..all.regions.len())
        .map(|at| if Some(at) == own { f64::MIN } else { -all.matrix.exchange(at).turnover() })
        .collect();
    let busy = &order(&quiet)[..quiet.len().min(MOST_DRAWN)];
    let kept: Vec<usize> = (0..quiet.len()).filter(|at| busy.contains(at)).collect();
    let mut flows = flows::Matrix::new(kept.len());
    for (from, origin) in kept.iter().enumerate() {
        kept.iter()
            .enumerate()
            .for_each(|(to, destination)| flows.add(from, to, all.matrix.flow(*origin, *destination)));
    }
    Matrix {
        names: kept.iter().map(|at| focus.text.region_of(focus.data, all.regions[*at])).collect(),
        flows,
        highlighted: kept.iter().position(|at| Some(*at) == own),
    }
}

/// The chord diagram and the heat map.
pub fn matrix(focus: Focus, data: &Arc<Data>, flows: &Arc<Flows>) -> Option<[Figure; 2]> {
    let matrix = busiest(focus, flows);
    let involved =
        |(from, to, _): &(usize, usize, f64)| matrix.highlighted.is_none_or(|own| own == *from || own == *to);
    let (origin, destination, people) = greatest(matrix.flows.moves().filter(involved), |(.., people)| *people)?;
    let largest = notice!("title-largest-flow")
        .text("origin", &matrix.names[origin])
        .text("destination", &matrix.names[destination])
        .number("people", people, 0);
    let everyone = Notice::of(if matrix.names.len() < flows.regions.len() {
        msg!("title-matrix-part")
    } else {
        msg!("title-matrix")
    });
    let everyone = everyone
        .number("people", flows.matrix.migrants(), 0)
        .count("regions", flows.regions.len())
        .count("drawn", MOST_DRAWN);
    let (table, whose) = (tables::matrix(data.clone(), flows.clone()), whose(focus, flows));
    Some([
        focus.figure(term!("figure", "chords"), &largest, &whose, Plot::Chord(matrix.clone()), table.clone()),
        focus.figure(term!("figure", "matrix"), &everyone, &whose, Plot::Heat(matrix), table),
    ])
}

/// The chosen region's balance with each partner; for all together, each region's net.
pub fn ranking(focus: Focus, flows: &Flows) -> Option<Figure> {
    let (data, own) = (focus.data, flows.position(focus.region));
    let net = |other: usize| {
        own.map_or_else(
            || flows.matrix.exchange(other).net(),
            |own| flows.matrix.flow(other, own) - flows.matrix.flow(own, other),
        )
    };
    let ranked = own.map_or_else(
        || order(&(0..flows.regions.len()).map(|at| -net(at)).collect::<Vec<_>>()),
        |own| flows.partners(own),
    );
    let (first, last) = (*ranked.first()?, *ranked.last()?);
    let name = |at: usize| focus.text.region_of(data, flows.regions[at]);
    let bar = |at: usize| Bar { name: name(ranked[at]), value: net(ranked[at]), is_region: true, ..Bar::default() };
    let plot = Plot::Ranking(Ranking::new(ranked.len(), bar, Format::Signed(0)));
    let named = |title: Notice| title.text("first", name(first)).text("last", name(last));
    Some(match own {
        None => focus.figure(
            term!("figure", "flow-nets"),
            &named(ends_title(net(first), net(last))),
            &whose(focus, flows),
            plot,
            tables::regions(data, &[flows]),
        ),
        Some(own) => {
            let title = named(Notice::of(if net(first) > -net(last) {
                msg!("title-partner-gain")
            } else {
                msg!("title-partner-loss")
            }))
            .region(&focus.region_name());
            focus.figure(
                term!("figure", "partners"),
                &title,
                &focus.whose(flows.when),
                plot,
                tables::partners(data, flows, [own].into_iter()),
            )
        }
    })
}

/// Each region's residual estimate against its net in the matrix.
pub fn beside_residual(focus: Focus, flows: &Flows, estimate: &Estimate) -> Option<Figure> {
    let (Focus { data, text, .. }, comparison) = (focus, flows.beside(estimate)?);
    let dots = comparison.regions.iter().map(|(region, direct, residual)| {
        let name = format!("{} ({} {})", data.label(*region), text.get(msg!("series-matrix")), text.signed(*direct, 0));
        Datum { region: Some(data.label(*region).to_owned()), ..Datum::new(*direct, *residual, name) }
    });
    let (low, high) = comparison
        .regions
        .iter()
        .fold((0.0_f64, 0.0_f64), |(low, high), (_, direct, _)| (low.min(*direct), high.max(*direct)));
    let diagonal = Series::new(
        text.get(msg!("series-equal")),
        Style::Dashed,
        Ink::Muted,
        [low, high].map(|net| Datum::drawn(net, net)).into_iter(),
    );
    let y_title = format!("{} {}", text.get(msg!("column-residual-net")), estimate.period());
    let series = vec![Series::new("", Style::Dots, Ink::Men, dots), diagonal];
    let plot = Xy {
        x_format: Format::Signed(0),
        ..Xy::new(format!("{} {}", text.get(msg!("axis-matrix-net")), flows.when), y_title, Format::Signed(0), series)
    };
    let title = match (comparison.correlation, comparison.regions.as_slice()) {
        (Some(correlation), [_, _, _, ..]) => notice!("title-residual")
            .number("correlation", correlation, 2)
            .count("count", comparison.same_sign)
            .count("regions", comparison.regions.len()),
        (_, all) => notice!("title-residual-one")
            .region(data.label(all[0].0))
            .text("direct", text.signed(all[0].1, 0))
            .text("residual", text.signed(all[0].2, 0)),
    };
    Some(focus.figure(
        term!("figure", "residual"),
        &title,
        &text.get(flows.sex),
        Plot::Xy(plot),
        tables::beside_residual(data, flows, &comparison),
    ))
}

/// Says who gains and loses most, given the highest and the lowest net.
fn ends_title(highest: f64, lowest: f64) -> Notice {
    match (highest > 0.0, lowest < 0.0) {
        (true, true) => notice!("title-ranking"),
        (true, false) => notice!("title-ranking-gains"),
        (false, _) => notice!("title-ranking-losses"),
    }
}
