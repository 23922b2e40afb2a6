//! A part of a multipart body.

use bytes::Bytes;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ContentType {
    /// As the sender spelled it, such as `text/x-vCard`.
    pub media_type: String,
    /// Names are in lower case. A charset is a label, such as `utf-8`.
    pub parameters: Vec<(String, String)>,
}

impl ContentType {
    pub fn new(media_type: &str) -> Self {
        Self { media_type: media_type.into(), parameters: Vec::new() }
    }

    pub fn with(mut self, name: &str, value: &str) -> Self {
        self.parameters.push((name.into(), value.into()));
        self
    }

    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }
}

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
