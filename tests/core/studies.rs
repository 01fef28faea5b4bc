//! The five studies' figures: those printed, and those that their printed tables give at full precision.

use clearness::study::Study;
use clearness::table::{self, Source};

use crate::support::*;

const FOUR_DECIMALS: f64 = 0.00005001;
const OWERRI_MODELS: [&str; 5] = ["angstrom", "sunshine-tmax", "sunshine-rh", "sunshine-tmax-rh", "tmax-rh"];

#[test]
fn owerri_at_full_precision() {
    let expected: [[&[f64]; 3]; 5] = [
        [&[0.0679, 0.9044], &[0.0364, 0.0803], &[0.9270, 0.7481, 0.9197]],
        [&[-0.4873, 0.5960, 0.0246], &[0.2313, 0.1434, 0.0102], &[0.9558, 0.5830, 0.7732]],
        [&[0.6383, 0.6907, -0.0057], &[0.1835, 0.0897, 0.0018], &[0.9652, 0.5225, 0.6608]],
        [&[0.1586, 0.5449, 0.0155, -0.0044], &[0.3236, 0.1171, 0.0090, 0.0018], &[0.9746, 0.4407, 0.6051]],
        [&[-0.3207, 0.0456, -0.0059], &[0.5567, 0.0113, 0.0032], &[0.9060, 0.8288, 1.0476]],
    ];
    let study = study(&read(OWERRI, ""), &OWERRI_MODELS.join(" "));
    for (id, [values, errors, figures]) in OWERRI_MODELS.into_iter().zip(expected) {
        let fitted = outcome(&study, id);
        let found: Vec<f64> = fitted.model.coefficients().iter().map(|own| own.se.unwrap()).collect();
        let r2 = fitted.model.regression().unwrap().r2.unwrap();
        assert_near(&coefficients(fitted), values, FOUR_DECIMALS, id);
        assert_near(&found, errors, FOUR_DECIMALS, id);
        assert_near(&[r2, fit_rmse(fitted), held_out_rmse(fitted)], figures, FOUR_DECIMALS, id);
    }
    assert_eq!(study.recommended().unwrap().model.id(), "sunshine-rh");
}

fn owerri_with(columns: &[(&str, &str)], models: &[String]) -> Study {
    let mut options = options("");
    columns.iter().for_each(|(header, choice)| options.set_column(header, choice).unwrap());
    study(&table::read(&[Source::from_text("", OWERRI)], &options).unwrap(), &models.join(" "))
}

#[test]
fn owerris_printed_equations_follow_from_its_rounded_columns() {
    let printed: [(&[f64], f64); 5] = [
        (&[0.06, 0.91], 0.005),
        (&[-0.496, 0.599, 0.025], 0.0005),
        (&[0.657, 0.688, -0.006], 0.0005),
        (&[0.187, 0.543, 0.015, -0.005], 0.0005),
        (&[-0.279, 0.045, -0.006], 0.0005),
    ];
    let study = owerri_with(&[("K", "radiation:k"), ("n/N", "sunshine:fraction")], &OWERRI_MODELS.map(String::from));
    for (id, (values, rounding)) in OWERRI_MODELS.into_iter().zip(printed) {
        assert_near(&coefficients(outcome(&study, id)), values, rounding, id);
    }
}

#[test]
fn owerris_table_2_follows_from_its_printed_equations() {
    // MBE, RMSE, MPE as measured − estimated, and t.
    let table_2 = [
        [-0.22, 0.77, 1.15, 0.97],
        [0.14, 0.59, -0.83, 0.79],
        [-0.39, 0.65, 2.28, 2.54],
        [-1.40, 1.47, 8.51, 11.04],
        [0.52, 0.99, -3.31, 2.06],
    ];
    let ids = OWERRI_MODELS.map(|id| format!("{id}@owerri"));
    let study = owerri_with(&[("n/N", "sunshine:fraction")], &ids);
    for (id, printed) in ids.iter().zip(table_2) {
        let fit = outcome(&study, id).fit.as_ref().unwrap();
        assert_near(&[fit.mbe, fit.rmse, -fit.mpe.unwrap(), fit.t.unwrap()], &printed, 0.01, id);
    }
}

#[test]
fn yola_at_full_precision() {
    let expected: [(&str, &[f64], [f64; 2]); 6] = [
        ("hargreaves-linear", &[0.1147, 0.1131], [1.1504, 1.4180]),
        ("hargreaves-samani", &[0.1451], [1.3067, 1.4346]),
        ("tmax", &[-0.0675, 0.0163], [1.5051, 1.8419]),
        ("angstrom", &[0.1680, 0.5536], [1.3330, 1.5783]),
        ("sunshine-quadratic", &[-0.3608, 2.3506, -1.4809], [1.1198, 1.5215]),
        ("temperature-ratio", &[-2.1075, 8.9630, -7.4591], [0.7405, 1.0214]),
    ];
    let study = study(&read(YOLA, "9.2"), &expected.map(|model| model.0).join(" "));
    for (id, values, errors) in expected {
        let fitted = outcome(&study, id);
        assert_near(&coefficients(fitted), values, FOUR_DECIMALS, id);
        assert_near(&[fit_rmse(fitted), held_out_rmse(fitted)], &errors, FOUR_DECIMALS, id);
    }
}

