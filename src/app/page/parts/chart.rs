//! A figure on a canvas: sharp at any density, readable by pointer and keyboard, with its table and downloads.

use std::sync::Arc;

use leptos::html::Canvas;
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{HtmlCanvasElement, ResizeObserver};

use super::controls::named_button;
use super::{Getter, all, folded, group, live, nothing, table, when};
use crate::app::page::browser::{download, download_blob};
use crate::app::page::state::{App, Shared};
use crate::charts::{self, Figure, Scene, Theme};

const POSTER_WIDTH: f64 = 860.0;
const PRINT_DENSITY: f64 = 3.0;

/// Absent while `figure` gives none.
pub fn chart(app: App, figure: impl Fn() -> Option<Figure> + Send + Sync + 'static) -> AnyView {
    chart_boxed(app, Arc::new(figure))
}

/// Two figures that are computed together.
pub fn charts(app: App, both: impl Fn() -> Option<[Figure; 2]> + Send + Sync + 'static) -> [AnyView; 2] {
    let both: Getter<_> = Arc::new(both);
    let both = Memo::new(move |_| both().map(Shared::new));
    [0, 1].map(|at| chart(app, move || Some(both.get()?[at].clone())))
}

fn chart_boxed(app: App, figure: Getter<Option<Figure>>) -> AnyView {
    let figure = Memo::new(move |_| figure().map(Shared::new));
    when(move || figure.read().is_some(), move || framed(app, figure))
}

fn framed(app: App, figure: Memo<Option<Shared<Figure>>>) -> AnyView {
    let words = move |part: fn(&Figure) -> &String| {
        move || figure.get().map(|figure| part(&figure).clone()).unwrap_or_default()
    };
    let name = figure.get_untracked().map_or("chart", |figure| figure.name);
    let source: table::Source = Memo::new(move |_| figure.get().map(|figure| Shared::new(figure.table.clone())));
    let poster = move || {
        figure
            .get_untracked()
            .map(|figure| figure.poster(POSTER_WIDTH, &app.text().source(&app.study.read_untracked())))
    };
    let mut tools = all![
        named_button("PNG", app.t("download-png"), "quiet", move || _ =
            poster().and_then(|poster| save_png(&poster, name))),
        named_button("SVG", app.t("download-svg"), "quiet", move || {
            poster().iter().for_each(|poster| {
                download(&format!("saldo-{name}.svg"), "image/svg+xml", poster.to_svg(Theme::Light).as_bytes())
            });
        }),
    ];
    tools.extend(table::downloads(app, name, source));
    let behind =
        folded(app.t("show-table"), false, move || table::body(app, untrack(words(|figure| &figure.title)), source));
    view! {
        <figure class="card" data-figure=name>
            <figcaption><h2>{words(|figure| &figure.title)}</h2><p>{words(|figure| &figure.subtitle)}</p></figcaption>
            {plot(app, figure)}
            {group("under", all![group("tools", tools), behind])}
        </figure>
    }
    .into_any()
}

