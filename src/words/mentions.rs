//! The words of a caption that point at a part of its figure.
//!
//! `<rim>` marks a word that is the part's name, and `<Rand|rim>` any other. The names are the
//! values of `highlight`. Angle brackets round anything else are plain text.

use crate::scene::HIGHLIGHTS;

/// A caption in pieces, each with the part that it names, if any.
pub fn mentions(caption: &str) -> Vec<(&str, Option<&'static str>)> {
    let (mut pieces, mut done) = (Vec::new(), 0);
    for (start, _) in caption.match_indices('<') {
        let inside = caption[start + 1..].split_once('>').map_or("", |(inside, _)| inside);
        let (words, name) = inside.rsplit_once('|').unwrap_or((inside, inside));
        let part = HIGHLIGHTS.iter().copied().find(|part| part.eq_ignore_ascii_case(name));
        if part.is_some() && !words.contains('<') {
            pieces.extend([(&caption[done..start], None), (words, part)]);
            done = start + inside.len() + 2;
        }
    }
    pieces.push((&caption[done..], None));
    pieces
}

/// A caption as plain text.
pub fn unmarked(caption: &str) -> String {
    mentions(caption).into_iter().map(|(words, _)| words).collect()
}
