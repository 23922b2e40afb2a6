//! What a misspelt name was meant to be.

use crate::text;

/// Nobody types a longer name, and the comparison is quadratic.
const LONGEST: usize = 80;

/// The candidate that a slip or two would turn into `written`.
pub fn nearest<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    best(candidates, |candidate| slips(written, candidate))
}

/// As [`nearest`], for which a wrong or missing extension is one slip, and a shared one counts for nothing.
pub fn nearest_file<'a>(written: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let (stem, extension) = split(written);
    best(candidates, |candidate| {
        let (own_stem, own_extension) = split(candidate);
        let by_stem =
            slips(stem, own_stem).filter(|count| *count == 0 || distance(extension, own_extension) <= 1);
        by_stem
            .map(|count| count + usize::from(!extension.eq_ignore_ascii_case(own_extension)))
            .or_else(|| slips(stem, &[own_stem, own_extension].concat()).filter(|_| extension.is_empty()))
    })
}

fn split(path: &str) -> (&str, &str) {
    let name = path.rsplit(['/', '\\', ':']).next().unwrap_or(path);
    name.rsplit_once('.').unwrap_or((name, ""))
}

fn best<'a>(
    candidates: impl IntoIterator<Item = &'a str>,
    cost: impl Fn(&str) -> Option<usize>,
) -> Option<&'a str> {
    let costed = candidates.into_iter().filter_map(|candidate| Some((cost(candidate)?, candidate)));
    costed.min_by_key(|(cost, _)| *cost).map(|(_, candidate)| candidate)
}

/// The distance, if it is small for a word of this length.
fn slips(written: &str, candidate: &str) -> Option<usize> {
    let allowed = match candidate.chars().count() {
        0..=2 => 0,
        3..=5 => 1,
        6..=11 => 2,
        _ => 3,
    };
    let comparable = written.len().abs_diff(candidate.len()) <= 4 * allowed + 1;
    comparable.then(|| distance(written, candidate)).filter(|count| *count <= allowed)
}

/// Letters added, dropped, changed or swapped, whatever their case.
fn distance(a: &str, b: &str) -> usize {
    if a.len().max(b.len()) > LONGEST {
        return LONGEST;
    }
    let [a, b] = [a, b].map(|word| text::folded(word).chars().collect::<Vec<_>>());
    let (mut before, mut last): (Vec<usize>, Vec<usize>) = (Vec::new(), (0..=b.len()).collect());
    for i in 0..a.len() {
        let mut row = vec![i + 1];
        for j in 0..b.len() {
            let mut cost = (last[j] + usize::from(a[i] != b[j])).min(last[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                cost = cost.min(before[j - 1] + 1);
            }
            row.push(cost);
        }
        (before, last) = (last, row);
    }
    last[b.len()]
}
