//! XML, alone or as the parts of a zip archive, streamed in bounded memory and time.

use std::borrow::Cow;
use std::io::{BufReader, Cursor, Read, Take};

use quick_xml::XmlVersion;
use quick_xml::escape::unescape;
use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;
use zip::ZipArchive;

use super::fault::Fault;

/// The most bytes of one part. Thirty years of hours in ten columns unpack to 105 MB as xlsx, and 370 MB as ods.
pub const MAX_UNPACKED: u64 = 500_000_000;
/// The most bytes of one tag or text. A cell of Excel's holds 32,767 characters.
const LONGEST_TEXT: usize = 1_000_000;
const DEEPEST: usize = 64;
const MOST_PARTS: usize = 50_000;

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// Bytes that may still be unpacked. It leaves some for other sheets beside the largest.
    room: u64,
}

impl<'a> Archive<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self, Fault> {
        // Counted first, since opening an archive puts its whole directory in memory.
        if bytes.windows(4).filter(|mark| mark == b"PK\x01\x02").count() > MOST_PARTS {
            return Err(Fault::TooLarge);
        }
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Fault::damaged("it is damaged or cut short"))?;
        Ok(Self { zip, room: MAX_UNPACKED + MAX_UNPACKED / 5 })
    }

    /// Some writers use backslashes, or another case than their own references do.
    fn index(&self, path: &str) -> Option<usize> {
        let is_meant = |name: &str| name.len() == path.len() && name.replace('\\', "/").eq_ignore_ascii_case(path);
        let by_spelling = || self.zip.file_names().position(|name| name.is_ok_and(|name| is_meant(&name)));
        self.zip.index_for_name(path).or_else(by_spelling)
    }

    /// The unpacked size that a part declares, if it is there.
    pub fn size(&mut self, path: &str) -> Option<u64> {
        Some(self.zip.by_index_raw(self.index(path)?).ok()?.size())
    }

    /// Reading more than `limit` bytes of the part, or more than it declares, is a fault.
    pub fn part(&mut self, path: &str, limit: u64) -> Result<Part<'_>, Fault> {
        let index = self.index(path).ok_or_else(|| Fault::damaged(format!("it has no part {path}")))?;
        let file = self.zip.by_index(index).map_err(Fault::damaged)?;
        let allowed = file.size().min(limit).min(self.room);
        self.room -= allowed;
        Ok(Part::new(Box::new(file), allowed))
    }

    pub fn into_zip(self) -> ZipArchive<Cursor<&'a [u8]>> {
        self.zip
    }
}

#[derive(PartialEq)]
pub enum Step {
    Open,
    Text,
    Other,
}

/// The outer limit is on one step, and the inner on the whole part.
type Limited<'a> = Take<BufReader<Take<Box<dyn Read + 'a>>>>;

/// A place in a part, which moves only forward.
pub struct Part<'a> {
    reader: quick_xml::Reader<Limited<'a>>,
    buffer: Vec<u8>,
    /// The inside of the last opening tag, or the last text.
    current: String,
    name_length: usize,
    depth: usize,
}

impl<'a> Part<'a> {
    /// Reading more than `allowed` bytes is a fault.
    pub fn new(xml: Box<dyn Read + 'a>, allowed: u64) -> Self {
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(xml.take(allowed + 1)).take(0));
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_end_names = false;
        Self { reader, buffer: Vec::new(), current: String::new(), name_length: 0, depth: 0 }
    }

    /// How many elements are open; 1 in the root.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// `None` once the element at `depth` has closed.
    pub fn step_within(&mut self, depth: usize) -> Result<Option<Step>, Fault> {
        if self.depth < depth {
            return Ok(None);
        }
        self.buffer.clear();
        self.current.clear();
        self.name_length = 0;
        self.reader.get_mut().set_limit(LONGEST_TEXT as u64);
        let event = self.reader.read_event_into(&mut self.buffer);
        let input = self.reader.get_ref();
        let is_used_up = input.get_ref().get_ref().limit() == 0 && input.get_ref().buffer().is_empty();
        if input.limit() == 0 || is_used_up || self.depth > DEEPEST {
            return Err(Fault::TooLarge);
        }
        let text = match event.map_err(Fault::damaged)? {
            Event::Start(tag) => {
                self.depth += 1;
                self.name_length = tag.name().as_ref().len();
                self.current.push_str(&tag);
                return Ok(Some(Step::Open));
            }
            Event::End(_) => {
                self.depth = self.depth.checked_sub(1).ok_or_else(Fault::inconsistent)?;
                return Ok(Some(Step::Other));
            }
            Event::Text(text) => text.xml10_content(),
            Event::CData(text) => text.xml10_content(),
            Event::GeneralRef(name) => unescape(&format!("&{};", &*name)).map_err(Fault::damaged)?.into_owned().into(),
            Event::Eof if self.depth == 0 => return Ok(None),
            Event::Eof => return Err(Fault::cut_short()),
            _ => return Ok(Some(Step::Other)),
        };
        self.current.push_str(&text);
        Ok(Some(Step::Text))
    }

    /// Moves to the next element inside the one at `depth`, however deep, if there is one. 0 is the whole part.
    pub fn next_within(&mut self, depth: usize) -> Result<bool, Fault> {
        while let Some(step) = self.step_within(depth)? {
            if step == Step::Open {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Moves past the element at `depth`, if it is still open.
    pub fn leave(&mut self, depth: usize) -> Result<(), Fault> {
        while self.next_within(depth)? {}
        Ok(())
    }

    /// Moves past the element just opened.
    pub fn skip(&mut self) -> Result<(), Fault> {
        self.leave(self.depth)
    }

    /// Moves past the element just opened, and gives the text in it.
    pub fn text(&mut self) -> Result<String, Fault> {
        let (depth, mut text) = (self.depth, String::new());
        while let Some(step) = self.step_within(depth)? {
            if step == Step::Text {
                append(&mut text, &self.current)?;
            }
        }
        Ok(text)
    }

    /// The text of a [`Step::Text`].
    pub fn piece(&self) -> &str {
        &self.current
    }

    /// The name of the element just opened, without its prefix.
    pub fn name(&self) -> &str {
        without_prefix(&self.current[..self.name_length])
    }

    /// The attributes of the element just opened, as names with their prefixes, and values.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, Cow<'_, str>)> {
        let mut attributes = Attributes::new(&self.current, self.name_length);
        attributes.with_checks(false);
        attributes.map_while(Result::ok).map(|attribute| {
            (attribute.key.0, attribute.normalized_value(XmlVersion::Implicit1_0).unwrap_or(attribute.value))
        })
    }

    /// By its name without prefix.
    pub fn attribute(&self, name: &str) -> Option<Cow<'_, str>> {
        self.attributes().find(|attribute| without_prefix(attribute.0) == name).map(|attribute| attribute.1)
    }

    /// A whole number.
    pub fn count(&self, name: &str) -> Option<usize> {
        self.attribute(name)?.parse::<u64>().ok().map(|count| count.try_into().unwrap_or(usize::MAX))
    }
}

fn without_prefix(name: &str) -> &str {
    name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

/// One cell can be made of any number of pieces.
pub fn append(text: &mut String, piece: &str) -> Result<(), Fault> {
    text.push_str(piece);
    if text.len() > LONGEST_TEXT { Err(Fault::TooLarge) } else { Ok(()) }
}
