// What a state shows, which controls it offers, and what it still needs from the solver.

import type { StageSummary, Standing, Summary } from "../../api/wasm.js";
import { findPlace, type Place, type Reply, type StepRequest } from "../../solver/protocol.js";
import type { Settings } from "./attributes.js";
import { exerciseOf } from "./link.js";
import { isListed, STAGE, STAGES, stageOf } from "./stages.js";
import type { Message, State, Work } from "./state.js";
import { authorsSettings, isExercise, modeOf, settingsOf, subjectOf } from "./state.js";

/**
 * The step on the canvas. Without a `figure`, the board shows the exercise or the bare shape.
 * Without a `caption`, the step would give a hidden answer away.
 */
type Shown = Partial<Reply> & { place: Place; isWhy?: boolean };

type Situation = { place?: Place; standing?: Standing; allowed?: string[] };

export type View = ReturnType<typeof view>;

export function view(state: State) {
  const [mode, settings] = [modeOf(state), settingsOf(state)];
  const hasShape = state.drawing !== undefined && !state.incoming && !state.refusal;
  const exercise = state.refusal ? undefined : exerciseOf(settings);
  const standing = exercise && state.standing?.exercise === exercise ? state.standing : undefined;
  const allowed = stagesAllowed(state);
  const summary =
    state.run && (allowed ? concealed(state.run.summary, allowed) : state.run.summary);
  const timeline = timelineOf(state, settings, summary, standing);
  const request = requestOf(state, settings, allowed);
  const failure = state.failure?.requestId === request.id ? state.failure : undefined;
  const reply = state.reply?.request.id === request.id ? state.reply : undefined;
  const isAnswered = reply !== undefined && !state.run?.summary.isDraft;
  const work: Work | undefined = state.attempts[`${state.drawing?.fingerprint}`]?.[`${exercise}`];
  const situation = { place: timeline.place, standing, allowed };
  const controls = controlsOf(state, situation);
  const drawingTool = controls.edit ? (state.tool ?? "brush") : "move";
  return {
    mode,
    settings,
    hasShape,
    /** Whether the playground shows just the answer, as it does until the reader steps. */
    isOpening: controls.edit && !settings.stage && settings.offset === "auto",
    /** Whether the answer is kept off the screen. */
    isConcealed: allowed !== undefined,
    summary,
    ...timeline,
    shown: state.refusal ? undefined : shownOf(state, situation),
    exercise,
    work,
    standing,
    /** What the board needs to open the exercise. */
    task: hasShape ? reply?.task : undefined,
    /** Only that of the present shape and options. */
    result: hasShape && state.run?.request.key === request.key ? state.run.result : undefined,
    request: { ...request, isCompletion: reply !== undefined },
    needsSolver: hasShape && !isAnswered && !failure,
    faults: faultsOf(state, settings),
    failure,
    messages: [state.refusal, failure, state.notice].filter((it): it is Message => !!it),
    controls,
    tool: exercise ? ("answer" as const) : drawingTool,
  };
}

/** The stages that may be shown while the answer is hidden, or nothing if it is not. */
function stagesAllowed(state: State): string[] | undefined {
  const exercise = state.leftExercise ?? [modeOf(state)].find(isExercise);
  const settings = settingsOf(state, exercise);
  const isHidden = settings.answer === "hidden" || (exercise && settings.hints === "hidden");
  if (!isHidden || state.earned === subjectOf(state)) return undefined;
  // A question's stage draws its answer, and so do those that build on it.
  const stages = STAGES[settings.problem];
  const asked = stages.findIndex(({ name }) => name === stageOf(settings));
  const earlier = settings.mode === "quiz" ? stages.slice(0, Math.max(1, asked)) : stages;
  return earlier.filter((stage) => stage.keepsAnswerHidden).map(({ name }) => name);
}

/** Built field by field, so that a new one is hidden until it is listed here. */
function concealed(summary: Summary, allowed: string[]): Summary {
  const { answer, counts, stages, pseudocode, isDraft } = summary;
  const { obstacle, offsets } = answer;
  return {
    answer: { headline: "", detail: "", obstacle, offsets: offsets && { ...offsets, verdict: "" } },
    // The number of steps would tell how many channels or paths there are.
    stages: stages.map((stage) => (allowed.includes(stage.name) ? stage : { ...stage, steps: 1 })),
    ...{ counts, pseudocode, isDraft },
  };
}

