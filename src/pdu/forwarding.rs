//! A client's M-Send.req as a relay may pass it on.

use bytes::Bytes;

use super::{Address, Field, Header, Pdu, RECIPIENT_FIELDS, SEND_REQUEST_FIELDS, Value, encode_pieces};
use crate::Result;

/// The sender is the relay's word, never the client's. Only what was understood goes on, written afresh, so
/// the MMSC cannot read into it anything that the relay did not see. Application headers are kept: whether
/// they belong is for the template to say.
pub fn for_forwarding(mut pdu: Pdu, sender: Option<&Address>) -> Result<Pdu> {
    let mut headers =
        vec![Header::Known(Field::From, sender.map_or(Value::InsertAddress, |from| from.wire().into()))];
    for header in pdu.headers {
        match header {
            Header::Known(field, Value::Text(text)) if RECIPIENT_FIELDS.contains(&field) => {
                headers.push(Header::Known(field, Address::parse(&text)?.wire().into()));
            }
            Header::Known(field, _) if field != Field::From && SEND_REQUEST_FIELDS.contains(&field) => {
                headers.push(header)
            }
            Header::Application(..) => headers.push(header),
            _ => {}
        }
    }
    pdu.headers = headers;
    Ok(pdu)
}

/// `pdu` encoded, as a new start and the offset from which `original` already has the rest. A composer's
/// parts come out as they went in, so the relay need not copy them.
pub fn encode_over(pdu: &Pdu, original: &[u8]) -> Result<(Vec<Bytes>, usize)> {
    let mut pieces = encode_pieces(pdu)?;
    let mut offset = original.len();
    while let Some(piece) = pieces.last() {
        let same = |start: &usize| {
            std::ptr::eq(&original[*start..offset], &**piece) || original[*start..offset] == **piece
        };
        let Some(start) = offset.checked_sub(piece.len()).filter(same) else { break };
        offset = start;
        pieces.pop();
    }
    Ok((pieces, offset))
}
