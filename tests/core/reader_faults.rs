//! What the reader flags, asks about and refuses.

use clearness::station::{Averaging, Variable::*};
use clearness::table::{self, MAX_BYTES, ReadError, Source};

use crate::support::*;

fn refusal(text: &str) -> String {
    try_read(text, "9.2").err().unwrap().to_string()
}

#[test]
fn a_bad_cell_is_named_and_costs_only_itself() {
    let reading = read(&YOLA.replace("38.54", "38.5x4"), "9.2");
    ["38.5x4", "Tmax", "for Feb."].iter().for_each(|part| assert_says(&notices(&reading), part));
    let study = study(&reading, "angstrom");
    assert_eq!(study.outcomes[0].fit.as_ref().unwrap().n, 12);
    assert!(reading.station.values(Tmax)[1].is_nan());
}

#[test]
fn a_bad_cell_among_days_is_named_by_its_date_and_its_line() {
    let reading = read("date,tmax,tmin\n2001-03-01,30,20\n2001-03-02,3x,21\n2001-03-03,31,20\n", "9.2");
    assert_says(&notices(&reading), "“3x” for 2 Mar 2001 (line 3)");
}

#[test]
fn a_slip_in_a_rows_only_value_is_named_wherever_the_row_is() {
    for separator in [",", "\t", " "] {
        for months in [["Jan", "Feb", "Mar"], ["1", "2", "3"]] {
            for (spoilt, slip) in [(0, "8.o"), (0, "8.3h"), (1, "8.o"), (2, "8.3h")] {
                let line =
                    |row: usize| format!("{}{separator}{}\n", months[row], if row == spoilt { slip } else { "7.5" });
                let table = format!("Month{separator}Sunshine\n") + &(0..3).map(line).collect::<String>();
                let reading = read(&table, "9.2");
                assert_eq!(dates(&reading), ["01", "02", "03"], "{table}");
                assert_says(&notices(&reading), &format!("“{slip}” for {}", ["Jan", "Feb", "Mar"][spoilt]));
            }
        }
    }
}

#[test]
fn impossible_cells_are_flagged_and_slight_excesses_capped() {
    let mut table = "date,tmax,tmin,sunshine (h),rh (%),cloud (oktas),radiation (MJ)\n".to_owned();
    table += "2001-03-01,20,25,13,104,9,45\n2001-03-02,30,20,12.3,102,8,-1\n2001-02-30,30,20,8,50,4,20\n";
    table.extend((3..28).map(|day| format!("2001-03-{day:02},30,20,8,50,4,22\n")));
    let reading = read(&table, "0");
    for reason in [
        "Tmax below Tmin",
        "longer than the day",
        "humidity outside",
        "cloud outside",
        "above H₀",
        "below 0",
        "2001-02-30",
    ] {
        assert_says(&notices(&reading), reason);
    }
    assert_eq!(reading.station.values(Radiation)[0], 45.0);
    let usable = reading.station.prepared(Averaging::None, 20);
    let row =
        |row: usize| [Tmax, Tmin, Sunshine, Humidity, Cloud, Radiation].map(|variable| usable.values(variable)[row]);
    assert_near(&row(0), &[f64::NAN; 6], 0.0, "flagged");
    assert_near(&row(1), &[30.0, 20.0, 12.0, 100.0, 8.0, f64::NAN], 1e-9, "capped");
}

#[test]
fn faults_of_the_whole_table_are_warned_of() {
    let days = days_csv(&synthetic_days(730, 0.1));
    assert!(read(&days, "45").notices.iter().all(|notice| !notice.is_warning));
    assert_says(&notices(&read(&days, "-45")), "seasons run against");
    assert_says(&notices(&read(YOLA, "-12")), "seasons run against");
    assert_says(&notices(&read(&days, "60")), "than the sun can give at latitude 60");
    assert_says(&notices(&read(&YOLA.replace("S (hr)", "Snoshien"), "9.2")), "formula: “Snoshien”");
    assert_says(&notices(&read(&days.replace("tmax,tmin", "tmin,tmax"), "45")), "look swapped");
    assert_says(&notices(&read(&YOLA.replace("MJm-2day-1", "W/m²"), "9.2")), "MJ/m²");

    let mut computed = synthetic_days(730, 0.0);
    computed.iter_mut().step_by(9).for_each(|day| {
        let h0 = read(&format!("date,tmax\n{},1\n", day.0), "45").station.values(H0)[0];
        (day.1[2], day.1[3]) = (0.0, 0.2 * h0);
    });
    assert_says(&notices(&read(&days_csv(&computed), "45")), "computed from sunshine");
}

#[test]
fn a_cold_record_in_unlabelled_fahrenheit_is_doubted() {
    let winter = "month,tmax,tmin\nJan,31,16\nFeb,35,19\nMar,47,29\nNov,48,33\nDec,36,22\n";
    let colder = "month,tmax,tmin\nJan,24,8\nFeb,29,13\nDec,27,12\n";
    let arctic = [-6, -6, -4, 11, 27, 42, 48, 45, 38, 26, 12, 0];
    let year: String = (1..).zip(arctic).map(|(month, tmax)| format!("{month},{tmax},{}\n", tmax - 11)).collect();
    for (table, latitude) in
        [(winter.to_owned(), "42"), (colder.to_owned(), "44.9"), (format!("month,tmax,tmin\n{year}"), "71.3")]
    {
        assert_says(&notices(&read(&table, latitude)), "whether the temperatures are in °F");
        let labelled = read(&table.replace("tmax,tmin", "tmax (°F),tmin (°F)"), latitude);
        assert!(labelled.notices.iter().all(|notice| !notice.is_warning), "{}", notices(&labelled));
    }
    let desert = read("month,tmax,tmin\nJan,20,6\nApr,33,17\nJul,47,32\nOct,34,17\nDec,19,4\n", "36.5");
    assert!(desert.notices.iter().all(|notice| !notice.is_warning), "{}", notices(&desert));
}

