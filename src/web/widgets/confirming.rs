//! What keeps a double click or a held key from confirming by mistake.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Longer than the time between the two presses of a double click or a double tap.
const WAIT_BEFORE_CONFIRMING_MS: u32 = 600;

/// Ignores the second click of a double click, which may land on a button that has just moved there.
pub fn single_click_button(label: &str, is_enabled: bool, on_press: Callback<()>) -> Html {
    let onclick = move |event: MouseEvent| {
        if event.detail() <= 1 {
            on_press.emit(());
        }
    };
    html! { <button type="button" disabled={!is_enabled} {onclick}>{label}</button> }
}

/// Whether `asked` has waited long enough to be confirmed.
#[hook]
pub fn use_wait<T: Clone + PartialEq + 'static>(asked: Option<T>) -> bool {
    let waited = use_state_eq(|| None);
    let setter = waited.setter();
    use_effect_with(asked.clone(), move |asked| {
        setter.set(None);
        let timer = asked.clone().map(|asked| Timeout::new(WAIT_BEFORE_CONFIRMING_MS, move || setter.set(Some(asked))));
        move || drop(timer)
    });
    asked.is_some() && *waited == asked
}
