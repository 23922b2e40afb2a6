//! Character references, with the names that XHTML 1.0 has.

use crate::text::Charset;

/// U+00A0 to U+00FF, in order.
const LATIN_1: &str = "\
    nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 \
    sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc \
    Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve \
    Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute \
    acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde \
    ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// Each name is followed by its character.
const OTHERS: &str = "\
    quot\" amp& apos' lt< gt> OEligŒ oeligœ ScaronŠ scaronš YumlŸ fnofƒ circˆ tilde˜ AlphaΑ BetaΒ GammaΓ \
    DeltaΔ EpsilonΕ ZetaΖ EtaΗ ThetaΘ IotaΙ KappaΚ LambdaΛ MuΜ NuΝ XiΞ OmicronΟ PiΠ RhoΡ SigmaΣ TauΤ \
    UpsilonΥ PhiΦ ChiΧ PsiΨ OmegaΩ alphaα betaβ gammaγ deltaδ epsilonε zetaζ etaη thetaθ iotaι kappaκ \
    lambdaλ muμ nuν xiξ omicronο piπ rhoρ sigmafς sigmaσ tauτ upsilonυ phiφ chiχ psiψ omegaω thetasymϑ \
    upsihϒ pivϖ ensp\u{2002} emsp\u{2003} thinsp\u{2009} zwnj\u{200C} zwj\u{200D} lrm\u{200E} \
    rlm\u{200F} ndash– mdash— lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ dagger† Dagger‡ bull• hellip… \
    permil‰ prime′ Prime″ lsaquo‹ rsaquo› oline‾ frasl⁄ euro€ imageℑ weierp℘ realℜ trade™ alefsymℵ larr← \
    uarr↑ rarr→ darr↓ harr↔ crarr↵ lArr⇐ uArr⇑ rArr⇒ dArr⇓ hArr⇔ forall∀ part∂ exist∃ empty∅ nabla∇ \
    isin∈ notin∉ ni∋ prod∏ sum∑ minus− lowast∗ radic√ prop∝ infin∞ ang∠ and∧ or∨ cap∩ cup∪ int∫ there4∴ \
    sim∼ cong≅ asymp≈ ne≠ equiv≡ le≤ ge≥ sub⊂ sup⊃ nsub⊄ sube⊆ supe⊇ oplus⊕ otimes⊗ perp⊥ sdot⋅ lceil⌈ \
    rceil⌉ lfloor⌊ rfloor⌋ lang\u{2329} rang\u{232A} loz◊ spades♠ clubs♣ hearts♥ diams♦";

const LONGEST_NAME: usize = 10;

/// The character that `text` names when it follows an ampersand, and the length of the name and its `;`.
pub fn reference(text: &str) -> Option<(char, usize)> {
    let length = text.bytes().take(LONGEST_NAME).position(|byte| byte == b';')?;
    let name = text.get(..length)?;
    let character = match name.strip_prefix('#') {
        Some(number) => numbered(number),
        None => named(name),
    };
    Some((character?, length + 1))
}

fn numbered(number: &str) -> Option<char> {
    let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
    match u32::from_str_radix(digits, radix).ok()? {
        // Word writes its quotes and dashes by their Windows numbers.
        code @ 0x80..0xA0 => Charset::Windows1252.decode_lossy(&[code as u8]).pop(),
        code => char::from_u32(code),
    }
}

fn named(name: &str) -> Option<char> {
    let other = OTHERS.split(' ').find_map(|entry| {
        let mut letters = entry.chars();
        letters.next_back().filter(|_| letters.as_str() == name)
    });
    other.or_else(|| LATIN_1.split(' ').zip('\u{A0}'..).find(|(known, _)| *known == name).map(|(_, c)| c))
}

/// `text` with its references read. An ampersand that starts none stays.
pub fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut result = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let (character, length) = reference(piece).unwrap_or(('&', 0));
        result.push(character);
        result.push_str(&piece[length..]);
    }
    result
}
