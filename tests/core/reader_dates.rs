//! A column of dates is read by its groups of digits and their sequence.

use chrono::{Datelike, NaiveDate};
use clearness::station::Variable::Tmax;
use clearness::table;

use crate::periods::{dated, day};
use crate::support::*;

type Form = fn(NaiveDate) -> String;

fn name(date: NaiveDate) -> &'static str {
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"][date.month0() as usize]
}

#[track_caller]
fn assert_reads(table: &str, expected: &[String]) {
    let reading = try_read(table, "20").unwrap_or_else(|error| panic!("{error}\n{table}"));
    assert_eq!(dates(&reading), expected, "{table}");
    assert!(!reading.notices.iter().any(|notice| notice.is_question()), "{}\n{table}", notices(&reading));
}

#[test]
fn months_read_in_any_form() {
    let forms: [Form; 16] = [
        |first| format!("{}M{:02}", first.year(), first.month()),
        |first| format!("{}m{}", first.year(), first.month()),
        |first| format!("{}{:02}", first.year(), first.month()),
        |first| format!("{}{}", first.month(), first.year()),
        |first| format!("{}.{:02}", first.year(), first.month()),
        |first| (f64::from(100 * first.year() + first.month() as i32) / 100.0).to_string(),
        |first| format!("{:02}.{}", first.month(), first.year()),
        |first| format!("{:02}/{}", first.month(), first.year() % 100),
        |first| format!("{}-{:02}", first.year() % 100, first.month()),
        |first| format!("{}/{}", first.year(), first.month()),
        |first| format!("{}.{}", name(first), first.year() % 100),
        |first| format!("{}{}", name(first).to_uppercase(), first.year()),
        |first| format!("{}년 {}월", first.year(), first.month()),
        |first| format!("{:.3}", f64::from(first.year()) + (f64::from(first.month()) - 0.5) / 12.0),
        |first| format!("{:.2}", f64::from(first.year()) + f64::from(first.month0()) / 12.0),
        |first| if first.month() == 1 { format!("{} Jan", first.year()) } else { name(first).to_owned() },
    ];
    for count in [12, 30] {
        let firsts = || (0..count).map(|month| day(2011 + month / 12, month as u32 % 12 + 1, 1));
        let expected: Vec<String> = firsts().map(|first| first.to_string()[..7].to_owned()).collect();
        for header in ["Date", "Month"] {
            forms.iter().for_each(|form| assert_reads(&dated(header, firsts().map(form)), &expected));
        }
    }
}

#[test]
fn days_read_in_any_form() {
    let forms: [Form; 10] = [
        |date| format!("{}-{}-{}", date.day(), if date.month() == 1 { "ene" } else { name(date) }, date.year() % 100),
        |date| format!("{:02}{}{}", date.day(), name(date).to_uppercase(), date.year()),
        |date| format!("{}{:02}{}", date.day(), date.month(), date.year()),
        |date| format!("{:02}{:02}{}", date.month(), date.day(), date.year()),
        |date| format!("{:02}{:02}{}", date.day(), date.month(), date.year() % 100),
        |date| format!("{}/{}/{}", date.year() % 100, date.month(), date.day()),
        |date| format!("{}.{}.{} г.", date.day(), date.month(), date.year()),
        |date| format!("{}.{}.{}", date.day(), if date.month() == 1 { "I" } else { name(date) }, date.year()),
        |date| format!("{}年{}月{}日(月)", date.year(), date.month(), date.day()),
        |date| format!("{:.4}", f64::from(date.year()) + f64::from(date.ordinal0()) / 365.0),
    ];
    let days = || day(2018, 12, 20).iter_days().take(60);
    let expected: Vec<String> = days().map(|date| date.to_string()).collect();
    forms.iter().for_each(|form| assert_reads(&dated("Date", days().map(form)), &expected));
}

#[test]
fn two_forms_that_run_equally_well_are_a_question() {
    let run = run(&["table", "-"], &dated("Date", ["01/11", "02/11", "03/11"]));
    assert_eq!(run.column("date"), ["2011-01", "2011-02", "2011-03"]);
    assert_eq!(run.answers(), [["--column", "Date=date:my"], ["--column", "Date=date:dm"]]);
}

#[test]
fn a_day_and_a_month_are_one_day() {
    let arguments = ["estimate", "faults/one-day-15-april.csv", "--lat", "22", "--model", "angstrom@0.28,0.48"];
    let run = run(&arguments, "");
    assert_near(&run.numbers("estimate"), &[25.08], 0.005, "15 April");
    assert_says(&run.errors, "Which year");
    assert_eq!(dates(&read(&dated("Date", ["April 15"]), "22")), ["2001-04-15"]);
    assert_eq!(dates(&read(&dated("Date", ["15 Jan", "15 Feb", "15 Mar"]), "22")), ["01", "02", "03"]);
}

#[test]
fn a_titles_word_is_a_month_only_if_it_surely_is_one() {
    let asked = run(&["table", "faults/title-with-set.csv"], "");
    assert_eq!((asked.status != 0, asked.answers().len()), (true, 12));
    assert_eq!(run(&["table", "faults/title-with-set.csv", "--month", "6"], "").column("date")[0], "2019-06-01");

    let under = |title: &str| try_read(&format!("{title}\n{}", dated("Day", ["1", "2", "3"])), "9");
    for title in ["March 2019", "Datos de marzo de 2019", "2019 March", "2019年3月", "Report for 03/2019"] {
        assert_eq!(dates(&under(title).unwrap())[0], "2019-03-01", "{title}");
    }
    for title in ["Mar del Plata 2019", "Julio Airport, 2019", "Printed out 2019"] {
        assert!(under(title).is_err(), "{title}");
    }
}

