//! The readings of a list, as the options that would choose them.

use super::headings::Pair;
use super::meaning::Meaning;
use super::{List, Points};
use crate::formats::options::ReadOptions;
use crate::formats::question::{MOST_CHOICES, Proposal};

impl List<'_> {
    /// Damaged columns are proposed too, so that the question can say what is wrong with them.
    pub fn proposals(&self, pairs: &[Pair]) -> Vec<Proposal> {
        let of_pair = |&pair: &Pair| match self.points(pair) {
            Ok(points) => self.proposals_for(&points),
            Err(_) => vec![self.proposal(pair, Meaning::Cells(None))],
        };
        pairs.iter().flat_map(of_pair).take(MOST_CHOICES + 1).collect()
    }

    pub fn proposals_for(&self, points: &Points) -> Vec<Proposal> {
        let codes = self.codes(points);
        let mut meanings = self.meanings(points, &codes);
        if meanings.is_empty() {
            meanings = self.as_cells(&codes);
        }
        let proposals = meanings.into_iter().map(|meaning| self.proposal(points.pair, meaning));
        if self.header.may_be_record {
            proposals.flat_map(with_and_without_header).collect()
        } else {
            proposals.collect()
        }
    }

    fn proposal(&self, (x, y): Pair, meaning: Meaning) -> Proposal {
        let format = if meaning == Meaning::Corners { "corners" } else { "cells" };
        let mut proposal = Proposal::format(format, format);
        if self.only_pair().is_some() {
            return proposal;
        }
        let (x, y) = (self.header.name(x), self.header.name(y));
        proposal.name += &format!(" in columns {x} and {y}");
        proposal.options.columns = Some(format!("{x},{y}"));
        if let Meaning::Cells(Some(code)) = meaning {
            // A third column says that they are cells.
            let code = self.header.name(code);
            proposal.name += &format!(", with codes in {code}");
            proposal.options.columns = Some(format!("{x},{y},{code}"));
            proposal.options.format = None;
        }
        proposal
    }
}

fn with_and_without_header(Proposal { name, options }: Proposal) -> [Proposal; 2] {
    [("top", "under a header"), ("none", "with no header")].map(|(labels, words)| Proposal {
        name: format!("{name}, {words}"),
        options: ReadOptions { labels: Some(labels.into()), ..options.clone() },
    })
}
