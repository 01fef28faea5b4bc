//! The project, as a link holds it.

use super::view::Fields;
use crate::project::{Example, Project, ProjectError, SlotsInView};
use crate::screen::shared::{ListingKind, Page, View};

/// A link to an example is read as version 1 wrote it, unless it has this name and value.
const VERSION: (&str, &str) = ("version", "2");

pub fn project_fields(project: &Project, view: &View) -> Result<Fields, ProjectError> {
    let mut project = project.without_unused_sheets();
    project.choices.name.clear();
    let Some(example) = project.example().filter(|example| example.project().tables == project.tables) else {
        return Ok(vec![("project", project.packed()?)]);
    };
    let mut fields = vec![("example", example.id.to_owned())];
    let (shown, model) = (project.choices.shown, project.station_mut().model.take());
    if !project.is_same_work(&example.project()) {
        fields.push(("choices", project.without_tables().packed()?));
    } else if !Project::of_examples(&[example], None, false, slots_in(view))?.is_same_work(&project) {
        fields.push((VERSION.0, VERSION.1.to_owned()));
    }
    if shown > 0 {
        fields.push(("station", (shown + 1).to_string()));
    }
    fields.extend(model.map(|id| ("model", id)));
    Ok(fields)
}

/// Where a link of version 1 showed something that now has another place, `view` is changed to that.
pub fn read_project(fields: &[(String, String)], view: &mut View) -> Result<Option<Project>, ProjectError> {
    let values = |wanted: &'static str| fields.iter().filter(move |field| field.0 == wanted).map(|field| &*field.1);
    let value = |wanted: &'static str| values(wanted).next();
    let example = |id: &str| Example::with_id(id).ok_or_else(|| ProjectError::NoExample { id: id.to_owned() });
    let mut project = match value("project") {
        Some(packed) => Project::unpacked(packed, slots_in(view))?,
        None if value("example").is_none() => return Ok(None),
        None => {
            let examples: Vec<&Example> = values("example").map(example).collect::<Result<_, _>>()?;
            let is_of_this_version = value(VERSION.0) == Some(VERSION.1);
            let project = Project::of_examples(&examples, value("choices"), is_of_this_version, slots_in(view))?;
            // Version 1 added the other view's results to a report only if they were of the user's own table.
            if project.choices.example.is_none() && view.page == Page::Report {
                view.report.has_both.get_or_insert(false);
            }
            project
        }
    };
    let numbers = 1..=project.choices.stations.len();
    if let Some(number) = value("station").and_then(|text| text.parse().ok()).filter(|at| numbers.contains(at)) {
        project.choices.shown = number - 1;
    }
    if let Some(id) = value("model") {
        project.station_mut().model = Some(id.to_owned());
    }
    if let (Some("applied"), Some(&other)) = (value("table"), project.borrowers(0).first()) {
        (project.choices.shown, view.calculator.listing.kind) = (other, ListingKind::Estimates);
    }
    Ok(Some(project))
}

fn slots_in(view: &View) -> SlotsInView {
    let has_both = view.report.has_both == Some(true);
    match view.page {
        Page::Calculator | Page::Learn | Page::Homework | Page::Assignment => {
            SlotsInView { main: true, stations: false }
        }
        Page::Stations => SlotsInView { main: false, stations: true },
        Page::Report => SlotsInView {
            main: has_both || !view.report.is_of_stations,
            stations: has_both || view.report.is_of_stations,
        },
    }
}
