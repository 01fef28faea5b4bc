//! Keeps the keyboard's place when a control goes away.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Moves the focus from the control that has it to the nearest `.holds-focus` around it, so that Tab goes on from there.
pub fn keep_focus() {
    if let Some(holder) = document().active_element().and_then(|control| control.closest(".holds-focus").ok()?) {
        _ = holder.unchecked_ref::<HtmlElement>().focus();
    }
}

/// For a button that goes away once it is pressed.
pub fn keeping_focus(on_press: Callback<()>) -> Callback<()> {
    on_press.reform(|()| keep_focus())
}

/// A node that takes the focus whenever `count` changes, since the button that was pressed is then gone.
#[hook]
pub fn use_focus_on_change(count: usize) -> NodeRef {
    let (node, last) = (use_node_ref(), use_mut_ref(|| count));
    let target = node.clone();
    use_effect_with(count, move |&count| {
        if last.replace(count) != count
            && let Some(target) = target.cast::<HtmlElement>()
        {
            _ = target.focus();
        }
    });
    node
}

pub fn focus_on(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        _ = element.unchecked_ref::<HtmlElement>().focus();
    }
}

/// When `layout` changes, a control that is drawn anew in another place gets the focus back, by its id.
#[hook]
pub fn use_lasting_focus(layout: bool) {
    let focused = || document().active_element().map(|control| control.id()).unwrap_or_default();
    let before = focused();
    use_effect_with(layout, move |_| {
        if focused() != before {
            focus_on(&before);
        }
    });
}
