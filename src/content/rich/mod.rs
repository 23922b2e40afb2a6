//! Rich text: any HTML in, a subset of XHTML Mobile Profile out.
//!
//! Nothing of the input's markup is copied. Its text is read along with how it looks, and a new tree is made
//! from a closed list of tags and styles, so the result holds no script, link, image or request.

mod look;
mod output;
mod reader;
mod tokens;

#[cfg(test)]
mod tests;

use serde::Serialize;
use tsify::Tsify;

use crate::content::{entities, is_one_of};
use crate::{Result, limits, text, xml};
use tokens::{Token, Tokens};

const MOST_PIECES: usize = 200_000;
/// So many ampersands are looked at to tell markup from text.
const AMPERSANDS_TRIED: usize = 1000;

/// A piece of text, or an element that is safe to create as it is.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(untagged)]
pub enum RichNode {
    Text(String),
    Element(RichElement),
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct RichElement {
    pub tag: &'static str,
    /// One declaration: `color`, `background-color`, `text-decoration` or `text-align`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub style: Option<String>,
    pub children: Vec<RichNode>,
}

/// Cleaning the XHTML of the result gives the same result.
pub fn clean(html: &str) -> Result<Vec<RichNode>> {
    limits::check(html.len(), limits::TEXT_BYTES, "bytes")?;
    reader::read(&text::with_line_feeds(html))
}

/// One paragraph that keeps the lines and spaces of `plain`.
pub fn from_plain(plain: &str) -> Vec<RichNode> {
    let mut output = output::Output::default();
    let look = look::Look { keeps_spaces: true, ..look::Look::default() };
    output.text(&text::with_line_feeds(plain), &look);
    output.end_line(&look);
    output.finish()
}

/// Whether `text` is meant as HTML. `a < b`, `<3` and `<ann@example.org>` are not.
pub fn is_markup(text: &str) -> bool {
    let mut after_ampersands = text.split('&').skip(1).take(AMPERSANDS_TRIED);
    after_ampersands.any(|rest| entities::reference(rest).is_some())
        || Tokens::new(text).any(|token| match token {
            Token::Start(tag) => {
                let known = look::is_known(tag.name) || is_one_of(tag.name, "br hr html body script style");
                tag.attributes.contains('=') || (known && matches!(tag.attributes.trim(), "" | "/"))
            }
            Token::End(_) => true,
            Token::Text(_) | Token::Literal(_) => false,
        })
}

/// A whole document.
pub fn to_xhtml(nodes: &[RichNode]) -> String {
    let mut document = String::from(concat!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
        "<!DOCTYPE html PUBLIC \"-//WAPFORUM//DTD XHTML Mobile 1.0//EN\" ",
        "\"http://www.wapforum.org/DTD/xhtml-mobile10.dtd\">\n",
        "<html xmlns=\"http://www.w3.org/1999/xhtml\"><head><title></title></head><body>"
    ));
    write_markup(nodes, &mut document);
    document + "</body></html>\n"
}

fn write_markup(nodes: &[RichNode], out: &mut String) {
    for node in nodes {
        match node {
            RichNode::Text(text) => out.push_str(&xml::escape(text)),
            RichNode::Element(RichElement { tag, style, children }) => {
                out.extend(["<", tag]);
                if let Some(style) = style {
                    out.extend([" style=\"", &xml::escape(style), "\""]);
                }
                if children.is_empty() {
                    out.push_str(" />");
                } else {
                    out.push('>');
                    write_markup(children, out);
                    out.extend(["</", tag, ">"]);
                }
            }
        }
    }
}

/// The characters that were typed, a line for each block: no bullets and no numbers.
pub fn to_plain(nodes: &[RichNode]) -> String {
    let mut plain = String::new();
    write_plain(nodes, &mut plain);
    plain.truncate(plain.trim_end().len());
    plain
}

fn write_plain(nodes: &[RichNode], out: &mut String) {
    let end_line = |out: &mut String| {
        if !out.is_empty() && !out.ends_with('\n') {
            out.push('\n');
        }
    };
    for node in nodes {
        match node {
            RichNode::Text(text) => out.extend(text.chars().map(|c| if c == '\u{A0}' { ' ' } else { c })),
            RichNode::Element(element) if element.tag == "br" => out.push('\n'),
            RichNode::Element(element) if look::is_block(element.tag) => {
                end_line(out);
                write_plain(&element.children, out);
                end_line(out);
            }
            RichNode::Element(element) => write_plain(&element.children, out),
        }
    }
}
