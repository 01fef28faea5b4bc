//! A table written in any supported form reads back equal, and no bytes panic the reader.

use std::cell::Cell;

use chrono::{Datelike, NaiveDate};
use clearness::station::Variable::*;
use clearness::study::{Outcome, Settings, Study};
use clearness::table::{self, Source};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use crate::support::*;

const MONTHS: [[&str; 12]; 3] = [
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"],
    [
        "janvier",
        "février",
        "mars",
        "avril",
        "mai",
        "juin",
        "juillet",
        "août",
        "septembre",
        "octobre",
        "novembre",
        "décembre",
    ],
    ["ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sep", "oct", "nov", "dic"],
];

/// The headers and the cells of a date, with `|` between columns.
type Spelling = (&'static str, fn(NaiveDate) -> String);

const DAYS: [Spelling; 9] = [
    ("Date", |date| date.to_string()),
    ("Date", |date| date.to_string().replace('-', "")),
    ("Date", |date| format!("{:02}/{:02}/{}", date.day(), date.month(), date.year())),
    ("Date", |date| format!("{}/{}/{}", date.month(), date.day(), date.year())),
    ("Fecha", |date| format!("{}.{}.{}", date.day(), date.month(), date.year())),
    ("Date", |date| format!("{}-{}-{:02}", date.day(), MONTHS[0][date.month0() as usize], date.year() % 100)),
    ("Date", |date| (date - NaiveDate::from_ymd_opt(1899, 12, 30).unwrap()).num_days().to_string()),
    ("Year|Month|Day", |date| format!("{}|{}|{}", date.year(), date.month(), date.day())),
    ("Year|DOY", |date| format!("{}|{}", date.year(), date.ordinal())),
];

const WHOLE_MONTHS: [Spelling; 5] = [
    ("Month", |date| date.to_string()[..7].to_owned()),
    ("Month", |date| format!("{}-{}", MONTHS[0][date.month0() as usize], date.year())),
    ("Année|Mois", |date| format!("{}|{}", date.year(), MONTHS[1][date.month0() as usize])),
    ("Año|Mes", |date| format!("{}|{}", date.year(), MONTHS[2][date.month0() as usize])),
    ("Year|Month", |date| format!("{}|{}", date.year(), date.month())),
];

#[derive(Debug, Clone)]
struct Form {
    spelling: usize,
    separator: char,
    has_decimal_commas: bool,
    line_end: &'static str,
    encoding: &'static str,
    missing: &'static str,
    title: &'static str,
    is_upper_case: bool,
    is_reversed: bool,
}

prop_compose! {
    fn forms()(
        spelling in 0..DAYS.len() + WHOLE_MONTHS.len(),
        separator in select(&['\t', ',', ';', '|', ' '][..]),
        (has_decimal_commas, is_upper_case, is_reversed) in any::<(bool, bool, bool)>(),
        line_end in select(&["\n", "\r\n", "\r", "\n\n"][..]),
        encoding in select(&["utf-8", "utf-8 with a mark", "utf-16le", "utf-16be", "windows-1252"][..]),
        missing in select(&["", "NA", "NaN", "null", "-", "***", "-999", "-9999"][..]),
        title in select(&["", "Données météo\n", "Records of the farm, 2001 to 2003\n\n"][..]),
    ) -> Form {
        Form { spelling, separator, has_decimal_commas, line_end, encoding, missing, title, is_upper_case, is_reversed }
    }
}

impl Form {
    fn cell(&self, value: f64) -> String {
        match format!("{value:.2}") {
            // Spaces cannot hold an empty cell.
            _ if value.is_nan() && self.separator == ' ' && self.missing.is_empty() => "NA".to_owned(),
            _ if value.is_nan() => self.missing.to_owned(),
            text if !self.has_decimal_commas => text,
            text if self.separator == ',' => format!("\"{}\"", text.replace('.', ",")),
            text => text.replace('.', ","),
        }
    }

    fn written(&self, rows: &[(NaiveDate, [f64; 4])]) -> Vec<u8> {
        let (header, spell) = DAYS.iter().chain(&WHOLE_MONTHS).nth(self.spelling).unwrap();
        let line = |(date, values): &(NaiveDate, [f64; 4])| {
            format!("{}|{}\n", spell(*date), values.map(|value| self.cell(value)).join("|"))
        };
        let mut lines: Vec<String> = rows.iter().map(line).collect();
        if self.is_reversed {
            lines.reverse();
        }
        let text = format!("{}{header}|Tmax (°C)|Tmin (°C)|Sunshine|Radiation\n{}", self.title, lines.concat());
        let text = text.replace('|', &self.separator.to_string()).replace('\n', self.line_end);
        let text = if self.is_upper_case { text.to_uppercase() } else { text };
        let marked = format!("\u{feff}{text}");
        match self.encoding {
            "utf-8" => text.into_bytes(),
            "utf-16le" => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            "utf-16be" => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            "windows-1252" => encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
            _ => marked.into_bytes(),
        }
    }
}

fn samples() -> Vec<Vec<u8>> {
    let folders = ["yola-retyped", "look-alikes", "strangers", "papers", "faults"]
        .map(|folder| std::fs::read_dir(table_path(folder)).unwrap());
    let mut paths: Vec<_> = folders.into_iter().flatten().map(|file| file.unwrap().path()).collect();
    paths.sort();
    paths.iter().map(|path| std::fs::read(path).unwrap()).collect()
}

/// Whatever can be read must give sound results. Returns whether there were any.
fn read_and_fit(bytes: &[u8]) -> bool {
    let Ok(reading) = Source::open("", bytes).and_then(|source| table::read(&[source], &options("9.2"))) else {
        return false;
    };
    assert!(reading.station.dates().is_sorted_by(|a, b| a < b));
    let study = Study::run(&reading.station, &Settings::default()).unwrap();
    for outcome in &study.outcomes {
        assert_sound(&study, outcome);
    }
    assert_fao_56_holds(&study);
    !study.outcomes.is_empty()
}

fn assert_sound(study: &Study, outcome: &Outcome) {
    let id = outcome.model.id();
    assert!(coefficients(outcome).iter().all(|value| value.is_finite()), "{id}");
    for errors in outcome.fit.iter().chain(&outcome.validation) {
        let ascending = [errors.mbe.abs() - 1e-9, errors.mae, errors.rmse + 1e-9, 50.0];
        assert!(ascending.is_sorted(), "{id}: {errors:?}");
    }
    for (estimate, &h0) in study.estimates(outcome).into_iter().zip(study.station.values(H0)) {
        let Some(estimate) = estimate else { continue };
        let (lower, upper) = estimate.interval.unwrap_or((estimate.value, estimate.value));
        assert!([0.0, lower, estimate.value, upper, h0].is_sorted(), "{id}: {estimate:?}");
    }
}

/// FAO-56's equations 35 and 50 under its 37, worked here from the rows that the models saw. A row that lacks an input has none.
fn assert_fao_56_holds(study: &Study) {
    let rows = 0..study.station.dates().len();
    let at = |variable, row: usize| study.station.values(variable)[row];
    let clear_sky = 0.75 + 2e-5 * study.station.site().elevation.unwrap_or(0.0);
    let by_sunshine = |row| (0.25 + 0.50 * at(Sunshine, row) / at(DayLength, row)).clamp(0.0, clear_sky) * at(H0, row);
    let has = |variable| study.station.values(variable).iter().any(|value| value.is_finite());
    let range = |row| if has(Tmax) && has(Tmin) { at(Tmax, row) - at(Tmin, row) } else { at(TemperatureRange, row) };
    let by_temperature = |row| (0.16 * range(row).sqrt()).clamp(0.0, clear_sky) * at(H0, row);
    let cases: [(&str, Vec<f64>); 2] = [
        ("angstrom@fao56", rows.clone().map(by_sunshine).collect()),
        ("hargreaves-samani@fao56-inland", rows.map(by_temperature).collect()),
    ];
    for (id, expected) in cases {
        let estimates = study.outcome(id).map_or(vec![None; expected.len()], |outcome| study.estimates(outcome));
        let found: Vec<f64> = estimates.iter().map(|estimate| estimate.map_or(f64::NAN, |own| own.value)).collect();
        assert_near(&found, &expected, 1e-9, id);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_table_in_any_form_reads_back_equal(form in forms(), gaps in prop::collection::vec((0..24_usize, 0..4_usize), 0..5)) {
        let is_daily = form.spelling < DAYS.len();
        let is_wanted = |day: &(NaiveDate, _)| if is_daily { day.0.ordinal() > 150 } else { day.0.day() == 15 };
        let mut rows: Vec<_> = synthetic_days(730, 0.05).into_iter().filter(is_wanted).take(60).collect();
        gaps.iter().for_each(|&(row, column)| rows[row].1[column] = f64::NAN);
        let bytes = form.written(&rows);
        let reading = table::read(&[Source::open("", &bytes).unwrap()], &options("45")).unwrap();
        let expected: Vec<String> = rows.iter().map(|row| row.0.to_string()[..if is_daily { 10 } else { 7 }].to_owned()).collect();
        prop_assert_eq!(dates(&reading), expected);
        for (at, variable) in [Tmax, Tmin, Sunshine, Radiation].into_iter().enumerate() {
            assert_near(reading.station.values(variable), &rows.iter().map(|row| row.1[at]).collect::<Vec<_>>(), 1e-9, "values");
        }
    }

    #[test]
    fn no_bytes_panic_the_reader(bytes in prop::collection::vec(any::<u8>(), 0..300)) {
        read_and_fit(&bytes);
    }
}

#[test]
fn a_damaged_table_is_refused_or_gives_sound_results() {
    let slip = (any::<prop::sample::Index>(), 0..12_usize, "[-0-9,;|\t\n\" .:/(°eé]{0,4}");
    let with_results = Cell::new(0);
    let tables = (select(samples()), prop::collection::vec(slip, 1..6));
    let checked = TestRunner::new(seeded()).run(&tables, |(mut bytes, damage)| {
        for (at, length, text) in damage {
            let at = at.index(bytes.len());
            bytes.splice(at..bytes.len().min(at + length), text.bytes());
        }
        with_results.set(with_results.get() + u32::from(read_and_fit(&bytes)));
        Ok(())
    });
    checked.unwrap();
    assert!(2 * with_results.get() > seeded().cases, "only {} tables had results to check", with_results.get());
}

/// `CLEARNESS_FUZZ` gives other seeds than the usual few, as in `1000000..3000000`.
#[test]
fn fuzzing_finds_no_panic_and_no_unsound_result() {
    let seeds = std::env::var("CLEARNESS_FUZZ").unwrap_or("0..500".to_owned());
    let (first, last) = seeds.split_once("..").unwrap();
    let books = ["formats.xlsx", "formats.xls", "formats.ods"]
        .map(|name| std::fs::read(table_path(&format!("workbook-cases/{name}"))).unwrap());
    let samples: Vec<Vec<u8>> = samples().into_iter().chain(books).collect();
    for seed in first.parse().unwrap()..last.parse().unwrap() {
        let outcome = std::panic::catch_unwind(|| read_and_fit(&mutated(&samples, seed)));
        assert!(outcome.is_ok(), "seed {seed}:\n{}", String::from_utf8_lossy(&mutated(&samples, seed)));
    }
}

fn mutated(samples: &[Vec<u8>], seed: u64) -> Vec<u8> {
    const PIECES: [&str; 24] = [
        "\n",
        "\t",
        ",",
        ";",
        "   ",
        "\"",
        "(",
        ")",
        "°",
        "月",
        "é",
        ":",
        "/",
        "-",
        ".",
        "%",
        "0",
        "24:00",
        "1e14",
        "99999999999",
        "-999",
        "9999-12-31",
        "0001",
        "4294967295",
    ];
    let mut random = fastrand::Rng::with_seed(seed);
    let mut bytes = samples[random.usize(..samples.len())].clone();
    for _ in 0..random.usize(1..12) {
        // Most decisions rest on the first lines.
        let reach = if random.bool() { bytes.len().min(300) } else { bytes.len() };
        let at = random.usize(..=reach);
        let other = &samples[random.usize(..samples.len())];
        let from = random.usize(..other.len());
        let put = match random.u8(..4) {
            0 => vec![random.u8(..)],
            1 => other[from..other.len().min(from + random.usize(..200))].to_vec(),
            2 => Vec::new(),
            _ => PIECES[random.usize(..PIECES.len())].into(),
        };
        bytes.splice(at..bytes.len().min(at + random.usize(..8)), put);
    }
    bytes
}
