//! The Yew page: components that show a [`Screen`](crate::screen::Screen) and act on the
//! [`State`](crate::state::State), and the browser's services. There is no arithmetic here.

mod components;
mod exporting;
mod files;
mod keeping;
mod loading;
mod panics;
mod screens;
mod services;
mod steady;
mod store;
mod widgets;

pub use services::{answer_opening, answer_request};

use crate::screen::Page;
use crate::state::Action;

/// Draws the page, unless this is a worker.
pub fn start() {
    let root = web_sys::window().and_then(|window| window.document()?.get_element_by_id("app"));
    let Some(root) = root else { return panics::report_from_worker() };
    panics::report_on_page();
    wasm_bindgen_futures::spawn_local(async move {
        let mut state = services::keeping::restore(Page::Calculator).await;
        state.view.page = services::remembered_page().unwrap_or(state.projects_page());
        if state.view.page == Page::Learn {
            state.view.lessons = services::keeping::lesson_in_hand().unwrap_or_default();
        }
        state.view.homework = services::keeping::homework_in_hand().unwrap_or_default();
        if let Some(project) = services::typed_early() {
            state.apply(Action::OpenProject(Box::new(project)));
        }
        root.set_inner_html("");
        yew::Renderer::<components::App>::with_root_and_props(root, components::AppProps { state }).render();
    });
}
