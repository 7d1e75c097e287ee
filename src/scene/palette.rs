//! The colours. Hues follow Okabe and Ito's set for colour-blind readers, and every role also
//! differs from its neighbours in texture or form.

/// A colour by its purpose, which is the same in every figure. It indexes [`INKS`]. Grey is for what
/// is beside the point, and violet for a search: its paths, and the region Z that it reaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Ink {
    Background,
    Text,
    Accent,
    Cell,
    Black,
    White,
    Horizontal,
    Vertical,
    Uncovered,
    Rim,
    Channel,
    Core,
    Pipe,
    Path,
    Proof,
}

/// Each ink's name in CSS, and its light and dark defaults.
pub const INKS: [[&str; 3]; 15] = [
    ["background", "#fcfbf8", "#16181d"],
    ["text", "#24272e", "#e7e5df"],
    ["accent", "#0b62a4", "#7cbdf0"],
    ["cell", "#eee9dd", "#2f333c"],
    ["black", "#9a927f", "#414652"],
    ["white", "#e6dcc4", "#8f949f"],
    ["horizontal", "#74b0dc", "#4a8dc0"],
    ["vertical", "#f0bb62", "#cf9a3f"],
    ["uncovered", "#c63d0f", "#ff7d52"],
    ["rim", "#c9702c", "#e09a5e"],
    ["channel", "#a5568b", "#d98fc0"],
    ["core", "#1d9372", "#4cc4a1"],
    ["pipe", "#2b7fbf", "#6cb2e8"],
    ["path", "#4a1d78", "#f6ecff"],
    ["proof", "#7a3fc0", "#bd96ff"],
];

/// A CSS colour for each [`Ink`].
#[derive(Clone, Debug)]
pub struct Palette(Vec<String>);

impl Palette {
    /// The colours in the order of [`INKS`]. Those left out take their light default.
    pub fn new(mut colours: Vec<String>) -> Self {
        colours.extend(INKS.iter().skip(colours.len()).map(|&[_, light, _]| light.to_owned()));
        Self(colours)
    }

    /// The colour of one ink.
    pub fn colour(&self, ink: Ink) -> &str {
        &self.0[ink as usize]
    }
}

impl Default for Palette {
    fn default() -> Self {
        Self::new(Vec::new())
    }
}
