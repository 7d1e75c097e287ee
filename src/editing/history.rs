//! Undo and redo.

/// The oldest states are forgotten once those kept have this many corners or dominoes in all,
/// which is at most about 128 MB.
const MOST_KEPT: usize = 4_000_000;

/// Earlier and later states of something, each with its size.
pub(crate) struct History<T> {
    past: Vec<(T, usize)>,
    future: Vec<(T, usize)>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new() }
    }
}

impl<T> History<T> {
    pub fn can_undo_and_redo(&self) -> (bool, bool) {
        (!self.past.is_empty(), !self.future.is_empty())
    }

    /// Remembers the state before a change. The latest is always kept, whatever its size.
    pub fn record(&mut self, size: usize, before: T) {
        self.future.clear();
        let mut total = size + self.past.iter().map(|&(_, size)| size).sum::<usize>();
        while total > MOST_KEPT && !self.past.is_empty() {
            total -= self.past.remove(0).1;
        }
        self.past.push((before, size));
    }

    /// Trades the present state for the one before it.
    pub fn undo(&mut self, size: usize, present: T) -> Option<T> {
        let (earlier, _) = self.past.pop()?;
        self.future.push((present, size));
        Some(earlier)
    }

    /// Trades the present state for the one after it.
    pub fn redo(&mut self, size: usize, present: T) -> Option<T> {
        let (later, _) = self.future.pop()?;
        self.past.push((present, size));
        Some(later)
    }
}
