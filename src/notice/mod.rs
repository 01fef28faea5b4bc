//! What the user must be told.
//!
//! The other folders report typed findings and flags, and this one alone puts them into words. An error, or the
//! obstacle that stops a model, has its message beside its type, and a finding may quote that.

mod added;
mod assumption;
mod borrowing;
mod change;
mod choice;
mod crop;
mod dates;
mod doubts;
mod estimation;
mod finding;
mod flag;
mod kind;
mod naming;
mod shared;
mod site;
mod told;
mod wording;

pub(crate) use added::AddedTable;
pub(crate) use assumption::{Assumption, Rows, TiltReason, VapourSource, WindColumn};
pub(crate) use borrowing::BorrowingFailure;
pub(crate) use change::{Change, ChangeShape};
#[doc(hidden)]
pub use choice::{Answer, Choice};
pub(crate) use crop::{CropNote, Days, days_in_words, gaps_in_words, quantity};
pub(crate) use dates::{DateColumn, DateFinding, DateGuess};
pub(crate) use estimation::{
    Disagreement, EstimationMethod, LEAST_MEASURED_DAYS, MethodErrors, Reason, Verdict, WeatherClass,
};
#[doc(hidden)]
pub use finding::Finding;
pub(crate) use finding::{
    ColumnAsRead, ColumnName, ComputedSign, DayClock, HumiditySource, Learnt, Place, RoleGuess, Stray, Subject,
    Unusual, Use, Wildness,
};
pub(crate) use flag::{Fault, Flag, Omission, Remark};
pub(crate) use naming::{NameDoubt, PositionConflict};
#[doc(hidden)]
pub use shared::Shared;
pub(crate) use shared::{by_kind, told_once};
pub(crate) use site::{FarFromAtlas, LikelyCause, PositionDoubt, PositionSign, Seasons, Spot};
pub use told::Notice;
pub(crate) use told::warnings_first;
