//! The certificate, as a picture and an argument.

use crate::dominoes::{Cover, Packing, certificate};
use crate::say;
use crate::scene::{Figure, Role};
use crate::words::{brief, compact};
use crate::{PackResult, Point, Rect, Shape};
use serde::{Deserialize, Serialize};

/// A region in which the cells of one colour have all their neighbours, and outnumber them.
#[derive(Default, Serialize, Deserialize)]
pub(in crate::steps) struct Witness {
    pub region: Vec<Rect>,
    pub black_in_surplus: bool,
}

impl Witness {
    /// The result's certificate, or its mirror image if most uncovered cells are white.
    pub fn of(result: &PackResult) -> Option<Self> {
        let region = result.certificate.as_ref()?;
        let black = result.uncovered.iter().filter(|cell| cell.is_black()).count();
        if 2 * black >= result.uncovered.len() {
            return Some(Self { region: region.clone(), black_in_surplus: true });
        }
        // Moving everything by one cell swaps the colours.
        let Packing { horizontal, vertical } = &result.packing;
        let mirror = certificate(&Cover {
            packing: Packing { horizontal: shifted(horizontal, 1), vertical: shifted(vertical, 1) },
            uncovered: result.uncovered.iter().map(|cell| Point::new(cell.x + 1, cell.y)).collect(),
        })?;
        Some(Self { region: shifted(&mirror, -1), black_in_surplus: false })
    }

    pub fn shape(&self) -> Shape {
        Shape::from_disjoint(self.region.iter().copied())
    }

    /// The colour that is in surplus, as messages take it.
    pub fn colour(&self) -> &'static str {
        if self.black_in_surplus { "black" } else { "white" }
    }

    /// Z on the chessboard colouring.
    pub fn figure(&self, shape: &Shape) -> Figure {
        let board = Figure::of(shape).with(Role::Chessboard, shape.rects());
        self.counted(self.outline(board.with_border(Role::Border, shape), shape))
    }

    /// Draws a line round Z and dims the rest, so that nothing lies over the colours to count.
    pub fn outline(&self, figure: Figure, shape: &Shape) -> Figure {
        if self.region.is_empty() {
            return figure;
        }
        figure
            .with_new(Role::BeyondProof, shape.without(self.region.iter().copied()).rects())
            .with_new(Role::Proof, self.region.clone())
            .with_new(Role::ProofBorder, self.shape().border())
    }

    /// Writes the cells of each colour above Z.
    pub fn counted(&self, figure: Figure) -> Figure {
        let z = self.shape();
        let [black, white] = <[u128; 2]>::from(z.colour_counts()).map(compact);
        let tops = z.rows().into_iter().map(|rect| Rect { y0: rect.y1, ..rect });
        let label = say!("label-region", black, white);
        let top = tops.max_by_key(|edge| (edge.y1, edge.width()));
        figure.with_labels(top.map(|edge| (edge, label)))
    }

    /// Why no packing is larger.
    pub fn argument(&self, shape: &Shape) -> String {
        if self.region.is_empty() {
            return say!("proof-full");
        }
        let ordered =
            |(black, white)| if self.black_in_surplus { (black, white) } else { (white, black) };
        let colour = self.colour();
        let z = self.shape();
        let ((many, few), (all, _)) = (ordered(z.colour_counts()), ordered(shape.colour_counts()));
        let dominoes = brief(all - (many - few));
        let [many, few, spare] = [many, few, many - few].map(compact);
        match z == *shape {
            true => say!("proof-whole-shape", colour, many, few, dominoes),
            false => say!("proof-region", colour, many, few, spare, dominoes),
        }
    }
}

fn shifted(region: &[Rect], dx: i64) -> Vec<Rect> {
    region.iter().map(|rect| rect.shifted(dx, 0)).collect()
}
