//! Writes a scene as an SVG file.

use super::{Mark, Paint, Palette, Scene};

/// The scene as a whole SVG document, with `title` for those who cannot see it.
pub fn svg(scene: &Scene, palette: &Palette, title: &str) -> String {
    let [width, height] = scene.size.map(short);

    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">"#
        ),
        format!("<title>{}</title>", escaped(title)),
    ];
    for (Paint(ink, opacity), mark) in &scene.marks {
        lines.push(element(mark, &escaped(palette.colour(*ink)), *opacity));
    }
    lines.join("\n") + "\n</svg>\n"
}

fn element(mark: &Mark, colour: &str, opacity: f64) -> String {
    let filled = |body: String| format!(r#"<g fill="{colour}" opacity="{opacity}">{body}</g>"#);
    match mark {
        Mark::Boxes { boxes, radius } if *radius == 0.0 => {
            let outline = |b: &[f64; 4]| {
                let [left, top, right, bottom] = b.map(short);
                format!("M{left} {top}H{right}V{bottom}H{left}z")
            };
            filled(format!(r#"<path d="{}"/>"#, boxes.iter().map(outline).collect::<String>()))
        }
        Mark::Boxes { boxes, radius } => {
            let rounded = |&[left, top, right, bottom]: &[f64; 4]| {
                let [x, y, w, h, r] = [left, top, right - left, bottom - top, *radius].map(short);
                format!(r#"<rect x="{x}" y="{y}" width="{w}" height="{h}" rx="{r}"/>"#)
            };
            filled(boxes.iter().map(rounded).collect())
        }
        Mark::Discs { centres, radius } => {
            let disc = |&[x, y]: &[f64; 2]| {
                let [x, y, r] = [x, y, *radius].map(short);
                format!(r#"<circle cx="{x}" cy="{y}" r="{r}"/>"#)
            };
            filled(centres.iter().map(disc).collect())
        }
        Mark::Lines { lines, width, dashed } => {
            let segment = |line: &[f64; 4]| {
                let [x0, y0, x1, y1] = line.map(short);
                format!("M{x0} {y0}L{x1} {y1}")
            };
            let [dash, gap] = Mark::DASH;
            let pattern = if *dashed { format!("{dash} {gap}") } else { "none".into() };
            format!(
                r#"<path d="{}" fill="none" stroke="{colour}" opacity="{opacity}" stroke-width="{}" stroke-linecap="round" stroke-dasharray="{pattern}"/>"#,
                lines.iter().map(segment).collect::<String>(),
                short(*width),
            )
        }
        Mark::Text { centre, text, size, turned } => {
            let [x, y] = centre.map(short);
            filled(format!(
                r#"<text transform="translate({x} {y}) rotate({})" font-family="{}" font-size="{size}" text-anchor="middle" dominant-baseline="central">{}</text>"#,
                if *turned { -90 } else { 0 },
                Mark::FONT_FAMILY,
                escaped(text),
            ))
        }
    }
}

fn short(pixels: f64) -> f64 {
    (pixels * 100.0).round() / 100.0
}

/// Keeps text, and colours from a host's style sheet, from being read as markup.
pub fn escaped(text: &str) -> String {
    // XML has no way to write most control characters.
    let text = text.replace(char::is_control, " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
