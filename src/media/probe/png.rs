use super::read::{be, has, slice};
use super::{Probe, tiff};

/// The chunks that say what the picture looks like.
const KEPT: &[u8] = b"IHDRPLTEIDATIENDtRNSgAMAcHRMsRGBsBITbKGDpHYsacTLfcTLfdAT";

pub fn read(data: &[u8], probe: &mut Probe) -> Option<()> {
    slice(data, 12, 4).filter(|first| first == b"IHDR")?;
    probe.set_size(be(data, 16, 4)?, be(data, 20, 4)?);
    let mut at = 8;
    loop {
        let name = slice(data, at + 4, 4)?;
        let body = slice(data, at + 8, be(data, at, 4)? as usize)?;
        let end = at + 12 + body.len();
        match name {
            b"IEND" => {
                probe.cut(end..data.len());
                return probe.size.filter(|_| end <= data.len()).map(drop);
            }
            b"acTL" => probe.animated = be(body, 0, 4)? > 1,
            b"eXIf" => probe.orient(tiff::orientation(body)),
            // The profile is compressed, so its name has to do.
            b"iCCP" => probe.other_colours |= !has(body, 0, b"sRGB\0") && !has(body, 0, b"sRGB IEC"),
            b"cICP" => probe.other_colours |= !has(body, 0, &[1, 13]),
            _ => {}
        }
        if !KEPT.chunks(4).any(|kept| kept == name) {
            probe.cut(at..end);
        }
        at = end;
    }
}
