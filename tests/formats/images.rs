use crate::{assert_all_read_as, assert_all_refused, drawn, png_file, refusal};
use png::{BitDepth, ColorType};
use polypack::formats::{filled_option, symbols};
use polypack::{ErrorKind, ReadOptions, read};

const BLACK: [u8; 4] = [20, 10, 0, 255];
const WHITE: [u8; 4] = [255, 250, 240, 255];
const CLEAR: [u8; 4] = [0; 4];
const RED: [u8; 4] = [255, 0, 0, 255];
const GREEN: [u8; 4] = [0, 255, 0, 255];

/// Two rows of pixels.
fn image(pixels: &[[u8; 4]]) -> Vec<u8> {
    png_file(pixels.len() as u32 / 2, 2, ColorType::Rgba, BitDepth::Eight, pixels.as_flattened())
}

#[test]
fn dark_opaque_pixels_are_cells() {
    for (pixels, filled, picture) in [
        ([BLACK, WHITE, BLACK, BLACK], None, "#./##"),
        ([BLACK, CLEAR, WHITE, BLACK], None, "#./.#"),
        ([BLACK, CLEAR, WHITE, BLACK], Some("Light"), "../#."),
        ([BLACK, CLEAR, BLACK, BLACK], Some("light"), ".#/.."),
        ([WHITE, CLEAR, WHITE, WHITE], Some("light"), "#./##"),
        ([BLACK; 4], None, "##/##"),
        ([BLACK; 4], Some("light"), ""),
        ([WHITE; 4], None, ""),
        ([WHITE; 4], Some("dark"), ""),
    ] {
        assert_eq!(read(image(&pixels), filled).unwrap().shape, drawn(picture), "{pixels:?}");
    }
    let description = read(image(&[BLACK, WHITE]), None).unwrap().description;
    assert_eq!(description, "image, 1 × 2, a dark pixel is a cell");
}

#[test]
fn any_colour_on_white_or_on_nothing_is_the_shape() {
    let (yellow, grey, faint) = ([255, 255, 0, 255], [128, 128, 128, 255], [0, 0, 0, 90]);
    let on_white = [RED, GREEN, yellow, grey].map(|ink| (ink, [255; 4]));
    let on_nothing = [RED, GREEN, WHITE, yellow, faint].map(|ink| (ink, [9, 9, 9, 0]));
    for (ink, paper) in on_white.into_iter().chain(on_nothing) {
        let shape = read(image(&[ink, paper, ink, ink]), None).unwrap().shape;
        assert_eq!(shape, drawn("#./##"), "{ink:?} on {paper:?}");
    }
}

#[test]
fn of_two_other_colours_both_are_offered() {
    let mask = |depth, rows: &[u8]| png_file(2, 2, ColorType::Grayscale, depth, rows);
    for file in [
        mask(BitDepth::Eight, &[1, 0, 1, 1]),
        mask(BitDepth::Eight, &[255, 254, 255, 255]),
        mask(BitDepth::Sixteen, &[0, 1, 0, 0, 0, 1, 0, 1]),
        image(&[RED, BLACK, RED, RED]),
        image(&[GREEN, RED, GREEN, GREEN]),
    ] {
        let error = refusal(&file, None);
        assert_eq!(error.kind(), ErrorKind::Ambiguous);
        assert!(error.to_string().contains("it has light and dark"), "{error}");
        assert_eq!(read(&file, Some("light")).unwrap().shape, drawn("#./##"));
        assert_eq!(read(&file, Some("dark")).unwrap().shape, drawn(".#/.."));
        for symbol in symbols(&file, &ReadOptions::default()) {
            let picked = read(&file, Some(&filled_option(&[symbol.text]))).unwrap();
            assert_eq!(picked.shape.area(), symbol.count.into());
        }
    }
}

#[test]
fn other_pictures_are_refused() {
    let labels = png_file(3, 1, ColorType::Grayscale, BitDepth::Eight, &[0, 1, 2]);
    for file in [image(&[BLACK, WHITE, RED, RED]), image(&[RED, RED]), labels] {
        assert!(refusal(file, None).to_string().contains("save it in two colours"));
    }
    assert!(
        refusal(image(&[BLACK, WHITE]), Some("#")).to_string().contains("it has dark and light")
    );
}

#[test]
fn plain_bitmaps_go_by_their_header() {
    let texts =
        ["P1 3 2 1 0 0 1 1 1", "P1\n# 9 9\n3 # wide\n2\n1001\n11\n", "P1\n3 2\n100\n# low\n111"];
    assert_all_read_as("#../###", None, &texts);
    assert_all_read_as("#../###", Some("1"), &texts);
    assert_all_read_as(".##/...", Some("0"), &texts);
    assert_all_read_as(".##/...", Some("light"), &texts);
    assert_all_refused(&[
        ("P1\n3 2\n100\n11", "is 3 × 2, but it ends after 5 pixels"),
        ("P1\n3 2\n100\n121", "ends after 4 pixels"),
        ("P1\n3 2\n100\n111\n111", "has more pixels"),
        ("P1\n3\n", "its width and height"),
        ("P1\n1 1\n1\nP1\n1 1\n1", "several boards, the second from line 4"),
        ("P4 99999999999999999999 9\n", "the input has more than 16,777,216 pixels"),
        ("P2\n2 1\n255\n0 255", "a PGM, PPM or PAM image"),
    ]);
}

#[test]
fn binary_bitmaps_pad_each_row() {
    // The pixels are a line end and a space, which must not be taken for part of the header.
    assert_eq!(read(b"P4 7 2\n\n ", None).unwrap().shape, drawn("....#.#/..#...."));
    assert_eq!(read(b"P4\n# c\n9 1\n\x80\xFF", None).unwrap().shape, drawn("#.......#"));
    assert!(refusal(b"P4\n9 2\n\x80\xFF\x80", None).to_string().contains("ends after 9 pixels"));
    assert!(refusal(b"P4\r\n8 1\r\n\x80", None).to_string().contains("has more pixels"));
}

#[test]
fn png_in_each_kind_of_colour() {
    let rgba = [BLACK, CLEAR, BLACK, BLACK].concat();
    for (colour, depth, rows) in [
        (ColorType::Rgba, BitDepth::Eight, rgba.as_slice()),
        (ColorType::Rgb, BitDepth::Eight, &[0, 0, 0, 255, 255, 255, 0, 0, 9, 9, 0, 0]),
        (ColorType::Grayscale, BitDepth::One, &[0b0100_0000, 0]),
        (ColorType::Grayscale, BitDepth::Sixteen, &[0, 255, 255, 0, 0, 0, 0, 0]),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, &[0, 255, 0, 0, 0, 255, 0, 255]),
        (ColorType::Indexed, BitDepth::Two, &[0b0100_0000, 0b0101_0000]),
    ] {
        let file = png_file(2, 2, colour, depth, rows);
        assert_eq!(read(&file, None).unwrap().shape, drawn("#./##"), "{colour:?} {depth:?}");
        assert_eq!(read(&file, Some("light")).unwrap().shape, drawn(".#/.."));
        let message = refusal(&file[..file.len() - 20], None).to_string();
        assert!(message.contains("cannot be opened"), "{message}");
    }
}
