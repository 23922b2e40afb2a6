//! A media type with its parameters, in WSP's form and in MIME's.

use std::fmt;

use super::header_text::without_encoded_words;
use super::{Reader, Shape, Writer, decode_header_text, is_token, well_known};
use crate::text::{Charset, strip_prefix_any_case};
use crate::{Result, limits};

const UNKNOWN_TYPE: &str = "application/octet-stream";
const PARAMETERS: usize = 100;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ContentType {
    /// As the sender spelled it, such as `text/x-vCard`.
    pub media_type: String,
    /// Names are in lower case. A charset is a label, such as `utf-8`.
    pub parameters: Vec<(String, String)>,
}

impl ContentType {
    pub fn new(media_type: &str) -> Self {
        Self { media_type: media_type.into(), parameters: Vec::new() }
    }

    pub fn with(mut self, name: &str, value: &str) -> Self {
        self.parameters.push((name.into(), value.into()));
        self
    }

    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// Whether the body is WSP entries. Some senders give those a MIME type, but then no boundary.
    pub fn is_multipart(&self) -> bool {
        let starts = |prefix| strip_prefix_any_case(&self.media_type, prefix).is_some();
        starts("application/vnd.wap.multipart.") || (starts("multipart/") && self.boundary().is_none())
    }

    /// The boundary of a textual multipart.
    pub fn boundary(&self) -> Option<&str> {
        strip_prefix_any_case(&self.media_type, "multipart/").and(self.parameter("boundary"))
    }

    /// Reads `type/subtype; name="value"`, and anything else of that shape, such as a disposition.
    pub fn parse(text: &str) -> Self {
        let (mut quoted, mut escaped) = (false, false);
        let mut pieces = text.split(|c| {
            quoted ^= c == '"' && !escaped;
            escaped = c == '\\' && quoted && !escaped;
            c == ';' && !quoted
        });
        let mut result = Self::new(pieces.next().unwrap_or_default().trim_ascii());
        for (name, value) in pieces.filter_map(|piece| piece.split_once('=')).take(PARAMETERS) {
            result.add(name.trim_ascii(), unescaped(value.trim_ascii()));
        }
        result
    }

    /// The first of two with one name is kept, and a name that could not be written again is not.
    fn add(&mut self, name: &str, value: String) {
        let name = name.to_ascii_lowercase();
        if is_token(&name) && self.parameter(&name).is_none() {
            self.parameters.push((name, without_encoded_words(value)));
        }
    }

    pub fn read(reader: &mut Reader) -> Result<Self> {
        let mut result = match reader.shape()? {
            Shape::Sized(mut inner) => {
                let mut result = match inner.peek() {
                    Some(0x20..0x80) => Self::parse(&inner.text()),
                    _ => Self::well_known(inner.integer()),
                };
                result.read_parameters(inner)?;
                result
            }
            Shape::Text(text) => Self::parse(&decode_header_text(text, None)),
            code => Self::well_known(code.integer()),
        };
        if !is_media_type(&result.media_type) {
            result.media_type = UNKNOWN_TYPE.into();
        }
        Ok(result)
    }

    fn well_known(code: Option<u64>) -> Self {
        Self { media_type: code.and_then(well_known::media_type).unwrap_or_default(), parameters: Vec::new() }
    }

    /// A damaged parameter ends the list. Its length is known, so nothing after the list is lost.
    pub(super) fn read_parameters(&mut self, mut reader: Reader) -> Result<()> {
        let mut count = 0;
        while let Some(first) = reader.peek() {
            count += 1;
            limits::check(count, PARAMETERS, "parameters in one header")
                .map_err(|problem| problem.at_offset(reader.offset()))?;
            let name = match first {
                0 => break,
                0x20..0x80 => reader.text().to_ascii_lowercase(),
                _ => {
                    let code = reader.integer().and_then(|code| usize::try_from(code).ok());
                    let known = code.and_then(|code| well_known::PARAMETERS.get(code));
                    known.filter(|name| **name != "-").copied().unwrap_or_default().into()
                }
            };
            if let Some(value) = read_parameter(&name, &mut reader) {
                self.add(&name, value);
            }
        }
        Ok(())
    }

