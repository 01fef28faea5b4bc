//! `clearness derive`, against Duffie and Beckman's and FAO-56's printed examples and a sum over the hours.

use std::f64::consts::{PI, TAU};

use crate::support::*;

fn derive(table: &str, options: &str) -> Run {
    run(&["derive", "-"].into_iter().chain(options.split_whitespace()).collect::<Vec<_>>(), table)
}

fn months(header: &str, values: &[f64]) -> String {
    let rows = (1..).zip(values).map(|(month, value)| format!("{month},{value}\n"));
    format!("month,{header}\n{}", rows.collect::<String>())
}

/// Duffie and Beckman's example 2.19.1: 43° N and a tilt of 60°.
const MADISON: [f64; 12] = [6.44, 9.89, 12.86, 16.05, 21.36, 23.04, 22.58, 20.33, 14.59, 10.48, 6.37, 5.74];
const MADISON_ALBEDO: [f64; 12] = [0.7, 0.7, 0.4, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.4];
const MADISON_TILTED: [f64; 12] = [13.7, 17.2, 15.8, 14.7, 16.6, 16.5, 16.8, 17.5, 15.6, 15.2, 11.4, 12.7];
const AS_THE_BOOK: &str = "--tilt 60 --cooper --month-day klein";

#[test]
fn duffie_and_beckman_example_2_19_1() {
    let table = months("radiation (MJ/m2/day)", &MADISON);
    let tilted = |month: usize| {
        derive(&table, &format!("--lat 43 {AS_THE_BOOK} --albedo {}", MADISON_ALBEDO[month])).numbers("tilted")[month]
    };
    assert_near(&(0..12).map(tilted).collect::<Vec<_>>(), &MADISON_TILTED, 0.06, "HT");
}

/// The same clearness half a year later. Klein's days mirror one another only to within a degree of declination.
#[test]
fn the_same_example_in_the_south_gains_as_much() {
    let mut clearness = MADISON;
    let h0 =
        run(&["table", "-", "--lat", "43", "--cooper", "--month-day", "klein"], &months("Rs", &MADISON)).numbers("h0");
    clearness.iter_mut().zip(h0).for_each(|(value, h0)| *value /= h0);
    clearness.rotate_left(6);
    let table = months("H/H0", &clearness);
    for north in 0..12 {
        let derived = derive(&table, &format!("--lat -43 {AS_THE_BOOK} --albedo {}", MADISON_ALBEDO[north]));
        let south = (north + 6) % 12;
        let gain = derived.numbers("tilted")[south] / derived.numbers("radiation")[south];
        assert_near(&[gain * MADISON[north] / MADISON_TILTED[north]], &[1.0], 0.025, &format!("month {south}"));
        assert_says(&derived.errors, "faces north at 60°");
    }
}

/// The sun above the atmosphere on a plane that faces the equator, minute by minute, from its direction in space.
fn summed_over_hours(latitude: f64, tilt: f64, day: u32) -> f64 {
    let (phi, beta, year) = (latitude.to_radians(), tilt.to_radians(), TAU * f64::from(day) / 365.0);
    let declination = 0.409 * (year - 1.39).sin();
    let normal_north = if latitude < 0.0 { beta.sin() } else { -beta.sin() };
    let at = |step: u32| {
        let hour_angle = TAU * (f64::from(step) + 0.5) / 14_400.0 - PI;
        let up = phi.sin() * declination.sin() + phi.cos() * declination.cos() * hour_angle.cos();
        let north = phi.cos() * declination.sin() - phi.sin() * declination.cos() * hour_angle.cos();
        if up > 0.0 { (up * beta.cos() + north * normal_north).max(0.0) } else { 0.0 }
    };
    (1.0 + 0.033 * year.cos()) * (0..14_400).map(at).sum::<f64>()
}

fn assert_agrees_with_the_hours(table: &str, days_of_rows: &[Vec<u32>], latitude: f64, tilt: f64) {
    let derived = derive(table, &format!("--lat {latitude} --tilt {tilt} --albedo 0.3"));
    let [global, diffuse, beam] = ["radiation", "diffuse", "beam"].map(|name| derived.numbers(name));
    let expected = |(row, days): (usize, &Vec<u32>)| {
        let [tilted, level] =
            [tilt, 0.0].map(|tilt| days.iter().map(|&day| summed_over_hours(latitude, tilt, day)).sum::<f64>());
        let cosine = tilt.to_radians().cos();
        let direct = if level > 0.0 { beam[row] * tilted / level } else { 0.0 };
        direct + diffuse[row] * (1.0 + cosine) / 2.0 + 0.3 * global[row] * (1.0 - cosine) / 2.0
    };
    let expected: Vec<f64> = days_of_rows.iter().enumerate().map(expected).collect();
    assert!(expected.iter().all(|value| value.is_finite()), "{}", derived.output);
    assert_near(&derived.numbers("tilted"), &expected, 0.01, &format!("{tilt}° at {latitude}°"));
}

