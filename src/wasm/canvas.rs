//! Paints a scene on a 2D canvas.

use super::raster::{Raster, rasterise};
use crate::scene::{Mark, Paint, Palette, Scene};
use std::f64::consts::{FRAC_PI_2, TAU};
use wasm_bindgen::{Clamped, JsValue};
use web_sys::{CanvasRenderingContext2d as Context, ImageData};

/// Browsers rasterise many short paths far faster than one long one.
const MARKS_TO_A_PATH: usize = 16;

pub fn paint(
    context: &Context,
    scene: &Scene,
    palette: &Palette,
    pixel_ratio: f64,
) -> Result<(), JsValue> {
    context.set_transform(pixel_ratio, 0.0, 0.0, pixel_ratio, 0.0, 0.0)?;
    let raster = rasterise(scene, palette, pixel_ratio);
    if let Some(Raster { width, pixels, .. }) = &raster {
        let image =
            ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), *width as u32)?;
        context.put_image_data(&image, 0.0, 0.0)?;
    } else {
        context.clear_rect(0.0, 0.0, scene.size[0] + 1.0, scene.size[1] + 1.0);
    }

    context.set_line_cap("round");

    context.set_text_align("center");
    context.set_text_baseline("middle");
    for (Paint(ink, opacity), mark) in &scene.marks[raster.map_or(0, |raster| raster.marks)..] {
        context.set_global_alpha(*opacity);
        context.set_fill_style_str(palette.colour(*ink));
        context.set_stroke_style_str(palette.colour(*ink));
        paint_mark(context, mark)?;
    }
    Ok(())
}

fn paint_mark(context: &Context, mark: &Mark) -> Result<(), JsValue> {
    match mark {
        Mark::Boxes { boxes, radius } => {
            for &[left, top, right, bottom] in boxes {
                if *radius == 0.0 {
                    context.fill_rect(left, top, right - left, bottom - top);
                } else {
                    context.begin_path();
                    context.round_rect_with_f64(left, top, right - left, bottom - top, *radius)?;
                    context.fill();
                }
            }
        }
        Mark::Discs { centres, radius } => {
            for &[x, y] in centres {
                context.begin_path();
                context.arc(x, y, *radius, 0.0, TAU)?;
                context.fill();
            }
        }
        Mark::Lines { lines, width, dashed } => {
            let dash = Mark::DASH.into_iter().filter(|_| *dashed).map(JsValue::from);
            context.set_line_dash(&dash.collect::<js_sys::Array>())?;
            context.set_line_width(*width);
            for batch in lines.chunks(MARKS_TO_A_PATH) {
                context.begin_path();
                for &[x0, y0, x1, y1] in batch {
                    context.move_to(x0, y0);
                    context.line_to(x1, y1);
                }
                context.stroke();
            }
            context.set_line_dash(&js_sys::Array::new())?;
        }
        Mark::Text { centre: [x, y], text, size, turned } => {
            context.save();
            context.set_font(&format!("{size}px {}", Mark::FONT_FAMILY));
            context.translate(*x, *y)?;
            context.rotate(if *turned { -FRAC_PI_2 } else { 0.0 })?;

            context.fill_text(text, 0.0, 0.0)?;
            context.restore();
        }
    }
    Ok(())
}
