//! `fill`, which writes a complete series as a table or for a crop model.

use clearness::export::{self, CropFile, CropFormat, LongGaps};
use clearness::notice::Finding;
use clearness::station::Date;
use clearness::study::{Outlier, StudyError};

use crate::arguments::{FillFormat, Job};
use crate::refusal::Refusal;
use crate::studying::{read, study};
use crate::teller::Teller;

const WAYS_ON: &str = "Or use --long-gaps whole-years, or --long-gaps fill.";

pub fn fill(
    job: &Job,
    replace: &[String],
    format: FillFormat,
    long_gaps: LongGaps,
    teller: &mut Teller,
) -> Result<String, Refusal> {
    if matches!(format, FillFormat::Csv) && long_gaps != LongGaps::Refuse {
        return Err(Refusal::wrong_call(
            "--long-gaps is for a crop model's file. Use it with --format dssat or apsim.",
        ));
    }
    let station = read(&job.input, teller)?;
    let study = study(job, &station, job.settings(), teller)?;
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
    for far_date in study.station.far_dates() {
        teller.tell(far_date);
    }
    let format = match format {
        FillFormat::Csv => return Ok(export::filled_csv(&rows)),
        FillFormat::Dssat => CropFormat::Dssat,
        FillFormat::Apsim => CropFormat::Apsim,
    };
    let file = match CropFile::new(format, long_gaps, &study.station, &rows) {
        Err(error) if long_gaps == LongGaps::Refuse && export::has_long_gap(&study.station, &rows) => {
            return Err(Refusal::unusable(format!("{error} {WAYS_ON}")));
        }
        file => file?,
    };
    teller.tell_all(&file.notices);
    Ok(file.text)
}
