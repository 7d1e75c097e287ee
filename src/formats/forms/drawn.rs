//! Grids. They have no signature, so a text must have a grid's regular shape to be taken for one.

use crate::formats::grid::{Grid, Layout, is_drawing};
use crate::formats::input::Input;
use crate::formats::text::{Text, all_equal, number, prose};
use crate::{Reading, Result};

/// How many rows are judged, and how many cells of each.
const SAMPLE: usize = 64;

/// With more symbols than this, only rows of one length show that they are no text.
const FEW_SYMBOLS: usize = 4;

pub fn recognises(input: &Input) -> bool {
    // A grid with a fault is refused for that fault.
    input.grid().map_or(true, |grid| is_regular(grid, input.filled.is_some()))
}

pub fn read(input: &Input) -> Result<Reading> {
    let grid = input.grid()?;
    grid.read("grid", &input.choose(&grid.census)?)
}

/// Without `filled` the test is stricter, since a pass would bring the advice to give it.
fn is_regular(grid: &Grid, has_filled: bool) -> bool {
    let (rows, layout) = (&grid.rows.rows, grid.rows.layout);
    if layout.is_drawn() && !grid.census.is_ambiguous {
        return true;
    }
    let sample = rows.iter().step_by(rows.len() / SAMPLE + 1).filter(|row| !row.is_blank());
    let is_ragged = !all_equal(sample.clone().map(|row| layout.width(row)));
    let is_in_doubt = grid.census.is_ambiguous && !has_filled;
    let symbols = grid.census.symbols.len();
    let has_many = is_in_doubt && symbols > FEW_SYMBOLS;

    let is_text = |row: &&&str| {
        let cells = || layout.cells(row).take(SAMPLE);
        if layout.is_drawn() {
            let has_numbers = symbols > FEW_SYMBOLS
                && (is_in_doubt || layout == Layout::Characters)
                && numbers(row.words(&[' '])) > 1;
            return is_ragged && (has_numbers || (is_in_doubt && prose::is_wordy(row)));
        }
        let is_record = cells().any(prose::has_word) && numbers(cells()) > 2;
        !cells().all(is_code) || (is_in_doubt && is_record)
    };
    let never_repeats = symbols > 3 * FEW_SYMBOLS && 3 * symbols > 2 * grid.height() * grid.width;
    let is_shapeless = grid.height() == 1 || (is_ragged && !layout.is_drawn()) || never_repeats;
    // A drawing may have a remark beside one row of two. A table's rows are all alike.
    let (texts, all) = (sample.clone().filter(is_text).count(), sample.count());
    let is_text = 2 * texts > all || (2 * texts == all && texts > 0 && !layout.is_drawn());
    !(is_text || (has_many && is_shapeless))
}

/// Whether a field could stand for one cell, as `Bin 2` does, unlike `##.`, `x=3` or `BOX 0 0`.
fn is_code(field: &str) -> bool {
    let is_name = prose::is_capitalised(field) && field.parts(&[' ']).count() == 2;
    let is_data = field.has_digit() && field.has_any(&[' ', '=', ':', '(', '[']) && !is_name;
    !is_drawing(field) && !is_data
}

fn numbers<'a>(words: impl Iterator<Item = &'a str>) -> usize {
    words.take(SAMPLE).filter_map(number::parse).count()
}
