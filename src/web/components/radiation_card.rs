//! The card that gives every station its radiation, and hands the results over.

use yew::prelude::*;

use super::long_gaps::long_gaps_menu;
use super::table_exports::table_exports;
use crate::export::CropFormat;
use crate::screen::{Export, RadiationCard, TableId};
use crate::state::StationsLook;
use crate::web::store::Store;
use crate::web::widgets::{ChartView, Menu, TableExtras, blocks, button, opener, select, table};

pub fn radiation_card(store: &Store, card: &RadiationCard) -> Html {
    let uncaptioned = TableExtras { hides_caption: true, ..TableExtras::default() };
    let shows_means = store.state.view.stations.shows_means;
    html! {
        <section class="card every-station" aria-labelledby="every-station">
            <div class={card.map.is_some().then_some("beside-map")}>
                <div>
                    <h2 id="every-station">{"Radiation at every station"}</h2>
                    {blocks(&card.statement)}
                    <div class="row handing">
                        <span class="chief">{button("Download workbook", store.export(Export::Workbook))}</span>
                        if card.has_days {
                            <Menu label="Crop-model files">
                                {button("DSSAT, one zip", store.export(Export::Crop(CropFormat::Dssat)))}
                                {button("APSIM, one zip", store.export(Export::Crop(CropFormat::Apsim)))}
                            </Menu>
                        }
                    </div>
                    if store.screen.stations().has_long_gap { {long_gaps_menu(store)} }
                    <div class="row openers">{opener("Monthly means", shows_means, store.on(StationsLook::Means(!shows_means)))}</div>
                </div>
                if let Some(map) = &card.map {
                    <div>
                        <div class="row controls">{select("On the map", false, card.figures.clone(), &card.figure, store.act(StationsLook::Map))}</div>
                        <ChartView chart={map.clone()} height=400.0 />
                    </div>
                }
            </div>
            if let Some(means) = &card.monthly_means {
                <div class="by-station">
                    <div class="row head part"><h3>{&means.caption}</h3>{table_exports(store, TableId::MonthlyMeans)}</div>
                    {table(means, &uncaptioned)}
                </div>
            }
        </section>
    }
}
