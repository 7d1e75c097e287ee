// A page that needs nothing else, and the same as a package for a course system.

import loneFigureScript from "inline:loneFigure";
import style from "inline:pageStyle";
import { strToU8, zipSync } from "fflate";
import { button, download, h } from "../element/ui/dom.js";
import { languageScript } from "../language-script.js";
import { textBeside } from "./beside.js";
import { keyTag } from "./key-tag.js";
import type { Tongue } from "./language-choice.js";
import { escaped, tag } from "./markup.js";

export interface Content {
  title: string;
  /** It names the files, and sets a worksheet apart from all others. */
  name: string;
  language: Tongue;
  /** Markup. */
  body: string;
  /** Whether the page is a worksheet. A package always is, so as to reach its course system. */
  isWorksheet: boolean;
  /** The file carries it, so that it can always be marked. It holds no answer. */
  key?: string;
}

/** A name that nothing else has, and that is safe as a file's and in a course system. */
export function newName(title: string): string {
  const words = title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/[a-z\d]+/g);
  const [chance = 0] = crypto.getRandomValues(new Uint32Array(1));
  return `${words?.join("-").slice(0, 40) ?? "polypack"}-${chance.toString(36)}`;
}

/** The two buttons. `onSaved` gets the file's name, or why there is none. */
export function downloadButtons(
  content: () => Promise<Content>,
  onSaved: (outcome: string | Error) => void,
): HTMLElement[] {
  const saving = (ending: string, write: (content: Content) => Promise<Blob>) => async () => {
    try {
      const wanted = await content();
      download(wanted.name + ending, await write(wanted));
      onSaved(wanted.name + ending);
    } catch (error) {
      onSaved(error as Error);
    }
  };
  return [
    button("Download page", saving(".html", pageFile)),
    button("Download SCORM package", saving(".zip", packageFile)),
  ];
}

/** A line that tells how a download went. */
export function outcomeLine(): { element: HTMLElement; show(outcome: string | Error): void } {
  const element = h("p", { role: "status" });
  return {
    element,
    show(outcome) {
      element.textContent = outcome instanceof Error ? `Not saved: ${outcome.message}.` : outcome;
      element.classList.toggle("caution", outcome instanceof Error);
    },
  };
}

async function pageFile(content: Content): Promise<Blob> {
  const { name, body, isWorksheet } = content;
  // A worksheet keeps its own work.
  const main = isWorksheet
    ? tag("polypack-worksheet", { name }, body)
    : `${body}\n${tag("script", { type: "module" }, loneFigureScript)}`;
  return new Blob([await pageOf(content, main)], { type: "text/html" });
}

async function packageFile(content: Content): Promise<Blob> {
  const main = tag("polypack-worksheet", { name: content.name, "data-scorm": "" }, content.body);
  const zip = zipSync({
    "imsmanifest.xml": strToU8(manifestOf(content)),
    "index.html": strToU8(await pageOf(content, main)),
  });
  return new Blob([zip as Uint8Array<ArrayBuffer>], { type: "application/zip" });
}

async function pageOf({ title, language, key }: Content, main: string): Promise<string> {
  // Either of these would end the script early, or not at all.
  const script = (await textBeside("script")).replace(/<(?=\/script|!--)/gi, "\\x3c");
  const translation = language.catalogue ? languageScript(language.tag, language.catalogue) : "";
  return `<!doctype html>
<html lang="${escaped(language.tag)}">
<meta charset="utf-8">
${key ? keyTag(key) : ""}
<meta name="viewport" content="width=device-width, initial-scale=1">
${tag("title", {}, escaped(title))}
<link rel="icon" href="data:,">
${tag("style", {}, style)}
<body class="sheet">
${tag("main", {}, `\n${tag("h1", { dir: "auto" }, escaped(title))}\n${main}\n`)}
${tag("script", {}, translation)}
${tag("script", {}, script)}
`;
}

function manifestOf({ name, title }: Content): string {
  const heading = tag("title", {}, escaped(title));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="polypack-${name}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      ${heading}
      <item identifier="item" identifierref="page">${heading}</item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}
