//! The words by which a text can point at a part of a figure.

use super::{Annotation, Role};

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
            Self::Annotation(annotation) => match annotation {
                Annotation::Ring { .. } => &["ring"],
                Annotation::WholeSquares => &["whole squares"],
                Annotation::Span { .. } => &["interval"],
                Annotation::Arrows => &["arrow"],
                Annotation::Join => &["join"],
                Annotation::Shortcut => &["across"],
                Annotation::Reached | Annotation::Trail => &["search"],
                Annotation::Frontier => &["wave"],
                Annotation::DeadEnd => &["dead end"],
                Annotation::Exit => &["exit"],
                Annotation::Notch => &["notch"],
                Annotation::Track => &["line"],
                Annotation::Detour => &["path"],
                Annotation::Patch => &["patch"],
                Annotation::Corner => &["corner"],
                Annotation::Forced => &["forced"],
                Annotation::Misfit => &["stick out"],
                _ => &[],
            },
            _ => &[],
        }
    }
}
