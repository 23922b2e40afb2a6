//! vCards and rich text for JavaScript.

use wasm_bindgen::prelude::*;

use super::boundary::to_js;
use super::fields::Fields;
use crate::Result;
use crate::content::rich;
use crate::content::vcard::{self, Contact, PostalAddress};

#[wasm_bindgen(js_name = readContacts, unchecked_return_type = "Contact[]")]
pub fn read_contacts(bytes: &[u8]) -> Result<JsValue> {
    Ok(to_js(&vcard::read(bytes)?))
}

#[wasm_bindgen(js_name = writeContact)]
pub fn write_contact(#[wasm_bindgen(unchecked_param_type = "Contact")] contact: JsValue) -> Result<String> {
    let given = Fields::of(contact, "The contact")?;
    let line = |fields: &Fields, name| fields.text(name).map(Option::unwrap_or_default);
    let address = given.object("address", |own| {
        Ok(PostalAddress {
            extra: line(own, "extra")?,
            street: line(own, "street")?,
            city: line(own, "city")?,
            region: line(own, "region")?,
            postcode: line(own, "postcode")?,
            country: line(own, "country")?,
        })
    })?;
    let (phones, emails, url) = (given.texts("phones")?, given.texts("emails")?, given.text("url")?);
    Ok(Contact { name: line(&given, "name")?, phones, emails, url, address }.write(&Contact::ENTRIES))
}

#[wasm_bindgen(js_name = cleanRichText, unchecked_return_type = "RichNode[]")]
pub fn clean_rich_text(html: &str) -> Result<JsValue> {
    Ok(to_js(&rich::clean(html)?))
}
