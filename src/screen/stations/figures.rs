//! The stations' plots.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::months::by_month;
use crate::chart::Chart;
use crate::model::temperature_range;
use crate::present::RadiationUnit;
use crate::screen::shared::plotting::against_measured;
use crate::station::Station;
use crate::study::{Member, Network};

/// Beyond this many stations, plots are unreadable.
const MOST_SHOWN: usize = 12;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FiguresTab {
    pub by_month: Vec<Rc<Chart>>,
    pub scatters: Vec<Rc<Chart>>,
    /// Empty unless some stations are not shown.
    pub note: String,
}

pub fn figures(network: &Network, unit: RadiationUnit) -> FiguresTab {
    let scatter = |member: &Member| {
        let (study, outcome) = (member.study.as_ref().ok()?, member.outcome()?);
        let rows: Vec<usize> = (0..study.station.len()).collect();
        let mut chart = against_measured(study, &[outcome], &rows, unit);
        chart.series.iter_mut().for_each(|series| series.name.clear());
        (chart.title, chart.place) = ("Estimated against measured".to_owned(), member.name.clone());
        Some(chart)
    };
    let root_range = |station: &Station| temperature_range(station).into_iter().map(f64::sqrt).collect();
    let by_month = [
        by_month(network, "Clearness index K", Station::clearness, MOST_SHOWN),
        by_month(network, "√(Tmax − Tmin), √°C", root_range, MOST_SHOWN),
    ];
    let is_cut = network.members.len() > MOST_SHOWN;
    FiguresTab {
        by_month: by_month.into_iter().flatten().map(Rc::new).collect(),
        scatters: network.members.iter().filter_map(scatter).take(MOST_SHOWN).map(Rc::new).collect(),
        note: if is_cut {
            format!("The plots show at most {MOST_SHOWN} stations: the first that have those values.")
        } else {
            String::new()
        },
    }
}
