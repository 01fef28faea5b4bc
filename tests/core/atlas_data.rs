//! The atlas's file, against the published values of NASA's Surface meteorology and Solar Energy, release 6.

use clearness::atlas::{Atlas, AtlasError, Position, atlas, use_atlas};

use crate::support::*;

const FILE: &[u8] = include_bytes!("../../static/data/atlas.bin");

fn at(latitude: f64, longitude: f64) -> Position {
    Position { latitude, longitude }
}

fn built_in() -> &'static Atlas {
    atlas().unwrap()
}

fn largest_difference(left: [f64; 12], right: [f64; 12]) -> f64 {
    left.iter().zip(right).map(|(left, right)| (left - right).abs()).fold(0.0, f64::max)
}

#[test]
fn the_file_is_within_its_budget() {
    assert!(FILE.len() <= 200_000, "{}", FILE.len());
}

#[test]
fn cells_near_land_hold_the_published_values() {
    let cells = [
        (13.5, 2.5, [19.69, 22.97, 24.59, 25.27, 25.06, 23.9, 21.85, 20.52, 21.46, 21.78, 20.74, 18.86]),
        (52.5, 5.5, [2.77, 5.26, 9.43, 14.8, 19.8, 19.98, 19.51, 16.96, 10.84, 5.98, 3.1, 1.94]),
        (4.5, 73.5, [21.02, 23.87, 25.06, 23.0, 19.76, 18.72, 19.33, 20.27, 20.7, 21.46, 19.4, 19.12]),
        (-17.5, 179.5, [22.79, 22.36, 20.2, 17.39, 15.34, 14.22, 14.9, 16.38, 18.9, 21.92, 22.79, 23.18]),
        (-17.5, -179.5, [22.9, 22.39, 20.66, 17.42, 15.52, 14.4, 15.05, 16.56, 19.08, 21.38, 22.57, 22.9]),
    ];
    for (latitude, longitude, published) in cells {
        let found = built_in().climate(at(latitude, longitude), None).satellite;
        assert!(largest_difference(found, published) < 0.0501, "{latitude}, {longitude}: {found:?}");
    }
}

#[test]
fn the_open_sea_is_close_to_the_published_values() {
    let published = [26.06, 23.83, 18.94, 14.33, 10.22, 8.93, 9.47, 12.24, 15.7, 20.05, 23.69, 24.52];
    let found = built_in().climate(at(-30.5, -120.5), None).satellite;
    assert!(largest_difference(found, published) < 0.8, "{found:?}");
}

#[test]
fn the_date_line_is_no_edge() {
    let climate = |longitude| built_in().climate(at(-17.0, longitude), None);
    for longitude in [179.999, -179.999, -180.0, 540.0] {
        assert!(largest_difference(climate(longitude).satellite, climate(180.0).satellite) < 0.01);
        assert!(largest_difference(climate(longitude).clearness, climate(180.0).clearness) < 0.001);
    }
    assert!(built_in().is_land(at(67.0, 180.0)) && built_in().is_land(at(67.0, -180.0)));
}

#[test]
fn the_polar_night_has_no_radiation_and_an_ordinary_clearness() {
    for (latitude, dark_month) in [(90.0, 11), (78.2, 11), (-78.0, 5), (-90.0, 5)] {
        let climate = built_in().climate(at(latitude, 15.6), None);
        assert_eq!(climate.satellite[dark_month], 0.0);
        assert!(climate.clearness.iter().all(|clearness| (0.15..=0.85).contains(clearness)), "{climate:?}");
    }
}

#[test]
fn island_towns_are_land_and_the_open_sea_is_not() {
    // Malé, Funafuti, Adamstown and the south pole.
    for town in [at(4.175, 73.509), at(-8.524, 179.194), at(-25.066, -130.101), at(-90.0, 0.0)] {
        assert!(built_in().is_land(town), "{town:?}");
        assert_eq!(built_in().km_to_land(town), 0.0);
    }
    assert!(!built_in().is_land(at(0.0, 0.0)));
    // Cape Three Points, in Ghana, is 570 km away.
    assert!((500.0..580.0).contains(&built_in().km_to_land(at(0.0, 0.0))));
    assert_eq!(built_in().km_to_land(at(-48.9, -123.4)), 1000.0);
}

