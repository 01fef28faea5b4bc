//! Every view of every kind of table can be worked out, and shows no NaN, nor a hole where one was.

use std::rc::Rc;

use clearness::chart::{Backdrop, Chart, Mark, to_svg};
use clearness::export::Passage;
use clearness::math::{Math, Part, plain};
use clearness::project::{EXAMPLES, EquationSource, Example, Project, SitePart, SortedFiles};
use clearness::screen::{
    Block, Calculator, CalculatorView, CheckView, Content, Crash, DataFile, Detail, Engine, Fingerprint, Lesson,
    LessonView, ListingKind, ListingView, Page, Pending, PlotKind, Reply, Request, STRESS, Screen, StationsTab,
    TabContent, View, Wanted, decode, encode,
};
use clearness::study::Grouping;
use serde_bytes::ByteBuf;
use serde_json::Value;

use crate::support::*;

const USES: [ListingKind; 3] = [ListingKind::Tilted, ListingKind::Diffuse, ListingKind::CropWater];

pub fn in_calculator(change: impl FnOnce(&mut CalculatorView)) -> View {
    let mut view = View::default();
    change(&mut view.calculator);
    view
}

pub fn on_page(page: Page) -> View {
    View { page, ..View::default() }
}

pub fn on_tab(tab: StationsTab) -> View {
    let mut view = on_page(Page::Stations);
    (view.stations.tab, view.stations.shows_means) = (tab, true);
    view
}

pub fn report_of_stations() -> View {
    let mut view = on_page(Page::Report);
    view.report.is_of_stations = true;
    view
}

fn views() -> Vec<View> {
    let lesson =
        |lesson| LessonView { lesson, uses_own_table: true, degree: 9, shows_sums: true, ..LessonView::default() };
    use PlotKind::*;
    let plots = [Scatter, Residuals, Boxes, Taylor, Clearness, Factors, Map];
    let listings = [ListingKind::Estimates, ListingKind::Agreement, ListingKind::Filled, ListingKind::CropFiles];
    let every_error = in_calculator(|view| (view.listing.more_statistics, view.listing.all_models) = (true, true));
    let mut views = vec![View { check: Some(CheckView::default()), ..every_error }];
    views.extend(plots.map(|kind| in_calculator(|view| view.plot.kind = kind)));
    views.extend(listings.map(|kind| in_calculator(|view| view.listing.kind = kind)));
    for (lists_rows, kind) in [true, false].into_iter().flat_map(|lists_rows| USES.map(|own| (Some(lists_rows), own))) {
        views.push(in_calculator(|view| {
            view.listing = ListingView { kind, lists_rows, shows_working: true, ..Default::default() }
        }));
    }
    views
        .extend([Detail::Coefficients, Detail::Working].map(|detail| in_calculator(|view| view.detail = Some(detail))));
    views.extend([StationsTab::Coefficients, StationsTab::Between, StationsTab::Figures].map(on_tab));
    views.extend([on_page(Page::Stations), on_page(Page::Report), report_of_stations()]);
    views.extend(
        [Lesson::Sun, Lesson::Sky, Lesson::Towns, Lesson::ByHand, Lesson::Overfitting]
            .map(|own| View { lessons: lesson(own), ..on_page(Page::Learn) }),
    );
    views
}

/// Through the encoding that the page and its workers use.
pub fn answer(engine: &mut Engine, request: &Request) -> Reply {
    decode(&encode(&engine.reply(decode(&encode(request)), &|_, _| {})))
}

/// As another worker makes it.
pub fn station_result(project: &Project, pending: Pending) -> (Fingerprint, Rc<ByteBuf>) {
    let request = Request::new(&project.alone(pending.station).0, &View::default(), Wanted::Station);
    let Content::Station(result) = answer(&mut Engine::default(), &request).content else { panic!("no result") };
    (pending.fingerprint, Rc::new(result))
}

/// With these data files given, and any stations' results that are needed.
pub fn reply(engine: &mut Engine, project: &Project, view: &View, wanted: Wanted, files: &[DataFile]) -> Reply {
    let mut request = Request::new(project, view, wanted);
    let read = |file: DataFile| std::fs::read(format!("{}/static/data/{}", env!("CARGO_MANIFEST_DIR"), file.name()));
    request.files = files.iter().map(|&file| (file, read(file).unwrap().into())).collect();
    let first = answer(engine, &request);
    if first.pending.is_empty() || !first.listed.is_empty() {
        return first;
    }
    request.files.clear();
    request.results = first.pending.iter().map(|&pending| station_result(project, pending)).collect();
    answer(engine, &request)
}

