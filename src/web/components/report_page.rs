//! The report, laid out as it will print.

use yew::prelude::*;

use crate::project::Slot;
use crate::screen::Page;
use crate::web::store::use_store;
use crate::web::widgets::{blocks, button};

#[component]
pub fn ReportPage() -> Html {
    let store = use_store();
    let site = &store.screen.summaries[Slot::Main].site_hints[0];
    html! {
        <article class="card report">
            <div class="row head">
                <h2>{"Global solar radiation"} if !site.is_empty() { {" at "}{site} }</h2>
                {button("Back", store.look(|view, ()| view.page = Page::Calculator))}
                {button("Print or save as PDF", Callback::from(|()| _ = gloo::utils::window().print()))}
            </div>
            {for store.screen.problem.iter().map(|problem| html! { <p class="warning">{&problem.text}</p> })}
            {blocks(&store.screen.report)}
        </article>
    }
}
