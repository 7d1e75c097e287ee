//! A table as a list of points. Three things must be known to read one:
//!
//! 1. Which columns are x and y. `header` and `headings` find those that are named, and `positions`
//!    those that may be meant.
//! 2. Which column holds the `codes`, if any.
//! 3. Whether the `points`, which `records` reads, are corners or cells: their `meaning`.
//!
//! Where each has one answer, `shapes` reads the list. Otherwise there are `proposals`.

mod codes;
mod header;
mod headings;
mod meaning;
mod points;
mod positions;
mod proposals;
mod records;
mod shapes;

pub use points::Points;

use super::filled::BLANK;
use super::input::Input;
use super::question::{Doubt, Found};
use super::table::{Kind, Row, Table};
use super::text::{listed, quoted};
use crate::{Error, ErrorKind, Result};
use header::Header;
use headings::{BINS, EXTENTS, Pair, columns_called};
use itertools::Itertools;
use meaning::Meaning;

pub const TRANSPOSED: &str = "the two rows may hold every x and every y; write one point to a line";

pub struct List<'a> {
    input: Input<'a>,
    table: &'a Table<'a>,
    header: Header<'a>,
    /// Those that the `columns` option names.
    said_columns: Vec<usize>,
    /// The columns that the option or the headings name as x and y.
    named_pairs: Vec<Pair>,
}

impl<'a> List<'a> {
    pub fn find(input: Input<'a>, table: &'a Table<'a>) -> Result<Self> {
        let header = Header::find(table, input.said);
        let said_columns = input.said.columns.iter().map(|name| header.column(name));
        let said_columns: Vec<_> = said_columns.collect::<Result<_>>()?;
        if !said_columns.iter().all_unique() {
            return Err(Error::input("the columns must all differ"));
        }
        let named_pairs = match said_columns[..] {
            [x, y, ..] => vec![(x, y)],
            _ if headings::name_positions(&header.names) => headings::pairs(&header.names),
            _ => Vec::new(),
        };
        Ok(Self { input, table, header, said_columns, named_pairs })
    }

    pub fn is_headed(&self) -> bool {
        !self.named_pairs.is_empty()
    }

    /// Its columns, if it has just two, perhaps beside an index that has no heading.
    pub fn only_pair(&self) -> Option<Pair> {
        let Header { names, width, .. } = &self.header;
        let has_index = || !names.is_empty() && names[..width - 2].iter().all(|&it| it == BLANK);
        let ends_with_separator = |row: &Row| row.field(2) == BLANK && row.count_numbers() == 2;
        match width {
            2 => Some((0, 1)),
            3.. if has_index() => Some((width - 2, width - 1)),
            3 if self.records().all(ends_with_separator) => Some((0, 1)),
            _ => None,
        }
    }

    pub fn points(&self, pair: Pair) -> Result<Points<'a>> {
        records::read(self.table, &self.header, pair)
    }

    /// The rows below the header that are no titles.
    pub fn records(&self) -> impl Iterator<Item = &'a Row<'a>> + Clone + use<'a> {
        let is_record = |row: &&Row| match row.kind {
            Kind::Plain => !row.is_empty(),
            kind => kind == Kind::Wordy && row.count_numbers() > 1,
        };
        self.table.rows[self.header.end..].iter().filter(is_record)
    }

    /// Reads text that is known to be a list.
    pub fn read(&self) -> Result<Found> {
        let mut pairs = match self.only_pair() {
            _ if self.is_headed() => self.named_pairs.clone(),
            Some(pair) => vec![pair],
            None if self.is_transposed() => return Err(Error::input(TRANSPOSED)),
            None => self.likeliest_pairs(),
        };
        if self.header.may_be_record {
            let cause = "the first line may be a header, or a point";
            return Ok(Doubt::between(cause, self.proposals(&pairs)));
        }
        if let [pair] = pairs[..] {
            let points = self.points(pair)?;
            pairs.splice(..0, self.finer_pairs(&points));
            if pairs.len() == 1 {
                return self.read_points(&points);
            }
        }
        Ok(Doubt::between("several pairs of columns may be x and y", self.proposals(&pairs)))
    }

    pub fn read_points(&self, points: &Points) -> Result<Found> {
        if points.all.is_empty() {
            return Err(Error::input("the input is no list of points x, y"));
        }
        self.check_no_extents(points.pair)?;
        let codes = self.codes(points);
        let ask = |cause| Ok(Doubt::between(cause, self.proposals_for(points)));
        match self.meanings(points, &codes)[..] {
            [Meaning::Corners] => self.read_corners(points).map(Found::from),
            [Meaning::Cells(_)] if codes.are_missing => {
                self.check_cells(points)?;
                let code = quoted(&self.input.said.filled.value);
                let message = format!("no column of the list has the code {code}");
                Err(Error::new(ErrorKind::Ambiguous, message))
            }
            [Meaning::Cells(code)] => self.read_cells(points, code).map(Found::from),
            [Meaning::Corners, ..] => ask("the points may be corners, or cells"),
            [_, ..] => ask("several columns may hold the codes"),
            // Mistyped corners must stay an error.
            [] => match self.read_corners(points) {
                Err(fault) if fault.kind() == ErrorKind::Input => {
                    Ok(Doubt::refusing(fault, self.proposals_for(points)))
                }
                outcome => outcome.map(Found::from),
            },
        }
    }

    /// `X_um` is named like a position, though other columns may count the dies one by one.
    fn finer_pairs(&self, points: &Points) -> Vec<Pair> {
        if !self.said_columns.is_empty() || self.header.width < 4 || !points.are_scaled() {
            return Vec::new();
        }
        let (x, y) = points.pair;
        let is_other = |&(left, right): &Pair| ![left, right].iter().any(|&it| it == x || it == y);
        let is_finer = |&pair: &Pair| self.points(pair).is_ok_and(|other| !other.are_scaled());
        self.possible_pairs().into_iter().filter(is_other).filter(is_finer).collect()
    }

    /// A width and a height beside x and y would be left out unseen.
    fn check_no_extents(&self, (x, y): Pair) -> Result<()> {
        let names = &self.header.names;
        let extents = columns_called(names, &EXTENTS);
        let is_settled = !self.said_columns.is_empty() || !columns_called(names, &BINS).is_empty();
        if is_settled || extents.len() < 2 {
            return Ok(());
        }
        let found = listed(extents.iter().map(|&column| quoted(names[column])), " and ");
        let columns = format!("{},{}", self.header.name(x), self.header.name(y));
        let advice = self.input.said.interface.spell("columns", &columns);
        Err(Error::input(format!(
            "{found} would make each line a rectangle, which is not read; \
             list each corner or each cell, or give {advice} to leave them out"
        )))
    }
}
