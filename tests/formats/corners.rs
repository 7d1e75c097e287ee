use crate::{assert_all_ask, assert_all_read_as, assert_all_refused, description, drawn, offered};
use polypack::{Rect, read};

#[test]
fn any_usual_separator_or_brackets() {
    assert_all_read_as(
        "#../###",
        None,
        &[
            "0 0\n3 0\n3 1\n1 1\n1 2\n0 2",
            "0\t0\n3\t0\n3\t1\n1\t1\n1\t2\n0\t2\n0\t0",
            "0;0\n3;0\n3;1\n\n1;1\n1;2\n0;2",
            "0,0 3,0 3,1 1,1 1,2 0,2",
            "0,0 3,0 3,1\n1,1 1,2 0,2",
            "0 0, 3 0, 3 1, 1 1, 1 2, 0 2",
            "0,0; 3,0; 3,1; 1,1; 1,2; 0,2",
            "0 0 3 0 3 1 1 1 1 2 0 2",
            "0 0 | 3 0 | 3 1 | 1 1 | 1 2 | 0 2",
            "0,0;\n3,0;\n3,1;\n1,1;\n1,2;\n0,2;",
            "6\n0 0 3 0 3 1 1 1 1 2 0 2",
            "(0,0) -> (3,0) -> (3,1) -> (1,1) -> (1,2) -> (0,2).",
            "A(0, 0), B(3, 0), C(3, 1), D(1, 1), E(1, 2), F(0, 2)",
            "1. (0,0)\n2. (3,0)\n3. (3,1)\n4. (1,1)\n5. (1,2)\n6. (0,2)",
            "Corners: (0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (0, 2)",
            "points = [(0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (0, 2)]",
            "Polygon([(0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (0, 2)])",
            "[\n[\n0,\n0\n],\n[3,0],[3,1],[1,1],[1,2],[0,2]]",
            "[0,0],[3,0],[3,1],[1,1],[1,2],[0,2]",
            "[0, 0]\n[3, 0]\n[3, 1]\n[1, 1]\n[1, 2]\n[0, 2]",
            "[[0 0]\n [3 0]\n [3 1]\n [1 1]\n [1 2]\n [0 2]]",
            "{{0,0},{3,0},{3,1},{1,1},{1,2},{0,2}}",
            "{\"points\": [[0,0],[3,0],[3,1],[1,1],[1,2],[0,2]]}",
            "# the hall\n0 0  # start\n3 0\n3 1\n// the nook\n1 1\n1 2\n0 2",
        ],
    );
}

#[test]
fn under_headings_the_first_pair_is_a_point() {
    // Without the first, which could count them, the other four would make an outline.
    let text = "x,y\n4,0\n2,0\n0,0\n0,1\n2,1";
    let error = read(text, None).expect_err("the five points make no outline");
    assert_eq!(offered(text, &error), [drawn("#.#../#.#.#")]);
}

#[test]
fn headers_and_count_lines() {
    assert_all_read_as(
        "#../###",
        None,
        &[
            "6\n0 0\n3 0\n3 1\n1 1\n1 2\n0 2",
            "1\n6\n0 0\n3 0\n3 1\n1 1\n1 2\n0 2",
            "6 2\n0 0\n3 0\n3 1\n1 1\n1 2\n0 2",
            "Hall 2\n\"x\",\"y\"\n\"0\",\"0\"\n3,0\n3,1\n1,1\n1,2\n0,2\n,\nTotal: 6 corners",
            "y x\n0 0\n0 3\n1 3\n1 1\n2 1\n2 0",
            "y,x\nP = {{0,0},{0,3},{1,3},{1,1},{2,1},{2,0}}",
            "Y (mm);X (mm)\n0;0\n0;3\n1;3\n1;1\n2;1\n2;0",
            ",x,y\n0,0,0\n1,3,0\n2,3,1\n3,1,1\n4,1,2\n5,0,2",
            "name,x,y,z\nA,0,0,9\nB,3,0,9\nnook,3,1,9\nD,1,1,9\nE,1,2,9\nF,0,2,9",
            "| x | y |\n|---|---|\n| 0 | 0 |\n| 3 | 0 |\n| 3 | 1 |\n| 1 | 1 |\n| 1 | 2 |\n| 0 | 2 |",
        ],
    );
    assert_eq!(
        description("4 2\n0 0\n3 0\n3 3\n0 3"),
        "corner list, 4 points; skipped line 1 (“4 2”)"
    );
}

