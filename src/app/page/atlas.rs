//! Fetches the files of the atlas that a study needs.

use futures::future::join_all;

use super::browser;
use crate::atlas::files;
use crate::study::data::Data;
use crate::study::{Recipe, Settings, country};

/// One that does not come is reported by the estimate that needs it, and asked for again the next time.
pub async fn fetch_for(data: &Data, settings: &Settings) {
    if settings.recipe != Recipe::Recommended || data.periods().is_err() {
        return;
    }
    loop {
        let missing = country::missing_files(data, &settings.recommended);
        if missing.is_empty() || join_all(missing.into_iter().map(fetch)).await.contains(&None) {
            return;
        }
    }
}

async fn fetch(name: &str) -> Option<()> {
    let bytes = browser::bytes_of(&browser::fetch_own(&files::address(name)).await?).await?;
    files::provide(name, &String::from_utf8(bytes).ok()?);
    Some(())
}
