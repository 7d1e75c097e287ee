//! Files as people save them.

use crate::{drawn, offered, refusal};
use polypack::{ErrorKind, Method, pack, read, read_as};

const COURTYARD: &str = ".#####../#######./##.#####/########/#.####.#";

/// The name, the `filled` option, the area and the dominoes.
const READABLE: [(&str, Option<&str>, u128, u128); 47] = [
    ("grid.txt", None, 33, 15),
    ("grid-notepad.txt", None, 33, 15),
    ("grid-spaces.txt", None, 33, 15),
    ("grid-titled.txt", None, 33, 15),
    ("grid-emoji.txt", None, 33, 15),
    ("grid-inverted.txt", Some("."), 33, 15),
    ("matrix.txt", None, 33, 15),
    ("matrix.json", None, 33, 15),
    ("sheet.csv", None, 33, 15),
    ("wafer.txt", Some("1"), 33, 15),
    ("rings-bare.json", None, 33, 15),
    ("shape.wkt", None, 33, 15),
    ("shape.geojson", None, 33, 15),
    ("corners.csv", None, 30, 15),
    ("corners-counted.txt", None, 30, 15),
    ("corners-typed.txt", None, 30, 15),
    ("corners-huge.txt", None, 3_000_000_000_000_000, 1_500_000_000_000_000),
    ("slashes.txt", None, 9, 4),
    ("cells-square.txt", None, 4, 2),
    ("cells-tuples.txt", None, 5, 2),
    ("sinf-good-zero.txt", None, 7, 3),
    ("plain.pbm", None, 10, 5),
    ("wrapped.pbm", None, 12, 6),
    ("life.rle", None, 8, 4),
    ("paths.map", None, 10, 5),
    ("size-line-tall.txt", None, 20, 10),
    ("size-line-narrow.txt", None, 5, 2),
    ("continued.m", None, 6, 3),
    ("wkt-with-names.csv", None, 8, 4),
    ("foreign-members.geojson", None, 8, 4),
    ("corners-with-notes.csv", None, 8, 4),
    ("mask-0-1.png", Some("light"), 7, 3),
    ("red-on-white.png", None, 7, 3),
    ("white-on-transparent.png", None, 7, 3),
    ("long-thin.png", None, 140_000, 70_000),
    ("turned-animated-gamma.png", None, 5, 2),
    ("dies-decorated-header.csv", Some("1"), 4, 2),
    ("dies-after-text.csv", Some("1"), 5, 2),
    ("pivot-centred-int.csv", Some("1"), 10, 5),
    ("savetxt-bins.txt", Some("1"), 4, 2),
    ("size-line-empty.txt", None, 0, 0),
    ("cells.json", None, 5, 2),
    ("sheet-title-labels.csv", Some("1"), 5, 2),
    ("sheet-trailing-rows.csv", Some("1"), 9, 4),
    ("grid-under-its-key.json", None, 4, 2),
    ("numbered-level.txt", Some(" "), 8, 4),
    ("cells-with-flags.csv", None, 3, 1),
];

fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/inputs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn each_file_gives_its_result() {
    for (name, filled, area, dominoes) in READABLE {
        let shape = read(file(name), filled).unwrap_or_else(|e| panic!("{name}: {e}")).shape;
        let result = pack(&shape, Method::default()).unwrap();
        assert_eq!((result.area, result.dominoes), (area, dominoes), "{name}");
        assert!(area != 33 || shape == drawn(COURTYARD), "{name}");
    }
}

#[test]
fn some_files_need_their_format() {
    for (name, picture) in [("cells-in-a-loop.txt", "###/###"), ("cells.json", "#../#../###")] {
        assert_eq!(read_as(file(name), "cells", None).unwrap().shape, drawn(picture), "{name}");
    }
}

