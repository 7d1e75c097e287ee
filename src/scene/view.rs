//! One figure on one screen: the camera, the fold, and the scene that they give.

use super::bands;
use super::pen::Pen;
use super::{Camera, Figure, Fold, Position, Role, Scene};
use crate::geometry::{Point, Rect};
use serde::Deserialize;

/// Whether to fold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Folding {
    /// When single cells would be lost at true scale, and folding helps.
    #[default]
    Auto,
    /// Always.
    Folded,
    /// Never.
    Scale,
}

/// At true scale the cells of a wider shape are too small to see.
const WIDEST_UNFOLDED: i64 = 200;
/// The grid that an empty shape is shown on.
const BLANK_PAGE: Rect = Rect::new(0, 0, 20, 14);
/// How near in pixels a corner must be to draw the zoom to itself.
const MAGNET: f64 = 12.0;

/// Who decides where the camera is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Framing {
    /// It follows the shape.
    Fitted,
    /// It was fitted, but now holds still because the user is drawing.
    Held,
    /// The user has moved it.
    Steered,
}

/// A figure as the user looks at it. The camera works in folded coordinates.
#[derive(Clone)]
pub struct View {
    /// Where the cursor is or last was. A change of fold keeps it on its cell, and at its pixel.
    pub cursor: Option<Position>,
    /// The cell that the user has gone to, which is kept out of the bands.
    visited: Option<Point>,
    camera: Camera,
    framing: Framing,
    bounds: Rect,
    folding: Folding,
    offered: Fold,
    fold: Fold,
    figure: Figure,
    folded_figure: Figure,
    /// The figure shown before, which a step backward plays in reverse.
    left_behind: Figure,
    /// How the reader's shape was being looked at, while a figure with its own frame is up.
    home: Option<(Camera, Framing, Fold)>,
    highlight: String,
    edition: u32,
}

impl View {
    /// An empty view of this many pixels.
    pub fn new(size: [f64; 2]) -> Self {
        Self {
            cursor: None,
            visited: None,
            camera: Camera::fitting(BLANK_PAGE, size),
            framing: Framing::Fitted,
            bounds: BLANK_PAGE,
            folding: Folding::Auto,
            offered: Fold::default(),
            fold: Fold::default(),
            figure: Figure::default(),
            folded_figure: Figure::default(),
            left_behind: Figure::default(),
            home: None,
            highlight: String::new(),
            edition: 0,
        }
    }

    /// The camera.
    pub fn camera(&self) -> &Camera {
        &self.camera
    }

    /// The camera, to move by hand. It stops following the shape.
    pub fn steer(&mut self) -> &mut Camera {
        self.framing = Framing::Steered;
        &mut self.camera
    }

    /// Keeps the picture from sliding under the user's hand as the shape grows.
    pub fn hold(&mut self) {
        if self.framing == Framing::Fitted {
            self.framing = Framing::Held;
        }
    }

    /// The fold in force.
    pub fn fold(&self) -> &Fold {
        &self.fold
    }

    /// Whether there is anything to fold.
    pub fn can_fold(&self) -> bool {
        !self.subject().1.is_flat()
    }

    /// The figure, in true coordinates.
    pub fn figure(&self) -> &Figure {
        &self.figure
    }

    /// Shows another figure. The camera stays where it is, unless the figures differ in their
    /// frames. After the last one with a frame, it goes back to where it was.
    pub fn show(&mut self, figure: Figure) {
        let is_reframed = figure.frame != self.figure.frame;
        self.left_behind = std::mem::replace(&mut self.folded_figure, figure.folded(&self.fold));
        self.figure = figure;
        self.edition += 1;
        if !is_reframed {
            return;
        }
        self.left_behind = Figure::default();
        if self.figure.frame.is_some() {
            self.home.get_or_insert_with(|| (self.camera, self.framing, self.fold.clone()));
            self.framing = Framing::Fitted;
        } else if let Some((mut camera, framing, fold)) = self.home.take() {
            self.refold(fold);
            camera.size = self.camera.size;
            (self.camera, self.framing) = (camera, framing);
        }
        self.settle();
    }

    /// Dims all but the part of the figure that this word names.
    pub fn highlight(&mut self, word: &str) {
        if self.highlight != word {
            word.clone_into(&mut self.highlight);
            self.edition += 1;
        }
    }

