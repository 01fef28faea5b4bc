//! Excel's workbooks from 1993 to 2003: BIFF5 and BIFF8 in a compound file ([MS-XLS], section 2.4).

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use encoding_rs::Encoding;

use super::book::{Book, MOST_SHEETS, Tab};
use super::fault::Fault;
use super::format::{Epoch, Format, UNCALCULATED, cleaned};
use super::strings::SharedStrings;
use super::writer::SheetWriter;

// The kinds of record, under their names in the specification.
const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000A;
const DATE_1904: u16 = 0x0022;
const FILE_PASS: u16 = 0x002F;
const CONTINUE: u16 = 0x003C;
const CODE_PAGE: u16 = 0x0042;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00BD;
const RSTRING: u16 = 0x00D6;
const XF: u16 = 0x00E0;
const SST: u16 = 0x00FC;
const LABEL_SST: u16 = 0x00FD;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
const BOOL_ERR: u16 = 0x0205;
const STRING: u16 = 0x0207;
const RK: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const BOF: u16 = 0x0809;

pub fn read(bytes: &[u8]) -> Result<Book, Fault> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(Fault::damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Fault::locked());
    }
    let found = file.open_stream("Workbook").or_else(|_| file.open_stream("Book"));
    let mut stream = Vec::with_capacity(bytes.len());
    let found = found.map_err(|_| Fault::damaged("it has no sheets"))?;
    found.take(bytes.len() as u64).read_to_end(&mut stream).map_err(Fault::damaged)?;

    let mut shared = Shared::default();
    let tabs = shared.read(&stream)?;
    let starts: Vec<usize> = tabs.iter().map(|tab| tab.1).collect();
    let mut book = Book::new(shared.epoch);
    for (index, (tab, start)) in tabs.into_iter().enumerate() {
        // No byte is read for two sheets, which bounds the time.
        let end = starts.iter().copied().filter(|&other| other > start).fold(stream.len(), usize::min);
        let sheet = stream.get(start..end).filter(|_| !starts[..index].contains(&start));
        let mut writer = book.writer();
        let outcome = sheet.ok_or_else(Fault::inconsistent).and_then(|sheet| write_sheet(sheet, &shared, &mut writer));
        book.add(tab, writer, outcome)?;
    }
    Ok(book)
}

/// A place in a stream of records.
struct Records<'a> {
    /// What is left of the present record.
    data: &'a [u8],
    /// The records after it.
    rest: &'a [u8],
}

impl<'a> Records<'a> {
    fn new(stream: &'a [u8]) -> Self {
        Self { data: &[], rest: stream }
    }

    /// Moves to the next record, and gives its kind.
    fn advance(&mut self) -> Result<u16, Fault> {
        let (&[a, b, c, d], rest) = self.rest.split_first_chunk().ok_or_else(Fault::cut_short)?;
        let length = usize::from(u16::from_le_bytes([c, d]));
        (self.data, self.rest) = rest.split_at_checked(length).ok_or_else(Fault::cut_short)?;
        Ok(u16::from_le_bytes([a, b]))
    }

    /// Whether the record has more, either here or in one that continues it.
    fn has_more(&mut self) -> Result<bool, Fault> {
        while self.data.is_empty() && self.rest.starts_with(&CONTINUE.to_le_bytes()) {
            self.advance()?;
        }
        Ok(!self.data.is_empty())
    }

    fn bytes<const N: usize>(&mut self) -> Result<[u8; N], Fault> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            self.has_more()?;
            *byte = *self.data.split_off_first().ok_or_else(Fault::cut_short)?;
        }
        Ok(bytes)
    }

    fn u8(&mut self) -> Result<u8, Fault> {
        self.bytes().map(u8::from_le_bytes)
    }

    fn u16(&mut self) -> Result<u16, Fault> {
        self.bytes().map(u16::from_le_bytes)
    }

    fn u32(&mut self) -> Result<u32, Fault> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// A string of BIFF8, after its length.
    fn unicode(&mut self, length: usize) -> Result<String, Fault> {
        let mut flags = if length == 0 && self.data.is_empty() { 0 } else { self.u8()? };
        let font_runs = if flags & 8 == 0 { 0 } else { self.u16()? };
        let phonetic_bytes = if flags & 4 == 0 { 0 } else { self.u32()? };
        let mut units = Vec::with_capacity(length);
        while units.len() < length {
            if self.data.is_empty() {
                // Each record says anew whether its characters take one byte or two.
                flags = self.u8()?;
            } else {
                units.push(if flags & 1 == 0 { self.u8()?.into() } else { self.u16()? });
            }
        }
        for _ in 0..4 * u64::from(font_runs) + u64::from(phonetic_bytes) {
            self.u8()?;
        }
        Ok(String::from_utf16_lossy(&units))
    }
}

/// What the cells of every sheet refer to.
#[derive(Default)]
struct Shared {
    strings: SharedStrings,
    /// By style.
    formats: Vec<Format>,
    epoch: Epoch,
    /// Only BIFF5 has one.
    code_page: Option<&'static Encoding>,
}

