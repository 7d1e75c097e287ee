//! Under a cap of 2 GB, the command takes the largest jobs and refuses those past its limits.
#![cfg(all(target_os = "linux", feature = "cli"))]

mod common;

use common::*;
use fastrand::Rng;
use polypack::dominoes::{MAX_BLOCKS, MAX_CERTIFICATE_RECTS};
use polypack::geometry::{MAX_COORDINATE, MAX_CORNERS};
use polypack::{Point, Rect, Shape};
use std::process::{Command, Output};

/// A file that is removed after the test.
struct Scratch(String);

impl Scratch {
    fn new(name: &str, content: impl AsRef<[u8]>) -> Self {
        let path = format!("{}/memory-{name}.json", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, content).unwrap();
        Self(path)
    }

    fn of_shape(name: &str, shape: &Shape) -> Self {
        Self::new(name, serde_json::json!({ "rings": shape.rings() }).to_string())
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        std::fs::remove_file(&self.0).unwrap();
    }
}

fn under_cap(arguments: &[&str]) -> Output {
    let script = r#"ulimit -v 2000000 && exec "$0" "$@""#;
    let program = env!("CARGO_BIN_EXE_polypack");
    Command::new("sh").args(["-c", script, program]).args(arguments).output().unwrap()
}

/// What the command prints.
#[track_caller]
fn taken(arguments: &[&str]) -> String {
    let output = under_cap(arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn assert_refused(arguments: &[&str], words: &str) {
    let output = under_cap(arguments);
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && message.contains(words), "{message}");
}

#[test]
fn a_square_with_the_most_holes_is_packed_tiled_and_verified() {
    let mut rng = Rng::with_seed(1);
    let holes = (1..MAX_CORNERS / 4).map(|index| {
        let Rect { x0, y0, x1, y1 } = random_rect(&mut rng, MAX_COORDINATE, 3);
        // Enough are white to leave black cells bare, whose certificate takes the most memory.
        let white = Rect::cell(Point::new(x0 | 1, y0 & !1));
        if index < 5000 { white } else { Rect::new(x0, y0, x1, y1) }
    });
    let room = Rect::new(-MAX_COORDINATE, -MAX_COORDINATE, MAX_COORDINATE, MAX_COORDINATE);
    let ring = |Rect { x0, y0, x1, y1 }| [[x0, y0], [x1, y0], [x1, y1], [x0, y1]].map(Point::from);
    let shape = Shape::from_rings(holes.chain([room]).map(ring)).unwrap();
    assert_eq!(shape.corners(), MAX_CORNERS);

    let file = Scratch::of_shape("holes", &shape);
    let jobs = [
        (&["pack"][..], "no more can"),
        (&["tile", "--size", "1"], "the blocks tile the shape"),
        (&["tile", "--size", "1000003"], "there is no tiling"),
    ];
    for (job, verdict) in jobs {
        let result = Scratch::new("result", taken(&[job, &[&file.0, "--json"]].concat()));
        assert!(taken(&["verify", &file.0, &result.0]).contains(verdict), "{job:?}");
    }
}

/// Thousands of paths must each take thousands of bends, so few corners make many blocks.
#[test]
fn a_packing_of_too_many_blocks_is_refused() {
    let (count, width) = (3000, 100_000);
    let bends = (0..count).flat_map(|i| {
        let (x, y) = (2 * i * width, i % 2 * 2 * width);
        [
            Rect::new(x, y, x + 2 * width, y + width),
            Rect::new(x + width, 0, x + 2 * width, 3 * width),
        ]
    });
    let length = 2 * count * width;
    let rooms = [Rect::new(-HUGE, 0, 0, HUGE), Rect::new(length, 0, HUGE, HUGE)];
    let holes = (1..=count).flat_map(|i| {
        [Point::new(-100 * i, 100 * i), Point::new(length + 100 * i + 1, 100 * i)].map(Rect::cell)
    });
    let shape = with_holes(&bends.chain(rooms).collect::<Vec<_>>(), holes);
    let file = Scratch::of_shape("bends", &shape);
    assert_refused(&["pack", &file.0], "more than 8,000,000 blocks");
}

#[test]
fn a_result_past_a_limit_is_refused_and_one_at_the_limits_is_judged() {
    let shape = Scratch::new("domino", "##");
    let result = |blocks: usize, certificate: usize| {
        let list = |count: usize| vec!["[0,0,2,1]"; count].join(",");
        let json = format!(
            r#"{{"corners": 4, "area": "2", "dominoes": "1", "uncovered": [], "maximum": true,
            "packing": {{"horizontal": [{}], "vertical": []}}, "certificate": [{}]}}"#,
            list(blocks),
            list(certificate)
        );
        Scratch::new("long", json)
    };
    let too_long = [(MAX_BLOCKS + 1, 0), (1, MAX_CERTIFICATE_RECTS + 1), (5 * MAX_BLOCKS, 0)];
    for (blocks, certificate) in too_long {
        let file = result(blocks, certificate);
        assert_refused(&["verify", &shape.0, &file.0], "past the limit of 8,000,000 blocks");
    }
    let file = result(MAX_BLOCKS, MAX_CERTIFICATE_RECTS);
    assert_eq!(under_cap(&["verify", &shape.0, &file.0]).status.code(), Some(1));
}
