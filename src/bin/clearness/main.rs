//! The `clearness` command: a thin shell over the library.

mod arguments;
mod files;
mod refusal;
mod teller;

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use arguments::{Command, FillFormat, Input, Job};
use clap::Parser;
use clearness::export::{self, CropFormat};
use clearness::model::{self, ModelError};
use clearness::notice::{Finding, Notice};
use clearness::station::{Averaging, Date, Station};
use clearness::study::{Network, Outcome, Outlier, Settings, Study, StudyError};
use refusal::Refusal;
use teller::Teller;

fn main() -> ExitCode {
    let teller = &mut Teller::default();
    let command = Command::parse();
    let is_strict = command.is_strict();
    let output = match command {
        Command::Table(input) => table(&input, teller),
        Command::Fit { job, json } => fit(&job, json, teller),
        Command::Estimate { job, apply_to, apply_lat } => estimate(&job, &apply_to, apply_lat, teller),
        Command::Fill { job, replace, format } => fill(&job, &replace, format, teller),
        Command::Stations { job, positions, transfer } => stations(&job, positions.as_deref(), transfer, teller),
        Command::Models => Ok(model::listing()),
    };
    let output = output.and_then(|output| match teller.told.iter().any(Notice::is_question) {
        true if is_strict => Err(Refusal::unusable("A question above is unanswered, and --strict was given.")),
        _ => Ok(output),
    });
    let written = output.and_then(|output| match std::io::stdout().write_all(output.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Refusal::unusable(error)),
        _ => Ok(()),
    });
    written.map_or_else(
        |refusal| {
            eprintln!("error: {}", refusal.message);
            ExitCode::from(refusal.status)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn read(input: &Input, teller: &mut Teller) -> Result<Station, Refusal> {
    let options = input.options()?;
    files::read(&files::open_all(&input.files, input.sheet.as_deref())?, &options, teller)
}

fn table(input: &Input, teller: &mut Teller) -> Result<String, Refusal> {
    let station = read(input, teller)?;
    let averaged = (input.averaging() != Averaging::None).then(|| station.prepared(input.averaging(), input.min_days));
    Ok(export::station_csv(&averaged.unwrap_or(station)))
}

/// The station as read, and its study, in which at least one model ran.
fn study(job: &Job, settings: Settings, teller: &mut Teller) -> Result<(Station, Study), Refusal> {
    if let Some(path) = &job.world_weights {
        let json = std::fs::read_to_string(path).map_err(Refusal::unusable)?;
        model::use_world_weights(&json).map_err(Refusal::unusable)?;
    }
    let station = read(&job.input, teller)?;
    let study = Study::run(&station, &settings).inspect_err(|error| point_to_mistake(error, &settings.formula))?;
    teller.tell_all(&study.notices);
    for failure in &study.failures {
        teller.tell(Finding::ModelFailed { model: failure.id.clone(), reason: failure.reason.clone() });
    }
    match study.leading() {
        None => {
            Err(Refusal::unusable("No model could run. They need sunshine, Tmax and Tmin, cloud, rain or humidity."))
        }
        Some(leading) => {
            if leading.fit.is_none() {
                teller.tell(Finding::Uncalibrated);
            }
            Ok((station, study))
        }
    }
}

fn fit(job: &Job, json: bool, teller: &mut Teller) -> Result<String, Refusal> {
    let (_, study) = study(job, job.settings(), teller)?;
    Ok(if json { export::study_json_with_notices(&study, &teller.told) } else { export::study_text(&study) })
}

fn point_to_mistake(error: &StudyError, formula: &str) {
    if let StudyError::Model(ModelError::Formula(mistake)) = error
        && mistake.span.end < 200
    {
        eprintln!("{formula}\n{}{}", " ".repeat(mistake.span.start), "^".repeat(mistake.span.len()));
    }
}

fn estimate(
    job: &Job,
    apply_to: &[PathBuf],
    apply_lat: Option<String>,
    teller: &mut Teller,
) -> Result<String, Refusal> {
    let mut settings = job.settings();
    if job.formula.is_some() {
        settings.models.get_or_insert_default();
    }
    let (_, study) = study(job, settings, teller)?;
    if study.is_in_clearness() && apply_to.is_empty() {
        return Err(StudyError::NoLatitude.into());
    }
    let other = (!apply_to.is_empty()).then(|| other_station(job, &study, apply_to, apply_lat, teller)).transpose()?;
    let station = other.as_ref().unwrap_or(&study.station);
    let doubt_at = |other: &Station| asked_for(job, &study).iter().find_map(|outcome| outcome.model.doubt_at(other));
    if let Some(doubt) = other.as_ref().and_then(doubt_at) {
        teller.tell(doubt);
    }
    let estimates = |outcome: &Outcome| Ok((outcome.model.id(), study.apply(outcome, station)?));
    let estimates: Vec<_> = asked_for(job, &study).into_iter().map(estimates).collect::<Result<_, StudyError>>()?;
    if estimates.is_empty() {
        return Err(Refusal::unusable("None of the models asked for could run."));
    }
    Ok(export::estimates_csv(station, &estimates))
}

/// The models named, or else the leading one; adjusted, if an adjustment was named.
fn asked_for<'a>(job: &Job, study: &'a Study) -> Vec<&'a Outcome> {
    let mut ids: Vec<String> = job
        .model
        .iter()
        .map(|id| id.trim().to_owned())
        .chain(job.formula.iter().map(|_| "formula".to_owned()))
        .collect();
    if ids.is_empty() {
        ids.extend(study.leading().map(|leading| leading.model.id()));
    }
    let adjusted = |id: &String| -> Vec<&Outcome> {
        let variants: Vec<&Outcome> =
            job.adjust.iter().filter_map(|adjustment| study.outcome(&format!("{id}+{adjustment}"))).collect();
        if job.adjust.is_empty() || id.contains('+') { study.outcome(id).into_iter().collect() } else { variants }
    };
    ids.iter().flat_map(adjusted).collect()
}

