//! Tables read from the cells that the user points at.

use std::path::PathBuf;

use clearness::station::Variable::{self, *};
use clearness::table::{self, Area, RangeError, ReadError, ReadOptions, Reading, Source, ranges_as_read};

use crate::support::*;

/// In no language.
pub const MONTHS: [&str; 12] = ["Zab", "Qel", "Wix", "Yop", "Kuv", "Bre", "Glo", "Hix", "Plu", "Vra", "Tzo", "Ulm"];

fn pointing(ranges: &str) -> ReadOptions {
    let mut options = options("9.2");
    for range in ranges.split(' ') {
        options.add_range(range).unwrap();
    }
    options
}

fn try_point(text: &str, ranges: &str) -> Result<Reading, ReadError> {
    table::read(&[Source::from_text("", text)], &pointing(ranges))
}

#[track_caller]
fn point(text: &str, ranges: &str) -> Reading {
    try_point(text, ranges).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

#[track_caller]
fn fault(text: &str, ranges: &str) -> RangeError {
    match try_point(text, ranges) {
        Err(ReadError::Range(fault)) => fault,
        other => panic!("{:?}", other.map(|reading| notices(&reading))),
    }
}

/// Twelve numbers that rise by 0.5.
fn from(first: f64) -> Vec<f64> {
    (0..12).map(|month| first + 0.5 * f64::from(month)).collect()
}

fn across(first: f64) -> String {
    from(first).iter().map(f64::to_string).collect::<Vec<_>>().join(",")
}

/// A line for each month, from its name and its number from 0.
fn down(line: impl Fn(&str, f64) -> String) -> String {
    MONTHS.iter().zip(0..).map(|(name, month)| line(name, 0.5 * f64::from(month)) + "\n").collect()
}

#[test]
fn a_range_is_written_as_in_a_spreadsheet() {
    for written in ["B3", "B3:M3", "B2:B", "B:B", "B:D", "3:3", "B3:3", "AA10:AB12"] {
        assert_eq!(written.parse::<Area>().unwrap().to_string(), written);
    }
    assert_eq!(" $m$3 : b3".parse::<Area>().unwrap().to_string(), "B3:M3");
    for bad in ["", "B0", "3B", "B3:M3:N4", "ABCD1", "B99999999999999999999", "B-3", "É3"] {
        assert_eq!(bad.parse::<Area>(), Err(RangeError::Notation { typed: bad.to_owned() }));
    }
}

#[test]
fn columns_run_down_under_words_in_no_language() {
    let rows = down(|name, step| format!("{name},{},{}", 30.0 + step, 18.0 + step));
    let text = format!("Latitude: 12.5\nFoo,Bar,Baz\n{rows}Mip mop\n");
    for ranges in
        ["A3:A14=month B3:B14=tmax C3:C14=tmin", "A:A=month B:B=tmax C:C=tmin", "A2:A=date B2:B=tmax C2:C=tmin"]
    {
        let mut options = pointing(ranges);
        options.latitude.clear();
        let reading = table::read(&[Source::from_text("", &text)], &options).unwrap();
        assert_eq!((reading.station.values(Tmax), reading.station.values(Tmin)), (&from(30.0)[..], &from(18.0)[..]));
        assert_eq!(reading.station.site().latitude.unwrap().degrees(), 12.5);
        assert!(notices(&reading).contains("Which month is “Zab”?"), "{}", notices(&reading));
    }
}

#[test]
fn rows_run_across_in_the_unit_that_is_given_or_written() {
    let text = format!("Foo,{},Mip\nBar,{},91\nBaz (°F),{},70\n", MONTHS.join(","), across(86.0), across(50.0));
    let reading = point(&text, "B1:M1=month B2:M2=tmax:f B3:M3=tmin");
    assert_near(&[reading.station.values(Tmax)[0], reading.station.values(Tmin)[0]], &[30.0, 10.0], 1e-9, "°C");
    assert_eq!(fault(&text, "1:1=month 2:2=tmax"), RangeError::MonthNames { cells: "1:1".into(), count: 13 });
    let reading = point(&text, "B1:M1=month 2:2=tmax:f");
    assert!(notices(&reading).contains("lacks a date or a name: N2."), "{}", notices(&reading));
}

#[test]
fn a_table_that_has_no_rows_of_numbers_is_still_split() {
    for mark in [",", ";", " "] {
        let text = down(|name, step| format!("{name}{mark}{}", 5.0 + step));
        assert!(matches!(try_read(&text, "9.2"), Err(error) if error.may_be_mended_by_pointing()));
        assert_eq!(point(&text, "A:A=month B:B=sunshine").station.values(Sunshine), from(5.0));
    }
}

#[test]
fn blocks_share_or_repeat_their_months() {
    let block = |first: f64| format!("2001,{}\n2002,{}\n", across(first), across(first + 1.0));
    let header = format!("Foo,{}\n", MONTHS.join(","));
    let expected = |first: f64| [from(first), from(first + 1.0)].concat();
    let shared = format!("{header}{}Bar\n{}", block(30.0), block(18.0));
    let repeated = format!("{header}{}{header}{}", block(30.0), block(18.0));
    for (text, months) in [(shared, "B1:M1=month"), (repeated, "B1:M1=month B4:M4=month")] {
        let reading = point(&text, &format!("{months} A:A=year B2:M3=tmax B5:M6=tmin"));
        assert_eq!([&dates(&reading)[0], &dates(&reading)[23]], ["2001-01", "2002-12"]);
        assert_eq!(reading.station.values(Tmax), expected(30.0));
        assert_eq!(reading.station.values(Tmin), expected(18.0));
    }
}

#[test]
fn days_by_months_take_the_year_of_their_own_title_or_the_option() {
    let block = |year: i32, first: f64| format!("Foo {year}\nx,Jan,Feb\n1,{first},6\n2,7,8\n");
    let text = block(2003, 5.0) + &block(2004, 4.0);
    let reading = point(&text, "A1=year A5=year B2:C2=month A:A=day B3:C4=sunshine B7:C8=sunshine");
    assert_eq!([&dates(&reading)[1], &dates(&reading)[6]], ["2003-01-02", "2004-02-01"]);
    assert_eq!(reading.station.values(Sunshine), [5.0, 7.0, 6.0, 8.0, 4.0, 7.0, 6.0, 8.0]);

    let mut options = pointing("B2:C2=month A3:A4=day B3:C4=sunshine");
    options.year = Some(1999);
    let reading = table::read(&[Source::from_text("", &text)], &options).unwrap();
    assert_eq!(dates(&reading)[0], "1999-01-01");
    assert!(notices(&reading).contains("lie below all the ranges"));
}

#[test]
fn stations_lie_down_or_side_by_side_and_a_blank_takes_the_name_before() {
    let beside = ",Ash,,Elm,\nx,a,b,a,b\n1,30,18,33,21\n2,31,19,34,22\n";
    let below = "Ash,5,1,30,18\n,,2,31,19\nElm,,1,33,21\n,,2,34,22\n";
    for (text, ranges) in [
        (beside, "B1:E1=station A3:A=month B3:B=tmax C3:C=tmin D3:D=tmax E3:E=tmin"),
        (beside, "B1=station D1=station A3:A=month B3:B=tmax C3:C=tmin D3:D=tmax E3:E=tmin"),
        (below, "A:A=station B:B=elevation C:C=month D:D=tmax E:E=tmin"),
    ] {
        let mut options = pointing(ranges);
        options.station = Some("Elm".into());
        let station = table::read(&[Source::from_text("", text)], &options).unwrap().station;
        assert_eq!((station.values(Tmax), station.values(Tmin)), (&[33.0, 34.0][..], &[21.0, 22.0][..]), "{ranges}");
        assert_eq!(station.site().elevation, None);
    }
}

#[test]
fn a_row_with_no_label_does_not_pass_for_the_one_before() {
    let reading = point("1,30,18\n2,,19\n,45,20\n", "A:A=month B:B=tmax C:C=tmin");
    assert!(reading.station.values(Tmax)[1].is_nan());
    assert!(notices(&reading).contains("lacks a date or a name: B3 and C3."), "{}", notices(&reading));
}

#[test]
fn a_header_is_not_carried_down_as_a_label() {
    let ranges = "C1:D1=month B2:B=element C2:D=value";
    for (header, label, role) in [("Year", "2015", "year"), ("Fep", "2015", "year"), ("Station", "Ash", "station")] {
        let text = format!("{header},Foo,Jan,Feb\n,Tmax,30,31\n{label},Tmin,18,19\n,Sunshine,7,8\n");
        let reading = point(&text, &format!("A:A={role} {ranges}"));
        let lost = reading.notices.iter().find(|notice| notice.text.contains("lacks a date or a name: C2 and D2."));
        assert!(lost.is_some_and(|notice| notice.is_warning), "{}", notices(&reading));
        assert_eq!(reading.station.values(Sunshine), [7.0, 8.0]);
    }
    let in_corner = point("2015,Foo,Jan,Feb\n,Tmax,30,31\n", &format!("A:A=year {ranges}"));
    assert_eq!(dates(&in_corner), ["2015-01", "2015-02"]);
}

#[test]
fn rows_and_columns_of_numbers_in_no_range_are_named() {
    let text = "Foo,Bar,Baz,Mip\n1,30,18,x\n2,31,19,y\n3,32,20,z\n4,33,21,z\n5,34,22,z\n";
    let told = notices(&point(text, "A:A=month B3:B3=tmax B5:B5=tmax"));
    assert_says(&told, "These columns have numbers that are in no range, and so are not read: C.");
    assert_says(&told, "These lines have numbers that are in no range, and so are not read: 2, 4 and 6.");
    assert_says(&notices(&point(text, "A:A=month B:B=tmax")), "not read: C (“Baz”).");
    for whole in ["A:A=month B:B=tmax C:C=tmin", "A:A=month B3:B=tmax C:C=ignore 2:2=ignore"] {
        assert!(!kinds(&point(text, whole)).contains(&"cells-not-read"), "{whole}");
    }
}

#[test]
fn a_line_whose_cells_have_slipped_is_left_out_and_named() {
    for text in ["1 30 18\n2 19\n3 32 20\n4 33 21\n", "1,30,18\n2,31,5,19\n3,32,20\n4,33,21\n"] {
        let reading = point(text, "A:A=month B:B=tmax C:C=tmin");
        assert_eq!(dates(&reading), ["01", "03", "04"]);
        assert!(notices(&reading).contains("fewer cells than the others: 2."));
    }
}

#[test]
fn in_long_form_the_names_become_headers() {
    let text = "2001-03-01,Foo,86\n,Bar,18\n2001-03-02,Foo,95\n,Bar,19\n";
    let mut options = pointing("A:A=date B:B=element C:C=value");
    let read = |options: &ReadOptions| table::read(&[Source::from_text("", text)], options);
    assert!(matches!(read(&options), Err(ReadError::NoWeather(headers)) if headers.contains(&"Foo".to_owned())));
    options.set_column("Foo", "tmax:f").unwrap();
    options.set_column("Bar", "tmin:c").unwrap();
    let station = read(&options).unwrap().station;
    assert_near(station.values(Tmax), &[30.0, 35.0], 1e-9, "Tmax");
    assert_eq!(station.values(Tmin), [18.0, 19.0]);
}

#[test]
fn unknown_names_go_round_year_after_year_from_where_the_year_changes() {
    let line = |at: usize| format!("{},{},{}\n", 2001 + at / 12, MONTHS[at % 12], at);
    let reading = point(&(6..30).map(line).collect::<String>(), "A:A=year B:B=month C:C=tmin:c");
    assert_eq!((dates(&reading)[0].as_str(), reading.station.values(Tmin)[0]), ("2001-07", 6.0));
    assert_eq!(dates(&reading)[23], "2003-06");
    assert!(!kinds(&reading).contains(&"month-open"));

    let without_a_march: String = (0..36).filter(|&at| at != 2).map(line).collect();
    assert!(matches!(fault(&without_a_march, "A:A=year B:B=month C:C=tmin"), RangeError::MonthNames { .. }));
}

#[test]
fn the_first_of_twelve_unknown_names_is_asked_about_until_it_is_given() {
    let text = down(|name, step| format!("{name},{}", 30.0 + step));
    let mut options = pointing("A:A=month B:B=tmax:c");
    let read = |options: &ReadOptions| table::read(&[Source::from_text("", &text)], options).unwrap();
    let asked = read(&options);
    let question = asked.notices.iter().find(|notice| notice.is_question()).unwrap();
    assert_eq!(question.kind(), "month-open");
    assert_eq!(question.answers()[3].choice.arguments(), ["--month", "4"]);
    for (month, name) in [(1, "Jan"), (4, "Apr")] {
        options.month = Some(month);
        let answered = read(&options);
        assert_asks_nothing(&answered);
        assert_eq!(answered.station.values(Tmax)[month as usize - 1], 30.0);
        assert_says(&notices(&answered), &format!("“Zab” was taken as {name},"));
    }
}

#[test]
fn one_answer_holds_for_blocks_that_start_at_different_names() {
    let later = [&MONTHS[6..], &MONTHS[..6]].concat().join(",");
    let text = format!("{}\n{}\n{later}\n{}\n", MONTHS.join(","), across(30.0), across(10.0));
    let mut options = pointing("1:1=month 2:2=tmax 3:3=month 4:4=tmin");
    options.month = Some(4);
    let station = table::read(&[Source::from_text("", &text)], &options).unwrap().station;
    assert_eq!((station.values(Tmax)[3], station.values(Tmin)[9]), (30.0, 10.0));
}

#[test]
fn known_months_keep_their_place_around_a_misspelt_one() {
    let text = format!("Jul,Agx,Sep,Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun\n{}\n", across(30.0));
    assert_eq!(point(&text, "1:1=month 2:2=tmax").station.values(Tmax)[6..8], [30.0, 30.5]);
}

#[test]
fn twelve_values_with_no_months_are_january_to_december() {
    let column = down(|_, step| (30.0 + step).to_string());
    for (text, ranges) in [(across(30.0), "1:1=tmax"), (format!("Foo\n{column}"), "A:A=tmax")] {
        let reading = point(&text, ranges);
        assert_eq!(reading.station.values(Tmax), from(30.0));
        assert!(kinds(&reading).contains(&"months-assumed"));
    }
    let gapped = point(&column.replace("30.5", ""), "A1:A12=tmax");
    assert_eq!((dates(&gapped)[1].as_str(), gapped.station.values(Tmax)[1]), ("03", 31.0));
    let years: String = (2001..2013).map(|year| format!("{year},30\n")).collect();
    assert_eq!(fault(&years, "A:A=year B:B=tmax"), RangeError::NoDates { cells: "B:B".into() });
}

#[test]
fn a_question_about_a_unit_is_answered_by_the_header() {
    let text = "Foo,Bar\n1,155\n2,168\n";
    let mut options = pointing("A:A=month B:B=radiation");
    let asked = table::read(&[Source::from_text("", text)], &options).unwrap();
    let question = asked.notices.iter().find(|notice| notice.is_question()).unwrap();
    let arguments = question.answers()[1].choice.arguments();
    let (header, choice) = arguments[1].rsplit_once('=').unwrap();
    options.set_column(header, choice).unwrap();
    let answered = table::read(&[Source::from_text("", text)], &options).unwrap();
    assert_asks_nothing(&answered);
    assert_near(&answered.station.values(Radiation)[..1], &[155.0 * 3.6 / 31.0], 1e-9, "a month's kWh");
    assert_eq!(ranges_as_read(&Source::from_text("", text), &options)[1].meaning, choice);
}

#[test]
fn blocks_of_one_variable_keep_their_own_units() {
    let reading = point("2001,1,30\n2001,2,31\n2002,1,86\n2002,2,95\n", "A:A=year B:B=month C1:C2=tmax:c C3:C4=tmax:f");
    assert_near(reading.station.values(Tmax), &[30.0, 31.0, 30.0, 35.0], 1e-9, "°C");
}

#[test]
fn a_bad_range_is_refused_with_its_cause() {
    let text = "Foo,Bar,Baz\n1,30,18\n2,31,19\n";
    let cells = |cells: &str| cells.to_owned();
    assert_eq!(fault(text, "A:A=month"), RangeError::NoValues);
    assert_eq!(fault(text, "B:B=tmax"), RangeError::NoDates { cells: cells("B:B") });
    assert_eq!(fault(text, "A:A=month Z:Z=tmax"), RangeError::NoNumbers { cells: cells("Z:Z") });
    assert_eq!(fault(text, "A9:A=month B:B=tmax"), RangeError::Empty { cells: cells("A9:A") });
    assert_eq!(fault(text, "A:B=month C:C=tmax"), RangeError::LabelsInBlock { cells: cells("A:B") });
    assert_eq!(
        fault(text, "A:A=month B:C=tmax C:C=tmin"),
        RangeError::Overlap { first: cells("B:C"), second: cells("C:C") }
    );
    assert!(matches!(fault(text, "other.csv!A:A=month"), RangeError::NoSuchSource { .. }));
    assert!(matches!(fault(text, &["A:A=month"; 501].join(" ")), RangeError::TooMany { .. }));
    let huge = point(text, "A1:A999999998=month B1:B999999998=tmax D1:ZZZ999999998=ignore 3:3=ignore");
    assert_eq!(huge.station.values(Tmax), [30.0]);
}

#[test]
fn a_range_is_for_every_file_unless_it_names_one() {
    let sources = [("in/a.csv", "x,y\n1,30\n2,31\n"), ("b.csv", "x,y\n1,18\n2,19\n"), ("c.csv", "month,n\n1,8\n2,7\n")];
    let sources = sources.map(|(name, text)| Source::from_text(name, text));
    let named = table::read(&sources, &pointing("a.csv!A:A=month a.csv!B:B=tmax b.csv!A:A=month b.csv!B:B=tmin"));
    let station = named.unwrap().station;
    assert_eq!([Tmax, Tmin, Sunshine].map(|variable| station.values(variable)[1]), [31.0, 19.0, 7.0]);
    let refused = table::read(&sources, &pointing("A:A=month a.csv!B:B=tmax"));
    assert!(matches!(refused, Err(ReadError::RangeInFile { file, fault: RangeError::NoValues }) if file == "b.csv"));
}

#[test]
fn the_command_offers_ranges_shows_the_cells_and_takes_them() {
    let text = format!("Foo;Bar\n\n{}", down(|name, step| format!("{name};{}", 5.0 + step)));
    assert!(run(&["table", "-"], &text).errors.contains("--range"));
    assert!(run(&["cells", "-"], &text).output.starts_with("row,A,B\n1,Foo,Bar\n3,Zab,5\n"));
    let read = run(&["table", "-", "--range", "A3:A14=month", "--range", "B3:B14=sunshine:h"], &text);
    assert_eq!(read.numbers("sunshine"), from(5.0));
    assert!(
        run(&["cells", "-"], "month,tmax\n1,30\n2,31\n").errors.contains("--range 'A2:A=month' --range 'B2:B=tmax'")
    );
}

pub fn files_under(folder: PathBuf) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(path) } else { vec![path] }).collect()
}

