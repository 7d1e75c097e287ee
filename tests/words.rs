//! The catalogues, and what becomes of a teacher's own.

use polypack::say;
use polypack::scene::HIGHLIGHTS;
use polypack::words::{ENGLISH, Language, brief, faults, mentions, speak, unmarked, values_by_id};
use std::path::Path;

const GERMAN: &str = include_str!("../src/words/de.ftl");

fn speaking(tag: &str, text: &str) {
    speak(Language::new(tag, text).into());
}

/// All the Rust and TypeScript in a folder, less its comments and spaces.
fn code_in(path: &Path) -> String {
    if path.is_dir() {
        return path.read_dir().unwrap().map(|entry| code_in(&entry.unwrap().path())).collect();
    }
    let is_code = path.extension().is_some_and(|it| it == "rs" || it == "ts");
    let text = if is_code { std::fs::read_to_string(path).unwrap() } else { String::new() };
    let lines = text.lines().filter(|line| !line.trim().starts_with("//"));
    lines.flat_map(str::split_whitespace).collect()
}

#[test]
fn every_id_in_the_code_is_in_the_english_and_the_other_way_round() {
    let (code, english) =
        (code_in("src".as_ref()) + &code_in("www".as_ref()), values_by_id(ENGLISH));
    for opening in ["say!(\"", "say(\"", "phase:\""] {
        for rest in code.split(opening).skip(1) {
            let id = rest.split('"').next().unwrap();
            assert!(english.contains_key(id), "en.ftl lacks {id}");
        }
    }
    for id in english.keys() {
        // Some ids are made from a name, as in `stage-{}` or `tool-${tool}`.
        let is_made = id.split_once('-').is_some_and(|(kind, name)| {
            [format!("\"{kind}-{{}}\""), format!("`{kind}-${{")].iter().any(|it| code.contains(it))
                && [format!("\"{name}\""), format!("{name}:")].iter().any(|it| code.contains(it))
        });
        let is_named = code.contains(&format!("\"{id}\""));
        assert!(is_named || is_made || ENGLISH.contains(&format!("{{ {id} }}")), "{id} is unused");
    }
}

#[test]
fn german_has_every_message_with_every_value() {
    assert_eq!([faults("en", ENGLISH), faults("de", GERMAN)].concat(), [""; 0]);
    let german = values_by_id(GERMAN);
    for (id, values) in values_by_id(ENGLISH) {
        assert_eq!(german[&id], values, "{id}");
    }
}

#[test]
fn every_mark_in_a_catalogue_names_a_part() {
    for catalogue in [ENGLISH, GERMAN] {
        let lines = catalogue.lines().filter(|line| !line.starts_with('#')).map(str::trim);
        let text = unmarked(&lines.collect::<Vec<_>>().join(" "));
        assert_eq!(text.split_once('<').map(|(_, rest)| rest.split('>').next()), None);
    }
    let pieces = mentions("a < b, <b>x</b>, <Rand|rim>, <Core> <");
    let named: Vec<_> = pieces.iter().filter_map(|&(words, part)| Some((words, part?))).collect();
    assert_eq!(named, [("Rand", "rim"), ("Core", "core")]);
    assert!(named.iter().all(|(_, part)| HIGHLIGHTS.contains(part)));
    assert_eq!(unmarked("a < b, <b>x</b>, <Rand|rim> <"), "a < b, <b>x</b>, Rand <");
}

#[test]
fn numbers_follow_the_language_and_stay_exact() {
    let huge = 4 * 10_u128.pow(30) + 123_456_721;
    assert_eq!(say!("cells", cells = huge), "4,000,000,000,000,000,000,000,123,456,721 cells");
    assert_eq!(say!("cells", cells = brief(10_u128.pow(30) - 2)), "10³⁰\u{a0}−\u{a0}2 cells");
    speaking("de", GERMAN);
    assert_eq!(say!("cells", cells = huge), "4.000.000.000.000.000.000.000.123.456.721 Zellen");
    assert_eq!(say!("stop-tally", x = -1234_i64), "du sagst: bei x = -1.234");

    // Russian picks its form by the last two digits, which a float would have lost.
    let forms = "cells = { $cells ->\n [0] none\n [one] one\n [few] few\n *[many] many\n }";
    speaking("ru", forms);
    let said = [0, 1, 11, huge, huge + 1, huge - 10].map(|cells| say!("cells", cells));
    assert_eq!(said, ["none", "one", "many", "one", "few", "many"]);
}

