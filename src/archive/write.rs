//! A zip whose bytes depend only on its files.

use bytes::Bytes;
use miniz_oxide::deflate::compress_to_vec;

use super::directory::{END, ENTRY, LOCAL_HEADER};

const VERSION_NEEDED: usize = 20;
/// Unix, since unzip reads the names of a DOS archive in a DOS code page whatever the flag says.
const MADE_BY: usize = 3 << 8 | VERSION_NEEDED;
const UTF8_NAME: usize = 1 << 11;
/// The first day that a zip can name, 1 January 1980.
const DATE: usize = 1 << 5 | 1;
const READABLE_FILE: usize = 0o100_644;

/// The files must be within [`crate::limits`], which keeps every field within 32 bits.
pub fn write_zip(files: &[(String, Bytes)]) -> Vec<u8> {
    let (mut zip, mut directory) = (Vec::new(), Vec::new());
    for (name, data) in files {
        let name = &name.as_bytes()[..name.len().min(u16::MAX.into())];
        let deflated = compress_to_vec(data, 6);
        let (method, packed) = if deflated.len() < data.len() { (8, &deflated[..]) } else { (0, &data[..]) };
        let description = [
            fields(2, &[VERSION_NEEDED, UTF8_NAME, method, 0, DATE]),
            fields(4, &[crc32fast::hash(data) as usize, packed.len(), data.len()]),
            fields(2, &[name.len(), 0]),
        ]
        .concat();
        let whereabouts = [fields(2, &[0, 0, 0, 0, READABLE_FILE]), fields(4, &[zip.len()])].concat();
        directory.extend([ENTRY, &fields(2, &[MADE_BY]), &description, &whereabouts, name].concat());
        zip.extend([LOCAL_HEADER, &description, name, packed].concat());
    }
    let counts = fields(2, &[0, 0, files.len(), files.len()]);
    let end = [END, &counts, &fields(4, &[directory.len(), zip.len()]), &[0, 0]].concat();
    [zip, directory, end].concat()
}

fn fields(width: usize, values: &[usize]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes().into_iter().take(width)).collect()
}
