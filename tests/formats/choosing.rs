//! Which form wins, and what is refused so that no other shape is solved.

use crate::{assert_all_read_as, drawn, refusal};
use polypack::formats::names;
use polypack::{ErrorKind, read_as};

/// Neither `filled` nor the advice to use it may lead to a shape.
#[track_caller]
fn assert_never_read(cases: &[(&str, &str)]) {
    for (text, words) in cases {
        for filled in [None, Some("1"), Some("#")] {
            let error = refusal(text, filled);
            let is_named = error.to_string().contains(words);
            assert!(is_named && error.kind() == ErrorKind::Input, "{text:?} {filled:?}: {error}");
        }
    }
}

#[test]
fn several_boards_are_refused_with_their_lines() {
    assert_never_read(&[
        ("2\n2 2\n##\n##\n2 2\n#.\n##", "two boards, on lines 2–4 and lines 5–7"),
        ("2 3\n110\n011\n\n1 3\n111\n0 0", "two boards, on lines 1–3 and lines 5–6"),
        ("3\n2\n11\n10\n2\n11\n11\n2\n01\n11", "3 boards, on lines 2–4, lines 5–7 and lines 8–10"),
        ("2 2\n1 1\n1 0\n2 2\n1 1\n1 1", "two boards"),
        ("{\"rings\": []}\n{\"rings\": []}", "keep one board"),
        ("Case 1\n1 2\n##\nCase 2\n1 2\n#.", "two boards"),
        ("###\n#.#\n-----\n###\n###", "two boards, on lines 1–2 and lines 4–5"),
        ("111\n101\n=====\n111\n111", "two boards, on lines 1–2 and lines 4–5"),
        ("1\n###\n#.#\n2\n###\n###", "two boards"),
        ("LOT=1\n.11\n111\nLOT=2\n111\n11.", "from the grid on lines 2–3; of several boards"),
        ("[[1,1,0],[1,1,1]]\n[[1,1,1],[0,1,1]]", "line 2: “[[1,1,1],[0,1,1]]” follows the end"),
    ]);
    assert_all_read_as("#/#/#/#", None, &["1\n1\n1\n1"]);
    assert_all_read_as("##/##/##/##/##/##", None, &[&"2 2\n".repeat(6)]);
    assert_all_read_as("###/.../###", None, &["###\n---\n###"]);
}

