//! WSP primitives, content types and multipart bodies.

mod content_type;
mod header_text;
mod mime;
mod multipart;
mod part;
mod part_headers;
mod reader;
mod transfer;
mod well_known;
mod writer;

pub use content_type::{ContentType, write_media_type};
pub use header_text::{decode_header_text, encoded_string};
pub use multipart::{Entry, leaves, read_entries, write_entries};
pub use part::{Part, TRANSFER_ENCODING};
pub use reader::{Reader, Shape};
pub use transfer::from_base64;
pub use well_known::media_type as well_known_type;
pub use writer::{Writer, is_token, is_token_octet};
