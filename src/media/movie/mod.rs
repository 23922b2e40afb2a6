//! Writes a 3GP file (3GPP TS 26.244): H.263 or H.264 with AMR-NB, its tables first and its tracks interleaved.

mod boxes;
mod track;

use serde::Serialize;
use tsify::Tsify;

use super::Size;
use track::Track;

/// H.263's clock ticks 30000/1001 times a second, and H.264 is given the same one.
pub const TICK_MS: f64 = 1001.0 / 30.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Coding {
    H263,
    H264,
}

pub struct Video<'a> {
    pub coding: Coding,
    pub size: Size,
    pub ticks_per_frame: u8,
    /// H.264's have start codes. An empty one was dropped, and the frame before it stays longer.
    pub frames: &'a [Vec<u8>],
}

/// `amr` is frames of one mode, or empty for no sound.
pub fn write(media_type: &str, duration_ms: u32, video: Option<&Video>, amr: &[u8]) -> Vec<u8> {
    let brands: &[u8] = match video.map(|video| video.coding) {
        _ if media_type == "video/mp4" => b"mp42\0\0\0\0mp42isomavc1",
        Some(Coding::H264) => b"3gp6\0\0\x01\x003gp6isomavc1",
        _ => b"3gp4\0\0\x02\x003gp4isom",
    };
    let tracks = [video.map(|video| Track::video(video, duration_ms)), Track::sound(amr)];
    let tracks: Vec<_> = tracks.into_iter().flatten().collect();

    let (mut data, mut offsets) = (Vec::new(), vec![Vec::new(); tracks.len()]);
    for second in 0..=duration_ms / 1000 {
        for (track, offsets) in tracks.iter().zip(&mut offsets) {
            if let Some(chunk) = track.chunks.iter().find(|chunk| chunk.second == second) {
                offsets.push(data.len() as u32);
                data.extend(&chunk.data);
            }
        }
    }
    let head =
        |data_start| [boxes::ftyp(brands), boxes::moov(duration_ms, &tracks, &offsets, data_start)].concat();
    let data_start = head(0).len() as u32 + boxes::HEADER_BYTES;
    [head(data_start), boxes::mdat(&data)].concat()
}