/// Each value that a reading has, with its variable and its date.
fn values(reading: &Reading) -> Vec<String> {
    let station = &reading.station;
    let weather: [Variable; 7] = [Tmax, Tmin, Sunshine, Humidity, Cloud, Rain, Radiation];
    let of = |variable: Variable| {
        let dated = station.dates().iter().zip(station.values(variable)).filter(|(_, value)| value.is_finite());
        dated.map(move |(date, value)| format!("{variable:?} {date} {value:.6}"))
    };
    weather.into_iter().flat_map(of).collect()
}

#[test]
fn every_table_that_reads_gives_the_same_values_by_its_guessed_ranges() {
    let (mut count, mut unlike) = (0, Vec::new());
    for path in files_under(table_path("")) {
        let Ok(source) = Source::open(&path.display().to_string(), &std::fs::read(&path).unwrap()) else { continue };
        let (sources, mut options) = ([source], options(""));
        if let Err(ReadError::SeveralStations(names)) = table::read(&sources, &options) {
            options.station = names.last().cloned();
        }
        let Ok(automatic) = table::read(&sources, &options) else { continue };
        options.ranges = ranges_as_read(&sources[0], &options);
        count += 1;
        match table::read(&sources, &options) {
            _ if options.ranges.is_empty() => unlike.push(format!("{}: no ranges", path.display())),
            Ok(pointed) if values(&pointed) != values(&automatic) => {
                let pair = values(&automatic).into_iter().zip(values(&pointed)).find(|pair| pair.0 != pair.1);
                unlike.push(format!("{}: {pair:?}", path.display()));
            }
            Ok(pointed) if pointed.station.site().latitude != automatic.station.site().latitude => {
                unlike.push(format!("{}: another latitude", path.display()));
            }
            Ok(_) => {}
            Err(error) => unlike.push(format!("{}: {error}", path.display())),
        }
    }
    assert!(count > 100, "{count}");
    assert!(unlike.is_empty(), "{}", unlike.join("\n"));
}

