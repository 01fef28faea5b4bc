//! The table, and its site unless that has a card of its own.

use yew::prelude::*;

use super::file_button::FileButton;
use super::place_field::PLACE_FIELD_ID;
use super::site_fields::site_fields;
use super::study_card::example_badge;
use super::table_box::TableBox;
use crate::screen::{CheckView, GridView, Page};
use crate::state::{Action, Look};
use crate::web::files::Purpose;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, by_index, focus_on, link};

const WHY_A_TABLE: &str =
    "Sunshine hours make the estimate better. With measured radiation, you can fit an equation for this site.";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub holds_site: bool,
}

#[component]
pub fn DataCard(&Props { holds_site }: &Props) -> Html {
    let store = use_store();
    let summary = store.screen.summary();
    let edit = store.on(Look::Check(Some(CheckView::default())));
    let blank_grid = store.on(Look::Check(Some(CheckView { grid: GridView::Always, ..CheckView::default() })));
    let lead =
        if store.state.project.example().is_some() { "Paste your own, or " } else { "Paste or drop a table, or " };
    let invitation = html! { <>{example_badge(&store)}{lead}{link("type twelve months", blank_grid)}</> };
    html! {
        <section class="card" aria-labelledby="data">
            if store.state.project.has_several_stations() { {station_menu(&store)} }
            <div class="row head">
                <h2><span id="data">{"Data"}</span> if !summary.extent.is_empty() { {" · "}{&summary.extent}{" "}<span class="muted years">{&summary.span}</span> }</h2>
                if summary.can_check { {button("Edit", edit)} }
                <FileButton label="Choose files" purpose={Purpose::Replace} />
            </div>
            if store.state.project.is_only_example() {
                <p class="no-table">{"No table? A town is enough. "}{link("Type your town", Callback::from(|()| focus_on(PLACE_FIELD_ID)))}</p>
            }
            <TableBox {invitation} />
            if holds_site { {site_fields(&store)} } else { <p class="muted">{WHY_A_TABLE}</p> }
        </section>
    }
}

fn station_menu(store: &Store) -> Html {
    let project = &store.state.project;
    let count = project.choices.stations.len();
    let labels: Vec<String> = (0..count).map(|station| project.label(station)).collect();
    let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
    html! {
        <div class="row fields station-menu">
            {by_index(&format!("One of {count} stations"), true, &labels, project.choices.shown, store.act(Action::Show))}
            {button("All stations", store.on(Look::Page(Page::Stations)))}
        </div>
    }
}
