//! A maximum flow from the nodes that have black cells to spare to those that have white ones.

/// A link between two nodes. Its arcs are `2 link`, from end 0 to end 1, and `2 link + 1`.
pub type Link = usize;

const NONE: u32 = u32::MAX;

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

    /// Surpluses move to the nearest shortage, and shortages to the nearest surplus, in turns.
    /// Each turn is linear, and gathers many into one, so that few turns are needed.
    pub fn balance(&mut self) {
        for sign in [1, -1].into_iter().cycle() {
            let short = (0..self.nodes.len()).filter(|&node| self.nodes[node].surplus * sign < 0);
            self.search(short.collect(), sign, 0, |_, _| false);
            if !self.drain(sign) {
                return;
            }
        }
    }

    /// Moves up to `amount` of flow from one link to another, if the nodes after `last_fixed` can
    /// take it back by a short way. Gives the amount moved. The work is linear in `amount`.
    pub fn divert(&mut self, from: Link, to: Link, amount: i64, last_fixed: usize) -> i64 {
        let (gains, loses, sign) = (2 * to, 2 * from, amount.signum());
        let (source, sink) = (self.head(gains), self.head(loses));
        let most = amount.abs().min(self.room(gains, sign)).min(self.room(loses, -sign));
        let (mut moved, mut budget) = (0, 16 + 8 * most as usize);
        while moved < most {
            self.search(vec![sink], sign, last_fixed + 1, |node, seen| {
                node == source || seen > budget
            });
            budget = budget.saturating_sub(self.reached.len());
            if self.nodes[source].distance == NONE {
                break;
            }
            let downhill = |&arc: &usize| self.downhill(self.head(arc), sign).next();
            let path: Vec<_> = std::iter::successors(Some(gains), downhill).collect();
            let step = path.iter().fold(most - moved, |step, &arc| step.min(self.room(arc, sign)));
            path.into_iter().chain([loses ^ 1]).for_each(|arc| self.send(arc, sign * step));
            moved += step;
        }
        sign * moved
    }

    /// Finds how far the nodes from `first` on are from these, for flow of this sign.
    fn search(
        &mut self,
        starts: Vec<usize>,
        sign: i64,
        first: usize,
        stops: impl Fn(usize, usize) -> bool,
    ) {
        self.reached.drain(..).for_each(|node| self.nodes[node].distance = NONE);
        self.reached.extend(starts);
        self.reached.iter().for_each(|&node| self.nodes[node].distance = 0);
        let mut done = 0;
        while let Some(&node) = self.reached.get(done).filter(|&&node| !stops(node, done)) {
            let mut arc = self.nodes[node].first_arc as usize;
            while let Some(&Arc { head, next, .. }) = self.arcs.get(arc) {
                let other = head as usize;
                if other >= first
                    && self.nodes[other].distance == NONE
                    && self.room(arc ^ 1, sign) > 0
                {
                    self.nodes[other].distance = self.nodes[node].distance + 1;
                    self.reached.push(other);
                }
                arc = next as usize;
            }
            done += 1;
        }
    }

    /// Sends what has this sign towards the starts of the last search. Says if anything moved.
    fn drain(&mut self, sign: i64) -> bool {
        let mut moved = false;
        for index in (0..self.reached.len()).rev() {
            let node = self.reached[index];
            while self.nodes[node].surplus * sign > 0 {
                let Some(arc) = self.downhill(node, sign).next() else { break };
                let amount = sign * self.room(arc, sign).min(self.nodes[node].surplus.abs());
                self.send(arc, amount);
                self.supply(node, -amount);
                self.supply(self.head(arc), amount);
                moved = true;
            }
        }
        moved
    }

    /// The arcs with room that lead nearer to the starts of the last search.
    fn downhill(&self, node: usize, sign: i64) -> impl Iterator<Item = usize> {
        let Node { first_arc, distance, .. } = self.nodes[node];
        let real = |arc: u32| (arc != NONE).then_some(arc as usize);
        std::iter::successors(real(first_arc), move |&arc| real(self.arcs[arc].next)).filter(
            move |&arc| self.nodes[self.head(arc)].distance < distance && self.room(arc, sign) > 0,
        )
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
