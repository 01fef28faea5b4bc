//! Seeded stand-ins for the records that two studies did not print, and for a long record. They show a method, and say nothing of a place.

use std::f64::consts::TAU;

use crate::sample::noise;
use crate::sun::{Almanac, Geometry, Latitude};
use crate::terms::{Date, MONTH_NAMES};

/// Degrees and minutes, north and then east, from Falayi and Rabiu (2011).
const CITIES: [(&str, [u8; 4]); 8] = [
    ("Sokoto", [13, 1, 5, 15]),
    ("Maiduguri", [11, 51, 13, 5]),
    ("Jos", [9, 52, 8, 45]),
    ("Yola", [9, 14, 12, 28]),
    ("Abeokuta", [7, 1, 3, 20]),
    ("Enugu", [6, 28, 7, 33]),
    ("Owerri", [5, 29, 7, 0]),
    ("Port Harcourt", [4, 51, 7, 1]),
];

/// From a line of a study's table.
pub fn number_in(line: &str, column: usize) -> f64 {
    line.split('\t').nth(column).and_then(|cell| cell.parse().ok()).unwrap_or(f64::NAN)
}

/// Ten years of days that scatter about the study's monthly means of Tmax, Tmin and radiation.
pub fn ilorin_days(monthly_table: &str) -> String {
    let months: Vec<[f64; 3]> =
        monthly_table.lines().skip(2).map(|line| [1, 2, 8].map(|column| number_in(line, column))).collect();
    let mut random = fastrand::Rng::with_seed(1996);
    let mut table = "Synthetic days around Ilorin's monthly means\nDate\tTmax (°C)\tTmin (°C)\tRs (MJ/m²)\n".to_owned();
    for date in
        std::iter::successors(Date::day(1996, 1, 1), |date| date.next()).take_while(|date| date.year() <= Some(2005))
    {
        let place = (date.day_of_year() - 15.5) / 365.0 * 12.0 + 12.0;
        let (before, after) = (months[place as usize % 12], months[(place as usize + 1) % 12]);
        let [tmax, tmin, radiation] = [0, 1, 2].map(|at| before[at] + place.fract() * (after[at] - before[at]));
        let brightness = noise(&mut random);
        let tmax = tmax + 1.1 * brightness + 0.6 * noise(&mut random);
        let tmin = tmin - 0.3 * brightness + 0.7 * noise(&mut random);
        let radiation = radiation * (1.0 + 0.11 * brightness + 0.08 * noise(&mut random));
        table += &format!("{date}\t{tmax:.1}\t{tmin:.1}\t{radiation:.1}\n");
    }
    table
}

/// Forty years of days with every usual column, and no likeness to any place.
pub fn long_record() -> String {
    let mut random = fastrand::Rng::with_seed(1981);
    let mut table = "date,tmax,tmin,sunshine,rh,cloud,rain,radiation\n".to_owned();
    for date in std::iter::successors(Date::day(1981, 1, 1), |date| date.next()).take(40 * 365) {
        let (clear, tmin) = (random.f64(), 20.0 + noise(&mut random));
        let (tmax, sunshine) = (tmin + 7.0 + 6.0 * clear + noise(&mut random), 11.0 * clear);
        let (humidity, cloud, rain) = (80.0 - 20.0 * random.f64(), 8.0 * (1.0 - clear), (5.0 - 15.0 * clear).max(0.0));
        let radiation = 9.0 + 15.0 * clear + noise(&mut random);
        table +=
            &format!("{date},{tmax:.1},{tmin:.1},{sunshine:.1},{humidity:.0},{cloud:.1},{rain:.1},{radiation:.2}\n");
    }
    table
}

/// Name, latitude, longitude and elevation.
pub fn city_sites() -> [[String; 4]; 8] {
    CITIES.map(|(name, [a, b, c, d])| {
        [format!("{name} (synthetic)"), format!("{a}°{b:02}'N"), format!("{c}°{d:02}'E"), String::new()]
    })
}

/// Twelve months a city, drier and clearer toward the north, with radiation from Supit's equation plus noise.
pub fn city_months() -> String {
    let mut random = fastrand::Rng::with_seed(2011);
    let mut table = "Synthetic months, not measurements\nStation\tMonth\tTmax (°C)\tTmin (°C)\tCloud (oktas)\tRadiation (MJ/m²/day)\n".to_owned();
    for (name, [degrees, minutes, ..]) in CITIES {
        let north = f64::from(degrees) + f64::from(minutes) / 60.0;
        let almanac = Almanac::new(Latitude::new(north).expect("Nigeria is on Earth"), Geometry::default());
        let (dryness, haze) = ((north - 4.0) / 9.0, 0.02 * noise(&mut random));
        for (month, month_name) in (1..).zip(MONTH_NAMES) {
            let rains = (TAU * (f64::from(month) - 7.7) / 12.0).cos();
            let cloud = (6.3 - 2.2 * dryness + (0.7 + dryness) * rains + 0.35 * noise(&mut random)).clamp(0.5, 7.8);
            let range = 8.5 + 5.0 * dryness - (2.0 + 2.0 * dryness) * rains + 0.7 * noise(&mut random);
            let tmin = 22.0 + 2.5 * dryness * rains + 0.4 * noise(&mut random);
            let clearness =
                0.085 * range.sqrt() + 0.36 * (1.0 - cloud / 8.0).sqrt() + 0.04 + haze + 0.015 * noise(&mut random);
            let radiation = clearness * almanac.month(month, false).0;
            table += &format!(
                "{name} (synthetic)\t{month_name}\t{:.1}\t{tmin:.1}\t{cloud:.1}\t{radiation:.1}\n",
                tmin + range
            );
        }
    }
    table
}
