//! What a length of sound or video costs in bytes.

use super::Kind;
use super::amr::{FRAME_MS, MAGIC, MODE_BYTES};

/// The boxes of a 3GP file that do not grow with its length.
pub const CONTAINER_BYTES: u32 = 1400;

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
    (bytes.saturating_sub(CONTAINER_BYTES) / least_video_bytes_per_tenth(restricted)).saturating_mul(100)
}

#[cfg(feature = "media")]
pub fn least_video_bytes(duration_ms: u32, h263: bool) -> u32 {
    duration_ms
        .div_ceil(100)
        .saturating_mul(least_video_bytes_per_tenth(h263))
        .saturating_add(CONTAINER_BYTES)
}

/// Below this in a tenth of a second, sound and tables included, a clip is trimmed rather than made worse.
fn least_video_bytes_per_tenth(h263: bool) -> u32 {
    if h263 { 400 } else { 350 }
}
