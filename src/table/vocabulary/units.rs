//! How a header or a title writes a unit. Only what is written as a unit counts: "of", "in" and "min" are also words.

use super::unit_words::with_english_units;
use super::words::{any_of, is_digits, is_one_of, is_unspaced, pieces, split_brackets, words};
use crate::terms::Scale::{self, *};
use crate::terms::{Step, Unit, Variable};
use crate::text::folded;

/// Lists are as [`any_of`] takes them. The word lists put other languages' words into these.
struct Spelling {
    unit: Unit,
    /// Words that can only be this unit.
    sure: &'static str,
    /// Words that are this unit only among other units' words, or at the end of a header.
    short: &'static str,
}

const fn spelt(scale: Scale, sure: &'static str, short: &'static str) -> Spelling {
    Spelling { unit: Unit::of(scale), sure, short }
}

const fn multiple(times: f64, scale: Scale, sure: &'static str) -> Spelling {
    Spelling { unit: Unit::multiple(times, scale), sure, short: "" }
}

const PERCENT: &str = "% percent* pct";
const FRACTION: &str = "fraction*";

/// A text is searched in this order. [`compact`] has joined each energy to its area.
const SPELLINGS: &[Spelling] = &[
    spelt(Megajoules, "mj* megajoule*", ""),
    multiple(10.0, Megajoules, "kjcm*"),
    spelt(Kilojoules, "kj* kilojoule*", ""),
    spelt(KilowattHours, "kw* kilowatt*", ""),
    multiple(10.0, WattHours, "mwhcm*"),
    multiple(10.0, Watts, "mwcm*"),
    spelt(WattHours, "wh whm* whr watthour*", ""),
    spelt(BtuPerSquareFoot, "btu*", ""),
    multiple(1000.0, Langleys, "kcalcm* kkalcm* kly"),
    spelt(Kilocalories, "kcal*", ""),
    multiple(0.001, Kilocalories, "calm calm2"),
    spelt(Langleys, "ly lys langley* calcm* kalcm*", "cal"),
    spelt(JoulesPerSquareCentimetre, "jcm* joulecm* joulescm*", ""),
    spelt(Joules, "jm jm2* joulem* joulesm*", ""),
    spelt(Watts, "wm wm2* watt*", "w"),
    spelt(GunnBellaniMillilitres, "gunn* bellani", "ml"),
    spelt(MillimetresEvaporated, "", "mm mmday mmd"),
    spelt(ClearnessIndex, "clearness", ""),
    spelt(Celsius, "degc celsius centigra*", "c oc 0c"),
    spelt(Fahrenheit, "degf fahrenheit", "f of 0f"),
    spelt(Kelvin, "degk kelvin*", "k"),
    spelt(PercentOfDay, PERCENT, ""),
    spelt(HoursAndMinutes, "hourspointminutes", ""),
    spelt(Hours, "", "h hh hr hrs hour hours"),
    spelt(Minutes, "", "min mins mn minut*"),
    spelt(Seconds, "", "s sec secs seconds"),
    spelt(FractionOfDay, "fraction* relativ* ratio", ""),
    spelt(HumidityPercent, PERCENT, ""),
    spelt(HumidityFraction, FRACTION, ""),
    spelt(Oktas, "okta* octa* eighth*", ""),
    spelt(TenthsOfSky, "tenth* skytenths", ""),
    spelt(PercentOfSky, PERCENT, ""),
    spelt(FractionOfSky, FRACTION, ""),
    multiple(86_400.0, Millimetres, "kgm2s*"),
    spelt(Millimetres, "mm mmd mmday millimet* kgm2*", ""),
    spelt(Centimetres, "", "cm"),
    spelt(Inches, "inch inches", "in ins"),
    spelt(Metres, "", "m metres meters"),
    spelt(Kilopascals, "kpa", ""),
    spelt(Hectopascals, "hpa mb mbar millibar*", ""),
    spelt(Pascals, "", "pa"),
    spelt(MillimetresOfMercury, "mmhg", ""),
    spelt(KilometresPerHour, "kmh kph kmph", ""),
    spelt(KilometresPerDay, "kmd kmday", "km"),
    spelt(Knots, "knot knots kts", "kt kn"),
    spelt(MilesPerHour, "mph", ""),
    spelt(MetresPerSecond, "mps", "ms"),
];

