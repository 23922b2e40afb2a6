//! Turns an OMA MMS message template and a person's input into an M-Send.req.
//!
//! Nothing here but `browser` does I/O, reads a clock or draws a random number. A module uses only
//! those listed above it.

#[macro_use]
mod problem;
pub use problem::{Place, Problem, Result};

pub mod limits;

pub mod text;

pub mod xml;

pub mod wsp;

pub mod pdu;

pub mod media;

pub mod content;

#[cfg(feature = "extended")]
pub mod archive;

pub mod form;

#[cfg(feature = "extended")]
pub mod mm7;

#[cfg(feature = "extended")]
pub mod bcast;

#[cfg(target_arch = "wasm32")]
mod browser;
