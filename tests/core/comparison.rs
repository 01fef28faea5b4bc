//! Every model at every station, on the page. tests/reference/comparison.py checks the same figures against SciPy.

use clearness::present::{RadiationUnit, Table};
use clearness::project::{EquationSource, Project, SitePart};
use clearness::screen::{
    Content, Engine, Export, Exported, ModelsTab, Page, Request, StationsScreen, StationsTab, TabContent, Wanted,
};
use clearness::state::{Action, CalculatorLook, Field, Look, Setting, StationsChange, StationsLook};

use crate::report::report_as;
use crate::screens::{answer, content, on_page, report_of_stations, station_result};
use crate::session::*;
use crate::support::*;

/// Yola, Owerri, Ilorin, and Yola's weather at a station with no pyranometer.
fn four() -> Session {
    let farm = unmeasured(YOLA);
    Session::after([
        Look::Page(Page::Stations).into(),
        add_stations(&[("Yola", YOLA), ("Owerri", OWERRI), ("Ilorin", ILORIN), ("Farm", &farm)]),
        paste_positions("Farm, 10, 12\nYola, 9.2, 12.5, 186\nOwerri, 5.5, 7\nIlorin, 8.5, 4.6"),
    ])
}

fn choose(session: &mut Session, ids: &[&str]) {
    session.apply(Setting::Models(Some(ids.iter().map(|&id| id.to_owned()).collect())));
}

fn models(session: &mut Session) -> ModelsTab {
    let Some(TabContent::Models(models)) = session.screen().stations().tab.clone() else { panic!("no models") };
    models
}

fn value(table: &Table, key: &str, field: &str) -> Option<f64> {
    let column = table.headings.iter().position(|heading| heading.field.starts_with(field)).unwrap();
    table.rows.iter().find(|row| row.key == key).unwrap().cells[column].value()
}

fn keys(table: &Table) -> Vec<&str> {
    table.rows.iter().map(|row| row.key.as_str()).collect()
}

#[test]
fn a_stations_figures_are_those_that_the_calculator_gives_it() {
    let mut session = four();
    session.apply(Action::Type(Field::Formula(0), "K = a*s^b".into()));
    session.apply(Action::Type(Field::Formula(1), "H = a + b*Tmax".into()));
    session.apply(Setting::Adjustment { id: "annual".into(), is_on: true });
    session.apply(StationsLook::AllModels(true));
    let compared = models(&mut session).table;
    assert!(["formula", "formula-2+annual", "angstrom@fao56"].iter().all(|id| keys(&compared).contains(id)));
    for (station, name) in ["Yola", "Owerri", "Ilorin"].into_iter().enumerate() {
        session.apply(Action::Show(station));
        session.apply(CalculatorLook::AllModels(true));
        let own = session.results().listing.table.unwrap();
        for id in keys(&own) {
            assert_eq!(value(&compared, id, name), value(&own, id, "rmse_held_out"), "{id} at {name}");
        }
    }
}

#[test]
fn a_station_with_no_pyranometer_has_no_column_and_no_warning() {
    let mut session = four();
    choose(&mut session, &["angstrom", "angstrom@fao56"]);
    let labels: Vec<String> = models(&mut session).table.headings.into_iter().map(|heading| heading.label).collect();
    assert_eq!(labels, ["Model", "Mean", "Mean rank", "Yola", "Owerri", "Ilorin"]);
    let screen = session.screen().stations();
    assert!(screen.list.notices.iter().all(|shared| !(shared.is_warning() && shared.stations().contains(&3))));
    session.apply(StationsLook::Means(true));
    let means = session.screen().stations().radiation.clone().unwrap().monthly_means.unwrap();
    assert!(means.rows[3].cells[1..].iter().all(|cell| cell.value().is_some()), "{:?}", means.rows[3]);
}

#[test]
fn published_values_stand_under_their_form_and_the_best_is_marked() {
    let mut session = four();
    choose(&mut session, &["angstrom@fao56", "angstrom@0.2,0.5", "sunshine-quadratic", "angstrom"]);
    let ModelsTab { table, variants, .. } = models(&mut session);
    let place = |id: &str| keys(&table).iter().position(|key| *key == id).unwrap();
    assert!(["angstrom@fao56", "angstrom@0.2,0.5"].iter().all(|id| (1..=2).contains(&(place(id) - place("angstrom")))));
    assert_eq!(variants.len(), 2);
    let rank = |id: &str| value(&table, id, "mean_rank").unwrap();
    let best = table.rows.iter().find(|row| row.badge == "best").unwrap();
    assert!(keys(&table).into_iter().all(|id| rank(id) >= rank(&best.key)));
}

