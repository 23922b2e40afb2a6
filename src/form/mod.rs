//! The XHTML forms of MTD 1.0, and what their answers do to a text.
