//! Whether a PDU is one that a template allows.
//!
//! The user's parts are given to a fresh draft, and what that draft would send is compared with the PDU. So
//! the rules are the wizard's own, not a second copy.

mod headers;
mod parts;
mod substitutions;

use std::rc::Rc;

use bytes::Bytes;

use super::{Draft, Options, too_large};
use crate::pdu::{self, Field, Pdu};
use crate::template::Template;
use crate::{Problem, Result};

/// Every reason to refuse the PDU; none if it is allowed. Fails only for bad options.
pub fn verify(template: Rc<Template>, options: Options, bytes: &Bytes) -> Result<Vec<Problem>> {
    let mut draft = Draft::new(template, options)?;
    let sent = match read(bytes, draft.options().limit()) {
        Ok(sent) => sent,
        Err(problem) => return Ok(vec![problem]),
    };
    let mut problems = Vec::new();
    let entries = parts::check(&mut draft, &sent, &mut problems);
    headers::check(&mut draft, &sent, &entries, &mut problems);
    if !problems.is_empty() {
        return Ok(problems);
    }

    let expected = draft.assemble(&entries, "0")?;
    if draft.options().restricted() {
        problems.extend(expected.departures);
    }
    let differs = |field| sent.get(field).is_some_and(|own| Some(own) != expected.pdu.get(field));
    let hides_drm = expected.pdu.get(Field::DrmContent).is_some() && sent.get(Field::DrmContent).is_none();
    let before_1_3 = sent.octet(Field::Version) < Some(Pdu::VERSION_1_3);
    // A substituted presentation is known only in outline, and with it the length that decides the class.
    if differs(Field::ContentClass) && !substitutions::reach_presentation(&draft.template) {
        problems.push(headers::untrue("X-Mms-Content-Class"));
    }
    if (differs(Field::DrmContent) && sent.flag(Field::DrmContent) == Some(true)) != hides_drm && !before_1_3
    {
        problems.push(headers::untrue("X-Mms-DRM-Content"));
    }
    Ok(problems)
}

fn read(bytes: &Bytes, limit: usize) -> Result<Pdu> {
    if bytes.len() > limit {
        return Err(too_large("The message", bytes.len() as u64, limit, limit));
    }
    let (sent, _) = pdu::decode_request(bytes.clone())?;
    pdu::encode_pieces(&sent)?;
    match sent.parts.last().map(|last| &last.data) {
        Some(data) if !data.is_empty() && data.as_ptr_range().end != bytes.as_ptr_range().end => {
            let end = data.as_ptr_range().end as usize - bytes.as_ptr() as usize;
            Err(parts::extra("The bytes after the last part").at_offset(end))
        }
        _ => Ok(sent),
    }
}
