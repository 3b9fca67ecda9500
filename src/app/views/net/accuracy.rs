//! How accurate each recipe is.

use leptos::prelude::*;

use crate::app::components::{Card, Table};
use crate::app::store::words;
use crate::model::Message;
use crate::tables::accuracy::scores;

const LIMITS: [Message; 6] = [
    msg!("limit-designed"),
    msg!("limit-censuses"),
    msg!("limit-truth"),
    msg!("limit-state"),
    msg!("limit-margin"),
    msg!("limit-textbook"),
];

#[component]
pub fn Accuracy() -> impl IntoView {
    view! {
        <Card title=t!("accuracy-title")>
            <p>{t!("accuracy-lead")}</p>
            <p>{t!("accuracy-scale")}</p>
        </Card>
        <Table kind=term!("table", "accuracy") grid=Some(scores()) />
        <Card title=t!("accuracy-limits")>
            <ul class="methods">{LIMITS.map(|limit| view! { <li>{words(limit)}</li> })}</ul>
            <p class="muted">{t!("accuracy-sources")}</p>
        </Card>
    }
}
