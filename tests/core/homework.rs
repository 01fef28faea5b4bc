//! A class's homework: its list, its tables, its links and its files. tests/reference/homework.py checks the key.

use std::collections::BTreeSet;
use std::io::{Cursor, Read};

use clearness::atlas::atlas;
use clearness::homework::{Assignment, Class, ClassError, Column, Exercise, Solution, Step};
use clearness::project::{EXAMPLES, ProjectError};
use clearness::screen::{
    Attempt, ClassScreen, Content, DataFile, Destination, Engine, Export, Exported, HomeworkView, Link, Page, Request,
    Screen, TableId, View, Wanted,
};
use clearness::state::{Action, HomeworkLook, State};
use clearness::sun::MonthDay;
use clearness::table::{self, Source};
use clearness::towns::Towns;

use crate::screens::{answer, on_page, reply, screen};
use crate::support::*;

const ADDRESS: &str = "https://example.org/clearness/";
const SAVED_LINKS: &str = include_str!("../saved/teaching.links");

fn class(exercise: Exercise, list: &str, seed: &str) -> Class {
    Class { exercise, list: list.to_owned(), seed: seed.to_owned() }
}

fn assignments(class: &Class) -> Vec<Assignment> {
    class.assignments(&Towns::built_in(), atlas().unwrap()).unwrap()
}

fn follow(fragment: &str) -> Link {
    Link::read(fragment).unwrap().unwrap()
}

fn exported(view: &View, export: Export, address: &str) -> Exported {
    let (mut engine, project) = (Engine::default(), EXAMPLES[0].project());
    reply(&mut engine, &project, view, Wanted::Screen, &[DataFile::Towns, DataFile::WordStyles]);
    let mut request = Request::new(&project, view, Wanted::Export(export));
    request.address = address.to_owned();
    let Content::Exported(exported) = answer(&mut engine, &request).content else { panic!("no export") };
    exported
}

fn of_class(class: Class) -> View {
    View { homework: HomeworkView { class, ..Default::default() }, ..on_page(Page::Homework) }
}

