//! An XHTML form, with its answers substituted.
#![no_main]

use mms_composer_fuzz::{MTD_1_0, SMIL, compose};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    compose(&[("t.mtd", MTD_1_0), ("t.smil", SMIL), ("a.txt", b"NAME"), ("f.xhtml", data)]);
});
