//! MTD 1.0: the answers to forms, and the texts and headers that come of them.

use super::state::FieldValues;
use super::{Answer, Draft, Input, words};
use crate::content::vcard;
use crate::form::{self, FormField};
use crate::media::Kind;
use crate::payload::{PLAIN_TEXT, Payload};
use crate::pdu::Address;
use crate::template::{DerivedHeader, Recipient, Role, Target, Template, missing_file};
use crate::xml::Document;
use crate::{Result, invalid_argument, limits, smil, text};

/// The fields that the user has set, by name.
pub type Values = Vec<(String, Vec<String>)>;

/// Between the ticked options of one field.
pub const VALUE_SEPARATOR: &str = ", ";

/// Every field that writes into `target`, with its step.
pub fn fields_of(template: &Template, target: Target) -> Vec<(usize, &FormField)> {
    let forms = template.steps.iter().enumerate().filter_map(|(at, step)| Some((at, step.form.as_ref()?)));
    forms
        .flat_map(|(at, form)| {
            form.fields().filter(move |(_, own)| *own == target).map(move |(field, _)| (at, field))
        })
        .collect()
}

/// Whether an answer must be escaped to stay text in this object.
pub fn is_markup(payload: &Payload) -> bool {
    payload.kind() == Kind::RichText || payload.media_type.ends_with("xml")
}

/// A template's text with its markers replaced.
pub fn substituted(payload: &Payload, answers: &[(&str, String)]) -> Result<String> {
    let in_vcard = |value: &str| text::single_line(value).replace('\\', "\\\\").replace(';', "\\;");
    let escaped: Vec<String> = answers
        .iter()
        .map(|(_, value)| if payload.kind() == Kind::Contact { in_vcard(value) } else { value.clone() })
        .collect();
    let pairs: Vec<(&str, &str)> =
        answers.iter().zip(&escaped).map(|((marker, _), value)| (*marker, value.as_str())).collect();
    form::substitute(
        payload.text().unwrap_or_default(),
        &pairs,
        is_markup(payload) || payload.media_type == smil::MEDIA_TYPE,
    )
}

/// The addresses in a text, or the first of a contact.
pub fn addresses_in(source: &str) -> Result<Vec<Address>> {
    if text::is_blank(source) {
        return Ok(Vec::new());
    }
    if !vcard::is_vcard(source.as_bytes()) {
        return Address::parse_list(source);
    }
    let contacts = vcard::read(source.as_bytes())?;
    contacts
        .iter()
        .filter_map(|own| own.phones.first().or(own.emails.first()))
        .map(|own| Address::parse(own))
        .collect()
}

impl Draft {
    fn values_of(&self, step: usize, field: &FormField) -> Vec<String> {
        let Some(Answer::Form(values)) = &self.work.answers[step] else { return field.defaults() };
        values
            .iter()
            .find(|(name, _)| *name == field.name)
            .map_or_else(|| field.defaults(), |(_, values)| values.clone())
    }

    pub(super) fn form_values(&self, step: usize) -> Option<Vec<FieldValues>> {
        let fields = self.template.steps[step].form.as_ref()?.form.fields();
        Some(
            fields
                .map(|field| FieldValues { name: field.name.clone(), values: self.values_of(step, field) })
                .collect(),
        )
    }

    pub(super) fn fill_field(&mut self, step: usize, name: &str, input: Input) -> Result<()> {
        let template = self.template.clone();
        let own = &template.steps[step];
        let Some((field, target)) =
            own.form.iter().flat_map(|form| form.fields()).find(|(field, _)| field.name == name)
        else {
            return Err(invalid_argument(
                name,
                &["it is a form, whose fields are ", &own.input_names().join(", ")].concat(),
            ));
        };
        let entered = match input {
            Input::Text(value) => vec![value],
            Input::Choices(values) => values,
            Input::File { data, length, .. } => {
                limits::check(
                    usize::try_from(length).unwrap_or(usize::MAX),
                    limits::TEXT_BYTES,
                    "bytes of text",
                )?;
                let read = Payload::read(data, "field.txt", None)?.0;
                vec![
                    read.text()
                        .filter(|_| read.kind() == Kind::Text)
                        .ok_or_else(|| invalid_argument(name, "it takes text"))?
                        .into(),
                ]
            }
        };
        limits::check(entered.iter().map(String::len).sum(), limits::XML_BYTES, "bytes of text")?;
        let entered: Vec<String> = entered.iter().map(|value| words::tidied(value)).collect();
        field.check(&entered)?;
        words::check_charset(own.ascii_only, &entered.concat())?;

        let mut trial = self.clone();
        let mut values = match trial.work.answers[step].take() {
            Some(Answer::Form(values)) => values,
            _ => Values::new(),
        };
        values.retain(|(other, _)| other != name);
        values.push((name.into(), entered));
        trial.work.answers[step] = Some(Answer::Form(values));
        match target {
            Target::Presentation => trial.stage_presentation()?,
            Target::Object(object) => drop(trial.text_from_forms(object)?),
        }
        *self = trial;
        Ok(())
    }

