//! What has been typed for homework: a lecturer's class, and a student's answers.

use serde::{Deserialize, Serialize};

use crate::homework::{Assignment, Class, Quantity};

/// The lecturer's side and the student's. Neither is part of the project.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct HomeworkView {
    pub class: Class,
    /// The one whose place a link or a file has taken.
    pub earlier_class: Option<Class>,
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
    /// Takes what a link or a file brings. Nothing that was typed is lost: a file only fills the answers that are blank.
    pub fn follow(&mut self, linked: Self, is_of_class: bool) {
        if is_of_class && linked.class.list.is_empty() {
            self.class.exercise = linked.class.exercise;
        } else if is_of_class && linked.class != self.class {
            let replaced = std::mem::replace(&mut self.class, linked.class);
            if !replaced.list.trim().is_empty() {
                self.earlier_class = Some(replaced);
            }
        }
        let Some(linked) = linked.attempt else { return };
        self.earlier.extend(self.attempt.take());
        let known = self.earlier.iter().position(|earlier| earlier.assignment == linked.assignment);
        self.attempt = Some(match known {
            Some(place) => self.earlier.remove(place).filled_from(linked),
            None => linked,
        });
    }

    pub fn swap_classes(&mut self) {
        if let Some(earlier) = &mut self.earlier_class {
            std::mem::swap(earlier, &mut self.class);
        }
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

    fn filled_from(mut self, other: Self) -> Self {
        self.answers.retain(|own| !own.text.trim().is_empty());
        for answer in other.answers {
            if self.answer(answer.quantity).is_none() {
                self.answers.push(answer);
            }
        }
        self
    }

    pub fn check(&mut self) {
        for answer in &mut self.answers {
            answer.is_checked = true;
        }
    }
}