/// Units of nothing that the models use.
const FOREIGN: &str = "umol* mol molm* mmol* lux klux klx lx volt volts ppm inhg deg degrees ft gkg kgkg m3 umho";

const TENTHS: &str = "tenth*";
const PER_DAY: &str = "day d daily 2day 2d *m2day *m2d mmday mmd j";
const PER_MONTH: &str = "month mo mon";

/// What may stand among the words of a unit.
const JOINING: &str = "deg* per in as of a sq square m m2 cm2 ft ft2 metre* meter* x";

/// Lower case, with the signs that would part a unit's letters taken out: `J / cm^2` becomes `jcm2`.
fn compact(text: &str) -> String {
    const JOINED: [(&str, &str); 31] = [
        // French "d'eau" has no d for day.
        ("d'", ""),
        ("d’", ""),
        ("(0-8)", "(oktas)"),
        ("(1/8)", "(oktas)"),
        ("(0-10)", "(skytenths)"),
        ("(1-10)", "(skytenths)"),
        ("(10 kj/m2", "(j/cm2"),
        ("^", ""),
        ("**", ""),
        ("⁻", "-"),
        (" /", "/"),
        ("/ ", "/"),
        ("° ", "°"),
        ("°c", " degc "),
        ("°f", " degf "),
        ("°k", " degk "),
        ("m-2", "m2"),
        ("/cm", "cm"),
        (" cm2", "cm2"),
        (".cm2", "cm2"),
        ("j/m", "jm"),
        ("j m2", "jm2"),
        ("cal/m", "calm"),
        ("w/m", "wm"),
        ("w m2", "wm2"),
        ("kg m2 s", "kgm2s"),
        ("kg/m2/s", "kgm2s"),
        ("kg/m2", "kgm2"),
        ("km/", "km"),
        ("m/s", " mps "),
        ("m s-1", " mps "),
    ];
    let marked = text.replace(['℃'], "°C").replace(['℉'], "°F").replace(['º', '˚', '⁰'], "°");
    JOINED.iter().fold(with_minutes_joined(with_english_units(&folded(&marked))), |text, (apart, joined)| {
        text.replace(apart, joined)
    })
}

/// Makes one word of `hh.mm` or `hrs.min`. Both must be whole words, as in `depth.mm` they are not.
fn with_minutes_joined(text: String) -> String {
    let is_sign = |character: char| !character.is_alphabetic();
    let with_signs: Vec<&str> = text.split_inclusive(is_sign).collect();
    let written = with_signs.windows(2).find_map(|pair| {
        let (hours, minutes) = (pair[0].strip_suffix('.')?, pair[1].trim_end_matches(is_sign));
        let is_time = is_one_of(hours, "h hh hr hrs hour hours") && is_one_of(minutes, "mm mn min mins minut*");
        is_time.then(|| format!("{hours}.{minutes}"))
    });
    match written {
        Some(written) => text.replace(&written, " hourspointminutes "),
        None => text,
    }
}

fn is_unit_word(word: &str) -> bool {
    SPELLINGS.iter().any(|spelling| is_one_of(word, spelling.sure) || is_one_of(word, spelling.short))
        || is_one_of(word, FOREIGN)
}

/// Whether a text is a unit and nothing else, such as `MJ/m² per day`.
pub fn is_unit(text: &str) -> bool {
    let words = words(&compact(text));
    let belongs = |word: &String| {
        is_digits(word) || is_unit_word(word) || [JOINING, PER_DAY, PER_MONTH].iter().any(|list| is_one_of(word, list))
    };
    words.iter().any(|word| is_unit_word(word)) && words.iter().all(belongs)
}

/// The words of the brackets that hold nothing but a unit. "in" and "of" count only alone, or before a period.
fn bracketed_units(text: &str) -> Vec<String> {
    let inside = split_brackets(text).1;
    let parts = inside.split([';', ',']).filter(|part| is_unit(part)).map(words);
    let plain = |mut part: Vec<String>| {
        if part.iter().filter(|word| is_unit_word(word)).count() > 1 && !any_of(&part, "hundredths") {
            part.retain(|word| word != "in" && word != "of");
        }
        part
    };
    parts.flat_map(plain).collect()
}