    fn markers_in(&self, target: Target) -> Vec<(&str, String)> {
        let fields = fields_of(&self.template, target).into_iter();
        fields
            .filter_map(|(step, field)| {
                Some((field.target().1?, self.values_of(step, field).join(VALUE_SEPARATOR)))
            })
            .collect()
    }

    /// What the forms make of an object. What the user typed is never substituted again.
    pub(super) fn text_from_forms(&self, object: usize) -> Result<Option<Payload>> {
        let mut whole = fields_of(&self.template, Target::Object(object))
            .into_iter()
            .filter(|(_, field)| field.target().1.is_none());
        let typed = whole.next().map(|(step, field)| self.values_of(step, field).join(VALUE_SEPARATOR));
        if let Some(typed) = typed.filter(|typed| !text::is_blank(typed)) {
            return Ok(Some(Payload::of_type(PLAIN_TEXT, typed.into())));
        }
        let markers = self.markers_in(Target::Object(object));
        let Some(payload) = self.template.objects[object].payload.as_ref().filter(|_| !markers.is_empty())
        else {
            return Ok(None);
        };
        Ok(Some(Payload::of_type(&payload.media_type, substituted(payload, &markers)?.into())))
    }

    pub(super) fn substitute_in_presentation(&self, document: Document) -> Result<Document> {
        with_answers(document, &self.markers_in(Target::Presentation))
    }

    /// Whether the fields of a step are answered, and whether what depends on them holds.
    pub(super) fn check_form(&self, step: usize) -> Result<()> {
        let template = &self.template;
        for (field, target) in template.steps[step].form.iter().flat_map(|form| form.fields()) {
            if field.is_missing(&self.values_of(step, field)) {
                return Err(super::required_step(&field.label).in_step(&field.name));
            }
            let Some(staged) = self.work.presentation.as_ref().filter(|_| target == Target::Presentation)
            else {
                continue;
            };
            if let Some((element, src)) = smil::references(&staged.document)
                .into_iter()
                .find(|(_, src)| staged.object_for(src).is_none())
            {
                let later = fields_of(template, target).iter().any(|(other, _)| *other > step);
                if !later {
                    return Err(missing_file(src, &staged.document.place_of(element)).in_step(&field.name));
                }
            }
        }
        for header in template.derived_headers.iter().filter(|header| header.role != Role::Subject) {
            let writers = fields_of(template, Target::Object(header.object)).into_iter().map(|(at, _)| at);
            if writers.max().or(template.objects[header.object].step) == Some(step) {
                addresses_in(&self.text_of(header))
                    .map_err(|problem| problem.in_step(&template.steps[step].name))?;
            }
        }
        Ok(())
    }

    fn text_of(&self, header: &DerivedHeader) -> String {
        let answer = self.answer_for(header.object, &vec![None; self.template.steps.len()]);
        let payload = answer.as_ref().or(self.template.objects[header.object].payload.as_ref());
        payload.and_then(Payload::text).unwrap_or_default().into()
    }

    pub(super) fn derived_subject(&self) -> Option<String> {
        let header = self.template.derived_headers.iter().find(|header| header.role == Role::Subject)?;
        Some(text::single_line(&self.text_of(header)))
    }

    /// They change with their step, and so are locked in the list.
    pub(super) fn derived_recipients(&self) -> Vec<Recipient> {
        let headers = self.template.derived_headers.iter().filter(|header| header.role != Role::Subject);
        let of_header = |header: &DerivedHeader| {
            let role = header.role;
            let addresses = addresses_in(&self.text_of(header)).unwrap_or_default().into_iter();
            addresses.map(move |address| Recipient { role, address, locked: true })
        };
        headers.flat_map(of_header).collect()
    }
}

pub fn with_answers(document: Document, answers: &[(&str, String)]) -> Result<Document> {
    if answers.is_empty() {
        return Ok(document);
    }
    smil::read(
        &document.file,
        &substituted(&Payload::of_type(smil::MEDIA_TYPE, document.source.into()), answers)?,
    )
}
