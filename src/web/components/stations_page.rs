//! The project's stations, and one model at them all.

use yew::prelude::*;

use super::method_card::stations_method;
use super::positions_dialog::PositionsDialog;
use super::station_list::StationListCard;
use super::study_card::{story, study_card};
use super::table_exports::table_exports;
use crate::present::Table;
use crate::screen::{Stations, TableId};
use crate::state::{Look, Setting};
use crate::web::store::{Store, use_store};
use crate::web::widgets::{ChartView, TableExtras, blocks, select, table};

const HOW_TO_TAKE: &str =
    "To use one, open your station. Under Models, choose where to take the equation from, and then this model.";

#[component]
pub fn StationsPage() -> Html {
    let store = use_store();
    let screen = store.screen.stations();
    html! {
        <div class="columns">
            <div class="data"><StationListCard /></div>
            <div class="results">
                if store.state.project.has_several_stations() { {story(&store, &screen.study)} }
                {for screen.results.iter().map(|stations| results(&store, stations))}
                {study_card(&screen.study)}
            </div>
            <div class="choices">{stations_method(&store)}</div>
            if store.state.view.stations.shows_positions { <PositionsDialog /> }
        </div>
    }
}

fn card(title: &str, controls: Html, content: Html) -> Html {
    html! { <section class="card"><div class="row head"><h2>{title}</h2>{controls}</div>{content}</section> }
}

fn results(store: &Store, stations: &Stations) -> Html {
    let exports = |table: TableId| html! { <div class="row">{table_exports(store, table)}</div> };
    let plain = |shown: &Table| table(shown, &TableExtras { hides_caption: true, ..TableExtras::default() });
    let form =
        select("Model to fit at each", true, stations.forms.clone(), &stations.form, store.act(Setting::StationsModel));
    html! {
        <>
            {card(&stations.table.caption, exports(TableId::Stations), html! {
                <><div class="row controls">{form}</div>{blocks(&stations.equation)}{plain(&stations.table)}</>
            })}
            if let Some(pooled) = &stations.pooled {
                {card("One equation for all the stations", exports(TableId::Pooled), html! { <>{blocks(&pooled.statement)}{plain(&pooled.table)}</> })}
            }
            if stations.transfer.rows.len() > 1 || stations.nearest.is_some() {
                {card("Whose equation to take", exports(TableId::Transfer), html! {
                    <>
                        <p>{"With no pyranometer, choose an equation that does well at other stations with a climate like yours. "}{HOW_TO_TAKE}</p>
                        {plain(&stations.transfer)}
                        {for stations.nearest.iter().map(|nearest| table(nearest, &TableExtras::default()))}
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
