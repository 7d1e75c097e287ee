//! The stages of both problems, by their public names.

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
        self.words()[0]
    }

    /// A word for the timeline.
    pub fn label(self) -> &'static str {
        self.words()[1]
    }

    /// A heading for its captions.
    pub fn title(self) -> &'static str {
        self.words()[2]
    }

    /// What its explanation answers.
    pub fn question(self) -> &'static str {
        match self {
            Self::Shape => "Why does area not matter?",
            Self::Even => "Why round to whole squares?",
            Self::Channels => "Why carve channels?",
            Self::Offset => "Why can paths avoid the core?",
            Self::Pipes => "Why can a pipe run straight?",
            Self::Graph => "Why is the graph small?",
            Self::Matching => "How is a path found?",
            Self::Packing | Self::Proof => "Why can no more fit?",
            Self::Sweep | Self::Tiling => "Why does one sweep settle it?",
        }
    }

    /// The heading of the question that it puts to a student, if it has one.
    pub fn quiz_title(self) -> Option<&'static str> {
        match self {
            Self::Channels => Some("Where does the next channel go?"),
            Self::Matching => Some("Find an augmenting path"),
            Self::Proof => Some("Prove that no more fit"),
            Self::Sweep => Some("Where will the sweep stop?"),
            _ => None,
        }
    }

    /// Whether it may be shown while the answer is hidden. A new stage may not, until it is listed.
    pub fn keeps_answer_hidden(self) -> bool {
        use Stage::*;
        matches!(self, Shape | Even | Channels | Offset | Pipes | Graph)
    }

    fn words(self) -> [&'static str; 3] {
        match self {
            Self::Shape => ["shape", "Shape", "The shape"],
            Self::Even => ["even", "Even part", "Keep the even part"],
            Self::Channels => ["channels", "Channels", "Open the holes"],
            Self::Offset => ["offset", "Core", "Set the core aside"],
            Self::Pipes => ["pipes", "Pipes", "Find the long pipes"],
            Self::Graph => ["graph", "Graph", "Shorten them to a graph"],
            Self::Matching => ["matching", "Matching", "Match the graph"],
            Self::Packing => ["packing", "Packing", "The packing"],
            Self::Proof => ["proof", "Proof", "Could more fit?"],
            Self::Sweep => ["sweep", "Sweep", "Sweep from the left"],
            Self::Tiling => ["tiling", "Tiling", "The verdict"],
        }
    }
}
