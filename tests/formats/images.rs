use crate::drawn;
use polypack::formats::read_image;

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
