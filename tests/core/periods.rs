//! Rows that are weeks, ten-day periods or months of another calendar.
//!
//! Radiation was worked out in Python with FAO-56's equations, averaged over each row's days. Solar Hijri dates are
//! those of the Python package jdatetime, and lunar ones those of convertdate.

use chrono::{Datelike, Days, NaiveDate};
use clearness::state::TableChange;
use clearness::station::Variable::*;
use clearness::table;

use crate::session::{Session, type_latitude};
use crate::support::*;

const WEEKS: &str = include_str!("../tables/faults/weeks.csv");
const DEKADS: &str = include_str!("../tables/faults/dekads.csv");
const HIJRI_MONTHS: &str = include_str!("../tables/faults/solar-hijri-months.csv");

/// A table with these cells for its dates.
pub fn dated(header: &str, cells: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let row =
        |(row, cell): (usize, &str)| format!("{}\t{}.5\t{}.1\n", cell.replace('|', "\t"), 28 + row % 5, 15 + row % 3);
    let rows: String = cells.into_iter().enumerate().map(|(at, cell)| row((at, cell.as_ref()))).collect();
    format!("{}\tTmax (°C)\tTmin (°C)\n{rows}", header.replace('|', "\t"))
}

pub fn day(year: i32, month: u32, day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(year, month, day).unwrap()
}

#[track_caller]
fn assert_runs(table: &str, count: usize, first: &str, last: &str) {
    let found = dates(&read(table, "20"));
    assert_eq!((found.len(), &*found[0], &*found[found.len() - 1]), (count, first, last), "{table}");
}

#[test]
fn standard_weeks_have_the_sun_of_their_own_days() {
    let run = run(&["estimate", "-", "--lat", "23.07", "--model", "angstrom@fao56"], WEEKS);
    let (dates, estimates) = (run.column("date"), run.numbers("estimate"));
    assert_eq!([&dates[0], &dates[51]], ["2019-01-01/2019-01-07", "2019-12-24/2019-12-31"]);
    assert_near(&[estimates[0], estimates[20], estimates[51]], &[16.56, 25.94, 16.152], 0.005, "weeks 1, 21 and 52");
    assert_says(&run.errors, "standard meteorological weeks");
    assert_eq!(
        dates_of(&dated("Year|Week", ["2020|8", "2020|9", "2020|10"]))[1..],
        ["2020-02-26/2020-03-04", "2020-03-05/2020-03-11"]
    );
}

fn dates_of(table: &str) -> Vec<String> {
    dates(&read(table, "20"))
}

#[test]
fn weeks_read_in_each_of_their_forms() {
    let numbered = |form: fn(u32) -> String, last: u32| (1..=last).map(form).collect::<Vec<_>>();
    let (first_of_2020, last_of_2020) = ("2019-12-30/2020-01-05", "2020-12-28/2021-01-03");
    assert_runs(&dated("Date", numbered(|week| format!("2020-W{week:02}"), 53)), 53, first_of_2020, last_of_2020);
    assert_runs(&dated("Year|Week", numbered(|week| format!("2020|{week}"), 53)), 53, first_of_2020, last_of_2020);
    assert_runs(
        &dated("Year|ISO week", numbered(|week| format!("2020|{week}"), 2)),
        2,
        first_of_2020,
        "2020-01-06/2020-01-12",
    );
    assert_runs(&dated("Week", numbered(|week| week.to_string(), 52)), 52, "01-01/01-07", "12-24/12-31");
    assert_runs(&dated("Week", numbered(|week| format!("W{week}"), 53)), 53, "12-29/01-04", "12-28/01-03");
    for (header, form) in
        [("Year|Tuần", (|week| format!("2019|{week}")) as fn(u32) -> String), ("Date", |week| format!("2019{week:02}"))]
    {
        assert_runs(&dated(header, numbered(form, 52)), 52, "2019-01-01/2019-01-07", "2019-12-24/2019-12-31");
    }
    let of_months = ["Jan|1", "Jan|2", "Jan|3", "Jan|4", "Feb|1", "Feb|2", "Feb|3", "Feb|4"];
    assert_runs(&dated("Month|Week", of_months), 8, "01-01/01-07", "02-22/02-28");

    let iso = run(&["table", "-", "--lat", "23.07", "--column", "Week=week:iso"], WEEKS);
    assert_eq!(iso.column("date")[0], "2018-12-31/2019-01-06");
    assert_near(&[iso.numbers("h0")[0], iso.numbers("day_length")[0]], &[24.20233, 10.62547], 1e-5, "across New Year");
}

