//! The drawing tools, worked through a view as the page works them.

mod common;

use common::*;
use fastrand::Rng;
use polypack::editing::{Aim, Editor, Tool, inverted, scaled};
use polypack::geometry::components;
use polypack::scene::{Fold, Position, View};
use polypack::{Point, Rect, Shape};

const FAR: i64 = 1_000_000_000_000_000;

fn shape(rects: &[[i64; 4]]) -> Shape {
    Shape::from_rects(rects.iter().copied().map(Rect::from)).unwrap()
}

fn editor_of(rects: &[[i64; 4]]) -> Editor {
    let mut editor = Editor::default();
    editor.replace(shape(rects));
    editor
}

fn aim(view: &View, [x, y]: [i64; 2]) -> Aim<'_> {
    Aim { view, at: Position::at(Point::new(x, y)).moved([0.1, 0.4]) }
}

fn drag(editor: &mut Editor, view: &View, tool: Tool, from: [i64; 2], to: [i64; 2]) {
    editor.press(tool, aim(view, from)).unwrap();
    editor.drag(aim(view, to)).unwrap();
    editor.release(aim(view, to)).unwrap();
}

fn close_view() -> View {
    View::new([800.0, 600.0])
}

#[test]
fn a_stroke_in_one_jump_has_no_gaps() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let [from, to] = [(); 2].map(|()| [rng.i64(-30..30), rng.i64(-30..30)]);
        let mut editor = editor_of(&[]);
        drag(&mut editor, &close_view(), Tool::Brush, from, to);
        assert!(editor.shape().contains(from.into()) && editor.shape().contains(to.into()));
        assert_eq!(components(&editor.shape().rects()).len(), 1);
        assert_eq!(
            editor.shape().area() as u64,
            from[0].abs_diff(to[0]) + from[1].abs_diff(to[1]) + 1
        );
    }
}

#[test]
fn a_stroke_across_a_huge_shape_costs_by_its_pixels() {
    let (mut editor, mut view) = (editor_of(&[[0, 0, FAR, FAR]]), close_view());
    view.set_subject(editor.shape().bounds(), Fold::default());
    drag(&mut editor, &view, Tool::Eraser, [0, 0], [FAR, FAR]);
    assert_eq!(components(&editor.shape().rects()).len(), 2);
    assert!(editor.shape().corners() < 1000);
}

#[test]
fn tools_in_the_folded_view_edit_true_cells() {
    let (mut editor, mut view) = (editor_of(&[[0, 0, FAR, FAR]]), close_view());
    view.set_subject(editor.shape().bounds(), Fold::around(&editor.shape().rects(), 2));
    let end = view.fold().fold(Rect::new(0, 0, FAR, FAR)).x1;
    drag(&mut editor, &view, Tool::Cut, [1, 1], [end - 2, end - 2]);
    assert_eq!(editor.shape().area(), 4 * FAR as u128 - 4);
}

#[test]
fn an_edge_moves_either_way_and_takes_a_length() {
    let (mut editor, view) = (editor_of(&[[0, 0, 6, 5]]), close_view());
    drag(&mut editor, &view, Tool::Edge, [6, 2], [9, 3]);
    drag(&mut editor, &view, Tool::Edge, [0, 2], [2, 2]);
    drag(&mut editor, &view, Tool::Edge, [4, 5], [4, 3]);
    drag(&mut editor, &view, Tool::Edge, [4, 0], [4, -1]);
    assert_eq!((editor.shape(), editor.edge_length()), (&shape(&[[2, -1, 9, 3]]), Some(7)));
    editor.set_edge_length(FAR - 2).unwrap();
    assert_eq!(editor.shape(), &shape(&[[2, -1, FAR, 3]]));
    assert!(editor.set_edge_length(3 * FAR).is_err() && editor.set_edge_length(0).is_err());
    editor.set_edge_length(1).unwrap();
    assert_eq!(editor.shape(), &shape(&[[2, -1, 3, 3]]));
    editor.set_edge_length(FAR).unwrap();
    assert_eq!(editor.shape(), &shape(&[[0, -1, FAR, 3]]));
}

#[test]
fn an_outline_bends_to_reach_each_corner_and_closes_on_its_first() {
    let (mut editor, view) = (editor_of(&[]), close_view());
    for corner in [[0, 0], [4, 2], [2, 5], [0, 0]] {
        assert!(editor.shape().is_empty());
        editor.press(Tool::Outline, aim(&view, corner)).unwrap();
    }
    assert_eq!(editor.shape(), &shape(&[[0, 0, 4, 2], [0, 0, 2, 5]]));
}

