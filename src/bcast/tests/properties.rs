use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;

use super::super::receiver::InteractivityPhase;
use super::*;
use crate::content::properties::{seeded, soup};
use crate::xml::escape;

const URI: &str = "sms:|tel:|sip:|https://|rtsp://|javascript:|+1|555|,|?body=|;body=|;ext=|&|%|%2|%0A|$text$|$userinput$|é|@|\\|/|a.b| ";

fn optional(name: &'static str, values: std::ops::Range<u32>, time: bool) -> impl Strategy<Value = String> {
    let mark = if time { "@" } else { "" };
    option::of(values)
        .prop_map(move |value| value.map(|n| format!(r#" {name}="{mark}{n}{mark}""#)).unwrap_or_default())
}

/// Documents that overlap in time, whose pointers may loop or lead nowhere.
fn any_document() -> impl Strategy<Value = Document> {
    let action = [
        optional("inputAllowedTime", 0..20, true),
        optional("onActionPointer", 0..4, false),
        optional("onTimeOutPointer", 0..4, false),
    ];
    let head = [
        optional("id", 0..3, false),
        optional("version", 0..3, false),
        optional("groupID", 0..2, false),
        optional("groupPosition", 0..3, false),
        optional("validFrom", 0..20, true),
        optional("validTo", 0..20, true),
    ];
    (head, vec(action, 1..4)).prop_map(|(head, actions)| {
        let group = |(id, action): (usize, &[String; 3])| {
            format!(
                r#"<MediaObjectGroup id="{id}"><ActionDescriptor updateFlag="1"{}/><Weblink webURL="http://a"/></MediaObjectGroup>"#,
                action.concat()
            )
        };
        document(&head.concat(), &actions.iter().enumerate().map(group).collect::<String>())
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_view_changes_only_when_it_says_and_answers_come_only_in_time(
        documents in vec(any_document(), 1..4),
        answers in vec(any::<bool>(), 22),
    ) {
        let mut receiver = Receiver::default();
        for source in &documents {
            receiver.add_document(source, START).unwrap();
        }
        let seen = |receiver: &Receiver, now| serde_json::to_value(receiver.view(now, &[])).unwrap();
        for (seconds, answers) in (0..).zip(answers) {
            let view = receiver.view(at(seconds), &[]);
            let last_unchanged = view.changes_at.map_or(at(99), |time| time - 1);
            prop_assert_eq!(seen(&receiver, at(seconds)), seen(&receiver, last_unchanged));
            let answer = receiver.begin_answer(view.offers.first().map_or(0, |offer| offer.key), 0, at(seconds), 0.5);
            prop_assert_eq!(answer.is_ok(), view.phase == InteractivityPhase::Open);
            if let (Ok(answer), true) = (answer, answers) {
                receiver.finish_answer(&answer, answer.send_at).unwrap();
            }
        }
    }

    #[test]
    fn a_link_is_of_its_own_scheme_or_is_not_offered(uri in soup(URI, 6), input in soup(URI, 4)) {
        let uri = escape(&uri);
        for (set, schemes) in [
            (format!(r#"<SMSTemplate><SelectChoice smsURI="sms:1{uri}"/></SMSTemplate>"#), &["sms"][..]),
            (format!("<VoiceCall><PhoneNumber>{uri}</PhoneNumber></VoiceCall>"), &["tel", "sip"]),
            (format!(r#"<EmailTemplate toHeader="a@b.c" subjectHeader="{uri}"/>"#), &["mailto"]),
            (format!(r#"<Weblink webURL="{uri}"/>"#), &["https"]),
        ] {
            if let Ok(answer) = receiving(&with_sets(&set)).begin_answer(0, 0, START, 0.0) {
                let link = answer.link(&input).unwrap().unwrap().uri;
                prop_assert!(schemes.contains(&link.split(':').next().unwrap()), "{}", link);
                prop_assert!(schemes == ["https"] || !link.contains(['&', ' ', '\n', '#']), "{}", link);
            }
        }
    }
}
