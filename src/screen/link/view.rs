//! What was in view, as a link names it.

use crate::homework::Exercise;
use crate::screen::shared::{
    CalculatorView, Detail, Lesson, LessonTown, LessonView, Line, ListingKind, Page, PlotKind, StationsTab, View,
};
use crate::text::printable;

/// Each name with its value.
pub type Fields = Vec<(&'static str, String)>;

type Names<T> = &'static [(T, &'static str)];

const PAGES: Names<Page> = &[
    (Page::Calculator, "calculator"),
    (Page::Stations, "stations"),
    (Page::Learn, "learn"),
    (Page::Report, "report"),
    (Page::Homework, "homework"),
    (Page::Assignment, "assignment"),
];
const TABS: Names<StationsTab> = &[
    (StationsTab::Coefficients, "coefficients"),
    (StationsTab::Between, "between"),
    (StationsTab::Figures, "figures"),
];
const LESSONS: Names<Lesson> = &[
    (Lesson::Sun, "sun"),
    (Lesson::Sky, "sky"),
    (Lesson::Towns, "towns"),
    (Lesson::ByHand, "by-hand"),
    (Lesson::Overfitting, "overfitting"),
];
const DETAILS: Names<Option<Detail>> =
    &[(Some(Detail::Coefficients), "coefficients"), (Some(Detail::Working), "working")];
const PLOTS: Names<PlotKind> = &[
    (PlotKind::Scatter, "scatter"),
    (PlotKind::Residuals, "residuals"),
    (PlotKind::Boxes, "boxes"),
    (PlotKind::Taylor, "taylor"),
    (PlotKind::Clearness, "clearness"),
    (PlotKind::Factors, "factors"),
    (PlotKind::Map, "map"),
];
const LISTINGS: Names<ListingKind> = &[
    (ListingKind::Estimates, "estimates"),
    (ListingKind::Agreement, "agreement"),
    (ListingKind::Tilted, "tilted"),
    (ListingKind::Diffuse, "diffuse"),
    (ListingKind::CropWater, "crop-water"),
    (ListingKind::Filled, "filled"),
    (ListingKind::CropFiles, "crop-files"),
];
/// Each id of a figure on the map, and the heading by which links of release ef43485 name it.
const MAPPED_BY_HEADING: Names<&str> =
    &[("rmse-held-out", "RMSE, held out"), ("rmse-fitted", "RMSE, fitted"), ("mbe", "MBE"), ("r2", "R²"), ("se", "SE")];
/// Far beyond any line or point that can be drawn.
const LARGEST: f64 = 1000.0;

fn name_of<T: PartialEq>(names: Names<T>, value: T) -> Option<String> {
    names.iter().find(|known| known.0 == value).map(|known| known.1.to_owned())
}

fn named<T: Copy>(names: Names<T>, name: &str) -> Option<T> {
    names.iter().find(|known| known.1 == name).map(|known| known.0)
}

/// Only what differs from a page that has just opened, and bears on the view.
pub fn view_fields(view: &View) -> Fields {
    let mut fields = vec![("view", name_of(PAGES, view.page).filter(|_| view.page != Page::Calculator))];
    match view.page {
        Page::Calculator => fields.extend(calculator_fields(&view.calculator)),
        Page::Stations => fields.extend([
            ("tab", name_of(TABS, view.stations.tab)),
            ("statistic", unless_empty(&view.stations.statistic)),
            ("map", unless_empty(&view.stations.mapped)),
        ]),
        Page::Report => fields.extend([
            ("of", view.report.is_of_stations.then(|| "stations".to_owned())),
            ("both", view.report.has_both.map(|is_both| is_both.to_string())),
            ("date", unless_empty(&view.calculator.working_date)),
        ]),
        Page::Learn => fields.extend(lesson_fields(&view.lessons)),
        Page::Homework => {
            let class = &view.homework.class;
            fields.extend([
                ("exercise", Some(class.exercise.id().to_owned())),
                ("seed", Some(class.seed.clone())),
                ("class", unless_empty(&class.list)),
            ]);
        }
        Page::Assignment => {}
    }
    fields.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

fn unless_empty(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| text.to_owned())
}

fn calculator_fields(view: &CalculatorView) -> Vec<(&'static str, Option<String>)> {
    vec![
        ("detail", name_of(DETAILS, view.detail)),
        ("date", unless_empty(&view.working_date)),
        ("plot", name_of(PLOTS, view.plot.kind)),
        ("period", unless_empty(&view.plot.period)),
        ("table", name_of(LISTINGS, view.listing.kind)),
    ]
}

