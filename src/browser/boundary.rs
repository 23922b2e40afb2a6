//! Values on their way in and out.
#![allow(dead_code, reason = "each wasm module uses some of these")]

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;
use web_sys::{TextDecoder, TextDecoderOptions};

use crate::{Problem, Result, text};

const PLAIN_OBJECTS: Serializer = Serializer::new().serialize_maps_as_objects(true);

/// Declare its type with `#[wasm_bindgen(unchecked_return_type = "…")]`.
pub fn to_js<T: Serialize + ?Sized>(value: &T) -> JsValue {
    value.serialize(&PLAIN_OBJECTS).unwrap_or(JsValue::UNDEFINED)
}

/// `what` names the argument in the error.
pub fn from_js<T: DeserializeOwned>(value: JsValue, what: &str) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        let cause = String::from(JsValue::from(error).unchecked_into::<js_sys::Error>().message());
        crate::invalid_argument(what, &cause)
    })
}

/// Thrown as a plain object, which TypeScript makes into an `MmsError`.
impl From<Problem> for JsValue {
    fn from(problem: Problem) -> Self {
        to_js(&problem)
    }
}

#[wasm_bindgen(start)]
fn start() {
    text::set_unicode_tables(|text, lower_case| {
        let decomposed = js_sys::JsString::from(text).normalize("NFD");
        if lower_case { decomposed.to_lower_case() } else { decomposed }.into()
    });
    text::set_legacy_decoder(|label, bytes, strict| {
        let options = TextDecoderOptions::new();
        options.set_fatal(strict);
        TextDecoder::new_with_label_and_options(label, &options).ok()?.decode_with_u8_array(bytes).ok()
    });
}
