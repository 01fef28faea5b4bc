//! APSIM's `.met`, which has no mark for a missing value.

use super::error::CropError;
use super::weather::Weather;
use crate::study::Origin;
use crate::text::fixed;

const CODE_4: &str = "!Code 4 is a day in a long gap, with values copied from another date at this station.\n";

pub fn text(weather: &Weather) -> Result<String, CropError> {
    let series = &weather.series;
    let (has_rain, columns) = (!series.rain.is_empty(), series.columns_in_table());
    for column in &columns {
        weather.refuse_gaps("APSIM", column)?;
    }
    let line = |name: &str, value: Option<f64>, decimals: usize, unit: &str| {
        value.map(|value| format!("{name} = {} ({unit})\n", fixed(value, decimals))).unwrap_or_default()
    };
    let (rain, rain_unit) = if has_rain { (" rain", " (mm)") } else { ("", "") };
    let mut text = [
        format!("[weather.met.weather]\n!station name = {}\n", weather.plain_name()),
        line("latitude", Some(weather.latitude), 4, "DECIMAL DEGREES"),
        line("longitude", weather.site.longitude, 4, "DECIMAL DEGREES"),
        line("elevation", weather.site.elevation, 0, "m"),
        line("tav", weather.climate.map(|climate| climate.mean), 2, "oC"),
        line("amp", weather.climate.map(|climate| climate.amplitude), 2, "oC"),
        "!Written by Clearness. The code says whether radn is measured (0), filled (1) or replaced (2).\n".to_owned(),
        "!Code 3 is a day whose radn is measured, but whose temperature or rain is filled.\n".to_owned(),
        if series.copies.is_empty() { String::new() } else { CODE_4.to_owned() },
        weather.filling_comments(),
        format!("year day radn maxt mint{rain} code\n() () (MJ/m^2) (oC) (oC){rain_unit} ()\n"),
    ]
    .concat();
    for (row, day) in series.rows.iter().enumerate() {
        let values: Vec<String> = columns.iter().map(|column| fixed(column.values[row], 2)).collect();
        let code = match series.origin(row) {
            _ if columns.iter().any(|column| column.is_copied[row]) => 4,
            Origin::Measured if columns.iter().any(|column| column.is_filled[row]) => 3,
            Origin::Measured => 0,
            Origin::Filled | Origin::Missing => 1,
            Origin::Replaced => 2,
        };
        let (year, day) = (day.date.year().unwrap_or_default(), *day.date.days().start());
        text += &format!("{year} {day} {} {code}\n", values.join(" "));
    }
    Ok(text)
}
