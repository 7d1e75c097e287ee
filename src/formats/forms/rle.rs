//! Run-length text, as Golly saves it: `x = 4, y = 3` and then `4o$o2bo$2o!`.

use crate::formats::input::Input;
use crate::formats::question::Found;
use crate::formats::raster::Raster;
use crate::formats::symbols::Census;
use crate::formats::text::{Source, Text, number, quoted};
use crate::geometry::MAX_COORDINATE;
use crate::numbers::grouped;
use crate::{Error, Point, Reading, Result};

const ROW_END: &str = "$";

pub fn recognises(input: Input) -> bool {
    input.signed(is_start).is_some()
}

pub fn read(input: Input) -> Result<Found> {
    let source = input.source;
    let text = input.signed(is_start).unwrap_or(source.0.trim_ascii_start());
    let header = text.up_to(&['\n']);
    let (size, runs) = size(header).map_or(([0, 0], text), |size| (size, &text[header.len()..]));

    let (mut census, mut x, mut width, mut height, mut y) = (Census::new(), 0, 0, 0, 1);
    let end = each_run(source, runs, &mut |state, length| {
        if state == ROW_END {
            (x, y) = (0, y + length);
        } else {
            (x, width, height) = (x + length, width.max(x + length), y);
            census.add(state, length as u64)?;
        }
        Point::new(x, y - 1).check_range().map_err(|error| source.placed(state, &error))
    })?;
    let body = source.span(header, end);
    if let Some(next) = source.after(end).split('\n').find(|line| is_start(line.trim_ascii())) {
        source.check_one("boards", &[body, source.from(next).trim_ascii()])?;
    }
    // Some programs write 0 for a size that they do not know.
    if size != [0, 0] && (width > size[0] || height > size[1]) {
        let found = format!("the runs reach x = {width}, y = {height}");
        return Err(source.fault(header, &format!("{found}, past {}", quoted(header))));
    }
    let (width, height) = (width.max(size[0]), height.max(size[1]));
    Point::new(width, height).check_range()?;

    // The dead cells that end a row or the pattern need not be written.
    let dead = match census.count(".") {
        0 if header.starts_with('X') => "B",
        0 => "b",
        _ => ".",
    };
    let written = census.ascii.iter().fold(0_u64, |sum, &count| sum.saturating_add(count));
    census.add(dead, (width as u64).saturating_mul(height as u64).saturating_sub(written))?;
    let has_one_state = census.texts().iter().filter(|&state| state != dead).count() < 2;
    let chosen =
        census.choose("pattern", input, has_one_state.then_some(&|state| state != dead))?;
    let mut raster = Raster::default();
    if chosen.has(dead) {
        return Err(Error::input("in run-length text, only live states can be cells"));
    }
    each_run(source, runs, &mut |state, length| {
        raster.push(chosen.has(state), length);
        if state == ROW_END { raster.end_rows(length) } else { Ok(()) }
    })?;
    let size = format!("{} × {}", grouped(height), grouped(width));
    let skipped = source.skipped_around(body);
    let description = format!("run-length text, {size}, {}{skipped}", chosen.describe());
    Ok(Reading { shape: raster.finish(Point::new(0, height))?, description }.into())
}

/// Whether the line is a header, or runs that can be nothing else.
fn is_start(line: &str) -> bool {
    let has_runs = line.ends_with('!') || (line.contains('$') && line.has_digit());
    size(line).is_some() || (has_runs && line.contains('o') && line.has_only("0123456789bo$!"))
}

fn size(line: &str) -> Option<[i64; 2]> {
    let mut words = line.words(&[' ', '\t', '=', ',']);
    let mut side = |name: &str| {
        words.next().filter(|word| word.eq_ignore_ascii_case(name))?;
        number::whole(words.next()?).filter(|&side| side >= 0)
    };
    (line.contains('=') && line.contains(',')).then(|| Some([side("x")?, side("y")?]))?
}

/// Gives `visit` each state or row end with its length, and then gives the closing `!`.
fn each_run<'a>(
    source: Source<'a>,
    runs: &'a str,
    visit: &mut dyn FnMut(&'a str, i64) -> Result<()>,
) -> Result<&'a str> {
    let mut length = 0;
    for line in runs.split('\n').filter(|line| !line.trim_ascii_start().starts_with('#')) {
        for (at, sign) in line.bytes().enumerate() {
            match sign {
                b' ' | b'\t' => {}
                b'0'..=b'9' => {
                    length = (10 * length + i64::from(sign - b'0')).min(MAX_COORDINATE + 1)
                }
                b'!' => return Ok(&line[at..=at]),
                b'b' | b'o' | b'x' | b'z' | b'A'..=b'X' | b'.' | b'$' => {
                    visit(&line[at..=at], std::mem::take(&mut length).max(1))?;
                }
                _ => return Err(source.fault(line, &format!("{} is no run", quoted(&line[at..])))),
            }
        }
    }
    Err(Error::input("the run-length text does not end with “!”; it may be cut off"))
}
