//! Diagnostics and source edits for JavaScript.
