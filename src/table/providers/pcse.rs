//! The CSV weather files of the crop-model framework PCSE.

use super::provider::Provider;
use crate::terms::{Meaning, Scale, Variable};

pub const PCSE: Provider = Provider {
    signature: &["angstroma", "hassunshine = false"],
    columns: &[("IRRAD", Meaning::weather(Variable::Radiation, Scale::Kilojoules))],
    ..Provider::GENERAL
};
