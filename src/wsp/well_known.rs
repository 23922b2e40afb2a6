//! WSP's assigned numbers, in the order of their codes.

/// A leading `/` stands for `application/`.
const MEDIA_TYPES: &str = "*/* text/* text/html text/plain text/x-hdml text/x-ttml text/x-vCalendar \
    text/x-vCard text/vnd.wap.wml text/vnd.wap.wmlscript text/vnd.wap.wta-event multipart/* multipart/mixed \
    multipart/form-data multipart/byteranges multipart/alternative /* /java-vm /x-www-form-urlencoded \
    /x-hdmlc /vnd.wap.wmlc /vnd.wap.wmlscriptc /vnd.wap.wta-eventc /vnd.wap.uaprof \
    /vnd.wap.wtls-ca-certificate /vnd.wap.wtls-user-certificate /x-x509-ca-cert /x-x509-user-cert image/* \
    image/gif image/jpeg image/tiff image/png image/vnd.wap.wbmp /vnd.wap.multipart.* \
    /vnd.wap.multipart.mixed /vnd.wap.multipart.form-data /vnd.wap.multipart.byteranges \
    /vnd.wap.multipart.alternative /xml text/xml /vnd.wap.wbxml /x-x968-cross-cert /x-x968-ca-cert \
    /x-x968-user-cert text/vnd.wap.si /vnd.wap.sic text/vnd.wap.sl /vnd.wap.slc text/vnd.wap.co \
    /vnd.wap.coc /vnd.wap.multipart.related /vnd.wap.sia text/vnd.wap.connectivity-xml \
    /vnd.wap.connectivity-wbxml /pkcs7-mime /vnd.wap.hashed-certificate /vnd.wap.signed-certificate \
    /vnd.wap.cert-response /xhtml+xml /wml+xml text/css /vnd.wap.mms-message /vnd.wap.rollover-certificate \
    /vnd.wap.locc+wbxml /vnd.wap.loc+xml /vnd.syncml.dm+wbxml /vnd.syncml.dm+xml /vnd.syncml.notification \
    /vnd.wap.xhtml+xml /vnd.wv.csp.cir /vnd.oma.dd+xml /vnd.oma.drm.message /vnd.oma.drm.content \
    /vnd.oma.drm.rights+xml /vnd.oma.drm.rights+wbxml /vnd.wv.csp+xml /vnd.wv.csp+wbxml \
    /vnd.syncml.ds.notification audio/* video/* /vnd.oma.dd2+xml /mikey";

/// Later codes are read, but MMS is fixed to encoding version 1.3 and so may not write them.
const WRITABLE_MEDIA_TYPES: usize = 0x37;

pub const PARAMETERS: [&str; 30] = words(
    "q charset level type - name filename differences padding type start start-info comment domain max-age \
     path secure sec mac creation-date modification-date read-date size name filename start start-info \
     comment domain path",
);

static MEDIA_TYPE_WORDS: [&str; 0x53] = words(MEDIA_TYPES);

pub fn media_type(code: u64) -> Option<String> {
    let word = MEDIA_TYPE_WORDS.get(usize::try_from(code).ok()?)?;
    Some([if word.starts_with('/') { "application" } else { "" }, word].concat())
}

pub fn media_type_code(media_type: &str) -> Option<u8> {
    let word = crate::text::strip_prefix_any_case(media_type, "application").unwrap_or(media_type);
    let writable = &MEDIA_TYPE_WORDS[..WRITABLE_MEDIA_TYPES];
    writable.iter().position(|known| known.eq_ignore_ascii_case(word)).map(|code| code as u8)
}

const fn words<const N: usize>(mut rest: &'static str) -> [&'static str; N] {
    let mut words = [""; N];
    let mut index = 0;
    while index < N {
        let mut length = 0;
        while length < rest.len() && rest.as_bytes()[length] != b' ' {
            length += 1;
        }
        let (word, after) = rest.split_at(length);
        words[index] = word;
        rest = after.trim_ascii_start();
        index += 1;
    }
    assert!(rest.is_empty() && !words[N - 1].is_empty());
    words
}
