//! TIFF, as a picture and as the form of EXIF.

use super::Probe;
use super::read::{be, has, le};

const WIDTH: u32 = 256;
const HEIGHT: u32 = 257;
const ORIENTATION: u32 = 274;
const SHORT: u32 = 3;

/// A number in the first directory.
fn tag(tiff: &[u8], wanted: u32) -> Option<u32> {
    let number = if has(tiff, 0, b"II") { le } else { be };
    let directory = tiff.get(number(tiff, 4, 4)? as usize..)?;
    let mut entries = (0..number(directory, 0, 2)? as usize).map(|index| 2 + index * 12);
    let at = entries.find(|&at| number(directory, at, 2) == Some(wanted))?;
    number(directory, at + 8, if number(directory, at + 2, 2)? == SHORT { 2 } else { 4 })
}

pub fn orientation(exif: &[u8]) -> Option<u32> {
    tag(exif.strip_prefix(b"Exif\0\0").unwrap_or(exif), ORIENTATION)
}

pub fn read(data: &[u8], probe: &mut Probe) -> Option<()> {
    probe.ready = false;
    probe.set_size(tag(data, WIDTH)?, tag(data, HEIGHT)?);
    probe.orient(orientation(data));
    Some(())
}
