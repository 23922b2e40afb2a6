//! Zips and runs of gzip members.
#![no_main]

use mms_composer::{archive, limits};
use mms_composer_fuzz::bytes_of;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let _ = archive::read_gzip(data, &mut { limits::UNPACKED_BYTES });
    if let Ok(files) = archive::read_zip(&bytes_of(data)) {
        let _ = archive::read_zip(&archive::write_zip(&files).into());
    }
});
