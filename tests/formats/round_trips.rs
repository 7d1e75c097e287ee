//! Writing any shape and reading it gives it back.

use crate::common::{Cells, moved, random_cells, shape_of};
use crate::drawn;
use fastrand::Rng;
use polypack::formats::{one_line, rings_json};
use polypack::{Point, read, read_as};
use std::collections::BTreeSet;

#[test]
fn through_rings() {
    for seed in 0..300 {
        let shape = shape_of(&moved(&random_cells(seed, 24), &mut Rng::with_seed(seed)));
        let joined = |between_points: &str, between_rings: &str| {
            let ring = |ring: &Vec<Point>| {
                let points: Vec<_> = ring.iter().map(|p| format!("{} {}", p.x, p.y)).collect();
                points.join(between_points)
            };
            shape.rings().iter().map(ring).collect::<Vec<_>>().join(between_rings)
        };
        let mut texts = vec![rings_json(&shape), one_line(&shape)];
        if !shape.is_empty() {
            texts.push(format!("POLYGON (({}))", joined(", ", "), (")));
        }
        if shape.rings().len() == 1 {
            texts.push(joined("\n", ""));
        }
        for text in texts {
            assert_eq!(read(&text, None).map(|reading| reading.shape), Ok(shape.clone()), "{text}");
        }
    }
}

/// Small grids are the likeliest to be mistaken for a size line, labels or corners.
#[test]
fn through_small_grids() {
    // The cell, no cell, and what stands between columns.
    let styles = [
        ("#", ".", ""),
        ("1", "0", ""),
        ("X", ".", " "),
        ("1", "0", " "),
        ("1", "0", ","),
        ("1", "0", "\t"),
        ("1", "", ";"),
        ("x", "", ","),
        ("true", "false", ", "),
        ("01", "__", " "),
        ("⬛", "⬜", ""),
    ];
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let (height, width) = (rng.usize(1..7), rng.usize(3..7));
        let mut row = || (0..width).map(|_| rng.u32(..3) > 0).collect::<Vec<_>>();
        let rows: Vec<_> = (0..height).map(|_| row()).collect();
        let write = |(cell, none, gap): (&str, &str, &str), line_end: &str| {
            let line = |row: &Vec<bool>| {
                row.iter()
                    .map(|&is_cell| if is_cell { cell } else { none })
                    .collect::<Vec<_>>()
                    .join(gap)
            };
            rows.iter().map(line).collect::<Vec<_>>().join(line_end)
        };
        let shape = drawn(&write(("#", ".", ""), "/"));
        let array = format!("[[{}]]", write(("1", "0", ", "), "], ["));
        let titled = format!("Plan 1\n{height} {width}\n{}", write(styles[0], "\n"));
        for text in styles.map(|style| write(style, "\n")).into_iter().chain([array, titled]) {
            assert_eq!(
                read(&text, None).map(|reading| reading.shape),
                Ok(shape.clone()),
                "{text:?}"
            );
        }
    }
}

/// A text of the cells, its format, and the `filled` option that names the cells in it.
type Written = (Vec<u8>, &'static str, &'static str);

/// The cells lie in the box from the origin to `(width, height)`.
fn as_pictures(cells: &Cells, width: i64, height: i64) -> Vec<Written> {
    let rows = |cell: &str, none: &str, gap: &str| -> Vec<String> {
        let mark = |x, y| if cells.contains(&(x, y)) { cell } else { none };
        let row = |y| (0..width).map(|x| mark(x, y)).collect::<Vec<_>>().join(gap);
        (0..height).rev().map(row).collect()
    };
    let lines = |cell, none, gap| rows(cell, none, gap).join("\n");
    let runs = |row: &String| {
        let runs = row.trim_end_matches('b').as_bytes().chunk_by(|a, b| a == b);
        runs.map(|run| format!("{}{}", run.len(), run[0] as char)).collect::<String>()
    };
    let runs: Vec<_> = rows("o", "b", "").iter().map(runs).collect();
    let sinf = rows("00", "0B", " ").join("\nRowData:");
    let texts = [
        (lines("#", ".", ""), "grid", "#"),
        (rows("#", ".", "").join("/"), "grid", "#"),
        (rows("1", "0", "").join("/"), "grid", "1"),
        (format!("{height} {width}\n{}", lines("#", ".", "")), "grid", "#"),
        (format!("P1\n{width} {height}\n{}", lines("1", "0", " ")), "pbm", "1"),
        (format!("P1 {width} {height} {}", rows("1", "0", "").concat()), "pbm", "1"),
        (format!("x = {width}, y = {height}\n{}!", runs.join("$")), "rle", "o"),
        (format!("ROWCT:{height}\nCOLCT:{width}\nBCEQU:00\nRowData:{sinf}"), "sinf", "00"),
        (
            format!("type octile\nheight {height}\nwidth {width}\nmap\n{}", lines(".", "@", "")),
            "movingai",
            ".",
        ),
    ];
    let mut files =
        Vec::from(texts.map(|(text, format, filled)| (text.into_bytes(), format, filled)));

    let pack = |eight: &[u8]| eight.iter().zip((0..8).rev()).map(|(bit, at)| (bit & 1) << at).sum();
    let rows = rows("1", "0", "");
    let bits: Vec<u8> = rows.iter().flat_map(|row| row.as_bytes().chunks(8).map(pack)).collect();
    files.push(([format!("P4\n{width} {height}\n").as_bytes(), &bits].concat(), "pbm", "dark"));
    let (colour, depth) = (png::ColorType::Indexed, png::BitDepth::One);
    files.push((crate::png_file(width as u32, height as u32, colour, depth, &bits), "png", "dark"));
    files
}

