//! Headers and months in each language. The cases in `tests/tables/headers.txt` are model-written, after the tables
//! of weather services and encyclopaedias. Expected values are the tables' own cells.

use clearness::station::Variable::{self, *};

use crate::support::*;

/// What a case's key stands for: January's cell, the step to each next month, and January in standard units.
const KINDS: [(&str, Variable, f64, f64, f64); 15] = [
    ("tmax", Tmax, 30.4, 0.3, 30.4),
    ("tmin", Tmin, 18.2, 0.2, 18.2),
    ("tmean", MeanTemperature, 24.1, 0.2, 24.1),
    ("rh", Humidity, 61.5, 1.5, 61.5),
    ("sunshine", Sunshine, 7.7, -0.2, 7.7),
    ("sunshine-total", Sunshine, 217.0, -4.3, 7.0),
    ("rain", Rain, 62.0, 17.3, 2.0),
    ("cloud", Cloud, 3.1, 0.2, 3.1),
    ("cloud-tenths", Cloud, 4.0, 0.2, 3.2),
    ("mj", Radiation, 18.3, 0.1, 18.3),
    ("kwh", Radiation, 5.0, 0.03, 18.0),
    ("langley", Radiation, 430.0, 3.0, 17.991),
    ("wind", Wind, 2.1, 0.1, 2.1),
    ("wind-kmh", Wind, 7.2, 0.3, 2.0),
    ("vapour-hpa", VapourPressure, 21.0, 0.3, 2.1),
];

/// Twelve months under `headers`, each column with the values of its kind.
fn table(headers: &[(&str, &str)]) -> String {
    let mut text: String = headers.iter().map(|(_, header)| format!("\t{header}")).collect();
    text.insert_str(0, "Month");
    for month in 0..12 {
        text += &format!("\n{}", month + 1);
        for (key, _) in headers {
            let &(_, _, first, step, _) = KINDS.iter().find(|kind| kind.0 == key.trim_start_matches("not ")).unwrap();
            let other = if key.starts_with("not ") { 0.9 } else { 0.0 };
            text += &format!("\t{:.2}", first + other + step * f64::from(month));
        }
    }
    text
}

/// What is wrong with the reading of a table with these columns.
fn fault(headers: &[(&str, &str)]) -> Option<String> {
    let reading = match try_read(&table(headers), "9") {
        Ok(reading) => reading,
        Err(error) => return Some(format!("{headers:?}: {error}")),
    };
    for (key, header) in headers {
        let kind = KINDS.iter().find(|kind| kind.0 == key.trim_start_matches("not ")).unwrap();
        let found = reading.station.values(kind.1)[0];
        let is_given = headers.iter().any(|other| other.0 == kind.0);
        let is_right = if is_given { (found - kind.4).abs() < 0.005 } else { found.is_nan() };
        let asks = reading.notices.iter().any(|notice| notice.is_question() && notice.text.contains(header));
        if !is_right || asks {
            return Some(format!("{key}: {header} gives {found}. {}", notices(&reading).replace('\n', " ")));
        }
    }
    None
}

fn cases() -> Vec<String> {
    let text = std::fs::read_to_string(table_path("headers.txt")).unwrap();
    text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(str::to_owned).collect()
}

#[test]
fn each_header_gives_its_variable_or_is_left_alone() {
    let mut faults = Vec::new();
    for line in cases().iter().filter(|line| !line.starts_with("together")) {
        let (key, headers) = line.split_once(": ").unwrap();
        // Some other weather keeps the table from being refused.
        let companion = if key.contains("rain") { ("rh", "RH (%)") } else { ("rain", "Rain (mm)") };
        faults.extend(headers.split(" | ").filter_map(|header| fault(&[companion, (key, header)])));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_header_is_read_in_the_light_of_the_others() {
    let mut faults = Vec::new();
    for line in cases().iter().filter_map(|line| line.strip_prefix("together: ")) {
        let headers: Vec<(&str, &str)> = line.split(" | ").map(|column| column.split_once(": ").unwrap()).collect();
        faults.extend(fault(&headers));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn months_are_known_by_name_down_and_across() {
    let years = [
        "الشهر,كانون الثاني,شباط,اذار,نيسان,مايس,حزيران,تموز,آب,أيلول,تشرين الاول,تشرين ثاني,كانون الأول",
        "الأشهر,ك2,شباط,آذار,نيسان,أيار,حزيران,تموز,اب,ايلول,ت1,ت2,ك1",
        "الشهر,يناير,فبراير,مارس,إبريل,مايو,يونيه,يوليو,اغسطس,سبتمبر,أكتوبر,نوفمبر,ديسمبر",
        "الشهر,جانفي,فيفري,مارس,أفريل,ماي,جوان,جويلية,أوت,سبتمبر,أكتوبر,نوفمبر,ديسمبر",
        "เดือน,ม.ค.,ก.พ.,มี.ค.,เม.ย.,พ.ค.,มิ.ย.,ก.ค.,ส.ค.,ก.ย.,ต.ค.,พ.ย.,ธ.ค.",
        "Tháng,Tháng 1,Tháng 2,Tháng 3,Tháng 4,Tháng 5,Tháng 6,Tháng 7,Tháng 8,Tháng 9,Tháng 10,Tháng 11,Tháng 12",
        "Miesiąc,Sty,Lut,Mar,Kwi,Maj,Cze,Lip,Sie,Wrz,Paź,Lis,Gru",
        "Місяць,Січ.,Лют.,Бер.,Квіт.,Трав.,Черв.,Лип.,Серп.,Вер.,Жовт.,Лист.,Груд.",
        "Месяц,Янв.,Фев.,Март,Апр.,Май,Июнь,Июль,Авг.,Сен.,Окт.,Нояб.,Дек.",
        "Bulan/Month,Januari,Pebruari,Mac,April,Mei,Juni,Julai,Ogos,September,Oktober,Nopember,Disember",
    ];
    for year in years {
        let (label, months) = year.split_once(',').unwrap();
        // From July, so that a month's place does not give it away.
        let mut rows: Vec<(&str, f64)> =
            months.split(',').zip(1..).map(|(name, at)| (name, f64::from(20 + at))).collect();
        rows.rotate_left(6);
        let down: String = rows.iter().map(|(name, value)| format!("\n{name}\t{value}")).collect();
        let (names, values): (Vec<&str>, Vec<String>) = rows.iter().map(|row| (row.0, row.1.to_string())).unzip();
        let across = format!("{label}\t{}\nTmax\t{}", names.join("\t"), values.join("\t"));
        for text in [format!("{label}\tTmax{down}"), across] {
            let expected: Vec<f64> = (21..=32).map(f64::from).collect();
            assert_near(read(&text, "9").station.values(Tmax), &expected, 0.0, &text);
        }
    }
}

#[test]
fn the_date_of_an_extreme_does_not_date_its_row() {
    for header in ["MaxTempDate", "Date of maximum", "Fecha de máxima"] {
        let text = format!("Month,Tmax,{header}\n1,9.7,15-1955\n2,11.2,27-2019\n3,15,8-1990\n");
        assert_eq!(dates(&read(&text, "43")), ["01", "02", "03"], "{header}");
    }
}
