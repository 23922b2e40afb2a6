use super::verdict;
use crate::pdu::{Outcome, Verdict};

fn envelope(id: &str, body: &str) -> String {
    format!(
        "<s:Envelope xmlns:s='http://schemas.xmlsoap.org/soap/envelope/' xmlns:m='urn:any'>\
         <s:Header><m:TransactionID>{id}</m:TransactionID></s:Header><s:Body>{body}</s:Body></s:Envelope>"
    )
}

fn status(code: u16) -> String {
    format!("<m:Status><m:StatusCode> {code} </m:StatusCode><m:StatusText>Words</m:StatusText></m:Status>")
}

fn response(id: &str, code: u16) -> String {
    envelope(id, &format!("<m:SubmitRsp>{}<m:MessageID>m1</m:MessageID></m:SubmitRsp>", status(code)))
}

fn judge(http_status: u16, body: String) -> Verdict {
    verdict("t", http_status, "text/xml", body.into())
}

#[test]
fn success_and_partial_success_are_sent() {
    assert_eq!(judge(200, response("t", 1000)), Verdict::of_status(0x80, None, Some("m1")));
    assert_eq!(judge(200, response("t", 1100)), Verdict::of_status(0x80, Some("Words"), Some("m1")));
    let wrapped = format!("--b\r\nContent-Type: text/xml\r\n\r\n{}\r\n--b--\r\n", response("t", 1000));
    assert_eq!(verdict("t", 200, "multipart/related; boundary=b", wrapped.into()).outcome, Outcome::Sent);
}

#[test]
fn a_fault_is_a_refusal_although_http_says_500() {
    for (code, octet) in [(2002, 0xE3), (2004, 0xE5), (2999, 0xE0), (3000, 0xC0), (4006, 0xC3), (4007, 0xE1)]
    {
        let fault =
            format!("<s:Fault><detail><m:RSErrorRsp>{}</m:RSErrorRsp></detail></s:Fault>", status(code));
        assert_eq!(judge(500, envelope("t", &fault)), Verdict::of_status(octet, Some("Words"), None));
    }
}

#[test]
fn anything_else_is_unknown() {
    for (http_status, body, reason) in [
        (200, response("other", 1000), "wrong-transaction"),
        (200, response("t", 7), "invalid-reply"),
        (200, envelope("t", &status(1000)), "invalid-reply"),
        (200, "<html>Welcome</html>".into(), "not-mms"),
        (200, String::new(), "empty-reply"),
        (302, response("t", 1000), "redirected"),
        (500, envelope("t", "<s:Fault><faultcode>s:Server</faultcode></s:Fault>"), "server-error"),
    ] {
        assert_eq!(judge(http_status, body), Verdict::unknown(reason));
    }
}
