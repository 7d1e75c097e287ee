// Work as links hold it: sealed to its exercise and its shape, so that it cannot stray to another.

import { Drawing, sealWork, unsealWork } from "../api/wasm.js";
import { readLink } from "./state/link.js";
import type { Work } from "./state/state.js";

export function sealAll(works: Record<string, Work>, shape: string): Record<string, string> {
  const entries = Object.entries(works);
  return Object.fromEntries(entries.map(([name, work]) => [name, seal(work, name, shape)]));
}

/** Throws if one of them is damaged. */
export function unsealAll(attempts: Record<string, string>, shape: string): Record<string, Work> {
  const entries = Object.entries(attempts);
  return Object.fromEntries(entries.map(([name, text]) => [name, unseal(text, name, shape)]));
}

export function seal(work: Work, exercise: string, shape: string): string {
  return sealWork(work, `${exercise} ${shape}`);
}

export function unseal(attempt: string, exercise: string, shape: string): Work {
  return unsealWork(attempt, `${exercise} ${shape}`);
}

/** Whether a state string can be opened. The module must have loaded. */
export function isSound(state: string): boolean {
  try {
    const { shape, attempts } = readLink(state);
    Drawing.readLink(shape).free();
    unsealAll(attempts, shape);
    return true;
  } catch {
    return false;
  }
}
