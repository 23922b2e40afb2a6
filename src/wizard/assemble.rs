//! The parts of the resulting message.

use super::{Answer, Draft};
use crate::media;
use crate::payload::Payload;
use crate::smil::{self, Change};
use crate::template::{GREETING, Object, Template, unique_name};
use crate::text;
use crate::wsp::Part;

/// Tells a required answer from a placeholder with the same bytes, which `verify` refuses.
pub const CHOSEN_HEADER: &str = "X-Mms-Composer-Chosen";

/// An object as it goes into the message.
#[derive(Clone, Debug)]
pub struct Entry {
    pub object: usize,
    pub name: String,
    pub content_id: String,
    pub payload: Payload,
    /// A required answer that happens to equal its placeholder.
    pub chosen: bool,
}

impl Draft {
    /// What the user has put in an object's place. `media` has each step's media.
    pub(super) fn answer_for(&self, object: usize, media: &[Option<Payload>]) -> Option<Payload> {
        let step = self.template.objects[object].step?;
        #[cfg(feature = "extended")]
        if self.template.steps[step].form.is_some() {
            return self.text_from_forms(object).ok()?;
        }
        match self.work.answers[step].as_ref()? {
            Answer::Words(words) => Some(words.payload.clone()),
            _ => media[step].clone(),
        }
    }

    pub(super) fn entries(&self, media: &[Option<Payload>]) -> Vec<Entry> {
        self.entries_with(&|object| self.answer_for(object, media))
    }

    /// Each object that is sent: the user's answer, else the fixed object or an optional step's placeholder.
    pub(super) fn entries_with(&self, answer_for: &dyn Fn(usize) -> Option<Payload>) -> Vec<Entry> {
        let template = &self.template;
        let mut entries: Vec<Entry> = Vec::new();
        for (at, object) in template.objects.iter().enumerate().filter(|(at, _)| self.sends(*at)) {
            let answer = answer_for(at);
            let (name, content_id) = naming(template, at, answer.as_ref(), &entries);
            let required = object.step.is_some_and(|step| template.steps[step].required);
            let chosen = required
                && answer.as_ref().zip(object.payload.as_ref()).is_some_and(|(a, b)| a.data == b.data);
            let Some(payload) = answer.or_else(|| object.payload.clone().filter(|_| !required)) else {
                continue;
            };
            let payload = if cfg!(feature = "extended") && object.forward_locked {
                payload.forward_locked()
            } else {
                payload
            };
            entries.push(Entry { object: at, name, content_id, payload, chosen });
        }
        entries
    }

    /// The presentation first, with its references brought up to date, and then the objects.
    pub(super) fn parts(&self, entries: &[Entry]) -> Vec<Part> {
        let mut parts = Vec::new();
        if let Some((own, staged)) = self.template.presentation.as_ref().zip(self.work.presentation.as_ref())
        {
            let markup = smil::rewrite(&staged.document, &|src| {
                let Some(object) = staged.object_for(src) else { return Change::Keep };
                match entries.binary_search_by_key(&object, |entry| entry.object).map(|at| &entries[at]) {
                    Err(_) => Change::Remove,
                    Ok(entry) if text::strip_prefix_any_case(src, "cid:").is_some() => {
                        Change::PointAt(["cid:", entry.content_id.trim_matches(['<', '>'])].concat())
                    }
                    Ok(entry) => Change::PointAt(entry.name.clone()),
                }
            });
            parts.push(part(&own.name, &own.content_id, &Payload::of_type(smil::MEDIA_TYPE, markup.into())));
        }
        for entry in entries {
            let greeting = self.template.objects[entry.object].greeting;
            let marks = [(greeting, GREETING, ""), (entry.chosen, CHOSEN_HEADER, "yes")];
            let headers = marks
                .iter()
                .filter(|mark| mark.0)
                .map(|(_, name, value)| ((*name).into(), (*value).into()))
                .collect();
            parts.push(Part { headers, ..part(&entry.name, &entry.content_id, &entry.payload) });
        }
        parts
    }
}

fn part(name: &str, content_id: &str, payload: &Payload) -> Part {
    Part {
        content_type: payload.content_type(name),
        content_id: Some(content_id.into()),
        content_location: Some(name.into()),
        headers: Vec::new(),
        data: payload.data.clone(),
    }
}

/// The extension that an object needs, when its name would misname its replacement.
fn new_extension(object: &Object, replacement: &Payload) -> Option<&'static str> {
    let extension = media::extension_of(&replacement.media_type)?;
    let named_for =
        media::type_of_name(&object.name).or(object.payload.as_ref().map(|own| own.media_type.as_str()))?;
    let both_midi = named_for.ends_with("midi") && replacement.media_type.ends_with("midi");
    (media::extension_of(named_for) != Some(extension) && !both_midi).then_some(extension)
}

/// An object's name and Content-ID. If its answer needs another extension, they are new, and such as no other
/// part has or may come to have.
pub fn naming(
    template: &Template,
    at: usize,
    answer: Option<&Payload>,
    earlier: &[Entry],
) -> (String, String) {
    let object = &template.objects[at];
    let Some(extension) = answer.and_then(|payload| new_extension(object, payload)) else {
        return (object.name.clone(), object.content_id.clone());
    };
    let objects = template.objects.iter().enumerate().filter(|(other, _)| *other != at);
    let named = objects
        .map(|(_, own)| [&own.name, &own.content_id])
        .chain(template.presentation.iter().map(|own| [&own.name, &own.content_id]))
        .chain(earlier.iter().map(|own| [&own.name, &own.content_id]));
    let taken: Vec<String> = named.flatten().map(|name| name.trim_matches(['<', '>']).into()).collect();
    let name = unique_name(&object.name, Some(extension), &taken);
    let content_id = ["<", &name, ">"].concat();
    (name, content_id)
}
