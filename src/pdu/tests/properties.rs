use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::pdu::fields::ROWS;
use crate::wsp::{ContentType, Part};

/// No `=`, which could spell an RFC 2047 word, and no byte-order mark: a reader undoes both.
const TEXT: &str = "[ -<>-~é美🐸]{0,40}";

fn value(form: Form) -> BoxedStrategy<Value> {
    match form {
        Form::YesNo => any::<bool>().prop_map(Value::Flag).boxed(),
        Form::Choice(_) | Form::Class | Form::FieldName | Form::Version => {
            (0x80u8..).prop_map(Value::Octet).boxed()
        }
        Form::Integer | Form::Long | Form::Date => {
            (0..36u32, any::<u64>()).prop_map(|(bits, n)| Value::Number(n >> 28 >> bits)).boxed()
        }
        Form::Tagged(_, form) => {
            (0x80..0x82u8, value(*form)).prop_map(|(tag, inner)| Value::Tagged(tag, inner.into())).boxed()
        }
        Form::Numbered(form) => {
            (0..300u64, value(*form)).prop_map(|(n, inner)| Value::Numbered(n, inner.into())).boxed()
        }
        Form::Element => {
            TEXT.prop_map(|text| Value::Element(ContentType::new(&text).with("type", "audio/amr"))).boxed()
        }
        _ => "[a-z]{1,3}@[ -<>-~é美🐸]{0,40}".prop_map(Value::Text).boxed(),
    }
}

fn part() -> impl Strategy<Value = Part> {
    let media_type = prop_oneof!["text/plain", "image/jpeg", "audio/amr", "x-[a-z]{1,40}/[a-z]{1,9}"];
    let name = "[ !#-<>-~é🐸]{0,40}";
    let size = prop_oneof![0..200usize, 16_380..16_390usize];
    (media_type, name, proptest::option::of(name), TEXT, size).prop_map(
        |(media_type, name, id, note, size)| Part {
            content_type: ContentType::new(&media_type).with("name", &name).with("x-note", &name),
            content_id: id.clone(),
            content_location: id,
            headers: vec![("X-Note".into(), note)],
            data: vec![size as u8; size].into(),
        },
    )
}

/// Of any type, with its mandatory fields and about a third of the others.
fn pdu() -> impl Strategy<Value = Pdu> {
    let rows: Vec<_> =
        ROWS.iter().map(|row| (0..3u8, vec(value(row.form), 1..=1 + usize::from(row.repeats)))).collect();
    (proptest::sample::select(Type::ALL), rows, vec(part(), 0..4)).prop_map(|(kind, rows, parts)| {
        let mut pdu = Pdu::new(kind);
        for (row, (dice, values)) in ROWS.iter().zip(rows) {
            let needed =
                kind.is_in(row.mandatory_in) || matches!(row.field, Field::To | Field::ReplyCharging);
            let fits = Field::of(row.octet, kind) == Some(row.field) && row.form != Form::Structural;
            values
                .into_iter()
                .filter(|_| fits && (needed || dice == 0))
                .for_each(|value| pdu.add(row.field, value));
        }
        if kind.is_in(Field::ContentType.row().mandatory_in) {
            (pdu.content_type, pdu.parts) = (Some(ContentType::new(MIXED)), parts);
        }
        pdu
    })
}

fn through_json(pdu: &Pdu) -> crate::Result<Pdu> {
    let (text, blobs) = json::to_json(pdu)?;
    json::from_json(&text, &blobs)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 96, ..ProptestConfig::default() })]

    #[test]
    fn what_is_written_is_read_back(pdu in pdu()) {
        let bytes = encode(&pdu);
        // A request may not accept reply charging, nor ask for reports under class auto.
        prop_assume!(!bytes.as_ref().is_err_and(|problem| problem.message.contains("request it") || problem.message.contains("auto")));
        let bytes = bytes.unwrap();
        prop_assert_eq!(encoded_len(&pdu), bytes.len());
        prop_assert_eq!(&read(&bytes).unwrap(), &pdu);
        prop_assert_eq!(encode(&through_json(&pdu).unwrap()).unwrap(), bytes);
    }

    #[test]
    fn damage_never_panics_and_what_is_read_stays_readable(pdu in pdu(), edits in vec(any::<(u16, u8)>(), 1..30)) {
        let Ok(mut bytes) = encode(&pdu) else { return Ok(()) };
        for (at, octet) in edits {
            let at = usize::from(at) % bytes.len().min(1200);
            let old = std::mem::replace(&mut bytes[at], octet);
            inspect(&bytes.clone().into());
            let Ok(damaged) = read(&bytes) else {
                bytes[at] = old;
                continue;
            };
            prop_assert!(json::to_json(&damaged).is_ok_and(|(text, _)| serde_json::from_str::<serde_json::Value>(&text).is_ok()));
            if let Ok(again) = encode(&damaged) {
                prop_assert_eq!(read(&again).unwrap().parts.len(), damaged.parts.len());
            }
        }
    }

    #[test]
    fn an_accepted_address_is_stable(typed in "[0-9]{0,9}[-+ ()<>\",;@./:#a-cé٣\\[\\]]{0,6}[0-9a-c.]{0,9}(/TYPE=PLMN|@a.b|>)?") {
        for address in Address::parse_list(&typed).unwrap_or_default() {
            prop_assert_eq!(Address::parse(address.wire()).map(|again| again.wire().to_owned()), Ok(address.wire().into()));
        }
    }
}