#[test]
fn a_gesture_is_one_edit_and_a_cancelled_one_is_none() {
    let (mut editor, view) = (editor_of(&[[0, 0, 1, 1]]), close_view());
    editor.press(Tool::Brush, aim(&view, [5, 5])).unwrap();
    editor.cancel();
    assert_eq!((editor.shape().area(), editor.can_undo_and_redo()), (1, (false, false)));
    drag(&mut editor, &view, Tool::Rectangle, [2, 2], [0, 0]);
    editor.undo();
    assert_eq!((editor.shape().area(), editor.can_undo_and_redo()), (1, (false, true)));
    editor.redo();
    assert_eq!(editor.shape(), &shape(&[[0, 0, 3, 3]]));
}

#[test]
fn scaling_and_inverting_are_exact_or_refused() {
    let ell = shape(&[[0, 0, 3, 1], [0, 0, 1, 2]]);
    assert_eq!(cells_of(&inverted(&ell).unwrap().rects()), Cells::from([(1, 1), (2, 1)]));
    let large = scaled(&ell, 1e14).unwrap();
    assert_eq!(large.area(), 4 * 10_u128.pow(28));
    assert_eq!(scaled(&large, 1e-14).unwrap(), ell);
    for (factor, cause) in
        [(0.5, "divisible"), (1.5, "whole"), (0.0, "whole"), (-2.0, "whole"), (1e15, "limit")]
    {
        assert!(scaled(&ell, factor).unwrap_err().to_string().contains(cause), "{factor}");
    }
}

#[test]
fn a_click_of_the_brush_always_changes_its_cell_and_a_stroke_only_adds() {
    let (mut editor, view) = (editor_of(&[[0, 0, 3, 1]]), close_view());
    drag(&mut editor, &view, Tool::Brush, [0, 0], [2, 0]);
    assert_eq!(editor.shape().area(), 3);
    for area in [2, 3] {
        drag(&mut editor, &view, Tool::Brush, [1, 0], [1, 0]);
        assert_eq!(editor.shape().area(), area);
    }
}

#[test]
fn a_stretch_is_no_edit_until_it_is_drawn_on_and_one_undo_takes_that_back() {
    let (mut editor, view) = (editor_of(&[[0, 0, 4, 1]]), close_view());
    let (drawing, id) = (editor.shape().clone(), editor.drawing());
    for (factor, area) in [(1_001, 4_004 * 1_001), (1, 4), (3, 12 * 3)] {
        editor.stretch(factor, 2).unwrap();
        assert_eq!((editor.shape().area(), editor.unstretched()), (area, &drawing));
        assert_eq!(editor.shape() == &drawing, factor == 1);
        assert_eq!(editor.can_undo_and_redo(), (false, false));
    }
    drag(&mut editor, &view, Tool::Eraser, [0, 0], [0, 0]);
    assert_eq!((editor.unstretched().area(), editor.drawing() == id), (35, false));
    editor.undo();
    assert_eq!((editor.shape(), editor.drawing()), (&drawing, id));
}

#[test]
fn a_click_in_a_band_changes_one_cell() {
    let mut view = close_view();
    let square = shape(&[[0, 0, FAR, FAR]]);
    view.set_subject(square.bounds(), Fold::around(&square.rects(), 2));
    assert!(aim(&view, [3, 3]).block().area() > 1_000_000);
    for tool in [Tool::Eraser, Tool::Brush, Tool::Cut] {
        let mut editor = editor_of(&[[0, 0, FAR, FAR]]);
        drag(&mut editor, &view, tool, [3, 3], [3, 3]);
        assert_eq!(editor.shape().area(), square.area() - 1, "{tool:?}");
    }
}

#[test]
fn undo_during_an_edit_takes_back_that_edit_alone() {
    for tool in [Tool::Rectangle, Tool::Outline] {
        let (mut editor, view) = (editor_of(&[[0, 0, 1, 1]]), close_view());
        drag(&mut editor, &view, Tool::Brush, [1, 0], [1, 0]);
        editor.press(tool, aim(&view, [5, 5])).unwrap();
        editor.undo();
        assert_eq!(editor.shape().area(), 2, "{tool:?}");
        editor.undo();
        assert_eq!(editor.shape().area(), 1, "{tool:?}");
    }
}
