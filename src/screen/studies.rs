//! Each example's printed figures, beside the same figures recomputed from its table.

use super::shared::Block;
use crate::model::{Form, ILORIN_BASE, Publication, publications};
use crate::present::{Cell, Heading, Table};
use crate::project::{Example, IBADAN_MODELS, Project};
use crate::score::Statistics;
use crate::station::Station;
use crate::study::{Network, Study};
use crate::table;

/// Empty for an example that is not one study's.
pub fn comparison(example: &Example) -> Vec<Block> {
    let blocks = match example.id {
        "owerri" => owerri(example.project()),
        "yola" => yola(example.project()),
        "ilorin" => ilorin(example.project()),
        "ilorin-daily" => ilorin_daily(example.project()),
        "ibadan" => ibadan(example.project()),
        "eight-cities" => eight_cities(example.project()),
        _ => None,
    };
    blocks.unwrap_or_default()
}

fn run(project: &Project) -> Option<Study> {
    Study::run(&read(project, 0)?, &project.choices.method.settings).ok()
}

fn read(project: &Project, station: usize) -> Option<Station> {
    Some(table::read(&project.tables_of(station), &project.choices_at(station).reading).ok()?.station)
}

fn fitted<'a>(study: &'a Study, id: &str) -> Option<&'a Statistics> {
    study.outcome(id)?.fit.as_ref()
}

/// A citation, a table of names and numbers, and what to make of it.
fn panel(
    citation: &Publication,
    headings: &[&str],
    decimals: u8,
    rows: impl Iterator<Item = Option<(String, Vec<f64>)>>,
    remarks: &str,
) -> Option<Vec<Block>> {
    let cells = |(name, values): (String, Vec<f64>)| {
        [Cell::Text(name)]
            .into_iter()
            .chain(values.into_iter().map(|value| Cell::Number(value, decimals)))
            .collect::<Vec<_>>()
    };
    let rows: Vec<Vec<Cell>> = rows.map(|row| row.map(cells)).collect::<Option<_>>()?;
    let table = Table::new(
        "Printed and recomputed figures",
        headings.iter().map(|label| Heading::named(label)).collect(),
        rows.into_iter(),
    );
    Some(vec![Block::Small(citation.in_full()), Block::Table(table), Block::text(remarks)])
}

fn owerri(mut project: Project) -> Option<Vec<Block>> {
    const TABLE_2: [(&str, f64); 5] = [
        ("angstrom", 0.77),
        ("sunshine-tmax", 0.59),
        ("sunshine-rh", 0.65),
        ("sunshine-tmax-rh", 1.47),
        ("tmax-rh", 0.99),
    ];
    let unrounded = run(&project)?;
    project.choices.method.settings.models = Some(TABLE_2.map(|(id, _)| format!("{id}@owerri")).into());
    project.station_mut().reading.choose_column("n/N", "sunshine:fraction");
    let rounded = run(&project)?;
    let row = |&(id, printed): &(&str, f64)| {
        Some((
            Form::with_id(id)?.name.to_owned(),
            vec![printed, fitted(&rounded, &format!("{id}@owerri"))?.rmse, fitted(&unrounded, id)?.rmse],
        ))
    };
    panel(
        publications::CHIMA,
        &["RMSE, MJ/m² per day", "Printed", "From the printed equation", "Fitted, unrounded"],
        2,
        TABLE_2.iter().map(row),
        "The printed errors follow from the printed equations. Those equations are rounded to three decimals, though, \
         and humidity near 85 % magnifies the rounding of its coefficient. Unrounded, the equation with all three inputs \
         fits best instead of worst.",
    )
}

fn yola(project: Project) -> Option<Vec<Block>> {
    const TABLE_7: [(&str, &str, f64); 3] = [
        ("Hargreaves and Samani", "hargreaves-linear", 8.46),
        ("Allen", "hargreaves-samani", 14.89),
        ("Okonkwo and Nwokoye", "tmax", 11.95),
    ];
    let study = run(&project)?;
    let row = |&(name, id, printed): &(&str, &str, f64)| {
        Some((format!("{name} (here “{}”)", Form::with_id(id)?.name), vec![printed, fitted(&study, id)?.rmse_percent?]))
    };
    panel(
        publications::OGBAKA_YOHANNA,
        &["RMSE, % of the mean", "Printed", "Recomputed"],
        2,
        TABLE_7.iter().map(row),
        "The study's best model is confirmed. The sizes, and the order of the other two, differ: its H₀ departs from \
         FAO-56's by up to 4.2 MJ/m² per day, and its later tables list other temperatures than Table 1, which is the one \
         used here.",
    )
}

