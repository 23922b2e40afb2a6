//! A SubmitRsp or a SOAP fault, in the terms of an M-Send.conf.

use bytes::Bytes;

use crate::pdu::{Outcome, Verdict, status};
use crate::wsp::{ContentType, Part};
use crate::xml::Document;

/// `content_type` is the HTTP header of the response.
pub fn verdict(transaction_id: &str, http_status: u16, content_type: &str, body: Bytes) -> Verdict {
    let stated = match (body.is_empty(), envelope(content_type, body)) {
        (true, _) => Verdict::unknown("empty-reply"),
        (_, Some(document)) => read(transaction_id, &document),
        (_, None) => Verdict::unknown("not-mms"),
    };
    stated.under_http_status(http_status)
}

/// Some carriers wrap even a lone envelope in a multipart.
fn envelope(content_type: &str, body: Bytes) -> Option<Document> {
    let whole = Part { content_type: ContentType::parse(content_type), data: body, ..Part::default() };
    let root = crate::wsp::leaves(&[whole]).ok()?.into_iter().next()?;
    Document::read("response", &root.data).ok().filter(|document| document.root.name == "Envelope")
}

fn read(transaction_id: &str, document: &Document) -> Verdict {
    let elements = document.root.descendants();
    let find = |name: &str| elements.iter().find(|element| element.name == name);
    let text = |name: &str| {
        find(name).map(|element| element.text().trim().to_owned()).filter(|text| !text.is_empty())
    };
    if text("TransactionID").is_some_and(|id| id != transaction_id.trim()) {
        return Verdict::unknown("wrong-transaction");
    }
    let words = text("StatusText").or(text("faultstring"));
    let status = match text("StatusCode").and_then(|code| code.parse::<u16>().ok()) {
        // With 1100 some recipients were accepted, so sending again would give those a second copy.
        Some(1000..2000) if find("SubmitRsp").is_some() => status::OK,
        Some(2001 | 4001 | 4007) => status::SERVICE_DENIED,
        Some(2002 | 2003) => status::ADDRESS_UNRESOLVED,
        Some(2004) => status::CONTENT_NOT_ACCEPTED,
        Some(2007 | 4004) => status::FORMAT_CORRUPT,
        Some(3000) => status::TRANSIENT_FAILURE,
        Some(4002 | 4003) => status::UNSUPPORTED_MESSAGE,
        Some(4006) => status::NETWORK_PROBLEM,
        Some(2000..5000) => status::PERMANENT_FAILURE,
        None if text("faultcode").is_some_and(|code| code.contains("Client")) => status::PERMANENT_FAILURE,
        _ => return Verdict::unknown("invalid-reply"),
    };
    let verdict = Verdict::of_status(status, words.as_deref(), text("MessageID").as_deref());
    // "Success" tells the person nothing; the words of a partial success do.
    let is_plain_success = verdict.outcome == Outcome::Sent && text("StatusCode").as_deref() == Some("1000");
    Verdict { text: verdict.text.filter(|_| !is_plain_success), ..verdict }
}
