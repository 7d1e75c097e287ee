//! Tables as pandas, NumPy and spreadsheets write them. None may pass for a grid of its fields.

use crate::common::shape_of;
use crate::{assert_all_ask, assert_all_read_as, assert_all_refused, drawn, offered, refusal};
use polypack::{ErrorKind, read, read_as};

/// A wafer of 4 × 3 dies. `N`, `X`, `Y` and `B` in `line` stand for a die's number, place and bin.
fn wafer(header: &str, line: &str) -> String {
    let lines = (0..12).map(|i| {
        let bin = if i == 5 || i == 11 { 2 } else { 1 };
        let values = [('N', i), ('X', i % 4), ('Y', i / 4), ('B', bin)];
        values.iter().fold(format!("{line}\n"), |line, (at, n)| line.replace(*at, &n.to_string()))
    });
    header.to_owned() + &lines.collect::<String>()
}

const GOOD_DIES: &str = "###./#.##/####";

#[test]
fn a_die_list_under_x_and_y_may_have_any_further_columns() {
    let measured: String = (0..254).map(|i| format!(",t{i}")).collect();
    let texts = [
        wafer("Product,X,Y,Bin\n", "\"test chip\",X,Y,B"),
        wafer("Wafer,\"X: down\",\"Y: down\",Bin\n", "7,X,Y,B"),
        wafer("   product  y  x  grade\n", "N  chip  Y  X  B"),
        wafer("# x y bin\n", "X Y B"),
        wafer(&format!("x,y,bin{measured}\n"), &format!("X,Y,B{}", ",N".repeat(254))),
    ];
    assert_all_read_as(GOOD_DIES, Some("1"), &texts.each_ref().map(String::as_str));
    for text in texts {
        let message = refusal(&text, None).to_string();
        assert!(message.contains("of the list are cells: it has 1 and 2"), "{text}{message}");
    }
}

#[test]
fn a_die_list_with_other_headings_or_none_gets_a_question() {
    let texts = [
        wafer("Produkt;Spalte;Zeile;Klasse\n", "test chip;X;Y;B"),
        wafer("Spalte,Zeile,Produkt,Klasse\n", "X,Y,chip,B"),
        wafer(",等级,列,行\n", "N,B,X,Y"),
        wafer("номер\tстолбец\tстрока\tкласс\tток\n", "100N\tX\tY\tB\t0.N5"),
        wafer("| colonne | ligne | état |\n|--:|--:|--:|\n", "| X | Y | B |"),
        wafer(",0,1,2\n", "N,X,Y,B"),
        wafer("", "chip X Y B"),
        wafer("", "7,X,Y,B"),
        wafer("i;j;v\n", "X,0;Y,0;B"),
    ];
    assert_all_ask(GOOD_DIES, Some("1"), &texts);
    for text in texts {
        assert_eq!(read_as(&text, "cells", Some("1")).unwrap().shape, drawn(GOOD_DIES), "{text}");
    }
    assert_all_ask("###/###", None, &["Name,Spalte,Zeile\nA,0,0\nB,3,0\nC,3,2\nD,1,2\nE,0,2"]);
}

#[test]
fn a_line_end_in_quotes_parts_no_records() {
    let header = "Produkt,Spalte,Zeile,Klasse\n";
    let texts = [
        wafer("Produkt,Spalte,Zeile,bin\n", "chip,X,Y,B").replacen("chip", "\"test\nchip\"", 1),
        wafer(header, "\"a \"\"test\"\"\nchip\",X,Y,B"),
        wafer("Produkt,Spalte,Zeile,\"Klasse\nam Ende\"\n", "chip,X,Y,B"),
        wafer(&format!("A 12\" wafer\n{header}"), "chip,X,Y,B"),
    ];
    assert_all_ask(GOOD_DIES, Some("1"), &texts);
}

#[test]
fn a_tab_at_the_end_of_a_row_is_an_empty_field() {
    let header = "Produkt\tSpalte\tZeile\tKlasse\tStrom\n";
    let texts = [
        wafer(header, "chip\tX\tY\tB\t0.N5").replacen("0.05", "", 1),
        wafer(header, "chip\tX\tY\tB\t"),
        wafer(header, "\tX\tY\tB\t0.N5").replacen("\n\t", "\nchip\t", 1),
        wafer("\t\tProdukt,Spalte,Zeile,Klasse\n", "\t\tchip,X,Y,B"),
        wafer("\t\tSpalte\tZeile\tKlasse\tPlatz\n", "\t\tX\tY\tB\tY"),
    ];
    assert_all_ask(GOOD_DIES, Some("1"), &texts);
}

