//! Zip files and runs of gzip members.
