//! Each limit of the reader refuses with its cause, before the memory is spent.

use miniz_oxide::deflate::compress_to_vec;
use polypack::formats::link::{self, MAX_EXPANDED_BYTES};
use polypack::formats::rings_json;
use polypack::formats::{
    MAX_INPUT_BYTES, MAX_LINES, MAX_NESTING, MAX_POINTS, MAX_ROWS, MAX_SYMBOLS,
};
use polypack::geometry::{MAX_COORDINATE, MAX_CORNERS};
use polypack::{ErrorKind, Point, Rect, Result, Shape, read};
use std::io::Write;
use std::process::{Command, Stdio};

const TOO_MANY_CORNERS: &str = "more than 4,000,000 corners";
const TOO_MANY_PIXELS: &str = "more than 16,777,216 pixels";

/// Gives the input to the real command, on Linux under a 2 GB cap on its memory.
#[track_caller]
fn assert_command_refuses(input: impl AsRef<[u8]>, words: &str) {
    let program = env!("CARGO_BIN_EXE_polypack");
    let mut command = Command::new(if cfg!(target_os = "linux") { "sh" } else { program });
    if cfg!(target_os = "linux") {
        command.args(["-c", r#"ulimit -v 2000000 && exec "$0" "$@""#, program]);
    }
    command.args(["tile", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    let output = child.wait_with_output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(2) && message.contains(words), "{output:?}");
}

#[track_caller]
fn assert_past_limit<T>(outcome: Result<T>, words: &str) {
    let error = outcome.err().expect("a refusal");
    assert!(error.kind() == ErrorKind::Limit && error.to_string().contains(words), "{error}");
}

/// The rings of as many lying strips as standing ones, each crossing all of the other kind.
fn crossing_strips(count: i64) -> Vec<String> {
    let ring =
        |[x0, y0, x1, y1]: [i64; 4]| format!("[[{x0},{y0}],[{x1},{y0}],[{x1},{y1}],[{x0},{y1}]]");
    let strips = (0..count / 2)
        .flat_map(|i| [[2 * i, -1, 2 * i + 1, count], [-1, 2 * i, count, 2 * i + 1]].map(ring));
    strips.collect()
}

#[test]
fn input_bytes() {
    assert_command_refuses(vec![b'#'; MAX_INPUT_BYTES + 1], "more than 256 MiB");
    let padded = format!("{{\"rings\": [[[0,0],[2,0],[2,1],[0,1]]]{}}}", " ".repeat(64 << 20));
    assert_eq!(read(padded, None).unwrap().shape.area(), 2);
}

#[test]
fn coordinates() {
    let square =
        |far: i64| format!("POLYGON ((-{far} -{far}, {far} -{far}, {far} {far}, -{far} {far}))");
    assert_eq!(read(square(MAX_COORDINATE), None).unwrap().shape.area(), 4 * 10_u128.pow(30));
    assert_command_refuses(square(MAX_COORDINATE + 1), "past the coordinate limit of ±10^15");
    assert_past_limit(read("0 0\n1e16 0\n1e16 1\n0 1", None), "line 2: 1e16 is past");
}

#[test]
fn corners_of_crossing_rings() {
    let rings = crossing_strips(40_000).join(",");
    assert_command_refuses(format!(r#"{{"rings": [{rings}]}}"#), TOO_MANY_CORNERS);
}

#[test]
fn corners_of_united_features() {
    let feature =
        |ring| format!(r#"{{"geometry": {{"type": "Polygon", "coordinates": [{ring}]}}}}"#);
    let features: Vec<_> = crossing_strips(40_000).iter().map(feature).collect();
    assert_command_refuses(
        format!(r#"{{"features": [{}]}}"#, features.join(",")),
        TOO_MANY_CORNERS,
    );
}

#[test]
fn corners_of_a_grid() {
    let (dots, board) = ("#.".repeat(1001), ".#".repeat(1001));
    assert_command_refuses(format!("{dots}\n.\n").repeat(1001), TOO_MANY_CORNERS);
    assert_command_refuses(format!("{dots}\n{board}\n").repeat(501), TOO_MANY_CORNERS);
    assert_command_refuses("#.".repeat(MAX_CORNERS), TOO_MANY_CORNERS);
}

/// Far-flung squares take the most bytes for each corner.
#[test]
fn the_largest_shape_fits_a_file_and_a_link() {
    let (count, far) = (MAX_CORNERS as i64 / 4, MAX_COORDINATE);
    let (mut rng, step) = (fastrand::Rng::with_seed(1), 2 * far / count);
    let rects = (0..count).map(|i| {
        let x = i * step - far;
        Rect::new(x, rng.i64(-far..0), x + rng.i64(1..step), rng.i64(1..far))
    });
    let rings = rects.map(|Rect { x0, y0, x1, y1 }| [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]);
    let shape = Shape::from_rings(rings.map(|ring| ring.map(Point::from))).unwrap();
    assert_eq!(shape.corners(), MAX_CORNERS);
    assert!(read(rings_json(&shape), None).unwrap().shape == shape);
    assert!(link::decode(&link::encode(&shape)).unwrap() == shape);
}

#[test]
fn listed_points() {
    let ring = "[0,0],".repeat(MAX_POINTS + 1);
    assert_command_refuses(format!("[[{ring}]]"), "more than 8,000,000 points");
    let rings = "(0 0),".repeat(MAX_POINTS / 2);
    assert_command_refuses(format!("POLYGON ({rings}(0 0))"), "more than 8,000,000 points");
    assert_command_refuses("0 0\n".repeat(MAX_LINES + 1), "more than 8,000,000 points or lines");
}

#[test]
fn corners_before_uniting() {
    let polygon = format!("[{}],", crossing_strips(1400).join(","));
    assert_command_refuses(format!("[{}]", polygon.repeat(1000)), "more than 8,000,000 points");
}

#[test]
fn rows_and_symbols_of_a_grid() {
    assert_command_refuses("#\n".repeat(MAX_ROWS + 1), "more than 4,000,000 rows");
    assert_command_refuses("1,".repeat(MAX_POINTS + 1), "more than 8,000,000 fields in a row");
    let codes: Vec<_> = (0..2 * MAX_SYMBOLS).map(|i| format!("{i}a")).collect();
    assert_command_refuses(codes.join(","), "more than 1,000 symbols");
}

#[test]
fn nesting() {
    let nested = |depth: usize| {
        format!("{}[0,0],[2,0],[2,1],[0,1]{}", "[".repeat(depth - 1), "]".repeat(depth - 1))
    };
    assert_eq!(read(nested(MAX_NESTING), None).unwrap().shape.area(), 2);
    assert_past_limit(read(nested(MAX_NESTING + 1), None), "more than 64 levels");
    for opener in ["[", r#"{"geometry":"#, r#"{"a":["#] {
        assert_command_refuses(opener.repeat(1_000_000), "more than 64 levels");
    }
    let (open, close) = ("GEOMETRYCOLLECTION(".repeat(100_000), ")".repeat(100_000));
    let deep = format!("{open}POLYGON ((0 0, 2 0, 2 1, 0 1)){close}");
    assert_command_refuses(deep, "more than 64 levels");
}

#[test]
fn link_expansion() {
    let deflated = |bytes: &[u8]| link::seal("", 5, &compress_to_vec(bytes, 1));
    assert_past_limit(link::decode(&deflated(&vec![0; MAX_EXPANDED_BYTES + 1])), "expands past");
    // One ring, which claims 2^27 steps.
    assert_past_limit(
        link::decode(&link::seal("", 4, &[2, 128, 128, 128, 128, 1])),
        "expands past",
    );
    assert_past_limit(link::decode(&"B".repeat(2 * MAX_EXPANDED_BYTES + 1)), "expands past");
}

#[test]
fn image_pixels() {
    let chessboard = |width: u32, height: u32| {
        let pixels: Vec<_> =
            (0..width * height).map(|i| if i % 2 == 0 { 255 } else { 0 }).collect();
        let mut file = Vec::new();
        let encoder = png::Encoder::new(&mut file, width, height);
        encoder.write_header().unwrap().write_image_data(&pixels).unwrap();
        file
    };
    assert_past_limit(read(chessboard(2001, 1001), None), TOO_MANY_CORNERS);
    assert_past_limit(read("P4 4097 4096\n", None), TOO_MANY_PIXELS);
}

#[test]
fn a_header_alone_spends_no_memory() {
    assert_command_refuses("P1 999999999999999 999999999999999 1", TOO_MANY_PIXELS);
    assert_command_refuses(b"P4 4096 4096\n\xFF", "ends after 0 pixels");
    assert_command_refuses("ROWCT:999999999999\nRowData:01 01", "but the map has 1");
    assert_command_refuses("type octile\nheight 99999999999\nwidth 1\nmap\n.", "the map is 1 × 1");

    let mut file = Vec::new();
    drop(png::Encoder::new(&mut file, 100_000, 100_000).write_header());
    assert_command_refuses(file, TOO_MANY_PIXELS);

    // Its pixels would take 134 MB. It is refused for its length, before they are read.
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 4096, 4096);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_depth(png::BitDepth::Sixteen);
    let pixels = miniz_oxide::deflate::compress_to_vec_zlib(&[0; 9], 6);
    encoder.write_header().unwrap().write_chunk(png::chunk::IDAT, &pixels).unwrap();
    assert_command_refuses(file, "the file is too short to hold that");
}

#[test]
fn corners_of_a_bitmap_and_of_runs() {
    let board = [[0x55; 256], [0xAA; 256]].as_flattened().repeat(512);
    assert_command_refuses([b"P4 2048 1024\n", board.as_slice()].concat(), TOO_MANY_CORNERS);
    let dots = format!("{}2$", "ob".repeat(1001)).repeat(1001);
    assert_command_refuses(format!("x = 2002, y = 2002\n{dots}!"), TOO_MANY_CORNERS);
    assert_command_refuses("1000000000000000oo!", "past the coordinate limit");
    assert_command_refuses("o99999999999999999999999$o!", "past the coordinate limit");
}

#[test]
fn cells_and_their_codes() {
    let dies = |count: usize, bins: usize| {
        let line = |i: usize| format!("{},{},{}\n", i % 1000 * 2, i / 1000 * 2, i % bins);
        "x,y,bin\n".to_owned() + &(0..count).map(line).collect::<String>()
    };
    assert_command_refuses(dies(MAX_CORNERS / 4 + 1, 1), TOO_MANY_CORNERS);
    assert_command_refuses(dies(2 * MAX_SYMBOLS, 2 * MAX_SYMBOLS), "more than 1,000 symbols");
    let cells = format!("cells = [{}]", "(0,0),".repeat(MAX_POINTS + 1));
    assert_command_refuses(cells, "more than 8,000,000 points");
    assert_command_refuses("RowData:01\n".repeat(MAX_ROWS + 1), "more than 4,000,000 rows");
    assert_command_refuses("#/".repeat(MAX_ROWS + 1), "more than 4,000,000 rows");
}
