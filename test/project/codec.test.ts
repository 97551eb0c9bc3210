import fc from "fast-check";
import { expect, test } from "vitest";
import { Decoder } from "../../src/project/cache/decode.js";
import { encode } from "../../src/project/cache/encode.js";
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