/// The files within the question sheets.
fn sheets(list: &str, address: &str) -> Vec<(String, Vec<u8>)> {
    let view = of_class(class(Exercise::Temperature, list, "1"));
    let Exported::Document { document, .. } = exported(&view, Export::QuestionSheets, address) else { panic!() };
    let mut archive = zip::ZipArchive::new(Cursor::new(document.pack(&[]))).unwrap();
    let part = |index| {
        let (mut file, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (file.name().unwrap().to_string(), bytes)
    };
    (0..8 + list.lines().count() * usize::from(address == ADDRESS)).map(part).collect()
}

#[test]
fn a_list_is_a_student_a_line_or_a_number_of_them() {
    let students = |list: &str| class(Exercise::Sun, list, "1").students();
    assert_eq!(students(" 2\n").unwrap(), ["Student 1", "Student 2"]);
    assert_eq!(students("44\tOkafor\tChi \r\n\r\n \t\nLi,\u{1}Ming").unwrap(), ["44 Okafor Chi", "Li, Ming"]);
    assert_eq!(students("20231\n20232").unwrap(), ["20231", "20232"]);
    assert_eq!(students(" \n"), Err(ClassError::NoStudents));
    for text in ["0", "501", "-3", "2.5", "99999999999999999999999"] {
        assert_eq!(students(text), Err(ClassError::BadCount { text: text.to_owned() }));
    }
    assert_eq!(students(&"Ama\n".repeat(501)), Err(ClassError::TooMany { count: 501 }));
    assert_eq!(students(&format!("Ama\n\n{}", "x".repeat(101))), Err(ClassError::LongName { line: 3 }));
    for seed in ["", "x", "-1", "1.5", "1000000000"] {
        assert_eq!(class(Exercise::Sun, "3", seed).seed(), Err(ClassError::BadSeed));
    }
}

#[test]
fn the_largest_class_has_a_latitude_each_and_weather_that_can_be() {
    for seed in ["0", "1", "999999999"] {
        let [with_sunshine, with_temperature] =
            [Exercise::Angstrom, Exercise::Temperature].map(|exercise| assignments(&class(exercise, "500", seed)));
        let latitudes: BTreeSet<String> = with_sunshine.iter().map(|own| own.latitude.to_string()).collect();
        assert_eq!(latitudes.len(), 500);
        for (sunny, warm) in with_sunshine.iter().zip(&with_temperature) {
            assert_eq!((&sunny.town, sunny.values(Column::Radiation)), (&warm.town, warm.values(Column::Radiation)));
            let (sunny, warm) = (Solution::of(sunny), Solution::of(warm));
            for month in 0..12 {
                assert!((0.05..0.95).contains(&sunny.value(Step::X.in_month(month))));
                assert!((0.15..0.85).contains(&sunny.value(Step::Clearness.in_month(month))));
                assert!((2.5..20.0).contains(&warm.value(Step::TemperatureRange.in_month(month))));
            }
        }
    }
}

#[test]
fn a_table_is_near_the_climate_of_its_town() {
    let towns = Towns::built_in();
    for own in assignments(&class(Exercise::Sun, "30", "5")) {
        let town = towns.named(&own.town).into_iter().find(|town| town.position.latitude == own.latitude).unwrap();
        let climate = atlas().unwrap().climate(town.position, town.elevation).clearness;
        let clearness: Vec<f64> = (0..12).map(|at| Solution::of(&own).value(Step::Clearness.in_month(at))).collect();
        assert_near(&clearness, &climate, 0.13, &own.town);
    }
}

#[test]
fn a_late_student_changes_no_other_table_and_another_seed_changes_all() {
    let [few, many, other] =
        [("20", "1"), ("80", "1"), ("20", "2")].map(|(list, seed)| assignments(&class(Exercise::Angstrom, list, seed)));
    assert_eq!(few, many[..20]);
    assert!(few.iter().zip(&other).all(|(first, second)| first.columns != second.columns));
}

/// The samples were made on the page. A lecturer who makes a lost key again relies on this.
#[test]
fn a_seed_gives_the_tables_that_it_gave() {
    for (link, (exercise, place)) in SAVED_LINKS.lines().zip(Exercise::ALL.into_iter().zip([0, 1, 29])) {
        let saved = follow(link);
        assert_eq!((saved.project, saved.view.page), (None, Page::Assignment));
        assert_eq!(saved.view.homework.attempt.unwrap().assignment, assignments(&class(exercise, "30", "1"))[place]);
    }
    assert_eq!(
        follow(SAVED_LINKS.lines().nth(3).unwrap()).view,
        of_class(class(Exercise::Temperature, "Ama\nKofi", "7"))
    );
}

#[test]
fn saved_homework_opens_whole_and_a_spoilt_file_is_refused() {
    let json = include_str!("../saved/homework-1.json").trim();
    assert_eq!(HomeworkView::from_json(json).unwrap().to_json(), json);
    let opened = |old: &str, new: &str| HomeworkView::from_json(&json.replace(old, new));
    assert_eq!(opened(r#""version":1"#, r#""version":2"#), Err(ProjectError::Newer { version: 2 }));
    assert_eq!(opened("clearness-homework", "other"), Err(ProjectError::Foreign));
    for (old, new) in [(r#""month":2"#, r#""month":12"#), ("-26.27", "-80"), ("9.5,", ""), ("sunshine", "tmax")] {
        assert!(matches!(opened(old, new), Err(ProjectError::Damaged { .. })), "{new}");
    }
}

#[test]
fn a_heading_or_a_name_that_comes_twice_is_pointed_out() {
    let warnings = |list: &str| {
        let view = of_class(class(Exercise::Sun, list, "1"));
        let Screen::Class(shown) = screen(&mut Engine::default(), &EXAMPLES[0].project(), &view) else { panic!() };
        let ClassScreen::Ready { warnings, .. } = &*shown else { panic!("{shown:?}") };
        warnings.join(" ")
    };
    for heading in ["Matric No\tSurname\tFirst name", "Prénom", "NOMBRE", "Student"] {
        assert_says(&warnings(&format!("{heading}\nAma")), "looks like a heading");
    }
    assert_says(&warnings("Ama\nKofi\nAma"), "“Ama” is in the list more than once");
    assert_says(&warnings("7\t\"Silva\nSantos\"\tJoão"), "half of a cell");
    assert_eq!([warnings("30"), warnings("Nomsa Dube\nAma")], ["", ""]);
}

#[test]
fn a_link_that_is_cut_short_never_gives_other_numbers() {
    for link in SAVED_LINKS.lines().take(3) {
        let whole = follow(link).view.homework.attempt.unwrap().assignment;
        for length in "#assignment=".len()..link.len() {
            match Link::read(&link[..length]).unwrap() {
                Ok(cut) => assert_eq!(cut.view.homework.attempt.unwrap().assignment.columns, whole.columns),
                Err(error) => assert_eq!(error, ProjectError::BrokenAssignment),
            }
        }
        for latitude in ["80", "NaN", "x"] {
            let changed = link.replace("lat=", &format!("lat={latitude}&was="));
            assert_eq!(Link::read(&changed).unwrap(), Err(ProjectError::BrokenAssignment));
        }
    }
}

#[test]
fn what_was_typed_outlasts_other_links_and_projects_and_is_never_shared() {
    let links: Vec<&str> = SAVED_LINKS.lines().collect();
    let followed = |fragment: &str| Action::Follow(Box::new(follow(fragment)));
    let mut state = State::new(EXAMPLES[0].project(), "page".to_owned(), Page::Homework);
    let typed = HomeworkLook::Answer { quantity: Step::Slope.in_month(0), text: "0.123".to_owned() };
    for action in [HomeworkLook::List("Ama".to_owned()).into(), followed(links[1]), typed.into()] {
        state.apply(action);
    }
    assert_eq!(Link::write(&state.project, &state.view).unwrap(), links[1]);
    let before = state.view.homework.clone();
    let work = Some(state.work.clone());
    let others = ["#example=yola", "#view=homework", links[4], links[1]].map(followed);
    for action in [Action::Forget(work), Action::New].into_iter().chain(others) {
        state.apply(action);
        assert_eq!(state.view.homework, before);
    }
    state.apply(followed(links[0]));
    assert_eq!(state.view.homework.attempt.as_ref().unwrap().answers, []);
    state.apply(followed(links[1]));
    assert_eq!(state.view.homework.attempt, before.attempt);
    state.apply(Action::Forget(None));
    assert_eq!(state.view.homework, HomeworkView::default());
}

#[test]
fn opening_a_file_loses_nothing_that_was_typed() {
    let saved = HomeworkView::from_json(include_str!("../saved/homework-1.json")).unwrap();
    let [slope, h0] = [Step::Slope, Step::H0].map(|step| step.in_month(0));
    let mut attempt = Attempt::at(saved.attempt.clone().unwrap().assignment);
    attempt.write(slope, "0.475".to_owned());
    let typed = class(Exercise::Sun, "Efua", "77");
    let mut view = HomeworkView { class: typed.clone(), attempt: Some(attempt), ..Default::default() };
    view.follow(saved.clone(), true);
    let attempt = view.attempt.clone().unwrap();
    assert_eq!([slope, h0].map(|quantity| attempt.answer(quantity).unwrap().text.as_str()), ["0.475", "42,66"]);
    assert_eq!(view.class, saved.class);
    view.swap_classes();
    assert_eq!(view.class, typed);
}

#[test]
fn the_code_on_a_sheet_is_that_students_link() {
    let list = format!("Ama\n{}", "李".repeat(100));
    let parts = sheets(&list, ADDRESS);
    for (number, own) in (1..).zip(assignments(&class(Exercise::Temperature, &list, "1"))) {
        let (_, file) = parts.iter().find(|part| part.0 == format!("word/media/figure{number}.png")).unwrap();
        let mut decoder = png::Decoder::new(Cursor::new(file));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        let side = reader.next_frame(&mut pixels).unwrap().width as usize;
        let mut picture = rqrr::PreparedImage::prepare_from_greyscale(side, side, |x, y| pixels[y * side + x]);
        let (_, link) = picture.detect_grids()[0].decode().unwrap();
        assert_eq!(follow(link.strip_prefix(ADDRESS).unwrap()).view.homework.attempt.unwrap().assignment, own);
    }
}

#[test]
fn the_single_file_gives_away_no_path() {
    let address = "file:///home/lecturer/clearness.html";
    assert!(sheets("Ama", address).iter().all(|(_, bytes)| !String::from_utf8_lossy(bytes).contains("lecturer/")));
    let key = exported(&of_class(class(Exercise::Sun, "Ama", "1")), Export::MarkingKey, address);
    assert!(!format!("{key:?}").contains("lecturer/"));
}

#[test]
fn the_calculator_gives_the_keys_answers_from_a_students_copied_table() {
    for (exercise, id) in [(Exercise::Angstrom, "angstrom"), (Exercise::Temperature, "hargreaves-samani@fao56-inland")]
    {
        for own in assignments(&class(exercise, "12", "3")) {
            let mut view = on_page(Page::Assignment);
            view.homework.attempt = Some(Attempt::at(own.clone()));
            let copy = exported(&view, Export::Table(TableId::Assignment, Destination::Clipboard), ADDRESS);
            let Exported::Copy { text, .. } = copy else { panic!("{copy:?}") };
            let mut options = options(&own.latitude.to_string());
            options.geometry.month_day = MonthDay::Klein;
            let reading = table::read(&[Source::from_text("", &text)], &options).unwrap();
            assert_asks_nothing(&reading);
            let study = study(&reading, id);
            let fit = outcome(&study, id).fit.as_ref().unwrap();
            let in_key = [Step::Rmse, Step::Mbe].map(|step| Solution::of(&own).value(step.in_month(0)));
            assert_near(&[fit.rmse, fit.mbe], &in_key, 1e-9, &own.town);
        }
    }
}
