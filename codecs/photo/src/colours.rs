//! Brings other colours, such as the Display P3 of most phones, to sRGB.

use qcms::{DataType, Intent, Profile, Transform};

use crate::planes::Plane;

pub fn to_srgb(profile: &[u8]) -> Option<Transform> {
    profile.get(16..20).filter(|&space| space == b"RGB ")?;
    let mut srgb = Profile::new_sRGB();
    srgb.precache_output_transform();
    Transform::new(&*Profile::new_from_slice(profile, false)?, &srgb, DataType::RGB8, Intent::Perceptual)
}

/// Converts the mean of each four pixels that share their chroma, and moves their luma as far as the mean's
/// moved. That is a quarter of the work, and is done after the reduction rather than before.
pub fn convert([luma, cb, cr]: &mut [Plane; 3], transform: &Transform) {
    let width = luma.width;
    let chroma_rows = cb.samples.chunks_mut(cb.width).zip(cr.samples.chunks_mut(cr.width));
    let (mut colours, mut before) = (vec![[0; 3]; cb.width], vec![0; cb.width]);
    for (rows, (cb, cr)) in luma.samples.chunks_mut(2 * width).zip(chroma_rows) {
        let (upper, lower) = (&rows[..width], &rows[rows.len() - width..]);
        for x in 0..cb.len() {
            let right = (2 * x + 1).min(width - 1);
            let sum: i32 =
                [upper[2 * x], upper[right], lower[2 * x], lower[right]].map(i32::from).iter().sum();
            colours[x] = rgb_of(sum << 14, i32::from(cb[x]) - 128, i32::from(cr[x]) - 128);
            before[x] = luma_of(colours[x]);
        }
        transform.apply(colours.as_flattened_mut());
        for (x, &colour) in colours.iter().enumerate() {
            let [r, g, b] = colour.map(i32::from);
            cb[x] = byte((128 << 16) + 32768 * b - 11059 * r - 21709 * g);
            cr[x] = byte((128 << 16) + 32768 * r - 27439 * g - 5329 * b);
            before[x] -= luma_of(colour);
        }
        for row in rows.chunks_mut(width) {
            for (x, sample) in row.iter_mut().enumerate() {
                *sample = byte((i32::from(*sample) << 16) - before[x / 2]);
            }
        }
    }
}

/// Luma and the sums here have 16 bits after the point.
fn byte(value: i32) -> u8 {
    ((value + 32768) >> 16).clamp(0, 255) as u8
}

fn luma_of(colour: [u8; 3]) -> i32 {
    let [r, g, b] = colour.map(i32::from);
    19595 * r + 38470 * g + 7471 * b
}

fn rgb_of(luma: i32, cb: i32, cr: i32) -> [u8; 3] {
    [byte(luma + 91881 * cr), byte(luma - 22554 * cb - 46802 * cr), byte(luma + 116_130 * cb)]
}
