//! Checks a result against its shape, by corners, with no logic in common with the solvers.

mod refusal;
mod sum;

use crate::geometry::MAX_COORDINATE;
use crate::{Error, ErrorKind, PackResult, Point, Rect, Result, Shape, TileResult};
use serde::{Deserialize, de::IgnoredAny};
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
        let (lying, standing) = (&self.packing.horizontal, &self.packing.vertical);
        let cell = |p: &Point| Rect::new(p.x, p.y, p.x.saturating_add(1), p.y.saturating_add(1));
        let bare: Vec<Rect> = self.uncovered.iter().map(cell).collect();
        let parts = checked_sum(lying.iter().chain(standing).chain(&bare))?;
        need(lying.iter().all(|block| block.width() % 2 == 0), "a horizontal block has odd width")?;
        need(standing.iter().all(|b| b.height() % 2 == 0), "a vertical block has odd height")?;
        need(parts == whole, "the blocks and the uncovered cells do not partition the shape")?;
        let placed = (self.area - bare.len() as u128) / 2;
        need(self.dominoes == placed, "the count is not the number of dominoes in the packing")?;

        need(self.maximum == self.certificate.is_some(), "maximum and certificate disagree")?;
        let Some(certificate) = &self.certificate else { return Ok(()) };
        let z = checked_sum(certificate)?;
        // The value is 0 outside the shape, 3 in Z and 1 in the rest. Any other is a fault.
        let levels = whole.plus(&z, 2);
        for levels in [levels.transposed(), levels] {
            let crossings = levels.crossings(&[0, 1, 3]);
            let crossings =
                crossings.ok_or(wrong("the certificate overlaps itself or leaves the shape"))?;
            need(
                crossings.iter().all(hems_in_black),
                "a black cell of the certificate has a neighbour outside it",
            )?;
        }
        let black = (self.area as i128 + whole.black_surplus()) / 2;
        need(
            black - z.black_surplus() == placed as i128,
            "the certificate's bound is not the count",
        )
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
                need(checked_sum(blocks)? == whole, "the blocks do not partition the shape")?;
                let fits = |block: &Rect| block.width() % side == 0 && block.height() % side == 0;
                need(blocks.iter().all(fits), "a block's side is not a multiple of the size")
            }
            (false, None, Some(reason)) => refusal::check(&whole, side, *reason),
            _ => Err(wrong("a tiling needs blocks, and a refusal needs a reason")),
        }
    }
}

/// Checks a result of either kind given as JSON, and says what has been shown.
pub fn verify_json(shape: &Shape, json: &str) -> Result<String> {
    #[derive(Deserialize)]
    struct Kind {
        tileable: Option<IgnoredAny>,
    }
    let unreadable =
        |error| Error::input(format!("the result is not one of pack or tile: {error}"));
    if serde_json::from_str::<Kind>(json).map_err(unreadable)?.tileable.is_some() {
        let result: TileResult = serde_json::from_str(json).map_err(unreadable)?;
        result.verify(shape)?;
        let claim =
            if result.tileable { "the blocks tile the shape" } else { "there is no tiling" };
        return Ok(claim.to_owned());
    }
    let result: PackResult = serde_json::from_str(json).map_err(unreadable)?;
    result.verify(shape)?;
    let claim =
        if result.maximum { "and no more can" } else { "with no claim that this is the most" };
    Ok(format!("{} dominoes fit, {claim}", result.dominoes))
}

/// Whether the cell of Z at a crossing between Z and the rest of the shape is a single white one.
fn hems_in_black(&Crossing { x, y0, y1, left, right }: &Crossing) -> bool {
    let column_in_z = if left == 3 { x - 1 } else { x };
    left == 0 || right == 0 || y1 == y0 + 1 && (column_in_z + y0) % 2 != 0
}

fn checked_header(shape: &Shape, corners: usize, area: u128) -> Result<Sum> {
    let whole = Sum::of_shape(shape);
    need(corners == whole.corners(), "the number of corners is not the shape's")?;
    need(area == whole.area(), "the area is not the shape's")?;
    Ok(whole)
}

fn checked_sum<'a>(rects: impl IntoIterator<Item = &'a Rect>) -> Result<Sum> {
    let rects: Vec<Rect> = rects.into_iter().copied().collect();
    let in_range =
        |rect| <[i64; 4]>::from(rect).iter().all(|v| v.unsigned_abs() <= MAX_COORDINATE as u64);
    match rects.iter().find(|&&rect| rect.is_empty() || !in_range(rect)) {
        Some(&rect) => {
            Err(wrong(&format!("{:?} is empty or out of range", <[i64; 4]>::from(rect))))
        }
        None => Ok(Sum::of_rects(&rects)),
    }
}

fn need(condition: bool, otherwise: &str) -> Result<()> {
    if condition { Ok(()) } else { Err(wrong(otherwise)) }
}

fn wrong(flaw: &str) -> Error {
    Error::new(ErrorKind::Wrong, flaw)
}
