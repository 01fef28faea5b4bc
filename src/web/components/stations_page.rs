//! One model at several stations, and whose equation to borrow.

use yew::prelude::*;

use super::file_button::FileButton;
use super::method_card::stations_method;
use super::study_card::{story, study_card};
use super::table_box::TableBox;
use super::table_exports::table_exports;
use crate::present::{Row, Table};
use crate::project::Slot;
use crate::screen::{Stations, TableId};
use crate::state::{Action, Field, Look, Setting};
use crate::web::store::{Store, use_store};
use crate::web::widgets::{ChartView, TableExtras, blocks, button, select, table, text_area};

const TABLE_HINT: &str = "Choose one file for each station, or paste one table with a Station column";
const POSITIONS_HINT: &str = "Yola, 9.2, 12.55, 186";

#[component]
pub fn StationsPage() -> Html {
    let store = use_store();
    let (project, screen) = (&store.state.project, store.screen.stations());
    let on_positions = store.typing(Field::Positions);
    let on_form = store.act(Setting::StationsModel);
    html! {
        <div class="columns">
            <div class="data">
                <section class="card" aria-labelledby="stations">
                    <div class="row head">
                        <h2 id="stations">{"Stations"}</h2>
                        <FileButton label="Choose files" slot={Slot::Stations} />
                    </div>
                    <TableBox slot={Slot::Stations} label="Station tables" hint={TABLE_HINT} />
                    <h3>{"Positions"}</h3>
                    <p class="muted">{"One line a station: name, latitude, longitude, elevation. A file that gives its own needs none."}</p>
                    {text_area("Positions", &project.choices.positions, POSITIONS_HINT, on_positions, Callback::noop())}
                    if let Some(stations) = &screen.results {
                        {select("Model to fit at each", true, stations.forms.clone(), &stations.form, on_form)}
                    }
                </section>
                {stations_method(&store)}
            </div>
            <div class="results">
                {story(&store, Slot::Stations, &screen.study)}
                {for screen.results.iter().map(|stations| results(&store, stations))}
                {study_card(&screen.study)}
            </div>
        </div>
    }
}

fn card(title: &str, controls: Html, content: Html) -> Html {
    html! { <section class="card"><div class="row head"><h2>{title}</h2>{controls}</div>{content}</section> }
}

fn results(store: &Store, stations: &Stations) -> Html {
    let exports = |table: TableId| html! { <div class="row">{table_exports(store, table)}</div> };
    let borrow = |label: &str, id: &str| button(label, store.on(Action::Borrow(id.to_owned())));
    let borrow_row = |row: &Row| html! { if !row.key.is_empty() { {borrow("Borrow", &row.key)} } };
    let lending = |shown: &Table, hides_caption: bool| {
        let extras =
            TableExtras { last_column: Some(("Borrow", &borrow_row)), hides_caption, ..TableExtras::default() };
        html! { <div class="lending">{table(shown, &extras)}</div> }
    };
    let by_station = lending(&stations.table, true);
    html! {
        <>
            {card(&stations.table.caption, exports(TableId::Stations), html! { <>{blocks(&stations.equation)}{by_station}</> })}
            if let Some(pooled) = &stations.pooled {
                {card("One equation for all the stations", exports(TableId::Pooled), html! {
                    <>
                        <div class="row head"><div>{blocks(&pooled.statement)}</div>{borrow("Borrow the pooled equation", &pooled.borrowed_id)}</div>
                        {table(&pooled.table, &TableExtras { hides_caption: true, ..TableExtras::default() })}
                    </>
                })}
            }
            if !stations.transfer.rows.is_empty() {
                {card("Whose equation to borrow", exports(TableId::Transfer), html! {
                    <>
                        <p>{"With no pyranometer, choose an equation that does well away from home, at places with a climate like \
                             yours. Borrow puts it in the calculator, for use on your own table."}</p>
                        {lending(&stations.transfer, true)}
                        {for stations.nearest.iter().map(|nearest| lending(nearest, false))}
                    </>
                })}
            }
            if let Some(map) = &stations.map {
                {card("Map", select("Figure on the map", false, stations.figures.clone(), &stations.figure, store.act(Look::Map)), html! {
                    <ChartView chart={map.clone()} height=400.0 />
                })}
            }
            if !stations.by_month.is_empty() {
                {card("Through the year", Html::default(), html! {
                    <div class="charts">{for stations.by_month.iter().map(|chart| html! { <ChartView chart={chart.clone()} height=200.0 /> })}</div>
                })}
            }
            if !stations.scatters.is_empty() {
                {card("Estimated against measured", Html::default(), html! {
                    <div class="charts small">{for stations.scatters.iter().map(|chart| html! { <div><h3>{&chart.place}</h3><ChartView chart={chart.clone()} height=170.0 /></div> })}</div>
                })}
            }
        </>
    }
}
