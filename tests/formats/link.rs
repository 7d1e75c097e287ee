//! Share links give back their shape, or an error.

use crate::common::{moved, random_cells, shape_of};
use fastrand::Rng;
use polypack::formats::link::{decode, encode, seal};
use polypack::{Rect, Shape};

#[test]
fn any_shape_comes_back() {
    for seed in 0..300 {
        let near = random_cells(seed, 30);
        for shape in [shape_of(&moved(&near, &mut Rng::with_seed(seed))), shape_of(&near)] {
            let link = encode(&shape);
            assert!(link.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)));
            assert_eq!(decode(&link), Ok(shape), "seed {seed}");
        }
    }
    assert_eq!(decode(&encode(&Shape::default())), Ok(Shape::default()));
}

#[test]
fn the_length_follows_corners_and_not_area() {
    let square = |half: i64| Shape::from_rects([Rect::new(-half, -half, half, half)]).unwrap();
    assert_eq!(encode(&square(4)).len(), 15);
    let largest = square(10_i64.pow(15));
    assert_eq!(encode(&largest).len(), 48);
    assert_eq!(decode(&encode(&largest)), Ok(largest));
}

#[test]
fn a_cut_off_or_altered_link_says_so() {
    for seed in 0..12 {
        let link = encode(&shape_of(&random_cells(seed, 16)));
        for at in 0..link.len() {
            let (front, back) = (&link[..at], &link[at + 1..]);
            let altered = ["", "A", "z", "_", "é"].map(|letter| format!("{front}{letter}{back}"));
            for wrong in altered.iter().map(String::as_str).chain([front]).filter(|&w| w != link) {
                assert!(decode(wrong).unwrap_err().to_string().contains("cut off or altered"));
            }
        }
    }
}

#[test]
fn a_later_version_is_named() {
    assert!(decode(&seal("", 2 << 2, &[0])).unwrap_err().to_string().contains("newer version"));
}

/// These were written from the documented layout, without this encoder. They must never change.
#[test]
fn version_1_is_frozen() {
    let rectangle = Shape::from_rects([Rect::new(0, 0, 3, 2)]).unwrap();
    assert_eq!(encode(&rectangle), "BAICAAQDBixXbJs");
    assert_eq!(decode("BAICAAQDBixXbJs"), Ok(rectangle));
    let dots = (0..50).map(|i| Rect::new(2 * i - 300, 0, 2 * i - 299, 1));
    assert_eq!(decode("BUthus7CxMjExMIw8ggAlJ3Yyw"), Shape::from_rects(dots));
}
