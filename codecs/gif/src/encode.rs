use gif::{DisposalMethod, Encoder, Frame, Repeat};
use wasm_bindgen::prelude::*;

use crate::palette::{Matcher, Palette, distance, is_clear};

/// Writes only what changes from frame to frame.
#[wasm_bindgen]
pub struct GifEncoder {
    encoder: Encoder<Vec<u8>>,
    matcher: Matcher,
    width: usize,
    tolerance: u32,
    /// The colour of each pixel now on the screen. Empty when the screen is.
    shown: Vec<u8>,
    is_first: bool,
}

#[wasm_bindgen]
impl GifEncoder {
    /// A pixel may be off by `tolerance` levels, where that lets it stay as it was or repeat its neighbour.
    #[wasm_bindgen(constructor)]
    pub fn new(
        width: u16,
        height: u16,
        palette: &Palette,
        tolerance: f32,
        repeats: Option<u16>,
    ) -> Result<Self, JsError> {
        let table: Vec<u8> =
            palette.colours.iter().chain([&[255; 4]]).flat_map(|&[r, g, b, _]| [r, g, b]).collect();
        let mut encoder = Encoder::new(Vec::new(), width, height, &table)?;
        encoder.set_repeat(repeats.map_or(Repeat::Infinite, Repeat::Finite))?;
        let tolerance = (9.0 * tolerance * tolerance) as u32;
        Ok(Self {
            encoder,
            matcher: Matcher::new(palette),
            width: width.into(),
            tolerance,
            shown: Vec::new(),
            is_first: true,
        })
    }

    pub fn add(&mut self, rgba: &[u8], duration_ms: u32) -> Result<(), JsError> {
        let clear = self.matcher.palette.colours.len() as u8;
        let indices = self.indices(rgba.as_chunks().0, clear);
        // A simple decoder takes the first frame for the whole picture.
        let (columns, rows) = if std::mem::replace(&mut self.is_first, false) {
            (0..self.width, 0..indices.len() / self.width)
        } else {
            changed_area(&indices, self.width, clear)
        };
        let area = indices.chunks(self.width).skip(rows.start).take(rows.len());
        // A pixel can turn clear again only if the whole frame is wiped.
        let wiped = self.matcher.palette.has_clear;
        self.encoder.write_frame(&Frame {
            delay: (duration_ms / 10).try_into().unwrap_or(u16::MAX),
            dispose: if wiped { DisposalMethod::Background } else { DisposalMethod::Keep },
            transparent: (wiped || !self.shown.is_empty()).then_some(clear),
            left: columns.start as u16,
            top: rows.start as u16,
            width: columns.len() as u16,
            height: rows.len() as u16,
            buffer: area.flat_map(|row| &row[columns.clone()]).copied().collect(),
            ..Frame::default()
        })?;
        if !wiped {
            self.shown.resize(indices.len(), 0);
            for (shown, index) in self.shown.iter_mut().zip(indices).filter(|&(_, index)| index != clear) {
                *shown = index;
            }
        }
        Ok(())
    }

    /// Frees the encoder.
    pub fn finish(self) -> Result<Vec<u8>, JsError> {
        Ok(self.encoder.into_inner()?)
    }

    fn indices(&mut self, pixels: &[[u8; 4]], clear: u8) -> Vec<u8> {
        let mut previous = clear;
        let choose = |(at, &pixel): (usize, &[u8; 4])| {
            let nearest = self.matcher.index_of(pixel);
            let colours = &self.matcher.palette.colours;
            let error = |index: u8| {
                colours.get(usize::from(index)).map_or(u32::MAX, |&colour| distance(colour, pixel))
            };
            let allowed = error(nearest) + self.tolerance;
            previous = if is_clear(pixel) {
                clear
            } else if error(previous) <= allowed && self.shown.get(at) != Some(&previous) {
                previous
            } else if self.shown.get(at).is_some_and(|&shown| error(shown) <= allowed) {
                clear
            } else {
                nearest
            };
            previous
        };
        pixels.iter().enumerate().map(choose).collect()
    }
}

type Span = std::ops::Range<usize>;

/// The columns and rows that hold everything not clear; one pixel if nothing is.
fn changed_area(indices: &[u8], width: usize, clear: u8) -> (Span, Span) {
    let spans = indices.chunks(width).enumerate().filter_map(|(y, row)| {
        let drawn = |&index: &u8| index != clear;
        Some((row.iter().position(drawn)?..row.iter().rposition(drawn)? + 1, y..y + 1))
    });
    let union = |a: Span, b: Span| a.start.min(b.start)..a.end.max(b.end);
    spans.reduce(|a, b| (union(a.0, b.0), union(a.1, b.1))).unwrap_or((0..1, 0..1))
}
