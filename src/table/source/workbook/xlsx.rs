//! Excel's workbooks since 2007 (ECMA-376, part 1, chapter 18).

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::book::{Book, MOST_SHEETS, Tab};
use super::fault::Fault;
use super::format::{Epoch, Format, UNCALCULATED, cleaned, iso_date, iso_duration};
use super::strings::SharedStrings;
use super::writer::SheetWriter;
use super::xml::{Archive, MAX_UNPACKED, Part, append};

pub const ROOT_LINKS: &str = "_rels/.rels";
/// The most bytes of the parts that list sheets and styles.
const LONGEST_LIST: u64 = 50_000_000;
const LONGEST_PATH: usize = 1000;
/// Enough of a part that is too large to see whether it names weather.
const GLIMPSE: u64 = 100_000;

/// What the cells of every sheet refer to.
#[derive(Default)]
struct Shared {
    strings: SharedStrings,
    /// By style.
    formats: Vec<Format>,
    epoch: Epoch,
    /// The workbook asks to be calculated when it is opened, so its formulas' stored values may be placeholders.
    awaits_calculation: bool,
}

/// What a sheet's formulas have stored. XlsxWriter and other scripts store 0 for every one.
#[derive(Default)]
struct Formulas {
    /// A stored 0 is no value.
    doubts_zeros: bool,
    has_zeros: bool,
    has_other_values: bool,
}

/// One part's reference to another.
struct Link {
    id: String,
    kind: String,
    path: String,
}

pub fn read(archive: &mut Archive) -> Result<Book, Fault> {
    let main = links(archive, "")?.into_iter().find(|link| link.kind == "officeDocument");
    let main = main.ok_or_else(Fault::inconsistent)?.path;
    if main.ends_with(".bin") {
        return Err(Fault::damaged("it is in Excel's binary form, xlsb"));
    }
    let links = links(archive, &main)?;
    let path_of = |kind: &str| match links.iter().find(|link| link.kind == kind) {
        Some(link) => link.path.clone(),
        None => format!("{}{kind}.xml", folder(&main)),
    };
    let mut shared = Shared::default();
    let tabs = tabs(&mut archive.part(&main, LONGEST_LIST)?, &links, &mut shared)?;
    if archive.size(&path_of("styles")).is_some() {
        shared.formats = formats(&mut archive.part(&path_of("styles"), LONGEST_LIST)?)?;
    }
    if archive.size(&path_of("sharedStrings")).is_some() {
        shared.strings = strings(&mut large_part(archive, &path_of("sharedStrings"))?)?;
    }
    let mut book = Book::new(shared.epoch);
    for (tab, link) in tabs {
        let mut write = |formulas: &mut Formulas| {
            let mut writer = book.writer();
            let part = link.ok_or_else(Fault::inconsistent).and_then(|link| large_part(archive, &link.path));
            let outcome = part.and_then(|mut part| write_sheet(&mut part, &shared, formulas, &mut writer));
            (writer, outcome)
        };
        let mut formulas = Formulas { doubts_zeros: shared.awaits_calculation, ..Formulas::default() };
        let (mut writer, mut outcome) = write(&mut formulas);
        // It was calculated after all, so its zeros are true.
        if formulas.doubts_zeros && formulas.has_zeros && formulas.has_other_values {
            (writer, outcome) = write(&mut Formulas::default());
        }
        book.add(tab, writer, outcome)?;
    }
    Ok(book)
}

fn large_part<'a>(archive: &'a mut Archive, path: &str) -> Result<Part<'a>, Fault> {
    let limit = if archive.size(path) > Some(MAX_UNPACKED) { GLIMPSE } else { MAX_UNPACKED };
    archive.part(path, limit)
}

/// With its last slash.
fn folder(path: &str) -> &str {
    path.trim_end_matches(|mark| mark != '/')
}

fn links(archive: &mut Archive, from: &str) -> Result<Vec<Link>, Fault> {
    let (folder, file) = from.split_at(folder(from).len());
    let mut part = archive.part(&format!("{folder}_rels/{file}.rels"), 500 * MOST_SHEETS as u64)?;
    let mut links = Vec::new();
    while part.next_within(0)? {
        let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| part.attribute(name)) else {
            continue;
        };
        let path = resolved(folder, &target);
        if path.len() <= LONGEST_PATH {
            links.push(Link { id: id.into(), kind: kind.rsplit('/').next().unwrap_or_default().to_owned(), path });
        }
    }
    Ok(links)
}

/// The path of a `target` such as `./sheet1.xml`, `../styles.xml` or `/xl/sheet1.xml`, as seen from `folder`.
fn resolved(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            name => steps.push(name),
        }
    }
    steps.join("/")
}

fn tabs<'a>(part: &mut Part, links: &'a [Link], shared: &mut Shared) -> Result<Vec<(Tab, Option<&'a Link>)>, Fault> {
    let is_set = |part: &Part, name: &str| matches!(part.attribute(name).as_deref(), Some("1" | "true"));
    let mut tabs = Vec::new();
    while part.next_within(0)? {
        match part.name() {
            "workbookPr" if is_set(part, "date1904") => shared.epoch = Epoch::Year1904,
            "calcPr" => shared.awaits_calculation = is_set(part, "fullCalcOnLoad"),
            "sheet" if tabs.len() == MOST_SHEETS => return Err(Fault::TooLarge),
            "sheet" => {
                let is_visible = part.attribute("state").is_none_or(|state| state == "visible");
                let id = part.attribute("id").unwrap_or_default();
                let tab = Tab::new(&part.attribute("name").unwrap_or_default(), is_visible);
                tabs.push((tab, links.iter().find(|link| link.id == id)));
            }
            _ => {}
        }
    }
    if tabs.is_empty() { Err(Fault::damaged("it has no sheets")) } else { Ok(tabs) }
}

