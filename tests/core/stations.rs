//! A project's list of stations, and the equations that they take from one another.

use clearness::project::{Correction, EXAMPLES, EquationSource, Fix, Project, SitePart};
use clearness::screen::{BetweenTab, Export, ListingKind, OneForm, Page, StationsTab, TabContent};
use clearness::state::{
    Action, CalculatorLook, Look, Message, Setting, State, StationsChange, StationsLook, TableChange,
};
use clearness::table::{Preference, sort_into_stations, tables_in};
use serde_json::json;

use crate::session::*;
use crate::support::*;

const TWO_IN_ONE: &str = "Station,Month,Sunshine,Rs\nNorth,1,8,20\nNorth,2,7,19\nSouth,1,5,15\nSouth,2,4,14\n";

fn between(session: &mut Session) -> (OneForm, BetweenTab) {
    session.apply(StationsLook::Tab(StationsTab::Between));
    let Some(TabContent::Between(form, between)) = session.screen().stations().tab.clone() else { panic!("no tab") };
    (form, between)
}

/// Yola, Owerri, and Yola's weather at a station with no pyranometer, which is in view.
fn three() -> Session {
    let farm = unmeasured(YOLA);
    Session::after([
        add_stations(&[("Yola.tsv", YOLA), ("Owerri.tsv", OWERRI), ("Farm.tsv", &farm)]),
        paste_positions("Farm, 10\nYola, 9.2, 12.5, 186\nOwerri, 5.5, 7"),
        Action::Show(2),
        CalculatorLook::Listing(ListingKind::Estimates).into(),
    ])
}

fn take(source: EquationSource) -> Setting {
    Setting::Equation(Some(source))
}

fn answer(session: &mut Session) -> String {
    format!("{:?}", session.results().answer)
}

/// The command's estimates at the farm.
fn at_farm(model: &str) -> Vec<f64> {
    run(&["estimate", "-", "--lat", "10", "--model", model], &unmeasured(YOLA)).numbers("estimate")
}

#[test]
fn with_no_sunshine_the_default_equation_is_hargreaves_samani() {
    let humid = "Month,Tmax,Tmin,RH,Rs\n1,33,18,40,20\n2,35,21,38,21\n3,36,24,45,20\n4,34,24,60,19\n5,31,23,75,17\n";
    let mut session = Session::after([
        Look::Page(Page::Stations).into(),
        add_stations(&[("North", humid), ("South", &humid.replace(",20\n", ",19\n"))]),
        paste_positions("North, 10\nSouth, 9"),
    ]);
    assert_eq!(between(&mut session).0.form, "hargreaves-samani");
}

#[test]
fn five_hundred_files_fit_into_a_new_project_and_one_more_does_not() {
    let tables = Vec::from_iter((0..500).map(|at| (format!("Site {at}"), format!("Month,Rain\n1,{at}\n2,7\n"))));
    let files = Vec::from_iter(tables.iter().map(|(name, text)| (name.as_str(), text.as_str())));
    for project in [Project::default(), EXAMPLES[0].project()] {
        let mut state = State::new(project, "page".to_owned(), Page::Stations);
        state.apply(add_stations(&files));
        assert_eq!((state.project.choices.stations.len(), &state.message), (500, &None));
        state.apply(add_stations(&[("Yola", YOLA)]));
        assert!(matches!(state.message, Some(Message::Refused(_))));
    }
}

#[test]
fn files_of_the_same_dates_are_stations_until_they_are_joined() {
    let files = sorted(&[("Yola.tsv", YOLA), ("Owerri.tsv", OWERRI)], 0, Preference::Together);
    let mut session = Session::after([type_latitude("9.2"), TableChange::Replace(files).into()]);
    assert_eq!((session.labels(), session.state.view.page), (vec!["Yola".into(), "Owerri".into()], Page::Stations));
    assert_eq!(session.project().station().site.latitude, "");
    assert_eq!(session.state.message, Some(Message::Sorted(vec![0, 1])));
    session.apply(StationsChange::Join(vec![0, 1]));
    assert_eq!((session.labels().len(), session.project().tables_of(0).len()), (1, 2));
}

