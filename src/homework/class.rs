//! From a class list to each student's assignment.

use serde::{Deserialize, Serialize};

use super::assignment::{Assignment, Column};
use super::exercise::Exercise;
use super::towns::years_of_towns;
use crate::atlas::Atlas;
use crate::text::{printable, quoted, thousands};
use crate::towns::Towns;

const MOST_STUDENTS: usize = 500;
/// Characters. The name is in the student's link, which must fit in a code that a phone can read.
const LONGEST_NAME: usize = 100;

/// What the lecturer has typed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Class {
    pub exercise: Exercise,
    /// A student on each line, or only their number.
    pub list: String,
    pub seed: String,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum ClassError {
    #[error("Paste the class list, or type the number of students.")]
    NoStudents,
    #[error("{} is not a number of students. Type a whole number from 1 to {MOST_STUDENTS}, or paste the names.", quoted(.text))]
    BadCount { text: String },
    #[error("The list has {} students, and the limit is {MOST_STUDENTS}. Divide the class, and give each part its own seed.", thousands(*.count))]
    TooMany { count: usize },
    #[error(
        "Line {line} is too long for a name, which may have {LONGEST_NAME} characters. Put one student on each line, with no other columns."
    )]
    LongName { line: usize },
    #[error("The seed must be a whole number of at most nine digits, such as 1 or 2027.")]
    BadSeed,
}

impl Default for Class {
    /// The seed is not random, so that a key made on another day matches the sheets.
    fn default() -> Self {
        Self { exercise: Exercise::default(), list: String::new(), seed: "1".to_owned() }
    }
}

impl Class {
    /// The cells of a line, such as a number and two names, make one name.
    ///
    /// # Errors
    ///
    /// If there are none or too many, or a name is too long.
    pub fn students(&self) -> Result<Vec<String>, ClassError> {
        let text = self.list.trim();
        if !text.is_empty() && text.chars().all(|c| c.is_ascii_digit() || "-.,".contains(c)) {
            let count = text.parse().ok().filter(|count| (1..=MOST_STUDENTS).contains(count));
            let count = count.ok_or_else(|| ClassError::BadCount { text: text.to_owned() })?;
            return Ok((1..=count).map(|number| format!("Student {number}")).collect());
        }
        let mut names = Vec::new();
        for (line, text) in (1..).zip(self.list.lines()) {
            let name = printable(text).split_whitespace().collect::<Vec<_>>().join(" ");
            if name.chars().count() > LONGEST_NAME {
                return Err(ClassError::LongName { line });
            }
            if !name.is_empty() {
                names.push(name);
            }
        }
        match names.len() {
            0 => Err(ClassError::NoStudents),
            count if count > MOST_STUDENTS => Err(ClassError::TooMany { count }),
            _ => Ok(names),
        }
    }

    /// # Errors
    ///
    /// If it is not a whole number.
    pub fn seed(&self) -> Result<u32, ClassError> {
        self.seed.trim().parse().ok().filter(|&seed| seed < 1_000_000_000).ok_or(ClassError::BadSeed)
    }

    /// A student's town and weather follow from the seed and their place in the list, whatever the exercise.
    ///
    /// # Errors
    ///
    /// As [`Self::students`] and [`Self::seed`].
    pub fn assignments(&self, towns: &Towns, atlas: &Atlas) -> Result<Vec<Assignment>, ClassError> {
        let students = self.students()?;
        let years = years_of_towns(towns, atlas, self.seed()?, students.len());
        let assignments = students.into_iter().zip(years).map(|(student, (town, year))| Assignment {
            exercise: self.exercise,
            student,
            town: town.to_string(),
            latitude: town.position.latitude,
            columns: Column::of(self.exercise).iter().map(|&column| (column, year.values(column))).collect(),
        });
        Ok(assignments.collect())
    }
}
