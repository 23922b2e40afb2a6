//! Checks made before parsing, on what would cost the parser more than linear time or memory.

use crate::{Result, limits};

/// roxmltree follows entities this deep.
const ENTITY_DEPTH: usize = 10;

pub fn check(source: &str) -> Result<()> {
    limits::check(source.len(), limits::XML_BYTES, "bytes of XML")?;
    for tag in source.split('<').filter(|tag| !tag.starts_with('!')) {
        limits::check(count_attributes(tag), limits::XML_NAMES, "attributes on one element")?;
    }
    limits::check(source.matches("xmlns").count(), limits::PARTS, "namespace declarations")?;
    check_entities(source)
}

fn count_attributes(tag: &str) -> usize {
    let (mut count, mut quote) = (0, None);
    for byte in tag.bytes() {
        match (quote, byte) {
            (None, b'>') => break,
            (None, b'"' | b'\'') => (count, quote) = (count + 1, Some(byte)),
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
    }
    count
}

fn check_entities(source: &str) -> Result<()> {
    let entities: Vec<(&str, &str)> = source
        .match_indices("<!ENTITY")
        .take(limits::XML_NAMES + 1)
        .filter_map(|(at, keyword)| declaration(&source[at + keyword.len()..]))
        .collect();
    if entities.is_empty() {
        return Ok(());
    }
    limits::check(source.matches("<!ENTITY").count(), limits::XML_NAMES, "XML entities")?;
    let too_much =
        |size| limits::check(size, limits::XML_BYTES, "bytes of XML once its entities are expanded");
    too_much(entities.iter().map(|(_, value)| value.len()).sum())?;

    let mut sizes = vec![0; entities.len()];
    let expanded = |text: &str, sizes: &[usize]| {
        let names = text.split('&').skip(1).filter_map(|rest| Some(rest.split_once(';')?.0));
        names.fold(text.len(), |total, name| {
            let same_name = entities.iter().zip(sizes).filter(|((declared, _), _)| *declared == name);
            total.saturating_add(same_name.map(|(_, size)| *size).max().unwrap_or(0))
        })
    };
    for _ in 0..ENTITY_DEPTH {
        let deeper: Vec<usize> = entities.iter().map(|(_, value)| expanded(value, &sizes)).collect();
        too_much(deeper.iter().copied().max().unwrap_or(0))?;
        sizes = deeper;
    }
    too_much(expanded(source, &sizes))
}

/// The name and the value that follow `<!ENTITY`.
fn declaration(rest: &str) -> Option<(&str, &str)> {
    let (name, value) = rest.split_at(rest.find(['"', '\''])?);
    let name = name.split_ascii_whitespace().find(|word| *word != "%")?;
    Some((name, value[1..].split(&value[..1]).next()?))
}
