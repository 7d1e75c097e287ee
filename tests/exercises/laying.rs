use super::*;
use polypack::formats::link;

fn practise(shape: &Shape, marks: Vec<Point>) -> polypack::Result<Box<dyn Exercise>> {
    Task::laying(&walk(shape.clone(), AUTO))?.open(shape.clone(), Work { marks, checked: false })
}

fn laid(practice: &dyn Exercise) -> usize {
    practice.standing(false).unwrap().dominoes.unwrap()
}

#[test]
fn hints_lead_from_any_packing_to_the_maximum_and_its_proof() {
    let mut long_paths = 0;
    for seed in 0..200 {
        let cells = random_cells(seed, 12);
        let (shape, most) = (shape_of(&cells), most_dominoes(&cells) as usize);
        let mut practice = practise(&shape, Vec::new()).unwrap();
        if seed % 3 > 0 {
            practice.act(Action::Scatter(seed as u32)).unwrap();
        }
        for so_far in laid(&*practice)..most {
            let unsolved = worded(practice.standing(true).unwrap());
            assert_eq!(unsolved.headline, format!("{so_far} laid"), "seed {seed}");
            assert!(!unsolved.solved && !unsolved.caption.contains(char::is_numeric));
            practice.act(Action::Hint).unwrap();
            let hint = worded(practice.standing(false).unwrap()).figure;
            long_paths += usize::from(!hint.layer(Role::Path { matched: true }).is_empty());
            practice.act(Action::Hint).unwrap();
        }
        let reopened = practise(&shape, practice.work().marks).unwrap();
        let Standing { caption, solved, .. } = reopened.standing(true).unwrap();
        let covered: Cells = reopened.work().marks.iter().map(|cell| (cell.x, cell.y)).collect();
        assert!(solved && covered.is_subset(&cells) && covered.len() == 2 * most);
        let is_bounded = caption.contains(&format!("holds at most {most} domino"));
        assert_eq!(is_bounded, most > 0 && covered != cells);
        assert_eq!(caption.starts_with("No domino fits"), most == 0);
        assert_eq!(caption.contains("Every cell is covered"), most > 0 && covered == cells);
    }
    assert!(long_paths > 100);
}

#[test]
fn dominoes_are_laid_on_bare_neighbours_only_even_on_a_huge_board() {
    let board = Shape::from_rects([Rect::new(0, 0, FAR, FAR)]).unwrap();
    let mut practice = practise(&board, Vec::new()).unwrap();
    let mut touch = |cells: &[Cell]| {
        cells.iter().for_each(|&(dx, dy)| pick(&mut *practice, &[(FAR - dx, FAR - dy)]));
        laid(&*practice)
    };
    assert_eq!(touch(&[(1, 1), (0, 1)]), 0, "off the board");
    assert_eq!(touch(&[(1, 1), (2, 2)]), 0, "diagonal");
    assert_eq!(touch(&[(2, 3)]), 1);
    assert_eq!(touch(&[(2, 2)]), 0, "lifted");
    practice.act(Action::Hint).unwrap();
    assert!(practice.standing(false).unwrap().has_hint);
    assert!(practice.act(Action::Scatter(1)).is_err());
}

#[test]
fn dominoes_that_cannot_have_been_laid_are_refused() {
    let row = Shape::from_rects([Rect::new(0, 0, 4, 1)]).unwrap();
    let open = |xs: &[i64]| practise(&row, xs.iter().map(|&x| Point::new(x, 0)).collect());
    assert_eq!(laid(&*open(&[0, 1, 3, 2]).unwrap()), 2);
    for xs in [&[0, 1, 1, 2][..], &[0, 1, 0, 1], &[0, 2], &[1, 1], &[3, 4], &[0, 1, 2]] {
        assert!(open(xs).is_err(), "{xs:?}");
    }
}

#[test]
fn a_cancelled_stroke_leaves_no_trace() {
    let row = Shape::from_rects([Rect::new(0, 0, 4, 1)]).unwrap();
    let mut practice = practise(&row, Vec::new()).unwrap();
    practice.press(Point::new(0, 0).into()).unwrap();
    practice.drag(Point::new(1, 0).into()).unwrap();
    assert_eq!(laid(&*practice), 1);
    practice.release(true);
    assert_eq!((laid(&*practice), practice.can_undo_and_redo()), (0, (false, false)));
}

#[test]
fn no_more_dominoes_can_be_laid_than_a_link_holds() {
    let row = Shape::from_rects([Rect::new(0, 0, FAR, 1)]).unwrap();
    let mut practice = practise(&row, (0..199_998).map(|x| Point::new(x, 0)).collect()).unwrap();
    pick(&mut *practice, &[(300_000, 0), (300_001, 0), (300_002, 0)]);
    let refusal = practice.press(Point::new(300_003, 0).into()).unwrap_err();
    assert_eq!(refusal.to_string(), "an attempt may have up to 100,000 dominoes");
    practice.act(Action::Hint).unwrap();
    assert!(practice.act(Action::Hint).is_err());

    let sealed = link::encode_attempt(&practice.work().marks, false, "try");
    assert_eq!(link::decode_attempt(&sealed, "try").unwrap().0.len(), 200_000);
}
