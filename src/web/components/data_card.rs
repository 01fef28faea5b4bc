//! The table and its site.

use yew::prelude::*;

use super::file_button::FileButton;
use super::table_box::{TableBox, station_menu};
use crate::project::Slot;
use crate::screen::{CheckView, GridView, Page};
use crate::web::store::use_store;
use crate::web::widgets::{button, field, link};

const HINT: &str = "Paste a table with a header row, such as\n\nMonth\tTmax\tTmin\tSun\tRs\nJan\t34.6\t18.3\t8.3\t17.8\nFeb\t38.5\t22.4\t7.3\t19.3";

#[component]
pub fn DataCard() -> Html {
    let store = use_store();
    let (reading, summary) = (&store.state.project.choices.reading[Slot::Main], &store.screen.summaries[Slot::Main]);
    let [name_hint, latitude_hint, elevation_hint, _] = &summary.site_hints;
    let edit = store.look(|view, ()| view.check = Some(CheckView::default()));
    let blank_grid =
        store.look(|view, ()| view.check = Some(CheckView { grid: GridView::Always, ..CheckView::default() }));
    let invitation = html! { <>{"Paste or drop a table, or "}{link("type twelve months", blank_grid)}</> };
    let compare = both(
        store.new_table(|project, ()| project.compare_stations()),
        store.look(|view, ()| view.page = Page::Stations),
    );
    html! {
        <section class="card" aria-labelledby="data">
            <div class="row head">
                <h2><span id="data">{"Data"}</span> if !summary.extent.is_empty() { {" · "}{&summary.extent}{" "}<span class="muted years">{&summary.span}</span> }</h2>
                if summary.can_check { {button("Edit", edit)} }
                <FileButton label="Choose files" slot={Slot::Main} />
            </div>
            <TableBox slot={Slot::Main} label="Data table" hint={HINT} {invitation} />
            if summary.stations.len() > 1 { <div class="row fields">{station_menu(&store, Slot::Main)}{link("Compare them all", compare)}</div> }
            <div class="row fields">
                {field("Station", &reading.name, name_hint, store.typing("name", |project, text| project.choices.reading[Slot::Main].name = text))}
                <div class="field latitude">{field("Latitude", &reading.latitude, latitude_hint, store.typing("latitude", |project, text| project.choices.reading[Slot::Main].latitude = text))}</div>
                {field("Elevation, m", &reading.elevation, elevation_hint, store.typing("elevation", |project, text| project.choices.reading[Slot::Main].elevation = text))}
            </div>
            if !summary.latitude.is_empty() { <p class="muted echo">{&summary.latitude}</p> }
        </section>
    }
}

pub fn both(first: Callback<()>, second: Callback<()>) -> Callback<()> {
    Callback::from(move |()| {
        first.emit(());
        second.emit(());
    })
}
