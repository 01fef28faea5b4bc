//! A program that uses every documented item of the library as released in commit 59884dd.
//!
//! Types are spelt out, so that a changed one fails to compile. The figures are FAO-56's, and the Yola study's at full
//! precision from statsmodels.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;

use clearness::export::{self, CropError, CropFormat};
use clearness::fit::{Coefficient, Regression};
use clearness::model::{self, Estimate, FittedModel, Form, FormulaError, ModelError, PublishedSet};
use clearness::score::{PlanError, Statistics, Years};
use clearness::station::{Averaging, Date, Notice, Site, SiteError, Station, Step, Variable};
use clearness::study::{Failure, FilledRow, Network, Origin, Outcome, Outlier, Settings, Study, StudyError};
use clearness::sun::{Declination, Geometry, Latitude, LatitudeOutOfRange, MonthDay, Sun};
use clearness::table::{self, MAX_BYTES, ReadError, ReadOptions, Reading, Source};
use serde::Serialize;
use serde::de::DeserializeOwned;

pub const YOLA: &str = include_str!("../tables/yola.tsv");
const OWERRI: &str = include_str!("../tables/owerri.tsv");

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected}");
}

fn options(latitude: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.latitude = latitude.to_owned();
    options
}

pub fn read(text: &str, latitude: &str) -> Result<Reading, ReadError> {
    table::read(&[Source::from_text("", text)], &options(latitude))
}

pub fn settings(models: &[&str]) -> Settings {
    let mut settings = Settings::default();
    settings.models = Some(models.iter().map(|&id| id.to_owned()).collect());
    settings
}

fn study(text: &str, models: &[&str]) -> Result<Study, StudyError> {
    Study::run(&read(text, "9.2").unwrap().station, &settings(models))
}

macro_rules! implement {
    ($bounds:tt: $($kind:ty),+) => { $(implement!(@one $bounds $kind);)+ };
    (@one [$($bound:tt)+] $kind:ty) => {
        const _: fn() = {
            fn check<T: $($bound)+>() {}
            check::<$kind>
        };
    };
}

implement!([Debug + Clone + PartialEq]: Source, ReadOptions, Site, Coefficient, Regression, Statistics, Failure, FilledRow, Outlier, Settings);
implement!([Debug + Clone]: Station, FittedModel);
implement!([Debug]: Form, PublishedSet);
implement!([Debug + Copy + PartialEq]: Latitude, Sun, Estimate);
implement!([Debug + Copy + Eq]: Declination, MonthDay, Geometry, Averaging, Step, Origin, CropFormat);
implement!([Debug + Copy + Ord]: Variable, Date);
implement!([Debug + Clone + Eq]: Notice, Source, Years, FormulaError, CropError);
implement!([Hash]: Date);
implement!([Display]: Date, Latitude, Years);
implement!([Default]: Declination, MonthDay, Geometry, Averaging, Site, Settings, ReadOptions);
implement!([Serialize]: Coefficient, Regression, Statistics, Failure);
implement!([Serialize + DeserializeOwned]: Declination, MonthDay, Geometry, Averaging, Notice, Source, ReadOptions, Settings, CropFormat);
implement!([Error + Clone + PartialEq + Send + Sync]: LatitudeOutOfRange, SiteError, ReadError, FormulaError, ModelError, PlanError, StudyError, CropError);
implement!([Send + Sync]: Station, Reading, Notice, ReadOptions, Settings, Study, Outcome, FittedModel, Failure, FilledRow, Network, Form);
implement!([From<LatitudeOutOfRange>]: SiteError);
implement!([From<SiteError>]: ReadError);
implement!([From<FormulaError>]: ModelError);
implement!([From<ModelError> + From<PlanError>]: StudyError);

