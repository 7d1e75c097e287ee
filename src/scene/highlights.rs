//! The values of the `highlight` attribute.

/// Pages use these, so a word stays here even when no figure has its part any more.
#[rustfmt::skip]
pub const HIGHLIGHTS: &[&str] = &[
    "across", "arrow", "augmenting path", "centre", "channel", "colour", "core", "corner",
    "dead end", "edge", "even part", "exit", "forced", "interval", "join", "line", "long edge",
    "long pipe", "middle", "notch", "out of step", "patch", "path", "pipe", "P₁", "Q", "rectangle",
    "rim", "ring", "search", "square", "standing", "stick out", "sweep line", "uncovered", "vertex",
    "vertices", "wave", "whole squares", "Z",
];
