//! The envelope and the message's parts as one textual multipart. The parts go in base64, which passes
//! every gateway and can hold no boundary.

use percent_encoding::{CONTROLS, NON_ALPHANUMERIC, utf8_percent_encode};

use super::Submission;
use crate::Result;
use crate::pdu::{Pdu, RELATED};
use crate::wsp::{ContentType, Part};

pub fn content_id(unique: &str) -> String {
    format!("content.{unique}")
}

pub fn write(pdu: &Pdu, envelope: &str, unique: &str) -> Result<Submission> {
    let (outer, inner) = (format!("=_outer_{unique}"), format!("=_inner_{unique}"));
    let envelope_id = format!("<envelope.{unique}>");
    let parts = pdu.leaves()?;
    let mut body =
        String::with_capacity(parts.iter().map(|part| part.data.len() / 5 * 7 + 512).sum::<usize>() + 4096);
    body += &format!(
        "--{outer}\r\nContent-Type: text/xml; charset=utf-8\r\nContent-ID: {envelope_id}\r\n\r\n{envelope}\r\n\
         --{outer}\r\nContent-Type: {}\r\nContent-ID: <{}>\r\n\r\n",
        in_ascii(&container(pdu, &parts).with("boundary", &inner)),
        content_id(unique),
    );
    for part in &parts {
        body += &format!("--{inner}\r\n{}\r\n", headers(part));
        data_encoding::BASE64_MIME.encode_append(&part.data, &mut body);
        body += if part.data.is_empty() { "\r\n" } else { "" };
    }
    body += &format!("--{inner}--\r\n--{outer}--\r\n");
    let content_type =
        ContentType::new("multipart/related").with("type", "text/xml").with("start", &envelope_id);
    Ok(Submission { content_type: content_type.with("boundary", &outer).to_string(), body: body.into() })
}

fn container(pdu: &Pdu, parts: &[Part]) -> ContentType {
    let related = pdu.content_type.as_ref().filter(|own| own.media_type.eq_ignore_ascii_case(RELATED));
    let start = related.and_then(|own| own.parameter("start")).map(bracketed);
    let named =
        parts.iter().find(|part| start.is_some() && part.content_id.as_deref().map(bracketed) == start);
    let Some(root) = named.or(related.and(parts.first())) else { return ContentType::new("multipart/mixed") };
    let container = ContentType::new("multipart/related").with("type", &root.content_type.media_type);
    match &root.content_id {
        Some(id) => container.with("start", &bracketed(id)),
        None => container,
    }
}

fn headers(part: &Part) -> String {
    let mut lines = format!("Content-Type: {}\r\n", in_ascii(&part.content_type));
    let mut add =
        |name: &str, value: &str| lines += &format!("{name}: {}\r\n", utf8_percent_encode(value, CONTROLS));
    if let Some(id) = &part.content_id {
        add("Content-ID", &bracketed(id));
    }
    if let Some(location) = &part.content_location {
        add("Content-Location", location);
    }
    // The others, such as a length, would describe the part as it was before this encoding.
    for (name, value) in &part.headers {
        if name.eq_ignore_ascii_case("Content-Disposition") {
            add(name, &in_ascii(&ContentType::parse(value)));
        } else if name.starts_with(['X', 'x']) {
            add(name, value);
        }
    }
    add("Content-Transfer-Encoding", "base64");
    lines
}

fn bracketed(id: &str) -> String {
    format!("<{}>", utf8_percent_encode(id.trim_start_matches('<').trim_end_matches('>'), CONTROLS))
}

/// With parameters outside ASCII in the form of RFC 2231.
fn in_ascii(content_type: &ContentType) -> String {
    let mut copy = content_type.clone();
    for (name, value) in copy.parameters.iter_mut().filter(|(_, value)| !value.is_ascii()) {
        name.push('*');
        *value = format!("utf-8''{}", utf8_percent_encode(value, NON_ALPHANUMERIC));
    }
    copy.to_string()
}
