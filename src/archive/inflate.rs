//! Deflate streams, unpacked within a bound.

use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

pub enum Failure {
    Damaged,
    TooLarge,
}

/// What the stream at the start of `packed` holds, and the length of that stream.
pub fn unpack(packed: &[u8], most_bytes: usize) -> Result<(Vec<u8>, usize), Failure> {
    let mut state = InflateState::new_boxed(DataFormat::Raw);
    let (mut data, mut read) = (Vec::new(), 0);
    let mut chunk = vec![0; 32 * 1024];
    loop {
        let step = inflate(&mut state, &packed[read..], &mut chunk, MZFlush::None);
        read += step.bytes_consumed;
        if data.len() + step.bytes_written > most_bytes {
            return Err(Failure::TooLarge);
        }
        data.extend_from_slice(&chunk[..step.bytes_written]);
        match step.status {
            Ok(MZStatus::StreamEnd) => {
                data.shrink_to_fit();
                return Ok((data, read));
            }
            Ok(MZStatus::Ok) if step.bytes_consumed + step.bytes_written > 0 => {}
            _ => return Err(Failure::Damaged),
        }
    }
}
