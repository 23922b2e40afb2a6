//! Chooses how each macroblock of a picture is coded. The library writes the bits.
//!
//! Its own picture encoder lets vectors point outside the picture, which profile 0 forbids, and tries
//! every one of them, which takes most of its time.

use std::array::from_fn;

use oxideav_core::bits::BitWriter;
use oxideav_h263::Result;
use oxideav_h263::encoder_block::{EncodedInterBlock, encode_inter_block};
use oxideav_h263::encoder_mb::{
    MacroblockSamples, encode_inter_macroblock, encode_intra_macroblock, encode_skipped_macroblock,
};
use oxideav_h263::encoder_motion::{MvGrid, mvd_for};
use oxideav_h263::motion::{MotionVector, chroma_mv};
use oxideav_h263::picture::YuvFrame;

use crate::motion::{Block, STILL, block_at, search};

/// Coding a macroblock afresh must beat predicting it by this much.
const INTRA_PENALTY: u32 = 500;

/// With no `reference`, a key frame.
pub fn encode(frame: &YuvFrame, reference: Option<&YuvFrame>, quantiser: u8, clock: u8) -> Result<Vec<u8>> {
    let mut out = BitWriter::new();
    write_header(&mut out, frame, reference.is_some(), quantiser, clock);
    let (columns, rows) = (frame.luma_width / 16, frame.luma_height / 16);
    let mut vectors = MvGrid::new(columns, rows);
    for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
        let source = blocks(frame, column, row, STILL);
        let expected = vectors.predict(column, row);
        let found = reference.and_then(|reference| {
            let (vector, error) = search(frame, reference, (column * 16, row * 16), expected, quantiser);
            (error < roughness(&source[..4]) + INTRA_PENALTY).then_some((reference, vector))
        });
        let Some((reference, vector)) = found else {
            let [a, b, c, d, cb, cr] = source;
            let (samples, inter) = (MacroblockSamples { luma: [a, b, c, d], cb, cr }, reference.is_some());
            encode_intra_macroblock(&mut out, &samples, quantiser, inter, inter)?;
            vectors.set_zero_candidate(column, row);
            continue;
        };
        let predicted = blocks(reference, column, row, vector);
        let coded: [_; 6] = from_fn(|index| correction(&source[index], &predicted[index], quantiser));
        if vector == STILL && coded.iter().all(|block| !block.has_coeffs) {
            encode_skipped_macroblock(&mut out);
        } else {
            let [a, b, c, d, cb, cr] = coded;
            encode_inter_macroblock(&mut out, &[a, b, c, d], &cb, &cr, mvd_for(vector, expected))?;
        }
        vectors.set_inter(column, row, vector);
    }
    out.align_to_byte_zero();
    Ok(out.finish())
}

fn write_header(out: &mut BitWriter, frame: &YuvFrame, inter: bool, quantiser: u8, clock: u8) {
    const START_CODE: u32 = 0x20;
    let format = if frame.luma_width == 128 { 1 } else { 2 };
    out.write_bits(START_CODE, 22);
    out.write_bits(clock.into(), 8);
    out.write_bits(1 << 12 | format << 5 | u32::from(inter) << 4, 13);
    out.write_bits(quantiser.into(), 5);
    // One stream, and no extra information.
    out.write_bits(0, 2);
}

/// The four luma blocks of a macroblock, then Cb and Cr.
fn blocks(frame: &YuvFrame, column: usize, row: usize, vector: MotionVector) -> [Block; 6] {
    let chroma = |plane| block_at(plane, frame.chroma_width(), (column * 8, row * 8), chroma_mv(vector));
    from_fn(|index| match index {
        4 => chroma(&frame.cb),
        5 => chroma(&frame.cr),
        _ => block_at(
            &frame.y,
            frame.luma_width,
            (column * 16 + index % 2 * 8, row * 16 + index / 2 * 8),
            vector,
        ),
    })
}

fn roughness(luma: &[Block]) -> u32 {
    let samples = luma.as_flattened();
    let mean = samples.iter().map(|&sample| i32::from(sample)).sum::<i32>() / samples.len() as i32;
    samples.iter().map(|&sample| mean.abs_diff(sample.into())).sum()
}

fn correction(source: &Block, predicted: &Block, quantiser: u8) -> EncodedInterBlock {
    let residue: Block = from_fn(|at| source[at] - predicted[at]);
    let error: u32 = residue.iter().map(|value| u32::from(value.unsigned_abs())).sum();
    // So small an error would quantise to nothing, or to nothing worth its bits.
    if error >= 20 * u32::from(quantiser) {
        let coded = encode_inter_block(&residue, quantiser);
        let lone_ripple =
            coded.scan[..3] == [0; 3] && coded.scan.iter().map(|level| level.abs()).sum::<i16>() < 2;
        if !lone_ripple {
            return coded;
        }
    }
    EncodedInterBlock { scan: [0; 64], has_coeffs: false }
}
