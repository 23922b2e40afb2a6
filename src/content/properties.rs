//! Properties that hold for any input, and the generators that the other text formats share.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::rich::{self, RichNode};
use super::vcard::{self, Contact, PostalAddress};
use super::{drm, is_one_of};
use crate::text;
use crate::xml::Document;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(8),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Up to `most` of the pieces between the bars of `pieces`, with any character now and then.
pub fn soup(pieces: &'static str, most: usize) -> impl Strategy<Value = String> {
    let known = select(pieces.split('|').collect::<Vec<_>>()).prop_map(String::from);
    vec(prop_oneof![15 => known, 1 => any::<char>().prop_map(String::from)], 0..most)
        .prop_map(|all| all.concat())
}

/// Overwrites a few bytes, and sometimes cuts the end off.
pub fn damage(bytes: impl Strategy<Value = Vec<u8>>) -> impl Strategy<Value = Vec<u8>> {
    let edits = vec((any::<Index>(), prop_oneof![Just(0), Just(0xFF), any::<u8>()]), 1..5);
    (bytes, edits, any::<Index>(), 0..4).prop_map(|(mut bytes, edits, end, cut)| {
        for (at, byte) in edits {
            *at.get_mut(&mut bytes) = byte;
        }
        bytes.truncate(if cut == 0 { end.index(bytes.len()) } else { usize::MAX });
        bytes
    })
}

const HTML: &str = "a|é🐸| |  |\n|&nbsp;|&amp;|&#1;|&#13;|&|<|>|\"|<b>|</b>|<i>|</i>|<strong>|<u>|<s>|</u>|<br>|<hr>|<p>|</p>|\
    <div align=center>|<div>|</div>|<h1>|</h1>|<pre>|</pre>|<ul>|</ul>|<ol>|<li>|</li>|<dl>|<dt>|<dd>|</dl>|<blockquote>|\
    </blockquote>|<table>|<tr>|<td>|</table>|<font color=red size=5>|</font>|<span style='font-weight:400;color:#000'>|\
    <span style='background:rgb(1,2,3)'>|<span style=\"color:|</span>|<p hidden>|<script>|</script>|<a href=x>|<img src=x>|\
    <!--|-->|<![CDATA[|]]>";
const VCARD: &str = "\r\n|\n |\r|BEGIN:VCARD\n|END:VCARD\n|AGENT:\n|VERSION:2.1\n|\nN|\nADR|\nitem1.TEL|\nLABEL|\nORG|:|;|=|=3B|=C3|\
    ;ENCODING=QUOTED-PRINTABLE|;ENCODING=b|;CHARSET=utf-16|;LABEL=\"|\"|;PREF=|\\|\\n|é|a";

fn field() -> impl Strategy<Value = String> {
    soup("Ann| |é|🐸|;|\\|\\n|,|:|=|=41|\n|END:VCARD|a long run of plain words", 12).prop_map(|value| {
        text::trim(&text::single_line(&value)).trim_end_matches([',', ' ']).to_string() + "."
    })
}

fn is_inert(node: &RichNode) -> bool {
    let RichNode::Element(element) = node else { return true };
    let tags = "p div h1 pre ul ol li dl dt dd blockquote hr br b strong i big span";
    let plain =
        |style: &String| style.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-: #".contains(&byte));
    is_one_of(element.tag, tags) && element.style.iter().all(plain) && element.children.iter().all(is_inert)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn cleaned_text_is_inert_well_formed_and_stable(html in soup(HTML, 40)) {
        let nodes = rich::clean(&html).unwrap();
        let xhtml = rich::to_xhtml(&nodes);
        prop_assert!(nodes.iter().all(is_inert));
        prop_assert!(Document::parse("", &xhtml).is_ok());
        prop_assert_eq!(rich::to_xhtml(&rich::clean(&xhtml).unwrap()), xhtml);
    }

    #[test]
    fn plain_text_keeps_its_words(plain in "[a-c<>&é \n]{0,30}") {
        let nodes = rich::clean(&rich::to_xhtml(&rich::from_plain(&plain))).unwrap();
        let lines = |text: &str| text.trim_end().lines().map(|line| line.trim_end().to_string()).collect::<Vec<_>>();
        prop_assert_eq!(lines(&rich::to_plain(&nodes)), lines(&plain));
    }

    #[test]
    fn any_card_is_read_or_refused(bytes in damage(soup(VCARD, 30).prop_map(String::into_bytes).prop_filter("", |b| !b.is_empty()))) {
        if let Ok(contacts) = vcard::read(&[b"BEGIN:VCARD\n", &bytes[..], b"\nEND:VCARD"].concat()) {
            prop_assert!(!contacts.is_empty() && contacts.iter().all(|contact| contact.write(&Contact::ENTRIES).is_ascii()));
        }
    }

    #[test]
    fn a_written_contact_reads_back([name, phone, extra, street, country] in [field(), field(), field(), field(), field()]) {
        let address = Some(PostalAddress { extra, street, country, ..PostalAddress::default() });
        let contact = Contact { name, phones: vec![phone], address, ..Contact::default() };
        prop_assert_eq!(vcard::read(contact.write(&Contact::ENTRIES).as_bytes()).unwrap(), [contact]);
    }

    #[test]
    fn a_forward_lock_opens_to_what_went_in(data in soup("\r|\n|--|a", 12)) {
        let (locked, boundary) = drm::forward_lock("image/gif", data.as_bytes());
        prop_assert_eq!(locked.len(), data.len() + drm::forward_lock("image/gif", b"").0.len());
        prop_assert_eq!(drm::probe(&locked).unwrap().boundary, Some(boundary));
        prop_assert_eq!(drm::unlock(&locked.into()), Some(("image/gif".into(), data.into())));
    }

    #[test]
    fn what_can_be_unlocked_is_known_as_protected(bytes in damage(Just(drm::forward_lock("text/plain", b"abc").0))) {
        prop_assert!(drm::unlock(&bytes.clone().into()).is_none() || drm::probe(&bytes).is_some());
    }
}

#[test]
fn each_wrapper_tells_what_it_protects() {
    let content = b"\x01\x09\x05image/gifcid:a\x00\x01x";
    let combined = b"--b\r\nContent-Type: application/vnd.oma.drm.rights+xml\r\n\r\n<r/>\r\n--b\r\ncontent-type: Audio/AMR\r\n\r\nx\r\n--b--";
    for (bytes, media_type, inner_type) in [
        (&content[..], "application/vnd.oma.drm.content", "image/gif"),
        (
            b"\0\0\0\x14ftypodcf\0\0\0\x02odcf....odhe\0\0\0\0\x0Avideo/3gpp",
            "application/vnd.oma.drm.dcf",
            "video/3gpp",
        ),
        (combined, drm::MESSAGE, "audio/amr"),
        (&drm::forward_lock("application/vnd.oma.drm.content", content).0, drm::MESSAGE, "image/gif"),
    ] {
        let found = drm::probe(bytes).unwrap();
        assert_eq!((found.media_type, found.inner_type.as_str()), (media_type, inner_type));
        assert_eq!(drm::unlock(&bytes.to_vec().into()), None);
    }
    let encoded = "--b\nContent-Type: text/plain\nContent-Transfer-Encoding: base64\n\nSG\nk=\n--b--\n";
    assert_eq!(drm::unlock(&encoded.into()), Some(("text/plain".into(), "Hi".into())));
    assert_eq!(drm::probe(b"--\"\nContent-Type: image/gif\n\nGIF"), None);
    assert_eq!(drm::probe(b"-----\n\nA letter\n-------\n"), None);
}
