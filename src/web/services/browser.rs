//! Which browser this is, for what no test of a feature can tell.

use gloo::utils::window;
use js_sys::Reflect;

/// Safari, and every browser on iOS.
pub fn is_webkit() -> bool {
    let vendor = Reflect::get(&window().navigator(), &"vendor".into()).ok().and_then(|vendor| vendor.as_string());
    vendor.is_some_and(|vendor| vendor.starts_with("Apple"))
}
