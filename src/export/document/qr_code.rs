//! A link as a picture that a phone can read from paper.

use png::{BitDepth, ColorType, Encoder};
use qrcodegen::{QrCode, QrCodeEcc};

/// The blank squares that the standard asks for on each side.
const MARGIN: i32 = 4;
/// A square is this many pixels each way, so that in a row of one-bit pixels it is one byte.
const SQUARE: usize = 8;

/// A PNG; `None` if the link is too long for a code.
pub fn qr_code(link: &str) -> Option<Vec<u8>> {
    let code = QrCode::encode_text(link, QrCodeEcc::Low).ok()?;
    let squares = -MARGIN..code.size() + MARGIN;
    let mut pixels = Vec::new();
    for y in squares.clone() {
        let row: Vec<u8> = squares.clone().map(|x| if code.get_module(x, y) { 0x00 } else { 0xff }).collect();
        pixels.extend(row.repeat(SQUARE));
    }
    let (mut file, side) = (Vec::new(), (SQUARE * squares.len()) as u32);
    let mut encoder = Encoder::new(&mut file, side, side);
    encoder.set_color(ColorType::Grayscale);
    encoder.set_depth(BitDepth::One);
    let mut writer = encoder.write_header().ok()?;
    writer.write_image_data(&pixels).ok()?;
    writer.finish().ok()?;
    Some(file)
}
