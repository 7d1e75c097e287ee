//! The stages of both problems, by their public names.

use crate::say;

/// A stage of one of the two algorithms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Stage {
    Shape,
    Even,
    Channels,
    Offset,
    Pipes,
    Graph,
    Matching,
    Packing,
    Proof,
    Sweep,
    Tiling,
}

impl Stage {
    /// The stages of the paper's domino method, in order.
    pub const DOMINOES: [Self; 9] = [
        Self::Shape,
        Self::Even,
        Self::Channels,
        Self::Offset,
        Self::Pipes,
        Self::Graph,
        Self::Matching,
        Self::Packing,
        Self::Proof,
    ];
    /// The domino stages that need nothing but a result.
    pub const OF_ANY_PACKING: [Self; 3] = [Self::Shape, Self::Packing, Self::Proof];
    /// The stages of the square sweep, in order.
    pub const SQUARES: [Self; 3] = [Self::Shape, Self::Sweep, Self::Tiling];

    /// The stage among these that has this name.
    pub fn named(name: &str, among: &[Self]) -> crate::Result<Self> {
        among.iter().copied().find(|stage| stage.name() == name).ok_or_else(|| {
            let names: Vec<_> = among.iter().map(|stage| stage.name()).collect();
            let names = names.join(", ");
            crate::Error::input(format!("the stage must be one of {names}, not {name:?}"))
        })
    }

    /// Its name in `--stage` and the `stage` attribute.
    pub fn name(self) -> &'static str {
        match self {
            Self::Shape => "shape",
            Self::Even => "even",
            Self::Channels => "channels",
            Self::Offset => "offset",
            Self::Pipes => "pipes",
            Self::Graph => "graph",
            Self::Matching => "matching",
            Self::Packing => "packing",
            Self::Proof => "proof",
            Self::Sweep => "sweep",
            Self::Tiling => "tiling",
        }
    }

    /// A word for the timeline.
    pub fn label(self) -> String {
        say!(&format!("stage-{}", self.name()))
    }

    /// A heading for its captions.
    pub fn title(self) -> String {
        say!(&format!("title-{}", self.name()))
    }

    /// What its explanation answers.
    pub fn question(self) -> String {
        match self {
            Self::Shape => say!("ask-shape"),
            Self::Even => say!("ask-even"),
            Self::Channels => say!("ask-channels"),
            Self::Offset => say!("ask-offset"),
            Self::Pipes => say!("ask-pipes"),
            Self::Graph => say!("ask-graph"),
            Self::Matching => say!("ask-matching"),
            Self::Packing | Self::Proof => say!("ask-proof"),
            Self::Sweep | Self::Tiling => say!("ask-sweep"),
        }
    }

    /// The heading of the question that it puts to a student, if it has one.
    pub fn quiz_title(self) -> Option<String> {
        match self {
            Self::Channels => Some(say!("quiz-channels")),
            Self::Matching => Some(say!("quiz-matching")),
            Self::Proof => Some(say!("quiz-proof")),
            Self::Sweep => Some(say!("quiz-sweep")),
            _ => None,
        }
    }

    /// Whether it may be shown while the answer is hidden. A new stage may not, until it is listed.
    pub fn keeps_answer_hidden(self) -> bool {
        use Stage::*;
        matches!(self, Shape | Even | Channels | Offset | Pipes | Graph)
    }
}
