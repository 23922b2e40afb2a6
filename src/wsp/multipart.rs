//! Multipart bodies, and multiparts inside them.

use super::header_text::without_encoded_words;
use super::part::TRANSFER_ENCODING;
use super::{Part, Reader, Writer, mime, part_headers};
use crate::{Result, limits};

/// A part, with the offsets at which its entry and its data start.
pub struct Entry {
    pub part: Part,
    pub start: usize,
    pub data_start: usize,
}

/// Appends to `entries`, which on damage holds what came before it. Stray bytes at the end are passed over.
pub fn read_entries(mut body: Reader, entries: &mut Vec<Entry>) -> Result<()> {
    if body.is_empty() {
        return Ok(());
    }
    let start = body.offset();
    let count = body.uintvar()?;
    limits::check(count, limits::PARTS, "parts").map_err(|problem| problem.at_offset(start))?;
    let mut headers_read = 0;
    for _ in 0..count {
        let start = body.offset();
        if body.is_empty() {
            return Err(body.damaged("it ends before its last part"));
        }
        let (headers_length, data_length) = (body.uintvar()?, body.uintvar()?);
        let mut part = Part::default();
        part_headers::read(&mut part, body.take(headers_length)?, &mut headers_read)?;
        let data_start = body.offset();
        part.data = body.take(data_length)?.shared_rest();
        entries.push(Entry { part, start, data_start });
    }
    Ok(())
}

pub fn write_entries(parts: &[Part], out: &mut Writer) {
    out.uintvar(parts.len());
    for part in parts {
        out.prefixed(&|out| part_headers::write(part, out), &|out, length| {
            out.uintvar(length);
            out.uintvar(part.data.len());
        });
        out.data(&part.data);
    }
}

impl Part {
    /// The parts inside this one, if it is a WSP or a MIME multipart. Offsets in errors are within its data.
    pub fn children(&self) -> Result<Option<Vec<Part>>> {
        if self.content_type.is_multipart() {
            let mut entries = Vec::new();
            read_entries(Reader::new(&self.decoded().unwrap_or_else(|| self.data.clone())), &mut entries)?;
            return Ok(Some(entries.into_iter().map(|entry| entry.part).collect()));
        }
        self.content_type.boundary().map(|boundary| mime::read_parts(&self.data, boundary)).transpose()
    }
}

/// The parts that hold content: multiparts are flattened, and transfer encodings undone.
pub fn leaves(parts: &[Part]) -> Result<Vec<Part>> {
    let mut found = Vec::new();
    collect_leaves(parts.to_vec(), 1, &mut (0, 0), &mut found)?;
    Ok(found)
}

fn collect_leaves(
    parts: Vec<Part>,
    depth: usize,
    seen: &mut (usize, usize),
    found: &mut Vec<Part>,
) -> Result<()> {
    limits::check(depth, limits::MULTIPART_DEPTH, "levels of multipart")?;
    for mut part in parts {
        *seen = (seen.0 + 1, seen.1 + part.headers.len());
        limits::check(seen.0, limits::PARTS, "parts")?;
        limits::check(seen.1, limits::HEADERS, "headers")?;
        let name = || part.file_name().unwrap_or_else(|| part.content_type.media_type.clone());
        if let Some(children) = part.children().map_err(|problem| problem.in_file(&name()))? {
            collect_leaves(children, depth + 1, seen, found)?;
            continue;
        }
        part.data = part.decoded().unwrap_or(part.data);
        part.headers.retain(|(name, _)| !name.eq_ignore_ascii_case(TRANSFER_ENCODING));
        part.content_location = part.content_location.map(without_encoded_words);
        found.push(part);
    }
    Ok(())
}
