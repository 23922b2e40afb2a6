//! An object's bytes, with the type that they really have.

use bytes::Bytes;

use crate::content::{drm, vcard};
use crate::media::{self, Kind, Probe};
use crate::text::{self, Decoded};
use crate::wsp::ContentType;
use crate::{Problem, Result};

pub const UNKNOWN_TYPE: &str = "application/octet-stream";
pub const PLAIN_TEXT: &str = "text/plain";
pub const VCARD: &str = "text/x-vcard";
pub const SP_MIDI: &str = "audio/sp-midi";

const SIGNATURES: [(&[u8], &str); 3] = [
    (b"%PDF-", "application/pdf"),
    (b"BEGIN:VCALENDAR", "text/x-vcalendar"),
    (b"PK\x03\x04", "application/zip"),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Payload {
    /// Canonical. For a protected object, the type of what is protected.
    pub media_type: String,
    pub data: Bytes,
    pub probe: Option<Probe>,
    pub protection: Option<drm::Protected>,
}

impl Payload {
    pub fn of_type(media_type: &str, data: Bytes) -> Self {
        Self { media_type: media_type.into(), data, probe: None, protection: None }
    }

    /// What the bytes are, where they say so. `claimed` stands only for types that bytes cannot show.
    pub fn identify(data: Bytes, claimed: Option<&str>) -> Self {
        if let Some(protection) = drm::probe(&data) {
            let probe = drm::unlock(&data).and_then(|(_, inner)| media::probe(&inner));
            return Self {
                media_type: protection.inner_type.clone(),
                data,
                probe,
                protection: Some(protection),
            };
        }
        let probe = media::probe(&data);
        let signed = SIGNATURES.iter().find(|(start, _)| data.starts_with(start)).map(|(_, known)| *known);
        let media_type = match (&probe, signed, claimed) {
            // SP-MIDI is the same file format, and its players take General MIDI.
            (Some(probe), ..) if probe.media_type == "audio/midi" => SP_MIDI,
            (Some(probe), ..) => probe.media_type,
            _ if vcard::is_vcard(&data) => VCARD,
            (_, Some("text/x-vcalendar"), Some("text/calendar")) => "text/calendar",
            // Office documents, among others, are zips.
            (_, Some("application/zip"), Some(claimed)) if media::extension_of(claimed).is_none() => claimed,
            (_, Some(signed), _) => signed,
            (.., Some(claimed)) if !shows_in_bytes(claimed) => claimed,
            _ => UNKNOWN_TYPE,
        };
        Self { media_type: media_type.into(), data, probe, protection: None }
    }

    /// An object of a template or a message. Text is brought to UTF-8 with line feeds, unless its header
    /// says that it is UTF-8 already. The problem is a warning about a guessed charset.
    pub fn read(data: Bytes, name: &str, label: Option<&ContentType>) -> Result<(Self, Option<Problem>)> {
        let labelled =
            label.map(|label| media::canonical_type(&label.media_type)).filter(|own| own != UNKNOWN_TYPE);
        let claimed = labelled.as_deref().or(media::type_of_name(name));
        let charset = label.and_then(|label| label.parameter("charset"));
        let identified = Self::identify(data.clone(), claimed);
        let textual = matches!(claimed.map(Kind::of), Some(Kind::Text | Kind::RichText));
        let Some(claimed) =
            claimed.filter(|_| textual && identified.protection.is_none() && identified.media_type != VCARD)
        else {
            return Ok((identified, None));
        };
        let declared_utf8 =
            charset.is_some_and(|charset| text::Charset::from_label(charset) == text::Charset::Utf8);
        let decoded = if Kind::of(claimed) == Kind::RichText {
            crate::xml::decode(&data, charset)
        } else {
            text::decode(&data, charset)
        };
        match as_text(decoded, &identified)? {
            None => Ok((Self::identify(data, None), None)),
            Some(_) if declared_utf8 && std::str::from_utf8(&data).is_ok() => {
                Ok((Self::of_type(claimed, data), None))
            }
            Some(Decoded { text, guess }) => {
                let text = crate::xml::declaring_utf8(&text::with_line_feeds(&text));
                Ok((Self::of_type(claimed, text.into()), guess))
            }
        }
    }

    pub fn kind(&self) -> Kind {
        Kind::of(&self.media_type)
    }

    /// The text of an object that is open and in UTF-8.
    pub fn text(&self) -> Option<&str> {
        std::str::from_utf8(&self.data).ok().filter(|_| self.protection.is_none())
    }

    /// Wraps it in a forward lock, unless it is protected already.
    pub fn forward_locked(self) -> Self {
        if self.protection.is_some() {
            return self;
        }
        let (data, boundary) = drm::forward_lock(media::wire_type(&self.media_type), &self.data);
        let inner_type = self.media_type.clone();
        let protection = drm::Protected { media_type: drm::MESSAGE, inner_type, boundary: Some(boundary) };
        Self { data: data.into(), protection: Some(protection), ..self }
    }

    /// The Content-Type of its part.
    pub fn content_type(&self, name: &str) -> ContentType {
        let textual = self.media_type.starts_with("text/") || self.media_type.ends_with("xml");
        let content_type = match &self.protection {
            Some(drm::Protected { media_type, boundary: Some(boundary), .. }) => {
                ContentType::new(media_type).with("boundary", boundary)
            }
            Some(protection) => ContentType::new(protection.media_type),
            None if (textual || self.media_type == crate::smil::MEDIA_TYPE) && self.text().is_some() => {
                ContentType::new(media::wire_type(&self.media_type)).with("charset", "utf-8")
            }
            None => ContentType::new(media::wire_type(&self.media_type)),
        };
        content_type.with("name", name)
    }
}

/// Whether bytes of this type would have been recognised.
fn shows_in_bytes(media_type: &str) -> bool {
    let recorded = matches!(Kind::of(media_type), Kind::Picture | Kind::Sound | Kind::Video | Kind::Contact);
    let signed = SIGNATURES.iter().any(|(_, known)| *known == media_type);
    signed || (recorded && media::extension_of(media_type).is_some_and(|extension| extension != "svg"))
}

/// `None` when the bytes, `identified` as they are, hold something other than text.
pub fn as_text(decoded: Result<Decoded>, identified: &Payload) -> Result<Option<Decoded>> {
    let is_binary = |c: char| c < ' ' && !matches!(c, '\t'..='\r' | '\u{1B}');
    match decoded {
        Ok(mut decoded) => {
            // Some tools end a file with a NUL or a DOS end-of-file mark.
            decoded.text.truncate(decoded.text.trim_end_matches(['\0', '\u{1A}']).len());
            let document = identified.media_type == "application/pdf";
            Ok(Some(decoded).filter(|decoded| !document && !decoded.text.contains(is_binary)))
        }
        Err(_)
            if identified.probe.is_some()
                || identified.data.iter().take(1024).any(|byte| is_binary((*byte).into())) =>
        {
            Ok(None)
        }
        Err(problem) => Err(problem),
    }
}
