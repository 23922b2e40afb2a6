//! How text looks at one point of a document, from the tags and styles round it.

use super::tokens::Tag;
use crate::content::{css, is_one_of};

/// Blocks that hold other blocks.
const CONTAINERS: &str = "ul ol li dl dd blockquote";
/// Blocks that hold a line of text.
const LEAVES: &str = "p div h1 h2 h3 h4 h5 h6 pre address dt";
/// Blocks that the profile lacks, or that become a `div`.
const OTHER_BLOCKS: &str = "hr table tr caption center section article header footer main nav aside figure \
    figcaption form fieldset legend details summary";
const HIDDEN: &str = "svg template object select video audio canvas xml rt rp";

/// A text has one mark at most from each row; the rows of `span` follow these.
const MARKS: [&str; 4] = ["b strong", "i em cite dfn var", "big small", "code kbd samp q abbr acronym"];
const WEIGHT: usize = 0;
const SLANT: usize = 1;
const SIZE: usize = 2;
const COLOR: usize = 4;
const BACKGROUND: usize = 5;
const UNDERLINE: usize = 6;
const STRIKE: usize = 7;

/// Lists and quotations nest this deep; what is deeper joins the innermost.
const DEEPEST_CONTAINER: usize = 16;

/// An inline element of the output.
#[derive(Clone, PartialEq)]
pub struct Mark {
    row: usize,
    pub tag: &'static str,
    pub style: Option<String>,
}

#[derive(Clone, Copy)]
pub struct Container {
    pub tag: &'static str,
    /// Tells it from its siblings. `None` for an item that the input left out.
    pub id: Option<usize>,
}

#[derive(Clone, Default)]
pub struct Look {
    pub containers: Vec<Container>,
    pub leaf: Option<&'static str>,
    pub align: Option<&'static str>,
    /// Outermost first.
    pub marks: Vec<Mark>,
    pub keeps_spaces: bool,
    pub hidden: bool,
}

