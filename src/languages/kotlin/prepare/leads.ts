import { readAnnotations } from "./annotations.js";
import type { Lead, Token, TokenReader } from "./token.js";
import { readTypeList } from "./types.js";

const MODIFIERS = new Set(
  `public private protected internal abstract final open override lateinit const enum sealed
   annotation data inner value companion tailrec operator infix inline external suspend vararg
   noinline crossinline expect actual reified out`.split(/\s+/),
);
const DECLARING = new Set(["class", "interface", "object", "fun", "val", "var", "typealias"]);

export function emptyLead(start: number): Lead {
  return { start, modifiers: [], annotations: [], operators: [] };
}

export function declares(token: Token): boolean {
  return token.kind === "keyword" && DECLARING.has(token.text);
}

/**
 * Reads annotations, modifiers and context parameters, when the token after them passes the test.
 * Modifiers are ordinary names anywhere else. Among statements, one that ends its line is a name.
 */
export function readLead(
  reader: TokenReader,
  leadsTo: (token: Token) => boolean,
  amongStatements = false,
): Lead | undefined {
  return reader.attempt(() => {
    const lead = emptyLead(reader.current.start);
    do readAnnotations(reader, lead.annotations);
    while (readModifier(reader, lead, amongStatements));
    return leadsTo(reader.current) ? lead : undefined;
  });
}

function readModifier(reader: TokenReader, lead: Lead, amongStatements: boolean): boolean {
  const { current } = reader;
  const next = reader.peek();
  if (current.isWord("context") && next.is("(")) {
    lead.context = reader.attempt(() => (reader.index++, readTypeList(reader)));
    return lead.context !== undefined;
  }
  const isModifier =
    current.kind === "word"
      ? MODIFIERS.has(current.text) && (next.kind === "word" || next.is("@") || declares(next))
      : current.is("fun") && next.is("interface");
  if (!isModifier || (amongStatements && next.startsLine)) return false;
  lead.modifiers.push(reader.take().text);
  return true;
}
