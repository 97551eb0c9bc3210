// One test for each line of grammars/java.md.
import { expect, test } from "vitest";
import { openLowerer } from "./lower.js";
import { expectInClass, expectInFile } from "./support.js";

test("import module", () =>
  expectInFile(`import module java.se;
    class Main { void f(BlockingDeque<Seat> seats) { seats.peek().book(); } } // expect: discarded-result`));

test("a compact source file", () =>
  expectInFile(`Seat seat = new Seat();
    void main() {
      new AtomicReference<>(seat).get().book(); // expect: discarded-result
    }`));

test("statements before this(…) and super(…)", () =>
  expectInClass(`
    Main(Runnable task) { super(); }
    Main(Seat seat) {
      seat.book(); // expect: discarded-result
      this(() -> seat.book()); // expect: discarded-result
    }`));

test("qualified record patterns, several patterns, and modifiers in patterns", () =>
  expectInClass(`
    record Row(Seat seat) {}
    record Empty() {}
    void f(Object o, Seat other) {
      if (o instanceof Main.Row(final var seat)) seat.book(); // expect: discarded-result
      switch (o) {
        case Main.Row(@Deprecated Seat seat) when Objects.nonNull(seat) -> seat.book(); // expect: discarded-result
        case final Seat seat -> seat.book(); // expect: discarded-result
        case Meal _, Map<?, ?> _ -> other.book(); // expect: discarded-result
        case Main.Empty() -> other.book(); // expect: discarded-result
        default -> {}
      }
    }`));

test("an annotation before an ellipsis", () =>
  expectInClass(
    `void f(Seat @Deprecated ... seats) { seats[0].book(); } // expect: discarded-result`,
  ));

test("contextual keywords as names", () =>
  expectInClass(`
    void f(List<Seat> seats) {
      open: for (Seat when : seats) when.book(); // expect: discarded-result
    }`));

test("unusual numbers, escapes and text blocks", () =>
  expectInClass(String.raw`
    void f(Seat s\u0065at) {
      int n = 1__000 + 0_7;
      String text = """
        "\\""" + "\uuu0041";
      s\u0065at.book(); // expect: discarded-result
    }`));

test("yield before a parenthesis or a sign", () =>
  expectInClass(`
    void f(int n, Object o) {
      var seat = switch (n) { default: yield ((Seat) o); };
      seat.book(); // expect: discarded-result
      boolean done = switch (n) { default -> { yield (seat.book()); } };
      int sign = switch (n) { default -> { yield -1; } };
    }`));

test("lone carriage returns, and the end-of-file mark", () =>
  expectInFile(
    "class Main { // note\r void f(Seat seat) {\r seat.book(); // expect: discarded-result\r } }\r\x1a",
  ));

test("a sign after parentheses is no cast, and ++ binds to its variable", async () => {
  const lower = await openLowerer();
  const [difference, negation] = lower("class A { int x = (a.b) - 1, y = -(int) i++; }").bodies
    .bodies;
  expect(difference).toMatchObject({ operator: "-", operands: [{ name: "b" }, { value: "1" }] });
  expect(negation).toMatchObject({
    operator: "-",
    operands: [{ kind: "cast", value: { operator: "++", target: { name: "i" } } }],
  });
});
