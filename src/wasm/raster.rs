//! Fills plain boxes into pixels. A canvas call costs about a microsecond, so past a few thousand
//! boxes this is the faster way.

use crate::scene::{Mark, Paint, Palette, Scene};

/// One box through the canvas costs about as much as this many pixels copied to it.
const PIXELS_TO_A_BOX: usize = 300;

/// Only a whole figure has this many. Swatches and the cursor have no ground to blend with.
const FEWEST_BOXES: usize = 1000;

pub struct Raster {
    pub width: usize,
    pub pixels: Vec<[u8; 4]>,
    /// How many of the scene's marks, from the back, are in the pixels.
    pub marks: usize,
}

/// Draws the marks up to the first that is not plain boxes, if there are enough to be worth it.
pub fn rasterise(scene: &Scene, palette: &Palette, pixel_ratio: f64) -> Option<Raster> {
    let plain = scene.marks.iter().map_while(|(Paint(ink, opacity), mark)| match mark {
        Mark::Boxes { boxes, radius: 0.0 } => {
            Some((opaque_rgb(palette.colour(*ink))?, *opacity, boxes))
        }
        _ => None,
    });
    let layers: Vec<_> = plain.collect();
    let [width, height] = scene.size.map(|side| (side * pixel_ratio).round() as usize);
    let count: usize = layers.iter().map(|(.., boxes)| boxes.len()).sum();
    if count < FEWEST_BOXES.max(width * height / PIXELS_TO_A_BOX) {
        return None;
    }

    let mut pixels = vec![[0; 4]; width * height];
    for &(colour, opacity, boxes) in &layers {
        let (solid_row, weight) = (vec![colour; width], (opacity * 256.0) as u32);
        let device = |pixel: f64, limit: usize| ((pixel * pixel_ratio + 0.5) as usize).min(limit);
        for &[left, top, right, bottom] in boxes {
            let (left, right) = (device(left, width), device(right.max(left), width));
            for y in device(top, height)..device(bottom, height) {
                let run = &mut pixels[y * width + left..y * width + right];
                if weight == 256 {
                    run.copy_from_slice(&solid_row[left..right]);
                } else {
                    run.iter_mut().for_each(|pixel| *pixel = blended(*pixel, colour, weight));
                }
            }
        }
    }
    Some(Raster { width, pixels, marks: layers.len() })
}

/// Mixes two channels at a time. `weight` is the share of `over`, out of 256.
fn blended(under: [u8; 4], over: [u8; 4], weight: u32) -> [u8; 4] {
    const EVERY_OTHER: u32 = 0x00FF_00FF;
    let mix = |a: u32, b: u32| {
        (((a & EVERY_OTHER) * (256 - weight) + (b & EVERY_OTHER) * weight) >> 8) & EVERY_OTHER
    };
    let (under, over) = (u32::from_le_bytes(under), u32::from_le_bytes(over));
    (mix(under, over) | mix(under >> 8, over >> 8) << 8).to_le_bytes()
}

/// Reads `rgb(1, 2, 3)`, which is how the page gives opaque colours. Others are left to the canvas.
fn opaque_rgb(colour: &str) -> Option<[u8; 4]> {
    let mut channels = colour.strip_prefix("rgb(")?.strip_suffix(')')?.split(',');
    let mut next = || channels.next()?.trim().parse().ok();
    Some([next()?, next()?, next()?, 255])
}
