//! How accurate each recipe is.

use leptos::prelude::*;

use crate::app::page::parts::table::table;
use crate::app::page::parts::{all, card, heading, paragraph};
use crate::app::page::state::App;
use crate::export::tables::accuracy::scores;

const LIMITS: [&str; 6] = ["designed", "censuses", "truth", "state", "margin", "textbook"];

pub fn accuracy(app: App) -> Vec<AnyView> {
    let limits = LIMITS.map(|limit| view! { <li>{app.text().term("limit", limit)}</li> });
    all![
        card(all![
            heading(app.t("accuracy-title")),
            paragraph("", app.t("accuracy-lead")),
            paragraph("", app.t("accuracy-scale"))
        ]),
        table(app, "accuracy", || Some(scores())),
        card(all![
            heading(app.t("accuracy-limits")),
            view! { <ul class="methods">{limits}</ul> },
            paragraph("muted", app.t("accuracy-sources"))
        ]),
    ]
}
