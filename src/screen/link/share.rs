//! A link, written and read.

use form_urlencoded::Serializer;

use super::view::{Fields, read_field, view_fields};
use super::work::{project_fields, read_project};
use crate::project::{Project, ProjectError};
use crate::screen::shared::{Page, View};

#[derive(Debug, Clone, PartialEq)]
pub struct Link {
    /// `None` for a lesson that needs no table, which leaves the work of whoever follows it alone.
    pub project: Option<Project>,
    pub view: View,
}

impl Link {
    /// From the `#` on.
    pub fn write(project: &Project, view: &View) -> Result<String, ProjectError> {
        let mut fields = Vec::new();
        let needs_project = view.page != Page::Learn || view.lessons.uses_own_table;
        if needs_project {
            fields = project_fields(project, view)?;
        }
        fields.extend(view_fields(view));
        Ok(fragment(fields))
    }

    /// Of the view alone, for one who has the work already.
    pub fn of_view(view: &View) -> String {
        fragment(view_fields(view))
    }

    /// `None` if the fragment is not a share link's. A name or a value that this release does not know is passed over.
    pub fn read(fragment: &str) -> Option<Result<Self, ProjectError>> {
        let fields: Vec<(String, String)> =
            form_urlencoded::parse(fragment.strip_prefix('#')?.as_bytes()).into_owned().collect();
        if !fields.iter().any(|(name, _)| ["project", "example", "view", "lesson"].contains(&name.as_str())) {
            return None;
        }
        let mut view = View::default();
        for (name, value) in &fields {
            read_field(&mut view, name, value);
        }
        Some(read_project(&fields, &mut view).map(|project| Self { project, view }))
    }
}

fn fragment(fields: Fields) -> String {
    format!("#{}", Serializer::new(String::new()).extend_pairs(fields).finish())
}
