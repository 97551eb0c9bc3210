import fc from "fast-check";
import { expect, test } from "vitest";
import { Decoder, mayHoldWord } from "../../src/project/cache/decode.js";
import { encode } from "../../src/project/cache/encode.js";
import { Deferred } from "../../src/project/cache/encoding.js";
import { runs } from "./runs.js";

const decoder = new Decoder();
const decode = (bytes) => decoder.decode(bytes);

test("any plain data comes back as JSON would give it", () => {
  const key = fc.oneof(
    fc.constantFrom("kind", "start", "end", "at", "name", "a,b", "=", '"'),
    fc.stringMatching(/^[a-z]{1,6}$/),
  );
  const { object } = fc.letrec((tie) => ({
    object: fc.dictionary(key, tie("value"), { maxKeys: 6, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.nat(),
        fc.nat(300),
        fc.integer(),
        fc.constantFrom(0.5, true, false, null, undefined),
      ),
      fc.string({ unit: "grapheme" }),
      fc.array(tie("value").filter((item) => item !== undefined)),
      tie("object"),
    ),
  }));
  fc.assert(
    fc.property(object, (value) => {
      expect(decode(encode(value))).toStrictEqual(JSON.parse(JSON.stringify(value)));
    }),
    runs(300),
  );
});

test("half of a surrogate pair survives", () => {
  expect(decode(encode({ value: "a\ud83d" }))).toEqual({ value: "a\ud83d" });
});

test("a deferred part can be read alone, in any order, and afresh each time", () => {
  const parts = [500, 20, 70_000].map((start) => ({ kind: "block", start, end: start + 9 }));
  const value = { start: 7, parts: parts.map((part) => new Deferred(part)), end: 90 };
  const decoded = decode(encode(value));
  expect(decoded).toMatchObject({ start: 7, end: 90 });
  expect(decoded.parts.toReversed().map((read) => read())).toEqual(parts.toReversed());
  expect(decoded.parts[0]()).not.toBe(decoded.parts[0]());
});

test("a whole word is found in the strings without decoding", () => {
  const data = encode({ name: "shop.Cart", other: new Deferred({ name: "Préis" }) });
  const words = ["Cart", "shop", "Préis", "Car", "art", "name"];
  expect(words.filter((word) => mayHoldWord(data, word))).toEqual(["Cart", "shop", "Préis"]);
});
