//! When the work is stored.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::services::finish_typing;
use super::services::keeping::{self, Failure};
use super::store::Store;

/// Milliseconds.
const QUIET_BEFORE_KEEPING: u32 = 300;
/// Storing a long table takes a core from the worker, so it waits for the results, though not for ever.
const MOST_WAIT_FOR_RESULTS: u32 = 2000;

/// Stores the work after each pause and as the page is hidden or closed. Returns why it is not being kept.
#[hook]
pub fn use_keeping(store: &Store) -> Option<Failure> {
    let failure = use_state_eq(|| None);
    let (state, report) = (store.state.clone(), failure.setter());
    let (in_hand, noted) = ((state.project.clone(), state.work.clone()), state.clone());
    use_effect_with(in_hand.clone(), move |_| keeping::note(&noted));
    use_effect_with((in_hand, store.is_stale), move |&(_, is_stale)| {
        let save = move || {
            let report = report.clone();
            spawn_local(async move { report.set(keeping::save().await) });
        };
        let pause = Timeout::new(if is_stale { MOST_WAIT_FOR_RESULTS } else { QUIET_BEFORE_KEEPING }, save.clone());
        // A phone may end a hidden page with no further word.
        let on_leaving = ["beforeunload", "pagehide", "visibilitychange"].map(|name| {
            let (state, save) = (state.clone(), save.clone());
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&window(), name, options, move |event| {
                finish_typing();
                // The handle gives the latest state, even one that has not been drawn yet.
                keeping::note(&state);
                if !keeping::hold_unsaved() {
                    // Before unloading, this asks the user.
                    event.prevent_default();
                }
                save();
            })
        });
        move || drop((pause, on_leaving))
    });
    *failure
}
