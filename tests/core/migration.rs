//! Projects of version 1 give the results that they gave. Those are worked out here as that version did, from its
//! three slots, with the library's released functions.

use clearness::project::{EquationSource, Example, Project, Record};
use clearness::screen::{Link, ListingKind, Page};
use clearness::state::{Action, CalculatorLook, Look};
use clearness::study::{Network, Settings, Study};
use clearness::table::{self, ReadOptions, Source};
use clearness::{export, station};
use serde_json::{Value, json};

use crate::session::*;
use crate::support::*;

fn source(name: &str, text: &str) -> Value {
    json!({"name": name, "sheets": [{"name": "", "text": text}], "sheet": 0})
}

fn version_1(tables: Value, choices: Value) -> String {
    json!({"format": "clearness", "version": 1, "project": {"tables": tables, "choices": choices}}).to_string()
}

fn opened(json: &str) -> Session {
    Session::after([Action::OpenProject(Box::new(Project::from_json(json).unwrap()))])
}

/// A slot's tables, and its options with the main slot's method.
fn slot(project: &Value, name: &str) -> (Vec<Source>, ReadOptions) {
    let options = |name: &str| serde_json::from_value(project["choices"]["reading"][name].clone()).unwrap_or_default();
    let (main, mut own): (ReadOptions, ReadOptions) = (options("main"), options(name));
    (own.geometry, own.use_table_sun, own.gunn_bellani) = (main.geometry, main.use_table_sun, main.gunn_bellani);
    (serde_json::from_value(project["tables"][name].clone()).unwrap(), own)
}

fn values(estimates: Vec<Option<clearness::model::Estimate>>, of: fn(clearness::model::Estimate) -> f64) -> Vec<f64> {
    estimates.into_iter().map(|estimate| estimate.map_or(f64::NAN, of)).collect()
}

/// Has every slot full, a correction in two of them, and a table of two stations among the files.
fn full_project() -> String {
    let two = "Station,Month,Sunshine,Rs\nNorth,1,8,20\nNorth,4,7,21\nNorth,7,5,17\nNorth,10,6,18.5\n\
               South,1,5,15\nSouth,4,4,16\nSouth,7,3,13.5\nSouth,10,6,71\n";
    let edit =
        |row: &str, column: usize, text: &str| json!([{"row": row, "fix": {"edit": {"column": column, "text": text}}}]);
    version_1(
        json!({
            "main": [source("", YOLA)],
            "other": [source("", &unmeasured(YOLA).replace("\t3", "\t4"))],
            "stations": [source("Owerri.tsv", OWERRI), source("two.csv", two), source("Yola.tsv", YOLA)],
        }),
        json!({
            "reading": {
                "main": {"latitude": "9°12'N", "elevation": "186", "geometry": {"declination": "cooper", "month_day": "klein"},
                         "corrections": edit(YOLA.lines().nth(1).unwrap(), 4, "18.5")},
                "stations": {"corrections": edit("South\t10\t6\t71", 3, "17")},
            },
            "settings": {"own_models": ["angstrom@0.2,0.5:Kano"], "fit_on_radiation": true},
            "positions": "north, 12, 8.5\nSouth, 6°30'N, 3, high\nYola, 9.2, 12.5, 186\nOwerri, 5.5, 7\nJos, 9.9, 8.9",
            "stations_model": "angstrom",
        }),
    )
}

#[test]
fn each_slot_gives_the_results_that_it_gave() {
    let json = full_project();
    let old = &serde_json::from_str::<Value>(&json).unwrap()["project"];
    let settings: Settings = serde_json::from_value(old["choices"]["settings"].clone()).unwrap();
    let mut session = opened(&json);
    assert_eq!(session.labels(), ["Station 1", "Station 2", "Owerri", "North", "South", "Yola", "Jos"]);
    session.apply(CalculatorLook::Listing(ListingKind::Estimates));

    let (sources, options) = slot(old, "main");
    let main = table::read(&sources, &options).unwrap().station;
    let study = Study::run(&main, &settings).unwrap();
    let leading = study.leading().unwrap();
    assert_near(
        &session.column("estimate"),
        &values(study.estimates(leading), |own| own.value),
        1e-9,
        "the calculator",
    );
    assert_eq!(session.column("measured")[0], 18.5);
    assert_eq!(session.results().models.len(), study.outcomes.len());

    let (sources, mut options) = slot(old, "other");
    options.fallback_site = main.site().clone();
    let other = table::read(&sources, &options).unwrap().station.prepared(station::Averaging::None, 20);
    let applied = study.apply(leading, &other).unwrap();
    session.apply(Action::Show(1));
    assert_near(&session.column("estimate"), &values(applied.clone(), |own| own.value), 1e-9, "applied elsewhere");
    assert_near(&session.column("lower"), &values(applied, |own| own.interval.unwrap().0), 1e-9, "its interval");

    let ((sources, options), positions) = (slot(old, "stations"), old["choices"]["positions"].as_str().unwrap());
    let form = Network::forms().find(|form| form.id == "angstrom");
    let network = Network::run(&sources, positions, &options, &settings, form).unwrap();
    session.apply(Look::Page(Page::Stations));
    let csv = session.export(clearness::screen::Export::Table(
        clearness::screen::TableId::Stations,
        clearness::screen::Destination::Csv,
    ));
    assert_eq!(csv.trim_start_matches('\u{feff}'), export::stations_csv(&network));
}

