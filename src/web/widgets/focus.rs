//! Keeps the keyboard's place when a control goes away.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// Moves the focus from the control that has it to the nearest `.holds-focus` around it, so that Tab goes on from there.
pub fn keep_focus() {
    if let Some(holder) = document().active_element().and_then(|control| control.closest(".holds-focus").ok()?) {
        _ = holder.unchecked_ref::<HtmlElement>().focus();
    }
}