#[test]
fn yolas_best_model_holds_and_its_angstrom_values_carry_a_caution() {
    let study = study(&read(YOLA, "9.2"), "tmax hargreaves-samani hargreaves-linear angstrom@yola");
    let closest = study.outcomes.iter().min_by(|a, b| fit_rmse(a).total_cmp(&fit_rmse(b))).unwrap();
    assert_eq!(closest.model.id(), "hargreaves-linear");
    let printed = outcome(&study, "angstrom@yola");
    assert_near(&[fit_rmse(printed)], &[4.65], 0.005, "the printed pair");
    assert_says(&printed.model.cautions().concat(), "doubtful");
}

#[test]
fn ibadans_error_tables_follow_from_its_estimates() {
    // Tables 3 and 6: RMSE, and MPE as measured − estimated. RscO's MPE in 2002 is misprinted as −0.5.
    let printed = [
        ("2002", [1.2, 1.1, 1.4, 1.4, 2.6, 4.1], [-4.8, -2.9, -5.6, -5.6, -15.9, -25.0]),
        ("1992", [1.9, 1.7, 1.6, 1.6, 2.3, 2.8], [7.9, 2.2, 2.0, 2.5, -15.3, -11.1]),
    ];
    for (year, rmse, mpe) in printed {
        let study = study(&table::read(&[open(table_path(&format!("ibadan-{year}.tsv")))], &options("")).unwrap(), "");
        let fits = ["RscS", "RscT", "RscO", "RscA", "RscNT", "RscSA"]
            .map(|name| outcome(&study, &format!("column:{name}")).fit.clone().unwrap());
        assert_near(&fits.each_ref().map(|fit| fit.rmse), &rmse, 0.06, year);
        assert_near(&fits.each_ref().map(|fit| -fit.mpe.unwrap()), &mpe, 0.15, year);
        if year == "2002" {
            assert_near(&[fits[0].mbe, fits[0].mae, fits[0].rmse], &[0.633, 1.083, 1.225], 0.0005, "RscS");
        }
    }
}

const HARGREAVES: &str = "hargreaves-samani@fao56-inland";

#[test]
fn ilorins_monthly_table_gives_its_factors() {
    let ids = ["annual", "seasonal"].map(|kind| format!("{HARGREAVES}+{kind}"));
    let study = study(&read(ILORIN, "8°28'N"), &ids.join(" "));
    assert_near(&coefficients(outcome(&study, &ids[0])), &[0.16, 0.8883], FOUR_DECIMALS, "annual");
    assert_near(&coefficients(outcome(&study, &ids[1])), &[0.16, 0.8508, 0.9790, 0.8639], FOUR_DECIMALS, "seasonal");
}

#[test]
fn ilorins_published_factors_need_no_measurements() {
    let reading = read("month,tmax,tmin\nJan,34.2,20.5\nApr,34,23\nAug,29,21\n", "8°28'N");
    let ids = ["", "+ilorin-annual", "+ilorin-seasonal"].map(|suffix| format!("{HARGREAVES}{suffix}"));
    let study = study(&reading, &ids.join(" "));
    let [plain, annual, seasonal] = ids.map(|id| study.estimates(outcome(&study, &id)));
    for (adjusted, printed) in [(annual, [0.894; 3]), (seasonal, [0.869, 0.987, 0.856])] {
        let ratios: Vec<f64> = adjusted.iter().zip(&plain).map(|(a, b)| a.unwrap().value / b.unwrap().value).collect();
        assert_near(&ratios, &printed, 1e-12, "the printed factors");
    }
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn ilorins_method_improves_hargreaves_at_anguededou() {
    let path = real_path("stations/anguededou.csv");
    let mut settings = settings(HARGREAVES);
    settings.adjustments = vec!["annual".into(), "fourier".into()];
    (settings.train, settings.harmonics) = ("1978-1986".into(), Some(3));
    let study = Study::run(&table::read(&[open(path)], &options("5.38")).unwrap().station, &settings).unwrap();
    let outcomes = ["", "+annual", "+fourier"].map(|suffix| outcome(&study, &format!("{HARGREAVES}{suffix}")));
    assert_near(&outcomes.map(held_out_rmse), &[3.352, 3.059, 2.859], 0.0005, "RMSE from 1987");
    assert_near(&coefficients(outcomes[1]), &[0.16, 0.8757], FOUR_DECIMALS, "the annual factor");
}
