//! The shape and the attempt in share links and the autosave.
//!
//! Both layouts are frozen, since links outlive releases. The shape's is in `docs/formats.md`, and
//! the attempt's in `docs/sharing.md`.

use super::limits;
use crate::geometry::{MAX_COORDINATE, MAX_CORNERS};
use crate::numbers::grouped;
use crate::{Error, Point, Result, Shape};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus::HasMoreOutput, decompress_to_vec_with_limit};

/// The most bytes to which a link may expand. No corner takes as many as nine.
pub const MAX_EXPANDED_BYTES: usize = 9 * MAX_CORNERS;

/// The version fills the first six bits, and so is the link's first letter.
const PLAIN: u8 = 1 << 2;
const DEFLATED: u8 = PLAIN | 1;
const DEFLATE_LEVEL: u8 = 6;

/// The most marks in an attempt: ten times as many as filling a shape at random makes.
pub(crate) const MOST_MARKS: usize = 200_000;

/// Writes a shape in URL-safe characters. The length grows with its corners, not its area.
pub fn encode(shape: &Shape) -> String {
    close(write_rings(&shape.rings()), "")
}

/// Reads what [`encode`] wrote. Fails on a link that is cut off, altered or too large.
pub fn decode(link: &str) -> Result<Shape> {
    Shape::from_rings(read_rings(&open(link, "")?)?)
}

/// Writes a student's marks, and whether they were checked. The checksum also covers `exercise`,
/// so that the attempt cannot stray to another.
pub fn encode_attempt(marks: &[Point], checked: bool, exercise: &str) -> String {
    let starts = [Point::new(0, 0)].into_iter().chain(marks.iter().copied());
    let moves = starts.zip(marks).flat_map(|(last, mark)| [mark.x - last.x, mark.y - last.y]);
    close([checked.into()].into_iter().chain(moves).collect(), exercise)
}

/// Reads what [`encode_attempt`] wrote for the same exercise.
pub fn decode_attempt(text: &str, exercise: &str) -> Result<(Vec<Point>, bool)> {
    let bytes = open(text, exercise)?;
    let mut numbers = Numbers(&bytes);
    let (checked, mut marks, mut last) = (numbers.next()? != 0, Vec::new(), Point::new(0, 0));
    while !numbers.0.is_empty() {
        limits::check(marks.len() + 1, MOST_MARKS, "marks")?;
        last = Point::new(numbers.moved(last.x)?, numbers.moved(last.y)?);
        marks.push(last);
    }
    Ok((marks, checked))
}

/// Adds the header and the checksum. Public so that tests can get any body past the checksum.
pub fn seal(context: &str, header: u8, body: &[u8]) -> String {
    let mut bytes = [&[header], body].concat();
    bytes.extend(crc32(context, &bytes));
    URL_SAFE_NO_PAD.encode(bytes)
}

fn close(numbers: Vec<i64>, context: &str) -> String {
    let written = numbers.iter().try_fold(Vec::new(), |bytes, n| postcard::to_extend(n, bytes));
    let plain = written.expect("a vector has room for any number");
    let deflated = compress_to_vec(&plain, DEFLATE_LEVEL);
    let (header, body) =
        if deflated.len() < plain.len() { (DEFLATED, deflated) } else { (PLAIN, plain) };
    seal(context, header, &body)
}

fn open(text: &str, context: &str) -> Result<Vec<u8>> {
    if text.len() > 2 * MAX_EXPANDED_BYTES {
        return Err(too_large());
    }
    let bytes = URL_SAFE_NO_PAD.decode(text).map_err(|_| damaged())?;
    let sealed = bytes.split_last_chunk().filter(|(front, sum)| crc32(context, front) == **sum);
    match sealed.and_then(|(front, _)| front.split_first()).ok_or_else(damaged)? {
        (&PLAIN, body) => Ok(body.to_vec()),
        (&DEFLATED, body) => decompress_to_vec_with_limit(body, MAX_EXPANDED_BYTES)
            .map_err(|error| if error.status == HasMoreOutput { too_large() } else { damaged() }),
        _ => Err(Error::input("the link was made by a newer version of Polypack")),
    }
}

fn damaged() -> Error {
    Error::input("the link is cut off or altered; copy the whole of it again")
}

fn too_large() -> Error {
    let (bytes, corners) = (grouped(MAX_EXPANDED_BYTES), grouped(MAX_CORNERS));
    Error::limit(format!("the link expands past the limit of {bytes} bytes or {corners} corners"))
}

fn crc32(context: &str, bytes: &[u8]) -> [u8; 4] {
    crc32fast::hash(&[context.as_bytes(), bytes].concat()).to_le_bytes()
}

/// Each ring starts with a vertical edge. Its last corner follows from the others.
fn write_rings(rings: &[Vec<Point>]) -> Vec<i64> {
    let (mut numbers, mut start) = (vec![rings.len() as i64], Point::new(0, 0));
    for ring in rings {
        numbers.extend([ring.len() as i64 / 2 - 1, ring[0].x - start.x, ring[0].y - start.y]);
        let edges = ring[..ring.len() - 1].windows(2);
        numbers.extend(edges.map(|edge| (edge[1].x - edge[0].x) + (edge[1].y - edge[0].y)));
        start = ring[0];
    }
    numbers
}

fn read_rings(bytes: &[u8]) -> Result<Vec<Vec<Point>>> {
    let mut numbers = Numbers(bytes);
    let (mut rings, mut corners, mut start) = (Vec::new(), 0, Point::new(0, 0));
    for _ in 0..numbers.count(0)? {
        let steps = numbers.count(1)?;
        corners += 2 * steps + 2;
        if corners > MAX_CORNERS {
            return Err(too_large());
        }
        start = Point::new(numbers.moved(start.x)?, numbers.moved(start.y)?);
        let (mut ring, mut at) = (vec![start], start);
        for _ in 0..steps {
            let turn = Point::new(at.x, numbers.moved(at.y)?);
            at = Point::new(numbers.moved(at.x)?, turn.y);
            ring.extend([turn, at]);
        }
        ring.push(Point::new(at.x, start.y));
        rings.push(ring);
    }
    if numbers.0.is_empty() { Ok(rings) } else { Err(damaged()) }
}

/// Zigzag varints of at most eight bytes, so that no sum of two can overflow.
struct Numbers<'a>(&'a [u8]);

impl Numbers<'_> {
    fn next(&mut self) -> Result<i64> {
        let (number, rest) = postcard::take_from_bytes(self.0).map_err(|_| damaged())?;
        let length = std::mem::replace(&mut self.0, rest).len() - rest.len();
        if length > 8 { Err(damaged()) } else { Ok(number) }
    }

    fn count(&mut self, least: i64) -> Result<usize> {
        let count = self.next()?;
        if count < least { Err(damaged()) } else { Ok(count.min(MAX_CORNERS as i64) as usize) }
    }

    fn moved(&mut self, coordinate: i64) -> Result<i64> {
        let moved = coordinate + self.next()?;
        if moved.abs() > MAX_COORDINATE { Err(damaged()) } else { Ok(moved) }
    }
}
