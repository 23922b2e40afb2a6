//! OMA BCAST interactivity documents.
