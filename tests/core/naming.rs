//! A name must not stand beside another place's position without a word.

use clearness::project::{SitePart, typed_position};
use clearness::screen::{DataFile, Engine, Page, Told, Wanted};
use clearness::state::{Action, Look, TableChange};

use crate::places::{choose_town, type_name};
use crate::screens::reply;
use crate::session::*;
use crate::support::*;
use crate::towns::towns;

fn at_town(name: &str) -> Session {
    let mut session = Session::new();
    choose_town(&mut session, name);
    session
}

fn headed(name: &str, north: f64, east: f64) -> Action {
    paste(&format!("Station: {name}\nLatitude: {north}\nLongitude: {east}\n{YOLA}"))
}

fn site(session: &Session) -> String {
    session.project().station().site.line()
}

fn press(session: &mut Session, told: &Told) {
    session.apply(TableChange::Answer(told.answers[0].choice.clone()));
}

fn conflict(session: &mut Session) -> Option<Told> {
    session.screen().summary().notices.iter().find(|told| told.notice.kind().ends_with("itude-conflict")).cloned()
}

#[test]
fn another_towns_name_is_told_in_the_answer_and_the_report_until_one_press_mends_it() {
    let mut session = at_town("Niamey");
    assert_eq!(session.results().answer.name, None);
    session.apply(type_name("Oslo"));
    let answer = session.results().answer;
    assert!(!format!("{:?}", answer.radiation).contains("Oslo"));
    let told = answer.name.unwrap();
    assert_says(&told.notice.text, "The results are for the position of Niamey, Niger. That is 5,2");
    assert_eq!(told.answers[0].label, "Use the position of Oslo, Norway");
    session.apply(Look::Page(Page::Report));
    assert_eq!(serde_json::to_string(&session.screen()).unwrap().matches("km from Oslo, Norway").count(), 1);
    session.apply(Look::Page(Page::Calculator));
    press(&mut session, &told);
    assert_eq!(site(&session), site(&at_town("Oslo")));
    assert_eq!(session.results().answer.name, None);
}

#[test]
fn a_slip_of_typing_is_told_once() {
    let mut nairobi = at_town("Nairobi");
    nairobi.apply(type_latitude("1.28"));
    assert_says(&nairobi.results().answer.name.unwrap().notice.text, "The position is 280 km from Nairobi, Kenya.");
    let mut lima = at_town("Lima");
    lima.apply(type_site(0, SitePart::Longitude, "77.03"));
    let answer = lima.results().answer;
    assert!(answer.name.is_some() && answer.position.is_none());
    for (name, north, east) in [("Tehran", 51.39, 35.69), ("Agadez Airport", 7.99, 16.97)] {
        let told = Session::after([headed(name, north, east)]).results().answer.name.unwrap();
        assert_eq!(told.notice.kind(), "far-from-town");
    }
}

#[test]
fn a_table_of_another_town_is_told_in_the_answer() {
    let mut session = at_town("Tamale");
    session.apply(paste(&format!("Station: Kano\n{YOLA}")));
    let told = session.results().answer.name.unwrap();
    assert_says(&told.notice.text, "The table names its station “Kano”, but the results are for a position 1,0");
    press(&mut session, &told);
    assert_eq!((site(&session), session.results().answer.name), (site(&at_town("Kano")), None));

    let mut session = at_town("Tamale");
    session.apply(headed("Kano", 12.05, 8.53));
    assert_says(&format!("{:?}", session.results().answer.notices), "but the file says 12.05° N");
}

#[test]
fn a_towns_longitude_with_a_tables_latitude_is_told() {
    let mut session = at_town("Tamale");
    session.apply(paste(&format!("Latitude: 11.18\n{YOLA}")));
    let told = conflict(&mut session).unwrap();
    press(&mut session, &told);
    assert_says(&session.results().answer.name.unwrap().notice.text, "200 km from Tamale, Ghana");
}

#[test]
fn a_station_near_its_town_or_with_a_small_namesake_is_not_doubted() {
    for (name, north, east) in [("Kano", 12.05, 8.2), ("Dosso", 9.3, 12.3), ("Mallam Aminu Kano", 12.0, 8.52)] {
        assert_eq!(Session::after([headed(name, north, east)]).results().answer.name, None, "{name}");
    }
}

