//! A part of a multipart body.

use bytes::Bytes;

use super::ContentType;
use super::transfer::{from_base64, from_quoted_printable};

pub const TRANSFER_ENCODING: &str = "Content-Transfer-Encoding";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Part {
    pub content_type: ContentType,
    /// With its angle brackets, if the sender wrote them.
    pub content_id: Option<String>,
    pub content_location: Option<String>,
    /// Every other header, as text.
    pub headers: Vec<(String, String)>,
    pub data: Bytes,
}

impl Part {
    /// By name, in any letter case.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
    }

    /// The file name, looked for in the order that the conformance document gives.
    pub fn file_name(&self) -> Option<String> {
        let disposition = ContentType::parse(self.header("Content-Disposition").unwrap_or_default());
        let names = [
            self.content_type.parameter("name"),
            disposition.parameter("filename"),
            self.content_type.parameter("filename"),
            self.content_location.as_deref(),
        ];
        names.into_iter().flatten().find(|name| !name.is_empty()).map(Into::into)
    }

    /// The data with base64 or quoted-printable undone. `None` when it has neither, whatever its header says.
    pub fn decoded(&self) -> Option<Bytes> {
        let encoding = self.header(TRANSFER_ENCODING)?.trim_ascii();
        if encoding.eq_ignore_ascii_case("base64") {
            return from_base64(&self.data).map(Into::into);
        }
        let is_quoted = encoding.eq_ignore_ascii_case("quoted-printable");
        is_quoted.then(|| from_quoted_printable(&self.data, b'_').into())
    }

    /// Files a header that came as text.
    pub(super) fn add_header(&mut self, name: &str, value: String) {
        let is = |known: &str| name.eq_ignore_ascii_case(known);
        if is("Content-ID") {
            self.content_id.get_or_insert(super::content_type::unquoted(value));
        } else if is("Content-Location") {
            self.content_location.get_or_insert(super::content_type::unquoted(value));
        } else if is("Content-Disposition") {
            self.headers.push(("Content-Disposition".into(), ContentType::parse(&value).to_string()));
        } else if super::is_token(name) {
            self.headers.push((name.into(), value));
        }
    }
}