#[test]
fn whole_numbers_in_any_spelling() {
    assert_all_read_as(
        "###/###",
        None,
        &[
            "（０，０）（３，０）（３，２）（０，２）",
            "0.0 -0\n+3. 0\n30e-1 .2E1\n0 002",
            "0,0;0,0\n3,0;0,0\n3,0;2,0\n0,0;2,0",
            "0,0 0,0\n3,0 0,0\n3,0 2,0\n0,0 2,0",
            "\"0,0\",\"0,0\"\n\"3,0\",\"0,0\"\n\"3,0\",\"2,0\"\n\"0,0\",\"2,0\"",
            "(0,0; 0,0) (3,0; 0,0) (3,0; 2,0) (0,0; 2,0)",
            "0.000,0.000\n3.000,0.000\n3.000,2.000\n0.000,2.000",
        ],
    );
    let text = "-1e15 0\n999999999999999.000 0\n9.99999999999999e14 10\n-1000000000000000 10";
    let bounds = Rect::new(-10_i64.pow(15), 0, 10_i64.pow(15) - 1, 10);
    assert_eq!(read(text, None).unwrap().shape.bounds(), Some(bounds));
}

#[test]
fn several_rings() {
    assert_all_read_as(
        "###/#.#/###",
        None,
        &[
            "0 0\n3 0\n3 3\n0 3\n\n1 1\n2 1\n2 2\n1 2",
            "outer\n0 0\n3 0\n3 3\n0 3\nhole\n1 1\n2 1\n2 2\n1 2",
            "2\n4\n0 0\n3 0\n3 3\n0 3\n4\n1 1\n2 1\n2 2\n1 2",
            "0 0\n3 0\n3 3\n0 3\n0 0\n1 1\n2 1\n2 2\n1 2\n1 1",
        ],
    );
}

#[test]
fn the_unit_square_may_be_a_matrix() {
    assert_all_ask("#", None, &["0 0\n1 0\n1 1\n0 1", "[[0,0],[1,0],[1,1],[0,1]]"]);
    assert_all_read_as("../#./##/.#", Some("1"), &["0 0\n1 0\n1 1\n0 1"]);
}

#[test]
fn faults_are_placed() {
    assert_all_refused(&[
        ("0 0\n3 0\n3 2.0000000000000000001\n0 2", "line 3: 2.0000000000000000001 is not a whole"),
        ("0;0\n2,5;0\n2,5;2\n0;2", "line 2: 2,5 is not a whole"),
        ("0 0\n3 0\n3 1e-400\n0 2", "not a whole"),
        ("0 0\n1e99999999999999999999 0\n3 2\n0 2", "line 2: 1e9"),
        ("0;0\n1.000;0\n1.000;2\n0;2", "line 2: 1.000 may have decimals or a thousands"),
        ("0 0\n3 0\n3 2\n0 O", "line 4: “O” is not a number"),
        ("0 0\n3 0\n3 2 7\n0 2", "line 3"),
        ("0 0\n3 0\nthen 3 2\n0 2", "line 3"),
        ("0 0\n3 0\n3\n0 2", "line 3"),
        ("6\n0 0\n3 0\n3 2\n0 2", "line 1: 6 is no point, nor the count of the 4 points"),
        ("x,y\n#REF!,5\n#REF!,2\n0,0\n3,0\n3,2\n0,2", "line 2: “#REF!” is not a number"),
        ("0 0\n5 0", "enclose no cell"),
        ("[[0,0],[3,0],[3,2],[0,2]", "cut off"),
    ]);
}

#[test]
fn a_power_of_ten_may_be_written_as_the_page_writes_it() {
    let shape = read("-10^3 0, 10^15 0, 10^15 3, -10^3 3", None).unwrap().shape;
    assert_eq!(shape.bounds(), Some(Rect::new(-1000, 0, 10_i64.pow(15), 3)));
}