#[test]
fn a_tab_at_the_start_of_a_header_is_an_empty_field() {
    let texts = [
        "\tx\ty\tbin\n#REF!\t0\t0\t1\n1\t1\t0\t2\n2\t0\t1\t1\n3\t1\t1\t1",
        "\tx\ty\tbin\n0\t0\t0\t1\n1\t1\t0\t\n2\t0\t1\t1\n3\t1\t1\t1",
    ];
    assert_all_read_as("##/#.", Some("1"), &texts);
}

#[test]
fn advice_on_a_table_leads_to_its_shape() {
    let two_codes = wafer("Los,Spalte,Zeile,Platz,Klasse\n", "7,X,Y,Y,B");
    assert_all_ask(GOOD_DIES, Some("1"), &[two_codes]);

    let shuffled =
        "Nummer,Spalte,Zeile,Klasse\n1,1,0,1\n2,0,1,2\n3,1,2,2\n4,0,0,1\n5,0,2,1\n6,1,1,1";
    assert!(refusal(shuffled, Some("1")).to_string().contains("two columns may be x and y"));
    assert_eq!(read_as(shuffled, "cells", Some("1")).unwrap().shape, drawn("#./.#/##"));
}

#[test]
fn a_damaged_table_is_no_grid() {
    let text = wafer("", "X,Y,B").replacen("0,0", "#REF!,0", 1);
    assert!(!offered(&text, &refusal(&text, Some("1"))).contains(&drawn("###./#.##/.###")));
    for header in ["Product,X,Y,Bin\n", "Produkt,Spalte,Zeile,Klasse\n"] {
        let text = wafer(header, "test chip,X,Y,B").replacen("1,0", "NaN,0", 1);
        assert!(refusal(text, Some("1")).to_string().contains("line 3"), "{header}");
    }
    let lost_index = wafer(",Spalte,Zeile,Klasse\n", "N,X,Y,B").replacen("\n0,", "\nNaN,", 1);
    assert_all_ask(GOOD_DIES, Some("1"), &[lost_index]);
    let total = "y,-1,0,1,All\n0,1,1,0,2\n1,1,0,0,1\n2,1,1,1,3\nAll,3,2,1,6";
    assert!(refusal(total, Some("1")).to_string().contains("labels start here but break off"));
    let summed = wafer("Produkt,Spalte,Zeile,Klasse\n", "chip,X,Y,B") + "Total,18,12,14";
    assert_all_ask(GOOD_DIES, Some("1"), &[summed]);
    let summed = wafer(",i,j,v\n", "N,X,Y,B") + "Total,18,12,14";
    assert_all_ask(GOOD_DIES, Some("1"), &[summed]);
    let twice = wafer("Produkt,col,row,grade\n", "chip,X,Y,B") + &wafer("", "chip,X,Y,B");
    assert!(refusal(twice, Some("1")).to_string().contains("(0, 0) is on line 2 too"));
    let two = wafer("Los,Spalte,Zeile,Klasse\n", "7,X,Y,B") + &wafer("", "7,X,Y,B");
    assert!(refusal(two, Some("1")).to_string().contains("(0, 0) is on line 2 too"));
}

#[test]
fn codes_that_are_numbers_compare_as_numbers() {
    let texts = ["1.0e+00 2.0e+00 1.0e+00\n0.0e+00 1.0e+00 1.0e+00", "1,0;2,0;1\n0;01;1,00"];
    for filled in ["1", "1.0", "001,"] {
        for text in texts {
            assert_eq!(read_as(text, "grid", Some(filled)).unwrap().shape, drawn("#.#/.##"));
        }
    }
    assert_all_read_as("#.", Some("0.5"), &["5.0e-01,1.5e+00"]);
    assert_all_read_as(GOOD_DIES, Some("1"), &[&wafer("x,y,bin\n", "X.0,Y.0,B.0")]);
    // Characters that all occur are still named one by one, and hexadecimal has no exponent.
    assert_all_read_as("##./#.#", Some("01"), &["012\n120"]);
    assert_all_read_as("#.", Some("000"), &["RowData:000 0E1"]);
}

