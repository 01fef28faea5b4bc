//! `stations --estimate` on synthetic networks, whose true radiation is known. tests/reference/estimation.py checks
//! the arithmetic.

use std::ops::Range;

use chrono::{Datelike, Days, NaiveDate};
use clearness::notice::Choice;
use clearness::screen::Page;
use clearness::state::{Look, StationsChange, StationsLook};

use crate::report::report_as;
use crate::screens::report_of_stations;
use crate::session::*;
use crate::support::*;

#[derive(Clone, Copy, PartialEq)]
enum Rows {
    Days,
    Months,
    LongTerm,
}

#[derive(Clone)]
struct Site {
    north: f64,
    east: Option<f64>,
    year: i32,
    rows: Rows,
    /// The days of the year that have radiation, and those that have sunshine.
    measured: Range<usize>,
    sunshine: Range<usize>,
    /// What its pyranometer multiplies the truth by.
    gain: f64,
}

/// FAO-56, equations 21 to 25 and 34: H₀ and N.
fn sun(north: f64, day: u32) -> (f64, f64) {
    use std::f64::consts::{PI, TAU};
    let (latitude, angle) = (north.to_radians(), TAU * f64::from(day) / 365.0);
    let declination = 0.409 * (angle - 1.39).sin();
    let sunset = (-latitude.tan() * declination.tan()).clamp(-1.0, 1.0).acos();
    let height = sunset * latitude.sin() * declination.sin() + latitude.cos() * declination.cos() * sunset.sin();
    (24.0 * 60.0 / PI * 0.082 * (1.0 + 0.033 * angle.cos()) * height, 24.0 / PI * sunset)
}

impl Site {
    /// Each row's date, Tmax, sunshine and true radiation. All the sites share a haze that their temperatures do not show.
    fn records(&self, number: usize) -> Vec<(String, [f64; 3])> {
        let (mut shared, mut own) =
            (fastrand::Rng::with_seed(self.year as u64), fastrand::Rng::with_seed(number as u64));
        let day = |day: u64| {
            let date = NaiveDate::from_yo_opt(self.year, 1).unwrap() + Days::new(day);
            let ((h0, length), range) = (sun(self.north, date.ordinal()), 8.0 + 8.0 * own.f64());
            let clearness = 0.145 * range.sqrt() + 0.3 * (shared.f64() - 0.5) + 0.04 * (own.f64() - 0.5);
            (date, [20.0 + range, ((clearness - 0.2) / 0.55).clamp(0.0, 1.0) * length, clearness * h0])
        };
        let days: Vec<(NaiveDate, [f64; 3])> = (0..365).map(day).collect();
        let part = match self.rows {
            Rows::Days => 0..10,
            Rows::Months => 0..7,
            Rows::LongTerm => 5..7,
        };
        let mean = |days: &[(NaiveDate, [f64; 3])]| {
            let of_column = |column: usize| days.iter().map(|day| day.1[column]).sum::<f64>() / days.len() as f64;
            (days[0].0.to_string()[part.clone()].to_owned(), std::array::from_fn(of_column))
        };
        days.chunk_by(|a, b| self.rows != Rows::Days && a.0.month() == b.0.month()).map(mean).collect()
    }

    fn table(&self, number: usize) -> String {
        let date = if self.rows == Rows::LongTerm { "month" } else { "date" };
        let mut text = format!("{date},tmax (C),tmin (C),sunshine (h/day),radiation (MJ/m2/day)\n");
        for (row, (date, [tmax, sunshine, radiation])) in self.records(number).into_iter().enumerate() {
            let cell = |rows: &Range<usize>, value: f64| {
                if rows.contains(&row) { format!("{value:.2}") } else { String::new() }
            };
            let (sunshine, radiation) = (cell(&self.sunshine, sunshine), cell(&self.measured, self.gain * radiation));
            text += &format!("{date},{tmax:.2},{},{sunshine},{radiation}\n", 19.5 + (row % 3) as f64 / 2.0);
        }
        text
    }
}

/// Six measured sites 22 km apart, and then two unmeasured ones among them.
fn network() -> Vec<Site> {
    let site = |(number, east): (usize, f64)| Site {
        north: 9.0,
        east: Some(east),
        year: 2021,
        rows: Rows::Days,
        measured: if number < 6 { 0..365 } else { 0..0 },
        sunshine: 0..0,
        gain: 1.0,
    };
    [5.0, 5.2, 5.4, 5.6, 5.8, 6.0, 5.3, 5.7].into_iter().enumerate().map(site).collect()
}