#[test]
fn days_on_a_panel_are_the_sum_of_their_hours_from_pole_to_pole() {
    let days = [1, 45, 80, 120, 172, 230, 266, 310, 355];
    let table = format!("year,doy,H/H0\n{}", days.map(|day| format!("2001,{day},0.55\n")).concat());
    for latitude in [-90.0, -78.0, -43.0, -9.0, 0.0, 9.0, 43.0, 67.0, 90.0] {
        for tilt in [0.0, 35.0, 90.0] {
            assert_agrees_with_the_hours(&table, &days.map(|day| vec![day]), latitude, tilt);
        }
    }
}

#[test]
fn a_month_on_a_panel_is_the_sum_of_all_its_days_even_as_polar_night_ends() {
    let days = [(1..=31).collect(), (32..=59).collect(), (60..=90).collect(), (91..=120).collect()];
    for latitude in [-75.0, -34.0, 70.0] {
        assert_agrees_with_the_hours(&months("H/H0", &[0.45, 0.5, 0.55, 0.6]), &days, latitude, 60.0);
    }
}

#[test]
fn the_best_tilt_at_yola_is_eleven_degrees() {
    let derived = derive(YOLA, "--lat 9.2 --tilt best --cooper --month-day klein");
    assert_says(&derived.errors, "faces south at 11°, the best tilt for the year");
    let days = [31.0, 28.0, 31.0, 30.0, 31.0, 30.0, 31.0, 31.0, 30.0, 31.0, 30.0, 31.0];
    let total = |name: &str| derived.numbers(name).iter().zip(days).map(|(mean, days)| mean * days).sum::<f64>();
    assert_near(&[100.0 * (total("tilted") / total("radiation") - 1.0)], &[1.2], 0.05, "the gain");
}

#[test]
fn part_of_a_year_has_no_best_tilt() {
    let derived = derive(&months("Rs", &MADISON[4..8]), "--lat -43.2 --tilt best");
    assert_says(&derived.errors, "warning: The panel faces north at 43°, the latitude");
}