#[test]
fn the_guess_for_blocks_of_stations_keeps_their_names_and_positions() {
    let down = |first: f64| {
        let rows = (1..).zip(from(first)).map(|(month, value)| format!("{month}\t{value}\t{}\n", value - 11.0));
        format!("Month\tTmax\tTmin\n{}", rows.collect::<String>())
    };
    let turned = |first: f64| {
        let months = "Month,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";
        format!("{months}\nTmax,{}\nTmin,{}\n", across(first), across(first - 11.0)).replace(',', "\t")
    };
    let titles = [
        ["Station: Yola  Lat 9.2", "Station: Kano  Lat 12.05"],
        ["Station:\tYola\nLatitude: 9.2", "Station:\tPort Harcourt"],
        ["Yola", "Port Harcourt"],
    ];
    for [first, second] in titles {
        for blocks in [[down(30.0), down(25.0)], [turned(30.0), turned(25.0)]] {
            let text = format!("{first}\n{}\n{second}\n{}", blocks[0], blocks[1]);
            let sources = [Source::from_text("", &text)];
            let Err(ReadError::SeveralStations(names)) = table::read(&sources, &options("")) else { panic!("{text}") };
            for name in names {
                let mut options = options("");
                options.station = Some(name);
                let automatic = table::read(&sources, &options).unwrap();
                options.ranges = ranges_as_read(&sources[0], &options);
                let pointed = table::read(&sources, &options).unwrap_or_else(|error| panic!("{error}\n{text}"));
                assert_eq!(values(&pointed), values(&automatic), "{text}");
                assert_eq!(pointed.station.site(), automatic.station.site(), "{text}");
            }
        }
    }
}
