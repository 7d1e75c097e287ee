//! The camera, the fold and the SVG writer.

use fastrand::Rng;
use polypack::scene::{
    Camera, Figure, Fold, Folding, INKS, Ink, Mark, Palette, Position, Role, View, svg,
};
use polypack::steps::{Offset, Problem, Stage, Walkthrough};
use polypack::{Point, Rect, Shape};

const FAR: i64 = 1_000_000_000_000_000;
const SIZE: [f64; 2] = [800.0, 600.0];

fn huge_board(folding: Folding) -> View {
    let board =
        Shape::from_rects([Rect::new(1, 0, FAR, FAR - 1), Rect::new(0, 1, FAR - 1, FAR)]).unwrap();
    let walkthrough =
        Walkthrough::new(board.clone(), Problem::Dominoes(Offset::Auto), &mut |_| {}).unwrap();
    let mut view = View::new(SIZE);
    view.set_folding(folding);
    view.set_subject(board.bounds(), walkthrough.fold());
    view.show(walkthrough.step(Stage::Packing, 0).unwrap().figure);
    view
}

fn count_marks(view: &View) -> usize {
    let count = |(_, mark): &(_, Mark)| match mark {
        Mark::Boxes { boxes: all, .. } | Mark::Lines { lines: all, .. } => all.len(),
        _ => 1,
    };
    view.scene(false, 1.0).marks.iter().map(count).sum()
}

#[test]
fn a_pixel_of_panning_is_a_pixel_at_the_far_corner() {
    let corner = Position::at(Point::new(FAR, -FAR));
    let mut camera = Camera::new(corner, 37.0, SIZE);
    for moved in 1..=100 {
        camera.pan([1.0, -1.0]);
        let [x, y] = camera.pixel_of(corner);
        assert!(
            (x - 400.0 - f64::from(moved)).abs() < 1e-9
                && (y - 300.0 + f64::from(moved)).abs() < 1e-9
        );
    }
    assert_eq!(camera.position_at([499.0, 199.0]).cell, Point::new(FAR - 1, -FAR));
}

#[test]
fn zooming_near_a_corner_arrives_at_it_and_draws_little_on_the_way() {
    let mut view = huge_board(Folding::Scale);
    let [x, y] = view.camera().pixel_of(Position::at(Point::new(FAR, 0)));
    while view.camera().scale() < 30.0 {
        view.zoom(1.3, [x - 3.0, y - 4.0]);
        assert!(count_marks(&view) < 10_000, "at {} pixels to a cell", view.camera().scale());
    }
    assert!(view.camera().visible(0.0).contains(Point::new(FAR - 1, 0)));
}

#[test]
fn the_folded_view_has_every_uncovered_cell_on_screen_and_gives_true_lengths() {
    let view = huge_board(Folding::Auto);
    assert!(view.camera().scale() > 8.0);
    let visible = view.fold().unfold(view.camera().visible(0.0));
    assert_eq!(view.figure().layer(Role::Uncovered).len(), 2);
    assert!(visible.contains(Point::new(0, 0)) && visible.contains(Point::new(FAR, FAR)));
    assert_eq!(
        svg(&view.scene(false, 1.0), &Palette::default(), "").matches(">10¹⁵\u{a0}−").count(),
        2
    );
}

#[test]
fn a_fold_keeps_order_and_rhythm_and_can_be_undone() {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let period = rng.i64(1..=5);
        let mut at = -FAR;
        let mut next = || {
            let longest = if rng.bool() { 30 } else { FAR / 20 };
            at += rng.i64(1..longest);
            at
        };
        let features: Vec<_> = (0..5).map(|_| Rect::new(next(), next(), next(), next())).collect();
        let narrow = Fold::around(&features, period);
        let wide =
            narrow.clone().widened(Rect { x1: features[4].x1, y1: features[4].y1, ..features[0] });
        let cases = features.iter().flat_map(|&rect| [(rect, &narrow, 30), (rect, &wide, 90)]);
        for (rect, fold, widest) in cases {
            let folded = fold.fold(rect);
            assert_eq!(fold.unfold(folded), rect, "seed {seed}");
            assert!(!folded.is_empty() && folded.width() < widest);
            assert_eq!(((rect.x1 - folded.x1) % period, (rect.y0 - folded.y0) % period), (0, 0));
        }
    }
}