#[test]
fn titles_and_columns_part_boards() {
    let rings = |first: &str, second: &str, ring: &str| {
        format!("{first}\n0 0\n3 0\n3 3\n0 3\n\n{second}\n{ring}")
    };
    let (notch, hole) = ("0 0\n1 0\n1 1\n0 1", "1 1\n2 1\n2 2\n1 2");
    let both = "two boards, on lines 2–5 and lines 8–11";
    assert_never_read(&[
        (&rings("Board A", "Board B", notch), both),
        (&rings("# Board A", "# Board B", hole), both),
        ("Case A: (0,0) (4,0) (4,4) (0,4)\nCase B: (0,0) (2,0) (2,2) (0,2)", "line 1 and line 2"),
        ("Wafer A\n(0,0) (1,0)\nWafer B\n(1,1) (2,1)", "on line 2 and line 4"),
        ("Wafer,DieX,DieY,Bin\nW01,0,0,1\nW01,1,0,1\nW02,0,1,1\nW02,1,1,1", "line 4: “W02”"),
        ("Lot Wafer_ID X Y Bin\n1 2 0 0 1\n2 2 1 0 1", "line 3: “2” starts another board"),
        (r#"[{"wafer":1,"x":0,"y":0},{"x":1,"y":0,"wafer":2}]"#, "another board or wafer"),
    ]);
    assert_all_read_as(
        "###/###/.##",
        None,
        &[
            &rings("", "", notch),
            &rings("# board", "# notch", notch),
            &rings("# board", "# hole in the board", notch),
            &rings("# part 1", "# part 2", notch),
            &rings("x y", "x y", notch),
        ],
    );
    assert_all_read_as(".#/##", None, &["# foot\n(0,0) (1,0)\n# row 2\n(1,1)"]);
    assert_all_read_as("###/#.#/###", None, &[&rings("# the hall", "# the pillar", hole)]);
    assert_all_read_as("###", None, &["Wafer,DieX,DieY,Bin\nW01,0,0,1\n,1,0,1\nW01,2,0,1"]);
}

#[test]
fn markup_is_no_cells() {
    for (text, filled, words) in [
        ("1 & 1 & 1 & 1 \\\\\n0 & 1 & 0 & 0", "1", "line 1: LaTeX"),
        ("\\begin{pmatrix}\n1&1&1\\\\\n0&1&0\n\\end{pmatrix}", "1", "line 2: LaTeX"),
        ("1 & 1 & 1\n0 & 1 & 0", "1", "line 1: LaTeX"),
        ("## A\n####\n#..#\n####", "#", "“## A” may be a heading"),
        ("## A\n#  #\n####", "#", "“## A” may be a heading"),
        ("#### Board\n####\n#..#", "#", "may be a heading"),
    ] {
        assert_never_read(&[(text, words)]);
        assert!(read_as(text, "grid", Some(filled)).is_err(), "{text}");
    }
    assert_all_read_as("####/.#..", None, &["1 , 1 , 1 , 1\n0 , 1 , 0 , 0", "&&&&\n.&.."]);
    assert_all_read_as("##./.##", None, &["# 1\n110\n011", "; 7\n##.\n.##"]);
    assert_all_read_as("#../###", Some("#"), &["# A .\n# # #"]);
}

#[test]
fn other_kinds_of_file_are_no_grids() {
    assert_never_read(&[
        ("<svg>\n<path d=\"M0 0h1v1z\"/>\n</svg>", "an SVG drawing"),
        ("/* XPM */\nstatic char *a[] = {\n\"2 1 1 1\",\n\"# c red\",\n\"##\"};", "an XPM image"),
        ("#define a_width 8\nstatic char a_bits[] = {\n0x01, 0x01};", "an XBM image"),
        ("%%MatrixMarket matrix coordinate\n2 2 1\n1 1 1", "a Matrix Market file"),
        ("  0\nSECTION\n  2\nENTITIES", "a DXF drawing"),
        (
            r#"{"version": 1, "drawings": [{"state": "v=1", "time": 0}]}"#,
            "Saved → “Add from a file”",
        ),
        ("0 0 40 0 40 2\n100 2 0", "line 2"),
        ("BOX 0 0 1 1;\nBOX 1 0 1 2;", "another known form"),
        ("X=0 Y=0 B=1\nX=1 Y=0 B=1", "another known form"),
        (r###"[["##", "#."], ["##", "##"]]"###, "another known form"),
    ]);
    for text in
        ["RECT 0 0 4 2\nRECT 0 2 2 4", "01030000000100000005000000F03F", "8,2,3\n9,4\n3,5,6,7"]
    {
        assert_eq!(refusal(text, None).kind(), ErrorKind::Input, "{text}");
    }
    // A Sokoban level is ragged and has many symbols, but it is drawn.
    assert_eq!(refusal("####\n#@ ###\n# $ .#\n######", None).kind(), ErrorKind::Ambiguous);
}

#[test]
fn a_named_form_is_the_only_one_tried() {
    let samples = [
        ("grid", "##\n##"),
        ("corners", "(0,0) (2,0) (2,2) (0,2)"),
        ("cells", "(0,0) (1,0) (0,1) (1,1)"),
        ("rings", r#"{"rings": [[[0,0],[2,0],[2,2],[0,2]]]}"#),
        ("geojson", r#"{"type": "Polygon", "coordinates": [[[0,0,5],[2,0,5],[2,2,5],[0,2,5]]]}"#),
        ("wkt", "POLYGON ((0 0, 2 0, 2 2, 0 2))"),
        ("pbm", "P1 2 2 1111"),
        ("rle", "x = 2, y = 2\n2o$2o!"),
        ("sinf", "RowData:01 01\nRowData:01 01"),
        ("movingai", "type octile\nheight 2\nwidth 2\nmap\n..\n.."),
    ];
    for (name, text) in samples {
        assert!(names().contains(&name));
        assert_eq!(read_as(text, name, None).unwrap().shape, drawn("##/##"), "{name}");
        assert!(name == "grid" || read_as("##\n##", name, None).is_err(), "{name}");
        assert!(name == "wkt" || read_as(text, "wkt", None).is_err(), "{name}");
    }
    assert!(read_as(samples[2].1, "corners", None).is_err());
    assert_eq!(read_as("0 0\n2 0\n2 2\n0 2", "grid", None).unwrap().shape, drawn("../#./##/.#"));
    assert_eq!(read_as("FLPN\nFFP", "grid", None).unwrap_err().kind(), ErrorKind::Ambiguous);
    let message = read_as("##", "tiff", None).unwrap_err().to_string();
    assert!(
        message.starts_with("the format must be one of auto, grid, corners, cells"),
        "{message}"
    );
}
