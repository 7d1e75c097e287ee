//! Files with known shapes, written as people and programs write them. It shares no logic with
//! the reader. Many are tiny, because those are the easiest to take for something else.

use fastrand::Rng;
use itertools::Itertools;
use polypack::{Point, Rect, Shape};

pub struct File {
    pub kind: &'static str,
    pub text: String,
    pub filled: Option<String>,
    pub shape: Shape,
    /// Whether it is at least 5 × 5, and says all that a reader needs to know.
    pub is_ordinary: bool,
    /// The convention of `docs/formats.md` that reads it otherwise, if one does.
    pub convention: Option<&'static str>,
}

pub fn file(seed: u64) -> File {
    let rng = &mut Rng::with_seed(seed);
    let board = Board::new(rng);
    let mut file = match rng.u32(..20) {
        0..3 => drawing(&board, rng),
        3..7 => sheet(&board, rng),
        7..11 => labelled_sheet(&board, rng),
        11..13 => array(&board, rng),
        13..17 => die_list(&board, rng),
        17 => cell_list(&board, rng),
        _ => corner_list(&board, rng),
    };
    file.is_ordinary &= board.width.min(board.bins.len()) >= 5;
    if rng.bool() {
        file.text.push('\n');
    }
    if rng.u32(..5) == 0 {
        file.text = file.text.replace('\n', "\r\n");
    }
    file
}

const EMPTY_ROWS: &str = "empty rows at the bottom";

const NO_DIE: u8 = 0;
const GOOD: u8 = 1;

/// Rows of bins from the top down, with at least one good die.
struct Board {
    bins: Vec<Vec<u8>>,
    width: usize,
}

impl Board {
    fn new(rng: &mut Rng) -> Self {
        let longest = pick(rng, &[4, 8, 16, 30]);
        let (width, height) = (rng.usize(2..=longest), rng.usize(2..=longest));
        let (is_round, missing) = (rng.u32(..3) == 0, pick(rng, &[0, 5, 25]));
        let (bad, last_bin) = (pick(rng, &[5, 15, 40]), rng.u8(2..8));
        let from_middle = |at: usize, side: usize| (2.0 * at as f64 + 1.0) / side as f64 - 1.0;
        let mut bin = |x, y| {
            let is_outside = is_round && from_middle(x, width).hypot(from_middle(y, height)) > 1.0;
            if is_outside || rng.u32(..100) < missing {
                NO_DIE
            } else if rng.u32(..100) < bad {
                rng.u8(2..=last_bin)
            } else {
                GOOD
            }
        };
        let mut bins =
            (0..height).map(|y| (0..width).map(|x| bin(x, y)).collect_vec()).collect_vec();
        bins[height / 2][width / 2] = GOOD;
        Self { bins, width }
    }

    /// Each die as x, y and its bin.
    fn dies(&self) -> Vec<(i64, i64, u8)> {
        let rows = self.bins.iter().rev().zip(0..);
        let all = rows.flat_map(|(row, y)| row.iter().zip(0..).map(move |(&bin, x)| (x, y, bin)));
        all.filter(|&(.., bin)| bin != NO_DIE).collect()
    }

    fn shape_at(&self, dx: i64, dy: i64) -> Shape {
        let good = self.dies().into_iter().filter(|&(.., bin)| bin == GOOD);
        Shape::from_rects(good.map(|(x, y, _)| Rect::cell(Point::new(x + dx, y + dy)))).unwrap()
    }

    fn spelt(&self, spell: impl Fn(u8) -> String) -> Vec<Vec<String>> {
        self.bins.iter().map(|row| row.iter().map(|&bin| spell(bin)).collect()).collect()
    }

    fn file(&self, kind: &'static str, text: String, filled: Option<&str>) -> File {
        let (filled, shape) = (filled.map(String::from), self.shape_at(0, 0));
        File { kind, text, filled, shape, is_ordinary: true, convention: None }
    }
}

fn pick<T: Copy>(rng: &mut Rng, all: &[T]) -> T {
    all[rng.usize(..all.len())]
}

fn one_in(rng: &mut Rng, count: u32) -> bool {
    rng.u32(..count) == 0
}

