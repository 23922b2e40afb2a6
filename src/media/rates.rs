//! What a length of sound or video costs in bytes.

use super::Kind;
use super::amr::{FRAME_MS, MAGIC, MODE_BYTES};

/// The boxes of a 3GP file that do not grow with its length.
pub const CONTAINER_BYTES: u32 = 1400;
/// Below these, a clip is trimmed rather than made worse. They count sound and tables too.
const LEAST_H263_BYTES_PER_SECOND: u32 = 4000;
const LEAST_H264_BYTES_PER_SECOND: u32 = 3500;

/// The bytes of an AMR file of this length, at the lowest rate and at the highest.
pub fn sound_bytes(duration_ms: u32) -> (u32, u32) {
    let frames = duration_ms.div_ceil(FRAME_MS);
    let file = |frame: u32| frames.saturating_mul(frame).saturating_add(MAGIC.len() as u32);
    (file(MODE_BYTES[0]), file(MODE_BYTES[7]))
}

/// How long a sound or a clip may be, and still fit in `bytes`.
pub fn longest_ms(kind: Kind, bytes: u32, restricted: bool) -> u32 {
    if kind == Kind::Sound {
        return (bytes.saturating_sub(MAGIC.len() as u32) / MODE_BYTES[0]).saturating_mul(FRAME_MS);
    }
    let rate = if restricted { LEAST_H263_BYTES_PER_SECOND } else { LEAST_H264_BYTES_PER_SECOND };
    (bytes.saturating_sub(CONTAINER_BYTES) / (rate / 10)).saturating_mul(100)
}
