import { test } from "vitest";
import { expectInClass } from "./support.js";

test("widening goes before boxing, and boxing before varargs", () =>
  expectInClass(`
    @CheckReturnValue int a(long x) { return 0; }
    int a(Integer x) { return 0; }
    @CheckReturnValue int b(Object x) { return 0; }
    int b(int... x) { return 0; }
    @CheckReturnValue int c(int x) { return 0; }
    int c(Object x) { return 0; }
    void f(Integer boxed, short small, int[] many) {
      a(1); // expect: discarded-result
      a(small); // expect: discarded-result
      a(boxed);
      b(1); // expect: discarded-result
      b(1, 2);
      b(many);
      b();
      c(boxed);
      c(boxed + 1); // expect: discarded-result
      c('x'); // expect: discarded-result
      c(1L);
    }`));

test("operators have Java's types", () =>
  expectInClass(`
    @CheckReturnValue int f(int x) { return 0; }
    int f(long x) { return 0; }
    int f(char x) { return 0; }
    int f(String x) { return 0; }
    int f(boolean x) { return 0; }
    void g(char c, long l, boolean b, int[] all) {
      f(c + c); // expect: discarded-result
      f(-c); // expect: discarded-result
      f(1 << l); // expect: discarded-result
      f(all.length); // expect: discarded-result
      f(switch (c) { case 'a' -> 1; default -> { yield 2; } }); // expect: discarded-result
      f(switch (c) { case 'a' -> 1; default -> l; });
      f(c++);
      f(b ? c : 0);
      f(b ? 1 : l);
      f(1 + l);
      f(1 + "");
      f(b & b);
    }`));

test("the most specific overload wins", () =>
  expectInClass(`
    @CheckReturnValue int f(List<?> x) { return 0; }
    int f(Collection<?> x) { return 0; }
    <T> int f(T x) { return 0; }
    @CheckReturnValue int g(String x) { return 0; }
    int g(Object x) { return 0; }
    void h(ArrayList<Seat> list, Set<Seat> set, List raw, List<?> any) {
      f(list); // expect: discarded-result
      f(set);
      f("");
      g(null); // expect: discarded-result
      g(raw.get(0));
      g(any.get(0));
      any.forEach(it -> g(it));
      for (var it : any) g(it);
    }`));

test("an overload that the caller cannot see is not chosen", () =>
  expectInClass(
    `void f(lib.Door door) {
      door.open("key"); // expect: discarded-result
    }`,
    {
      "lib/Door.java": `package lib;
        public class Door {
          @CheckReturnValue public int open(Object key) { return 0; }
          protected int open(String key) { return 0; }
          int open(CharSequence key) { return 0; }
          private int open(Comparable<String> key) { return 0; }
        }`,
    },
  ));