const TITLES: [&str; 10] = [
    "Hall plan",
    "Wafer 11",
    "Floor plan, level 2",
    "Lot: A123",
    "LOT=7\nWAFER=1",
    "# exported by the tester",
    "Küche",
    "Plan\n====",
    "Yield report\n2024-05-01",
    "Case #1:",
];
const FOOTERS: [&str; 4] = ["Drawn in 2024", "Total: 7", "BIN01(1) = 33", "End of report"];

/// Some have a title or a footer.
fn captioned(text: String, rng: &mut Rng) -> String {
    let mut parts = vec![text];
    if one_in(rng, 3) {
        parts.insert(0, pick(rng, &TITLES).into());
    }
    if one_in(rng, 8) {
        parts.push(pick(rng, &FOOTERS).into());
    }
    parts.join(pick(rng, &["\n", "\n", "\n\n"]))
}

/// Rows with a separator, or in columns that are lined up for a space.
fn joined(rows: &[Vec<String>], separator: &str) -> String {
    let width = rows.iter().flatten().map(|field| field.chars().count()).max().unwrap_or(0);
    let field = |field: &String| match separator {
        " " | "  " => format!("{field:>width$}"),
        _ if field.contains(separator.trim_matches(' ')) => format!("\"{field}\""),
        _ => field.clone(),
    };
    rows.iter().map(|row| row.iter().map(field).join(separator)).join("\n")
}

/// As a spreadsheet saves it, in which a title and the empty rows have all their separators.
fn saved(mut rows: Vec<Vec<String>>, separator: &str, rng: &mut Rng) -> String {
    if separator.ends_with(' ') || rng.bool() {
        return captioned(joined(&rows, separator), rng);
    }
    let empty = vec![String::new(); rows[0].len()];
    if rng.bool() {
        let mut title = empty.clone();
        title[0] = pick(rng, &TITLES[..4]).into();
        rows.splice(..0, [title].into_iter().chain(vec![empty.clone(); rng.usize(..3)]));
    }
    rows.extend(vec![empty; pick(rng, &[0, 0, 1, 3])]);
    joined(&rows, separator)
}

fn drawing(board: &Board, rng: &mut Rng) -> File {
    let marks =
        [("#", "."), ("X", " "), ("1", "0"), ("⬛", "⬜"), ("*", "-"), ("o", "."), ("@", "_")];
    let (cell, none) = pick(rng, &marks);
    let (rows, filled) = match rng.u32(..6) {
        0 => (board.spelt(|bin| ".1234567"[usize::from(bin)..][..1].into()), Some("1")),
        1 => (board.spelt(|bin| ".ABCDEFG"[usize::from(bin)..][..1].into()), Some("A")),
        _ => (board.spelt(|bin| if bin == GOOD { cell } else { none }.into()), None),
    };
    let has_spaces = filled.is_none() && none == " ";
    let indent = pick(rng, &["", "", "    "]);
    let mut lines = rows.iter().map(|row| format!("{indent}{}", row.concat())).collect_vec();
    if !has_spaces && one_in(rng, 8) {
        lines =
            lines.iter().zip(1..).map(|(line, n)| format!("Row {n}: {}", line.trim())).collect();
    } else if !has_spaces && one_in(rng, 5) {
        lines.insert(0, format!("{} {}", rows.len(), board.width));
    }
    let mut file = board.file("drawing", captioned(lines.join("\n"), rng), filled);
    if has_spaces {
        // Spaces cannot show an empty column on the left, or an empty row.
        let bounds = file.shape.bounds().unwrap();
        file.shape = board.shape_at(-bounds.x0, -bounds.y0);
        file.is_ordinary = board.bins.iter().all(|row| row.contains(&GOOD));
        let is_spaced = file.shape.rects().iter().all(|it| it.x0 % 2 == 0 && it.x1 == it.x0 + 1);
        file.convention = is_spaced.then_some("marks in every other column");
    }
    file
}

