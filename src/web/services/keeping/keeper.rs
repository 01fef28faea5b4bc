//! Follows the page's work, and stores what has changed.

use std::cell::{Cell, RefCell};

use wasm_bindgen_futures::spawn_local;

use super::database::Failure;
use super::tab::{self, InHand};
use super::{pending, shelf};
use crate::project::{EXAMPLES, Project, Record};
use crate::screen::Page;
use crate::state::{Action, Message, State};

/// Of table text. `localStorage` holds about five million characters, and WebKit's half as many.
const MOST_HELD_BYTES: usize = 1_000_000;

/// A work that this page has had in hand.
struct Work {
    id: String,
    latest: Project,
    /// Milliseconds since 1970.
    changed: f64,
    safe: Safe,
    /// The writes that are under way, which take effect in the order that they began.
    writing: Vec<Project>,
    is_downloaded: bool,
}

/// What there is to come back to.
enum Safe {
    Nothing,
    Stored(Project),
    /// Another tab has this work, under the id given. The page shows a copy, which is stored once it is changed.
    Elsewhere(Project, String),
}

impl Work {
    fn is_unsaved(&self) -> bool {
        !matches!(&self.safe, Safe::Stored(safe) | Safe::Elsewhere(safe, _) if *safe == self.latest)
            || self.writing.iter().any(|written| *written != self.latest)
    }

    fn has_new_tables(&self) -> bool {
        !matches!(&self.safe, Safe::Stored(stored) if stored.tables == self.latest.tables)
            || self.writing.iter().any(|written| written.tables != self.latest.tables)
    }
}

thread_local! {
    static WORKS: RefCell<Vec<Work>> = RefCell::default();
    static FAILURE: Cell<Option<Failure>> = const { Cell::new(None) };
    static HAS_ASKED_TO_PERSIST: Cell<bool> = const { Cell::new(false) };
}

fn with_work<T>(id: &str, act: impl FnOnce(&mut Work) -> T) -> Option<T> {
    WORKS.with_borrow_mut(|works| works.iter_mut().find(|work| work.id == id).map(act))
}

fn add(id: &str, project: &Project, safe: Safe) {
    let work = Work {
        id: id.to_owned(),
        latest: project.clone(),
        changed: 0.0,
        safe,
        writing: Vec::new(),
        is_downloaded: false,
    };
    WORKS.with_borrow_mut(|works| works.push(work));
}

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
        Some(InHand::Kept(id)) => (entries.iter().find(|entry| entry.id == id), tab::was_reloaded()),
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
    let in_hand =
        with_work(id, |work| Action::Reopen { project: Box::new(work.latest.clone()), work: work.id.clone() });
    match in_hand {
        Some(action) => action,
        None => take(id, false)
            .await
            .map_or_else(|why| Action::Say(Some(why)), |(kept, work)| Action::Reopen { project: Box::new(kept), work }),
    }
}

/// Kept work, and the id to go on under. `is_own` decides where the browser cannot say whether another tab has it.
async fn take(id: &str, is_own: bool) -> Result<(Project, String), Message> {
    let project = shelf::load(id).await?;
    let (id, safe) = if tab::claim(id).await.unwrap_or(is_own) {
        (id.to_owned(), Safe::Stored(project.clone()))
    } else {
        (tab::new_id(), Safe::Elsewhere(project.clone(), id.to_owned()))
    };
    add(&id, &project, safe);
    Ok((project, id))
}

/// To be told of every project that the page has in hand.
pub fn note(State { work: id, project, .. }: &State) {
    let is_known = with_work(id, |_| ()).is_some();
    if project.is_pristine() {
        // Its changes have all been undone.
        if is_known {
            let id = id.clone();
            spawn_local(async move { _ = delete(Some(&id)).await });
        }
        return tab::remember(&project.to_json());
    }
    if !is_known {
        add(id, &Project::default(), Safe::Nothing);
        let id = id.clone();
        spawn_local(async move { _ = tab::claim(&id).await });
    }
    with_work(id, |work| {
        if work.latest != *project {
            if let Safe::Elsewhere(..) = work.safe {
                let id = id.clone();
                spawn_local(async move { _ = tab::claim(&id).await });
                work.safe = Safe::Nothing;
            }
            (work.latest, work.changed, work.is_downloaded) = (project.clone(), js_sys::Date::now(), false);
        }
        tab::remember(if let Safe::Elsewhere(_, original) = &work.safe { original } else { id });
    });
}

/// The id under which a work is listed.
pub fn listed_id(id: &str) -> String {
    let original = |work: &mut Work| if let Safe::Elsewhere(_, id) = &work.safe { Some(id.clone()) } else { None };
    with_work(id, original).flatten().unwrap_or_else(|| id.to_owned())
}

/// The user has this project as a file, and so need not be asked before it is closed.
pub fn note_download(project: &Project) {
    WORKS.with_borrow_mut(|works| works.iter_mut().for_each(|work| work.is_downloaded |= work.latest == *project));
}

/// Stores all that is unsaved, and says why not if it could not.
pub async fn save() -> Option<Failure> {
    let ids: Vec<String> = WORKS.with_borrow(|works| works.iter().map(|work| work.id.clone()).collect());
    let mut failure = None;
    for id in ids {
        let unsaved =
            |work: &mut Work| work.is_unsaved().then(|| (work.latest.clone(), work.changed, work.has_new_tables()));
        let Some((project, changed, has_new_tables)) = with_work(&id, unsaved).flatten() else { continue };
        with_work(&id, |work| work.writing.push(project.clone()));
        let written = shelf::write(&id, &project, changed, has_new_tables).await;
        with_work(&id, |work| {
            if let Some(place) = work.writing.iter().position(|begun| *begun == project) {
                work.writing.remove(place);
            }
            if written.is_ok() {
                work.safe = Safe::Stored(project);
            }
        });
        failure = failure.or(written.err());
        if !HAS_ASKED_TO_PERSIST.replace(true) {
            spawn_local(tab::ask_to_persist());
        }
    }
    FAILURE.set(failure);
    failure
}

/// Puts what is unsaved where it will outlive the page, at once. Returns whether the page can close with no loss.
pub fn hold_unsaved() -> bool {
    let hold = |work: &Work| {
        let has_room = !work.has_new_tables() || work.latest.size() < MOST_HELD_BYTES;
        let whole = (has_room && work.has_new_tables()).then(|| work.latest.to_json());
        has_room && pending::hold(&work.id, &Record::new(&work.latest, work.changed), whole.as_deref())
    };
    let mut is_safe = true;
    WORKS.with_borrow(|works| {
        for work in works.iter().filter(|work| work.is_unsaved()) {
            is_safe &= (hold(work) && FAILURE.get().is_none()) || work.is_downloaded;
        }
    });
    is_safe
}

/// The work with this id, or all.
pub async fn delete(id: Option<&str>) -> Result<(), Failure> {
    WORKS.with_borrow_mut(|works| works.retain(|work| id.is_some_and(|id| id != work.id)));
    shelf::delete(id).await
}
