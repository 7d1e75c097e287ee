//! Hand-ins survive the post, and are marked on the right shapes.

use super::*;
use polypack::formats::link;
use polypack::seeds::{self, Purpose};
use polypack::worksheets::{HandIn, Marker, Question, envelope, seed_prefix, student_of};

/// Ada has solved all six questions but the fourth.
const ADA: &str = include_str!("../fixtures/hand-in-1/ada.txt");
const HER_MARKS: [bool; 6] = [true, true, true, false, true, true];

fn marks(text: &str) -> Result<Vec<bool>, String> {
    let marked = Marker::new(ADA).unwrap().mark(text);
    marked.map(|marked| marked.solved).map_err(|error| error.to_string())
}

fn changed(change: impl FnOnce(&mut HandIn)) -> String {
    let mut hand_in = HandIn::read(ADA).unwrap();
    change(&mut hand_in);
    hand_in.write().unwrap()
}

#[track_caller]
fn assert_refused(text: &str, words: &str) {
    let message = marks(text).unwrap_err();
    assert!(message.contains(words), "{message}");
}

fn answer(question: &mut Question, marks: &[Cell], checked: bool) {
    let name = format!("{} {}", question.exercise, question.shape);
    question.attempt = Some(link::encode_attempt(&points(marks), checked, &name));
}

#[test]
fn the_first_version_is_read_and_written() {
    assert_eq!(marks(ADA), Ok(HER_MARKS.into()));
    assert_eq!(HandIn::read(ADA).unwrap().student, "Ada Løvelace");
    assert_eq!(changed(|_| {}), ADA);
}

#[test]
fn wrapping_and_padding_do_no_harm() {
    let letters: Vec<_> = ADA.chars().map(String::from).collect();
    let wrapped =
        |width, end| letters.chunks(width).map(<[_]>::concat).collect::<Vec<_>>().join(end);
    for text in [
        wrapped(7, "\r\n"),
        wrapped(76, "=\n"),
        wrapped(50, "\u{ad}\u{200b}"),
        wrapped(1, "\0"),
        ADA.replace('\n', " ").to_lowercase(),
        format!("Dear Dr <b>Who</b>, I <3 this & that; so:\n> {}Ada", ADA.replace('\n', "\n> ")),
        format!("\u{feff}\"{ADA}\",\"{ADA}\""),
        format!("<p class=\"a\">{}</p>", ADA.replace('\n', "<br />\n").replace(' ', "&nbsp;")),
        serde_json::json!({ "note": "caf\u{e9}", "answer": ADA.replace('\n', "\r\n\t") })
            .to_string(),
        ADA.replace('\n', "\\u003cbr\\u003e\\\\n"),
        ADA.replace('\n', "&lt;br&gt;").replace(' ', "&amp;nbsp;"),
        ADA.replace('\n', "&amp;lt;br /&amp;gt;").replace(' ', "&amp;amp;nbsp;"),
    ] {
        assert_eq!(marks(&text), Ok(HER_MARKS.into()), "{text}");
    }
}

#[test]
fn every_cut_and_every_changed_letter_is_named() {
    let (start, end) = (ADA.find('\n').unwrap(), ADA.rfind("\nEND").unwrap());
    for at in (start + 1..end).filter(|&at| &ADA[at..=at] != "\n").step_by(3) {
        assert_refused(&ADA[..at], "is cut off");
        assert_refused(&ADA[at..], "is cut off");
        let other = if &ADA[at..=at] == "A" { "B" } else { "A" };
        assert_refused(&[&ADA[..at], other, &ADA[at + 1..]].concat(), "altered");
        assert_refused(&[&ADA[..at], &ADA[at + 1..]].concat(), "altered");
    }
    assert_refused(&ADA[..200], "the hand-in of Ada Løvelace is cut off");
}

