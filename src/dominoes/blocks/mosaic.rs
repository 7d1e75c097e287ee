//! A packing as a graph: its blocks, and which of them touch.

use super::block::Block;
use crate::dominoes::Cover;
use crate::geometry::{Rect, for_each_contact};
use smallvec::SmallVec;
use std::ops::{Index, IndexMut};

/// The place of a block in its [`Mosaic`].
pub type Id = u32;

/// Blocks that partition a shape.
pub struct Mosaic {
    slots: Vec<Slot>,
    vacant: Vec<Id>,
    /// Scratch space for [`replace`](Self::replace).
    rim: Vec<(Id, Rect)>,
}

/// A block in its place.
pub struct Slot {
    pub block: Block,
    /// The blocks that share a segment with it. They form a planar graph, so most have few, and
    /// keeping those in the slot saves every visit a cache miss.
    pub neighbours: SmallVec<[Id; 8]>,
    /// The [depth](Block::depth) to which a search has reached it, or 0.
    pub reached: i64,
    /// A guess at how many blocks lie between it and a bare white cell, or [`HOPELESS`].
    pub label: u32,
}

/// The label of a block from which no path leads to a bare white cell, now or later.
pub const HOPELESS: u32 = u32::MAX;

const VACANT: Block = Block(Rect::new(0, 0, 0, 0));

impl Slot {
    fn new(block: Block) -> Self {
        Self { block, neighbours: SmallVec::new(), reached: 0, label: 0 }
    }
}

impl Mosaic {
    /// O(b log b) for b blocks.
    pub fn new(rects: Vec<Rect>) -> Self {
        let slots = rects.iter().map(|&rect| Slot::new(Block(rect))).collect();
        let mut mosaic = Self { slots, vacant: Vec::new(), rim: Vec::new() };
        for_each_contact(&rects, |a, b| mosaic.link(a as Id, b as Id));
        mosaic
    }

    /// The packing as it stands. O(b).
    pub fn into_cover(self) -> Cover {
        let mut rects = Vec::with_capacity(self.size());
        rects.extend(self.slots().map(|slot| slot.block.0));
        drop(self);
        Cover::filling(rects)
    }

    /// Every block. O(b).
    pub fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.slots.iter().filter(|slot| !slot.block.0.is_empty())
    }

    /// The same, to be changed.
    pub fn slots_mut(&mut self) -> impl Iterator<Item = &mut Slot> {
        self.slots.iter_mut().filter(|slot| !slot.block.0.is_empty())
    }

    /// The bare black cells, from which augmenting paths start. O(b).
    pub fn starts(&self) -> Vec<Id> {
        let is_start = |block: Block| block.is_bare() && block.0.lower_left().is_black();
        (0..self.slots.len() as Id).filter(|&id| is_start(self[id].block)).collect()
    }

    /// About the number of blocks. O(1).
    pub fn size(&self) -> usize {
        self.slots.len()
    }

    /// Takes away all marks and labels. O(b).
    pub fn forget_searches(&mut self) {
        for slot in &mut self.slots {
            slot.reached = 0;
            slot.label = 0;
        }
    }

    /// Puts `pieces` where two blocks were, and adds their ids to `placed`. The first piece takes
    /// over the first id. Linear in the neighbours of the two blocks and in theirs.
    pub fn replace(&mut self, old: [Id; 2], pieces: &[Rect], placed: &mut Vec<Id>) {
        let [first, second] = old.map(|id| &self[id]);
        let label =
            if second.block.is_bare() { first.label } else { first.label.min(second.label) };
        let mut rim = std::mem::take(&mut self.rim);
        for id in old.into_iter().rev() {
            self.remove(id, &mut rim);
        }
        rim.retain(|(id, _)| !old.contains(id));
        for &piece in pieces {
            let id = self.insert(piece, label);
            for &(other, beside) in &rim {
                if piece.touches(beside) {
                    self.link(id, other);
                }
            }
            rim.push((id, piece));
            placed.push(id);
        }
        rim.clear();
        self.rim = rim;
    }

    /// Merges each of these blocks with neighbours for as long as that makes a rectangle.
    pub fn merge_around(&mut self, ids: &mut Vec<Id>) {
        while let Some(id) = ids.pop() {
            let Slot { block, neighbours, .. } = &self[id];
            let merged = neighbours.iter().find_map(|&other| {
                let beside = self[other].block;
                let whole = block.0.joined(beside.0)?;
                (!block.is_bare() && !beside.is_bare()).then_some((other, whole))
            });
            if let Some((other, whole)) = merged {
                self.replace([id, other], &[whole], ids);
            }
        }
    }

    fn insert(&mut self, rect: Rect, label: u32) -> Id {
        let id = self.vacant.pop().unwrap_or_else(|| {
            if self.slots.len() == self.slots.capacity() {
                // Doubling the largest list of all would claim too much memory.
                self.slots.reserve_exact(self.slots.len() / 4);
            }
            self.slots.push(Slot::new(VACANT));
            self.slots.len() as Id - 1
        });
        self[id].block = Block(rect);
        self[id].label = label;
        id
    }

    /// Vacates a slot, and adds its neighbours to `rim` unless they are there.
    fn remove(&mut self, id: Id, rim: &mut Vec<(Id, Rect)>) {
        let known = rim.len();
        while let Some(other) = self[id].neighbours.pop() {
            let Slot { block, neighbours, .. } = &mut self[other];
            let place = neighbours.iter().position(|&beside| beside == id);
            neighbours.swap_remove(place.expect("touching is mutual"));
            if !rim[..known].iter().any(|&(seen, _)| seen == other) {
                rim.push((other, block.0));
            }
        }
        self[id].block = VACANT;
        self[id].reached = 0;
        self.vacant.push(id);
    }

    fn link(&mut self, a: Id, b: Id) {
        self[a].neighbours.push(b);
        self[b].neighbours.push(a);
    }
}

impl Index<Id> for Mosaic {
    type Output = Slot;

    fn index(&self, id: Id) -> &Slot {
        &self.slots[id as usize]
    }
}

impl IndexMut<Id> for Mosaic {
    fn index_mut(&mut self, id: Id) -> &mut Slot {
        &mut self.slots[id as usize]
    }
}