fn changed(numbers: Range<usize>, change: impl Fn(&mut Site)) -> Vec<Site> {
    let mut sites = network();
    sites[numbers].iter_mut().for_each(change);
    sites
}

fn positions(sites: &[Site]) -> String {
    let line = |(number, site): (usize, &Site)| {
        format!("Site{number},{},{}\n", site.north, site.east.map(|east| east.to_string()).unwrap_or_default())
    };
    format!("name,lat,lon\n{}", sites.iter().enumerate().map(line).collect::<String>())
}

/// The Stations view. `change` gives each table as it is to be added.
fn on_the_page(sites: &[Site], change: impl Fn(String) -> String) -> Session {
    let named = |(number, site): (usize, &Site)| (format!("Site{number}"), change(site.table(number)));
    let tables: Vec<(String, String)> = sites.iter().enumerate().map(named).collect();
    let files: Vec<(&str, &str)> = tables.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    Session::after([Look::Page(Page::Stations).into(), add_stations(&files), paste_positions(&positions(sites))])
}

fn statement(session: &mut Session) -> String {
    format!("{:?}", session.screen().stations().radiation.clone().unwrap().statement)
}

struct Estimated {
    sites: Vec<Site>,
    run: Run,
}

fn estimate_with(sites: Vec<Site>, options: &[&str]) -> Estimated {
    let test = std::thread::current().name().unwrap_or_default().replace(':', "-");
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(test);
    std::fs::create_dir_all(&folder).unwrap();
    let mut files = Vec::new();
    for (number, site) in sites.iter().enumerate() {
        let file = folder.join(format!("Site{number}.csv"));
        std::fs::write(&file, site.table(number)).unwrap();
        files.push(file.to_str().unwrap().to_owned());
    }
    let call = ["stations", "--estimate", "--positions=-"].into_iter().chain(options.iter().copied());
    let run = run(&Vec::from_iter(call.chain(files.iter().map(String::as_str))), &positions(&sites));
    Estimated { sites, run }
}

fn estimate(sites: Vec<Site>) -> Estimated {
    estimate_with(sites, &["--model=hargreaves-samani"])
}

impl Estimated {
    fn at<T>(&self, number: usize, column: Vec<T>) -> Vec<T> {
        let rows = self.run.column("station").into_iter().zip(column);
        rows.filter(|(name, _)| *name == format!("Site{number}")).map(|(_, value)| value).collect()
    }

    fn numbers(&self, number: usize, field: &str) -> Vec<f64> {
        self.at(number, self.run.numbers(field))
    }

    /// In the order in which they take over from each other.
    fn methods(&self, number: usize) -> Vec<String> {
        let mut methods = self.at(number, self.run.column("method"));
        methods.dedup();
        methods
    }

    fn truth(&self, number: usize) -> Vec<f64> {
        self.sites[number].records(number).into_iter().map(|(_, values)| values[2]).collect()
    }

    fn rmse(&self, number: usize) -> f64 {
        let (estimates, truth) = (self.numbers(number, "estimate"), self.truth(number));
        (estimates.iter().zip(&truth).map(|(a, b)| (a - b).powi(2)).sum::<f64>() / truth.len() as f64).sqrt()
    }

    /// The RMSE that the first notice of a method states is within a fifth of the one found.
    #[track_caller]
    fn assert_promise_is_kept(&self, number: usize) {
        let rest = self.run.errors.split_once("s was ").unwrap_or_else(|| panic!("{}", self.run.errors)).1;
        let stated: f64 = rest.split(' ').next().unwrap().parse().unwrap();
        assert_near(&[self.rmse(number) / stated], &[1.0], 0.2, &self.run.errors);
    }

    #[track_caller]
    fn assert_tells(&self, text: &str) {
        assert_says(&self.run.errors, text);
    }
}

