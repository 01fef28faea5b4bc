//! Files sorted into stations.

use std::ops::Range;

use clearness::table::Preference::{self, Apart, Together};
use clearness::table::{Source, sort_into_stations};

/// Days of January to March, counted from 0, with 28 to a month. Each `seed` gives other values.
fn rows(start: &str, year: i32, days: Range<usize>, seed: usize) -> String {
    let row =
        |day: usize| format!("{start}{year}-{:02}-{:02},{}.5\n", day / 28 + 1, day % 28 + 1, (day + seed) % 9 + 1);
    days.map(row).collect()
}

fn file(name: &str, header: &str, year: i32, seed: usize) -> Source {
    Source::from_text(name, &format!("{header}\n{}", rows("", year, 0..40, seed)))
}

fn tmax(name: &str, year: i32, seed: usize) -> Source {
    file(name, "date,tmax", year, seed)
}

fn sun(name: &str, seed: usize) -> Source {
    file(name, "date,sunshine", 2019, seed)
}

fn of_stations(name: &str, variable: &str, stations: &[&str]) -> Source {
    let rows: String = (0..).zip(stations).map(|(seed, name)| rows(&format!("{name},"), 2019, 0..40, seed)).collect();
    Source::from_text(name, &format!("station,date,{variable}\n{rows}"))
}

/// Such as `yola 0 2; kano 1`, with a star for the name of a group of several stations.
fn sorted(sources: &[Source], fixed: usize, preference: Preference) -> String {
    let groups = sort_into_stations(sources, fixed, preference).into_iter().map(|group| {
        let sources: String = group.sources.iter().map(|index| format!(" {index}")).collect();
        format!("{}{}{sources}", group.name, if group.names_several { "*" } else { "" })
    });
    groups.collect::<Vec<_>>().join("; ")
}

fn together(sources: &[Source]) -> String {
    sorted(sources, 0, Together)
}

#[test]
fn other_values_on_the_same_dates_clash() {
    let days = |name, days, seed| Source::from_text(name, &format!("date,tmax\n{}", rows("", 2019, days, seed)));
    assert_eq!(together(&[days("a", 0..40, 0), days("b", 30..80, 1)]), "a 0; b 1");
    assert_eq!(together(&[days("a", 0..40, 0), days("b", 30..80, 0)]), " 0 1");
    assert_eq!(together(&[days("a", 0..40, 0), days("b", 39..80, 1)]), " 0 1");
    assert_eq!(together(&[days("a", 0..3, 0), days("b", 0..80, 1)]), "a 0; b 1");
}

#[test]
fn dry_days_do_not_make_two_stations_one() {
    let rain = |name, wet: usize| {
        let rows = (1..=28).map(|day| format!("2019-01-{day:02},{}\n", if day % 7 == wet { 5 } else { 0 }));
        Source::from_text(name, &format!("date,rain (mm)\n{}", rows.collect::<String>()))
    };
    assert_eq!(together(&[rain("a", 1), rain("b", 2)]), "a 0; b 1");
}

#[test]
fn months_clash_with_other_months_and_with_days() {
    let months = |name, header: &str, value: usize| {
        let rows: String = (1..=12).map(|month| format!("{month},{value}\n")).collect();
        Source::from_text(name, &format!("month,{header}\n{rows}"))
    };
    assert_eq!(together(&[months("a", "tmax", 30), months("b", "tmax", 31)]), "a 0; b 1");
    assert_eq!(together(&[months("a", "tmax", 30), months("b", "tmin", 20)]), " 0 1");
    assert_eq!(together(&[months("a", "tmax", 30), sun("b", 0)]), "a 0; b 1");
}

#[test]
fn names_and_positions_clash() {
    let noted = |note: &str, year| file("", &format!("{note}\ndate,tmax"), year, 0);
    let [yola, kano, again] =
        [noted("Station: Yola", 2018), noted("Station: Kano", 2019), noted("Station: YOLA", 2020)];
    assert_eq!(together(&[yola.clone(), kano, again]), "Yola 0 2; Kano 1");
    assert_eq!(together(&[of_stations("", "sunshine", &["65167"]), yola]), "Yola 0 1");
    assert_eq!(together(&[noted("Latitude: 9.2", 2018), noted("Latitude: 12.0", 2019)]), " 0;  1");
    assert_eq!(together(&[noted("Latitude: 9.2", 2018), noted("Latitude: 9.3", 2019)]), " 0 1");
}