    /// Takes the extent of a shape, and the fold that suits it.
    pub fn set_subject(&mut self, bounds: Option<Rect>, fold: Fold) {
        (self.bounds, self.offered) = (bounds.unwrap_or(BLANK_PAGE), fold);
        self.settle();
    }

    fn subject(&self) -> (Rect, &Fold) {
        let framed = self.figure.frame.as_ref().map(|frame| (frame.bounds, &frame.fold));
        framed.unwrap_or((self.bounds, &self.offered))
    }

    /// Folds and fits the subject, as far as the user's own choices allow.
    fn settle(&mut self) {
        let (bounds, fold) = self.subject();
        let fold = self.visited.map_or_else(|| fold.clone(), |cell| fold.opened_at(cell));
        let extent = |fold: &Fold| {
            let folded = fold.fold(bounds);
            folded.width().max(folded.height())
        };
        let [real, present, offered] = [&Fold::default(), &self.fold, &fold].map(extent);
        let wanted = match (self.folding, self.framing) {
            (Folding::Auto, Framing::Fitted) => real > WIDEST_UNFOLDED && real > 2 * offered,
            (Folding::Auto, _) => !self.fold.is_flat(),
            (folding, _) => folding == Folding::Folded,
        };
        let would_be_lost = wanted && self.visited.is_none() && present > 2 * offered;
        self.refold(if wanted { fold } else { Fold::default() });
        if self.framing == Framing::Fitted || would_be_lost {
            self.fit();
        }
    }

    /// Folds or unfolds, and shows the whole shape.
    pub fn set_folding(&mut self, folding: Folding) {
        (self.folding, self.framing, self.visited) = (folding, Framing::Fitted, None);
        self.settle();
    }

    /// Follows the screen's size.
    pub fn resize(&mut self, size: [f64; 2]) {
        if std::mem::replace(&mut self.camera.size, size) != size
            && self.framing != Framing::Steered
        {
            self.fit();
        }
    }

    /// A copy for a picture of another size, such as paper's, that leaves out nothing now in view.
    pub fn resized(&self, size: [f64; 2]) -> Self {
        let Camera { centre, size: [width, height], .. } = self.camera;
        let scale = self.camera.scale() * (size[0] / width).min(size[1] / height).min(1.0);
        let mut copy = Self { camera: Camera::new(centre, scale, [width, height]), ..self.clone() };
        copy.resize(size);
        copy
    }

    /// Shows the whole shape.
    pub fn fit(&mut self) {
        self.camera = Camera::fitting(self.fold.fold(self.subject().0), self.camera.size);
        (self.framing, self.visited) = (Framing::Fitted, None);
    }

    /// Puts a cell in the middle, under the cursor, and unfolds it if it is in a band.
    pub fn visit(&mut self, cell: Point, scale: f64) {
        (self.framing, self.visited) = (Framing::Steered, Some(cell));
        self.settle();
        self.look_at(Position::middle_of(Rect::cell(cell)), scale);
        self.cursor = Some(self.camera.centre);
    }

    /// The cell of the last [`visit`](Self::visit), until the whole shape is shown again.
    pub fn visited(&self) -> Option<Point> {
        self.visited
    }

    /// Puts a place, in true coordinates, in the middle.
    pub fn look_at(&mut self, place: Position, scale: f64) {
        let cell = self.fold.fold(Rect::cell(place.cell)).lower_left();
        *self.steer() = Camera::new(Position { cell, ..place }, scale, self.camera.size);
    }

    /// Goes back to a [bookmark](Self::bookmark). If a band hides its cell, that had been visited.
    pub fn go_back_to(&mut self, place: Position, scale: f64) {
        if self.visited.take().is_some() {
            self.settle();
        }
        let folded = self.fold.fold(Rect::cell(place.cell)).lower_left();
        if self.fold.unfold_point(folded) != place.cell {
            self.visit(place.cell, scale);
        }
        self.look_at(place, scale);
    }

    /// Where the camera is, in true coordinates, if the user has moved it.
    pub fn bookmark(&self) -> Option<(Position, f64)> {
        let (camera, framing, fold) = match &self.home {
            Some((camera, framing, fold)) => (camera, *framing, fold),
            None => (&self.camera, self.framing, &self.fold),
        };
        let cell = fold.unfold_point(camera.centre.cell);
        (framing == Framing::Steered)
            .then_some((Position { cell, ..camera.centre }, camera.scale()))
    }

