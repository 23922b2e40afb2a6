//! Baseline JPEG (ITU-T T.81) in 4:2:0, with Huffman tables made for the picture.

mod huffman;
mod transform;

use wide::{i16x8, u16x8};

use crate::planes::Plane;
use huffman::{BitWriter, Table};
use transform::{Block, FRACTION, ZIGZAG};

/// How fast the quantiser's step grows with frequency.
const LUMA_SLOPE: f32 = 0.25;
const CHROMA_SLOPE: f32 = 0.6;
const CHROMA_COARSENESS: f32 = 1.3;
/// Under a half, so that a level is reached only when it is worth its bits.
const ROUNDING: f32 = 0.4;

const END_OF_BLOCK: u32 = 0x00;
const SIXTEEN_ZEROS: u32 = 0xF0;

/// A picture after the transform: for each 16 by 16 pixels, four blocks of luma, then Cb and Cr.
pub struct Spectrum {
    width: usize,
    height: usize,
    blocks: Vec<Block>,
    /// Each has its table and symbol above the 16 bits of its value. Kept for its memory.
    tokens: Vec<u32>,
}

impl Spectrum {
    pub fn of([luma, cb, cr]: &[Plane; 3]) -> Self {
        let mut blocks = Vec::with_capacity(6 * luma.width.div_ceil(16) * luma.height.div_ceil(16));
        for y in (0..luma.height).step_by(16) {
            for x in (0..luma.width).step_by(16) {
                blocks.extend(
                    [(0, 0), (8, 0), (0, 8), (8, 8)].map(|(dx, dy)| transform::block(luma, x + dx, y + dy)),
                );
                blocks.extend([cb, cr].map(|chroma| transform::block(chroma, x / 2, y / 2)));
            }
        }
        Self { width: luma.width, height: luma.height, blocks, tokens: Vec::new() }
    }

    pub fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    pub fn encode(&mut self, coarseness: f32) -> Vec<u8> {
        let quantisers = [
            Quantiser::new(coarseness, LUMA_SLOPE),
            Quantiser::new(coarseness * CHROMA_COARSENESS, CHROMA_SLOPE),
        ];
        self.tokenise(&quantisers);
        let mut counts = [0; 4 * 256];
        for token in &self.tokens {
            counts[(token >> 16) as usize % counts.len()] += 1;
        }
        let tables: Vec<_> = counts.as_chunks().0.iter().map(Table::for_counts).collect();
        let mut file = self.headers(&quantisers, &tables);
        let mut out = BitWriter::new(&mut file, self.tokens.len());
        let codes: Vec<_> = tables.iter().flat_map(|table| table.codes).collect();
        for token in &self.tokens {
            let (code, length) = codes[(token >> 16) as usize];
            let value_bits = token >> 16 & 15;
            out.write(u32::from(code) << value_bits | token & 0xFFFF, u32::from(length) + value_bits);
        }
        out.finish();
        file.extend([0xFF, 0xD9]);
        file
    }

    fn tokenise(&mut self, quantisers: &[Quantiser; 2]) {
        self.tokens.clear();
        let mut last_means = [0; 3];
        for (block, component) in self.blocks.iter().zip([0, 0, 0, 0, 1, 2].into_iter().cycle()) {
            let chroma = usize::from(component > 0);
            let (levels, mut nonzero) = quantisers[chroma].levels(block);
            let (mean_table, detail_table) = ((chroma as u32) << 9, (chroma as u32) << 9 | 1 << 8);
            self.tokens.push(token(mean_table, levels[0] - last_means[component]));
            last_means[component] = levels[0];
            let mut next = 1;
            nonzero &= !1;
            while nonzero != 0 {
                let at = nonzero.trailing_zeros();
                nonzero &= nonzero - 1;
                for _ in 0..(at - next) / 16 {
                    self.tokens.push(token(detail_table | SIXTEEN_ZEROS, 0));
                }
                self.tokens.push(token(detail_table | ((at - next) % 16) << 4, levels[at as usize]));
                next = at + 1;
            }
            if next < 64 {
                self.tokens.push(token(detail_table | END_OF_BLOCK, 0));
            }
        }
    }

    fn headers(&self, quantisers: &[Quantiser; 2], tables: &[Table]) -> Vec<u8> {
        let mut file = vec![0xFF, 0xD8];
        let mut segment = |marker: u8, pieces: &[&[u8]]| {
            let body = pieces.concat();
            file.extend([[0xFF, marker], (body.len() as u16 + 2).to_be_bytes()].as_flattened());
            file.extend(body);
        };
        segment(0xE0, &[b"JFIF\0\x01\x01\0\0\x01\0\x01\0\0"]);
        for (id, quantiser) in (0..).zip(quantisers) {
            segment(0xDB, &[&[id], &quantiser.steps]);
        }
        let [height, width] = [self.height, self.width].map(|side| (side as u16).to_be_bytes());
        segment(0xC0, &[&[8], &height, &width, &[3, 1, 0x22, 0, 2, 0x11, 1, 3, 0x11, 1]]);
        for (id, table) in [0x00, 0x10, 0x01, 0x11].into_iter().zip(tables) {
            segment(0xC4, &[&[id], &table.per_length, &table.symbols]);
        }
        segment(0xDA, &[&[3, 1, 0x00, 2, 0x11, 3, 0x11, 0, 63, 0]]);
        file
    }
}

/// Completes `symbol` with the bit count of `value`, and puts the value beside it.
fn token(symbol: u32, value: i16) -> u32 {
    let bits = 16 - value.unsigned_abs().leading_zeros();
    (symbol | bits) << 16 | (value + (value >> 15)) as u32 & ((1 << bits) - 1)
}

/// Each array is in zigzag order.
struct Quantiser {
    steps: [u8; 64],
    reciprocals: [u16; 64],
    roundings: [u16; 64],
}

impl Quantiser {
    fn new(coarseness: f32, slope: f32) -> Self {
        let steps = ZIGZAG.map(|at| {
            let frequency = f32::from(at / 8).hypot(f32::from(at % 8));
            (coarseness * (1.0 + slope * frequency)).round().max(1.0) as u8
        });
        let scaled = steps.map(|step| f32::from(step) * FRACTION);
        // A fine step leaves little to gain by rounding down.
        let rounding = |at: usize| if at == 0 || steps[at] < 3 { 0.5 } else { ROUNDING };
        let roundings = std::array::from_fn(|at| (scaled[at] * rounding(at)) as u16);
        Self { steps, reciprocals: scaled.map(|step| (65536.0 / step).round() as u16), roundings }
    }

    /// The levels, and a bit for each that is not zero.
    fn levels(&self, block: &Block) -> ([i16; 64], u64) {
        let (mut levels, mut zero) = ([0; 64], 0);
        for part in 0..8 {
            let value = i16x8::from_array(block.as_chunks().0[part]);
            let magnitude = value.unsigned_abs() + u16x8::from_array(self.roundings.as_chunks().0[part]);
            let level = magnitude
                .mul_keep_high(u16x8::from_array(self.reciprocals.as_chunks().0[part]))
                .cast_signed();
            let sign = value >> 15;
            levels.as_chunks_mut().0[part] = i16x8::to_array((level ^ sign) - sign);
            zero |= u64::from(level.simd_eq(i16x8::ZERO).to_bitmask()) << (8 * part);
        }
        (levels, !zero)
    }
}
