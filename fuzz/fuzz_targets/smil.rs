//! A presentation, settled, simplified and rewritten.
#![no_main]

use mms_composer_fuzz::{MTD_1_3, compose};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    compose(&[("t.mtd", MTD_1_3), ("t.smil", data), ("a.txt", b"a"), ("b.txt", b"b")]);
});
