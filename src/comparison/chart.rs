//! The counts against the stretch, on logarithmic axes.

use super::{Count, Work};
use crate::numbers::power_of_ten;
use crate::say;
use crate::scene::{Ink, Mark, Paint, Scene, text_length};
use crate::words::rough;
use serde::{Deserialize, Serialize};

/// The counts at one stretch.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Sample {
    /// The factor.
    pub stretch: u64,
    /// The naive method's comes first.
    pub counts: Vec<Count>,
}

/// A line for each method, and a mark at the stretch on show.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Chart {
    /// What the lines go through, from the least stretch to the largest.
    pub curve: Vec<Sample>,
    /// Where the mark is.
    pub mark: Sample,
}

/// One line of a chart, as its legend shows it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Line {
    /// Its name.
    pub label: String,
    /// Its count at the mark, in a few characters.
    pub value: String,
    /// Its place in [`INKS`](crate::scene::INKS).
    pub ink: usize,
    /// In pixels. No two lines differ by colour alone.
    pub width: f64,
    /// Whether it is dashed.
    pub is_dashed: bool,
}

/// The stretches at which to count, which are closest where the lines bend.
pub fn sampled_stretches(largest: u64) -> Vec<u64> {
    let early = [1, 2, 3, 5, 10, 30, 100, 300, 1_000];
    let late = [4, 5, 7, 10].map(|exponent| 10_u64.pow(exponent));
    let below = early.into_iter().chain(late).filter(|&stretch| stretch < largest);
    below.chain([largest]).collect()
}

/// The ink, the width and whether it is dashed.
fn style(work: Work) -> (Ink, f64, bool) {
    match work {
        Work::Cells | Work::Squares => (Ink::Uncovered, 1.5, false),
        Work::PapersGraph { .. } => (Ink::Core, 2.0, true),
        Work::Graph { .. } | Work::Edges => (Ink::Accent, 3.0, false),
    }
}

impl Chart {
    /// The size of [`labelled`](Self::labelled).
    pub const LABELLED_SIZE: [f64; 2] = [600.0, 440.0];

    /// What the upright axis counts.
    pub fn title(&self) -> String {
        match self.mark.counts.first().map(|count| count.work) {
            Some(Work::Squares) => say!("chart-steps"),
            _ => say!("chart-searched"),
        }
    }

    /// The legend.
    pub fn lines(&self) -> Vec<Line> {
        let line = |&Count { work, count }: &Count| {
            let (ink, width, is_dashed) = style(work);
            let value = rough(count).to_string();
            Line { label: work.label(), value, ink: ink as usize, width, is_dashed }
        };
        self.mark.counts.iter().map(line).collect()
    }

    /// The chart as text: a row of headings, and a row for each stretch.
    pub fn table(&self) -> Vec<Vec<String>> {
        let Some(first) = self.curve.first() else { return Vec::new() };
        let labels = first.counts.iter().map(|count| count.work.label());
        let mut rows = vec![[say!("stretch-title")].into_iter().chain(labels).collect()];
        for Sample { stretch, counts } in &self.curve {
            let numbers = [u128::from(*stretch)].into_iter().chain(counts.iter().map(|c| c.count));
            rows.push(numbers.map(|number| rough(number).to_string()).collect());
        }
        rows
    }

    /// The table in one line, for a file that holds the picture.
    pub fn description(&self) -> String {
        let rows: Vec<String> = self.table().iter().map(|row| row.join(" | ")).collect();
        format!("{}. {}", self.title(), rows.join("; "))
    }

