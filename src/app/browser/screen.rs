//! The focus, scrolling, and the size of the screen.

use std::cmp::Ordering;

use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, Node};

use super::{breathe, spawn};

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Moves the focus once the element has been drawn.
pub fn focus_soon(id: &'static str) {
    spawn(async move {
        breathe().await;
        focus(id);
    });
}

pub fn focused() -> Option<HtmlElement> {
    document().active_element()?.dyn_into().ok()
}

/// Whether keys pressed now go into a text field.
pub fn is_typing(event: &Event) -> bool {
    const FIELDS: &str = "textarea, input:not([type=checkbox], [type=range], [type=file])";
    let element = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    element.is_some_and(|element| element.matches(FIELDS).unwrap_or(false))
}

/// Whether the keys ask to undo (true) or to redo (false).
pub fn step_asked(event: &KeyboardEvent) -> Option<bool> {
    match event.key().as_str() {
        _ if !event.ctrl_key() && !event.meta_key() => None,
        "z" | "Z" => Some(!event.shift_key()),
        "y" => Some(false),
        _ => None,
    }
}

pub fn width() -> f64 {
    window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or_default()
}

/// It stays the same while a phone's toolbar slides away.
pub fn height() -> f64 {
    document().document_element().map_or(0.0, |root| root.client_height().into())
}

pub fn scrolled() -> f64 {
    window().scroll_y().unwrap_or_default()
}

/// From the top of the page.
pub fn top_of(element: &Element) -> f64 {
    element.get_bounding_client_rect().top() + scrolled()
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Scrolls a row of tabs sideways until this one is in its middle.
pub fn centre_in_its_row(tab: &Element) {
    if let Some(row) = tab.parent_element() {
        let (own, whole) = (tab.get_bounding_client_rect(), row.get_bounding_client_rect());
        let offset = own.left() + own.width() / 2.0 - whole.left() - whole.width() / 2.0;
        row.set_scroll_left(row.scroll_left() + offset as i32);
    }
}

/// Without scrolling to it.
pub fn focus_in_place(element: &HtmlElement) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

/// Which comes first in the page.
pub fn order(one: &Node, other: &Node) -> Ordering {
    match one.compare_document_position(other) {
        0 => Ordering::Equal,
        position if position & Node::DOCUMENT_POSITION_FOLLOWING != 0 => Ordering::Less,
        _ => Ordering::Greater,
    }
}

/// Gives an element the full screen until it leaves the page. An iPhone cannot, and any browser may refuse.
pub fn fill_with(element: &Element) {
    let request = js_sys::Reflect::get(element, &"requestFullscreen".into()).ok();
    let answer = request.and_then(|request| request.dyn_into::<js_sys::Function>().ok()?.call0(element).ok());
    if let Some(answer) = answer {
        spawn(async move { _ = JsFuture::from(js_sys::Promise::resolve(&answer)).await });
    }
}
