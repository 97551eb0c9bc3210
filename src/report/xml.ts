/** Characters that XML 1.0 cannot hold, even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export interface Element {
  name: string;
  attributes: Record<string, string | number>;
  /** Child elements, or text. */
  content?: Element[] | string;
}

export function toXml(root: Element): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${write(root, "")}`;
}

function write({ name, attributes, content = [] }: Element, indent: string): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  const opening = `${indent}<${name}${pairs.join("")}`;
  if (content.length === 0) return `${opening}/>\n`;
  if (typeof content === "string") return `${opening}>${escape(content, /[&<>\r]/g)}</${name}>\n`;
  const children = content.map((child) => write(child, `${indent}  `));
  return `${opening}>\n${children.join("")}${indent}</${name}>\n`;
}

function escape(text: string, special: RegExp): string {
  return text
    .replace(FORBIDDEN, "\ufffd")
    .replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
