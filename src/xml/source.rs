//! The bytes of an XML file as text.

use crate::text::{self, Charset, Decoded};
use crate::{Result, limits};

/// UTF-32 takes four bytes for what is one in the limit.
const WIDEST_CHARACTER: usize = 4;

/// Decodes by the byte-order mark, then the declaration, then `label` from the part's header.
pub fn decode(bytes: &[u8], label: Option<&str>) -> Result<Decoded> {
    limits::check(bytes.len() / WIDEST_CHARACTER, limits::XML_BYTES, "bytes of XML")?;
    let start = Charset::Windows1252.decode_lossy(&bytes[..bytes.len().min(256)]);
    // A declaration that reads as ASCII cannot be in UTF-16, whatever it says.
    let declared =
        declared_encoding(&start).filter(|name| !matches!(Charset::from_label(name), Charset::Utf16 { .. }));
    text::decode(bytes, declared.or(label))
}

fn declared_encoding(start: &str) -> Option<&str> {
    let declaration = start.trim_start().strip_prefix("<?xml")?.split_once("?>")?.0;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// Decoded markup, with a declaration that names another encoding put right.
pub fn declaring_utf8(source: &str) -> String {
    match declared_encoding(source).filter(|name| !name.is_empty() && !name.eq_ignore_ascii_case("utf-8")) {
        Some(name) => {
            let (before, after) = source.split_once("encoding").unwrap_or_default();
            [before, "encoding", &after.replacen(name, "UTF-8", 1)].concat()
        }
        None => source.into(),
    }
}

/// Whether a file starts as markup does, in any encoding.
pub fn is_xml(bytes: &[u8]) -> bool {
    let (charset, rest) = text::marked_charset(bytes).unwrap_or((Charset::Utf8, bytes));
    text::trim(&charset.decode_lossy(&rest[..rest.len().min(1024)])).starts_with('<')
}