#[test]
fn a_file_keeps_the_name_and_the_position_that_it_had_beside_a_paste_and_a_half_typed_line() {
    let tables = [
        source("", "Station,Month,Sunshine\nNorth,1,8\nSouth,1,5\n"),
        source("Hill.csv", "Station: Kano\nMonth,Sunshine\n1,7\n2,6\n"),
    ];
    let positions = "Lon\tLat\tStation\n3\t13\tHill\n4\t\tSouth\n8\t12\tNorth\n";
    let session = opened(&version_1(json!({"stations": tables}), json!({"positions": positions})));
    let sites: Vec<String> = session.project().choices.stations.iter().map(|station| station.site.line()).collect();
    assert_eq!(sites, ["North, 12, 8", "South", "Hill, 13, 3", "4\t\tSouth"]);
}

#[test]
fn the_sample_keeps_every_table_and_choice() {
    let session = opened(include_str!("../saved/version-1.clearness.json"));
    let (project, method) = (session.project(), &session.project().choices.method);
    assert_eq!(
        (session.labels(), project.tables.len()),
        (vec!["Synthetic farm".into(), "Station 2".into(), "Hill".into()], 3)
    );
    assert_eq!(project.tables[0].sheet_names().collect::<Vec<_>>(), ["Notes", "Weather"]);
    let [farm, other, hill] = &project.choices.stations[..] else { panic!("three stations") };
    assert_eq!((farm.reading.corrections.len(), &farm.replaced[..]), (3, &["2001-08".to_owned()][..]));
    assert_eq!(farm.equation, Some(EquationSource::Typed(vec!["angstrom@0.2,0.5".into()])));
    assert_eq!((other.lender(), &other.site), (Some(0), &["", "10", "", "186"].into()));
    assert_eq!((hill.is_left_out, &hill.site), (false, &["Hill", "9.5", "12", ""].into()));
    assert_eq!((method.gunn_bellani, method.use_table_sun, method.studies_sign), (1.357, true, true));

    let sample: Value = serde_json::from_str(include_str!("../saved/version-1.clearness.json")).unwrap();
    assert_eq!(serde_json::to_value(project.choices_at(0).settings).unwrap(), sample["project"]["choices"]["settings"]);
}

#[test]
fn an_example_that_the_page_merely_opened_on_is_not_kept() {
    let [first, three] = ["first-steps", "three-stations"].map(|id| Example::with_id(id).unwrap().project());
    let humidity = json!({"RH_10h (%)": "rh"});
    let ilorin = json!({"name": "Ilorin", "latitude": "8°28'N", "elevation": "340", "columns": humidity});
    let only_stations = version_1(
        json!({"main": first.tables, "stations": [source("Hill.csv", YOLA), source("Dale.csv", OWERRI)]}),
        json!({"reading": {"main": ilorin}, "example": {"main": "first-steps"}}),
    );
    let session = opened(&only_stations);
    assert_eq!((session.labels(), session.state.view.page), (vec!["Hill".into(), "Dale".into()], Page::Stations));

    let positions = "Owerri, 5°29'N, 7°00'E, 91\nYola, 9°12'N, 12°33'E, 186\nIlorin, 8°28'N, 4°40'E, 340\n";
    let only_main = version_1(
        json!({"main": [source("", YOLA)], "stations": three.tables}),
        json!({"reading": {"stations": {"columns": humidity}}, "example": {"stations": "three-stations"}, "positions": positions}),
    );
    assert_eq!(opened(&only_main).project(), &crate::screens::project_of(YOLA, ""));
}

#[test]
fn a_station_chosen_from_a_table_of_several_keeps_its_place_and_comes_first() {
    let table = "Station,Month,Sunshine\nNorth,1,8\nSouth,1,5\n";
    let choices = json!({"reading": {"main": {"station": "South", "latitude": "-20"}}});
    let session = opened(&version_1(json!({"main": [source("", table)]}), choices));
    assert_eq!(session.labels(), ["South", "North"]);
    assert_eq!([0, 1].map(|at| session.project().choices.stations[at].site.latitude.clone()), ["-20", ""]);
}

#[test]
fn a_stored_entry_takes_its_tables_from_one_text_and_its_choices_from_another() {
    let stored: Value = serde_json::from_str(include_str!("../saved/my-work-1.json")).unwrap();
    let [record, whole] = ["records", "projects"].map(|store| stored[store]["1798160000000.1-1"].as_str().unwrap());
    let project = Record::from_json(record).open(whole).unwrap();
    assert_eq!((project.station().site.latitude.as_str(), project.tables.len()), ("9.5", 1));
    assert!(!Project::is_of_this_version(whole) && Project::is_of_this_version(&project.to_json()));
    assert_eq!(Record::of_json(&full_project(), 0.0).open(&full_project()), Project::from_json(&full_project()));
}

#[test]
fn a_link_to_the_model_applied_elsewhere_opens_on_that_station() {
    let fragment = format!("{}&model=angstrom&table=applied", include_str!("../saved/version-1.link").trim());
    let Link { project, view } = Link::read(&fragment).unwrap().unwrap();
    let choices = project.unwrap().choices;
    assert_eq!((choices.shown, view.calculator.listing.kind), (1, ListingKind::Estimates));
    assert_eq!(choices.stations[0].model.as_deref(), Some("angstrom"));
}