    /// A picture to stand beside a legend. If there is room, its axes have numbers.
    pub fn small(&self, size @ [width, height]: [f64; 2]) -> Scene {
        let has_numbers = width >= 170.0 && height >= 64.0;
        let font = if height >= 120.0 { 12.0 } else { 10.0 };
        let (left, foot) = if has_numbers { (2.8 * font, 1.4 * font) } else { (4.0, 4.0) };
        let mut plot = Plot::new(self, size, [left, 0.7 * font, width - 5.0, height - foot], font);
        plot.draw_axes();
        if has_numbers {
            plot.draw_numbers();
        }
        plot.draw_lines(self);
        plot.draw_mark(self);
        let title = self.title();
        let length = text_length(&title, font);
        plot.write(Ink::Text, [left + 4.0 + length / 2.0, 2.0 + font / 2.0], &title);
        plot.scene
    }

    /// A picture that explains itself, with `footnote` below it.
    pub fn labelled(&self, footnote: &str) -> Scene {
        let size @ [width, height] = Self::LABELLED_SIZE;
        let frame @ [left, top, right, bottom] = [70.0, 12.0, width - 16.0, height - 78.0];
        let mut plot = Plot::new(self, size, frame, 15.0);
        plot.draw_axes();
        plot.draw_numbers();
        plot.draw_lines(self);
        plot.draw_mark(self);
        plot.draw_labels(self);

        let middle = left.midpoint(right);
        let across = say!("chart-stretch-marked", stretch = rough(self.mark.stretch.into()));
        plot.write(Ink::Text, [middle, bottom + 36.0], &across);
        plot.write(Ink::Text, [middle, bottom + 62.0], footnote);
        let centre = [14.0, top.midpoint(bottom)];
        let upright = Mark::Text { centre, text: self.title(), size: plot.font, turned: true };
        plot.add(Paint(Ink::Text, 1.0), upright);
        plot.scene
    }
}

/// A scene that is being drawn, and its axes.
struct Plot {
    scene: Scene,
    /// The box of the axes: left, top, right and bottom.
    frame: [f64; 4],
    /// The powers of ten that each axis spans, from 1.
    decades: [f64; 2],
    font: f64,
}

impl Plot {
    fn new(chart: &Chart, size: [f64; 2], frame: [f64; 4], font: f64) -> Self {
        let samples = || chart.curve.iter().chain([&chart.mark]);
        let stretch = samples().map(|sample| sample.stretch).max().unwrap_or(1);
        let count = samples().flat_map(|sample| &sample.counts).map(|it| it.count).max();
        let decades = [logarithm(stretch.into()), logarithm(count.unwrap_or(1)).ceil()];
        let ground = Mark::Boxes { boxes: vec![[0.0, 0.0, size[0], size[1]]], radius: 0.0 };
        let scene = Scene { size, marks: vec![(Paint(Ink::Background, 1.0), ground)] };
        Self { scene, frame, decades: decades.map(|span| span.max(1.0)), font }
    }

    /// The pixel for two exponents of ten.
    fn pixel(&self, across: f64, up: f64) -> [f64; 2] {
        let [left, top, right, bottom] = self.frame;
        let x = left + (right - left) * across / self.decades[0];
        let y = bottom - (bottom - top) * up / self.decades[1];
        [x, y]
    }

    fn point(&self, stretch: u64, count: u128) -> [f64; 2] {
        self.pixel(logarithm(stretch.into()), logarithm(count))
    }

    fn add(&mut self, paint: Paint, mark: Mark) {
        self.scene.marks.push((paint, mark));
    }

    fn write(&mut self, ink: Ink, centre: [f64; 2], text: &str) {
        let mark = Mark::Text { centre, text: text.into(), size: self.font, turned: false };
        self.add(Paint(ink, 1.0), mark);
    }

    fn rule(&mut self, lines: Vec<[f64; 4]>, opacity: f64) {
        self.add(Paint(Ink::Text, opacity), Mark::Lines { lines, width: 1.0, dashed: false });
    }

    fn draw_axes(&mut self) {
        let [left, top, right, bottom] = self.frame;
        self.rule(vec![[left, top, left, bottom], [left, bottom, right, bottom]], 0.45);
    }

