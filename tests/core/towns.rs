//! The list of towns and `--place`. Positions, elevations and populations are GeoNames'.

use clearness::atlas::Position;
use clearness::towns::{Town, Towns};
use proptest::prelude::{ProptestConfig, proptest};

use crate::support::*;

thread_local! {
    static TOWNS: &'static Towns = Box::leak(Box::new(Towns::built_in()));
}

pub fn towns() -> &'static Towns {
    TOWNS.with(|towns| *towns)
}

fn labels(towns: Vec<&Town>) -> Vec<String> {
    towns.iter().map(ToString::to_string).collect()
}

#[track_caller]
fn first(text: &str) -> &'static Town {
    towns().search(text).first().unwrap_or_else(|| panic!("{text} finds nothing"))
}

#[test]
fn the_list_holds_every_town_and_each_is_on_earth() {
    assert_eq!(towns().iter().count(), 33_103);
    for town in towns().iter() {
        assert!(town.position.latitude.abs() < 80.0 && town.position.longitude.abs() <= 180.0, "{town}");
        assert!(town.elevation.is_none_or(|metres| (-400.0..5100.0).contains(&metres)), "{town}");
    }
}

#[test]
fn a_town_has_its_position_and_any_known_elevation() {
    for (name, latitude, longitude, elevation) in [
        ("Niamey", 13.51, 2.11, Some(206.0)),
        ("Kinshasa", -4.33, 15.31, Some(281.0)),
        ("Jericho", 31.87, 35.45, Some(-233.0)),
        ("Punta Arenas", -53.16, -70.91, None),
        ("Chagni", 10.96, 36.51, None),
    ] {
        assert_eq!((first(name).position, first(name).elevation), (Position { latitude, longitude }, elevation));
    }
}

#[test]
fn a_name_is_found_however_it_is_written() {
    for (expected, texts) in [
        ("São Paulo, Brazil", &["sao paulo", "SÃO PAULO", "Sa\u{303}o-Paulo", "saopaulo", " sao  paulo, brasil "][..]),
        ("N'Djamena, Chad", &["Ndjamena", "N’Djaména", "n djamena tchad", "Nʼdjamena"]),
        ("Abidjan, Ivory Coast", &["Abidjan, Cote d'Ivoire", "abidjan côte d’ivoire", "Abidjan CI", "abid, ivo"]),
        ("Saint-Louis, Senegal", &["St Louis, Senegal", "st. louis sn", "saint louis sen"]),
        ("St. Louis, United States", &["St Louis", "Saint Louis USA", "st louis, U.S.A."]),
        ("Lubumbashi, Democratic Republic of the Congo", &["Lubumbashi DRC", "Lubumbashi, Congo"]),
        ("London, United Kingdom", &["london", "London UK", "London, England", "London,"]),
        ("London, Canada", &["London, CA", "london can"]),
        ("İzmir, Turkey", &["izmir", "İZMİR", "Izmir, Türkiye"]),
        ("Łódź, Poland", &["lodz"]),
        ("Düsseldorf, Germany", &["dusseldorf", "duesseldorf"]),
        ("Mumbai, India", &["Bombay"]),
        ("Port Sudan, Sudan", &["port sudan", "port sudan sudan"]),
    ] {
        for text in texts {
            assert_eq!(first(text).to_string(), expected, "{text}");
            assert!(text.starts_with("abid,") || towns().named(text)[0] == first(text), "{text}");
        }
    }
}

#[test]
fn every_town_is_found_by_the_label_that_it_is_shown_with() {
    for town in
        towns().iter().step_by(40).chain(towns().iter().filter(|town| town.to_string().matches(',').count() > 1))
    {
        assert!(towns().named(&town.to_string()).contains(&town), "{town}");
    }
}

#[test]
fn whole_names_come_before_starts_and_those_before_later_words() {
    let found = labels(towns().search("york"));
    let place = |label: &str| found.iter().position(|found| found == label).unwrap();
    assert_eq!(place("York, United Kingdom"), 0);
    assert!(place("York, United States") < place("Yorkton, Canada"));
    assert!(place("Yorkton, Canada") < place("New York City, United States"));
    assert_eq!(labels(towns().named("Hyderabad")), ["Hyderabad, India", "Hyderabad, Pakistan"]);
}

#[test]
fn niger_is_the_start_of_nigeria_only_while_typing() {
    assert_eq!(first("Yola, Niger").to_string(), "Yola, Nigeria");
    assert!(towns().named("Yola, Niger").is_empty());
}

#[test]
fn towns_of_one_name_and_country_are_told_apart() {
    let details: Vec<String> = towns().named("Springfield, US").iter().map(|town| towns().details(town)).collect();
    assert_eq!(details[2], "39.80° N, 89.64° W · population 114,000 · 283 km from Chicago");
    assert_eq!(towns().details(first("Niamey")), "13.51° N, 2.11° E · population 1,320,000");
}