#[test]
fn a_map_has_the_yearly_mean_of_each_position() {
    let means = built_in().yearly_means(&[at(13.5, 2.1), at(52.1, 5.2), at(90.0, 0.0)]);
    // Niamey and De Bilt measure about 21 and 10 MJ/m² per day.
    assert!((20.0..23.0).contains(&means[0]) && (9.3..10.7).contains(&means[1]) && means[2] > 4.0, "{means:?}");
}

#[test]
fn bad_bytes_are_an_error() {
    assert_eq!(use_atlas(b""), Err(AtlasError::NotAnAtlas));
    assert_eq!(use_atlas(b"<!doctype html>"), Err(AtlasError::NotAnAtlas));
    assert_eq!(use_atlas(&FILE[..FILE.len() / 2]), Err(AtlasError::Damaged));
    let mut changed = FILE.to_vec();
    changed[FILE.len() / 2] ^= 1;
    assert_eq!(use_atlas(&changed), Err(AtlasError::Damaged));
    assert_eq!(use_atlas(FILE), Ok(()));
}

#[test]
fn wrong_numbers_under_a_right_checksum_are_an_error() {
    let (signature, deflated) = FILE.split_at(FILE.iter().position(|&byte| byte == b'\n').unwrap() + 1);
    let numbers = miniz_oxide::inflate::decompress_to_vec_zlib(deflated).unwrap();
    for length in [0, 1000, numbers.len() / 2, numbers.len() - 1] {
        for filling in [&[][..], &[0xff; 8], &[0xfe, 0xff, 0xff, 0x7f, 0xfe, 0xff, 0xff, 0x7f]] {
            let deflated = miniz_oxide::deflate::compress_to_vec_zlib(&[&numbers[..length], filling].concat(), 1);
            assert_eq!(use_atlas(&[signature, &deflated].concat()), Err(AtlasError::Damaged));
        }
    }
}

/// The estimates of a table at Niamey.
fn estimates(table: &str) -> Vec<f64> {
    run(&["estimate", "-", "--lat=13.51", "--lon=2.11", "--model=atlas@general"], table).numbers("estimate")
}

#[test]
fn days_with_no_weather_pass_smoothly_and_keep_the_months_means() {
    let days = synthetic_days(365, 0.0);
    let lines: String = days.iter().map(|(date, _)| format!("{date},15\n")).collect();
    let daily = estimates(&format!("date,radiation\n{lines}"));
    assert!(daily.windows(2).all(|pair| (pair[1] - pair[0]).abs() < 0.15));
    let months = run(&["atlas", "--lat=13.51", "--lon=2.11"], "").numbers("estimate");
    assert_near(&[daily[..31].iter().sum::<f64>() / 31.0], &months[..1], 1e-5, "January");
    assert_near(&[daily[31..59].iter().sum::<f64>() / 28.0], &months[1..2], 1e-5, "February");
}

#[test]
fn one_dull_month_shows_but_a_narrow_range_in_every_month_hardly_does() {
    let table = |is_dull: fn(usize) -> bool| {
        let line = |row| format!("{}-{:02},{},22\n", 2001 + row / 12, 1 + row % 12, if is_dull(row) { 30 } else { 36 });
        format!("date,tmax,tmin\n{}", (0..60).map(line).collect::<String>())
    };
    let usual = estimates(&table(|_| false))[30];
    let (once, always) = (usual - estimates(&table(|row| row == 30))[30], usual - estimates(&table(|_| true))[30]);
    assert!(once > 2.0 && always < once / 2.0, "{once}, {always}");
}
