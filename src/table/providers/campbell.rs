//! The TOA5 files of Campbell Scientific's loggers, which write a row when its period ends.

use super::provider::{Provider, Rewrite};

pub const TOA5: Provider = Provider {
    is_signed: |head| head.trim_start_matches('"').starts_with("toa5"),
    rewrite: Some(Rewrite::InPlace(with_title)),
    stamps_at_end: true,
    ..Provider::GENERAL
};

/// The first line describes the logger. As one cell it cannot be taken for a row of the header.
fn with_title(text: &str) -> String {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    format!("{}\n{rest}", first.replace('"', "").replace([',', ';', '\t'], " "))
}
