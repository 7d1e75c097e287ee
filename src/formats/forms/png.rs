//! PNG images. The page leaves decoding to the browser, so this is no part of the wasm module.

use crate::formats::image::{checked_size, read_image};
use crate::formats::input::Input;
use crate::{Error, Reading, Result};
use png::{Decoder, DecodingError, Transformations};

pub fn recognises(input: &Input) -> bool {
    input.bytes.starts_with(b"\x89PNG")
}

pub fn read(input: &Input) -> Result<Reading> {
    let damaged = |cause: DecodingError| {
        Error::input(format!("the input cannot be opened as an image in PNG: {cause}"))
    };
    let mut decoder = Decoder::new(std::io::Cursor::new(input.bytes));
    decoder.set_transformations(Transformations::ALPHA | Transformations::STRIP_16);
    let (width, height) = decoder.read_header_info().map_err(damaged)?.size();
    checked_size(width.into(), height.into())?;

    let mut reader = decoder.read_info().map_err(damaged)?;
    let mut pixels = vec![0; reader.output_buffer_size().unwrap_or(0)];
    if reader.next_frame(&mut pixels).map_err(damaged)?.color_type.samples() == 2 {
        let greys = pixels.as_chunks().0.iter();
        pixels = greys.flat_map(|&[grey, opacity]| [grey, grey, grey, opacity]).collect();
    }
    read_image(width, height, &pixels, input.filled.map(|filled| filled.value.as_str()))
}