#[test]
fn one_tick_adds_its_model_to_the_short_table_and_not_all_the_others() {
    let mut session = four();
    let (before, running) = (models(&mut session).table, session.screen().stations().picker.running.clone());
    session.apply(Setting::Model { id: "cloud-quadratic@black".to_owned(), is_on: false, running: running.clone() });
    assert_eq!(keys(&models(&mut session).table), keys(&before));
    session.apply(Setting::Model { id: "angstrom@0.2,0.5".to_owned(), is_on: true, running });
    assert_eq!(models(&mut session).table.rows.len(), before.rows.len() + 1);
}

#[test]
fn a_blank_latitude_in_a_list_leaves_out_that_station_alone_and_is_told() {
    let list = "station,latitude,longitude\nYola,,12.5\nOwerri,5.5,7\nIlorin,8.5,4.6\n";
    let files = [("Yola", YOLA), ("Owerri", OWERRI), ("Ilorin", ILORIN), ("positions.csv", list)];
    let on_stations = || Action::from(Look::Page(Page::Stations));
    let added = Session::after([on_stations(), add_stations(&files)]);
    let pasted = Session::after([on_stations(), add_stations(&files[..3]), paste_positions(list)]);
    for mut session in [added, pasted] {
        assert_eq!(session.labels(), ["Yola", "Owerri", "Ilorin"]);
        let labels: Vec<String> = models(&mut session).table.headings.into_iter().map(|own| own.label).collect();
        assert!(
            labels[labels.len() - 2..] == ["Owerri", "Ilorin"] && !labels.contains(&"Yola".to_owned()),
            "{labels:?}"
        );
        let statement = session.screen().stations().radiation.clone().unwrap().statement;
        assert_says(&format!("{statement:?}"), "so this leaves out Yola.");
    }
}

#[test]
fn a_station_with_no_latitude_is_not_reported_as_having_its_own_sun() {
    let warmer = YOLA.replace("34.58", "35.58");
    let session = Session::after([add_stations(&[("Yola", YOLA), ("Farm", &warmer)]), paste_positions("Yola, 9.2")]);
    let report = format!("{:?}", report_as(session.project(), &report_of_stations()));
    assert_says(&report, "so this leaves out Farm.");
    assert!(!report.contains("a table's own H₀"));
}

#[test]
fn a_cancelled_comparison_stays_so_after_a_look_at_the_report() {
    let mut session = four();
    for look in [Look::Stations(StationsLook::Stopped(true)), Look::Report, Look::Page(Page::Stations)] {
        session.apply(look);
    }
    assert!(session.state.view.stations.is_stopped);
}

#[test]
fn a_model_that_misses_a_station_is_not_ranked_and_the_station_is_told() {
    let mut session = four();
    session.apply(add_stations(&[("Days", &days_csv(&synthetic_days(400, 0.1)))]));
    session.apply(type_site(4, SitePart::Latitude, "45"));
    choose(&mut session, &["angstrom", "sunshine-tmax-rh"]);
    let table = models(&mut session).table;
    assert_eq!(value(&table, "sunshine-tmax-rh", "mean_rank"), None);
    assert_eq!(value(&table, "angstrom", "stations"), Some(4.0));
    assert_says(&table.note, "A model has no rank");
    let notices = session.screen().stations().list.notices.clone();
    assert!(notices.iter().any(|shared| shared.wordings[0].said.notice.kind() == "model-failed"));
}

#[test]
fn bias_is_ranked_by_its_size_and_a_count_not_at_all() {
    let mut session = four();
    choose(&mut session, &["angstrom", "angstrom@0.05,0.3"]);
    session.apply(StationsLook::Statistic("mbe".into()));
    let table = models(&mut session).table;
    assert!(value(&table, "angstrom@0.05,0.3", "mean").unwrap() < -5.0);
    assert_eq!(value(&table, "angstrom", "mean_rank"), Some(1.0));
    session.apply(StationsLook::Statistic("n".into()));
    let table = models(&mut session).table;
    assert!(table.headings.iter().all(|heading| heading.field != "mean_rank"));
    assert!(table.rows.iter().all(|row| row.badge.is_empty()));
}

#[test]
fn the_coefficients_of_every_equation_are_in_one_table() {
    let mut session = four();
    choose(&mut session, &["angstrom", "angstrom@fao56"]);
    session.apply(StationsLook::Tab(StationsTab::Coefficients));
    let Some(TabContent::Coefficients(own)) = session.screen().stations().tab.clone() else { panic!("no tab") };
    let at_yola: Vec<f64> = own.table.rows.iter().map(|row| row.cells[1].value().unwrap()).collect();
    // The first two are statsmodels', and the others FAO-56's.
    assert_near(&at_yola, &[0.1680, 0.5536, 0.25, 0.5], 5e-5, "a and b");
}

