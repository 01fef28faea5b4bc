//! A browser optimises wasm only after it has run for a while, and its workers share the result.

use gloo::utils::window;

use super::worker::ask_once;
use crate::project::Project;
use crate::screen::{Request, View, Wanted, encode};

/// Takes about a third off the first long table. A phone, which is seldom given one, is spared the work.
pub async fn warm_up() {
    let is_phone = window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches());
    if !is_phone {
        _ = ask_once("page", &encode(&Request::new(&Project::default(), &View::default(), Wanted::WarmUp))).await;
    }
}