fn word_in(list: &'static str, word: &str) -> Option<&'static str> {
    list.split(' ').find(|known| known.eq_ignore_ascii_case(word))
}

pub fn is_block(name: &str) -> bool {
    [LEAVES, CONTAINERS, OTHER_BLOCKS].iter().any(|list| is_one_of(name, list))
}

pub fn is_known(name: &str) -> bool {
    is_block(name) || MARKS.iter().any(|row| is_one_of(name, row)) || is_one_of(name, "u span font")
}

impl Look {
    /// The look inside `tag`. `id` is unique to it.
    pub fn inside(&self, tag: &Tag, id: usize) -> Self {
        let mut look = self.clone();
        look.enter_block(tag.name, id);
        for (row, tags) in MARKS.iter().enumerate() {
            if let Some(tag) = word_in(tags, tag.name) {
                look.mark(row, Some(tag), None);
            }
        }
        look.hidden |= is_one_of(tag.name, HIDDEN) || tag.attribute("hidden").is_some();
        for (tags, property, value) in [
            ("u ins", "text-decoration", "underline"),
            ("s strike del", "text-decoration", "line-through"),
            ("center", "text-align", "center"),
            ("pre", "white-space", "pre"),
        ] {
            if is_one_of(tag.name, tags) {
                look.apply(property, value);
            }
        }
        for (tags, attribute, property) in
            [("font", "color", "color"), ("font", "size", "font-size"), (LEAVES, "align", "text-align")]
        {
            if let Some(value) = is_one_of(tag.name, tags).then(|| tag.attribute(attribute)).flatten() {
                look.apply(property, &value.trim().to_ascii_lowercase());
            }
        }
        let style = tag.attribute("style").unwrap_or_default().to_ascii_lowercase();
        for (property, value) in css::declarations(&style) {
            if property != "text-align" || is_block(tag.name) {
                look.apply(property, value);
            }
        }
        look
    }

    fn enter_block(&mut self, name: &str, id: usize) {
        let parent = self.containers.last().map_or("", |container| container.tag);
        if let Some(tag) = word_in(CONTAINERS, name) {
            self.leaf = None;
            let fits = match tag {
                "li" => parent == "ul" || parent == "ol",
                "dd" => parent == "dl",
                _ => self.containers.len() < DEEPEST_CONTAINER,
            };
            if fits {
                self.containers.extend(implied_item(parent).filter(|_| tag != "li" && tag != "dd"));
                self.containers.push(Container { tag, id: Some(id) });
            }
        } else if let Some(tag) = word_in(LEAVES, name) {
            // A paragraph inside a heading is still the heading.
            let plain = |tag| tag == "p" || tag == "div";
            if (!plain(tag) || self.leaf.is_none_or(plain)) && (tag != "dt" || parent == "dl") {
                self.leaf = Some(tag);
            }
        }
    }

    fn apply(&mut self, property: &str, value: &str) {
        let is = |list| is_one_of(value, list);
        match property {
            "font-weight" => {
                self.switch(WEIGHT, "b", is("bold bolder 600 700 800 900"), is("normal 300 400 500"))
            }
            "font-style" => self.switch(SLANT, "i", is("italic oblique"), is("normal")),
            // A size in points or pixels is that of the page it was copied from, and says nothing here.
            "font-size" if is("1 2 -1 -2 xx-small x-small small smaller") => {
                self.mark(SIZE, Some("small"), None)
            }
            "font-size" if is("4 5 6 7 +1 +2 +3 +4 large x-large xx-large xxx-large larger") => {
                self.mark(SIZE, Some("big"), None);
            }
            "font-size" if is("3 medium") => self.mark(SIZE, None, None),
            "color" => self.span(COLOR, "color: ", color(value, "black #000 #000000").as_deref()),
            "background-color" | "background" => {
                self.span(BACKGROUND, "background-color: ", color(value, "white #fff #ffffff").as_deref());
            }
            "text-decoration" | "text-decoration-line" => {
                for (row, line) in [(UNDERLINE, "underline"), (STRIKE, "line-through")] {
                    if is_one_of(line, value) {
                        self.span(row, "text-decoration: ", Some(line));
                    }
                }
            }
            "text-align" => self.align = word_in("center right justify", value),
            "white-space" => self.keeps_spaces = is("pre pre-wrap pre-line break-spaces"),
            "display" | "visibility" => self.hidden |= is("none hidden"),
            _ => {}
        }
    }

    fn switch(&mut self, row: usize, tag: &'static str, on: bool, off: bool) {
        if off || (on && !self.marks.iter().any(|mark| mark.row == row)) {
            self.mark(row, on.then_some(tag), None);
        }
    }

    fn span(&mut self, row: usize, property: &str, value: Option<&str>) {
        self.mark(row, value.map(|_| "span"), value.map(|value| [property, value].concat()));
    }

    fn mark(&mut self, row: usize, tag: Option<&'static str>, style: Option<String>) {
        let mark = tag.map(|tag| Mark { row, tag, style });
        if !self.marks.iter().any(|known| Some(known) == mark.as_ref()) {
            self.marks.retain(|known| known.row != row);
            self.marks.extend(mark);
        }
    }
}

/// The item that anything directly inside a list must be put in.
pub fn implied_item(parent: &str) -> Option<Container> {
    let tag = match parent {
        "ul" | "ol" => "li",
        "dl" => "dd",
        _ => return None,
    };
    Some(Container { tag, id: None })
}

/// A name or hexadecimal digits. `None` for the `usual` colours, which editors spell out on every word.
fn color(value: &str, usual: &str) -> Option<String> {
    let color = if let Some(digits) = value.strip_prefix('#') {
        let valid = matches!(digits.len(), 3 | 6) && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
        valid.then(|| value.into())?
    } else if let Some(numbers) = value.strip_prefix("rgb") {
        let mut numbers = numbers.split(['a', '(', ')', ',', '/', ' ']).filter(|number| !number.is_empty());
        let mut hex = String::from("#");
        for _ in 0..3 {
            let level: u8 = numbers.next()?.parse().ok()?;
            hex.extend(
                [level >> 4, level & 15].iter().filter_map(|digit| char::from_digit((*digit).into(), 16)),
            );
        }
        // A tint that is mostly see-through would turn solid.
        let faint = |alpha| crate::text::parse_decimal(alpha).is_some_and(|alpha| alpha < 0.5);
        (!numbers.next().is_some_and(faint)).then_some(hex)?
    } else {
        let is_name = (3..=20).contains(&value.len()) && value.bytes().all(|byte| byte.is_ascii_lowercase());
        let keywords = "inherit initial unset revert none auto transparent currentcolor windowtext window";
        (is_name && !is_one_of(value, keywords)).then(|| value.into())?
    };
    (!is_one_of(&color, usual)).then_some(color)
}