#[test]
fn a_missing_code_is_no_position() {
    let dssat = "@ INSI LAT LONG ELEV\n STAT 7.23 -99.0 -99\n@DATE TMAX TMIN\n01001 30.0 18.0\n01002 31.0 17.0\n";
    let in_columns = "month,lat,elevation,tmax\n1,7.23,-99,30\n2,7.23,-99,31\n";
    let in_title = "Latitude: 7.23\nElevation: -99\nmonth,tmax\n1,30\n2,31\n";
    for table in [dssat, in_columns, in_title] {
        let site = read(table, "").station.site().clone();
        assert_eq!((site.latitude.unwrap().degrees(), site.longitude, site.elevation), (7.23, None, None));
    }
}

#[test]
fn a_file_of_positions_places_the_stations_chosen_with_it() {
    let records = Source::from_text("records.csv", "station,month,tmax\nA,1,30\nA,2,31\nB,1,25\nB,2,26\n");
    let list = Source::from_text("list.csv", "Name,Alt,Lat,Lon\nC,5,1.5,2.5\nA,186,9.2,12.55\n");
    let read_station = |name: &str| {
        let mut options = options("");
        options.station = Some(name.into());
        table::read(&[list.clone(), records.clone()], &options).unwrap()
    };
    let (listed, unlisted) = (read_station("A"), read_station("B"));
    let site = listed.station.site();
    assert_eq!((site.latitude.unwrap().degrees(), site.longitude, site.elevation), (9.2, Some(12.55), Some(186.0)));
    assert_says(&notices(&listed), "from the file that lists positions");
    assert_eq!(unlisted.station.site().latitude, None);
    assert_says(&notices(&unlisted), "has none under this station's name");
}

#[test]
fn records_with_a_latitude_column_are_no_file_of_positions() {
    let tmax = Source::from_text("a.csv", "month,lat,tmax\n1,9.2,30\n2,9.2,31\n");
    let tmin = Source::from_text("b.csv", "month,lat,tmin\n1,9.2,20\n2,9.2,21\n");
    let station = table::read(&[tmax, tmin], &options("")).unwrap().station;
    assert_eq!([station.values(Tmax), station.values(Tmin)], [[30.0, 31.0], [20.0, 21.0]]);
}

#[test]
fn what_is_truly_ambiguous_is_asked_and_the_answer_used() {
    let table = "date,tmax\n01/02/2001,20\n02/03/2001,21\n05/04/2001,22\n";
    assert_says(&refusal(table), "day/month/year or month/day/year");
    assert_eq!(
        run(&["table", "-", "--column", "date=date:mdy"], table).column("date"),
        ["2001-01-02", "2001-02-03", "2001-05-04"]
    );

    let headless = YOLA.split_once('\n').unwrap().1;
    assert_says(&refusal(headless), "no header");
    assert_eq!(run(&["table", "-", "--column", "Column 2=tmax"], headless).numbers("tmax"), yola_columns()[0].1);
}

#[test]
fn duplicates_and_rival_columns_are_named() {
    assert_says(&notices(&read(&format!("{YOLA}Feb.\t30\t20\t7\t19\n"), "9.2")), "Feb");
    let rivals = read("month,Rs,GHI (MJ)\n1,18,19\n2,19,20\n", "9.2");
    assert_says(&notices(&rivals), "was taken from");
}

#[test]
fn tables_that_cannot_be_used_say_why() {
    assert_says(&refusal(" \n"), "empty");
    assert_says(&refusal("Dear all,\nplease find the data attached.\n"), "no rows of numbers");
    assert_says(&refusal("station,month,tmax\nA,1,30\nA,2,31\nB,1,25\nB,2,26\n"), "2 stations");
    assert_says(&refusal("<html><table><tr><td>1</td></tr></table></html>"), "is a web page");
    assert!(matches!(Source::open("a.pdf", b"%PDF-1.7\n1 0 obj"), Err(ReadError::NotATable(_))));
    let workbook = std::fs::read(table_path("workbooks/yola.xlsx")).unwrap();
    assert!(matches!(Source::open("a.xlsx", &workbook[..900]), Err(ReadError::DamagedWorkbook(..))));
}

#[test]
fn each_limit_is_named() {
    assert_says(&Source::open("big.csv", &vec![b'1'; MAX_BYTES + 1]).unwrap_err().to_string(), "50 MB");
    assert_says(&refusal(&format!("month,tmax\n{}", "1,2\n".repeat(1_000_001))), "1,000,000 rows");
    assert_says(&refusal(&format!("month{}\n1{}\n", ",x".repeat(500), ",2.5".repeat(500))), "500 columns");
    let far_cell = std::fs::read(table_path("stray-far-cell.xlsx")).unwrap();
    assert_eq!(Source::open("a.xlsx", &far_cell).unwrap().text().lines().count(), 13, "one far cell is past no limit");
    let stations: String = (0..501).map(|station| format!("S{station},1,30\nS{station},2,31\n")).collect();
    assert_says(&refusal(&format!("station,month,tmax\n{stations}")), "500 stations");
}

#[test]
fn a_header_that_is_not_there_cannot_be_overruled() {
    let mut options = options("");
    options.set_column("Sun", "sunshine").unwrap();
    assert!(matches!(table::read(&[Source::from_text("", YOLA)], &options), Err(ReadError::NoSuchColumn(..))));
}
