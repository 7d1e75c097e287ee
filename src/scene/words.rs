//! The words by which a text can point at a part of a figure.

use super::{Aid, Role};

impl Role {
    /// What captions and the `highlight` attribute call it, in the singular.
    pub fn words(self) -> &'static [&'static str] {
        match self {
            Self::Chessboard => &["colour"],
            Self::Rim => &["rim"],
            Self::EvenSquares => &["even part", "P₁"],
            Self::Channel | Self::NewChannel => &["channel"],
            Self::Core | Self::CoreBorder => &["core", "Q"],
            Self::Pipe => &["pipe", "long pipe"],
            Self::PipeMiddle => &["middle", "pipe", "long pipe"],
            Self::Vertices | Self::Edges { .. } => &["vertex", "vertices"],
            Self::LongEdges { .. } | Self::MatchedLongEdges => &["long edge"],
            Self::Rectangles => &["rectangle"],
            Self::Uncovered => &["uncovered"],
            Self::Path { .. } => &["path", "augmenting path"],
            Self::Proof | Self::ProofBorder => &["Z"],
            Self::Interval { .. } => &["interval"],
            Self::SweepLine => &["sweep line"],
            Self::CurrentEdge => &["edge"],
            Self::Aid(aid) => match aid {
                Aid::Ring { .. } => &["ring"],
                Aid::WholeSquares => &["whole squares"],
                Aid::Span { .. } => &["interval"],
                Aid::Arrows => &["arrow"],
                Aid::Join => &["join"],
                Aid::Shortcut => &["across"],
                Aid::Reached | Aid::Trail => &["search"],
                Aid::Frontier => &["wave"],
                Aid::DeadEnd => &["dead end"],
                Aid::Exit => &["exit"],
                Aid::Notch => &["notch"],
                Aid::Track => &["line"],
                Aid::Detour => &["path"],
                Aid::Patch => &["patch"],
                Aid::Corner => &["corner"],
                Aid::Forced => &["forced"],
                Aid::Misfit => &["stick out"],
                _ => &[],
            },
            _ => &[],
        }
    }
}
