//! Text that is not read. It is refused by name, since parts of it would pass for a grid or a list.

use crate::formats::input::Input;
use crate::formats::question::Found;
use crate::formats::text::Text;
use crate::{Error, Result};

const SAVED: &str = "the playground's file of saved drawings";

/// How the text starts, what else it has, and what it then is.
const SIGNATURES: [(&str, &str, &str); 12] = [
    ("<", "<svg", "an SVG drawing"),
    ("<?xml", "", "an XML document"),
    ("/* XPM */", "", "an XPM image"),
    ("#define", "_bits[] = {", "an XBM image"),
    ("%%MatrixMarket", "", "a Matrix Market file"),
    ("%!PS", "", "a PostScript document"),
    ("#Life 1.05", "", "a Life 1.05 pattern"),
    ("[M2]", "", "a macrocell pattern"),
    ("FileVersion", "DiePitch", "a KLARF file"),
    ("0\nSECTION", "", "a DXF drawing"),
    ("999\n", "\nSECTION\n", "a DXF drawing"),
    ("ply\n", "", "a PLY mesh"),
];

pub fn recognises(input: Input) -> bool {
    name(input).is_some()
}

pub fn refuse(input: Input) -> Result<Found> {
    let name = name(input).unwrap_or_default();
    let advice = match name {
        SAVED => "open it there with Saved → “Add from a file”",
        _ => "save the shape as a grid, WKT or GeoJSON",
    };
    Err(Error::input(format!("the input is {name}; {advice}")))
}

fn name(input: Input) -> Option<&'static str> {
    let text = input.source.0.trim_ascii_start();
    let keys = text.words(&[' ', '\t', '\n', '{', '[', ':', ',', '"']).take(8);
    if text.starts_with('{') && keys.filter(|key| ["drawings", "state"].contains(key)).count() > 1 {
        return Some(SAVED);
    }
    if input.signed(|line| line == "NODE_COORD_SECTION").is_some() {
        return Some("a TSPLIB file");
    }
    let is_met =
        |(start, part, _): &&(&str, &str, _)| text.starts_with(start) && text.contains(part);
    SIGNATURES.iter().find(is_met).map(|&(.., name)| name)
}
