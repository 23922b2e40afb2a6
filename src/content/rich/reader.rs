//! Follows which elements are open, as a browser would, and hands the text to the output.

use super::look::{Look, is_block};
use super::output::Output;
use super::tokens::{Tag, Token, Tokens};
use super::{MOST_PIECES, RichNode};
use crate::content::{entities, is_one_of};
use crate::{Result, limits};

const EMPTY: &str = "br hr img meta link input col area base wbr source track embed param";

#[derive(Default)]
struct Reader<'a> {
    /// Each open element, with the look outside it.
    open: Vec<(&'a str, Look)>,
    look: Look,
    output: Output,
}

fn check_pieces(count: usize) -> Result<()> {
    limits::check(count, MOST_PIECES, "tags, references and pieces of text")
}

pub fn read(html: &str) -> Result<Vec<RichNode>> {
    check_pieces(html.bytes().filter(|byte| *byte == b'&').count())?;
    let mut reader = Reader::default();
    for (count, token) in Tokens::new(html).enumerate() {
        match token {
            Token::Text(text) => reader.output.text(&entities::unescape(text), &reader.look),
            Token::Literal(text) => reader.output.text(text, &reader.look),
            Token::Start(tag) => reader.start(&tag, count),
            Token::End(name) => reader.end(name),
        }
        check_pieces(count.max(reader.output.size()))?;
        limits::check(reader.open.len(), limits::XML_DEPTH, "levels of nested elements")?;
    }
    reader.output.end_line(&reader.look);
    Ok(reader.output.finish())
}

impl<'a> Reader<'a> {
    fn start(&mut self, tag: &Tag<'a>, id: usize) {
        let is = |list| is_one_of(tag.name, list);
        if is_block(tag.name) {
            self.output.end_line(&self.look);
            self.close_unended("p", "");
        }
        for (siblings, parents) in [("li", "ul ol"), ("dt dd", "dl"), ("tr", "table"), ("td th", "tr table")]
        {
            if is(siblings) {
                self.close_unended(siblings, parents);
            }
        }
        if is("br") {
            self.output.line_break(&self.look);
        } else if is("hr") {
            self.output.rule(&self.look);
        } else if is("td th") {
            self.output.space(&self.look);
        } else if is("img") {
            // Mail and chat pages draw emoji as images.
            let is_emoji = |alt: &String| {
                alt.chars()
                    .all(|c| !c.is_ascii() && !matches!(c, '\u{80}'..'\u{2000}' | '\u{3000}'..'\u{FE00}'))
            };
            self.output.text(&tag.attribute("alt").filter(is_emoji).unwrap_or_default(), &self.look);
        }
        if !is(EMPTY) && !tag.closes_itself() {
            let inside = self.look.inside(tag, id);
            self.open.push((tag.name, std::mem::replace(&mut self.look, inside)));
        }
    }

    fn end(&mut self, name: &str) {
        if let Some(at) = self.open.iter().rposition(|(open, _)| open.eq_ignore_ascii_case(name)) {
            self.close_from(at);
        }
    }

    /// HTML lets some end tags be left out. The search for one of `names` stops at any of `parents`.
    fn close_unended(&mut self, names: &str, parents: &str) {
        let nearest =
            self.open.iter().rposition(|(open, _)| is_one_of(open, names) || is_one_of(open, parents));
        if let Some(at) = nearest.filter(|at| is_one_of(self.open[*at].0, names)) {
            self.close_from(at);
        }
    }

    fn close_from(&mut self, at: usize) {
        while self.open.len() > at {
            let Some((name, outside)) = self.open.pop() else { break };
            if is_block(name) {
                self.output.end_line(&self.look);
            }
            self.look = outside;
        }
    }
}
