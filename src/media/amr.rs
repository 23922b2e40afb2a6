//! The frames of AMR, as files store them.

pub const MAGIC: &[u8] = b"#!AMR\n";
pub const FRAME_MS: u32 = 20;
/// Bytes of a frame, with its header, in each mode from 4.75 to 12.2 kbit/s.
pub const MODE_BYTES: [u32; 8] = [13, 14, 16, 18, 20, 21, 27, 32];

/// Bytes of a frame by its type; 0 for the types that no file should have.
pub const NARROW_FRAMES: [u8; 16] = [13, 14, 16, 18, 20, 21, 27, 32, 6, 0, 0, 0, 0, 0, 0, 1];
pub const WIDE_FRAMES: [u8; 16] = [18, 24, 33, 37, 41, 47, 51, 59, 61, 6, 0, 0, 0, 0, 1, 1];

/// Each frame of `data`, up to the first that is damaged or cut short.
pub fn frames<'a>(mut data: &'a [u8], lengths: &'a [u8; 16]) -> impl Iterator<Item = &'a [u8]> {
    std::iter::from_fn(move || {
        let length = lengths[usize::from(data.first()? >> 3 & 15)];
        data.split_off(..usize::from(length)).filter(|frame| !frame.is_empty())
    })
}
