use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::edits::SOURCE;
use super::*;
use crate::authoring::SourceEdit::{self, *};
use crate::authoring::{as_folder, edit, outline};
use crate::samples::{CARD_BODY, CARD_SMIL, gif};

fn any_edit() -> impl Strategy<Value = SourceEdit> {
    (0..10u8, 0..4usize, 0..4usize, "[a-c<>&'\"é🐸 \n-]{0,6}", any::<bool>()).prop_map(
        |(op, index, to, value, flag)| match op {
            0 => SetHead { name: ["title", "author", "date", "version"][index].into(), value },
            1 => SetSubject { value, editable: flag },
            2 => AddRecipient { copy: flag },
            3 => SetRecipient { index, value, editable: flag },
            4 => RemoveRecipient { index },
            5 => AddStep { app: "text-input".into(), taken: vec![] },
            6 => SetStep { index, name: ["guide", "app", "target-name", "required"][to].into(), value },
            7 => SetParam { index, name: "dur".into(), value },
            8 => MoveStep { index, to },
            _ => RemoveStep { index },
        },
    )
}

/// What an author's typing does to a source.
fn mistyped(source: String) -> impl Strategy<Value = String> {
    prop::collection::vec((0..source.len(), 0..8usize, "[a-z<>/\"é🐸\n ]{0,2}"), 0..3).prop_map(
        move |slips| {
            let mut chars: Vec<char> = source.chars().collect();
            for (at, length, typed) in slips {
                chars.splice(at.min(chars.len())..(at + length).min(chars.len()), typed.chars());
            }
            chars.into_iter().collect()
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Default::default() })]

    #[test]
    fn edits_lose_no_comment_and_fail_only_for_an_index(changes in prop::collection::vec(any_edit(), 1..12)) {
        let mut source = SOURCE.to_owned();
        for change in &changes {
            match edit(&source, change) {
                Ok(edited) => source = edited,
                Err(problem) => prop_assert!(problem.message.starts_with("The index"), "{problem}"),
            }
        }
        prop_assert_eq!(source.matches("<!--").count(), SOURCE.matches("<!--").count());
        prop_assert!(outline(&source).is_ok());
    }

    #[test]
    fn every_diagnostic_of_any_source_has_a_place_and_a_remedy(
        mtd in mistyped(mtd(CARD_BODY)),
        smil in mistyped(CARD_SMIL.into()),
    ) {
        let package = card(&mtd, &smil, &[("photo.gif", &gif())]);
        let found = diagnostics(&package);
        prop_assert!(listed(&found).iter().all(|line| !line.starts_with(':')));
        if found.first().is_some_and(|first| !first.repairs.is_empty()) {
            prop_assert_ne!(&repaired(&package, 0), &package);
        }
        prop_assert_eq!(as_folder(&package).files, package.files);
    }
}
