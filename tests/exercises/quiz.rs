//! What all questions share.

use super::*;
use polypack::formats::link::{decode_attempt, encode_attempt};

const QUESTIONS: [(Problem, Stage); 4] = [
    (Problem::Squares(2), Stage::Sweep),
    (AUTO, Stage::Channels),
    (AUTO, Stage::Matching),
    (AUTO, Stage::Proof),
];

#[test]
fn after_a_wrong_try_the_answer_shown_is_a_right_one_at_any_scale() {
    for seed in 0..160 {
        let stretch = [1, 3, 4, 1_000_000_000_001][seed as usize % 4];
        let rects = shape_of(&random_cells(seed / 4, 14)).rects().into_iter();
        let shape =
            Shape::from_rects(rects.map(|r| <[i64; 4]>::from(r).map(|v| v * stretch).into()));
        let shape = shape.unwrap();
        for (problem, stage) in QUESTIONS.into_iter().filter(|_| !shape.is_empty()) {
            let run = walk(shape.clone(), problem);
            let asked = Asked(&run, stage, seed as usize % 3);
            let mut quiz = asked.open(Work::default());
            quiz.act(Action::Reveal).unwrap();
            assert_eq!(quiz.standing(false).unwrap().headline, "Your turn", "not before a try");
            quiz.act(Action::Hint).unwrap();
            assert_ne!(worded(quiz.standing(false).unwrap()).caption, asked.blank().caption);

            quiz.act(Action::Deny).unwrap();
            let Standing { detail, quiz: buttons, .. } = worded(quiz.standing(true).unwrap());
            assert!(detail.contains(&buttons.unwrap().denial.unwrap()), "{detail}");
            quiz.act(Action::Reveal).unwrap();
            let standing = worded(quiz.standing(false).unwrap());
            let praise = ["sweep met no", "Every square so far", "no hole can", "no channel is"];
            let more = ["alternates all", "domino fits", "No such path", "outnumber", "is covered"];
            assert!(
                praise.iter().chain(&more).any(|words| standing.caption.contains(words)),
                "seed {seed}: {}",
                standing.caption
            );
            assert_eq!(standing.headline, if standing.solved { "Correct" } else { "The answer" });
            assert_ne!(quiz.standing(true).unwrap().headline, "The answer", "hidden");
        }
    }
}

#[test]
fn other_stages_and_empty_shapes_say_that_there_is_no_question() {
    let square = Shape::from_rects([Rect::new(0, 0, 4, 4)]).unwrap();
    let dashes = Shape::from_rects((0..1500).map(|i| Rect::new(3 * i, 0, 3 * i + 2, 1))).unwrap();
    for (shape, problem, stage, words) in [
        (square.clone(), AUTO, Stage::Pipes, "the matching and the proof have"),
        (square, Problem::Squares(2), Stage::Shape, "The sweep has"),
        (Shape::default(), AUTO, Stage::Proof, "no cells"),
        (dashes, AUTO, Stage::Matching, "too intricate"),
    ] {
        let standing = Asked(&walk(shape, problem), stage, 0).check(&[]);
        assert!(standing.caption.contains(words) && !standing.solved, "{}", standing.caption);
    }
}

#[test]
fn any_marks_at_all_get_a_verdict() {
    let mut rng = fastrand::Rng::with_seed(1);
    for seed in 0..100 {
        for (problem, stage) in QUESTIONS {
            let mut coordinate = || [rng.i64(-9..9), rng.i64(-9..9), FAR, -FAR][rng.usize(..4)];
            let marks: Vec<Cell> = (0..seed % 7).map(|_| (coordinate(), coordinate())).collect();
            let run = walk(shape_of(&random_cells(seed, 12)), problem);
            assert!(Asked(&run, stage, 0).check(&marks).caption.ends_with('.'));
        }
    }
}

#[test]
fn an_attempt_that_is_cut_off_altered_or_moved_is_refused() {
    let marks = points(&[(-FAR, FAR), (FAR, -FAR), (0, 1), (0, 2)]);
    for (marks, checked) in [(marks.clone(), true), (marks.repeat(50), false), (Vec::new(), true)] {
        let text = encode_attempt(&marks, checked, "this");
        assert_eq!(decode_attempt(&text, "this"), Ok((marks, checked)));
        assert!(decode_attempt(&text, "that").is_err());
        for i in 0..text.len() {
            assert!(decode_attempt(&text[..i], "this").is_err());
            let other = if &text[i..=i] == "A" { "B" } else { "A" };
            assert!(decode_attempt(&[&text[..i], other, &text[i + 1..]].concat(), "this").is_err());
        }
    }
    let flood = encode_attempt(&marks[2..].repeat(100_001), false, "");
    assert!(decode_attempt(&flood, "").unwrap_err().to_string().contains("200,000 marks"));
}
