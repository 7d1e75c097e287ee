use crate::{assert_all_ask, assert_all_read_as, assert_all_refused, description, drawn, refusal};
use polypack::formats::{filled_option, symbols};
use polypack::{ErrorKind, ReadOptions, read};

const HOOK: &str = ".###/##.#/#...";

#[test]
fn drawings() {
    assert_all_read_as(
        HOOK,
        None,
        &[
            ".###\n##.#\n#...",
            ".###\n##.#\n#",
            " XxX\nXX X\nX",
            " 111\n11 1\n1",
            "0111\n1101\n1000",
            "-***\n**-*\n*---",
            "_@@@\n@@_@\n@___",
            "□■■■\n■■□■\n■□□□",
            "⬜️⬛️⬛⬛️\n⬛️⬛️⬜⬛️\n⬛️⬜️⬜️⬜️",
            "⬜🟥🟥🟥\n🟥🟥⬜🟥\n🟥⬜⬜⬜",
            "·👍🏽👍🏽👍🏽\n👍🏽👍🏽·👍🏽\n👍🏽···",
            &".###\n##.#\n#...".replace('#', "🇩🇰"),
            &".###\n##.#\n#...".replace('#', "👩\u{200D}🔬"),
            &".###\n##.#\n#...".replace('#', "e\u{301}"),
            ". # # #\n# # . #\n# . . .",
            "  # # #\n# #   #\n#",
            "⬜ ⬛ ⬛ ⬛\n⬛ ⬛ ⬜ ⬛\n⬛ ⬜ ⬜ ⬜",
            "\n      .###\n      ##.#\n      #...\n    ",
            ".###\n      ##.#\n      #...",
            ".###\n\n##.#\n\n#...",
            "+----+\n| ###|\n|## #|\n|#   |\n+----+",
            "\".###\",\n\"##.#\",\n\"#...\"",
        ],
    );
    assert_all_read_as("##//##", None, &["##\n..\n##", "x\tx\n\t\nx\tx"]);
    assert_all_read_as("#", None, &["#", "1", "x", "[[1]]", "[\"#\"]"]);
    assert_all_read_as("#/###", None, &["1\n111"]);
}

#[test]
fn matrices_and_sheets() {
    assert_all_read_as(
        HOOK,
        None,
        &[
            "0,1,1,1\n1,1,0,1\n1,0,0,0",
            "0, 1, 1, 1,\n1, 1, 0, 1,\n1, 0, 0, 0",
            ",x,x,x\nx,x,,x\nx",
            "\tx\tx\tx\nx\tx\t\tx\nx\t\t\t",
            "\"\",\"x\",\"x\",\"x\"\n\"x\",\"x\",\"\",\"x\"\n\"x\",\"\",\"\",\"\"",
            "sep=;\n0,0;1,0;1,0;1,0\n1,0;1,0;0,0;1,0\n1,0;0,0;0,0;0,0",
            "FALSE,TRUE,TRUE,TRUE\nTRUE,TRUE,FALSE,TRUE\nTRUE,FALSE,FALSE,FALSE",
            "   0   1   1   1\n   1   1   0   1\n   1   0   0   0",
            "0.0e+00 1.0e+00 1.0e+00 1.0e+00\n1.0e+00 1.0e+00 0.0e+00 1.0e+00\n1 0 0 0",
            "Floor plan;;;\n;x;x;x\nx;x;;x\nx;;;",
            "| | # | # | # |\n|---|---|---|---|\n| # | # | | # |\n| # | | | |",
            ",wall,wall,wall\nwall,wall,,wall\nwall,,,",
        ],
    );
    assert_all_read_as("#./##/.#", None, &["1 0\n1 1\n0 1", "[[1,0],[1,1],[0,1]]", "1,\n1,1\n,1"]);
    assert_all_read_as(".##/.#.", None, &["\t1\t1\n\t1\t"]);
    assert_all_read_as(
        "##/.#/..",
        Some("PASS"),
        &["PASS,PASS\n,PASS\n,FAIL", "PASS PASS\nNaN PASS\nFAIL NaN"],
    );
    assert_all_read_as("###/###", None, &["1 1 1\n1 1 1", "1  1  1\n1  1  1", "1,1,1\n1,1,1"]);
    assert_all_read_as("#/./#", None, &["| 1 |\n|---|\n| 0 |\n| 1 |"]);
    assert_all_read_as(".##./#..#/.##.", None, &[",2,2,\n2,,,2\n,2,2,"]);
}

