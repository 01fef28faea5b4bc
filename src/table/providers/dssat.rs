//! The `.WTH` files of the crop model DSSAT.

use super::provider::{Code, Provider};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{DateOrder, Meaning, Role};

pub const DSSAT: Provider = Provider {
    signature: &["@", "insi", "srad"],
    columns: &[
        ("DATE", Meaning::in_order(Role::Date, DateOrder::YearAndDay)),
        ("SRAD", Meaning::weather(Radiation, Megajoules)),
        ("TMAX", Meaning::weather(Tmax, Celsius)),
        ("TMIN", Meaning::weather(Tmin, Celsius)),
        ("RAIN", Meaning::weather(Rain, Millimetres)),
    ],
    codes: &[
        Code { header: "SRAD", written: -99.0, value: None },
        Code { header: "TMAX", written: -99.0, value: None },
        Code { header: "TMIN", written: -99.0, value: None },
    ],
    ..Provider::GENERAL
};
