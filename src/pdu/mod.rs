//! MMS PDUs and addresses.
