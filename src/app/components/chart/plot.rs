//! A figure on a canvas: sharp at any density, and readable by pointer and keyboard.

use leptos::html;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, MouseEvent};

use super::zoom::{ZoomButtons, Zooming};
use crate::app::browser::canvas::{self, SizeWatch};
use crate::app::browser::{breathe, screen, spawn};
use crate::app::store::{Latest, computed, use_store};
use crate::charts::{Figure, Spot, Zoom};

/// A plot with less room than this on the first screen is not the one that the screen is for.
const LEAST_ROOM: f64 = 150.0;
const BOTTOM_MARGIN: f64 = 8.0;

/// The width of a plot, and the height that the first screen has left for it.
#[derive(Clone, Copy, PartialEq)]
struct Space {
    width: f64,
    room: Option<f64>,
}

impl Space {
    fn of(holder: &Element, before: Option<Self>) -> Self {
        let room = (screen::height() - screen::top_of(holder) - BOTTOM_MARGIN).floor();
        // A pinned chart moves down the page as that is scrolled, and must keep its height.
        let room = before.filter(|_| screen::scrolled() > 0.0).map_or(Some(room), |before| before.room);
        Self { width: holder.client_width().into(), room: room.filter(|room| *room >= LEAST_ROOM) }
    }
}

#[component]
pub fn Plot(
    figure: Memo<Option<Figure>>,
    /// What a click on a value does, for a figure that is not of the open study.
    #[prop(optional, into)]
    on_choose: Option<Callback<()>>,
) -> impl IntoView {
    let store = use_store();
    let holder = NodeRef::<html::Div>::new();
    let surface = NodeRef::<html::Canvas>::new();
    let space = RwSignal::new(None::<Space>);
    let pointed = RwSignal::new(None::<usize>);
    let zooming = Zooming::default();
    let can_zoom = Memo::new(move |_| figure.read().as_ref().is_some_and(Figure::can_zoom));
    let scene = computed(move || {
        let Space { width, room } = space.get().filter(|space| space.width > 0.0)?;
        Some(figure.read().as_ref()?.zoomed(width, room, zooming.zoom.get()))
    });

    // Another parent's map starts whole.
    let extent = Memo::new(move |_| store.selection.read().within.clone());
    Effect::watch(move || extent.get(), move |_, _, _| zooming.zoom.set(Zoom::default()), false);
    let measure = move || {
        if let Some(holder) = holder.try_get_untracked().flatten().filter(|holder| holder.is_connected()) {
            space.maybe_update(|space| {
                let measured = Some(Space::of(&holder, *space));
                std::mem::replace(space, measured) != measured
            });
        }
    };
    // The page's body grows or shrinks whenever something above the plot does.
    Effect::new(move |_: Option<Option<SizeWatch>>| {
        holder.track();
        measure();
        SizeWatch::new(document().body()?.as_ref(), measure)
    });
    let latest = Latest::default();
    Effect::new(move || {
        let (turns, theme) = (latest.begin(), store.theme.get());
        let (Some(surface), true) = (surface.get(), scene.read().is_some()) else { return };
        let paint = move || {
            if let Some(Some(scene)) = scene.try_read_untracked().as_deref() {
                canvas::paint(&surface, scene, theme);
            }
        };
        // A map, and each chart past the first screen, takes a turn of its own: together they would hold up the page.
        if can_zoom.get_untracked() || space.get_untracked().is_some_and(|space| space.room.is_none()) {
            spawn(async move {
                breathe().await;
                turns.is_current().then(paint);
            });
        } else {
            paint();
        }
    });

    let spot = Memo::new(move |_| {
        let at = pointed.get()?;
        scene.read().as_ref()?.spots.get(at).cloned()
    });
    let point_at = move |event: &MouseEvent| {
        let point = (event.offset_x().into(), event.offset_y().into());
        let found = scene.read().as_ref().and_then(|scene| scene.spot_at(point));
        pointed.set(found);
    };
    let size = move || scene.read().as_ref().map_or((1.0, 1.0), |scene| (scene.width, scene.height));
    let moved = move |event: &MouseEvent| if zooming.drag(event, size()) { pointed.set(None) } else { point_at(event) };
    let choose = move || match (on_choose, spot.get()) {
        (Some(on_choose), _) => on_choose.run(()),
        (_, Some(Spot { region: Some(region), .. })) => store.go_to_region(region),
        (_, Some(Spot { key: Some(key), .. })) => store.overlays.explain(key),
        _ => {}
    };
    let clicked = move |event: MouseEvent| {
        if !zooming.has_dragged() {
            point_at(&event);
            choose();
        }
    };
    let pressed = move |event: KeyboardEvent| {
        let count = scene.read().as_ref().map_or(0, |scene| scene.spots.len()).max(1);
        let from_middle = spot.get().map(|spot| (spot.at.0 / size().0 - 0.5, spot.at.1 / size().1 - 0.5));
        match event.key().as_str() {
            _ if can_zoom.get() && zooming.follow(&event, from_middle.unwrap_or_default()) => pointed.set(None),
            "ArrowRight" | "ArrowDown" => pointed.update(|at| *at = Some(at.map_or(0, |at| (at + 1) % count))),
            "ArrowLeft" | "ArrowUp" => pointed.update(|at| *at = Some((at.unwrap_or(0) + count - 1) % count)),
            "Enter" | " " => choose(),
            _ => return,
        }
        event.prevent_default();
    };
    let label = move || {
        let mut keys = store.text().get(msg!("chart-keys"));
        if can_zoom.get() {
            keys = format!("{keys} {}", store.text().get(msg!("zoom-keys")));
        }
        figure.read().as_ref().map(|figure| format!("{}. {keys}", figure.title))
    };
    let acts = move || spot.read().as_ref().is_some_and(|spot| spot.key.is_some() || spot.region.is_some());
    let tip = move || {
        let middle = space.get()?.width / 2.0;
        spot.get().map(|spot| view! { <Tip spot middle /> })
    };
    view! {
        <div class="plot" node_ref=holder>
            <canvas
                node_ref=surface
                tabindex="0"
                role="img"
                aria-label=label
                class:acts=acts
                class:zoomed=move || zooming.is_zoomed()
                on:pointerdown=move |event| zooming.press(&event)
                on:pointermove=move |event| moved(&event)
                on:click=clicked
                on:mouseleave=move |_| _ = pointed.try_set(None)
                on:blur=move |_| _ = pointed.try_set(None)
                on:keydown=pressed
            ></canvas>
            <Show when=move || can_zoom.get()>
                <ZoomButtons zooming />
            </Show>
            <div aria-live="polite">{tip}</div>
        </div>
    }
}

/// A value's reading, on the side of it that is nearer the middle of the plot.
#[component]
fn Tip(spot: Spot, middle: f64) -> impl IntoView {
    let [left, top] = [spot.at.0, spot.at.1].map(|pixels| format!("{pixels}px"));
    let is_on_the_right = spot.at.0 > middle;
    let hint = spot.region.map(|_| msg!("tip-region")).or(spot.key.map(|_| msg!("tip-working")));
    view! {
        <span class="marker" style:left=left.clone() style:top=top.clone()></span>
        <div class="tip" class:left=is_on_the_right style:left=left style:top=top>
            <strong>{spot.heading}</strong>
            <span>{spot.reading}</span>
            <small>{hint.map(|hint| use_store().text().get(hint))}</small>
        </div>
    }
}
