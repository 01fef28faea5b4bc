//! Downloads, and plots on a canvas.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{HtmlAnchorElement, HtmlCanvasElement};

use crate::chart::{self, Chart, Frame, Theme};
use crate::text::file_name;

/// CSS pixels: 17 cm across, the text width of a page.
const FIGURE_SIZE: (f64, f64) = (640.0, 320.0);
/// 384 dots an inch at that size.
const PRINT_SCALE: f64 = 4.0;

fn create<T: JsCast>(tag: &str) -> Option<T> {
    document().create_element(tag).ok().map(JsCast::unchecked_into)
}

fn download(name: &str, address: &str) {
    let Some(link) = create::<HtmlAnchorElement>("a") else { return };
    link.set_href(address);
    link.set_download(name);
    link.click();
}

pub fn download_text(name: &str, text: &str) {
    let address = ObjectUrl::from(Blob::new_with_options(text, Some("application/octet-stream")));
    download(name, &address);
    // The browser reads it some time after the click.
    Timeout::new(60_000, move || drop(address)).forget();
}

pub fn download_svg(chart: &Chart) {
    download_text(&file_name(&[&chart.title], "svg"), &chart::to_svg(chart, FIGURE_SIZE.0, FIGURE_SIZE.1));
}

pub fn download_png(chart: &Chart) {
    let Some(canvas) = create::<HtmlCanvasElement>("canvas") else { return };
    paint(&canvas, chart, &Frame::new(chart, FIGURE_SIZE.0, FIGURE_SIZE.1), &Theme::LIGHT, PRINT_SCALE);
    if let Ok(address) = canvas.to_data_url() {
        download(&file_name(&[&chart.title], "png"), &address);
    }
}

/// Sizes the canvas too, since plotters-canvas knows nothing of dense screens.
pub fn paint(canvas: &HtmlCanvasElement, chart: &Chart, frame: &Frame, theme: &Theme, scale: f64) {
    let size = ((frame.width * scale) as u32, (frame.height * scale) as u32);
    if size != (canvas.width(), canvas.height()) {
        canvas.set_width(size.0);
        canvas.set_height(size.1);
    }
    if let Some(backend) = CanvasBackend::with_canvas_object(canvas.clone()) {
        _ = chart::draw(backend, chart, frame, theme, scale);
    }
}