fn other_station(
    job: &Job,
    study: &Study,
    paths: &[PathBuf],
    latitude: Option<String>,
    teller: &mut Teller,
) -> Result<Station, Refusal> {
    let mut options = job.input.shared_options();
    options.latitude = latitude.unwrap_or_default();
    options.fallback_site = study.station.site().clone();
    let station = files::read(&files::open_all(paths, None)?, &options, teller)?;
    Ok(station.prepared(job.input.averaging(), job.input.min_days))
}

fn fill(job: &Job, replace: &[String], format: FillFormat, teller: &mut Teller) -> Result<String, Refusal> {
    let (station, study) = study(job, job.settings(), teller)?;
    if study.is_in_clearness() {
        return Err(StudyError::NoLatitude.into());
    }
    let outliers = study.outliers();
    for &Outlier { date, measured, estimated, .. } in &outliers {
        teller.tell(Finding::Outlier { date, measured, estimated });
    }
    let mut dates: Vec<Date> = Vec::new();
    for wanted in replace {
        match study.station.dates().iter().find(|date| date.to_string() == *wanted) {
            Some(&date) => dates.push(date),
            None if wanted == "outliers" => dates.extend(outliers.iter().map(|outlier| outlier.date)),
            None => return Err(Refusal::unusable(format!("There is no row dated {wanted} to replace."))),
        }
    }
    let rows = study.filled(&station, &dates);
    Ok(match format {
        FillFormat::Csv => export::filled_csv(&rows),
        FillFormat::Dssat => export::crop_file(CropFormat::Dssat, &study.station, &rows)?,
        FillFormat::Apsim => export::crop_file(CropFormat::Apsim, &study.station, &rows)?,
    })
}

fn stations(job: &Job, positions: Option<&Path>, transfer: bool, teller: &mut Teller) -> Result<String, Refusal> {
    let form = match &job.model[..] {
        [id] => Network::forms().find(|form| form.id == id),
        _ => None,
    };
    if (form.is_none() && !job.model.is_empty()) || job.formula.is_some() || !job.adjust.is_empty() {
        return Err(Refusal::wrong_call(
            "`stations` takes one --model with coefficients to fit, and no formula or adjustment.",
        ));
    }
    let options = job.input.options()?;
    let positions = positions.map(|path| files::open(path, None)).transpose()?;
    let sources = files::open_all(&job.input.files, job.input.sheet.as_deref())?;
    let network =
        Network::run(&sources, positions.as_ref().map_or("", |list| list.text()), &options, &job.settings(), form)?;
    teller.tell(Finding::FormInUse { id: network.form.id });
    teller.tell_all(&network.notices);
    Ok(if transfer { export::transfer_csv(&network) } else { export::stations_csv(&network) })
}
