//! Whether a station's records suit its position and the atlas there. These checks only warn.
//!
//! bench/warnings_raised.py counts how often each is raised at right and at wrong positions.

mod latitude;
mod level;
mod misfit;
mod months;
mod position;

pub(super) use level::far_from_atlas;
pub(super) use position::position_doubt;
