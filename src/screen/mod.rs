//! Everything that the page shows, worked out away from the browser.
//!
//! The page sends its [`Choices`](crate::project::Choices) and its [`View`] to an [`Engine`] in a worker, and gets back
//! a [`Screen`]. However long the record, a screen holds only what is in sight.

mod calculator;
mod check;
mod crash;
mod data;
mod engine;
mod exports;
mod homework;
mod lessons;
mod link;
mod memo;
mod pages;
mod place_map;
mod pointing;
mod protocol;
mod report;
mod shared;
mod stations;
mod studies;

pub use calculator::{Answer, Calculator, FormulaHelp, Listing, Pick, Picker, Plot, RecordChange, UseDetails};
pub use check::{Check, CheckCell, CheckRow};
pub use crash::Crash;
pub use data::{MethodNeeds, SPARK_SIZE, Summary, VariableLine};
pub use engine::Engine;
pub use exports::{Destination, Export, Exported, TableId};
pub use homework::{AnswerField, AssignmentScreen, ClassScreen, Marking, links_reach_students};
pub use lessons::{Grip, Handle, Lessons};
pub use link::Link;
pub use pages::{CalculatorScreen, Problem, ReportScreen, Screen, StationsScreen};
pub use place_map::{MapMove, PlaceMap};
pub use pointing::Pointing;
pub use protocol::{Content, Fingerprint, Pending, Reply, Request, Wanted, decode, encode};
pub use report::{Report, ReportedModel};
pub use shared::{
    Attempt, Block, CalculatorView, CheckView, ColumnMenus, DataFile, Detail, GridView, HomeworkView, Lesson,
    LessonTown, LessonView, Line, ListingKind, ListingView, Options, Page, PlotKind, PlotView, PointingView,
    ReportView, STRESS, Sort, StationsTab, StationsView, Told, View,
};
pub use stations::{
    BetweenTab, CoefficientsTab, FiguresTab, ModelsTab, OneForm, RadiationCard, SharedNotice, StationLine, StationList,
    StationResult, TabContent,
};

pub use crate::model::Notation;