#[test]
fn dates_a_week_apart_are_asked_about_unless_their_header_tells() {
    let sundays = || (0..10).map(|week| (day(2019, 3, 3) + Days::new(7 * week)).to_string());
    let asked = run(&["table", "-"], &dated("Date", sundays()));
    assert_eq!(asked.column("date")[0], "2019-03-03/2019-03-09");
    let answered = |answer: &Vec<String>| {
        let arguments: Vec<&str> =
            ["table", "-", "--strict"].into_iter().chain(answer.iter().map(String::as_str)).collect();
        run(&arguments, &dated("Date", sundays())).column("date").swap_remove(0)
    };
    let firsts: Vec<String> = asked.answers().iter().map(answered).collect();
    assert_eq!(firsts, ["2019-03-03/2019-03-09", "2019-02-25/2019-03-03", "2019-03-03"]);

    let told = read(&dated("Week ending", sundays()), "20");
    assert_asks_nothing(&told);
    assert_eq!(dates(&told)[0], "2019-02-25/2019-03-03");
}

#[test]
fn weeks_that_start_afresh_each_1_january_are_all_kept() {
    let starts = (2011..=2013).flat_map(|year| (0..52).map(move |week| day(year, 1, 1) + Days::new(7 * week)));
    let table = dated("Week start", starts.map(|start| start.to_string()));
    assert_runs(&table, 156, "2011-01-01/2011-01-07", "2013-12-24/2013-12-30");
    assert_eq!(dates_of(&run(&["table", "-"], &table).output), dates_of(&table));
}

#[test]
fn ten_day_periods_are_fitted_as_they_are() {
    let reading = read(DEKADS, "23.07");
    assert_asks_nothing(&reading);
    assert_near(
        &coefficients(outcome(&study(&reading, "angstrom"), "angstrom")),
        &[0.216319, 0.523458],
        1e-6,
        "a and b",
    );
    let report = run(&["fit", "-", "--lat", "23.07"], DEKADS).output;
    assert_says(&report, "36 ten-day periods");
    assert!(!report.contains("36 months"));
}

#[test]
fn ten_day_periods_read_in_each_of_their_forms() {
    type Form = (&'static str, fn(NaiveDate, usize) -> String);
    fn name(first: NaiveDate) -> &'static str {
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"][first.month0() as usize]
    }
    fn last(first: NaiveDate) -> NaiveDate {
        let is_within =
            |later: &NaiveDate| later.month() == first.month() && (first.day() == 21 || later.day() < first.day() + 10);
        first.iter_days().take_while(is_within).last().unwrap()
    }
    const ROMAN: [&str; 3] = ["I", "II", "III"];
    let with_year: [Form; 10] = [
        ("Year|Month|Dekad", |first, third| format!("2019|{}|{}", first.month(), third + 1)),
        ("Year|Month|Decade", |first, third| {
            format!("2019|{}|{}", if third == 0 { name(first) } else { "" }, ROMAN[third])
        }),
        ("Year|Dekad", |first, third| format!("2019|{}", 3 * first.month0() as usize + third + 1)),
        ("Year|Month|Dekad", |first, _| format!("2019|{}|{}-{}", first.month(), first.day(), last(first).day())),
        ("Date", |first, _| first.to_string()),
        ("Date", |first, _| last(first).to_string()),
        ("Date", |first, _| format!("{first}/{}", last(first))),
        ("Date", |first, third| format!("2019-{:02}-D{}", first.month(), third + 1)),
        ("Date", |first, third| format!("2019年{}月{}旬", first.month(), ["上", "中", "下"][third])),
        ("Start|End", |first, _| format!("{first}|{}", last(first))),
    ];
    let without: [Form; 4] = [
        ("Period", |first, third| format!("{} {}", name(first), ROMAN[third])),
        ("Period", |first, third| format!("{} {}", name(first), third + 1)),
        ("Period", |first, _| format!("{}-{} {}", first.day(), last(first).day(), name(first))),
        ("Period", |first, _| format!("{} {}-{}", name(first), first.day(), last(first).day())),
    ];
    let table = |(header, form): Form| {
        dated(header, (0..36).map(|at| form(day(2019, at / 3 + 1, at % 3 * 10 + 1), at as usize % 3)))
    };
    with_year
        .into_iter()
        .for_each(|form| assert_runs(&table(form), 36, "2019-01-01/2019-01-10", "2019-12-21/2019-12-31"));
    without.into_iter().for_each(|form| assert_runs(&table(form), 36, "01-01/01-10", "12-21/12-31"));
}

