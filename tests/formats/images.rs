use crate::{assert_all_read_as, assert_all_refused, drawn, refusal};
use polypack::formats::read_image;
use polypack::read;

const BLACK: [u8; 4] = [20, 10, 0, 255];
const WHITE: [u8; 4] = [255, 250, 240, 255];
const CLEAR: [u8; 4] = [0; 4];

#[test]
fn dark_opaque_pixels_are_cells() {
    for (pixels, filled, picture) in [
        ([BLACK, WHITE, BLACK, BLACK], None, "#./##"),
        ([BLACK, CLEAR, BLACK, BLACK], None, "#./##"),
        ([BLACK, WHITE, BLACK, BLACK], Some("light"), ".#/.."),
        ([BLACK, CLEAR, BLACK, BLACK], Some("light"), ".#/.."),
        ([WHITE, CLEAR, WHITE, WHITE], Some("light"), "#./##"),
    ] {
        assert_eq!(read_image(2, 2, pixels.as_flattened(), filled).unwrap().shape, drawn(picture));
    }
    assert_eq!(read_image(0, 5, &[], None).unwrap().shape, drawn(""));
}

#[test]
fn other_pictures_are_refused() {
    let message = |width, pixels: &[[u8; 4]], filled| {
        read_image(width, 1, pixels.as_flattened(), filled).unwrap_err().to_string()
    };
    assert!(message(2, &[BLACK, [128, 128, 128, 255]], None).contains("not black and white"));
    assert!(message(2, &[BLACK, [0, 0, 0, 128]], None).contains("not black and white"));
    assert!(message(2, &[BLACK], None).contains("four bytes for each pixel"));
    assert!(message(1, &[BLACK], Some("#")).contains("dark or light"));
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

#[cfg(feature = "cli")]
#[test]
fn png_in_each_kind_of_colour() {
    use png::{BitDepth, ColorType};
    let rgba = [BLACK, CLEAR, BLACK, BLACK].concat();
    for (colour, depth, rows) in [
        (ColorType::Rgba, BitDepth::Eight, rgba.as_slice()),
        (ColorType::Rgb, BitDepth::Eight, &[0, 0, 0, 255, 255, 255, 0, 0, 9, 9, 0, 0]),
        (ColorType::Grayscale, BitDepth::One, &[0b0100_0000, 0]),
        (ColorType::Grayscale, BitDepth::Sixteen, &[0, 255, 255, 0, 0, 0, 0, 0]),
        (ColorType::GrayscaleAlpha, BitDepth::Eight, &[0, 255, 0, 0, 0, 255, 0, 255]),
        (ColorType::Indexed, BitDepth::Two, &[0b0100_0000, 0b0101_0000]),
    ] {
        let file = crate::png_file(2, 2, colour, depth, rows);
        assert_eq!(read(&file, None).unwrap().shape, drawn("#./##"), "{colour:?} {depth:?}");
        assert_eq!(read(&file, Some("light")).unwrap().shape, drawn(".#/.."));
        let message = refusal(&file[..file.len() - 20], None).to_string();
        assert!(message.contains("cannot be opened"), "{message}");
    }
}