#[test]
fn text_and_colours_stay_text_in_an_svg() {
    let palette = Palette::new(vec![r#"red"/><script>"#.into()]);
    let picture =
        svg(&huge_board(Folding::Auto).scene(false, 1.0), &palette, "</title><script>a&b");
    assert!(!picture.contains("<script") && picture.contains("&lt;script&gt;a&amp;b"));
}

#[test]
fn a_huge_stroke_neither_moves_the_camera_nor_folds_the_view_under_the_hand() {
    let mut view = View::new(SIZE);
    view.hold();
    let (camera, drawn) = (*view.camera(), Rect::new(0, 0, FAR, FAR));
    view.set_subject(Some(drawn), Fold::around(&[drawn], 2));
    assert!(*view.camera() == camera && view.fold().is_flat() && view.can_fold());
}

#[test]
fn every_cell_of_a_band_unfolds_to_where_it_folds_from() {
    for length in 30..60 {
        let fold = Fold::around(&[Rect::new(0, 0, length, 1)], 2);
        for x in 0..fold.fold(Rect::new(0, 0, length, 1)).x1 {
            let cell = Rect::cell(Point::new(x, 0));
            assert_eq!(fold.fold(fold.unfold(cell)), cell, "length {length}");
        }
    }
}

#[test]
fn any_cell_of_the_folded_view_can_be_visited() {
    let (mut rng, mut view) = (Rng::with_seed(1), huge_board(Folding::Auto));
    for _ in 0..300 {
        let mut any = || [rng.i64(-9..40), rng.i64(0..FAR), FAR - rng.i64(-9..40)][rng.usize(..3)];
        let cell = Point::new(any(), any());
        view.visit(cell, 28.0);
        let middle = view.camera().position_at([400.0, 300.0]).cell;
        assert_eq!(view.fold().unfold(Rect::cell(middle)), Rect::cell(cell));
        assert_eq!((cell.x - middle.x) % 2, 0, "the chessboard stays in step");
        assert!(!view.fold().is_flat());
    }
}

#[test]
fn a_new_fold_leaves_the_cursor_on_its_cell_and_at_its_pixel() {
    let (mut view, all) = (huge_board(Folding::Auto), Rect::new(0, 0, FAR, FAR));
    let cell = Rect::cell(Point::new(FAR - 2, FAR - 2));
    let before = Position::middle_of(view.fold().fold(cell));
    let (pixel, scale) = (view.camera().pixel_of(before), view.camera().scale());
    view.cursor = Some(before);
    view.hold();
    let features = [all, cell, Rect::new(99, 99, 130, 130), Rect::new(9, 9, 20, 20)];
    view.set_subject(Some(all), Fold::around(&features, 2));
    let after = view.cursor.unwrap();
    assert!(after != before && view.fold().unfold(Rect::cell(after.cell)) == cell);
    assert_eq!((view.camera().pixel_of(after), view.camera().scale()), (pixel, scale));
}

#[test]
fn a_colour_means_one_thing_in_every_explanation_of_dominoes() {
    let run = Walkthrough::new(Shape::default(), Problem::Dominoes(Offset::Auto), &mut |_| {});
    let (run, mut tiles) = (run.unwrap(), 0);
    for step in Stage::DOMINOES.into_iter().flat_map(|stage| run.why(stage)) {
        let has_channel = !step.figure.layer(Role::Channel).is_empty();
        let mut view = View::new(SIZE);
        view.show(step.figure);
        for (paint, mark) in view.scene(false, 1.0).marks {
            assert!(paint.0 != Ink::Channel || has_channel, "{}", step.caption);
            if matches!(paint.0, Ink::Horizontal | Ink::Vertical) {
                let Mark::Boxes { boxes, .. } = mark else { panic!("{}", step.caption) };
                let is_on_screen =
                    |&[l, t, r, b]: &[f64; 4]| l.min(t) > 0.0 && r < SIZE[0] && b < SIZE[1];
                for [left, top, right, bottom] in boxes.into_iter().filter(is_on_screen) {
                    assert_eq!(right - left > bottom - top, paint.0 == Ink::Horizontal);
                    tiles += 1;
                }
            }
        }
    }
    assert!(tiles > 500);
}

#[test]
fn vertices_keep_their_ink_when_zoomed_out() {
    for side in [10, 1000] {
        let (mut view, all) = (View::new(SIZE), Rect::new(0, 0, side, side));
        view.set_subject(Some(all), Fold::default());
        view.show(Figure::default().with(Role::Vertices, [all]));
        let marks = view.scene(false, 1.0).marks;
        assert!(marks.len() > 1 && marks[1..].iter().all(|(paint, _)| paint.0 == Ink::Text));
    }
}

#[test]
fn a_hole_looks_like_neither_colour_of_the_chessboard() {
    for theme in [1, 2] {
        let channels = |ink: Ink| u32::from_str_radix(&INKS[ink as usize][theme][1..], 16).unwrap();
        let [hole, black, white] =
            [Ink::Background, Ink::Black, Ink::White].map(|ink| channels(ink).to_be_bytes());
        for (one, other) in [(hole, black), (hole, white), (black, white)] {
            let distance: u32 = one.iter().zip(other).map(|(a, b)| u32::from(a.abs_diff(b))).sum();
            assert!(distance > 100, "{one:?} is close to {other:?}");
        }
    }
}
