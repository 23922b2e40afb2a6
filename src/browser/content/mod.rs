//! vCards and rich text for JavaScript.
