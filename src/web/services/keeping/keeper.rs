//! Follows the page's work, and stores what has changed.

use std::cell::Cell;

use wasm_bindgen_futures::spawn_local;

use super::database::Failure;
use super::shelf::{self, Change, Written};
use super::status::{self, Notice};
use super::work::{self, Deleted, Work};
use super::{deleting, pending, tab};
use crate::project::{Project, Record};
use crate::state::State;

/// Of table text. `localStorage` holds about five million characters, and WebKit's half as many.
const MOST_HELD_BYTES: usize = 1_000_000;

thread_local! {
    static HAS_ASKED_TO_PERSIST: Cell<bool> = const { Cell::new(false) };
}

/// To be told of every project that the page has in hand.
pub fn note(State { work: id, project, .. }: &State) {
    let is_known = work::with(id, |_| ()).is_some();
    if project.is_pristine() {
        // Its changes have all been undone.
        if is_known {
            deleting::discard(id);
        }
        work::set_open(id);
        return tab::remember(&project.to_json());
    }
    if !is_known {
        work::add(new_work(id, project));
        let id = id.clone();
        spawn_local(async move { _ = tab::claim(&id).await });
    }
    work::set_open(id);
    work::with_open(|work| {
        if work.latest == *project {
            return;
        }
        if !work.latest.is_same_work(project) {
            (work.changed, work.is_downloaded) = (js_sys::Date::now(), false);
            if work.original.is_some() {
                let id = id.clone();
                spawn_local(async move { _ = tab::claim(&id).await });
            }
        }
        work.latest = project.clone();
    });
    work::remember_open();
}

/// A change that removes a table gives the rest a new id. If the work was deleted, the rest stays deleted.
fn new_work(id: &str, project: &Project) -> Work {
    let mut new = Work { id: id.to_owned(), latest: project.clone(), changed: js_sys::Date::now(), ..Work::default() };
    work::with_open(|last| {
        if last.deleted == Some(Deleted::InAnotherTab) && project.shares_table_with(&last.latest) {
            (new.deleted, new.was_in_database) = (last.deleted, true);
            (new.original, new.name) = (Some(last.listed_id().to_owned()), last.name.clone());
        }
    });
    new
}

/// The user has this project as a file, and so need not be asked before it is closed.
pub fn note_download(project: &Project) {
    work::with_all(|works| works.iter_mut().for_each(|work| work.is_downloaded |= work.latest.is_same_work(project)));
}

/// Stores all that is unsaved. The status then says whether that failed.
pub async fn save() {
    let mut failure = deleting::put_back_undone().await.err();
    let ids: Vec<String> = work::with_all(|works| works.iter().map(|work| work.id.clone()).collect());
    for id in ids {
        failure = failure.or(save_work(&id).await.err());
    }
    status::set_failure(failure);
    work::remember_open();
}

async fn save_work(id: &str) -> Result<(), Failure> {
    let Some(change) = work::with(id, begin_writing).flatten() else { return Ok(()) };
    let written = shelf::write(id, &change).await;
    work::with(id, |work| end_writing(work, change.project, written.ok()));
    if !HAS_ASKED_TO_PERSIST.replace(true) {
        spawn_local(tab::ask_to_persist());
    }
    written.map(drop)
}

fn begin_writing(work: &mut Work) -> Option<Change> {
    if !work.needs_writing() {
        return None;
    }
    let change = Change {
        project: work.latest.clone(),
        changed: work.changed,
        is_whole: work.needs_whole(),
        basis: work.basis().map(str::to_owned),
        name: work.name.clone(),
    };
    work.writing.push(work.latest.clone());
    Some(change)
}

/// `written` is `None` if the write failed.
fn end_writing(work: &mut Work, project: Project, written: Option<Written>) {
    if let Some(place) = work.writing.iter().position(|begun| *begun == project) {
        work.writing.remove(place);
    }
    match written {
        Some(Written::Stored) => {
            (work.stored, work.was_in_database, work.must_write_whole) = (Some(project), true, false);
            if work.original.take().is_some() && tab::is_copy(&work.id) {
                status::set_notice(&work.id, Notice::Copied);
            }
        }
        Some(Written::EntryIsDeleted) => work.deleted = work.deleted.or(Some(Deleted::InAnotherTab)),
        None => {}
    }
}

/// Puts what is unsaved where it will outlive the page, at once. Returns whether the page can close with no loss.
pub fn hold_unsaved() -> bool {
    let mut is_safe = !deleting::has_undone();
    work::with_all(|works| {
        for work in works.iter().filter(|work| work.deleted != Some(Deleted::InThisTab)) {
            let is_held = work.needs_writing() && hold(work) && status::failure().is_none();
            is_safe &= is_held || work.is_downloaded || !work.has_changes();
        }
    });
    is_safe
}

/// Returns whether there was room.
fn hold(work: &Work) -> bool {
    if work.needs_whole() && work.latest.size() >= MOST_HELD_BYTES {
        return false;
    }
    let whole = work.needs_whole().then(|| work.latest.to_json());
    pending::hold(&work.id, &Record::new(&work.latest, work.changed), whole.as_deref(), work.basis())
}
