//! Layouts that only a whole reading tells apart. Each holds the Yola table's values, rearranged.

use clearness::station::Variable::{self, *};
use clearness::table::{self, Reading, Source};

use crate::support::*;

const MONTHS: [&str; 12] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

fn yola(variable: Variable) -> Vec<f64> {
    yola_columns().into_iter().find(|column| column.0 == variable).unwrap().1
}

/// A cell for each month, with commas between.
fn each_month(cell: impl Fn(usize) -> String) -> String {
    (0..12).map(cell).collect::<Vec<_>>().join(",")
}

/// Yola's values, with `more` added to each.
fn row_of(variable: Variable, more: f64) -> String {
    each_month(|month| format!("{:.2}", yola(variable)[month] + more))
}

/// A line for each month.
fn lines(line: impl Fn(usize) -> String) -> String {
    (0..12).map(|month| line(month) + "\n").collect()
}

#[track_caller]
fn read_station(text: &str, station: &str) -> Reading {
    let mut options = options("9.2");
    options.station = Some(station.into());
    table::read(&[Source::from_text("", text)], &options).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// The last twelve rows are Yola's.
#[track_caller]
fn assert_is_yola(reading: &Reading, variables: &[Variable]) {
    for &variable in variables {
        let values = reading.station.values(variable);
        assert_near(&values[values.len().saturating_sub(12)..], &yola(variable), 1e-9, &notices(reading));
    }
    assert_asks_nothing(reading);
}

#[test]
fn months_may_be_part_of_the_headers() {
    let values = format!("{},{}", row_of(Tmax, 0.0), row_of(Tmin, 0.0));
    let by_name = |stem: &str| each_month(|month| format!("{stem}_{}", MONTHS[month]));
    let by_number = |stem: &str| each_month(|month| format!("{stem}{}", month + 1));
    for header in [[by_name("Tmax"), by_name("Tmin")], [by_number("tmax"), by_number("tmin")]] {
        let reading = read(&format!("Year,{}\n2018,{values}\n2019,{values}\n", header.join(",")), "9.2");
        assert_is_yola(&reading, &[Tmax, Tmin]);
        assert_eq!(dates(&reading)[23], "2019-12");
    }
}

#[test]
fn each_month_may_stand_over_several_variables() {
    let upper = each_month(|month| format!("{},", MONTHS[month]));
    let values = each_month(|month| format!("{},{}", yola(Tmax)[month], yola(Tmin)[month]));
    let lower = each_month(|_| "Max,Min".into());
    let text = format!("Temperature (°C)\nYear,{upper}\n,{lower}\n2018,{values}\n2019,{values}\n");
    assert_is_yola(&read(&text, "9.2"), &[Tmax, Tmin]);
}

#[test]
fn each_variable_may_stand_over_its_months() {
    let (months, gap) = (MONTHS.join(","), ",".repeat(12));
    let values = format!("{},{}", row_of(Tmax, 0.0), row_of(Sunshine, 0.0));
    let text = format!(",Tmax (°C){gap}Sunshine (h)\nYear,{months},{months}\n2018,{values}\n2019,{values}\n");
    assert_is_yola(&read(&text, "9.2"), &[Tmax, Sunshine]);
}

#[test]
fn years_may_stand_under_statistics_and_their_quantity() {
    let header = "Bulan/Month,Suhu/Temperature,,,\n,Minimum/Minimum,,Maksimum/Maximum,\n,2019,2020,2019,2020\n";
    let names = ["Januari/January", "Februari/February", "Maret/March", "April/April", "Mei/May", "Juni/June"];
    let name = |month: usize| names.get(month).copied().unwrap_or(MONTHS[month]);
    let rows = lines(|month| format!("{},20,{},35,{}", name(month), yola(Tmin)[month], yola(Tmax)[month]));
    let reading = read(&format!("{header}{rows}"), "9.2");
    assert_is_yola(&reading, &[Tmax, Tmin]);
    assert_eq!((dates(&reading)[0].as_str(), reading.station.values(Tmax)[0]), ("2019-01", 35.0));
}

#[test]
fn a_month_may_be_called_an_average() {
    let rows = lines(|month| format!("1991,{} Average,{}", MONTHS[month], yola(Tmax)[month]));
    assert_is_yola(&read(&format!("Year,Statistics,Tmax\n{rows}"), "9.2"), &[Tmax]);
}

#[test]
fn stations_may_follow_the_variables_name() {
    let towns = ["Gombe", "Bauchi", "Yola", "Jalingo", "Mubi", "Numan"];
    let rows = |name: &str, variable: Variable| {
        towns.map(|town| format!("{name},{town},{}\n", row_of(variable, f64::from(town != "Yola")))).concat()
    };
    let text = format!("Parameter,Region,{}\n{}{}", MONTHS.join(","), rows("Tmax", Tmax), rows("Tmin", Tmin));
    assert_is_yola(&read_station(&text, "Yola"), &[Tmax, Tmin]);
}

#[test]
fn a_tables_number_is_no_hour_of_the_day() {
    for title in ["13-5 Mean temperature", "Table 12. Mean temperature", "13-5 主要城市平均气温"] {
        let text =
            format!("{title}\nCity,{}\nGombe,{}\nYola,{}\n", MONTHS.join(","), row_of(Tmin, 1.0), row_of(Tmin, 0.0));
        assert_near(read_station(&text, "Yola").station.values(MeanTemperature), &yola(Tmin), 1e-9, title);
    }
}

#[test]
fn each_block_may_be_a_station() {
    let block = |town: &str, more: f64| {
        let rows = lines(|month| format!("{},{},{}", MONTHS[month], yola(Tmax)[month] + more, yola(Tmin)[month]));
        format!("{town}\nMonth,Tmax,Tmin\n{rows}\n")
    };
    assert_is_yola(&read_station(&(block("Gombe", 1.0) + &block("Yola", 0.0)), "Yola"), &[Tmax, Tmin]);
}

#[test]
fn blocks_of_stations_may_share_one_title_and_header() {
    let days = (1..=31).map(|day| day.to_string()).collect::<Vec<_>>().join(",");
    // Long enough that the second station starts beyond the rows by which a reading is first judged.
    let block = |town: &str, value: &str| {
        let rows = (1990..2000).map(|year| lines(|month| format!("{year},{},{}", month + 1, [value; 28].join(","))));
        format!("Station,:,{town},Lat.9Deg.12Mts.N,Long.12Deg.29Mts.E\n{}", rows.collect::<String>())
    };
    let text =
        format!("Daily maximum temperature\nYear,Month,{days}\n{}{}", block("Gombe", "31.5"), block("Yola", "33.5"));
    let reading = read_station(&text, "Yola");
    assert_eq!((dates(&reading).len(), reading.station.values(Tmax)[0]), (10 * 12 * 28, 33.5));
}

#[test]
fn a_year_alone_may_be_a_blocks_title() {
    let down = lines(|month| format!("{},{}", MONTHS[month], yola(Tmax)[month]));
    let reading = read(&format!("2015\nMonth,Tmax\n{down}\n2016\nMonth,Tmax\n{down}"), "9.2");
    assert_is_yola(&reading, &[Tmax]);
    assert_eq!([&dates(&reading)[0], &dates(&reading)[23]], ["2015-01", "2016-12"]);
}

#[test]
fn captions_may_stand_under_their_blocks() {
    let block = |variable: Variable, caption: &str| {
        format!("Year,{}\n2016,{}\n{caption}\n\n", MONTHS.join(","), row_of(variable, 0.0))
    };
    let text = block(Tmax, "Table 1: Maximum temperature (°C)") + &block(Tmin, "Table 2: Minimum temperature (°C)");
    assert_is_yola(&read(&text, "9.2"), &[Tmax, Tmin]);
}

#[test]
fn a_variables_name_may_be_merged_over_its_years() {
    let rows = |name: &str, own: Variable| format!("{name},2015,{}\n,2016,{}\n", row_of(own, 1.0), row_of(own, 0.0));
    let text = format!("Parameter,Year,{}\n{}{}", MONTHS.join(","), rows("Tmax", Tmax), rows("Tmin", Tmin));
    assert_is_yola(&read(&text, "9.2"), &[Tmax, Tmin]);
}

#[test]
fn labels_may_follow_their_values() {
    let backwards = |row: String| row.rsplit(',').collect::<Vec<_>>().join(",") + "\n";
    let rows = [("Month", MONTHS.join(",")), ("Tmax", row_of(Tmax, 0.0)), ("Tmin", row_of(Tmin, 0.0))];
    let text = rows.map(|(label, cells)| backwards(format!("{label},{cells}"))).concat();
    assert_is_yola(&read(&text, "9.2"), &[Tmax, Tmin]);
}

#[test]
fn ten_day_periods_may_stand_under_their_months() {
    for thirds in ["I,II,III", "1,2,3"] {
        let text = format!("Month,Apr,,,May,,\nDecade,{thirds},{thirds}\nTmax,39.1,39.2,39.3,37.1,37.2,37.3\n");
        let reading = read(&text, "9.2");
        assert_eq!((dates(&reading)[5].as_str(), reading.station.values(Tmax)[5]), ("05-21/05-31", 37.3));
    }
}

#[test]
fn a_weeks_rain_is_likelier_its_total() {
    let reading = read("Week,Rainfall (mm)\n30,14\n31,7\n32,21\n33,0\n34,7\n", "9.2");
    assert_near(reading.station.values(Rain), &[2.0, 1.0, 3.0, 0.0, 1.0], 1e-9, "mm per day");
}

#[test]
fn the_first_of_twelve_unknown_months_is_asked() {
    let names = "Baisakh,Jestha,Ashadh,Shrawan,Bhadra,Ashwin,Kartik,Mangsir,Poush,Magh,Falgun,Chaitra";
    let from_april = each_month(|month| yola(Tmax)[(month + 3) % 12].to_string());
    let (text, mut options) = (format!("Month,{names}\nTmax,{from_april}\n"), options("9.2"));
    assert!(kinds(&read(&text, "9.2")).contains(&"month-open"));
    (options.layout, options.month) = (Some(table::Layout::Across), Some(4));
    assert_is_yola(&table::read(&[Source::from_text("", &text)], &options).unwrap(), &[Tmax]);
}

#[test]
fn a_column_of_means_may_follow_each_variables_years() {
    let rows =
        lines(|month| format!("{},5,{},6,15,{},17", MONTHS[month], yola(Sunshine)[month], yola(Radiation)[month]));
    let text = format!("Month,Sunshine (h),,,Radiation (MJ/m2),,\n,2015,2016,Mean,2015,2016,Mean\n{rows}");
    assert_is_yola(&read(&text, "9.2"), &[Sunshine, Radiation]);
}

#[test]
fn a_misspelt_month_among_twelve_is_known_by_its_place() {
    for (right, wrong) in [("Sep", "Spt"), ("Oct", "0ct"), ("Jun,Jul", "Jui,Jui"), ("Jan", "Jnu"), ("Dec", "Dce")] {
        let text = format!("Month,{}\nTmax,{}\n", MONTHS.join(",").replace(right, wrong), row_of(Tmax, 0.0));
        assert_is_yola(&read(&text, "9.2"), &[Tmax]);
    }
}

#[test]
fn a_web_pages_cells_may_have_a_second_line_in_another_unit() {
    let forms: [fn(f64) -> String; 2] =
        [|value| format!("\t{value}\n(92.1)"), |value| format!("\t{value} °C\n\n(92.1) °F\n\n")];
    for form in forms {
        let row = |variable: Variable| yola(variable).into_iter().map(form).collect::<String>();
        let (months, high, low) = (MONTHS.join("\t"), row(Tmax), row(Tmin));
        let text = format!("Month\t{months}\nMean daily maximum °C (°F){high}\nMean daily minimum °C (°F){low}\n");
        assert_is_yola(&read(&text, "9.2"), &[Tmax, Tmin]);
    }
}

#[test]
fn tables_are_read_as_pdfs_are_copied() {
    let rows = |between: &str, after: &str| {
        lines(|month| {
            format!("{}{between}{}{after}{between}{}{after}", MONTHS[month], yola(Tmin)[month], yola(Tmax)[month])
        })
    };
    for text in [
        format!("Table 1\nMonth\nTmin (°C)\nTmax (°C)\n{}", rows("\n", "")),
        format!("Month Tmin (°C) Tmax (°C)\n{}", rows(" ", " ± 0.8")),
        format!("Month Min Temp Max Temp\n°C °C\n{}", rows(" ", "")),
        format!("Month Temp Min Temp Max\n{}", rows(" ", "")),
    ] {
        assert_is_yola(&read(&text, "9.2"), &[Tmax, Tmin]);
    }
    // The names do not show which column each is of.
    let rows = lines(|month| {
        format!("{} {} {} {}", MONTHS[month], yola(Tmax)[month], yola(Tmin)[month], yola(Sunshine)[month])
    });
    assert!(try_read(&format!("Month Temperature (°C) Sunshine (h)\nMax Min\n{rows}"), "9.2").is_err());
}

#[test]
fn calories_need_no_brackets() {
    let rows = lines(|month| format!("{},{}", MONTHS[month], yola(Radiation)[month] / 0.04184));
    assert_is_yola(&read(&format!("Month,Radiation cal/cm2/day\n{rows}"), "9.2"), &[Radiation]);
}

#[test]
fn the_brackets_of_a_providers_code_are_no_unit() {
    let text = "Radiation database:\tPVGIS-SARAH2\nyear\t\tmonth\t\tH(h)_m\t\tT2m\n2017\t\tJan\t\t155.0\t\t18.2\n\
                2017\t\tFeb\t\t168.0\t\t20.2\n";
    assert_near(read(text, "9.2").station.values(Radiation), &[18.0, 21.6], 1e-9, "5 and 6 kWh a day");
}

#[test]
fn tenths_of_cloud_that_never_pass_one_are_asked_about() {
    let text = format!("Mês,Nebulosidade (décimos)\n{}", lines(|month| format!("{},0.{}", month + 1, 3 + month / 2)));
    let run = run(&["table", "-", "--lat=-5"], &text);
    assert!(run.answers().iter().flatten().any(|word| word.ends_with("cloud:fraction")), "{}", run.errors);
}

#[test]
fn labels_that_look_like_dates_do_not_date_the_rows() {
    for span in ["1901-2000", "1991/2020"] {
        let rows = lines(|month| format!("{},{span},{},45", MONTHS[month], yola(Tmax)[month]));
        assert_is_yola(&read(&format!("Month,Period,Ta dmax,Ta max\n{rows}"), "9.2"), &[Tmax]);
    }

    let rows = lines(|month| format!("2017,{},{},2017.01", month + 1, yola(Tmax)[month]));
    assert_is_yola(&read(&format!("Year,Month,Tmax,Period\n{rows}"), "9.2"), &[Tmax]);

    let (months, days) = (MONTHS.join(","), each_month(|month| format!("{:02}/1998", month + 1)));
    let (high, low) = (row_of(Tmax, 0.0), row_of(Tmin, 0.0));
    let text = format!("Elementos,{months}\nTmax,{high}\nFecha maxima diaria,{days}\nTmin,{low}\n");
    assert_is_yola(&read(&text, "9.2"), &[Tmax, Tmin]);

    let days = (1..=31).map(|day| day.to_string()).collect::<Vec<_>>().join(",");
    let text = format!("Element,Year,Month,Time,{days}\nTMPMAX,2019,1,09:00,{}\n", ["24.1"; 31].join(","));
    assert_eq!(dates(&read(&text, "9.2"))[30], "2019-01-31");
}

#[test]
fn months_may_be_named_in_two_languages() {
    let chinese = each_month(|month| format!("{}月", month + 1));
    let text = format!("Maximum temperature\n年,{chinese}\nYear,{}\n2019,{}\n", MONTHS.join(","), row_of(Tmax, 0.0));
    assert_is_yola(&read(&text, "9.2"), &[Tmax]);
    let rows = lines(|month| format!("Tháng {} - {},{}", month + 1, MONTHS[month], yola(Tmax)[month]));
    assert_is_yola(&read(&format!("Month,Tmax\n{rows}"), "9.2"), &[Tmax]);
}

#[test]
fn a_merged_name_reaches_over_its_second_reading() {
    let reading = read("Month,Temperature (°C),,RH (%),\n,Max,Min,I,II\n1,24.1,12.3,71,51\n2,26.3,14.1,68,45\n", "21");
    assert_says(&notices(&reading), "Two columns hold humidity");
}

#[test]
fn a_pair_that_differs_by_case_or_else_the_warmest_is_taken_for_tmax_and_tmin() {
    let [high, low, sunshine, radiation] = [Tmax, Tmin, Sunshine, Radiation].map(yola);
    let rows = lines(|at| format!("{},{},{},{}", MONTHS[at], (high[at] + low[at]) / 2.0, high[at], low[at]));
    assert_is_yola(&read(&format!("Mes,T,TM,Tm\n{rows}"), "9.2"), &[Tmax, Tmin]);
    let rows =
        lines(|at| format!("{},{},{},{},{}", MONTHS[at], high[at], high[at] - 12.0, sunshine[at], radiation[at]));
    let asked = run(&["table", "-", "--lat", "9.2"], &format!("Month,Fep,Grol,Muk,Vash\n{rows}")).errors;
    assert_says(&asked, "Are columns “Fep” and “Grol” Tmax and Tmin?");
}

#[test]
fn a_header_with_too_few_cells_is_not_guessed_at() {
    let table = "FECHA,TEMPERATURA (°C),HUMEDAD RELATIVA (%),PRECIPITACIÓN (mm/día)\nMAX,MIN,TOTAL\n\
                 2021-06-01,20.2,8,85.2,0.0\n2021-06-02,21.8,8.6,80.9,0.4\n2021-06-03,21.1,9.6,81.9,0.0\n";
    assert!(try_read(table, "-6.2").is_err());
    let station = read(&format!("Fuente: SENAMHI / DRD\n{table}"), "-6.2").station;
    assert_eq!([Tmax, Tmin, Humidity, Rain].map(|variable| station.values(variable)[1]), [21.8, 8.6, 80.9, 0.4]);
}

#[test]
fn a_quoted_cell_may_end_on_a_line_of_its_own() {
    let rows = lines(|month| format!("{},{},\"9.2\n\",\"12.5\n\"", MONTHS[month], yola(Tmax)[month]));
    assert_is_yola(&read(&format!("Month,Tmax; mean,Lat,Lon\n{rows}"), "9.2"), &[Tmax]);
}

#[test]
fn an_observed_column_is_preferred_to_a_milder_one() {
    let rows = lines(|month| format!("{},{},{}", MONTHS[month], yola(Tmin)[month], yola(Tmin)[month] + 3.0));
    assert_is_yola(&read(&format!("Month,temp_min_observed,era5_t2m_min\n{rows}"), "9.2"), &[Tmin]);
}

#[test]
fn a_name_on_every_row_does_not_hide_the_headers_encoding() {
    let rows: String = synthetic_days(900, 0.0).iter().map(|(date, day)| format!("서울,{date},{}\n", day[0])).collect();
    let text = format!("지점명,일시,최고기온(℃),평균기온(℃),최저기온시각\n{rows}");
    let source = Source::open("seoul.csv", &encoding_rs::EUC_KR.encode(&text).0).unwrap();
    assert_eq!(source.text(), text);
}

#[test]
fn twelve_values_alone_are_the_months() {
    let column = lines(|month| yola(Sunshine)[month].to_string());
    for text in [format!("Sunshine (h)\n{column}"), format!("Sunshine (h),{}\n", row_of(Sunshine, 0.0))] {
        let reading = read(&text, "9.2");
        assert_near(reading.station.values(Sunshine), &yola(Sunshine), 1e-9, &text);
        assert!(kinds(&reading).contains(&"months-assumed"), "{}", notices(&reading));
    }
}

#[test]
fn a_lone_column_with_no_name_is_asked_about() {
    let column = lines(|month| yola(Radiation)[month].to_string());
    let asked = run(&["table", "-", "--lat", "9.2"], &column);
    let answer = asked.answers().into_iter().find(|answer| answer[1].contains("=radiation")).expect(&asked.errors);
    let answered = run(&["table", "-", "--lat", "9.2", &answer[0], &answer[1]], &column);
    assert_near(&answered.numbers("radiation"), &yola(Radiation), 1e-9, &answered.errors);
}

#[test]
fn years_with_twelve_values_need_no_header() {
    let text = format!("Maximum temperature (°C)\n2018,{}\n2019,{}\n", row_of(Tmax, 1.0), row_of(Tmax, 0.0));
    let reading = read(&text, "9.2");
    assert_near(&reading.station.values(Tmax)[12..], &yola(Tmax), 1e-9, &notices(&reading));
    assert_eq!(dates(&reading)[12], "2019-01");
}

#[test]
fn a_count_of_days_among_months_is_no_day_of_the_year() {
    let snow = |month: usize| if month < 4 { "2.8" } else { "0" };
    let rows = lines(|month| format!("{},{},{}", MONTHS[month], snow(month), yola(Tmax)[month]));
    assert_is_yola(&read(&format!("Mes,DN,Tmax\n{rows}"), "9.2"), &[Tmax]);
}

#[test]
fn a_deserts_wide_range_beside_its_midpoint_is_not_taken_for_a_months_extremes() {
    let line = |month: usize| {
        let (high, low) = (yola(Tmax)[month], yola(Tmin)[month] - 4.01);
        format!("{},{high},{low:.2},{:.3}", MONTHS[month], (high + low) / 2.0)
    };
    assert_is_yola(&read(&format!("Month,Tmax,Tmin,Tavg\n{}", lines(line)), "9.2"), &[Tmax]);
}

#[test]
fn neither_the_rows_numbers_nor_gases_are_weather() {
    let rows = lines(|month| {
        format!("{},{},{},{},303.{month},16{month:02}", month + 1, MONTHS[month], yola(Tmax)[month], 60 + month)
    });
    let reading = read(&format!("N°,Mes,Tmax,rH,N2O,CH4\n{rows}"), "9.2");
    assert_near(
        &[Sunshine, Rain, Humidity].map(|own| reading.station.values(own)[0]),
        &[f64::NAN, f64::NAN, 60.0],
        0.0,
        "",
    );
}

#[test]
fn meteo_frances_months_are_in_its_own_units() {
    let text = "NUM_POSTE;NOM_USUEL;AAAAMM;RR;TX;TXAB;TN;INST;GLOT\n\
                1;VILLE;201906;30.0;25.1;34.0;14.2;16200;66000\n1;VILLE;201907;62.0;27.3;36.1;15.9;18600;71300\n";
    let station = read(text, "46").station;
    let june = [Rain, Tmax, Sunshine, Radiation].map(|variable| station.values(variable)[0]);
    assert_near(&june, &[1.0, 25.1, 9.0, 22.0], 1e-9, "June");
}

/// Hours of five days, under the codes of Korea's weather service.
#[test]
fn symbols_that_the_hours_belie_are_not_used() {
    let hours = (0..120).map(|at| {
        let (day, hour) = (1 + at / 24, at % 24);
        format!("201806{day:02}{hour:02}00,{},{},{:.1}\n", 15 + hour % 13, 40 + 2 * hour, f64::from(hour) / 10.0 - 1.2)
    });
    let station = read(&format!("TM,TA,HM,PR\n{}", hours.collect::<String>()), "36").station;
    assert_near(
        &[Tmax, Radiation, Rain].map(|variable| station.values(variable)[0]),
        &[27.0, f64::NAN, f64::NAN],
        0.0,
        "",
    );
}

#[test]
fn the_days_rain_is_preferred_to_that_of_some_hours() {
    let reading = read("date,prec_4 hrs,daily_prec\n2024-04-01,0.5,3.0\n2024-04-02,0,0.2\n2024-04-03,2,2.5\n", "50");
    assert_eq!(reading.station.values(Rain), [3.0, 0.2, 2.5]);
    assert_asks_nothing(&reading);
}

#[test]
fn a_station_that_is_asked_for_is_found_under_any_header() {
    let arguments = ["table", "faults/station-option-ignored.csv", "--lat=-27.5", "--station"];
    let own = |station: &str| run(&[&arguments[..], &[station]].concat(), "");
    let text = std::fs::read_to_string(table_path("faults/station-option-ignored.csv")).unwrap();
    assert_eq!(own("COAST21").column("date").len(), text.lines().filter(|line| line.contains("COAST21")).count());
    assert_says(&own("NOWHERE").errors, "warning: You chose the station “NOWHERE”");
}

#[test]
fn a_unit_that_the_values_leave_open_is_asked() {
    for (name, latitude, right) in [
        ("sunshine-tenths-unmeasured.csv", "45", "sunshine:0.1h"),
        ("dull-radiation-as-kwh.csv", "-12", "radiation:mj"),
        ("hourly-irradiance-no-unit-tilted.csv", "36.8", "radiation:w/m2"),
    ] {
        let run = run(&["table", &format!("faults/{name}"), &format!("--lat={latitude}")], "");
        assert!(run.answers().iter().flatten().any(|word| word.ends_with(right)), "{name}: {}", run.errors);
    }
}
