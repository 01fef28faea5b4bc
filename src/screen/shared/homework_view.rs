//! What has been typed for homework: a lecturer's class, and a student's answers.

use serde::{Deserialize, Serialize};

use crate::homework::{Assignment, Class, Quantity};

/// The lecturer's side and the student's. Neither is part of the project.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct HomeworkView {
    pub class: Class,
    pub attempt: Option<Attempt>,
    /// Others that were opened in this tab, as by students who share a phone.
    pub earlier: Vec<Attempt>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub assignment: Assignment,
    /// The one whose steps are in view, from 0.
    pub month: usize,
    pub answers: Vec<TypedAnswer>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TypedAnswer {
    pub quantity: Quantity,
    pub text: String,
    /// Check has been pressed since it was typed.
    pub is_checked: bool,
}

impl HomeworkView {
    /// Takes what a link or a file brings. What was typed stays, unless that has a list or answers of its own.
    pub fn follow(&mut self, linked: Self, is_of_class: bool) {
        if is_of_class && linked.class.list.is_empty() {
            self.class.exercise = linked.class.exercise;
        } else if is_of_class {
            self.class = linked.class;
        }
        let Some(linked) = linked.attempt else { return };
        self.earlier.extend(self.attempt.take());
        let known = self.earlier.iter().position(|earlier| earlier.assignment == linked.assignment);
        self.attempt = Some(match known.map(|place| self.earlier.remove(place)) {
            Some(known) if linked.answers.is_empty() => known,
            _ => linked,
        });
    }
}

impl Attempt {
    pub fn at(assignment: Assignment) -> Self {
        Self { assignment, month: 0, answers: Vec::new() }
    }

    pub fn answer(&self, quantity: Quantity) -> Option<&TypedAnswer> {
        self.answers.iter().find(|answer| answer.quantity == quantity)
    }

    pub fn write(&mut self, quantity: Quantity, text: String) {
        self.answers.retain(|answer| answer.quantity != quantity);
        self.answers.push(TypedAnswer { quantity, text, is_checked: false });
    }

    pub fn check(&mut self) {
        for answer in &mut self.answers {
            answer.is_checked = true;
        }
    }
}
