//! The two best tilts, against NumPy's sum over the minutes of every day, which tests/reference/tilts.py prints.

use clearness::screen::{Block, ListingKind, STRESS};

use crate::screens::{in_calculator, project_of, results};
use crate::session::unmeasured;
use crate::support::*;

const MADISON: [f64; 12] = [6.44, 9.89, 12.86, 16.05, 21.36, 23.04, 22.58, 20.33, 14.59, 10.48, 6.37, 5.74];
const SOUTH: [f64; 12] = [28.0, 25.0, 20.5, 14.5, 10.5, 8.5, 9.5, 12.5, 17.0, 22.5, 26.5, 28.5];
const SAHEL: [f64; 12] = [19.0, 22.0, 23.0, 24.0, 23.5, 22.5, 21.0, 19.5, 21.0, 21.5, 20.0, 18.0];
const MONSOON: [f64; 12] = [18.5, 19.5, 19.0, 18.0, 17.0, 15.0, 13.0, 13.5, 14.5, 16.0, 17.5, 18.0];
const ARCTIC: [f64; 12] = [0.0, 0.05, 2.5, 11.0, 19.0, 20.0, 15.0, 9.0, 3.5, 0.3, 0.0, 0.0];

fn table(means: &[f64]) -> String {
    let rows = (1..).zip(means).map(|(month, mean)| format!("{month},{mean}\n"));
    format!("month,radiation (MJ/m2/day)\n{}", rows.collect::<String>())
}

fn for_lowest_month(means: &[f64], latitude: &str) -> Run {
    run(&["derive", "-", "--lat", latitude, "--tilt", "worst-month"], &table(means))
}

#[test]
fn the_tilt_for_the_lowest_month_is_numpys_in_each_hemisphere_and_in_the_tropics() {
    let cases = [
        (MADISON, "43", "faces south at 63°, the best tilt for the lowest month", 3.183),
        (SOUTH, "-34", "faces north at 61°, the best tilt for the lowest month", 4.104),
        (SAHEL, "13.5", "faces south at 6°, the best tilt for the lowest month", 5.341),
        (MONSOON, "5.5", "lies flat, because any tilt to the south gives the lowest month less", 3.611),
    ];
    for (means, latitude, stance, hours) in cases {
        let derived = for_lowest_month(&means, latitude);
        assert_says(&derived.errors, stance);
        let lowest = derived.numbers("tilted").into_iter().fold(f64::INFINITY, f64::min);
        assert_near(&[lowest / 3.6], &[hours], 0.002, latitude);
    }
}

#[test]
fn polar_night_takes_the_best_tilt_for_the_year_even_with_twilight() {
    for means in [ARCTIC, ARCTIC.map(|mean| mean.max(0.02))] {
        assert_says(
            &for_lowest_month(&means, "78").errors,
            "warning: The lowest month has almost no sun at any tilt. So the panel faces south at 49°",
        );
    }
}

#[test]
fn part_of_a_year_has_no_lowest_month() {
    assert_says(&for_lowest_month(&MADISON[..9], "43").errors, "warning: The panel faces south at 43°, the latitude");
}

#[test]
fn the_page_gives_the_lowest_month_and_what_each_tilt_gives() {
    let view = in_calculator(|view| view.listing.kind = ListingKind::Tilted);
    let blocks = results(&project_of(&table(&SAHEL), "13.5"), &view).listing.before;
    assert!(blocks.contains(&Block::Figure("5.21 peak sun hours".into())), "{blocks:?}");
    let Some(Block::Table(tilts)) = blocks.iter().find(|block| matches!(block, Block::Table(_))) else { panic!() };
    let rows: Vec<Vec<String>> =
        tilts.rows.iter().map(|row| row.cells.iter().map(|cell| cell.shown()).collect()).collect();
    let expected = [
        ["0°, flat", "5.90", "5.00 (Dec)"],
        ["14°, best for the year", "6.03", "5.21 (Aug)"],
        ["6°, best for the lowest month", "5.99", "5.34 (Dec)"],
    ];
    assert_eq!(rows, expected);
    assert!(!format!("{blocks:?}").contains("Unlikely"), "measurements have no interval");
}

/// The command's transposition is checked above, and against a sum over the hours.
#[test]
fn the_cautious_value_is_the_lower_ends_of_the_estimates_on_the_same_panel() {
    let temperatures = unmeasured(YOLA);
    let lower = run(&["estimate", "-", "--lat", "9.2, 12.5"], &temperatures).numbers("lower");
    let tilted = run(&["derive", "-", "--lat", "9.2", "--tilt", "25"], &table(&lower)).numbers("tilted");
    let expected = run(&["derive", "-", "--lat", "9.2, 12.5", "--tilt", "25"], &temperatures).numbers("tilted");
    let lowest = (0..12).min_by(|&a, &b| expected[a].total_cmp(&expected[b])).unwrap();
    let hours = tilted[lowest] / 3.6;

    let mut project = project_of(&temperatures, "9.2, 12.5");
    project.station_mut().uses.tilt = "25".into();
    let blocks = results(&project, &in_calculator(|view| view.listing.kind = ListingKind::Tilted)).listing.before;
    let expected = Block::Text(format!("Unlikely to be below {STRESS}{hours:.2}{STRESS} peak sun hours."));
    assert!(blocks.contains(&expected), "{expected:?} in {blocks:?}");
}