#[test]
fn the_list_follows_the_names_in_a_table_and_keeps_a_station_that_was_placed() {
    let mut session = Session::after([paste(TWO_IN_ONE)]);
    assert_eq!((session.labels(), session.project().tables.len()), (vec!["North".into(), "South".into()], 1));
    session.apply(typed(&format!("{TWO_IN_ONE}Eas,1,6,17\n")));
    session.apply(typed(&format!("{TWO_IN_ONE}East,1,6,17\n")));
    assert_eq!(session.labels(), ["North", "South", "East"]);
    session.apply(type_site(2, SitePart::Latitude, "9"));
    session.apply(typed(TWO_IN_ONE));
    session.apply(Action::Show(2));
    assert_says(&session.screen().summary().notices[0].notice.text, "There is no station “East”");
}

#[test]
fn a_file_added_to_one_station_of_a_table_goes_to_the_others_only_if_it_names_them() {
    for (added, counts) in
        [("Month,Tmax\n1,30\n2,31\n", [2, 1]), ("Station,Month,Tmax\nNorth,1,30\nSouth,1,25\n", [2, 2])]
    {
        let files = sorted(&[("", TWO_IN_ONE), ("more.csv", added)], 1, Preference::Together);
        let session = Session::after([paste(TWO_IN_ONE), TableChange::Add(files).into()]);
        assert_eq!([0, 1].map(|station| session.project().tables_of(station).len()), counts);
        assert_eq!(session.labels(), ["North", "South"]);
    }
}

#[test]
fn positions_go_by_name_or_by_place_and_a_name_of_no_station_is_told() {
    let mut session = three();
    assert_eq!(session.project().choices.stations[0].site, ["Yola", "9.2", "12.5", "186"].into());
    session.apply(StationsChange::Positions { at: (1, SitePart::Latitude), text: "6\t7°30'E\n11\t13\n".into() });
    assert_eq!(session.project().station().site, ["Farm", "11", "13", ""].into());
    session.apply(paste_positions("Owerri, 5,7, 91"));
    assert_eq!(session.project().choices.stations[1].site, ["Owerri", "5", "7", "91"].into());
    session.apply(paste_positions("Name;Lon;Lat\nKano;8.5;12\nFARM;14;10,5"));
    assert_eq!(session.project().station().site, ["Farm", "10,5", "14", ""].into());
    assert!(matches!(&session.state.message, Some(Message::NotPasted(text)) if text.contains("“Kano”")));
}

#[test]
fn a_list_may_be_in_degrees_south_and_west_in_feet_or_with_decimal_commas() {
    for list in [
        "Station\tLatitude (°S)\tLongitude (°W)\tAlt (ft)\nFarm\t1.5\t48.25\t100",
        "Station;Lat (N/S);Lon;Altitude\nFarm;1,5 S;-48,25;30,5",
        "Farm, -1,5, -48,25, 30,5",
        "Farm,-1.5,-48.25, 30.5",
    ] {
        let mut session = three();
        session.apply(paste_positions(list));
        let site = session.project().choices_at(2).reading.site().unwrap();
        assert_eq!(
            (site.latitude.unwrap().degrees(), site.longitude, site.elevation),
            (-1.5, Some(-48.25), Some(30.5)),
            "{list}"
        );
    }
}

#[test]
fn a_place_typed_before_a_table_of_several_goes_only_to_the_station_of_its_name() {
    let sites =
        |session: &Session| session.project().choices.stations.iter().map(|own| own.site.line()).collect::<Vec<_>>();
    let named = Session::after([type_site(0, SitePart::Name, "south"), type_latitude("-5"), paste(TWO_IN_ONE)]);
    assert_eq!(sites(&named), ["south, -5", "North"]);
    assert_eq!(named.project().station().reading.station.as_deref(), Some("South"));

    let mut other = Session::after([type_site(0, SitePart::Name, "Kano"), type_latitude("12"), paste(TWO_IN_ONE)]);
    assert_eq!(sites(&other), ["North", "South"]);
    other.apply(Action::Show(1));
    other.apply(Action::TakeLastPlace);
    assert_eq!(sites(&other), ["North", "South, 12"]);

    let last = Session::after([
        paste(YOLA),
        type_site(0, SitePart::Name, "South"),
        type_latitude("-5"),
        paste(TWO_IN_ONE),
        Action::TakeLastPlace,
    ]);
    assert_eq!(sites(&last), ["North", "South, -5"]);
}