    pub fn write(&self, out: &mut Writer) {
        if !is_media_type(&self.media_type) {
            out.refuse("Content-Type", "it must have the form type/subtype");
        }
        if self.parameters.is_empty() {
            return write_media_type(out, &self.media_type);
        }
        out.sized(&|out| {
            write_media_type(out, &self.media_type);
            self.write_parameters(out);
        });
    }

    pub(super) fn write_parameters(&self, out: &mut Writer) {
        if self.parameters.len() > PARAMETERS {
            out.refuse("Content-Type", "it has too many parameters");
        }
        for (name, value) in &self.parameters {
            if let ("charset", Some(number)) = (name.as_str(), Charset::mib_enum_of_label(value)) {
                out.octet(0x81);
                out.integer(number.into());
                continue;
            }
            let code = match name.as_str() {
                "type" => {
                    out.octet(0x89);
                    write_media_type(out, value);
                    continue;
                }
                "name" => 0x85,
                "filename" => 0x86,
                "start" => 0x8A,
                "start-info" => 0x8B,
                _ => 0,
            };
            if code == 0 {
                out.token(name, name);
            } else {
                out.octet(code);
            }
            if value.starts_with('"') || (code == 0 && !is_token(value)) {
                out.quoted(name, value);
            } else {
                out.text(name, value);
            }
        }
    }
}

fn is_media_type(text: &str) -> bool {
    text.split_once('/').is_some_and(|(kind, subtype)| is_token(kind) && is_token(subtype))
}

/// A Constrained-encoding: the code of a well-known type, or else its text.
pub fn write_media_type(out: &mut Writer, media_type: &str) {
    match well_known::media_type_code(media_type) {
        Some(code) => out.integer(code.into()),
        None => out.text("Content-Type", media_type),
    }
}

fn read_parameter(name: &str, reader: &mut Reader) -> Option<String> {
    let is_text = matches!(name, "name" | "filename" | "start" | "start-info");
    match reader.peek()? {
        0 | 0x20..0x80 => Some(unquoted(reader.text())),
        0x80.. if is_text => Some(reader.text()),
        _ if is_text => Some(super::encoded_string(reader.value().ok()?)),
        _ if name == "q" => reader.uintvar().ok().and(None),
        _ => {
            let number = reader.integer()?;
            match name {
                "charset" => Charset::label_of_mib_enum(number).map(Into::into),
                "type" => well_known::media_type(number),
                _ => Some(number.to_string()),
            }
        }
    }
}

/// A Quoted-string has no closing quote, but some senders write one.
pub(super) fn unquoted(text: String) -> String {
    match text.strip_prefix('"') {
        Some(rest) => rest.strip_suffix('"').filter(|inner| !inner.contains('"')).unwrap_or(rest).into(),
        None => text,
    }
}

fn unescaped(value: &str) -> String {
    let Some(inner) = value.strip_prefix('"') else { return value.into() };
    let mut result = String::new();
    let mut chars = inner.chars();
    while let Some(c) = chars.next().filter(|c| *c != '"') {
        result.extend(if c == '\\' { chars.next() } else { Some(c) });
    }
    result
}

/// MIME's form, which [`ContentType::parse`] reads.
impl fmt::Display for ContentType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = self.media_type.clone();
        for (name, value) in &self.parameters {
            let quote = if is_token(value) { "" } else { "\"" };
            text.extend(["; ", name, "=", quote]);
            for c in value.chars() {
                text.extend(matches!(c, '"' | '\\').then_some('\\'));
                text.push(c);
            }
            text.push_str(quote);
        }
        out.write_str(&text)
    }
}
