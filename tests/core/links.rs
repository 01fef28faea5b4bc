//! Share links. The samples in tests/saved must open in every release, so never edit them.

use clearness::project::{EXAMPLES, Example, Project, ProjectError, Slot};
use clearness::screen::{Detail, Engine, Lesson, LessonView, Line, Link, ListingKind, Page, PlotKind, View};

use crate::screens::{in_calculator, project_of, screen};
use crate::support::*;

fn follow(fragment: &str) -> Link {
    Link::read(fragment).unwrap().unwrap()
}

fn lesson(lessons: LessonView) -> View {
    View { page: Page::Learn, lessons, ..View::default() }
}

fn by_hand() -> LessonView {
    let changed = vec![(2, Some((0.7, 0.35))), (5, None)];
    let line = Line::Own { a: -0.2, b: 0.55 };
    LessonView { lesson: Lesson::ByHand, line, shows_squares: true, changed, selected: Some(5), ..Default::default() }
}

#[test]
fn a_link_of_version_1_opens_its_project_in_the_calculator() {
    let project = Project::from_json(include_str!("../saved/version-1.clearness.json")).ok();
    assert_eq!(follow(include_str!("../saved/version-1.link").trim()), Link { project, view: View::default() });
}

#[test]
fn the_saved_links_to_views_open_as_they_did() {
    let links: Vec<Link> = include_str!("../saved/views.links").lines().map(follow).collect();
    assert_eq!(links[0], Link { project: None, view: lesson(by_hand()) });
    assert_eq!((links[1].view.lessons.latitude, links[1].view.lessons.day), (Some(-20.0), 246));
    assert_eq!((links[2].view.page, links[2].view.report.is_of_stations), (Page::Report, true));
    let both = links[2].project.as_ref().unwrap();
    assert_eq!([Slot::Main, Slot::Stations].map(|slot| both.example(slot).unwrap().id), ["yola", "eight-cities"]);
    let changed = links[3].project.as_ref().unwrap();
    assert!(changed.choices.settings.by_season && changed.tables[Slot::Main][0].text().contains("34.58"));
    assert_eq!(changed.choices.reported.as_deref(), Some(&["tmax".to_owned()][..]));
}

#[test]
fn the_links_of_ef43485_open_as_they_did() {
    let links: Vec<Link> = include_str!("../saved/ef43485.links").lines().map(follow).collect();
    let view = &links[0].view.calculator;
    assert_eq!((view.focus.as_deref(), view.detail), (Some("tmax"), Some(Detail::Working)));
    assert_eq!((view.working_date.as_str(), view.plot.period.as_str()), ("1997-03-04", "1997"));
    assert_eq!((view.plot.kind, view.listing.kind), (PlotKind::Residuals, ListingKind::CropWater));
    assert_eq!(links[1].view.report.has_both, Some(true));

    // They name the figure on the map by its heading, and a link that is written now by its id.
    let mapped = |link: &Link| {
        let project = link.project.as_ref().unwrap();
        let stations = screen(&mut Engine::default(), project, &link.view).stations().results.clone().unwrap();
        assert!(Link::write(project, &link.view).unwrap().ends_with(&format!("&map={}", stations.figure)));
        format!("{}: {}", stations.figure, stations.map.unwrap().title)
    };
    let expected = [
        "b: Map of b",
        "rmse-held-out: Map of RMSE, held out",
        "rmse-fitted: Map of RMSE, fitted",
        "mbe: Map of MBE",
        "r: Map of r",
        "r2: Map of R²",
        "se: Map of SE",
        "n: Map of n",
    ];
    assert_eq!(links[2..].iter().map(mapped).collect::<Vec<_>>(), expected);
}

#[test]
fn an_example_is_just_named() {
    for example in &EXAMPLES {
        let project = example.project();
        let fragment = Link::write(&project, &View::default()).unwrap();
        assert!(fragment.len() < 24, "{fragment}");
        assert_eq!(follow(&fragment).project, Some(project));
    }
}

#[test]
fn changed_choices_and_changed_tables_travel_whole() {
    let mut chosen = Example::with_id("ilorin-daily").unwrap().project();
    chosen.choices.settings.train = "1996-1999".into();
    let mut edited = Example::with_id("yola").unwrap().project();
    edited.set_text(Slot::Main, &YOLA.replace("17.80", "17.81"));
    let view = in_calculator(|view| {
        view.focus = Some("tmax@0.1,0.2:A & B+annual".into());
        (view.plot.kind, view.listing.kind) = (PlotKind::Scatter, ListingKind::CropWater);
    });
    for project in [chosen, edited, project_of(YOLA, "9.2"), Project::default()] {
        let fragment = Link::write(&project, &view).unwrap();
        assert!(fragment.len() < 3000);
        assert_eq!(follow(&fragment), Link { project: Some(project), view: view.clone() });
    }
}

#[test]
fn a_lesson_carries_the_table_only_if_it_uses_it() {
    let project = project_of(YOLA, "9.2");
    let on_own = LessonView { uses_own_table: true, line: Line::LeastSquares, ..by_hand() };
    for (view, carried) in [(lesson(by_hand()), None), (lesson(on_own), Some(project.clone()))] {
        assert_eq!(follow(&Link::write(&project, &view).unwrap()), Link { project: carried, view });
    }
}

#[test]
fn what_a_link_gets_wrong_is_passed_over_or_told() {
    let view = follow("#lesson=sun&latitude=500&day=NaN&line=inf_1&move=1_x_2&new=1").view;
    assert_eq!(view, lesson(LessonView { latitude: Some(90.0), ..Default::default() }));
    assert_eq!(Link::read("#study"), None);
    assert!(matches!(Link::read("#example=yol"), Some(Err(ProjectError::NoExample { .. }))));
    assert!(matches!(Link::read("#example=yola&choices=eJx"), Some(Err(ProjectError::Damaged { .. }))));
}
