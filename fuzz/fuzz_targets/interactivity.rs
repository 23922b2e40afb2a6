//! An interactivity document, shown and answered.
#![no_main]

use mms_composer::{bcast::Receiver, xml::Document};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Ok(document) = Document::read("d.xml", data) else { return };
    let (mut receiver, now) = (Receiver::new(Default::default(), None), 1_800_000_000_000);
    let _ = receiver.add_document(&document, now);
    receiver.missing_files(now, 0.5);
    receiver.view(now, &["en".into()]);
    for key in 0..4 {
        if let Ok(answer) = receiver.begin_answer(key, 0, now, 0.5) {
            let _ = (answer.link("input"), receiver.finish_answer(&answer, now));
        }
    }
});
