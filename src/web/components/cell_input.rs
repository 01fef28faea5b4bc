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
    // The style hides the row's flags' links meanwhile, so that Tab does not land on one that the edit will remove.
    let is_edited = use_state_eq(|| false);
    let typed = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let (edited, text) = (is_edited.setter(), props.text.clone());
    let oninput = move |event: InputEvent| edited.set(typed(&event) != *text);
    let (edited, on_change) = (is_edited.setter(), props.on_change.clone());
    let onchange = move |event: Event| {
        on_change.emit(typed(&event));
        edited.set(false);
    };
    // As in a spreadsheet, Escape drops the edit. Only a second one closes the dialog.
    let (edited, text) = (is_edited.setter(), props.text.clone());
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" && typed(&event) != *text {
            event.prevent_default();
            event.target_unchecked_into::<HtmlInputElement>().set_value(&text);
            edited.set(false);
        }
    };
    html! {
        <input type="text" ref={node} class={is_edited.then_some("edited")} aria-label={&props.label} autocomplete="off"
            spellcheck="false" {oninput} {onchange} {onkeydown} />
    }
}
