//! MMS PDUs and addresses (OMA MMS Encapsulation 1.3).

mod address;
mod choices;
mod decode;
mod encode;
mod fields;
mod message;
mod rules;
mod send_request;
mod value;

pub use address::Address;
pub use choices::Type;
pub use decode::{decode, is_pdu};
pub use encode::{encode, encode_pieces, encoded_len};
pub use fields::{Field, Form};
pub use message::{Header, Pdu};
pub use send_request::{SendOptions, SendRequest, Time, send_request};
pub use value::Value;

pub const MEDIA_TYPE: &str = "application/vnd.wap.mms-message";
pub const RELATED: &str = "application/vnd.wap.multipart.related";
pub const MIXED: &str = "application/vnd.wap.multipart.mixed";

#[cfg(test)]
mod tests;