#[test]
fn arrays_as_programs_print_them() {
    assert_all_read_as(
        HOOK,
        None,
        &[
            "[[0 1 1 1]\n [1 1 0 1]\n [1 0 0 0]]",
            "[[0. 1. 1.\n  1.]\n [1. 1. 0.\n  1.]\n [1. 0. 0.\n  0.]]",
            "array([[0, 1, 1, 1],\n       [1, 1, 0, 1],\n       [1, 0, 0, 0]], dtype=uint8)",
            "[[False  True  True  True]\n [ True  True False  True]\n [ True False False False]]",
            "grid = [\n  [0, 1, 1, 1],  # top\n  [1, 1, 0, 1],\n  [1, 0, 0, 0],\n]",
            "[0, 1, 1, 1]\n[1, 1, 0, 1]\n[1, 0, 0, 0]",
            "[['.', '#', '#', '#'], ['#', '#', '.', '#'], ['#', '.', '.', '.']]",
            "[[null,true,true,true],[true,true,null,true],[true,null,null,null]]",
            "[\n \".###\",\n \"##.#\",\n \"#...\"\n]",
            "[\".\\u2b1b\\u2b1b\\u2b1b\", \"\\u2b1b\\u2b1b.\\u2b1b\", \"\\u2b1b\"]",
            "{\"name\": \"hook\", \"grid\": [[0,1,1,1],[1,1,0,1],[1,0,0,0]]}",
            "int a[3][4] = {{0,1,1,1},{1,1,0,1},{1,0,0,0}};",
            "tensor([[0, 1, 1, 1], [1, 1, 0, 1], [1, 0, 0, 0]], device='cuda:0')",
            "A = [0 1 1 1; 1 1 0 1; 1 0 0 0];",
            "((0, 1, 1, 1), (1, 1, 0, 1), (1, 0, 0, 0))",
        ],
    );
}

#[test]
fn labels_are_no_cells() {
    assert_all_read_as(
        HOOK,
        None,
        &[
            ",0,1,2,3\n0,0,1,1,1\n1,1,1,0,1\n2,1,0,0,0",
            "   0  1  2  3\n0  0  1  1  1\n1  1  1  0  1\n2  1  0  0  0",
            ";A;B;C;D\n1;;x;x;x\n2;x;x;;x\n3;x;;;",
            "row,c1,c2,c3,c4\nr1,0,1,1,1\nr2,1,1,0,1\nr3,1,0,0,0",
            "3 . # # #\n2 # # . #\n1 # . . .\n  a b c d",
            "  0123\n0 .###\n1 ##.#\n2 #...",
            "Row 1: .###\nRow 2: ##.#\nRow 3: #...",
            "| | A | B | C | D |\n|:-:|:-:|:-:|:-:|:-:|\n| **1** | | x | x | x |\n| **2** | x | x | | x |\n| **3** | x | | | |",
        ],
    );
    let tops = ["0,1,2,3", "north,east,south,west"];
    assert_all_ask(HOOK, None, &tops.map(|top| format!("{top}\n0,1,1,1\n1,1,0,1\n1,0,0,0")));
    assert_all_ask("#../#.#/###", Some("1"), &["1 2 3\n1 3 1\n1 1 1"]);
    let rows = "Row 1: 1 0 1\nRow 2: 0 1 1\nRow 3: 1 1 0\nRow 4: 1 1 1";
    assert_all_read_as("#.#/.##/##./###", None, &[rows]);
    let letters = "01: FDAA\n02: AAAA\n03: AAAB\n04: AGCA";
    assert_all_read_as("..##/####/###./#..#", Some("A"), &[letters]);
    let ruler = "0 1 2 3 4 5 6 7 8 9 0 1\n1 1 1 1 1 1 1 1 1 1 1 0\n0 1 1 1 1 1 1 1 1 1 1 1";
    assert_all_read_as("###########./.###########", None, &[ruler]);
}

#[test]
fn titles_sizes_and_footers() {
    assert_all_read_as(
        HOOK,
        None,
        &[
            "# My shape\n.###\n##.#\n#...",
            "Hooks\n=====\n.###\n##.#\n#...\n-----\nTotal: 7",
            "[Level one]\nSIZE=[3,4]\n.###\n##.#\n#...",
            "1\n3 4\n.###\n##.#\n#...\n0 0",
            "3\n.###\n##.#\n#...",
            "5/12/2024 10:30\n0,1,1,1\n1,1,0,1\n1,0,0,0",
            "4x3\n.###\n##.#\n#...",
            "3\n4\n.###\n##.#\n#...",
            "3 4\n0111\n1101\n1000",
            "3 4\n0111\n1101\n1000\n0 0",
            "Plan\n====\n[[0. 1. 1. 1.]\n [1. 1. 0. 1.]\n [1. 0. 0. 0.]]\n-----\nTotal: 7",
            "Plan\n====\nx = 4, y = 3\nb3o$2obo$o!",
            "+----+\n|0111|\n|1101|\n|1000|\n+----+\n-----\nDrawn in 2024",
            "3 4\n0 1 1 1\n1 1 0 1\n1 0 0 0",
            "3,4\n0,1,1,1\n1,1,0,1\n1,0,0,0",
            "Case #1:\n0111\n1101\n1000",
            "Wafer 11\n0111\n1101\n1000\nBin 1: 7",
        ],
    );
    assert_all_read_as("###/#.#", None, &["2 3\n###\n#.#", "2 3\n111\n101"]);
}

