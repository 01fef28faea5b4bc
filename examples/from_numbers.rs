//! Estimates radiation from a program's own numbers, with no table and no measurements.
//!
//! This is example 10 of FAO-56: 220 hours of sunshine in May at Rio de Janeiro give 14.5 MJ/m² per day.

use std::error::Error;

use clearness::station::{Date, Site, Station, Variable};
use clearness::study::{Settings, Study};
use clearness::sun::Geometry;

fn main() -> Result<(), Box<dyn Error>> {
    let dates = [Date::day(2001, 5, 15).ok_or("no such day")?];
    let columns = [(Variable::Sunshine, [220.0 / 31.0])];
    let station = Station::from_records(Site::at_latitude(-22.9)?, Geometry::default(), &dates, &columns)?;
    for warning in station.warnings() {
        eprintln!("{}", warning.text);
    }

    // Left to itself it would take the worldwide model.
    let mut settings = Settings::default();
    settings.models = Some(vec!["angstrom@fao56".to_owned()]);
    let study = Study::run(&station, &settings)?;
    let leading = study.leading().ok_or("no model can run")?;
    for (date, estimate) in study.station.dates().iter().zip(study.estimates(leading)) {
        let estimate = estimate.ok_or("a row lacks an input")?;
        println!("{date}: {:.1} MJ/m² per day, by {}", estimate.value, leading.model.id());
    }
    Ok(())
}
