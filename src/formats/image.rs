//! Black-and-white pictures, one pixel to a cell.

use super::raster::Raster;
use super::reading::Reading;
use crate::numbers::{counted, grouped};
use crate::{Error, Result};

/// The most pixels that a picture may have: 4,096 × 4,096.
pub const MAX_IMAGE_PIXELS: u64 = 1 << 24;

/// One pixel in this many may be neither near black nor near white.
const PIXELS_PER_GREY: usize = 50;

#[derive(Clone, Copy, PartialEq)]
enum Tone {
    Dark,
    Light,
    Transparent,
}

/// Reads RGBA pixels, from the top row down. The dark, opaque ones are cells, unless `filled` is
/// `"light"`. Fails on a picture that is too large, or not near black and white.
pub fn read_image(width: u32, height: u32, rgba: &[u8], filled: Option<&str>) -> Result<Reading> {
    let size = checked_size(width.into(), height.into())?;
    let area = u64::from(width) * u64::from(height);
    if rgba.len() as u64 != 4 * area {
        return Err(Error::input(format!("an image of {size} needs four bytes for each pixel")));
    }
    let pixels = || rgba.as_chunks::<4>().0.iter();
    let greys = pixels().filter(|pixel| is_grey(pixel)).count();
    if greys > pixels().len() / PIXELS_PER_GREY {
        return Err(Error::input(format!(
            "the image is not black and white, as it has {}; \
             save it in two colours, one pixel to a cell",
            counted(greys, "grey or coloured pixel")
        )));
    }

    let (wanted, name) = match filled.unwrap_or_default().to_ascii_lowercase().as_str() {
        "" | "dark" => (Tone::Dark, "dark"),
        "light" if pixels().any(|pixel| tone(pixel) == Tone::Light) => (Tone::Light, "light"),
        "light" => (Tone::Transparent, "transparent"),
        _ => return Err(Error::input("for an image, the filled option is dark or light")),
    };
    let mut raster = Raster::default();
    for row in rgba.as_chunks::<4>().0.chunks(width.max(1) as usize) {
        raster.extend(row, |pixel| tone(pixel) == wanted);
        raster.end_row()?;
    }
    let mut description = format!("image, {size}, a {name} pixel is a cell");
    if greys > 0 {
        description += &format!("; {} taken for the nearer tone", counted(greys, "grey pixel"));
    }
    Ok(Reading { shape: raster.finish()?, description })
}

/// The size as a description gives it, unless it is past the limit.
pub fn checked_size(width: u64, height: u64) -> Result<String> {
    let size = format!("{} × {}", grouped(width), grouped(height));
    if width.saturating_mul(height) > MAX_IMAGE_PIXELS {
        let limit = grouped(MAX_IMAGE_PIXELS);
        return Err(Error::limit(format!("the image is {size}, past the limit of {limit} pixels")));
    }
    Ok(size)
}

fn brightness(&[red, green, blue, _]: &[u8; 4]) -> u32 {
    (77 * u32::from(red) + 150 * u32::from(green) + 29 * u32::from(blue)) / 256
}

fn tone(pixel: &[u8; 4]) -> Tone {
    match (pixel[3], brightness(pixel)) {
        (..128, _) => Tone::Transparent,
        (_, ..128) => Tone::Dark,
        _ => Tone::Light,
    }
}

fn is_grey(pixel: &[u8; 4]) -> bool {
    let middle = 64..192;
    let opacity = u32::from(pixel[3]);
    middle.contains(&opacity) || (opacity >= middle.end && middle.contains(&brightness(pixel)))
}
