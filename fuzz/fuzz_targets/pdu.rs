//! Any PDU: decoded, inspected, previewed and taken as a reply. What can be written must read back the same.
#![no_main]

use mms_composer::{pdu, preview::Presentation};
use mms_composer_fuzz::bytes_of;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let bytes = bytes_of(data);
    pdu::inspect(&bytes);
    let _ = (pdu::check_strictly(&bytes), Presentation::of_message(bytes.clone()));
    pdu::Verdict::of_reply("1", 200, bytes.clone());
    let Ok(written) = pdu::decode(bytes).and_then(|decoded| pdu::encode(&decoded)) else { return };
    let again = pdu::decode(written.clone().into()).and_then(|decoded| pdu::encode(&decoded));
    assert_eq!(again.as_ref(), Ok(&written));
});
