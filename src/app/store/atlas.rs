//! Fetches the files of the atlas that a study needs.

use futures::future::join_all;

use crate::app::browser::files::text_of_build;
use crate::atlas::{files, outlines, places};
use crate::study::data::Data;
use crate::study::{Recipe, RecommendedSettings, Settings, Study, country, map};

/// One that does not come is reported by the estimate that needs it, and asked for again the next time.
pub async fn fetch_for(data: &Data, settings: &Settings) {
    let is_for_net = settings.recipe == Recipe::Recommended && data.periods().is_ok();
    if !is_for_net && !settings.age_projection.model.has_components() {
        return;
    }
    loop {
        let missing = country::missing_files(data, &settings.recommended);
        if missing.is_empty() || join_all(missing.into_iter().map(fetch)).await.contains(&None) {
            return;
        }
    }
}

pub async fn fetch_countries(study: &Study) {
    let missing = study.countries().map(|(country, _)| country.code()).filter(|code| files::text(code).is_err());
    join_all(missing.map(fetch)).await;
}

/// Whether the study is of one country, whose outlines are now at hand.
pub async fn fetch_outlines(data: &Data, settings: &RecommendedSettings) -> bool {
    fetch_places().await;
    let Some(name) = map::shipped_country(data, settings).map(outlines::file) else { return false };
    files::text(&name).is_ok() || fetch(&name).await.is_some()
}

/// Whether the names of places have come just now.
pub async fn fetch_places() -> bool {
    files::text(places::FILE).is_err() && fetch(places::FILE).await.is_some()
}

async fn fetch(name: &str) -> Option<()> {
    files::provide(name, &text_of_build(&format!("atlas/{name}")).await?);
    Some(())
}
