//! The page's address: share links, and the browser's history.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::project::ProjectError;
use crate::screen::{Link, Page};

const PAGES: [Page; 6] =
    [Page::Calculator, Page::Stations, Page::Learn, Page::Report, Page::Homework, Page::Assignment];

/// Without its fragment.
pub fn own_address() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().to_owned()
}

/// Clears the link from the address, so that a reload does not open it again over later work.
pub fn take_link() -> Option<Result<Link, ProjectError>> {
    let linked = Link::read(&window().location().hash().ok()?)?;
    _ = window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&own_address())));
    Some(linked)
}

/// The view of the history's present entry, if one was noted.
pub fn remembered_page() -> Option<Page> {
    let index = window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_f64());
    index.and_then(|index| PAGES.get(index as usize).copied())
}

pub fn remember_page(page: Page) {
    let (remembered, index) = (remembered_page(), JsValue::from(PAGES.iter().position(|&known| known == page)));
    let Ok(history) = window().history() else { return };
    match remembered {
        None => _ = history.replace_state(&index, ""),
        Some(remembered) if remembered != page => _ = history.push_state(&index, ""),
        Some(_) => {}
    }
}