/// The fields of a grid, and the `filled` that it needs.
fn fields(
    board: &Board,
    separator: &str,
    rng: &mut Rng,
) -> (Vec<Vec<String>>, Option<&'static str>) {
    let blank = if separator.ends_with(' ') { "NaN" } else { "" };
    let or_blank = |bin: u8, code: String| if bin == NO_DIE { blank.into() } else { code };
    let two = |cell: &str, none: &str| {
        (board.spelt(|bin| if bin == GOOD { cell } else { none }.into()), None)
    };
    match rng.u32(..10) {
        0..3 => two("1", "0"),
        3 => two(pick(rng, &["x", "1"]), blank),
        4 => two("TRUE", "FALSE"),
        5 => (
            board.spelt(|bin| or_blank(bin, if bin == GOOD { "PASS" } else { "FAIL" }.into())),
            Some("PASS"),
        ),
        6 => (board.spelt(|bin| or_blank(bin, format!("{bin}.0"))), Some("1")),
        7 => (board.spelt(|bin| or_blank(bin, bin.to_string())), Some("1")),
        _ => (board.spelt(|bin| bin.to_string()), Some("1")),
    }
}

const SEPARATORS: [&str; 7] = [",", ",", ";", "\t", " ", "  ", ", "];

fn counts<'a>(fields: impl Iterator<Item = &'a String>) -> bool {
    let values = fields.map(|field| field.parse::<f64>().unwrap_or(f64::NAN));
    let steps = values.tuple_windows().map(|(a, b)| b - a).collect_vec();
    steps.iter().all(|&step| step == steps[0] && step.abs() > 0.0)
}

fn sheet(board: &Board, rng: &mut Rng) -> File {
    let separator = pick(rng, &SEPARATORS);
    let (rows, filled) = fields(board, separator, rng);
    let is_labelled = rows[0][0].is_empty()
        && counts(rows[0][1..].iter())
        && counts(rows[1..].iter().map(|row| &row[0]));
    let mut file = board.file("sheet", saved(rows.clone(), separator, rng), filled);
    let all = || rows.iter().flatten().map(String::as_str);
    if all().contains("") || all().all_equal() {
        // Where an empty field is an empty cell, the empty rows at the bottom may be the grid's or not.
        let ends_empty = file
            .text
            .lines()
            .rev()
            .find(|line| !line.is_empty())
            .is_some_and(|line| line.trim_matches([',', ';', '\t', ' ']).is_empty());
        let has_empty_row = rows[rows.len() - 1].iter().all(String::is_empty);
        file.convention = (ends_empty || has_empty_row).then_some(EMPTY_ROWS);
    }
    let has_one_mark = rows.iter().flatten().all(|field| field == "x");
    if has_one_mark && separator == "  " {
        file.convention = Some("one mark and spaces are a drawing");
    }
    file.convention = file.convention.or(is_labelled.then_some("both sides count"));
    file
}

fn labelled_sheet(board: &Board, rng: &mut Rng) -> File {
    let separator = pick(rng, &SEPARATORS);
    let (mut rows, filled) = fields(board, separator, rng);
    let (height, width) = (rows.len() as i64, board.width as i64);
    let numbers = |first: i64, step: i64, count: i64| {
        (0..count).map(|i| (first + step * i).to_string()).collect_vec()
    };
    let letters = (0..width as u8).map(|i| {
        if i < 26 { char::from(b'A' + i).into() } else { format!("A{}", char::from(b'A' + i - 26)) }
    });
    let named = |prefix: &str, count| (1..=count).map(|i| format!("{prefix}{i}")).collect_vec();
    let (corner, top, left) = match rng.u32(..6) {
        0 => ("", numbers(0, 1, width), numbers(0, 1, height)),
        1 => ("", letters.collect(), numbers(1, 1, height)),
        2 => ("y", numbers(-width / 2, 1, width), numbers(height / 2, -1, height)),
        3 => (
            pick(rng, &["Zeile", "die_y", "row"]),
            numbers(rng.i64(0..90), 1, width),
            numbers(rng.i64(0..90), 1, height),
        ),
        4 => ("", numbers(10, 5, width), numbers(-20, 5, height)),
        _ => ("", named("V", width), numbers(1, 1, height)),
    };
    let (has_top, has_left) =
        pick(rng, &[(true, true), (true, true), (true, true), (true, false), (false, true)]);
    // Alone, two numbers are too few to show that they are labels.
    let is_lost = (!has_left && width == 2) || (!has_top && height == 2);
    let ends_empty = !has_left && rows[rows.len() - 1].iter().all(String::is_empty);
    if has_top {
        rows.insert(0, top);
    }
    if has_left {
        let labels = has_top.then(|| corner.to_owned()).into_iter().chain(left);
        rows.iter_mut().zip(labels).for_each(|(row, label)| row.insert(0, label));
    }
    let is_both = has_top && has_left;
    let text = if is_both {
        saved(rows, separator, rng)
    } else {
        captioned(joined(&rows, separator), rng)
    };
    let file = board.file(
        if is_both { "labelled sheet" } else { "sheet labelled on one side" },
        text,
        filled,
    );
    File {
        is_ordinary: is_both,
        convention: is_lost
            .then_some("two numbers alone are no labels")
            .or(ends_empty.then_some(EMPTY_ROWS)),
        ..file
    }
}

