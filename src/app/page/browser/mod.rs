//! The browser's services, without any knowledge of the page's state.

pub mod storage;
pub mod workers;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::future::TimeoutFuture;
use leptos::prelude::{document, window};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, Event, HtmlAnchorElement, HtmlElement, Url};

/// Listens on the window for as long as the page lives.
pub fn on_window(event: &'static str, handler: impl FnMut(&Event) + 'static) {
    let handler: Box<dyn FnMut(&Event)> = Box::new(handler);
    EventListener::new_with_options(&window(), event, EventListenerOptions::enable_prevent_default(), handler).forget();
}

/// Runs a task, boxed so that each caller does not add its own copy of the scheduler to the download.
pub fn spawn(task: impl Future<Output = ()> + 'static) {
    let task: std::pin::Pin<Box<dyn Future<Output = ()>>> = Box::pin(task);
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

pub fn now() -> f64 {
    js_sys::Date::now()
}

pub fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id).and_then(|element| element.dyn_into::<HtmlElement>().ok()) {
        _ = element.focus();
    }
}

/// Moves the focus once the element has been drawn.
pub fn focus_soon(id: &'static str) {
    spawn(async move {
        breathe().await;
        focus(id);
    });
}

/// Whether keys pressed now go into a text field.
pub fn is_typing(event: &Event) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    element.is_some_and(|element| {
        element.matches("textarea, input:not([type=checkbox], [type=range], [type=file])").unwrap_or(false)
    })
}

pub async fn bytes_of(blob: &Blob) -> Option<Vec<u8>> {
    Some(js_sys::Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?).to_vec())
}

pub fn download(name: &str, kind: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    if let Ok(blob) = Blob::new_with_u8_array_sequence_and_options(&parts, &options) {
        download_blob(name, &blob);
    }
}

pub fn download_blob(name: &str, blob: &Blob) {
    const TIME_TO_START_MS: u32 = 60_000;
    let (Ok(address), Ok(link)) = (Url::create_object_url_with_blob(blob), document().create_element("a")) else {
        return;
    };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    spawn(async move {
        TimeoutFuture::new(TIME_TO_START_MS).await;
        _ = Url::revoke_object_url(&address);
    });
}

/// Whether the browser took it; one on plain http has no clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !JsValue::from(&clipboard).is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// The body of an address that the user agreed to fetch. Neither cookies nor this page's address go with the request.
pub async fn fetch(address: &str) -> Result<Blob, Option<u16>> {
    let options = web_sys::RequestInit::new();
    options.set_credentials(web_sys::RequestCredentials::Omit);
    body(window().fetch_with_str_and_init(address, &options)).await
}

/// A file of this site.
pub async fn fetch_own(address: &str) -> Option<Blob> {
    body(window().fetch_with_str(address)).await.ok()
}

async fn body(request: js_sys::Promise) -> Result<Blob, Option<u16>> {
    let response: web_sys::Response = JsFuture::from(request).await.map_err(|_| None)?.unchecked_into();
    if !response.ok() {
        return Err(Some(response.status()));
    }
    Ok(JsFuture::from(response.blob().map_err(|_| None)?).await.map_err(|_| None)?.unchecked_into())
}

/// This page's address without its fragment.
pub fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}
