//! Objects made of text: vCards and rich text, and the DRM wrappers.
