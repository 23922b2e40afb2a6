//! The files of a delivery session, by Content-Location.

use std::collections::BTreeSet;

use bytes::Bytes;

use super::bundle::Delivered;
use crate::{Result, limits};

/// Oldest first.
#[derive(Default)]
pub struct Store(Vec<(String, Delivered)>);

impl Store {
    pub fn get(&self, location: &str) -> Option<&Delivered> {
        self.0.iter().find(|(known, _)| known == location).map(|(_, file)| file)
    }

    fn size(&self) -> usize {
        self.0.iter().map(|(_, file)| file.size()).sum()
    }

    /// A file may come before its document, so one that is not `needed` stays until its room is wanted.
    pub fn add(&mut self, location: &str, data: Bytes, needed: &BTreeSet<&str>) -> Result<()> {
        limits::check(data.len(), limits::FILE_BYTES, "bytes")?;
        self.0.retain(|(known, _)| known != location);
        while self.0.len() >= limits::PARTS || self.size() + limits::FILE_BYTES > limits::UNPACKED_BYTES {
            let Some(unneeded) = self.0.iter().position(|(known, _)| !needed.contains(known.as_str())) else {
                break;
            };
            self.0.remove(unneeded);
        }
        limits::check(self.0.len() + 1, limits::PARTS, "files")?;
        let file = Delivered::new(data, &mut (limits::UNPACKED_BYTES - self.size()));
        limits::check(self.size() + file.size(), limits::UNPACKED_BYTES, "bytes in all")?;
        self.0.push((location.into(), file));
        Ok(())
    }
}
