//! Reduces a photo with a Lanczos filter and writes it as baseline JPEG.
//!
//! A canvas could write the JPEG, but only at whole qualities, some of which are a tenth of the budget
//! apart, and it repeats the whole transform for each try. Here a try only quantises and codes again.

mod colours;
mod jpeg;
mod planes;

use wasm_bindgen::prelude::*;

use jpeg::Spectrum;
use planes::{Plane, Reducer};

#[wasm_bindgen]
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Rgba,
    Bgra,
    /// The planes of a JPEG, at full range.
    I420,
    I422,
    I444,
}

#[wasm_bindgen]
pub struct Photo {
    pixels: Vec<u8>,
    layout: Layout,
    width: usize,
    height: usize,
    /// The share of the width, and of the height, that is picture.
    shown: (f64, f64),
    orientation: u8,
    to_srgb: Option<qcms::Transform>,
    spectrum: Option<Spectrum>,
}

#[wasm_bindgen]
impl Photo {
    /// Room for a picture, to be filled through `address`. `orientation` is as in EXIF.
    #[wasm_bindgen(constructor)]
    pub fn new(layout: Layout, width: usize, height: usize, orientation: u8) -> Self {
        let mut photo = Self {
            pixels: Vec::new(),
            layout,
            width,
            height,
            shown: (1.0, 1.0),
            orientation,
            to_srgb: None,
            spectrum: None,
        };
        let (across, down) = photo.chroma_steps();
        let bytes = match layout {
            Layout::Rgba | Layout::Bgra => width * height * 4,
            _ => width * height + 2 * width.div_ceil(across) * height.div_ceil(down),
        };
        photo.pixels = vec![0; bytes];
        photo
    }

    /// Where in [`memory`] the pixels go. A decoder can write there, which saves a copy of many megabytes.
    #[wasm_bindgen(getter)]
    pub fn address(&mut self) -> *mut u8 {
        self.pixels.as_mut_ptr()
    }

    /// Says that the pixels are in the colours of an ICC profile. False if it is not one that we can use.
    #[wasm_bindgen(js_name = setProfile)]
    pub fn set_profile(&mut self, profile: &[u8]) -> bool {
        self.to_srgb = colours::to_srgb(profile);
        self.to_srgb.is_some()
    }

    /// A decoder that reduces a picture rounds its size up, which would stretch it by part of a pixel.
    #[wasm_bindgen(js_name = setOriginalSize)]
    pub fn set_original_size(&mut self, width: f64, height: f64) {
        let divisor = (width.max(height) / self.width.max(self.height) as f64).round().max(1.0);
        let share = |original: f64, decoded: usize| (original / divisor / decoded as f64).min(1.0);
        self.shown = (share(width, self.width), share(height, self.height));
    }

    /// `width` and `height` are upright. `coarseness` is the quantiser's step for the broadest detail.
    pub fn encode(&mut self, width: usize, height: usize, coarseness: f32) -> Result<Vec<u8>, JsError> {
        let spectrum = match self.spectrum.take().filter(|known| known.size() == (width, height)) {
            Some(known) => known,
            None => Spectrum::of(&self.reduced(width, height)?),
        };
        Ok(self.spectrum.insert(spectrum).encode(coarseness))
    }
}

impl Photo {
    /// How many pixels share a chroma sample, across and down.
    fn chroma_steps(&self) -> (usize, usize) {
        match self.layout {
            Layout::I444 => (1, 1),
            Layout::I422 => (2, 1),
            _ => (2, 2),
        }
    }

    fn reduced(&mut self, width: usize, height: usize) -> Result<[Plane; 3], JsError> {
        if matches!(self.layout, Layout::Rgba | Layout::Bgra) {
            self.pixels = planes::to_i420(&self.pixels, self.width, self.layout == Layout::Bgra);
            self.layout = Layout::I420;
        }
        let (luma, chroma) = self.pixels.split_at(self.width * self.height);
        let (cb, cr) = chroma.split_at(chroma.len() / 2);
        let mut reducer =
            Reducer::new((self.width, self.height), self.shown, (width, height), self.orientation);
        let mut planes = [
            reducer.plane(luma, (1, 1), 1)?,
            reducer.plane(cb, self.chroma_steps(), 2)?,
            reducer.plane(cr, self.chroma_steps(), 2)?,
        ];
        if let Some(transform) = &self.to_srgb {
            colours::convert(&mut planes, transform);
        }
        Ok(planes)
    }
}

#[wasm_bindgen(js_name = wasmMemory, unchecked_return_type = "WebAssembly.Memory")]
pub fn memory() -> JsValue {
    wasm_bindgen::memory()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_row_that_a_decoder_rounds_up_does_not_move_an_edge() {
        // 37 rows, reduced by four to ten. The edge was after row 32.
        let mut photo = Photo::new(Layout::I444, 10, 10, 1);
        photo.pixels[..80].fill(255);
        photo.set_original_size(40.0, 37.0);
        let [luma, ..] = photo.reduced(1, 37).unwrap();
        assert_eq!(luma.samples.iter().position(|sample| *sample < 128), Some(32));
    }
}