/// The stations that the engine asks for, which it is then given.
fn redone(engine: &mut Engine, project: &Project) -> Vec<usize> {
    let mut request = Request::new(project, &on_page(Page::Stations), Wanted::Screen);
    let pending = answer(engine, &request).pending;
    request.results = pending.iter().map(|&own| station_result(project, own)).collect();
    assert_eq!(answer(engine, &request).pending, []);
    pending.into_iter().map(|own| own.station).collect()
}

#[test]
fn a_change_at_one_station_redoes_only_that_one_and_those_that_borrow_from_it() {
    let (mut session, mut engine) = (four(), Engine::default());
    choose(&mut session, &["angstrom"]);
    assert_eq!(redone(&mut engine, session.project()), [0, 1, 2, 3]);
    let mut after = |action: Action| {
        session.apply(action);
        redone(&mut engine, session.project())
    };
    assert_eq!(after(type_site(1, SitePart::Latitude, "5.6")), [1]);
    assert_eq!(after(Setting::Unit(RadiationUnit::Kwh).into()), [] as [usize; 0]);
    assert_eq!(after(Action::Show(3)), [] as [usize; 0]);
    assert_eq!(after(Setting::Equation(Some(EquationSource::Station { lender: 1, model: None })).into()), [3]);
    assert_eq!(after(type_site(1, SitePart::Latitude, "5.7")), [1, 3]);
    assert_eq!(after(StationsChange::Remove(0).into()), [] as [usize; 0]);
    assert_eq!(after(Setting::FitOnRadiation(true).into()), [0, 1, 2]);
}

#[test]
fn results_appear_station_by_station_and_radiation_waits_for_them_all() {
    let (project, mut engine) = (four().project().clone(), Engine::default());
    let mut request = Request::new(&project, &on_page(Page::Stations), Wanted::Screen);
    let pending = answer(&mut engine, &request).pending;
    request.results = vec![station_result(&project, pending[1])];
    let reply = answer(&mut engine, &request);
    let Content::Screen(screen) = reply.content else { panic!("no screen") };
    let StationsScreen { progress, tab: Some(TabContent::Models(models)), radiation: None, .. } = &*screen.stations()
    else {
        panic!("{screen:?}")
    };
    assert_eq!((*progress, reply.pending.len()), (Some((1, 4)), 3));
    assert_eq!(models.table.headings.last().unwrap().label, "Owerri");
    // Nothing is handed over that lacks a station.
    request.wanted = Wanted::Export(Export::Workbook);
    assert!(matches!(answer(&mut engine, &request).content, Content::Refused(_)));
}

#[test]
fn a_warning_that_forty_stations_share_is_told_once_and_names_them_all() {
    let table = YOLA.lines().skip(1).enumerate().map(|(month, line)| (month, line.to_owned()));
    let rows = |town: usize| {
        let row = move |(month, line): (usize, String)| match month {
            2 => format!("Town{town}\t9.2\t{}\t88.8\n", line.rsplit_once('\t').unwrap().0),
            _ => format!("Town{town}\t9.2\t{line}\n"),
        };
        table.clone().map(row)
    };
    let text =
        format!("Station\tLatitude\t{}\n{}", YOLA.lines().next().unwrap(), (0..40).flat_map(rows).collect::<String>());
    let mut session = Session::after([Look::Page(Page::Stations).into(), add_stations(&[("towns", &text)])]);
    choose(&mut session, &["angstrom"]);
    let notices = session.screen().stations().list.notices.clone();
    let flagged: Vec<_> = notices.iter().filter(|own| own.wordings[0].said.notice.kind() == "cells-flagged").collect();
    assert_eq!((flagged.len(), flagged[0].wordings.len(), flagged[0].stations().len()), (1, 1, 40));
}

#[test]
fn the_calculators_workbook_has_its_own_estimates() {
    let mut session = four();
    session.apply(Action::Show(3));
    session.apply(Setting::Equation(Some(EquationSource::Typed(vec!["angstrom@0.2,0.5".into()]))));
    let shown = session.column("estimate");
    for page in [Page::Calculator, Page::Stations] {
        let wanted = Wanted::Export(Export::Workbook);
        let Content::Exported(Exported::Workbook { workbook, .. }) =
            content(&mut Engine::default(), session.project(), &on_page(page), wanted)
        else {
            panic!("no workbook")
        };
        let rows = &workbook.sheets.iter().find(|sheet| sheet.name == "Rows").unwrap().table.rows;
        let at_farm: Vec<_> = rows.iter().filter(|row| row.cells[0].shown() == "Farm").collect();
        assert_eq!(at_farm.iter().map(|row| row.cells[2].value().unwrap()).collect::<Vec<_>>(), shown);
        assert!(at_farm.iter().all(|row| row.cells[3].shown() == "estimated"));
    }
}