#[test]
fn a_pasted_list_is_split_with_its_damaged_hand_ins_apart() {
    let list = format!("1,{}\n2,{ADA}\n3,{}\n4,{ADA}\nend", &ADA[..300], &ADA[300..]);
    let is_sound: Vec<_> = envelope::split(&list).iter().map(|text| marks(text).is_ok()).collect();
    assert_eq!(is_sound, [false, true, false, true]);
    assert_refused(&list, "holds 4 hand-ins");
}

#[test]
fn one_with_no_last_line_and_the_next_with_no_first_stay_two() {
    let bob = changed(|hand_in| hand_in.student = "Bob".into());
    let list =
        format!("{}\n{}", &ADA[..ADA.find("END POLY").unwrap()], bob.split_once('\n').unwrap().1);
    let names: Vec<_> = envelope::split(&list).iter().flat_map(|text| student_of(text)).collect();
    assert_eq!(names, ["Ada Løvelace", "Bob"]);
}

#[test]
fn other_texts_are_refused_with_their_cause() {
    assert_refused("", "not a hand-in");
    assert_refused(&envelope::seal(br#"{"version":2,"pupils":[]}"#), "needs a newer Polypack");
    assert_refused(&envelope::seal(br#"{"version":1}"#), "not written by a worksheet");
    assert_refused(&format!("{ADA}{}", " ".repeat(HandIn::MAX_BYTES)), "limit of 1,048,576 bytes");
    let long = HandIn { student: "a".repeat(HandIn::MAX_BYTES), ..HandIn::read(ADA).unwrap() };
    assert_eq!(long.write().unwrap_err().kind(), polypack::ErrorKind::Limit);
}

#[test]
fn other_questions_make_another_worksheet() {
    assert_refused(&changed(|h| h.worksheet = "week4".into()), "another worksheet, \"week4\"");
    let changes: [fn(&mut HandIn); 5] = [
        |h| drop(h.questions.pop()),
        |h| h.questions.swap(1, 2),
        |h| h.questions[1].seed = Some("easier".into()),
        |h| h.questions[1].exercise += " stretch 2",
        |h| h.questions[0].shape = h.questions[1].shape.clone(),
    ];
    for change in changes {
        assert_refused(&changed(change), "other questions");
    }
}

#[test]
fn work_passes_under_no_other_name() {
    assert_eq!(marks(&changed(|h| h.student = "ADA LØVELACE".into())), Ok(HER_MARKS.into()));
    assert_refused(&changed(|h| h.student = "Bob".into()), "Bob holds another student's work");

    let as_bob = |hand_in: &mut HandIn| {
        hand_in.student = "Bob".into();
        let purposes =
            [Purpose::Board, Purpose::Path, Purpose::Channel, Purpose::Stop(2), Purpose::Region];
        for (question, purpose) in hand_in.questions[1..].iter_mut().zip(purposes) {
            let seed = seed_prefix("week3", "Bob") + question.seed.as_ref().unwrap();
            question.shape = link::encode(&seeds::shape(&seed, purpose).unwrap());
        }
    };
    assert_refused(&changed(as_bob), "the answer to question 2 was not made on its shape");
    let honest = changed(|hand_in| {
        as_bob(hand_in);
        hand_in.questions[1..].iter_mut().for_each(|question| question.attempt = None);
    });
    assert_eq!(marks(&honest), Ok(vec![true, false, false, false, false, false]));
}

#[test]
fn each_answer_is_judged_again() {
    let sweep = HandIn::read(ADA).unwrap().questions.remove(4);
    let stop = stop::stop(&cells_of(&link::decode(&sweep.shape).unwrap().rects()), 2).unwrap();
    for (x, checked) in [(stop, true), (stop, false), (stop + 1, true)] {
        let text = changed(|hand_in| answer(&mut hand_in.questions[4], &[(x, 0)], checked));
        assert_eq!(marks(&text).unwrap()[4], x == stop);
    }
    let outside = changed(|hand_in| answer(&mut hand_in.questions[0], &[(0, 0), (1, 0)], false));
    assert_refused(&outside, "question 1");
}