fn array(board: &Board, rng: &mut Rng) -> File {
    let (rows, filled) = match rng.u32(..4) {
        0 => (board.spelt(|bin| bin.to_string()), Some("1")),
        1 => (board.spelt(|bin| if bin == GOOD { "True" } else { "False" }.into()), None),
        _ => (board.spelt(|bin| u8::from(bin == GOOD).to_string()), None),
    };
    let (start, between_cells, between_rows, end) = pick(
        rng,
        &[
            ("[[", ",", "],[", "]]"),
            ("[[", " ", "]\n [", "]]"),
            ("array([[", ", ", "],\n       [", "]])"),
            ("board = [\n  [", ", ", "],\n  [", "],\n]"),
            ("{\"name\": \"hall\", \"grid\": [[", ", ", "], [", "]]}"),
            ("A = [", " ", "; ", "];"),
            ("int a[][30] = {{", ",", "},{", "}};"),
        ],
    );
    let inside = rows.iter().map(|row| row.join(between_cells)).join(between_rows);
    board.file("array", captioned(format!("{start}{inside}{end}"), rng), filled)
}

/// The dies in some order and at some place, and the shape of the good ones.
fn placed(board: &Board, rng: &mut Rng) -> (Vec<(i64, i64, u8)>, Shape) {
    let (dx, dy) = pick(rng, &[(0, 0), (0, 0), (1, 1), (-3, -2), (40, 17)]);
    let mut dies = board.dies().into_iter().map(|(x, y, bin)| (x + dx, y + dy, bin)).collect_vec();
    match rng.u32(..4) {
        0 => rng.shuffle(&mut dies),
        1 => dies.sort(),
        2 => dies.sort_by_key(|&(x, y, _)| (y, if y % 2 == 0 { x } else { -x })),
        _ => {}
    }
    (dies, board.shape_at(dx, dy))
}

fn die_list(board: &Board, rng: &mut Rng) -> File {
    let (dies, shape) = placed(board, rng);
    let known = [
        ["x", "y", "bin"],
        ["DieX", "DieY", "HardBin"],
        ["col", "row", "result"],
        ["X", "Y", "Klasse"],
    ];
    let (is_known, has_header) =
        pick(rng, &[(true, true), (true, true), (false, true), (false, false)]);
    let [x, y, bin] = if is_known {
        pick(rng, &known)
    } else {
        pick(rng, &[["Spalte", "Zeile", "Klasse"], ["i", "j", "v"]])
    };
    let has_words = one_in(rng, 5);
    let code = |bin: u8| {
        if !has_words {
            bin.to_string()
        } else if bin == GOOD {
            "PASS".into()
        } else {
            "FAIL".into()
        }
    };
    let column = |name: &str, fields: Vec<String>| [vec![name.to_owned()], fields].concat();
    let mut columns = vec![
        column(x, dies.iter().map(|die| die.0.to_string()).collect()),
        column(y, dies.iter().map(|die| die.1.to_string()).collect()),
        column(bin, dies.iter().map(|die| code(die.2)).collect()),
    ];
    if is_known && one_in(rng, 4) {
        rng.shuffle(&mut columns);
    }
    let separator = pick(rng, &SEPARATORS);
    let product = if separator.ends_with(' ') { "chip" } else { "test chip" };
    let further: [(&str, &dyn Fn(usize) -> String); 5] = [
        ("Product", &|_| product.into()),
        ("Lot", &|_| "7".into()),
        ("Serial", &|n| (1000 + n).to_string()),
        ("current", &|n| format!("0.{}5", n * 7 % 10)),
        ("site", &|n| (2 + n % 3).to_string()),
    ];
    for (name, field) in further.into_iter().filter(|_| one_in(rng, 5)).collect_vec() {
        let place = if rng.bool() { 0 } else { columns.len() };
        columns.insert(place, column(name, (0..dies.len()).map(field).collect()));
    }
    if one_in(rng, 4) {
        columns.insert(0, column("", (0..dies.len()).map(|n| n.to_string()).collect()));
    }
    let lines = usize::from(!has_header)..=dies.len();
    let rows = lines
        .map(|line| columns.iter().map(|column| column[line].clone()).collect_vec())
        .collect_vec();
    let is_binary = rows.iter().flatten().all(|field| field == "0" || field == "1");
    let is_small = !is_known
        && (dies.len() == 1
            || (!has_header && (dies.len() < 4 || (columns.len() > 4 && dies.len() < 24))));
    let kind = if is_known { "die list" } else { "die list with no x and y" };
    let file =
        board.file(kind, saved(rows, separator, rng), Some(if has_words { "PASS" } else { "1" }));
    let convention = if is_binary {
        Some("only 0 and 1")
    } else {
        is_small.then_some("a few scattered dies with no headings")
    };
    File { shape, is_ordinary: is_known, convention, ..file }
}