#[test]
fn a_table_is_added_once_and_a_longer_one_takes_its_place() {
    let mut session = three();
    session.apply(add_stations(&[("again.tsv", YOLA), ("Owerri.tsv", ILORIN)]));
    assert_eq!((session.labels()[3..].to_vec(), session.project().tables.len()), (vec!["Owerri (2)".to_owned()], 4));
    assert!(matches!(&session.state.message, Some(Message::Problem(text)) if text.contains("“again.tsv”")));

    let days = |count: usize| sorted(&[("days.csv", &days_csv(&synthetic_days(count, 0.1)))], 0, Preference::Together);
    let longer = Session::after([
        TableChange::Replace(days(5000)).into(),
        type_latitude("45"),
        TableChange::Replace(days(5001)).into(),
    ]);
    assert_eq!(
        (longer.project().station().site.latitude.as_str(), longer.project().tables[0].text().lines().count()),
        ("45", 5002)
    );
}

#[test]
fn a_workbook_with_a_sheet_for_each_station_is_those_stations() {
    let sheets = [("Notes", "Read me\n"), ("St. Louis", YOLA), ("Owerri", OWERRI)]
        .map(|(name, text)| json!({"name": name, "text": text}));
    let workbook = serde_json::from_value(json!({"name": "all.xlsx", "sheets": sheets, "sheet": 1})).unwrap();
    let groups = sort_into_stations(&tables_in(workbook), 0, Preference::Apart);
    assert_eq!(groups.iter().map(|group| group.name.as_str()).collect::<Vec<_>>(), ["St Louis", "Owerri"]);
}

#[test]
fn a_doubt_at_the_lender_and_an_equation_that_does_not_suit_are_told() {
    let mut session = three();
    for source in [EquationSource::Station { lender: 0, model: Some("angstrom".into()) }, EquationSource::Pool] {
        session.apply(take(source));
        assert!(!answer(&mut session).contains("is_warning: true"));
        session.apply(type_latitude("45"));
        assert_says(&answer(&mut session), "the records of Yola, which are in doubt");
        session.apply(Action::Undo);
    }
    // Owerri's K is about 0.05 + 0.95 n/N, and its own n/N runs from 0.3 to 0.6.
    for (hours, said) in [(11, "more radiation than a clear sky"), (2, "outside the range")] {
        let table = format!("month,sunshine (h)\n6,{hours}.1\n7,{hours}.3\n");
        session.apply(add_stations(&[(&format!("With {hours}"), &table)]));
        let added = session.labels().len() - 1;
        session.apply(Action::Show(added));
        session.apply(type_site(added, SitePart::Latitude, "9"));
        session.apply(take(EquationSource::Station { lender: 1, model: Some("angstrom".into()) }));
        assert_says(&answer(&mut session), said);
    }
}

#[test]
fn days_and_months_are_not_compared_without_a_word() {
    let mut session = three();
    session.apply(add_stations(&[("Days", &days_csv(&synthetic_days(400, 0.1)))]));
    session.apply(type_site(3, SitePart::Latitude, "45"));
    session.apply(Look::Page(Page::Stations));
    let Some(TabContent::Models(models)) = session.screen().stations().tab.clone() else { panic!("no models") };
    let transfer = between(&mut session).1.transfer.unwrap();
    assert!([models.table, transfer].iter().all(|table| table.note.contains("days and others months")));
}

#[test]
fn a_question_that_stations_share_is_asked_and_answered_once() {
    let warmer = ILORIN.replace("\t33.", "\t34.").replace("\t1", "\t2");
    let mut session =
        Session::after([Look::Page(Page::Stations).into(), add_stations(&[("A", ILORIN), ("B", &warmer)])]);
    let humidity = |session: &mut Session| {
        session
            .screen()
            .stations()
            .list
            .notices
            .iter()
            .find(|shared| shared.wordings[0].said.notice.kind() == "rival-columns")
            .cloned()
    };
    let shared = humidity(&mut session).unwrap();
    assert_eq!(shared.stations(), [0, 1]);
    assert!(shared.has_same_answers());
    session.apply(StationsChange::Answer {
        stations: shared.stations(),
        choice: shared.wordings[0].said.answers[1].choice.clone(),
    });
    assert_eq!(humidity(&mut session), None);
}

