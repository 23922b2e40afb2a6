use super::*;

const LAYOUT: &str = r##"<head><layout><root-layout width="200px" height="100" backgroundColor="#fff"/>
<region id="Image" width="50%" height="100%" fit="slice"/><region id="Text" left="100" right="10" top="5"/>
</layout></head>"##;

fn document(body: &str) -> Document {
    read("show.smil", &format!("<smil>{LAYOUT}<body>{body}</body></smil>")).unwrap()
}

fn settle(document: &Document) -> Show {
    Show::settle(document, &|_| None)
}

fn timeline(show: &Show) -> Vec<String> {
    let item = |item: &Item| format!("{}@{}-{}", item.src, item.begin_ms, item.end_ms.unwrap_or(0));
    let slide =
        |s: &Slide| format!("{:?} {}", s.duration_ms, s.items.iter().map(item).collect::<Vec<_>>().join(" "));
    show.slides.iter().map(slide).collect()
}

#[test]
fn regions_become_pixels() {
    let show = settle(&document(r#"<par><img src="a" region="Image"/><text src="b" region="Text"/></par>"#));
    let boxes: Vec<_> = show.slides[0].items.iter().map(|item| item.region.clone().unwrap()).collect();
    assert_eq!((boxes[0].width, boxes[0].height, boxes[0].fit), (100, 100, Fit::Slice));
    assert_eq!((boxes[1].left, boxes[1].top, boxes[1].width, boxes[1].height), (100, 5, 90, 95));
    assert_eq!(show.background.as_deref(), Some("#fff"));
}

#[test]
fn a_colour_cannot_name_a_resource() {
    let source = r#"<smil><head><layout><root-layout backgroundColor="url(//x)"/></layout></head></smil>"#;
    assert_eq!(settle(&read("s", source).unwrap()).background, None);
}

#[test]
fn clock_values_have_every_form() {
    for (value, ms) in [("5", 5000), ("2.5s", 2500), ("40ms", 40), ("1.5min", 90_000), ("01:02.5", 62_500)] {
        assert_eq!(parse_clock_value(value), Some(ms), "{value}");
    }
    assert_eq!(parse_clock_value("indefinite"), None);
}

#[test]
fn nested_containers_settle_into_slides() {
    let body = r#"<seq><par dur="6s"><audio src="m"/><seq><img src="a" dur="2s"/><img src="b" begin="1s" dur="2s"/></seq></par>
        <switch><text src="fr" systemLanguage="fr"/><text src="en" dur="1s"/></switch></seq>"#;
    assert_eq!(
        timeline(&settle(&document(body))),
        ["Some(6000) m@0-0 a@0-2000 b@3000-5000", "Some(1000) en@0-0"]
    );
}

#[test]
fn rich_smil_is_rewritten_into_the_subset_with_every_object() {
    let rich = document(
        r#"<par><seq><img src="a" dur="2s"/><img src="b&amp;" dur="3s"/></seq><video src="v"/></par>"#,
    );
    assert!(departure(&rich).is_some());
    let simple = read("s", &write_in_subset(&settle(&rich))).unwrap();
    assert_eq!(departure(&simple), None);
    assert_eq!(timeline(&settle(&simple)), ["Some(2000) a@0-0", "Some(3000) b&@0-0", "None v@0-0"]);
}

#[test]
fn each_rule_of_the_subset_is_checked() {
    let in_subset = |body: &str| {
        let source =
            format!(r#"<smil><head><layout><region id="Image"/></layout></head><body>{body}</body></smil>"#);
        departure(&read("s", &source).unwrap()).is_none()
    };
    assert!(in_subset(r#"<par dur="5s"><img src="a" region="Image"/><audio src="b"/></par><par/>"#));
    for body in [
        r#"<seq/>"#,
        r#"<par dur="indefinite"/>"#,
        r#"<par><img src="a"/><img src="b"/></par>"#,
        r#"<par><video src="a"/><audio src="b"/></par>"#,
        r#"<par><img src="a" region="Top"/></par>"#,
        r#"<par><img src="a" transIn="fade"/></par>"#,
        r#"<par><img src="a" region="Image"/><text src="b" region="Image"/></par>"#,
    ] {
        assert!(!in_subset(body), "{body}");
    }
}

#[test]
fn rewriting_touches_only_the_references() {
    let source = "<smil><!-- kept --><body>\n <par><img src='a.png' x='1'/></par>\n <par>\n  <text src=\"gone\"/>\n </par>\n</body></smil>";
    let decide = |src: &str| if src == "gone" { Change::Remove } else { Change::PointAt("a.jpg".into()) };
    let expected = "<smil><!-- kept --><body>\n <par><img src='a.jpg' x='1'/></par>\n</body></smil>";
    assert_eq!(rewrite(&read("s", source).unwrap(), &decide), expected);
}

#[test]
fn how_it_was_saved_leaves_no_trace() {
    let saved = "\r\n<?xml version=\"1.0\" encoding=\"UTF-16\"?>\r\n<s:smil xmlns:s=\"urn:s\"><s:img src=\" a \"></s:img></s:smil>";
    let clean =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<smil xmlns=\"urn:s\"><img src=\"a\"></img></smil>";
    assert_eq!(rewrite(&read("s", saved).unwrap(), &|_| Change::Keep), clean);
}
