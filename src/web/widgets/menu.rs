//! A button that drops a list of others.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDetailsElement, HtmlElement};
use yew::prelude::*;

use super::controls::filtered;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub children: Html,
}

#[component]
pub fn Menu(props: &Props) -> Html {
    let node = use_node_ref();
    let menu = node.clone();
    let close = Callback::from(move |()| {
        if let Some(menu) = menu.cast::<HtmlDetailsElement>() {
            menu.set_open(false);
            // The button that had the focus has just been hidden.
            _ = menu.first_element_child().map(|summary| summary.unchecked_into::<HtmlElement>().focus());
        }
    });
    html! {
        <details class="menu" ref={node} onkeydown={filtered(&close, |event: KeyboardEvent| (event.key() == "Escape").then_some(()))}>
            <summary>{&props.label}</summary>
            <div class="backdrop" onclick={close.reform(|_| ())} />
            <div class="card" onclick={close.reform(|_| ())}>{props.children.clone()}</div>
        </details>
    }
}
