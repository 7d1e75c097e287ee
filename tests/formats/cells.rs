//! Lists of cells, and die lists.

use crate::{
    assert_all_ask, assert_all_read_as, assert_all_refused, description, drawn, offered, refusal,
};
use polypack::formats::symbols;
use polypack::{ErrorKind, ReadOptions, Rect, read, read_as};

#[test]
fn any_usual_spelling() {
    assert_all_read_as(
        "#../###",
        None,
        &[
            "[(0, 0), (0, 1), (1, 0), (2, 0)]",
            "{(2, 0), (0, 1), (0, 0), (1, 0)}",
            "frozenset({(2, 0), (0, 1), (0, 0), (1, 0)})",
            "Polyomino([(0,0), (0,1), (1,0), (2,0)])",
            "Polyomino: [(0, 0), (0, 1), (1, 0), (2, 0)], Color: gray",
            "[[0,0],[0,1],[1,0],[2,0]]",
            "{{0, 0}, {0, 1}, {1, 0}, {2, 0}}",
            "0 0\n0 1\n1 0\n2 0",
            "4\n0,0\n0,1\n\n1,0\n2,0",
            "0,0 0,1 1,0 2,0",
            "- [0, 0]\n- [0, 1]\n- [1, 0]\n- [2, 0]",
            "y;x\n0;0\n1;0\n0;1\n0;2",
            "x,y,name\n0,0,a\n0,1,b\n1,0,c\n2,0,d",
            r#"[{"x":0,"y":0},{"y":1,"x":0},{"x":1,"y":0},{"x":2,"y":0}]"#,
            r#"[{"row":0,"col":0},{"row":1,"col":0},{"row":0,"col":1},{"row":0,"col":2}]"#,
            r#"{"name": "ell", "cells": [[0,0],[0,1],[1,0],[2,0]]}"#,
            // As corners, these would make a path that turns back.
            "(0,1) (0,0) (2,0) (1,0)",
        ],
    );
    assert_all_read_as(
        "###",
        None,
        &["(0,0) (1,0) (2,0)", r#"[{"x":0,"y":0},{"x":1,"y":0},{"x":2,"y":0}]"#],
    );
    assert_all_read_as("#", None, &["[(0, 0)]"]);
    assert_eq!(description("(0,0) (1,0)"), "list of 2 cells");
}

#[test]
fn a_list_that_is_called_cells_may_be_in_pieces_or_go_round() {
    let texts = ["#Life 1.06\n0 0\n2 1", "cells = [(0, 0), (2, 1)]", r#"{"cells": [[0,0],[2,1]]}"#];
    assert_all_read_as("..#/#..", None, &texts);
    assert_all_read_as("##/##", None, &[r#"{"cells": [[0,0],[1,0],[1,1],[0,1]]}"#]);
    assert_all_ask("###/###", None, &[r#"{"cells": [[0,0],[3,0],[3,2],[0,2]]}"#]);
}

#[test]
fn a_name_decides_between_cells_and_an_outline_or_a_matrix() {
    assert_all_read_as(
        "##/##",
        None,
        &[
            "Polyomino([(0,0),(1,0),(1,1),(0,1)], color='blue')",
            "die_x,die_y\n0,0\n1,0\n1,1\n0,1",
            "DieX,DieY\n0,0\n0,1\n1,0\n1,1",
            "col,row\n0,0\n1,0\n1,1\n0,1",
            "cells = {{0,0},{0,1},{1,0},{1,1}}",
            "cells = np.array([[0,0],[0,1],[1,0],[1,1]])",
            "cells = frozenset({(0,0),(1,0),(1,1),(0,1)})",
            "int my_cells[4][2] = {{0,0},{0,1},{1,0},{1,1}};",
            "Polyomino([(0,0),(2,0),(2,2),(0,2)])",
            "cells = [[1,1],[1,1]]",
        ],
    );
    assert_all_read_as(
        "#",
        None,
        &[
            "Corners of the polyomino\n0 0\n1 0\n1 1\n0 1",
            r#"{"name": "polyomino", "corners": [[0,0],[1,0],[1,1],[0,1]]}"#,
        ],
    );
    assert_all_read_as("#./##/.#", None, &["polyomino = [[1,0],[1,1],[0,1]]"]);
    assert_all_refused(&[("polyomino = [(0,0),(3,0),(3,2),(0,3)]", "neither horizontal")]);
}

#[test]
fn as_consoles_and_data_frames_print_them() {
    let texts = [
        "Out[3]= {{0, 0}, {0, 1}, {1, 1}, {1, 2}}",
        "In[3]:= Position[m, 1]\n\nOut[3]//InputForm= {{0, 0}, {0, 1}, {1, 1}, {1, 2}}",
        "Out[3]: [(0, 0), (0, 1), (1, 1), (1, 2)]",
        "In [3]: a\nOut[3]:\narray([[0, 0],\n [0, 1],\n [1, 1],\n [1, 2]])",
        ">>> a\n[[0, 0], [0, 1], [1, 1], [1, 2]]",
        "sage: P = Polyomino([(0,0), (0,1), (1,1), (1,2)])\nsage: P",
        "[(np.int64(0), np.int64(0)), (np.int64(0), np.int64(1)), (1, 1), (1, np.float32(2.0))]",
        ",0,1\n0,0,0\n1,0,1\n2,1,1\n3,1,2",
        "   0  1\n0  0  0\n1  0  1\n2  1  1\n3  1  2",
        "\"\",\"V1\",\"V2\"\n\"1\",0,0\n\"2\",0,1\n\"3\",1,1\n\"4\",1,2",
    ];
    assert_all_read_as(".#/##/#.", None, &texts);
    for text in texts {
        assert_eq!(read_as(text, "cells", None).unwrap().shape, drawn(".#/##/#."), "{text}");
    }
    assert_all_read_as("#./##/.#", None, &[",0,1\n0,1,0\n1,1,1\n2,0,1"]);
    assert_all_read_as(
        "##./.##",
        None,
        &[">>> a\n##.\n.##", "Out[1]: [[np.int8(1), 1, 0], [0, 1, 1]]"],
    );
    assert_all_refused(&[
        ("Out[1]= {{0,0},{1,0},{1,1}}\nOut[2]= {{2,1},{2,2}}", "line 2"),
        (">>> a\n##.\n###\n>>> b\n##.\n###", "several boards"),
        ("Out[1]: ##.\n        ###", "line 1"),
        ("  Out[1]: ##.\n          ###", "line 1"),
    ]);
}

#[test]
fn other_numbers_are_no_cells_even_on_request() {
    for (text, words) in [
        ("(array([0, 0, 1, 1, 2]), array([0, 1, 1, 2, 2]))", "follows the end of the shape"),
        ("x = [0, 0, 1, 1]\ny = [0, 1, 2, 3]", "every x and every y"),
        ("0 0 1 1 2\n0 1 1 2 2", "every x and every y"),
        ("\\fill (0,0) rectangle (1,1);\n\\fill (1,0) rectangle (2,1);", "“rectangle” is not read"),
        ("Rectangle[{0,0},{1,1}]\nRectangle[{1,0},{2,1}]", "“Rectangle” is not read"),
    ] {
        let message = read_as(text, "cells", None).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
        assert!(!refusal(text, None).to_string().contains("\"cells\""), "{text}");
    }
    assert_all_read_as("##", None, &["\\draw (0,0) -- (2,0) -- (2,1) -- (0,1) -- cycle;"]);
}

#[test]
fn a_damaged_first_point_is_named_and_makes_no_grid() {
    assert_all_refused(&[
        (r#"{"cells": [[NaN,0],[1,0],[1,1],[2,1]]}"#, "“NaN” is not a number"),
        ("[[0,null],[1,0],[1,1],[2,1]]", "“null” is not a number"),
    ]);
    assert_all_read_as(".#/##", None, &["[[null,1],[1,1]]"]);
    for format in ["auto", "cells", "corners"] {
        assert!(read_as("id,DieX,DieY,\n0eX,DieY,b/in>ÿÿÿ1\n2,+-(\n", format, None).is_err());
    }
}

#[test]
fn mistyped_corners_stay_an_error() {
    for text in ["0 0\n4 0\n4 2\n1 3", "(0,0) (4,0) (0,2) (4,2)", "6 cells\n0 0\n3 0\n3 2\n0 3"] {
        for filled in [None, Some("#")] {
            let message = refusal(text, filled).to_string();
            assert!(message.contains("neither horizontal") || filled.is_some(), "{message}");
        }
        let error = refusal(text, None);
        assert!(
            error.kind() == ErrorKind::Input && error.to_string().ends_with("format: \"cells\"")
        );
        assert_eq!(offered(text, &error)[0].area(), 4);
    }
}

#[test]
fn far_cells_cost_no_more_than_near_ones() {
    let far = 10_i64.pow(15);
    let shape =
        read_as("-1e15 -1e15\n999999999999999 999999999999999", "cells", None).unwrap().shape;
    assert_eq!((shape.area(), shape.bounds()), (2, Some(Rect::new(-far, -far, far, far))));
    assert_eq!(read_as("1e15 0", "cells", None).unwrap_err().kind(), ErrorKind::Limit);
}

/// Six dies, of which (1, 1) is bad.
fn dies(header: &str, line: impl Fn(usize, i64, i64, u8) -> String) -> String {
    let dies = [(0, 0, 1), (1, 0, 1), (2, 0, 1), (0, 1, 1), (1, 1, 7), (2, 1, 1)];
    let lines = dies.iter().enumerate().map(|(i, &(x, y, bin))| line(i, x, y, bin) + "\n");
    header.to_owned() + &lines.collect::<String>()
}

#[test]
fn die_lists_count_the_bins_that_are_named() {
    let unheaded = [
        dies("", |_, x, y, bin| format!("{x} {y} {bin}")),
        dies("Lot 7\n6\n", |_, x, y, bin| format!("{x}\t{y}\t{bin}\t0")),
        dies("[", |_, x, y, bin| format!("({x}, {y}, {bin}),")) + "]",
        dies("[", |_, x, y, bin| format!("[\n{x},\n{y},\n{bin}\n],")) + "]",
    ];
    assert_all_ask("#.#/###", Some("1"), &unheaded);
    assert_all_ask("#.#/###", None, &unheaded);
    for text in unheaded {
        assert_eq!(read_as(text, "cells", Some("1")).unwrap().shape, drawn("#.#/###"));
    }
    let texts = [
        dies("x,y,bin\n", |_, x, y, bin| format!("{x},{y},{bin}")),
        dies("X Y Bin\n", |_, x, y, bin| format!("{x} {y} {bin}")),
        dies("x;y;grade\n", |_, x, y, bin| format!("{x};{y};{bin}")),
        dies("grade,x,y\n", |_, x, y, bin| format!("{bin},{x},{y}")),
        dies("Pitch,5,5\nid,DieY,DieX,site,hard_bin\n", |i, x, y, bin| {
            format!("{i},{y},{x},,{bin}")
        }),
        dies("Column Row BinNum Ugly\n", |_, x, y, bin| format!("{x} {y} {bin} 0")),
        dies("[", |_, x, y, bin| format!(r#"{{"bin": {bin}, "x": {x}, "y": {y}}},"#)) + "]",
    ];
    let texts: Vec<_> = texts.iter().map(String::as_str).collect();
    assert_all_read_as("#.#/###", Some("1"), &texts);
    assert_all_read_as("###/###", Some("1,7"), &texts);
    for text in texts {
        let error = refusal(text, None);
        assert!(
            error.kind() == ErrorKind::Ambiguous && error.to_string().contains("1 and 7"),
            "{error}"
        );
        let counts: Vec<_> =
            symbols(text, &ReadOptions::default()).iter().map(|symbol| symbol.count).collect();
        assert_eq!(counts, [5, 1]);
    }
    assert_all_read_as("#./##", Some("PASS"), &["x,y,bin\n0,0,PASS\n1,0,PASS\n1,1,FAIL\n0,1,PASS"]);
    assert_all_read_as("##", None, &["x,y,bin\n0,0,0\n1,0,0"]);
}

#[test]
fn doubtful_and_damaged_lists_are_refused() {
    let wafer = dies("", |_, x, y, bin| format!("{x},{y},{bin}"));
    let sparse = dies("", |_, x, y, bin| format!("{} {} {bin}", 10 * x, 10 * y));
    let cases = [
        ("x,y,bin\n0,0,0\n1,0,1", "it has 0 and 1"),
        (
            &format!("{wafer}{wafer}"),
            "line 7: (0, 0) is on line 1 too; of several boards or wafers",
        ),
        (&format!("x,y,bin\n{wafer}Wafer 2\n{wafer}"), "two boards, on lines 2–7 and lines 9–14"),
        (&format!("{wafer}0,2"), "line 7: “0,2” is not a point"),
        ("x,y,note\n0,0,\"a\n1,0,b\n2,0,c", "line 2: a quote is never closed"),
        ("x,y\n0,\n1,\n2,", "line 2: “0,” is not a point"),
        ("0 0 1\n1 0 1\n0 1 1\n1 1 3", "two columns may be x and y"),
        (&sparse, "two columns may be x and y"),
    ];
    assert_all_refused(&cases);
    for (text, words) in &cases[1..] {
        assert!(refusal(text, Some("1")).to_string().contains(words), "{text}");
    }
    assert_eq!(read_as(&sparse, "cells", Some("1")).unwrap().shape.area(), 5);
    assert_eq!(read_as(&sparse, "grid", Some("7")).unwrap().shape.area(), 1);
}

#[test]
fn narrow_matrices_stay_grids() {
    let square = "0 0\n1 0\n0 1\n1 1";
    assert_all_read_as("../#./.#/##", None, &[square, "[[0,0],[1,0],[0,1],[1,1]]"]);
    assert_eq!(read_as(square, "cells", None).unwrap().shape, drawn("##/##"));
    assert_all_ask("#./##/..", Some("2"), &["2 3\n2 2\n1 1", "2 1\n2 2\n1 1"]);
    assert_all_ask("#./../.#", Some("1,6"), &["[[1, 9], [4, 7], [2, 6]]"]);
    assert_all_ask("#.#/.##/##.", Some("1"), &["1 2 1\n2 1 1\n1 1 3"]);
    assert_all_ask("../#./#.", Some("2"), &["1 0\n2 0\n2 1"]);
    assert_eq!(
        read("10 10\n10 11\n11 10", None).unwrap().shape.bounds(),
        Some(Rect::new(10, 10, 12, 12))
    );
}

#[test]
fn notes_may_hold_anything_in_quotes() {
    let notes = "note,x,y,more\n\"5,5\n9,9,9\",0,0,\n\"a \"\"b\"\", (c)\",3,0,# d\nnorth wall,3,1,\n,0,1,'e";
    assert_all_read_as("###", None, &[notes]);
}
