//! A link, written and read.

use form_urlencoded::Serializer;

use super::assignment::{assignment_fields, read_assignment};
use super::view::{Fields, read_field, view_fields};
use super::work::{project_fields, read_project};
use crate::homework::Assignment;
use crate::project::{Project, ProjectError};
use crate::screen::shared::{Attempt, HomeworkView, Page, View};

#[derive(Debug, Clone, PartialEq)]
pub struct Link {
    /// `None` for homework, and for a lesson that needs no table, which leave the follower's work alone.
    pub project: Option<Project>,
    pub view: View,
}

impl Link {
    /// From the `#` on.
    pub fn write(project: &Project, view: &View) -> Result<String, ProjectError> {
        let mut fields = Vec::new();
        let needs_project = match (view.page, &view.homework.attempt) {
            (Page::Assignment, Some(attempt)) => return Ok(Self::of_assignment(&attempt.assignment)),
            (Page::Homework | Page::Assignment, _) => false,
            (Page::Learn, _) => view.lessons.shows_own_table(),
            (Page::Calculator | Page::Stations | Page::Report, _) => true,
        };
        if needs_project {
            fields = project_fields(project, view)?;
        }
        fields.extend(view_fields(view));
        Ok(fragment(fields))
    }

    /// With no answers.
    pub fn of_assignment(assignment: &Assignment) -> String {
        fragment(assignment_fields(assignment))
    }

    /// What opening a homework file comes to.
    pub fn of_homework(homework: HomeworkView) -> Self {
        let page = if homework.attempt.is_some() { Page::Assignment } else { Page::Homework };
        Self { project: None, view: View { page, homework, ..View::default() } }
    }

    /// Of the view alone, for one who has the work already.
    pub fn of_view(view: &View) -> String {
        fragment(view_fields(view))
    }

    /// `None` if the fragment is not a share link's. A name or a value that this release does not know is passed over.
    pub fn read(fragment: &str) -> Option<Result<Self, ProjectError>> {
        let fields: Vec<(String, String)> =
            form_urlencoded::parse(fragment.strip_prefix('#')?.as_bytes()).into_owned().collect();
        if !fields
            .iter()
            .any(|(name, _)| ["project", "example", "view", "lesson", "assignment"].contains(&name.as_str()))
        {
            return None;
        }
        Some(Self::of_fields(&fields))
    }

    fn of_fields(fields: &[(String, String)]) -> Result<Self, ProjectError> {
        let mut view = View::default();
        for (name, value) in fields {
            read_field(&mut view, name, value);
        }
        if let Some(assignment) = read_assignment(fields)? {
            (view.page, view.homework.attempt) = (Page::Assignment, Some(Attempt::at(assignment)));
        }
        Ok(Self { project: read_project(fields, &mut view)?, view })
    }
}

fn fragment(fields: Fields) -> String {
    format!("#{}", Serializer::new(String::new()).extend_pairs(fields).finish())
}
