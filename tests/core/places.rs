//! What choosing a town or a position does to the work, and the map on which a position is picked.

use clearness::atlas::Position;
use clearness::chart::{Frame, Mark};
use clearness::project::{EXAMPLES, KnownSite, SitePart, TypedSite};
use clearness::screen::{MapMove, PlaceMap};
use clearness::state::{Action, Field, PlaceChoice, TableChange};
use clearness::table::Preference;

use crate::session::*;
use crate::support::*;
use crate::towns::towns;

const NEAR_ZINDER: Position = Position { latitude: 13.7791, longitude: 8.9837 };
const OPEN_DESERT: Position = Position { latitude: 22.0, longitude: 12.0 };

pub fn type_name(name: &str) -> Action {
    type_site(0, SitePart::Name, name)
}

fn town(session: &Session, name: &str) -> PlaceChoice {
    session.state.town_choice(TypedSite::of_town(towns().search(name)[0]))
}

pub fn choose_town(session: &mut Session, name: &str) {
    session.apply(type_name(name));
    let name_in_table = session.screen().summary().name_in_table.clone();
    let site = session.project().site_at_town(towns().search(name)[0], name_in_table.as_deref());
    session.apply(session.state.town_choice(site));
}

fn known(session: &mut Session) -> KnownSite {
    session.screen().summary().site.clone().unwrap()
}

/// Gives the site as it is then typed.
fn pick(session: &mut Session, position: Position) -> String {
    let known = known(session);
    let site = session.project().site_moved_to(position, &known, Some(towns()));
    session.apply(session.state.place_choice(site));
    session.project().station().site.line()
}

#[test]
fn a_town_takes_the_place_of_an_example_in_one_step() {
    for example in ["first-steps", "three-stations"] {
        let mut session = Session::after([Action::OpenExample(example), Action::Show(0)]);
        let before = session.project().clone();
        choose_town(&mut session, "niam");
        let project = session.project();
        assert_eq!(project.station().site.line(), "Niamey, 13.51, 2.11, 206");
        assert!(project.tables.is_empty() && project.example().is_none() && !project.has_several_stations());
        session.apply(Action::Undo);
        assert_eq!(*session.project(), before);
    }
}

#[test]
fn an_example_that_was_worked_on_stays_under_its_own_id() {
    let mut session = Session::after([Action::Type(Field::Formula(0), "K = a + b*s^2".into())]);
    let work = session.state.work.clone();
    choose_town(&mut session, "Niamey");
    assert_ne!(session.state.work, work);
}

#[test]
fn a_table_keeps_the_place_that_was_chosen_before_it_and_a_town_keeps_the_table() {
    let mut session = Session::new();
    choose_town(&mut session, "Yola");
    session.apply(paste(YOLA));
    assert_eq!(session.project().station().site.line(), "Yola, 9.21, 12.48, 180");
    let (work, tables) = (session.state.work.clone(), session.project().tables.clone());
    choose_town(&mut session, "Maracaibo");
    assert_eq!(session.project().station().site.line(), "Maracaibo, 10.64, -71.61");
    assert_eq!((&session.state.work, &session.project().tables), (&work, &tables));
}

#[test]
fn a_choice_that_comes_late_changes_nothing() {
    for meanwhile in [type_name("Farm"), type_latitude("12"), paste(YOLA), Action::New] {
        let mut session = Session::after([type_name("Niamey")]);
        let late = town(&session, "Niamey");
        session.apply(meanwhile);
        let before = session.project().clone();
        session.apply(late);
        assert_eq!(*session.project(), before);
    }
}

#[test]
fn a_position_keeps_neither_the_name_nor_the_elevation_of_the_last_place() {
    assert_eq!(pick(&mut Session::new(), OPEN_DESERT), "22, 12");
    for start in [Action::New, paste(YOLA)] {
        let mut session = Session::after([start]);
        choose_town(&mut session, "Niamey");
        assert_eq!(pick(&mut session, Position { latitude: 13.512, longitude: 2.11 }), "Niamey, 13.51, 2.11, 206");
        assert_eq!(pick(&mut session, NEAR_ZINDER), "a point near Zinder, 13.78, 8.98");
        assert_eq!(pick(&mut session, OPEN_DESERT), "22, 12");
        choose_town(&mut session, "Niamey");
        session.apply(type_latitude("13.6"));
        assert_eq!(pick(&mut session, OPEN_DESERT), "22, 12");
        choose_town(&mut session, "Niamey");
        session.apply(type_name("Our farm"));
        assert_eq!(pick(&mut session, NEAR_ZINDER), "Our farm, 13.78, 8.98");
    }
}

