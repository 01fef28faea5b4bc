//! The calculator: what goes in on the left, what comes out on the right.

use yew::prelude::*;

use super::answer_card::AnswerCard;
use super::data_card::DataCard;
use super::listing_card::ListingCard;
use super::method_card::MethodCard;
use super::models_card::ModelsCard;
use super::plot_card::PlotCard;
use super::site_fields::site_fields;
use super::study_card::{story, study_card};
use crate::web::store::use_store;
use crate::web::widgets::{use_lasting_focus, use_one_column};

#[component]
pub fn CalculatorPage() -> Html {
    let store = use_store();
    let screen = store.screen.calculator();
    let project = &store.state.project;
    // Among several stations Data stays first, since it has their menu.
    let is_place_first = project.station().tables.is_empty() && !project.has_several_stations();
    use_lasting_focus(is_place_first);
    // The answer moves rather than the Data card, whose box may be typed in.
    let is_answer_under_place = use_one_column() && is_place_first;
    html! {
        <div class="columns">
            <div class="data">
                if is_place_first {
                    <section class="card place" aria-labelledby="place"><h2 id="place">{"Place"}</h2>{site_fields(&store)}</section>
                }
                if is_answer_under_place { <div class="results"><AnswerCard /></div> }
                <DataCard holds_site={!is_place_first} />
            </div>
            <div class="results">if !store.state.project.has_several_stations() { {story(&store, &screen.study)} } if !is_answer_under_place { <AnswerCard /> }<PlotCard /><ListingCard />{study_card(&screen.study)}</div>
            <div class="choices"><ModelsCard /><MethodCard /></div>
        </div>
    }
}
