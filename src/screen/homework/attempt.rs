//! The student's page: their sheet, a field for each step, and the marks of what they have checked.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::feedback::feedback;
use super::sheet::{months_down, question_sheet};
use super::steps::{name, with_unit};
use crate::export::QuestionSheet;
use crate::homework::{Answers, Hint, Quantity, Question, Verdict};
use crate::screen::shared::Attempt;
use crate::terms::MONTH_NAMES;
use crate::text::listed;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct AssignmentScreen {
    pub sheet: QuestionSheet,
    /// One for each of the sheet's questions.
    pub markings: Vec<Marking>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Marking {
    /// For the month in view.
    pub fields: Vec<AnswerField>,
    /// How many of the checked answers are right, and then what is wrong.
    pub remarks: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct AnswerField {
    pub quantity: Quantity,
    pub label: String,
    /// `None` until an answer has been checked.
    pub is_right: Option<bool>,
}

pub fn assignment_screen(attempt: &Attempt) -> AssignmentScreen {
    let assignment = &attempt.assignment;
    let checked = attempt.answers.iter().filter(|answer| answer.is_checked);
    let answers = Answers::new(assignment, checked.map(|answer| (answer.quantity, answer.text.as_str())));
    AssignmentScreen {
        sheet: QuestionSheet { table: months_down(assignment), ..question_sheet(assignment) },
        markings: assignment
            .exercise
            .questions()
            .iter()
            .map(|&question| marking(question, attempt, &answers))
            .collect(),
    }
}

fn is_right(verdict: &Verdict) -> bool {
    matches!(verdict, Verdict::Right | Verdict::RightInDegrees)
}

fn marking(question: Question, attempt: &Attempt, answers: &Answers) -> Marking {
    let mut quantities: Vec<Quantity> =
        question.steps().iter().flat_map(|step| (0..12).map(|month| step.in_month(month))).collect();
    quantities.dedup();
    let verdicts: Vec<(Quantity, Verdict)> =
        quantities.into_iter().filter_map(|quantity| Some((quantity, answers.verdict(quantity)?))).collect();
    let field = |quantity: Quantity| AnswerField {
        quantity,
        label: with_unit(&name(quantity), quantity.step),
        is_right: verdicts.iter().find(|marked| marked.0 == quantity).map(|(_, verdict)| is_right(verdict)),
    };
    let fields = question.steps().iter().map(|step| field(step.in_month(attempt.month))).collect();
    Marking { fields, remarks: remarks(&verdicts, attempt.month) }
}

fn remarks(verdicts: &[(Quantity, Verdict)], month_in_view: usize) -> Vec<String> {
    if verdicts.is_empty() {
        return Vec::new();
    }
    let right = verdicts.iter().filter(|(_, verdict)| is_right(verdict)).count();
    let mut remarks = vec![format!("Right answers: {right} of {}.", verdicts.len())];
    let (mut other_months, mut to_correct) = (BTreeSet::new(), BTreeSet::new());
    for (quantity, verdict) in verdicts {
        match (quantity.month, verdict) {
            (Some(month), _) if month != month_in_view => other_months.extend((!is_right(verdict)).then_some(month)),
            // One mistake spoils many steps, and is pointed to once.
            (_, Verdict::Wrong { hint: Hint::Earlier(earlier), .. }) if !to_correct.insert(earlier) => {}
            _ => remarks.extend(feedback(*quantity, verdict)),
        }
    }
    if !other_months.is_empty() {
        let months = listed(other_months.into_iter().map(|month| MONTH_NAMES[month]));
        remarks.push(format!("There is something to correct in {months}. Choose a month to see it."));
    }
    remarks
}