/// `good` and `bad` are the dies in bins 1 and 3.
fn as_lists(good: &Cells, bad: &Cells, rng: &mut Rng) -> Vec<Written> {
    let mut dies: Vec<_> = good.union(bad).map(|&(x, y)| (x, y, good.contains(&(x, y)))).collect();
    match rng.u32(..3) {
        0 => dies.sort_by_key(|&(x, y, _)| (-y, x)),
        1 => rng.shuffle(&mut dies),
        _ => {}
    }
    let write = |start: &str, each: &str, end: &str| {
        let listed = dies.iter().filter(|&&(.., is_good)| is_good || each.contains('B'));
        let lines = listed.map(|&(x, y, is_good)| {
            let line = each.replace('X', &x.to_string()).replace('Y', &y.to_string());
            line.replace('B', if is_good { "1" } else { "3" })
        });
        (format!("{start}{}{end}", lines.collect::<String>()).into_bytes(), "cells", "1")
    };
    let mut files = vec![
        write("x,y,bin\n", "X,Y,B\n", ""),
        write("[", r#"{"x": X, "y": Y, "bin": B},"#, "]"),
        write(r#"{"cells": ["#, "[X, Y],", "]}"),
    ];
    // What is left out has another documented reading: as an outline, or as a small matrix.
    let cells: Vec<_> = dies.iter().filter(|die| die.2).collect();
    let is_straight = |i: usize| {
        let (a, b) = (cells[i], cells[(i + 1) % cells.len()]);
        a.0 == b.0 || a.1 == b.1
    };
    if cells.len() < 4 || (0..cells.len()).filter(|&i| !is_straight(i)).count() > 2 {
        files.extend([write("[", "(X, Y), ", "]"), write("x,y\n", "X,Y\n", "")]);
        let numbers: BTreeSet<_> = good.iter().flat_map(|&(x, y)| [x, y]).collect();
        let touches =
            |a: &&(i64, i64)| good.iter().any(|b| (a.0 - b.0).abs() + (a.1 - b.1).abs() == 1);
        if numbers.len() > 3 && 2 * good.iter().filter(touches).count() >= good.len() {
            files.extend([write("", "X Y\n", ""), write("[", "[X, Y],", "]")]);
        }
    }
    if dies.len() >= 24 && dies.iter().any(|die| die.1 != dies[0].1) {
        files.extend([write("", "X Y B\n", ""), write("Lot A\n", "X,Y,B,0\n", "")]);
    }
    files
}

#[test]
fn through_every_form_a_shape_comes_back_or_is_refused() {
    let (mut tries, mut refusals) = (0, 0);
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let (width, height, density) = (rng.i64(1..12), rng.i64(1..12), rng.u32(30..110));
        let all = (0..width).flat_map(|x| (0..height).map(move |y| (x, y)));
        let (good, bad): (Cells, Cells) = all.partition(|_| rng.u32(..100) < density);
        if good.is_empty() {
            continue;
        }
        let (dx, dy) = if rng.bool() { (0, 0) } else { (rng.i64(-9..99), rng.i64(-9..99)) };
        let shifted = |cells: &Cells| cells.iter().map(|&(x, y)| (x + dx, y + dy)).collect();
        let (here, there) = (shape_of(&good), shape_of(&shifted(&good)));
        let pictures = as_pictures(&good, width, height).into_iter().map(|file| (file, &here));
        let lists = as_lists(&shifted(&good), &shifted(&bad), &mut rng);
        for ((file, format, filled), shape) in
            pictures.chain(lists.into_iter().map(|f| (f, &there)))
        {
            let text = String::from_utf8_lossy(&file);
            let named = read_as(&file, format, Some(filled)).map(|reading| reading.shape);
            assert_eq!(named.as_ref(), Ok(shape), "{text}");
            for filled in [None, Some(filled)] {
                match read(&file, filled) {
                    Ok(reading) => assert!(reading.shape == *shape, "{filled:?}\n{text}"),
                    Err(error) => assert!(format == "cells", "{text}\n{error}"),
                }
            }
            tries += 1;
            refusals += u32::from(read(&file, Some(filled)).is_err() && read(&file, None).is_err());
        }
        assert!(one_line(&here).contains('#'));
        for shape in [here, there] {
            assert_eq!(read(one_line(&shape), None).unwrap().shape, shape);
        }
    }
    assert!(5 * refusals < tries, "{refusals} of {tries} were refused");
}
