//! A quick hash for telling contents apart. Not for security.

/// FNV-1a, continued from `seed`. Stored drafts are filed under it, so it never changes.
pub fn hash(seed: u64, bytes: &[u8]) -> u64 {
    bytes.iter().fold(seed ^ 0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(*byte)).wrapping_mul(0x100_0000_01B3)
    })
}