#[test]
fn the_description_says_how_it_was_read() {
    assert_eq!(description("##.\n###"), "grid, 2 × 3, # is a cell");
    assert_eq!(
        description("Yard\n\n2 3\n##.\n###\nThe end"),
        "grid, 2 × 3, # is a cell; skipped lines 1–3 and line 6 (“The end”)"
    );
}

#[test]
fn nothing_is_the_empty_shape() {
    assert_all_read_as(
        "",
        None,
        &["", " \n\t\n", "\u{FEFF}", "...\n...", "0 0 0\n0 0 0", "[]", "[[]]", ",,\n,,"],
    );
    assert_all_read_as("", Some("#"), &["", "..\n.."]);
}

#[test]
fn no_row_is_dropped() {
    // The top row would be the size of the rest, if the rest were a full square.
    let tower = format!("##/{}#", "###########/".repeat(10));
    assert_all_read_as(&tower, None, &[&tower.replace('#', "1").replace('/', "\n")]);
    assert_all_read_as("###/.../###/#.#", Some("1"), &["111\n...\n111\n121"]);
    assert_all_read_as("#./.#", Some("PASS"), &["PASS\t\n\tPASS"]);
    assert_all_read_as("#...#/#####", Some("#"), &["#key#\n#####"]);
    assert_all_read_as("#..../#####", Some("#"), &["#abcd\n#####"]);
    assert_all_read_as(
        "..#./..##/....",
        Some("P"),
        &["FLPN\nFFPP\nFFFF", "Pieces: 4\nFLPN\nFLPP\nFLNN"],
    );
    assert_all_read_as("#.../##.#/#..#", Some("A"), &["ABCD\n\nAABA\n\nACDA"]);
    assert_all_refused(&[
        ("##o#\n####\n#..#", "it has #, “.” and o"),
        ("#key#\n#####", "cannot tell"),
        ("##.\n#.#  <- the door", "cannot tell"),
        ("1 1 0  note: wide\n1 0 1", "may be a heading, or a row"),
        ("###\n###\nSecond floor\n#.#", "line 3: “Second floor” parts line 4"),
        ("4 4\n.###\n##.#\n#...", "line 1: “4 4” is not the size of the grid below, 3 × 4"),
        ("###\n#.#\n\n##\n.#", "line 3: a blank line"),
        ("01 01 00\n01 01\n01 00 01", "line 2: this row has 2 cells"),
        ("[[1, 1, 0],\n [1, 1]]", "line 2: this row has 2 cells"),
        ("[[1 1 ... 0]\n [1 1 ... 1]]", "were not printed"),
        ("[[1, 1, 0],\n [1, 1, 0]", "cut off"),
        ("[[1, 1, 0]]\n1, 1, 0", "line 2"),
        ("####\n\t##", "line 2: a tab"),
        ("00.\n.00", "cannot tell"),
        ("□□\n□", "cannot tell"),
        ("#,#\n,#,", "cannot tell"),
        ("Dear reader, this is no shape.", "is not a grid, a corner list"),
        ("hello", "is not a grid, a corner list"),
    ]);
}

#[test]
fn the_filled_option_names_any_symbol() {
    let sinf = "DEVICE:A1\nROWCT:3\nRowData:__ 01 0A 01\nRowData:01 01 03 01\nRowData:0A __ __ __";
    assert_all_read_as(HOOK, Some("01,0A"), &[sinf]);
    assert_all_read_as(HOOK, Some("01, 0A"), &[sinf]);
    assert_all_read_as(HOOK, Some("12"), &["1,12,12,12\n12,12,2,12\n12,1,1,2", "3121\n1231\n2333"]);
    assert_all_read_as(HOOK, Some("🟥️🟦"), &["⬛🟥🟦🟥\n🟦🟦⬛🟥\n🟥⬛⬛⬛"]);
    assert_all_read_as(HOOK, Some(","), &["#,,,\n,,#,\n,###"]);
    assert_all_read_as(HOOK, Some("\\,,@"), &["#,@,\n,,#@\n,###"]);
    assert_all_read_as(HOOK, Some(" "), &["#\n  #\n ###", "x;;;\n;;x;\n;x;x;x"]);
    assert_all_read_as(HOOK, Some(""), &[".###\n##.#\n#..."]);
    let error = refusal("XX\nX.", Some("x"));
    assert_eq!(error.kind(), ErrorKind::Ambiguous);
    assert!(error.to_string().starts_with("the grid has no x: it has X and “.”"), "{error}");
}

