//! The choice of what a crop model's file does about long gaps.

use yew::prelude::*;

use crate::export::LongGaps;
use crate::state::Setting;
use crate::web::store::Store;
use crate::web::widgets::choice;

const WAYS: [(LongGaps, &str); 3] = [
    (LongGaps::Refuse, "Do not fill them"),
    (LongGaps::WholeYears, "Whole years only"),
    (LongGaps::Fill, "Fill from the station's own climate"),
];
const HOW_FILLED: &str =
    "Those days are copied from the same time of year, so their radiation can differ from that in the workbook.";

/// To be shown only where a station has such a gap.
pub fn long_gaps_menu(store: &Store) -> Html {
    let chosen = store.state.project.choices.method.long_gaps;
    html! {
        <>
            <div class="row controls">
                {choice("In crop-model files, gaps of over 5 days", true, &WAYS, chosen, store.act(Setting::LongGaps))}
            </div>
            if chosen == LongGaps::Fill { <p class="muted">{HOW_FILLED}</p> }
        </>
    }
}
