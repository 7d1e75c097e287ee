//! The progress bar, on standard error if that is a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use polypack::progress::Progress;
use polypack::say;
use std::io::{IsTerminal, stderr};
use std::time::{Duration, Instant};

/// Quicker work never flashes a bar.
const PATIENCE: Duration = Duration::from_millis(300);
/// Keeps the clock going between reports.
const TICK: Duration = Duration::from_millis(200);
const TEMPLATE: &str = "{msg}  {bar:30.cyan/blue} {percent:>3}%  {elapsed}";

/// Takes reports of progress. Dropping it clears the bar.
pub fn meter() -> impl FnMut(Progress) {
    let (start, mut shown) = (Instant::now(), None);
    let mut named = "";
    let is_watched = stderr().is_terminal();
    move |Progress { phase, done, total }| {
        if is_watched && start.elapsed() >= PATIENCE {
            let bar = shown.get_or_insert_with(|| bar(start.elapsed()));
            if bar.length() != Some(total as u64) || named != phase {
                bar.set_length(total as u64);
                bar.set_message(say!(phase));
                named = phase;
            }
            bar.set_position(done as u64);
        }
    }
}

fn bar(elapsed: Duration) -> ProgressBar {
    let style = ProgressStyle::with_template(TEMPLATE).expect("the template is valid");
    let bar = ProgressBar::no_length().with_style(style).with_elapsed(elapsed);
    bar.enable_steady_tick(TICK);
    bar.with_finish(ProgressFinish::AndClear)
}
