//! Bindings for PDUs, sending and the relay.

#[cfg(feature = "extended")]
mod codec;
#[cfg(feature = "extended")]
mod server;

use wasm_bindgen::prelude::*;

use super::boundary::to_js;
use crate::Result;
use crate::pdu::{self, Verdict};

/// Throws unless this is a whole M-Send.req.
#[wasm_bindgen(js_name = requestId)]
pub fn request_id(request: Vec<u8>) -> Result<String> {
    Ok(pdu::decode_request(request.into())?.1)
}

#[wasm_bindgen(js_name = judgeReply, unchecked_return_type = "Verdict")]
pub fn judge_reply(transaction_id: &str, http_status: u16, body: Vec<u8>) -> JsValue {
    to_js(&Verdict::of_reply(transaction_id, http_status, body.into()))
}