fn ilorin(mut project: Project) -> Option<Vec<Block>> {
    let published = ["annual", "seasonal"].map(|kind| format!("{ILORIN_BASE}+ilorin-{kind}"));
    project.choices.method.settings.models.as_mut()?.extend(published);
    let study = run(&project)?;
    let factors = |prefix: &str| {
        let of = |kind: &str| Some(study.outcome(&format!("{ILORIN_BASE}+{prefix}{kind}"))?.model.factors()?.named());
        Some([of("annual")?, of("seasonal")?].concat())
    };
    let rows = factors("ilorin-")?
        .into_iter()
        .zip(factors("")?)
        .map(|((name, printed), (_, own))| Some((name.replace("ρ ", "").replace('ρ', "Annual"), vec![printed, own])));
    panel(
        publications::EJIEJI,
        &["Adjustment factor", "Printed", "Recomputed"],
        3,
        rows,
        "The two agree within 0.02. The study averaged daily ratios; only its monthly means are printed, and a ratio of \
         means is not quite a mean of ratios. The daily Ilorin example shows the Fourier factors.",
    )
}

fn ilorin_daily(project: Project) -> Option<Vec<Block>> {
    const TABLE_4: [(&str, &str, [f64; 2]); 4] = [
        ("Unadjusted", "", [-14.77, 24.53]),
        ("Annual", "+annual", [-2.62, 17.71]),
        ("Seasonal", "+seasonal", [-3.02, 17.51]),
        ("Fourier", "+fourier", [-1.60, 17.07]),
    ];
    let study = run(&project)?;
    let row = |&(name, suffix, [mean, rms]): &(&str, &str, [f64; 2])| {
        let tested = study.outcome(&format!("{ILORIN_BASE}{suffix}"))?.validation.as_ref()?;
        Some((name.to_owned(), vec![mean, -tested.mpe?, rms, tested.rmspe?]))
    };
    panel(
        publications::EJIEJI,
        &["Percentage error, 2002–2005", "Mean, printed", "Mean, synthetic", "RMS, printed", "RMS, synthetic"],
        2,
        TABLE_4.iter().map(row),
        "The study's daily records are not printed, so these days are synthetic: seeded noise around its monthly means. \
         They show the method and its pattern, and cannot confirm its figures. Errors have the study's sign, measured − \
         estimated.",
    )
}

fn ibadan(mut project: Project) -> Option<Vec<Block>> {
    /// RMSE and MPE in 2002 (Table 3), and in 1992 (Table 6).
    const PRINTED: [[f64; 4]; 6] = [
        [1.2, -4.8, 1.9, 7.9],
        [1.1, -2.9, 1.7, 2.2],
        [1.4, -0.5, 1.6, 2.0],
        [1.4, -5.6, 1.6, 2.5],
        [2.6, -15.9, 2.3, -15.3],
        [4.1, -25.0, 2.8, -11.1],
    ];
    project.choices.method.settings.models = Some(Vec::new());
    let study = run(&project)?;
    let row = |model: usize, is_forward: bool| {
        let ((symbol, name), printed) = (IBADAN_MODELS[model], PRINTED[model]);
        let outcome = study.outcome(&format!("column:{name}"))?;
        let (year, own, printed) =
            if is_forward { (2002, &outcome.validation, &printed[..2]) } else { (1992, &outcome.fit, &printed[2..]) };
        Some((
            format!("{name} ({symbol}), {year}"),
            vec![printed[0], own.as_ref()?.rmse, printed[1], -own.as_ref()?.mpe?],
        ))
    };
    panel(
        publications::OLATONA,
        &["Estimates", "RMSE, printed", "RMSE, recomputed", "MPE %, printed", "MPE %, recomputed"],
        1,
        [true, false].into_iter().flat_map(|is_forward| (0..PRINTED.len()).map(move |model| row(model, is_forward))),
        "The tables hold to their rounding, but for RscO's MPE in 2002, which looks like a misprint. The study's column \
         headed MBE is the mean absolute error. It prints no inputs, so the fits here use sunshine recovered from its RscO \
         column, and one year instead of several. Swap the years under Method for the backward test.",
    )
}

fn eight_cities(project: Project) -> Option<Vec<Block>> {
    /// R² and standard error, in the order of the example's stations.
    const TABLE_2: [[f64; 2]; 8] = [
        [0.8045, 0.05739],
        [0.8179, 0.04526],
        [0.9585, 0.03357],
        [0.6819, 0.05144],
        [0.6819, 0.05144],
        [0.6768, 0.05701],
        [0.9559, 0.01958],
        [0.7919, 0.04339],
    ];
    let method = &project.choices.method;
    let stations: Vec<Station> = (0..TABLE_2.len()).map(|station| read(&project, station)).collect::<Option<_>>()?;
    let network = Network::from_stations(&stations, &method.settings, Form::with_id(&method.stations_model));
    let row = |(member, [r2, se]): (&crate::study::Member, [f64; 2])| {
        let own = member.outcome()?.model.regression()?;
        Some((member.name.replace(" (synthetic)", ""), vec![r2, own.r2?, se, own.se?]))
    };
    panel(
        publications::FALAYI_RABIU,
        &["Station", "R², printed", "R², synthetic", "SE, printed", "SE, synthetic"],
        3,
        network.members.iter().zip(TABLE_2).map(row),
        "The study prints neither its inputs nor its coefficients, so these months are synthetic and only the method can be \
         followed. Its errors are of the size of K, so the equation is fitted in K here; the form in H is among the models too. \
         The printed figures for Yola and Abeokuta are the same, which may be a slip in copying.",
    )
}
