//! A maximum flow from the nodes that have black cells to spare to those that have white ones.

use std::iter::successors;

/// A link between two nodes. Its arcs are `2 link`, from end 0 to end 1, and `2 link + 1`.
pub type Link = usize;

const NONE: u32 = u32::MAX;

/// It is worth looking at this many arcs to avoid moving one wire, which might get stuck.
const ARCS_PER_MOVE: i64 = 100;

#[derive(Default)]
pub struct Network {
    nodes: Vec<Node>,
    arcs: Vec<Arc>,
    /// The nodes that the last search reached, nearest first.
    reached: Vec<usize>,
}

struct Node {
    surplus: i64,
    first_arc: u32,
    /// From the starts of the last search, or [`NONE`].
    distance: u32,
}

struct Arc {
    head: u32,
    /// Another arc with the same tail, or [`NONE`].
    next: u32,
    capacity: i64,
    flow: i64,
}

impl Network {
    pub fn add_node(&mut self) -> usize {
        self.nodes.push(Node { surplus: 0, first_arc: NONE, distance: NONE });
        self.nodes.len() - 1
    }

    /// Takes the capacity forward and back. Both ends must then be [attached](Self::attach).
    pub fn add_link(&mut self, capacities: [i64; 2]) -> Link {
        self.arcs.extend(capacities.map(|capacity| Arc { head: 0, next: NONE, capacity, flow: 0 }));
        self.arcs.len() / 2 - 1
    }

    pub fn attach(&mut self, link: Link, end: usize, node: usize) {
        let arc = 2 * link + end;
        self.arcs[arc].next = std::mem::replace(&mut self.nodes[node].first_arc, arc as u32);
        self.arcs[arc ^ 1].head = node as u32;
    }

    pub fn supply(&mut self, node: usize, amount: i64) {
        self.nodes[node].surplus += amount;
    }

    pub fn flow(&self, link: Link) -> i64 {
        self.arcs[2 * link].flow
    }

    /// The sum of all surpluses and all shortages.
    pub fn unbalanced(&self) -> usize {
        self.nodes.iter().map(|node| node.surplus.unsigned_abs() as usize).sum()
    }

    /// Keeps the flow of a link as it is from now on.
    pub fn freeze(&mut self, link: Link) {
        self.arcs[2 * link..][..2].iter_mut().for_each(|arc| arc.capacity = arc.flow);
    }

    /// Surpluses move to the nearest shortage, and shortages to the nearest surplus, in turns.
    /// Each turn is linear, and gathers many into one, so that few turns are needed.
    pub fn balance(&mut self) {
        for sign in [1, -1].into_iter().cycle() {
            let short = (0..self.nodes.len()).filter(|&node| self.nodes[node].surplus * sign < 0);
            self.start_search(short.collect());
            self.search(sign, 0, |_| true);
            if !self.drain(sign) {
                return;
            }
        }
    }

    /// Moves up to `amount` of flow from one link to another, if the nodes from `first` on can take
    /// it back by a short way. Gives the amount moved. The work is linear in `amount`.
    pub fn divert(&mut self, from: Link, to: Link, amount: i64, first: usize) -> i64 {
        let (gains, loses, sign) = (2 * to, 2 * from, amount.signum());
        let (source, sink) = (self.head(gains), self.head(loses));
        let most = amount.abs().min(self.room(gains, sign)).min(self.room(loses, -sign));
        let (mut moved, mut budget) = (0, ARCS_PER_MOVE * (most + 2));
        while moved < most {
            self.start_search(vec![sink]);
            self.search(sign, first, |nodes| {
                budget -= 1;
                budget > 0 && nodes[source].distance == NONE
            });
            if self.nodes[source].distance == NONE {
                break;
            }
            let onward = |&arc: &usize| {
                let node = self.head(arc);
                successors(self.first_arc(node), |&arc| self.next_arc(arc))
                    .find(|&arc| self.is_downhill(node, arc, sign))
            };
            let path: Vec<_> = successors(Some(gains), onward).collect();
            let step = path.iter().fold(most - moved, |step, &arc| step.min(self.room(arc, sign)));
            path.into_iter().chain([loses ^ 1]).for_each(|arc| self.send(arc, sign * step));
            moved += step;
        }
        sign * moved
    }

    fn start_search(&mut self, starts: Vec<usize>) {
        self.reached.drain(..).for_each(|node| self.nodes[node].distance = NONE);
        self.reached.extend(starts);
        self.reached.iter().for_each(|&node| self.nodes[node].distance = 0);
    }

    /// Finds how far flow of this sign has to go to the starts, from each node from `first` on.
    fn search(&mut self, sign: i64, first: usize, mut goes_on: impl FnMut(&[Node]) -> bool) {
        let mut done = 0;
        while let Some(&node) = self.reached.get(done) {
            let mut next = self.first_arc(node);
            while let Some(arc) = next {
                if !goes_on(&self.nodes) {
                    return;
                }
                let other = self.head(arc);
                let is_new = other >= first && self.nodes[other].distance == NONE;
                if is_new && self.room(arc ^ 1, sign) > 0 {
                    self.nodes[other].distance = self.nodes[node].distance + 1;
                    self.reached.push(other);
                }
                next = self.next_arc(arc);
            }
            done += 1;
        }
    }

    /// Sends what has this sign towards the starts of the last search. Says if anything moved.
    fn drain(&mut self, sign: i64) -> bool {
        let mut moved = false;
        for index in (0..self.reached.len()).rev() {
            let node = self.reached[index];
            let mut next = self.first_arc(node);
            while let Some(arc) = next.filter(|_| self.nodes[node].surplus * sign > 0) {
                if self.is_downhill(node, arc, sign) {
                    let amount = sign * self.room(arc, sign).min(self.nodes[node].surplus.abs());
                    self.send(arc, amount);
                    self.supply(node, -amount);
                    self.supply(self.head(arc), amount);
                    moved = true;
                }
                next = self.next_arc(arc);
            }
        }
        moved
    }

    /// Whether an arc of this node has room, and leads nearer to the starts of the last search.
    fn is_downhill(&self, node: usize, arc: usize, sign: i64) -> bool {
        self.nodes[self.head(arc)].distance < self.nodes[node].distance && self.room(arc, sign) > 0
    }

    fn first_arc(&self, node: usize) -> Option<usize> {
        Some(self.nodes[node].first_arc).filter(|&arc| arc != NONE).map(|arc| arc as usize)
    }

    fn next_arc(&self, arc: usize) -> Option<usize> {
        Some(self.arcs[arc].next).filter(|&arc| arc != NONE).map(|arc| arc as usize)
    }

    fn head(&self, arc: usize) -> usize {
        self.arcs[arc].head as usize
    }

    /// How much more of this sign the arc can take. A shortage moves as a surplus moves back.
    fn room(&self, arc: usize, sign: i64) -> i64 {
        let Arc { capacity, flow, .. } = self.arcs[arc ^ usize::from(sign < 0)];
        capacity - flow
    }

    fn send(&mut self, arc: usize, amount: i64) {
        self.arcs[arc].flow += amount;
        self.arcs[arc ^ 1].flow -= amount;
    }
}
