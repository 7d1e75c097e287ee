//! Which question a stage asks about a shape.

use super::channel::NextChannel;
use super::path::AugmentingPath;
use super::question::Question;
use super::region::Region;
use super::stop::Stop;
use crate::Result;
use crate::dominoes::paper::Reduction;
use crate::say;
use crate::steps::run::Run;
use crate::steps::{Offset, Problem, Stage, Walkthrough};
use serde::{Deserialize, Serialize};

/// One of a stage's questions.
#[derive(Serialize, Deserialize)]
pub struct Posed {
    topic: Topic,
    pub(super) index: usize,
    pub(super) count: usize,
}

#[derive(Serialize, Deserialize)]
enum Topic {
    Stop(Stop),
    Channel(NextChannel),
    Path(AugmentingPath),
    Region(Region),
    /// Why there is nothing to ask.
    Nothing(String),
}

impl Posed {
    pub fn new(walkthrough: &Walkthrough, stage: Stage, index: usize) -> Result<Self> {
        let only = |topic| Ok(Self { topic, index: 0, count: 1 });
        let nothing = |why| only(Topic::Nothing(why));
        let among = |count: usize, topic: &dyn Fn(usize) -> Topic| {
            let (count, index) = (count.max(1), index.min(count.saturating_sub(1)));
            Ok(Self { topic: topic(index), index, count })
        };
        let shape = walkthrough.shape();
        let packing = match &walkthrough.run {
            _ if shape.is_empty() => {
                return nothing(say!("question-empty"));
            }
            Run::Tiling(result) if stage == Stage::Sweep => {
                return only(Topic::Stop(Stop::of(result)));
            }
            Run::Tiling(_) => return nothing(say!("question-only-sweep")),
            Run::Packing(packing) => packing,
        };
        // A draft has no stages, and too small an offset overlooks paths that a student could find.
        let falls_short = walkthrough.is_draft() || !packing.result().maximum;
        match (stage, packing.reduction(), packing.paper()) {
            (Stage::Proof, ..) => only(Topic::Region(Region::of(walkthrough)?)),
            (Stage::Channels, Some(Reduction { carving, .. }), _) => {
                among(carving.channels.len(), &|i| Topic::Channel(NextChannel::of(carving, i)))
            }
            (Stage::Channels | Stage::Matching, ..) if falls_short => {
                let problem = Problem::Dominoes(Offset::Auto);
                Self::new(&Walkthrough::new(shape.clone(), problem, &mut |_| {})?, stage, index)
            }
            (Stage::Matching, _, Some(run)) => {
                among(run.path_count(), &|i| Topic::Path(AugmentingPath::of(run, i)))
            }
            (Stage::Channels | Stage::Matching, ..) => nothing(say!("question-intricate")),
            _ => nothing(say!("question-elsewhere")),
        }
    }

    pub(super) fn title(&self) -> Option<String> {
        let stage = match self.topic {
            Topic::Stop(_) => Stage::Sweep,
            Topic::Channel(_) => Stage::Channels,
            Topic::Path(_) => Stage::Matching,
            Topic::Region(_) => Stage::Proof,
            Topic::Nothing(_) => return None,
        };
        stage.quiz_title()
    }

    /// The question, or why there is none.
    pub(super) fn question(&self) -> Result<&dyn Question, &str> {
        match &self.topic {
            Topic::Stop(question) => Ok(question),
            Topic::Channel(question) => Ok(question),
            Topic::Path(question) => Ok(question),
            Topic::Region(question) => Ok(question),
            Topic::Nothing(why) => Err(why),
        }
    }
}
