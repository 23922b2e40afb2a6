use std::rc::Rc;

use super::*;
use crate::authoring::budget::ObjectUse;
use crate::conformance::ContentClass;
use crate::samples::jpeg;
use crate::template::Template;
use crate::wizard::Draft;

#[test]
fn the_fixed_part_and_the_placeholders_add_up_to_the_message_that_is_built() {
    let words = r#"<step target-name="words.txt" target-type="text/plain" param="length=50"/>"#;
    let body =
        format!("<message><to-header>+15555550100</to-header></message><wizard>{PHOTO_STEP}{words}</wizard>");
    let package =
        card(&mtd(&body), "", &[("art.jpg", &jpeg(160, 120, 9000)), ("photo.jpg", &jpeg(640, 480, 2000))]);
    let budget = checked(&package, Mode::Restricted, 102_400).budget.unwrap();

    let draft = Draft::new(Rc::new(Template::open(package).unwrap()), Options::default()).unwrap();
    assert_eq!(budget.fixed + budget.placeholders, draft.build(&"0".repeat(24)).unwrap().bytes.len());
    assert_eq!((budget.placeholders, budget.room), (2000, 102_400 - budget.fixed));
    assert_eq!(
        (budget.lowest_class, budget.highest_class),
        (Some(ContentClass::ImageBasic), Some(ContentClass::Megapixel))
    );
    let rows: Vec<_> = budget
        .objects
        .iter()
        .map(|row| (&*row.name, row.object_use, row.bytes, row.room.is_some()))
        .collect();
    assert_eq!(
        rows,
        [
            ("art.jpg", ObjectUse::Fixed, Some(9000), false),
            ("photo.jpg", ObjectUse::Optional, Some(2000), true),
            ("words.txt", ObjectUse::Optional, None, true),
        ]
    );
}

#[test]
fn the_highest_class_follows_the_resolution_and_the_limit() {
    let package = card(&wizard(&PHOTO_STEP.replace("/>", " param='resolution=640x480'/>")), "", &[]);
    let highest = |limit| checked(&package, Mode::Restricted, limit).budget.unwrap().highest_class;
    assert_eq!(highest(102_400), Some(ContentClass::ImageRich));
    assert_eq!(highest(307_200), Some(ContentClass::VideoRich));
}

#[test]
fn a_fixed_object_outside_the_core_domain_leaves_no_class() {
    let package = card(&wizard(PHOTO_STEP), "", &[("art.jpg", &jpeg(4000, 3000, 900))]);
    let budget = checked(&package, Mode::Free, 307_200).budget.unwrap();
    assert_eq!(
        (budget.lowest_class, budget.highest_class, budget.objects[0].content_class),
        (None, None, None)
    );
}
