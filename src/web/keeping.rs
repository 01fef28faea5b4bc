//! When the work is stored.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::services::finish_typing;
use super::services::keeping::{self, Status};
use super::store::Store;
use crate::state::State;

/// Milliseconds.
const QUIET_BEFORE_KEEPING: u32 = 300;
/// Storing a long table takes a core from the worker, so it waits for the results, though not for ever.
const MOST_WAIT_FOR_RESULTS: u32 = 2000;

/// What to tell the user, and what they can do about it.
#[derive(Clone, PartialEq)]
pub struct Keeping {
    pub status: Status,
    pub keep_again: Callback<()>,
    pub dismiss_notice: Callback<()>,
}

/// Stores the work after each pause and as the page is hidden or closed.
#[hook]
pub fn use_keeping(store: &Store) -> Keeping {
    let state = store.state.clone();
    // The status is read at each drawing. This copy only causes a drawing when it changes.
    let reported = use_state_eq(|| keeping::status(&state.work)).setter();
    let report = {
        let state = state.clone();
        move || reported.set(keeping::status(&state.work))
    };
    let save = {
        let report = report.clone();
        move || {
            let report = report.clone();
            spawn_local(async move {
                keeping::save().await;
                report();
            });
        }
    };
    let in_hand = (state.project.clone(), state.work.clone(), state.deletions);
    {
        let (state, save, report) = (state.clone(), save.clone(), report.clone());
        use_effect_with(in_hand.clone(), move |_| {
            keeping::note(&state);
            if keeping::note_deletions(state.deletions) {
                save();
            }
            report();
        });
    }
    {
        let (state, save) = (state.clone(), save.clone());
        use_effect_with((in_hand, store.is_stale), move |&(_, is_stale)| {
            let pause = Timeout::new(if is_stale { MOST_WAIT_FOR_RESULTS } else { QUIET_BEFORE_KEEPING }, save.clone());
            let on_leaving = save_on_leaving(&state, save);
            move || drop((pause, on_leaving))
        });
    }
    use_other_tabs(save.clone());

    let status = keeping::status(&state.work);
    let keep_again = Callback::from(move |()| {
        let (id, save) = (state.work.clone(), save.clone());
        spawn_local(async move {
            keeping::keep_again(&id).await;
            save();
        });
    });
    let dismiss_notice = Callback::from(move |()| {
        keeping::dismiss_notice();
        report();
    });
    Keeping { status, keep_again, dismiss_notice }
}

fn save_on_leaving(state: &UseReducerHandle<State>, save: impl Fn() + Clone + 'static) -> [EventListener; 3] {
    // A phone may end a hidden page with no further word.
    ["beforeunload", "pagehide", "visibilitychange"].map(|name| {
        let (state, save) = (state.clone(), save.clone());
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), name, options, move |event| {
            finish_typing();
            // The handle gives the latest state, even one that has not been drawn yet.
            keeping::note(&state);
            keeping::note_deletions(state.deletions);
            if !keeping::hold_unsaved() {
                // Before unloading, this asks the user.
                event.prevent_default();
            }
            save();
        })
    })
}

/// Checks the entries when another tab changes them, and then calls `save`.
#[hook]
fn use_other_tabs<F: Fn() + Clone + 'static>(save: F) {
    use_effect_with((), move |()| {
        let check = move || {
            let save = save.clone();
            spawn_local(async move {
                keeping::check().await;
                save();
            });
        };
        let on_message = keeping::listen(check.clone());
        // A tab in the background may have missed the message.
        let on_return = EventListener::new(&window(), "focus", move |_| check());
        move || drop((on_message, on_return))
    });
}
