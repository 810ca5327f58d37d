//! A search tree over sorted ranks, with eight keys to a node.
//!
//! A binary search waits for one load after another. The tree takes a third of the steps, and the
//! comparisons within a step do not wait for each other.

const FANOUT: usize = 8;

type Node = [u64; FANOUT];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RankIndex {
    /// The ranks themselves, padded with at least one `u64::MAX`.
    leaves: Vec<Node>,
    /// The inner levels, from the root down. Each key is the last key of a node in the level below.
    levels: Vec<Vec<Node>>,
}

impl RankIndex {
    pub fn new(ranks: impl Iterator<Item = u64>) -> RankIndex {
        let leaves = nodes(ranks.chain([u64::MAX]));
        let mut levels: Vec<Vec<Node>> = Vec::new();
        while let below @ [_, _, ..] = &levels.last().unwrap_or(&leaves)[..] {
            levels.push(nodes(below.iter().map(|node| node[FANOUT - 1])));
        }
        levels.reverse();
        RankIndex { leaves, levels }
    }

    #[inline]
    pub fn count_below(&self, rank: u64) -> usize {
        let descend = |index: usize, level: &Vec<Node>| {
            index * FANOUT
                + level[index]
                    .iter()
                    .map(|&key| usize::from(key < rank))
                    .sum::<usize>()
        };
        descend(self.levels.iter().fold(0, descend), &self.leaves)
    }

    /// Returns the rank at `index`, or `u64::MAX` just after the last one.
    #[inline]
    pub fn get(&self, index: usize) -> u64 {
        self.leaves[index / FANOUT][index % FANOUT]
    }
}

fn nodes(keys: impl Iterator<Item = u64>) -> Vec<Node> {
    let mut keys = keys.peekable();
    let mut nodes = Vec::new();
    while keys.peek().is_some() {
        nodes.push(std::array::from_fn(|_| keys.next().unwrap_or(u64::MAX)));
    }
    nodes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::cases;

    #[test]
    fn counts_as_a_binary_search_does() {
        cases(200, |rng| {
            let mut ranks: Vec<u64> = (0..rng.usize(..700))
                .map(|_| rng.u64(..300).wrapping_sub(5))
                .collect();
            ranks.sort_unstable();
            let index = RankIndex::new(ranks.iter().copied());
            for rank in (0..300u64).map(|rank| rank.wrapping_sub(2)) {
                let below = ranks.partition_point(|&other| other < rank);
                assert_eq!(index.count_below(rank), below);
                assert_eq!(
                    index.get(below),
                    ranks.get(below).copied().unwrap_or(u64::MAX)
                );
            }
        });
    }
}
