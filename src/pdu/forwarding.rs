//! A client's M-Send.req as a relay may pass it on.

use super::{Address, Field, Header, Pdu, RECIPIENT_FIELDS, SEND_REQUEST_FIELDS, Value};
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
