//! The daily files of Met Éireann, the Irish weather service.

use super::provider::{Provider, SYNOPTIC_MAST, has_all};
use crate::terms::{Meaning, Scale, Variable};

pub const MET_EIREANN: Provider = Provider {
    is_signed: |head| has_all(head, &["maxtp", "glorad"]),
    columns: &[("glorad", Meaning::weather(Variable::Radiation, Scale::JoulesPerSquareCentimetre))],
    wind_height: SYNOPTIC_MAST,
    ..Provider::GENERAL
};
