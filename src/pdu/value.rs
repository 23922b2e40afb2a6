//! The value of a header, read and written by its form.

use super::choices::{MESSAGE_CLASSES, name_of};
use super::fields::Form;
use crate::wsp::{self, ContentType, Reader, Shape, Writer};

pub(super) const YES: u8 = 0x80;
pub(super) const NO: u8 = 0x81;
pub(super) const ABSOLUTE: u8 = 0x80;
pub(super) const RELATIVE: u8 = 0x81;
const ADDRESS_PRESENT: u8 = 0x80;
const INSERT_ADDRESS: u8 = 0x81;
const ELEMENT_TYPE: u8 = 0x82;
/// In the year 5138. A later date is a count of milliseconds by mistake.
const LAST_DATE: u64 = 100_000_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Flag(bool),
    /// A choice, a version or a field name, as on the wire.
    Octet(u8),
    Number(u64),
    Text(String),
    /// The From that asks the MMSC to fill in the sender.
    InsertAddress,
    Tagged(u8, Box<Value>),
    Numbered(u64, Box<Value>),
    /// A content reference, in the place of the media type, and its parameters.
    Element(ContentType),
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl Form {
    pub(super) fn is_text(self) -> bool {
        matches!(self, Form::Text | Form::Encoded | Form::Subject)
    }
}

impl Value {
    /// `value` holds one whole value. `None`: it does not have this form.
    pub(super) fn read(form: Form, mut value: Reader) -> Option<Self> {
        match form {
            Form::Text if !matches!(value.peek(), Some(1..0x20)) => return Some(Self::Text(value.text())),
            _ if form.is_text() => return Some(Self::Text(wsp::encoded_string(value))),
            _ => {}
        }
        Some(match (form, value.clone().shape().ok()?) {
            (Form::YesNo, Shape::Octet(octet @ (YES | NO))) => Self::Flag(octet == YES),
            (Form::Choice(_) | Form::Class | Form::Version | Form::FieldName, Shape::Octet(octet)) => {
                Self::Octet(octet)
            }
            (Form::Class, Shape::Text(_)) => {
                Self::Text(Some(value.text()).filter(|text| wsp::is_token(text))?)
            }
            (Form::Integer | Form::Long, number) => Self::Number(number.integer()?),
            (Form::Date, number) => Self::Number(number.integer().filter(|seconds| *seconds <= LAST_DATE)?),
            (Form::Sender, Shape::Octet(INSERT_ADDRESS)) => Self::InsertAddress,
            (Form::Sender, Shape::Text(_)) => Self::Text(value.text()),
            (Form::Sender, Shape::Sized(mut inner)) => match inner.peek() {
                Some(INSERT_ADDRESS) => Self::InsertAddress,
                Some(ADDRESS_PRESENT) => inner.octet().ok().and(Self::read(Form::Encoded, inner))?,
                _ => Self::read(Form::Encoded, value)?,
            },
            (Form::Tagged(tags, form), Shape::Sized(mut inner)) => {
                let tag = inner.octet().ok().filter(|tag| name_of(tags, *tag).is_some())?;
                Self::Tagged(tag, Box::new(Self::read(form.after(tag), inner)?))
            }
            (Form::Numbered(form), Shape::Sized(mut inner)) => {
                Self::Numbered(inner.integer()?, Box::new(Self::read(*form, inner)?))
            }
            (Form::Element, Shape::Sized(inner)) => Self::Element(read_element(inner)?),
            _ => return None,
        })
    }

    /// `header` names the field in a fault.
    pub(super) fn write(&self, form: Form, header: &str, out: &mut Writer) {
        match (form, self) {
            (Form::YesNo, Self::Flag(yes)) => out.octet(if *yes { YES } else { NO }),
            (
                Form::Choice(_) | Form::Class | Form::Version | Form::FieldName,
                Self::Octet(octet @ 0x80..),
            ) => {
                out.octet(*octet);
            }
            (Form::Class, Self::Text(token)) => match super::choices::octet_of(MESSAGE_CLASSES, token) {
                Some(octet) => out.octet(octet),
                None => out.token(header, token),
            },
            (Form::Date, Self::Number(seconds)) if *seconds > LAST_DATE => {
                out.refuse(header, "a date is counted in seconds since 1970, not in milliseconds");
            }
            (Form::Integer, Self::Number(number)) => out.integer(*number),
            (Form::Long | Form::Date, Self::Number(number)) => out.long_integer(*number),
            (Form::Text, Self::Text(text)) => out.text(header, text),
            (Form::Encoded, Self::Text(text)) if text.is_ascii() => out.text(header, text),
            (Form::Encoded | Form::Subject, Self::Text(text)) => out.text_with_charset(header, text),
            (Form::Sender, Self::InsertAddress) => out.octets(&[1, INSERT_ADDRESS]),
            (Form::Sender, Self::Text(_)) => out.sized(&|out| {
                out.octet(ADDRESS_PRESENT);
                self.write(Form::Encoded, header, out);
            }),
            (Form::Tagged(_, form), Self::Tagged(tag, value)) => out.sized(&|out| {
                out.octet(*tag);
                value.write(form.after(*tag), header, out);
            }),
            (Form::Numbered(form), Self::Numbered(number, value)) => out.sized(&|out| {
                out.integer(*number);
                value.write(*form, header, out);
            }),
            (Form::Element, Self::Element(element)) => out.sized(&|out| write_element(element, header, out)),
            _ => out.refuse(header, "it has the wrong kind of value"),
        }
    }
}

impl Form {
    /// Only times are tagged long integers, and an absolute one is a date.
    fn after(self, tag: u8) -> Self {
        if matches!((self, tag), (Form::Long, ABSOLUTE)) { Form::Date } else { self }
    }
}

fn read_element(mut reader: Reader) -> Option<ContentType> {
    let mut element = ContentType::new(&reader.text());
    while let Some(first) = reader.peek() {
        let name = match first {
            ELEMENT_TYPE => reader.octet().map(|_| "type".into()).ok()?,
            0x20..0x80 if element.parameters.len() < 16 => {
                Some(reader.text()).filter(|name| wsp::is_token(name))?
            }
            _ => return None,
        };
        let value = match reader.peek()? {
            0x80.. => wsp::well_known_type(reader.integer()?)?,
            _ => reader.text(),
        };
        element.parameters.push((name, value));
    }
    Some(element)
}

fn write_element(element: &ContentType, header: &str, out: &mut Writer) {
    out.text(header, &element.media_type);
    for (name, value) in &element.parameters {
        if name == "type" {
            out.octet(ELEMENT_TYPE);
            wsp::write_media_type(out, value);
        } else {
            out.token(header, name);
            out.text(header, value);
        }
    }
}
