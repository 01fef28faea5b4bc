//! The CSV weather files of the crop-model framework PCSE.

use super::provider::{Provider, has_all};
use crate::terms::{Meaning, Scale, Variable};

const WIND: (&str, Meaning) = ("WIND", Meaning::weather(Variable::Wind, Scale::MetresPerSecond));

pub const PCSE: Provider = Provider {
    is_signed: |head| has_all(head, &["angstroma", "hassunshine = false"]),
    columns: &[("IRRAD", Meaning::weather(Variable::Radiation, Scale::Kilojoules)), WIND],
    ..Provider::GENERAL
};

pub const PCSE_WITH_SUNSHINE: Provider = Provider {
    is_signed: |head| has_all(head, &["angstroma", "hassunshine = true"]),
    columns: &[("IRRAD", Meaning::weather(Variable::Sunshine, Scale::Hours)), WIND],
    ..Provider::GENERAL
};
