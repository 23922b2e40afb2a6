//! An MTD of either version, in any encoding, beside the files of an example.
#![no_main]

use mms_composer_fuzz::{FORM, SMIL, compose};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    compose(&[("t.mtd", data), ("t.smil", SMIL), ("a.txt", b"NAME"), ("f.xhtml", FORM)]);
});
