//! A browser optimises wasm only after it has run for a while, and its workers share the result.

use gloo::utils::window;

use super::browser::is_webkit;
use super::worker::ask_once;
use crate::project::Project;
use crate::screen::{Request, View, Wanted, encode};

/// Takes about a quarter off the first long table in Chromium. A phone, which is seldom given one, is spared the work,
/// and so is WebKit, where no gain has been measured.
pub async fn warm_up() {
    let is_phone = window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches());
    if !is_phone && !is_webkit() {
        _ = ask_once("page", &encode(&Request::new(&Project::default(), &View::default(), Wanted::WarmUp))).await;
    }
}
