//! One table in many forms reads as the same numbers.

use clearness::station::Variable::{self, *};
use clearness::table::{self, Reading, Source};

use crate::support::*;

/// Of a table with several years, 2012 is compared.
#[track_caller]
fn assert_is_yola(reading: &Reading, what: &str) {
    let first = dates(reading).iter().position(|date| date == "2012-01").unwrap_or(0);
    assert_eq!(reading.station.dates().len(), 12 + 2 * first, "{what}");
    for (variable, expected) in yola_columns() {
        assert_near(
            &reading.station.values(variable)[first..first + 12],
            &expected,
            0.01,
            &format!("{what}: {variable:?}"),
        );
    }
}

#[test]
fn the_yola_table_reads_the_same_retyped_or_in_a_workbook() {
    let files = ["yola-retyped", "workbooks"].iter().flat_map(|folder| std::fs::read_dir(table_path(folder)).unwrap());
    let paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    assert_eq!(paths.len(), 11);
    for path in paths {
        let name = path.display().to_string();
        assert_is_yola(
            &table::read(&[open(path)], &options("9.2")).unwrap_or_else(|error| panic!("{name}: {error}")),
            &name,
        );
    }
}

#[test]
fn the_yola_table_reads_the_same_as_people_change_it() {
    let body = YOLA.split_once('\n').unwrap().1;
    let each_line = |change: &dyn Fn(&str) -> String| YOLA.lines().map(|line| change(line) + "\n").collect::<String>();
    let forms = [
        ("capitals", YOLA.to_uppercase()),
        ("small letters", YOLA.to_lowercase()),
        ("a title and a note", format!("Table 1: Yola, 2004 to 2014\n\n{YOLA}\nSource: the airport, 12 km north\n")),
        ("blank rows", YOLA.replace('\n', "\n\t\t\n\n")),
        ("blank columns", each_line(&|line| format!("\t{}\t", line.replace('\t', "\t\t")))),
        ("a mean", format!("{YOLA}Mean\t34.9\t22.6\t7.2\t18.0\n")),
        ("quoted cells", each_line(&|line| format!("\"{}\"", line.replace('\t', "\",\"")))),
        ("non-breaking spaces", YOLA.replace('\t', "\u{a0}\t ")),
        ("reversed rows", format!("Month\tTmax\tTmin\tSun\tRs\n{}", body.lines().rev().collect::<Vec<_>>().join("\n"))),
        ("a units row", format!("Month\tTmax\tTmin\tSunshine\tRadiation\n\t°C\t°C\th\tMJ/m²/d\n{body}")),
        (
            "French",
            format!("Mois\tTempérature maximale\tTempérature minimale\tInsolation (h)\tRayonnement global\n{body}"),
        ),
        ("Spanish", format!("Mes\tTemperatura máxima\tTemperatura mínima\tHoras de sol\tRadiación solar\n{body}")),
        ("Portuguese", format!("Mês\tTemp. máxima\tTemp. mínima\tInsolação\tRadiação global\n{body}")),
    ];
    forms.iter().for_each(|(what, text)| assert_is_yola(&read(text, "9.2"), what));
}

#[test]
fn another_sheet_can_be_chosen_and_its_dates_are_dates() {
    let mut source = open(table_path("workbooks/yola.xlsx"));
    assert_eq!(source.sheet_names().collect::<Vec<_>>(), ["Notes", "Weather", "Dated"]);
    source.choose_sheet("Dated").unwrap();
    assert_eq!(dates(&table::read(&[source], &options("")).unwrap()), ["2021-06-13", "2021-06-14", "2021-06-15"]);
}

/// Twelve months of `standard`, written through `convert` under `header`, must read back as `standard`.
fn assert_converts(variable: Variable, header: &str, standard: &[f64], convert: fn(f64) -> f64) -> String {
    let rows: String = (1..).zip(standard).map(|(month, &value)| format!("{month}\t{:.6}\n", convert(value))).collect();
    let reading = read(&format!("Month\t{header}\n{rows}"), "9.2");
    assert_near(reading.station.values(variable), standard, 0.001, header);
    notices(&reading)
}

