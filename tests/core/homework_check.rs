//! The check of a student's answers. The right values and the mistaken ones are from NumPy.

use clearness::homework::Step::*;
use clearness::homework::{Answers, Assignment, Column, Exercise, Hint, Slip, Solution, Step, Verdict};
use clearness::project::EXAMPLES;
use clearness::screen::{Attempt, Engine, Page, Screen};

use crate::screens::{on_page, screen};

fn soweto() -> Assignment {
    let sunshine = [9.5, 8.6, 8.9, 8.8, 10.0, 9.7, 9.8, 10.3, 10.0, 9.8, 9.9, 9.3];
    let radiation = [26.8, 22.9, 20.9, 17.9, 16.2, 14.4, 15.6, 18.6, 22.3, 23.2, 25.0, 25.2];
    Assignment {
        exercise: Exercise::Angstrom,
        student: "Ama".to_owned(),
        town: "Soweto, South Africa".to_owned(),
        latitude: -26.27,
        columns: vec![(Column::Sunshine, sunshine), (Column::Radiation, radiation)],
    }
}

/// Of the last answer. Monthly steps are January's.
fn verdict(typed: &[(Step, &str)]) -> Option<Verdict> {
    let (assignment, texts) = (soweto(), typed.iter().map(|&(step, text)| (step.in_month(0), text)));
    Answers::new(&assignment, texts).verdict(typed[typed.len() - 1].0.in_month(0))
}

fn hint(typed: &[(Step, &str)]) -> Hint {
    let Some(Verdict::Wrong { hint, .. }) = verdict(typed) else { panic!("{typed:?} is not wrong") };
    hint
}

#[test]
fn a_right_answer_is_right_however_it_is_typed() {
    for typed in [(H0, "42.66"), (H0, " 42,7 "), (Latitude, "−0.458"), (Slope, ".475"), (Mbe, "-0.01"), (Rmse, "0.57")]
    {
        assert_eq!(verdict(&[typed]), Some(Verdict::Right), "{typed:?}");
    }
    // The first is Cooper's.
    for typed in [(Declination, "-20.92°"), (SunsetAngle, "100.8")] {
        assert_eq!(verdict(&[typed]), Some(Verdict::RightInDegrees), "{typed:?}");
    }
    for text in ["abc", "NaN", "inf", "1e999", "42.66 MJ"] {
        assert_eq!(verdict(&[(H0, text)]), Some(Verdict::NotANumber), "{text}");
    }
    assert_eq!(verdict(&[(H0, " ")]), None);
    // February's is 0.005, so this is within its tolerance.
    let (assignment, square) = (soweto(), SquaredError.in_month(1));
    assert_eq!(
        Answers::new(&assignment, [(square, "-0.005")].into_iter()).verdict(square),
        Some(Verdict::NegativeSquare)
    );
    assert!(matches!(verdict(&[(Slope, "0.50")]), Some(Verdict::Wrong { is_close: true, .. })));
}

#[test]
fn a_common_slip_is_known_by_its_result_even_steps_later() {
    let cases = [
        ((Latitude, "-26.27"), Slip::LatitudeInDegrees, Latitude),
        ((H0, "23.47"), Slip::SouthAsNorth, Latitude),
        ((Slope, "3.239"), Slip::SouthAsNorth, Latitude),
        ((Declination, "-0.008"), Slip::DegreeMode, Declination),
        ((H0, "648.02"), Slip::SunsetAngleInDegrees, H0),
        ((H0, "41.36"), Slip::NoInverseDistance, H0),
        ((Slope, "0.818"), Slip::TwelveHourDays, X),
        ((SumXSquared, "93.19"), Slip::SquareOfSum, SumXSquared),
        ((Slope, "1.900"), Slip::SwappedAxes, Slope),
        ((Intercept, "0.475"), Slip::SwappedCoefficients, Slope),
        ((Error, "1.39"), Slip::ErrorSign, Error),
        ((Mbe, "0.43"), Slip::AbsoluteErrors, SumError),
        ((Rmse, "0.016"), Slip::ErrorsInClearness, Error),
        ((Rmse, "0.33"), Slip::NoRootOfMeanSquare, Rmse),
    ];
    for (typed, slip, step) in cases {
        assert_eq!(hint(&[typed]), Hint::Slips(vec![(slip, step)]), "{typed:?}");
    }
}

#[test]
fn two_slips_with_one_result_are_both_named() {
    let both = vec![(Slip::SouthAsNorth, Latitude), (Slip::NoMinusInSunsetAngle, SunsetAngle)];
    assert_eq!(hint(&[(DayLength, "10.55")]), Hint::Slips(both));
}

