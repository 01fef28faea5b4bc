//! Wrong positions and wrong levels, planted in made-up tables whose right position is known.

use clearness::notice::Choice;
use clearness::project::{EXAMPLES, SitePart};
use clearness::state::{Action, TableChange};
use serde_json::Value;

use crate::session::*;
use crate::support::*;

/// Like Tokyo, at 35.69° N, 139.7° E.
const TOKYO_TMAX: [f64; 12] = [10.0, 11.0, 14.0, 19.0, 24.0, 26.0, 30.0, 31.0, 27.0, 22.0, 17.0, 12.0];
const TOKYO_RADIATION: [f64; 12] = [9.0, 11.5, 13.5, 16.0, 17.5, 15.0, 15.5, 16.0, 12.0, 10.0, 8.5, 8.0];
/// Like Berlin, at 52.5° N.
const BERLIN_SUNSHINE: [f64; 12] = [1.5, 2.6, 3.9, 5.8, 7.2, 7.4, 7.3, 6.9, 5.2, 3.6, 1.8, 1.2];
/// Like Kuala Lumpur, at 3.1° N.
const EQUATOR_TMAX: [f64; 12] = [32.0, 32.8, 33.1, 33.1, 33.0, 32.8, 32.3, 32.3, 32.1, 32.0, 31.7, 31.5];
/// Like Niamey, at 13.5° N, 2.1° E.
const NIAMEY_RADIATION: [f64; 12] = [19.5, 22.0, 23.0, 23.5, 23.0, 22.5, 21.0, 20.0, 21.0, 21.5, 20.5, 19.0];
/// Like Brasília, at 15.8° S, 47.9° W.
const BRASILIA_SUNSHINE: [f64; 12] = [5.0, 5.6, 5.8, 6.7, 7.6, 8.4, 8.6, 8.5, 6.8, 5.4, 4.7, 4.4];
/// Like Teresina, at 5.1° S, 42.8° W.
const TERESINA_SUNSHINE: [f64; 12] = [5.4, 5.3, 5.4, 5.9, 7.5, 8.8, 9.5, 9.9, 9.6, 9.1, 8.2, 6.5];

const KINDS: [&str; 5] =
    ["latitude-unsuited", "position-at-sea", "position-unsuited", "far-from-atlas", "far-from-world"];

fn months(header: &str, cells: [String; 12]) -> String {
    let rows: String = (1..).zip(cells).map(|(month, cells)| format!("{month},{cells}\n")).collect();
    format!("month,{header}\n{rows}")
}

fn temperatures(tmax: [f64; 12]) -> String {
    months("tmax (C),tmin (C)", tmax.map(|tmax| format!("{tmax},{}", tmax - 8.0)))
}

fn sunshine(hours: [f64; 12]) -> String {
    months("sunshine (h)", hours.map(|hours| hours.to_string()))
}

fn radiation(means: [f64; 12], factor: f64) -> String {
    months("radiation (MJ/m2/day)", means.map(|mean| format!("{:.2}", factor * mean)))
}

/// The first `count` days of 2001, each with its month's row of `table`, whose first value varies a little.
fn as_days(table: &str, count: usize) -> String {
    use chrono::Datelike;
    let lines: Vec<&str> = table.lines().map(|line| line.split_once(',').unwrap().1).collect();
    let row = |day: chrono::NaiveDate| {
        let mut cells: Vec<f64> = lines[day.month() as usize].split(',').map(|cell| cell.parse().unwrap()).collect();
        cells[0] += f64::from(day.ordinal() % 3) - 1.0;
        format!("{day},{}\n", cells.iter().map(|cell| format!("{cell:.2}")).collect::<Vec<_>>().join(","))
    };
    let days = chrono::NaiveDate::from_ymd_opt(2001, 1, 1).unwrap().iter_days().take(count);
    format!("date,{}\n{}", lines[0], days.map(row).collect::<String>())
}

/// The notices of these checks.
fn told(table: &str, options: &str) -> Vec<Value> {
    let arguments: Vec<&str> = ["fit", "-", "--json"].into_iter().chain(options.split_whitespace()).collect();
    let notices = run(&arguments, table).json()["notices"].as_array().unwrap().clone();
    notices.into_iter().filter(|notice| KINDS.contains(&notice["kind"].as_str().unwrap())).collect()
}

/// The one notice has this kind and offers `right` alone, where nothing more is told.
#[track_caller]
fn assert_mended(table: &str, wrong: &str, kind: &str, right: &str) {
    let notices = told(table, wrong);
    assert!(notices.len() == 1 && notices[0]["kind"] == kind, "{wrong}: {notices:#?}");
    let offered: Vec<&Value> = notices[0]["choices"].as_array().unwrap().iter().map(|own| &own["arguments"]).collect();
    assert_eq!(offered, [&Value::from_iter(right.split_whitespace())], "{wrong}");
    assert_eq!(told(table, right), [] as [Value; 0], "{right}");
}

#[test]
fn a_moved_decimal_point_is_found_with_a_latitude_alone_on_months_and_on_days() {
    let cases = [
        (temperatures(TOKYO_TMAX), "3.569", "35.69"),
        (radiation(TOKYO_RADIATION, 1.0), "3.569", "35.69"),
        (sunshine(BERLIN_SUNSHINE), "5.25", "52.5"),
        (temperatures(EQUATOR_TMAX), "31", "3.1"),
    ];
    for (table, wrong, right) in cases {
        for table in [as_days(&table, 365), table] {
            assert_mended(&table, &format!("--lat {wrong}"), "latitude-unsuited", &format!("--lat {right}"));
        }
    }
}

