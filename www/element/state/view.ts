// What a state shows, which controls it offers, and what it still needs from the solver.

import type { StageSummary, Standing, Summary } from "../../api/wasm.js";
import { findPlace, type Place, type Reply, type StepRequest } from "../../solver/protocol.js";
import { exampleOf } from "../examples.js";
import type { Settings } from "./attributes.js";
import { controlsOf } from "./controls.js";
import { exerciseOf } from "./link.js";
import { isListed, STAGE, STAGES, stageOf } from "./stages.js";
import type { Message, State, Work } from "./state.js";
import { authorsSettings, isExercise, isLocked, modeOf, settingsOf, standingOf } from "./state.js";

/**
 * The step on the canvas. Without a `figure`, the board shows the exercise or the bare shape.
 * Without a `caption`, the step would give a hidden answer away.
 */
type Shown = Partial<Reply> & { place: Place; isWhy?: boolean; request?: StepRequest };

export type View = ReturnType<typeof view>;

export function view(state: State) {
  const { drawing, run } = state;
  const mode = modeOf(state);
  const settings = settingsOf(state);
  const hasShape = drawing !== undefined && !state.incoming && !state.refusal;

  const exercise = state.refusal ? undefined : exerciseOf(settings);
  const work: Work | undefined = state.attempts[`${drawing?.fingerprint}`]?.[`${exercise}`];
  const standing = standingOf(state);
  const isConcealed = isExercise(mode) ? isLocked(state) : settings.answer === "hidden";

  const summary = run && (isConcealed ? concealed(run.summary) : run.summary);
  const timeline = timelineOf(state, settings, summary, standing);
  const request = requestOf(state, settings, isConcealed);
  const failure = state.failure?.requestId === request.id ? state.failure : undefined;
  const reply = state.reply?.request.id === request.id ? state.reply : undefined;
  const isAnswered = reply !== undefined && !run?.summary.isDraft;

  const controls = controlsOf(state, timeline.place, failure?.isOfStretch === true);
  const drawingTool = controls.edit ? (state.tool ?? "brush") : "move";
  return {
    mode,
    settings,
    hasShape,
    /** The built-in shape on show, if it is one. */
    example: hasShape ? exampleOf(drawing.fingerprint) : undefined,
    /** Whether the playground shows just the answer, as it does until the reader steps. */
    isOpening: controls.edit && !settings.stage && settings.offset === "auto",
    /** Whether the answer is kept off the screen. */
    isConcealed,
    summary,
    ...timeline,
    shown: state.refusal ? undefined : shownOf(state, timeline.place, isConcealed),
    exercise,
    work,
    standing,
    /** What the board needs to open the exercise. */
    task: hasShape ? reply?.task : undefined,
    /** Only that of the present shape and options. */
    result: hasShape && run?.request.key === request.key ? run.result : undefined,
    request: { ...request, isCompletion: reply !== undefined },
    needsSolver: hasShape && !isAnswered && !failure,
    faults: faultsOf(state, settings),
    failure,
    messages: [state.refusal, failure, state.notice].filter((it): it is Message => !!it),
    controls,
    tool: exercise ? ("answer" as const) : drawingTool,
  };
}

/** Where a place is on a timeline, counted from 1. It is 0 if its stage is not there. */
export function indexOf(stages: StageSummary[], place: Place): number {
  const position = stages.findIndex(({ name }) => name === place.stage.name);
  return position < 0 ? 0 : stepsIn(stages.slice(0, position)) + place.step;
}

function stepsIn(stages: StageSummary[]): number {
  return stages.reduce((sum, stage) => sum + stage.steps, 0);
}

function tellsAnswer(stage: string): boolean {
  return !STAGE.get(stage)?.keepsAnswerHidden;
}

/** Built field by field, so that a new one is hidden until it is listed here. */
function concealed(summary: Summary): Summary {
  const { obstacle, offsets } = summary.answer;
  return {
    answer: { headline: "", detail: "", obstacle, offsets: offsets && { ...offsets, verdict: "" } },
    // The number of steps would tell how many paths there are, or where the sweep stops.
    stages: summary.stages.map((stage) =>
      tellsAnswer(stage.name) ? { ...stage, steps: 1 } : stage,
    ),
    // So would the work of either method for squares.
    counts: summary.counts[0]?.work.kind === "cells" ? summary.counts : [],
    pseudocode: summary.pseudocode,
    isDraft: summary.isDraft,
  };
}

