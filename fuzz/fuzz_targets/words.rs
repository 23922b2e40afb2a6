//! Plain text, rich text and vCards in any encoding, as the answer to a step.
#![no_main]

use mms_composer_fuzz::answer;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    answer(data, &["a.txt", "rich", "card"]);
});
