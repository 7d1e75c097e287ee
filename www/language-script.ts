/** A script that adds a language as soon as the element is there. In ASCII, it suits any page. */
export function languageScript(tag: string, catalogue: string): string {
  const escaped = (sign: string): string =>
    `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const values = JSON.stringify([tag, catalogue]).replace(/[^ -~]|</g, escaped);
  const defined = 'globalThis.customElements?.whenDefined("polypack-playground")';
  return `${defined}.then((figure) => figure.addLanguage(...${values}));\n`;
}