#[test]
fn months_take_a_titles_year_only_if_it_is_plainly_theirs() {
    let first = |title: &str| dates(&read(&format!("{title}\n{YOLA}"), "9.2")).swap_remove(0);
    assert_eq!(["Monthly weather at Yola, 2012", "Year: 2012", "主要城市(2012年)"].map(first), ["2012-01"; 3]);
    for title in ["Means of 1991-2020", "After Medugu (2011)", "Records since 1990", "Yola, 1850 m", "Saved 1/10/2004"]
    {
        assert_eq!(first(title), "01", "{title}");
    }
}

#[test]
fn a_column_of_years_may_hold_whole_dates() {
    let rows = ["1992-01-01|1", "1992-02-01|2", "1992-01-01|3"];
    assert_reads(&dated("Year|Month", rows), &["1992-01", "1992-02", "1992-03"].map(str::to_owned));
}

#[test]
fn a_day_with_no_year_among_days_with_one_takes_the_year_above_or_is_left_out() {
    let cells = ["30 Dec", "1 Jan 2019", "2 Jan", "3 Jan", "4 Jan 2019", "5 Jan 2019", "6 Jan 2019"];
    let reading = read(&dated("Date", cells), "20");
    assert_eq!(dates(&reading), Vec::from_iter((1..=6).map(|day| format!("2019-01-0{day}"))));
    assert_says(&notices(&reading), "(“30 Dec”)");
}

#[test]
fn october_with_its_zero_dropped_is_not_january_in_rows_sorted_by_month() {
    let cells = (1..=12).flat_map(|month| [2018, 2019].map(|year| format!("{year}.{month:02}").replace(".10", ".1")));
    let months = [2018, 2019].into_iter().flat_map(|year| (1..=12).map(move |month| format!("{year}-{month:02}")));
    assert_eq!(dates(&read(&dated("Period", cells), "20")), Vec::from_iter(months));
}

#[test]
fn a_year_runs_on_past_december() {
    let expected = ["2018-11", "2018-12", "2019-01", "2019-02"].map(str::to_owned);
    let under = |year: &str| ["Nov", "Dec", "Jan", "Feb"].map(|month| format!("{year}|{month}"));
    assert_reads(&dated("Year|Month", under("2018/19")), &expected);
    assert_reads(&dated("Year|Month", ["2018|Nov", "|Dec", "|Jan", "|Feb"]), &expected);
    assert_reads(&dated("Water year|Month", under("2019")), &expected);
    assert_reads(&format!("Season of 2018\n{}", dated("Month", ["Nov", "Dec", "Jan", "Feb"])), &expected);
}

#[test]
fn years_that_a_spreadsheet_took_for_days_are_years_again() {
    let months = || (1999..=2002).flat_map(|year| (1..=12).map(move |month| (year, month)));
    let converted = |(year, month): (i32, u32)| match year {
        ..=2000 => day(year, month, 1),
        _ => day(2022, month, year as u32 % 100),
    };
    for skipped in [0, 24] {
        let reading = read(&dated("Date", months().skip(skipped).map(|own| converted(own).to_string())), "20");
        let meant = months().skip(skipped).map(|(year, month)| format!("{year}-{month:02}"));
        assert_eq!(dates(&reading), Vec::from_iter(meant));
        assert!(kinds(&reading).contains(&"days-are-years"));
    }
    let on_the_fifteenth = months().map(|(year, month)| day(year + 20, month, 15).to_string());
    assert_eq!(dates(&read(&dated("Date", on_the_fifteenth), "20"))[47], "2022-12");
}

#[test]
fn dates_that_a_spreadsheet_half_converted_are_mended_with_a_warning() {
    let workbook = table::read(&[open(table_path("faults/half-converted-dates.xlsx"))], &options("12.05")).unwrap();
    assert_eq!((dates(&workbook)[33].as_str(), workbook.station.values(Tmax)[33]), ("2019-02-03", 35.0));
    assert!(kinds(&workbook).contains(&"day-month-swapped"));

    let days = || day(2018, 12, 1).iter_days().take(100);
    let whole = read(&dated("Date", days().map(|date| date.to_string())), "20").station;
    let converted: [Form; 3] = [
        |swapped| swapped.to_string(),
        |swapped| format!("{:02}/{:02}/{}", swapped.day(), swapped.month(), swapped.year()),
        |swapped| (swapped - day(1899, 12, 30)).num_days().to_string(),
    ];
    for form in converted {
        let written = |date: NaiveDate| match date.day() {
            ..=12 => form(day(date.year(), date.day(), date.month())),
            _ => format!("{}/{:02}/{}", date.day(), date.month(), date.year()),
        };
        let mended = read(&dated("Date", days().map(written)), "20");
        assert_eq!((mended.station.dates(), mended.station.values(Tmax)), (whole.dates(), whole.values(Tmax)));
        assert!(kinds(&mended).contains(&"day-month-swapped"));
    }
    let januaries = (0..24).map(|month| day(2018 + month / 12, 1, month as u32 % 12 + 1).to_string());
    assert_eq!(dates(&read(&dated("Date", januaries), "20"))[13], "2019-02");
}

#[test]
fn rows_in_no_order_are_not_mended() {
    let mut days: Vec<String> = day(2019, 1, 1).iter_days().take(200).map(|date| date.to_string()).collect();
    let expected = days.clone();
    fastrand::Rng::with_seed(1).shuffle(&mut days);
    assert_reads(&dated("Date", days), &expected);
}
