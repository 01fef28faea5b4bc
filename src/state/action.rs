//! What can happen to the state, as plain data.

use super::field::Field;
use super::look::{CalculatorLook, HomeworkLook, LessonLook, Look, StationsLook};
use super::message::Message;
use super::placing::PlaceChoice;
use super::setting::Setting;
use super::stations::StationsChange;
use super::tables::TableChange;
use crate::project::{NamesInTable, Project};
use crate::screen::Link;

#[derive(Debug, Clone, PartialEq)]
pub enum Action {
    /// Of the station in view.
    Change(TableChange),
    Stations(StationsChange),
    /// A field comes to hold this text.
    Type(Field, String),
    Set(Setting),
    Look(Look),
    /// Opens a station in the calculator, by its place in the list.
    Show(usize),
    /// Brings the list into line with the stations that the tables name, unless the project has changed meanwhile.
    List {
        of: Box<Project>,
        listed: Vec<NamesInTable>,
    },
    /// A town, or a position from the map or the device.
    Place(Box<PlaceChoice>),
    /// Types the last project's place into this one.
    TakeLastPlace,
    New,
    /// By its id.
    OpenExample(&'static str),
    OpenProject(Box<Project>),
    Follow(Box<Link>),
    /// Kept work.
    Reopen {
        project: Box<Project>,
        work: String,
    },
    /// Kept work has been deleted: the one with this id, or all.
    Forget(Option<String>),
    Undo,
    /// Takes back a table that proved to be over a limit.
    Refuse(String),
    /// Has the screen made again, since a data file has come or is to be tried again.
    Refresh,
    Say(Option<Message>),
    /// The warnings for the files that were left out of those just given. An empty list closes the last ones.
    NameLeftOut(Vec<String>),
}

impl From<TableChange> for Action {
    fn from(change: TableChange) -> Self {
        Self::Change(change)
    }
}

impl From<StationsChange> for Action {
    fn from(change: StationsChange) -> Self {
        Self::Stations(change)
    }
}

impl From<PlaceChoice> for Action {
    fn from(choice: PlaceChoice) -> Self {
        Self::Place(Box::new(choice))
    }
}

impl From<Setting> for Action {
    fn from(setting: Setting) -> Self {
        Self::Set(setting)
    }
}

impl From<Look> for Action {
    fn from(look: Look) -> Self {
        Self::Look(look)
    }
}

impl From<CalculatorLook> for Action {
    fn from(look: CalculatorLook) -> Self {
        Self::Look(Look::Calculator(look))
    }
}

impl From<StationsLook> for Action {
    fn from(look: StationsLook) -> Self {
        Self::Look(Look::Stations(look))
    }
}

impl From<LessonLook> for Action {
    fn from(look: LessonLook) -> Self {
        Self::Look(Look::Lesson(look))
    }
}

impl From<HomeworkLook> for Action {
    fn from(look: HomeworkLook) -> Self {
        Self::Look(Look::Homework(look))
    }
}

impl From<Message> for Action {
    fn from(message: Message) -> Self {
        Self::Say(Some(message))
    }
}
