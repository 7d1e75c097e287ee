//! No generated file is read as another shape, and each question's advice gives what it names.
//!
//! `FILES=100000 SEED=7 cargo test --release --test formats generated -- --nocapture` tries more.

use crate::generator::file;
use crate::offered;
use polypack::read;
use std::collections::BTreeMap;

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |value| value.parse().unwrap())
}

#[test]
fn a_file_is_read_rightly_or_not_at_all() {
    let (count, seed) = (setting("FILES", 5000), setting("SEED", 0));
    let (mut outcomes, mut wrong) = (BTreeMap::new(), Vec::new());
    let (mut ordinary, mut ordinary_read) = (0, 0);
    for file in (0..count).map(|index| file((seed << 32) + index)) {
        let reading = read(&file.text, file.filled.as_deref());
        let outcome = match &reading {
            Ok(reading) if reading.shape == file.shape => "read",
            Ok(_) => file.convention.unwrap_or("misread"),
            Err(error) if offered(&file.text, error).contains(&file.shape) => "offered",
            Err(_) => "not offered",
        };
        if outcome == "misread" {
            wrong.push(format!("{}, {:?}: {:?}", file.kind, file.filled, file.text));
        }
        *outcomes.entry(outcome).or_insert(0) += 1;
        ordinary += u64::from(file.is_ordinary);
        ordinary_read += u64::from(file.is_ordinary && reading.is_ok());
    }
    println!("{outcomes:#?}\n{ordinary_read} of {ordinary} ordinary files needed no question");
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    assert!(100 * ordinary_read >= 99 * ordinary, "{ordinary_read} of {ordinary}");
    assert!(100 * outcomes.get("not offered").unwrap_or(&0) < count, "{outcomes:?}");
}