#[test]
fn files_that_wait_for_an_answer_clash_with_their_likes() {
    let tables: [fn(usize) -> String; 4] = [
        |value| format!("date,tmax\n01/02/2019,{value}\n03/04/2019,{value}\n"),
        |value| format!("month,day,tmax\n1,1,{value}\n1,2,{value}\n1,3,{value}\n"),
        |value| format!("date,radiation (umol)\n2019-01-01,{value}\n2019-01-02,{value}\n"),
        |value| format!("foo,bar\n{value}.5,3\n{value}.1,4\n"),
    ];
    for table in tables {
        let files = [("a", 30), ("b", 31), ("c", 32)].map(|(name, value)| Source::from_text(name, &table(value)));
        assert_eq!(together(&files), "a 0; b 1; c 2", "{}", table(0));
    }
}

#[test]
fn file_names_join_but_for_years_and_weather() {
    let apart = |sources: &[Source]| sorted(sources, 0, Apart);
    let files =
        [tmax("Yola_temp.csv", 2019, 0), tmax("kano_temp.csv", 2019, 1), sun("kano_sun.csv", 0), sun("yolaSun.csv", 1)];
    assert_eq!(together(&files), "Yola 0 3; kano 1 2");
    assert_eq!(apart(&[tmax("Port Said 2019.csv", 2019, 0), tmax("Port Said 2020.csv", 2020, 1)]), "Port Said 0 1");
    assert_eq!(
        apart(&[tmax("北京气温.csv", 2019, 0), sun("上海日照.csv", 0), sun("北京日照.csv", 1)]),
        "北京 0 2; 上海日照 1"
    );
    assert_eq!(apart(&[tmax("station_1.csv", 2019, 0), sun("station_2.csv", 0)]), "station_1 0; station_2 1");
    assert_eq!(apart(&[tmax("2001.csv", 2019, 0), sun("2002.csv", 0)]), "2001 0; 2002 1");
    assert_eq!(apart(&[tmax("2001.csv", 2001, 0), tmax("2002.csv", 2002, 1)]), " 0 1");
    assert_eq!(apart(&[tmax("windhoek.csv", 2019, 0), sun("windsor.csv", 0)]), "windhoek 0; windsor 1");
    assert_eq!(apart(&[tmax("", 2019, 0), sun("", 0)]), " 0;  1");
    assert_eq!(apart(&[tmax("a.csv", 2019, 0), tmax("A.txt", 2019, 1)]), "a 0; A (2) 1");
}

#[test]
fn tables_of_several_stations_join_only_those_that_name_them() {
    let several = |name, variable| of_stations(name, variable, &["Yola", "Kano"]);
    assert_eq!(sorted(&[several("a", "tmax"), several("b", "sunshine")], 0, Apart), "* 0 1");
    assert_eq!(together(&[several("a", "tmax"), of_stations("b", "sunshine", &["Jos", "Bida"])]), "* 0; * 1");
    assert_eq!(together(&[several("a", "tmax"), sun("b", 0)]), "* 0; b 1");
    assert_eq!(sorted(&[several("a", "tmax"), sun("b", 0)], 1, Together), " 0 1");
    assert_eq!(sorted(&[several("a", "tmax"), tmax("b", 2019, 5)], 1, Together), " 0; b 1");
}

#[test]
fn fixed_files_stay_together_and_take_what_fits() {
    let files = [tmax("a", 2019, 0), tmax("b", 2019, 1), tmax("c", 2019, 2), sun("d", 0), sun("e", 1)];
    assert_eq!(sorted(&files, 2, Together), " 0 1 3; c 2; e 4");
    assert_eq!(sorted(&files, 2, Apart), " 0 1; c 2; d 3; e 4");
    assert_eq!(sorted(&files, 9, Apart), " 0 1 2 3 4");
}

#[test]
fn a_list_of_positions_goes_last_in_every_group() {
    let list = Source::from_text("list.csv", "name,lat,lon\na,9.2,12.5\nb,12.0,8.5\n");
    assert_eq!(together(&[list.clone(), tmax("a", 2019, 0), tmax("b", 2019, 1)]), "a 1 0; b 2 0");
    assert_eq!(sorted(&[list], 1, Together), "");
    assert_eq!(together(&[]), "");
    assert_eq!(together(&[Source::from_text("empty.csv", "")]), "empty 0");
}
