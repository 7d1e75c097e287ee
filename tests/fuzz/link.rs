//! Any link gives a shape that survives encoding, or a message. Run by `scripts/fuzz.sh link`.
#![no_main]

use polypack::formats::link::{decode, encode, seal};
use polypack::{Rect, Shape};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Sealing gets the bytes past base64 and the checksum, as a plain and as a deflated body.
    for link in
        [String::from_utf8_lossy(bytes).into_owned(), seal("", 4, bytes), seal("", 5, bytes)]
    {
        if let Ok(shape) = decode(&link) {
            assert_eq!(decode(&encode(&shape)), Ok(shape));
        }
    }

    // Few bodies are valid, so the bytes also draw a shape.
    let coordinate = |byte: u8| i64::from(byte.cast_signed() >> 3) << (6 * (byte & 7));
    let rects = bytes.as_chunks().0.iter().map(|sides: &[u8; 4]| Rect::from(sides.map(coordinate)));
    let shape = Shape::from_rects(rects).unwrap();
    let link = encode(&shape);
    assert!(decode(&link[..bytes.len() % link.len()]).is_err());
    assert_eq!(decode(&link), Ok(shape));
});
