//! Checks a result against its shape, by corners, with arithmetic of its own. All that it shares
//! with the solvers is their way of sorting, and of keeping an ordered map.

mod claim;
mod refusal;
mod sum;

pub use claim::Claim;

use crate::geometry::MAX_COORDINATE;
use crate::{Error, ErrorKind, PackResult, Point, Rect, Result, Shape, TileResult};
use sum::{Crossing, Sum};

impl PackResult {
    /// Checks that this is a packing of the shape and, if it claims to be maximum, that its
    /// certificate proves so. Fails with [`ErrorKind::Wrong`] if not. O(n log n).
    ///
    /// ```
    /// let shape = polypack::read("###\n##.", None)?.shape;
    /// let mut result = polypack::pack(&shape, polypack::Method::Auto)?;
    /// assert!(result.verify(&shape).is_ok());
    /// result.dominoes += 1;
    /// assert!(result.verify(&shape).is_err());
    /// # Ok::<(), polypack::Error>(())
    /// ```
    pub fn verify(&self, shape: &Shape) -> Result<()> {
        let whole = checked_header(shape, self.corners, self.area)?;
        self.verify_packing(&whole)?;
        need(self.maximum == self.certificate.is_some(), "maximum and certificate disagree")?;
        match &self.certificate {
            Some(certificate) => self.verify_bound(whole, certificate),
            None => Ok(()),
        }
    }

    fn verify_packing(&self, whole: &Sum) -> Result<()> {
        let lying = &self.packing.horizontal;
        let standing = &self.packing.vertical;
        let cell = |p: &Point| Rect::new(p.x, p.y, p.x.saturating_add(1), p.y.saturating_add(1));
        let parts: Vec<_> = self.packing.blocks().chain(self.uncovered.iter().map(cell)).collect();
        check_rects(&parts)?;
        need(lying.iter().all(|block| block.width() % 2 == 0), "a horizontal block has odd width")?;
        need(standing.iter().all(|b| b.height() % 2 == 0), "a vertical block has odd height")?;
        need(
            whole.is_sum_of(&parts),
            "the blocks and the uncovered cells do not partition the shape",
        )?;
        let placed = (self.area - self.uncovered.len() as u128) / 2;
        need(self.dominoes == placed, "the count is not the number of dominoes in the packing")
    }

    fn verify_bound(&self, whole: Sum, certificate: &[Rect]) -> Result<()> {
        check_rects(certificate)?;
        let z = Sum::of_rects(certificate);
        let black = (self.area as i128 + whole.black_surplus()) / 2;
        let bound = black - z.black_surplus();

        // The value is 0 outside the shape, 3 in Z and 1 in the rest. Any other is a fault.
        let levels = whole.plus(z, 2);
        need(levels.takes_only(&[0, 1, 3]), "the certificate overlaps itself or leaves the shape")?;
        need(
            levels.crossings().all(hems_in_black)
                && levels.transposed().crossings().all(hems_in_black),
            "a black cell of the certificate has a neighbour outside it",
        )?;
        need(bound == self.dominoes as i128, "the certificate's bound is not the count")
    }
}

impl TileResult {
    /// Checks the tiling, or that there really is none and for the reason given. Fails with
    /// [`ErrorKind::Wrong`] if the result does not hold. O(n log n).
    pub fn verify(&self, shape: &Shape) -> Result<()> {
        let whole = checked_header(shape, self.corners, self.area)?;
        let side = i64::try_from(self.size).ok().filter(|&side| side > 0);
        let side = side.ok_or(wrong("the size is out of range"))?;
        match (self.tileable, &self.blocks, &self.reason) {
            (true, Some(blocks), None) => {
                check_rects(blocks)?;
                need(whole.is_sum_of(blocks), "the blocks do not partition the shape")?;
                let fits = |block: &Rect| block.width() % side == 0 && block.height() % side == 0;
                need(blocks.iter().all(fits), "a block's side is not a multiple of the size")
            }
            (false, None, Some(reason)) => refusal::check(&whole, side, *reason),
            _ => Err(wrong("a tiling needs blocks, and a refusal needs a reason")),
        }
    }
}

/// Whether the cell of Z at a crossing between Z and the rest of the shape is a single white one.
fn hems_in_black(Crossing { x, y0, y1, rise }: Crossing) -> bool {
    let column_in_z = match rise {
        2 => x,
        -2 => x - 1,
        _ => return true,
    };
    y1 == y0 + 1 && (column_in_z + y0) % 2 != 0
}

fn checked_header(shape: &Shape, corners: usize, area: u128) -> Result<Sum> {
    let whole = Sum::of_shape(shape);
    need(corners == whole.corners(), "the number of corners is not the shape's")?;
    need(area == whole.area(), "the area is not the shape's")?;
    Ok(whole)
}

fn check_rects(rects: &[Rect]) -> Result<()> {
    let allowed = -MAX_COORDINATE..=MAX_COORDINATE;
    for &rect in rects {
        let sides = <[i64; 4]>::from(rect);
        if rect.is_empty() || !sides.iter().all(|side| allowed.contains(side)) {
            return Err(wrong(&format!("{sides:?} is empty or out of range")));
        }
    }
    Ok(())
}

fn need(condition: bool, otherwise: &str) -> Result<()> {
    if condition { Ok(()) } else { Err(wrong(otherwise)) }
}

fn wrong(flaw: &str) -> Error {
    Error::new(ErrorKind::Wrong, flaw)
}
