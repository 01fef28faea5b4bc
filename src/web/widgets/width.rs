//! Whether the window has room for only one column.

use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

/// As in style.css.
const ONE_COLUMN: &str = "(max-width: 62em)";

#[hook]
pub fn use_one_column() -> bool {
    let matches = || window().match_media(ONE_COLUMN).ok().flatten().is_some_and(|query| query.matches());
    let is_one_column = use_state_eq(matches);
    let setter = is_one_column.setter();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "resize", move |_| setter.set(matches()));
        move || drop(listener)
    });
    *is_one_column
}
