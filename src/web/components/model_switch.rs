//! What a tick beside a model does.

use yew::Callback;

use crate::web::store::Store;

/// Turns a model on or off.
pub fn switch(store: &Store, id: String) -> Callback<bool> {
    let screen = store.screen.clone();
    store.edit(move |project, is_on| project.set_model(id.clone(), is_on, &screen.picker.running))
}
