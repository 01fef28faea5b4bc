//! The height of an anemometer, as a header or a legend gives it.

use super::words::is_one_of;
use crate::text::folded;

/// Metres, from `WS10M`, `wind at 3.5 m`, `wind_speed_10m_mean` or `u2`; not from `0.1 m/s` or `10 min`.
pub fn stated_height(text: &str) -> Option<f64> {
    let text = folded(text).replace(',', ".");
    let is_figure = |character: char| character.is_ascii_digit() || character == '.';
    let mut rest = text.as_str();
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let end = rest[start..].find(|character| !is_figure(character)).map_or(rest.len(), |length| start + length);
        let (before, number, after) =
            (&rest[..start], &rest[start..end], rest[end..].trim_start_matches([' ', '-', '_']));
        let (word, after_word) = after.split_at(after.find(|c: char| !c.is_alphabetic()).unwrap_or(after.len()));
        let is_speed = after_word.starts_with('/') || after_word.starts_with(" s-1");
        let is_in_metres = is_one_of(word, "m meter* metre* metro*") && !is_speed;
        let is_subscript = rest.len() == text.len()
            && is_one_of(before, "u v ws wind")
            && is_one_of(number, "2 10")
            && !word.starts_with("min");
        let height = number.trim_end_matches('.').parse().ok().filter(|metres| (1.0..=100.0).contains(metres));
        if height.is_some() && is_one_of(word, "ft feet foot") && !is_speed {
            return height.map(|feet| 0.3048 * feet);
        } else if height.is_some() && (is_in_metres || is_subscript) {
            return height;
        }
        rest = &rest[end..];
    }
    None
}
