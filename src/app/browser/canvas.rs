//! Scenes on a canvas, and the size that it is given.

use leptos::prelude::{document, request_animation_frame, window};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Blob, CanvasRenderingContext2d, Element, HtmlCanvasElement, ResizeObserver};

use super::files::download_blob;
use crate::charts::{self, Scene, Theme};

/// plotters has whole coordinates only, and with fewer than these to each of the page's pixels, curves would wobble.
const LEAST_GRID: f64 = 2.0;
const PRINT_DENSITY: f64 = 3.0;

pub fn paint(canvas: &HtmlCanvasElement, scene: &Scene, theme: Theme) {
    paint_at(canvas, scene, theme, window().device_pixel_ratio());
}

/// With so many of the page's pixels to each of the scene's.
pub fn paint_enlarged(canvas: &HtmlCanvasElement, scene: &Scene, theme: Theme, scale: f64) {
    paint_at(canvas, scene, theme, scale * window().device_pixel_ratio());
    _ = canvas.style().set_property("width", &format!("{}px", scene.width * scale));
}

fn paint_at(canvas: &HtmlCanvasElement, scene: &Scene, theme: Theme, density: f64) {
    canvas.set_width((scene.width * density).round() as u32);
    canvas.set_height((scene.height * density).round() as u32);
    let context = canvas.get_context("2d").ok().flatten().map(JsCast::unchecked_into::<CanvasRenderingContext2d>);
    if let Some((context, mut backend)) = context.zip(CanvasBackend::with_canvas_object(canvas.clone())) {
        let grid = density.max(LEAST_GRID);
        _ = context.scale(density / grid, density / grid);
        charts::draw(scene, &mut backend, theme, grid);
    }
}

pub fn download_png(name: String, scene: &Scene) -> Option<()> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    paint_at(&canvas, scene, Theme::Light, PRINT_DENSITY);
    let save = Closure::once_into_js(move |image: Blob| download_blob(&name, &image));
    canvas.to_blob(save.unchecked_ref()).ok()
}

/// Calls back whenever an element's size changes, until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _callback: Closure<dyn FnMut()>,
}

impl SizeWatch {
    pub fn new(element: &Element, changed: impl Fn() + Copy + 'static) -> Option<Self> {
        // In the next frame, because drawing changes the height that is being observed.
        let callback = Closure::<dyn FnMut()>::new(move || request_animation_frame(changed));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
