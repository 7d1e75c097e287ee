//! What the reader asks, and the options that answer it.

use crate::{assert_all_ask, assert_all_read_as, drawn, offered, refusal};
use polypack::formats::{Interface, read_for, symbols};
use polypack::{ErrorKind, ReadOptions, Result, Shape, read, read_with};

const SLOPE: &str = "1 1 1\n2 1 1\n3 1 1\n4 2 1";
const DIES: &str = "Spalte;Zeile;Klasse;Platz\n0;0;1;5\n1;0;1;5\n0;1;2;5\n0;2;1;5";

fn options(pairs: &[(&str, &str)]) -> ReadOptions {
    let get = |name| pairs.iter().find(|pair| pair.0 == name).map(|pair| pair.1.to_owned());
    ReadOptions {
        format: get("format"),
        filled: get("filled"),
        columns: get("columns"),
        labels: get("labels"),
    }
}

fn shape(text: &str, pairs: &[(&str, &str)]) -> Result<Shape> {
    read_with(text, &options(pairs)).map(|reading| reading.shape)
}

#[test]
fn a_question_names_each_reading_with_its_size_and_its_option() {
    let error = refusal("(5,5) (6,5) (7,5) (7,6) (6,6) (5,6)", None);
    let lines = [
        "the points may be corners, or cells. Say which is meant:",
        r#"  corners (2 cells in 1 × 2): format: "corners""#,
        r#"  cells (6 cells in 2 × 3): format: "cells""#,
    ];
    assert_eq!((error.kind(), error.to_string()), (ErrorKind::Ambiguous, lines.join("\n")));
}

