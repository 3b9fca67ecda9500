//! Age profiles of migrants.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::components::{Assumptions, ChartPair, ChoiceMenu, Notices, Table, Unless};
use crate::app::store::{Shared, Store, computed, use_store};
use crate::charts::figures::{Focus, profile as figures};
use crate::model::{Notice, Sex};
use crate::study::profile::{self, Model};
use crate::tables::profile as tables;

/// The chosen region's model of each sex.
#[derive(Clone, Copy)]
pub struct Models {
    store: &'static Store,
    pub fitted: Memo<Result<Arc<Vec<Model>>, Notice>>,
}

impl Models {
    /// Fitted again only when the files, the region or the methods change, never by a slider.
    pub fn new(store: &'static Store) -> Self {
        let causes = Memo::new(move |_| {
            let data = store.data();
            let mut settings = store.study.read().settings.clone();
            settings.profile.scenario = None;
            let region = store.selection.read().region_among(&data, &profile::regions(&data));
            (Shared(data), region, settings)
        });
        let fitted = computed(move || {
            let (data, region, settings) = causes.get();
            let models = profile::sexes(&data).into_iter().map(|sex| Model::new(&data, region, sex, &settings));
            let models = models.collect::<Result<Vec<_>, _>>()?;
            if models.is_empty() { Err(notice!("profile-no-migrants")) } else { Ok(Arc::new(models)) }
        });
        Self { store, fitted }
    }

    pub fn with<T>(self, make: impl FnOnce(Focus, &[Model]) -> Option<T>) -> Option<T> {
        let models = self.fitted.get().ok()?;
        let data = self.store.data();
        make(Focus { data: &data, region: models.first()?.region, sex: Sex::Both, text: self.store.text() }, &models)
    }

    pub fn cautions(self) -> Vec<Notice> {
        self.with(|_, all| Some(all.iter().flat_map(|model| model.notices.clone()).collect())).unwrap_or_default()
    }
}

#[component]
pub fn Profiles() -> impl IntoView {
    let store = use_store();
    let models = Models::new(store);
    let of_sex = move |at: usize| models.with(|focus, all| Some(figures::fitted(focus, all.get(at)?)));
    let parameters = move || {
        models.with(|_, all| {
            let unnamed: Vec<_> = all.iter().map(|model| (String::new(), model)).collect();
            Some(tables::parameters(&unnamed).without(&[col!("region")]))
        })
    };
    view! {
        <Unless fault=move || models.fitted.get().err()>
            <div class="columns">
                <div class="lead">
                    <ChartPair figures=move || of_sex(0) />
                </div>
                <Assumptions>
                    <ChoiceMenu label=t!("setting-shape") value=store.setting(|settings| &mut settings.profile.shape) />
                    <ChoiceMenu
                        label=t!("setting-levels")
                        value=store.setting(|settings| &mut settings.profile.levels)
                    />
                    <p class="muted">{t!("profiles-how")}</p>
                </Assumptions>
                <div class="results">
                    <ChartPair figures=move || of_sex(1) />
                    <Notices notices=move || models.cautions() />
                    <Table kind=term!("table", "profiles") grid=parameters />
                </div>
            </div>
        </Unless>
    }
}
