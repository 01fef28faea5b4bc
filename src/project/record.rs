//! A project as the browser keeps it: a small record that is written at each change, and apart from it the whole
//! project, which is written only when a table changes.

use serde::{Deserialize, Serialize};

use super::format::ProjectError;
use super::work::Project;
use crate::text::{Few, counted};

/// The field names are a saved format: see docs/formats.md before changing one.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    /// What it is called until the user names it.
    pub title: String,
    /// Enough to tell it from others of that title.
    pub about: String,
    /// Milliseconds since 1970.
    pub changed: f64,
    /// The project without its tables, in the form of a file.
    choices: String,
}

impl Record {
    pub fn new(project: &Project, changed: f64) -> Self {
        Self { title: title(project), about: about(project), changed, choices: project.without_tables().to_json() }
    }

    /// For stored text that may be damaged, or from a newer version.
    pub fn of_json(json: &str, changed: f64) -> Self {
        match Project::from_json(json) {
            // That text may be of an older version, and holds its own choices.
            Ok(project) => Self { choices: String::new(), ..Self::new(&project, changed) },
            Err(_) => Self { title: "Unopened work".to_owned(), changed, ..Self::default() },
        }
    }

    /// `whole` is the project as it was when its tables last changed.
    pub fn open(&self, whole: &str) -> Result<Project, ProjectError> {
        if self.choices.is_empty() { Project::from_json(whole) } else { Project::from_parts(whole, &self.choices) }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every key is text")
    }

    /// A damaged record still leads to its tables.
    pub fn from_json(json: &str) -> Self {
        serde_json::from_str(json).unwrap_or_else(|_| Self { title: "Untitled".to_owned(), ..Self::default() })
    }
}

fn title(project: &Project) -> String {
    let name = project.station().site.name.trim();
    match (project.example(), project.tables.first()) {
        _ if !project.choices.name.is_empty() => project.choices.name.clone(),
        (Some(example), _) => format!("{}, changed", example.name),
        _ if project.has_several_stations() => {
            Few::of(0..project.choices.stations.len()).listed(|&station| project.label(station))
        }
        _ if !name.is_empty() => name.to_owned(),
        (_, Some(source)) if !source.name.is_empty() => source.name.clone(),
        _ if project.holds_grid() => "Twelve typed months".to_owned(),
        (_, Some(_)) => "Pasted table".to_owned(),
        (_, None) => "No table".to_owned(),
    }
}

fn about(project: &Project) -> String {
    if project.has_several_stations() {
        return counted(project.choices.stations.len(), "station");
    }
    let (sources, latitude) = (&project.tables, project.station().site.latitude.trim());
    let mut facts = Vec::new();
    match &sources[..] {
        [] => {}
        // Counting the lines of a long table at every change would hold up the page.
        [only] if only.text().len() > 1_000_000 => facts.push(format!("{} MB", only.text().len().div_ceil(1_000_000))),
        [only] => facts.push(counted(only.text().lines().count(), "line")),
        several => facts.push(counted(several.len(), "file")),
    }
    if !latitude.is_empty() {
        facts.push(format!("latitude {latitude}"));
    }
    facts.extend(sources.first().and_then(|source| last_cells(source.text())).map(|cells| format!("ends “{cells}…”")));
    facts.join(" · ")
}

/// The start of the last line: a date and a value or two, which tell tables of one shape apart.
fn last_cells(text: &str) -> Option<String> {
    const SHOWN: usize = 22;
    let cells: String = text.trim_end().lines().next_back()?.chars().take(SHOWN).collect();
    Some(cells.replace('\t', " "))
}