fn plot(app: App, figure: Memo<Option<Shared<Figure>>>) -> AnyView {
    let (canvas, width, pointed) = (NodeRef::<Canvas>::new(), RwSignal::new(0usize), RwSignal::new(None::<usize>));
    let scene = Memo::new(move |_| {
        figure.get().filter(|_| width.get() > 0).map(|figure| Shared::new(figure.scene(width.get() as f64)))
    });
    let watching = StoredValue::new_local(None::<Watch>);
    Effect::new(move || watching.set_value(canvas.get().and_then(|canvas| Watch::new(&canvas, width))));
    Effect::new(move || {
        if let (Some(canvas), Some(scene)) = (canvas.get(), scene.get()) {
            // Never under 2: plotters has whole coordinates only, and curves would wobble.
            paint(&canvas, &scene, app.theme.get(), window().device_pixel_ratio().max(2.0));
        }
    });
    let spot = move || scene.get()?.spots.get(pointed.get()?).cloned();
    let point_at = move |event: &web_sys::MouseEvent| {
        let found =
            scene.get_untracked().and_then(|scene| scene.spot_at((event.offset_x().into(), event.offset_y().into())));
        if found != pointed.get_untracked() {
            pointed.set(found);
        }
    };
    let choose = move || match untrack(spot).map(|spot| (spot.key, spot.region)) {
        Some((_, Some(region))) => app.select(&|selection| selection.region = Some(region.clone())),
        Some((Some(key), _)) => app.explain(key),
        _ => {}
    };
    let pressed = move |event: web_sys::KeyboardEvent| {
        let count = scene.get_untracked().map_or(0, |scene| scene.spots.len()).max(1);
        match event.key().as_str() {
            "ArrowRight" | "ArrowDown" => pointed.update(|at| *at = Some(at.map_or(0, |at| (at + 1) % count))),
            "ArrowLeft" | "ArrowUp" => pointed.update(|at| *at = Some((at.unwrap_or(0) + count - 1) % count)),
            "Enter" | " " => choose(),
            _ => return,
        }
        event.prevent_default();
    };
    let tip = move || {
        let Some(spot) = spot() else { return nothing() };
        let (x, y) = (format!("{}px", spot.at.0), format!("{}px", spot.at.1));
        let side = if spot.at.0 > width.get() as f64 / 2.0 { "tip left" } else { "tip" };
        let hint = spot.region.as_ref().map(|_| "tip-region").or(spot.key.map(|_| "tip-working"));
        let hint = hint.map(|id| view! { <small>{app.t(id)}</small> });
        view! {
            <span class="marker" style:left=x.clone() style:top=y.clone()></span>
            <div class=side style:left=x style:top=y><strong>{spot.heading}</strong><span>{spot.reading}</span>{hint}</div>
        }
        .into_any()
    };
    let label = move || figure.get().map(|figure| format!("{}. {}", figure.title, app.t("chart-keys")));
    view! {
        <div class="plot">
            <canvas
                node_ref=canvas tabindex="0" role="img" aria-label=label
                class:acts=move || spot().is_some_and(|spot| spot.key.is_some() || spot.region.is_some())
                on:pointermove=move |event| point_at(&event)
                on:click=move |event| { point_at(&event); choose() }
                on:mouseleave=move |_| pointed.set(None)
                on:blur=move |_| pointed.set(None)
                on:keydown=pressed
            ></canvas>
            <div aria-live="polite">{live(tip)}</div>
        </div>
    }
    .into_any()
}

fn paint(canvas: &HtmlCanvasElement, scene: &Scene, theme: Theme, density: f64) {
    canvas.set_width((scene.width * density).round() as u32);
    canvas.set_height((scene.height * density).round() as u32);
    if let Some(mut backend) = CanvasBackend::with_canvas_object(canvas.clone()) {
        charts::draw(scene, &mut backend, theme, density);
    }
}

/// On a canvas that is in no document.
pub fn paint_unseen(figure: &Figure) -> Option<()> {
    paint(document().create_element("canvas").ok()?.unchecked_ref(), &figure.scene(POSTER_WIDTH), Theme::Light, 2.0);
    Some(())
}

fn save_png(poster: &Scene, name: &'static str) -> Option<()> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    paint(&canvas, poster, Theme::Light, PRINT_DENSITY);
    let save = Closure::once_into_js(move |image: web_sys::Blob| download_blob(&format!("saldo-{name}.png"), &image));
    canvas.to_blob(save.unchecked_ref()).ok()
}

/// Follows a canvas's width until it is dropped.
struct Watch(ResizeObserver, #[expect(dead_code, reason = "the observer calls it")] Closure<dyn FnMut()>);

impl Watch {
    fn new(canvas: &HtmlCanvasElement, width: RwSignal<usize>) -> Option<Self> {
        let holder = canvas.parent_element()?;
        let measured = holder.clone();
        let measure = move || {
            let now = measured.client_width() as usize;
            if width.try_get_untracked().is_some_and(|before| before != now) {
                width.set(now);
            }
        };
        measure();
        // In the next frame, because drawing changes the height that is being observed.
        let callback = Closure::<dyn FnMut()>::new(move || request_animation_frame(measure.clone()));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&holder);
        Some(Self(observer, callback))
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}