#[test]
fn a_village_that_is_not_in_the_list_keeps_its_name_on_the_map() {
    let mut session = Session::after([type_name("Dogo Tsaoni")]);
    assert_eq!(pick(&mut session, NEAR_ZINDER), "Dogo Tsaoni, 13.78, 8.98");
    session.apply(Action::Undo);
    assert_eq!(session.project().tables, EXAMPLES[0].project().tables);
}

#[test]
fn a_position_leaves_a_station_its_own_name_and_elevation() {
    let mut headed = Session::after([paste(&format!("Station: Zinder Aero\nElevation: 453 m\n{YOLA}"))]);
    pick(&mut headed, NEAR_ZINDER);
    let site = known(&mut headed);
    assert_eq!((site.name.as_deref(), site.elevation, site.longitude), (Some("Zinder Aero"), Some(453.0), Some(8.98)));

    let mut typed = Session::after([paste(YOLA), type_name("Zinder"), type_site(0, SitePart::Elevation, "453")]);
    assert_eq!(pick(&mut typed, NEAR_ZINDER), "Zinder, 13.78, 8.98, 453");

    let parts = [(SitePart::Latitude, "12.05"), (SitePart::Longitude, "8.52"), (SitePart::Elevation, "484")];
    let mut offered_kano = Session::after([paste(YOLA), type_name("Kano Aero")]);
    parts.into_iter().for_each(|(part, text)| offered_kano.apply(type_site(0, part, text)));
    assert_eq!(pick(&mut offered_kano, NEAR_ZINDER), "Kano Aero, 13.78, 8.98");

    let file = TableChange::Replace(sorted(&[("Zinder 2001.tsv", YOLA)], 0, Preference::Together));
    let mut filed = Session::after([file.into()]);
    choose_town(&mut filed, "Zinder");
    assert_eq!(pick(&mut filed, NEAR_ZINDER), "Zinder, 13.78, 8.98");
}

#[test]
fn an_offered_town_adds_only_what_is_missing() {
    let completed = |table: &str| {
        let mut session = Session::after([paste(table)]);
        let known = known(&mut session);
        let town = towns().of_station(known.name.as_ref().unwrap(), known.latitude).unwrap();
        session.project().station().site.completed_from(town, &known)
    };
    assert_eq!(completed(&format!("Station: KANO AIRPORT\n{YOLA}")), ["", "12", "8.52", "484"].into());
    let placed = format!("Station: KANO AIRPORT\nLatitude: 12.05\nElevation: 476 m\n{YOLA}");
    assert_eq!(completed(&placed), ["", "", "8.52", ""].into());
}

#[test]
fn a_pan_on_the_map_reaches_the_position_that_was_drawn_there() {
    let suva = KnownSite { latitude: Some(-18.14), longitude: Some(178.43), ..KnownSite::default() };
    let map = PlaceMap::around(&suva);
    let chart = map.chart(map.features(None, Some(towns())));
    assert!(chart.series.iter().any(|series| series.name == "Labasa" && matches!(series.mark, Mark::Place(_))));
    let frame = Frame::new(&chart, 340.0, 340.0);
    let ((centre, height), pressed) = (map.centre_and_height(&frame), frame.place((181.0, -16.0)));
    let moved =
        map.after(MapMove::Pan { east: (pressed.0 - centre.0) / height, north: (centre.1 - pressed.1) / height });
    assert_near(&[moved.centre.latitude, moved.centre.longitude], &[-16.0, -179.0], 1e-9, "across the date line");
}

#[test]
fn the_map_stays_on_earth() {
    let mut map = PlaceMap::around(&KnownSite::default());
    for by in [9.0, f64::NAN, f64::INFINITY, 0.0, -1e9] {
        map = map.after(MapMove::Pan { east: by, north: by }).after(MapMove::Zoom(by));
        let (south, north) = map.chart(Vec::new()).y.range;
        assert!(map.centre.latitude.abs() <= 90.0 && map.centre.longitude.abs() <= 180.0 && south < north, "{map:?}");
    }
}