/** The stages that can be stepped through, and the place among them, counted from 1 as `index`. */
function timelineOf(state: State, settings: Settings, summary?: Summary, standing?: Standing) {
  const [name, { reply }] = [stageOf(settings), state];
  const alone = (steps: number): StageSummary[] => [{ name, title: "", steps }];
  let [all, step] = [summary?.stages ?? [], settings.step];
  if (settings.mode === "quiz" || settings.mode === "why") {
    // Only the solver knows how many questions, or steps of an explanation, there are.
    const explained = reply?.request.why && reply.place.stage.name === name && reply.place.stage;
    const { steps = 0 } = (settings.mode === "quiz" ? standing?.quiz : explained) || {};
    [all, step] = [steps ? alone(steps) : [], step ?? 1];
  }
  const place = all.length > 0 && !state.refusal ? findPlace(all, name, step) : undefined;
  const listed = all.filter((stage) => isListed(stage.name, settings.stages));
  const stages = all.filter((it) => !listed[0] || listed.includes(it) || it === place?.stage);
  const stepsIn = (some: StageSummary[]): number => some.reduce((sum, it) => sum + it.steps, 0);
  const index = place ? stepsIn(stages.slice(0, stages.indexOf(place.stage))) + place.step : 0;
  return { stages, place, index, length: stepsIn(stages) };
}

/** The solver is never asked for a picture that may not be shown. */
function requestOf(state: State, settings: Settings, allowed?: string[]): StepRequest {
  const [mode, { drawing, run, language }] = [modeOf(state), state];
  const { problem, size, offset, stretch } = settings;
  const option = problem === "squares" ? size : offset;
  const key = `${drawing?.revision} ${stretch} ${problem} ${option} ${language.id}`;
  const wanted = stageOf(settings);
  const isWithheld = mode.mode === "watch" && allowed && !allowed.includes(wanted);
  const step = {
    key,
    stage: isWithheld ? "shape" : wanted,
    step: settings.step,
    mode: mode.mode,
    why: mode.mode === "why" ? { notches: mode.notches, builtIn: !!allowed } : undefined,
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
function shownOf(state: State, { place, standing, allowed }: Situation): Shown | undefined {
  const [mode, { reply }] = [modeOf(state), state];
  if (isExercise(mode)) return place && standing && { place, caption: standing.caption };
  if (!reply || reply.task) return undefined;
  const { why } = reply.request;
  const isAllowed = (stage: StageSummary): boolean => allowed?.includes(stage.name) ?? true;
  if (mode.mode === "watch" && place && !isAllowed(place.stage)) return { place };
  const mayShow = why ? why.builtIn || !allowed : isAllowed(reply.place.stage);
  return mayShow ? { ...reply, isWhy: why !== undefined } : undefined;
}

/** What the reader can do. Buttons, keys and the clicker all go by this. */
function controlsOf(state: State, { place, standing, allowed }: Situation) {
  const [mode, settings] = [modeOf(state), settingsOf(state)];
  const [isFull, quiz] = [settings.controls === "full", standing?.quiz];
  const [isWatching, hasHints] = [mode.mode === "watch", settings.hints === "shown"];
  const edit = isFull && isWatching && !state.refusal;
  const canWork = standing !== undefined && quiz?.isAsked !== false;
  const hasLeftTry = settings.controls === "steps" && state.leftExercise?.mode === "try";
  return {
    step: !isExercise(mode),
    edit,
    stretch: isWatching && (isFull || state.attributes.stretch !== undefined),
    /** Undo, redo and the bin, which act on the attempt where that is on screen. */
    undo: edit || (isFull && canWork),
    why: isWatching && place !== undefined,
    // An author who has asked for an explanation or an exercise gets nothing else.
    back: !isWatching && (isFull || mode.back !== undefined),
    try: settings.problem === "dominoes" && (isFull || (isWatching && hasLeftTry)),
    quiz: isFull && isWatching && !!STAGE.get(`${place?.stage.name}`)?.quizTitle,
    hint: hasHints && canWork,
    showAnswer: hasHints && (mode.mode === "try" ? !allowed : quiz?.canReveal === true),
    // A worksheet marks only the question that was set.
    nextQuestion: quiz?.isOver === true && quiz.step < quiz.steps && !state.seedPrefix,
  };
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