impl Shared {
    /// Gives each sheet, with where it starts in the stream.
    fn read(&mut self, stream: &[u8]) -> Result<Vec<(Tab, usize)>, Fault> {
        let (mut tabs, mut custom, mut format_ids) = (Vec::new(), BTreeMap::new(), Vec::new());
        let records = &mut Records::new(stream);
        loop {
            match records.advance()? {
                BOF if records.u16()? == 0x0500 => self.code_page = Some(encoding_rs::WINDOWS_1252),
                CODE_PAGE if self.code_page.is_some() => {
                    let encoding = codepage::to_encoding(records.u16()?);
                    self.code_page = encoding.filter(|encoding| encoding.is_ascii_compatible()).or(self.code_page);
                }
                FILE_PASS => return Err(Fault::locked()),
                DATE_1904 if records.u16()? == 1 => self.epoch = Epoch::Year1904,
                FORMAT => {
                    let (id, length) = (records.u16()?, self.format_length(records)?);
                    custom.insert(id, Format::of_code(&self.string(records, length).unwrap_or_default()));
                }
                XF => {
                    let _font = records.u16()?;
                    format_ids.push(records.u16()?);
                }
                SST => {
                    let _counts = records.bytes::<8>()?;
                    while records.has_more()? {
                        let length = records.u16()?;
                        self.strings.push(&records.unicode(length.into())?)?;
                    }
                }
                BOUND_SHEET if tabs.len() == MOST_SHEETS => return Err(Fault::TooLarge),
                BOUND_SHEET => {
                    let (start, [state, kind, length]) = (records.u32()?, records.bytes()?);
                    let name = self.string(records, length.into())?.replace('\0', "");
                    // The others are charts and macros.
                    if kind == 0 {
                        tabs.push((Tab::new(&name, state & 3 == 0), start as usize));
                    }
                }
                EOF => break,
                _ => {}
            }
        }
        let format = |id: &u16| custom.get(id).copied().unwrap_or(Format::built_in((*id).into()));
        self.formats = format_ids.iter().map(format).collect();
        Ok(tabs)
    }

    fn format_length(&self, records: &mut Records) -> Result<u16, Fault> {
        if self.code_page.is_some() { records.u8().map(u16::from) } else { records.u16() }
    }

    fn string(&self, records: &mut Records, length: u16) -> Result<String, Fault> {
        let Some(encoding) = self.code_page else { return records.unicode(length.into()) };
        let bytes = records.data.get(..length.into()).unwrap_or(records.data);
        Ok(encoding.decode_without_bom_handling(bytes).0.into_owned())
    }

    fn label(&self, records: &mut Records) -> Result<String, Fault> {
        let length = records.u16()?;
        Ok(cleaned(&self.string(records, length)?))
    }

    fn number(&self, value: f64, style: u16) -> String {
        self.formats.get(usize::from(style)).unwrap_or(&Format::Plain).text(value, self.epoch)
    }
}

fn write_sheet(sheet: &[u8], shared: &Shared, writer: &mut SheetWriter) -> Result<(), Fault> {
    // Cells need not come in order, so their records are listed first. A chart in the sheet has a start and end too.
    let (mut cells, mut depth) = (Vec::new(), 0);
    let mut records = Records::new(sheet);
    loop {
        let start = sheet.len() - records.rest.len();
        match records.advance()? {
            BOF => depth += 1,
            EOF if depth <= 1 => break,
            EOF => depth -= 1,
            NUMBER | RK | MUL_RK | LABEL | RSTRING | LABEL_SST | BOOL_ERR | FORMULA if depth <= 1 => {
                cells.push(((records.u16()?, records.u16()?), start as u32));
            }
            _ => {}
        }
    }
    // Of two records for one cell, the later counts.
    cells.sort_unstable_by_key(|&(place, start)| (place, std::cmp::Reverse(start)));
    cells.dedup_by_key(|cell| cell.0);
    cells.iter().try_for_each(|cell| write_record(&mut Records::new(&sheet[cell.1 as usize..]), shared, writer))
}

fn write_record(records: &mut Records, shared: &Shared, writer: &mut SheetWriter) -> Result<(), Fault> {
    let (kind, row, mut column) = (records.advance()?, usize::from(records.u16()?), usize::from(records.u16()?));
    if kind == RK || kind == MUL_RK {
        while records.data.len() >= 6 {
            let style = records.u16()?;
            writer.put(row, column, &shared.number(unpacked(records.u32()?), style))?;
            column += 1;
        }
        return Ok(());
    }
    let style = records.u16()?;
    let text = match kind {
        NUMBER => shared.number(f64::from_le_bytes(records.bytes()?), style),
        LABEL_SST => return writer.put(row, column, shared.strings.get(records.u32()? as usize)?),
        BOOL_ERR => match records.bytes()? {
            [value, 0] => (value != 0).to_string(),
            [code, _] => error(code).to_owned(),
        },
        FORMULA => match records.bytes::<8>()? {
            [0, .., 0xFF, 0xFF] => text_of_formula(records, shared)?,
            [1, _, value, .., 0xFF, 0xFF] => (value != 0).to_string(),
            [2, _, code, .., 0xFF, 0xFF] => error(code).to_owned(),
            [.., 0xFF, 0xFF] => String::new(),
            number => shared.number(f64::from_le_bytes(number), style),
        },
        _ => shared.label(records)?,
    };
    writer.put(row, column, &text)
}

/// It follows in a record of its own, after any that defines a shared formula, an array or a table.
fn text_of_formula(records: &mut Records, shared: &Shared) -> Result<String, Fault> {
    loop {
        match records.advance()? {
            STRING => return shared.label(records),
            CONTINUE | 0x04BC | 0x0221 | 0x0236 => {}
            _ => return Ok(UNCALCULATED.to_owned()),
        }
    }
}

/// An RK number: a whole number or the top of a float, perhaps in hundredths.
fn unpacked(bits: u32) -> f64 {
    let value = if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { f64::from(bits as i32 >> 2) };
    if bits & 1 == 0 { value } else { value / 100.0 }
}

fn error(code: u8) -> &'static str {
    match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "#VALUE!",
    }
}
