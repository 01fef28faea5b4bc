//! `stations`, which works on several at once.

use std::path::Path;

use clearness::export::{self, Workbook};
use clearness::model::Form;
use clearness::notice::Finding;
use clearness::present::RadiationUnit;
use clearness::study::{Comparison, Estimation, Network};
use clearness::table::{ReadOptions, Source};

use crate::arguments::{Job, StationsOutput};
use crate::refusal::Refusal;
use crate::teller::Teller;
use crate::{files, place, studying};

struct Inputs {
    sources: Vec<Source>,
    positions: String,
    options: ReadOptions,
}

pub fn stations(job: &Job, wanted: &StationsOutput, teller: &mut Teller) -> Result<String, Refusal> {
    files::use_atlas_in(wanted.atlas_file.as_deref())?;
    studying::use_weights_of(job)?;
    if wanted.compare || wanted.estimate || wanted.xlsx.is_some() {
        of_every_model(job, wanted, teller)
    } else {
        of_one_form(job, wanted, teller)
    }
}

fn inputs(job: &Job, wanted: &StationsOutput, teller: &mut Teller) -> Result<Inputs, Refusal> {
    let mut options = job.input.options()?;
    if let Some(town) = &job.input.place {
        options.fallback_site = place::site_of(town, teller)?;
    }
    let positions = wanted.positions.as_ref().map(|path| files::open(path, None)).transpose()?;
    let sources = files::open_stations(&job.input.files, job.input.sheet.as_deref(), teller)?;
    Ok(Inputs { sources, positions: positions.map(|list| list.text().to_owned()).unwrap_or_default(), options })
}

fn of_every_model(job: &Job, wanted: &StationsOutput, teller: &mut Teller) -> Result<String, Refusal> {
    let settings = job.settings();
    settings.check_ids()?;
    let Inputs { sources, positions, options } = inputs(job, wanted, teller)?;
    let comparison = Comparison::run(&sources, &positions, &options, &settings)?;
    if let Some((place, mistake)) = comparison.unread_formula(&settings) {
        return Err(Refusal::unusable(format!("The formula “{}” cannot be read: {mistake}", job.formula[place])));
    }
    teller.tell_all(&comparison.notices());
    let mut output = String::new();
    if wanted.compare {
        output = export::comparison_csv(&comparison).ok_or_else(|| {
            Refusal::unusable("No model could be scored. That needs a station with measured radiation.")
        })?;
    }
    if wanted.estimate || wanted.xlsx.is_some() {
        let estimation = Estimation::of(&comparison, named_form(job), &settings, &|_, _| {});
        teller.tell_all(&estimation.notices());
        if wanted.estimate {
            output = export::estimation_csv(&comparison, &estimation);
        }
        if let Some(path) = &wanted.xlsx {
            teller.check_answered(job.input.strict)?;
            write_workbook(path, &comparison, &estimation)?;
        }
    }
    Ok(output)
}

fn write_workbook(path: &Path, comparison: &Comparison, estimation: &Estimation) -> Result<(), Refusal> {
    let workbook = Workbook::of_stations(comparison, estimation, RadiationUnit::Mj, false);
    let bytes = workbook.and_then(|workbook| workbook.to_xlsx()).map_err(Refusal::unusable)?;
    std::fs::write(path, bytes)
        .map_err(|error| Refusal::unusable(format!("{} could not be written: {error}.", path.display())))
}

/// The model that the call names, if it names just one and that has coefficients to fit.
fn named_form(job: &Job) -> Option<&'static Form> {
    match &job.model[..] {
        [id] => Network::forms().find(|form| form.id == id),
        _ => None,
    }
}

fn of_one_form(job: &Job, wanted: &StationsOutput, teller: &mut Teller) -> Result<String, Refusal> {
    let form = named_form(job);
    if (form.is_none() && !job.model.is_empty()) || !job.formula.is_empty() || !job.adjust.is_empty() || job.by_season {
        return Err(Refusal::wrong_call(
            "`stations` takes one --model with coefficients to fit, and no formula, adjustment or --by-season. With \
             --compare, --estimate or --xlsx it takes them all.",
        ));
    }
    let Inputs { sources, positions, options } = inputs(job, wanted, teller)?;
    let network = Network::run(&sources, &positions, &options, &job.settings(), form)?;
    teller.tell(Finding::FormInUse { id: network.form.id });
    teller.tell_all(&network.notices);
    if wanted.pooled {
        return export::pooled_csv(&network).ok_or_else(|| {
            Refusal::unusable("A pooled equation needs two stations at which the model can be fitted.")
        });
    }
    Ok(if wanted.transfer { export::transfer_csv(&network) } else { export::stations_csv(&network) })
}
