mod addresses;
mod properties;
mod reading;
mod replies;
mod writing;

use bytes::Bytes;

use super::*;

fn read(bytes: &[u8]) -> crate::Result<Pdu> {
    decode(Bytes::copy_from_slice(bytes))
}
