// HTML as text. It is never parsed here, so it needs no leave under Trusted Types.

export type Attributes = Record<string, string>;

export function escaped(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

/** `content` is markup. An attribute with no value is written bare. */
export function tag(name: string, attributes: Attributes = {}, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === "" ? ` ${key}` : ` ${key}="${escaped(value)}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}
