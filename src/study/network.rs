//! One model fitted at several stations, and each station's equation tried at the others.

use super::{Outcome, Settings, Study};
use crate::model::{Form, Model};
use crate::order::Order;
use crate::sample;
use crate::station::{Notice, Site, Station, Variable};
use crate::table::{Document, ReadError, ReadOptions, Source, positions, site_named};

/// One form of equation fitted at each of several stations.
#[non_exhaustive]
pub struct Network {
    pub(crate) members: Vec<Member>,
    /// The form that was fitted.
    pub form: &'static Form,
    /// What was guessed in reading each station, and why any has no equation.
    pub notices: Vec<Notice>,
}

pub(crate) struct Member {
    pub name: String,
    /// Prepared; `None` if its rows could not be read.
    pub station: Option<Station>,
    /// Holds the one fitted model, or else says why not.
    pub study: Result<Study, String>,
}

impl Member {
    pub fn outcome(&self) -> Option<&Outcome> {
        self.study.as_ref().ok()?.outcomes.iter().find(|outcome| outcome.model.learnt_count() > 0)
    }

    /// The id under which its equation can be used elsewhere.
    pub fn borrowed_id(&self) -> Option<String> {
        let model = &self.outcome()?.model;
        let values = model.equation()?.printed_values(self.station.as_ref()?).join(",");
        Some(format!("{}@{values}:{}", model.model.id, self.name.replace('+', " ").trim()))
    }

    pub fn site(&self) -> Option<&Site> {
        self.station.as_ref().map(Station::site)
    }

    /// Kilometres along the surface.
    pub fn distance_to(&self, other: &Member) -> Option<f64> {
        const EARTH_RADIUS_KM: f64 = 6371.0;
        let place =
            |member: &Member| Some((member.site()?.latitude?.radians(), member.site()?.longitude?.to_radians()));
        let ((north, east), (other_north, other_east)) = (place(self)?, place(other)?);
        let cosine = north.sin() * other_north.sin() + north.cos() * other_north.cos() * (east - other_east).cos();
        Some(EARTH_RADIUS_KM * cosine.clamp(-1.0, 1.0).acos())
    }
}

impl Network {
    /// Each file that names no station is one. `position_list` has a line of name, latitude, longitude and elevation
    /// for each station whose file lacks them. With no `form`, it fits the first that the most stations can run.
    pub fn run(
        sources: &[Source],
        position_list: &str,
        options: &ReadOptions,
        settings: &Settings,
        form: Option<&'static Form>,
    ) -> Result<Self, ReadError> {
        let (document, sites) = (Document::parse_stations(sources, options)?, positions(position_list)?);
        let names = if document.stations.is_empty() { vec!["Station".to_owned()] } else { document.stations.clone() };
        let mut notices = Vec::new();
        let mut stations = Vec::new();
        for (index, name) in names.iter().enumerate() {
            let site = site_named(&sites, name);
            let reading = document.read_station(index, site.cloned().unwrap_or_default(), options);
            let said = reading.iter().flat_map(|reading| &reading.notices);
            notices.extend(said.map(|notice| Notice { text: format!("{name}: {}", notice.text), ..notice.clone() }));
            stations.push(reading.map(|reading| reading.station.prepared(settings.averaging, settings.min_days)));
        }
        if let (true, Some(Err(error))) = (stations.iter().all(Result::is_err), stations.first()) {
            return Err(error.clone());
        }

        let form = form.unwrap_or_else(|| widest_form(&stations.iter().flatten().collect::<Vec<_>>()));
        let settings = Settings {
            models: Some(vec![form.id.to_owned()]),
            formula: String::new(),
            adjustments: Vec::new(),
            ..settings.clone()
        };
        let member = |(name, station): (String, Result<Station, ReadError>)| {
            let study = station.as_ref().map_err(ToString::to_string).and_then(|station| fit(station, &settings));
            Member { name, station: station.ok(), study }
        };
        let members: Vec<Member> = names.into_iter().zip(stations).map(member).collect();
        let failures =
            members.iter().filter_map(|member| Some(format!("{}: {}", member.name, member.study.as_ref().err()?)));
        notices.splice(..0, failures.map(Notice::warning));
        notices.order_by_key(|notice| !notice.is_warning);
        Ok(Self { members, form, notices })
    }

    /// The forms whose coefficients can be compared and borrowed.
    pub fn forms() -> impl Iterator<Item = &'static Form> {
        crate::model::catalogue().filter(|form| !form.coefficient_names().is_empty())
    }

    /// RMSE in MJ/m² per day of the `lender`'s equation at the `borrower`. At home it is the held-out RMSE.
    pub(crate) fn transfer(lender: &Member, borrower: &Member) -> Option<f64> {
        let outcome = lender.outcome()?;
        if std::ptr::eq(lender, borrower) {
            return Some(outcome.validation.as_ref()?.rmse);
        }
        let station = borrower.station.as_ref().filter(|station| outcome.model.lacks(station).is_none())?;
        let errors = outcome.model.values(station).into_iter().zip(station.values(Variable::Radiation));
        sample::defined(sample::mean(errors.map(|(estimated, measured)| (estimated - measured).powi(2))).sqrt())
    }
}

fn fit(station: &Station, settings: &Settings) -> Result<Study, String> {
    if !station.has(Variable::H0) {
        return Err("Needs its latitude in the list of positions.".to_owned());
    }
    let study = Study::run(station, settings).map_err(|error| error.to_string())?;
    match study.failures.first() {
        Some(failure) => Err(format!("{} {}.", failure.name, failure.reason)),
        None => Ok(study),
    }
}

fn widest_form(stations: &[&Station]) -> &'static Form {
    let shut_out = |form: &&'static Form| {
        let model = Model::of(form);
        stations.iter().filter(|station| model.lacks_inputs(station).is_some()).count()
    };
    let needs_weather =
        |form: &&Form| form.formula().is_some_and(|formula| formula.inputs.iter().any(|input| input.is_weather()));
    // The plain forms travel better: one with P² runs away in a wetter place.
    Network::forms()
        .filter(needs_weather)
        .min_by_key(|form| (shut_out(form), !form.is_common))
        .expect("the catalogue has forms to fit")
}
