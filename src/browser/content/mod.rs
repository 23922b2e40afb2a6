//! vCards and rich text for JavaScript.

use wasm_bindgen::prelude::*;

use super::boundary::{from_js, to_js};
use crate::Result;
use crate::content::rich;
use crate::content::vcard::{self, Contact};

#[wasm_bindgen(js_name = readContacts, unchecked_return_type = "Contact[]")]
pub fn read_contacts(bytes: &[u8]) -> Result<JsValue> {
    Ok(to_js(&vcard::read(bytes)?))
}

#[wasm_bindgen(js_name = writeContact)]
pub fn write_contact(#[wasm_bindgen(unchecked_param_type = "Contact")] contact: JsValue) -> Result<String> {
    Ok(from_js::<Contact>(contact, "The contact")?.write(&Contact::ENTRIES))
}

#[wasm_bindgen(js_name = cleanRichText, unchecked_return_type = "RichNode[]")]
pub fn clean_rich_text(html: &str) -> Result<JsValue> {
    Ok(to_js(&rich::clean(html)?))
}
