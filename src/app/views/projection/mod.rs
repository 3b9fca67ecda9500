//! Regions projected forward, the age profiles of migrants, and scenarios of both.

mod assumptions;
mod profiles;
mod regions;
mod scenarios;

use leptos::prelude::*;

use self::profiles::Profiles;
use self::regions::RegionsAhead;
use self::scenarios::ScenarioEditor;
use crate::app::components::Tabs;
use crate::app::store::decisions::showing::{ProjectionTab, Showing, projection_tab};
use crate::app::store::{Binding, use_store};

#[component]
pub fn ProjectionView() -> impl IntoView {
    let store = use_store();
    let tab = Binding::new(
        move || projection_tab(&store.selection.read(), &store.data()),
        move |tab: ProjectionTab| store.select(|selection| tab.choose(selection)),
    );
    view! {
        <div class="lead">
            <Tabs value=tab />
            <Show when=move || tab.get() == ProjectionTab::Regions>
                <RegionsAhead />
            </Show>
            <Show when=move || tab.get() == ProjectionTab::Profiles>
                <Profiles />
            </Show>
            <Show when=move || tab.get() == ProjectionTab::Scenarios>
                <ScenarioEditor />
            </Show>
        </div>
    }
}
