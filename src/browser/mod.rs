//! The only module that knows JavaScript. It converts values and drives browser APIs; it decides nothing.

mod boundary;

#[cfg(feature = "extended")]
mod authoring;
#[cfg(feature = "extended")]
mod bcast;
#[cfg(feature = "core")]
mod content;
#[cfg(feature = "core")]
mod draft;
#[cfg(feature = "core")]
mod fields;
#[cfg(feature = "media")]
mod media;
#[cfg(feature = "core")]
mod options;
#[cfg(feature = "core")]
mod template;
#[cfg(feature = "core")]
mod wire;

/// Smaller to download than the standard allocator.
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();
