//! Pointing at cells as the page does it: from the reader's guess, a change at a time.

use clearness::project::{Correction, Fix, Project, SortedFiles};
use clearness::screen::{Export, Pointing, PointingView};
use clearness::state::{Action, Look, TableChange};
use clearness::station::Variable::{Radiation, Sunshine, Tmax, Tmin};
use clearness::table::{self, Preference, RangeChange, Reading, Source, sort_into_stations};

use crate::pointing::MONTHS;
use crate::session::*;
use crate::several_tables::{numbered, workbook};
use crate::support::*;

fn shown(session: &mut Session, table: usize) -> Pointing {
    session.apply(Look::Pointing(Some(PointingView { table: Some(table), ..PointingView::default() })));
    session.screen().pointing().unwrap().clone()
}

/// `ranges` are written as for `--range`.
fn point(session: &mut Session, table: usize, ranges: &str) {
    for range in ranges.split(' ') {
        let (cells, meaning) = range.split_once('=').unwrap();
        let change = RangeChange::Add { cells: cells.parse().unwrap(), meaning: meaning.to_owned() };
        let shown = shown(session, table).shown;
        session.apply(TableChange::Point { shown, change });
    }
}

#[track_caller]
fn reading(project: &Project) -> Reading {
    table::read(&project.tables_of(0), &project.choices.method.read_options(project.station())).unwrap()
}

fn opened(source: Source) -> Session {
    let sources = vec![source];
    let groups = sort_into_stations(&sources, 0, Preference::Together);
    Session::after([TableChange::Replace(SortedFiles { sources, groups }).into(), type_latitude("9.2")])
}

fn offers_pointing(session: &mut Session) -> bool {
    session.screen().summary().notices.iter().any(|told| told.offers_pointing)
}

#[test]
fn every_refusal_of_a_text_offers_pointing() {
    let unknown_months = MONTHS.map(|month| format!("{month}\t30\n")).concat();
    for text in [
        "Only words\nand more words",
        &format!("Fep\tTmax\n{unknown_months}"),
        &numbered("Month\tGrol", 12, 20),
        &numbered("Day\tTmax", 31, 10),
        "Tmax,Tmin\n30,20\n31,21\n32,22",
        "Date,Tmax\n01/02/2001,30\n03/04/2001,31\n05/07/2001,32",
    ] {
        let mut session = Session::after([paste(text)]);
        assert!(session.screen().summary().variables.is_empty(), "{text}");
        assert!(offers_pointing(&mut session), "{text}");
        assert!(!shown(&mut session, 0).lines.is_empty(), "{text}");
    }
}

#[test]
fn weeks_are_pointed_at_down_and_across() {
    let weeks: Vec<String> = (1..=52).map(|week| week.to_string()).collect();
    let across = format!("Fep\t{}\nGrol{}", weeks.join("\t"), "\t31.5\t32.5".repeat(26));
    let down = weeks.iter().fold("Fep\tGrol".to_owned(), |text, week| format!("{text}\n{week}\t31.5"));
    for (text, ranges) in [(down, "A:A=week B:B=tmax"), (across, "B1:BA1=week B2:BA2=tmax")] {
        let mut session = Session::after([paste(&text), type_latitude("9.2")]);
        point(&mut session, 0, ranges);
        assert!(session.screen().summary().extent.ends_with("weeks"), "{ranges}");
        assert_eq!(reading(session.project()).station.values(Tmax).len(), 52);
    }
}

#[test]
fn one_sheet_lends_its_ranges_to_those_of_other_years_and_lengths() {
    let days = |count| numbered("Fep\tGrol", count, 10);
    let mut session = opened(workbook("a.xlsx", &[("Feb 2019", days(28)), ("Mar 2019", days(31))]));
    point(&mut session, 0, "A2:A29=day B2:B29=tmax");
    assert!(offers_pointing(&mut session));
    session.apply(TableChange::PointAtAllAlike { table: 0, last_line: 29 });
    let saved = Project::from_json(&session.export(Export::Project)).unwrap();
    for reading in [reading(session.project()), reading(&saved)] {
        assert_eq!((dates(&reading).len(), dates(&reading)[58].as_str()), (59, "2019-03-31"));
        assert_eq!(reading.station.values(Tmax)[58], 40.0);
    }
    session.apply(Action::Undo);
    assert_eq!(dates(&reading(session.project())).len(), 28);
}

#[test]
fn each_sheet_keeps_its_own_ranges_and_tells_of_its_own_fault() {
    let sheets = [("Tmax", numbered("Fep\tGrol", 12, 30)), ("Tmin", numbered("Fep\tGrol", 12, 10))];
    let mut session = opened(workbook("a.xlsx", &sheets));
    point(&mut session, 0, "A:A=month B:B=tmax");
    point(&mut session, 1, "D:D=tmin");
    assert!(shown(&mut session, 1).fault.unwrap().contains("D:D has no numbers"));
    let shown = shown(&mut session, 1).shown;
    session.apply(TableChange::Point { shown, change: RangeChange::RemoveAll });
    point(&mut session, 1, "A:A=month B:B=tmin");
    let station = reading(session.project()).station;
    assert_eq!((station.values(Tmax)[0], station.values(Tmin)[0]), (30.0, 10.0));
}