#[test]
fn a_label_is_not_the_code_that_is_spelled_otherwise() {
    assert_all_ask(".../..#/...", Some("1.0"), &["1 2 3\n9 2 1.0\n0.0 3 7\n"]);
    assert_all_read_as("../##/.#", Some("001"), &["0 1\n001 001\n... 001\n"]);
    assert!(read(" 0 1\n0 01 02\n", Some("01")).is_err());
}

#[test]
fn a_rule_leaves_no_scraps_of_a_frame_or_an_array_among_the_codes() {
    let boxed = "+--+\n|11|\n|10|\n|01|\n|01|\n|01|\n|11|\n|11|\n+--+\n-----\nDrawn in 2024";
    let array = "Plan\n====\n[[1. 1. 0. 1.]]\nTotal: 7\n";
    for (cells, text) in [("##/#./.#/.#/.#/##/##", boxed), ("##.#", array)] {
        assert_eq!(read_as(text, "grid", Some("1")).unwrap().shape, drawn(cells), "{text}");
    }
}

#[test]
fn a_table_of_words_is_more_than_its_header() {
    let texts = [
        "y,0,1,2\n0,PASS,FAIL,PASS\n1,FAIL,PASS,PASS",
        ", A, B, C\n1, PASS, -, PASS\n2, FAIL, PASS, PASS",
        "      0     1     2\n0  PASS  FAIL  PASS\n1  FAIL  PASS  PASS",
        "| north | east | south |\n|---|---|---|\n| PASS | FAIL | PASS |\n| - | PASS | PASS |",
        "Wafer 11\nPASS - PASS\nFAIL PASS PASS\nThe end",
    ];
    assert_all_read_as("#.#/.##", Some("PASS"), &texts);
    for text in texts {
        assert!(refusal(text, None).to_string().contains("it has PASS"), "{text}");
    }
    assert_all_read_as(
        "../##/../#.",
        Some("PASS"),
        &["   - FAIL\nPASS PASS\n   - FAIL\nPASS FAIL"],
    );
    assert_all_read_as("#./##/##", Some("PASS"), &["PASS,\"no\tdie\"\nPASS,PASS\nPASS,PASS"]);
    assert_all_read_as("##/../##", Some("PASS"), &["PASS, PASS\n-, FAIL\nPASS, PASS"]);
    assert_all_ask("./#/#/#", Some("PASS"), &["row\tc1\nr1\t-\nr2\tPASS\nr3\tPASS\nr4\tPASS"]);
}

#[test]
fn the_columns_of_an_array_may_stand_among_named_ones() {
    let texts = [
        wafer("lot,0,1,2\n", "7,X,Y,B"),
        wafer("Product,0,1,2\n", "chip,X,Y,B"),
        wafer("0,1,2,current\n", "X,Y,B,0.N5"),
    ];
    assert_all_ask(GOOD_DIES, Some("1"), &texts);
}

#[test]
fn an_indented_title_is_no_header() {
    assert_all_ask(GOOD_DIES, Some("1"), &[&wafer("\n  Figure 2.1\n", "  X Y B")]);
}

#[test]
fn dies_that_go_round_are_no_corners() {
    let square = "col,row,result\n0,0,PASS\n1,0,PASS\n1,1,FAIL\n0,1,PASS";
    assert_all_read_as("#./##", Some("PASS"), &[square]);
    let ring = "x,y,grade\n0,0,1\n1,0,1\n2,0,2\n2,1,1\n1,1,1\n0,1,1";
    assert_all_ask("###/##.", None, &[ring]);
    assert_all_read_as("###/##.", Some("1"), &[ring]);
    let apart = "x,y,bin\n0,0,1\n1,0,1\n3,0,2\n3,1,1\n1,1,1\n0,1,1";
    assert!(refusal(apart, None).to_string().contains("it has 1 and 2"));
}

#[test]
fn row_numbers_from_anywhere_are_not_taken_for_x() {
    let text = "44,1,1,0\n45,0,1,1\n46,0,0,0\n47,0,1,0\n48,0,1,0\n49,1,0,0\n50,1,0,1\n51,1,1,1";
    assert_all_read_as("##./.##/.../.#./.#./#../#.#/###", None, &[text]);
}

