//! The names of the months.

use crate::text::folded;

pub const MONTH_NAMES: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// English, French, Spanish and Portuguese. Any start of three letters or more that names one month will do.
const MONTHS: [&str; 12] = [
    "january janvier enero janeiro",
    "february fevrier febrero fevereiro",
    "march mars marzo marco",
    "april avril abril",
    "may mai mayo maio",
    "june juin junio junho",
    "july juillet julio julho",
    "august aout agosto",
    "september septembre septiembre setiembre setembro",
    "october octobre octubre outubro",
    "november novembre noviembre novembro",
    "december decembre diciembre dezembro",
];

pub fn month_named(word: &str) -> Option<u32> {
    // Most callers are only ruling a cell out, so that comes first.
    if word.len() > 12 || word.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let word = Some(folded(word)).filter(|word| word.len() >= 3)?;
    let mut months = (1..).zip(MONTHS).filter(|(_, names)| names.split(' ').any(|name| name.starts_with(&word)));
    months.next().filter(|_| months.next().is_none()).map(|month| month.0)
}
