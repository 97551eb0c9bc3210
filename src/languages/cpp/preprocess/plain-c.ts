import { at, type Token } from "./tokens.js";
import { wordSet } from "./words.js";

const ONLY_IN_CPP = wordSet(`class new delete this template typename namespace using operator try
  catch throw private protected public friend virtual explicit mutable export concept requires
  final override noexcept`);

/** No use of `class` or `new` as a keyword is followed by one of these. */
const AFTER_A_NAME = wordSet("; ) -> . [ == != ++ -- += -=");
const ALSO_A_NAME = wordSet("class new template namespace private public protected virtual");

/**
 * Hides C++'s keywords from the parser where they are names. In C they always are. A C header in
 * a C++ project is read as C++, so there the neighbours decide.
 */
export function hideKeywordsUsedAsNames(tokens: Token[], plainC: boolean): void {
  tokens.forEach((token, index) => {
    if (token.kind !== "name" || !(plainC ? ONLY_IN_CPP : ALSO_A_NAME).has(token.text)) return;
    if (!plainC && !isUsedAsName(tokens, index)) return;
    const name = token.copy();
    name.standIn = `_${token.text.slice(1)}`;
    tokens[index] = name;
  });
}

function isUsedAsName(tokens: readonly Token[], index: number): boolean {
  const previous = at(tokens, index - 1).text;
  const next = at(tokens, index + 1).text;
  if (previous === "operator") return false;
  return (
    AFTER_A_NAME.has(next) || ((next === "," || next === "=") && !/^(?:[<,>]|>>)$/.test(previous))
  );
}
