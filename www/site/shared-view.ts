// A state gives its view in pixels to a cell. A shared link adds the size of the sender's window,
// so that a smaller one can show as much.

const VIEW = /&at=([^&]+)_([^&_]+)/;
const WINDOW = /&window=([1-9]\d*)x([1-9]\d*)/;

export function hashOf(state: string): string {
  return `#${state.replace(VIEW, `$&&window=${innerWidth}x${innerHeight}`)}`;
}

export function stateOf(hash: string): string {
  const [, width = innerWidth, height = innerHeight] = hash.match(WINDOW) ?? [];
  const factor = Math.min(innerWidth / +width, innerHeight / +height);
  const state = hash.slice(1).replace(WINDOW, "");
  if (!(factor > 0 && factor < 1)) return state;
  return state.replace(VIEW, (_, place, scale) => `&at=${place}_${scale * factor}`);
}
