//! What a paste holds.

use gloo::file::File;
use gloo::timers::callback::Timeout;
use js_sys::{Array, JsString};
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, Event};
use yew::Callback;

/// Characters that the page can take in at once with no block to notice.
const MOST_AT_ONCE: u32 = 1_000_000;

#[wasm_bindgen]
extern "C" {
    type Clipboard;

    /// Unlike web-sys's, it leaves the text in JavaScript.
    #[wasm_bindgen(method, js_name = getData)]
    fn get_data(this: &Clipboard, format: &str) -> JsString;

    type TextEncoder;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;

    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Vec<u8>;
}

/// The pasted text, if it is short. A long one is given to `on_long` as a file, in a later task: reading megabytes from
/// the clipboard already blocks the page for as long as it should.
pub fn take_paste(event: &Event, on_long: Callback<File>) -> Option<String> {
    let clipboard: Clipboard = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.unchecked_into();
    let text = clipboard.get_data("text/plain");
    if text.length() <= MOST_AT_ONCE {
        // The browser's encoder is several times quicker than wasm-bindgen's loop over the characters.
        return String::from_utf8(TextEncoder::new().encode(&text)).ok();
    }
    event.prevent_default();
    let give_as_file = move || {
        if let Ok(file) = web_sys::File::new_with_str_sequence(&Array::of1(&text), "") {
            on_long.emit(file.into());
        }
    };
    Timeout::new(0, give_as_file).forget();
    None
}