#[test]
fn an_unlisted_name_is_told_whose_position_it_has() {
    let mut session = at_town("Niamey");
    session.apply(type_name("Koure"));
    let notice = session.results().answer.name.unwrap().notice;
    assert!(notice.is_warning);
    assert_says(&notice.text, "The results are for the position of Niamey, Niger.");
}

#[test]
fn an_example_does_not_ask_for_the_towns() {
    let asks = |Session { state, .. }: Session| {
        let lacking = reply(&mut Engine::default(), &state.project, &state.view, Wanted::Screen, &[]).lacking;
        lacking.contains(&DataFile::Towns)
    };
    assert!(!asks(Session::new()) && asks(at_town("Niamey")));
}

#[test]
fn one_press_takes_a_tables_own_site_in_place_of_the_last_town() {
    for (town, kind) in [("Zinder", "longitude-conflict"), ("Dakar", "latitude-conflict")] {
        let mut session = at_town(town);
        session.apply(headed("Niamey", 13.48, 2.17));
        let told = conflict(&mut session).unwrap();
        assert_eq!(told.notice.kind(), kind);
        press(&mut session, &told);
        assert_eq!((site(&session), conflict(&mut session)), ("Niamey, 13.48, 2.17".to_owned(), None));
    }
    // The middle of a satellite's cell.
    let mut session = at_town("Niamey");
    session.apply(headed("Niamey", 13.5, 2.5));
    assert_eq!(conflict(&mut session), None);
}

#[test]
fn a_station_that_its_table_names_keeps_that_name_at_a_town_nearby() {
    let rows = |name: &str| (1..=12).map(|month| format!("{name},{month},35,22\n")).collect::<String>();
    let several = format!("station,month,tmax,tmin\n{}", ["Kouré", "Say", "Torodi"].map(rows).concat());
    for table in [several, format!("Station: Kouré\n{YOLA}")] {
        let mut session = Session::after([paste(&table)]);
        choose_town(&mut session, "Dosso");
        assert!(site(&session).starts_with("Kouré, 13.05, 3.19"), "{}", site(&session));
        assert!(!session.results().answer.name.unwrap().notice.is_warning);
    }
}

#[test]
fn a_position_that_is_typed_as_the_place_does_not_become_its_name() {
    for text in
        ["13.5, 2.1", "(13.5,2.1)", "13°30'N, 2°06'E", "13°30'00\"N 2°06'00\"E", "13.5 2.1", "13.5 N 2.1 E", "13,5 2,1"]
    {
        let mut session = at_town("Zinder");
        session.apply(type_name(text));
        let site = session.project().site_at_typed(typed_position(text).unwrap(), None, Some(towns()));
        assert_eq!(site.line(), "a point near Niamey, 13.5, 2.1");
    }
    for text in ["13.5", "7,23", "Yola, Nigeria", "95, 2", "8 28", "8 28 30"] {
        assert_eq!(typed_position(text), None, "{text}");
    }
}

#[test]
fn a_title_offers_its_town() {
    let offered = |title: &str| {
        let summary = Session::after([paste(&format!("{title}\n{YOLA}"))]).screen().summary();
        towns().of_title(&summary.title, None).map(ToString::to_string)
    };
    for title in
        ["Monthly climate of Niamey Airport 1991-2020", "Table 1. Mean monthly temperature at Niamey, Niger", "Niamey"]
    {
        assert_eq!(offered(title).as_deref(), Some("Niamey, Niger"), "{title}");
    }
    for title in ["Mean monthly reading", "Means of split samples", "Climate of Niamey\nCompiled in Paris"] {
        assert_eq!(offered(title), None, "{title}");
    }
}

#[test]
fn with_no_table_neither_a_pole_nor_a_speck_is_offered() {
    for (north, east) in [("90", "0"), ("-16.8", "190")] {
        let actions = [Action::New, type_latitude(north), type_site(0, SitePart::Longitude, east)];
        assert_eq!(Session::after(actions).results().answer.position.unwrap().answers, [], "{north}, {east}");
    }
}

#[test]
fn nothing_is_0_km_from_a_town() {
    assert_eq!(towns().whereabouts(towns().named("Niamey")[0].position).unwrap(), "close to Niamey, Niger");
    assert!(
        towns()
            .iter()
            .filter(|town| &*town.country == "Philippines")
            .all(|town| !towns().details(town).contains(" 0 km"))
    );
}
