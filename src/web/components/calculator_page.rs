//! The calculator: what goes in on the left, what comes out on the right.

use yew::prelude::*;

use super::answer_card::AnswerCard;
use super::data_card::DataCard;
use super::listing_card::ListingCard;
use super::method_card::MethodCard;
use super::models_card::ModelsCard;
use super::plot_card::PlotCard;
use super::study_card::{story, study_card};
use crate::web::store::use_store;

#[component]
pub fn CalculatorPage() -> Html {
    let store = use_store();
    let screen = store.screen.calculator();
    html! {
        <div class="columns">
            <div class="data"><DataCard /></div>
            <div class="results">if !store.state.project.has_several_stations() { {story(&store, &screen.study)} }<AnswerCard /><PlotCard /><ListingCard />{study_card(&screen.study)}</div>
            <div class="choices"><ModelsCard /><MethodCard /></div>
        </div>
    }
}
