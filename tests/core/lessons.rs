//! The lessons' numbers, from spherical astronomy and NumPy's `polyfit`.

use clearness::chart::Frame;
use clearness::math::plain;
use clearness::project::EXAMPLES;
use clearness::screen::{
    Block, Engine, Grip, Handle, Lesson, LessonTown, LessonView, Lessons, Line, Page, Screen, View,
};
use clearness::towns::Towns;

use crate::screens::{project_of, screen};
use crate::support::*;

fn shown(lessons: &LessonView) -> Lessons {
    let view = View { page: Page::Learn, lessons: lessons.clone(), ..View::default() };
    let Screen::Learn(lessons) = screen(&mut Engine::default(), &EXAMPLES[0].project(), &view) else {
        panic!("another page")
    };
    Lessons::clone(&lessons)
}

#[test]
fn the_sun_rises_in_the_east_and_at_noon_stands_toward_the_equator() {
    // At the June solstice, where FAO-56's declination is 23.43°: noon height, its bearing, and the hours of sun.
    for (latitude, height, bearing, hours) in
        [(45.0, 68.43, 180.0, 15), (-30.0, 36.57, 0.0, 11), (80.0, 33.43, 180.0, 24)]
    {
        let path = shown(&LessonView { latitude: Some(latitude), ..Default::default() }).charts[0].values.clone();
        let at = |time: &str| {
            let row = path.rows.iter().find(|row| row.cells[0].shown() == time).unwrap();
            [1, 2].map(|column| row.cells[column].value().unwrap() % 360.0)
        };
        assert_near(&at("12:00"), &[height, bearing], 0.01, "noon");
        assert!(at("8:00")[1] < 180.0 && at("16:00")[1] > 180.0);
        assert_eq!(path.rows.len(), hours);
    }
    assert!(shown(&LessonView { latitude: Some(-80.0), ..Default::default() }).charts[0].values.rows.is_empty());
}

#[test]
fn least_squares_follows_a_point_that_is_moved_or_removed() {
    let mut view = LessonView { lesson: Lesson::ByHand, line: Line::LeastSquares, ..Default::default() };
    let line = |view: &LessonView| <[f64; 2]>::from(shown(view).line);
    assert_near(&line(&view), &[0.168, 0.5536], 1e-4, "as measured");
    view.change_point(0, Some((0.3, 0.6)));
    assert_near(&line(&view), &[0.3977, 0.2012], 1e-4, "January moved");
    view.toggle_point(0);
    assert_near(&line(&view), &[0.1593, 0.5706], 1e-4, "January removed");
    view.toggle_point(0);
    assert_near(&line(&view), &[0.168, 0.5536], 1e-4, "January put back");
}

#[test]
fn an_end_turns_the_line_about_the_other() {
    let mut view = LessonView { lesson: Lesson::ByHand, ..Default::default() };
    let end = shown(&view).handles[2].clone();
    let Grip::End { pivot } = end.grip else { panic!("{end:?}") };
    end.drag(&mut view, (0.0, end.at.1 + 0.1));
    let (a, b) = shown(&view).line;
    assert_near(&[a + b * pivot.0, a + b * end.at.0], &[pivot.1, end.at.1 + 0.1], 1e-3, "the ends");
}

#[test]
fn enough_points_stay_to_fit() {
    for lesson in [Lesson::ByHand, Lesson::Overfitting] {
        let view = LessonView { lesson, changed: (0..40).map(|row| (row, None)).collect(), ..Default::default() };
        assert_eq!(shown(&view).charts[0].anchors.iter().filter(|point| point.0.is_finite()).count(), 4);
    }
}

#[test]
fn an_error_that_is_capped_says_so() {
    let reading = |degree| {
        let view = LessonView { lesson: Lesson::Overfitting, degree, ..Default::default() };
        serde_json::to_string(&shown(&view).reading).unwrap()
    };
    assert!(!reading(4).contains("impossible"));
    // NumPy gives 73.87 at this degree, and 8.01 with the two impossible values of K clipped.
    assert!(
        reading(5).contains("8.01") && reading(5).contains("an impossible K for 2 hidden months"),
        "{}",
        reading(5)
    );
}

fn reading(lessons: &Lessons) -> String {
    serde_json::to_string(&lessons.reading).unwrap().replace("\\u0001", "")
}

#[test]
fn the_sky_lets_through_a_when_overcast_and_a_plus_b_when_clear() {
    // FAO-56's equation 35, and the daily correlation of Erbs, Klein and Duffie for long days.
    for (sunshine, clearness, diffuse) in [(0.0, 25.0, 23.1), (0.6, 55.0, 28.8), (1.0, 75.0, 13.1)] {
        let lesson = shown(&LessonView { lesson: Lesson::Sky, sunshine, ..Default::default() });
        let parts: Vec<f64> = lesson.charts[0].values.rows.iter().map(|row| row.cells[1].value().unwrap()).collect();
        assert_near(&parts, &[clearness - diffuse, diffuse, 100.0 - clearness], 1e-3, "beam, diffuse and lost");
    }
}

#[test]
fn the_percentages_of_the_sky_add_up_as_they_are_shown() {
    for step in 0..=100 {
        let view = LessonView { lesson: Lesson::Sky, sunshine: f64::from(step) / 100.0, ..Default::default() };
        let rows = &shown(&view).charts[0].values.rows;
        let total: f64 = rows.iter().map(|row| row.cells[1].shown().parse::<f64>().unwrap()).sum();
        assert_near(&[total], &[100.0], 1e-9, &step.to_string());
    }
}

