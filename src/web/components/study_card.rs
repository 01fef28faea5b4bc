//! For an example: its study's story, and what that printed beside what the same table gives here.

use gloo::utils::document;
use yew::prelude::*;

use crate::screen::Block;
use crate::web::store::Store;
use crate::web::widgets::{blocks, link};

const CARD_ID: &str = "study";

/// So that an example is never taken for the user's own table.
pub fn example_badge(store: &Store) -> Html {
    html! { if store.state.project.example().is_some() { <span class="badge">{"Example"}</span>{" "} } }
}

pub fn story(store: &Store, study: &[Block]) -> Html {
    let Some(story) = store.state.project.example().and_then(|example| example.story) else {
        return Html::default();
    };
    let go = Callback::from(|()| {
        if let Some(card) = document().get_element_by_id(CARD_ID) {
            card.scroll_into_view();
        }
    });
    html! { <p class="card story">{story} if !study.is_empty() { {" "}{link("Printed against recomputed", go)} }</p> }
}

pub fn study_card(study: &[Block]) -> Html {
    html! {
        if !study.is_empty() {
            <section class="card" id={CARD_ID}>
                <h2>{"This example's study"}</h2>
                {blocks(study)}
            </section>
        }
    }
}
