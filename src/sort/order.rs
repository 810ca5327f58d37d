//! The direction of a sort.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Ascending,
    Descending,
}

impl Order {
    /// Returns the rank as the sorter holds it: inverted for a descending order. A second call
    /// undoes that.
    #[inline]
    pub(super) fn directed(self, rank: u64) -> u64 {
        if self == Order::Descending {
            !rank
        } else {
            rank
        }
    }
}
