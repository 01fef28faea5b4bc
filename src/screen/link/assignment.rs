//! A student's assignment, as a link holds it.
//!
//! The link has the table itself, so it needs no atlas, and matches the printed sheet in every later release.

use super::view::Fields;
use crate::homework::{Assignment, Column, Exercise, Solution};
use crate::project::ProjectError;
use crate::text::{fixed, printable};

/// Far beyond any latitude, temperature or radiation.
const LARGEST: f64 = 90.0;

fn name_of(column: Column) -> &'static str {
    match column {
        Column::Sunshine => "n",
        Column::Tmax => "tmax",
        Column::Tmin => "tmin",
        Column::Radiation => "h",
    }
}

/// The town follows the numbers, so that a link which is cut among them is refused.
pub fn assignment_fields(assignment: &Assignment) -> Fields {
    let mut fields =
        vec![("assignment", assignment.exercise.id().to_owned()), ("lat", assignment.latitude.to_string())];
    for &(column, values) in &assignment.columns {
        fields.push((name_of(column), values.map(|value| fixed(value, 1)).join("_")));
    }
    fields.extend([("town", assignment.town.clone()), ("student", assignment.student.clone())]);
    fields
}

/// `None` if the link is of something else.
pub fn read_assignment(fields: &[(String, String)]) -> Result<Option<Assignment>, ProjectError> {
    let value = |name: &str| fields.iter().find(|field| field.0 == name).map(|field| field.1.as_str());
    let Some(id) = value("assignment") else { return Ok(None) };
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.abs() < LARGEST);
    let months = |&column: &Column| {
        let values: Vec<f64> = value(name_of(column))?.split('_').map(number).collect::<Option<_>>()?;
        Some((column, values.try_into().ok()?))
    };
    let read = || {
        let exercise = Exercise::with_id(id)?;
        Some(Assignment {
            exercise,
            student: printable(value("student").unwrap_or_default()),
            town: printable(value("town")?),
            latitude: number(value("lat")?)?,
            columns: Column::of(exercise).iter().map(months).collect::<Option<_>>()?,
        })
    };
    read().filter(|assignment| Solution::of(assignment).is_whole()).map(Some).ok_or(ProjectError::BrokenAssignment)
}
