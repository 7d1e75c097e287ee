// What a page needs only now and then, from the files beside it. They come as scripts, which is the
// one way that a page opened from disk has to read them.

import { h } from "../element/ui/dom.js";

/** The packed wasm module, all of polypack.js, and the German catalogue. */
type Name = "module" | "script" | "german";

export async function textBeside(name: Name): Promise<string> {
  const src = `texts/${name}.js`;
  const script: HTMLScriptElement & { content?: string } = h("script", { src });
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`${src} could not be loaded`));
    document.head.append(script);
  });
  script.remove();
  return script.content ?? "";
}
