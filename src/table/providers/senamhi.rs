//! Peru's SENAMHI, whose days come under a header that has lost its merged cells.

use super::provider::{Provider, has_all};

pub const DAYS: Provider = Provider {
    is_signed: |head| has_all(head, &["senamhi", "humedad relativa", "max,min,total"]),
    headers: Some(&["Fecha", "Tmax (°C)", "Tmin (°C)", "Humedad relativa (%)", "Precipitación (mm/día)"]),
    ..Provider::GENERAL
};
