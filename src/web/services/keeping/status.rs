//! What the user needs to be told about the keeping of their work.

use std::cell::{Cell, RefCell};

use super::database::Failure;
use super::work::{self, Deleted};

/// Shown until it is closed or other work is opened.
#[derive(Clone, PartialEq)]
pub enum Notice {
    /// The open work was stored as a copy.
    Copied,
    /// The tab was reloaded, and its entry is gone.
    DeletedBeforeReload { id: String },
}

#[derive(Clone, PartialEq)]
pub struct Status {
    /// Why the last write failed.
    pub failure: Option<Failure>,
    /// Another tab deleted the open work.
    pub is_deleted: bool,
    pub notice: Option<Notice>,
}

impl Status {
    pub fn is_kept(&self) -> bool {
        self.failure.is_none() && !self.is_deleted
    }
}

thread_local! {
    static FAILURE: Cell<Option<Failure>> = const { Cell::new(None) };
    /// With the id of the work that it is shown with.
    static NOTICE: RefCell<Option<(String, Notice)>> = const { RefCell::new(None) };
}

/// For the page that shows the work with this id.
pub fn status(id: &str) -> Status {
    Status {
        failure: failure(),
        is_deleted: work::with(id, |work| work.deleted).flatten() == Some(Deleted::InAnotherTab),
        notice: NOTICE.with_borrow(Clone::clone).filter(|(shown_with, _)| shown_with == id).map(|(_, notice)| notice),
    }
}

pub fn failure() -> Option<Failure> {
    FAILURE.get()
}

pub fn set_failure(failure: Option<Failure>) {
    FAILURE.set(failure);
}

pub fn notice() -> Option<Notice> {
    NOTICE.with_borrow(Clone::clone).map(|(_, notice)| notice)
}

pub fn set_notice(id: &str, notice: Notice) {
    NOTICE.set(Some((id.to_owned(), notice)));
}

pub fn dismiss_notice() {
    NOTICE.set(None);
}
