//! Workbooks to text. Files come from openpyxl, xlwt and odfpy (in `tables/workbook-cases/`), or are spelt out
//! here as their standards give them.

use clearness::station::Variable::{Radiation, Sunshine, Tmin};
use clearness::table::{self, ReadError, Source};

use crate::packing::{rows, xlsx_bytes, zipped};
use crate::support::{assert_says, dates, kinds, notices, open, options, read_fault, table_path};

fn case(name: &str) -> Source {
    open(table_path(&format!("workbook-cases/{name}")))
}

/// From the rows of each sheet, as XML. The sheets are named `S0`, `S1` and so on.
fn xlsx(sheets: &[&str], strings: &str) -> Result<Source, ReadError> {
    let sheets: Vec<(String, String)> =
        (0..).zip(sheets).map(|(index, &rows)| (format!("S{index}"), rows.into())).collect();
    Source::open("a.xlsx", &xlsx_bytes(&sheets, strings, ""))
}

fn ods(sheets: &[&str]) -> Result<Source, ReadError> {
    let table = |(index, rows)| format!(r#"<table:table table:name="S{index}">{rows}</table:table>"#);
    let tables: String = sheets.iter().enumerate().map(table).collect();
    Source::open("a.ods", &zipped(&[("content.xml", format!("<office:spreadsheet>{tables}</office:spreadsheet>"))]))
}

/// A rectangle of one text, as an ods writes it.
fn block(rows: u64, columns: u64, text: &str) -> String {
    format!(
        r#"<table:table-row table:number-rows-repeated="{rows}"><table:table-cell
        table:number-columns-repeated="{columns}"><text:p>{text}</text:p></table:table-cell></table:table-row>"#
    )
}

const WEATHER: &str = "Month\tTmax\n1\t30\n2\t31\n3\t32\n4\t33";
const NOTES: &str = "Tmax\tthe day's highest temperature\nLatitude\t9.2";

#[test]
fn a_cell_is_written_as_its_format_means_it() {
    let common = "plain\t0.1234\nnegative\t-12\npercent\t57%\ncustom percent\t7.25%\nquoted percent\t68\n\
                  quoted unit\t7.5\ntime\t6:30\nduration\t250:05\nwhole day\t24:00\ndate\t2021-06-13\n\
                  midnight\t2021-06-13\nmoment\t2021-06-13 07:00\ntruth\ttrue\ntext\tT < 5 °C & 気温\nerror\t#DIV/0!";
    assert_eq!(case("formats.xls").text(), common);
    for name in ["formats.xlsx", "formats.ods"] {
        assert_eq!(case(name).text(), format!("{common}\nformula\t=formula without a value"), "{name}");
    }
    assert!(case("percent-format.xlsx").text().lines().nth(1).unwrap().ends_with('%'));
}

#[test]
fn a_formula_gives_its_stored_value_even_if_that_is_empty_text() {
    let cells = r#"<row><c><f>1+1</f><v>2</v></c><c t="str"><f>""</f><v/></c><c t="e"><f>NA()</f><v>#N/A</v></c>
                   <c><f t="shared" si="0"/></c></row>"#;
    assert_eq!(xlsx(&[cells], "").unwrap().text(), "2\t\t#N/A\t=formula without a value");
}

#[test]
fn strings_are_put_together_from_their_pieces() {
    let strings = "<si/><si><r><t>気温_x000D_(</t></r><r><t>&#176;C)</t></r><rPh><t>キオン</t></rPh></si>";
    assert_eq!(xlsx(&[r#"<row r="2"><c r="B2" t="s"><v>1</v></c></row>"#], strings).unwrap().text(), "\n\t気温 (°C)");
    assert_eq!(case("strings.xls").text(), format!("{}\t{}温\tlast", "é".repeat(8300), "気".repeat(4200)));
}

#[test]
fn a_hidden_sheet_is_used_only_if_chosen() {
    for name in ["formats.xlsx", "formats.xls", "formats.ods"] {
        let mut source = case(name);
        assert!(source.text().starts_with("plain"), "{name}");
        assert_eq!(source.sheet_names().collect::<Vec<_>>(), ["Formats", "Hidden"]);
        source.choose_sheet("Hidden").unwrap();
        assert!(source.text().starts_with("Month\tTmax\tRain\n1\t30.25\t100.25\n"), "{name}");
    }
    assert!(case("hidden-sheet.xlsx").text().lines().nth(1).unwrap().contains("\t33\t"));
}

#[test]
fn a_sheet_of_weather_comes_before_a_larger_one_and_a_table_before_notes() {
    let accounts = format!("Item\tPrice{}", "\n1001\t250.75".repeat(50));
    assert_eq!(xlsx(&[&rows(&accounts), &rows(NOTES), &rows(WEATHER)], "").unwrap().text(), WEATHER);
    assert_eq!(xlsx(&[&rows(NOTES), &rows(&accounts)], "").unwrap().text(), accounts);
}

#[test]
fn a_stray_cell_or_a_wide_sheet_leaves_the_yola_table() {
    for name in ["other-sheet-wide.xlsx", "stray-cell.xlsx", "stray-cell.ods"] {
        let source = case(name);
        let widths: Vec<usize> = source.text().lines().map(|line| line.split('\t').count()).collect();
        assert_eq!(widths, [widths[0]; 13], "{name}");
        assert!(source.text().ends_with("18.92\t9.33\t18.4"), "{name}");
    }
    let beside = rows(WEATHER).replacen("</row>", r#"<c r="KA1"><v>1</v></c><c r="XFD1"><v>2</v></c></row>"#, 1);
    assert_eq!(xlsx(&[&beside], "").unwrap().text(), WEATHER);
}

#[test]
fn empty_rows_and_columns_count_for_nothing() {
    let source = ods(&[&(block(2, 2, "7") + &block(u64::MAX, u64::MAX, ""))]).unwrap();
    assert_eq!(source.text(), "7\t7\n7\t7");
    let formatted = rows(WEATHER) + &r#"<row r="1048576"><c r="XFD1048576" s="1"/></row>"#.repeat(100);
    assert_eq!(xlsx(&[&formatted], "").unwrap().text(), WEATHER);
}

#[test]
fn another_sheet_that_cannot_be_read_says_why_and_blocks_nothing() {
    let wide = rows(&format!("Tmax{}", "\t1".repeat(600)));
    let mut source = xlsx(&[&wide, "<row><c", &rows(WEATHER)], "").unwrap();
    assert_eq!(source.text(), WEATHER);
    source.choose_sheet("S0").unwrap();
    assert!(source.text().starts_with("This sheet was not read.") && source.text().contains("500 columns"));
    let source = ods(&[&block(9, 600, "1"), &block(2_000_000, 1, "1"), &block(3, 3, "7")]).unwrap();
    assert_eq!(source.text(), ["7\t7\t7"; 3].join("\n"));
}

#[test]
fn a_table_past_a_limit_is_refused_and_never_cut() {
    assert!(ods(&[&block(1, 500, "1")]).is_ok());
    assert_eq!(ods(&[&block(1, 501, "1")]), Err(ReadError::TooManyColumns));
    assert_eq!(ods(&[&block(1_001_001, 1, "1")]), Err(ReadError::TooManyRows));
    let far_table = block(12, 2, "1") + &block(1_040_000, 1, "") + &block(12, 1, "1");
    assert_eq!(ods(&[&far_table]), Err(ReadError::TooManyRows));
    let wide = rows(&format!("Tmax{}", "\t1".repeat(600)));
    assert_eq!(xlsx(&[&rows(NOTES), &wide], ""), Err(ReadError::TooManyColumns));
}

#[test]
fn a_small_file_cannot_make_a_huge_text() {
    let long = "x".repeat(30_000);
    assert!(matches!(ods(&[&block(100_000, 400, &long)]), Err(ReadError::TooLarge(_))));
    let (cells, strings) = (r#"<row><c t="s"><v>0</v></c></row>"#.repeat(2000), format!("<si><t>{long}</t></si>"));
    assert!(matches!(xlsx(&[&cells], &strings), Err(ReadError::TooLarge(_))));
    for endless in [rows(&"x".repeat(2_000_000)), "<a>".repeat(1000)] {
        assert!(matches!(xlsx(&[&endless], ""), Err(ReadError::TooLarge(_))));
    }
}

#[test]
fn sheets_too_large_together_give_way_to_the_table() {
    let filler = block(1000, 1, &"x".repeat(30_000));
    let mut source = ods(&[&filler, &filler, &block(3, 3, "7")]).unwrap();
    assert!(source.text().starts_with("7\t7"));
    source.choose_sheet("S1").unwrap();
    assert!(source.text().starts_with("This sheet was not read."));
}

#[test]
fn a_changed_byte_never_makes_the_reader_panic() {
    let panicked = Err(ReadError::DamagedWorkbook("a".into(), "it could not be followed".into()));
    for name in ["formats.xlsx", "formats.xls", "formats.ods"] {
        let whole = std::fs::read(table_path(&format!("workbook-cases/{name}"))).unwrap();
        for at in (0..whole.len()).step_by(5) {
            let mut bytes = whole.clone();
            bytes[at] ^= 0x85;
            assert_ne!(Source::open("a", &bytes), panicked, "{name}, byte {at}");
        }
    }
}

#[test]
fn a_sheet_keeps_its_own_row_numbers_and_column_letters() {
    let cells = r#"<row r="3"><c r="C3" t="str"><v>a&#x2028;b</v></c></row><row r="5"><c r="B5"><v>7</v></c></row>"#;
    assert_eq!(xlsx(&[cells], "").unwrap().text(), "\n\n\t\ta b\n\n\t7");
    let after_blanks =
        block(1, 2, "").replace("</table:table-row>", "<table:table-cell office:value='7'/></table:table-row>");
    assert_eq!(ods(&[&(block(2, 9, "") + &after_blanks)]).unwrap().text(), "\n\n\t\t7");
}

#[test]
fn a_date_with_no_time_among_hours_is_midnight() {
    let reading = read_fault("midnight-in-workbook.xlsx", "45");
    assert_eq!(reading.station.values(Tmin), [9.0]);
    assert!(!kinds(&reading).contains(&"rows-left-out"), "{}", notices(&reading));
}

#[test]
fn days_counted_from_1904_and_a_relative_path_give_the_days_of_2001_and_2002() {
    for name in ["serials-1904.xlsx", "relative-target.xlsx"] {
        let dates = dates(&read_fault(name, "45"));
        assert_eq!((dates.len(), dates[0].as_str()), (730, "2001-01-01"), "{name}");
    }
}

#[test]
fn in_a_workbook_of_1904_only_dates_are_moved() {
    let table = "Zeitpunkt\tStation\tRadiation\n35430\t40001\t18000\n35431\t40002\t18010";
    let bytes = xlsx_bytes(&[("S".into(), rows(table))], "", r#"<workbookPr date1904="1"/>"#);
    let text = Source::open("a.xlsx", &bytes).unwrap().text().to_owned();
    assert!(text.ends_with("\n2001-01-01\t40001\t18000\n2001-01-02\t40002\t18010"), "{text}");
}

#[test]
fn formulas_that_a_script_stored_as_0_have_no_value() {
    let reading = read_fault("xlsxwriter-formulas.xlsx", "12.05");
    assert!(reading.station.values(Sunshine).iter().all(|hours| hours.is_nan()));
    assert_says(&notices(&reading), "731 formulas with no stored value");

    let calculated = "<row><c><f>1-1</f><v>0</v></c><c><f>1+1</f><v>2</v></c></row>";
    let bytes = xlsx_bytes(&[("S".into(), calculated.into())], "", r#"<calcPr fullCalcOnLoad="1"/>"#);
    assert_eq!(Source::open("a.xlsx", &bytes).unwrap().text(), "0\t2");
}

#[test]
fn an_xml_spreadsheet_of_2003_is_read() {
    let source = open(table_path("faults/spreadsheetml-2003.xls"));
    let station = table::read(&[source], &options("9.2")).unwrap().station;
    assert_eq!(station.values(Radiation)[..2], [17.8, 19.26]);

    let text = r#"<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles>
        <Worksheet ss:Name="A"><Table><Row ss:Index="2">
            <Cell ss:MergeAcross="1"><Data ss:Type="DateTime">2021-06-13T07:00:00.000</Data></Cell>
            <Cell ss:StyleID="p"><Data ss:Type="Number">0.57</Data><Comment><Data>x</Data></Comment></Cell>
            <Cell ss:Index="5"><Data ss:Type="String">T &lt; 5</Data></Cell>
        </Row></Table></Worksheet></Workbook>"#;
    assert_eq!(Source::open("a.xls", text.as_bytes()).unwrap().text(), "\n2021-06-13 07:00\t\t57%\t\tT < 5");
}
