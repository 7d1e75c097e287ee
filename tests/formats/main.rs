//! Each form of input gives the shape of its clean twin, or a message that names the cause.

mod cells;
mod choosing;
#[path = "../common/mod.rs"]
mod common;
mod corners;
mod files;
mod generated;
mod generator;
mod grids;
mod images;
mod link;
mod outlines;
mod questions;
mod round_trips;
mod signed;
mod tables;

use polypack::{Error, ErrorKind, Point, Rect, Shape, read, read_with};

/// The cells marked `#`, found without the reader. `/` ends a row.
fn drawn(picture: &str) -> Shape {
    let cells = picture.rsplit('/').zip(0..).flat_map(|(row, y)| {
        let marked = row.chars().zip(0..).filter(|&(mark, _)| mark == '#');
        marked.map(move |(_, x)| Rect::cell(Point::new(x, y)))
    });
    Shape::from_rects(cells).unwrap()
}

#[track_caller]
fn assert_all_read_as(picture: &str, filled: Option<&str>, texts: &[&str]) {
    let wrong =
        texts.iter().map(|text| (text, read(text, filled))).filter_map(|(text, outcome)| {
            let problem = match outcome {
                Ok(reading) if reading.shape == drawn(picture) => return None,
                Ok(reading) => format!("another shape ({})", reading.description),
                Err(error) => error.to_string(),
            };
            Some(format!("\n{text:?} gives {problem}"))
        });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

/// The shapes that an error offers. Each is read again with its options, and must be as large as it
/// was said to be.
#[track_caller]
fn offered(text: impl AsRef<[u8]>, error: &Error) -> Vec<Shape> {
    let follow = |choice: &polypack::Choice| {
        let shape = read_with(&text, &choice.options).unwrap().shape;
        let size = shape.bounds().map_or((0, 0), |it| (it.x1 - it.x0, it.y1 - it.y0));
        assert_eq!((shape.area(), size), (choice.area, (choice.width, choice.height)), "{error}");
        shape
    };
    error.choices().iter().map(follow).collect()
}

/// Each text gets a question, and one of its choices gives the picture.
#[track_caller]
fn assert_all_ask(picture: &str, filled: Option<&str>, texts: &[impl AsRef<str>]) {
    let wrong = texts.iter().map(AsRef::as_ref).filter_map(|text| match read(text, filled) {
        Ok(reading) => Some(format!("\n{text:?} is read as {}", reading.description)),
        Err(error) => {
            let is_offered = offered(text, &error).contains(&drawn(picture));
            let is_right = is_offered && error.kind() == ErrorKind::Ambiguous;
            (!is_right).then(|| format!("\n{text:?} gives {error}"))
        }
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

/// Each text is refused with a message that holds the words beside it.
#[track_caller]
fn assert_all_refused(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(text, words)| match read(text, None) {
        Err(error) if error.to_string().contains(words) => None,
        Err(error) => Some(format!("\n{text:?} gives {error}")),
        Ok(reading) => Some(format!("\n{text:?} is read as {}", reading.description)),
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[track_caller]
fn refusal(input: impl AsRef<[u8]>, filled: Option<&str>) -> Error {
    read(input, filled).unwrap_err()
}

#[track_caller]
fn description(text: &str) -> String {
    read(text, None).unwrap().description
}

/// The palette, where there is one, is white and then black.
fn png_file(
    width: u32,
    height: u32,
    colour: png::ColorType,
    depth: png::BitDepth,
    rows: &[u8],
) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(colour);
    encoder.set_depth(depth);
    if colour == png::ColorType::Indexed {
        encoder.set_palette(vec![255, 255, 255, 0, 0, 0]);
    }
    encoder.write_header().unwrap().write_image_data(rows).unwrap();
    file
}