/** The stages that can be stepped through, and the place among them, counted from 1 as `index`. */
function timelineOf(state: State, settings: Settings, summary?: Summary, standing?: Standing) {
  const name = stageOf(settings);
  let all = summary?.stages ?? [];
  let step = settings.step;
  if (settings.mode === "quiz" || settings.mode === "why") {
    // Only the solver knows how many questions, or steps of an explanation, there are.
    const steps = settings.mode === "quiz" ? standing?.quiz?.steps : stepsExplained(state, name);
    all = steps ? [{ name, title: "", steps }] : [];
    step ??= 1;
  }
  const place = all.length > 0 && !state.refusal ? findPlace(all, name, step) : undefined;
  const listed = all.filter((stage) => isListed(stage.name, settings.stages));
  const stages = all.filter((it) => !listed[0] || listed.includes(it) || it === place?.stage);
  return { stages, place, index: place ? indexOf(stages, place) : 0, length: stepsIn(stages) };
}

function stepsExplained({ reply }: State, stage: string): number | undefined {
  return reply?.request.why && reply.place.stage.name === stage
    ? reply.place.stage.steps
    : undefined;
}

/** The solver is never asked for a picture that may not be shown. */
function requestOf(state: State, settings: Settings, isConcealed: boolean): StepRequest {
  const mode = modeOf(state);
  const { drawing, run, language } = state;
  const { problem, size, offset, stretch } = settings;
  const option = problem === "squares" ? size : offset;
  const key = `${drawing?.revision} ${stretch} ${problem} ${option} ${language.id}`;
  const wanted = stageOf(settings);
  const isWithheld = mode.mode === "watch" && isConcealed && tellsAnswer(wanted);
  const step = {
    key,
    stage: isWithheld ? "shape" : wanted,
    step: settings.step,
    mode: mode.mode,
    why: mode.mode === "why" ? { notches: mode.notches, builtIn: isConcealed } : undefined,
  };
  const wantsSolution = run?.request.key !== key || run.summary.isDraft;
  return {
    ...step,
    id: JSON.stringify(step),
    language,
    drawing: drawing?.id ?? 0,
    stretch,
    size: problem === "squares" ? size : undefined,
    offset: `${offset}`,
    wantsSolution,
    // A shape that has just been opened is solved whole, so that its first result has the stages.
    mayDraft: wantsSolution && !!run && mode.mode === "watch" && !!STAGE.get(wanted)?.isInDraft,
    // The picture holds still under the draft that follows an edit.
    keepsFold: run?.request.stretch === stretch,
  };
}

/** A reply to an earlier request is shown too, so that answers follow a stroke, if it is allowed. */
function shownOf(state: State, place: Place | undefined, isConcealed: boolean): Shown | undefined {
  const mode = modeOf(state);
  const { reply } = state;
  const standing = standingOf(state);
  if (isExercise(mode)) return place && standing && { place, caption: standing.caption };
  if (!reply || reply.task) return undefined;

  const isWithheld = isConcealed && place !== undefined && tellsAnswer(place.stage.name);
  if (mode.mode === "watch" && isWithheld) return { place };
  const { why } = reply.request;
  const tells = why ? !why.builtIn : tellsAnswer(reply.place.stage.name);
  return isConcealed && tells ? undefined : { ...reply, isWhy: why !== undefined };
}

/** What is wrong with the attributes, each alone and beside the problem. */
function faultsOf(state: State, settings: Settings): string[] {
  const { problem, stage, stages, mode } = authorsSettings(state);
  // An attribute may be meant for the tag's own problem, or for the one that a state has set.
  const all = [...STAGES[problem], ...STAGES[settings.problem]];
  const names = STAGES[problem].map(({ name }) => name).join(", ");
  const listed = all.filter(({ name }) => isListed(name, stages));
  return [
    ...Object.values(state.badAttributes).sort(),
    state.attributes.stage &&
      !all.some(({ name }) => name === stage) &&
      `for ${problem}, stage must be one of ${names}, not "${stage}"`,
    listed.length === 0 && `for ${problem}, stages must hold one of ${names}, not "${stages}"`,
    mode === "try" &&
      ![problem, settings.problem].includes("dominoes") &&
      'for squares, mode must be watch, why or quiz, not "try"',
  ].filter((fault) => typeof fault === "string");
}
