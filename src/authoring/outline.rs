//! An MTD 1.3 as a form shows it: the values as they are written, valid or not.

use serde::Serialize;
use tsify::Tsify;

use super::Dialect;
use crate::xml::{self, Document, Element};
use crate::{Result, invalid_argument, text};

#[derive(Debug, Serialize, Tsify)]
pub struct Outline {
    /// The title, description, author, date and version.
    pub head: Vec<OutlineValue>,
    pub recipients: Vec<OutlineHeader>,
    pub subject: Option<OutlineHeader>,
    pub steps: Vec<OutlineStep>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct OutlineValue {
    pub name: String,
    pub value: String,
    /// The first and the last line of its element.
    pub lines: Option<(u32, u32)>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct OutlineHeader {
    pub name: String,
    pub value: String,
    pub editable: bool,
    pub lines: (u32, u32),
}

#[derive(Debug, Serialize, Tsify)]
pub struct OutlineStep {
    pub attributes: Vec<(String, String)>,
    pub params: Vec<(String, String)>,
    pub required: bool,
    pub lines: (u32, u32),
}

/// The parts of an MTD 1.3 that a form edits.
pub struct Parts<'a> {
    pub head: Option<&'a Element>,
    pub recipients: Vec<&'a Element>,
    pub subject: Option<&'a Element>,
    pub steps: Vec<&'a Element>,
}

impl<'a> Parts<'a> {
    pub fn of(document: &'a Document) -> Result<Self> {
        let root = &document.root;
        if root.name != "mmstemplate" || Dialect::of_definition(root) != Dialect::Mtd13 {
            return Err(invalid_argument("The source", "the form edits only MTD 1.3"));
        }
        let body = root.child("body");
        let within = |parent: &str, names: &[&str]| -> Vec<&'a Element> {
            let children = body.and_then(|body| body.child(parent)).into_iter().flat_map(Element::elements);
            let is_own = |child: &Element| child.namespace.is_none() || child.namespace == root.namespace;
            children
                .filter(|child| names.contains(&&*child.name) && is_own(child))
                .take(crate::limits::STEPS)
                .collect()
        };
        Ok(Self {
            head: root.child("head"),
            recipients: within("message", &["to-header", "cc-header"]),
            subject: within("message", &["subject-header"]).first().copied(),
            steps: within("wizard", &["step"]),
        })
    }
}

pub fn head_fields() -> impl Iterator<Item = &'static str> {
    Dialect::Mtd13.order_in("head").iter().copied().filter(|name| *name != "meta")
}

pub fn is_true(element: &Element, attribute: &str) -> bool {
    element.attribute(attribute).and_then(xml::parse_boolean) == Some(true)
}

/// The pieces of a step's `param`, each with its name in lower case.
pub fn params_of(step: &Element) -> Vec<(String, &str)> {
    let written = step.attribute("param").unwrap_or_default().trim_start_matches('?');
    let pairs = written.split(['&', ';']).filter(|pair| !text::is_blank(pair));
    pairs.map(|pair| (pair.split('=').next().unwrap_or_default().trim().to_ascii_lowercase(), pair)).collect()
}

pub fn outline(source: &str) -> Result<Outline> {
    let document = Document::parse("", source)?;
    let parts = Parts::of(&document)?;
    let line = |offset| document.place(offset).line.unwrap_or(1);
    let lines = |element: &Element| (line(element.range.start), line(element.range.end));
    let header = |element: &Element| OutlineHeader {
        name: element.name.clone(),
        value: text::single_line(&element.text()),
        editable: is_true(element, "editable"),
        lines: lines(element),
    };
    let value = |name: &str| {
        let element = parts.head.and_then(|head| head.child(name));
        let value = element.map(|own| text::single_line(&own.text())).unwrap_or_default();
        OutlineValue { name: name.into(), value, lines: element.map(lines) }
    };
    let step = |element: &Element| {
        let own = element.attributes.iter().filter(|own| !own.foreign);
        let value_of = |pair: &str| pair.split_once('=').map_or("", |(_, value)| value.trim()).to_owned();
        OutlineStep {
            attributes: own.map(|own| (own.name.clone(), own.value.clone())).collect(),
            params: params_of(element).into_iter().map(|(name, pair)| (name, value_of(pair))).collect(),
            required: is_true(element, "required"),
            lines: lines(element),
        }
    };
    Ok(Outline {
        head: head_fields().map(value).collect(),
        recipients: parts.recipients.iter().copied().map(header).collect(),
        subject: parts.subject.map(header),
        steps: parts.steps.iter().copied().map(step).collect(),
    })
}
