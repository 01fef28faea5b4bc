//! What a station's measurements changed in the worldwide model or the atlas.

use crate::model::World;
use crate::sample::{self, defined};
use crate::screen::shared::Context;
use crate::study::Outcome;
use crate::text::fixed;

/// On the whole. `None` if it is not corrected.
pub fn correction(context: &Context, outcome: &Outcome) -> Option<String> {
    let world = outcome.model.world().filter(|world| world.is_corrected())?;
    let mean = |world: &World| sample::mean(world.estimates(context.station));
    let percent = defined(100.0 * (mean(world) / mean(&World::general(world.basis)) - 1.0))?;
    let (verb, size) = (if percent < 0.0 { "lower" } else { "raise" }, fixed(percent.abs(), 1));
    if let Some(lender) = outcome.model.fitted_elsewhere() {
        return Some(format!(
            "The measurements at {lender} {verb} its mean here by {size} %. The correction varies with the season and \
             the weather."
        ));
    }
    Some(format!(
        "Your measurements {verb} its mean by {size} %. The correction varies with the season and the weather. It starts \
         from none, and the more you measure, the further it follows you."
    ))
}
