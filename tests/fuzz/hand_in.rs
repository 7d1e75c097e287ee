//! Any hand-in gets marks or a message. Run by `scripts/fuzz.sh hand_in`.
#![no_main]

use polypack::Point;
use polypack::formats::link::encode_attempt;
use polypack::worksheets::{HandIn, Marker, envelope};

const SOUND: &str = include_str!("../fixtures/hand-in-1/ada.txt");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (marker, sound) = (Marker::new(SOUND).unwrap(), HandIn::read(SOUND).unwrap());
    let [choice, place, rest @ ..] = bytes else { return };
    let text = String::from_utf8_lossy(rest);
    let mut changed = sound.clone();
    let question = &mut changed.questions[usize::from(*place) % sound.questions.len()];
    match choice % 5 {
        // Whatever is put into the text, it is refused or means what it did.
        0 => {
            let (front, back) = SOUND.split_at(SOUND.len() * usize::from(*place) / 255);
            assert!(HandIn::read(&[front, &text, back].concat()).ok().is_none_or(|h| h == sound));
            return;
        }
        // Sealing gets the bytes past the checksum.
        1 => return drop(marker.mark(&envelope::seal(rest))),
        2 => changed.student = text.into_owned(),
        3 => question.exercise = format!("quiz {text}"),
        _ => {
            let coordinate = |byte: u8| i64::from(byte.cast_signed() >> 2) << (14 * (byte & 3));
            let point = |&[x, y]: &[u8; 2]| Point::new(coordinate(x), coordinate(y));
            let marks: Vec<_> = rest.as_chunks().0.iter().map(point).collect();
            let name = format!("{} {}", question.exercise, question.shape);
            question.attempt = Some(encode_attempt(&marks, true, &name));
        }
    }
    let written = changed.write().unwrap();
    assert_eq!(HandIn::read(&written), Ok(changed));
    drop(Marker::new(&written).and_then(|own| own.mark(&written)));
});
