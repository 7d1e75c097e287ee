//! The size lines of programming contests. A file is a count of boards, if any; then for each board
//! its size and its rows; and perhaps a closing `0 0`.

use super::{Cut, Kind, Row};
use crate::Result;
use crate::formats::filled::Filled;
use crate::formats::text::{Source, Text, prose};

/// A size line may go on with other numbers of its problem.
const MOST_NUMBERS: usize = 4;

const SEPARATORS: &[char] = &[' ', '\t', ',', ';'];

/// If the lines are such a file, marks those that are no rows. Refuses several boards.
pub fn strip(source: Source, lines: &mut [Row], filled: &Filled) -> Result<bool> {
    let is_row = |line: &&Row| match line.kind {
        Kind::Wordy => !prose::is_sentence(line.text),
        kind => kind == Kind::Plain || kind == Kind::Rule,
    };
    let Some(first) = lines.iter().find(|line| line.kind == Kind::Plain) else { return Ok(false) };
    let Some(head) = numbers(first.text) else { return Ok(false) };
    let rest =
        lines.iter().skip_while(|line| line.at < first.at).filter(is_row).map(|line| line.text);
    // The tabs around the numbers of a sheet's row are empty fields.
    let has_inner_tab = |line: &str| line.trim_ascii().contains('\t');
    if first.text.trim_ascii().len() < first.text.trim_matches(' ').len()
        && rest.clone().take(2).any(has_inner_tab)
    {
        return Ok(false);
    }
    let after = |count_lines| chain(rest.clone().skip(count_lines), filled);
    let counted = || after(1).filter(|boards| head == [boards.len()]);
    let Some(boards) = after(0).or_else(counted) else { return Ok(false) };
    let parts: Vec<_> = boards.iter().map(|board| source.span(board.size, board.last)).collect();
    source.check_one("boards", &parts)?;
    let rows = source.offset(boards[0].first)..=source.offset(boards[0].last);
    let others = lines.iter_mut().filter(|line| line.kind == Kind::Plain);
    others
        .filter(|line| !rows.contains(&(line.at as usize)))
        .for_each(|line| line.kind = Kind::Note);
    Ok(true)
}

/// The numbers of a line such as `5 8`, `5,8` or `5 x 8`.
pub fn numbers(line: &str) -> Option<Vec<usize>> {
    let line = line.trim_ascii();
    let words = line.words(&[' ', '\t', ',', ';', 'x', '×']).take(MOST_NUMBERS + 1);
    let number =
        |word: &str| word.parse().ok().filter(|_| word == "0" || !word.starts_with(['0', '+']));
    let numbers: Vec<usize> = words.map(number).collect::<Option<_>>()?;
    let is_size = (1..=MOST_NUMBERS).contains(&numbers.len())
        && line.starts_with(|c: char| c.is_ascii_digit())
        && line.ends_with(|c: char| c.is_ascii_digit())
        && line.matches('x').count() < numbers.len();
    is_size.then_some(numbers)
}

struct Board<'a> {
    size: &'a str,
    first: &'a str,
    last: &'a str,
}

/// The boards, if they take up all the lines.
fn chain<'a>(
    mut lines: impl Iterator<Item = &'a str> + Clone,
    filled: &Filled,
) -> Option<Vec<Board<'a>>> {
    let mut boards = Vec::new();
    let is_closing = |line: &str| line.has_only("0 ") || Kind::of(line) != Kind::Plain;
    while let Some(size) = lines.next() {
        if !boards.is_empty() && is_closing(size) && lines.clone().all(is_closing) {
            let is_row = |board: &Board| {
                size.has_digit()
                    && board.last.has_digit()
                    && Cut::Words.width(board.last) == Cut::Words.width(size)
            };
            return Some(boards).filter(|boards| !boards.iter().any(is_row));
        }
        let mut sides =
            numbers(size).filter(|all| all.len() < 3 || all.iter().any(|&it| it > 1))?;
        // The width may come first, unless further numbers make the line more like a row.
        let mut may_swap = sides.len() == 2;
        if let [side] = sides[..]
            && !fits(size, side, side, lines.clone(), filled)
        {
            // The width may have a line of its own. Over marks, it may also be missing.
            let below = lines.clone().next()?;
            match numbers(below).as_deref() {
                Some(&[width]) => {
                    sides.extend(lines.next().map(|_| width));
                    may_swap = true;
                }
                _ if below.has_digit() => return None,
                _ => sides
                    .push(lines.clone().take(side).map(|row| Cut::Characters.width(row)).max()?),
            }
        }
        let (a, b) = (sides[0], *sides.get(1).unwrap_or(&sides[0]));
        let fitting =
            |&(height, width): &(usize, usize)| fits(size, height, width, lines.clone(), filled);
        let orders = if may_swap { vec![(a, b), (b, a)] } else { vec![(a, b)] };
        let (height, _) = orders.into_iter().find(fitting)?;
        let first = lines.clone().next()?;
        boards.push(Board { size, first, last: lines.nth(height - 1)? });
    }
    Some(boards).filter(|boards| !boards.is_empty())
}

/// Whether so many rows follow, the longest so wide, and the size line is not just one more.
fn fits<'a>(
    size: &str,
    height: usize,
    width: usize,
    lines: impl Iterator<Item = &'a str> + Clone,
    filled: &Filled,
) -> bool {
    let rows = lines.take(height);
    let count_words = |row: &str| row.words(SEPARATORS).count();
    let count_fields = |row: &str| 1 + row.matches([',', ';', '\t']).count();
    let count_characters = |row: &str| Cut::Characters.width(row.trim_ascii_start());
    let is_drawn = |row: &str| !row.has_digit() || count_words(row) == 1;
    let is_as_wide = |count: &dyn Fn(&str) -> usize| rows.clone().all(|row| count(row) == width);
    let Some(top) = rows.clone().next().filter(|_| width > 0) else { return false };
    let has_fields = top.trim_ascii().contains([',', ';', '\t']);
    let is_matrix =
        is_as_wide(&count_fields) && has_fields || is_as_wide(&count_words) && !has_fields;
    if is_matrix && (count_words(size) == width || count_fields(size) == width.max(2)) {
        // As long as its rows, it is a size only over zeros and ones, which it is not.
        let is_bit = |word: &str| word == "0" || word == "1" || !word.has_digit();
        let is_size = rows.clone().flat_map(|row| row.words(SEPARATORS)).all(is_bit)
            && size.words(SEPARATORS).any(|word| !is_bit(word))
            && !size.words(SEPARATORS).any(|word| filled.may_name(word));
        return is_size && rows.count() == height;
    }
    let is_ragged = || !top.has_digit() && rows.clone().all(|row| count_characters(row) <= width);
    let is_drawing = || is_drawn(top) && (is_as_wide(&count_characters) || is_ragged());
    let is_drawn_below = |symbol: char| rows.clone().any(|row| row.trim_ascii().contains(symbol));
    let is_row = || {
        rows.clone().map(count_characters).max() == Some(count_characters(size))
            && size.trim_ascii().chars().all(is_drawn_below)
    };
    (is_matrix || (is_drawing() && !is_row())) && rows.clone().count() == height
}
