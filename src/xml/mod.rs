//! XML as editors save it, read into a small tree that remembers where everything stood.

mod bounds;
mod parse;
mod source;

use std::ops::Range;

pub use source::{declaring_utf8, decode, is_xml};

use crate::{Place, Result, text};

#[derive(Clone, Debug)]
pub struct Document {
    pub file: String,
    /// The text that every range refers to: no byte-order mark, and line feeds only.
    pub source: String,
    pub root: Element,
    line_starts: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct Element {
    /// Without its prefix.
    pub name: String,
    pub namespace: Option<String>,
    pub attributes: Vec<Attribute>,
    pub nodes: Vec<Node>,
    pub range: Range<usize>,
}

#[derive(Clone, Debug)]
pub struct Attribute {
    /// Without its prefix, except for `xml:lang` and its kin.
    pub name: String,
    /// Trimmed.
    pub value: String,
    /// In a namespace of its own, and so not part of its element's vocabulary.
    pub foreign: bool,
    pub range: Range<usize>,
    /// Between the quotes.
    pub value_range: Range<usize>,
}

#[derive(Clone, Debug)]
pub enum Node {
    Element(Element),
    Text(String),
}

impl Document {
    /// Reads a file in any encoding. No DTD or entity is ever fetched.
    pub fn read(file: &str, bytes: &[u8]) -> Result<Self> {
        Self::parse(file, &decode(bytes, None).map_err(|problem| problem.in_file(file))?.text)
    }

    pub fn parse(file: &str, source: &str) -> Result<Self> {
        parse::parse(file, text::with_line_feeds(source))
    }

    pub fn place(&self, offset: usize) -> Place {
        place_in(&self.file, &self.source, &self.line_starts, offset)
    }

    pub fn place_of(&self, element: &Element) -> Place {
        self.place(element.range.start)
    }

    /// The place of an attribute, or of its element if it has none of that name.
    pub fn place_of_attribute(&self, element: &Element, name: &str) -> Place {
        self.place(
            element.attribute_node(name).map_or(element.range.start, |attribute| attribute.range.start),
        )
    }

    /// The DOCTYPE declaration up to its internal subset, and where it starts.
    pub fn doctype(&self) -> Option<(usize, &str)> {
        let mut rest = self.source.get(..self.root.range.start)?;
        loop {
            rest = &rest[rest.find("<!")?..];
            if rest.starts_with("<!DOCTYPE") {
                return Some((self.root.range.start - rest.len(), rest.split(['[', '>']).next()?));
            }
            rest = rest.split_once("-->")?.1;
        }
    }
}

/// Counting stops here on a very long line, which keeps the cost of a place constant.
const LONGEST_COUNTED_LINE: usize = 4096;

fn place_in(file: &str, source: &str, line_starts: &[usize], offset: usize) -> Place {
    let line = line_starts.partition_point(|start| *start <= offset).max(1);
    let before = source.get(line_starts[line - 1]..offset).unwrap_or_default();
    let column = 1 + if before.len() > LONGEST_COUNTED_LINE { before.len() } else { before.chars().count() };
    Place {
        file: Some(file.into()),
        line: Some(line as u32),
        column: Some(column as u32),
        ..Place::default()
    }
}

impl Element {
    pub fn attribute_node(&self, name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.name == name && !attribute.foreign)
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attribute_node(name).map(|attribute| attribute.value.as_str())
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        self.nodes.iter().filter_map(|node| match node {
            Node::Element(element) => Some(element),
            Node::Text(_) => None,
        })
    }

    pub fn children<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Element> {
        self.elements().filter(move |element| element.name == name)
    }

    pub fn child(&self, name: &str) -> Option<&Element> {
        self.elements().find(|element| element.name == name)
    }

    /// This element and all below it, in document order.
    pub fn descendants(&self) -> Vec<&Element> {
        let mut found = vec![self];
        for element in self.elements() {
            found.append(&mut element.descendants());
        }
        found
    }

    /// The text directly inside, trimmed.
    pub fn text(&self) -> String {
        let mut joined = String::new();
        for node in &self.nodes {
            if let Node::Text(piece) = node {
                joined.push_str(piece);
            }
        }
        text::trim(&joined).into()
    }
}

/// An `xs:boolean`, in any letter case.
pub fn parse_boolean(value: &str) -> Option<bool> {
    match value.to_ascii_lowercase().as_str() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

/// Text that is safe in content and in an attribute with either quote. What XML cannot hold is left out.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            '\t' | '\n' | '\r' => escaped.push(c),
            '\0'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}' => {}
            _ => escaped.push(c),
        }
    }
    escaped
}

/// `source` with each range replaced, so that all else stays as written. An edit that overlaps an earlier
/// one is dropped. The edits come in document order.
pub fn splice(source: &str, edits: &[(Range<usize>, String)]) -> String {
    let mut result = String::with_capacity(source.len());
    let mut done = 0;
    for (range, replacement) in edits {
        if let (Some(kept), Some(_)) = (source.get(done..range.start), source.get(range.clone())) {
            result.push_str(kept);
            result.push_str(replacement);
            done = range.end;
        }
    }
    result + &source[done..]
}
