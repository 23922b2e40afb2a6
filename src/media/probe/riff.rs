//! WebP and WAV.

use super::read::{has, le, slice};
use super::{Probe, is_srgb, tiff};

const KEPT: &[u8] = b"VP8XVP8 VP8LALPHANIMANMFfmt factdata";
const ANIMATED: u32 = 0x02;
const HAS_PROFILE_EXIF_OR_XMP: u8 = 0x2C;

pub fn read(data: &[u8], probe: &mut Probe) -> Option<()> {
    let declared_end = (le(data, 4, 4)? as usize).saturating_add(8);
    let mut at = 12;
    let mut bytes_per_second = 0;
    while at < declared_end {
        let name = slice(data, at, 4)?;
        let length = le(data, at + 4, 4)?;
        let rest = data.get(at + 8..)?;
        match name {
            b"VP8X" => {
                probe.animated = le(rest, 0, 1)? & ANIMATED != 0;
                probe.set_size(le(rest, 4, 3)? + 1, le(rest, 7, 3)? + 1);
            }
            b"VP8 " if at == 12 => probe.set_size(le(rest, 6, 2)? & 0x3FFF, le(rest, 8, 2)? & 0x3FFF),
            b"VP8L" if at == 12 => {
                let sides = le(rest, 1, 4)?;
                probe.set_size((sides & 0x3FFF) + 1, (sides >> 14 & 0x3FFF) + 1);
            }
            b"EXIF" => probe.orient(tiff::orientation(rest)),
            b"ICCP" => probe.other_colours |= !is_srgb(rest),
            b"fmt " => bytes_per_second = le(rest, 8, 4)?,
            // A file written to a pipe has the largest length there is.
            b"data" if length < u32::MAX => probe.set_duration(length.into(), bytes_per_second),
            _ => {}
        }
        let length = slice(rest, 0, length as usize)?.len();
        let end = data.len().min(at + 8 + length + length % 2);
        if !KEPT.chunks(4).any(|kept| kept == name) {
            probe.cut(at..end);
        }
        at = end;
    }
    probe.cut(at..data.len());
    (probe.size.is_some() || probe.duration_ms.is_some()).then_some(())
}

/// Makes the header true of a file that has lost its metadata.
pub fn mend_header(data: &mut [u8]) -> Option<()> {
    let length = data.len().checked_sub(8)? as u32;
    *data.get_mut(4..)?.first_chunk_mut()? = length.to_le_bytes();
    if has(data, 12, b"VP8X") {
        *data.get_mut(20)? &= !HAS_PROFILE_EXIF_OR_XMP;
    }
    Some(())
}
