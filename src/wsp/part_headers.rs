//! The headers of one entry of a multipart.

use super::{ContentType, Part, Reader, Shape, Writer, encoded_string};
use crate::{Result, limits};

const CONTENT_LOCATION: u8 = 0x8E;
const CONTENT_ID: u8 = 0xC0;
const CONTENT_DISPOSITION: u8 = 0xAE;
const DISPOSITIONS: [&str; 3] = ["form-data", "attachment", "inline"];

/// Those that describe a body. Any other is kept as `X-Wsp-` and its number.
#[rustfmt::skip]
const NAMES: &[(u8, &str)] = &[
    (0x8A, "Content-Base"), (0x8D, "Content-Length"), (CONTENT_LOCATION, "Content-Location"), (0x92, "Date"),
    (0x93, "ETag"), (0x94, "Expires"), (0x9D, "Last-Modified"), (CONTENT_DISPOSITION, "Content-Disposition"),
    (0xB0, "X-Wap-Content-URI"), (CONTENT_ID, "Content-ID"), (0xC5, "Content-Disposition"),
];

/// `count` is of the headers of the whole body. A damaged header ends the list: the data's place is known anyway.
pub fn read(part: &mut Part, mut reader: Reader, count: &mut usize) -> Result<()> {
    part.content_type = ContentType::read(&mut reader)?;
    while let Some(first @ 0x20..) = reader.peek() {
        *count += 1;
        limits::check(*count, limits::HEADERS, "headers")
            .map_err(|problem| problem.at_offset(reader.offset()))?;
        if first < 0x80 {
            let name = reader.text();
            part.add_header(&name, reader.text());
            continue;
        }
        reader.octet()?;
        let is_text = matches!(first, CONTENT_ID | CONTENT_LOCATION);
        let value = match (reader.peek(), first) {
            (Some(0 | 0x20..0x80), _) => reader.text(),
            (Some(0x80..), _) if is_text => reader.text(),
            _ => match reader.value() {
                Ok(value) if is_text => encoded_string(value),
                Ok(value) if matches!(first, CONTENT_DISPOSITION | 0xC5) => read_disposition(value)?,
                Ok(value) => opaque(value),
                Err(_) => break,
            },
        };
        match NAMES.iter().find(|(code, _)| *code == first) {
            Some((_, name)) => part.add_header(name, value),
            None => part.add_header(&format!("X-Wsp-{}", first & 0x7F), value),
        }
    }
    Ok(())
}

fn read_disposition(mut value: Reader) -> Result<String> {
    let mut inner = match value.clone().shape()? {
        Shape::Sized(inner) => inner,
        _ => value.take(1)?,
    };
    let mut disposition = match inner.peek() {
        Some(0x20..0x80) => ContentType::parse(&inner.text()),
        _ => {
            let known = inner.integer().and_then(|code| DISPOSITIONS.get(usize::try_from(code).ok()?));
            ContentType::new(known.unwrap_or(&"attachment"))
        }
    };
    disposition.read_parameters(inner)?;
    Ok(disposition.to_string())
}

/// A number in decimal, or else the octets in hexadecimal.
fn opaque(value: Reader) -> String {
    value.clone().integer().map_or_else(
        || {
            let digits = value.rest().iter().flat_map(|octet| [octet >> 4, octet & 15]);
            digits.filter_map(|digit| char::from_digit(digit.into(), 16)).collect()
        },
        |number| number.to_string(),
    )
}

pub fn write(part: &Part, out: &mut Writer) {
    part.content_type.write(out);
    if let Some(id) = &part.content_id {
        out.octet(CONTENT_ID);
        out.quoted("Content-ID", id);
    }
    if let Some(location) = &part.content_location {
        out.octet(CONTENT_LOCATION);
        if location.starts_with('"') {
            out.quoted("Content-Location", location);
        } else {
            out.text("Content-Location", location);
        }
    }
    for (name, value) in &part.headers {
        let code = NAMES.iter().find(|(_, known)| known.eq_ignore_ascii_case(name)).map(|(code, _)| *code);
        match (code, value.parse::<u32>()) {
            (Some(CONTENT_ID | CONTENT_LOCATION), _) => out.refuse(name, "it has a property of its own"),
            (Some(CONTENT_DISPOSITION), _) if write_disposition(value, out) => {}
            (Some(code @ (0x8D | 0x92 | 0x94 | 0x9D)), Ok(number)) => {
                out.octet(code);
                out.long_integer(number.into());
            }
            _ => {
                out.token(name, name);
                out.text(name, value);
            }
        }
    }
}

/// Only the dispositions of encoding version 1.3 may be binary. The others must be text from end to end.
fn write_disposition(value: &str, out: &mut Writer) -> bool {
    let disposition = ContentType::parse(value);
    let code = DISPOSITIONS[..2].iter().position(|known| *known == disposition.media_type);
    let Some(code) = code.filter(|_| !value.contains(|c: char| c.is_ascii_control())) else { return false };
    out.octet(CONTENT_DISPOSITION);
    out.sized(&|out| {
        out.integer(code as u64);
        disposition.write_parameters(out);
    });
    true
}
