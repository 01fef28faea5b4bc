//! What a student is told: the table and the questions, with no answer.

use super::steps::formula;
use crate::export::{QuestionSheet, SheetQuestion};
use crate::homework::{Assignment, Column, Exercise, HARGREAVES_COEFFICIENT, Question};
use crate::present::{Cell, Heading, Table};
use crate::terms::MONTH_NAMES;
use crate::text::north_or_south;

const CAPTION: &str = "Synthetic monthly means";
const ANGLES: &str = "Set your pocket calculator to radians; acos is its cos⁻¹ key.";
const COOPER: &str = "If you prefer, find δ in degrees by Cooper's formula, \
                      δ = 23.45°\u{a0}sin(360°\u{a0}(284\u{a0}+\u{a0}J)/365).";

/// With the months across, which leaves a page room for the questions.
pub fn question_sheet(assignment: &Assignment) -> QuestionSheet {
    let Assignment { exercise, student, town, latitude, .. } = assignment;
    let question = |&question: &Question| SheetQuestion {
        text: asked(question),
        formulas: question.steps().iter().filter_map(|&step| formula(step)).collect(),
    };
    QuestionSheet {
        title: exercise.title().to_owned(),
        student: student.clone(),
        introduction: format!(
            "Your site is {town}, at latitude {}. The table is synthetic: it was made for practice, and nothing \
             in it was measured. Use H as if it were the measured global radiation. For each month, calculate with its \
             day number J.",
            north_or_south(*latitude, 2)
        ),
        table: months_across(assignment),
        questions: exercise.questions().iter().map(question).collect(),
        advice: format!("{ANGLES} {} {COOPER}", rounding(*exercise)),
        ..QuestionSheet::default()
    }
}

fn asked(question: Question) -> String {
    match question {
        Question::Angles => "Convert the latitude to radians, with south negative. For each month, find the sun's \
                             declination δ, the inverse relative distance dr and the sunset hour angle ω."
            .to_owned(),
        Question::H0 => "For each month, find the extraterrestrial radiation H₀, in MJ/m² per day. The solar constant \
                         is 4.92 MJ/m² per hour."
            .to_owned(),
        Question::H0AndDayLength => {
            "For each month, find the extraterrestrial radiation H₀, in MJ/m² per day, and the day length N, in \
             hours. The solar constant is 4.92 MJ/m² per hour."
                .to_owned()
        }
        Question::Clearness => "For each month, find the clearness index K.".to_owned(),
        Question::Year => {
            "Find the mean of your twelve values of H₀, and the largest and the smallest of your values of N."
                .to_owned()
        }
        Question::Line => "For each month, find the sunshine fraction x, the clearness index K, x² and xK. From their \
                           sums, find a and b of the Ångström–Prescott line K = a + b x."
            .to_owned(),
        Question::AngstromErrors => "With your a and b, estimate each month's radiation and find its error e. Then \
                                     find the mean bias error MBE and the root mean square error RMSE."
            .to_owned(),
        Question::Hargreaves => format!(
            "For each month, find the temperature range ΔT. Estimate the radiation by the Hargreaves–Samani equation, \
             with the coefficient {HARGREAVES_COEFFICIENT}."
        ),
        Question::HargreavesErrors => "For each month, find the error e of your estimate. Then find the mean bias \
                                       error MBE and the root mean square error RMSE."
            .to_owned(),
    }
}

/// It asks for the decimals of [`Step::decimals`](crate::homework::Step::decimals).
fn rounding(exercise: Exercise) -> &'static str {
    match exercise {
        Exercise::Sun => "Keep 3 decimals in angles, dr and K, and 2 in radiation and hours.",
        Exercise::Angstrom => {
            "Keep 3 decimals in angles, dr, x, K, a and b. Keep 4 in squares and products, and 2 in radiation and hours."
        }
        Exercise::Temperature => "Keep 3 decimals in angles and dr, 4 in squares, and 2 in radiation.",
    }
}

/// The heading of each of the table's variables, and its twelve cells.
pub fn given(assignment: &Assignment) -> Vec<(Heading, [Cell; 12])> {
    let mut given = vec![(Heading::named("Day J"), Assignment::DAYS.map(|day| Cell::Number(day.into(), 0)))];
    for &(column, values) in &assignment.columns {
        let label = match column {
            Column::Sunshine => "Sunshine n (h)",
            Column::Tmax => "Tmax (°C)",
            Column::Tmin => "Tmin (°C)",
            Column::Radiation => "H (MJ/m² per day)",
        };
        given.push((Heading::named(label), values.map(|value| Cell::Number(value, 1))));
    }
    given
}

pub fn months_down(assignment: &Assignment) -> Table {
    let (headings, columns): (Vec<Heading>, Vec<[Cell; 12]>) = given(assignment).into_iter().unzip();
    let row = |month: usize| {
        [Cell::text(MONTH_NAMES[month])]
            .into_iter()
            .chain(columns.iter().map(|cells| cells[month].clone()))
            .collect::<Vec<_>>()
    };
    Table::new(CAPTION, [vec![Heading::named("Month")], headings].concat(), (0..12).map(row))
}

fn months_across(assignment: &Assignment) -> Table {
    let headings = ["Month"].into_iter().chain(MONTH_NAMES).map(Heading::named).collect();
    let row = |(heading, cells): (Heading, [Cell; 12])| [vec![Cell::Text(heading.label)], cells.into()].concat();
    Table::new(CAPTION, headings, given(assignment).into_iter().map(row))
}
