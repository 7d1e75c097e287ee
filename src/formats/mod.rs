//! Reading and writing shapes. `docs/formats.md` describes each form.
//!
//! [`FORMS`] is the table of forms, and `forms/` has a recogniser and a reader for each. They
//! build on `grid/`, which finds rows of symbols, and `list/`, which finds points. Those build on
//! `text/`. Imports go only that way.

mod filled;
mod forms;
mod grid;
mod image;
mod input;
pub mod link;
mod list;
mod outline;
mod raster;
mod reading;
mod symbols;
mod text;
mod write;

pub use filled::filled_option;
pub use grid::MAX_ROWS;
pub use image::{MAX_IMAGE_PIXELS, read_image};
pub use outline::MAX_POINTS;
pub use reading::Reading;
pub use symbols::{MAX_SYMBOLS, Symbol};
pub use text::cursor::MAX_NESTING;
pub use text::encoding::{MAX_INPUT_BYTES, decode};
pub use write::{one_line, rings_json};

use crate::{Error, Result, Shape};
use filled::Filled;
use forms::{cells, corners, drawn, foreign, json, movingai, pbm, rle, sinf, wkt};
use input::Input;
use text::{Text, brackets, encoding};

struct Form {
    /// The value of `format` that selects it.
    name: &'static str,
    recognises: fn(&Input) -> bool,
    read: fn(&Input) -> Result<Reading>,
}

/// The first form that recognises the input reads it or refuses it. No other is tried.
const FORMS: &[Form] = &[
    #[cfg(all(feature = "cli", not(target_family = "wasm")))]
    Form { name: "png", recognises: forms::png::recognises, read: forms::png::read },
    Form { name: "pbm", recognises: pbm::recognises, read: pbm::read },
    Form { name: "rle", recognises: rle::recognises, read: rle::read },
    Form { name: "sinf", recognises: sinf::recognises, read: sinf::read },
    Form { name: "movingai", recognises: movingai::recognises, read: movingai::read },
    Form { name: "", recognises: foreign::recognises, read: foreign::refuse },
    Form { name: "geojson", recognises: json::is_geojson, read: json::read_geojson },
    Form { name: "rings", recognises: json::is_rings, read: json::read_rings },
    Form { name: "wkt", recognises: wkt::recognises, read: wkt::read },
    Form { name: "cells", recognises: cells::recognises, read: cells::read },
    Form { name: "corners", recognises: corners::recognises, read: corners::read },
    Form { name: "grid", recognises: drawn::recognises, read: drawn::read },
];

/// Reads a shape in any of the forms of `docs/formats.md`, telling the form from the content.
///
/// `filled` names the symbols of a grid that are cells, or the codes that count in a list of cells:
/// single characters, as in `"#@"`, or a list with commas, as in `"01,0A"`. Input with more than one
/// candidate needs it, and fails without it with
/// [`ErrorKind::Ambiguous`](crate::ErrorKind::Ambiguous).
///
/// ```
/// let reading = polypack::read("##.\n###", None)?;
/// assert_eq!(reading.shape.area(), 5);
/// assert_eq!(reading.description, "grid, 2 × 3, # is a cell");
/// assert_eq!(polypack::read("POLYGON ((0 0, 3 0, 3 2, 0 2, 0 0))", None)?.shape.area(), 6);
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn read(input: impl AsRef<[u8]>, filled: Option<&str>) -> Result<Reading> {
    read_as(input, "auto", filled)
}

/// Like [`read`], but in the form that `format` names: `auto`, `grid`, `corners`, `cells`, `rings`,
/// `geojson`, `wkt`, `pbm`, `rle`, `sinf`, `movingai` or, with the `cli` feature, `png`.
///
/// ```
/// let points = "(0, 0), (1, 0), (1, 1), (0, 1)";
/// assert_eq!(polypack::read_as(points, "corners", None)?.shape.area(), 1);
/// assert_eq!(polypack::read_as(points, "cells", None)?.shape.area(), 4);
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn read_as(input: impl AsRef<[u8]>, format: &str, filled: Option<&str>) -> Result<Reading> {
    examine(input.as_ref(), format, filled, &mut Vec::new())
}

/// The values of `format`, the most used first.
pub fn names() -> Vec<&'static str> {
    let names = FORMS.iter().rev().map(|form| form.name).filter(|name| !name.is_empty());
    std::iter::once("auto").chain(names).collect()
}

/// The symbols among which `filled` chooses, the most frequent first. Some forms have none.
pub fn symbols(input: impl AsRef<[u8]>, format: &str) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    _ = examine(input.as_ref(), format, None, &mut symbols);
    symbols
}

fn examine(
    bytes: &[u8],
    format: &str,
    filled: Option<&str>,
    symbols: &mut Vec<Symbol>,
) -> Result<Reading> {
    let named = named_form(format)?;
    encoding::check_length(bytes.len())?;
    let decoded = decode(bytes);
    let text = decoded.as_deref().unwrap_or_default();
    let rewritten = brackets::joined(text).or_else(|| brackets::without_types(text));
    let text = rewritten.as_deref().unwrap_or(text);
    let filled = filled.filter(|value| !value.is_empty()).map(Filled::parse);
    let input = Input::new(bytes, text, filled.as_ref(), named.is_some());

    let form = match &decoded {
        Ok(_) if text.is_blank() => {
            return Ok(Reading { shape: Shape::default(), description: "empty".into() });
        }
        Ok(_) => named.or_else(|| FORMS.iter().find(|form| (form.recognises)(&input))),
        Err(not_text) => {
            let mut images = FORMS.iter().filter(|form| ["png", "pbm"].contains(&form.name));
            let image = images.find(|form| (form.recognises)(&input));
            let image = image.filter(|form| named.is_none_or(|named| named.name == form.name));
            Some(image.ok_or_else(|| not_text.clone())?)
        }
    };
    let reading = (form.ok_or_else(|| foreign::unknown(&input))?.read)(&input);
    *symbols = input.offered.into_inner().unwrap_or_default();
    reading
}

fn named_form(format: &str) -> Result<Option<&'static Form>> {
    if format.is_empty() || format.eq_ignore_ascii_case("auto") {
        return Ok(None);
    }
    FORMS.iter().find(|form| format.eq_ignore_ascii_case(form.name)).map(Some).ok_or_else(|| {
        Error::input(format!("the format must be one of {}, not {format:?}", names().join(", ")))
    })
}
