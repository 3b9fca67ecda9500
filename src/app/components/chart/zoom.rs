//! Zooming and dragging a map.

use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent};

use crate::app::components::Button;
use crate::charts::Zoom;

const STEP: f64 = 2.0;
/// An arrow moves the map by this share of what is on show.
const NUDGE: f64 = 0.25;
/// A press that moves less than so many pixels is a click.
const SLACK: f64 = 5.0;

#[derive(Clone, Copy, Default)]
pub struct Zooming {
    pub zoom: RwSignal<Zoom>,
    /// Where the pointer last was while it is pressed, and whether it has dragged.
    press: StoredValue<Option<((f64, f64), bool)>>,
}

fn position(event: &MouseEvent) -> (f64, f64) {
    (event.client_x().into(), event.client_y().into())
}

impl Zooming {
    pub fn is_zoomed(self) -> bool {
        self.zoom.get().factor > 1.0
    }

    fn change(self, times: f64, by: (f64, f64)) {
        self.zoom.update(|zoom| *zoom = zoom.moved(times, by));
    }

    pub fn press(self, event: &MouseEvent) {
        self.press.set_value(self.is_zoomed().then(|| (position(event), false)));
    }

    /// Whether the pointer is dragging a plot of this size.
    pub fn drag(self, event: &MouseEvent, (width, height): (f64, f64)) -> bool {
        let Some(((from_x, from_y), has_dragged)) = self.press.get_value().filter(|_| event.buttons() == 1) else {
            return false;
        };
        let (x, y) = position(event);
        let drags = has_dragged || (x - from_x).hypot(y - from_y) > SLACK;
        if drags {
            self.press.set_value(Some(((x, y), true)));
            self.change(1.0, ((from_x - x) / width, (from_y - y) / height));
        }
        drags
    }

    /// The click that ends a drag chooses nothing.
    pub fn has_dragged(self) -> bool {
        self.press.write_value().take().is_some_and(|(_, has_dragged)| has_dragged)
    }

    /// Whether the key was one of zooming. It zooms towards `pointed`, in shares of the plot from its middle.
    pub fn follow(self, event: &KeyboardEvent, pointed: (f64, f64)) -> bool {
        let (times, by) = match (event.key().as_str(), event.shift_key()) {
            _ if event.ctrl_key() || event.meta_key() => return false,
            ("+" | "=", _) => (STEP, pointed),
            ("-", _) => (1.0 / STEP, (0.0, 0.0)),
            ("ArrowLeft", true) => (1.0, (-NUDGE, 0.0)),
            ("ArrowRight", true) => (1.0, (NUDGE, 0.0)),
            ("ArrowUp", true) => (1.0, (0.0, -NUDGE)),
            ("ArrowDown", true) => (1.0, (0.0, NUDGE)),
            _ => return false,
        };
        self.change(times, by);
        true
    }
}

#[component]
pub fn ZoomButtons(zooming: Zooming) -> impl IntoView {
    let is_whole = Signal::derive(move || !zooming.is_zoomed());
    let button = move |label: &'static str, name, times: f64, disabled: Signal<bool>| {
        view! { <Button label name look="plain" disabled on_press=move |()| zooming.change(times, (0.0, 0.0)) /> }
    };
    view! {
        <div class="zoom">
            {[
                button("+", t!("zoom-in"), STEP, false.into()),
                button("−", t!("zoom-out"), 1.0 / STEP, is_whole),
                button("⤢", t!("zoom-whole"), 0.0, is_whole),
            ]}
        </div>
    }
}
