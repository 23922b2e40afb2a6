//! The ISO base media family: 3GP, MP4, M4A, QuickTime, HEIC and AVIF.

use std::ops::Range;

use super::read::{be, find, has, slice};
use super::{Probe, Size};

/// The boxes that playing needs, apart from those that are read or entered. All others are metadata.
const KEPT: &[u8] = b"ftypmdatiodsedtstrefvmhdsmhddinfsttscttscslgstssstpssdtpstscstszstz2stcoco64sgpdsbgp";
const DEEPEST: u8 = 5;
const H264_BASELINE: u32 = 66;
const H264_HIGH: u32 = 100;

pub fn is_iso(data: &[u8]) -> bool {
    match slice(data, 4, 4) {
        Some(b"ftyp") => has(data, 0, &[0, 0]),
        // Old QuickTime files have no `ftyp`.
        Some(b"moov" | b"mdat" | b"wide") => has(data, 0, &[0]),
        _ => false,
    }
}

pub fn read(data: &[u8], probe: &mut Probe) -> Option<()> {
    let brands = data.get(8..be(data, 0, 4)? as usize).filter(|_| has(data, 4, b"ftyp")).unwrap_or(b"qt");
    probe.media_type = match brands {
        [b'3', b'g', b'2', ..] => "video/3gpp2",
        [b'3', b'g', ..] => "video/3gpp",
        [b'q', b't', ..] => "video/quicktime",
        [b'M', b'4', b'A' | b'B', ..] => "audio/mp4",
        _ if find(brands, b"avi").is_some() => "image/avif",
        _ if find(brands, b"mif1").is_some() || has(brands, 0, b"he") => "image/heic",
        _ => "video/mp4",
    };
    let picture = probe.media_type.starts_with('i');
    probe.core = probe.media_type == "video/3gpp";
    let mut walk = Walk { data, probe, picture, handler: b"", turned: false, sound: false, video: false };
    let outcome = walk.boxes(0..data.len(), 0);
    let Walk { sound, video, turned, .. } = walk;
    if picture {
        probe.ready = false;
        probe.animated = has(brands, 0, b"avis");
    } else if sound && !video {
        probe.media_type = if has(brands, 0, b"3g") { "audio/3gpp" } else { "audio/mp4" };
    }
    if turned {
        probe.turn();
    }
    probe.core &= video;
    outcome.filter(|()| picture || sound || video)
}

struct Walk<'a> {
    data: &'a [u8],
    probe: &'a mut Probe,
    picture: bool,
    /// The kind of the track being read.
    handler: &'a [u8],
    turned: bool,
    sound: bool,
    video: bool,
}

impl<'a> Walk<'a> {
    fn boxes(&mut self, Range { start: mut at, end }: Range<usize>, depth: u8) -> Option<()> {
        let data = self.data.get(..end).filter(|_| depth <= DEEPEST)?;
        while at + 8 <= end {
            let (header, length) = match be(data, at, 4)? {
                0 => (8, end - at),
                1 if be(data, at + 8, 4)? == 0 => (16, be(data, at + 12, 4)? as usize),
                length => (8, length as usize),
            };
            let name = slice(data, at + 4, 4)?;
            let body = slice(data, at + header, length.checked_sub(header)?)?;
            let inside = at + header..at + length;
            match name {
                b"meta" if self.picture => self.boxes(inside.start + 4..inside.end, depth + 1)?,
                b"iprp" | b"ipco" if self.picture => self.boxes(inside, depth + 1)?,
                _ if self.picture => self.picture_property(name, body)?,
                b"moov" | b"trak" | b"mdia" | b"minf" | b"stbl" => self.boxes(inside, depth + 1)?,
                b"mvhd" | b"tkhd" | b"mdhd" => self.header(name, body, inside.start)?,
                // QuickTime has a second one, deeper, for the data's location.
                b"hdlr" if depth == 3 => self.handler = slice(body, 8, 4)?,
                b"stsd" => self.coding(body.get(8..)?)?,
                b"mvex" | b"moof" => self.probe.ready = false,
                _ if name == b"hdlr" || KEPT.chunks(4).any(|kept| kept == name) => {}
                _ => {
                    if self.blank(inside) {
                        self.probe.freed.push(at + 4);
                    }
                }
            }
            at += length;
        }
        Some(())
    }

    /// Whether there was anything to blank.
    fn blank(&mut self, range: Range<usize>) -> bool {
        let used = self.data.get(range.clone()).is_some_and(|bytes| bytes.iter().any(|&byte| byte != 0));
        if used {
            self.probe.blanks.push(range);
        }
        used
    }

    /// A picture's tiles and thumbnails have sizes too, but its own is the largest.
    fn picture_property(&mut self, name: &[u8], body: &[u8]) -> Option<()> {
        if name == b"ispe" {
            let Size { width, height } = self.probe.size.unwrap_or(Size { width: 0, height: 0 });
            self.probe.set_size(be(body, 4, 4)?.max(width), be(body, 8, 4)?.max(height));
        }
        self.turned |= name == b"irot" && body.first()? & 1 == 1;
        Some(())
    }

    fn header(&mut self, name: &[u8], body: &[u8], at: usize) -> Option<()> {
        let time_bytes = if has(body, 0, &[1]) { 8 } else { 4 };
        let rest = body.get(4 + 2 * time_bytes..)?;
        // When it was made and changed.
        self.blank(at + 4..at + 4 + 2 * time_bytes);
        if name == b"mvhd" {
            self.probe.set_duration(be(rest, time_bytes, 4)?.into(), be(rest, 0, 4)?);
        } else if name == b"tkhd" {
            let matrix = rest.get(24 + time_bytes..)?;
            self.probe.ready &= be(matrix, 0, 4)? == 0x1_0000 && be(matrix, 16, 4)? == 0x1_0000;
            self.turned |= be(matrix, 4, 4)? != 0;
        }
        Some(())
    }

    fn coding(&mut self, entry: &[u8]) -> Option<()> {
        let codec = slice(entry, 4, 4)?;
        self.sound |= self.handler == b"soun";
        if self.handler == b"vide" && !self.video {
            self.video = true;
            self.probe.set_size(be(entry, 32, 2)?, be(entry, 34, 2)?);
        }
        let (playable, core) = match codec {
            b"samr" => (true, true),
            b"s263" => (true, matches!(be(entry, 32, 4)?, 0x00B0_0090 | 0x0080_0060)),
            b"mp4a" | b"sawb" | b"mp4v" => (true, false),
            b"avc1" => {
                let highest = if self.probe.media_type == "video/mp4" { H264_HIGH } else { H264_BASELINE };
                (be(entry, find(entry, b"avcC")? + 5, 1)? <= highest, false)
            }
            // Other tracks may hold a whole route, in among the pictures.
            _ => (false, false),
        };
        self.probe.ready &= playable;
        self.probe.core &= core;
        Some(())
    }
}
