//! The UK Met Office's historic station data, in which rain and sunshine are monthly totals.

use super::provider::Provider;
use crate::terms::{Meaning, Role, Scale, Unit, Variable};

pub const MET_OFFICE: Provider = Provider {
    signature: &["amsl", "yyyy", "degc"],
    columns: &[
        ("rain", Meaning::in_unit(Role::Weather(Variable::Rain), Unit::monthly_total(Scale::Millimetres))),
        ("sun", Meaning::in_unit(Role::Weather(Variable::Sunshine), Unit::monthly_total(Scale::Hours))),
    ],
    ..Provider::GENERAL
};
