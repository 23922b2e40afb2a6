//! Any show, written within the MMS SMIL subset.

use std::fmt::Display;

use super::{Item, Show, Slide};
use crate::media::Kind;
use crate::xml::escape;

/// The element and the region for a kind.
fn place_of(kind: Kind) -> (&'static str, Option<&'static str>) {
    match kind {
        Kind::Picture => ("img", Some("Image")),
        Kind::Video => ("video", Some("Image")),
        Kind::Text | Kind::RichText => ("text", Some("Text")),
        Kind::Sound => ("audio", None),
        Kind::Contact | Kind::Other => ("ref", None),
    }
}

fn compete(a: Kind, b: Kind) -> bool {
    let ((a_element, a_region), (b_element, b_region)) = (place_of(a), place_of(b));
    let sound_and_video = matches!((a, b), (Kind::Video, Kind::Sound) | (Kind::Sound, Kind::Video));
    a_element == b_element || (a_region.is_some() && a_region == b_region) || sound_and_video
}

/// Deals a crowded slide's items, in order, onto as many slides as MMS needs to show them all.
pub fn split(slide: Slide) -> Vec<Slide> {
    let mut groups: Vec<Vec<Item>> = vec![Vec::new()];
    for item in slide.items {
        match groups.last_mut().filter(|group| !group.iter().any(|other| compete(other.kind, item.kind))) {
            Some(group) => group.push(item),
            None => groups.push(vec![item]),
        }
    }
    let crowded = groups.len() > 1;
    let as_slide = |mut items: Vec<Item>| {
        if !crowded {
            return Slide { duration_ms: slide.duration_ms, items };
        }
        let start = items.iter().map(|item| item.begin_ms).min().unwrap_or(0);
        let end = items.iter().try_fold(0, |last, item| Some(item.end_ms.or(slide.duration_ms)?.max(last)));
        for item in &mut items {
            item.begin_ms -= start;
            item.end_ms = item.end_ms.filter(|own| Some(*own) != end).map(|own| own.saturating_sub(start));
        }
        Slide { duration_ms: end.filter(|end| *end > start).map(|end| end - start), items }
    };
    groups.into_iter().map(as_slide).collect()
}

/// Keeps every object and its order. Pictures take the first picture's region, and texts the first text's.
pub fn write_in_subset(show: &Show) -> String {
    let mut out = Writer(String::from("<smil><head><layout><root-layout"));
    out.set("width", Some(&show.size.width)).set("height", Some(&show.size.height));
    out.set_text("backgroundColor", show.background.as_deref()).raw("/>");
    for id in ["Image", "Text"] {
        let mut items = show.slides.iter().flat_map(|slide| &slide.items);
        let first = items.find(|item| place_of(item.kind).1 == Some(id));
        if let Some(region) = first.and_then(|item| item.region.as_ref()) {
            out.raw("<region").set_text("id", Some(id));
            out.set("left", Some(&region.left)).set("top", Some(&region.top));
            out.set("width", Some(&region.width)).set("height", Some(&region.height));
            out.set_text("fit", Some(region.fit.name()));
            out.set_text("backgroundColor", region.background.as_deref()).raw("/>");
        }
    }
    out.raw("</layout></head><body>");
    for slide in show.slides.iter().cloned().flat_map(split) {
        out.raw("<par").set_time("dur", slide.duration_ms).raw(">");
        slide.items.iter().for_each(|item| out.item(item));
        out.raw("</par>");
    }
    out.raw("</body></smil>\n");
    out.0
}

struct Writer(String);

impl Writer {
    fn raw(&mut self, markup: &str) -> &mut Self {
        self.0.push_str(markup);
        self
    }

    fn set(&mut self, name: &str, value: Option<&dyn Display>) -> &mut Self {
        self.set_text(name, value.map(ToString::to_string).as_deref())
    }

    fn set_text(&mut self, name: &str, value: Option<&str>) -> &mut Self {
        match value {
            Some(value) => self.raw(" ").raw(name).raw("=\"").raw(&escape(value)).raw("\""),
            None => self,
        }
    }

    fn set_time(&mut self, name: &str, ms: Option<u32>) -> &mut Self {
        self.set_text(name, ms.map(|ms| format!("{ms}ms")).as_deref())
    }

    fn item(&mut self, item: &Item) {
        let (element, region) = place_of(item.kind);
        self.raw("<").raw(element).set_text("src", Some(&item.src)).set_text("region", region);
        self.set_text("alt", item.alt.as_deref());
        self.set_time("begin", Some(item.begin_ms).filter(|ms| *ms > 0)).set_time("end", item.end_ms);
        if element != "text" || (item.color.is_none() && item.text_size.is_none()) {
            self.raw("/>");
            return;
        }
        self.raw(">");
        for (name, value) in [("foreground-color", item.color.as_deref()), ("textsize", item.text_size)] {
            if value.is_some() {
                self.raw("<param").set_text("name", Some(name)).set_text("value", value).raw("/>");
            }
        }
        self.raw("</text>");
    }
}
