//! Random whole numbers that are the same on every machine and in every release, which a
//! library's would not promise.

use std::ops::RangeInclusive;

/// SplitMix64, started from the FNV-1a hash of a text.
pub struct Random(u64);

impl Random {
    pub fn new(seed: &str) -> Self {
        let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
        Self(seed.bytes().fold(0xCBF2_9CE4_8422_2325, mix))
    }

    /// The range must not be empty.
    pub fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        let count = range.end().abs_diff(*range.start()) + 1;
        range.start() + (self.next() % count).cast_signed()
    }

    pub fn coin(&mut self) -> bool {
        self.next() & 1 == 1
    }

    pub fn one_of<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.within(0..=items.len() as i64 - 1) as usize]
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ (z >> 31)
    }
}
