//! Run-length text, SINF and MovingAI maps, which go by their own headers.

use crate::{assert_all_read_as, assert_all_refused, description};
use polypack::{Rect, read};

#[test]
fn run_length_text() {
    assert_all_read_as(
        ".##//#.#",
        None,
        &[
            "x = 3, y = 3\nb2o2$obo!",
            "#C two rows\n#O someone\nx=3,y=3,rule=B3/S23\nb2\no$ $o\nbo! The end: 2o$",
            "b2o$$obo!",
            "x = 0, y = 0, rule = B3/S23\nb2o2$obo$!",
            "x = 3, y = 3, rule = LifeHistory\n.2A2$A.A!",
        ],
    );
    assert_all_read_as("##/..", None, &["x = 5, y = 2\n2o!"]);
    assert_all_read_as("#.#", Some("AC"), &["x = 3, y = 1\nABC!"]);
    for dead in ["b", "bo"] {
        let error = read("x = 3, y = 2\n3o$o!", Some(dead)).unwrap_err();
        assert!(error.to_string().contains("only live states can be cells"), "{dead}");
    }
    assert_eq!(description("x = 3, y = 2\n3o$o!"), "run-length text, 2 × 3, o is a cell");
    let shape = read("1000000000000000o999999999999999$o!", None).unwrap().shape;
    assert_eq!(shape.bounds(), Some(Rect::new(0, 0, 10_i64.pow(15), 10_i64.pow(15))));
    assert_all_refused(&[
        ("x = 3, y = 2\n3o$o", "cut off"),
        ("x = 3, y = 2\n4o$o!", "the runs reach x = 4, y = 2, past “x = 3, y = 2”"),
        ("x = 3, y = 2\no$o$o!", "y = 3"),
        ("x = 3, y = 2\n3o$\no?!", "line 3: “?!” is no run"),
        ("x = 3, y = 1\nABC!", "it has A, B and C"),
        ("x = 1, y = 1\no!\nx = 2, y = 1\n2o!", "two boards, on lines 1–2 and lines 3–4"),
    ]);
}

#[test]
fn sinf_counts_the_bins_of_its_header() {
    let map = |header: &str| format!("LOT:7\n{header}\nRowData:__ 00 0B\nRowData:01 00 00\n");
    assert_all_read_as(".#./.##", None, &[&map("ROWCT:2\nCOLCT:3\nBCEQU:00"), &map("BCEQU: 0")]);
    assert_all_read_as(".#./###", None, &[&map("BCEQU:00 01"), &map("BCEQU:01,00,02")]);
    assert_all_read_as("..#/...", Some("0B"), &[&map("BCEQU:00")]);
    assert_all_read_as("", None, &[&map("BCEQU:02")]);
    assert_all_read_as("#/#", None, &["COLCT:1\nRowData:00\nRowData:00"]);
    assert_all_read_as(".#.", None, &["RowData:__ 01 00", "RowData:__ 00 __", "RowData:.1."]);
    assert_all_refused(&[
        (&map("BCEQU:"), "it has 00, 01, 0B and __"),
        ("RowData:00 0B", "it has 00 and 0B"),
        (&map("COLCT:4"), "line 2: COLCT states 4 columns, but the map has 3"),
        (&(map("BCEQU:00") + "RowData:00 00"), "line 5: this row has 2 cells"),
        (&map("BCEQU:00").repeat(2), "two wafers, on lines 3–4 and lines 7–8"),
        ("ROWCT:2\nBCEQU:01\n", "no line that starts with “RowData:”"),
    ]);
}

#[test]
fn the_open_ground_of_a_movingai_map() {
    let map = "type octile\nheight 2\nwidth 4\nmap\n.G@T\nSW.O\n";
    assert_all_read_as("##../#.#.", None, &[map]);
    assert_all_read_as("#.../..#.", Some("."), &[map]);
    assert_all_refused(&[
        (&map.replace("height 2", "height 3"), "states 3 × 4, but the map is 2 × 4"),
        (&map.replace("width 4\n", ""), "starts with type, height, width and map"),
        (&map.repeat(2), "two boards, on lines 1–6 and lines 7–12"),
    ]);
}
