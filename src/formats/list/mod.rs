//! A table as a list of points. Three things must be known to read one:
//!
//! 1. Which columns are x and y. `header` and `headings` find those that are named, and `positions`
//!    those that may be offered.
//! 2. Which column holds the codes, if any: `codes`.
//! 3. Whether the `points`, which `records` reads, are corners or cells: [`List::meanings`].
//!
//! `shapes` then reads it.

mod codes;
mod header;
mod headings;
mod points;
mod positions;
mod records;
mod shapes;

use super::filled::BLANK;
use super::input::Input;
use super::options::ReadOptions;
use super::question::{Doubt, Found, Proposal};
use super::symbols::{Census, is_empty};
use super::table::{Kind, Row, Style, Table};
use super::text::{Text, listed, number, prose, quoted};
use crate::{Error, ErrorKind, Result};
use codes::Codes;
use header::Header;
use headings::{BINS, EXTENTS, Pair, columns_called};
use itertools::Itertools;
use points::Points;

/// This leaves a question room for the readings of a grid.
pub const MOST_PROPOSALS: usize = 5;

const SEVERAL_PAIRS: &str = "several pairs of columns may be x and y";

const CELL_NAMES: [&str; 3] = ["cells", "dies", "cell"];
const CORNER_NAMES: [&str; 4] = ["corners", "outline", "polygon", "vertices"];

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    Corners,
    /// With the column of their codes.
    Cells(Option<usize>),
}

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
        let column = |name: &String| {
            let numbered =
                name.parse::<usize>().ok().filter(|number| (1..=header.width).contains(number));
            let found = numbered
                .map(|number| number - 1)
                .or_else(|| headings::place_of(&header.names, name));
            found.ok_or_else(|| Error::input(format!("the list has no column {}", quoted(name))))
        };
        let said_columns: Vec<_> = input.said.columns.iter().map(column).collect::<Result<_>>()?;
        let named_pairs = match said_columns[..] {
            _ if !said_columns.iter().all_unique() => {
                return Err(Error::input("the columns must all differ"));
            }
            [x, y, ..] => vec![(x, y)],
            _ if headings::name_positions(&header.names) => headings::pairs(&header.names),
            _ => Vec::new(),
        };
        Ok(Self { input, table, header, said_columns, named_pairs })
    }

    pub fn is_headed(&self) -> bool {
        !self.named_pairs.is_empty()
    }

    /// Whether it has just two columns, perhaps beside an index that has no heading.
    pub fn has_only_pairs(&self) -> bool {
        self.only_pair().is_some()
    }

    /// The points of a list that has only pairs.
    pub fn points(&self) -> Result<Points<'a>> {
        records::read(self.table, &self.header, self.only_pair().unwrap_or((0, 1)))
    }

    /// Reads text that is known to be a list.
    pub fn read(&self) -> Result<Found> {
        let pairs = match self.only_pair() {
            _ if self.is_headed() => self.named_pairs.clone(),
            Some(pair) => vec![pair],
            None if self.is_transposed() => {
                return Err(Error::input(
                    "the two rows hold every x and every y; write one point to a line",
                ));
            }
            None => self.likeliest_pairs(),
        };
        if self.header.may_be_record {
            return Ok(Doubt::between(
                "the first line may be a header, or a point",
                self.proposals(&pairs)?,
            ));
        }
        let &[pair] = pairs.as_slice() else {
            return Ok(Doubt::between(SEVERAL_PAIRS, self.proposals(&pairs)?));
        };
        let points = records::read(self.table, &self.header, pair)?;
        // `X_um` is named like a position, though the dies may be counted under other headings.
        if self.said_columns.is_empty() && self.header.width > 3 && points.are_scaled() {
            let pairs =
                self.possible_pairs().into_iter().filter(|other| self.has_neighbours_in(*other));
            let pairs = pairs.chain([pair]).unique().collect_vec();
            if pairs.len() > 1 {
                return Ok(Doubt::between(SEVERAL_PAIRS, self.proposals(&pairs)?));
            }
        }
        self.read_points(&points)
    }

    fn has_neighbours_in(&self, pair: Pair) -> bool {
        records::read(self.table, &self.header, pair).is_ok_and(|points| !points.are_scaled())
    }

    pub fn read_points(&self, points: &Points) -> Result<Found> {
        if points.all.is_empty() {
            return Err(Error::input("the input is no list of points x, y"));
        } else if let Some(fault) = self.extents(points) {
            return Ok(Doubt::refusing(fault, Vec::new()));
        }
        let codes = self.codes(points);
        match self.meanings(points, &codes)[..] {
            [Meaning::Corners] => self.read_corners(points).map(Found::from),
            [Meaning::Cells(_)] if codes.are_missing => {
                let code = quoted(&self.input.said.filled.value);
                Err(Error::new(
                    ErrorKind::Ambiguous,
                    format!("no column of the list has the code {code}"),
                ))
            }
            [Meaning::Cells(code)] => self.read_cells(points, code).map(Found::from),
            // Mistyped corners must stay an error.
            [] => match self.read_corners(points) {
                Err(fault) if fault.kind() == ErrorKind::Input => {
                    Ok(Doubt::refusing(fault, self.proposals_for(points)))
                }
                outcome => outcome.map(Found::from),
            },
            [Meaning::Corners, ..] => Ok(Doubt::between(
                "the points may be corners, or cells",
                self.proposals_for(points),
            )),
            _ => {
                Ok(Doubt::between("several columns may hold the codes", self.proposals_for(points)))
            }
        }
    }

    /// What the points may be. There is nothing if they make neither an outline nor a piece.
    fn meanings(&self, points: &Points, codes: &Codes) -> Vec<Meaning> {
        let said = self.input.said;
        let (corners, cells) = (vec![Meaning::Corners], self.as_cells(codes));
        match said.format {
            Some("corners") => return corners,
            Some("cells") => return cells,
            _ if codes.are_named => return cells,
            _ => {}
        }
        let has_codes = said.filled.is_given() && !codes.columns.is_empty();
        let is_called_cells = self.is_called_cells()
            || self.header.names.get(points.pair.0).is_some_and(|name| headings::names_cells(name));
        let are_meant_as_cells = is_called_cells || (has_codes && codes.vary);
        if !points.is_outline() {
            let is_lone_pair = points.all.len() == 1
                && !self.is_headed()
                && matches!(self.table.style, Style::Sheet | Style::Spaces);
            let are_cells = are_meant_as_cells || has_codes || (!is_lone_pair && points.is_piece());
            return if are_cells { cells } else { Vec::new() };
        }

        match (points.is_piece(), are_meant_as_cells) {
            (false, false) => corners,
            (true, true) => cells,
            (true, false) if self.is_called_corners() => corners,
            (true, false) if prose::mentions(self.table.name, &["polyomino"]) => cells,
            _ => [corners, cells].concat(),
        }
    }

    fn as_cells(&self, codes: &Codes) -> Vec<Meaning> {
        let has_code =
            codes.are_named || self.input.said.filled.is_given() || codes.columns.len() == 1;
        let with_none = (codes.columns.is_empty() || !has_code).then_some(Meaning::Cells(None));
        with_none
            .into_iter()
            .chain(codes.columns.iter().map(|&column| Meaning::Cells(Some(column))))
            .collect()
    }

    /// The readings of each pair. Fails if none of them holds points.
    pub fn proposals(&self, pairs: &[Pair]) -> Result<Vec<Proposal>> {
        let all = pairs.iter().take(2 * MOST_PROPOSALS).map(|&pair| {
            records::read(self.table, &self.header, pair).map(|it| self.proposals_for(&it))
        });
        let (found, errors): (Vec<_>, Vec<_>) = all.partition_result();
        match errors.into_iter().next() {
            Some(error) if found.is_empty() => Err(error),
            _ => Ok(found.into_iter().flatten().collect()),
        }
    }

    pub fn proposals_for(&self, points: &Points) -> Vec<Proposal> {
        let codes = self.codes(points);
        let meanings = Some(self.meanings(points, &codes))
            .filter(|all| !all.is_empty())
            .unwrap_or_else(|| self.as_cells(&codes));
        let tops: &[_] =
            if self.header.may_be_record { &[Some("top"), Some("none")] } else { &[None] };
        meanings
            .into_iter()
            .cartesian_product(tops)
            .map(|(meaning, &labels)| self.proposal(points.pair, meaning, labels))
            .collect()
    }

    fn proposal(&self, (x, y): Pair, meaning: Meaning, labels: Option<&str>) -> Proposal {
        let (mut name, format, code) = match meaning {
            Meaning::Corners => ("corners".to_owned(), Some("corners"), None),
            Meaning::Cells(None) => ("cells".to_owned(), Some("cells"), None),
            Meaning::Cells(code) => ("cells".to_owned(), None, code),
        };
        let (x, y, code) =
            (self.column_name(x), self.column_name(y), code.map(|it| self.column_name(it)));
        let mut columns = None;
        if !self.has_only_pairs() {
            name += &format!(" in columns {x} and {y}");
            name.extend(code.as_ref().map(|code| format!(", with codes in {code}")));
            columns = Some([x, y].into_iter().chain(code).join(","));
        }
        name.extend(
            labels.map(
                |labels| if labels == "top" { ", under a header" } else { ", with no header" },
            ),
        );
        let options = ReadOptions {
            format: format.map(String::from),
            columns,
            labels: labels.map(String::from),
            filled: None,
        };
        Proposal { name, options }
    }

    /// The heading, if that names only this column, and else the number.
    fn column_name(&self, column: usize) -> String {
        let names = &self.header.names;
        let is_usable = |name: &&&str| {
            name.has_letter()
                && !name.contains([',', '\n', super::text::encoding::STRAY])
                && headings::place_of(names, name) == Some(column)
                && !names.iter().any(|it| number::is_number(it))
        };
        names.get(column).filter(is_usable).map_or((column + 1).to_string(), |&name| name.into())
    }

    fn only_pair(&self) -> Option<Pair> {
        let ends_with_separator = |row: &Row| row.field(2) == BLANK && row.count_numbers() == 2;
        match (self.header.width, self.header.names.first()) {
            (2, _) => Some((0, 1)),
            (width @ 3.., Some(_))
                if self.header.names[..width - 2].iter().all(|&name| name == BLANK) =>
            {
                Some((width - 2, width - 1))
            }
            (3, _) if self.records().all(ends_with_separator) => Some((0, 1)),
            _ => None,
        }
    }

    /// The rows below the header that are no titles.
    fn records(&self) -> impl Iterator<Item = &'a Row<'a>> + Clone + use<'a> {
        let is_record = |row: &&Row| match row.kind {
            Kind::Plain => !row.is_empty(),
            kind => kind == Kind::Wordy && row.count_numbers() > 1,
        };
        self.table.rows[self.header.end..].iter().filter(is_record)
    }

    /// By its name, or by a title.
    pub fn is_called_corners(&self) -> bool {
        let above = self.table.rows.iter().take_while(|row| row.kind != Kind::Plain);
        let mut titles = above.map(|row| row.text).chain([self.table.name]);
        titles.any(|title| prose::mentions(title, &CORNER_NAMES))
    }

    pub fn is_called_cells(&self) -> bool {
        prose::mentions(self.table.name, &CELL_NAMES)
            || self.input.signed(|line| line.eq_ignore_ascii_case("#Life 1.06")).is_some()
    }

    /// Whether `filled` names one of the numbers of a list that has only pairs.
    pub fn has_named_symbol(&self) -> bool {
        let filled = &self.input.said.filled;
        let mut census = Census::new();
        let fields = self.table.rows[self.header.end..]
            .iter()
            .filter(|row| row.may_be_data())
            .flat_map(Row::fields);
        filled.is_given()
            && fields.into_iter().all(|field| census.add(field, 1).is_ok())
            && !census.named(&filled.names_among(&census.texts(), false)).texts().is_empty()
    }

    /// Whether a list of pairs holds only what a matrix does: 1, `true`, `x`, and empty cells.
    pub fn has_only_marks(&self) -> bool {
        let first = self.only_pair().map_or(0, |(x, _)| x);
        let fields = self.records().flat_map(|row| row.fields().skip(first));
        let mut marks = fields.filter(|field| !is_empty(field) && number::whole(field) != Some(1));
        marks.clone().all_equal() && !marks.any(|mark| mark.has_digit())
    }

    /// A width or a height beside x and y would be left out unseen.
    fn extents(&self, points: &Points) -> Option<Error> {
        let names = &self.header.names;
        let extents = columns_called(names, &EXTENTS);
        let is_settled = !self.said_columns.is_empty() || !columns_called(names, &BINS).is_empty();
        if is_settled || extents.len() < 2 {
            return None;
        }
        let found = listed(extents.iter().map(|&column| quoted(names[column])), " and ");
        let columns =
            format!("{},{}", self.column_name(points.pair.0), self.column_name(points.pair.1));
        let advice = self.input.said.interface.spell("columns", &columns);
        Some(Error::input(format!(
            "{found} would make each line a rectangle, which is not read; list each corner or each cell, or give {advice} to leave them out"
        )))
    }
}