#[test]
fn a_text_that_is_no_town_has_suggestions() {
    for (text, expected) in [
        ("Niamy", "Niamey, Niger"),
        ("Ouagadugu", "Ouagadougou, Burkina Faso"),
        ("Yola, Adamawa", "Yola, Nigeria"),
        ("Córdoba, Andalucía, Spain", "Córdoba, Spain"),
        ("Nigeria", "Lagos, Nigeria"),
    ] {
        assert!(towns().named(text).is_empty(), "{text}");
        assert_eq!(towns().suggestions(text)[0].to_string(), expected);
    }
    for text in ["", " , ", "Xqzzyk", "13.5, 2.1", &"Kano ".repeat(10_000)] {
        assert!(towns().search(text).is_empty() && towns().suggestions(text).is_empty(), "{text}");
    }
}

#[test]
fn a_position_is_known_by_a_town_near_it() {
    let near = |latitude, longitude| towns().near(Position { latitude, longitude }).map(|town| town.name.as_str());
    assert_eq!(near(13.48, 2.18), Some("Niamey"));
    assert_eq!(near(48.87, 2.33), Some("Paris"));
    assert_eq!([near(23.0, 12.0), near(0.0, -30.0), near(90.0, 0.0)], [None; 3]);
}

#[test]
fn distances_are_along_the_great_circle() {
    let km = |a: (f64, f64), b: (f64, f64)| {
        Position { latitude: a.0, longitude: a.1 }.km_to(Position { latitude: b.0, longitude: b.1 })
    };
    let found = [km((0.0, 179.5), (0.0, -179.5)), km((0.0, 10.0), (90.0, 0.0)), km((60.0, 0.0), (60.0, 180.0))];
    assert_near(&found, &[111.2, 10_007.5, 6671.7], 0.1, "1°, 90° and 60° of arc");
}

#[test]
fn a_stations_name_gives_a_town_only_if_that_is_convincing() {
    for (name, latitude, expected) in [
        ("KANO AIRPORT", None, Some("Kano, Nigeria")),
        ("Yola", Some(9.2), Some("Yola, Nigeria")),
        ("65046 MALLAM AMINU KANO INTL", Some(12.05), Some("Kano, Nigeria")),
        ("Córdoba", Some(37.84), Some("Córdoba, Spain")),
        ("Jos", Some(9.87), Some("Jos, Nigeria")),
        ("Córdoba", None, None),
        ("Yola", Some(-9.2), None),
        ("Kano Road Farm", None, None),
        ("Sunrise", None, None),
        ("Station 1", Some(9.2), None),
        ("weather data", None, None),
    ] {
        assert_eq!(towns().of_station(name, latitude).map(ToString::to_string).as_deref(), expected, "{name}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, ..seeded() })]

    #[test]
    fn no_text_panics(text in "[a-cİßé,' |\u{301}]{0,12}|\\PC{0,20}") {
        _ = (towns().choose(&text), towns().of_station(&text, Some(9.0)), Towns::parse(&text));
    }
}

#[test]
fn place_gives_what_the_typed_site_gives() {
    let placed = run(&["derive", "yola.tsv", "--place", "Yola, Nigeria"], "");
    let typed = run(&["derive", "yola.tsv", "--lat", "9.21", "--lon", "12.48", "--elevation", "180"], "");
    assert_eq!(placed.output, typed.output);
    assert_says(&placed.errors, "note: GeoNames puts Yola, Nigeria at 9.21° N, 12.48° E, and 180 m above sea level.");
}

#[test]
fn an_option_of_its_own_wins_over_the_place() {
    let days = days_csv(&synthetic_days(59, 0.0));
    let header = |options: &[&str]| {
        let call = [&["fill", "-", "--format", "apsim", "--place", "Turin"], options].concat();
        run(&call, &days).output.lines().take(12).collect::<Vec<_>>().join("\n")
    };
    for part in ["Turin", "45.07", "7.69"] {
        assert_says(&header(&[]), part);
    }
    for part in ["Farm", "45.07", "7.25"] {
        assert_says(&header(&["--name", "Farm", "--lon", "7.25"]), part);
    }
    assert_says(&header(&["--lat", "44.75, 8.25"]), "8.25");
}

#[test]
fn of_several_towns_the_largest_is_used_and_the_others_are_told() {
    let json = run(&["fit", "yola.tsv", "--place", "hyderabad", "--json"], "").json();
    let notice = json["notices"].as_array().unwrap().iter().find(|notice| notice["kind"] == "place-ambiguous").unwrap();
    assert_says(notice["text"].as_str().unwrap(), "Hyderabad, India is the largest town of that name");
    assert_says(notice["text"].as_str().unwrap(), "Hyderabad, Pakistan (25.40° N, 68.38° E");
}

#[test]
fn part_of_a_name_is_refused_with_near_matches() {
    let refused = run(&["table", "yola.tsv", "--place", "Ouaga"], "");
    assert_eq!((refused.status, refused.output.as_str()), (2, ""));
    assert_says(&refused.errors, "“Ouaga” is not in the list");
    assert_says(&refused.errors, "Ouagadougou, Burkina Faso");
}

#[test]
fn among_several_stations_the_place_serves_those_with_no_position() {
    let call = ["stations", "yola.tsv", "synthetic-days.csv", "--place", "Yola"];
    assert_near(&run(&call, "").numbers("latitude"), &[9.21, 45.0], 0.0, "latitudes");
}
