//! Objects made of text: vCards and rich text, and the DRM wrappers.

pub mod css;
pub mod drm;
pub mod entities;
pub mod rich;
pub mod vcard;

#[cfg(test)]
pub(crate) mod properties;

/// Where `needle`, which must not be empty, first stands in `bytes`.
fn find(bytes: &[u8], needle: &[u8]) -> Option<usize> {
    bytes.windows(needle.len()).position(|window| window.first() == needle.first() && window == needle)
}

/// Whether `word` is in `list`, whose words have one space between them.
pub(crate) fn is_one_of(word: &str, list: &str) -> bool {
    list.as_bytes().split(|byte| *byte == b' ').any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}
