//! Fills a month that has no measurement, with a 90 % interval, and writes the series as CSV.

use std::error::Error;

use clearness::export;
use clearness::study::{Settings, Study};
use clearness::table::{self, ReadOptions, Source};

fn main() -> Result<(), Box<dyn Error>> {
    let without_february = include_str!("../static/examples/yola.tsv").replace("19.26", "");
    let source = Source::from_text("yola.tsv", &without_february);
    let reading = table::read(&[source], &ReadOptions::at_latitude(9.2)?)?;

    let mut settings = Settings::default();
    settings.models = Some(vec!["hargreaves-samani".to_owned()]);
    let study = Study::run(&reading.station, &settings)?;
    print!("{}", export::filled_csv(&study.filled(&reading.station, &[])));
    Ok(())
}