#[test]
fn some_files_get_a_question() {
    for (name, format, filled, advice, area) in [
        ("cells-in-a-loop.txt", "auto", None, r#"format: "cells""#, 6),
        ("cells-in-a-loop.txt", "auto", None, r#"format: "corners""#, 2),
        ("die-list.txt", "auto", Some("1"), r#"columns: "1,2,3""#, 7),
        ("raster-slope.asc", "auto", Some("1"), r#"labels: "none""#, 6),
        ("counting-rows.txt", "grid", Some("123456789"), r#"labels: "none""#, 9),
        ("dies-index-and-um.csv", "auto", Some("1"), r#"columns: "DieX,DieY,Bin""#, 4),
    ] {
        let error = read_as(file(name), format, filled).unwrap_err();
        let place = error.choices().iter().position(|choice| choice.advice == advice);
        let place = place.unwrap_or_else(|| panic!("{name}: {error}"));
        assert_eq!(error.kind(), ErrorKind::Ambiguous, "{name}");
        assert_eq!(offered(file(name), &error)[place].area(), area, "{name}");
    }
}

#[test]
fn a_word_does_not_name_the_codes_that_are_its_letters() {
    let message = refusal(file("word-as-letters.csv"), Some("PASS")).to_string();
    assert!(message.starts_with("the list has no PASS"), "{message}");
    assert_eq!(read(file("word-as-letters.csv"), Some("AF")).unwrap().shape, drawn("###"));
}

#[test]
fn filled_does_not_force_a_bad_file() {
    for (name, words) in [
        ("bad-sinf-cut-off.txt", "line 2: ROWCT states 5 rows, but the map has 2"),
        ("bad-two-boards.txt", "two boards, on lines 2–4 and lines 5–6"),
        ("bad-pandas-cut.txt", "line 7: the table is shortened"),
        ("bad-layout.txt", "is not a grid, a corner list or another known form"),
    ] {
        for filled in [None, Some("1"), Some("0")] {
            let message = refusal(file(name), filled).to_string();
            assert!(message.contains(words) && !message.contains("filled"), "{name}: {message}");
        }
    }
}

#[test]
fn each_bad_file_names_its_fault() {
    for (name, kind, words) in [
        ("bad-diagonal.txt", ErrorKind::Input, "from (5, 4) to (1, 3)"),
        ("bad-fraction.wkt", ErrorKind::Input, "line 1: 2.5 is not a whole number"),
        ("bad-range.json", ErrorKind::Limit, "9007199254740993 is past the coordinate limit"),
        ("rectangles.csv", ErrorKind::Input, "“w” and “h” would make each line a rectangle"),
        ("two-rings-apart.txt", ErrorKind::Input, "line 4: a blank line"),
        ("mask-0-1.png", ErrorKind::Ambiguous, "it has light and dark"),
        (
            "wafer.txt",
            ErrorKind::Ambiguous,
            "it has 1, ~, “.” and 3. Name the cells, as in filled: \"1\"",
        ),
    ] {
        let error = refusal(file(name), None);
        assert!(error.kind() == kind && error.to_string().contains(words), "{name}: {error}");
    }
}

/// The same text with other encodings, line ends, indents, blank lines and surroundings.
fn twins(text: &str) -> Vec<Vec<u8>> {
    let each_line = |front: &str, back: &str| {
        text.lines().map(|line| format!("{front}{line}{back}")).collect::<String>().into_bytes()
    };
    let marked = format!("\u{FEFF}{text}");
    vec![
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        [b"K\xFCche\n", text.as_bytes()].concat(),
        each_line("", "\r\n"),
        each_line("", "\r"),
        each_line("", "\r\r\n"),
        each_line("    ", "  \n"),
        each_line("\t\t", "\n"),
        each_line("\u{A0}\u{A0}", "\n"),
        format!("\n \n{text}\n\n\t\n\x1A").into_bytes(),
        format!("Here is the plan:\n\n```text\n{text}\n```\nLet me know!").into_bytes(),
        format!("# Küche, floor 2\n{text}\nDrawn in 2024").into_bytes(),
        text.to_uppercase().into_bytes(),
    ]
}

#[test]
fn each_file_survives_another_editor() {
    for (name, filled, ..) in READABLE {
        let Ok(text) = String::from_utf8(file(name)) else { continue };
        let clean = read(&text, filled).unwrap().shape;
        for twin in twins(text.trim_start_matches('\u{FEFF}')) {
            let shape = read(&twin, filled).map(|reading| reading.shape);
            assert_eq!(
                shape.as_ref(),
                Ok(&clean),
                "{name} as {:?}",
                String::from_utf8_lossy(&twin)
            );
        }
    }
}

#[test]
fn stray_bytes_are_refused_in_a_symbol() {
    let (windows, shift_jis) = (b"Plan\r\n#\xB7\r\n##", b"\x81\xA1\x81\xA0\n\x81\xA1\x81\xA1");
    for bytes in [&windows[..], shift_jis, b"\xDB.\r\n\xDB\xDB\r\n\x1A"] {
        for filled in [None, Some("#")] {
            assert!(refusal(bytes, filled).to_string().contains("is not UTF-8"), "{bytes:?}");
        }
    }
}

#[test]
fn what_is_not_text_is_named() {
    for (bytes, words) in [
        (&b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"[..], "an image"),
        (b"GIF89a\x01\0", "an image"),
        (b"PK\x03\x04\x14\0", "save the sheet as CSV"),
        (b"\x1B[32m##\x1B[0m", "colour codes"),
        (b"\x7FELF\x02\x01\x01", "binary"),
        (b"\xEF\xBB\xBF##\n#\xFF", "is not UTF-8"),
        (b"\xFF\xFE#\0#", "is not UTF-8"),
        (b"#\0#\0", "save it as UTF-8"),
        (b"\xFF\xFE\0\0#\0\0\0", "save it as UTF-8"),
    ] {
        assert!(refusal(bytes, None).to_string().contains(words), "{bytes:?}");
    }
}