#[test]
fn half_a_year_is_not_judged_by_its_seasons() {
    assert!(told(&as_days(&temperatures(EQUATOR_TMAX), 180), "--lat 31").is_empty());
}

#[test]
fn a_lost_sign_and_a_swap_are_found_with_a_longitude() {
    let cases = [
        (temperatures(TOKYO_TMAX), "--lat 3.569 --lon 139.7", "latitude-unsuited", "--lat 35.69 --lon 139.7"),
        (temperatures(TOKYO_TMAX), "--lat 35.69 --lon -139.7", "position-at-sea", "--lat 35.69 --lon 139.7"),
        (sunshine(BRASILIA_SUNSHINE), "--lat -15.8 --lon 47.9", "position-unsuited", "--lat -15.8 --lon -47.9"),
        (sunshine(TERESINA_SUNSHINE), "--lat 5.1 --lon -42.8", "position-at-sea", "--lat -5.1 --lon -42.8"),
        (radiation(NIAMEY_RADIATION, 1.0), "--lat 2.1 --lon 13.5", "position-unsuited", "--lat 13.5 --lon 2.1"),
    ];
    for (table, wrong, kind, right) in cases {
        assert_mended(&table, wrong, kind, right);
    }
}

#[test]
fn reversed_seasons_are_told_once() {
    assert!(told(&temperatures(TOKYO_TMAX), "--lat -35.69 --lon 139.7").is_empty());
}

#[test]
fn a_wrong_level_is_told_once_with_its_direction_and_its_likely_cause() {
    let cases = [
        (0.65, "% below the atlas", "dirty, shaded"),
        (1.35, "% above the atlas", "wrong calibration"),
        (1.0 / 3.6, "% below the atlas", "between kWh/m² and MJ/m²"),
    ];
    for (factor, direction, cause) in cases {
        let options = "--lat 13.5 --lon 2.1 --column radiation=radiation:mj";
        let notices = told(&radiation(NIAMEY_RADIATION, factor), options);
        assert!(notices.len() == 1 && notices[0]["kind"] == "far-from-atlas", "{notices:#?}");
        for words in [direction, cause] {
            assert_says(notices[0]["text"].as_str().unwrap(), words);
        }
    }
}

#[test]
fn a_few_dull_weeks_are_no_fault_but_a_dull_year_is() {
    let dull = radiation(NIAMEY_RADIATION, 0.72);
    let is_far = |days: usize| {
        told(&as_days(&dull, days), "--lat 13.5 --lon 2.1").iter().any(|notice| notice["kind"] == "far-from-atlas")
    };
    assert!(!is_far(21) && is_far(365));
}

#[test]
fn estimate_and_derive_tell_it_too_and_change_no_measurement() {
    for command in ["estimate", "derive"] {
        let run = run(&[command, "-", "--lat", "3.569"], &temperatures(TOKYO_TMAX));
        assert_says(&run.errors, "Did you mean 35.69° N? Answer with --lat 35.69");
    }
    let derived = run(&["derive", "-", "--lat", "13.5", "--lon", "2.1"], &radiation(NIAMEY_RADIATION, 0.65));
    assert_says(&derived.errors, "below the atlas");
    assert_near(&derived.numbers("radiation"), &NIAMEY_RADIATION.map(|mean| 0.65 * mean), 0.006, "as measured");
}

#[test]
fn on_the_page_the_answer_is_provisional_until_one_press_mends_the_position() {
    let mut session = Session::after([paste(&temperatures(TOKYO_TMAX)), type_latitude("3.569, 139.7")]);
    let answer = session.results().answer;
    assert_says(&format!("{:?}", answer.caveats), "the table does not suit the position");
    session.apply(TableChange::Answer(answer.position.unwrap().answers[0].choice.clone()));
    let site = &session.project().station().site;
    assert_eq!((&site.latitude[..], &site.longitude[..]), ("35.69", "139.7"));
    let answer = session.results().answer;
    assert!(answer.caveats.is_empty() && answer.position.is_none());
}

#[test]
fn with_no_table_the_open_sea_is_told_and_an_island_is_not() {
    let at = |north: &str, east: &str| {
        let actions = [Action::New, type_latitude(north), type_site(0, SitePart::Longitude, east)];
        Session::after(actions).results().answer
    };
    // Lima, at 12.05° S, 77.04° W, with the sign of its longitude lost.
    let answer = at("-12.05", "77.04");
    let told = answer.position.unwrap();
    assert_says(&told.notice.text, "km from land. The atlas's values there are for the sea");
    assert!(told.answers.iter().any(|own| own.choice == Choice::Position { latitude: -12.05, longitude: -77.04 }));
    assert!(answer.caveats.is_empty());
    // Funafuti, Praia and the South Pole.
    for (north, east) in [("-8.52", "179.2"), ("14.92", "-23.51"), ("-90", "0")] {
        assert_eq!(at(north, east).position, None, "{north}, {east}");
    }
}

#[test]
fn no_station_of_an_example_is_doubted() {
    for example in &EXAMPLES {
        let mut session = Session::after([Action::OpenExample(example.id)]);
        for station in 0..session.labels().len() {
            session.apply(Action::Show(station));
            let shown = serde_json::to_string(&session.screen()).unwrap();
            for kind in &KINDS[..4] {
                // Port Harcourt's synthetic months are indeed brighter than its climate.
                let is_due = (example.id, station, *kind) == ("eight-cities", 7, "far-from-atlas");
                assert!(is_due || !shown.contains(kind), "{kind} at station {station} of {}", example.id);
            }
        }
    }
}
