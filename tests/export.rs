//! TikZ, beamer slides and the handout.

mod common;

use common::*;
use polypack::export::{Document, Medium, PAPER_SIZE, Words, tikz};
use polypack::scene::{Folding, View};
use polypack::steps::{Offset, Outcome, Problem, Stage, Step, Walkthrough};
use polypack::{ErrorKind, Rect, Shape};
use std::process::Command;

const HUGE: i64 = 1_000_000_000_000_000;
const UNRULY: &str = "50% of #1 & $x_1^2$ ~ {a} \\input{b} </p><script>\n\\end{frame} [c] -- é ř 中 P₁₂ ⌊10¹⁵ − 3⌋\u{7f}";

fn run_of(shape: Shape, problem: Problem) -> Walkthrough {
    Walkthrough::new(shape, problem, &mut |_| {}).unwrap()
}

fn view_of(run: &Walkthrough, stage: Stage, folding: Folding) -> View {
    let mut view = View::new(PAPER_SIZE);
    view.set_subject(run.shape().bounds(), run.fold());
    view.set_folding(folding);
    view.show(run.step(stage, usize::MAX).unwrap().figure);
    view
}

fn packed(rects: impl IntoIterator<Item = Rect>, folding: Folding) -> View {
    let run = run_of(Shape::from_rects(rects).unwrap(), Problem::DominoesQuickly);
    view_of(&run, Stage::Packing, folding)
}

fn numbers(text: &str) -> Vec<f64> {
    let words = text.split(|c: char| !c.is_ascii_digit() && !".-".contains(c));
    words.filter_map(|word| word.parse().ok()).collect()
}

/// The cells under the boxes of one colour, read back as TeX would place them.
fn cells_filled(picture: &str, colour: &str) -> Cells {
    let mut boxes = Vec::new();
    for command in picture.split(';').filter(|it| it.contains(&format!("[polypack-{colour}"))) {
        let (before, after) = command.split_once("\\fill").unwrap();
        let shifts = if before.contains("foreach") { numbers(before) } else { vec![0.0; 2] };
        for corners in numbers(after.split_once(']').unwrap().1).chunks(4) {
            let moved = |by: &[f64]| [0, 1, 2, 3].map(|i| (corners[i] + by[i % 2]).round() as i64);
            boxes.extend(shifts.chunks(2).map(|by| Rect::from(moved(by))));
        }
    }
    assert!(boxes.iter().all(|domino| domino.area() == 2));
    cells_of(&boxes)
}

#[test]
fn each_domino_is_drawn_at_the_coordinates_of_its_cells() {
    for seed in 0..60 {
        let run = run_of(shape_of(&random_cells(seed, 24)), Problem::DominoesQuickly);
        let Outcome::Packing(result) = run.outcome() else { unreachable!() };
        let picture = tikz(&view_of(&run, Stage::Packing, Folding::Scale), "").unwrap();
        assert_eq!(cells_filled(&picture, "horizontal"), cells_of(&result.packing.horizontal));
        assert_eq!(cells_filled(&picture, "vertical"), cells_of(&result.packing.vertical));
    }
}

/// Shapes whose own coordinates are too large for TeX, and what their pictures say of that.
fn outsized() -> [(View, &'static str); 4] {
    let wide = [Rect::new(-HUGE, 7, HUGE, HUGE)];
    [
        (packed(wide, Folding::Folded), "folded"),
        (packed(wide, Folding::Scale), "A unit is 1,000,000,000,000 cells"),
        (packed([Rect::new(HUGE - 5, 0, HUGE, 3)], Folding::Auto), "(999999999999995, 0)"),
        (packed([Rect::new(0, -1003, 5, -1000)], Folding::Auto), "(0, -1003)"),
    ]
}

#[test]
fn coordinates_stay_within_the_reach_of_tex() {
    for (view, remark) in outsized() {
        let picture = tikz(&view, "").unwrap();
        assert!(picture.replace("\n% ", " ").contains(remark), "{picture}");
        let drawing = picture[picture.find("\\clip").unwrap()..].lines();
        let points = numbers(picture.split_once("[x=").unwrap().1)[0].max(1.0);
        let mut all = drawing.filter(|line| !line.starts_with("\\node")).flat_map(numbers);
        assert!(all.all(|number| number.abs() * points < 16_383.0), "{picture}");
    }
}

#[test]
fn a_picture_from_a_wide_window_fits_a_column_of_text_and_leaves_nothing_out() {
    let strip = Rect::new(0, 0, 60, 4);
    for is_steered in [false, true] {
        let mut view = packed([strip], Folding::Scale);
        view.resize([1500.0, 800.0]);
        if is_steered {
            view.steer().pan([10.0, 0.0]);
        }
        let picture = tikz(&view, "").unwrap();
        let points = numbers(picture.split_once("[x=").unwrap().1)[0];
        let clip = numbers(picture.split_once("\\clip").unwrap().1);
        assert!((clip[2] - clip[0]) * points < 301.0, "{picture}");
        assert!(clip[0] <= 0.0 && clip[2] >= 60.0, "{picture}");
    }
}

#[test]
fn a_picture_too_intricate_for_tex_is_refused() {
    let specks = cells_in(Rect::new(0, 0, 70, 70))
        .map(|(x, y)| Rect::new(2 * x, 2 * y, 2 * x + 1, 2 * y + 1));
    let refusal = tikz(&packed(specks, Folding::Auto), "").unwrap_err();
    assert!(refusal.kind() == ErrorKind::Limit && refusal.to_string().contains("SVG"));
}

fn all_saying(text: &[String; 1]) -> Words<'_> {
    Words { heading: &text[0], caption: &text[0], pseudocode: text, line: Some(0) }
}

