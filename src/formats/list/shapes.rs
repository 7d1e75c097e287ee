//! The shape of a list, once it is known whether its points are corners or cells.

use super::List;
use super::headings::{BOARDS, FLAGS, columns_called};
use super::points::{Gap, Points, first_repeat, shape_of_cells};
use crate::formats::filled::BLANK;
use crate::formats::symbols::{Census, are_alike, is_empty};
use crate::formats::table::{Kind, Row};
use crate::formats::text::{prose, quoted};
use crate::numbers::counted;
use crate::{Point, Reading, Result};
use itertools::Itertools;

impl<'a> List<'a> {
    pub(super) fn read_corners(&self, points: &Points) -> Result<Reading> {
        let (shape, counts) = points.outline().clone()?;
        // Rings with other titles than those of boards are parts of one shape.
        let names_board =
            |gap: &Gap| prose::names_board(gap.row.text) || gap.row.text.contains("Out[");
        let titles = self.table.rows.iter().take(points.rows[0] as usize).map(|row| row.text);
        let is_titled = titles
            .chain([self.table.name])
            .any(|title| prose::names_board(title) || title.contains("Out["));
        self.check_one_board(points, |gap| is_titled && names_board(gap))?;
        if shape.is_empty() {
            return Err(self.table.fault(
                self.row(points, 0),
                "the points enclose no cell; list each corner in turn",
            ));
        }
        let listed = counted(points.all.len() - counts, "point");
        Ok(Reading {
            shape,
            description: format!("corner list, {listed}{}", self.skipped(points, counts)),
        })
    }

    pub(super) fn read_cells(&self, points: &Points, code: Option<usize>) -> Result<Reading> {
        self.check_cells(points)?;
        let mut description = format!("list of {}", counted(points.all.len(), "cell"));
        let mut cells = points.all.clone();
        if let Some(column) = code {
            let codes = || (0..points.all.len()).map(|index| self.row(points, index).field(column));
            let mut census = Census::new();
            codes().try_for_each(|code| census.add(code, 1))?;
            // The good bin is as often 0 as 1, so two codes leave a doubt that a grid would not have.
            let (texts, is_flag) =
                (census.texts(), columns_called(&self.header.names, &FLAGS).contains(&column));
            let is_cell = |code: &str| !(is_flag && is_empty(code));
            let is_clear = are_alike(&texts.into_iter().filter(|code| is_cell(code)).collect_vec());
            let chosen = census.choose("list", self.input, is_clear.then_some(&is_cell))?;
            let mut codes = codes();
            cells.retain(|_| codes.next().is_some_and(|code| chosen.has(code)));
            let positions = counted(points.all.len(), "position");
            description = format!("list of {positions} with codes, {}", chosen.describe());
        }
        cells.iter().try_for_each(|cell| Point::new(cell.x + 1, cell.y + 1).check_range())?;
        description += &self.skipped(points, 0);
        Ok(Reading { shape: shape_of_cells(cells)?, description })
    }

    /// Fails unless the points are the cells of one board.
    pub(super) fn check_cells(&self, points: &Points) -> Result<()> {
        let is_title = |gap: &Gap| match gap.row.kind {
            Kind::Note => {
                !prose::is_comment(self.table.line(&gap.row)) || prose::names_board(gap.row.text)
            }
            _ => gap.row.may_be_data() && !gap.row.is_empty(),
        };
        self.check_one_board(points, is_title)?;
        let boards = columns_called(&self.header.names, &BOARDS);
        for column in boards.into_iter().filter(|&it| it != points.pair.0 && it != points.pair.1) {
            let rows = (0..points.all.len()).map(|index| self.row(points, index));
            let mut boards = rows
                .filter(|row| row.field(column) != BLANK)
                .dedup_by(|a, b| a.field(column) == b.field(column));
            if let Some(row) = boards.nth(1) {
                let message = format!(
                    "{} starts another board or wafer; keep one",
                    quoted(row.field(column))
                );
                return Err(self.table.fault(row, &message));
            }
        }
        let Some((first, again)) = first_repeat(&points.all) else { return Ok(()) };
        let (cell, line) =
            (points.all[again], self.table.source.line(self.table.line(self.row(points, first))));
        let message = format!(
            "{cell} is on line {line} too; of several boards or wafers, keep one and list each cell once"
        );
        Err(self.table.fault(self.row(points, again), &message))
    }

    /// Refuses a list that such gaps cut into parts.
    fn check_one_board(&self, points: &Points, parts_boards: impl Fn(&Gap) -> bool) -> Result<()> {
        let is_inner = |gap: &&Gap| (1..points.all.len()).contains(&gap.place);
        let cuts = points
            .gaps
            .iter()
            .filter(is_inner)
            .filter(|gap| parts_boards(gap))
            .map(|gap| gap.place);
        let bounds = [0].into_iter().chain(cuts.dedup()).chain([points.all.len()]);
        let source = self.table.source;
        let start = |index: usize| &source.0[self.row(points, index).at as usize..][..0];
        let boards =
            bounds.tuple_windows().map(|(first, end)| source.span(start(first), start(end - 1)));
        source.check_one("boards", &boards.collect_vec())
    }

    fn row(&self, points: &Points, index: usize) -> &'a Row<'a> {
        &self.table.rows[points.rows[index] as usize]
    }

    /// The clause on the lines around the points, less so many at their start.
    fn skipped(&self, points: &Points, counts: usize) -> String {
        let header =
            self.header.end.checked_sub(1).filter(|_| counts == 0).map(|at| &self.table.rows[at]);
        let first = header.unwrap_or(self.row(points, counts));
        self.table
            .source
            .skipped_around(self.table.span(first, self.row(points, points.all.len() - 1)))
    }
}