#[test]
fn an_accountants_negative_is_a_label_or_a_position_and_not_a_code() {
    let list = wafer("Spalte,Zeile,Klasse\n", "X,Y,B").replace("\n3,", "\n-1,");
    for minus_one in ["(1)", "1-"] {
        let pivot = "y,-1,0,1\n-1,1,1,2\n0,1,1,2\n1,1,1,1".replace("-1", minus_one);
        assert_all_read_as("##./##./###", Some("1"), &[&pivot]);
        let error = refusal(list.replace("-1", minus_one), Some("1")).to_string();
        assert!(error.contains("line 5") && error.contains(minus_one), "{error}");
    }
}

#[test]
fn a_grid_that_is_a_little_like_a_list_is_read_or_offered() {
    for (cells, text) in [
        ("#.../.##.", "1,2-,0,3\n2,1,1,2-"),
        (".##/..#/..#/#../.#./#..", "north,east,south\n2,1,1\n0,2,1\n2,2,1\n1,2,2\n0,1,0\n1,3,0"),
        (".#.#./##.#.", "north,east,south,west,up\n3,1,A,1,0\n1,1,A,1,3"),
        (".../#.#/.../.#./.#.", "Floor plan, level 2\n0,-1,-1\n1,0,1\n-1,0,0\n0,1,-1\n0,1,0"),
        (".../.##/#.#/###", "[[0 0 0]\n [0 1 1]\n [1 0 1]\n [1 1 1]]\n\nBin 1: 7"),
        (".../.##/#.#", "A 2 3\n2 1 1\n1 3 1"),
        (".#./#.#/.#./#..", "0,1,2\n1,2,1\n0,1,0\n1,2,3"),
        ("..../##../.##.", "2;2;;2\n1;1;2;\n;1;1;2"),
        (".##/###/.#.", "| 2 | 1 | 1 |\n|---|---|---|\n| 1 | 1 | 1 |\n| A | 1 | 2 |"),
        ("#.#/..#/#../#.#/#.#", "one,two,six\n1,NaN,1\n0,NaN,1\n1,NaN,0\n1,NaN,1\n1,NaN,1"),
        ("..#/..#/###/.../..#", "north\teast\tsouth\n6\t7\t1\n6\t0\t1\n1\t1\t1\n6\t3\t2\n7\t4\t1"),
        (
            ".#.../##.../..##.",
            "north east south west upper\n2 1 2 2 nan\n1 1 nan 2 nan\n2 nan 1 1 nan",
        ),
        (".../.##/.#.", "2,3,2\n3,1,1\n0A,1,2"),
        (".#./.#./...", ";1;9\n9;1;3\n8;8;7"),
        (".../..#/#../#../#.#", "2 . 2\n6 6 1\n1 0A 3\n1 4 0A\n1 5 1"),
    ] {
        let shapes =
            read(text, Some("1")).map_or_else(|error| offered(text, &error), |it| vec![it.shape]);
        assert!(shapes.contains(&drawn(cells)), "{text}");
    }
    // Shuffled dies that fill a rectangle may be either.
    let dies = "colonne;ligne;état\n1;2;1\n2;2;1\n2;1;1\n1;1;1\n1;3;1\n2;3;2";
    assert!(refusal(dies, Some("1")).to_string().contains("two columns may be x and y"));
}

#[test]
fn the_positions_of_a_few_dies_are_in_the_first_columns() {
    assert_all_ask("..#/.#./...", Some("1"), &["1 1 1\n3 1 0\n2 2 1\n3 2 0"]);
    let noted = "Spalte,Zeile,Klasse,Notiz\n0,0,1,fine\n1,0,2,fine\n1,1,1,fine\n0,2,2,fine";
    assert_eq!(offered(noted, &refusal(noted, Some("1")))[0], drawn(".#/#."));
}

#[test]
fn a_short_list_with_serial_numbers_is_no_grid() {
    let sorted = "[[1000,0,0,1],[1001,1,0,1],[1002,0,1,0],[1003,1,1,1],[1004,0,2,1],[1005,1,2,0]]";
    assert_all_ask("#./.#/##", Some("1"), &[sorted]);
    let bins_first = "0,1,0,0\n1,1,1,0\n2,2,0,1\n4,1,1,1\n5,1,0,2\n6,2,1,2";
    assert!(refusal(bins_first, Some("1")).to_string().contains("two columns may be x and y"));
    assert_eq!(read_as(bins_first, "cells", Some("1")).unwrap().shape, drawn("#./.#/##"));
}

