//! A satellite's table beside a station's own. Expected values follow from how the tables are made.

use clearness::state::TableChange;
use clearness::station::Variable;
use clearness::table::{self, Preference, ReadOptions, Reading, Source};

use crate::session::*;
use crate::support::*;

const ESTIMATE: &str = "column:NASA POWER";
const DAYS: usize = 90;
/// The ground has no radiation and no Tmax on this row.
const GAP: usize = 10;
/// By how much the satellite reads high, in MJ/m² per day and in °C.
const BIAS: f64 = 0.5;

fn ground() -> String {
    let mut days = synthetic_days(DAYS, 0.1);
    (days[GAP].1[0], days[GAP].1[3]) = (f64::NAN, f64::NAN);
    days_csv(&days)
}

/// With no lines above its header.
fn bare_power() -> String {
    let line = |(date, [tmax, tmin, _, radiation]): &(chrono::NaiveDate, [f64; 4])| {
        let humidity = 95.0 - 3.0 * (tmax - tmin);
        format!(
            "{},{:.2},{:.2},{tmin},{humidity:.1}\n",
            date.to_string().replace('-', ","),
            radiation + BIAS,
            tmax + BIAS
        )
    };
    let lines: String = synthetic_days(DAYS, 0.1).iter().map(line).collect();
    format!("YEAR,MO,DY,ALLSKY_SFC_SW_DWN,T2M_MAX,T2M_MIN,RH2M\n{lines}")
}

fn power() -> String {
    let head = "-BEGIN HEADER-\nSynthetic days in NASA/POWER's layout\nLocation: Latitude  45.0   Longitude 8.0\n\
                ALLSKY_SFC_SW_DWN     All Sky Surface Shortwave Downward Irradiance (MJ/m^2/day)\n-END HEADER-\n";
    format!("{head}{}", bare_power())
}

fn joined_with(tables: &[&str], options: &ReadOptions) -> Reading {
    let sources: Vec<Source> = tables.iter().map(|text| Source::from_text("", text)).collect();
    table::read(&sources, options).unwrap()
}

fn joined(tables: &[&str]) -> Reading {
    joined_with(tables, &options("45"))
}

fn column(at: usize) -> Vec<f64> {
    synthetic_days(DAYS, 0.1).iter().map(|day| day.1[at]).collect()
}

#[test]
fn its_radiation_is_scored_and_fills_nothing_in_either_order() {
    let ground = ground();
    for satellite in [power(), bare_power()] {
        for tables in [[&ground[..], &satellite], [&satellite, &ground]] {
            let reading = joined(&tables);
            for (variable, at) in [(Variable::Radiation, 3), (Variable::Tmax, 0)] {
                let mut own = column(at);
                own[GAP] = f64::NAN;
                assert_near(reading.station.values(variable), &own, 1e-9, "the ground's");
            }
            assert!(reading.station.values(Variable::Humidity).iter().all(|value| value.is_finite()));
            assert!(reading.notices.iter().all(|notice| !notice.is_warning), "{}", notices(&reading));
            assert_says(&notices(&reading), "The radiation from NASA POWER is an estimate");
            assert_says(&notices(&reading), "are not used: “T2M_MAX” and “T2M_MIN”");
            assert_says(&notices(&reading), "not from your own records: humidity");
            assert_near(&[fit_rmse(outcome(&study(&reading, "angstrom"), ESTIMATE))], &[BIAS], 1e-6, "its error");
        }
    }
}

#[test]
fn the_user_can_count_it_as_measured_and_the_ground_still_comes_first() {
    let (ground, power) = (ground(), power());
    let reading = joined(&[&power, &ground]);
    let notice = reading.notices.iter().find(|notice| notice.kind() == "estimate-added").unwrap();
    assert_eq!(notice.answers()[0].choice.arguments(), ["--column", "ALLSKY_SFC_SW_DWN=radiation"]);

    let mut options = options("45");
    options.set_column("ALLSKY_SFC_SW_DWN", "radiation").unwrap();
    let (reading, mut expected) = (joined_with(&[&power, &ground], &options), column(3));
    expected[GAP] += BIAS;
    assert_near(reading.station.values(Variable::Radiation), &expected, 1e-9, "the gap alone is filled");
    assert!(kinds(&reading).contains(&"radiation-from-satellite"));
}