/// The unit that a header, a row of units or a legend gives to `variable`.
pub fn stated_unit(variable: Variable, text: &str) -> Option<Unit> {
    if let Some(first) = first_of_two(variable, text) {
        return Some(first);
    }
    let text = without_symbol(variable, text);
    let run_together = pieces(&text);
    let text = compact(&text);
    let mut placed = bracketed_units(&text);
    let outside = words(&split_brackets(&text).0);
    let name_end =
        outside.iter().rposition(|word| !is_one_of(word, PER_DAY) && !is_one_of(word, PER_MONTH) && word != "per");
    // The unit may end the name, unless a number before it makes it a height or a time: `Rain 24 h`, `T 2 m`.
    if let Some(last) = name_end.filter(|&last| last > 0 && placed.is_empty())
        && (!is_digits(&outside[last - 1]) || fraction_in(&text).is_some())
        && outside[last] != "of"
    {
        placed.extend_from_slice(&outside[last..]);
    }
    let all = words(&text);
    let is_spelt = |spelling: &Spelling| {
        any_of(&all, spelling.sure) || any_of(&run_together, spelling.sure) || any_of(&placed, spelling.short)
    };
    let unit = with_fraction(variable, &text, &all, is_spelt)?;
    if unit == Unit::of(Scale::Watts) && any_of(&all, "daylight daytime") {
        return Some(Unit::of(Scale::DaylightWatts));
    }
    let is_per_month = !says_per_day(&text)
        && all.windows(2).any(|pair| {
            is_one_of(&pair[1], PER_MONTH)
                && (pair[0] == "per" || is_unit_word(&pair[0]) || is_one_of(&pair[0], "2 m2 cm2"))
        });
    Some(unit.as_total().filter(|_| is_per_month).unwrap_or(unit))
}

/// In `Sunshine (S)` and `Radiation (H)` the letter is the quantity's symbol, and neither seconds nor hours.
fn without_symbol(variable: Variable, text: &str) -> String {
    match variable {
        Variable::Sunshine if any_of(&words(&compact(text)), "hours hrs") => text.replace("(S)", "").replace("(s)", ""),
        Variable::Sunshine => text.replace("(S)", ""),
        Variable::Radiation | Variable::Humidity => text.replace("(H)", ""),
        Variable::Cloud => text.replace("(C)", ""),
        _ => text.to_owned(),
    }
}

/// Under `°F (°C)` or `inches (mm)` the values are in the first unit, and the second is for those in brackets.
fn first_of_two(variable: Variable, text: &str) -> Option<Unit> {
    let (outside, inside) = split_brackets(text);
    let is_pair = (variable.is_temperature() || variable == Variable::Rain)
        && is_unit(&inside)
        && is_unit(outside.rsplit(' ').next()?);
    is_pair.then(|| stated_unit(variable, &outside))?
}

/// The unit that a title or a note gives. After a number, as in "every 10 minutes", it measures something else.
pub fn unit_in_prose(variable: Variable, text: &str) -> Option<Unit> {
    let text = compact(&text.replace("(of)", ""));
    // A bracket that is still open at the end of a line has not said its all: "(in" may go on "the valley)".
    let closed = &text[..text.rfind([')', ']']).map_or(0, |last| last + 1)];
    let (all, bracketed) = (words(&text), bracketed_units(closed));
    let is_fraction = fraction_in(&text).is_some();
    let mut sure = Vec::new();
    let mut placed: Vec<String> =
        if bracketed.iter().any(|word| is_digits(word)) && !is_fraction { Vec::new() } else { bracketed };
    for pair in all.windows(2).filter(|pair| is_fraction || !is_digits(&pair[0])) {
        sure.push(pair[1].clone());
        if is_one_of(&pair[0], "in as") && pair[1].len() > 3 {
            placed.push(pair[1].clone());
        }
    }
    sure.retain(|word| !is_one_of(word, "relativ* ratio fraction* clearness tenth"));
    let is_spelt = |spelling: &Spelling| any_of(&sure, spelling.sure) || any_of(&placed, spelling.short);
    with_fraction(variable, &text, &sure, is_spelt)
}