#[test]
fn shuffled_dies_beside_an_index_are_no_grid() {
    for (seed, side) in (0..40).zip([7, 9, 12, 30].into_iter().cycle()) {
        let mut rng = fastrand::Rng::with_seed(seed);
        let all = (0..side * side).map(|i| (i % side, i / side));
        let mut dies: Vec<_> = all.filter(|_| rng.u8(..10) > 0).collect();
        rng.shuffle(&mut dies);
        let bins: Vec<_> =
            dies.iter().map(|_| if rng.bool() { 1 } else { rng.u8(2..10) }).collect();
        let good = dies.iter().zip(&bins).filter(|(_, bin)| **bin == 1).map(|(&die, _)| die);
        let shape = shape_of(&good.collect());
        for (header, ending) in [(",i,j,v\n", ""), ("", ""), ("", ";0,25")] {
            let line = |(n, ((x, y), bin))| format!("{n};{x};{y};{bin}{ending}\n");
            let lines: String = dies.iter().copied().zip(&bins).enumerate().map(line).collect();
            let text = header.replace(',', ";") + &lines;
            assert!(offered(&text, &refusal(&text, Some("1"))).contains(&shape), "{text}");
        }
    }
}

#[test]
fn a_table_that_may_be_a_list_is_not_advised_to_name_its_cells() {
    let dies = "0,3,1,1\n1,2,4,1\n2,1,3,1\n3,3,2,2\n4,4,2,1\n5,4,3,1\n6,1,2,3\n7,3,4,3\n\
                8,2,2,1\n9,2,3,1\n10,2,1,1\n11,3,3,2";
    assert!(refusal(dies, None).to_string().contains("two columns may be x and y"));
    let shape = read_as(dies, "cells", Some("1")).unwrap().shape;
    assert_eq!(shape, drawn("..#../.##.#/..#.#/..##./....."));
}

#[test]
fn corners_beside_an_index_are_no_grid() {
    let text = "0,0,0\n1,0,2\n2,1,2\n3,1,1\n4,3,1\n5,3,3\n6,5,3\n7,5,0";
    let indented =
        format!("\n\t\tRechts\tHoch\n\t{}", text.replace(',', "\t").replace('\n', "\n\t"));
    assert_all_ask("...##/#..##/#####", None, &[text]);
    assert_all_read_as("...##/#..##/#####", None, &[&indented]);
    assert_all_read_as(
        "##",
        None,
        &["\n\t\tRechts\tHoch\n\t0\t0\t1\n\t1\t2\t1\n\t2\t2\t0\n\t3\t0\t0"],
    );
}

#[test]
fn a_pivot_of_two_columns_is_no_list_of_corners() {
    let text = "ligne,1,2\n1,1,1\n2,1,3\n3,7,3\n4,7,1";
    assert_eq!(refusal(text, None).kind(), ErrorKind::Ambiguous);
    assert_all_read_as("##/#./../.#", Some("1"), &[text]);
}

#[test]
fn a_space_inside_a_printed_field_parts_no_columns() {
    let texts = [
        "   X  Y  Hard Bin\n0  0  0         1\n1  1  0         2\n2  0  1         1\n3  1  1         1",
        " X  Y  Bin     note\n 0  0    1 edge die\n 1  0    2       ok\n 0  1    1       ok\n 1  1    1 edge die",
        "         lot  X  Y  Bin\n0  test chip  0  0    1\n1  test chip  1  0    2\n\
         2  test chip  0  1    1\n3  test chip  1  1    1",
        "Die X position  61  62\nDie Y position        \n43               1   1\n42               1   2",
        "X (die)  0  1\nY (die)      \n0        1  1\n1        1  2",
        " X  Y Hard Bin\n 0  0        1\n 1  0        2\n 0  1        1\n 1  1        1",
        " X (die)  Y (die)  bin      note\n       0        0    1 edge, die\n       1        0    2 edge, die\n       \
         0        1    1 edge, die\n       1        1    1 edge, die",
        // Here the spaces do part columns.
        "lot product  X  Y  Bin note\nW01    chip  0  0    1 fine\nW01    chip  1  0    2 fine\n\
         W01    chip  0  1    1 fine\nW01    chip  1  1    1 fine",
        "  x y bin\n   0  0 1\n   1  0 2\n   0  1 1\n   1  1 1",
        "\tx\ty\tbin\tnote\n0\t0\t0\t1\tok\n1\t1\t0\t2\tok\n2\t0\t1\t1\tok\n3\t1\t1\t1\tedge die",
        // R gives its index no heading.
        "x\ty\tbin\tnote\n1\t0\t0\t1\tok\n2\t1\t0\t2\tok\n3\t0\t1\t1\tok\n4\t1\t1\t1\tedge die",
    ];
    assert_all_read_as("##/#.", Some("1"), &texts);
}