/// The points, and whether they are bare rows that a matrix could have too.
fn listed(points: &[(i64, i64)], name: &str, rng: &mut Rng) -> (String, bool) {
    let (start, each, between, end) = pick(
        rng,
        &[
            ("", "X Y", "\n", ""),
            ("", "X,Y", "\n", ""),
            ("[", "[X, Y]", ", ", "]"),
            ("x,y\n", "X,Y", "\n", ""),
            ("y;x\n", "Y;X", "\n", ""),
            ("x\ty\tz\n", "X.0\tY.0\t0.5", "\n", ""),
            ("[", "(X, Y)", ", ", "]"),
            ("", "(X,Y)", " ", ""),
            ("[", r#"{"x": X, "y": Y}"#, ", ", "]"),
            (r#"{"NAME": ["#, "[X, Y]", ", ", "]}"),
        ],
    );
    let point =
        |(x, y): &(i64, i64)| each.replace('X', &x.to_string()).replace('Y', &y.to_string());
    let text =
        format!("{}{}{end}", start.replace("NAME", name), points.iter().map(point).join(between));
    (captioned(text, rng), start.len() < 2 && !each.contains(['(', '{']))
}

fn cell_list(board: &Board, rng: &mut Rng) -> File {
    let (dies, shape) = placed(board, rng);
    let cells = dies.iter().filter(|die| die.2 == GOOD).map(|&(x, y, _)| (x, y)).collect_vec();
    let (text, is_bare) = listed(&cells, "cells", rng);
    let is_one_piece = polypack::geometry::components(&shape.rects()).len() == 1;
    let is_binary = cells.iter().all(|cell| matches!(cell, (0 | 1, 0 | 1)));
    let goes_round = cells.iter().circular_tuple_windows().all(|(a, b)| a.0 == b.0 || a.1 == b.1);
    let convention = if is_bare && is_binary {
        Some("only 0 and 1")
    } else {
        (goes_round && !is_one_piece).then_some("an outline and no piece")
    };
    File { shape, is_ordinary: is_one_piece, convention, ..board.file("cell list", text, None) }
}

fn corner_list(board: &Board, rng: &mut Rng) -> File {
    let scale = pick(rng, &[1, 1, 2, 1_000_000_000_000]);
    let rings = placed(board, rng).1.rings();
    let outer = rings.iter().max_by_key(|ring| ring.len()).unwrap();
    let mut corners = outer.iter().map(|corner| (scale * corner.x, scale * corner.y)).collect_vec();
    let shape =
        Shape::from_rings([corners.iter().map(|&(x, y)| Point::new(x, y)).collect_vec()]).unwrap();
    let start = rng.usize(..corners.len());
    corners.rotate_left(start);
    if one_in(rng, 3) {
        corners.push(corners[0]);
    }
    File { shape, ..board.file("corner list", listed(&corners, "corners", rng).0, None) }
}
