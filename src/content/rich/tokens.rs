//! HTML as tags and text. Nothing is an error, and each byte is looked at a bounded number of times.

use crate::content::{entities, is_one_of};
use crate::text::strip_prefix_any_case;

/// What these hold is not markup, and is not shown.
const OPAQUE: &str = "script style title textarea iframe noscript noembed noframes";

pub enum Token<'a> {
    /// With its character references still in it.
    Text(&'a str),
    Literal(&'a str),
    Start(Tag<'a>),
    End(&'a str),
}

pub struct Tag<'a> {
    pub name: &'a str,
    pub attributes: &'a str,
}

impl Tag<'_> {
    pub fn closes_itself(&self) -> bool {
        self.attributes.ends_with('/')
    }

    pub fn attribute(&self, wanted: &str) -> Option<String> {
        let mut rest = self.attributes;
        while let Some((name, value)) = next_attribute(&mut rest) {
            if name.eq_ignore_ascii_case(wanted) {
                return Some(entities::unescape(value));
            }
        }
        None
    }
}

/// Takes from `rest` what comes before the first byte that `ends` it.
fn take<'a>(rest: &mut &'a str, ends: &dyn Fn(u8) -> bool) -> &'a str {
    let (taken, after) = rest.split_at(rest.bytes().position(ends).unwrap_or(rest.len()));
    *rest = after;
    taken
}

fn ends_name(byte: u8) -> bool {
    byte.is_ascii_whitespace() || b"/>".contains(&byte)
}

/// `None` at the end of the tag.
fn next_attribute<'a>(rest: &mut &'a str) -> Option<(&'a str, &'a str)> {
    take(rest, &|byte| !byte.is_ascii_whitespace() && byte != b'/');
    if rest.is_empty() || rest.starts_with('>') {
        return None;
    }
    let name = take(rest, &|byte| ends_name(byte) || byte == b'=');
    let Some(after) = rest.trim_ascii_start().strip_prefix('=') else { return Some((name, "")) };
    *rest = after.trim_ascii_start();
    let Some(quote @ (b'"' | b'\'')) = rest.bytes().next() else {
        return Some((name, take(rest, &|byte| byte.is_ascii_whitespace() || byte == b'>')));
    };
    *rest = &rest[1..];
    let value = take(rest, &|byte| byte == quote);
    *rest = rest.get(1..).unwrap_or_default();
    Some((name, value))
}

pub struct Tokens<'a> {
    rest: &'a str,
    /// The opaque element that was just opened.
    opaque: Option<&'a str>,
}

impl<'a> Tokens<'a> {
    pub fn new(html: &'a str) -> Self {
        Self { rest: html, opaque: None }
    }

    fn take_through(&mut self, start: usize, end: &str) -> &'a str {
        let inside = &self.rest[start..];
        let (taken, rest) = inside.split_once(end).unwrap_or((inside, ""));
        self.rest = rest;
        taken
    }

    /// `None` when the input ends inside the tag.
    fn tag(&mut self, start: usize) -> Option<Tag<'a>> {
        self.rest = &self.rest[start..];
        let name = take(&mut self.rest, &ends_name);
        let attributes = self.rest;
        while next_attribute(&mut self.rest).is_some() {}
        let attributes = &attributes[..attributes.len() - self.rest.len()];
        self.rest = self.rest.strip_prefix('>')?;
        // XHTML may have a prefix on every tag. Those of Word, such as `o:p`, are not HTML.
        let name = name
            .split_once(':')
            .map_or(name, |(prefix, local)| if is_one_of(prefix, "h x html xhtml") { local } else { name });
        Some(Tag { name, attributes })
    }

    fn skip_opaque(&mut self, name: &str) {
        while !self.rest.is_empty() {
            self.take_through(0, "</");
            let local = self.rest.trim_start_matches(|c: char| c.is_ascii_alphabetic()).strip_prefix(':');
            if strip_prefix_any_case(local.unwrap_or(self.rest), name).is_some() {
                self.take_through(0, ">");
                return;
            }
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        if let Some(name) = self.opaque.take() {
            self.skip_opaque(name);
            return Some(Token::End(name));
        }
        loop {
            match self.rest.as_bytes() {
                [] => return None,
                [b'<', b'!', b'-', b'-', ..] => self.take_through(2, "-->"),
                _ if self.rest.starts_with("<![CDATA[") => {
                    return Some(Token::Literal(self.take_through(9, "]]>")));
                }
                [b'<', b'!' | b'?', ..] => self.take_through(2, ">"),
                [b'<', b'/', letter, ..] if letter.is_ascii_alphabetic() => {
                    return self.tag(2).map(|tag| Token::End(tag.name));
                }
                [b'<', letter, ..] if letter.is_ascii_alphabetic() => {
                    let tag = self.tag(1)?;
                    self.opaque = (is_one_of(tag.name, OPAQUE) && !tag.closes_itself()).then_some(tag.name);
                    return Some(Token::Start(tag));
                }
                [b'<', ..] => {
                    self.rest = &self.rest[1..];
                    return Some(Token::Literal("<"));
                }
                _ => return Some(Token::Text(take(&mut self.rest, &|byte| byte == b'<'))),
            };
        }
    }
}
