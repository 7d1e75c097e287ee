//! Any bytes give a shape that survives writing, or a message. Run by `scripts/fuzz.sh read`.
#![no_main]

use polypack::formats::{Interface, LABELS, filled_option, names, read_for, rings_json, symbols};
use polypack::{ErrorKind, ReadOptions, read, read_with};

const COLUMNS: [&str; 4] = ["1,2", "2,3,1", "x,y", "x,y,bin"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // What follows a byte 1 is the `filled` option. A PNG has such bytes of its own.
    let mut parts = bytes.splitn(2, |&byte| byte == 1 && bytes[0] != 0x89);
    let input = parts.next().unwrap_or_default();
    let filled = parts.next().map(|filled| String::from_utf8_lossy(filled).into_owned());

    let plain = ReadOptions { filled, ..ReadOptions::default() };
    let area = check(input, &plain, Interface::Library);
    if plain.filled.is_none() {
        check_symbols(input, area);
    }

    // Each reader must also stand what its recogniser would have kept from it.
    let pick = |values: &[&str]| Some(values[bytes.len() / 3 % values.len()].to_owned());
    let told = match bytes.len() % 3 {
        0 => ReadOptions { format: pick(&names()), ..plain },
        1 => ReadOptions { labels: pick(&LABELS), ..plain },
        _ => ReadOptions { columns: pick(&COLUMNS), ..plain },
    };
    _ = check(input, &told, Interface::Tag);

    // Hardly any changed PNG has the right checksums, so some are written here.
    let (width, height) = (3, input.len() / 12);
    if bytes.len() % 16 == 0 && height > 0 {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, width, height as u32);
        encoder.set_color(png::ColorType::Rgba);
        encoder.write_header().unwrap().write_image_data(&input[..12 * height]).unwrap();
        check_symbols(&file, read(&file, None).map(|reading| reading.shape.area()));
    }
});

/// A shape must survive writing, and the options of a choice must give the area that it names.
fn check(input: &[u8], options: &ReadOptions, interface: Interface) -> polypack::Result<u128> {
    let outcome = read_for(input, options, interface);
    match &outcome {
        Ok(reading) => {
            assert_eq!(read(rings_json(&reading.shape), None).unwrap().shape, reading.shape);
        }
        Err(error) => {
            for choice in error.choices() {
                assert_eq!(read_with(input, &choice.options).unwrap().shape.area(), choice.area);
                assert!(!choice.advice.is_empty());
            }
        }
    }
    outcome.map(|reading| reading.shape.area())
}

/// The picker must agree with the reader.
fn check_symbols(input: &[u8], area: polypack::Result<u128>) {
    let symbols = symbols(input, &ReadOptions::default());
    match area {
        Ok(area) if !symbols.is_empty() => {
            let cells = symbols.iter().filter(|symbol| symbol.filled);
            assert_eq!(area, cells.map(|symbol| u128::from(symbol.count)).sum());
        }
        Err(error) if error.kind() == ErrorKind::Ambiguous && !symbols.is_empty() => {
            let first = &symbols[0];
            let picked = read(input, Some(&filled_option(std::slice::from_ref(&first.text))));
            // Naming a symbol can show that a caption is a row, or that a delimiter is a cell.
            let has_words = !input.is_ascii() || input.iter().any(u8::is_ascii_alphanumeric);
            if !has_words && !first.text.contains([',', ';', '|']) {
                assert_eq!(picked.unwrap().shape.area(), first.count.into());
            }
        }
        _ => {}
    }
}
