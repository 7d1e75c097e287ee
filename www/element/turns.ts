// Figures start one at a time, so that a hundred added together do not freeze the host's page.

let lastTurn: Promise<unknown> = Promise.resolve();

/** Does the work as soon as it can have a task to itself. */
export function inTurn(work: () => void): void {
  void lastTurn.then(work);
  lastTurn = lastTurn.then(() => new Promise((resolve) => setTimeout(resolve)));
}