#[test]
fn a_station_takes_the_model_chosen_at_another_and_follows_it() {
    let mut session = three();
    session.apply(take(EquationSource::Station { lender: 0, model: None }));
    session.apply(Action::Show(0));
    session.apply(Setting::ChosenModel(Some("angstrom".into())));
    session.apply(Action::Show(2));
    let [a, b] = coefficients(outcome(&study(&read(YOLA, "9.2"), "angstrom"), "angstrom"))[..] else { panic!() };
    assert_near(&session.column("estimate"), &at_farm(&format!("angstrom@{a},{b}")), 1e-5, "Yola's equation");
    assert_says(&answer(&mut session), "from Yola");

    session.apply(StationsChange::Remove(0));
    assert_eq!(
        (session.labels()[session.project().choices.shown].as_str(), &session.project().station().equation),
        ("Farm", &None)
    );
    assert_eq!(session.state.message, Some(Message::Problem("The equation of Yola is no longer used at Farm.".into())));
}

#[test]
fn typed_values_and_the_pool_lead_at_that_station_alone() {
    let mut session = three();
    session.apply(take(EquationSource::Typed(vec!["angstrom@0.2,0.5".into()])));
    assert_near(&session.column("estimate"), &at_farm("angstrom@0.2,0.5"), 1e-5, "typed values");

    session.apply(take(EquationSource::Pool));
    let pooled = session.column("estimate");
    session.apply(Look::Page(Page::Stations));
    let (form, stations) = between(&mut session);
    let of_all = stations.pooled.unwrap().table.rows.pop().unwrap();
    let [a, b] = [1, 2].map(|column| of_all.cells[column].value().unwrap());
    assert_near(&pooled, &at_farm(&format!("{}@{a},{b}", form.form)), 0.01, "the pooled equation, as printed");

    session.apply(Action::Show(0));
    assert_says(&answer(&mut session), "Recommended for Yola");
    // The pool that a measured station takes is of the others, and one other is no pool.
    session.apply(take(EquationSource::Pool));
    assert!(session.results().models.iter().all(|model| model.0 != "borrowed"));
}

#[test]
fn the_chosen_model_gives_the_answer_and_fills_the_gaps() {
    let gappy = YOLA.replace("17.80", "");
    let fill = CalculatorLook::Listing(ListingKind::Filled).into();
    let mut session = Session::after([paste(&gappy), type_latitude("9.2"), fill]);
    session.apply(Setting::ChosenModel(Some("tmax".into())));
    let by_tmax = run(&["estimate", "-", "--lat", "9.2", "--model", "tmax"], &gappy).numbers("estimate");
    assert_near(&session.column("radiation")[..1], &by_tmax[..1], 1e-5, "January");
    assert_says(&answer(&mut session), "Your choice");
}

#[test]
fn a_correction_follows_its_row_or_is_told() {
    let january = YOLA.lines().nth(1).unwrap();
    let correction = Correction { row: january.into(), fix: Fix::Edit { column: 4, text: "18.5".into() } };
    let estimates = CalculatorLook::Listing(ListingKind::Estimates).into();
    let start = || {
        Session::after([
            paste(YOLA),
            type_latitude("9.2"),
            TableChange::Correct(correction.clone()).into(),
            Action::clone(&estimates),
        ])
    };
    let said = |session: &mut Session| {
        let summary = session.screen().summary();
        (session.column("measured")[0], summary.sentence.contains("1 correction"), summary.lost_corrections.len())
    };

    let mut session = start();
    for tmax in ["34.5", "34.", "", "35"] {
        session.apply(typed(&YOLA.replace("34.58", tmax)));
        assert_eq!(said(&mut session), (18.5, true, 0));
    }
    session.apply(typed(&YOLA.replace("34.58", "35").replace("17.80", "17.9")));
    assert_eq!(said(&mut session), (17.9, false, 0));

    let mut session = start();
    session.apply(typed(&YOLA.replace(january, "Jan\t33\t19\t8\t17.80")));
    assert_eq!(said(&mut session), (17.8, false, 1));
}

#[test]
fn a_link_to_an_example_holds_nothing_of_earlier_work() {
    let mut session = three();
    session.apply(Action::OpenExample("yola"));
    assert_eq!(session.export(Export::Link), "#example=yola");
}

#[test]
fn a_workbooks_other_sheets_go_into_no_file() {
    let project = clearness::project::Project::from_json(include_str!("../saved/version-1.clearness.json")).unwrap();
    let mut session = Session::after([Action::OpenProject(Box::new(project))]);
    let file = session.export(Export::Project);
    assert!(file.contains("Weather") && !file.contains("Notes"));
}