    /// Zooms at a pixel. Far out, a pixel is many cells, so a corner near it becomes the anchor:
    /// that is how one reaches a given cell of a shape 10^15 wide.
    pub fn zoom(&mut self, factor: f64, pixel: [f64; 2]) {
        let edges = self.folded_figure.layer(Role::Border).iter();
        let corners =
            edges.flat_map(|e| [e.lower_left(), Point::new(e.x1, e.y1)]).map(Position::at);
        let distance = |&corner: &Position| {
            let [x, y] = self.camera.pixel_of(corner);
            (x - pixel[0]).abs().max((y - pixel[1]).abs())
        };
        let near = corners.filter(|corner| self.camera.scale() < 4.0 && distance(corner) < MAGNET);
        let nearest = near.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let anchor = nearest.unwrap_or_else(|| self.camera.position_at(pixel));
        self.steer().zoom(factor, anchor);
    }

    /// Changes whenever the figure or its fold does.
    pub fn edition(&self) -> u32 {
        self.edition
    }

    /// Draws the figure, for an editor on graph paper.
    pub fn scene(&self, graph_paper: bool, pixel_ratio: f64) -> Scene {
        self.scene_at(1.0, graph_paper, pixel_ratio)
    }

    /// Whether anything moves on a step forward to this figure, or on a step back to it.
    pub fn moves(&self, forward: bool) -> bool {
        if forward { &self.folded_figure } else { &self.left_behind }.moves()
    }

    /// Draws a `moment` of the way in, from 0 to 1. A step back runs from −1 to 0.
    pub fn scene_at(&self, moment: f64, graph_paper: bool, pixel_ratio: f64) -> Scene {
        let figure = if moment < 0.0 { &self.left_behind } else { &self.folded_figure };
        let mut pen = Pen::new(self.camera, pixel_ratio);
        pen.ground();
        if graph_paper {
            let paper = [pen.visible];
            Role::Backdrop.draw(&mut pen, &paper);
        }
        figure.draw_layers(&mut pen, moment.abs());
        figure.draw_highlight(&mut pen, &self.highlight);
        let strips = bands::strips(&pen, &self.fold, self.fold.fold(self.subject().0));
        bands::veil(&mut pen, &strips);
        for (rect, text) in &figure.labels {
            pen.faded(moment.abs(), |pen| pen.label(*rect, text));
        }
        bands::measure(&mut pen, &strips);
        pen.finish()
    }

    /// The box of each rectangle of a layer, as `[left, top, right, bottom]`.
    pub fn boxes(&self, role: Role) -> Vec<[f64; 4]> {
        let pen = Pen::new(self.camera, 1.0);
        self.folded_figure.layer(role).iter().map(|&rect| pen.pixels(rect)).collect()
    }

    /// Draws another figure alone, to lie over the scene.
    pub fn overlay(&self, figure: &Figure, pixel_ratio: f64) -> Scene {
        let mut pen = Pen::new(self.camera, pixel_ratio);
        figure.folded(&self.fold).draw_layers(&mut pen, 1.0);
        pen.finish()
    }

    /// A square of `side` pixels that shows how a role looks.
    pub fn swatch(role: Role, side: f64, pixel_ratio: f64) -> Scene {
        let (role, sample) = role.sample();
        let camera = Camera::new(Position::middle_of(sample), side / 2.2, [side; 2]);
        let mut pen = Pen::new(camera, pixel_ratio);
        role.draw(&mut pen, &[sample]);
        pen.finish()
    }

    /// Changes the fold, keeping in place what is under the cursor, or else in the middle.
    fn refold(&mut self, fold: Fold) {
        if fold != self.fold {
            let refolded = |cell| fold.fold(Rect::cell(self.fold.unfold_cell(cell))).lower_left();
            let (centre, seen) = (self.camera.centre.cell, self.camera.visible(0.0));
            let from = self.cursor.map(|at| at.cell).filter(|&cell| seen.contains(cell));
            let from = from.unwrap_or(centre);
            let to = refolded(from);
            self.camera.centre.cell =
                Point::new(centre.x - from.x + to.x, centre.y - from.y + to.y);
            self.cursor = self.cursor.map(|at| Position { cell: refolded(at.cell), ..at });
            self.folded_figure = self.figure.folded(&fold);
            (self.fold, self.left_behind) = (fold, Figure::default());
            self.edition += 1;
        }
    }
}
