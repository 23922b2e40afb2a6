//! The part of a picture that an edit keeps, and where it lands when it is drawn.

use super::{Edit, Size};

impl Size {
    pub fn pixels(self) -> f64 {
        f64::from(self.width) * f64::from(self.height)
    }

    pub fn long_side(self) -> f64 {
        self.width.max(self.height).into()
    }

    /// No side becomes less than a pixel.
    pub fn scaled(self, factor: f64) -> Self {
        let side = |side: u32| ((f64::from(side) * factor).round() as u32).max(1);
        Self { width: side(self.width), height: side(self.height) }
    }

    /// The factor at which it just fits in `bounds`.
    pub fn factor_to(self, bounds: Self) -> f64 {
        let ratio = |to: u32, from: u32| f64::from(to) / f64::from(from);
        ratio(bounds.width, self.width).min(ratio(bounds.height, self.height))
    }

    /// Halved for as long as it stays at least `width` wide.
    pub fn halved_to(self, width: f64) -> Self {
        let halvings = (f64::from(self.width) / width).log2().floor().max(0.0);
        self.scaled(halvings.exp2().recip())
    }

    /// The same shape, made smaller if it must be.
    pub fn reduced_to(self, bounds: Self) -> Self {
        self.scaled(self.factor_to(bounds).min(1.0))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct View {
    pub source: Size,
    quarter_turns: u32,
    /// The whole picture, once turned.
    turned: Size,
    left: u32,
    top: u32,
    /// What is kept, in pixels of the original.
    pub size: Size,
}

impl View {
    /// A crop that strays outside the picture is brought back in.
    pub fn new(source: Size, edit: &Edit) -> Self {
        let quarter_turns = edit.rotate.unwrap_or(0) / 90 % 4;
        let Size { width, height } = source.scaled(1.0);
        let (width, height) = if quarter_turns % 2 == 1 { (height, width) } else { (width, height) };
        let keep = |start: f64, length: f64, side: u32| {
            let start = ((start * f64::from(side)).round() as u32).min(side - 1);
            (start, ((length * f64::from(side)).round() as u32).clamp(1, side - start))
        };
        let across = edit.crop.map_or((0, width), |crop| keep(crop.left, crop.width, width));
        let down = edit.crop.map_or((0, height), |crop| keep(crop.top, crop.height, height));
        let size = Size { width: across.1, height: down.1 };
        Self { source, quarter_turns, turned: Size { width, height }, left: across.0, top: down.0, size }
    }

    pub fn is_unedited(&self) -> bool {
        self.quarter_turns == 0 && self.size == self.turned
    }

    /// The canvas transform that takes the original, drawn as a unit square, to where the view fills `target`.
    pub fn transform(&self, target: Size) -> [f64; 6] {
        let x_scale = f64::from(target.width) / f64::from(self.size.width);
        let y_scale = f64::from(target.height) / f64::from(self.size.height);
        let (width, height) =
            (f64::from(self.turned.width) * x_scale, f64::from(self.turned.height) * y_scale);
        let (left, top) = (-f64::from(self.left) * x_scale, -f64::from(self.top) * y_scale);
        match self.quarter_turns {
            0 => [width, 0.0, 0.0, height, left, top],
            1 => [0.0, height, -width, 0.0, left + width, top],
            2 => [-width, 0.0, 0.0, -height, left + width, top + height],
            _ => [0.0, -height, width, 0.0, left, top + height],
        }
    }
}
