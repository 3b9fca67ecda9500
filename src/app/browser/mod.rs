//! The browser's services, without any knowledge of the page's state.

pub mod address;
pub mod canvas;
pub mod files;
pub mod preferences;
pub mod screen;
pub mod storage;
pub mod workers;

use gloo::events::{EventListener, EventListenerOptions};
pub use gloo::timers::future::sleep;
use leptos::prelude::{document, window};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Event;

/// Listens on the window for as long as the page lives.
pub fn on_window(event: &'static str, handler: impl FnMut(&Event) + 'static) {
    EventListener::new_with_options(&window(), event, EventListenerOptions::enable_prevent_default(), handler).forget();
}

pub fn spawn(task: impl Future<Output = ()> + 'static) {
    wasm_bindgen_futures::spawn_local(task);
}

/// Lets the browser paint and answer the user. A timer would wait 4 ms each time, and a second in a hidden tab.
pub async fn breathe() {
    let Ok(channel) = web_sys::MessageChannel::new() else { return };
    let turn = js_sys::Promise::new(&mut |heard, _| channel.port1().set_onmessage(Some(&heard)));
    if channel.port2().post_message(&JsValue::NULL).is_ok() {
        _ = JsFuture::from(turn).await;
    }
    channel.port1().close();
}

/// Waits until the browser is about to paint. A hidden tab paints nothing, and so waits for nothing.
pub async fn next_frame() {
    if !document().hidden() {
        let frame = js_sys::Promise::new(&mut |due, _| _ = window().request_animation_frame(&due));
        _ = JsFuture::from(frame).await;
    }
}

/// Waits until what has been built is on screen.
pub async fn after_paint() {
    next_frame().await;
    breathe().await;
}

/// In milliseconds.
pub fn now() -> f64 {
    js_sys::Date::now()
}