#[test]
fn a_column_of_decades_of_years_dates_no_periods() {
    let rows = ["1990|1", "1990|2", "1990|3"];
    assert_eq!(dates_of(&dated("Decade|Month", rows)), ["01", "02", "03"]);
}

#[test]
fn periods_read_back_as_they_are_printed() {
    let iso_weeks = dated("Week", (1..=53).map(|week| week.to_string()));
    for table in [WEEKS, DEKADS, HIJRI_MONTHS, &iso_weeks] {
        let printed = run(&["table", "-", "--lat", "23.07"], table).output;
        let (first, again) = (read(table, "23.07").station, read(&printed, "23.07").station);
        assert_eq!(again.dates(), first.dates());
    }
}

#[test]
fn a_total_is_over_the_periods_own_days() {
    let rows = "1,1,60,80\n1,2,90,90\n1,3,66,99\n2,1,30,70\n2,2,0,80\n2,3,48,64\n";
    let reading = read(&format!("Month,Dekad,Rain (mm),Sunshine (hours)\n{rows}"), "23");
    assert_near(reading.station.values(Rain), &[6.0, 9.0, 6.0, 3.0, 0.0, 6.0], 1e-9, "rain");
    assert_near(reading.station.values(Sunshine), &[8.0, 9.0, 9.0, 7.0, 8.0, 8.0], 1e-9, "sunshine");
    assert!(!notices(&reading).contains("per month"), "{}", notices(&reading));
}

#[test]
fn weeks_are_averaged_to_months_by_their_days_in_each() {
    let run = run(&["table", "-", "--lat", "23.07", "--monthly"], WEEKS);
    assert_eq!(run.column("date").len(), 12);
    let january = (7.0 * (30.7 + 31.2 + 31.9 + 32.2) + 3.0 * 32.5) / 31.0;
    assert_near(&run.numbers("tmax")[..1], &[january], 1e-6, "January");
}

#[test]
fn what_is_known_only_of_days_and_months_is_not_said_of_weeks() {
    let at_site = |arguments: &[&str]| run(&[arguments, &["-", "--lat", "23.07", "--lon", "72.6"]].concat(), WEEKS);
    assert!(at_site(&["estimate"]).column("lower").iter().all(String::is_empty));
    assert_says(&at_site(&["fit"]).output, "known only for days and months");
    for model in ["atlas@general", "world@general"] {
        assert_says(&at_site(&["estimate", "--model", model]).errors, "needs rows that are days or monthly means");
        assert_eq!(at_site(&["estimate", "--monthly", "--model", model]).column("estimate").len(), 12);
    }
    assert_says(&at_site(&["fill", "--format", "dssat"]).errors, "needs daily rows");
    let sources = [WEEKS, YOLA].map(|text| table::Source::from_text("", text));
    assert_says(&table::read(&sources, &options("9.2")).err().unwrap().to_string(), "cannot be joined");
}

