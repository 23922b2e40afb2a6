use color_quant::NeuQuant;
use wasm_bindgen::prelude::*;

/// The last index is kept for transparency.
const COLOURS: usize = 255;
const MOST_SAMPLES: usize = 1 << 17;

pub fn is_clear(pixel: [u8; 4]) -> bool {
    pixel[3] < 128
}

/// An even sample of the pixels of every frame.
#[wasm_bindgen]
#[derive(Default)]
pub struct Survey {
    samples: Vec<[u8; 4]>,
    /// How often the sample has been thinned by half.
    halvings: u32,
    pub(crate) has_clear: bool,
}

#[wasm_bindgen]
impl Survey {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, rgba: &[u8]) {
        let pixels = rgba.as_chunks().0;
        self.has_clear |= pixels.iter().any(|&pixel| is_clear(pixel));
        // An odd stride does not keep landing in the same columns.
        let chosen = pixels.iter().step_by(1 << self.halvings | 1).filter(|&&pixel| !is_clear(pixel));
        self.samples.extend(chosen.map(|&[r, g, b, _]| [r, g, b, 255]));
        while self.samples.len() > MOST_SAMPLES {
            self.samples = self.samples.iter().step_by(2).copied().collect();
            self.halvings += 1;
        }
    }

    pub fn palette(&self) -> Palette {
        let mut colours = self.samples.clone();
        colours.sort_unstable();
        colours.dedup();
        if colours.len() > COLOURS {
            let learnt = NeuQuant::new(1, COLOURS, self.samples.as_flattened()).color_map_rgba();
            colours = learnt.as_chunks().0.to_vec();
        } else if colours.is_empty() {
            colours.push([255; 4]);
        }
        Palette { colours, has_clear: self.has_clear }
    }
}

#[wasm_bindgen]
#[derive(Clone)]
pub struct Palette {
    pub(crate) colours: Vec<[u8; 4]>,
    pub(crate) has_clear: bool,
}

/// Squared, with each channel weighed as the eye does. Nine times the square of a difference in grey.
pub fn distance(a: [u8; 4], b: [u8; 4]) -> u32 {
    let squared = |channel: usize| u32::from(a[channel].abs_diff(b[channel])).pow(2);
    3 * squared(0) + 4 * squared(1) + 2 * squared(2)
}

/// Remembers the nearest colour to each cell of a 64 by 64 by 64 cube.
pub struct Matcher {
    pub palette: Palette,
    nearest: Vec<Option<u8>>,
}

impl Matcher {
    pub fn new(palette: &Palette) -> Self {
        Self { palette: palette.clone(), nearest: vec![None; 1 << 18] }
    }

    pub fn index_of(&mut self, pixel: [u8; 4]) -> u8 {
        let cell = pixel[..3].iter().fold(0, |cell, &channel| cell << 6 | usize::from(channel >> 2));
        *self.nearest[cell].get_or_insert_with(|| {
            let nearest =
                self.palette.colours.iter().enumerate().min_by_key(|&(_, &colour)| distance(colour, pixel));
            nearest.map_or(0, |(index, _)| index as u8)
        })
    }
}
