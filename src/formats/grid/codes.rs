//! Words that are the codes of a grid, as in `PASS,FAIL,PASS`, and so make no caption.

use crate::formats::Filled;
use crate::formats::text::{Kind, SAMPLE, Text, prose};
use itertools::Itertools;
use std::collections::HashSet;

/// The kind of each line. Lines of codes count as plain, if they outnumber the plain ones.
pub fn classify(lines: &[&str], filled: &Filled) -> Vec<Kind> {
    let mut kinds: Vec<_> = lines.iter().map(|line| prose::classify(line)).collect();
    let worded = kinds.iter().positions(|kind| matches!(kind, Kind::Wordy | Kind::Phrase));
    let sample = worded.clone().take(SAMPLE).map(|i| lines[i]);

    // A code is named by `filled`, repeats within a line, or stands among such codes.
    let mut codes: HashSet<_> = filled.names.iter().map(String::as_str).collect();
    for line in sample.clone() {
        let mut seen = HashSet::new();
        codes.extend(words(line).filter(|&word| !seen.insert(word)));
    }
    let beside = sample.filter(|line| is_coded(line, &codes)).flat_map(words).collect_vec();
    codes.extend(beside);

    let coded = worded.filter(|&i| is_coded(lines[i], &codes)).collect_vec();
    let is_row = |&i: &usize| kinds[i] == Kind::Plain && !lines[i].has_only(" \t,;|\"-:=.");
    if (0..lines.len()).filter(is_row).take(coded.len()).count() < coded.len() {
        coded.into_iter().for_each(|i| kinds[i] = Kind::Plain);
    }
    kinds
}

/// Whether over a third of the words are codes.
fn is_coded(line: &str, codes: &HashSet<&str>) -> bool {
    let (mut known, mut all) = (0, 0);
    for word in words(line) {
        known += usize::from(codes.contains(word));
        all += 1;
    }
    3 * known > all
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    prose::words(line).filter(|word| prose::has_word(word)).take(SAMPLE)
}
