//! Choosing how to pack a shape for show.

use crate::dominoes::pack_reporting;
use crate::dominoes::paper::{self, Carving, MAX_VERTICES, Offset, Reduction, paper_offset};
use crate::numbers::grouped;
use crate::progress::Report;
use crate::{Error, Method, PackResult, Result, Shape, say};

/// The most that the paper's method is given to do.
#[derive(Clone, Copy)]
struct Reach {
    corners: usize,
    vertices: usize,
}

/// Past these sizes the stages are not legible.
const SHOWN: Reach = Reach { corners: 4_000, vertices: 1_000_000 };
/// Within these they take a few milliseconds, and so can keep up with a stroke of the brush.
const AT_ONCE: Reach = Reach { corners: 600, vertices: 12_000 };

pub(in crate::steps) enum PackingRun {
    Paper {
        run: Box<paper::Run>,
        is_automatic: bool,
        /// The true maximum, which a small offset may miss.
        most: u128,
    },
    Fast {
        result: Box<PackResult>,
        /// Why the paper's method was not used, if it was asked for.
        obstacle: Option<Error>,
        /// The paper's first four steps, if only G* was too large.
        reduction: Option<Box<Reduction>>,
        is_automatic: bool,
    },
}

impl PackingRun {
    /// By the paper's method if it can. `known` is the fast solver's result, if that is at hand.
    pub fn new(
        shape: &Shape,
        offset: Offset,
        known: Option<&PackResult>,
        report: Report,
    ) -> Result<Self> {
        let by_fast_solver = |report: Report| {
            known.map_or_else(|| pack_reporting(shape, Method::Auto, report), |r| Ok(r.clone()))
        };
        let (chosen, carving) = match offset {
            Offset::Auto => (paper_offset(shape), carve(shape, SHOWN, report)),
            Offset::Paper => (paper_offset(shape), Carving::new(shape, report)),
            Offset::Fixed(chosen) => (chosen, Carving::new(shape, report)),
        };
        let run = carving.clone().and_then(|carving| match offset {
            Offset::Auto => least_sufficient_run(shape, carving, SHOWN, report),
            _ => paper::Run::new(shape, carving, chosen, MAX_VERTICES, report),
        });
        Ok(match run {
            Ok(run) => Self::Paper {
                most: match run.result.maximum {
                    true => run.result.dominoes,
                    false => by_fast_solver(report)?.dominoes,
                },
                run: run.into(),
                is_automatic: offset == Offset::Auto,
            },
            Err(obstacle) => Self::Fast {
                result: by_fast_solver(report)?.into(),
                obstacle: Some(obstacle),
                reduction: carving
                    .and_then(|c| Reduction::new(shape, c, chosen))
                    .ok()
                    .map(Box::new),
                is_automatic: offset == Offset::Auto,
            },
        })
    }

    pub fn without_stages(shape: &Shape, method: Method, report: Report) -> Result<Self> {
        let result = pack_reporting(shape, method, report)?.into();
        Ok(Self::Fast { result, obstacle: None, reduction: None, is_automatic: true })
    }

    /// The run at the automatic offset, if that is no slower than the fast solver's to notice.
    pub fn at_once(shape: &Shape, report: Report) -> Result<Self> {
        carve(shape, AT_ONCE, report)
            .and_then(|carving| least_sufficient_run(shape, carving, AT_ONCE, report))
            .map(|run| Self::Paper {
                most: run.result.dominoes,
                run: run.into(),
                is_automatic: true,
            })
            .or_else(|_| Self::without_stages(shape, Method::Auto, report))
    }

    pub fn result(&self) -> &PackResult {
        match self {
            Self::Paper { run, .. } => &run.result,
            Self::Fast { result, .. } => result,
        }
    }

    /// The paper's first four steps, if they were taken.
    pub fn reduction(&self) -> Option<&Reduction> {
        match self {
            Self::Paper { run, .. } => Some(&run.reduction),
            Self::Fast { reduction, .. } => reduction.as_deref(),
        }
    }

    /// All six, if they were.
    pub fn paper(&self) -> Option<&paper::Run> {
        match self {
            Self::Paper { run, .. } => Some(run),
            Self::Fast { .. } => None,
        }
    }

    pub fn obstacle(&self) -> Option<&Error> {
        match self {
            Self::Paper { .. } => None,
            Self::Fast { obstacle, .. } => obstacle.as_ref(),
        }
    }

    /// What a figure says about the obstacle.
    pub fn excuse(&self, shape: &Shape) -> Option<String> {
        let Self::Fast { obstacle: Some(_), reduction, is_automatic, .. } = self else {
            return None;
        };
        Some(match (reduction, is_automatic) {
            (None, _) => say!("obstacle-corners", corners = shape.corners()),
            (_, true) => say!("obstacle-graph"),
            (_, false) => say!("obstacle-offset"),
        })
    }

    /// How many dominoes short of the maximum the result is.
    pub fn shortfall(&self) -> u128 {
        match self {
            Self::Paper { run, most, .. } => most - run.result.dominoes,
            Self::Fast { .. } => 0,
        }
    }
}

/// The automatic offset, if the shape is simple enough to have one.
pub(super) fn automatic_offset(shape: &Shape, carving: &Carving) -> Option<u64> {
    check_corners(shape, SHOWN).ok()?;
    let run = least_sufficient_run(shape, carving.clone(), SHOWN, &mut |_| {}).ok()?;
    Some(run.reduction.offset)
}

fn carve(shape: &Shape, reach: Reach, report: Report) -> Result<Carving> {
    check_corners(shape, reach)?;
    Carving::new(shape, report)
}

fn check_corners(shape: &Shape, reach: Reach) -> Result<()> {
    if shape.corners() <= reach.corners {
        return Ok(());
    }
    let [corners, most] = [shape.corners(), reach.corners].map(grouped);
    Err(Error::limit(format!(
        "it has {corners} corners, and the stages are shown for up to {most}"
    )))
}

fn least_sufficient_run(
    shape: &Shape,
    carving: Carving,
    reach: Reach,
    report: Report,
) -> Result<paper::Run> {
    paper::Run::at_automatic_offset(shape, carving, reach.vertices, report).map_err(|_| {
        let most = grouped(reach.vertices);
        Error::limit(format!("it needs a graph G* of more than {most} vertices"))
    })
}