#[test]
fn a_dense_network_corrects_the_atlas_and_its_intervals_hold() {
    let (found, alone) = (estimate(network()), estimate(changed(0..6, |site| site.measured = 0..0)));
    assert!(found.run.output.starts_with("station,date,measured,estimate,lower,upper,method\n"));
    assert_eq!([found.methods(6), alone.methods(6)], [["atlas-corrected"], ["atlas"]]);
    assert!(found.rmse(6) < 0.6 * alone.rmse(6));
    found.assert_tells("The radiation at Site6 and Site7 is estimated by the method “Atlas, corrected by neighbours”.");
    found.assert_tells("With each of 6 measured stations left out in turn, its RMSE on days was");
    found.assert_promise_is_kept(6);
    alone.assert_tells("The other methods need stations with measured radiation.");
    let (lower, upper, truth) = (found.numbers(6, "lower"), found.numbers(6, "upper"), found.truth(6));
    let covered = (0..365).filter(|&row| (lower[row]..=upper[row]).contains(&truth[row])).count();
    assert!((310..=358).contains(&covered), "{covered}");
}

#[test]
fn a_measured_station_fills_its_gaps_with_its_own_model() {
    let found = estimate(changed(0..1, |site| site.measured = 0..360));
    assert_eq!(found.methods(0), ["hargreaves-samani"]);
    assert!(found.numbers(0, "measured")[364].is_nan() && found.numbers(0, "estimate")[364] > 0.0);
}

#[test]
fn a_short_record_and_a_twin_do_not_count_towards_a_trial() {
    let mut sites = changed(0..1, |site| site.measured = 0..20);
    sites[1].east = sites[2].east;
    let found = estimate(sites);
    assert_eq!(found.methods(6), ["atlas"]);
    found
        .assert_tells("It takes 5 measured stations to tell whether another method is better, and only 4 can be used.");
    // The trial still shows how far off the atlas is.
    found.assert_promise_is_kept(6);
}

#[test]
fn a_faulty_pyranometer_is_as_good_as_none() {
    let (faulty, without) =
        (estimate(changed(1..2, |site| site.gain = 0.6)), estimate(changed(1..2, |site| site.measured = 0..20)));
    faulty.assert_tells("warning: Site1 is not used to estimate other stations or to judge the methods.");
    faulty.assert_tells("0.20 lower");
    assert_eq!(faulty.methods(6), ["atlas-corrected"]);
    assert_eq!(faulty.numbers(6, "estimate"), without.numbers(6, "estimate"));
}

#[test]
fn the_trial_promises_no_gain_from_dates_that_are_not_shared() {
    estimate(changed(6..8, |site| site.year = 2011)).assert_promise_is_kept(6);
}

#[test]
fn the_trial_promises_no_gain_from_sunshine_that_is_lacking() {
    let found = estimate(changed(0..6, |site| site.sunshine = 0..365));
    assert_eq!(found.numbers(6, "estimate"), estimate(network()).numbers(6, "estimate"));
}

#[test]
fn sunshine_is_not_corrected_by_stations_that_have_none() {
    let mut sites = changed(6..7, |site| site.sunshine = 0..365);
    sites[7].sunshine = 0..100;
    let found = estimate(sites);
    assert_eq!(found.methods(6), ["atlas"]);
    assert_eq!(found.methods(7), ["atlas", "atlas-corrected"]);
    found.assert_tells(
        "The radiation at Site6 is estimated by the method “Atlas and weather”. The usual records there include \
         sunshine. It takes 5 measured stations",
    );
}

#[test]
fn each_group_is_tried_with_an_equation_of_its_own_weather() {
    let mut session = on_the_page(&changed(0..7, |site| site.sunshine = 0..365), |table| table);
    let said = statement(&mut session);
    let (with_sunshine, without) = said.split_once("The radiation at Site7").unwrap();
    assert_says(with_sunshine, "The equation is Ångström–Prescott.");
    assert_says(without, "The equation is Hargreaves–Samani.");
    assert_says(without, "The usual records there are temperature alone.");
}

#[test]
fn a_station_far_from_the_measured_ones_keeps_the_atlas() {
    let found = estimate(changed(7..8, |site| site.east = Some(11.0)));
    assert_eq!([found.methods(6), found.methods(7)], [["atlas-corrected"], ["atlas"]]);
    // Twice 0.2° of longitude at 9° N is 43.9 km.
    found.assert_tells("No measured station that can be used lies within 43 km");
}

