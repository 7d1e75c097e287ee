//! PNG images, one pixel to a cell. Pixels count as they are stored, whatever gamma, orientation or
//! later frames the file has.

use crate::formats::filled::Filled;
use crate::formats::input::Input;
use crate::formats::question::Found;
use crate::formats::raster::Raster;
use crate::formats::symbols::Census;
use crate::formats::{MAX_IMAGE_PIXELS, limits};
use crate::numbers::{counted, grouped};
use crate::{Error, Reading, Result};
use itertools::Itertools;
use png::{BitDepth, Decoder, DecodingError, Transformations};

/// Unless there are only two colours, one pixel in this many may be far from black and white.
const PIXELS_PER_GREY: usize = 50;

/// Of the way from black to white, or from transparent to opaque. Samples have 16 bits, since a
/// mask's 0 and 1 may differ only in the last.
const QUARTER: u32 = 1 << 14;
const HALF: u32 = 2 * QUARTER;

/// DEFLATE cannot get more bytes than this out of one, so a header that claims more is false.
const MOST_EXPANSION: usize = 1032;

const TONES: [&str; 3] = ["dark", "light", "transparent"];
const DARK: u8 = 0;
const LIGHT: u8 = 1;
const TRANSPARENT: u8 = 2;

pub fn recognises(input: Input) -> bool {
    input.bytes.starts_with(b"\x89PNG")
}

pub fn read(input: Input) -> Result<Found> {
    let damaged = |cause: DecodingError| {
        Error::input(format!("the input cannot be opened as an image in PNG: {cause}"))
    };
    let mut decoder = Decoder::new(std::io::Cursor::new(input.bytes));
    decoder.set_transformations(Transformations::ALPHA);
    let header = decoder.read_header_info().map_err(damaged)?;
    let (width, height) = header.size();
    let size = checked_size(width as usize, height as usize)?;
    if header.raw_bytes() / MOST_EXPANSION > input.bytes.len() {
        let cause = format!("the PNG image is {size}, but the file is too short to hold that");
        return Err(Error::input(format!("{cause}; it may be cut off")));
    }
    let mut reader = decoder.read_info().map_err(damaged)?;
    let mut bytes = vec![0; reader.output_buffer_size().unwrap_or(0)];
    let frame = reader.next_frame(&mut bytes).map_err(damaged)?;
    let depth = if frame.bit_depth == BitDepth::Sixteen { 2 } else { 1 };
    let pixels = bytes.chunks(depth * frame.color_type.samples()).map(|p| Colour::new(p, depth));
    let (tones, is_clear, note) = tones(pixels)?;

    let mut census = Census::new();
    for (name, tone) in TONES.into_iter().zip(DARK..) {
        if tone != TRANSPARENT || tones.contains(&tone) {
            census.add(name, tones.iter().filter(|&&other| other == tone).count() as u64)?;
        }
    }
    let stands_in_for = |name| !census.has(name) && census.has("transparent");
    let is_usual = |name: &str| name == if stands_in_for("dark") { "light" } else { "dark" };
    let filled = match input.said.filled.value.to_ascii_lowercase().as_str() {
        "light" if stands_in_for("light") => &Filled::parse("transparent"),
        value => &Filled::parse(value),
    };
    let chosen = census.choose_by(filled, "image", input, is_clear.then_some(&is_usual))?;
    let is_cell = TONES.map(|name| chosen.has(name));
    let shape = Raster::of_pixels(&tones, width as usize, |tone| is_cell[usize::from(tone)])?;
    let names = chosen.texts().join(" or ");
    let which = if names.is_empty() { "no".into() } else { format!("a {names}") };
    Ok(Reading { shape, description: format!("image, {size}, {which} pixel is a cell{note}") }
        .into())
}

/// The size as a description gives it, unless it is past the limit.
pub fn checked_size(width: usize, height: usize) -> Result<String> {
    limits::check(width.saturating_mul(height), MAX_IMAGE_PIXELS, "pixels")?;
    Ok(format!("{} × {}", grouped(width), grouped(height)))
}

/// The tone of each pixel, whether it is clear which tone is meant, and a note on grey pixels.
fn tones(pixels: impl Iterator<Item = Colour> + Clone) -> Result<(Vec<u8>, bool, String)> {
    let mut others = pixels.clone();
    let first = others.next().unwrap_or_default();
    let second = others.find(|&pixel| pixel != first).unwrap_or(first);
    let greys = pixels.clone().filter(Colour::is_grey).count();
    let tones: Vec<u8> = pixels.clone().map(Colour::tone).collect();
    let has_one_tone = first != second && tones.iter().all_equal();

    if greys <= tones.len() / PIXELS_PER_GREY && !has_one_tone {
        let note = format!("; {} taken for the nearer tone", counted(greys, "grey pixel"));
        return Ok((tones, true, if greys > 0 { note } else { String::new() }));
    } else if others.any(|pixel| pixel != first && pixel != second) || first == second {
        let cause = "the image is not black and white; save it in two colours, one pixel to a cell";
        return Err(Error::input(cause));
    }
    let (dark, light) = if first < second { (first, second) } else { (second, first) };
    let is_on_nothing = dark.opacity == 0;
    let pair = if is_on_nothing { [TRANSPARENT, DARK] } else { [DARK, LIGHT] };
    let tones = pixels.map(|pixel| pair[usize::from(pixel == light)]).collect();
    let stands_out = (0..3).any(|i| dark.rgb[i].abs_diff(light.rgb[i]) >= QUARTER);
    Ok((tones, is_on_nothing || (light.brightness >= 3 * QUARTER && stands_out), String::new()))
}

/// Ordered from dark to light. All that is wholly transparent is one colour, which comes first.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Colour {
    brightness: u32,
    rgb: [u32; 3],
    opacity: u32,
}

impl Colour {
    /// Takes a grey or red, green and blue, and then the opacity, each in `depth` bytes.
    fn new(pixel: &[u8], depth: usize) -> Self {
        let sample = |i: usize| u16::from_be_bytes([pixel[i * depth], pixel[(i + 1) * depth - 1]]);
        let places = if pixel.len() == 2 * depth { [0, 0, 0, 1] } else { [0, 1, 2, 3] };
        let [red, green, blue, opacity] = places.map(|i| u32::from(sample(i)));
        let brightness = (77 * (red >> 8) + 150 * (green >> 8) + 29 * (blue >> 8)) & !0xFF;
        let colour = Self { brightness, rgb: [red, green, blue], opacity };
        if opacity == 0 { Self::default() } else { colour }
    }

    fn tone(self) -> u8 {
        match (self.opacity, self.brightness) {
            (..HALF, _) => TRANSPARENT,
            (_, ..HALF) => DARK,
            _ => LIGHT,
        }
    }

    fn is_grey(&self) -> bool {
        let middle = QUARTER..3 * QUARTER;
        middle.contains(&if self.opacity < middle.end { self.opacity } else { self.brightness })
    }
}