#[test]
fn a_picker_can_select_each_symbol() {
    let listed = |text: &str| -> Vec<_> {
        symbols(text, &ReadOptions::default())
            .into_iter()
            .map(|s| (s.text, s.count, s.filled))
            .collect()
    };
    assert_eq!(
        listed("Yard\n##.\n#"),
        [("#".into(), 3, true), (" ".into(), 2, false), (".".into(), 1, false)]
    );
    assert_eq!(listed("ab\naa"), [("a".into(), 3, false), ("b".into(), 1, false)]);
    assert_eq!(listed("{\"rings\": []}"), []);

    for text in ["1;2;12\n\"a,b\";\\;\n1;1;2", "##,\\\n# ,🟥", "p,q,r,12\n1,2,,p"] {
        let all = symbols(text, &ReadOptions::default());
        assert!(all.len() >= 5, "{text:?}");
        for subset in 0..1 << all.len() {
            let chosen = || all.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1);
            let names: Vec<_> = chosen().map(|(_, symbol)| symbol.text.clone()).collect();
            let area = read(text, Some(&filled_option(&names))).unwrap().shape.area();
            assert_eq!(area, chosen().map(|(_, s)| u128::from(s.count)).sum(), "{names:?}");
        }
    }
    assert_eq!(read("#.", Some(&filled_option(&[]))).unwrap().shape, drawn(""));
}

#[test]
fn rows_may_share_a_line() {
    assert_all_read_as(
        HOOK,
        None,
        &[
            ".###/##.#/#...",
            ".###/##.#/#/",
            "\n  .### / ##.# / #...\n",
            ".###/\n  ##.#/\n  #...",
            " .###/ ##.#/ #... ",
            "0111/1101/1000",
            "⬜⬛⬛⬛/⬛⬛⬜⬛/⬛",
            ".### ##.# #...",
            "\n  .XXX XX.X X...\n",
            "0111 1101 1000",
            "0,1,1,1 1,1,0,1 1,0,0,0",
        ],
    );
    assert_all_ask("###/###/###", None, &["### ### ###", " 111 111 111 "]);
    assert_all_ask("###.###", None, &["### ###"]);
    let long = "1".repeat(20);
    assert_all_ask(&format!("{0}/{0}", "#".repeat(20)), None, &[format!("{long} {long}")]);
    assert_all_read_as(".#//##", None, &[".#//##"]);
    assert_all_read_as("##./##.", None, &["110 110", "XX. XX."]);
    assert_all_read_as("##.#", None, &["XX X\n", "# # . #", "01 01 __ 01", "1.0 1.0 0.0 1.0"]);
    assert_all_read_as(".#.#", Some("/"), &["#/#/"]);

    let words = |count| vec!["##########"; count].join(" ");
    assert_all_refused(&[
        (".# ###", "line ends may have been lost"),
        ("\n  XX X\n", "End each row with /"),
        (&format!("\n  {}\n  {}\n", words(7), words(3)), "line 2: the grid's line ends"),
        (" ##/###", "spaces may be cells or padding"),
        ("# #/####", "spaces may be cells or padding"),
    ]);
}

#[test]
fn a_size_line_is_told_from_a_row_as_wide() {
    assert_all_read_as("##/#./##", None, &["3 2\n1 1\n1 0\n1 1", "1\n2 3\n1 1\n1 0\n1 1"]);
    assert_all_ask("##/../..", Some("2"), &["2 2\n1 1\n1 0"]);
    assert_all_read_as("#.#/###/###", Some("1"), &["3 3\n  131\n  111\n  111"]);
    // The first row, 11, is also the number of rows below it.
    let drawing = format!("11\n..{}", "\n1.".repeat(10));
    assert_all_read_as(&format!("##/..{}", "/#.".repeat(10)), Some("1"), &[&drawing]);
}

#[test]
fn matlab_continues_a_line_with_dots() {
    let text = "A = [0, 1, ... % the top row\n 1, 1; ...\n 1 , 1, 0, 1\n 1, 0, 0, 0];";
    assert_all_read_as(HOOK, None, &[text, "[0 1 ...\n1 1\n1 1 0 1; 1 0 ...\n0 0]"]);
    assert_all_refused(&[("[1 1 ...\n0\n1 1]", "line 3: this row has 2 cells")]);
}
