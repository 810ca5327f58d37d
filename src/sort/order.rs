//! The direction of a sort.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Ascending,
    Descending,
}

impl Order {
    /// Inverts a rank for a descending order, or back.
    #[inline]
    pub(super) fn directed(self, rank: u64) -> u64 {
        if self == Order::Descending {
            !rank
        } else {
            rank
        }
    }
}
