//! The views, the examples, and what acts on the whole project.

use yew::prelude::*;

use super::file_button::FileButton;
use super::my_work::MyWork;
use crate::project::{EXAMPLES, Example};
use crate::screen::{Export, Page};
use crate::state::{Action, Look};
use crate::web::files::Purpose;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{Menu, button, tabs};

const PAGES: [(Page, &str); 3] =
    [(Page::Calculator, "Calculator"), (Page::Stations, "Stations"), (Page::Learn, "Learn")];

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let shows_work = use_state_eq(|| false);
    let show_work = |is_shown: bool| {
        let setter = shows_work.setter();
        Callback::from(move |()| setter.set(is_shown))
    };
    let go = |page: Page| store.on(Look::Page(page));
    let example = |example: &'static Example| {
        let onclick = store.on::<MouseEvent>(Action::OpenExample(example.id));
        html! { <button type="button" {onclick}><strong>{example.name}</strong>{" "}<span class="muted">{example.about}</span></button> }
    };
    let view = &store.state.view;
    let current = if view.page == Page::Homework { Page::Learn } else { view.page };
    let assignment = view.homework.attempt.is_some().then_some((Page::Assignment, "My homework"));
    let pages = PAGES.into_iter().chain(assignment).map(|(page, label)| (label, page == current, go(page)));
    let saved = if matches!(view.page, Page::Homework | Page::Assignment) { Export::Homework } else { Export::Project };
    html! {
        <header>
            <h1 class="brand">{"Clearness"}</h1>
            <p class="muted purpose">{"Solar radiation from your weather records"}</p>
            <nav>{tabs("Views", pages.collect())}</nav>
            <div class="row actions">
                {undo_button(&store)}
                {button("New", store.on(Action::New))}
                {button("My work", show_work(true))}
                <Menu label="Examples">{for EXAMPLES.iter().map(example)}</Menu>
                <Menu label="File">
                    <FileButton label="Open" purpose={Purpose::Replace} />
                    {button("Save", store.export(saved))}
                    {button("Share", store.export(Export::Link))}
                </Menu>
                {button("Report", store.on(Look::Report))}
            </div>
            if *shows_work { <MyWork on_close={show_work(false)} /> }
        </header>
    }
}

pub fn undo_button(store: &Store) -> Html {
    html! { if !store.state.undo.is_empty() { {button("Undo", store.on(Action::Undo))} } }
}
