//! A field that reports its text only when the user leaves it, and is not overwritten while they type.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::store::use_reset;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub text: AttrValue,
    pub on_change: Callback<String>,
}

#[component]
pub fn CellInput(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.label.clone(), props.text.clone()), |(node, _, text)| {
        node.cast::<HtmlInputElement>().into_iter().for_each(|input| input.set_value(text));
    });
    let (field, text) = (node.clone(), props.text.clone());
    use_reset(move || {
        let left = field.cast::<HtmlInputElement>().filter(|input| input.matches(":focus") == Ok(false));
        left.into_iter().for_each(|input| input.set_value(&text));
    });
    let onchange = props.on_change.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().value());
    html! { <input type="text" ref={node} aria-label={&props.label} autocomplete="off" spellcheck="false" {onchange} /> }
}
