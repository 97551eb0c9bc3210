import fc from "fast-check";
import { expect, test } from "vitest";
import { openLowerer } from "../../src/languages/cpp/lowerer.js";
import { Refusal } from "../../src/languages/shared/refusal.js";
import { outlineOf } from "../../src/model/outline.js";
import { inProject, viewOf } from "./preprocess-support.js";

const RUNS = { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };

const FILES = {
  "port.h": `#pragma once
#if defined(FAST) && __has_cpp_attribute(nodiscard)
#define CHECKED [[nodiscard("why")]]
#else
#define CHECKED __attribute__((warn_unused_result))
#endif
#define JOIN(a, b) a##b
#define CALL(f, ...) f(#f __VA_OPT__(,) __VA_ARGS__)
`,
  "store.h": `#include "port.h"
namespace kv { inline namespace v2 {
enum Kind { Small, Large = 1'000 };
template <class T, T* = nullptr> class KV_API Store : public Base<T> {
 public:
  CHECKED bool put(Options o = {}) LOCKS(m);
  int Base<T>::*member;
};
bool operator==(Kind, int);
} }
`,
  "fast.cc": `#define FAST
#include "store.h"
using namespace kv;
bool Store::put(Options o) {
  /* note */ int JOIN(a, b) = CALL(g, R"(raw)", 'c');
#ifdef _WIN32
  switch (ab) { case 1: return x.get<0>(o); }
#endif
  do { auto f = [&] { return unsigned(ab); }; } while (0);
}
`,
  "uses.cc": `#include "store.h"
namespace app {
struct Sink { CHECKED Sink& operator<<(int); Sink& operator+=(int) __attribute__((pure)); };
std::pair<size_t, int> Cart::total(File* file) { return {}; }
template <class T = base::Item> int Box<T>::count = util::make(1), Other::size = 2;
auto Cart::operator=(Cart) -> lib::Result { struct Local { CHECKED int operator>>(int); }; }
typedef void (CALLBACK* Handler)(int);
int (max)(int a, int b);
}
`,
  "test.cc": `#include <gtest/gtest.h>
TEST_F(Fixture, Works) { EXPECT_THROW(CALL(f, 1), Error) << "why"; }
`,
};
const NAMES = Object.keys(FILES);

const FRAGMENTS = `( ) { } [ ] [[ ]] < > >> , ; : :: # ## " ' R"( /* // \\ = * ... operator template
  case new typename class MACRO CALL( JOIN( __attribute__ _Pragma( __VA_OPT__`
  .split(/\s+/)
  .concat(
    "\n",
    "\r",
    "\n#if ",
    "\n#else\n",
    "\n#endif\n",
    "\n#define ",
    "\n#include ",
    "\n=======\n",
  );

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom("", ...FRAGMENTS)), {
  minLength: 1,
  maxLength: 5,
});

function mutated(text, changes) {
  return changes.reduce((result, [place, length, insert]) => {
    const start = place % (result.length + 1);
    return result.slice(0, start) + insert + result.slice(start + length);
  }, text);
}

test("no damaged source crashes the front end, or leads outside its file", () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...NAMES), edits, async (damaged, changes) => {
      const files = { ...FILES, [damaged]: mutated(FILES[damaged], changes) };
      const lowerer = await openLowerer(viewOf(files));
      for (const name of new Set([damaged, "fast.cc"])) {
        try {
          lowerer.skim(inProject(name), files[name]);
          JSON.stringify(lowerer.lower(inProject(name), files[name]), (key, value) => {
            if (
              /^(start|end|at|atEnd|offset)$/.test(key) &&
              !(value >= 0 && value <= files[name].length)
            )
              throw new Error(`${key} is ${value}`);
            return value;
          });
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }
    }),
    RUNS,
  ));

test("the order of lowering changes nothing", async () => {
  const lowerAll = async (order) => {
    const lowerer = await openLowerer(viewOf(FILES));
    return Object.fromEntries(
      order.map((name) => [name, lowerer.lower(inProject(name), FILES[name])]),
    );
  };
  const expected = await lowerAll(NAMES);
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(NAMES, { minLength: NAMES.length }), async (order) => {
      expect(await lowerAll(order)).toEqual(expected);
    }),
    { ...RUNS, numRuns: 12 },
  );
});

test.each(NAMES)("skimming %s finds all that lowering does", async (name) => {
  const lowerer = await openLowerer(viewOf(FILES));
  const { declarations, bodies, inputs } = lowerer.lower(inProject(name), FILES[name]);
  const skimmed = lowerer.skim(inProject(name), FILES[name]);
  expect([skimmed.includes, skimmed.inputs]).toEqual([declarations.includes, inputs]);
  for (const [key, names] of Object.entries(outlineOf(declarations, bodies)))
    expect(skimmed.outline[key]).toEqual(expect.arrayContaining(names));
});

test("skimming leaves out the names that a file only uses", async () => {
  const lowerer = await openLowerer(viewOf(FILES));
  const { outline } = lowerer.skim(inProject("uses.cc"), FILES["uses.cc"]);
  expect(outline.defines.toSorted()).toEqual(["box", "cart", "other"]);
  for (const name of ["app", "app.size_t", "app.file", "app.t", "@.operator="])
    expect(outline.declares).not.toContain(name);
});