type Conversion = (&'static str, fn(f64) -> f64);

#[test]
fn stated_units_are_converted() {
    let [(_, tmax), _, (_, sunshine), (_, radiation)] = yola_columns();
    let of_radiation: [Conversion; 7] = [
        ("Rs (kJ/m²)", |mj| mj * 1000.0),
        ("GHI [kWh/m2/day]", |mj| mj / 3.6),
        ("Global radiation, Wh m-2", |mj| mj / 0.0036),
        ("Radiation (J/cm²)", |mj| mj * 100.0),
        ("Solar radiation (langleys)", |mj| mj / 0.04184),
        ("Rs W/m²", |mj| mj / 0.0864),
        ("Gunn-Bellani (ml)", |mj| mj / 1.216),
    ];
    let of_tmax: [Conversion; 3] =
        [("Tmax °F", |c| c * 1.8 + 32.0), ("Tmax (K)", |c| c + 273.15), ("Tmax (0.1 °C)", |c| c * 10.0)];
    let of_sunshine: [Conversion; 3] =
        [("Sunshine (min)", |h| h * 60.0), ("sunshine_s", |h| h * 3600.0), ("Sunshine (0.1 h)", |h| h * 10.0)];
    let of_cloud: [Conversion; 2] = [("Cloud (tenths)", |oktas| oktas / 0.8), ("Cloud cover %", |oktas| oktas / 0.08)];
    let oktas: Vec<f64> = sunshine.iter().map(|hours| 10.0 - hours).collect();
    for (variable, standard, conversions) in [
        (Radiation, &radiation, &of_radiation[..]),
        (Tmax, &tmax, &of_tmax),
        (Sunshine, &sunshine, &of_sunshine),
        (Cloud, &oktas, &of_cloud),
        (Rain, &oktas, &[("Rain (inches/day)", |mm| mm / 25.4)]),
    ] {
        conversions.iter().for_each(|&(header, convert)| _ = assert_converts(variable, header, standard, convert));
    }
}

#[test]
fn a_unit_that_is_not_stated_is_found_and_named() {
    let [(_, tmax), _, (_, sunshine), (_, radiation)] = yola_columns();
    let humidity: Vec<f64> = tmax.iter().map(|tmax| 2.0 * tmax).collect();
    let cases: [(Variable, &[f64], Conversion, &str); 7] = [
        (Radiation, &radiation, ("Radiation", |mj| mj / 3.6), "kWh/m²"),
        (Radiation, &radiation, ("Radiation", |mj| mj / 0.0864), "W/m²"),
        (Radiation, &radiation, ("Radiation", |mj| mj * 1000.0), "kJ/m²"),
        (Tmax, &tmax, ("Tmax", |c| c * 1.8 + 32.0), "°F"),
        (Tmax, &tmax, ("Tmax", |c| c + 273.15), "kelvin"),
        (Sunshine, &sunshine, ("Sunshine", |h| h * 60.0), "minutes"),
        (Humidity, &humidity, ("RH", |percent| percent / 100.0), "fraction"),
    ];
    for (variable, standard, (header, convert), unit) in cases {
        assert_says(&assert_converts(variable, header, standard, convert), unit);
    }
}

#[test]
fn a_dull_winter_week_in_mj_is_not_taken_for_kwh() {
    let week = [1.1, 0.9, 1.3, 3.4, 1.2, 0.7, 2.9];
    let rows: String = (1..).zip(week).map(|(day, mj)| format!("2001-01-0{day},{mj}\n")).collect();
    let reading = read(&format!("Date,Radiation\n{rows}"), "52");
    assert_eq!(reading.station.values(Radiation), week);
}

#[test]
fn peak_sun_hours_are_energy_and_nil_rain_is_none() {
    let reading = read("Month,Peak sun hours,Rain (mm/day)\nJan,5,nil\nFeb,5.5,trace\nMar,6,2\n", "9.2");
    assert_near(reading.station.values(Radiation), &[18.0, 19.8, 21.6], 1e-9, "kWh");
    assert_eq!(reading.station.values(Rain), [0.0, 0.0, 2.0]);
}

#[test]
fn an_archive_in_whole_numbers_needs_no_units_or_known_date_header() {
    let table =
        "POSTE;AAAAMMJJ;PRCP;TMAX;TMIN;TSUN\n19001001;20200601;0;372;211;880\n19001001;20200602;25;389;222;600\n";
    let reading = read(table, "");
    assert_eq!(dates(&reading), ["2020-06-01", "2020-06-02"]);
    assert_near(
        &[Rain, Tmax, Sunshine].map(|variable| reading.station.values(variable)[1]),
        &[2.5, 38.9, 10.0],
        1e-9,
        "",
    );
}

#[test]
fn small_n_is_sunshine_and_capital_n_is_day_length() {
    let station = read(OWERRI, "").station;
    assert_eq!(
        [Sunshine, DayLength, H0, Radiation].map(|variable| station.values(variable)[0]),
        [6.35, 11.59, 34.17, 20.09]
    );
    assert_says(&notices(&read(OWERRI, "20")), "differs from the latitude's");
}

#[test]
fn a_ratio_that_starts_with_capital_n_is_still_a_ratio() {
    let station = read("month,N / N\n1,0.5\n2,0.6\n", "0").station;
    assert_near(station.values(Sunshine), &[6.0, 7.2], 1e-9, "of twelve hours");
}

#[test]
fn missing_codes_are_judged_by_column() {
    let codes = ["", "NA", "NaN", "null", "--", "***", "-99", "-999", "-9999", "9999", "-99.9"];
    let rows: String = (1..).zip(codes).map(|(day, code)| format!("2001-01-{day:02},{code},-9.9,{code}\n")).collect();
    let reading = read(&format!("date,tmax,tmin,rain\n{rows}2001-01-20,−2.5,-12.4,-9.9\n2001-01-21,1,-8,3\n"), "60");
    let after_codes = |last: [f64; 2]| [&[f64::NAN; 11][..], &last].concat();
    assert_near(reading.station.values(Tmax), &after_codes([-2.5, 1.0]), 0.0, "Tmax");
    assert_near(reading.station.values(Rain), &after_codes([f64::NAN, 3.0]), 0.0, "rain");
    assert_eq!(reading.station.values(Tmin)[0], -9.9);
}

#[test]
fn files_of_one_variable_each_are_joined_by_date() {
    let sources = [
        Source::from_text("tmax.csv", "date,value\n2001-03-14,21\n2001-03-15,22\n"),
        Source::from_text("b.csv", "Daily sunshine (h)\nYear;Month;Day;Value\n2001;3;15;7,5\n2001;3;16;2,5\n"),
    ];
    let reading = table::read(&sources, &options("10")).unwrap();
    assert_eq!(dates(&reading), ["2001-03-14", "2001-03-15", "2001-03-16"]);
    assert_near(reading.station.values(Tmax), &[21.0, 22.0, f64::NAN], 0.0, "Tmax");
    assert_near(reading.station.values(Sunshine), &[f64::NAN, 7.5, 2.5], 0.0, "sunshine");
}

#[test]
fn blocks_join_though_they_spell_months_and_the_station_differently() {
    let tmax = "Maximum temperature\nSTN,YEAR,JAN,FEB,MAR\nYOLA,2011,34.3,38.2,40.2\n";
    let tmin = "Minimum temperature\nStn,Year,January,Feb.,mar\nYola.,2011,18.1,22.1,22.3\n";
    let station = read(&format!("{tmax}\n{tmin}"), "9.2").station;
    assert_eq!([station.values(Tmax), station.values(Tmin)], [[34.3, 38.2, 40.2], [18.1, 22.1, 22.3]]);
}

#[test]
fn a_row_typed_with_spaces_counts_among_rows_with_tabs_or_commas() {
    for table in [
        "Month\tTmax\tSun\nJan\t30\t8\nFeb 31 7.5\nMar\t32\t7\nApr 33 6\n",
        "month,tmax,sun\n1,30,8\n2 31 7.5\n3,32,7\n4 33 6",
    ] {
        assert_eq!(read(table, "9").station.values(Sunshine), [8.0, 7.5, 7.0, 6.0]);
    }
}
