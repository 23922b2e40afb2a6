//! The declarations of a `style` attribute or of one rule.

/// Each property with its value, both trimmed. A semicolon inside quotes ends nothing.
pub fn declarations(style: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut quote = None;
    let ends_declaration = move |c: char| {
        match quote {
            None if c == '"' || c == '\'' => quote = Some(c),
            Some(open) if open == c => quote = None,
            _ => {}
        }
        c == ';' && quote.is_none()
    };
    style.split(ends_declaration).filter_map(|declaration| {
        let (property, value) = declaration.split_once(':')?;
        Some((property.trim(), value.trim().trim_end_matches("!important").trim_end()))
    })
}
