//! Bytes to text, in whichever encoding they are.

/// `None` for a picture, a PDF or another binary file.
pub fn text(bytes: &[u8]) -> Option<String> {
    let head = &bytes[..bytes.len().min(2000)];
    let mostly_zero = |offset: usize| 4 * head.iter().skip(offset).step_by(2).filter(|&&b| b == 0).count() > head.len();
    let encoding = match encoding_rs::Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if mostly_zero(1) => encoding_rs::UTF_16LE,
        None if mostly_zero(0) => encoding_rs::UTF_16BE,
        None => encoding_rs::UTF_8,
    };
    let text = if encoding == encoding_rs::UTF_8 { utf8_or_1252(bytes) } else { encoding.decode(bytes).0.into_owned() };
    is_text(&text).then_some(text)
}

pub fn is_text(text: &str) -> bool {
    let controls = text.chars().take(2000).filter(|c| c.is_control() && !c.is_whitespace()).count();
    controls <= 40 && !text.starts_with("%PDF")
}

/// Judged byte by byte, since a file that two programs wrote can hold both.
fn utf8_or_1252(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&encoding_rs::WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}
