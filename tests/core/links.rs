//! Share links. The samples in tests/saved must open in every release, so never edit them.

use clearness::project::{EXAMPLES, Example, Project, ProjectError};
use clearness::screen::{Detail, Engine, Lesson, LessonView, Line, Link, ListingKind, Page, PlotKind, View};

use crate::screens::{in_calculator, on_page, project_of, screen};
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
    assert_eq!(
        [0, 1, 8].map(|station| both.label(station)),
        ["Yola", "Sokoto (synthetic)", "Port Harcourt (synthetic)"]
    );
    assert!(both.station().is_left_out && links[2].view.report.has_both == Some(false));
    let changed = links[3].project.as_ref().unwrap();
    assert!(changed.choices.method.settings.by_season && changed.tables[0].text().contains("34.58"));
    assert_eq!(changed.station().reported.as_deref(), Some(&["tmax".to_owned()][..]));
}

#[test]
fn the_saved_links_to_the_sky_and_the_sums_open_as_they_did() {
    let fragments: Vec<&str> = include_str!("../saved/teaching.links").lines().skip(4).collect();
    let [sky, towns, sums] = [0, 1, 2].map(|index| follow(fragments[index]).view);
    assert_eq!((sky.lessons.lesson, sky.lessons.sunshine, sums.lessons.shows_sums), (Lesson::Sky, 0.35, true));
    let [first, second] = &towns.lessons.towns;
    assert_eq!((first.latitude, first.longitude, first.elevation), (-16.5, -68.15, Some(3782.0)));
    assert_eq!((second.name.as_str(), second.elevation), ("Tromsø, Norway", None));
    assert_eq!([sky, towns, sums].each_ref().map(Link::of_view), fragments[..]);
}

#[test]
fn the_links_of_ef43485_open_as_they_did() {
    let links: Vec<Link> = include_str!("../saved/ef43485.links").lines().map(follow).collect();
    let view = &links[0].view.calculator;
    assert_eq!(
        (links[0].project.as_ref().unwrap().station().model.as_deref(), view.detail),
        (Some("tmax"), Some(Detail::Working))
    );
    assert_eq!((view.working_date.as_str(), view.plot.period.as_str()), ("1997-03-04", "1997"));
    assert_eq!((view.plot.kind, view.listing.kind), (PlotKind::Residuals, ListingKind::CropWater));
    assert_eq!(links[1].view.report.has_both, Some(true));
    assert_eq!(links[1].project.as_ref().unwrap().choices.stations.len(), 4);

    // They name the figure on the map by its heading, and a link that is written now by its id.
    let mapped = |link: &Link| {
        let project = link.project.as_ref().unwrap();
        let stations = screen(&mut Engine::default(), project, &link.view).stations().radiation.clone().unwrap();
        assert!(Link::write(project, &link.view).unwrap().ends_with(&format!("&map={}", stations.figure)));
        let title = stations.map.unwrap().title.replace("Supit–van Kappel, in K: ", "");
        format!("{}: {}", stations.figure, title.trim_end_matches(", MJ/m² per day"))
    };
    let expected = [
        "b: Map of b",
        "rmse-held-out: Map of RMSE, held out",
        "rmse-fitted: Map of RMSE, fitted",
        "mbe: Map of MBE, fitted",
        "r: Map of r of the regression",
        "r2: Map of R² of the regression",
        "se: Map of SE of the regression",
        "n: Map of n of the regression",
    ];
    assert_eq!(links[2..].iter().map(mapped).collect::<Vec<_>>(), expected);
}

#[test]
fn a_link_of_version_1_keeps_the_example_that_its_view_opened_on() {
    let labels = |fragment: &str| {
        let project = follow(fragment).project.unwrap();
        (0..project.choices.stations.len()).map(|station| project.label(station)).collect::<Vec<_>>()
    };
    assert_eq!(labels("#example=first-steps&view=stations"), ["Owerri", "Yola", "Ilorin"]);
    assert_eq!(labels("#example=first-steps&version=2&view=stations"), ["Ilorin"]);
    assert_eq!(labels("#example=eight-cities")[..2], ["Ilorin", "Sokoto (synthetic)"]);
}

#[test]
fn the_links_of_version_2_open_as_they_did() {
    let links: Vec<Link> = include_str!("../saved/version-2.links").lines().map(follow).collect();
    assert_eq!(links[0].project.as_ref().unwrap().choices.stations.len(), 4);
    let cities = links[1].project.as_ref().unwrap();
    assert_eq!(
        (cities.station().site.name.as_str(), cities.station().model.as_deref()),
        ("Jos (synthetic)", Some("tmax"))
    );
    assert_eq!(links[2].project.as_ref().unwrap().station().uses.tilt, "30");
}

#[test]
fn an_example_is_just_named() {
    for example in &EXAMPLES {
        let project = example.project();
        let page = if project.has_several_stations() { Page::Stations } else { Page::Calculator };
        let fragment = Link::write(&project, &on_page(page)).unwrap();
        assert_eq!(fragment.trim_end_matches("&view=stations"), format!("#example={}", example.id));
        assert_eq!(follow(&fragment).project, Some(project));
    }
}

#[test]
fn changed_choices_and_changed_tables_travel_whole() {
    let mut chosen = Example::with_id("ilorin-daily").unwrap().project();
    chosen.choices.method.settings.train = "1996-1999".into();
    let mut edited = Example::with_id("yola").unwrap().project();
    edited.edit_text(&YOLA.replace("17.80", "17.81"));
    chosen.station_mut().model = Some("tmax@0.1,0.2:A & B+annual".into());
    let view = in_calculator(|view| {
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
