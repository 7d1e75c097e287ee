// The clock of the short movement between neighbouring steps. Rust draws each moment of it.

const MILLISECONDS = 380;

export class Motion {
  #direction = 0;
  #startedAt = 0;

  /** 1 for a step forward, −1 for a step back, and 0 to stand still. */
  start(direction: number, view: Window): void {
    const isUnwanted = view.matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#direction = isUnwanted ? 0 : direction;
    this.#startedAt = performance.now();
  }

  /** As `View::scene_at` takes it: 1 at rest. */
  get moment(): number {
    const time = (performance.now() - this.#startedAt) / MILLISECONDS;
    if (this.#direction === 0 || time >= 1) return 1;
    const eased = time * time * (3 - 2 * time);
    return this.#direction > 0 ? eased : eased - 1;
  }
}
