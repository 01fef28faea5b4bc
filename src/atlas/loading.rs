//! The one atlas of a program. It is built in, except on the page, which fetches it when a position is known.

use std::sync::OnceLock;

use super::climate::Atlas;
use super::file::AtlasError;

static ATLAS: OnceLock<Atlas> = OnceLock::new();

/// The atlas that [`use_atlas`] was given, or else the one that is built in.
#[cfg(not(target_arch = "wasm32"))]
pub fn atlas() -> Option<&'static Atlas> {
    let built_in = include_bytes!("../../static/data/atlas.bin");
    Some(ATLAS.get_or_init(|| Atlas::read(built_in).expect("a test reads the built-in atlas")))
}

/// The atlas, once [`use_atlas`] has been given it.
#[cfg(target_arch = "wasm32")]
pub fn atlas() -> Option<&'static Atlas> {
    ATLAS.get()
}

/// Makes these bytes the atlas, unless there is one already.
///
/// # Errors
///
/// If they are not an atlas's file, or are damaged.
pub fn use_atlas(bytes: &[u8]) -> Result<(), AtlasError> {
    let given = Atlas::read(bytes)?;
    ATLAS.get_or_init(|| given);
    Ok(())
}
