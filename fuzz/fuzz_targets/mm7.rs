//! An MMSC's answer to an MM7 request.
#![no_main]

use mms_composer::mm7;
use mms_composer_fuzz::bytes_of;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    for content_type in ["text/xml", "multipart/related; boundary=b"] {
        let _ = mm7::verdict("1", 200, content_type, bytes_of(data)).confirmation("1");
    }
});
