//! Deletes entries, and holds them in memory so that Undo can store them again.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;

use super::database::Failure;
use super::removed::{self, Removed};
use super::work::{self, Deleted};
use super::{shelf, watching};

struct Deletion {
    removed: Removed,
    /// The ids of this page's works that it deleted.
    works: Vec<String>,
}

thread_local! {
    /// The latest last.
    static IN_FORCE: RefCell<Vec<Deletion>> = RefCell::default();
    /// Undone, but not yet stored again.
    static UNDONE: RefCell<Vec<Rc<Deletion>>> = RefCell::default();
    static NOTED_COUNT: Cell<usize> = const { Cell::new(0) };
}

/// The entry with this id, or all. Each success must be followed by one `Action::Forget`.
pub async fn delete(id: Option<&str>) -> Result<(), Failure> {
    // A pending copy would otherwise be dropped with its original.
    _ = shelf::take_in_pending().await;
    let works = mark(id);
    let removed = removed::remove(id).await.inspect_err(|_| unmark(&works))?;
    IN_FORCE.with_borrow_mut(|deletions| deletions.push(Deletion { removed, works }));
    Ok(())
}

/// Stops the works of this entry, or of all, from being stored. Returns their ids.
fn mark(id: Option<&str>) -> Vec<String> {
    let mut marked = Vec::new();
    work::with_all(|works| {
        for work in works {
            if work.deleted != Some(Deleted::InThisTab) && id.is_none_or(|id| id == work.listed_id()) {
                work.deleted = Some(Deleted::InThisTab);
                marked.push(work.id.clone());
            }
        }
    });
    marked
}

fn unmark(ids: &[String]) {
    for id in ids {
        work::with(id, |work| work.deleted.take_if(|deleted| *deleted == Deleted::InThisTab));
    }
}

/// Deletes a work that holds nothing of the user's. This cannot be undone.
pub fn discard(id: &str) {
    work::remove(id);
    let id = id.to_owned();
    spawn_local(async move { _ = removed::remove(Some(&id)).await });
}

/// To be told of `State::deletions`. Returns whether the count fell; the next save then stores the entries again.
pub fn note_deletions(count: usize) -> bool {
    let has_fallen = count < NOTED_COUNT.replace(count);
    if has_fallen {
        let undone = IN_FORCE.with_borrow_mut(|deletions| deletions.split_off(count.min(deletions.len())));
        UNDONE.with_borrow_mut(|waiting| waiting.extend(undone.into_iter().rev().map(Rc::new)));
    }
    has_fallen
}

pub fn has_undone() -> bool {
    UNDONE.with_borrow(|waiting| !waiting.is_empty())
}

/// A deletion that cannot be stored again waits for the next call.
pub async fn put_back_undone() -> Result<(), Failure> {
    while let Some(deletion) = UNDONE.with_borrow(|waiting| waiting.first().cloned()) {
        deletion.removed.put_back().await?;
        UNDONE.with_borrow_mut(|waiting| waiting.retain(|other| !Rc::ptr_eq(other, &deletion)));
        unmark(&deletion.works);
        // Another tab may have deleted one of these works first.
        watching::check().await;
    }
    Ok(())
}
