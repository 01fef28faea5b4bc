//! The names of the columns that say when and where, rather than what the weather was.

use super::words::{any_of, is_one_of, is_unspaced, pieces, words};
use crate::terms::Role;

/// Lists are as [`is_one_of`] takes them.
struct Label {
    role: Role,
    /// Whole names, without spaces or punctuation.
    names: &'static str,
    /// Words that give the role to any name that has them.
    words: &'static str,
}

const fn label(role: Role, names: &'static str, words: &'static str) -> Label {
    Label { role, names, words }
}

const LABELS: &[Label] = &[
    label(
        Role::Ignore,
        "no nr index row serial ind eor code record sno slno srno 序号 번호",
        "quality flag* qc qn 品質* 均質*",
    ),
    label(
        Role::DayOfYear,
        "doy j jd jday yday dayofyear dayoftheyear daynumber dayno dn jourjulien diajuliano juldate julday 日序",
        "julian",
    ),
    label(
        Role::Year,
        "year years yr yy yyyy annee an ano anos anio anno jahr jaar tahun thn yil rok 年 年份 년 연도 год",
        "",
    ),
    label(
        Role::Month,
        "month months mo mon mth mm mois mes meses mese monat maand bulan bln ay monthname monthabbr monthnumber monthno \
         月 月份 월 месяц",
        "",
    ),
    label(Role::Day, "day days dy dd da jour dia dom dayofmonth dayinmonth giorno tag dag hari tgl gun 日 일 день", ""),
    label(
        Role::Date,
        "time datetime timestamp period periode periodo yyyymmdd yyyymm aaaamm aaaammjj yearmonth monthyear yeardoy \
         yearmoda validtime termin zeit zeitstempel waktu 时间 時間 年月 年月日* 일시 дата",
        "date dates datetime timestamp fecha data datum tanggal tarih *日期 日付 日時 날짜 일자",
    ),
    label(
        Role::Week,
        "week weeks wk weekno weeknumber smw stdweek standardweek metweek semaine semana woche minggu",
        "",
    ),
    label(Role::Dekad, "dekad dekads dekade decade decada decadia decendio dasarian 旬", ""),
    label(Role::Hour, "hour hh hr hora heure horautc hourutc stunde uhrzeit uur jam hhmm hrmn 時 时 小时 時刻 시", ""),
    label(Role::Minute, "minute minuto mi 分", ""),
    label(Role::Latitude, "lat latitude latitud wthlat lintang breite enlem 纬度 緯度 위도", ""),
    label(Role::Longitude, "lon long lng longitude longitud wthlong bujur lange boylam 经度 経度 經度 경도", ""),
    label(
        Role::Elevation,
        "elev elevation alt altitude altitud alti welev elevacion elevasi stationshohe 海拔 標高",
        "",
    ),
    label(
        Role::Station,
        "stn stid staid name site sitename siteid location locality city town nom nombre nome poste nomusuel numposte \
         wbanno ciudad cidade ville ort kota lokasi 站名 站点 站号 区站号 台站* 測站 地点 地点名 観測所 지점 지점명",
        "station* estacion estacao stazione stasiun istasyon",
    ),
];

/// Words that may stand beside a label, as in `Date (UTC)` or `Year local`.
const BESIDE: &str = "utc gmt lst local deg dd m n e";

/// The roles that a name gives, each with whether it was the whole name rather than a word in it.
pub fn labelled(name: &str) -> Vec<(Role, bool)> {
    let all = pieces(name);
    let kept = all.iter().rposition(|word| !is_one_of(word, BESIDE)).map_or(all.len(), |last| last + 1);
    // A bilingual header, such as `年/Year`, says it twice.
    let in_script = |unspaced: bool| -> String {
        all.iter().filter(|word| word.starts_with(is_unspaced) == unspaced).map(String::as_str).collect()
    };
    let spellings = [all.concat(), all[..kept].concat(), in_script(true), in_script(false)];
    let found = |label: &Label| {
        let is_whole = spellings.iter().any(|spelling| is_one_of(spelling, label.names));
        let has_word = !label.words.is_empty() && any_of(&all, label.words);
        (is_whole || has_word).then_some((label.role, is_whole || all.len() == 1))
    };
    LABELS.iter().filter_map(found).collect()
}

/// Whether a cell labels a row as a summary of the others.
pub fn is_summary(cell: &str) -> bool {
    const SUMMARIES: &str = "mean means average avg total* sum annual* ann year yearly all max* min* sd std* moy* \
                             annee annuel* media promedio anual ano suma soma somme summe mittel* jahr jumlah rata \
                             平均 合計 合计 全年 年平均 年 평균 합계";
    any_of(&words(cell), SUMMARIES)
}

/// Whether a header says only that its column holds the values.
pub fn is_value_label(header: &str) -> bool {
    any_of(
        &pieces(header),
        "value values val valor valeur valore wert waarde nilai dato reading result 值 数值 數值 値 값",
    )
}

/// Whether a header says that its cells name what each row is of.
pub fn is_element_label(header: &str) -> bool {
    any_of(&pieces(header), "element* parameter* param parametr* variable* variavel datatype 要素")
}

pub fn is_unit_label(header: &str) -> bool {
    any_of(&pieces(header), "unit units unite unidad* einheit satuan 单位 単位 단위")
}

/// Whether a header is of one hour of the day: `RH 09:00`, `RH_1500`, `3pm humidity`, `RH morning` or `RH II`.
pub fn names_time_of_day(header: &str) -> bool {
    const TIMES: &str = "am pm morning afternoon evening noon matin soir manana tarde manha pagi siang sore i ii iii";
    let all = pieces(header);
    let is_time = |at: usize| {
        let is_height = all.get(at + 1).is_some_and(|next| is_one_of(next, "m cm ft")) || all[at] == "2";
        let is_hour = match all[at].parse::<u32>() {
            Ok(number) if all[at].len() > 2 => {
                number < 2400 && number % 100 % 15 == 0 && !(1801..2100).contains(&number)
            }
            Ok(hour) => (6..24).contains(&hour) || all[at].starts_with('0') && all[at].len() == 2,
            Err(_) => false,
        };
        is_hour && !is_height
    };
    any_of(&all, TIMES) || (0..all.len()).any(is_time)
}
