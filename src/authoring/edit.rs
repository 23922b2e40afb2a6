//! A form's changes to an MTD 1.3, which leave every other character of it alone.

use serde::Deserialize;
use tsify::Tsify;

use super::Dialect;
use super::markup::{Markup, Splice, escaped_text};
use super::outline::{Parts, head_fields, is_true, params_of};
use super::starter::{step_markup, usual_step};
use crate::template::{App, unique_name};
use crate::xml::{self, Document, Element};
use crate::{Result, invalid_argument, text};

const STEP: &[&str] = &["body", "wizard", "step"];

/// An `index` counts within the outline. An empty value removes what is optional.
#[derive(Debug, Deserialize, Tsify)]
#[serde(tag = "op", rename_all = "kebab-case")]
pub enum SourceEdit {
    SetHead {
        name: String,
        value: String,
    },
    SetSubject {
        value: String,
        editable: bool,
    },
    AddRecipient {
        copy: bool,
    },
    SetRecipient {
        index: usize,
        value: String,
        editable: bool,
    },
    RemoveRecipient {
        index: usize,
    },
    /// Its target is named unlike any step's, and unlike those `taken`.
    AddStep {
        app: String,
        taken: Vec<String>,
    },
    SetStep {
        index: usize,
        name: String,
        value: String,
    },
    SetParam {
        index: usize,
        name: String,
        value: String,
    },
    MoveStep {
        index: usize,
        to: usize,
    },
    RemoveStep {
        index: usize,
    },
}

pub fn edit(source: &str, change: &SourceEdit) -> Result<String> {
    let document = Document::parse("", source)?;
    let mut splices = Editor { markup: Markup(&document), parts: Parts::of(&document)? }.splices(change)?;
    splices.sort_by_key(|(range, _)| (range.start, range.end));
    let edited = xml::splice(&document.source, &splices);
    // Markup that an entity brings in has no place of its own to be changed at.
    Document::parse("", &edited)
        .map_err(|_| invalid_argument("The change", "it must be made in the source"))?;
    Ok(edited)
}

/// `written` as the last step of an MTD 1.3.
pub fn add_step(mtd: &Document, written: &str) -> Option<Splice> {
    Some(Editor { markup: Markup(mtd), parts: Parts::of(mtd).ok()? }.add(STEP, written))
}

struct Editor<'a> {
    markup: Markup<'a>,
    parts: Parts<'a>,
}

fn at<'a>(elements: &[&'a Element], index: usize) -> Result<&'a Element> {
    elements.get(index).copied().ok_or_else(|| invalid_argument("The index", "nothing is there"))
}

