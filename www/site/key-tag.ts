// A homework's page carries its own key, so a teacher who has lost that can still mark it.

import { tag } from "./markup.js";

const KEY_TAG = /<script type="text\/plain" id="polypack-key">([^<]*)<\/script>/;

export function keyTag(key: string): string {
  return tag("script", { type: "text/plain", id: "polypack-key" }, key);
}

export function keyInPage(page: string): string | undefined {
  return page.match(KEY_TAG)?.[1];
}
