//! The table and its site.

use yew::prelude::*;

use super::file_button::FileButton;
use super::table_box::{TableBox, station_menu};
use crate::project::Slot;
use crate::screen::{CheckView, GridView};
use crate::state::{Action, Field, Look};
use crate::web::store::use_store;
use crate::web::widgets::{button, field, link};

const HINT: &str = "Paste a table with a header row, such as\n\nMonth\tTmax\tTmin\tSun\tRs\nJan\t34.6\t18.3\t8.3\t17.8\nFeb\t38.5\t22.4\t7.3\t19.3";

#[component]
pub fn DataCard() -> Html {
    let store = use_store();
    let (reading, summary) = (&store.state.project.choices.reading[Slot::Main], store.screen.summary(Slot::Main));
    let [name_hint, latitude_hint, elevation_hint, _] = &summary.site_hints;
    let edit = store.on(Look::Check(Some(CheckView::default())));
    let blank_grid = store.on(Look::Check(Some(CheckView { grid: GridView::Always, ..CheckView::default() })));
    let invitation = html! { <>{"Paste or drop a table, or "}{link("type twelve months", blank_grid)}</> };
    html! {
        <section class="card" aria-labelledby="data">
            <div class="row head">
                <h2><span id="data">{"Data"}</span> if !summary.extent.is_empty() { {" · "}{&summary.extent}{" "}<span class="muted years">{&summary.span}</span> }</h2>
                if summary.can_check { {button("Edit", edit)} }
                <FileButton label="Choose files" slot={Slot::Main} />
            </div>
            <TableBox slot={Slot::Main} label="Data table" hint={HINT} {invitation} />
            if summary.stations.len() > 1 { <div class="row fields">{station_menu(&store, Slot::Main)}{link("Compare them all", store.on(Action::CompareStations))}</div> }
            <div class="row fields">
                {field("Station", &reading.name, name_hint, store.typing(Field::Name))}
                <div class="field latitude">{field("Latitude", &reading.latitude, latitude_hint, store.typing(Field::Latitude(Slot::Main)))}</div>
                {field("Elevation, m", &reading.elevation, elevation_hint, store.typing(Field::Elevation))}
            </div>
            if !summary.latitude.is_empty() { <p class="muted echo">{&summary.latitude}</p> }
        </section>
    }
}
