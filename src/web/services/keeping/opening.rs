//! Opens kept work: when the page starts, and from My work.

use super::shelf;
use super::status::{self, Notice};
use super::tab::{self, InHand};
use super::work::{self, Deleted, Work};
use crate::project::{EXAMPLES, Project};
use crate::screen::Page;
use crate::state::{Action, Message, State};

/// This tab's work; or in a new tab the latest, or else the first example.
pub async fn restore(page: Page) -> State {
    // What cannot be moved is still listed and opened from where it is.
    _ = shelf::take_in_pending().await;
    let mut state = State::new(EXAMPLES[0].project(), tab::new_id(), page);
    let entries = shelf::entries().await;
    let (entry, is_own) = match tab::in_hand() {
        Some(InHand::Example(project)) => {
            state.project = *project;
            (None, false)
        }
        Some(InHand::Kept(id)) => {
            let entry = entries.iter().find(|entry| entry.id == id);
            if entry.is_none()
                && let Some(id) = tab::basis()
                && shelf::names().await.is_ok_and(|names| !names.contains_key(&id))
            {
                status::set_notice(&state.work, Notice::DeletedBeforeReload { id });
            }
            (entry, tab::was_reloaded())
        }
        None => (entries.first(), false),
    };
    if let Some(entry) = entry {
        match take(&entry.id, is_own).await {
            Ok(taken) => (state.project, state.work) = taken,
            Err(message) => state.message = Some(message),
        }
    }
    state
}

pub async fn reopen(id: &str) -> Action {
    // If this tab deleted it, the entry in the list is one that another tab has stored since.
    let known = work::with(id, |work| (work.deleted != Some(Deleted::InThisTab)).then(|| work.latest.clone()));
    if let Some(project) = known.flatten() {
        return Action::Reopen { project: Box::new(project), work: id.to_owned() };
    }
    _ = shelf::take_in_pending().await;
    match take(id, false).await {
        Ok((project, work)) => Action::Reopen { project: Box::new(project), work },
        Err(message) => message.into(),
    }
}

/// Kept work, and the id to go on under. `is_own` decides where the browser cannot say whether another tab has it.
async fn take(id: &str, is_own: bool) -> Result<(Project, String), Message> {
    let loaded = shelf::load(id).await?;
    let (id, original) = if tab::claim(id).await.unwrap_or(is_own) {
        (id.to_owned(), None)
    } else {
        (tab::new_copy_id(), Some(id.to_owned()))
    };
    work::add(Work {
        id: id.clone(),
        name: loaded.name,
        latest: loaded.project.clone(),
        changed: loaded.changed,
        stored: Some(loaded.project.clone()),
        original,
        was_in_database: loaded.is_in_database,
        must_write_whole: loaded.must_write_whole,
        ..Work::default()
    });
    Ok((loaded.project, id))
}
