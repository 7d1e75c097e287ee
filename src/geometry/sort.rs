//! Sorting by coordinates. A radix sort is several times faster here than the standard one.

use super::Point;

/// A slice this short is sorted by insertion.
const SHORT: usize = 24;

/// With more buckets than 2^11, filling them misses the cache.
const MOST_BITS: u32 = 11;

/// A stable sort by keys less than 2^63 apart. O(n) for each of at most 16 levels, and seldom
/// more than 3.
pub fn sort_by_coordinate<T: Copy>(items: &mut [T], key: impl Fn(&T) -> i64 + Copy) {
    if items.len() <= SHORT {
        return insertion_sort(items, key);
    }
    let mut least = i64::MAX;
    let mut most = i64::MIN;
    let mut is_sorted = true;
    for item in &*items {
        let key = key(item);
        is_sorted &= key >= most;
        least = least.min(key);
        most = most.max(key);
    }
    if is_sorted {
        return;
    }

    let bits = items.len().ilog2().min(MOST_BITS);
    let shift = ((most - least).ilog2() + 1).saturating_sub(bits);
    let bucket = |key: i64| ((key - least) >> shift) as usize;
    let mut next_place = vec![0; bucket(most) + 1];
    for item in &*items {
        next_place[bucket(key(item))] += 1;
    }
    let mut total = 0;
    for place in &mut next_place {
        total += std::mem::replace(place, total);
    }
    for item in Vec::from(&*items) {
        let place = &mut next_place[bucket(key(&item))];
        items[*place] = item;
        *place += 1;
    }

    let mut start = 0;
    for end in next_place {
        if shift > 0 && end - start > 1 {
            sort_by_coordinate(&mut items[start..end], key);
        }
        start = end;
    }
}

/// A stable sort by x and then y.
pub fn sort_by_point<T: Copy>(items: &mut [T], point: impl Fn(&T) -> Point + Copy) {
    sort_by_coordinate(items, |item| point(item).x);
    for line in items.chunk_by_mut(|a, b| point(a).x == point(b).x) {
        sort_by_coordinate(line, |item| point(item).y);
    }
}

/// The indices below `count` in the order of their keys, stably. It takes 8 bytes for each, where
/// sorting the items themselves would take two copies of them.
pub fn order_by_coordinate(count: usize, key: impl Fn(usize) -> i64) -> Vec<u32> {
    let mut order: Vec<u32> = (0..count as u32).collect();
    sort_by_coordinate(&mut order, |&index| key(index as usize));
    order
}

/// The same by x and then y.
pub fn order_by_point(count: usize, point: impl Fn(usize) -> Point) -> Vec<u32> {
    let mut order: Vec<u32> = (0..count as u32).collect();
    sort_by_point(&mut order, |&index| point(index as usize));
    order
}

/// Keeps one of each item that a sorted list has an odd number of times. O(n).
pub fn cancel_pairs<T: Copy + Eq>(sorted: &mut Vec<T>) {
    let mut kept = 0;
    for next in 0..sorted.len() {
        if kept > 0 && sorted[kept - 1] == sorted[next] {
            kept -= 1;
        } else {
            sorted[kept] = sorted[next];
            kept += 1;
        }
    }
    sorted.truncate(kept);
}

fn insertion_sort<T: Copy>(items: &mut [T], key: impl Fn(&T) -> i64) {
    for next in 1..items.len() {
        let item = items[next];
        let mut place = next;
        while place > 0 && key(&items[place - 1]) > key(&item) {
            items[place] = items[place - 1];
            place -= 1;
        }
        items[place] = item;
    }
}
