//! For an example: what its study printed, beside what the same table gives here.

use yew::prelude::*;

use crate::web::store::use_store;
use crate::web::widgets::blocks;

#[component]
pub fn StudyCard() -> Html {
    let store = use_store();
    // Folded on the first screen, and open once the user has chosen an example.
    let is_chosen = use_memo(store.screen.study.first().cloned(), |_| !store.state.undo.is_empty());
    html! {
        if !store.screen.study.is_empty() {
            <details class="card" open={*is_chosen}>
                <summary><h2>{"This example's study"}</h2><span class="muted">{" · printed against recomputed"}</span></summary>
                {blocks(&store.screen.study)}
            </details>
        }
    }
}
