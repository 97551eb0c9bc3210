import { at, closerOf, type Token } from "./tokens.js";

const MAX_DEPTH = 200;

type Operation = (left: bigint, right: bigint) => bigint | boolean;

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, Operation>[] = [
  { "||": (a, b) => a !== 0n || b !== 0n, or: (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n, and: (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << (b & 63n), ">>": (a, b) => a >> (b & 63n) },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => b && a / b, "%": (a, b) => b && a % b },
];

const OPERATORS = new Map(
  LEVELS.flatMap((operations, level) =>
    Object.entries(operations).map(([sign, apply]) => [sign, { level, apply }]),
  ),
);

/** The value of an expanded `#if` expression. Names, and whatever makes no sense, count as 0. */
export function calculate(tokens: readonly Token[]): bigint {
  let index = 0;

  function accept(text: string): boolean {
    const found = at(tokens, index).text === text;
    if (found) index++;
    return found;
  }

  function conditional(depth: number): bigint {
    const test = binary(0, depth);
    if (depth > MAX_DEPTH || !accept("?")) return test;
    const then = conditional(depth + 1);
    accept(":");
    const otherwise = conditional(depth + 1);
    return test === 0n ? otherwise : then;
  }

  function binary(level: number, depth: number): bigint {
    let value = unary(depth);
    for (;;) {
      const operator = OPERATORS.get(at(tokens, index).text);
      if (!operator || operator.level < level) return value;
      index++;
      // One bit more than 64 holds signed and unsigned values alike.
      value = BigInt.asIntN(65, BigInt(operator.apply(value, binary(operator.level + 1, depth))));
    }
  }

  function unary(depth: number): bigint {
    if (depth > MAX_DEPTH) return 0n;
    if (accept("!") || accept("not")) return BigInt(unary(depth + 1) === 0n);
    if (accept("-")) return -unary(depth + 1);
    if (accept("+")) return unary(depth + 1);
    if (accept("~")) return ~unary(depth + 1);
    if (accept("(")) {
      const value = conditional(depth + 1);
      accept(")");
      return value;
    }
    const token = at(tokens, index++);
    const isCall = token.kind === "name" && at(tokens, index).text === "(";
    if (isCall) index = closerOf(tokens, index) + 1 || tokens.length;
    return valueOf(token);
  }

  return conditional(0);
}

function valueOf({ kind, text }: Token): bigint {
  if (kind === "character") return BigInt(/'([^\\])'/.exec(text)?.[1]?.charCodeAt(0) ?? 0);
  if (kind !== "number") return BigInt(text === "true");
  const digits = /^(?:0x[\da-f]+|0b[01]+|\d+)/i.exec(text.replaceAll("'", ""))?.[0] ?? "0";
  return BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);
}
