//! Checked reads of up to four bytes.

#[inline(never)]
pub fn slice(data: &[u8], at: usize, length: usize) -> Option<&[u8]> {
    data.get(at..)?.get(..length)
}

#[inline(never)]
pub fn has(data: &[u8], at: usize, expected: &[u8]) -> bool {
    slice(data, at, expected.len()) == Some(expected)
}

#[inline(never)]
pub fn be(data: &[u8], at: usize, length: usize) -> Option<u32> {
    Some(slice(data, at, length)?.iter().fold(0, |value, &byte| value << 8 | u32::from(byte)))
}

#[inline(never)]
pub fn le(data: &[u8], at: usize, length: usize) -> Option<u32> {
    Some(slice(data, at, length)?.iter().rfold(0, |value, &byte| value << 8 | u32::from(byte)))
}

pub fn find(data: &[u8], wanted: &[u8]) -> Option<usize> {
    data.windows(wanted.len()).position(|window| window == wanted)
}
