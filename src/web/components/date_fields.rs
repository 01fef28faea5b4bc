//! The year and the month of a table whose days have none.

use yew::prelude::*;

use crate::state::{Field, TableChange};
use crate::terms::MONTH_NAMES;
use crate::web::store::Store;
use crate::web::widgets::{choice, field};

pub fn year_field(store: &Store) -> Html {
    let year = store.state.project.station().reading.year.map(|year| year.to_string()).unwrap_or_default();
    html! { <span class="number">{field("Year, if none", &year, "", store.typing(Field::Year))}</span> }
}

pub fn month_menu(store: &Store) -> Html {
    let months: Vec<(Option<u32>, &str)> = [(None, "")].into_iter().chain((1..).map(Some).zip(MONTH_NAMES)).collect();
    choice(
        "First month, if unknown",
        true,
        &months,
        store.state.project.station().reading.month,
        store.act(TableChange::Month),
    )
}