fn comparing(names: [&str; 2]) -> LessonView {
    let towns = Towns::built_in();
    LessonView {
        lesson: Lesson::Towns,
        towns: names.map(|name| LessonTown::of(towns.named(name)[0])),
        ..Default::default()
    }
}

#[test]
fn a_town_has_the_radiation_that_the_command_gives_it() {
    let view = comparing(["Riyadh", "Libreville"]);
    assert_eq!(view.towns, LessonView::default().towns);
    let lesson = shown(&view);
    for (chart, name) in lesson.charts.iter().zip(["Riyadh", "Libreville"]) {
        let months: Vec<f64> = chart.values.rows.iter().map(|row| row.cells[2].value().unwrap()).collect();
        assert_near(&months, &run(&["atlas", "--place", name], "").numbers("estimate"), 1e-6, name);
    }
    assert_eq!(lesson.charts[0].y.range, lesson.charts[1].y.range);
    let Block::Table(means) = &lesson.reading[0] else { panic!("no table") };
    assert_near(&[0, 1].map(|row| means.rows[row].cells[1].value().unwrap()), &[32.8858, 36.0272], 1e-4, "H₀");
}

#[test]
fn the_brighter_town_is_given_the_reason_that_its_numbers_show() {
    let cases = [
        (["Libreville", "Riyadh"], "Riyadh is brighter, because its sky lets a larger share through."),
        (["Niamey", "Tromsø"], "Niamey is brighter, because it has more H₀ and its sky"),
        (["Tromsø", "Singapore"], "Singapore is brighter, because it has more H₀."),
        (["Oslo", "Chongqing"], "in both. Chongqing has more H₀, but its sky takes a larger share."),
        (["Niamey", "Niamey"], "as much reaches the ground in one town"),
        (["Córdoba, Argentina", "Córdoba, Spain"], "Córdoba (31.4° S)"),
    ];
    for (names, expected) in cases {
        assert_says(&reading(&shown(&comparing(names))), expected);
    }
}

#[test]
fn the_sums_of_least_squares_follow_the_points() {
    let mut view = LessonView { lesson: Lesson::ByHand, shows_sums: true, ..Default::default() };
    for (totals, count, slope, intercept) in [
        ([7.43868, 6.13426, 4.74194, 3.87496], 12, "= 0.554", "= 0.168"),
        ([6.71619, 5.58445, 4.21995, 3.47773], 11, "= 0.571", "= 0.159"),
    ] {
        let sums = shown(&view).sums;
        let [Block::Table(table), Block::Math(b), Block::Math(a), _] = &sums[..] else { panic!("{sums:?}") };
        let last: Vec<f64> = table.rows[count].cells[1..].iter().map(|cell| cell.value().unwrap()).collect();
        assert_near(&last, &totals, 1e-5, "the sums");
        assert_says(&plain(b), &format!("({count} × "));
        assert_says(&plain(b), slope);
        assert_says(&plain(a), intercept);
        view.toggle_point(0);
    }
}

#[test]
fn a_press_takes_the_nearest_point_whichever_is_on_top() {
    let lesson = shown(&LessonView { lesson: Lesson::ByHand, ..Default::default() });
    let frame = Frame::filling(&lesson.charts[0], 300.0, 300.0);
    for (index, handle) in lesson.handles.iter().enumerate().skip(1) {
        assert_eq!(Handle::nearest(&lesson.handles, &frame, handle.place(&frame)), Some(index), "{}", handle.label);
    }
    let (x, y) = lesson.handles[1].place(&frame);
    assert_eq!(Handle::nearest(&lesson.handles, &frame, (x + 12.0, y)), Some(0));
}

#[test]
fn the_plot_holds_still_when_a_point_first_moves() {
    for (lesson, shows_squares) in [(Lesson::ByHand, false), (Lesson::ByHand, true), (Lesson::Overfitting, false)] {
        let mut view = LessonView { lesson, shows_squares, ..Default::default() };
        let before = shown(&view);
        view.change_point(0, Some((0.5, 0.6)));
        for line in [Line::FirstGuess, Line::LeastSquares] {
            let after = shown(&LessonView { line, ..view.clone() });
            assert_eq!(after.charts[0].note, before.charts[0].note);
            for width in (160..900).step_by(7) {
                let place = |shown: &Lessons| Frame::filling(&shown.charts[0], width.into(), 300.0).place((0.5, 0.4));
                assert_eq!(place(&after), place(&before), "{lesson:?} at {width}");
            }
        }
    }
}

#[test]
fn days_are_not_called_months() {
    let project = project_of(&days_csv(&synthetic_days(14, 1.0)), "9.2");
    for (lesson, degree) in (1..=7).map(|degree| (Lesson::Overfitting, degree)).chain([(Lesson::ByHand, 1)]) {
        let lessons = LessonView { lesson, degree, uses_own_table: true, shows_sums: true, ..Default::default() };
        let view = View { page: Page::Learn, lessons, ..View::default() };
        let all = format!("{:?}", screen(&mut Engine::default(), &project, &view)).to_lowercase();
        assert!(all.contains("14 jan") && !all.contains("month"), "{all}");
    }
}
