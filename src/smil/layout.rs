//! The canvas and its regions, in pixels.

use serde::Serialize;
use tsify::Tsify;

use crate::media::{Kind, Size};
use crate::text;
use crate::xml::Element;

const STANDARD_SIZE: Size = Size { width: 320, height: 400 };
const LONGEST_SIDE: f64 = 10_000.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Fit {
    Meet,
    Slice,
    Fill,
    Hidden,
    Scroll,
}

const FITS: [(&str, Fit); 5] = [
    ("meet", Fit::Meet),
    ("slice", Fit::Slice),
    ("fill", Fit::Fill),
    ("hidden", Fit::Hidden),
    ("scroll", Fit::Scroll),
];

impl Fit {
    pub fn name(self) -> &'static str {
        FITS[self as usize].0
    }
}

/// A box on the canvas, in its pixels.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Region {
    pub left: i32,
    pub top: i32,
    pub width: u32,
    pub height: u32,
    pub fit: Fit,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub background: Option<String>,
    pub z: i32,
}

pub struct Layout {
    pub size: Size,
    pub background: Option<String>,
    regions: Vec<(String, Region)>,
}

impl Layout {
    pub fn standard() -> Self {
        Self { size: STANDARD_SIZE, background: None, regions: Vec::new() }
    }

    pub fn read(smil: &Element) -> Self {
        let head = smil.child("head").map(Element::descendants).unwrap_or_default();
        let Some(layout) = head.into_iter().find(|element| element.name == "layout") else {
            return Self::standard();
        };
        let top = layout.child("topLayout");
        let root = layout.child("root-layout").or(top);
        let holder = top.unwrap_or(layout);
        let side = |start: &str, extent: &str, standard: u32| {
            let pixels = |element: &Element, name| element.attribute(name).and_then(|value| length(value, 0));
            let reach = holder
                .children("region")
                .filter_map(|r| Some(pixels(r, start).unwrap_or(0) + pixels(r, extent)?));
            let declared = root.and_then(|root| pixels(root, extent)).filter(|side| *side > 0);
            declared.or(reach.max().filter(|side| *side > 0)).map_or(standard, |side| side as u32)
        };
        let size = Size {
            width: side("left", "width", STANDARD_SIZE.width),
            height: side("top", "height", STANDARD_SIZE.height),
        };
        let mut result = Self { size, background: root.and_then(background), regions: Vec::new() };
        result.add_regions(holder, &result.band(0, size.height));
        result
    }

    fn add_regions(&mut self, parent: &Element, outer: &Region) {
        for element in parent.children("region") {
            let (left, width) = span(element, ["left", "width", "right"], outer.width);
            let (top, height) = span(element, ["top", "height", "bottom"], outer.height);
            // SMIL's own default crops, but handsets scale a picture whose region says nothing.
            let fit = FITS
                .iter()
                .find(|(name, _)| Some(*name) == element.attribute("fit"))
                .map_or(Fit::Meet, |f| f.1);
            let z = element.attribute("z-index").and_then(|value| length(value, 0)).unwrap_or(outer.z);
            let (left, top) = (outer.left + left, outer.top + top);
            let region = Region { left, top, width, height, fit, background: background(element), z };
            self.add_regions(element, &region);
            for id in ["id", "xml:id", "regionName"].iter().filter_map(|name| element.attribute(name)) {
                self.regions.push((id.into(), region.clone()));
            }
        }
    }

    fn band(&self, top: u32, height: u32) -> Region {
        Region {
            left: 0,
            top: top as i32,
            width: self.size.width,
            height,
            fit: Fit::Meet,
            background: None,
            z: 0,
        }
    }

    /// The region named, else the one that MMS gives this kind, else a picture above a text.
    pub fn region_for(&self, id: Option<&str>, kind: Kind) -> Option<Region> {
        let named = |id: &str| {
            let exact = self.regions.iter().find(|(known, _)| known == id);
            exact
                .or_else(|| self.regions.iter().find(|(known, _)| known.eq_ignore_ascii_case(id)))
                .map(|r| r.1.clone())
        };
        let split = self.size.height * 2 / 3;
        let (usual_id, usual) = match kind {
            Kind::Picture | Kind::Video => ("Image", self.band(0, split)),
            Kind::Text | Kind::RichText => ("Text", self.band(split, self.size.height - split)),
            Kind::Sound => return None,
            Kind::Contact | Kind::Other => return id.and_then(named),
        };
        id.and_then(named).or_else(|| named(usual_id)).or(Some(usual))
    }
}

/// The start and the extent along one axis, from any two of start, extent and end.
fn span(region: &Element, names: [&str; 3], whole: u32) -> (i32, u32) {
    let [start, extent, end] =
        names.map(|name| region.attribute(name).and_then(|value| length(value, whole)));
    let whole = whole as i32;
    let start = start.or_else(|| Some(whole - end? - extent?)).unwrap_or(0);
    (start, extent.unwrap_or(whole - start - end.unwrap_or(0)).max(0) as u32)
}

fn length(value: &str, whole: u32) -> Option<i32> {
    let (sign, value) = value.strip_prefix('-').map_or((1.0, value), |rest| (-1.0, rest));
    let pixels = match value.strip_suffix('%') {
        Some(percent) => text::parse_decimal(percent.trim_end())? * f64::from(whole) / 100.0,
        None => text::parse_decimal(value.trim_end_matches("px").trim_end())?,
    };
    Some((sign * (pixels.min(LONGEST_SIDE) + 0.5)) as i32)
}

fn background(element: &Element) -> Option<String> {
    color(element.attribute("backgroundColor").or(element.attribute("background-color"))?)
}

/// A name, `#rrggbb` or `rgb(…)`, and nothing else that a style sheet would act on, such as `url(…)`.
pub fn color(value: &str) -> Option<String> {
    let plain = match value.strip_prefix("rgb(").and_then(|rest| rest.strip_suffix(')')) {
        Some(numbers) => numbers.bytes().all(|byte| byte.is_ascii_digit() || b", %.".contains(&byte)),
        None => value.trim_start_matches('#').bytes().all(|byte| byte.is_ascii_alphanumeric()),
    };
    (plain && (1..=32).contains(&value.len())).then(|| value.into())
}
