//! A dialog that holds the focus until it is closed.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

/// The dialog's node, and a way to close it. The browser then gives the focus back to what opened it.
#[hook]
pub fn use_modal() -> (NodeRef, Callback<()>) {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| _ = dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()));
    let closing = dialog.clone();
    let close = Callback::from(move |()| {
        if let Some(dialog) = closing.cast::<HtmlDialogElement>() {
            dialog.close();
        }
    });
    (dialog, close)
}