impl Editor<'_> {
    fn splices(&self, change: &SourceEdit) -> Result<Vec<Splice>> {
        let Self { markup, parts } = self;
        Ok(match change {
            SourceEdit::SetHead { name, value } => self.set_head(name, value)?.into_iter().collect(),
            SourceEdit::SetSubject { value, editable } => match parts.subject {
                Some(element) => self.set_header(element, value, *editable),
                None => {
                    let written = format!(
                        "<subject-header editable=\"{editable}\">{}</subject-header>",
                        escaped_text(value)
                    );
                    vec![self.add(&["body", "message", "subject-header"], &written)]
                }
            },
            SourceEdit::AddRecipient { copy } => {
                let name = if *copy { "cc-header" } else { "to-header" };
                vec![self.add(&["body", "message", name], &format!("<{name} editable=\"true\"></{name}>"))]
            }
            SourceEdit::SetRecipient { index, value, editable } => {
                self.set_header(at(&parts.recipients, *index)?, value, *editable)
            }
            SourceEdit::RemoveRecipient { index } => vec![markup.remove(at(&parts.recipients, *index)?)],
            SourceEdit::AddStep { app, taken } => {
                let app =
                    App::from_name(app).ok_or_else(|| invalid_argument("The app", "none has that name"))?;
                let targets = parts.steps.iter().filter_map(|step| step.attribute("target-name"));
                let taken: Vec<String> = targets.map(Into::into).chain(taken.iter().cloned()).collect();
                let (_, name, types) = usual_step(app);
                let written = step_markup(app, &unique_name(name, None, &taken), types, false);
                vec![self.add(STEP, &written)]
            }
            SourceEdit::SetStep { index, name, value } => {
                self.set_step(at(&parts.steps, *index)?, name, value)?
            }
            SourceEdit::SetParam { index, name, value } => {
                let step = at(&parts.steps, *index)?;
                self.set_step(step, "param", &with_param(step, name, value))?
            }
            SourceEdit::MoveStep { index, to } => self.move_step(*index, *to)?,
            SourceEdit::RemoveStep { index } => vec![markup.remove(at(&parts.steps, *index)?)],
        })
    }

    /// Adds the last element of `path`, inside such of its ancestors as are missing.
    fn add(&self, path: &[&str], written: &str) -> Splice {
        let (mut parent, mut missing) = (&self.markup.0.root, path);
        while let [name, rest @ ..] = missing
            && let Some(child) = parent.child(name).filter(|_| !rest.is_empty())
        {
            (parent, missing) = (child, rest);
        }
        let wrap =
            |inner: String, name: &&str| format!("<{name}>\n\t{}\n</{name}>", inner.replace('\n', "\n\t"));
        let whole = missing.iter().rev().skip(1).fold(written.into(), wrap);
        let first = missing.first().copied().unwrap_or_default();
        self.markup.insert(parent, first, Dialect::Mtd13.order_in(&parent.name), &whole)
    }

    fn set_head(&self, name: &str, value: &str) -> Result<Option<Splice>> {
        if !head_fields().any(|known| known == name) {
            return Err(invalid_argument("The name", "the head has no such element"));
        }
        let value = text::single_line(value);
        Ok(match self.parts.head.and_then(|head| head.child(name)) {
            Some(element) if text::is_blank(&value) && name != "title" => Some(self.markup.remove(element)),
            Some(element) => self.markup.set_text(element, &value),
            None if text::is_blank(&value) => None,
            None => Some(self.add(&["head", name], &format!("<{name}>{}</{name}>", escaped_text(&value)))),
        })
    }

    fn set_header(&self, element: &Element, value: &str, editable: bool) -> Vec<Splice> {
        let word = Some(if editable { "true" } else { "false" });
        let lock = self
            .markup
            .set_attribute(element, "editable", word)
            .filter(|_| is_true(element, "editable") != editable);
        let reworded = text::single_line(&element.text()) != text::single_line(value);
        lock.into_iter().chain(self.markup.set_text(element, value).filter(|_| reworded)).collect()
    }

    fn set_step(&self, step: &Element, name: &str, value: &str) -> Result<Vec<Splice>> {
        if !Dialect::Mtd13.term("step").is_some_and(|term| term.attributes.iter().any(|own| own.name == name))
        {
            return Err(invalid_argument("The name", "a step has no such attribute"));
        }
        let value = text::single_line(value);
        let kept = Some(value.as_str()).filter(|own| !own.is_empty() || name.starts_with("target-"));
        Ok(self.markup.set_attribute(step, name, kept).into_iter().collect())
    }

    /// Each step takes its comments with it, and what lies between the steps stays.
    fn move_step(&self, from: usize, to: usize) -> Result<Vec<Splice>> {
        at(&self.parts.steps, from.max(to))?;
        let mut places: Vec<_> =
            self.parts.steps.iter().map(|step| self.markup.with_comments(step)).collect();
        for later in 1..places.len() {
            places[later].start = places[later].start.max(places[later - 1].end);
        }
        let source = &self.markup.0.source;
        let mut texts: Vec<String> =
            places.iter().map(|own| source.get(own.clone()).unwrap_or_default().into()).collect();
        let moved = texts.remove(from);
        texts.insert(to, moved);
        Ok(places.into_iter().zip(texts).collect())
    }
}

fn with_param(step: &Element, name: &str, value: &str) -> String {
    let value = value.trim().replace('&', "%26").replace(';', "%3B");
    let mut pair = (!value.is_empty()).then(|| format!("{name}={value}"));
    let kept = |(own, written): (String, &str)| if own == name { pair.take() } else { Some(written.into()) };
    let mut pairs: Vec<String> = params_of(step).into_iter().filter_map(kept).collect();
    pairs.extend(pair);
    pairs.join("&")
}
