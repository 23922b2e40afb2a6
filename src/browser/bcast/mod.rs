//! Interactivity documents for JavaScript.
