//! A pasted list of recipients. The form that is sent must parse to itself.
#![no_main]

use mms_composer::pdu::Address;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    for address in Address::parse_list(&String::from_utf8_lossy(data)).unwrap_or_default() {
        assert_eq!(Address::parse(address.wire()).unwrap().wire(), address.wire());
    }
});
