//! MM7 (3GPP TS 23.140), by which a service hands a message to a carrier: SubmitReq out, SubmitRsp in.

mod envelope;
mod mime;
mod response;

use serde::Deserialize;
use tsify::Tsify;

pub use response::verdict;

use crate::Result;
use crate::pdu::{self, Pdu};

/// What the carrier has assigned to the service.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase", default)]
pub struct Mm7Account {
    pub vasp_id: Option<String>,
    pub vas_id: Option<String>,
    pub service_code: Option<String>,
    /// 6.8.0 unless given. Before 6 the application ids, content class and DRM flag are left out.
    pub version: Option<String>,
    /// That of REL-6-MM7-1-4 unless given, or of REL-5-MM7-1-2 for a version before 6.
    pub namespace: Option<String>,
}

pub struct Submission {
    /// For the HTTP header.
    pub content_type: String,
    pub body: Vec<u8>,
}

/// `unique` is a random word of letters and digits, from which the boundaries and ids are made.
pub fn submit(request: &Pdu, account: &Mm7Account, unique: &str) -> Result<Submission> {
    pdu::encode_pieces(request)?;
    let envelope = envelope::write(request, account, &mime::content_id(unique))?;
    mime::write(request, &envelope, unique)
}

#[cfg(test)]
mod tests;
