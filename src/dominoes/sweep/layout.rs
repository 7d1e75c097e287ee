//! What the sweep meets: slabs, the doors between them, and spare cells.
//!
//! A vertical edge at odd x leaves a column of cells without a partner. They stand, and if their
//! number is odd, one is *spare*. The rest of the shape is cut into slabs between even x.

use super::flow::{Link, Network};
use super::front::places;
use crate::geometry::{Point, Rect, Shape, contacts, sort_by_point};

pub struct Layout {
    /// In the order of their right sides.
    pub slabs: Vec<Rect>,
    /// By slab, and then from the bottom up.
    pub ports: Vec<Port>,
    pub network: Network,
    /// The columns along the edges at odd x, less their spare cells.
    pub standing: Vec<Rect>,
    /// The spare cells that touch no slab.
    pub bare: Vec<Point>,
}

/// Cells on the border of a slab at which wires may enter or leave.
#[derive(Clone, Copy)]
pub struct Port {
    pub slab: usize,
    pub rect: Rect,
    pub role: Use,
    /// Its node of the network. Ports whose rows overlap share one.
    pub zone: usize,
}

#[derive(Clone, Copy)]
pub enum Use {
    /// A door on the left side.
    Entrance(Link),
    /// A door on the right side.
    Exit(Link),
    /// One cell, beside this spare one.
    Spare(Point),
}

impl Port {
    /// Whether it leads out through the slab's right side.
    pub fn is_right_of(&self, slab: Rect) -> bool {
        match self.role {
            Use::Entrance(_) => false,
            Use::Exit(_) => true,
            Use::Spare(spare) => spare.x == slab.x1,
        }
    }

    /// Its cell and the spare one, if that is on any other side.
    pub fn tap(&self, slab: Rect) -> Option<(Point, Point)> {
        match self.role {
            Use::Spare(spare) if spare.x < slab.x1 => Some((self.rect.lower_left(), spare)),
            _ => None,
        }
    }
}

impl Layout {
    /// O(n log n).
    pub fn new(shape: &Shape) -> Self {
        let odd_edges = shape.edges().iter().filter(|edge| edge.x & 1 == 1);
        let columns = odd_edges.map(|edge| {
            let x = edge.x - i64::from(!edge.opens);
            Rect::new(x, edge.y0, x + 1, edge.y1)
        });
        let (odd, standing): (Vec<_>, Vec<_>) = columns.partition(|rect| rect.height() % 2 == 1);
        let slabs = shape.without(odd.iter().chain(&standing).copied()).columns();
        let mut layout = Self {
            slabs,
            ports: Vec::new(),
            network: Network::default(),
            standing,
            bare: Vec::new(),
        };
        layout.find_ports(&odd);
        sort_by_point(&mut layout.ports, |port| Point::new(port.slab as i64, port.rect.y0));
        layout.link_zones();
        layout
    }

    fn find_ports(&mut self, odd_columns: &[Rect]) {
        let count = self.slabs.len();
        let rects = [&self.slabs, odd_columns].concat();
        let mut spares = vec![None; odd_columns.len()];
        let mut add = |slab, rect, role| self.ports.push(Port { slab, rect, role, zone: 0 });
        for (a, b) in contacts(&rects) {
            let (slab, other) = (a.min(b), a.max(b));
            if other < count {
                let (exit, entrance) = (rects[a].facing(rects[b]), rects[b].facing(rects[a]));
                let door =
                    self.network.add_link([1, -1].map(|sign| places(sign, &(exit.y0..exit.y1))));
                add(a, exit, Use::Exit(door));
                add(b, entrance, Use::Entrance(door));
            } else if slab < count && spares[other - count].is_none() {
                // The spare cell must have an even number of cells below it.
                let (column, facing) = (rects[other], rects[other].facing(rects[slab]));
                let spare = Point::new(column.x0, facing.y0 + (facing.y0 - column.y0) % 2);
                if facing.contains(spare) {
                    spares[other - count] = Some(spare);
                    add(slab, Rect::cell(rects[slab].nearest_cell(spare)), Use::Spare(spare));
                }
            }
        }
        for (&column, spare) in odd_columns.iter().zip(spares) {
            let y = spare.map_or(column.y0, |cell| cell.y);
            self.standing.extend([Rect { y1: y, ..column }, Rect { y0: y + 1, ..column }]);
            self.bare.extend(spare.is_none().then_some(column.lower_left()));
        }
    }

    /// Wires pass from one zone of a slab to the next by standing, which takes two columns each.
    fn link_zones(&mut self) {
        let network = &mut self.network;
        for ports in self.ports.chunk_by_mut(|a, b| a.slab == b.slab) {
            let width = self.slabs[ports[0].slab].width();
            let (mut zone, mut top) = (network.add_node(), ports[0].rect.y1);
            for port in ports {
                if port.rect.y0 >= top {
                    let link = network.add_link([width / 2; 2]);
                    network.attach(link, 0, zone);
                    zone = network.add_node();
                    network.attach(link, 1, zone);
                }
                (port.zone, top) = (zone, top.max(port.rect.y1));
                match port.role {
                    Use::Exit(door) => network.attach(door, 0, zone),
                    Use::Entrance(door) => network.attach(door, 1, zone),
                    Use::Spare(spare) => {
                        network.supply(zone, if spare.is_black() { 1 } else { -1 })
                    }
                }
            }
        }
    }
}