/// Asks again with any data files that were lacking, as the page does.
pub fn content(engine: &mut Engine, project: &Project, view: &View, wanted: Wanted) -> Content {
    let mut answer = reply(engine, project, view, wanted.clone(), &[]);
    if !answer.lacking.is_empty() {
        answer = reply(engine, project, view, wanted, &answer.lacking);
    }
    assert_eq!(answer.lacking, []);
    answer.content
}

pub fn screen(engine: &mut Engine, project: &Project, view: &View) -> Screen {
    let Content::Screen(screen) = content(engine, project, view, Wanted::Screen) else { panic!("no screen") };
    screen
}

pub fn results(project: &Project, view: &View) -> Calculator {
    screen(&mut Engine::default(), project, view).calculator().results.clone().unwrap()
}

/// An equation counts as one text, in which a missing number is marked.
fn texts(value: &Value) -> Vec<String> {
    if let Ok(math) = serde_json::from_value::<Math>(value.clone()) {
        let has_hole = [r#""Number":"""#, r#""number":"""#].iter().any(|hole| value.to_string().contains(hole));
        return vec![if has_hole { format!("NaN in {math:?}") } else { plain(&math) }];
    }
    match value {
        Value::String(text) => vec![text.clone()],
        Value::Array(items) => items.iter().flat_map(texts).collect(),
        Value::Object(fields) => fields.values().flat_map(texts).collect(),
        _ => Vec::new(),
    }
}

/// The page writes a NaN as nothing, so it shows as a hole in a sentence or an equation.
fn is_spoilt(text: &str) -> bool {
    const HOLES: [&str; 6] = ["  ", " ,", " . ", " ;", "( ", " )"];
    let prose = text.replace(STRESS, "");
    let is_hollow = |stressed: &str| stressed.is_empty() || stressed.trim() != stressed;
    prose.split(|c: char| !c.is_alphabetic()).any(|word| ["NaN", "inf"].contains(&word))
        || HOLES.iter().any(|hole| prose.contains(hole))
        || prose.ends_with(" .")
        || text.split(STRESS).skip(1).step_by(2).any(is_hollow)
}

fn charts(screen: &Screen) -> Vec<&Rc<Chart>> {
    let mut charts = Vec::new();
    match screen {
        Screen::Calculator(screen) => {
            if let Ok(results) = &screen.results {
                charts.push(&results.plot.chart);
                charts.extend(&results.plot.map);
                charts.extend(results.change.iter().map(|change| &change.chart));
                charts.extend(&results.listing.details.chart);
            }
        }
        Screen::Stations(screen) => {
            charts.extend(screen.radiation.iter().flat_map(|card| &card.map));
            if let Some(TabContent::Figures(_, figures)) = &screen.tab {
                charts.extend(figures.by_month.iter().chain(&figures.scatters).chain(&figures.taylor));
            }
        }
        Screen::Learn(lesson) => charts.extend(&lesson.charts),
        Screen::Report(screen) => {
            for passage in &screen.report.chapter.passages {
                if let Passage::Figure { chart, .. } = passage {
                    charts.push(chart);
                }
            }
        }
        Screen::Class(_) | Screen::Assignment(_) => {}
        Screen::Blank | Screen::Failed(_) => panic!("{screen:?}"),
    }
    charts
}

/// A figure of several panels is those panels.
fn plots(screen: &Screen) -> Vec<&Rc<Chart>> {
    let (lone, several): (Vec<_>, Vec<_>) = charts(screen).into_iter().partition(|chart| chart.panels.is_empty());
    lone.into_iter().chain(several.into_iter().flat_map(|chart| &chart.panels)).collect()
}

/// In a series or a table a NaN is a gap or a dash. These numbers place things, and have no such meaning.
fn placing_numbers(screen: &Screen) -> Vec<f64> {
    let mut numbers = Vec::new();
    for chart in plots(screen) {
        for axis in [&chart.x, &chart.y] {
            numbers.push(1.0 / (axis.range.1 - axis.range.0).sqrt());
            numbers.extend(axis.ticks.iter().map(|tick| tick.0));
        }
        numbers.extend(chart.aspect);
        for series in &chart.series {
            if let Mark::Place(share) = series.mark {
                numbers.extend([share, series.points[0].0, series.points[0].1]);
            }
        }
    }
    if let Screen::Learn(lesson) = screen {
        let pairs = [lesson.line, lesson.intercepts, lesson.slopes].into_iter();
        numbers.extend(pairs.chain(lesson.handles.iter().map(|handle| handle.at)).flat_map(<[f64; 2]>::from));
        numbers.push(lesson.latitude);
    }
    numbers
}

fn flaws(screen: &Screen) -> Vec<String> {
    let json = serde_json::to_value(screen).unwrap();
    let mut flaws: Vec<String> = texts(&json).into_iter().filter(|text| is_spoilt(text)).collect();
    flaws.extend(placing_numbers(screen).iter().filter(|number| !number.is_finite()).map(f64::to_string));
    flaws
}

/// Also draws its plots, since plotters panics on a range that it dislikes.
#[track_caller]
fn assert_presentable(screen: &Screen) {
    assert_eq!(flaws(screen), [""; 0]);
    for chart in charts(screen) {
        let svg = to_svg(chart);
        assert!(svg.contains("</svg>") && !svg.contains("<script"));
    }
    for chart in plots(screen) {
        let names_axes = !chart.x.label.is_empty() && !chart.y.label.is_empty();
        assert!(names_axes || chart.backdrop == Backdrop::Bare, "{}", chart.title);
    }
}

#[test]
fn a_planted_nan_is_found() {
    let mut shown = screen(&mut Engine::default(), &EXAMPLES[0].project(), &View::default());
    let Screen::Calculator(page) = &mut shown else { panic!("another page") };
    let calculator = Rc::make_mut(page).results.as_mut().unwrap();
    Rc::make_mut(&mut calculator.plot.chart).y.range.1 = f64::NAN;
    calculator.answer.model.push(Block::Text("The measurement is .".into()));
    calculator.answer.model.push(Block::Text(format!("The estimate is {STRESS} MJ/m² per day{STRESS}.")));
    calculator.answer.model.push(Block::Math(vec![Part::Root(vec![Part::Number(String::new())])]));
    assert_eq!(flaws(&shown).len(), 4, "{:?}", flaws(&shown));
}

#[test]
fn every_example_has_every_view_and_each_study_its_comparison() {
    for example in &EXAMPLES {
        let (mut engine, project) = (Engine::default(), example.project());
        views().iter().for_each(|view| assert_presentable(&screen(&mut engine, &project, view)));
        let page = if project.has_several_stations() { Page::Stations } else { Page::Calculator };
        let shown = screen(&mut engine, &project, &on_page(page));
        let has_study = !(shown.calculator().study.is_empty() && shown.stations().study.is_empty());
        assert_eq!(has_study, !["first-steps", "three-stations"].contains(&example.id), "{}", example.id);
        let shared = shown.stations().list.notices.iter().map(|shared| shared.wordings[0].said.clone()).collect();
        let notices = [shown.summary().notices.clone(), shared].concat();
        assert!(notices.iter().all(|told| !told.notice.is_warning), "{notices:?}");
    }
}

#[test]
fn awkward_tables_have_every_view() {
    let tables = [
        "",
        "month,tmax\n1,30\n",
        "month,sunshine,radiation\n1,0,0\n2,0,0\n3,0,0\n4,0,0\n",
        "month,tmax,tmin,sunshine,radiation\n1,30,30,5,15\n2,30,30,5,15\n3,30,30,5,15\n",
        "month,tmax,tmin,radiation\n1,,,\n2,,,\n",
        "date,sunshine,radiation\n0001-01-01,1,2\n0001-01-02,3,4\n0400-12-31,5,1e14\n",
        "month,radiation,<script>x</script> estimate\n1,10,1e14\n2,12,-1e14\n",
        "month,tmax,tmin,radiation\nJan,a,b,c\nFeb,1,2,3\n",
        "month,n/N,H/H0\n1,0.7,0.6\n2,0.6,0.55\n3,0.5,0.52\n4,0.4,0.44\n5,0.3,0.4\n",
        include_str!("../tables/strangers/hourly-plain.csv"),
        include_str!("../tables/papers/delta-t-only.csv"),
        include_str!("../tables/fitting/pyranometer-step.csv"),
        include_str!("../tables/fitting/altiplano-above-clear-sky.csv"),
        "date,rain\n2001-06-01,0\n2001-06-02,\n2001-12-03,1900\n",
        "date,tmax,tmin,radiation\n2001-06-01,20,10,15\n2001-06-02,21,10,\n",
        "month,tmax,tmin,sunshine\n1,30,20,\n2,31,20,6\n3,,,\n",
        YOLA,
        include_str!("../tables/fitting/seasonal-a-b.csv"),
        &days_csv(&synthetic_days(40, 0.1)),
    ];
    // With a longitude the atlas leads, and with none the worldwide model.
    let sites = [("", "180"), ("0", ""), ("0", "180"), ("90", ""), ("-80", "180")];
    for (table, (latitude, longitude)) in tables.iter().flat_map(|table| sites.map(|site| (table, site))) {
        let (mut engine, mut project) = (Engine::default(), project_of(table, latitude));
        project.station_mut().site.longitude = longitude.into();
        project.choices.method.settings.adjustments = vec!["seasonal".into(), "fourier".into()];
        views().iter().for_each(|view| assert_presentable(&screen(&mut engine, &project, view)));
        let settings = &mut project.choices.method.settings;
        (settings.by_season, settings.errors_by, settings.adjustments) = (true, Some(Grouping::Month), Vec::new());
        views().iter().for_each(|view| assert_presentable(&screen(&mut engine, &project, view)));
    }
}

#[test]
fn every_kind_of_model_has_every_view_when_it_is_chosen_or_taken_from_elsewhere() {
    let (days, unmeasured) = (days_csv(&synthetic_days(400, 0.1)), "date,tmax,tmin,sunshine\n2003-06-01,25,12,9\n");
    for (table, other) in
        [(YOLA, "month,tmax,tmin,sunshine\n1,33,19,8\n"), (YOLA, ILORIN), (&days, unmeasured), (YOLA, &days)]
    {
        let (mut engine, mut project) = (Engine::default(), project_of(table, "9.2"));
        for _ in 0..2 {
            project.add_stations(SortedFiles::of_text(other));
            project.choices.stations.last_mut().unwrap().site.latitude = "8.5".into();
        }
        let settings = &mut project.choices.method.settings;
        settings.models = Some(["angstrom", "angstrom@fao56+seasonal", "ridge", "world"].map(String::from).into());
        let mut assert_all = |project: &Project| {
            let views = views().into_iter().filter(|view| view.page != Page::Learn);
            views.for_each(|view| assert_presentable(&screen(&mut engine, project, &view)));
        };
        for id in ["angstrom", "angstrom@fao56+seasonal", "ridge", "world", "tmax"] {
            let mut chosen = project.clone();
            chosen.station_mut().model = Some(id.into());
            assert_all(&chosen);
            chosen.choices.shown = 1;
            chosen.take_equation(Some(EquationSource::Station { lender: 0, model: None }));
            assert_all(&chosen);
        }
        project.choices.shown = 1;
        project.take_equation(Some(EquationSource::Pool));
        assert_all(&project);
    }
}

pub fn project_of(table: &str, latitude: &str) -> Project {
    let mut project = Project::default();
    project.add_stations(SortedFiles::of_text(table));
    project.station_mut().site.latitude = latitude.into();
    project
}

#[test]
fn a_plot_of_one_year_among_several_names_it() {
    let project = project_of(&days_csv(&synthetic_days(730, 0.1)), "45");
    let view = in_calculator(|view| view.plot.period = "2001".into());
    let chart = results(&project, &view).plot.chart;
    assert!(to_svg(&chart).contains("MJ/m² per day, 2001"));
}

#[test]
fn every_plot_of_one_station_names_it() {
    let (mut engine, project) = (Engine::default(), Example::with_id("ilorin").unwrap().project());
    let is_of_station = |view: &&View| {
        view.page != Page::Stations && !view.report.is_of_stations && view.lessons.lesson.can_use_table()
    };
    for view in views().iter().filter(is_of_station) {
        let shown = screen(&mut engine, &project, view);
        let is_of_latitude = view.page == Page::Learn && view.lessons.lesson == Lesson::Sun;
        for chart in charts(&shown) {
            assert_says(&to_svg(chart), if is_of_latitude { "8.4667° N" } else { "Ilorin" });
        }
    }
}

/// A coefficient's map is of plain land, where radiation's has the atlas's colours.
fn map_of_a() -> View {
    let mut view = on_page(Page::Stations);
    view.stations.mapped = "a".to_owned();
    view
}

#[test]
fn the_map_names_the_countries_in_view_even_across_the_date_line() {
    let mut project = Example::with_id("three-stations").unwrap().project();
    let map = |project: &Project| {
        to_svg(&screen(&mut Engine::default(), project, &map_of_a()).stations().radiation.clone().unwrap().map.unwrap())
    };
    let nigeria = map(&project);
    assert!(["Nigeria", "Cameroon"].iter().all(|name| nigeria.contains(name)) && !nigeria.contains("Brazil"));
    project.paste_positions("Owerri, 66, -176\nYola, 66.5, -178\nIlorin, 67, -179", (0, SitePart::Name)).unwrap();
    assert_says(&map(&project), "Russia");
}

#[test]
fn only_a_map_asks_for_the_outlines_and_it_shows_its_stations_without_them() {
    let (mut engine, project) = (Engine::default(), Example::with_id("three-stations").unwrap().project());
    for page in [Page::Calculator, Page::Learn, Page::Report] {
        assert_eq!(reply(&mut engine, &project, &on_page(page), Wanted::Screen, &[]).lacking, []);
    }
    let Reply { content, lacking, .. } = reply(&mut engine, &project, &map_of_a(), Wanted::Screen, &[]);
    assert_eq!(lacking, [DataFile::Outlines]);
    let Content::Screen(shown) = content else { panic!("no screen") };
    assert_presentable(&shown);
    let map = shown.stations().radiation.clone().unwrap().map.unwrap();
    assert!(to_svg(&map).contains("Yola") && map.backdrop != Backdrop::Sea);
    assert_says(&map.note, "The outlines have not been loaded.");
}

#[test]
fn a_crash_is_put_down_to_memory_only_if_it_was_no_panic_or_other_error() {
    // As Chromium, Firefox and WebKit word a trap.
    for trap in [
        "Uncaught RuntimeError: unreachable",
        "RuntimeError: unreachable executed",
        "RuntimeError: Unreachable code should not be executed",
    ] {
        assert_eq!(Crash::of_error(trap), Crash::OutOfMemory);
    }
    let panic = "panicked at src/fit/mod.rs:1:1:\ninternal error: entered unreachable code";
    assert_eq!(Crash::of_error(&format!("Uncaught Error: {panic}")), Crash::Fault(panic.to_owned()));
    let overflow = Crash::of_error("Uncaught RangeError: Maximum call stack size exceeded").in_words(true);
    assert!(overflow.contains("a fault in Clearness") && overflow.contains("call stack"), "{overflow}");
}

#[test]
fn the_warm_up_fits_its_long_record() {
    let shown = content(&mut Engine::default(), &Project::default(), &View::default(), Wanted::WarmUp);
    let Content::Screen(shown) = shown else { panic!("no screen") };
    assert_eq!(shown.calculator().results.as_ref().unwrap().models.len(), 4);
    assert_says(&shown.summary().extent, "14,600 days");
}

fn answer_of(project: &Project) -> String {
    format!("{:?}", results(project, &View::default()).answer)
}

#[test]
fn the_data_card_gives_each_variables_source_and_range_and_names_the_rest() {
    let table = "date,high (°F),wind,RHmax,RHmin,note\n2001-03-01,86,3,90,40,a\n2001-03-02,95,2,80,30,b\n2001-03-03,900,2,80,30,c\n";
    let summary = screen(&mut Engine::default(), &project_of(table, "9"), &View::default()).summary();
    let lines: Vec<String> =
        summary.variables.iter().map(|line| format!("{} {}: {}", line.name, line.source, line.range)).collect();
    assert_eq!(
        lines,
        ["Tmax from “high (°F)”: 30 to 35 °C · 1\u{a0}missing", "Humidity from “RHmax” and “RHmin”: 55 to 65 %"]
    );
    assert_eq!(summary.unused, ["wind", "note"]);
}

#[test]
fn a_mean_over_daylight_names_the_day_length_that_it_draws_on() {
    let table = "date,tmax,dayl (s),srad (W/m2 over daylight)\n2001-03-01,30,43200,500\n2001-03-02,31,43200,250\n";
    let summary = screen(&mut Engine::default(), &project_of(table, "9"), &View::default()).summary();
    assert_eq!(summary.variables[0].source, "from “srad (W/m2 over daylight)” and “dayl (s)”");
    assert_eq!(summary.variables[0].range, "10.8 to 21.6 MJ/m² per day");
    assert!(summary.unused.is_empty());
}

#[test]
fn the_answer_is_provisional_only_while_a_doubt_could_change_it() {
    let mut project = project_of(ILORIN, "8.47");
    project.choices.method.settings.models = Some(vec!["angstrom".into()]);
    assert_says(&answer_of(&project), "Recommended");

    project.choices.method.settings.models = Some(Vec::new());
    project.choices.method.settings.formula = "K = a + b*RH".into();
    assert_says(&answer_of(&project), "answer the question under Data");
    assert_says(&answer_of(&project), "Provisional");
    let summary = screen(&mut Engine::default(), &project, &View::default()).summary();
    project.answer(0, &summary.notices[0].answers[2].choice);
    assert_says(&answer_of(&project), "Recommended");

    assert_says(&answer_of(&project_of(YOLA, "55")), "% of the measured radiation was rejected");
}
