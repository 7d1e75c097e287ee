//! Whether the points of a list are corners or cells.

use super::codes::Codes;
use super::{List, Points, headings};
use crate::formats::table::{Kind, Style};
use crate::formats::text::prose;

const CELL_NAMES: [&str; 3] = ["cells", "dies", "cell"];
const CORNER_NAMES: [&str; 4] = ["corners", "outline", "polygon", "vertices"];

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Corners,
    /// With the column of their codes.
    Cells(Option<usize>),
}

impl List<'_> {
    /// What the points may be. There is nothing if they make neither an outline nor a piece.
    pub(super) fn meanings(&self, points: &Points, codes: &Codes) -> Vec<Meaning> {
        let said = self.input.said;
        let (corners, cells) = (vec![Meaning::Corners], self.as_cells(codes));
        match said.format {
            Some("corners") => return corners,
            Some("cells") => return cells,
            _ if codes.are_named => return cells,
            _ => {}
        }
        let has_codes = said.filled.is_given() && !codes.columns.is_empty();
        let x_heading = self.header.names.get(points.pair.0);
        let are_meant_as_cells = self.is_called_cells()
            || x_heading.is_some_and(|name| headings::names_cells(name))
            || (has_codes && codes.vary);
        if !points.is_outline() {
            let is_bare =
                matches!(self.table.style, Style::Sheet | Style::Spaces) && !self.is_headed();
            let is_piece = || (points.all.len() > 1 || !is_bare) && points.is_piece();
            return if are_meant_as_cells || has_codes || is_piece() { cells } else { Vec::new() };
        }
        match (points.is_piece(), are_meant_as_cells) {
            (false, false) if !has_codes => corners,
            (true, true) => cells,
            (true, false) if self.is_called_corners() => corners,
            (true, false) if prose::mentions(self.table.name, &["polyomino"]) => cells,
            _ => [corners, cells].concat(),
        }
    }

    /// One meaning for each column of codes. Where nothing shows that any is meant, also all points.
    pub(super) fn as_cells(&self, codes: &Codes) -> Vec<Meaning> {
        let has_codes = match codes.columns.len() {
            0 => false,
            1 => true,
            _ => codes.are_named || self.input.said.filled.is_given(),
        };
        let with_codes = codes.columns.iter().map(|&column| Meaning::Cells(Some(column)));
        (!has_codes).then_some(Meaning::Cells(None)).into_iter().chain(with_codes).collect()
    }

    /// By its name, or by a title.
    pub fn is_called_corners(&self) -> bool {
        let above = self.table.rows.iter().take_while(|row| row.kind != Kind::Plain);
        let mut titles = above.map(|row| row.text).chain([self.table.name]);
        titles.any(|title| prose::mentions(title, &CORNER_NAMES))
    }

    /// By its name, or by the signature of a Life pattern.
    pub fn is_called_cells(&self) -> bool {
        let is_life = |line: &str| line.eq_ignore_ascii_case("#Life 1.06");
        prose::mentions(self.table.name, &CELL_NAMES) || self.input.signed(is_life).is_some()
    }
}
