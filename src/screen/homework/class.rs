//! The lecturer's page, and the assignments that its list and its files are made from.

use serde::{Deserialize, Serialize};

use super::sheet::question_sheet;
use crate::atlas::atlas;
use crate::export::QuestionSheet;
use crate::homework::{Assignment, Class, ClassError};
use crate::present::{Cell, Heading, Row, Table};
use crate::screen::link::Link;
use crate::screen::shared::{DataFile, DataFiles};
use crate::text::{file_name, folded, quoted};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum ClassScreen {
    /// Nothing is wrong, but there is no list yet.
    Waiting(String),
    Refused(String),
    Ready {
        /// Each row's key is that student's link, from the `#` on.
        students: Table,
        warnings: Vec<String>,
    },
}

/// A link to a file on one device is of no use on another.
pub fn links_reach_students(address: &str) -> bool {
    address.starts_with("http")
}

pub fn class_screen(class: &Class, files: &DataFiles) -> ClassScreen {
    match Handout::of(class, files, "") {
        Ok(Some(handout)) => ClassScreen::Ready { students: handout.list(), warnings: warnings(&handout.assignments) },
        Ok(None) => ClassScreen::Waiting("The atlas and the list of towns are not loaded yet.".to_owned()),
        Err(error @ ClassError::NoStudents) => ClassScreen::Waiting(error.to_string()),
        Err(error) => ClassScreen::Refused(error.to_string()),
    }
}

/// No line is dropped, since that would give each later student another table.
fn warnings(assignments: &[Assignment]) -> Vec<String> {
    const HEADINGS: [&str; 14] = [
        "name",
        "names",
        "surname",
        "students",
        "nom",
        "noms",
        "prenom",
        "nombre",
        "nombres",
        "apellido",
        "apellidos",
        "nome",
        "alumno",
        "aluno",
    ];
    let names: Vec<&str> = assignments.iter().map(|own| own.student.as_str()).collect();
    let mut warnings = Vec::new();
    let first = folded(names[0]);
    if first == "student" || first.split(|c: char| !c.is_alphabetic()).any(|word| HEADINGS.contains(&word)) {
        warnings.push(format!(
            "The first line, {}, looks like a heading. If it is one, delete it before you download.",
            quoted(names[0])
        ));
    }
    if let Some(place) = (1..names.len()).find(|&place| names[..place].contains(&names[place])) {
        warnings.push(format!("{} is in the list more than once, and gets a sheet each time.", quoted(names[place])));
    }
    if let Some(name) = names.iter().find(|name| name.matches('"').count() % 2 == 1) {
        warnings
            .push(format!("{} may be half of a cell that has two lines. Put each student on one line.", quoted(name)));
    }
    warnings
}

pub struct Handout<'a> {
    pub assignments: Vec<Assignment>,
    pub seed: u32,
    /// The page's own.
    address: &'a str,
}

impl<'a> Handout<'a> {
    /// `None` until the data files have come.
    pub fn of(class: &Class, files: &DataFiles, address: &'a str) -> Result<Option<Self>, ClassError> {
        // They are asked for first, so that they come while the lecturer is typing.
        if atlas().is_none() {
            files.get(DataFile::Atlas);
        }
        let towns = files.towns();
        let (_, seed) = (class.students()?, class.seed()?);
        let (Some(towns), Some(atlas)) = (towns, atlas()) else { return Ok(None) };
        Ok(Some(Self { assignments: class.assignments(towns, atlas)?, seed, address }))
    }

    /// The sheets and the key of one handout have the same words in their names.
    pub fn file_name(&self, part: &str, extension: &str) -> String {
        file_name(&["homework", self.assignments[0].exercise.id(), "seed", &self.seed.to_string(), part], extension)
    }

    fn link(&self, assignment: &Assignment) -> Option<String> {
        links_reach_students(self.address).then(|| format!("{}{}", self.address, Link::of_assignment(assignment)))
    }

    /// With the students' whole links, if they can follow them.
    pub fn list(&self) -> Table {
        let row = |(number, assignment): (u32, &Assignment)| {
            let mut cells =
                vec![Cell::Number(number.into(), 0), Cell::text(&assignment.student), Cell::text(&assignment.town)];
            cells.extend(self.link(assignment).map(Cell::Text));
            Row { cells, key: Link::of_assignment(assignment), ..Row::default() }
        };
        let mut headings = vec![Heading::named("Sheet"), Heading::named("Student"), Heading::named("Town")];
        if links_reach_students(self.address) {
            headings.push(Heading::named("Link"));
        }
        Table::new("Students", headings, (1..).zip(&self.assignments).map(row))
    }

    pub fn sheets(&self) -> Vec<QuestionSheet> {
        let sheet = |(number, assignment): (u32, &Assignment)| QuestionSheet {
            link: self.link(assignment),
            // With no seed, from which a student could make the key.
            source: format!(
                "Sheet {number}. Made by Clearness, with data from NASA POWER, the WMO and GeoNames (CC BY 4.0)."
            ),
            ..question_sheet(assignment)
        };
        (1..).zip(&self.assignments).map(sheet).collect()
    }
}
