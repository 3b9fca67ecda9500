//! The borders and the map of a study. Most samples have neither, so their code is a download of its own.

use std::sync::Arc;

use wasm_split_helpers::{SplitLoaderError, wasm_split};

use super::{Turns, atlas};
use crate::model::{Content, Notice, Period};
use crate::study::borders::Search;
use crate::study::data::Data;
use crate::study::map::{self, Map};
use crate::study::{RecommendedSettings, Study};

/// Does one step of a search, and tells whether there is another.
type Step = Box<dyn FnMut(&Data) -> bool>;

#[derive(Clone, Copy)]
struct Code {
    search: fn(&Data, Period) -> Step,
    map: fn(&Data, &RecommendedSettings) -> Map,
}

#[wasm_split(places, fallible)]
fn code() -> Result<Code, SplitLoaderError> {
    let search = |data: &Data, period| -> Step {
        let mut search = Search::new(data, period);
        Box::new(move |data| search.advance(data))
    };
    Ok(Code { search, map: Map::of })
}

/// Leaves a period's borders with the data. `None` if they are no longer wanted.
pub async fn find_borders(turns: &Turns, data: &Data, period: Period) -> Option<Result<(), Notice>> {
    if data.known_borders(period).is_none() && data.has_open_borders(period) {
        let Ok(Code { search, .. }) = code().await else { return Some(Err(notice!("page-incomplete"))) };
        turns.pause().await?;
        let mut step = search(data, period);
        while step(data) {
            turns.pause().await?;
        }
    }
    Some(Ok(()))
}

pub async fn find_map(turns: &Turns, study: &Study, data: &Data) -> Option<Arc<Map>> {
    let settings = &study.settings.recommended;
    let has_own = study.inputs().iter().any(|input| matches!(input.content(), Content::Map(_)));
    // A sample's first chart waits for no download.
    let has_shipped =
        study.sample().is_none() && map::may_be_shipped(data) && atlas::fetch_outlines(data, settings).await;
    if !has_own && !has_shipped {
        return Some(Arc::default());
    }
    let code = code().await;
    turns.pause().await?;
    let lacking = || Map { notices: vec![notice!("page-incomplete")], ..Map::default() };
    Some(Arc::new(code.map_or_else(|_| lacking(), |code| (code.map)(data, settings))))
}
