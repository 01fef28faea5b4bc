//! Blocks pasted into the grid of twelve months.

use clearness::station::Variable::{self, *};
use clearness::table::{BlockError, is_block, place_block};

const GRID: [Variable; 6] = [Tmax, Tmin, Sunshine, Humidity, Cloud, Radiation];
const MONTHS: [&str; 12] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

type Cell = (usize, usize, String);

#[track_caller]
fn placed(text: &str, month: usize, column: usize) -> Vec<Cell> {
    let cells = place_block(text, month, column, &GRID).unwrap_or_else(|error| panic!("{text}\n{error}"));
    let mut cells: Vec<Cell> = cells.into_iter().map(|cell| (cell.month, cell.column, cell.text)).collect();
    cells.sort();
    cells
}

fn cells(expected: &[(usize, usize, &str)]) -> Vec<Cell> {
    expected.iter().map(|&(month, column, text)| (month, column, text.to_owned())).collect()
}

/// Each month's value tells its month and its column.
fn value(month: usize, column: usize) -> String {
    format!("{}.{column}", 20 + month)
}

fn year_of(columns: &[usize]) -> Vec<Cell> {
    (0..12).flat_map(|month| columns.iter().map(move |&column| (month, column, value(month, column)))).collect()
}

fn lines(line: impl Fn(usize) -> String) -> String {
    (0..12).map(|month| line(month) + "\n").collect()
}

fn across(column: usize, separator: &str) -> String {
    (0..12).map(|month| value(month, column)).collect::<Vec<_>>().join(separator)
}

#[test]
fn one_value_is_no_block() {
    for text in ["", "7,5", "34.2\n", "34.2\r\n", "1 234", " -3 ", "34.2 °C", "n/a", "1,234.5", "7,5\t"] {
        assert!(!is_block(text), "{text}");
    }
    for text in ["7\n8", "7\t8", "7;8", "7.5 8.1", "7,5 8,1", "7.5,8.1", "7, 8", "Tmax\n34", &across(0, ",")] {
        assert!(is_block(text), "{text}");
    }
}

#[test]
fn plain_cells_land_from_the_cell_and_blanks_keep_their_places() {
    assert_eq!(placed("1\t\r\n\t4\r\n", 3, 2), cells(&[(3, 2, "1"), (3, 3, ""), (4, 2, ""), (4, 3, "4")]));
    assert_eq!(placed("\n7,5\n\nNA\n", 0, 2), cells(&[(0, 2, ""), (1, 2, "7,5"), (2, 2, ""), (3, 2, "NA")]));
    assert_eq!(placed("3a.2\n35\n36", 0, 0), cells(&[(0, 0, "3a.2"), (1, 0, "35"), (2, 0, "36")]));
    assert_eq!(placed("34,5 18,1", 11, 0), cells(&[(11, 0, "34,5"), (11, 1, "18,1")]));
    assert_eq!(placed(&lines(|month| value(month, 4) + "\n"), 0, 4), year_of(&[4]));
}

#[test]
fn headers_place_their_columns_and_are_not_data() {
    for mark in ["\t", ";", ",", ", ", " ", " | "] {
        let rows = lines(|month| [value(month, 2), value(month, 0)].join(mark));
        for above in ["Sunshine§Tmax", "Yola, Nigeria\nSunshine (h)§Tmax (°C)", "Sunshine§Tmax\nh§°C"] {
            assert_eq!(placed(&format!("{}\n{rows}", above.replace('§', mark)), 0, 5), year_of(&[0, 2]), "{mark}");
        }
    }
    for above in ["Tmin", "Min temp\n°C", "Yola\nMinimum temperature (°C)\n"] {
        assert_eq!(placed(&format!("{above}\n{}", lines(|month| value(month, 1))), 0, 3), year_of(&[1]));
    }
    assert_eq!(placed(&format!("Yola\n{}Mean 25\n", lines(|month| value(month, 3))), 0, 3), year_of(&[3]));
}

#[test]
fn months_place_their_rows() {
    assert_eq!(placed("Mois;Tmin\nmars;3\nAoût;14", 5, 0), cells(&[(2, 1, "3"), (7, 1, "14")]));
    assert_eq!(placed("Month,Tmin\n12,3\n2,4", 5, 0), cells(&[(1, 1, "4"), (11, 1, "3")]));
    assert_eq!(placed("| Month | RH |\n|---|---|\n| May | 60 |", 0, 0), cells(&[(4, 3, "60")]));
    let named = lines(|month| format!("{} {} {}", MONTHS[month], value(month, 1), value(month, 2)));
    assert_eq!(placed(&format!("{named}Year 25 26\nSource: the author"), 7, 1), year_of(&[1, 2]));
    assert_eq!(placed(&lines(|month| format!("{}\t{}", month + 1, value(month, 5))), 7, 5), year_of(&[5]));
}

