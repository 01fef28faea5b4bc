//! The names and symbols by which headers call each role, in English, French, Spanish and Portuguese.

use super::words::{any_of, is_one_of, split_brackets, uncamelled, words};
use crate::terms::Role::{self, Weather};
use crate::terms::Variable::*;
use crate::terms::{Meaning, Scale, Unit};

/// Lists are as [`is_one_of`] takes them.
struct Entry {
    role: Role,
    /// Whole names, without spaces or punctuation.
    symbols: &'static str,
    /// A phrase matches a name that has a word from each of its lists.
    phrases: &'static [&'static [&'static str]],
    /// Words that make it something else.
    unless: &'static str,
    /// The unit that the name itself gives.
    unit: Option<Scale>,
}

const fn entry(role: Role, symbols: &'static str, phrases: &'static [&[&str]], unless: &'static str) -> Entry {
    Entry { role, symbols, phrases, unless, unit: None }
}

const HIGH: &str = "max* high* mx";
const LOW: &str = "min minim* low* mn";
const TEMPERATURE: &str = "temp* t t2m tair";
const NOT_AIR: &str = "soil grass ground dew* sea water wet apparent feels* surface sol solo suelo orvalho rocio";
const HUMIDITY: &str = "humid* umid* humed* hum rh relhum* luftfeuchte";
const SUNSHINE: &str = "sunshine* sun sunhour* sunlight insol* ensoleill* soleil heliof* brillo brilho sonnensch*";
const RADIATION: &str = "radia* irradia* rayonnement exposure shortwave ghi gsr rad srad solar rs gunn* globalstr*";
const NOT_GLOBAL: &str = "diffus* difus* direct* beam net clear clrsky uv* par photosynth* longwave reflect* dni dhi \
                          tilt* max* peak zenith angle noon declination";
const ESTIMATED: &str = "estim* est predict* pred calc* computed model* satellit* simul*";
const ENERGY: &str = "mj* kj* kwh* wh whm* w wm* jcm* langley*";
const NOT_A_VALUE: &str = "flag* quality qc accumulation source attributes days hpa kpa mb mbar";

/// Words that may stand around a symbol: `Mean Tmax degC`.
const FILLERS: &str = "mean avg average daily monthly total measured observed obs value air in per deg* c f k h hr hrs \
                       hour* % pct percent mm mj* kj* kwh* wh* w wm* j jcm* m m2 cm2 d day 1 2 2d* okta*";

/// The first entry that matches wins.
const ENTRIES: &[Entry] = &[
    entry(Role::Ignore, "no nr index row serial ind eor code", &[&["quality flag* qc qn"]], ""),
    entry(Role::DayOfYear, "doy j jd jday yday dayofyear daynumber dn jourjulien diajuliano", &[&["julian"]], ""),
    entry(Role::Year, "year years yr yy yyyy annee an ano anos anio jahr", &[], ""),
    entry(Role::Month, "month months mo mon mth mm mois mes meses monthname monthabbr monthnumber monthno", &[], ""),
    entry(Role::Day, "day days dy dd jour dia dom dayofmonth dayinmonth", &[], ""),
    entry(
        Role::Date,
        "time datetime timestamp period periode yyyymmdd yyyymm aaaamm yearmonth monthyear",
        &[&["date dates fecha data datum"]],
        "temp* radia* rain* sun*",
    ),
    entry(Role::Hour, "hour hh hora heure horautc", &[], ""),
    entry(Role::Latitude, "lat latitude latitud", &[], ""),
    entry(Role::Longitude, "lon long lng longitude longitud", &[], ""),
    entry(Role::Elevation, "elev elevation alt altitude altitud elevacion", &[], ""),
    Entry { unit: Some(Scale::FractionOfDay), ..entry(Weather(Sunshine), "nn sn ss0 sso ssmax nn0 nnmax", &[], "") },
    Entry {
        unit: Some(Scale::ClearnessIndex),
        ..entry(Weather(Radiation), "k kt hh0 hho hmh0 hmho rsra allskykt", &[&["clearness"]], "")
    },
    // Solar engineers' name for kWh/m² per day.
    Entry {
        unit: Some(Scale::KilowattHours),
        ..entry(Weather(Radiation), "psh hsp", &[&["peak pico", "sun sol* sunhour*", "hour* hr* hora*"]], "")
    },
    entry(
        Weather(DayLength),
        "daylength dl s0 so smax nmax n0",
        &[
            &["daylight daylength photoperiod* fotoperiod*"],
            &["length duree duracion duracao", "day jour dia"],
            &["possible potential max* astronomi* theor*", SUNSHINE],
        ],
        "percent* % relative fraction",
    ),
    entry(Weather(H0), "h0 ho ra r0 ro g0 go q0 rext hext", &[&["extraterr* toa"], &["extra top", "terr* atmos*"]], ""),
    entry(
        Weather(Tmax),
        "tmax tx tmx maxt maxtp maxtemp tempmax max maximum maxima high t2mmax",
        &[&[HIGH, TEMPERATURE], &["tmax"]],
        NOT_AIR,
    ),
    entry(
        Weather(Tmin),
        "tmin tn tmn mint mintp mintemp tempmin min minimum minima low t2mmin",
        &[&[LOW, TEMPERATURE], &["tmin"]],
        NOT_AIR,
    ),
    entry(Role::HumidityMax, "rhmax maxrh rhx hmax hrmax urmax umax ux rhtmin", &[&[HIGH, HUMIDITY]], ""),
    entry(Role::HumidityMin, "rhmin minrh rhn hmin hrmin urmin umin un rhtmax", &[&[LOW, HUMIDITY]], ""),
    entry(Weather(Humidity), "rh hr ur rh2m rhum rhmean rhavg hu um hrmedia", &[&[HUMIDITY]], "specific absolute soil"),
    entry(Weather(Cloud), "c cc cld tcc neb okta oktas", &[&["cloud* nebul* nubos* nuage*"]], "base height type"),
    entry(
        Weather(Rain),
        "p rr rf pp ppt pr prcp prec prectot prectotcorr",
        &[&["rain* precip* pluie* lluvia* chuva* pluvio* niederschlag*"]],
        "duration period probab* type hourly cover",
    ),
    entry(
        Weather(Sunshine),
        "n s ss sh ssh ssd bss bsh sunh sunhrs tsun inst sol",
        &[&[SUNSHINE], &["horas", "sol"]],
        ENERGY,
    ),
    entry(Role::Estimate, "hest hcal hcalc hc hp hpred rsest rscal", &[&["rsc"], &[ESTIMATED]], "et* evap* wind temp*"),
    entry(
        Weather(Radiation),
        "h hm hg hmeas hobs rs rsm rsobs rg sr radn irrad g q qq glot glorad global measured observed ssrd allskysfcswdwn",
        &[&[RADIATION], &["insol*"]],
        NOT_GLOBAL,
    ),
    entry(
        Role::Station,
        "stn name site location city town nom nombre nome poste",
        &[&["station* estacion estacao"]],
        "press* height elev* lat* lon*",
    ),
];

/// What a header says.
pub fn meaning(header: &str) -> Option<Meaning> {
    const LONGEST_HEADER: usize = 300;
    if header.len() > LONGEST_HEADER {
        return None;
    }
    let (outside, inside) = split_brackets(header);
    let every_word = [words(header), words(&uncamelled(header))].concat();
    let is_value = !any_of(&every_word, NOT_A_VALUE);
    let allowed = |entry: &&Entry| !any_of(&every_word, entry.unless) && (is_value || entry.role.variable().is_none());
    let look_up = |name: &str| {
        let name_words = words(&uncamelled(name));
        let by_symbol = symbols_in(&words(name))
            .find_map(|symbol| ENTRIES.iter().filter(|entry| is_one_of(&symbol, entry.symbols)).find(allowed));
        let has_phrase =
            |entry: &&Entry| entry.phrases.iter().any(|lists| lists.iter().all(|list| any_of(&name_words, list)));
        by_symbol.or_else(|| ENTRIES.iter().filter(has_phrase).find(allowed))
    };
    // "Temperature (max)" needs its brackets; "Wind (km/h)" must not find the h in its own.
    let found = look_up(&outside).or_else(|| (!inside.is_empty()).then(|| look_up(header))?)?;
    let is_capital_n = outside.split([' ', '_']).next() == Some("N");
    Some(match found.unit {
        Some(scale) => Meaning::in_unit(found.role, Unit::of(scale)),
        None if is_capital_n => Meaning::of(Weather(DayLength)),
        None => Meaning::of(found.role),
    })
}

/// The name as one symbol, then with ever more of the filler words around it dropped.
fn symbols_in(words: &[String]) -> impl Iterator<Item = String> {
    let is_filler = |word: &&String| is_one_of(word, FILLERS);
    let leading = words.iter().take_while(|word| word.len() > 2 && is_filler(word)).count();
    let trailing = words.iter().rev().take_while(is_filler).count();
    let spans = [leading, 0].into_iter().flat_map(move |start| (0..=trailing).map(move |cut| start..words.len() - cut));
    spans.filter(|span| !span.is_empty()).map(|span| words[span].concat())
}

pub fn role_of(header: &str) -> Option<Role> {
    meaning(header).map(|meaning| meaning.role)
}

/// Whether a cell labels a row as a summary of the others.
pub fn is_summary(cell: &str) -> bool {
    const SUMMARIES: &str = "mean means average avg total* sum annual* ann year yearly all max* min* sd std* moy* \
                             annee annuel* media promedio anual ano suma soma somme";
    any_of(&words(cell), SUMMARIES)
}
