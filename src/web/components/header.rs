//! The views, the examples, and what acts on the whole project.

use web_sys::HtmlDetailsElement;
use yew::prelude::*;

use super::file_button::FileButton;
use crate::project::{EXAMPLES, Example, Slot};
use crate::screen::{Export, Page};
use crate::state::Action;
use crate::web::store::use_store;
use crate::web::widgets::{button, filtered, tabs};

const PAGES: [(Page, &str); 3] =
    [(Page::Calculator, "Calculator"), (Page::Stations, "Stations"), (Page::Learn, "Learn")];

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let menu = use_node_ref();
    let close_menu = {
        let menu = menu.clone();
        Callback::from(move |()| {
            if let Some(menu) = menu.cast::<HtmlDetailsElement>() {
                menu.set_open(false);
            }
        })
    };
    let go = |page: Page| store.look(move |view, ()| view.page = page);
    let example = |example: &'static Example| {
        let (open, close_menu) = (store.act(move |()| Action::OpenExample(example)), close_menu.clone());
        let onclick = move |_| {
            close_menu.emit(());
            open.emit(());
        };
        html! { <button type="button" {onclick}><strong>{example.name}</strong>{" "}<span class="muted">{example.about}</span></button> }
    };
    let slot = if store.state.view.page == Page::Stations { Slot::Stations } else { Slot::Main };
    html! {
        <header>
            <h1 class="brand">{"Clearness"}</h1>
            <nav>{tabs("Views", PAGES.map(|(page, label)| (label, store.state.view.page == page, go(page))).into())}</nav>
            <div class="row actions">
                <details class="menu" ref={menu} onkeydown={filtered(&close_menu, |event: KeyboardEvent| (event.key() == "Escape").then_some(()))}>
                    <summary>{"Examples"}</summary>
                    <div class="backdrop" onclick={close_menu.reform(|_| ())} />
                    <div class="card">{for EXAMPLES.iter().map(example)}</div>
                </details>
                <FileButton label="Open" {slot} />
                {button("Save", store.export(Export::Project))}
                {button("Share", store.export(Export::Link))}
                // The report is of the calculator's table.
                if slot == Slot::Main { {button("Report", go(Page::Report))} }
            </div>
        </header>
    }
}
