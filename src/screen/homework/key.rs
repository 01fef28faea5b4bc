//! The marking key: every student's steps, each with its tolerance.

use super::class::Handout;
use super::sheet::given;
use super::steps::{formula, name, with_unit, words};
use crate::export::{Workbook, Worksheet};
use crate::homework::{Assignment, Solution, Step};
use crate::math::plain;
use crate::present::{Cell, Heading, Table};
use crate::terms::MONTH_NAMES;

const TOLERANCES: &str = "An answer is right if it is within the ± column that follows its value. That allows for \
                          the rounding that the sheet asks for, for radiation and hours kept to one decimal, and for \
                          Cooper's declination with 1367 W/m². A square below 0 is wrong. The values follow \
                          FAO-56, and are not rounded.";

pub fn marking_key(handout: &Handout) -> Workbook {
    let exercise = handout.assignments[0].exercise;
    let (monthly, once): (Vec<Step>, Vec<Step>) = exercise.steps().partition(|step| step.is_monthly());
    let others = once.into_iter().filter(|step| !exercise.results().contains(step));
    let once: Vec<Step> = exercise.results().iter().copied().chain(others).collect();

    let (mut answers, mut months) = (Vec::new(), Vec::new());
    for (number, assignment) in (1..).zip(&handout.assignments) {
        let (solution, given) = (Solution::of(assignment), given(assignment));
        let student = vec![Cell::Number(f64::from(number), 0), Cell::text(&assignment.student)];
        let site = vec![Cell::text(&assignment.town), Cell::Number(assignment.latitude, 2)];
        answers.push([student.clone(), site, cells(&solution, &once, 0)].concat());
        for (month, month_name) in MONTH_NAMES.into_iter().enumerate() {
            let table = [Cell::text(month_name)].into_iter().chain(given.iter().map(|own| own.1[month].clone()));
            months.push([student.clone(), table.collect(), cells(&solution, &monthly, month)].concat());
        }
    }

    let about = format!(
        "{}, with seed {}. The tables are synthetic. The same exercise, seed and class list give them again. {TOLERANCES}",
        exercise.title(),
        handout.seed
    );
    let of_answers = ["Sheet", "Student", "Town", "Latitude, °"].map(Heading::named).into();
    let tables = [
        Table::new(
            "Answers",
            [of_answers, headings(&once, |step| name(step.in_month(0)))].concat(),
            answers.into_iter(),
        )
        .noted(about),
        Table::new(
            "Months",
            [of_months(&handout.assignments[0]), headings(&monthly, |step| words(step).symbol.to_owned())].concat(),
            months.into_iter(),
        ),
        handout.list(),
    ];
    Workbook { sheets: tables.map(|table| Worksheet { name: table.caption.clone(), table }).into() }
}

fn of_months(assignment: &Assignment) -> Vec<Heading> {
    let of_table = given(assignment).into_iter().map(|(heading, _)| heading);
    ["Sheet", "Student", "Month"].map(Heading::named).into_iter().chain(of_table).collect()
}

fn headings(steps: &[Step], label: fn(Step) -> String) -> Vec<Heading> {
    let pair = |&step: &Step| {
        let words = words(step);
        let help = match formula(step) {
            Some(formula) => format!("{}: {}", words.meaning, plain(&formula)),
            None => words.meaning.to_owned(),
        };
        [Heading::named(&with_unit(&label(step), step)).explained(&help), Heading::named(&format!("± {}", label(step)))]
    };
    steps.iter().flat_map(pair).collect()
}

fn cells(solution: &Solution, steps: &[Step], month: usize) -> Vec<Cell> {
    let pair = |&step: &Step| {
        let quantity = step.in_month(month);
        [
            Cell::Number(solution.value(quantity), step.decimals()),
            Cell::Number(solution.tolerance(quantity), step.decimals().clamp(2, 3)),
        ]
    };
    steps.iter().flat_map(pair).collect()
}
