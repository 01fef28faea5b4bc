//! The ids by which a user names a role and a unit, in `--column` and in project files.

use super::units::stated_unit;
use crate::table::error::ReadError;
use crate::terms::{DateOrder, Meaning, ROLES, Role, Scale, Step, Unit, Variable};

/// Other spellings of the units' ids.
const ALIASES: [(&str, Scale); 6] = [
    ("%", Scale::PercentOfDay),
    ("%", Scale::HumidityPercent),
    ("%", Scale::PercentOfSky),
    ("w", Scale::Watts),
    ("tenths", Scale::TenthsOfCelsius),
    ("tenths", Scale::TenthsOfHour),
];

/// Reads `role`, `role:unit` or `role:order`.
pub fn parse_meaning(text: &str) -> Result<Meaning, ReadError> {
    let (role_id, detail) = text.split_once(':').unwrap_or((text, ""));
    let Some(role) = Role::with_id(role_id.trim()) else {
        let ids = ROLES.iter().map(|role| role.1.to_owned()).collect();
        return Err(ReadError::BadChoice(role_id.to_owned(), "role", ids));
    };
    let detail = detail.trim();
    if detail.is_empty() {
        return Ok(Meaning::of(role));
    }
    if let Some(variable) = role.variable() {
        return unit_with_id(variable, detail).map(|unit| Meaning::in_unit(role, unit));
    }
    match DateOrder::all().find(|order| order.id().eq_ignore_ascii_case(detail)) {
        Some(order) if role.is_time() => Ok(Meaning::in_order(role, order)),
        _ => {
            let ids = DateOrder::all().map(|order| order.id().to_owned()).collect();
            Err(ReadError::BadChoice(detail.to_owned(), "form of date", ids))
        }
    }
}

/// Takes an id such as `kwh` or `mj/month`, or a unit as a header would state it. A factor may lead it, as in
/// `0.01*mj`, or stand alone for that many of the standard unit.
fn unit_with_id(variable: Variable, typed: &str) -> Result<Unit, ReadError> {
    let units = Unit::all(variable, Step::Monthly);
    let named = |id: &str| {
        let listed = units.iter().find(|unit| unit.id() == id || ALIASES.contains(&(id, unit.scale)));
        listed.copied().or_else(|| stated_unit(variable, &format!("({id})")))
    };
    // A total is over the row's own days, however many those are.
    let id = ["/week", "/dekad", "/period"].iter().fold(typed.to_lowercase(), |id, row| id.replace(row, "/month"));
    let found = match (Unit::factor(&id), id.split_once(['*', '×'])) {
        (Some(times), _) => Some(Unit { times, ..Unit::standard(variable) }),
        (None, Some((times, rest))) if times.trim().parse::<f64>().is_ok() => {
            Unit::factor(times).zip(named(rest.trim())).map(|(times, unit)| Unit { times: times * unit.times, ..unit })
        }
        _ => named(&id),
    };
    found.ok_or_else(|| {
        let ids = units.iter().map(|unit| unit.id()).chain(["a factor such as 0.1".to_owned()]);
        ReadError::BadChoice(typed.to_owned(), "unit of that role", ids.collect())
    })
}
