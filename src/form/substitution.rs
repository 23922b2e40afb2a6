//! Answers put in place of their markers, and the test of whether a text was made so.

use crate::{Result, limits, xml};

/// The bytes that [`could_be`] compares before it settles for the fixed text being there.
const MOST_WORK: usize = 50_000_000;

/// A template as fixed texts, each followed by the index of a marker; the last by none.
fn pieces<'a>(mut rest: &'a str, markers: &'a [&str]) -> impl Iterator<Item = (&'a str, Option<usize>)> {
    let mut starts = [false; 256];
    for first in markers.iter().filter_map(|marker| marker.bytes().next()) {
        starts[usize::from(first)] = true;
    }
    let mut done = false;
    std::iter::from_fn(move || {
        for (at, _) in rest.bytes().enumerate().filter(|(_, byte)| starts[usize::from(*byte)]) {
            let (fixed, after) = rest.split_at(at);
            let found = markers.iter().enumerate().filter(|(_, marker)| after.starts_with(**marker));
            if let Some((index, marker)) =
                found.max_by_key(|(_, marker)| marker.len()).filter(|(_, m)| !m.is_empty())
            {
                rest = &after[marker.len()..];
                return Some((fixed, Some(index)));
            }
        }
        (!std::mem::replace(&mut done, true)).then_some((rest, None))
    })
}

/// One pass, longest marker first, so that an answer is never read as a marker.
pub fn substitute(template: &str, answers: &[(&str, &str)], escape_xml: bool) -> Result<String> {
    limits::check(template.len(), limits::XML_BYTES, "bytes in a text with markers")?;
    let (mut markers, mut values) = (Vec::new(), Vec::new());
    for (marker, value) in answers {
        markers.push(*marker);
        values.push(if escape_xml { xml::escape(value) } else { String::from(*value) });
    }
    let mut result = String::new();
    for (fixed, marker) in pieces(template, &markers) {
        result.push_str(fixed);
        result.push_str(marker.map_or("", |index| &values[index]));
        limits::check(result.len(), limits::TEXT_BYTES, "bytes once the answers are filled in")?;
    }
    Ok(result)
}

/// Whether some answers would make `result` of `template`. In XML an answer cannot hold markup.
///
/// That a repeated marker has one answer is checked too, as far as a bounded search can tell.
pub fn could_be(template: &str, markers: &[&str], result: &str, xml: bool) -> bool {
    if template.len() > limits::XML_BYTES {
        return false;
    }
    let pieces: Vec<_> = pieces(template, markers).collect();
    let mut search = Search { pieces: &pieces, answers: vec![None; markers.len()], xml, work: 0 };
    search.has_fixed_text(result) && search.matches(0, result)
}

struct Search<'a> {
    pieces: &'a [(&'a str, Option<usize>)],
    answers: Vec<Option<&'a str>>,
    xml: bool,
    work: usize,
}

impl<'a> Search<'a> {
    fn is_markup(&self, c: char) -> bool {
        self.xml && matches!(c, '<' | '>' | '"' | '\'')
    }

    /// With each marker on its own, the earliest place for each fixed text is as good as any.
    fn has_fixed_text(&self, result: &str) -> bool {
        let [(first, _), middle @ .., (last, _)] = self.pieces else { return self.pieces[0].0 == result };
        let inside = result.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
        let is_answer = |text: &str| !text.contains(|c| self.is_markup(c));
        let after = |rest: &'_ str, fixed: &str| rest.find(fixed).filter(|at| is_answer(&rest[..*at]));
        let rest = inside.and_then(|inside| {
            middle
                .iter()
                .try_fold(inside, |rest, (fixed, _)| Some(&rest[after(rest, fixed)? + fixed.len()..]))
        });
        rest.is_some_and(is_answer)
    }

    /// Recurses once for each distinct marker.
    fn matches(&mut self, from: usize, mut rest: &'a str) -> bool {
        for (at, (fixed, marker)) in self.pieces.iter().enumerate().skip(from) {
            let known = marker.and_then(|index| self.answers[index]).unwrap_or_default();
            self.work += 8 + fixed.len().min(rest.len()) + known.len();
            let Some(after) = rest.strip_prefix(fixed).and_then(|rest| rest.strip_prefix(known)) else {
                return false;
            };
            rest = after;
            if let Some(index) = marker.filter(|index| self.answers[*index].is_none()) {
                return self.try_answers(index, at + 1, rest);
            }
        }
        rest.is_empty()
    }

    fn try_answers(&mut self, marker: usize, next: usize, rest: &'a str) -> bool {
        for (end, c) in rest.char_indices().chain([(rest.len(), ' ')]) {
            self.answers[marker] = Some(&rest[..end]);
            if self.work > MOST_WORK || self.matches(next, &rest[end..]) {
                return true;
            }
            if self.is_markup(c) {
                break;
            }
        }
        self.answers[marker] = None;
        false
    }
}
