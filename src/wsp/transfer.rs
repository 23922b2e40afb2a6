//! Mail's transfer encodings, which gateways leave on parts.

/// Line breaks and missing padding are forgiven. `None`: it is not base64.
/// Not `data-encoding`, which is strict about both.
pub fn from_base64(text: &[u8]) -> Option<Vec<u8>> {
    let mut octets = Vec::with_capacity(text.len() / 4 * 3);
    let (mut bits, mut count) = (0u32, 0);
    for c in text {
        let digit = match c {
            b'A'..=b'Z' => c - b'A',
            b'a'..=b'z' => c - b'a' + 26,
            b'0'..=b'9' => c - b'0' + 52,
            b'+' => 62,
            b'/' => 63,
            b'=' => {
                count = 0;
                continue;
            }
            ..=b' ' => continue,
            _ => return None,
        };
        bits = bits << 6 | u32::from(digit);
        count += 6;
        if count >= 8 {
            count -= 8;
            octets.push((bits >> count) as u8);
        }
    }
    Some(octets)
}

/// `underscore` is what `_` stands for: a space in a header, itself in a body.
pub fn from_quoted_printable(mut text: &[u8], underscore: u8) -> Vec<u8> {
    let hex = |c: &u8| char::from(*c).to_digit(16);
    let mut octets = Vec::with_capacity(text.len());
    loop {
        text = match text {
            [] => return octets,
            [b'=', b'\r', b'\n', rest @ ..] | [b'=', b'\n', rest @ ..] => rest,
            [b'=', high, low, rest @ ..] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
                octets.extend(hex(high).zip(hex(low)).map(|(high, low)| (high << 4 | low) as u8));
                rest
            }
            [c, rest @ ..] => {
                octets.push(if *c == b'_' { underscore } else { *c });
                rest
            }
        }
    }
}
