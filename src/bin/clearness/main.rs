//! The `clearness` command: a thin shell over the library.

mod arguments;
mod atlas;
mod cells;
mod estimating;
mod files;
mod filling;
mod place;
mod refusal;
mod studying;
mod teller;

use std::io::{ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use arguments::{Command, Input, Job};
use clap::Parser;
use clearness::export;
use clearness::model;
use clearness::notice::{Finding, Notice};
use clearness::station::Averaging;
use clearness::study::{Grouping, Network};
use refusal::Refusal;
use studying::{read, study};
use teller::{Teller, say};

fn main() -> ExitCode {
    let teller = &mut Teller::default();
    let command = Command::parse();
    let is_strict = command.is_strict();
    let output = match command {
        Command::Table(input) => table(&input, teller),
        Command::Cells { file, sheet } => cells::cells(&file, sheet.as_deref()),
        Command::Fit { job, json, errors_by } => fit(&job, json, errors_by.map(Grouping::from), teller),
        Command::Estimate { job, other, atlas_file } => {
            files::use_atlas_in(atlas_file.as_deref()).and_then(|()| estimating::estimate(&job, other, teller))
        }
        Command::Derive { job, other, uses } => estimating::derive(&job, other, &uses.options(), teller),
        Command::Fill { job, replace, format } => filling::fill(&job, &replace, format, teller),
        Command::Stations { job, positions, transfer, pooled } => {
            network(&job, positions.as_deref(), teller).and_then(|network| stations(&network, transfer, pooled))
        }
        Command::Atlas(place) => atlas::atlas(place, teller),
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
            say(&format!("error: {}", refusal.message));
            ExitCode::from(refusal.status)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn table(input: &Input, teller: &mut Teller) -> Result<String, Refusal> {
    let station = read(input, teller)?;
    let averaged = (input.averaging() != Averaging::None).then(|| station.prepared(input.averaging(), input.min_days));
    Ok(export::station_csv(&averaged.unwrap_or(station)))
}

fn fit(job: &Job, json: bool, errors_by: Option<Grouping>, teller: &mut Teller) -> Result<String, Refusal> {
    let mut settings = job.settings();
    settings.errors_by = errors_by;
    let study = study(job, &read(&job.input, teller)?, settings, teller)?;
    Ok(if json { export::study_json_with_notices(&study, &teller.told) } else { export::study_text(&study) })
}

fn stations(network: &Network, transfer: bool, pooled: bool) -> Result<String, Refusal> {
    if pooled {
        return export::pooled_csv(network).ok_or_else(|| {
            Refusal::unusable("A pooled equation needs two stations at which the model can be fitted.")
        });
    }
    Ok(if transfer { export::transfer_csv(network) } else { export::stations_csv(network) })
}

fn network(job: &Job, positions: Option<&Path>, teller: &mut Teller) -> Result<Network, Refusal> {
    let form = match &job.model[..] {
        [id] => Network::forms().find(|form| form.id == id),
        _ => None,
    };
    if (form.is_none() && !job.model.is_empty()) || job.formula.is_some() || !job.adjust.is_empty() || job.by_season {
        return Err(Refusal::wrong_call(
            "`stations` takes one --model with coefficients to fit, and no formula, adjustment or --by-season.",
        ));
    }
    let mut options = job.input.options()?;
    if let Some(town) = &job.input.place {
        options.fallback_site = place::site_of(town, teller)?;
    }
    let positions = positions.map(|path| files::open(path, None)).transpose()?;
    let sources = files::open_stations(&job.input.files, job.input.sheet.as_deref(), teller)?;
    let network =
        Network::run(&sources, positions.as_ref().map_or("", |list| list.text()), &options, &job.settings(), form)?;
    teller.tell(Finding::FormInUse { id: network.form.id });
    teller.tell_all(&network.notices);
    Ok(network)
}
