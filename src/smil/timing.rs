//! Nested time containers as a row of slides.

use super::layout::{self, Layout};
use super::{Item, Slide, kind_of_element};
use crate::media::Kind;
use crate::text;
use crate::xml::Element;

/// What an object in a sequence gets when nothing says how long it lasts.
const UNTIMED_MS: u32 = 5000;

/// `5s`, `5000ms`, `5`, `1.5min` or `00:00:05`, in milliseconds.
pub fn parse_clock_value(value: &str) -> Option<u32> {
    let units = [("ms", 1.0), ("min", 60_000.0), ("s", 1000.0), ("h", 3_600_000.0)];
    let with_unit = units.iter().find_map(|(unit, scale)| Some((value.strip_suffix(unit)?, *scale)));
    let (number, scale) = with_unit.unwrap_or((value, 1000.0));
    let amount = number
        .trim()
        .split(':')
        .try_fold(0.0, |sum, piece| Some(sum * 60.0 + text::parse_decimal(piece)?))?;
    Some((amount * scale + 0.5) as u32)
}

pub fn slides(smil: &Element, layout: &Layout, kind_of: &dyn Fn(&str) -> Option<Kind>) -> Vec<Slide> {
    let mut slides = Vec::new();
    if let Some(body) = smil.child("body") {
        Timeline { layout, kind_of }.add_slides(body, &mut slides);
    }
    slides
}

struct Timeline<'a> {
    layout: &'a Layout,
    kind_of: &'a dyn Fn(&str) -> Option<Kind>,
}

fn time(element: &Element, name: &str) -> Option<u32> {
    parse_clock_value(element.attribute(name)?)
}

/// The children that play. Nothing here can meet a `switch`'s tests, so its first untested child stands.
fn playing(container: &Element) -> Vec<&Element> {
    if container.name != "switch" {
        return container.elements().collect();
    }
    let untested =
        |child: &&Element| !child.attributes.iter().any(|attribute| attribute.name.starts_with("system"));
    container.elements().find(untested).or(container.elements().next()).into_iter().collect()
}

impl Timeline<'_> {
    fn add_slides(&self, sequence: &Element, slides: &mut Vec<Slide>) {
        for child in playing(sequence) {
            if matches!(child.name.as_str(), "seq" | "switch" | "a") {
                self.add_slides(child, slides);
                continue;
            }
            let mut items = Vec::new();
            let end = self.schedule(child, 0, &mut items);
            for item in &mut items {
                item.end_ms = item.end_ms.filter(|own| end.is_none_or(|end| *own < end));
            }
            if child.name == "par" || !items.is_empty() {
                slides.push(Slide { duration_ms: end.filter(|end| *end > 0), items });
            }
        }
    }

    /// Adds the media in `element`, whose parent starts at `start`. Returns when it ends, if that is known.
    fn schedule(&self, element: &Element, start: u32, items: &mut Vec<Item>) -> Option<u32> {
        let begin = start.saturating_add(time(element, "begin").unwrap_or(0));
        let by_duration = time(element, "dur").map(|duration| begin.saturating_add(duration));
        let by_end = time(element, "end").map(|end| start.saturating_add(end));
        let end = by_duration.into_iter().chain(by_end).min();
        if let Some(kind) = kind_of_element(&element.name) {
            items.extend(self.item(element, kind).map(|item| Item { begin_ms: begin, end_ms: end, ..item }));
            return end;
        }

        let first = items.len();
        let (mut next, mut last_end, mut open_ended) = (begin, None, false);
        for child in playing(element) {
            let child_first = items.len();
            let mut child_end = self.schedule(child, next, items);
            if element.name == "seq" && items.len() > child_first {
                next = *child_end.get_or_insert(next.saturating_add(UNTIMED_MS));
                end_by(&mut items[child_first..], next);
            }
            let continuous = |item: &Item| matches!(item.kind, Kind::Sound | Kind::Video);
            open_ended |= child_end.is_none() && items[child_first..].iter().any(continuous);
            last_end = last_end.max(child_end);
        }
        if let Some(end) = end {
            end_by(&mut items[first..], end);
        }
        end.or(last_end.filter(|_| !open_ended))
    }

    fn item(&self, element: &Element, written_kind: Kind) -> Option<Item> {
        let src = element.attribute("src")?;
        let kind = (self.kind_of)(src).unwrap_or(written_kind);
        let parameter = |name: &str| {
            let named =
                |param: &&Element| param.attribute("name").is_some_and(|own| own.eq_ignore_ascii_case(name));
            element.children("param").find(named)?.attribute("value")
        };
        let text_size = parameter("textsize");
        Some(Item {
            alt: element.attribute("alt").map(Into::into),
            color: parameter("foreground-color").and_then(layout::color),
            text_size: ["small", "normal", "large"].into_iter().find(|size| Some(*size) == text_size),
            ..Item::new(src, kind, self.layout.region_for(element.attribute("region"), kind))
        })
    }
}

fn end_by(items: &mut [Item], end: u32) {
    for item in items {
        item.end_ms = Some(item.end_ms.map_or(end, |own| own.min(end)));
    }
}
