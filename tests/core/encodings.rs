//! Text in legacy encodings. Each header must come back as it was written.

use clearness::station::Variable::Tmax;
use clearness::table::{self, Source};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GB18030, SHIFT_JIS, WINDOWS_874, WINDOWS_1251, WINDOWS_1252, WINDOWS_1254, WINDOWS_1256,
};

use crate::support::{assert_says, options};

const ROWS: &str = "\r\n2019/6/11,27.4\r\n2019/6/12,29.1\r\n";

fn decoded(bytes: &[u8]) -> String {
    Source::open("a.csv", bytes).unwrap().text().to_owned()
}

fn assert_come_back(encoding: &'static Encoding, headers: &[&str]) {
    for header in headers {
        let text = format!("{header}{ROWS}");
        let (bytes, _, is_lossy) = encoding.encode(&text);
        assert!(!is_lossy, "{header}");
        assert_eq!(decoded(&bytes), text, "{}", encoding.name());
    }
}

#[test]
fn one_east_asian_header_is_enough() {
    assert_come_back(SHIFT_JIS, &["年月日,最高気温(℃)", "日付,合計全天日射量(MJ/㎡)"]);
    assert_come_back(GB18030, &["日期,最高气温", "站名,乌鲁木齐,日照时数,总辐射(MJ/m²)"]);
    assert_come_back(BIG5, &["觀測時間,最高氣溫", "日期,全天空日射量(MJ/㎡)"]);
    assert_come_back(EUC_KR, &["일시,최고기온(°C)", "날짜,합계 일사량(MJ/m2)"]);
}

#[test]
fn a_few_accents_stay_windows_1252() {
    let headers = [
        "Date,Tmax °C",
        "Año,Mes,Tmax (ºC)",
        "Date,Tmax (°C),Tmin (°C),Rs (MJ/m²)",
        "Año,Máxima",
        "Précip,Année,Température",
        "März,Größe,Höhe",
        "ESTAÇÃO,PRECIPITAÇÃO,OBSERVAÇÕES",
        "OBSERVAÇÕES,MÁXIMA",
        "Päivämäärä,SÄÄ",
        "8°28’N,“último”",
    ];
    assert_come_back(WINDOWS_1252, &headers);
}

#[test]
fn other_alphabets_come_back() {
    assert_come_back(WINDOWS_1251, &["Дата,Температура,Осадки"]);
    assert_come_back(WINDOWS_1254, &["Yıl,Güneşlenme süresi,Sıcaklık"]);
    assert_come_back(WINDOWS_1256, &["الشهر,درجة الحرارة العظمى"]);
    assert_come_back(WINDOWS_874, &["วันที่,อุณหภูมิสูงสุด"]);
}

#[test]
fn a_unit_that_is_decoded_wrongly_leaves_the_values_right() {
    let bytes = WINDOWS_1252.encode("Date,Tmax (ºC)\n2019/6/11,27.4\n2019/6/12,29.1\n").0;
    let reading = table::read(&[Source::open("a.csv", &bytes).unwrap()], &options("9")).unwrap();
    assert_eq!(reading.station.values(Tmax), [27.4, 29.1]);
}

#[test]
fn utf16_with_no_mark_is_refused_with_advice() {
    let bytes: Vec<u8> = format!("Date,Tmax{}", ROWS.repeat(3)).encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_says(&Source::open("a.csv", &bytes).unwrap_err().to_string(), "save it as CSV in UTF-8");
}
