//! Pictures, sounds, clips and DRM wrappers: probed and stripped of metadata, as the answer to a step.
#![no_main]

use mms_composer_fuzz::answer;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    answer(data, &["any"]);
});
