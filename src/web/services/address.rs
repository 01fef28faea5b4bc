//! Share links in the page's address.

use gloo::utils::window;
use wasm_bindgen::JsValue;

use crate::project::{Project, ProjectError};

/// Without its fragment.
pub fn own_address() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().to_owned()
}

/// Clears the link from the address, so that a reload does not offer it again over later work.
pub fn take_linked_project() -> Option<Result<Project, ProjectError>> {
    let linked = Project::from_fragment(&window().location().hash().ok()?)?;
    _ = window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&own_address())));
    Some(linked)
}
