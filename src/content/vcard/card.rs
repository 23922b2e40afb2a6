//! One card's properties, gathered into a contact.

use super::lines::{Decoder, Property};
use super::{Contact, PostalAddress, joined};
use crate::Result;
use crate::content::is_one_of;
use crate::text::{self, strip_prefix_any_case};

/// Of a contact's numbers, and of its e-mail addresses, this many are kept.
const MOST_VALUES: usize = 20;
/// The seven of `ADR`, and one for the rest: Google adds the whole address there.
const FIELDS: usize = 8;

pub fn is_wanted(name: &str) -> bool {
    is_one_of(name, "N FN ADR TEL EMAIL URL LABEL ORG NICKNAME")
}

/// Values in order of preference, and in the order of the file where that is equal.
#[derive(Default)]
struct Ranked {
    ranks: Vec<u32>,
    values: Vec<String>,
}

impl Ranked {
    fn add(&mut self, rank: u32, value: &str) {
        let value = joined(&[value], "");
        if !value.is_empty() && !self.values.contains(&value) {
            let at = self.ranks.iter().take_while(|known| **known <= rank).count();
            self.ranks.insert(at, rank);
            self.values.insert(at, value);
            self.ranks.truncate(MOST_VALUES);
            self.values.truncate(MOST_VALUES);
        }
    }

    fn best(self) -> Option<String> {
        self.values.into_iter().next()
    }
}

#[derive(Default)]
pub struct Card {
    names: Ranked,
    phones: Ranked,
    emails: Ranked,
    urls: Ranked,
    labels: Ranked,
    address: Option<(u32, PostalAddress)>,
}

impl Card {
    pub fn add(&mut self, property: &Property, decoder: &mut Decoder) -> Result<()> {
        let value = decoder.value(property)?;
        let rank = rank(property);
        let whole = || fields(&value, 1).concat();
        match property.name.as_str() {
            "FN" => self.names.add(0, &whole()),
            "N" => self.names.add(1, &full_name(&fields(&value, FIELDS))),
            "ORG" => self.names.add(2, &fields(&value, 2)[0]),
            "NICKNAME" => self.names.add(3, &whole()),
            "TEL" => self.phones.add(rank, &without("tel:", &whole())),
            "EMAIL" => self.emails.add(rank, &without("mailto:", &whole())),
            "URL" => self.urls.add(rank, &whole()),
            "LABEL" => self.labels.add(rank, &on_one_line(&whole())),
            _ => {
                if let Some(label) = property.parameter("LABEL") {
                    let label = decoder.text(label, property)?.replace("^n", "\n").replace("^'", "\"");
                    self.labels.add(rank, &on_one_line(&fields(&label, 1).concat()));
                }
                let address = address(&fields(&value, FIELDS));
                if !address.is_blank() && self.address.as_ref().is_none_or(|(best, _)| rank < *best) {
                    self.address = Some((rank, address));
                }
            }
        }
        Ok(())
    }

    /// `None` for a card that says nothing.
    pub fn finish(self) -> Option<Contact> {
        let name = self.names.best().unwrap_or_default();
        let labelled = self.labels.best().map(|label| {
            let street = label.strip_prefix(&name).and_then(|rest| rest.strip_prefix(", ")).unwrap_or(&label);
            PostalAddress { street: street.into(), ..PostalAddress::default() }
        });
        let contact = Contact {
            name,
            phones: self.phones.values,
            emails: self.emails.values,
            url: self.urls.best(),
            address: self.address.map(|(_, address)| address).or(labelled),
        };
        (contact != Contact::default()).then_some(contact)
    }
}

/// Lower is better. Where the card prefers nothing, a message goes to a mobile and a postcard to a home.
fn rank(property: &Property) -> u32 {
    let stated = property.parameter("PREF").and_then(|digits| std::str::from_utf8(digits).ok()?.parse().ok());
    let usual = property.has(if property.name == "TEL" { "CELL" } else { "HOME" });
    stated.unwrap_or(if property.has("PREF") { 1 } else { 102 - u32::from(usual) })
}

/// Every repeat of the scheme goes, so that a card that was written reads back the same.
fn without(scheme: &str, value: &str) -> String {
    let line = joined(&[value], "");
    let mut rest = line.as_str();
    while let Some(after) = strip_prefix_any_case(rest, scheme) {
        rest = text::trim(after);
    }
    rest.into()
}

/// Exactly `count` fields with their escapes undone. The last takes whatever is left.
fn fields(value: &str, count: usize) -> Vec<String> {
    let mut fields = vec![String::new(); count];
    let mut at = 0;
    let mut characters = value.chars();
    while let Some(c) = characters.next() {
        match (c, characters.clone().next()) {
            (';', _) if at + 1 < count => at += 1,
            ('\\', Some(escaped @ ('\\' | ';' | ',' | ':' | 'n' | 'N'))) => {
                fields[at].push(if escaped.is_ascii_alphabetic() { '\n' } else { escaped });
                characters.next();
            }
            _ => fields[at].push(c),
        }
    }
    fields
}

fn on_one_line(lines: &str) -> String {
    let lines: Vec<&str> = lines.split(['\r', '\n']).map(|line| line.trim_end_matches([',', ' '])).collect();
    joined(&lines, ", ")
}

fn full_name(fields: &[String]) -> String {
    let [family, given, middle, prefix, suffix, ..] = fields else { return String::new() };
    let east_asian = |c| matches!(c, '\u{3040}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7A3}');
    if family.starts_with(east_asian) && given.starts_with(east_asian) {
        return joined(&[prefix, family, middle, given, suffix], " ");
    }
    joined(&[prefix, given, middle, family, suffix], " ")
}

fn address(fields: &[String]) -> PostalAddress {
    let field = |at: usize| on_one_line(&fields[at]);
    let (office_box, mut extra, mut street) = (field(0), field(1), field(2));
    if street.is_empty() {
        street = office_box;
    } else {
        extra = joined(&[&office_box, &extra], ", ");
    }
    PostalAddress { extra, street, city: field(3), region: field(4), postcode: field(5), country: field(6) }
}
