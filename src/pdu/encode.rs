//! A PDU to bytes.

use bytes::Bytes;

use super::{Field, Header, Pdu, rules};
use crate::wsp::{self, Writer};
use crate::{Result, limits};

/// Refuses a PDU that breaks the rules of its type, or a value that cannot be written.
pub fn encode(pdu: &Pdu) -> Result<Vec<u8>> {
    Ok(encode_pieces(pdu)?.concat())
}

/// The same bytes in pieces, which share the memory of the parts.
pub fn encode_pieces(pdu: &Pdu) -> Result<Vec<Bytes>> {
    rules::check(pdu)?;
    let out = write(pdu);
    limits::check(out.size(), limits::FILE_BYTES, "bytes")?;
    out.into_pieces()
}

/// The size it would have. It need not be complete, and no data is copied.
pub fn encoded_len(pdu: &Pdu) -> usize {
    write(pdu).size()
}

fn write(pdu: &Pdu) -> Writer {
    let mut out = Writer::default();
    out.octets(&[Field::MessageType.row().octet, pdu.kind.octet()]);
    let rank = |header: &Header| match header {
        Header::Known(Field::TransactionId, _) => 0,
        Header::Known(Field::Version, _) => 1,
        _ => 2,
    };
    for turn in 0..3 {
        for header in pdu.headers.iter().filter(|header| rank(header) == turn) {
            write_header(header, &mut out);
        }
    }
    if let Some(content_type) = &pdu.content_type {
        out.octet(Field::ContentType.row().octet);
        content_type.write(&mut out);
        if content_type.is_multipart() {
            wsp::write_entries(&pdu.parts, &mut out);
        } else {
            pdu.parts.iter().for_each(|part| out.data(&part.data));
        }
    }
    out
}

fn write_header(header: &Header, out: &mut Writer) {
    match header {
        Header::Known(field, value) => {
            let row = field.row();
            out.octet(row.octet);
            value.write(row.form, row.key, out);
        }
        Header::Unknown(octet, value) => {
            let mut reader = wsp::Reader::new(value);
            let is_one_value = reader.value().is_ok() && reader.is_empty();
            let frames =
                [Field::MessageType, Field::ContentType].iter().any(|field| field.row().octet == *octet);
            if *octet < 0x80 || frames || !is_one_value {
                out.refuse("An unknown header", "it must be a free code and one whole WSP value");
            }
            out.octet(*octet);
            out.octets(value);
        }
        Header::Application(name, value) => {
            out.token(name, name);
            out.text(name, value);
        }
    }
}
