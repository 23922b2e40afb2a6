//! A page as lines of texts and controls, in reading order.

use std::collections::{BTreeMap, BTreeSet};

use super::styles::{InputStyle, Sheet};
use crate::content::is_one_of;
use crate::xml::{Element, Node};
use crate::{Result, limits, text};

const CONTROLS: &str = "input select textarea button";
const HEADINGS: &str = "h1 h2 h3 h4 h5 h6 caption";
const LINES: &str = "br hr p div form fieldset legend table tr ul ol li dl dt dd blockquote pre address";
const UNSHOWN: &str = "head script style";

pub struct Control<'a> {
    pub element: &'a Element,
    /// The `type` of an `input` in lower case, `select` or `textarea`.
    pub kind: String,
    pub style: InputStyle,
    /// Of a radio button or checkbox, this names the option.
    pub label: Option<String>,
    /// The question that a radio button or checkbox answers.
    pub group_label: Option<String>,
    pub hint: Option<String>,
}

impl Control<'_> {
    pub fn name(&self) -> &str {
        self.element.attribute("name").unwrap_or_default()
    }

    pub fn is_option(&self) -> bool {
        is_one_of(&self.kind, "radio checkbox")
    }
}

#[derive(Default)]
pub struct Line<'a> {
    pub is_heading: bool,
    pub is_legend: bool,
    /// Each control, with the text before it.
    pub controls: Vec<(String, Control<'a>)>,
    /// The text after the last control, or all the text of a line that has none.
    pub text: String,
}

#[derive(Default)]
pub struct Flow<'a> {
    pub lines: Vec<Line<'a>>,
    /// Buttons and hidden inputs, which take no label.
    pub unlabelled: Vec<Control<'a>>,
}

struct Reader<'a> {
    flow: Flow<'a>,
    line: Line<'a>,
    sheet: Sheet,
    ancestors: Vec<&'a Element>,
    control_ids: BTreeSet<&'a str>,
    labels_by_id: BTreeMap<&'a str, String>,
    /// The text of the `label` that the next control is inside.
    wrapping_label: Option<String>,
}

pub fn read(root: &Element) -> Result<Flow<'_>> {
    let all = root.descendants();
    let controls: Vec<_> = all.iter().filter(|element| is_one_of(&element.name, CONTROLS)).collect();
    limits::check(controls.len(), limits::PARTS, "form controls")?;
    let labels = all.iter().filter(|element| is_one_of(&element.name, "label"));
    let mut reader = Reader {
        flow: Flow::default(),
        line: Line::default(),
        sheet: Sheet::of(root)?,
        ancestors: Vec::new(),
        control_ids: controls.iter().filter_map(|control| control.attribute("id")).collect(),
        labels_by_id: labels.filter_map(|label| Some((label.attribute("for")?, words_in(label)))).collect(),
        wrapping_label: None,
    };
    reader.element(root);
    reader.end_line();
    Ok(reader.flow)
}

/// `text` on one line, with no-break spaces as plain ones: pages use them to line things up.
pub fn tidy(text: &str) -> String {
    text::single_line(&text.replace('\u{A0}', " "))
}

/// The text in `element` and below it, apart from that of its controls.
pub fn words_in(element: &Element) -> String {
    fn gather(element: &Element, words: &mut String) {
        words.push_str(element.attribute("alt").unwrap_or_default());
        for node in &element.nodes {
            match node {
                Node::Text(text) => words.push_str(text),
                Node::Element(child) if is_one_of(&child.name, CONTROLS) || child.name == "br" => {
                    words.push(' ')
                }
                Node::Element(child) => gather(child, words),
            }
        }
    }
    let mut words = String::new();
    gather(element, &mut words);
    tidy(&words)
}

fn has_control(element: &Element) -> bool {
    element.elements().any(|child| is_one_of(&child.name, CONTROLS) || has_control(child))
}

impl<'a> Reader<'a> {
    fn element(&mut self, element: &'a Element) {
        let is = |names| is_one_of(&element.name, names);
        let is_line = is(LINES) || is(HEADINGS);
        if is_line {
            self.end_line();
            (self.line.is_heading, self.line.is_legend) = (is(HEADINGS), is("legend"));
        }
        if is(CONTROLS) {
            self.control(element);
        } else if is("label") && has_control(element) {
            self.wrapping_label = Some(words_in(element));
            let inside = element.descendants().into_iter();
            inside.filter(|inner| is_one_of(&inner.name, CONTROLS)).for_each(|control| self.control(control));
        } else if is("img") {
            self.line.text.push_str(element.attribute("alt").unwrap_or_default());
        } else if !is(UNSHOWN) && !element.attribute("for").is_some_and(|id| self.control_ids.contains(id)) {
            self.ancestors.push(element);
            if !(is("table") && self.table_by_columns(element)) {
                self.children(element);
            }
            self.ancestors.pop();
        }
        if is_line {
            self.end_line();
        } else if is("td th") {
            self.line.text.push(' ');
        }
    }

    fn children(&mut self, element: &'a Element) {
        for node in &element.nodes {
            match node {
                Node::Text(text) => self.line.text.push_str(text),
                Node::Element(child) => self.element(child),
            }
        }
    }

    /// Reads a table down its columns, if it is a row of labels above a row of controls.
    fn table_by_columns(&mut self, table: &'a Element) -> bool {
        let sections = std::iter::once(table).chain(table.elements());
        let rows: Vec<Vec<_>> =
            sections.flat_map(|section| section.children("tr")).map(|row| row.elements().collect()).collect();
        let [labels, controls] = &rows[..] else { return false };
        let by_columns = labels.len() == controls.len()
            && labels
                .iter()
                .zip(controls)
                .all(|(label, control)| !has_control(label) && has_control(control));
        if by_columns {
            for (label, control) in labels.iter().zip(controls) {
                self.element(label);
                self.element(control);
                self.end_line();
            }
        }
        by_columns
    }

    fn control(&mut self, element: &'a Element) {
        let kind = match element.name.to_ascii_lowercase().as_str() {
            "input" => element.attribute("type").unwrap_or("text").to_ascii_lowercase(),
            "button" => element.attribute("type").unwrap_or("submit").to_ascii_lowercase(),
            other => other.into(),
        };
        let style = self.sheet.style_of(element, &self.ancestors);
        let mut control = Control { element, kind, style, label: None, group_label: None, hint: None };
        if is_one_of(&control.kind, "hidden submit image reset button") {
            self.flow.unlabelled.push(control);
            return;
        }
        control.label = (self.wrapping_label.take())
            .or_else(|| self.labels_by_id.remove(element.attribute("id")?))
            .or_else(|| element.attribute("aria-label").map(tidy))
            .filter(|label| !label.is_empty());
        let before = tidy(&std::mem::take(&mut self.line.text));
        self.line.controls.push((before, control));
    }

    fn end_line(&mut self) {
        let mut line = std::mem::take(&mut self.line);
        line.text = tidy(&line.text);
        if !line.text.is_empty() || !line.controls.is_empty() {
            self.flow.lines.push(line);
        }
    }
}