#[test]
fn advice_is_spelt_for_its_interface_and_leaves_out_what_was_given() {
    let text = SLOPE.replace('1', "#").replacen('#', "1", 1);
    for (interface, advice) in [
        (Interface::Command, "--labels none --filled '#'"),
        (Interface::Library, r##"labels: "none", filled: "#""##),
        (Interface::Tag, r##"labels="none" filled="#""##),
    ] {
        let error =
            read_for(text.as_bytes(), &options(&[("format", "grid")]), interface).unwrap_err();
        let choice = &error.choices()[0];
        assert_eq!(choice.advice, advice);
        assert_eq!(
            choice.options,
            options(&[("format", "grid"), ("labels", "none"), ("filled", "#")])
        );
    }
}

#[test]
fn readings_that_agree_need_no_question() {
    assert_all_read_as("#.#/.##", Some("1"), &["5,6,7,8\n1,2,1,2\n3,1,1,3"]);
    let both_bins = "x,y,hard_bin,soft_bin\n0,0,1,1\n1,0,2,5\n2,0,1,1";
    assert_all_read_as("#.#", Some("1"), &[both_bins]);
    assert_all_ask("###", Some("1"), &[both_bins.replace(",5", ",1")]);
}

#[test]
fn labels_are_believed() {
    let text = "1,2,3\n2,1,1\n3,1,2";
    for (labels, picture) in
        [("none", "#../.##/.#."), ("top", ".##/.#."), ("left", "##/#."), ("both", "##/#.")]
    {
        assert_eq!(
            shape(text, &[("filled", "1"), ("labels", labels)]),
            Ok(drawn(picture)),
            "{labels}"
        );
    }
    let sheet = "Plan,,,\n,1,2,3\n1,1,1,0\n2,0,1,1";
    assert_eq!(shape(sheet, &[("labels", "both")]), Ok(drawn("##./.##")));
    assert_eq!(shape(sheet, &[("filled", "1"), ("labels", "none")]), Ok(drawn(".#../###./..##")));
    // Headings in words are the labels at the top, and no row of cells goes with them.
    assert_eq!(shape("north,east\n1,1\n1,0\n1,1", &[("labels", "top")]), Ok(drawn("##/#./##")));
    assert_eq!(shape("abc\n#.#\n###", &[("labels", "top")]), Ok(drawn("#.#/###")));
    let chess = "2 # . #\n1 # # #\n  a b c";
    assert_eq!(shape(chess, &[("labels", "both")]), Ok(drawn("#.#/###")));
    assert_eq!(shape(chess, &[("filled", "#"), ("labels", "left")]), Ok(drawn("#.#/###/")));
    assert_eq!(shape("a#.\nb##", &[("labels", "left")]), Ok(drawn("#./##")));
}

#[test]
fn columns_are_named_by_heading_or_by_number() {
    for columns in ["Spalte,Zeile,Klasse", "1,2,3", " spalte , 2 , KLASSE", "1,2"] {
        assert_eq!(
            shape(DIES, &[("filled", "1"), ("columns", columns)]),
            Ok(drawn("#./../##")),
            "{columns}"
        );
    }
    assert_eq!(shape(DIES, &[("columns", "Zeile,Spalte")]), Ok(drawn("#../###")));
    let listed = symbols(DIES, &options(&[("columns", "1,2,3")]));
    assert_eq!(listed.iter().map(|symbol| symbol.count).collect::<Vec<_>>(), [3, 1]);
    let rectangles = "x,y,w,h\n0,0,4,4\n4,0,4,4\n4,4,4,4\n0,4,4,4";
    assert!(refusal(rectangles, None).to_string().contains(r#"columns: "x,y""#));
    assert_eq!(shape(rectangles, &[("columns", "x,y")]).unwrap().area(), 16);
}

#[test]
fn bad_options_are_named() {
    for (name, value, words) in [
        ("labels", "right", "must be one of none, top, left, both"),
        ("columns", "1", "those of x, y and perhaps the code"),
        ("columns", "1,2,3,4", "those of x, y and perhaps the code"),
        ("columns", "1,9", "no column “9”"),
        ("columns", "0,1", "no column “0”"),
        ("columns", "Spalte,Reihe", "no column “Reihe”"),
        ("columns", "1,Spalte", "must all differ"),
    ] {
        let error = shape(DIES, &[(name, value)]).unwrap_err();
        assert!(error.kind() == ErrorKind::Input && error.to_string().contains(words), "{error}");
    }
}

#[test]
fn positions_in_micrometres_are_not_taken_over_the_dies() {
    let text = "Spalte,Zeile,X_um,Y_um,Bin\n0,0,0,0,1\n1,0,8000,0,1\n0,1,0,8000,1";
    assert_all_ask("#./##", Some("1"), &[text]);
}

#[test]
fn labels_with_a_damaged_side_are_not_taken_for_cells() {
    let texts = ["y,,2,3\n1,1,1,2\n2,1,1,1\n3,2,1,1", ",1,2,3\n1,1,1,2\n7,1,1,1\n3,2,1,1"];
    assert_all_ask("##./###/.##", Some("1"), &texts);
    assert_all_read_as("##./.##", None, &[",A,B,C\n-,-,-,-\n1,1,1,0\n2,0,1,1"]);
}

#[test]
fn the_letters_of_a_wide_sheet_are_no_headings() {
    let letters: Vec<_> = ('A'..='Z').map(String::from).collect();
    let text = format!(",{}\n1{}\n2{}", letters.join(","), ",1".repeat(26), ",0".repeat(26));
    assert_all_read_as(&format!("{}/", "#".repeat(26)), None, &[&text]);
}

#[test]
fn a_blank_line_is_an_empty_row_only_on_request() {
    let error = refusal("##\n\n #", None);
    assert!(error.to_string().starts_with("line 2: a blank line"), "{error}");
    assert_eq!(offered("##\n\n #", &error), [drawn("##//.#")]);
    assert!(shape("##\n#.\n\n##", &[("format", "grid")]).is_err());
}

#[test]
fn one_line_of_fields_has_lost_its_ends_only_in_a_tag() {
    for (text, picture) in [("# . # #", "#.##"), ("01 __ 01", "#.#"), ("1, 0, 1 1, 1, 1", "")] {
        let error = read_for(text.as_bytes(), &options(&[]), Interface::Tag).unwrap_err();
        assert!(error.to_string().contains("line ends may have been lost"), "{error}");
        assert_eq!(read(text, None).map(|it| it.shape).unwrap_or_default(), drawn(picture));
    }
    for text in ["0 0 2 0 2 1 0 1", "0 0, 2 0, 2 1, 0 1", "##", "1,1"] {
        assert_eq!(
            read_for(text.as_bytes(), &options(&[]), Interface::Tag).unwrap().shape,
            drawn("##")
        );
    }
}

#[test]
fn no_amount_of_comments_hides_a_list() {
    let text = "# a comment, with 1 or 2 numbers\n".repeat(9000) + "0 0\n3 0\n3 3\n0 3";
    assert_all_read_as("###/###/###", None, &[&text]);
}
