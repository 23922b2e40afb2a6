//! Which document and group are current. Only the viewer's answers are kept; the rest follows from the time.

use super::document::{InteractivityDocument, MediaObjectGroup, Time};

/// A document, and how far the viewer has come in it.
pub struct Held {
    pub document: InteractivityDocument,
    /// The key of its first set. The others follow in order.
    pub first_key: u32,
    /// The group that the last answer led to.
    pub reached: Option<String>,
    /// The groups that were answered.
    pub answered: Vec<String>,
}

pub struct Position<'a> {
    pub group: &'a MediaObjectGroup,
    pub first_key: u32,
    pub takes_input: bool,
    /// The earliest time at which a group on the viewer's way asks for the next document.
    pub update_from: Option<Time>,
}

/// `inputAllowedTime` and `validTo` are each the last moment that counts.
pub fn just_after(last_moment: Time) -> Time {
    last_moment + 1
}

fn has_passed(last_moment: Option<Time>, now: Time) -> bool {
    last_moment.is_some_and(|last| now > last)
}

impl Held {
    pub fn has_begun(&self, now: Time) -> bool {
        self.document.valid_from.is_none_or(|from| from <= now)
    }

    pub fn has_ended(&self, now: Time) -> bool {
        has_passed(self.document.valid_to, now)
    }

    pub fn follows(&self, other: &Self) -> bool {
        self.document.group_id == other.document.group_id
            && self.document.group_position > other.document.group_position
    }

    /// Follows the time-outs from the start, or from where the last answer led.
    pub fn position(&self, now: Time) -> Position<'_> {
        let document = &self.document;
        let reached = self.reached.as_deref().and_then(|id| document.group(id));
        let mut at = reached.unwrap_or_else(|| document.start_group());
        let mut way = vec![at];
        while has_passed(document.groups[at].input_allowed_time, now) {
            let next = document.groups[at].on_time_out_pointer.as_deref().and_then(|id| document.group(id));
            let Some(next) = next.filter(|next| !way.contains(next)) else { break };
            at = next;
            way.push(at);
        }
        way.extend(self.answered.iter().filter_map(|id| document.group(id)));
        let updating = way.iter().map(|at| &document.groups[*at]).filter(|group| group.update_flag);
        let earlier_sets: usize = document.groups[..at].iter().map(|group| group.sets.len()).sum();
        Position {
            group: &document.groups[at],
            first_key: self.first_key + earlier_sets as u32,
            takes_input: !has_passed(document.groups[at].input_allowed_time, now),
            update_from: updating.filter_map(|group| group.input_allowed_time).min().map(just_after),
        }
    }
}

/// A document gives way for good once a later one of its group has begun.
pub fn is_superseded(held: &Held, all: &[Held], now: Time) -> bool {
    all.iter().any(|other| other.follows(held) && other.has_begun(now))
}

/// Of documents of different groups, the one that began last; and of those, the one that came last.
pub fn current(all: &[Held], now: Time) -> Option<&Held> {
    let live = all
        .iter()
        .filter(|held| held.has_begun(now) && !held.has_ended(now) && !is_superseded(held, all, now));
    live.max_by_key(|held| held.document.valid_from)
}

/// When the next document that will be shown begins.
pub fn next_start(all: &[Held], now: Time) -> Option<Time> {
    let starts = all.iter().filter_map(|held| {
        held.document
            .valid_from
            .filter(|from| *from > now && !held.has_ended(*from) && !is_superseded(held, all, *from))
    });
    starts.min()
}
