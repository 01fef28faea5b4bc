//! The atlas's file as a line of JSON and a stream of whole numbers. learn/climatology/packing.py writes it.

use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde::de::DeserializeOwned;

const SIGNATURE: &[u8] = b"Clearness atlas 1\n";
/// Several times what the file inflates to.
const MOST_BYTES: usize = 4_000_000;
/// Of one number. It keeps the sums of numbers far from overflow.
const MOST_BITS: u32 = 28;

/// Why some bytes cannot be used as the atlas.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum AtlasError {
    /// They do not start as the atlas does.
    #[error("The file is not the atlas of this version of Clearness.")]
    NotAnAtlas,
    /// They are cut short or changed.
    #[error("The atlas's file is damaged.")]
    Damaged,
}

pub(super) struct Numbers(std::vec::IntoIter<u8>);

impl Numbers {
    pub fn inflate(bytes: &[u8]) -> Result<Self, AtlasError> {
        let deflated = bytes.strip_prefix(SIGNATURE).ok_or(AtlasError::NotAnAtlas)?;
        let inflated = decompress_to_vec_zlib_with_limit(deflated, MOST_BYTES).map_err(|_| AtlasError::Damaged)?;
        Ok(Self(inflated.into_iter()))
    }

    pub fn json_line<T: DeserializeOwned>(&mut self) -> Result<T, AtlasError> {
        let line: Vec<u8> = self.0.by_ref().take_while(|&byte| byte != b'\n').collect();
        serde_json::from_slice(&line).map_err(|_| AtlasError::Damaged)
    }

    /// Each is in zigzag LEB128.
    pub fn next(&mut self) -> Result<i32, AtlasError> {
        let mut zigzag = 0;
        for shift in (0..MOST_BITS).step_by(7) {
            let byte = self.0.next().ok_or(AtlasError::Damaged)?;
            zigzag |= i32::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok((zigzag >> 1) ^ -(zigzag & 1));
            }
        }
        Err(AtlasError::Damaged)
    }

    pub fn count(&mut self) -> Result<usize, AtlasError> {
        usize::try_from(self.next()?).map_err(|_| AtlasError::Damaged)
    }

    /// The next `count` numbers, each times `step`.
    pub fn in_steps(&mut self, count: usize, step: f64) -> Result<Vec<f64>, AtlasError> {
        (0..count).map(|_| Ok(f64::from(self.next()?) * step)).collect()
    }

    pub fn finish(self) -> Result<(), AtlasError> {
        if self.0.len() == 0 { Ok(()) } else { Err(AtlasError::Damaged) }
    }
}
