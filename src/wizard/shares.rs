//! How a number of bytes is shared among several claims.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Claim {
    pub weight: u64,
    /// Served first.
    pub least: usize,
    /// More is of no use.
    pub most: usize,
}

impl Claim {
    fn at_level(&self, level: u64) -> u64 {
        (level * self.weight).max(self.least as u64).min(self.most as u64)
    }
}

/// The share of the first claim. Shares go by weight, and what one claim cannot use goes to the others.
pub fn first_share(claims: &[Claim], room: usize) -> usize {
    let Some((first, others)) = claims.split_first() else { return 0 };
    let total = |claims: &[Claim], level| claims.iter().map(|claim| claim.at_level(level)).sum::<u64>();
    let (mut low, mut high) = (0, room as u64);
    while low < high {
        let middle = (low + high).div_ceil(2);
        if total(claims, middle) <= room as u64 { low = middle } else { high = middle - 1 }
    }
    ((room as u64).saturating_sub(total(others, low)) as usize).min(first.most)
}

#[cfg(test)]
mod tests {
    use super::*;

    const OPEN: Claim = Claim { weight: 1, least: 0, most: usize::MAX };

    #[test]
    fn shares_go_by_weight() {
        assert_eq!(first_share(&[Claim { weight: 3, ..OPEN }, OPEN], 1000), 750);
    }

    #[test]
    fn what_one_cannot_use_goes_to_the_others() {
        assert_eq!(first_share(&[OPEN, Claim { most: 100, ..OPEN }, OPEN], 1000), 450);
        assert_eq!(first_share(&[Claim { most: 100, ..OPEN }, OPEN], 1000), 100);
    }

    #[test]
    fn the_least_is_served_first() {
        assert_eq!(first_share(&[OPEN, Claim { least: 900, ..OPEN }], 1000), 100);
        assert_eq!(first_share(&[OPEN, Claim { least: 2000, ..OPEN }], 1000), 0);
    }
}
