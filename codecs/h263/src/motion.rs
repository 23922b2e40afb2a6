//! Finds where a macroblock was in the picture before. Vectors count half pixels.

use oxideav_h263::motion::MotionVector;
use oxideav_h263::picture::YuvFrame;

pub type Block = [i16; 64];
pub const STILL: MotionVector = MotionVector { dx_half: 0, dy_half: 0 };

/// The block at `(x, y)` moved by `vector`, which must keep it inside the plane.
pub fn block_at(plane: &[u8], width: usize, (x, y): (usize, usize), vector: MotionVector) -> Block {
    let left = x.wrapping_add_signed((vector.dx_half >> 1) as isize);
    let top = y.wrapping_add_signed((vector.dy_half >> 1) as isize);
    let (right, down) = ((vector.dx_half & 1) as usize, (vector.dy_half & 1) as usize * width);
    let mut block = [0; 64];
    for (row, out) in block.as_chunks_mut::<8>().0.iter_mut().enumerate() {
        let start = (top + row) * width + left;
        let [a, b, c, d] = [0, right, down, down + right].map(|offset| &plane[start + offset..][..8]);
        *out = std::array::from_fn(|at| {
            ([a, b, c, d].map(|row| i16::from(row[at])).iter().sum::<i16>() + 2) >> 2
        });
    }
    block
}

/// The best vector found by walking downhill in ever smaller steps, and the error that it leaves.
pub fn search(
    frame: &YuvFrame,
    reference: &YuvFrame,
    (x, y): (usize, usize),
    expected: MotionVector,
    quantiser: u8,
) -> (MotionVector, u32) {
    let corners = [(x, y), (x + 8, y), (x, y + 8), (x + 8, y + 8)];
    let source = corners.map(|corner| block_at(&frame.y, frame.luma_width, corner, STILL));
    let inside = |half: i32, at: usize, side: usize| {
        (-32..32).contains(&half) && (0..=2 * (side as i32 - 16)).contains(&(2 * at as i32 + half))
    };
    let cost = |vector: MotionVector| {
        if !inside(vector.dx_half, x, frame.luma_width) || !inside(vector.dy_half, y, frame.luma_height) {
            return u32::MAX;
        }
        let error = |(&corner, source): (_, &Block)| {
            let moved = block_at(&reference.y, frame.luma_width, corner, vector);
            moved.iter().zip(source).map(|(a, b)| u32::from(a.abs_diff(*b))).sum::<u32>()
        };
        let distance = vector.dx_half.abs_diff(expected.dx_half) + vector.dy_half.abs_diff(expected.dy_half);
        // A still macroblock can be skipped, which costs next to nothing.
        let bits = if vector == STILL { 0 } else { 6 + distance.min(16) };
        corners.iter().zip(&source).map(error).sum::<u32>() + bits * u32::from(quantiser)
    };
    let mut best = (STILL, cost(STILL));
    let consider = |best: &mut (MotionVector, u32), vector| {
        let cost = cost(vector);
        if cost < best.1 {
            *best = (vector, cost);
        }
    };
    consider(&mut best, expected);
    for step in [8, 4, 2, 1] {
        loop {
            let centre = best.0;
            for (dx, dy) in [(step, 0), (-step, 0), (0, step), (0, -step)] {
                consider(
                    &mut best,
                    MotionVector { dx_half: centre.dx_half + dx, dy_half: centre.dy_half + dy },
                );
            }
            if best.0 == centre {
                break;
            }
        }
    }
    best
}
