//! A table's cell, with a spreadsheet's keys. It reports its text only when the user leaves it or pastes a block of
//! cells, and is not overwritten while they type.

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::services::take_paste;
use crate::web::store::use_reset;
use crate::web::widgets::filtered;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub text: AttrValue,
    #[prop_or_default]
    pub column: usize,
    pub on_change: Callback<String>,
}

#[component]
pub fn CellInput(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.label.clone(), props.text.clone()), |(node, _, text)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(text);
        }
    });
    let (field, text) = (node.clone(), props.text.clone());
    use_reset(move || {
        if let Some(input) = field.cast::<HtmlInputElement>()
            && input.matches(":focus") == Ok(false)
        {
            input.set_value(&text);
        }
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
    let (edited, text, column) = (is_edited.setter(), props.text.clone(), props.column);
    let onkeydown = move |event: KeyboardEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        match event.key().as_str() {
            "Enter" => _ = move_down(&input, column),
            // Only a second one closes the dialog.
            "Escape" if input.value() != *text => {
                event.prevent_default();
                input.set_value(&text);
                edited.set(false);
            }
            _ => {}
        }
    };
    let onpaste = filtered(&props.on_change, |event: Event| {
        let block = take_paste(&event, Callback::noop()).filter(|text| text.trim_end().contains(['\t', '\n']))?;
        event.prevent_default();
        Some(block)
    });
    html! {
        <input type="text" ref={node} class={is_edited.then_some("edited")} aria-label={&props.label} autocomplete="off"
            spellcheck="false" {oninput} {onchange} {onkeydown} {onpaste} />
    }
}

fn move_down(input: &HtmlInputElement, column: usize) -> Option<()> {
    let row = input.closest("tr").ok()??.next_element_sibling()?;
    let below: HtmlInputElement =
        row.query_selector(&format!("td:nth-of-type({}) input", column + 1)).ok()??.unchecked_into();
    below.select();
    below.focus().ok()
}
