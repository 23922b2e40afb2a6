//! Builds the tree a line at a time, nested as XHTML demands. An element exists only once it has content.

use super::look::{Container, Look, Mark, implied_item};
use super::{MOST_PIECES, RichElement, RichNode, to_plain};

#[derive(Default)]
pub struct Output {
    blocks: Vec<RichNode>,
    /// The containers that the last line went into.
    containers: Vec<Container>,
    line: Vec<RichNode>,
    /// Whether there is text since the last break.
    started: bool,
    /// A space that shows only if more text follows.
    space: Option<Vec<Mark>>,
    size: usize,
}

fn element(tag: &'static str, style: Option<String>, children: Vec<RichNode>) -> RichNode {
    RichNode::Element(RichElement { tag, style, children })
}

/// The children of the last of `nodes`, which the caller has made sure is an element.
fn last_children(nodes: &mut [RichNode]) -> &mut Vec<RichNode> {
    match nodes.last_mut() {
        Some(RichNode::Element(last)) => &mut last.children,
        _ => unreachable!(),
    }
}

impl Output {
    /// How many elements have been made.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn text(&mut self, text: &str, look: &Look) {
        for c in text.chars().filter(|_| !look.hidden) {
            match c {
                '\n' if look.keeps_spaces => self.line_break(look),
                ' ' | '\t' if look.keeps_spaces && (self.space.is_some() || !self.started) => {
                    self.character('\u{A0}', look);
                }
                ' ' | '\t' | '\n' | '\r' | '\u{C}' => self.space(look),
                '\0'..='\u{1F}' | '\u{7F}'..='\u{9F}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}' => {}
                // Word's bullet, in the private code of its Symbol font.
                '\u{F0B7}' => self.character('•', look),
                _ => self.character(c, look),
            }
        }
    }

    pub fn space(&mut self, look: &Look) {
        if self.started && self.space.is_none() {
            self.space = Some(look.marks.clone());
        }
    }

    fn character(&mut self, c: char, look: &Look) {
        if let Some(marks) = self.space.take() {
            self.push_character(' ', &marks);
        }
        self.push_character(c, &look.marks);
        self.started = true;
    }

    fn push_character(&mut self, c: char, marks: &[Mark]) {
        let nodes = self.within(marks);
        match nodes.last_mut() {
            Some(RichNode::Text(text)) => text.push(c),
            _ => nodes.push(RichNode::Text(c.into())),
        }
    }

    pub fn line_break(&mut self, look: &Look) {
        // One long text can hold millions of breaks, and is checked against the limit only at its end.
        if self.size > MOST_PIECES {
            self.space(look);
        } else if !look.hidden {
            self.size += 1;
            self.within(&look.marks).push(element("br", None, Vec::new()));
            (self.started, self.space) = (false, None);
        }
    }

    /// The end of the line, inside `marks`. Those that are open there already are shared.
    fn within(&mut self, marks: &[Mark]) -> &mut Vec<RichNode> {
        let mut nodes = &mut self.line;
        for Mark { tag, style, .. } in marks {
            if !matches!(nodes.last(), Some(RichNode::Element(last)) if last.tag == *tag && last.style == *style)
            {
                nodes.push(element(tag, style.clone(), Vec::new()));
                self.size += 1;
            }
            nodes = last_children(nodes);
        }
        nodes
    }

    pub fn rule(&mut self, look: &Look) {
        if !look.hidden {
            self.innermost(look, "hr").push(element("hr", None, Vec::new()));
        }
    }

    pub fn end_line(&mut self, look: &Look) {
        (self.started, self.space) = (false, None);
        let line = std::mem::take(&mut self.line);
        if line.is_empty() {
            return;
        }
        let leaf = look.leaf.unwrap_or("div");
        let style = look.align.map(|align| ["text-align: ", align].concat());
        let in_item = look.containers.last().is_some_and(|parent| parent.tag != "blockquote");
        let nodes = self.innermost(look, leaf);
        // Editors wrap the text of an item in a paragraph, which would space the list out.
        if in_item && nodes.is_empty() && style.is_none() && (leaf == "p" || leaf == "div") {
            *nodes = line;
        } else {
            nodes.push(element(leaf, style, line));
        }
    }

    /// Where the next block goes, with its containers made or shared.
    fn innermost(&mut self, look: &Look, block: &str) -> &mut Vec<RichNode> {
        let mut wanted = look.containers.clone();
        let implied = wanted.last().and_then(|parent| implied_item(parent.tag));
        wanted.extend(implied.filter(|_| block != "dt"));
        let same = |(wanted, open): &(&Container, &Container)| {
            wanted.tag == open.tag && (wanted.id.is_none() || wanted.id == open.id)
        };
        let shared = wanted.iter().zip(&self.containers).take_while(same).count();
        self.size += 1 + wanted.len() - shared;
        let mut nodes = &mut self.blocks;
        for (depth, container) in wanted.iter().enumerate() {
            if depth >= shared {
                nodes.push(element(container.tag, None, Vec::new()));
            }
            nodes = last_children(nodes);
        }
        self.containers = wanted;
        nodes
    }

    /// Without the empty lines that editors leave at the end.
    pub fn finish(mut self) -> Vec<RichNode> {
        while let [.., last @ RichNode::Element(RichElement { tag: "p" | "div", .. })] = &self.blocks[..] {
            if !to_plain(std::slice::from_ref(last)).is_empty() {
                break;
            }
            self.blocks.pop();
        }
        self.blocks
    }
}