#[test]
fn the_sun() {
    let latitude: Latitude = Latitude::new(-20.0).unwrap();
    assert_eq!((latitude.degrees(), latitude.to_string()), (-20.0, "20° S".to_owned()));
    assert_eq!(Latitude::new(91.0), Err(LatitudeOutOfRange(91.0)));
    assert_eq!("20 S".parse::<Latitude>(), Ok::<_, SiteError>(latitude));

    // FAO-56, examples 8 and 9.
    let mut geometry = Geometry::default();
    assert_eq!((geometry.declination, geometry.month_day), (Declination::Fao56, MonthDay::Mean));
    let Sun { declination, inverse_distance, sunset_angle, h0, day_length, .. } = geometry.sun(latitude, 246_u32);
    assert_near(declination, 0.120, 0.0005);
    assert_near(inverse_distance, 0.985, 0.0005);
    assert_near(sunset_angle, 1.527, 0.0005);
    assert_near(h0, 32.2, 0.05);
    assert_near(day_length, 11.7, 0.05);

    (geometry.declination, geometry.month_day) = (Declination::Cooper, MonthDay::Klein);
    assert_eq!(serde_json::to_string(&geometry).unwrap(), r#"{"declination":"cooper","month_day":"klein"}"#);
    assert_eq!(serde_json::to_string(&MonthDay::Fifteenth).unwrap(), r#""fifteenth""#);
}

#[test]
fn sources() {
    let text: Source = Source::from_text("yola.tsv", YOLA);
    assert_eq!(text.text(), YOLA);
    assert_eq!(Source::open("yola.tsv", YOLA.as_bytes()), Ok(text));
    assert_eq!(MAX_BYTES, 50_000_000_usize);

    let mut workbook = Source::open("yola.xlsx", include_bytes!("../tables/workbooks/yola.xlsx")).unwrap();
    assert_eq!(workbook.sheet_names().collect::<Vec<&str>>(), ["Notes", "Weather", "Dated"]);
    assert_eq!(workbook.choose_sheet("Dated"), Ok(()));
    assert!(workbook.text().contains("2021-06-13"));
}

#[test]
fn options_and_the_station_that_they_give() {
    let mut options = ReadOptions::default();
    assert_eq!((options.gunn_bellani, options.use_table_sun), (1.216, false));
    (options.name, options.latitude, options.elevation) = ("Yola".to_owned(), "9°12'N".to_owned(), String::new());
    options.fallback_site.elevation = Some(186.0_f64);
    options.station = None::<String>;
    options.geometry = Geometry::default();
    assert_eq!(options.set_column("Tmin", "ignore"), Ok::<(), ReadError>(()));
    let typed: Result<Site, SiteError> = options.site();
    assert_eq!(typed.unwrap().elevation, None);

    let Reading { station, notices, .. } = table::read(&[Source::from_text("", YOLA)], &options).unwrap();
    let Site { name, latitude, longitude, elevation, .. }: Site = station.site().clone();
    assert_eq!((name, longitude, elevation), (Some("Yola".to_owned()), None::<f64>, Some(186.0)));
    assert_eq!((latitude, notices), (Latitude::new(9.2).ok(), Vec::<Notice>::new()));

    let january = |variable: Variable| -> f64 { station.values(variable)[0] };
    assert_eq!([Variable::Tmax, Variable::Sunshine, Variable::Radiation].map(january), [34.58, 8.33, 17.8]);
    assert_near(january(Variable::H0), 32.375, 0.0005);
    assert_near(january(Variable::DayLength), 11.530, 0.0005);
    for absent in [Variable::Tmin, Variable::Humidity, Variable::Cloud, Variable::Rain, Variable::RelativeSunshine] {
        assert!(january(absent).is_nan());
    }
    let bare: Station = Station::without_records(station.site().clone(), options.geometry);
    assert_eq!(bare.values(Variable::H0), station.values(Variable::H0));
}

#[test]
fn dates_and_averaging() {
    let days = read("date,tmax\n2006-03-16,30\n2006-03-17,32\n", "9.2").unwrap().station;
    let first = |station: &Station| -> (String, Option<i32>, u32, Option<u32>) {
        let date: Date = station.dates()[0];
        (date.to_string(), date.year(), date.month(), date.day_of_month())
    };
    assert_eq!(first(&days.prepared(Averaging::None, 2_u32)), ("2006-03-16".to_owned(), Some(2006), 3, Some(16)));
    assert_eq!(first(&days.prepared(Averaging::Months, 2)), ("2006-03".to_owned(), Some(2006), 3, None));
    let long_term = days.prepared(Averaging::LongTerm, 2);
    assert_eq!(first(&long_term), ("03".to_owned(), None, 3, None));
    assert_eq!(long_term.values(Variable::Tmax), [31.0]);

    // With no wildcard, since the enum was released as exhaustive.
    let noun = |station: &Station| match station.step() {
        Step::Daily => "day",
        Step::Monthly => "month",
    };
    assert_eq!([noun(&days), noun(&long_term)], ["day", "month"]);
}

#[test]
fn notices() {
    let notice: Notice = read(YOLA, "-12").unwrap().notices.remove(0);
    let stored = serde_json::to_value(&notice).unwrap();
    assert_eq!((&stored["is_warning"], &stored["text"]), (&true.into(), &notice.text.as_str().into()));
    assert_eq!(serde_json::from_value::<Notice>(stored).unwrap(), notice);

    let Notice { is_warning, text, .. } = serde_json::from_str(r#"{"is_warning":false,"text":"Stored."}"#).unwrap();
    assert_eq!((is_warning, text), (false, "Stored.".to_owned()));
}

#[test]
fn read_errors() {
    use ReadError::*;
    let (text, names) = (|| "x".to_owned(), || vec!["y".to_owned()]);
    let errors = [
        Empty,
        TooLarge(text()),
        TooManyRows,
        TooManyColumns,
        TooManyStations,
        NotATable(text()),
        DamagedWorkbook(text(), text()),
        NoSuchSheet(text(), names()),
        NoRows(text()),
        TooManyCells { line: 2_usize, cells: 4_usize, headers: 3_usize },
        NoHeader(3_usize),
        NoWeather(names()),
        NoDates(names()),
        IncompleteDates(text(), "year"),
        BadDates(2_usize, text()),
        AmbiguousDates(text(), text()),
        Hourly(text()),
        RepeatedDates(text()),
        MixedSteps,
        SeveralStations(names()),
        NoSuchStation(text(), names()),
        NoSuchColumn(text(), names()),
        BadChoice(text(), "role", names()),
        BadGunnBellaniFactor(50.0_f64),
        ClearnessNeedsLatitude(text()),
        BadPosition(2_usize, text()),
        Site(SiteError::Elevation(text())),
    ];
    assert!(errors.iter().all(|error| error.to_string().ends_with('.')));
    assert_eq!(read("", "").err(), Some(Empty));
    assert_eq!(read(YOLA, "x").err(), Some(Site(SiteError::Latitude(text()))));
    assert_eq!(read(YOLA, "95").err(), Some(Site(SiteError::OutOfRange(LatitudeOutOfRange(95.0)))));
}

#[test]
fn the_catalogue() {
    let form = |id: &str| -> &'static Form { model::catalogue().find(|form| form.id == id).unwrap() };
    let texts = |form: &Form| -> [&'static str; 4] { [form.id, form.name, form.equation, form.source] };
    assert_eq!(texts(form("angstrom"))[..3], ["angstrom", "Ångström–Prescott", "K = a + b*s"]);
    assert_eq!(form("angstrom").coefficient_names(), vec!["a".to_owned(), "b".to_owned()]);
    assert_eq!((form("ridge").equation, form("ridge").coefficient_names().len()), ("", 0));

    let sets: &'static [PublishedSet] = form("angstrom").sets;
    let set: (&'static str, &'static str, &'static [f64], Option<&'static str>) =
        (sets[0].id, sets[0].name, sets[0].values, sets[0].caution);
    assert_eq!(set, ("fao56", "FAO-56 values", &[0.25, 0.50][..], None));
    let listing: String = model::listing();
    assert!(listing.contains("\nangstrom@fao56 "));
}

#[test]
fn settings_and_their_errors() {
    let mut all = settings(&["tmax"]);
    (all.formula, all.seasons, all.train, all.test) =
        ("K = a + b*s".to_owned(), "Jan-Jun, Jul-Dec".to_owned(), String::new(), String::new());
    (all.adjustments, all.harmonics) = (vec!["seasonal".to_owned(), "fourier".to_owned()], Some(1_usize));
    (all.fit_on_radiation, all.averaging, all.min_days) = (true, Averaging::LongTerm, 20_u32);
    let station = read(YOLA, "9.2").unwrap().station;
    assert_eq!(Study::run(&station, &all).unwrap().outcomes.len(), 6);

    let refusal = |change: fn(&mut Settings)| {
        let mut changed = all.clone();
        change(&mut changed);
        Study::run(&station, &changed).err().unwrap()
    };
    let StudyError::Model(ModelError::Formula(FormulaError { span, message, .. })) =
        refusal(|settings| settings.formula = "K = Sunn".to_owned())
    else {
        panic!("the formula was accepted")
    };
    assert_eq!((span, message.contains("Sunn")), (Range::<usize> { start: 4, end: 8 }, true));
    assert!(matches!(refusal(|settings| settings.seasons.clear()), StudyError::Model(ModelError::Seasons(_))));
    assert_eq!(refusal(|settings| settings.train = "2001".to_owned()), StudyError::Plan(PlanError::NoYears));
    for (id, error) in [
        ("x", ModelError::Unknown("x".to_owned())),
        ("angstrom@1", ModelError::CoefficientCount("angstrom".to_owned(), 2_usize)),
        ("angstrom+x", ModelError::UnknownAdjustment("x".to_owned())),
        ("angstrom+ilorin-annual", ModelError::IlorinElsewhere),
    ] {
        assert_eq!(study(YOLA, &[id]).err(), Some(StudyError::Model(error)));
    }
    assert_eq!(Study::run(&read(YOLA, "").unwrap().station, &all).err(), Some(StudyError::NoLatitude));

    assert_eq!("1980-2005".parse::<Years>().unwrap().to_string(), "1980–2005");
    assert_eq!("x".parse::<Years>(), Err(PlanError::Unreadable("x".to_owned())));
    for error in [PlanError::Overlap(2001_i32), PlanError::NothingToFit(2001_i32, 2005_i32)] {
        assert!(error.to_string().contains("2001"));
    }
}

#[test]
fn a_study() {
    let study = study(YOLA, &["hargreaves-linear", "angstrom@yola", "hunt"]).unwrap();
    let (_, _, failures, _): (&Station, &Vec<Outcome>, &Vec<Failure>, &Vec<Notice>) =
        (&study.station, &study.outcomes, &study.failures, &study.notices);
    let Failure { id, name, reason, .. } = failures[0].clone();
    assert_eq!([id, name, reason], ["hunt", "Hunt", "needs rain and daily rows"].map(String::from));
    assert_eq!(serde_json::to_value(&failures[0]).unwrap()["reason"], failures[0].reason);

    let best: &Outcome = study.recommended().unwrap();
    let Outcome { model, fit, validation, is_apart, .. } = best;
    let model: &FittedModel = model;
    assert_eq!([model.id(), model.name()], ["hargreaves-linear", "Hargreaves, with constant"].map(String::from));
    assert_eq!((study.leading().unwrap().model.id(), *is_apart), (model.id(), false));
    assert_near(fit.as_ref().unwrap().rmse, 1.1504, 0.00005);
    assert_near(validation.as_ref().unwrap().rmse, 1.4180, 0.00005);
    let cautions: Vec<String> = study.outcome("angstrom@yola").unwrap().model.cautions();
    assert!(cautions[0].contains("doubtful"));

    let Coefficient { name, value, se, t, p, lower, upper, .. } = model.coefficients().remove(1);
    assert_eq!(name, "b".to_owned());
    assert_near(value, 0.1131, 0.00005);
    assert!([se, t, p, lower, upper].iter().all(Option::<f64>::is_some));
    let &Regression { quantity, n, r, r2, adjusted_r2, se, p, .. } = model.regression().unwrap();
    assert_eq!((quantity, n), ("K", 12_usize));
    assert!([r, r2, adjusted_r2, se, p].iter().all(Option::<f64>::is_some));

    let estimates: Vec<Option<Estimate>> = study.estimates(best);
    let Estimate { value, interval, is_capped, is_extrapolated, .. } = estimates[0].unwrap();
    let (lower, upper): (f64, f64) = interval.unwrap();
    assert_near(value, 32.375 * (0.1147 + 0.1131 * (34.58_f64 - 18.34).sqrt()), 0.01);
    assert!(lower < value && value < upper && !is_capped && !is_extrapolated);
    assert_eq!(study.apply(best, &study.station), Ok(estimates));
    let lacking = read("month,tmax\n1,30\n2,31\n", "9.2").unwrap().station;
    assert_eq!(study.apply(best, &lacking), Err(StudyError::CannotApply(model.name(), "needs Tmin".to_owned())));
}

#[test]
fn statistics() {
    let found: Statistics = Statistics::compare(&[11.0, 18.0, 33.0], &[10.0, 20.0, 30.0]).unwrap();
    assert_eq!(found.n, 3_usize);
    assert_near(found.mbe, 2.0 / 3.0, 1e-12);
    assert_near(found.mae, 2.0, 1e-12);
    assert_near(found.rmse, (14.0_f64 / 3.0).sqrt(), 1e-12);
    let Statistics { mbe_percent, mae_percent, rmse_percent, mpe, mape, rmspe, max_pe, min_pe, .. } = found;
    let Statistics { t, t_critical, r2, r, d, slope, intercept, .. } = found;
    assert!(
        [mbe_percent, mae_percent, rmse_percent, mpe, mape, rmspe, max_pe, min_pe].iter().all(Option::<f64>::is_some)
    );
    assert!([t, t_critical, r2, r, d, slope, intercept].iter().all(Option::<f64>::is_some));
}

#[test]
fn filling() {
    let table = YOLA.replace("15.40", "1.540").replace("19.26", "");
    let study = study(&table, &["hargreaves-linear"]).unwrap();
    let Outlier { date, measured, estimated, score, .. } = study.outliers().remove(0);
    assert_eq!((date.month(), measured), (7, 1.54));
    assert!(estimated > 10.0_f64 && score > 3.5_f64);

    let rows: Vec<FilledRow> = study.filled(&read(&table, "9.2").unwrap().station, &[date]);
    assert_eq!([0, 1, 6].map(|row| rows[row].origin), [Origin::Measured, Origin::Filled, Origin::Replaced]);
    assert_eq!(Origin::Missing.word(), "missing");
    let FilledRow { date: _, radiation, original, model, interval, remark, .. } = rows[6].clone();
    let remark: &'static str = remark;
    assert_eq!((radiation, original, model), (Some(estimated), Some(1.54), Some("hargreaves-linear".to_owned())));
    assert!(interval.is_some_and(|(lower, upper): (f64, f64)| lower < upper));
    assert!(["", "outside the fitted range"].contains(&remark));
}

#[test]
fn a_network() {
    let sources = [Source::from_text("yola.tsv", YOLA), Source::from_text("owerri.tsv", OWERRI)];
    let form: Option<&'static Form> = Network::forms().find(|form| form.id == "angstrom");
    let network: Result<Network, ReadError> =
        Network::run(&sources, "Yola, 9.2, 12.5", &ReadOptions::default(), &Settings::default(), form);
    let network = network.unwrap();
    let (form, notices): (&'static Form, &Vec<Notice>) = (network.form, &network.notices);
    assert_eq!(form.id, "angstrom");
    assert!(notices[0].text.starts_with("owerri: "));
    assert!(export::stations_csv(&network).contains("\nyola,9.200,12.500,0.16"));
    assert!(export::transfer_csv(&network).starts_with("equation_of,yola,owerri,mean_elsewhere\n"));
}

#[test]
fn exports() {
    let study = study("date,tmax,tmin\n2001-03-01,30,21\n2001-03-02,31,21\n", &["hargreaves-samani@0.16"]).unwrap();
    let (station, rows) = (&study.station, study.filled(&study.station, &[]));
    let estimates: Vec<(String, Vec<Option<Estimate>>)> =
        vec![("mine".to_owned(), study.estimates(&study.outcomes[0]))];
    let starts: [(String, &str); 7] = [
        (export::station_csv(station), "date,tmax,tmin,sunshine,rh,cloud,rain,radiation,h0,day_length,flags"),
        (export::estimates_csv(station, &estimates), "date,measured,estimate,lower,upper,model,remark"),
        (export::filled_csv(&rows), "date,radiation,origin,original,lower,upper,model,remark"),
        (export::study_text(&study), "Using: hargreaves-samani@0.16\n"),
        (export::study_json(&study), "{\n  \"recommended\": null"),
        (export::crop_file(CropFormat::Dssat, station, &rows).unwrap(), "*WEATHER"),
        (export::crop_file(CropFormat::Apsim, station, &rows).unwrap(), "[weather.met.weather]"),
    ];
    for (text, start) in starts {
        assert!(text.starts_with(start), "{text}");
    }
    let refusal: CropError =
        export::crop_file(CropFormat::Dssat, &read(YOLA, "9.2").unwrap().station, &[]).unwrap_err();
    assert!(refusal.to_string().contains("daily rows"));
}