fn formats(part: &mut Part) -> Result<Vec<Format>, Fault> {
    let (mut custom, mut formats) = (BTreeMap::new(), Vec::new());
    let id = |part: &Part| part.count("numFmtId").unwrap_or(0) as u32;
    while part.next_within(0)? {
        match part.name() {
            "numFmt" => _ = custom.insert(id(part), Format::of_code(&part.attribute("formatCode").unwrap_or_default())),
            "xf" => formats.push(custom.get(&id(part)).copied().unwrap_or(Format::built_in(id(part)))),
            // Named and conditional styles have elements of the same names.
            "cellStyleXfs" | "dxfs" => part.skip()?,
            _ => {}
        }
    }
    Ok(formats)
}

fn strings(part: &mut Part) -> Result<SharedStrings, Fault> {
    let mut strings = SharedStrings::default();
    while part.next_within(0)? {
        if part.name() == "si" {
            strings.push(&rich_text(part)?)?;
        }
    }
    Ok(strings)
}

fn rich_text(part: &mut Part) -> Result<String, Fault> {
    let (depth, mut text) = (part.depth(), String::new());
    while part.next_within(depth)? {
        match part.name() {
            "t" => append(&mut text, &part.text()?)?,
            // How Japanese is pronounced.
            "rPh" => part.skip()?,
            _ => {}
        }
    }
    Ok(unescaped(&text))
}

/// Excel writes a control character as `_x000D_`.
fn unescaped(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once("_x") {
        text.push_str(before);
        let code = after.get(..5).and_then(|code| u32::from_str_radix(code.strip_suffix('_')?, 16).ok());
        if let Some(character) = code.and_then(char::from_u32) {
            text.push(character);
            rest = &after[5..];
        } else {
            text.push_str("_x");
            rest = after;
        }
    }
    text + rest
}

fn write_sheet(
    part: &mut Part,
    shared: &Shared,
    formulas: &mut Formulas,
    writer: &mut SheetWriter,
) -> Result<(), Fault> {
    // A row or cell that does not give its place follows the last.
    let (mut row, mut next_row, mut column) = (0, 0_usize, 0_usize);
    while part.next_within(0)? {
        match part.name() {
            "row" => {
                row = part.count("r").map_or(next_row, |number| number.saturating_sub(1));
                (next_row, column) = (row.saturating_add(1), 0);
            }
            "c" => {
                let (mut style, mut kind) = (0, String::new());
                for (name, value) in part.attributes() {
                    match name {
                        "r" => (row, column) = place(&value).ok_or_else(Fault::inconsistent)?,
                        "s" => style = value.parse().unwrap_or(0),
                        "t" => kind = value.into(),
                        _ => {}
                    }
                }
                writer.put(row, column, &cell(part, &kind, style, shared, formulas)?)?;
                column = column.saturating_add(1);
            }
            "worksheet" | "sheetData" => {}
            _ => part.skip()?,
        }
    }
    Ok(())
}

/// `B7` as row 6 and column 1.
fn place(reference: &str) -> Option<(usize, usize)> {
    let (letters, digits) = reference.split_at(reference.bytes().take_while(u8::is_ascii_alphabetic).count());
    let column = letters.bytes().try_fold(0_usize, |column, letter| {
        column.checked_mul(26)?.checked_add(usize::from(letter.to_ascii_uppercase() - b'A') + 1)
    })?;
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn cell<'a>(
    part: &mut Part,
    kind: &str,
    style: usize,
    shared: &'a Shared,
    formulas: &mut Formulas,
) -> Result<Cow<'a, str>, Fault> {
    let (depth, mut stored, mut has_formula) = (part.depth(), None, false);
    while part.next_within(depth)? {
        match part.name() {
            "f" => has_formula = true,
            "is" => stored = Some(rich_text(part)?),
            "v" if stored.is_none() => stored = Some(part.text()?),
            _ => part.skip()?,
        }
    }
    // Only a formula that gives text can have an empty value.
    let Some(stored) = stored.filter(|value| !value.trim().is_empty() || ["str", "inlineStr"].contains(&kind)) else {
        return Ok(if has_formula { UNCALCULATED } else { "" }.into());
    };
    let value = stored.trim();
    if has_formula {
        let is_zero = value == "0";
        formulas.has_zeros |= is_zero;
        formulas.has_other_values |= !is_zero;
        if is_zero && formulas.doubts_zeros {
            return Ok(UNCALCULATED.into());
        }
    }
    Ok(match kind {
        "s" => shared.strings.get(value.parse().map_err(|_| Fault::inconsistent())?)?.into(),
        "b" => (value == "1" || value.eq_ignore_ascii_case("true")).to_string().into(),
        "d" => iso_duration(value).unwrap_or_else(|| iso_date(value)).into(),
        "str" => cleaned(&unescaped(value)).into(),
        "" | "n" => match value.parse() {
            Ok(number) => shared.formats.get(style).unwrap_or(&Format::Plain).text(number, shared.epoch).into(),
            Err(_) => cleaned(value).into(),
        },
        _ => cleaned(value).into(),
    })
}