/// The first of the variable's units that `is_spelt`, in tenths or hundredths if the text says so.
fn with_fraction(
    variable: Variable,
    text: &str,
    words: &[String],
    is_spelt: impl Fn(&Spelling) -> bool,
) -> Option<Unit> {
    let units = Unit::all(variable, Step::Daily);
    let is_own = |spelling: &&Spelling| units.iter().any(|unit| unit.scale == spelling.unit.scale);
    let found = SPELLINGS.iter().filter(is_own).find(|spelling| is_spelt(spelling)).map(|spelling| spelling.unit);
    let says_tenths = any_of(words, TENTHS);
    let times = fraction_in(text).or(says_tenths.then_some(0.1)).or(any_of(words, "hundredths").then_some(0.01));
    let Some(times) = times else { return found };
    let unit = found.or_else(|| {
        (says_tenths || text.contains("(1/10)") || text.contains("(0.1)")).then(|| Unit::standard(variable))
    })?;
    Some(match unit.scale {
        _ if variable == Variable::Cloud && found.is_none() => Unit::of(TenthsOfSky),
        TenthsOfSky => unit,
        Celsius if times == 0.1 => Unit::of(TenthsOfCelsius),
        Hours if times == 0.1 => Unit::of(TenthsOfHour),
        Millimetres if times == 0.1 => Unit::of(TenthsOfMillimetre),
        _ => Unit { times: times * unit.times, ..unit },
    })
}

/// The 0.1 of `0.1 mm` or `(1/10)`. It is no part of a longer number or a date, and no limit as in `≥ 0.1 mm`.
fn fraction_in(text: &str) -> Option<f64> {
    const FRACTIONS: [(&str, f64); 6] =
        [("0.1", 0.1), ("0,1", 0.1), ("1/10", 0.1), ("0.01", 0.01), ("0,01", 0.01), ("1/100", 0.01)];
    let stands_alone = |written: &str| {
        text.match_indices(written).any(|(at, _)| {
            let (before, after) = (text[..at].trim_end(), text[at + written.len()..].trim_start());
            let next_word = after.split(|c: char| !c.is_alphanumeric() && c != '%').next().unwrap_or_default();
            let is_before_unit = after.starts_with(')') || is_unit_word(next_word) || is_one_of(next_word, "deg*");
            is_before_unit && !before.ends_with(|c: char| c.is_ascii_digit() || "<>=≥≤/.".contains(c))
        })
    };
    FRACTIONS.iter().find(|fraction| stands_alone(fraction.0)).map(|fraction| fraction.1)
}

/// What a header writes as its unit, if that is none of `variable`'s: another quantity's, or one that is not known.
pub fn foreign_unit(variable: Variable, header: &str) -> Option<String> {
    if stated_unit(variable, header).is_some() {
        return None;
    }
    let may_be_minimum = variable.is_temperature() || variable == Variable::Humidity;
    let is_foreign = |part: &&str| {
        let words = words(&compact(part));
        let is_vague = words.iter().all(|word| {
            is_digits(word)
                || is_one_of(word, "deg* in of")
                || (may_be_minimum && is_one_of(word, "min mn"))
                || is_one_of(word, PER_DAY)
                || is_one_of(word, PER_MONTH)
        });
        // A height or a time of day: `(2 m)`, `(24 h)`.
        let is_measurement = part.trim_start().starts_with(|c: char| c.is_ascii_digit());
        let has_unit_marks = part.contains('/')
            && !part.trim().contains(' ')
            && !part.contains(is_unspaced)
            && words.iter().any(|word| is_one_of(word, "*m2 *ft2 m cm s"));
        !is_vague && !is_measurement && (is_unit(part) || any_of(&words, "umol* mol* lux klux") || has_unit_marks)
    };
    split_brackets(&without_symbol(variable, header)).1.split(';').find(is_foreign).map(|part| part.trim().to_owned())
}

pub fn says_per_day(text: &str) -> bool {
    any_of(&words(&compact(text)), PER_DAY)
}
