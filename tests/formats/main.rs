//! Each form of input gives the shape of its clean twin, or a message that names the cause.

mod cells;
mod choosing;
#[path = "../common/mod.rs"]
mod common;
mod corners;
mod files;
mod grids;
mod images;
mod link;
mod outlines;
mod round_trips;
mod signed;
mod tables;

use polypack::{Error, Point, Rect, Shape, read};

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
