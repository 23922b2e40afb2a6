//! Deflate streams, unpacked within a bound on both memory and time.

use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::inflate_flags::{
    TINFL_FLAG_STOP_ON_BLOCK_BOUNDARY, TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF,
};
use miniz_oxide::inflate::core::{DecompressorOxide, decompress};

use super::damaged;
use crate::{Result, limits};

/// A block can be ten bits long and hold nothing, yet setting it up costs as much as unpacking this many bytes.
const LEAST_BLOCK_BYTES: usize = 2048;

/// What the stream at the start of `packed` holds, and the length of that stream. `room` is how many bytes
/// may still be unpacked. It goes down even when this fails, which bounds the work on many bad streams too.
pub fn unpack(packed: &[u8], room: &mut usize) -> Result<(Vec<u8>, usize)> {
    let flags = TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF | TINFL_FLAG_STOP_ON_BLOCK_BOUNDARY;
    let mut state = Box::<DecompressorOxide>::default();
    let mut data = vec![0; LEAST_BLOCK_BYTES];
    let (mut read, mut length) = (0, 0);
    loop {
        let (status, consumed, written) = decompress(&mut state, &packed[read..], &mut data, length, flags);
        (read, length) = (read + consumed, length + written);
        let left = room.checked_sub(written.max(LEAST_BLOCK_BYTES));
        *room = left.unwrap_or_default();
        limits::check(length, limits::FILE_BYTES, "bytes once unpacked")?;
        limits::check(left.map_or(usize::MAX, |_| 0), limits::UNPACKED_BYTES, "bytes once unpacked")?;
        match status {
            TINFLStatus::BlockBoundary => {}
            TINFLStatus::HasMoreOutput => data.resize((2 * data.len()).min(limits::FILE_BYTES + 1), 0),
            TINFLStatus::Done => {
                data.truncate(length);
                data.shrink_to_fit();
                return Ok((data, read));
            }
            _ => return Err(damaged("its compressed data is cut short or garbled")),
        }
    }
}
