//! The text of a header, whatever the sender did to it.

use super::reader::TEXT_QUOTE;
use super::transfer::{from_base64, from_quoted_printable};
use super::{Reader, Shape};
use crate::text::{self, Charset};

/// Reads a Text-string. The result has no control character, so it can always be written again.
pub fn decode_header_text(octets: &[u8], label: Option<&str>) -> String {
    if let (true, Ok(plain)) = (octets.iter().all(|c| matches!(c, b' '..=b'~')), str::from_utf8(octets))
        && !matches!(label.map(Charset::from_label), Some(Charset::Utf16 { .. }))
    {
        return plain.into();
    }
    let decoded = match label.map(Charset::from_label) {
        Some(charset @ Charset::Utf16 { .. }) => wide(octets, charset),
        _ => narrow(octets.strip_prefix(&[TEXT_QUOTE]).unwrap_or(octets), label),
    };
    let mut line = String::new();
    let mut after_break = false;
    for c in decoded.trim_start_matches('\u{FEFF}').chars().take_while(|c| *c != '\0') {
        let gap = c.is_ascii_control() || (after_break && c == ' ');
        if !gap {
            line.extend((after_break && !line.is_empty()).then_some(' '));
            line.push(c);
        }
        after_break = gap;
    }
    line
}

fn narrow(octets: &[u8], label: Option<&str>) -> String {
    if let Some((charset @ Charset::Utf16 { .. }, _)) = text::marked_charset(octets)
        && matches!(octets.first(), Some(0xFE | 0xFF))
    {
        return wide(octets, charset);
    }
    let octets = octets.split(|octet| *octet == 0).next().unwrap_or_default();
    let charset = label.map(Charset::from_label);
    // A sender that counts octets cuts inside a character.
    if let (Err(error), Some(chunk)) = (str::from_utf8(octets), octets.utf8_chunks().next())
        && error.error_len().is_none()
        && (label == Some("utf-8") || (charset.is_none() && !chunk.valid().is_ascii()))
    {
        return chunk.valid().into();
    }
    match (text::decode(octets, label), charset) {
        (Ok(decoded), _) => decoded.text,
        (_, Some(charset)) => charset.decode_lossy(octets),
        (_, None) => Charset::Windows1252.decode_lossy(octets),
    }
}

/// UTF-16 may end with one zero or two, and 7F may be its quote or half of its first character.
fn wide(octets: &[u8], declared: Charset) -> String {
    let octets = match octets {
        [TEXT_QUOTE, rest @ ..] if rest.starts_with(b"\xFF\xFE") || rest.starts_with(b"\xFE\xFF") => rest,
        [TEXT_QUOTE, rest @ ..] if octets.len().is_multiple_of(2) != octets.ends_with(&[0, 0]) => rest,
        _ => octets,
    };
    let units = &octets[..octets.len() & !1];
    match text::marked_charset(units) {
        Some((charset, rest)) if rest.len() < units.len() => charset.decode_lossy(rest),
        _ => declared.decode_lossy(units),
    }
}

/// Reads an Encoded-string-value that fills `value`.
pub fn encoded_string(mut value: Reader) -> String {
    let text = match (value.peek(), value.clone().shape()) {
        (Some(..0x20), Ok(Shape::Sized(mut inner))) => {
            let whole = inner.rest();
            match inner.integer() {
                Some(number) => decode_header_text(inner.rest(), Charset::label_of_mib_enum(number)),
                None => decode_header_text(whole, None),
            }
        }
        // The number of UTF-8 with no length before it.
        (Some(0xEA), _) if value.rest().get(1).is_some_and(|next| !matches!(next, 0x80..0xC0)) => {
            decode_header_text(&value.rest()[1..], Some("utf-8"))
        }
        _ => value.text(),
    };
    without_encoded_words(text)
}

/// Undoes RFC 2047. Neighbouring words are joined as octets, since senders split characters between them.
pub(super) fn without_encoded_words(text: String) -> String {
    let (mut result, mut octets, mut label) = (String::new(), Vec::new(), "");
    let flush = |result: &mut String, octets: &mut Vec<u8>, label: &str| {
        result.push_str(&decode_header_text(&std::mem::take(octets), Some(label)));
    };
    let (mut done, mut from) = (0, 0);
    while let Some(found) = text.as_bytes()[from..].windows(2).position(|pair| pair == b"=?") {
        let start = from + found;
        from = start + 2;
        let Some((charset, word, length)) = encoded_word(&text[from..]) else { continue };
        let between = &text[done..start];
        let adjacent = done > 0 && between.bytes().all(|c| c == b' ');
        if !adjacent || !charset.eq_ignore_ascii_case(label) {
            flush(&mut result, &mut octets, label);
        }
        if !adjacent {
            result.push_str(between);
        }
        octets.extend(word);
        label = charset;
        from += length;
        done = from;
    }
    if done == 0 {
        return text;
    }
    flush(&mut result, &mut octets, label);
    result + &text[done..]
}

/// From `charset?encoding?payload?=`: the charset, the octets and the length read.
fn encoded_word(text: &str) -> Option<(&str, Vec<u8>, usize)> {
    let mut fields = text.splitn(4, '?');
    let (charset, encoding, payload) = (fields.next()?, fields.next()?, fields.next()?);
    fields.next().filter(|rest| rest.starts_with('='))?;
    let octets = match encoding {
        "B" | "b" => from_base64(payload.as_bytes())?,
        "Q" | "q" => from_quoted_printable(payload.as_bytes(), b' '),
        _ => return None,
    };
    Some((charset.split('*').next()?, octets, charset.len() + payload.len() + 5))
}
