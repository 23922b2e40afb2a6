//! A run of gzip members (RFC 1952), each kept apart under its own name.

use bytes::Bytes;

use super::inflate::unpack;
use super::{Fields, damaged};
use crate::text::Charset;
use crate::{Result, limits};

const SIGNATURE: &[u8] = &[0x1F, 0x8B, 8];
const HAS_CHECKSUM: u64 = 2;
const HAS_EXTRA: u64 = 4;
const HAS_NAME: u64 = 8;
const HAS_COMMENT: u64 = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Member {
    pub name: Option<String>,
    pub data: Bytes,
}

pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(SIGNATURE)
}

/// `room` is how many bytes may still be unpacked, and goes down even when this fails.
pub fn read_gzip(bytes: &[u8], room: &mut usize) -> Result<Vec<Member>> {
    limits::check(bytes.len(), limits::FILE_BYTES, "bytes")?;
    let mut members = Vec::new();
    let mut fields = Fields(bytes);
    // Tape and broadcast tools pad with zeros.
    while members.is_empty() || fields.0.iter().any(|byte| *byte != 0) {
        limits::check(members.len() + 1, limits::PARTS, "files")?;
        let offset = bytes.len() - fields.0.len();
        members.push(read_member(&mut fields, room).map_err(|problem| problem.at_offset(offset))?);
    }
    Ok(members)
}

fn read_member(fields: &mut Fields, room: &mut usize) -> Result<Member> {
    let name = read_header(fields).ok_or_else(|| damaged("a gzip member should start here"))?;
    let (data, length) = unpack(fields.0, room)?;
    fields.bytes(length as u64);
    if (fields.number(4), fields.number(4)) != (Some(crc32fast::hash(&data).into()), Some(data.len() as u64))
    {
        return Err(damaged("a member does not match its checksum"));
    }
    // The standard says Latin-1, and most tools write UTF-8.
    let name = name
        .map(|name| Charset::Utf8.decode(name).unwrap_or_else(|| Charset::Windows1252.decode_lossy(name)));
    Ok(Member { name, data: data.into() })
}

/// The member's name, if it has one.
fn read_header<'a>(fields: &mut Fields<'a>) -> Option<Option<&'a [u8]>> {
    fields.expect(SIGNATURE)?;
    let flags = fields.number(1)?;
    fields.bytes(6)?;
    if flags & HAS_EXTRA != 0 {
        let length = fields.number(2)?;
        fields.bytes(length)?;
    }
    let mut text_if = |flag: u64| {
        if flags & flag == 0 {
            return Some(None);
        }
        let text = fields.bytes(fields.0.iter().position(|byte| *byte == 0)? as u64)?;
        fields.bytes(1).map(|_| Some(text))
    };
    let name = text_if(HAS_NAME)?;
    text_if(HAS_COMMENT)?;
    fields.bytes(if flags & HAS_CHECKSUM == 0 { 0 } else { 2 })?;
    Some(name)
}
