//! The models that need only a position.

use super::form::{Form, FormKind, PLAIN, general};
use crate::model::ids::{ATLAS, SATELLITE};
use crate::model::need::Need;

pub const FORMS: &[Form] = &[
    Form {
        id: ATLAS,
        name: "Atlas",
        source: "Clearness's own",
        sets: &[general("Atlas, uncorrected")],
        kind: FormKind::Atlas,
        needs: &[Need::Latitude, Need::Longitude, Need::Atlas, Need::DaysOrMonths],
        ..PLAIN
    },
    Form {
        id: SATELLITE,
        name: "Satellite climate",
        source: "NASA Surface meteorology and Solar Energy, release 6",
        kind: FormKind::Satellite,
        needs: &[Need::Latitude, Need::Longitude, Need::Atlas, Need::WithinMonths],
        ..PLAIN
    },
];
