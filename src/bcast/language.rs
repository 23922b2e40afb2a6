//! Which of a document's languages suits a viewer.

use super::document::LocalizedText;

fn primary(tag: &str) -> &str {
    tag.split(['-', '_']).next().unwrap_or(tag)
}

/// Lower is better, and `None` is a language that the viewer did not ask for. `de-CH` serves one who asked
/// for `de-AT`, though less well than `de` does.
pub fn distance(tag: &str, wanted: &[String]) -> Option<(usize, u8)> {
    let at = wanted.iter().position(|language| primary(language).eq_ignore_ascii_case(primary(tag)))?;
    let exact = wanted[at].replace('_', "-").eq_ignore_ascii_case(&tag.replace('_', "-"));
    Some((at, if exact { 0 } else { 1 + u8::from(primary(tag) != tag) }))
}

/// The nearest language; failing that, the text in no stated language; failing that, the first.
pub fn best(texts: &[LocalizedText], wanted: &[String]) -> Option<LocalizedText> {
    let rank = |text: &&LocalizedText| match &text.lang {
        Some(tag) => distance(tag, wanted).unwrap_or((usize::MAX, 1)),
        None => (usize::MAX, 0),
    };
    texts.iter().min_by_key(rank).cloned()
}
