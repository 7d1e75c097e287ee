// The state string of share links and the autosave. docs/sharing.md describes it.

import { DEFAULTS, namesIn, parseAttribute, parseCamera, type Settings } from "./attributes.js";
import { stageOf } from "./stages.js";

const VERSIONS = ["1", "2", "3"];
/** The settings that travel with a link or an embedded copy. */
export const SHARED = namesIn("drawing", "mode", "restriction");

export interface Link {
  /** The drawing, as Rust encodes it. */
  shape: string;
  settings: Partial<Settings>;
  /** Empty while the whole shape is in view. */
  camera: number[];
  /** The student's work by the name of its exercise, each sealed to that name and the shape. */
  attempts: Record<string, string>;
}

/** Names the exercise that the settings ask for, if any. */
export function exerciseOf(settings: Settings): string | undefined {
  const { mode, problem, size, offset, step = 1, stretch } = settings;
  const suffix = stretch === 1 ? "" : ` stretch ${stretch}`;
  if (mode === "try" && problem === "dominoes") return `try${suffix}`;
  if (mode !== "quiz") return undefined;
  const option = problem === "squares" ? size : offset;
  return `quiz ${problem} ${option} ${stageOf(settings)} ${step}${suffix}`;
}

/** Defaults are left out, except for an answer that is shown though the attributes hide it. */
export function writeLink(link: Link, attributes: Partial<Settings> = {}): string {
  const { shape, camera, attempts } = link;
  const settings = { ...DEFAULTS, ...link.settings };
  // In a link, `stages` never picks the question.
  if (exerciseOf(settings) !== exerciseOf({ ...settings, stages: undefined }))
    settings.stage = stageOf(settings);

  const fields = new URLSearchParams({ v: `${oldestVersion(settings, Object.keys(attempts))}` });
  for (const name of SHARED) {
    const isEarned = name === "answer" && attributes.answer === "hidden";
    if (settings[name] !== DEFAULTS[name] || isEarned) fields.set(name, String(settings[name]));
  }
  // The whole parts must stay exact. The rest need only be good to a pixel.
  const brief = camera.map((part) => (Number.isInteger(part) ? part : +part.toPrecision(5)));
  if (camera.length > 0) fields.set("at", brief.join("_"));
  for (const [name, attempt] of Object.entries(attempts).sort())
    fields.append("attempt", name === exerciseOf(settings) ? attempt : `${name}.${attempt}`);
  // The shape has a checksum, so with it last no cut goes unnoticed.
  return `${fields}&shape=${shape}`;
}

/** An older release must refuse a link, and not drop its work or show what it hides. */
function oldestVersion(settings: Settings, exercises: string[]): number {
  const { stretch, hints, answer, stages, mode } = settings;
  const hasOtherWork = exercises.some((name) => name !== exerciseOf(settings));
  if (hasOtherWork || stretch !== 1 || hints === "hidden") return 3;
  const isPlain = answer === "shown" && !stages && (mode === "watch" || mode === "try");
  return isPlain && exercises.length === 0 ? 1 : 2;
}

export function readLink(text: string): Link {
  const fields = new URLSearchParams(text.trim().replace(/^#|\s*[\r\n]\s*/g, ""));
  const version = fields.get("v");
  const shape = fields.get("shape");
  if (version && !VERSIONS.includes(version))
    throw new Error(`the link is of version ${version}, which needs a newer Polypack`);
  if (!version || !shape) throw new Error("the link is cut off, or is not one of Polypack's");

  const settings: Partial<Settings> = {};
  for (const name of SHARED) {
    if (!fields.has(name) && namesIn("restriction").includes(name)) continue;
    Object.assign(settings, { [name]: DEFAULTS[name] }, parseAttribute(name, fields.get(name)));
  }
  const unrestricted = { ...DEFAULTS, ...settings, stages: undefined };
  const onShow = exerciseOf(unrestricted);
  if (onShow !== exerciseOf({ ...DEFAULTS, ...settings })) settings.stage = stageOf(unrestricted);

  const named = (field: string): string[] =>
    field.includes(".") ? field.split(".") : [`${onShow}`, field];
  const { at = null } = parseAttribute("at", fields.get("at"));
  const attempts = Object.fromEntries(fields.getAll("attempt").map(named));
  return { shape, settings, camera: parseCamera(at), attempts };
}