#[test]
fn a_missing_or_broken_message_is_english_and_is_reported() {
    let text = "\u{feff}try-title = Essayez\r\ntry-laid = { $posed } posés\r\ntry-own = { oops\r\n\
                try-maximum = { try-maximum }\r\ntry-titel = x\r\n";
    speaking("fr", text);
    assert_eq!(say!("try-title"), "Essayez");
    assert_eq!(say!("try-laid", laid = 3_usize), "3 laid");
    assert_eq!(say!("try-own"), "your own packing");
    assert_eq!(say!("try-maximum"), "you have reached the maximum");
    let found = faults("fr", text);
    let expected = ["“try-own = { oops”", "English: try-laid, try-maximum", "more", ": try-titel"];
    assert_eq!(found.len(), expected.len());
    assert!(found.iter().zip(expected).all(|(fault, end)| fault.ends_with(end)), "{found:?}");
}

#[test]
fn english_can_be_reworded_one_message_at_a_time() {
    let text = "path-tally = you have walked over { cells }";
    speaking("en-GB", text);
    assert_eq!(say!("path-tally", cells = 1_usize), "you have walked over 1 cell");
    assert_eq!(faults("en-GB", text), [""; 0]);
}

#[test]
fn right_to_left_text_says_so_and_keeps_its_numbers_in_order() {
    speaking("ar", "path-tally = Q: { $cells } خلية");
    let said = say!("path-tally", cells = brief(10_u128.pow(15) - 2));
    assert_eq!(said, "\u{200f}\u{2067}Q: \u{2068}10¹⁵\u{a0}−\u{a0}2\u{2069} خلية\u{2069}");
    assert_eq!(say!("try-title"), "Try it yourself");
}

#[test]
fn terms_and_attributes_work_and_only_their_faults_are_reported() {
    let text = "-piece = { $case ->\n *[plain] pièce\n [of] de pièce\n }\n .gender = feminine\n\
                -broken = { nothing }\nwords =\n .own = à vous\n\
                try-title = { -piece(case: \"of\") } { -piece } { -piece.gender ->\n [feminine] posée\n *[other] posé\n }\n\
                try-own = { words.own }\ntry-maximum = { -broken }\n\
                cells = { $cells ->\n [1000] mille\n *[other] { $cells }\n }";
    speaking("fr", text);
    assert_eq!([say!("try-title"), say!("try-own")], ["de pièce pièce posée", "à vous"]);
    assert_eq!([1000_usize, 1001].map(|cells| say!("cells", cells)), ["mille", "1,001"]);
    let found = faults("fr", text);
    assert!(found.len() == 2 && found[0].ends_with("stay English: try-maximum"), "{found:?}");
}

/// `tests/state/plurals.test.mjs` holds this table to `Intl.PluralRules`.
#[test]
fn plurals_are_those_of_the_table() {
    let forms = ["zero", "one", "two", "few", "many"].map(|form| format!(" [{form}] {form}\n"));
    let catalogue = format!("cells = {{ $cells ->\n{} *[other] other\n }}", forms.concat());
    let mut lines = include_str!("fixtures/plurals.txt").lines();
    let counts: Vec<u128> =
        lines.next().unwrap().split(' ').map(|it| it.parse().unwrap()).collect();
    let mut languages = 0;
    for (tag, initials) in lines.filter_map(|line| line.split_once(' ')) {
        speaking(tag, &catalogue);
        let initial =
            |&cells: &u128| match say!("cells", cells).replace(|c: char| !c.is_ascii(), "") {
                form if form == "other" => '-',
                form => form.chars().next().unwrap(),
            };
        assert_eq!(counts.iter().map(initial).collect::<String>(), initials, "{tag}");
        languages += 1;
    }
    assert!(languages >= 30);
}
