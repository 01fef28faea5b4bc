//! From a call's files and options to a study.

use clearness::model::{self, ModelError};
use clearness::notice::Finding;
use clearness::station::Station;
use clearness::study::{Settings, Study, StudyError};

use crate::arguments::{Input, Job};
use crate::refusal::Refusal;
use crate::teller::{Teller, say};
use crate::{files, place};

pub fn read(input: &Input, teller: &mut Teller) -> Result<Station, Refusal> {
    let mut options = input.options()?;
    if let Some(town) = &input.place {
        place::fill_in(&mut options, place::site_of(town, teller)?)?;
    }
    files::read(&files::open_all(&input.files, input.sheet.as_deref())?, &options, teller)
}

/// A study in which at least one model ran.
pub fn study(job: &Job, station: &Station, settings: Settings, teller: &mut Teller) -> Result<Study, Refusal> {
    let study = run(job, station, settings, teller)?;
    let Some(leading) = study.leading() else {
        return Err(Refusal::unusable(
            "No model could run. They need the longitude, or else sunshine, Tmax and Tmin, cloud, rain or humidity.",
        ));
    };
    if leading.fit.is_none() {
        teller.tell(Finding::Uncalibrated);
    }
    Ok(study)
}

/// Those that the benchmark gives the worldwide model.
pub fn use_weights_of(job: &Job) -> Result<(), Refusal> {
    if let Some(path) = &job.world_weights {
        let json = std::fs::read_to_string(path).map_err(Refusal::unusable)?;
        model::use_world_weights(&json).map_err(Refusal::unusable)?;
    }
    Ok(())
}

/// A study in which perhaps none did.
pub fn run(job: &Job, station: &Station, settings: Settings, teller: &mut Teller) -> Result<Study, Refusal> {
    use_weights_of(job)?;
    let study = Study::run(station, &settings).inspect_err(|error| point_to_mistake(error, job, station))?;
    teller.tell_all(&study.notices);
    for failure in &study.failures {
        teller.tell(Finding::ModelFailed { model: failure.id.clone(), reason: failure.reason.clone() });
    }
    Ok(study)
}

/// Shows where the first formula that cannot be read goes wrong, if that is the error.
pub fn point_to_mistake(error: &StudyError, job: &Job, station: &Station) {
    if let StudyError::Model(ModelError::Formula(_)) = error
        && let Some((place, mistake)) = job.settings().formula_mistakes(station).first()
        && mistake.span.end < 200
    {
        say(&format!("{}\n{}{}", job.formula[*place], " ".repeat(mistake.span.start), "^".repeat(mistake.span.len())));
    }
}
