//! What the sweep meets: the slabs into which the shape less its posts is cut at even x, the ports
//! on their borders, and the flow between those.

use super::flow::{Link, Network};
use super::front::places;
use super::posts::{Post, Touch};
use crate::geometry::{Point, Rect, Shape, for_each_contact, sort_by_point};

#[derive(Default)]
pub struct Layout {
    /// In the order of their right sides.
    pub slabs: Vec<Rect>,
    /// By slab, and then from the bottom up.
    pub ports: Vec<Port>,
    pub network: Network,
    /// The posts less their spare cells.
    pub standing: Vec<Rect>,
    /// The spare cells that touch no slab.
    pub bare: Vec<Point>,
}

/// Cells on the border of a slab at which wires may enter or leave.
#[derive(Clone, Copy)]
pub struct Port {
    pub slab: u32,
    /// Its lowest row, and the row above its highest.
    pub y0: i64,
    pub y1: i64,
    pub role: Role,
    /// Its node of the network. Ports whose rows overlap share one.
    pub zone: u32,
}

#[derive(Clone, Copy)]
pub enum Role {
    /// A door on the left side.
    Entrance(Link),
    /// A door on the right side.
    Exit(Link),
    /// One cell, beside this spare one.
    Spare(Point),
    /// One cell, beside an end of a neck, until the flow says whether that end is spare.
    Neck { post: u32, end: u8, link: Link },
}

impl Layout {
    /// O(n log n), besides the flow.
    pub fn new(shape: &Shape) -> Self {
        let mut posts = Post::all(shape);
        let slabs = shape.without(posts.iter().map(|post| post.rect)).columns();
        let mut layout = Self { slabs, ..Self::default() };
        layout.add_doors(&mut posts);
        posts.iter().zip(0..).for_each(|(post, index)| layout.add_post(post, index));
        // The longest list gives back its spare room before the sort copies it.
        layout.ports.shrink_to_fit();
        sort_by_point(&mut layout.ports, |port| Point::new(port.slab.into(), port.y0));
        layout.link_zones(&posts);
        layout.network.balance();
        layout.settle_necks(&posts);
        layout
    }

    /// Also tells the posts which slabs they touch.
    fn add_doors(&mut self, posts: &mut [Post]) {
        let count = self.slabs.len();
        let rects: Vec<_> =
            self.slabs.iter().copied().chain(posts.iter().map(|it| it.rect)).collect();
        for_each_contact(&rects, |a, b| {
            let (slab, other) = (a.min(b), a.max(b));
            if other < count {
                let Rect { y0, y1, .. } = rects[a].facing(rects[b]);
                let door = self.network.add_link([1, -1].map(|sign| places(sign, y0..y1)));
                let sides = [(a as u32, Role::Exit(door)), (b as u32, Role::Entrance(door))];
                self.ports.extend(sides.map(|(slab, role)| Port { slab, y0, y1, role, zone: 0 }));
            } else if slab < count {
                posts[other - count].meet(slab, rects[slab]);
            }
        });
    }

    fn add_post(&mut self, post: &Post, index: u32) {
        let rect = post.rect;
        if let Some([low, high]) = post.neck() {
            let link = self
                .network
                .add_link([true, false].map(|black| i64::from(high.cell.is_black() == black)));
            self.add_port(low, Role::Neck { post: index, end: 0, link });
            self.add_port(high, Role::Neck { post: index, end: 1, link });
        } else if let Some(touch @ Touch { cell, .. }) = post.spare {
            self.add_port(touch, Role::Spare(cell));
            self.standing.extend([Rect { y1: cell.y, ..rect }, Rect { y0: cell.y + 1, ..rect }]);
        } else {
            if post.is_odd() {
                self.bare.push(rect.lower_left());
            }
            self.standing.push(Rect { y0: rect.y0 + rect.height() % 2, ..rect });
        }
    }

    fn add_port(&mut self, Touch { cell, slab }: Touch, role: Role) {
        let y = self.slabs[slab].nearest_cell(cell).y;
        self.ports.push(Port { slab: slab as u32, y0: y, y1: y + 1, role, zone: 0 });
    }

    /// Wires pass from one zone of a slab to the next by standing, which takes two columns each.
    fn link_zones(&mut self, posts: &[Post]) {
        let network = &mut self.network;
        let colour = |cell: Point| if cell.is_black() { 1 } else { -1 };
        for ports in self.ports.chunk_by_mut(|a, b| a.slab == b.slab) {
            let width = self.slabs[ports[0].slab as usize].width();
            let mut zone = network.add_node();
            let mut top = ports[0].y1;
            for port in ports {
                if port.y0 >= top {
                    let link = network.add_link([width / 2; 2]);
                    network.attach(link, 0, zone);
                    zone = network.add_node();
                    network.attach(link, 1, zone);
                }
                port.zone = zone as u32;
                top = top.max(port.y1);
                match port.role {
                    Role::Exit(door) => network.attach(door, 0, zone),
                    Role::Entrance(door) => network.attach(door, 1, zone),
                    Role::Spare(spare) => network.supply(zone, colour(spare)),
                    Role::Neck { post, end, link } => {
                        network.attach(link, end.into(), zone);
                        let spare = posts[post as usize].spare_end(end, false);
                        network.supply(zone, spare.map_or(0, colour));
                    }
                }
            }
        }
    }

    /// Shifts the necks that have flow. Their ports become those of spare cells, or go.
    fn settle_necks(&mut self, posts: &[Post]) {
        self.ports.retain_mut(|port| {
            let Role::Neck { post, end, link } = port.role else { return true };
            let post = &posts[post as usize];
            let shifted = self.network.flow(link) != 0;
            self.network.freeze(link);
            if end == 0 {
                self.standing.push(post.less_ends(shifted));
            }
            let Some(spare) = post.spare_end(end, shifted) else { return false };
            port.role = Role::Spare(spare);
            true
        });
    }
}
