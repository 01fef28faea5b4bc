//! What a tick beside a model does.

use yew::Callback;

use crate::state::Setting;
use crate::web::store::Store;

/// Turns a model on or off.
pub fn switch(store: &Store, id: String) -> Callback<bool> {
    let screen = store.screen.calculator();
    store.act(move |is_on| Setting::Model { id: id.clone(), is_on, running: screen.picker.running.clone() })
}
