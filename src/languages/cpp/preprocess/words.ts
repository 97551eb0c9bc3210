import type { Token } from "./tokens.js";

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** A call that only reads its arguments, and whose own value nobody knows. */
export const USE = "__mustuse_use";
/** The statement that stands for one that could not be parsed. */
export const BROKEN = "__mustuse_broken";
/** A type or a value that the grammar could not read, and that nothing declares. */
export const UNKNOWN = "__mustuse_unknown";

export const TYPE_WORDS = wordSet(`void bool char short int long float double signed unsigned auto
  wchar_t char8_t char16_t char32_t _Bool`);

export const CLASS_WORDS = wordSet("class struct union enum");

export const ACCESS_WORDS = wordSet("public protected private");

export const SPECIFIERS = wordSet(`const volatile static extern inline constexpr consteval constinit
  virtual explicit friend typedef mutable register thread_local typename`);

/** Their parentheses are followed by a statement. */
export const CONTROL_WORDS = wordSet("if for while switch catch");

const OTHER_KEYWORDS = wordSet(`else do try return break continue goto case default throw new delete
  sizeof alignof decltype noexcept typeid static_assert static_cast dynamic_cast const_cast asm
  reinterpret_cast namespace using template operator requires concept co_return co_await co_yield
  this true false nullptr and or not xor bitand bitor compl`);

const KEYWORDS: ReadonlySet<string> = new Set(
  [TYPE_WORDS, CLASS_WORDS, ACCESS_WORDS, SPECIFIERS, CONTROL_WORDS, OTHER_KEYWORDS].flatMap(
    (words) => [...words],
  ),
);

export function isIdentifier(token: Token): boolean {
  return token.kind === "name" && !KEYWORDS.has(token.text);
}

/** By convention: capitals, or a name that is reserved for the compiler and the system. */
export function looksLikeMacro({ kind, text }: Token): boolean {
  if (kind !== "name" || text.charCodeAt(0) > 95) return false;
  return /^(?:[A-Z][A-Z\d_]{2,}$|_[A-Z]|__(?!mustuse_|builtin_))/.test(text);
}
