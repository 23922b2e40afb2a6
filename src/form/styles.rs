//! The two WCSS properties that bear on input, by the cascade of a page's own style sheets.

use crate::content::{css, is_one_of};
use crate::xml::{Element, Node};
use crate::{Result, limits};

/// No selector, class list or format of a real page is longer.
const LONGEST: usize = 256;

#[derive(Clone, Default)]
pub struct InputStyle {
    pub format: Option<String>,
    pub required: Option<bool>,
}

impl InputStyle {
    fn read(declarations: &str) -> Self {
        let mut style = Self::default();
        for (property, value) in css::declarations(declarations).filter(|(_, value)| value.len() <= LONGEST) {
            if property.eq_ignore_ascii_case("-wap-input-format") {
                // CSS doubles the format's backslash, and authors often forget to.
                style.format = Some(unquoted(value).replace("\\\\", "\\"));
            } else if property.eq_ignore_ascii_case("-wap-input-required") {
                style.required = crate::xml::parse_boolean(unquoted(value));
            }
        }
        style
    }

    fn or(self, weaker: Self) -> Self {
        Self { format: self.format.or(weaker.format), required: self.required.or(weaker.required) }
    }
}

fn unquoted(value: &str) -> &str {
    ['"', '\''].iter().find_map(|quote| value.strip_prefix(*quote)?.strip_suffix(*quote)).unwrap_or(value)
}

/// The rules that set one of the properties, weakest first.
pub struct Sheet(Vec<(String, InputStyle)>);

impl Sheet {
    pub fn of(root: &Element) -> Result<Self> {
        let mut rules = Vec::new();
        for element in root.descendants().into_iter().filter(|element| is_one_of(&element.name, "style")) {
            let source = without_comments(&raw_text(element));
            for (head, declarations) in source.split('}').filter_map(|rule| rule.rsplit_once('{')) {
                let style = InputStyle::read(declarations);
                // What comes before is an `@media` or `@import`.
                let selectors = head.rsplit(['{', ';']).next().unwrap_or_default().split(',');
                for selector in selectors.filter(|selector| selector.len() <= LONGEST) {
                    if style.format.is_some() || style.required.is_some() {
                        rules.push((selector.trim().to_string(), style.clone()));
                        limits::check(rules.len(), limits::XML_NAMES, "style rules for input")?;
                    }
                }
            }
        }
        rules.sort_by_key(|(selector, _)| {
            (selector.matches('#').count(), selector.matches(['.', '[']).count())
        });
        Ok(Self(rules))
    }

    /// `ancestors` are outermost first.
    pub fn style_of(&self, control: &Element, ancestors: &[&Element]) -> InputStyle {
        let attributes = InputStyle {
            format: control.attribute("format").filter(|format| format.len() <= LONGEST).map(Into::into),
            required: match control.attribute("emptyok").and_then(crate::xml::parse_boolean) {
                Some(empty_is_fine) => Some(!empty_is_fine),
                None => control.attribute("required").map(|_| true),
            },
        };
        let matching = self.0.iter().filter(|(selector, _)| selects(selector, control, ancestors));
        let cascaded = matching.fold(attributes, |weaker, (_, style)| style.clone().or(weaker));
        InputStyle::read(control.attribute("style").unwrap_or_default()).or(cascaded)
    }
}

/// The text directly inside, with its spaces.
pub fn raw_text(element: &Element) -> String {
    let pieces = element.nodes.iter().filter_map(|node| match node {
        Node::Text(text) => Some(text.as_str()),
        Node::Element(_) => None,
    });
    pieces.collect()
}

fn without_comments(mut source: &str) -> String {
    let mut kept = String::new();
    while let Some((before, comment)) = source.split_once("/*") {
        kept.push_str(before);
        source = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    kept + source
}

/// A child combinator is read as a descendant one.
fn selects(selector: &str, control: &Element, ancestors: &[&Element]) -> bool {
    let mut compounds =
        selector.rsplit(|c: char| c.is_whitespace() || c == '>').filter(|part| !part.is_empty());
    let mut outward = ancestors.iter().rev();
    compounds.next().is_some_and(|compound| describes(compound, control))
        && compounds.all(|compound| outward.any(|ancestor| describes(compound, ancestor)))
}

/// Whether a compound such as `input.zip[name="a.txt#ZIP"]` is true of `element`.
fn describes(compound: &str, element: &Element) -> bool {
    let split = |text: &'_ str| text.find(['.', '#', '[']).unwrap_or(text.len());
    let (name, mut rest) = compound.split_at(split(compound));
    let mut holds = matches!(name, "" | "*") || name.eq_ignore_ascii_case(&element.name);
    while let Some((kind, after)) = rest.split_at_checked(1).filter(|_| holds) {
        let (word, after) = if kind == "[" {
            after.split_once(']').unwrap_or((after, ""))
        } else {
            after.split_at(split(after))
        };
        holds = match (kind, word.split_once('=')) {
            ("#", _) => element.attribute("id") == Some(word),
            (".", _) => element.attribute("class").is_some_and(|classes| {
                classes.len() <= LONGEST && classes.split(' ').any(|class| class == word)
            }),
            ("[", Some((attribute, value))) => element.attribute(attribute) == Some(unquoted(value)),
            ("[", None) => element.attribute(word).is_some(),
            _ => false,
        };
        rest = after;
    }
    holds
}
