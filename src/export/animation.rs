//! Frames of pixels as a looping GIF. Each frame holds only what changed, in colours of its own.

use crate::{Error, Result};
use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use std::collections::{BinaryHeap, HashMap};

type Colour = [u8; 3];

/// The last of a frame's 256 colours lets the frame before show through.
const UNCHANGED: u8 = 255;
const TRAILER: &[u8] = b";";

pub struct Animation {
    encoder: Encoder<Vec<u8>>,
    size: [u16; 2],
    /// The last frame, as RGBA.
    shown: Vec<u8>,
}

impl Animation {
    pub fn new(size @ [width, height]: [u16; 2]) -> Result<Self> {
        let mut encoder = Encoder::new(Vec::new(), width, height, &[]).map_err(failed)?;
        encoder.set_repeat(Repeat::Infinite).map_err(failed)?;
        Ok(Self { encoder, size, shown: Vec::new() })
    }

    /// Adds an opaque frame of RGBA pixels.
    pub fn add(&mut self, rgba: Vec<u8>, milliseconds: u16) -> Result<()> {
        let runs = changes(self.shown.as_chunks().0, rgba.as_chunks().0);
        let (palette, index_of) = palette(&runs);
        let mut indices = Vec::new();
        for &(colour, length) in &runs {
            let index = colour.map_or(UNCHANGED, |colour| index_of[&colour] as u8);
            indices.resize(indices.len() + length, index);
        }
        let frame = Frame {
            width: self.size[0],
            height: self.size[1],
            delay: milliseconds / 10,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            palette: Some(palette),
            buffer: indices.into(),
            ..Frame::default()
        };
        self.shown = rgba;
        self.encoder.write_frame(&frame).map_err(failed)
    }

    /// The file, with the frames so far.
    pub fn file(&self) -> Vec<u8> {
        [self.encoder.get_ref(), TRAILER].concat()
    }
}

/// The new frame as runs of one colour, or of none where it is as before.
fn changes(before: &[[u8; 4]], after: &[[u8; 4]]) -> Vec<(Option<Colour>, usize)> {
    let mut runs: Vec<(Option<Colour>, usize)> = Vec::new();
    for (i, pixel @ &[red, green, blue, _]) in after.iter().enumerate() {
        let colour = (before.get(i) != Some(pixel)).then_some([red, green, blue]);
        match runs.last_mut() {
            Some((last, length)) if *last == colour => *length += 1,
            _ => runs.push((colour, 1)),
        }
    }
    runs
}

/// A frame's palette, and each colour's place in it. The commonest colours, which are the flat
/// inks, stay exact. The shades along edges share a near one, so a rare ink is not crowded out.
fn palette(runs: &[(Option<Colour>, usize)]) -> (Vec<u8>, HashMap<Colour, usize>) {
    let mut table: HashMap<Colour, usize> = HashMap::new();
    for (colour, length) in runs.iter().filter_map(|&(colour, length)| Some((colour?, length))) {
        *table.entry(colour).or_default() += length;
    }
    let mut by_use: BinaryHeap<_> = table.iter().map(|(&colour, &count)| (count, colour)).collect();
    let mut chosen: Vec<Colour> = Vec::new();
    while let Some((_, colour)) = by_use.pop() {
        let distance = |other: &Colour| (0..3).map(|i| colour[i].abs_diff(other[i])).max();
        let nearest = chosen.iter().map(distance).zip(0..).min();
        // The fuller the palette, the more a colour must differ to get a place.
        let slack = (chosen.len() * chosen.len() / 2048) as u8;
        let is_full = chosen.len() == usize::from(UNCHANGED);
        let shared = nearest.filter(|&(distance, _)| is_full || distance <= Some(slack));
        table.insert(colour, shared.map_or(chosen.len(), |(_, index)| index));
        chosen.extend(shared.is_none().then_some(colour));
    }
    chosen.resize(256, [0; 3]);
    (chosen.into_flattened(), table)
}

fn failed(cause: EncodingError) -> Error {
    Error::limit(format!("the GIF could not be written: {cause}"))
}