#[test]
fn corrections_stay_on_their_cells_as_ranges_come_and_go() {
    let mut session = Session::after([paste(&YOLA.replace("S (hr)", "Vash")), type_latitude("9.2")]);
    let row = |line: usize| YOLA.lines().nth(line).unwrap().to_owned();
    session.apply(TableChange::Correct(Correction { row: row(1), fix: Fix::Edit { column: 4, text: "18.5".into() } }));
    session.apply(TableChange::Correct(Correction { row: row(2), fix: Fix::Exclude }));
    let assert_corrected = |session: &Session| {
        assert_eq!(reading(session.project()).station.values(Radiation)[..2], [18.5, 20.2]);
    };
    assert_corrected(&session);
    for ranges in ["B:B=ignore", "D:D=sunshine", "B:B=tmax"] {
        point(&mut session, 0, ranges);
        assert_corrected(&session);
    }
    assert_eq!(reading(session.project()).station.values(Sunshine)[0], 8.33);
    let shown = shown(&mut session, 0).shown;
    session.apply(TableChange::Point { shown, change: RangeChange::RemoveAll });
    assert_corrected(&session);
}

#[test]
fn ranges_follow_a_title_that_is_typed_above_them_and_ask_after_a_new_column() {
    let text = numbered("Fep\tGrol", 12, 20);
    let mut session = Session::after([paste(&text), type_latitude("9.2")]);
    point(&mut session, 0, "A2:A13=month B2:B13=tmax");
    session.apply(typed(&format!("Mip mop\n{text}")));
    assert_eq!(reading(session.project()).station.values(Tmax)[11], 31.0);
    session.apply(typed(&format!("Mip mop\n{}", text.replace("\n3\t", "\n3\t7\t"))));
    assert!(session.screen().summary().notices[0].notice.text.contains("may now hold other cells"));
}

#[test]
fn undo_stops_where_the_dialog_was_opened() {
    let mut session = Session::after([paste(&numbered("Fep\tGrol", 12, 20)), type_latitude("9.2")]);
    let opened = session.project().clone();
    point(&mut session, 0, "A:A=month B:B=tmax");
    for _ in 0..4 {
        session.apply(Action::Undo);
    }
    assert_eq!((session.project(), session.state.can_undo()), (&opened, false));
    session.apply(Look::Pointing(None));
    session.apply(Action::Undo);
    assert_eq!(session.project().station().site.latitude, "");
}

#[test]
fn the_guess_is_offered_only_where_it_would_change_the_reading() {
    assert!(!shown(&mut Session::after([paste(YOLA)]), 0).offers_guess);
    assert!(!shown(&mut Session::after([paste(&numbered("Month\tGrol", 12, 20))]), 0).offers_guess);

    let rows = MONTHS.map(|month| format!("{month}\t30.5\t20.5\t7.5\n")).concat();
    let mut session = Session::after([paste(&format!("Month\tTmax\tTmin\tSunshine\n{rows}"))]);
    let guess = shown(&mut session, 0);
    assert!(guess.offers_guess);
    session.apply(TableChange::Point { shown: guess.shown, change: RangeChange::Confirm });
    assert_eq!(reading(session.project()).station.values(Tmax), [30.5; 12]);
    assert!(!shown(&mut session, 0).offers_guess);
}

#[test]
fn a_question_that_only_other_sheets_raise_is_told_apart() {
    let highs = [30.2, 31.8, 33.4, 35.1, 34.6, 32.5, 30.9, 29.6, 30.4, 31.1, 31.5, 30.7];
    let rows = (1..).zip(highs).map(|(month, high)| format!("\n{month}\t{high}\t{:.1}\t7.5\t20.5", 0.8 * high - 5.0));
    let sheet = format!("Month\tFep\tGrol\tSunshine\tRadiation{}", rows.collect::<String>());
    let mut session = opened(workbook("a.xlsx", &[("2015", sheet.clone()), ("2016", sheet)]));
    assert!(shown(&mut session, 0).others_questions.is_empty());
    point(&mut session, 0, "B:B=tmax C:C=tmin");
    assert_says(&shown(&mut session, 0).others_questions[0].text, "“Fep”");
    assert!(shown(&mut session, 1).others_questions.is_empty());
}

#[test]
fn a_range_that_is_partly_marked_again_keeps_its_other_numbers() {
    let row = |labels: &str, value: &str| format!("{labels}{}\n", format!("\t{value}").repeat(12));
    let header = "Parameter\tYear\tJan\tFeb\tMar\tApr\tMay\tJun\tJul\tAug\tSep\tOct\tNov\tDec\n".to_owned();
    let rows = [("Tmax\t2015", "30.5"), ("\t2016", "31.5"), ("Tmin\t2015", "20.5"), ("\t2016", "21.5")];
    let text = header + &rows.map(|(labels, value)| row(labels, value)).concat();
    let mut session = Session::after([paste(&text), type_latitude("9.2")]);
    let saved = |session: &Session| -> Vec<String> {
        session.project().ranges_of(0).iter().map(|range| format!("{}={}", range.cells, range.meaning)).collect()
    };
    point(&mut session, 0, "C1:N1=month B2:B=year A2:A=element C2:N=value C3:N3=tmax");
    assert_eq!(saved(&session)[3..], ["C3:N3=tmax", "C2:N2=value", "C4:N=value"]);
    let station = reading(session.project()).station;
    assert_eq!((&station.values(Tmax)[11..13], &station.values(Tmin)[11..13]), (&[30.5, 31.5][..], &[20.5, 21.5][..]));

    // The lines below the table have no numbers, and the same variable again is a new size.
    point(&mut session, 0, "C4:N5=tmin C4:N4=tmin");
    assert_eq!(saved(&session)[5..], ["C4:N4=tmin"]);
    assert_says(&session.screen().summary().sentence, "Some numbers left out.");
}
