// The state string of share links and the autosave. docs/sharing.md describes it.

import { DEFAULTS, parseSetting, type Settings } from "./settings.js";

const VERSION = "1";
/** The settings that travel with a link or an embedded copy. */
export const SHARED = ["problem", "size", "offset", "stage", "step", "view", "mode"] as const;

export interface State {
  link: string;
  settings: Partial<Settings>;
  /** The board's bookmark, which is empty while the whole shape is in view. */
  camera: number[];
}

export function writeState({ link, settings, camera }: State): string {
  const changed = SHARED.filter((name) => settings[name] !== DEFAULTS[name]);
  const fields = [`v=${VERSION}`, ...changed.map((name) => `${name}=${settings[name]}`)];
  // The whole parts must stay exact. The rest need only be good to a pixel.
  const brief = camera.map((number) =>
    Number.isInteger(number) ? number : +number.toPrecision(5),
  );
  if (camera.length > 0) fields.push(`at=${brief.join("_")}`);
  // The shape has a checksum, so with it last no cut goes unnoticed.
  return [...fields, `shape=${link}`].join("&");
}

export function readState(text: string): State {
  const fields = new URLSearchParams(text.replace(/^#/, ""));
  const [version, link] = [fields.get("v"), fields.get("shape")];
  if (version && version !== VERSION) {
    throw new Error(`the link is of version ${version}, which needs a newer Polypack`);
  }
  if (!version || !link) throw new Error("the link is cut off, or is not one of Polypack's");
  const camera = fields.get("at")?.split("_").map(Number) ?? [];
  if (![0, 5].includes(camera.length) || !camera.every(Number.isFinite)) {
    throw new Error("the link's view is damaged");
  }
  const settings = Object.assign({}, ...SHARED.map((name) => parseSetting(name, fields.get(name))));
  return { link, settings, camera };
}
