//! Decodes HEIC, which among browsers only Safari reads.

use heifer::{Error, Options, decode_rgba8, decode_srgb_rgba8};
use wasm_bindgen::prelude::*;

/// A wasm heap on a phone will not hold more.
const MOST_PIXELS: u64 = 110_000_000;

#[wasm_bindgen]
pub struct Picture {
    #[wasm_bindgen(readonly)]
    pub width: u32,
    rgba: Vec<u8>,
}

#[wasm_bindgen]
impl Picture {
    /// Upright and in sRGB. Frees the picture.
    #[wasm_bindgen(js_name = intoRgba)]
    pub fn into_rgba(self) -> Vec<u8> {
        self.rgba
    }
}

#[wasm_bindgen]
pub fn decode(file: &[u8]) -> Result<Picture, JsError> {
    let options = Options { max_threads: 1, max_pixels: MOST_PIXELS };
    let image = match decode_srgb_rgba8(file, &options) {
        // Colours that are a little off are better than no picture.
        Err(Error::Unsupported(_)) => decode_rgba8(file, &options),
        converted => converted,
    }?;
    Ok(Picture { width: image.width, rgba: image.data })
}
