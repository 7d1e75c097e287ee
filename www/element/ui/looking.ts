// Changes of view that both a button and a key make.

import type { Session } from "../session.js";

export function toggleFold(session: Session): void {
  const view = session.board.status().folded ? "scale" : "folded";
  session.dispatch("fold", view);
}

export function visitUncovered(session: Session): void {
  const text = session.board.nextUncovered();
  if (text) session.dispatch("tell", { text });
}
