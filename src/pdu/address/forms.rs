//! One bare address as a phone number, a short code, an e-mail address or an IP address.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::Cause;
use crate::text::strip_prefix_any_case;

type Outcome = Result<String, Cause>;

/// Up to here a number is a short code; E.164 ends at 15.
const SHORT_CODE_DIGITS: usize = 6;
const NUMBER_DIGITS: usize = 15;
const MAILBOX: usize = 256;

const UNKNOWN: Cause = ("unknown", "it is not a phone number, a short code or an e-mail address");

/// `value/TYPE=kind` as its value and its kind.
pub fn split_type(address: &str) -> Option<(&str, &str)> {
    let (value, rest) = address.rsplit_once('/').filter(|_| !address.contains('@'))?;
    Some((value, strip_prefix_any_case(rest.trim_ascii(), "TYPE=")?))
}

pub fn wire_form(address: &str) -> Outcome {
    if address.contains('@') {
        return email(address);
    }
    if let Some((value, kind)) = split_type(address) {
        return typed(value.trim_ascii(), kind);
    }
    if let Some(wire) = ipv6(address) {
        return Ok(wire);
    }
    if address.parse::<Ipv4Addr>().is_ok() {
        if address.split('.').all(|group| group.len() == 2) {
            return Err((
                "ip-or-number",
                "it may be a phone number or an IP address; drop the dots, or add /TYPE=IPv4",
            ));
        }
        return typed(address, "IPv4");
    }
    let digits = address.bytes().filter(u8::is_ascii_digit).count();
    let is_marked_code = address.starts_with(['*', '#']) && digits > 0 && digits + 1 == address.len();
    // With more digits than that, a letter is a slip in a number.
    let is_word = address.bytes().all(|c| c.is_ascii_alphanumeric()) && digits < address.len();
    if is_marked_code || (is_word && digits < SHORT_CODE_DIGITS) {
        return Ok(address.into());
    }
    let number = phone_number(address)?;
    match number.trim_start_matches('+').len() {
        length if length > SHORT_CODE_DIGITS => Ok(number + "/TYPE=PLMN"),
        3.. if number == address || !number.starts_with('+') => Ok(number),
        _ => Err(("too-short", "it has too few digits")),
    }
}

fn typed(value: &str, kind: &str) -> Outcome {
    let made_of = |text: &str, others: &[u8]| {
        !text.is_empty() && text.bytes().all(|c| c.is_ascii_alphanumeric() || others.contains(&c))
    };
    let wire = match kind.to_ascii_uppercase().as_str() {
        "PLMN" => return Ok(phone_number(value)? + "/TYPE=PLMN"),
        "IPV4" => value.parse::<Ipv4Addr>().ok().map(|_| [value, "/TYPE=IPv4"].concat()),
        "IPV6" => ipv6(value),
        _ => (made_of(value, b"+-.%_") && made_of(kind, b"_")).then(|| [value, "/TYPE=", kind].concat()),
    };
    wire.ok_or(("type", "it does not have the form that its /TYPE asks for"))
}

/// Chapter 8 has no short form: all eight groups, each of four digits.
fn ipv6(address: &str) -> Option<String> {
    let mut wire = String::new();
    for group in address.parse::<Ipv6Addr>().ok()?.segments() {
        wire.extend((!wire.is_empty()).then_some(':'));
        wire.extend(
            [12, 8, 4, 0].map(|shift| char::from(b"0123456789ABCDEF"[usize::from(group >> shift & 15)])),
        );
    }
    Some(wire + "/TYPE=IPv6")
}

/// The digits, after a plus sign if there was one. No prefix is added or read as a country code.
fn phone_number(text: &str) -> Outcome {
    let mut number = String::new();
    let (mut long_runs, mut run) = (0, 0);
    for (at, c) in text.char_indices() {
        run = if c.is_ascii_digit() { run + 1 } else { 0 };
        long_runs += usize::from(run == SHORT_CODE_DIGITS + 1);
        let written = number.len();
        match c {
            // In +44 (0)20 the zero is dialled only from inside the country.
            '0' if number.starts_with('+')
                && written <= 4
                && text[..at].ends_with('(')
                && text[at..].starts_with("0)") => {}
            '0'..='9' => number.push(c),
            '+' if written == 0 => number.push(c),
            '/' if written > SHORT_CODE_DIGITS => long_runs += 2,
            ' ' | '-' | '.' | '(' | ')' | '/' | 'ー' => {}
            _ if written == 0 => return Err(UNKNOWN),
            ';' | '#' | 'x' => {
                return Err(("extension", "a message cannot go to an extension or a local part of a number"));
            }
            _ => return Err(("character", "a phone number has only digits, after an optional +")),
        }
    }
    // An international prefix such as 00 or 011 comes on top.
    let most = NUMBER_DIGITS + if number.starts_with('0') { 3 } else { 0 };
    match number.trim_start_matches('+').len() {
        0 => Err(UNKNOWN),
        _ if long_runs > 1 => Err(("several", "it looks like two numbers; put a comma between them")),
        length if length > most => {
            Err(("too-long", "it has too many digits; if it is two numbers, put a comma between them"))
        }
        _ if number.starts_with("+0") => Err(("country-code", "no country code starts with 0")),
        _ => Ok(number),
    }
}

fn email(address: &str) -> Outcome {
    if !address.is_ascii() {
        return Err(("not-ascii", "MMS carries only e-mail addresses in ASCII letters"));
    }
    let dotted = |text: &str, others: &[u8]| {
        text.split('.').all(|atom| {
            !atom.is_empty() && atom.bytes().all(|c| c.is_ascii_alphanumeric() || others.contains(&c))
        })
    };
    let (local, domain) = address.rsplit_once('@').unwrap_or_default();
    let quoted = local.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let is_quoted =
        quoted.is_some_and(|inner| inner.bytes().all(|c| matches!(c, b' '..=b'~') && !b"\"\\".contains(&c)));
    if !(is_quoted || dotted(local, b"!#$%&'*+-/=?^_`{|}~")) || !dotted(domain, b"-") || !domain.contains('.')
    {
        return Err(("e-mail", "an e-mail address has the form name@example.org"));
    }
    if address.len() > MAILBOX {
        return Err(("too-long", "it is too long"));
    }
    Ok([local, "@", &domain.to_ascii_lowercase()].concat())
}
