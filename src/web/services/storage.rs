//! Keeps the work in the browser between visits.

use std::cell::Cell;

use web_sys::Storage;

use super::address::remembered_page;
use crate::project::{EXAMPLES, Project, Slot};
use crate::state::{Message, State};

const CURRENT: &str = "clearness.project";
/// The last work of the user's own that another project replaced, so that Undo outlives a reload.
const REPLACED: &str = "clearness.replaced";
/// Work that this version could not open, kept for one that can.
const UNREADABLE: &str = "clearness.unreadable";

/// Browsers allow about five million characters in all.
const MOST_BYTES: usize = 4_500_000;

thread_local! {
    /// What is stored has been found readable, or set aside, and so may be written over.
    static IS_CURRENT_KNOWN: Cell<bool> = const { Cell::new(false) };
}

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// The stored work, or else the first example.
pub fn restore() -> State {
    let undo = get(REPLACED).and_then(|json| Project::from_json(&json).ok()).into_iter().collect();
    let (project, message) = match get(CURRENT).map(|json| (Project::from_json(&json), json)) {
        Some((Ok(project), _)) => (Some(project), None),
        Some((Err(error), json)) => (None, Some(Message::Unreadable(error.to_string(), json))),
        None => (None, None),
    };
    State::new(project.unwrap_or_else(|| EXAMPLES[0].project()), remembered_page(), undo, message)
}

/// The error says why the work is not being kept.
pub fn keep(state: &State) -> Result<(), &'static str> {
    const FULL: &str = "it is more than this browser's storage has room for";
    let storage = storage().ok_or("this browser's storage is blocked")?;
    if state.project.size() > MOST_BYTES {
        return Err(FULL);
    }
    if !IS_CURRENT_KNOWN.replace(true)
        && let Some(unreadable) = get(CURRENT).filter(|json| Project::from_json(json).is_err())
        && storage.set_item(UNREADABLE, &unreadable).is_err()
    {
        IS_CURRENT_KNOWN.set(false);
        return Err(FULL);
    }
    let json = state.project.to_json();
    // The present work comes first.
    let retry = |_| storage.remove_item(REPLACED).and_then(|()| storage.set_item(CURRENT, &json));
    storage.set_item(CURRENT, &json).or_else(retry).map_err(|_| FULL)?;
    let replaced = state.undo.iter().rev().take(5).find(|earlier| {
        [Slot::Main, Slot::Stations]
            .iter()
            .any(|&slot| earlier.has_own_table(slot) && earlier.tables[slot] != state.project.tables[slot])
    });
    if let Some(replaced) = replaced.filter(|replaced| replaced.size() + json.len() < MOST_BYTES) {
        _ = storage.set_item(REPLACED, &replaced.to_json());
    }
    Ok(())
}
