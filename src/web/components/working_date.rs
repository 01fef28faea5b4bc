//! The choice of the row that a working is for.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::screen::Calculator;
use crate::state::CalculatorLook;
use crate::text::capitalised;
use crate::web::store::Store;
use crate::web::widgets::select;

pub fn working_date(store: &Store, calculator: &Calculator) -> Html {
    let on_date = store.act(CalculatorLook::WorkingDate);
    if calculator.working_dates.is_empty() {
        let onchange = on_date.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().value());
        let typed = &store.state.view.calculator.working_date;
        html! {
            <>
                <label class="field"><span>{"Day"}</span><input type="date" value={if typed.is_empty() { &calculator.working_date } else { typed }.clone()} {onchange} /></label>
                if !typed.is_empty() && *typed != calculator.working_date && !store.is_stale {
                    <p class="warning">{format!("The table has no such day, so this is for {}.", calculator.working_date)}</p>
                }
            </>
        }
    } else {
        select(
            &capitalised(&calculator.row_noun),
            true,
            calculator.working_dates.clone(),
            &calculator.working_date,
            on_date,
        )
    }
}