#[test]
fn with_no_longitude_nothing_is_called_the_atlas_or_the_nearest() {
    let found = estimate(changed(0..8, |site| site.east = None));
    assert!(["pooled", "world@general"].contains(&found.methods(6)[0].as_str()));
    assert!(!["Atlas", "nearest"].iter().any(|word| found.run.errors.contains(word)), "{}", found.run.errors);
    found.assert_tells("“Weather alone”");
    let mixed = estimate(changed(7..8, |site| site.east = None));
    assert_eq!(mixed.methods(6), ["atlas-corrected"]);
    assert_eq!(mixed.numbers(7, "estimate"), found.numbers(7, "estimate"));
}

#[test]
fn days_are_averaged_to_stand_for_months_but_not_the_reverse() {
    let mut sites = changed(6..7, |site| site.rows = Rows::Months);
    sites[7].rows = Rows::LongTerm;
    let found = estimate(sites);
    assert_eq!(found.run.errors.matches("6 measured stations left out in turn, its RMSE on months").count(), 2);
    assert!(found.rmse(6) < 1.0 && found.rmse(7) < 1.0, "{} {}", found.rmse(6), found.rmse(7));
    estimate(changed(0..6, |site| site.rows = Rows::Months)).assert_tells("none can be used");
}

#[test]
fn an_equation_that_the_stations_cannot_run_is_not_tried() {
    let found = estimate_with(changed(0..6, |site| site.sunshine = 0..365), &["--model=angstrom"]);
    found.assert_tells("for “Atlas and weather”.");
    assert!(!found.run.errors.contains("One equation"));
}

#[test]
fn years_that_are_not_to_be_used_lend_nothing() {
    let sites = changed(0..2, |site| site.year = 2019);
    estimate_with(sites, &["--model=hargreaves-samani", "--train=2021", "--test=none"])
        .assert_tells("only 4 can be used");
}

#[test]
fn months_that_were_rejected_at_one_station_lend_nothing() {
    let trial = |session: &mut Session| statement(session).split_once("Table(").unwrap().1.to_owned();
    let mut rejected = on_the_page(&network(), |table| table);
    let whole = trial(&mut rejected);
    rejected.apply(StationsChange::Answer { stations: vec![2], choice: Choice::FitOn("2021/04-2021".to_owned()) });
    let mut blank = on_the_page(&changed(2..3, |site| site.measured = 90..365), |table| table);
    assert_ne!(trial(&mut rejected), whole);
    assert_eq!(trial(&mut rejected), trial(&mut blank));

    let report = format!("{:?}", report_as(rejected.project(), &report_of_stations()));
    assert_says(&report, "At Site2, only the measurements of 2021/04-2021 were used.");
    assert_says(
        &report,
        "Site2: The measurements outside the fitting and test years are not used for this station's models, or in \
         the trial of methods. They are still used in the monthly means",
    );
}

#[test]
fn a_month_with_no_records_is_told() {
    let without_june =
        |table: String| table.lines().filter(|line| !line.starts_with("2021-06")).collect::<Vec<_>>().join("\n");
    let mut session = on_the_page(&network()[5..7], without_june);
    assert_says(&statement(&mut session), "takes the usual value: 60 rows in all.");
    session.apply(StationsLook::Means(true));
    let means = session.screen().stations().radiation.clone().unwrap().monthly_means.unwrap();
    assert_eq!(Vec::from_iter(means.rows.iter().map(|row| row.cells.last().unwrap().shown())), ["Jun", "Jun"]);
}

#[test]
fn estimates_stay_within_0_and_h0_through_polar_night() {
    let mut sites = changed(0..8, |site| site.north = 70.0);
    sites.iter_mut().for_each(|site| site.east = site.east.map(|east| east + 20.0));
    let found = estimate(sites);
    assert_eq!(found.methods(6), ["atlas", "atlas-corrected", "atlas"]);
    let [lower, estimates, upper] = ["lower", "estimate", "upper"].map(|field| found.numbers(6, field));
    for row in 0..365 {
        let h0 = sun(70.0, row as u32 + 1).0.max(0.0);
        assert!([0.0, lower[row], estimates[row], upper[row], h0 + 0.001].is_sorted(), "day {row}");
    }
}

#[test]
fn nothing_is_said_where_every_station_is_measured() {
    let found = estimate(changed(6..8, |site| site.measured = 0..365));
    assert!(found.run.status == 0 && !found.run.errors.contains("method"), "{}", found.run.errors);
}
