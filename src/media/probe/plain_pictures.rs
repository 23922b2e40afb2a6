//! BMP and WBMP, which have no metadata.

use super::Probe;
use super::read::{has, le};

pub fn is_bmp(data: &[u8]) -> bool {
    has(data, 0, b"BM") && matches!(le(data, 14, 4), Some(12 | 40..=124))
}

pub fn read_bmp(data: &[u8], probe: &mut Probe) -> Option<()> {
    if le(data, 14, 4)? == 12 {
        probe.set_size(le(data, 18, 2)?, le(data, 20, 2)?);
    } else {
        // A negative height means that the top row comes first.
        probe.set_size(le(data, 18, 4)?, (le(data, 22, 4)? as i32).unsigned_abs());
    }
    (le(data, 2, 4)? as usize <= data.len()).then_some(())
}

/// WBMP has no signature: only a length that matches its size tells it from other files.
pub fn wbmp_size(data: &[u8]) -> Option<(u32, u32)> {
    let mut rest = data.strip_prefix(&[0, 0])?;
    let mut side = || {
        let length = 1 + rest.iter().take(3).position(|byte| byte & 0x80 == 0)?;
        Some(rest.split_off(..length)?.iter().fold(0, |value, byte| value << 7 | u32::from(byte & 0x7F)))
    };
    let (width, height) = (side()?, side()?);
    let bytes = width.div_ceil(8).checked_mul(height)?;
    (bytes > 0 && bytes as usize == rest.len()).then_some((width, height))
}

pub fn read_wbmp(data: &[u8], probe: &mut Probe) -> Option<()> {
    probe.core = true;
    wbmp_size(data).map(|(width, height)| probe.set_size(width, height))
}
