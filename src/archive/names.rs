//! The names in a zip, whose charset is mostly not stated.

use crate::text::Charset;

/// Bytes 0x80 to 0xFF of code page 437, which is the format's default.
const CODE_PAGE_437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{A0}";

/// macOS writes UTF-8 without the flag that says so, and Windows writes its local DOS code page.
pub fn decode(name: &[u8]) -> String {
    if let Some(text) = Charset::Utf8.decode(name) {
        return text;
    }
    let western = |byte: &u8| match byte.checked_sub(0x80) {
        Some(high) => CODE_PAGE_437.chars().nth(high.into()).unwrap_or(char::REPLACEMENT_CHARACTER),
        None => char::from(*byte),
    };
    // An accented letter and the one after it also spell an ideograph, but seldom twice running.
    let is_japanese = |text: &String| {
        let wide = |c: &char| matches!(c, '\u{3041}'..='\u{30FF}' | '\u{4E00}'..='\u{9FFF}');
        let letters: Vec<char> = text.chars().collect();
        let in_latin_word = letters.windows(2).any(|pair| pair[0].is_ascii_lowercase() && wide(&pair[1]));
        !in_latin_word && letters.windows(2).any(|pair| pair.iter().all(wide))
    };
    let japanese = Charset::from_label("shift_jis").decode(name).filter(is_japanese);
    japanese.unwrap_or_else(|| name.iter().map(western).collect())
}
