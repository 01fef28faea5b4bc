//! Flags, status rows and periods that only a provider's own documents explain. The tables are synthetic.

use clearness::station::Variable::{self, *};
use clearness::table::Reading;

use crate::support::*;

#[track_caller]
fn value_on(reading: &Reading, date: &str, variable: Variable) -> f64 {
    reading.station.values(variable)[dates(reading).iter().position(|own| own == date).unwrap()]
}

#[test]
fn a_value_that_noaa_has_flagged_is_missing() {
    let daily = read_fault("ghcn-access-qflag.csv", "12.05");
    assert_near(
        &[Tmax, Tmin].map(|variable| value_on(&daily, "2019-01-10", variable)),
        &[f64::NAN, 18.9],
        1e-9,
        "GHCN",
    );
    let summary = read_fault("gsod-flag-i.csv", "12.05");
    assert_near(
        &["2019-06-01", "2019-07-15"].map(|date| value_on(&summary, date, Rain)),
        &[0.0, f64::NAN],
        0.0,
        "GSOD",
    );
    assert_near(
        &[value_on(&read_fault("ghcn-aws-tavg.csv", "12.05"), "2019-02-03", Tmax)],
        &[35.0],
        1e-9,
        "by station",
    );
}

#[test]
fn the_flags_of_noaas_months_are_not_read_as_those_of_its_days() {
    let table = "STATION,DATE,TMAX,TMAX_ATTRIBUTES\nA1,2019-01,30.5,\",a,,S\"\nA1,2019-02,31.5,\",,,S\"\n";
    assert_eq!(read(table, "12").station.values(Tmax), [30.5, 31.5]);
}

#[test]
fn a_cabo_file_is_known_by_its_shape_and_its_status_rows_are_left_out() {
    for (comments, status) in [
        ("* Any words\n", "-999 1987  74     1     1     1       3     1     1"),
        ("", "-999.\t1987\t74\t3 3 3 3 3 3"),
        ("* Any words\n", "  -999 1987 74 113111"),
    ] {
        let days = "  12 1987  74  3670.  -5.7   5.0   0.590   3.5   1.2\n12 1987 75 4100. -2.0 6.5 0.610 2.5 0.0\n";
        let reading = read(&format!("{comments}5.67 51.97 7. -0.18 -0.55\n{status}\n{days}"), "");
        assert_eq!(dates(&reading), ["1987-03-15", "1987-03-16"], "{status}");
        assert_near(reading.station.values(Radiation), &[3.67, 4.1], 1e-9, status);
        assert!(reading.notices.iter().all(|notice| !notice.is_warning), "{}", notices(&reading));
    }
}

#[test]
fn powers_hours_of_rain_are_in_the_unit_of_its_legend() {
    let total = |reading: Reading| reading.station.values(Rain).iter().sum::<f64>();
    assert_near(&[total(read_fault("power-hourly-mm-per-day.csv", "12.05"))], &[350.5], 0.05, "mm/day");
    let per_hour = std::fs::read_to_string(table_path("faults/power-hourly-mm-per-day.csv")).unwrap();
    assert_near(&[total(read(&per_hour.replace("mm/day", "mm/hour"), "12.05"))], &[8412.0], 0.5, "mm/hour");
}

#[test]
fn wind_follows_from_its_two_components() {
    let et0 = run(&["derive", "faults/era5-u10.csv", "--lat", "12.05"], "").numbers("et0");
    assert_near(&[et0.iter().sum::<f64>() / et0.len() as f64], &[4.35], 0.01, "ET0");
    for pair in [
        "u10,v10",
        "U10M,V10M",
        "uwnd,vwnd",
        "wind_u,wind_v",
        "eastward_wind,northward_wind",
        "u_component_of_wind_10m,v_component_of_wind_10m",
    ] {
        let reading = read(&format!("date,tmax,{pair}\n2019-06-01,30,3,-4\n2019-06-02,31,-1.2,0.5\n"), "12");
        assert_near(reading.station.values(Wind), &[5.0, 1.3], 1e-9, pair);
    }
}

#[test]
fn an_epw_from_a_reanalysis_is_not_taken_as_measured() {
    assert!(kinds(&read_fault("modelled.epw", "")).contains(&"radiation-modelled"));
}

#[test]
fn two_of_knmis_names_do_not_make_a_table_knmis() {
    assert_eq!(value_on(&read_fault("stn.csv", "9.2"), "2019-03-01", Humidity), 81.0);
    let table = "STN,YYYYMMDD,Tmax,Tmin,RH\n1,20190301,30.4,19.6,81\n1,20190302,33.1,21.1,57\n";
    assert_eq!(read(table, "9.2").station.values(Humidity), [81.0, 57.0]);
}

#[test]
fn rp5s_overlapping_reports_count_once_in_either_language() {
    let russian = std::fs::read_to_string(table_path("faults/synop-codes-rp5.csv")).unwrap();
    let english = russian
        .replace("Местное время", "Local time in Alder")
        .replace("Облаков нет.", "no clouds")
        .replace("Следы осадков", "Trace of precipitation");
    let quoted: String = english.lines().map(|line| format!("\"{}\";\n", line.replace(';', "\";\""))).collect();
    for text in [russian, format!("# Weather station Alder, all days\n#\n{quoted}")] {
        let reading = read(&text, "51");
        let found = [Tmax, Tmin, Humidity, Rain, Cloud].map(|variable| value_on(&reading, "2019-06-11", variable));
        assert_near(&found, &[25.7, 12.6, 64.375, 2.0, 4.25], 1e-9, "11 June");
        assert_asks_nothing(&reading);
    }
}
