//! What is said of the crop-model files before they are written.

use super::filling::{filled_series, filling_summary, filling_warnings};
use crate::export::{CropFile, CropFormat};
use crate::notice::Finding;
use crate::screen::shared::{Block, Context};
use crate::study::FilledRow;

pub fn crop_file(context: &Context, format: CropFormat) -> Result<CropFile, String> {
    of_series(context, format, &filled_series(context))
}

fn of_series(context: &Context, format: CropFormat, series: &[FilledRow]) -> Result<CropFile, String> {
    context.choices.reading.typed_longitude().map_err(|error| error.to_string())?;
    CropFile::new(format, context.choices.long_gaps, context.station, series).map_err(|error| error.to_string())
}

pub fn about_crop_files(context: &Context, series: &[FilledRow]) -> Vec<Block> {
    const ABOUT: &str =
        "A crop model's weather file holds your temperatures and rain, and the radiation with its gaps filled.";
    let mut blocks = vec![Block::text(ABOUT), Block::Text(filling_summary(context, series))];
    blocks.extend(filling_warnings(context, series));
    // DSSAT's has every notice that APSIM's has, and APSIM's every refusal that DSSAT's has.
    if let Ok(file) = of_series(context, CropFormat::Dssat, series) {
        blocks.extend(file.notices.into_iter().map(Block::Notice));
    }
    if let Err(reason) = of_series(context, CropFormat::Apsim, series) {
        blocks.push(Block::notice(Finding::refusal(reason)));
    }
    blocks
}