#[test]
fn each_slip_shows_in_some_exercise() {
    let mut warm = Assignment { exercise: Exercise::Temperature, ..soweto() };
    warm.columns = vec![(Column::Tmax, [30.0; 12]), (Column::Tmin, [-2.0; 12]), warm.columns[1]];
    for slip in Slip::ALL {
        let shows = |own: &Assignment| {
            own.exercise.steps().map(|step| step.in_month(0)).any(|quantity| {
                let text = Solution::with(own, Some(slip), &[]).value(quantity).to_string();
                let verdict = Answers::new(own, [(quantity, text.as_str())].into_iter()).verdict(quantity);
                matches!(verdict, Some(Verdict::Wrong { hint: Hint::Slips(found), .. }) if found.iter().any(|own| own.0 == slip))
            })
        };
        assert!(shows(&soweto()) || shows(&warm), "{slip:?}");
    }
}

#[test]
fn other_answers_narrow_down_the_step() {
    assert_eq!(hint(&[(H0, "30")]), Hint::Untyped(vec![Latitude, Declination, InverseDistance, SunsetAngle]));
    assert_eq!(
        hint(&[(Declination, "-0.3"), (SunsetAngle, "1.7"), (H0, "30")]),
        Hint::Earlier(Declination.in_month(0))
    );
    let angles = [(Latitude, "-0.458"), (Declination, "-0.364"), (InverseDistance, "1.032"), (SunsetAngle, "1.760")];
    assert_eq!(hint(&[&angles[..], &[(H0, "30")]].concat()), Hint::OwnFormula);
    // The latitude has been corrected, and is not pointed to again.
    assert_eq!(hint(&[&angles[..], &[(H0, "23.47")]].concat()), Hint::Slips(vec![(Slip::SouthAsNorth, H0)]));
    // A wrong δ did not come through a right H₀.
    assert_eq!(hint(&[(Declination, "-0.3"), (H0, "42.66"), (Clearness, "0.9")]), Hint::OwnFormula);
    assert_eq!(hint(&[(SumX, "7")]), Hint::Untyped(vec![X]));
}

#[test]
fn a_sum_that_passes_but_spoils_the_slope_is_named() {
    let sums = [(SumX, "9.653"), (SumClearness, "7.706"), (SumXSquared, "7.8854"), (SumXTimesClearness, "6.2356")];
    assert_eq!(verdict(&sums), Some(Verdict::Right));
    // The first follows from these sums, and the second does not.
    assert_eq!(hint(&[&sums[..], &[(Slope, "0.306")]].concat()), Hint::Magnified(SumXTimesClearness.in_month(0)));
    assert_eq!(hint(&[&sums[..], &[(Slope, "0.7")]].concat()), Hint::OwnFormula);
    let with_row = [&[(XTimesClearness, "0.4528")], &sums[..3], &[(SumXTimesClearness, "6.2646"), (Slope, "0.546")]];
    assert_eq!(hint(&with_row.concat()), Hint::Magnified(XTimesClearness.in_month(0)));
}

#[test]
fn a_slip_is_known_through_coopers_formula_in_degrees() {
    let typed = [(Declination, "-20.92"), (InverseDistance, "1.032"), (SunsetAngle, "100.9"), (H0, "650.2")];
    assert_eq!(hint(&typed), Hint::Slips(vec![(Slip::SunsetAngleInDegrees, H0)]));
}

#[test]
fn the_page_marks_only_what_is_checked_and_gives_no_answer() {
    let mut attempt = Attempt::at(soweto());
    attempt.write(X.in_month(2), "0.5".to_owned());
    attempt.write(Slope.in_month(0), "0.9".to_owned());
    attempt.write(X.in_month(0), "0.707".to_owned());
    attempt.check();
    attempt.write(Intercept.in_month(0), "0.9".to_owned());
    let mut view = on_page(Page::Assignment);
    view.homework.attempt = Some(attempt);
    let Screen::Assignment(Some(shown)) = screen(&mut Engine::default(), &EXAMPLES[0].project(), &view) else {
        panic!("another page")
    };
    assert_eq!(
        shown.markings[2].remarks,
        [
            "Right answers: 1 of 3.",
            "b is not right. An earlier step is wrong: correct x in Mar first.",
            "There is something to correct in Mar. Choose a month to see it."
        ]
    );
    let all = format!("{shown:?}");
    assert!(["0.475", "0.260", "0.732", "42.6"].iter().all(|answer| !all.contains(answer)));
}
