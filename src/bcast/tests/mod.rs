mod bundles;
mod properties;
mod reading;
mod sets;
mod timing;

use super::document::Time;
use super::*;
use crate::xml::Document;

/// 1 January 2030, as NTP and in milliseconds since 1970.
const NTP_START: u32 = 4_102_444_800;
const START: Time = 1_893_456_000_000;

fn at(seconds: i64) -> Time {
    START + seconds * 1000
}

/// `@N@` in the text stands for the NTP time N seconds after the start.
fn document(attributes: &str, groups: &str) -> Document {
    let xml = format!("<InteractivityMediaDocument {attributes}>\n{groups}</InteractivityMediaDocument>");
    let time = |piece: &str| piece.parse::<u32>().map_or(piece.into(), |n| (NTP_START + n).to_string());
    let xml: String = xml.replace("\"@", "\"\0").replace("@\"", "\0\"").split('\0').map(time).collect();
    Document::parse("show.xml", &xml).unwrap()
}

const FIRST: &str = r#"id="a" version="1" groupID="show" groupPosition="1""#;

fn with_sets(sets: &str) -> Document {
    document(FIRST, &format!(r#"<MediaObjectGroup id="ask" startMediaFlag="true">{sets}</MediaObjectGroup>"#))
}

fn receiving(source: &Document) -> Receiver {
    let mut receiver =
        Receiver::new(Identity { user_id: Some("u&1".into()), device_id: Some("d2".into()) }, None);
    receiver.add_document(source, START).unwrap();
    receiver
}
