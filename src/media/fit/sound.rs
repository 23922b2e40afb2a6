use serde::Serialize;
use tsify::Tsify;

use super::too_large;
use crate::Result;
use crate::media::amr::{FRAME_MS, MAGIC, MODE_BYTES};
use crate::media::rates::CONTAINER_BYTES;
use crate::media::{Converted, Job, Kind, longest_ms, sound_bytes};

/// Less than this is not worth sending in place of something longer.
pub const SHORTEST_USEFUL_MS: u32 = 1000;
/// A recorder stops a moment late. Losing that moment is not worth a notice.
const UNNOTICED_MS: u32 = 250;

/// The stretch of a sound or a clip that is kept: a whole number of AMR frames.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Span {
    pub start_ms: u32,
    pub duration_ms: u32,
    /// What the user chose, and what the step allows of that.
    #[serde(skip)]
    chosen_ms: u32,
    #[serde(skip)]
    allowed_ms: u32,
}

impl Span {
    /// `None` when nothing useful fits in `fitting_ms`.
    pub(super) fn new(job: &Job, source_ms: u32, fitting_ms: u32) -> Option<Self> {
        let (start, end) =
            job.edit.trim.map_or((0, source_ms), |trim| (trim.start_ms as u32, trim.end_ms as u32));
        let start_ms = start.min(source_ms.saturating_sub(FRAME_MS));
        let chosen_ms = end.min(source_ms).saturating_sub(start_ms).max(1);
        let whole_frames = |ms: u32| ms - ms % FRAME_MS;
        let wanted_ms = chosen_ms.saturating_add(FRAME_MS - 1).min(job.max_duration_ms.unwrap_or(u32::MAX));
        let allowed_ms = whole_frames(wanted_ms).max(FRAME_MS);
        let duration_ms = allowed_ms.min(whole_frames(fitting_ms));
        (duration_ms >= allowed_ms.min(SHORTEST_USEFUL_MS)).then_some(Self {
            start_ms,
            duration_ms,
            chosen_ms,
            allowed_ms,
        })
    }

    pub(super) fn converted(&self, at_best_rate: bool) -> Converted {
        let trimmed = self.chosen_ms.saturating_sub(self.duration_ms) > UNNOTICED_MS;
        Converted {
            at_best: at_best_rate && self.duration_ms == self.allowed_ms,
            trimmed_from_ms: trimmed.then_some(self.chosen_ms),
            ..Converted::default()
        }
    }

    pub(super) fn amr_bytes(&self, mode: u8) -> u32 {
        (self.duration_ms / FRAME_MS).saturating_mul(MODE_BYTES[usize::from(mode)])
    }

    /// The best AMR mode within `bytes`, or else the lowest.
    pub(super) fn amr_mode(&self, bytes: u32) -> u8 {
        (0..=BEST_MODE).rfind(|&mode| self.amr_bytes(mode) <= bytes).unwrap_or(0)
    }
}

pub const BEST_MODE: u8 = 7;

/// AMR's frames have fixed sizes, so sound needs no search.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SoundPlan {
    pub span: Span,
    pub amr_mode: u8,
    pub converted: Converted,
}

impl SoundPlan {
    pub fn new(job: &Job, source_ms: u32) -> Result<Self> {
        let container = if job.media_type == "audio/amr" { 0 } else { CONTAINER_BYTES };
        let room = job.max_bytes.saturating_sub(container);
        let span = Span::new(job, source_ms, longest_ms(Kind::Sound, room, job.restricted))
            .ok_or_else(|| too_large(job, sound_bytes(source_ms).0.saturating_add(container)))?;
        let amr_mode = span.amr_mode(room.saturating_sub(MAGIC.len() as u32));
        Ok(Self { span, amr_mode, converted: span.converted(amr_mode == BEST_MODE) })
    }
}
