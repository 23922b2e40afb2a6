//! What a template's author needs: diagnostics, the size of each object, and edits to the source.

mod budget;
mod check;
mod diagnostic;
mod edit;
mod markup;
mod near;
mod outline;
mod project;
mod slides;
mod source;
mod starter;
#[cfg(test)]
mod tests;
mod usage;
mod vocabulary;

pub use budget::Budget;
pub use check::{Report, check};
pub use diagnostic::{Diagnostic, Severity};
pub use edit::{SourceEdit, edit};
pub use outline::{Outline, outline};
pub use project::{Folder, as_folder, check_name, imported, rehearsal, rename};
pub use slides::with_presentation;
pub use source::{FileInfo, describe, source_of, with_source};
pub use starter::{Starter, blank, subject_of, with_definition};
pub use vocabulary::{Dialect, Term, vocabulary};

/// The `name` of a `meta` element whose `content` is an object that is meant to be in no slide.
const ATTACHMENT: &str = "attachment";
