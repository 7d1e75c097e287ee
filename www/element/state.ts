// The state string of share links and the autosave. docs/sharing.md describes it.

import { DEFAULTS, parseSetting, type Settings } from "./settings.js";

const VERSIONS = ["1", "2"];
/** A state that lacks these leaves them alone, so restoring it cannot undo a teacher's attributes. */
const RESTRICTIONS = ["answer", "stages"] as const;
const ALWAYS_SET = ["problem", "size", "offset", "stage", "step", "view", "mode"] as const;
/** The settings that travel with a link or an embedded copy. */
export const SHARED = [...ALWAYS_SET, ...RESTRICTIONS] as const;

export interface State {
  link: string;
  settings: Partial<Settings>;
  /** The board's bookmark, which is empty while the whole shape is in view. */
  camera: number[];
  /** The student's work, if there is any, sealed to this shape and exercise. */
  attempt?: string | undefined;
}

export function writeState({ link, settings, camera, attempt }: State): string {
  const changed = SHARED.filter((name) => (settings[name] ?? DEFAULTS[name]) !== DEFAULTS[name]);
  // The first release would show the answer, or drop the work, if it did not refuse these.
  const isNew =
    attempt ||
    RESTRICTIONS.some((name) => changed.includes(name)) ||
    settings.mode === "why" ||
    settings.mode === "quiz";
  const fields = new URLSearchParams({ v: isNew ? "2" : "1" });
  for (const name of changed) fields.set(name, String(settings[name]));
  // The whole parts must stay exact. The rest need only be good to a pixel.
  const brief = camera.map((number) =>
    Number.isInteger(number) ? number : +number.toPrecision(5),
  );
  if (camera.length > 0) fields.set("at", brief.join("_"));
  if (attempt) fields.set("attempt", attempt);
  // The shape has a checksum, so with it last no cut goes unnoticed.
  return `${fields}&shape=${link}`;
}

export function readState(text: string): State {
  const fields = new URLSearchParams(text.replace(/^#/, ""));
  const [version, link] = [fields.get("v"), fields.get("shape")];
  if (version && !VERSIONS.includes(version)) {
    throw new Error(`the link is of version ${version}, which needs a newer Polypack`);
  }
  if (!version || !link) throw new Error("the link is cut off, or is not one of Polypack's");
  const camera = readCamera(fields.get("at"));
  const names = [...ALWAYS_SET, ...RESTRICTIONS.filter((name) => fields.has(name))];
  const settings = Object.assign({}, ...names.map((name) => parseSetting(name, fields.get(name))));
  return { link, settings, camera, attempt: fields.get("attempt") ?? undefined };
}

/** The bookmark in a state's `at` field. */
export function readCamera(text: string | null): number[] {
  const camera = text?.split("_").map(Number) ?? [];
  if (![0, 5].includes(camera.length) || !camera.every(Number.isFinite)) {
    throw new Error("the link's view is damaged");
  }
  return camera;
}
