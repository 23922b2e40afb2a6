//! Gives each control the text that a reader of the page would take as its label, and removes it from the flow.

use std::collections::BTreeSet;
use std::mem::take;

use super::flow::Line;

/// A longer paragraph above a control is an explanation, not a label.
const LONGEST_LABEL: usize = 80;
const COLONS: [char; 2] = [':', '：'];

pub fn assign(lines: &mut [Line]) {
    let mut groups_seen = BTreeSet::new();
    for at in 0..lines.len() {
        let (above, rest) = lines.split_at_mut(at);
        let line = &mut rest[0];
        label_options(line);
        let alone = line.controls.len() == 1;
        for (index, (before, control)) in line.controls.iter_mut().enumerate() {
            let is_option = control.is_option();
            if is_option && !groups_seen.insert(control.name().to_string()) {
                continue;
            }
            let above = above.last_mut().filter(|above| index == 0 && could_label(above, is_option));
            // One box to tick carries its own question, unless the line above plainly asks it.
            let asks = |above: &&mut Line| above.is_legend || above.text.ends_with([':', '：', '?', '？']);
            let above = above.filter(|above| !(alone && control.kind == "checkbox") || asks(above));
            let label = if is_option { &mut control.group_label } else { &mut control.label };
            if label.is_none() {
                *label = taken(before).or_else(|| taken(&mut above?.text));
            }
        }
        if let Some((_, last)) = line.controls.last_mut() {
            last.hint = taken(&mut line.text);
        }
    }
}

fn could_label(line: &Line, a_group: bool) -> bool {
    let fits = line.controls.is_empty() && line.text.chars().count() <= LONGEST_LABEL;
    fits && !line.is_heading && (a_group || !line.is_legend)
}

/// Options are named by the text after them, unless the last of a run has none.
fn label_options(line: &mut Line) {
    let mut start = 0;
    while let Some((_, first)) = line.controls.get(start) {
        let run = line.controls[start..].iter().take_while(|(_, control)| control.name() == first.name());
        let (end, is_option) = (start + run.count(), first.is_option());
        let named_after = !text_after(line, end - 1).is_empty();
        for at in (start..end).filter(|_| is_option) {
            if line.controls[at].1.label.is_none() {
                let text = if named_after {
                    take(text_after(line, at))
                } else {
                    last_phrase(&mut line.controls[at].0)
                };
                line.controls[at].1.label = Some(text).filter(|text| !text.is_empty());
            }
        }
        start = end;
    }
}

fn text_after<'a>(line: &'a mut Line, at: usize) -> &'a mut String {
    line.controls.get_mut(at + 1).map_or(&mut line.text, |(before, _)| before)
}

/// Takes `Small` from `Size: Small`.
fn last_phrase(text: &mut String) -> String {
    let phrase = text.trim_end_matches(COLONS).rsplit(COLONS).next().unwrap_or_default().len();
    text.split_off(text.trim_end_matches(COLONS).len() - phrase)
}

fn taken(text: &mut String) -> Option<String> {
    Some(take(text)).filter(|text| !text.trim().is_empty())
}

/// A label without the colon that led to its control.
pub fn bare(label: &str) -> &str {
    label.trim_end_matches(COLONS).trim()
}
