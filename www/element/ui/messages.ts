// Errors and notices, over the canvas.

import type { Message } from "../state/state.js";
import type { Context, Part } from "./context.js";
import { button, h, setChildren } from "./dom.js";
import { iconButton } from "./icons.js";

export function messagesPart({ session }: Context): Part {
  const { say } = session;
  const element = h("div", { class: "messages", role: "alert" });
  const dismiss = (): void => session.dispatch("dismiss");

  function line(text: string, isError: boolean, ...buttons: HTMLElement[]): HTMLElement {
    const attributes = { class: isError ? "message error" : "message", part: "message" };
    return h("div", attributes, ...(text ? [h("span", {}, text), ...buttons] : []));
  }

  function buttonsOf(message: Message): HTMLElement[] {
    const { refusal, origin, failure, notice } = session.state;
    if (message === refusal && origin.isAuthors) return [];
    // Once it is dismissed, the solver is asked again.
    if (message === failure) return failure.retry ? [button(failure.retry, dismiss)] : [];
    const act = (): void => {
      const run = session.state.notice?.button?.run;
      dismiss();
      run?.();
    };
    const own = message === notice && notice.button ? [button(notice.button.label, act)] : [];
    return [...own, iconButton("close", say("button-dismiss"), dismiss)];
  }

  return {
    element,
    update({ faults, messages }) {
      setChildren(element, [faults, messages], () => {
        const lines = [
          ...faults.map((text) => line(text, true)),
          ...messages.map((it) => line(it.text, it.isError === true, ...buttonsOf(it))),
        ];
        return lines.length > 0 ? lines : [line("", false)];
      });
    },
  };
}
