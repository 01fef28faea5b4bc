//! The lessons' numbers, from spherical astronomy and NumPy's `polyfit`.

use clearness::project::EXAMPLES;
use clearness::screen::{Engine, Grip, Lesson, LessonView, Lessons, Line, Page, Screen, View};

use crate::screens::screen;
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
