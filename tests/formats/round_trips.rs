//! Writing any shape and reading it gives it back.

use crate::common::{moved, random_cells, shape_of};
use crate::drawn;
use fastrand::Rng;
use polypack::formats::rings_json;
use polypack::{Point, read};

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
        let mut texts = vec![rings_json(&shape)];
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
