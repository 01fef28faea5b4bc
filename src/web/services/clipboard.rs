//! Copying, of text that is at hand or still being worked out.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::Blob;
use gloo::utils::document;
use js_sys::{Array, Function, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, HtmlDocument};

use super::browser::is_webkit;

const KINDS: [&str; 2] = ["text/plain", "text/html"];

#[wasm_bindgen]
extern "C" {
    type ClipboardItem;

    #[wasm_bindgen(catch, constructor)]
    fn new(forms: &Object) -> Result<ClipboardItem, JsValue>;

    #[wasm_bindgen(catch, js_namespace = ["navigator", "clipboard"])]
    fn write(items: &Array) -> Result<Promise, JsValue>;
}

/// Through the copy event, which unlike the newer interface also works on plain HTTP, as in many classrooms.
/// Browsers allow it only soon after a press.
pub fn copy(text: &str, html: Option<&str>) -> bool {
    let forms = [Some(text.to_owned()), html.map(str::to_owned)];
    let options = EventListenerOptions::enable_prevent_default();
    let _listener = EventListener::new_with_options(&document(), "copy", options, move |event| {
        event.prevent_default();
        let Some(clipboard) = event.unchecked_ref::<ClipboardEvent>().clipboard_data() else { return };
        for (kind, form) in KINDS.iter().zip(&forms) {
            if let Some(form) = form {
                _ = clipboard.set_data(kind, form);
            }
        }
    });
    document().unchecked_into::<HtmlDocument>().exec_command("copy").unwrap_or(false)
}

/// A copy that is begun during the press and given its text later, which is the only way that WebKit allows.
pub struct PromisedCopy {
    /// What keeps the promise of each of [`KINDS`].
    givers: Vec<Function>,
    written: JsFuture,
}

impl PromisedCopy {
    /// `None` on plain HTTP; and outside WebKit, since others wait some seconds for [`copy`], which alters no HTML.
    pub fn begin(has_html: bool) -> Option<Self> {
        if !is_webkit() {
            return None;
        }
        let (forms, mut givers) = (Object::new(), Vec::new());
        for kind in &KINDS[..if has_html { 2 } else { 1 }] {
            Reflect::set(&forms, &(*kind).into(), &Promise::new(&mut |give, _| givers.push(give))).ok()?;
        }
        let item = ClipboardItem::new(&forms).ok()?;
        Some(Self { givers, written: write(&Array::of1(&item)).ok()?.into() })
    }

    /// Returns whether it was copied.
    pub async fn give(self, text: &str, html: Option<&str>) -> bool {
        for ((give, kind), form) in self.givers.iter().zip(KINDS).zip([text, html.unwrap_or_default()]) {
            _ = give.call1(&JsValue::NULL, Blob::new_with_options(form, Some(kind)).as_ref());
        }
        self.written.await.is_ok()
    }
}
