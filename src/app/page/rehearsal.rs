//! A dry run on two invented censuses while the user is still choosing files.
//!
//! A browser compiles WebAssembly as it is first run, and well only once it has run for a while. Left to the real files,
//! that and starting the readers take longer than a whole country's computation. Nothing here is shown or kept.

use std::cell::Cell;
use std::fmt::Write as _;
use std::rc::Rc;
use std::sync::Arc;

use futures::future::join_all;
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::File;

use super::browser::workers::{self, Lane};
use super::browser::{breathe, spawn};
use super::parts::{chart, group};
use super::results::{Results, Turns};
use super::state::App;
use super::{bar, deferred, intake, views};
use crate::app::jobs::Response;
use crate::charts::figures::Focus;
use crate::charts::figures::regions::ranking;
use crate::import::Hints;
use crate::model::{AgeGroup, RegionId, Sex};
use crate::study::selection::View;
use crate::study::{Estimate, Input, Study};

const YEARS: [usize; 2] = [2000, 2010];
/// The regions of each round. The first are few, because a file that comes early waits for the round to end.
const ROUNDS: [usize; 4] = [100, 400, 1500, 2500];
/// If no file has come by then, the readers give their memory back.
const PATIENCE_MS: u32 = 300_000;

thread_local! {
    static LATEST: Rc<Cell<u32>> = Rc::default();
}

pub fn begin(app: App) {
    if workers::has_started(Lane::SpreadsheetReader(0)) {
        return;
    }
    deferred::fetch_after(0);
    let turns = LATEST.with(Turns::begin);
    spawn(async move {
        for regions in ROUNDS {
            if rehearse(app, regions, &turns).await.is_none() {
                break;
            }
        }
        TimeoutFuture::new(PATIENCE_MS).await;
        intake::release_readers();
    });
}

/// The real files have come.
pub fn stop() {
    LATEST.with(Turns::begin);
}

async fn rehearse(app: App, regions: usize, turns: &Turns) -> Option<()> {
    turns.pause().await?;
    let read = async |(at, year): (usize, usize)| {
        let text = js_sys::Array::of1(&census(year, regions).into());
        let file = File::new_with_str_sequence(&text, &format!("{year}.csv")).ok()?;
        let lane = Lane::SpreadsheetReader(at % intake::readers());
        workers::read(lane, &[file], Hints::default()).await.ok()
    };
    let mut study = Study::default();
    for response in join_all(YEARS.into_iter().enumerate().map(read)).await {
        turns.pause().await?;
        let Some(Response::Read(read)) = response else { return None };
        study.add(Input::unpack(String::new(), &read.packed.ok()?).ok()?).ok()?;
    }
    let (data, settings) = (Arc::new(study.data().ok()?), &study.settings);
    let aligned = turns.align(&data, *data.periods().ok()?.first()?, settings).await?.ok()?;
    let estimate = Arc::new(Estimate::new(aligned, settings).ok()?);
    turns.pause().await?;
    let focus = Focus { data: &data, region: RegionId::ALL, sex: Sex::Both, text: app.text() };
    chart::paint_unseen(&ranking(focus, &estimate, None)?)?;
    turns.pause().await?;
    build_unseen(
        app,
        Results {
            data,
            aligned: Ok(estimate.aligned().clone()),
            estimate: Ok(estimate),
            had_files: true,
            before_files: None,
        },
    )
    .await
}

/// The view of net migration, with a state of its own, in an element that is in no document.
async fn build_unseen(real: App, results: Results) -> Option<()> {
    let view = leptos::mount::mount_to(document().create_element("div").ok()?.unchecked_into(), move || {
        let app = App::new(real.text(), real.theme.get_untracked());
        app.select(&|selection| selection.view = View::Net);
        app.results.set(results);
        group("", vec![bar::bar(app), views::net::view(app)])
    });
    breathe().await;
    drop(view);
    Some(())
}

/// Laid out as offices do, with a row for each region and sex.
fn census(year: usize, regions: usize) -> String {
    let ages = [vec![AgeGroup::single(0), AgeGroup::span(1, 4)], AgeGroup::ladder(5, 100).split_off(1)].concat();
    let across =
        |cell: &dyn Fn(usize) -> String| (0..ages.len()).map(|at| format!(",{}", cell(at))).collect::<String>();
    let counts: Vec<String> = (0..31).map(|size| across(&|at| (year * (size + 9) / (at + 9)).to_string())).collect();
    let mut table = format!("Población {year}\n\nClave,Municipio,Sexo{}", across(&|at| ages[at].to_string()));
    for row in 0..2 * regions {
        let (code, sex) = (10_000 + row % regions, ["Hombres", "Mujeres"][row / regions]);
        _ = write!(table, "\n{code},Río Claro {code},{sex}{}", counts[row % counts.len()]);
    }
    table
}
