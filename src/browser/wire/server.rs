//! What the relay and the sandbox MMSC ask of the core.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::codec::{bytes_in, bytes_out};
use crate::Result;
use crate::browser::boundary::{from_js, to_js};
use crate::mm7;
use crate::pdu::{self, Address, Outcome, Pdu, RECIPIENT_FIELDS, Verdict};

#[wasm_bindgen(js_name = checkStrictly)]
pub fn check_strictly(request: &Uint8Array) -> Result<()> {
    pdu::check_strictly(&bytes_in(request)?)
}

/// Empty when the first bytes of a request do not have it.
#[wasm_bindgen(js_name = peekTransactionId)]
pub fn peek_transaction_id(head: Vec<u8>) -> String {
    pdu::transaction_id(&head.into()).unwrap_or_default()
}

#[wasm_bindgen(js_name = bareAddress)]
pub fn bare_address(text: &str) -> Result<String> {
    Ok(Address::parse(text)?.bare().into())
}

/// A verdict on its way back to the client.
#[wasm_bindgen]
pub struct Answer(Verdict);

#[wasm_bindgen]
impl Answer {
    #[wasm_bindgen(js_name = ofStatus)]
    pub fn of_status(status: u8, text: Option<String>, message_id: Option<String>) -> Self {
        Self(Verdict::of_status(status, text.as_deref(), message_id.as_deref()))
    }

    pub fn unconfirmed() -> Self {
        Self(Verdict::unknown("unconfirmed"))
    }

    #[wasm_bindgen(js_name = ofMm1)]
    pub fn of_mm1(transaction_id: &str, http_status: u16, body: Vec<u8>) -> Self {
        Self(Verdict::of_reply(transaction_id, http_status, body.into()))
    }

    #[wasm_bindgen(js_name = ofMm7)]
    pub fn of_mm7(transaction_id: &str, http_status: u16, content_type: &str, body: Vec<u8>) -> Self {
        Self(mm7::verdict(transaction_id, http_status, content_type, body.into()))
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn verdict(&self) -> JsValue {
        to_js(&self.0)
    }

    /// The M-Send.conf. This frees the answer.
    #[wasm_bindgen(js_name = intoConfirmation)]
    pub fn into_confirmation(mut self, transaction_id: &str) -> Result<Vec<u8>> {
        if self.0.outcome == Outcome::Unknown {
            self.0.text.get_or_insert_with(|| "The carrier did not confirm. It may have been sent.".into());
        }
        self.0.confirmation(transaction_id)
    }
}

/// A client's request with the sender that the relay names.
#[wasm_bindgen]
pub struct Forward {
    pdu: Pdu,
    original: bytes::Bytes,
}

#[wasm_bindgen]
impl Forward {
    #[wasm_bindgen(constructor)]
    pub fn new(request: &Uint8Array, sender: Option<String>) -> Result<Self> {
        let sender = sender.as_deref().map(Address::parse).transpose()?;
        let original = bytes_in(request)?;
        Ok(Self {
            pdu: pdu::for_forwarding(pdu::decode_request(original.clone())?.0, sender.as_ref())?,
            original,
        })
    }

    #[wasm_bindgen(js_name = transactionId)]
    pub fn transaction_id(&self) -> String {
        self.pdu.text(pdu::Field::TransactionId).unwrap_or_default().into()
    }

    pub fn recipients(&self) -> Vec<String> {
        RECIPIENT_FIELDS.iter().flat_map(|field| self.pdu.texts(*field)).map(Into::into).collect()
    }

    /// The PDU is `head`, and then the request from `offset` on.
    #[wasm_bindgen(unchecked_return_type = "[head: Uint8Array, offset: number]")]
    pub fn mm1(&self) -> Result<JsValue> {
        let (head, offset) = pdu::encode_over(&self.pdu, &self.original)?;
        Ok(js_sys::Array::of2(&bytes_out(&head), &offset.into()).into())
    }

    #[wasm_bindgen(unchecked_return_type = "[contentType: string, body: Uint8Array]")]
    pub fn mm7(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Mm7Account")] account: JsValue,
        unique: &str,
    ) -> Result<JsValue> {
        let submission = mm7::submit(&self.pdu, &from_js(account, "mmsc.mm7")?, unique)?;
        Ok(js_sys::Array::of2(&submission.content_type.into(), &Uint8Array::from(&submission.body[..]))
            .into())
    }
}
