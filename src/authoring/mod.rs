//! What a template author needs: diagnostics, and edits that keep the source as written.
