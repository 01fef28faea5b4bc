//! A menu of options.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::screen::Options;
use crate::web::store::use_reset;

#[derive(Properties, PartialEq)]
struct Props {
    label: AttrValue,
    shows_label: bool,
    options: Options,
    value: String,
    on_change: Callback<String>,
}

#[component]
fn Select(props: &Props) -> Html {
    let node = use_node_ref();
    // Once the user has touched a menu, its options' attributes no longer set what it shows.
    let (menu, value) = (node.clone(), props.value.clone());
    let show = move || {
        if let Some(select) = menu.cast::<HtmlSelectElement>() {
            select.set_value(&value);
        }
    };
    use_reset(show.clone());
    use_effect_with((props.value.clone(), props.options.clone()), move |_| show());
    let onchange = props.on_change.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    let option = |(value, label): &(String, String)| html! { <option value={value.clone()}>{label}</option> };
    html! {
        <label class="field">
            if props.shows_label { <span>{&props.label}</span> }
            <select ref={node} aria-label={&props.label} {onchange}>{for props.options.iter().map(option)}</select>
        </label>
    }
}

pub fn select(label: &str, shows_label: bool, options: Options, value: &str, on_change: Callback<String>) -> Html {
    html! { <Select label={label.to_owned()} {shows_label} {options} value={value.to_owned()} {on_change} /> }
}

/// A menu of values of any type.
pub fn choice<T: Copy + PartialEq + 'static>(
    label: &str,
    shows_label: bool,
    choices: &[(T, &str)],
    value: T,
    on_change: Callback<T>,
) -> Html {
    let values: Vec<T> = choices.iter().map(|choice| choice.0).collect();
    let labels: Vec<&str> = choices.iter().map(|choice| choice.1).collect();
    let chosen = values.iter().position(|&known| known == value).unwrap_or(0);
    by_index(label, shows_label, &labels, chosen, on_change.reform(move |index: usize| values[index]))
}

/// A menu whose options are known by their places.
pub fn by_index(label: &str, shows_label: bool, labels: &[&str], chosen: usize, on_change: Callback<usize>) -> Html {
    let options = labels.iter().enumerate().map(|(index, &label)| (index.to_string(), label.to_owned())).collect();
    select(
        label,
        shows_label,
        options,
        &chosen.to_string(),
        on_change.reform(|index: String| index.parse().unwrap_or(0)),
    )
}