fn document_of(medium: Medium, text: &str) -> String {
    let mut document = Document::new(medium);
    document
        .add(&packed([Rect::new(0, 0, 3, 3)], Folding::Auto), all_saying(&[text.into()]))
        .unwrap();
    document.file(text)
}

#[test]
fn text_stays_text() {
    let code =
        |tex: String| -> String { tex.lines().filter(|line| !line.starts_with('%')).collect() };
    let view = packed([Rect::new(0, 0, 3, 3)], Folding::Auto);
    assert_eq!(code(tikz(&view, UNRULY).unwrap()), code(tikz(&view, "").unwrap()));

    let slides = code(document_of(Medium::Beamer, UNRULY));
    assert!(!slides.contains("\\input") && slides.matches("\\step{").count() == 1);
    assert!(slides.contains(r"50\% of \#1 \& \$x\_1\textasciicircum{}2\$"));
    assert!(slides.contains(r"P\textsubscript{12} $\lfloor$10\textsuperscript{15} $-$ 3$\rfloor$"));

    let tags = |text| document_of(Medium::Handout, text).matches('<').count();
    assert_eq!(tags(UNRULY), tags("plain"));
}

#[test]
fn every_symbol_in_a_caption_has_a_spelling_for_pdflatex() {
    let own =
        [polypack::words::ENGLISH, include_str!("../src/words/de.ftl"), "·⁰¹²³⁴⁵⁶⁷⁸⁹−"].concat();
    // Only a worksheet names this key.
    let own = own.replace('⌘', "");
    assert!(own.contains('₁'));
    let slides = document_of(Medium::Beamer, &own);
    let code = slides.lines().filter(|line| !line.starts_with('%')).flat_map(str::chars);
    // LaTeX has these by itself.
    let left: String = code.filter(|&c| !c.is_ascii() && !"‘’“”–—…„‚äöüÄÖÜß".contains(c)).collect();
    assert_eq!(left, "", "add these to src/export/tex.rs");
}

#[test]
#[ignore = "needs pdflatex with beamer and TikZ"]
fn pdflatex_compiles_every_stage() {
    let mut slides = Document::new(Medium::Beamer);
    for (view, _) in outsized() {
        slides.add(&view, all_saying(&[UNRULY.into()])).unwrap();
    }
    let shape = Shape::from_rects([Rect::new(0, 0, 9, 9), Rect::new(8, 3, 400, 6)]).unwrap();
    for problem in [Problem::Dominoes(Offset::Auto), Problem::Squares(2)] {
        let run = run_of(shape.clone(), problem);
        let pseudocode = &run.pseudocode();
        for (stage, _) in run.stages() {
            let mut view = view_of(&run, stage, Folding::Auto);
            for step in run.step(stage, 0).into_iter().chain(run.why(stage)) {
                view.show(step.figure.clone());
                let Step { caption, line, .. } = &step;
                let words = Words { heading: &stage.title(), caption, pseudocode, line: *line };
                slides.add(&view, words).unwrap();
            }
        }
    }
    let folder = env!("CARGO_TARGET_TMPDIR");
    std::fs::write(format!("{folder}/slides.tex"), slides.file(UNRULY)).unwrap();
    let mut pdflatex = Command::new("pdflatex");
    let outcome = pdflatex.args(["-halt-on-error", "slides.tex"]).current_dir(folder).output();
    let outcome = outcome.unwrap();
    assert!(outcome.status.success(), "{}", String::from_utf8_lossy(&outcome.stdout));
}

#[test]
fn a_document_knows_that_it_would_be_too_large_before_it_writes_anything() {
    let specks = (0..40_000).map(|i| Rect::new(i % 200 * 3, i / 200 * 3, 0, 0));
    let view = packed(specks.map(|r| Rect { x1: r.x0 + 2, y1: r.y0 + 2, ..r }), Folding::Scale);
    let empty = Document::new(Medium::Handout).file("");

    let mut handout = Document::new(Medium::Handout);
    let fitting = (0..100).take_while(|_| handout.reserve(&view).is_ok()).count();
    assert!((2..=25).contains(&fitting), "{fitting} pages fit");
    assert_eq!(handout.add(&view, Words::default()).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(handout.file(""), empty);

    let refusal = Document::new(Medium::Beamer).reserve(&view).unwrap_err();
    assert!(refusal.to_string().contains("TeX has room"), "{refusal}");
}
