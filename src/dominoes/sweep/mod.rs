//! A nearly maximum packing of a sparse shape, by one sweep from left to right.
//!
//! Dominoes lie down and start at even x, except in a few rows that are out of step: the *wires*.
//! A wire carries one spare cell any distance, and costs blocks only where it bends.
//!
//! ```text
//! ╶─╴ ╶─╴ ╶─╴ ╷ ╺━╸ ╺━╸ █ ╶─╴     █    a hole
//! ╶─╴ ╶─╴ ╶─╴ ╵ ╷ ╶─╴ ╶─╴ ╶─╴     ╺━╸  a domino of a wire
//! ╶─╴ █ ╺━╸ ╺━╸ ╵ ╶─╴ ╶─╴ ╶─╴
//! ```
//!
//! A flow over the slabs of the shape says how many wires should pass each door, and the sweep
//! steers them there. A wire that cannot be steered ends in a bare cell, for the block search.

mod flow;
mod front;
mod layout;
mod posts;
mod steer;

use super::limit::{check_blocks, too_many_blocks};
use super::{Cover, Packing};
use crate::Result;
use crate::geometry::{Point, Rect, Shape, sort_by_coordinate};
use crate::progress::{Progress, Report};
use flow::Network;
use front::{Front, charge};
use layout::{Layout, Port, Role};
use steer::Stretch;

/// What the sweep makes of a shape.
pub struct Draft {
    pub cover: Cover,
    /// About how many more dominoes would fit, by the flow.
    pub paths: usize,
}

/// O(log n) for each corner and each move of a wire, besides the flow. Fails if the wires take too
/// many bends.
pub fn sweep(shape: &Shape, report: Report) -> Result<Draft> {
    let (Front { standing, bare, .. }, hopeless) = lay_wires(Layout::new(shape), report)?;
    let standing = Shape::from_disjoint(standing);
    let lying = shape.without(bare.iter().map(|&cell| Rect::cell(cell))).without_part(&standing);
    let vertical = standing.columns();
    drop(standing);
    let packing = Packing { horizontal: lying.into_rows(), vertical };
    let paths = bare.len().saturating_sub(hopeless) / 2;
    let cover = Cover { packing, uncovered: bare };
    check_blocks(cover.size())?;
    Ok(Draft { cover, paths })
}

/// Gives the front at the end, and how many spare cells the flow could not pair.
fn lay_wires(layout: Layout, report: Report) -> Result<(Front, usize)> {
    let Layout { slabs, ports, network, standing, bare } = layout;
    let mut sweep = Sweep { front: Front::new(standing, bare), network };
    for ports in ports.chunk_by(|a, b| a.slab == b.slab) {
        let done = ports[0].slab as usize;
        report(Progress { phase: "busy-sweeping", done, total: slabs.len() });
        sweep.cross(slabs[done], ports);
        if sweep.front.is_full() {
            return Err(too_many_blocks());
        }
    }
    Ok((sweep.front, sweep.network.unbalanced()))
}

struct Sweep {
    front: Front,
    network: Network,
}

impl Sweep {
    /// Takes the wires from the left side of a slab to its right side.
    fn cross(&mut self, slab: Rect, ports: &[Port]) {
        let mut y = slab.y0;
        for door in ports.iter().filter(|port| matches!(port.role, Role::Entrance(_))) {
            self.front.open(y..door.y0, slab.x0);
            y = door.y1;
        }
        self.front.open(y..slab.y1, slab.x0);

        let mut taps = Vec::new();
        let mut ends = Vec::new();
        for port in ports {
            match port.role {
                Role::Spare(spare) if spare.x < slab.x1 => taps.push(spare),
                Role::Spare(_) | Role::Exit(_) => ends.push(port),
                _ => {}
            }
        }
        sort_by_coordinate(&mut taps, |spare| spare.x.max(slab.x0));
        taps.into_iter().for_each(|spare| self.tap(slab, spare));
        self.leave(slab, &ends, ports[ports.len() - 1].zone as usize + 1);
    }

    /// Starts or ends a wire, so that `spare` can share a domino with a cell of the slab.
    fn tap(&mut self, slab: Rect, spare: Point) {
        let cell @ Point { x, y } = slab.nearest_cell(spare);
        let ends = x & 1 == 1;
        if ends || self.front.has_wire(y) {
            let wanted = if ends { charge(y) } else { 0 };
            let mut stretches = [(slab.y0..y, 0), (y..y + 1, wanted), (y + 1..slab.y1, 0)]
                .map(|(rows, wanted)| Stretch { rows, wanted });
            let rest = if y == slab.y0 { 2 } else { 0 };
            stretches[rest].wanted = self.front.charge_in(slab.y0..slab.y1) - wanted;
            self.front.steer(x + i64::from(ends), &stretches);
        }
        self.front.join(cell, spare);
    }

    /// Steers the wires to the exits and the spare cells on the right side. The others end there.
    fn leave(&mut self, slab: Rect, ends: &[&Port], next_zone: usize) {
        // Walls and ports take turns, so the stretch of `ends[i]` is `2 i + 1`.
        let mut stretches = Vec::with_capacity(2 * ends.len() + 1);
        let mut y = slab.y0;
        for &&Port { y0, y1, role, .. } in ends {
            let wanted =
                if let Role::Exit(door) = role { self.network.flow(door) } else { charge(y0) };
            stretches.push(Stretch { rows: y..y0, wanted: 0 });
            stretches.push(Stretch { rows: y0..y1, wanted });
            y = y1;
        }
        stretches.push(Stretch { rows: y..slab.y1, wanted: 0 });

        self.front.settle_for(&mut stretches);
        self.spare_detours(ends, &mut stretches, next_zone);
        self.front.steer(slab.x1, &stretches);
        for wall in stretches.iter().step_by(2) {
            self.front.cut_off(wall.rows.clone(), slab.x1);
        }
        for port in ends {
            if let Role::Spare(spare) = port.role {
                self.front.join(slab.nearest_cell(spare), spare);
            }
        }
    }

    /// Changes the flow instead of the wires where that is less work. Without this, every wire
    /// might pass above one small hole and below the next.
    fn spare_detours(&mut self, ends: &[&Port], stretches: &mut [Stretch], next_zone: usize) {
        let exits = ends.iter().zip((1..).step_by(2)).filter_map(|(port, index)| match port.role {
            Role::Exit(door) => Some((door, index)),
            _ => None,
        });
        let widest = exits.clone().max_by_key(|&(_, index)| stretches[index].height());
        let Some((main_door, main)) = widest else { return };
        for (door, index) in exits.filter(|&(door, _)| door != main_door) {
            let extra = -self.front.lack(&stretches[index]);
            let moved = self.network.divert(main_door, door, extra, next_zone);
            stretches[index].wanted += moved;
            stretches[main].wanted -= moved;
        }
    }
}
