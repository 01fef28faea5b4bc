//! Wind that is given as its eastward and northward components.

use super::column::Columns;
use super::decision::Evidence;
use crate::table::layout::Section;
use crate::table::vocabulary::{name_two_components, names_component};
use crate::terms::{Role, Variable};

const WIND: Role = Role::Weather(Variable::Wind);

/// The column that makes a pair with `column`.
pub fn other_component(section: &Section, column: usize) -> Option<usize> {
    let header = &section.headers[column];
    if names_component(header) {
        section.headers.iter().position(|other| name_two_components(header, other))
    } else {
        None
    }
}

/// The first of a pair stands for the wind, unless another column gives its speed.
pub fn settle_wind_components(section: &Section, columns: &mut Columns) {
    let (components, others): (Vec<usize>, Vec<usize>) =
        (0..columns.len()).partition(|&at| other_component(section, at).is_some());
    let mut has_wind = columns.with_role(WIND).is_some()
        || others.iter().any(|&at| !columns[at].is_settled() && columns[at].candidate(WIND).is_some());
    for at in components {
        if !columns[at].is_settled() {
            columns[at].revise_role(if has_wind { Role::Other } else { WIND }, Evidence::Header);
            has_wind = true;
        }
    }
}
