//! WSP primitives, content types and multipart bodies.

mod part;

pub use part::{ContentType, Part};
