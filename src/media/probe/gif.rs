use super::Probe;
use super::read::{has, le};

const EXTENSION: u8 = 0x21;
const FRAME: u8 = 0x2C;
const TRAILER: u8 = 0x3B;

fn palette_bytes(flags: u8) -> usize {
    if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) }
}

fn after_sub_blocks(data: &[u8], mut at: usize) -> Option<usize> {
    loop {
        let length = usize::from(*data.get(at)?);
        at += 1 + length;
        if length == 0 {
            return Some(at);
        }
    }
}

pub fn read(data: &[u8], probe: &mut Probe) -> Option<()> {
    probe.core = true;
    probe.set_size(le(data, 6, 2)?, le(data, 8, 2)?);
    let mut at = 13 + palette_bytes(*data.get(10)?);
    let (mut frames, mut hundredths) = (0, 0);
    loop {
        match data.get(at).copied() {
            Some(FRAME) => {
                frames += 1;
                probe.animated = frames > 1;
                // Browsers grow the screen to hold the first frame.
                if frames == 1 {
                    let far_edge = |axis| Some(le(data, at + 1 + axis, 2)? + le(data, at + 5 + axis, 2)?);
                    probe.set_size(le(data, 6, 2)?.max(far_edge(0)?), le(data, 8, 2)?.max(far_edge(2)?));
                }
                at = after_sub_blocks(data, at + 11 + palette_bytes(*data.get(at + 9)?))?;
            }
            Some(EXTENSION) => {
                let end = after_sub_blocks(data, at + 2)?;
                if has(data, at + 1, b"\xF9") {
                    // Browsers show a frame that asks for under 20 ms for 100.
                    hundredths += le(data, at + 4, 2).filter(|&delay| delay > 1).map_or(10, u64::from);
                } else if !has(data, at + 1, b"\xFF\x0BNETSCAPE2.0") {
                    probe.cut(at..end);
                }
                at = end;
            }
            // Some writers leave the trailer out.
            Some(TRAILER) | None => break,
            _ => return None,
        }
    }
    probe.cut(at + 1..data.len());
    if probe.animated {
        probe.set_duration(hundredths, 100);
    }
    probe.size.filter(|_| frames > 0).map(drop)
}