fn lesson_fields(view: &LessonView) -> Vec<(&'static str, Option<String>)> {
    let yes = |is_so: bool| is_so.then(|| true.to_string());
    let mut fields = vec![("lesson", name_of(LESSONS, view.lesson)), ("own", yes(view.shows_own_table()))];
    match view.lesson {
        Lesson::Sun => {
            let latitude = view.latitude.map(|degrees| degrees.to_string());
            fields.extend([("latitude", latitude), ("day", Some(view.day.to_string()))]);
            return fields;
        }
        Lesson::Sky => {
            fields.push(("sunshine", Some(view.sunshine.to_string())));
            return fields;
        }
        Lesson::Towns => {
            fields.extend([("first", Some(town_field(&view.towns[0]))), ("second", Some(town_field(&view.towns[1])))]);
            return fields;
        }
        Lesson::ByHand => {
            let line = match view.line {
                Line::FirstGuess => None,
                Line::Own { a, b } => Some(format!("{a}_{b}")),
                Line::LeastSquares => Some("best".to_owned()),
            };
            fields.extend([("line", line), ("squares", yes(view.shows_squares)), ("sums", yes(view.shows_sums))]);
        }
        Lesson::Overfitting => fields.push(("degree", Some(view.degree.to_string()))),
    }
    fields.extend(view.changed.iter().map(|&(row, to)| match to {
        Some((x, y)) => ("move", Some(format!("{row}_{x}_{y}"))),
        None => ("remove", Some(row.to_string())),
    }));
    fields
}

fn town_field(LessonTown { name, latitude, longitude, elevation }: &LessonTown) -> String {
    format!("{latitude}_{longitude}_{}_{name}", elevation.map(|metres| metres.to_string()).unwrap_or_default())
}

fn read_town(value: &str) -> Option<LessonTown> {
    let [latitude, longitude, elevation, name] = value.splitn(4, '_').collect::<Vec<_>>()[..] else { return None };
    let within = |text: &str, most: f64| text.parse().ok().filter(|number: &f64| number.abs() <= most);
    Some(LessonTown {
        name: unless_empty(printable(name).trim())?,
        latitude: within(latitude, 90.0)?,
        longitude: within(longitude, 180.0)?,
        elevation: within(elevation, 9000.0),
    })
}

/// `None` if it was passed over.
pub fn read_field(view: &mut View, name: &str, value: &str) -> Option<()> {
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.abs() <= LARGEST);
    let pair = |text: &str| text.split_once('_').and_then(|(first, second)| number(first).zip(number(second)));
    let (calculator, lessons) = (&mut view.calculator, &mut view.lessons);
    match name {
        "view" => view.page = named(PAGES, value)?,
        "detail" => calculator.detail = named(DETAILS, value)?,
        "date" => calculator.working_date = value.to_owned(),
        "plot" => calculator.plot.kind = named(PLOTS, value)?,
        "period" => calculator.plot.period = value.to_owned(),
        "table" => calculator.listing.kind = named(LISTINGS, value)?,
        "tab" => view.stations.tab = named(TABS, value)?,
        "statistic" => view.stations.statistic = value.to_owned(),
        "map" => view.stations.mapped = named(MAPPED_BY_HEADING, value).unwrap_or(value).to_owned(),
        "of" => view.report.is_of_stations = value == "stations",
        "both" => view.report.has_both = Some(value == "true"),
        "exercise" => view.homework.class.exercise = Exercise::with_id(value)?,
        "seed" => view.homework.class.seed = value.to_owned(),
        "class" => view.homework.class.list = value.to_owned(),
        "lesson" => (view.page, lessons.lesson) = (Page::Learn, named(LESSONS, value)?),
        "own" => lessons.uses_own_table = value == "true",
        "latitude" => lessons.latitude = Some(number(value)?.clamp(-90.0, 90.0)),
        "day" => lessons.day = number(value)?.clamp(1.0, 365.0) as u32,
        "sunshine" => lessons.sunshine = (100.0 * number(value)?.clamp(0.0, 1.0)).round() / 100.0,
        "first" => lessons.towns[0] = read_town(value)?,
        "second" => lessons.towns[1] = read_town(value)?,
        "sums" => lessons.shows_sums = value == "true",
        "line" if value == "best" => lessons.line = Line::LeastSquares,
        "line" => lessons.line = pair(value).map(|(a, b)| Line::Own { a, b })?,
        "squares" => lessons.shows_squares = value == "true",
        "degree" => lessons.degree = number(value)?.max(1.0) as usize,
        "remove" => lessons.change_point(number(value)? as usize, None),
        "move" => {
            let (row, to) = value.split_once('_')?;
            lessons.change_point(number(row)? as usize, Some(pair(to)?));
        }
        _ => return None,
    }
    Some(())
}
