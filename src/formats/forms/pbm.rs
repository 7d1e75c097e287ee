//! Netpbm's bitmaps: `P1` with a digit for each pixel, and `P4` with a bit. 1 is black.

use super::png::checked_size;
use crate::formats::filled::Filled;
use crate::formats::input::Input;
use crate::formats::question::Found;
use crate::formats::raster::Raster;
use crate::formats::symbols::Census;
use crate::formats::text::prose;
use crate::numbers::counted;
use crate::{Error, Reading, Result};

pub fn recognises(input: Input) -> bool {
    start(input).is_some()
}

/// Whether the pixels are bits, which would take longer to decode as text than to read.
pub fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(b"P4") && has_header(bytes)
}

pub fn read(input: Input) -> Result<Found> {
    let bytes = start(input).ok_or_else(|| Error::input("a PBM image starts with P1 or P4"))?;
    if !matches!(bytes[1], b'1' | b'4') {
        return Err(Error::input("the input is a PGM, PPM or PAM image; save it as PBM or PNG"));
    }
    let (width, rest) = side(&bytes[2..])?;
    let (height, rest) = side(rest)?;
    let (size, area) = (checked_size(width, height)?, width * height);
    let (pixels, rest) =
        if bytes[1] == b'1' { digits(rest, area) } else { bits(rest, width, area) };

    let ending = String::from_utf8_lossy(&rest[..rest.len().min(1000)]);
    let ending = ending.trim_ascii_start().lines().next();
    if pixels.len() < area {
        let found = counted(pixels.len(), "pixel");
        return Err(Error::input(format!("the PBM image is {size}, but it ends after {found}")));
    } else if let Some(at) = rest.windows(3).position(is_signature) {
        let before = &input.bytes[..input.bytes.len().saturating_sub(rest.len() - at)];
        let lines = format!("the second from line {}", before.split(|&byte| byte == b'\n').count());
        return Err(Error::input(format!("the PBM file holds several boards, {lines}; keep one")));
    } else if ending.is_some_and(|line| bytes[1] == b'4' || !prose::is_wordy(line)) {
        return Err(Error::input(format!("the PBM image is {size}, but it has more pixels")));
    }

    let mut census = Census::new();
    pixels.iter().for_each(|&pixel| census.ascii[usize::from(pixel)] += 1);
    let tone = input.said.filled.value.to_ascii_lowercase();
    let is_cell = |pixel: &str| pixel == if tone == "light" { "0" } else { "1" };
    let filled =
        if tone == "dark" || tone == "light" { &Filled::default() } else { &input.said.filled };
    let chosen = census.choose_by(filled, "image", input, Some(&is_cell))?;
    let shape = Raster::of_pixels(&pixels, width, |pixel| chosen.ascii[usize::from(pixel)] > 0)?;
    Ok(Reading { shape, description: format!("PBM image, {size}, {}", chosen.describe()) }.into())
}

/// The input from its signature on. Only the plain form is text, and may stand under a title.
fn start<'a>(input: Input<'a>) -> Option<&'a [u8]> {
    let is_first_line = |line: &str| line.starts_with("P1") || line.starts_with("P2");
    let text = input.signed(is_first_line).map(str::as_bytes);
    let bytes = text.unwrap_or(input.bytes);
    has_header(bytes).then_some(bytes)
}

fn has_header(bytes: &[u8]) -> bool {
    let has_size = || matches!(skip_space(&bytes[2..]), [b'0'..=b'9' | b'W', ..]);
    is_signature(bytes) && has_size()
}

/// The width or the height, and what follows it. One too large to count is past any limit.
fn side(bytes: &[u8]) -> Result<(usize, &[u8])> {
    let bytes = skip_space(bytes);
    let (digits, rest) = bytes.split_at(bytes.iter().take_while(|b| b.is_ascii_digit()).count());
    match (String::from_utf8_lossy(digits).parse().unwrap_or(usize::MAX), digits, rest) {
        (side @ 1.., [_, ..], [b'#' | ..=b' ', ..]) => Ok((side, rest)),
        _ => Err(Error::input("the PBM image does not give its width and height")),
    }
}

fn is_signature(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'1'..=b'7', b'#' | ..=b' ', ..])
}

/// Steps over white space and comments.
fn skip_space(mut bytes: &[u8]) -> &[u8] {
    while let comment @ [b'#', ..] = bytes.trim_ascii_start() {
        bytes = line_end(comment);
    }
    bytes.trim_ascii_start()
}

fn line_end(bytes: &[u8]) -> &[u8] {
    &bytes[bytes.iter().take_while(|byte| !b"\r\n".contains(byte)).count()..]
}

/// Up to `area` pixels, and what follows them. Line ends mean nothing here.
fn digits(mut rest: &[u8], area: usize) -> (Vec<u8>, &[u8]) {
    let mut pixels = Vec::new();
    while let [pixel @ (b'0' | b'1'), others @ ..] = skip_space(rest)
        && pixels.len() < area
    {
        pixels.push(*pixel);
        rest = others;
    }
    (pixels, skip_space(rest))
}

/// The same for bits. One white space ends the header, and each row fills whole bytes.
fn bits(rest: &[u8], width: usize, area: usize) -> (Vec<u8>, &[u8]) {
    let rest = if rest[0] == b'#' { line_end(rest) } else { rest }.get(1..).unwrap_or_default();
    let (rows, rest) = rest.split_at(rest.len().min(area / width * width.div_ceil(8)));
    let mut pixels = Vec::with_capacity(8 * rows.len());
    for row in rows.chunks_exact(width.div_ceil(8)) {
        pixels.extend((0..width).map(|x| b'0' + (row[x / 8] >> (7 - x % 8) & 1)));
    }
    (pixels, rest)
}
