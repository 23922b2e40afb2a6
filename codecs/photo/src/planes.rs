//! Planes of luma and chroma: making, reducing and turning them.

use fast_image_resize::images::{TypedImage, TypedImageRef};
use fast_image_resize::pixels::U8;
use fast_image_resize::{ResizeOptions, Resizer};
use wasm_bindgen::JsError;

pub struct Plane {
    pub samples: Vec<u8>,
    pub width: usize,
    pub height: usize,
}

/// The planes of JFIF from opaque pixels.
pub fn to_i420(pixels: &[u8], width: usize, blue_first: bool) -> Vec<u8> {
    let pixels = pixels.as_chunks::<4>().0;
    let chroma_width = width.div_ceil(2);
    let chroma_bytes = chroma_width * (pixels.len() / width).div_ceil(2);
    let mut planes = vec![0; pixels.len() + 2 * chroma_bytes];
    let (luma, chroma) = planes.split_at_mut(pixels.len());
    let (red, blue) = if blue_first { (16, 0) } else { (0, 16) };

    for (luma, &pixel) in luma.iter_mut().zip(pixels) {
        let pixel = u32::from_le_bytes(pixel);
        let [r, g, b] = [red, 8, blue].map(|shift| pixel >> shift & 255);
        *luma = ((19595 * r + 38470 * g + 7471 * b + 32768) >> 16) as u8;
    }

    // Four pixels are summed two channels at a time, each channel in half of a word.
    let chroma_of = |four: [[u8; 4]; 4]| {
        let sum = |shift: u32| {
            four.iter().map(|&pixel| u32::from_le_bytes(pixel) >> shift & 0xFF_00FF).sum::<u32>()
        };
        let [r, g, b] = [sum(0) >> red, sum(8), sum(0) >> blue].map(|sum| (sum & 0xFFFF) as i32);
        let level = |weighted: i32| ((weighted + (257 << 17) - 1) >> 18) as u8;
        (level(32768 * b - 11059 * r - 21709 * g), level(32768 * r - 27439 * g - 5329 * b))
    };
    let (cb, cr) = chroma.split_at_mut(chroma_bytes);
    for ((cb, cr), rows) in
        cb.chunks_mut(chroma_width).zip(cr.chunks_mut(chroma_width)).zip(pixels.chunks(2 * width))
    {
        let (upper, lower) = (&rows[..width], &rows[rows.len() - width..]);
        let pairs = upper.as_chunks::<2>().0.iter().zip(lower.as_chunks::<2>().0);
        for ((cb, cr), (&[a, b], &[c, d])) in cb.iter_mut().zip(cr.iter_mut()).zip(pairs) {
            (*cb, *cr) = chroma_of([a, b, c, d]);
        }
        if width % 2 == 1 {
            let (a, c) = (upper[width - 1], lower[width - 1]);
            (cb[width / 2], cr[width / 2]) = chroma_of([a, a, c, c]);
        }
    }
    planes
}

pub struct Reducer {
    resizer: Resizer,
    from: (usize, usize),
    shown: (f64, f64),
    /// Before it is turned.
    to: (usize, usize),
    orientation: u8,
}

impl Reducer {
    pub fn new(
        from: (usize, usize),
        shown: (f64, f64),
        (width, height): (usize, usize),
        orientation: u8,
    ) -> Self {
        let to = if orientation >= 5 { (height, width) } else { (width, height) };
        Self { resizer: Resizer::new(), from, shown, to, orientation }
    }

    /// `steps` and `step` say how many pixels share a sample, before and after.
    pub fn plane(&mut self, samples: &[u8], steps: (usize, usize), step: usize) -> Result<Plane, JsError> {
        let (from_width, from_height) = (self.from.0.div_ceil(steps.0), self.from.1.div_ceil(steps.1));
        let source = TypedImageRef::<U8>::from_buffer(from_width as u32, from_height as u32, samples)?;
        let (width, height) = (self.to.0.div_ceil(step), self.to.1.div_ceil(step));
        let mut samples = vec![0; width * height];
        let mut reduced = TypedImage::<U8>::from_buffer(width as u32, height as u32, &mut samples)?;
        let (across, down) = (from_width as f64 * self.shown.0, from_height as f64 * self.shown.1);
        self.resizer.resize_typed(
            &source,
            &mut reduced,
            &ResizeOptions::new().crop(0.0, 0.0, across, down),
        )?;
        Ok(Plane { samples, width, height }.upright(self.orientation))
    }
}

impl Plane {
    fn upright(mut self, orientation: u8) -> Self {
        if orientation >= 5 {
            let mut turned = vec![0; self.samples.len()];
            for (x, column) in turned.chunks_mut(self.height).enumerate() {
                for (sample, row) in column.iter_mut().zip(self.samples.chunks_exact(self.width)) {
                    *sample = row[x];
                }
            }
            self = Self { samples: turned, width: self.height, height: self.width };
        }
        if matches!(orientation, 3 | 4 | 7 | 8) {
            self.samples.reverse();
        }
        if matches!(orientation, 2 | 4 | 6 | 8) {
            self.samples.chunks_mut(self.width).for_each(<[u8]>::reverse);
        }
        self
    }
}
