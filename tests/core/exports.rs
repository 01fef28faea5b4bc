//! Files written for other programs.

use clearness::export::{CropFormat, crop_file};
use clearness::station::Variable::*;

use crate::support::*;

#[test]
fn crop_model_files_read_back_equal() {
    let mut days = synthetic_days(1500, 0.1);
    days[40].1[3] = f64::NAN;
    days[50].1[0] = f64::NAN;
    let reading = read(&days_csv(&days), "45");
    let study = study(&reading, "angstrom");
    let series = study.filled(&reading.station, &[]);
    let radiation: Vec<f64> = series.iter().map(|row| row.radiation.unwrap()).collect();
    for format in [CropFormat::Dssat, CropFormat::Apsim] {
        let back = read(&crop_file(format, &study.station, &series).unwrap(), "");
        assert_eq!(dates(&back), dates(&reading));
        assert_eq!(back.station.site().latitude.unwrap().degrees(), 45.0);
        assert_near(back.station.values(Radiation), &radiation, 0.005, "radiation");
        for variable in [Tmax, Tmin] {
            assert_near(back.station.values(variable), reading.station.values(variable), 0.051, "temperature");
        }
    }
}

#[test]
fn a_longitude_typed_after_the_latitude_reaches_the_crop_files() {
    let days = "date,tmax,tmin\n2001-01-01,30,18\n2001-01-02,31,17\n";
    for (typed, longitude) in
        [("12.05, -8.52", Some(-8.52)), ("8°28'N, 4°33'W", Some(-4.55)), ("12, 8", Some(8.0)), ("7,23", None)]
    {
        for format in ["dssat", "apsim"] {
            let file = run(&["fill", "-", "--lat", typed, "--format", format], days);
            assert_eq!(read(&file.output, "").station.site().longitude, longitude, "{}", file.output);
        }
    }
}

#[test]
fn dssat_keeps_the_century_of_an_old_record() {
    let file = run(
        &["fill", "-", "--lat", "-30", "--format", "dssat"],
        "date,tmax,tmin\n1905-01-01,30,18\n1905-01-02,31,17\n",
    );
    assert_eq!(dates(&read(&file.output, "")), ["1905-01-01", "1905-01-02"]);
}

#[test]
fn text_in_a_csv_cannot_run_as_a_formula() {
    let run = run(&["table", "-"], "month\ttmin\t=1+2\t@SUM\n1\t-5\t1\t2\n2\t-4\t1\t2\n");
    assert!(run.output.lines().next().unwrap().split(',').all(|field| !field.starts_with(['=', '@', '+', '-'])));
    assert_says(&run.output, "'=1+2");
    assert_eq!(run.numbers("tmin"), [-5.0, -4.0]);
}
