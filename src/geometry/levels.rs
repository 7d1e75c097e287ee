//! The state of a sweep line. Every y that it will meet is known beforehand, so they are numbered,
//! and an array and a few words of bits do the work of a search tree.

use super::sort::order_by_coordinate;

/// The number of a y, in increasing order from 1. Level 0 is below everything.
pub type Level = usize;

/// A numbering of the ends of some vertical segments.
pub struct Levels {
    /// The y of each level.
    pub ys: Vec<i64>,
    of_ends: Vec<u32>,
}

impl Levels {
    /// Takes the lower and the upper end of each segment in turn. One sort.
    pub fn new(ends: Vec<i64>) -> Self {
        let mut least = i64::MAX;
        let mut most = i64::MIN;
        for &y in &ends {
            least = least.min(y);
            most = most.max(y);
        }
        if !ends.is_empty() && most - least < ends.len() as i64 {
            // So few are possible that each can have a level, used or not.
            let of_ends = ends.iter().map(|y| (y - least + 1) as u32).collect();
            return Self { ys: (least - 1..most + 1).collect(), of_ends };
        }

        let order = order_by_coordinate(ends.len(), |end| ends[end]);
        let mut ys = vec![least - 1];
        let mut of_ends = vec![0; ends.len()];
        for end in order {
            let y = ends[end as usize];
            if ys[ys.len() - 1] != y {
                ys.push(y);
            }
            of_ends[end as usize] = ys.len() as u32 - 1;
        }
        Self { ys, of_ends }
    }

    /// The levels of a segment's lower and upper end. O(1).
    #[inline]
    pub fn of_segment(&self, index: usize) -> (Level, Level) {
        (self.of_end(2 * index), self.of_end(2 * index + 1))
    }

    /// The level of one end, by its place among those given. O(1).
    #[inline]
    pub fn of_end(&self, index: usize) -> Level {
        self.of_ends[index] as Level
    }
}

/// An ordered map from levels, in which level 0 always holds the default value. Each operation is
/// O(log n), with a base of 64.
pub struct LevelMap<V> {
    values: Vec<V>,
    /// A tree laid out like a heap: bit `b` of word `w` is node `64 w + b`, and that node is set
    /// when word `64 w + b` is not zero. The leaves are the levels.
    words: Vec<u64>,
    first_leaf: usize,
}

impl<V: Copy + Default> LevelMap<V> {
    pub fn new(levels: &Levels) -> Self {
        let first_leaf = levels.ys.len().next_power_of_two();
        let values = vec![V::default(); levels.ys.len()];
        let mut map = Self { values, words: vec![0; first_leaf / 32 + 1], first_leaf };
        map.insert(0, V::default());
        map
    }

    #[inline]
    pub fn insert(&mut self, level: Level, value: V) {
        self.values[level] = value;
        let mut node = self.first_leaf + level;
        while node > 0 {
            self.words[node / 64] |= 1 << (node % 64);
            node /= 64;
        }
    }

    #[inline]
    pub fn remove(&mut self, level: Level) {
        let mut node = self.first_leaf + level;
        loop {
            self.words[node / 64] &= !(1 << (node % 64));
            node /= 64;
            if self.words[node] != 0 {
                return;
            }
        }
    }

    /// Removes the entry at this level if there is one, and inserts this one if not.
    #[inline]
    pub fn toggle(&mut self, level: Level, value: V) {
        let node = self.first_leaf + level;
        if self.words[node / 64] >> (node % 64) & 1 == 1 {
            self.remove(level);
        } else {
            self.insert(level, value);
        }
    }

    /// The highest entry that is not above this level.
    #[inline]
    pub fn at_or_below(&self, level: Level) -> (Level, V) {
        let mut node = self.first_leaf + level;
        loop {
            // Shifts out the siblings that come after the node.
            let earlier = self.words[node / 64] << (63 - node % 64);
            if earlier != 0 {
                node -= earlier.leading_zeros() as usize;
                break;
            }
            node = node / 64 - 1;
        }
        while node < self.first_leaf {
            node = 64 * node + 63 - self.words[node].leading_zeros() as usize;
        }
        (node - self.first_leaf, self.values[node - self.first_leaf])
    }
}