/// Each share is worked from the correlation's printed coefficients. January at 50° N has short days, and July long.
#[test]
fn the_diffuse_share_follows_erbs_on_each_branch() {
    let shares = |table: &str| {
        let derived = derive(table, "--lat 50");
        let (global, diffuse, beam) =
            (derived.numbers("radiation"), derived.numbers("diffuse"), derived.numbers("beam"));
        assert_near(&diffuse.iter().zip(beam).map(|(a, b)| a + b).collect::<Vec<_>>(), &global, 2e-6, "the parts");
        diffuse.iter().zip(global).map(|(diffuse, global)| diffuse / global).collect::<Vec<_>>()
    };
    assert_near(&shares("month,H/H0\n1,0.5\n7,0.5\n8,0.1\n"), &[0.391125, 0.429125, 1.0], 1e-5, "months");
    let days = "date,H/H0\n2001-01-01,0.5\n2001-01-02,0.72\n2001-07-01,0.5\n2001-07-02,0.73\n2001-07-03,0.05\n";
    assert_near(&shares(days), &[0.568844, 0.143, 0.608275, 0.175, 1.0], 1e-5, "days");
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn the_daily_diffuse_is_near_that_measured_by_the_german_weather_service() {
    let path = real_path("native/dwd-produkt_st_tag.txt").display().to_string();
    let measured = run(&["table", &path, "--lat", "49.506"], "").numbers("FD_STRAHL");
    let derived = run(&["derive", &path, "--lat", "49.506"], "").numbers("diffuse");
    let errors: Vec<f64> = derived
        .iter()
        .zip(measured)
        .map(|(derived, joules)| derived - joules / 100.0)
        .filter(|e| e.is_finite())
        .collect();
    let mean = |of: fn(f64) -> f64| errors.iter().copied().map(of).sum::<f64>() / errors.len() as f64;
    assert_near(&[mean(|error| error), mean(|error| error * error).sqrt()], &[0.15, 1.01], 0.01, "bias and RMSE");
}

#[test]
fn fao56_example_17_a_month_with_its_vapour_pressure() {
    let table = "month,tmax,tmin,tmean,vapour pressure (kPa),wind (m/s),radiation (MJ/m2/day)\n\
                 Mar,,,29.2,,,\nApr,34.8,25.6,,2.85,2,22.65\n";
    assert_near(
        &derive(table, "--lat 13°44'N --elevation 2 --month-day 15").numbers("et0"),
        &[f64::NAN, 5.72],
        0.005,
        "ET₀",
    );
}

const BRUSSELS: &str = "--lat 50°48'N --elevation 100";

fn brussels(wind_header: &str, wind: &str) -> String {
    format!("date,tmax,tmin,RHmax,RHmin,{wind_header},radiation (MJ/m2/day)\n2001-07-06,21.5,12.3,84,63,{wind},22.07\n")
}

#[test]
fn fao56_example_18_a_day_with_humidity_extremes_and_a_tall_mast() {
    let given = derive(&brussels("wind (km/h)", "10"), &format!("{BRUSSELS} --wind-height 10"));
    assert_near(&given.numbers("et0"), &[3.88], 0.005, "ET₀");
    assert_says(&given.errors, "from the highest and lowest humidity");
    assert!(!given.errors.contains("warning"), "{}", given.errors);
}

#[test]
fn fao56_example_20_temperature_alone() {
    let derived = derive("date,tmax,tmin,radiation\n2001-07-15,26.6,14.8,22.29\n", "--lat 45°43'N --elevation 200");
    assert_near(&derived.numbers("et0"), &[4.56], 0.005, "ET₀");
    assert_says(&derived.errors, "Tmin as the dew point");
    assert_says(&derived.errors, "taken as 2 m/s");

    // The book's own radiation is from the range of temperature.
    let options = "--lat 45°43'N --elevation 200 --model hargreaves-samani@fao56-inland";
    assert_near(&derive("date,tmax,tmin\n2001-07-15,26.6,14.8\n", options).numbers("et0"), &[4.56], 0.005, "estimated");
}

/// As far south, 30 January has the sun that the example's day has: 40.55 MJ/m² above the atmosphere.
#[test]
fn fao56_example_20_in_the_south() {
    let table = "date,tmax,tmin,radiation\n2001-01-30,26.6,14.8,22.29\n";
    assert_near(&run(&["table", "-", "--lat", "-45.72"], table).numbers("h0"), &[40.55], 0.1, "H₀");
    assert_near(&derive(table, "--lat -45.72 --elevation 200").numbers("et0"), &[4.56], 0.01, "ET₀");
}

#[test]
fn the_winds_height_is_read_from_its_header() {
    for header in [
        "WS10M (m/s)",
        "u10 (m/s)",
        "Wind at 10 m (m/s)",
        "Wind 33ft (m/s)",
        "wind_speed_10m_mean (m/s)",
        "Vento a 10 metros (m/s)",
    ] {
        let derived = derive(&brussels(header, "2.778"), BRUSSELS);
        assert_near(&derived.numbers("et0"), &[3.88], 0.005, header);
        assert_says(&derived.errors, "measured at 10");
    }
    for (header, wind) in [("Wind 24 h (m/s)", "2.078"), ("Wind (0.1 m/s)", "20.78"), ("u2 (m/s)", "2.078")] {
        assert_near(
            &derive(&brussels(&format!("\"{header}\""), wind), BRUSSELS).numbers("et0"),
            &[3.88],
            0.005,
            header,
        );
    }
}

#[test]
fn a_weather_services_wind_is_from_ten_metres_unless_the_user_says() {
    let table = "# STN,YYYYMMDD,FG,TN,TX,Q,UX,UN\n260,20010706,28,123,215,2207,84,63\n";
    assert_near(&derive(table, BRUSSELS).numbers("et0"), &[3.88], 0.005, "ET₀");
    assert_says(&derive(table, &format!("{BRUSSELS} --wind-height 2")).errors, "measured at 2 m");
}

#[test]
fn doubtful_wind_is_warned_of() {
    let said = |header: &str, wind: &str| derive(&brussels(header, wind), BRUSSELS).errors;
    assert_says(&said("wind", "10"), "warning: No unit is known for column “wind”, so its wind is read as m/s");
    let american = derive("date,Tmax (°F),Tmin (°F),wind\n2001-07-06,71,54,5\n", BRUSSELS);
    assert_says(&american.errors, "so its wind is read as miles per hour");
    assert_says(&said("wind (m/s)", "10"), "warning: The wind averages 10 m/s");
    assert_says(&said("u10 (m/s)", "-1.5"), "warning: The table's wind is not used");
}

/// Every row is example 18's day with its vapour pressure of 1.409 kPa, and a worse source that is far off.
#[test]
fn each_row_takes_its_best_source_of_moisture() {
    let table = "date,tmax,tmin,vapour pressure (kPa),dew point,RHmax,RHmin,RH,wind (m/s),radiation\n\
                 2001-07-06,21.5,12.3,1.409,5,50,30,40,2.078,22.07\n\
                 2002-07-06,21.5,12.3,,12.07,50,30,40,2.078,22.07\n\
                 2003-07-06,21.5,12.3,,,84,63,40,2.078,22.07\n\
                 2004-07-05,21.5,12.3,,,84,,70.55,2.078,22.07\n";
    assert_near(&derive(table, BRUSSELS).numbers("et0"), &[3.88; 4], 0.005, "ET₀");
}

#[test]
fn a_dew_point_in_the_wrong_unit_is_not_used_even_where_it_would_pass() {
    let table = |header: &str, [summer, winter]: [&str; 2]| {
        format!(
            "date,tmax (°C),tmin (°C),{header},radiation\n2001-01-05,25,9,{winter},3\n2001-07-06,21.5,12.3,{summer},22\n"
        )
    };
    let in_fahrenheit = derive(&table("dew point", ["54", "20"]), BRUSSELS);
    assert_says(&in_fahrenheit.errors, "warning: The table's dew point is not used");
    assert_eq!(in_fahrenheit.numbers("et0"), derive(&table("dew point", ["", ""]), BRUSSELS).numbers("et0"));
}

#[test]
fn a_humidity_read_at_one_hour_is_warned_of() {
    let said = |header: &str| derive(&format!("date,tmax,tmin,{header}\n2001-07-06,21.5,12.3,60\n"), BRUSSELS).errors;
    assert_says(&said("RH 3pm"), "warning: Column “RH 3pm” is the humidity at one hour");
    assert!(!said("RH").contains("at one hour"));
    assert_says(&said("RHmin"), "moisture is from the lowest humidity");
}

#[test]
fn long_term_months_run_on_from_december_and_a_gap_has_no_neighbour() {
    let et0 = |rows: &str| derive(&format!("date,tmax,tmin,radiation\n{rows}"), "--lat 9").numbers("et0");
    let long_term = et0("Jan,30,20,18\nFeb,34,24,18\nDec,22,12,18\n");
    let dated = et0("2000-12,22,12,18\n2001-01,30,20,18\n2001-02,34,24,18\n");
    assert_near(&long_term[..1], &dated[1..2], 1e-6, "January");

    let apart = et0("2001-01,30,20,18\n2001-03,40,30,18\n");
    let between_equals = et0("2000-12,22,12,18\n2001-01,30,20,18\n2001-02,22,12,18\n");
    assert_near(&apart[..1], &between_equals[1..2], 1e-6, "no soil heat");
    assert!(between_equals[1] - dated[1] > 0.15, "a warming soil takes heat");
}

#[test]
fn polar_night_has_no_light_and_uses_no_less_than_no_water() {
    let derived = derive("date,tmax,tmin,RH\n2001-12-20,-10,-14,98\n2001-12-21,-11,-12,99\n", "--lat 80");
    for name in ["radiation", "diffuse", "beam", "tilted", "et0"] {
        assert_eq!(derived.numbers(name), [0.0, 0.0], "{name}");
    }
    assert_says(&derived.errors, "dew or frost");
}

#[test]
fn a_measurement_comes_before_the_estimate_and_a_lack_leaves_a_blank() {
    let table = "month,tmax,tmin,sunshine,radiation\n1,34,18,8,17.8\n2,38,22,7,\n3,,,6,20\n4,39,26,,\n";
    let options = ["-", "--lat", "9.2", "--model", "angstrom@fao56"];
    let estimates = run(&[&["estimate"], &options[..]].concat(), table).numbers("estimate");
    let derived = run(&[&["derive"], &options[..]].concat(), table);
    assert!(derived.output.starts_with("date,radiation,diffuse,beam,tilted,et0\n"));
    assert_near(&derived.numbers("radiation"), &[17.8, estimates[1], 20.0, f64::NAN], 1e-6, "radiation");
    assert_eq!(
        derived.numbers("et0").iter().map(|value| value.is_finite()).collect::<Vec<_>>(),
        [true, true, false, false]
    );
}

#[test]
fn a_tables_own_sun_gives_diffuse_but_no_panel() {
    let derived = derive(OWERRI, "");
    assert!(derived.numbers("diffuse").iter().all(|value| value.is_finite()));
    assert!(derived.numbers("tilted").iter().all(|value| value.is_nan()));
    assert_says(&derived.errors, "tilted panel needs the latitude");
    assert_says(&derived.errors, "needs Tmax and Tmin");
}

#[test]
fn an_option_out_of_range_is_a_wrong_call() {
    for (option, said) in [
        ("--tilt 91", "tilt “91”"),
        ("--tilt -5", "tilt “-5”"),
        ("--tilt NaN", "tilt “NaN”"),
        ("--albedo 20", "reflectance “20”"),
        ("--wind-height 0", "height “0”"),
        ("--model angstrom --model tmax", "one --model"),
    ] {
        let refused = derive(YOLA, &format!("--lat 9.2 {option}"));
        assert_eq!((refused.status, &refused.output[..]), (2, ""), "{option}");
        assert_says(&refused.errors, said);
    }
}
