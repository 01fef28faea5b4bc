//! Reads a table, fits every model that it allows, and prints the one to use.

use std::error::Error;

use clearness::study::{Settings, Study};
use clearness::table::{self, ReadOptions, Source};

fn main() -> Result<(), Box<dyn Error>> {
    let source = Source::from_text("yola.tsv", include_str!("../static/examples/yola.tsv"));
    let reading = table::read(&[source], &ReadOptions::at_latitude(9.2)?)?;
    let study = Study::run(&reading.station, &Settings::default())?;
    for notice in reading.notices.iter().chain(&study.notices) {
        eprintln!("{}: {}", notice.kind(), notice.text);
    }

    let best = study.recommended().ok_or("no model could be fitted")?;
    let errors = best.validation.as_ref().ok_or("there are too few rows to test it")?;
    println!("{}, with a held-out RMSE of {:.2} MJ/m² per day", best.model.name(), errors.rmse);
    for coefficient in best.model.coefficients() {
        println!("{} = {:.4}", coefficient.name, coefficient.value);
    }
    Ok(())
}