#[test]
fn with_no_radiation_on_the_ground_it_is_fitted_to_with_a_warning() {
    let mut days = synthetic_days(DAYS, 0.1);
    days.iter_mut().for_each(|day| day.1[3] = f64::NAN);
    let (blank_column, power) = (days_csv(&days), power());
    let satellites: Vec<f64> = column(3).iter().map(|value| value + BIAS).collect();
    for tables in [&[&blank_column[..], &power][..], &[&power]] {
        let reading = joined(tables);
        assert_near(reading.station.values(Variable::Radiation), &satellites, 1e-9, "the satellite's");
        assert!(kinds(&reading).contains(&"radiation-from-satellite") && !kinds(&reading).contains(&"estimate-added"));
    }
}

#[test]
fn its_days_are_averaged_to_the_grounds_months() {
    let radiation = column(3);
    let means = [0..31, 31..59, 59..90].map(|days| radiation[days.clone()].iter().sum::<f64>() / days.len() as f64);
    for year in ["2001-", ""] {
        let rows: String = (1..).zip(means).map(|(month, mean)| format!("{year}0{month},{mean}\n")).collect();
        let reading = joined(&[&power(), &format!("month,radiation (MJ/m2/day)\n{rows}")]);
        assert_near(reading.station.values(Variable::Radiation), &means, 1e-9, "the ground's");
        assert_near(&[fit_rmse(outcome(&study(&reading, ""), ESTIMATE))], &[BIAS], 1e-6, "its error");
        assert!(kinds(&reading).contains(&"table-averaged") && !kinds(&reading).contains(&"monthly-extremes"));
    }
}

#[test]
fn it_is_not_called_measured_where_it_has_two_columns_of_radiation() {
    let both = "YEAR,MO,DY,ALLSKY_SFC_SW_DWN,ALLSKY_KT\n2001,1,1,5.5,0.51\n2001,1,2,3.3,0.3\n2001,1,3,6.5,0.59\n";
    assert!(kinds(&joined(&[both])).contains(&"rival-columns"));
    assert!(!kinds(&joined(&[both, &ground()])).contains(&"rival-columns"));
}

#[test]
fn its_months_are_left_out_beside_the_grounds_days() {
    let months = "YEAR,MO,ALLSKY_SFC_SW_DWN\n2001,1,5.5\n2001,2,8.5\n2001,3,12.5\n";
    let reading = joined(&[months, &ground()]);
    assert_eq!(reading.station.dates().len(), DAYS);
    assert_says(&notices(&reading), "The table from NASA POWER is not used");
}

#[test]
fn a_second_provider_is_compared_with_the_first() {
    let rows = synthetic_days(DAYS, 0.1).into_iter().map(|(date, values)| format!("{date},{}\n", values[3]));
    let reading = joined(&[&power(), &format!("date,ssrd (MJ/m2)\n{}", rows.collect::<String>())]);
    assert_near(&[fit_rmse(outcome(&study(&reading, ""), "column:ERA5"))], &[BIAS], 1e-6, "its error");
    assert!(!kinds(&reading).contains(&"values-conflict"));
}

#[test]
fn on_the_page_it_joins_a_pasted_table_and_does_not_become_a_station() {
    let (ground, power) = (ground(), power());
    let added = sorted(&[("", &ground), ("POWER_Point_Daily.csv", &power)], 1, Preference::Together);
    let mut session = Session::after([paste(&ground), type_latitude("45"), TableChange::Add(added).into()]);
    assert_eq!(session.labels().len(), 1);
    let shown = serde_json::to_string(&session.screen()).unwrap();
    assert_says(&shown, "Estimate by NASA POWER");
    assert_says(&shown, ESTIMATE);
}
