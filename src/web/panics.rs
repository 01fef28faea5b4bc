//! A panic is a fault of ours, and the user is told so, with its message.

use gloo::utils::{body, document};
use wasm_bindgen::JsValue;

/// The page hears of it as the worker's error.
pub fn report_from_worker() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

pub fn report_on_page() {
    yew::set_custom_panic_hook(Box::new(|panic| _ = show(&panic.to_string())));
}

/// Without Yew, which may have stopped half way through a drawing.
fn show(message: &str) -> Result<(), JsValue> {
    let alert = document().create_element("p")?;
    alert.set_class_name("banner fault");
    alert.set_attribute("role", "alert")?;
    alert.set_text_content(Some(&format!(
        "The page stopped because of a fault in Clearness, so the results in view may be out of date. Reload it to go \
         on with your stored work. Please report the fault with this message: {message}"
    )));
    body().prepend_with_node_1(&alert)
}