#[test]
fn months_across_are_turned() {
    for mark in ["\t", " ", ";", ",", ", "] {
        assert_eq!(placed(&across(1, mark), 4, 1), year_of(&[1]));
        assert_eq!(placed(&format!("Sunshine hours{mark}{}", across(2, mark)), 4, 0), year_of(&[2]));
        let numbers: Vec<String> = (1..=12).map(|month| month.to_string()).collect();
        for months in [MONTHS.join(mark), numbers.join(mark), MONTHS.map(|name| &name[..1]).join(mark)] {
            let [low, high] = [across(1, mark), across(0, mark)];
            let text = format!("Yola\nMonth§{months}§Year\nTmin (°C)§{low}§19\nMax temp§{high}§33");
            assert_eq!(placed(&text.replace('§', mark), 4, 3), year_of(&[0, 1]));
        }
    }
    assert_eq!(placed(&["7,5"; 12].join(", "), 0, 2)[11], (11, 2, "7,5".to_owned()));
    assert_eq!(placed("\tJun\tJul\nRH\tabc\t8", 0, 2), cells(&[(5, 3, "abc"), (6, 3, "8")]));
    assert_eq!(placed("Jun\tJul\n7\t8", 0, 2), cells(&[(5, 2, "7"), (6, 2, "8")]));
}

#[test]
fn what_has_no_place_is_refused() {
    let refusal = |text: &str| place_block(text, 10, 4, &GRID).expect_err(text);
    assert_eq!(refusal("1\n2\n3"), BlockError::TooManyRows { rows: 3 });
    assert_eq!(refusal("1\t2\t3"), BlockError::TooManyColumns { columns: 3 });
    assert_eq!(refusal("Tmax\tRain\n30\t2"), BlockError::NoSuchColumn { header: "Rain".into() });
    assert_eq!(refusal("Tmax\tFoo\n30\t2"), BlockError::NoSuchColumn { header: "Foo".into() });
    assert_eq!(refusal("Tmax\tTmin\n30\t20\t7"), BlockError::UnnamedColumn { first: "7".into() });
    assert_eq!(refusal("Tmax\tTx\n30\t31"), BlockError::RepeatedVariable { variable: "Tmax" });
    assert_eq!(refusal("Jan\t3\nJan\t4"), BlockError::RepeatedMonth { month: "Jan" });
    assert_eq!(refusal("Jan\t3\nFeb\t4\nMxr\t5"), BlockError::NoMonth { line: "Mxr 5".into() });
    assert_eq!(refusal("Jan 3 4\nFeb 4"), BlockError::UnevenLine { line: "Feb 4".into() });
    assert_eq!(refusal("Tmin Tmax Sunshine\n20 30"), BlockError::UnmatchedHeader);
    assert_eq!(refusal("Year\tJan\tFeb\n2019\t3\t4\n2020\t5\t6"), BlockError::UnmatchedHeader);
    assert_eq!(refusal("Tmax\tTmin"), BlockError::NoValues);
}

#[test]
fn another_unit_is_refused() {
    for text in [
        "Tmax (°F)\n94",
        "Tmax\n°F\n94",
        "Tmax\tTmin\n°F\t°F\n94\t70",
        "Tmax Tmin\n°F °F\n94 70",
        "Temperatures in °F\nTmax\tTmin\n94\t70",
        "94°F\n95°F",
        "Radiation kWh/m2\n5",
        "Sunshine (%)\n60",
        "n/N\n0.6",
        "Sunshine (h/month)\n250",
        "Cloud (tenths)\n6",
        "MJ/m2\n18",
        &format!("Tmax °F {}", across(0, " ")),
    ] {
        let result = place_block(text, 0, 0, &GRID);
        assert!(matches!(result, Err(BlockError::OtherUnit { .. })), "{text}: {result:?}");
    }
}

#[test]
fn no_text_panics_or_fills_a_cell_twice() {
    let pieces: Vec<&str> =
        "\t~\t~\n~\n~\n~ ~   ~,~;~|~\"~(~)~7~12~3.5~-~Jan~Feb~II~Month~Tmax~RH~°F~Mean~月~é~2019~#~--"
            .split('~')
            .collect();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(..30)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        is_block(&text);
        let variables = &GRID[..random.usize(..=6)];
        let cells = place_block(&text, random.usize(..14), random.usize(..8), variables).unwrap_or_default();
        for (at, cell) in cells.iter().enumerate() {
            assert!(cell.month < 12 && cell.column < variables.len(), "{text}");
            assert!(cells[..at].iter().all(|other| (other.month, other.column) != (cell.month, cell.column)), "{text}");
        }
    }
}
