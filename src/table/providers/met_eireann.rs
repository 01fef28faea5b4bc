//! The daily files of Met Éireann, the Irish weather service.

use super::provider::Provider;
use crate::terms::{Meaning, Scale, Variable};

pub const MET_EIREANN: Provider = Provider {
    signature: &["maxtp", "glorad"],
    columns: &[("glorad", Meaning::weather(Variable::Radiation, Scale::JoulesPerSquareCentimetre))],
    ..Provider::GENERAL
};
