//! One progress bar for work that is split into parts again and again.

use crate::progress::{Progress, Report};

const TICKS: usize = 10_000;

/// Each part has a share of the whole, which is 1.
pub struct Meter<'a> {
    done: f64,
    pub report: Report<'a>,
}

impl<'a> Meter<'a> {
    pub fn new(report: Report<'a>) -> Self {
        Self { done: 0.0, report }
    }

    /// Counts a share as done.
    pub fn advance(&mut self, share: f64) {
        self.done += share;
        self.show(self.done);
    }

    /// Does some work, and scales its own progress down to its share.
    pub fn track<T>(&mut self, share: f64, work: impl FnOnce(Report) -> T) -> T {
        let outcome = work(&mut |Progress { done, total, .. }| {
            self.show(self.done + share * done as f64 / total as f64);
        });
        self.advance(share);
        outcome
    }

    fn show(&mut self, fraction: f64) {
        let done = TICKS.min((fraction * TICKS as f64) as usize);
        (self.report)(Progress { phase: "Packing the parts", done, total: TICKS });
    }
}
