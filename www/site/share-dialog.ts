// The Share dialog.

import { readLink } from "../element/state/link.js";
import { h } from "../element/ui/dom.js";
import { addressWarning, Copyable, showDialog } from "./dialog.js";
import { hashOf } from "./shared-view.js";

/** Some chat and mail programs cut a longer link. */
const LONGEST_SAFE_LINK = 2000;

export function showShare(state: string): void {
  const { href } = new URL(hashOf(state), location.href);
  const link = new Copyable("Link", 4);
  link.text = href;
  const holds = Object.keys(readLink(state).attempts).length > 0 ? "your attempt" : "the step";
  const advice =
    href.length > LONGEST_SAFE_LINK
      ? "It is long, and some programs will cut it: to be safe, send it in a text file."
      : "Nothing is uploaded.";
  showDialog(
    "Share",
    h("p", {}, `The link holds the shape, ${holds} and the view. ${advice}`),
    link.element,
    addressWarning("To share with others, put this site on any web host, and open that."),
  );
}