    fn draw_numbers(&mut self) {
        let [left, top, right, bottom] = self.frame;
        for exponent in ticks(self.decades[0], (right - left) / (3.5 * self.font)) {
            let [x, _] = self.pixel(exponent.into(), 0.0);
            if x + self.font < self.scene.size[0] {
                self.write(Ink::Text, [x, bottom + 0.9 * self.font], &power_of_ten(exponent));
            }
        }
        for exponent in ticks(self.decades[1], (bottom - top) / (1.6 * self.font)) {
            let [_, y] = self.pixel(0.0, exponent.into());
            self.write(Ink::Text, [left - 1.5 * self.font, y], &power_of_ten(exponent));
            // The title lies along the top.
            if y > top + self.font {
                self.rule(vec![[left, y, right, y]], 0.1);
            }
        }
    }

    /// Each line of the curve, with its pixels.
    fn paths(&self, chart: &Chart) -> Vec<(Work, Vec<[f64; 2]>)> {
        let mut paths: Vec<(Work, Vec<[f64; 2]>)> = Vec::new();
        for sample in &chart.curve {
            for &Count { work, count } in &sample.counts {
                let point = self.point(sample.stretch, count);
                match paths.iter_mut().find(|(known, _)| *known == work) {
                    Some((_, points)) => points.push(point),
                    None => paths.push((work, vec![point])),
                }
            }
        }
        paths
    }

    fn draw_lines(&mut self, chart: &Chart) {
        for (work, points) in self.paths(chart).into_iter().rev() {
            let (ink, width, dashed) = style(work);
            let lines =
                points.windows(2).map(|ends| [ends[0][0], ends[0][1], ends[1][0], ends[1][1]]);
            self.add(Paint(ink, 1.0), Mark::Lines { lines: lines.collect(), width, dashed });
        }
    }

    fn draw_mark(&mut self, chart: &Chart) {
        let [_, top, _, bottom] = self.frame;
        let [x, _] = self.point(chart.mark.stretch, 1);
        self.rule(vec![[x, top, x, bottom]], 0.3);
        for &Count { work, count } in chart.mark.counts.iter().rev() {
            let centres = vec![self.point(chart.mark.stretch, count)];
            self.add(Paint(style(work).0, 1.0), Mark::Discs { centres, radius: 0.33 * self.font });
        }
    }

    /// The naive line's label is beside the top of its rise, and the others lie along their level ends.
    fn draw_labels(&mut self, chart: &Chart) {
        let [_, top, right, bottom] = self.frame;
        let paths = self.paths(chart);
        let end_of = |work| paths.iter().find(|path| path.0 == work)?.1.last().map(|end| end[1]);
        let level_ends = chart.mark.counts.iter().skip(1).filter_map(|count| end_of(count.work));
        let highest = level_ends.fold(bottom, f64::min);
        let mut is_above_taken = false;
        for (index, (count, line)) in chart.mark.counts.iter().zip(chart.lines()).enumerate() {
            let text = say!("chart-line", label = &*line.label, count = &*line.value);
            let half = text_length(&text, self.font) / 2.0;
            let end = end_of(count.work).unwrap_or(bottom);
            let centre = if index == 0 {
                [right - 5.0 * self.font - half, top + self.font]
            } else if end == highest && !is_above_taken {
                is_above_taken = true;
                [right - 8.0 - half, end - self.font]
            } else {
                [right - 8.0 - half, (end + self.font).min(bottom - 0.6 * self.font)]
            };
            self.write(style(count.work).0, centre, &text);
        }
    }
}

/// A count of 0 is drawn as one of 1.
fn logarithm(count: u128) -> f64 {
    (count.max(1) as f64).log10()
}

/// Round exponents from 0 to `decades`, and not many more than there is room for.
fn ticks(decades: f64, room: f64) -> impl Iterator<Item = u32> {
    let step = [1, 2, 5, 10].into_iter().find(|&step| decades / f64::from(step) <= room);
    (0..=decades as u32).step_by(step.unwrap_or(15) as usize)
}