#[test]
fn a_missing_week_is_listed_when_filling() {
    let lacking: String =
        WEEKS.lines().filter(|line| !line.starts_with("2019,9,")).map(|line| format!("{line}\n")).collect();
    let run = run(&["fill", "-", "--lat", "23.07"], &lacking);
    assert_eq!([&run.column("date")[8], &run.column("origin")[8]], ["2019-02-26/2019-03-04", "missing"]);
}

#[test]
fn solar_hijri_months_start_at_the_equinox_and_are_asked_about() {
    let run = run(&["estimate", "-", "--lat", "32.62", "--model", "angstrom@fao56"], HIJRI_MONTHS);
    assert_eq!(run.column("date")[0], "2006-03-21/2006-04-20");
    assert_near(&[run.numbers("estimate")[0], run.numbers("estimate")[8]], &[21.38, 11.03], 0.005, "months 1 and 9");
    assert_eq!(run.answers(), ["solar-hijri", "lunar-hijri", "gregorian"].map(|id| ["--calendar", id]));
}

#[test]
fn solar_hijri_months_are_known_by_their_names() {
    for names in [["Farvardin", "Ordibehesht", "Khordad"], ["فروردین", "ارديبهشت", "خرداد"]] {
        let reading = read(&dated("Month", names), "32");
        assert_asks_nothing(&reading);
        assert_eq!(dates(&reading), ["03-21/04-20", "04-21/05-21", "05-22/06-21"]);
    }
    assert_eq!(dates_of(&dated("Year|Month", ["98|Farvardin", "98|Mehr"]))[1], "2019-09-23/2019-10-22");
}

#[test]
fn days_of_other_calendars_become_gregorian() {
    let solar = ["1349/01/01", "1398/01/15", "۱۳۹۹/۱۲/۳۰", "1403/01/01", "1404/12/29"];
    let found = |cell: &str| dates_of(&dated("Date", [cell])).swap_remove(0);
    assert_eq!(solar.map(found), ["1970-03-21", "2019-04-04", "2021-03-20", "2024-03-20", "2026-03-20"]);
    assert_eq!(["29/02/2563", "๒๕๖๐-๐๓-๐๕", "١٤٤٠/٠٢/٠١"].map(found), ["2020-02-29", "2017-03-05", "2018-10-12"]);
    for cell in ["1398/01/15", "29/02/2563", "1440/02/01", "0108-01-15"] {
        assert!(kinds(&read(&dated("Date", [cell]), "20")).contains(&"calendar-in-doubt"), "{cell}");
    }
    let firsts = dated("Date", ["1398/01/01", "1398/02/01", "1398/03/01"]);
    assert_eq!(dates_of(&firsts)[0], "2019-03-21/2019-04-20");
    let short = run(&["table", "-", "--calendar", "buddhist"], &dated("Date", ["15/03/60", "16/03/60"]));
    assert_eq!(short.column("date")[0], "2017-03-15");
    let thai = read(&dated("วันที่", ["15/03/60", "16/03/60"]), "20");
    assert_eq!((dates(&thai)[0].as_str(), kinds(&thai).contains(&"calendar-in-doubt")), ("2017-03-15", true));
    let titled = format!("Weather in March B.E. 2560\n{}", dated("Day", ["1", "2", "3"]));
    assert_eq!(dates_of(&titled)[0], "2017-03-01");
}

#[test]
fn the_page_never_counts_periods_as_months_and_keeps_the_calendar() {
    for (table, extent) in
        [(WEEKS, "52 standard weeks"), (DEKADS, "36 ten-day periods"), (HIJRI_MONTHS, "12 Solar Hijri months")]
    {
        let mut session = Session::new();
        session.apply(TableChange::Paste(table.to_owned()));
        session.apply(type_latitude("23.07, 72.6"));
        assert_says(&serde_json::to_string(&session.screen()).unwrap(), extent);
    }
    let mut session = Session::new();
    session.apply(TableChange::Paste(HIJRI_MONTHS.to_owned()));
    session.apply(TableChange::Calendar(Some(table::Calendar::LunarHijri)));
    assert_says(&serde_json::to_string(&session.screen()).unwrap(), "12 lunar Hijri months");
}
