//! What pictures, sounds and clips are, by their bytes, and how they are made to fit.

mod job;
mod types;

pub use job::{Converted, Crop, Edit, Job, Trim};
pub use types::{Kind, Size, canonical_type, extension_of, type_of_name, wire_type};
