//! A run as a web page to print.

use super::SWATCH;
use crate::say;
use crate::scene::{Palette, View, escaped, svg};
use crate::speech::Picture;
use crate::words::spoken;

/// Edges snap to half a pixel, which is sharp enough in print.
pub(super) const PIXEL_RATIO: f64 = 2.0;

const HEAD: &str = r#"<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<style>
@page { margin: 15mm; }
body { max-width: 60em; margin: 0 auto; padding: 1em; background: white; color: #24272e; font: 1rem/1.4 system-ui, sans-serif; }
header { display: flex; justify-content: space-between; align-items: center; gap: 1em; }
h1, h2, p, footer { unicode-bidi: plaintext; }
h1 { font-size: 1.4em; }
h2 { margin: 0; font-size: 1.1em; }
button { padding: 0.4em 0.8em; font: inherit; }
section { display: grid; grid-template-columns: 3fr 2fr; gap: 1em; padding: 0.6em 0; border-top: 1px solid #ccc; break-inside: avoid; overflow-wrap: anywhere; }
section > svg { width: 100%; height: auto; }
ul { margin: 0; padding: 0; font-size: 0.9em; }
li { display: flex; align-items: center; gap: 0.5em; margin-top: 0.2em; }
li svg { flex: none; width: 1.4em; height: 1.4em; }
footer { font-size: 0.8em; }
@media screen and (max-width: 600px) { section { display: block; } }
@media print { body { padding: 0; font-size: 9.5pt; } button { display: none; } }
</style>
"#;

pub(super) fn file(sections: &str, title: &str) -> String {
    let words = [say!("export-handout-name"), say!("export-print"), say!("export-credit")];
    let [name, print, credit] = words.map(|text| escaped(&text));
    let (tag, title) = (escaped(spoken().tag()), escaped(title));
    format!(
        r#"<!doctype html>
<html lang="{tag}">
{HEAD}<title>{name}</title>
<header><h1>{title}</h1><button onclick="print()">{print}</button></header>
{sections}<footer>{credit}</footer>
"#
    )
}

pub(super) fn section(view: &View, heading: &str, caption: &str) -> String {
    // The first ink is the background, and paper is white.
    let palette = Palette::new(vec!["white".into()]);
    let picture =
        svg(&view.scene(false, PIXEL_RATIO), &palette, &Picture::of(view.figure()).summary());
    let entries = view.figure().legend().into_iter().map(|(role, text)| {
        let swatch = svg(&View::swatch(role, SWATCH, PIXEL_RATIO), &palette, "");
        format!("<li>{swatch}{}</li>", escaped(&text))
    });
    let (legend, heading, caption) =
        (entries.collect::<String>(), escaped(heading), escaped(caption));
    format!(
        "<section>{picture}<div><h2>{heading}</h2><p>{caption}</p><ul>{legend}</ul></div></section>\n"
    )
}