#[test]
fn labels_may_start_anywhere() {
    let texts = [
        "y,-2,-1,0\n-1,1,2,1\n0,2,1,1",
        "\"Lot 7, wafer 3\",-2,-1,0\n-1,1,2,1\n0,2,1,1",
        "\"7, 3\",-2,-1,0\n-1,1,2,1\n0,2,1,1",
        "\"a, 1; 2\",-2,-1,0\n-1,1,2,1\n0,2,1,1",
        "\"0 °C, 5 V\",-2,-1,0\n-1,1,2,1\n0,2,1,1",
        "row&nbsp;,-2,-1,0\n-1,1,2,1\n0,2,1,1",
        "y, 1, 2;-2;-1;0\n-1;1;2;1\n0;2;1;1",
        "row 0 1 2\n0 1 2 1\n1 2 1 1",
        ",A,B,C\n2,1,-1,1\n1,-1,1,1\n-----\nDrawn in 2024",
        "y;17;18;19\n116;1,0;;1,0\n117;;1,0;1,0",
        "Zeile;0,0;1,0;2,0\n1,0;1;2;1\n2,0;2;1;1",
        "| row | 97 | 98 | 99 |\n|--:|--:|--:|--:|\n| 95 | 1 | 2 | 1 |\n| 96 | 2 | 1 | 1 |",
        "die_y,41,42,43\n8,1,2,1\n7,2,1,1",
        "y,10,15,20\n-5,1,,1\n0,,1,1",
        "\t-1.0\t0.0\t1.0\n3.0\t1.0\t2.0\t1.0\n4.0\t2.0\t1.0\t1.0",
        "\n\t\t0\t1\t2\n\t0\t1\t2\t1\n\t1\t2\t1\t1",
        "x  -1  0  1\ny          \n-1  1  2  1\n 0  2  1  1",
        "die_x  5  6  7\ndie_y         \n1      1  2  1\n2      2  1  1",
    ];
    assert_all_read_as("#.#/.##", Some("1"), &texts);
    let quoted = "\"Die Y\",\"29\",\"30\"\n\"5\",\"\",\"1\"\n\"6\",\"1\",\"1\"\n\"7\",\"\",\"2\"\n\"8\",\"1\",\"\"\n\"9\",\"1\",\"\"";
    assert_all_read_as(".#/##/../#./#.", Some("1"), &[quoted]);
    let sheet = "Report,,,\n,,,\ny,-2,-1,0\n-1,1,2,1\n0,2,1,1\n1,1,1,1\n,,,\n,,,";
    assert_all_read_as("#.#/.##/###", Some("1"), &[sheet]);
    assert_all_ask("#..#/####", Some("1"), &["-2,-1,0,1\n1,2,2,1\n1,1,1,1"]);
}

#[test]
fn a_shortened_table_is_refused_as_such() {
    for text in [
        "    0  1\n0   1  0\n1   1  1\n.. .. ..\n68  0  1\n69  1  1",
        "   0   1  ...  28  29\n0  1   0  ...   1   1\n1  1   1  ...   0   1",
        "   a  b  ...  y  z\n0  1  0  ...  1  1\n\n[1 rows x 26 columns]",
        "x,y,bin\n0,0,1\n1,0,1\n…,…,…\n7,7,1",
        "  x y bin\n1 0 0   1\n2 1 0   1\n# ℹ 54 more rows",
        "[[1 1 ... 0]\n [1 1 ... 1]]",
    ] {
        for filled in [None, Some("1")] {
            let error = refusal(text, filled);
            assert!(error.to_string().contains("the table is shortened"), "{text}: {error}");
            assert_eq!(error.kind(), ErrorKind::Input);
        }
    }
    assert_all_refused(&[("y,0,1,3\n0,1,1,1\n1,1,0,1", "columns are left out before the label 3")]);
    let map = read("001 002 ... 005\n... ... ... ...\n001 001 ... 001", Some("001")).unwrap();
    assert_eq!(map.shape, drawn("#.../..../##.#"));
}
