//! Which of the grid's variables a header names, and whether it is in the grid's unit.

use super::error::BlockError;
use crate::table::vocabulary::{Claim, Name, foreign_unit, is_unit, stated_unit, unit_in_prose, weight};
use crate::terms::{Role, Unit, Variable};

/// The index in `variables`; `None` if the header says nothing of what it holds.
pub fn column_named(header: &str, variables: &[Variable]) -> Result<Option<usize>, BlockError> {
    let name = Name::read(header);
    let likeliest = name.claims.first().filter(|claim| claim.weight >= weight::HINT);
    let has_own_unit = |claim: &&Claim| {
        claim.weight >= weight::HINT - 1
            && claim.meaning.role.variable().is_some_and(|variable| stated_unit(variable, header).is_some())
    };
    let no_column = || BlockError::NoSuchColumn { header: header.to_owned() };
    let Some(claim) = name.claims.iter().find(has_own_unit).or(likeliest) else {
        return if name.is_of_something_else() { Err(no_column()) } else { Ok(None) };
    };
    let column = variables.iter().position(|&own| claim.meaning.role == Role::Weather(own)).ok_or_else(no_column)?;
    check(claim.meaning.unit, header, variables[column])?;
    Ok(Some(column))
}

/// `text` is a header, or a unit alone.
pub fn check_unit(text: &str, variable: Variable) -> Result<(), BlockError> {
    let header = if is_unit(text) && !text.contains(['(', '[']) { format!("({text})") } else { text.to_owned() };
    if foreign_unit(variable, &header).is_some() {
        return Err(other_unit(text, variable));
    }
    check(stated_unit(variable, &header), text, variable)
}

/// A title's unit counts only if the header gives none.
pub fn check_title(title: &str, header: &str, variable: Variable) -> Result<(), BlockError> {
    if stated_unit(variable, header).is_some() {
        Ok(())
    } else if is_unit(title) {
        check_unit(title, variable)
    } else {
        check(unit_in_prose(variable, title), title, variable)
    }
}

fn check(unit: Option<Unit>, text: &str, variable: Variable) -> Result<(), BlockError> {
    if unit.is_some_and(|unit| unit != Unit::standard(variable)) { Err(other_unit(text, variable)) } else { Ok(()) }
}

fn other_unit(text: &str, variable: Variable) -> BlockError {
    BlockError::OtherUnit { text: text.to_owned(), variable: variable.name(), unit: variable.unit() }
}
