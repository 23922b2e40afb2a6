//! PDUs, confirmations and MM7 for JavaScript.
