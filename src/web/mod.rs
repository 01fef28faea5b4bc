//! The Yew page: components that show a [`Screen`](crate::screen::Screen) and act on the
//! [`State`](crate::state::State), and the browser's services. There is no arithmetic here.

mod components;
mod services;
mod steady;
mod store;
mod widgets;

pub use services::{answer_opening, answer_request};

/// Draws the page, unless this is a worker.
pub fn start() {
    let root = web_sys::window().and_then(|window| window.document()?.get_element_by_id("app"));
    if let Some(root) = root {
        root.set_inner_html("");
        yew::Renderer::<components::App>::with_root(root).render();
    }
}
