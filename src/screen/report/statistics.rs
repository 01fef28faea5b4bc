//! The error statistics, defined.

use super::writer::Writer;
use crate::math::Math;
use crate::math::Part::{self, Negative, Root, Slash, Space};
use crate::math::build::{MINUS, PLUS, difference, equation, fraction, number, squared, sum, word};
use crate::model::publications;

fn define(writer: &mut Writer, left: Part, right: Math) {
    writer.equation(equation(left, right));
}

/// `studies_sign` is `None` where only the RMSE and the MBE are reported.
pub fn statistics(writer: &mut Writer, studies_sign: Option<bool>) {
    let (error, measured, count) = (|| Part::name("e", "i"), || Part::name("H", "i"), || Part::name("n", ""));
    writer.subsection("Error statistics");
    writer.say(
        "The error e of each of the n rows is the estimated less the measured radiation H, so a positive error is an \
         estimate that is too high. The root mean square error and the mean bias error are:",
    );
    // A ratio under a root is on one line, since a device with no mathematics font cannot stretch the root over two.
    define(writer, word("RMSE"), vec![Root(vec![sum(squared(error())), Slash, count()])]);
    define(writer, word("MBE"), vec![fraction(sum(error()), count())]);
    let Some(studies_sign) = studies_sign else { return };

    let [efficiency, test] =
        [publications::NASH_SUTCLIFFE, publications::STONE].map(|publication| writer.cite(publication));
    let sign = if studies_sign { ", which has the opposite sign" } else { "" };
    writer.say(format!(
        "The others are the mean percentage error{sign}; R², which is the efficiency of {efficiency}; and the t of \
         {test}, which tests the bias:"
    ));
    let mut percentage = vec![fraction(number(100), count()), sum(fraction(error(), measured()))];
    if studies_sign {
        percentage.insert(0, Negative);
    }
    define(writer, word("MPE"), percentage);
    let spread = squared(difference(measured(), Part::name("H", "mean")));
    define(writer, squared(Part::name("R", "")), vec![number(1), MINUS, fraction(sum(squared(error())), sum(spread))]);
    let bias = Root(vec![difference(count(), number(1)), Space, squared(word("MBE"))]);
    let scatter = Root(vec![squared(word("RMSE")), MINUS, squared(word("MBE"))]);
    define(writer, Part::name("t", ""), vec![fraction(bias, scatter)]);
    combined(writer);
}

fn combined(writer: &mut Writer) {
    let [uncertainty, efficiency, indicator] =
        [publications::GUEYMARD, publications::GUPTA, publications::DESPOTOVIC].map(|source| writer.cite(source));
    writer.say(format!(
        "The expanded uncertainty U95 follows {uncertainty}, where SD is the standard deviation of the errors. The \
         Kling–Gupta efficiency follows {efficiency}, where r is Pearson's correlation, and α and β are the estimates' \
         standard deviation and mean over those of the measurements:"
    ));
    let spread = Root(vec![squared(word("SD")), PLUS, squared(word("RMSE"))]);
    define(writer, word("U95"), vec![number(1.96), Space, spread]);
    let [r, alpha, beta] = ["r", "α", "β"].map(|name| squared(difference(Part::name(name, ""), number(1))));
    define(writer, word("KGE"), vec![number(1), MINUS, Root(vec![r, PLUS, alpha, PLUS, beta])]);
    writer.say(format!(
        "The global performance indicator follows {indicator}. The RMSE, the mean absolute error, the size of the MBE and \
         −R² were each scaled to run from 0 to 1 over the ranked models. With y a model's scaled value and m the median of \
         them all, the sum is over those four statistics, and the highest is the best:"
    ));
    define(writer, word("GPI"), vec![sum(difference(Part::name("m", "j"), Part::name("y", "j")))]);
}
