import { test } from "vitest";
import { expectFindings } from "../support/project.js";

const check = (source: string) =>
  expectFindings({
    "pump.h": `struct Pump { [[nodiscard]] int prime(); int idle(); Pump(); Pump(int); };`,
    "a.cpp": `#include "pump.h"\n${source}`,
  });

test("where a value is dropped", () =>
  check(`
    void use(int);
    void run(Pump& pump, bool dry) {
      (pump.prime()); // expect: discarded-result
      if (pump.prime(); dry) {} // expect: discarded-result
      for (;; pump.prime()) break; // expect: discarded-result
      use((pump.prime(), 1)); // expect: discarded-result
      dry ? pump.prime() : pump.idle(); // expect: discarded-result
      dry and pump.prime(); // expect: discarded-result
      (long)pump.prime(); // expect: discarded-result
      switch (pump.prime()) { case 1: pump.prime(); } // expect: discarded-result
      again: pump.prime(); // expect: discarded-result
      try {} catch (Pump& caught) { caught.prime(); } // expect: discarded-result
      pump.prime() && pump.idle();
      !pump.prime();
      sizeof(pump.prime(), 1);
      noexcept(pump.prime());
      while (int left = pump.prime()) use(left);
      use(({ pump.prime(); })); 
    }`));

test("explicit discards", () =>
  check(`
    #include <tuple>
    void run(Pump& pump) {
      (void)pump.prime();
      static_cast<void>(pump.prime());
      void(pump.prime());
      std::ignore = pump.prime();
      [[maybe_unused]] int primed = pump.prime();
      (void)pump.prime(), pump.prime(); // expect: discarded-result
    }`));

test("statements that could be declarations", () =>
  check(`
    struct [[nodiscard]] Status { Status(); Status(int); };
    template <class T> [[nodiscard]] int submit(T);
    [[nodiscard]] int send(int);
    [[nodiscard]] bool ready();
    int size;
    void run(int count, int* counts, bool dry) {
      send(count); // expect: discarded-result
      send(*counts); // expect: discarded-result
      submit<int>(count); // expect: discarded-result
      dry && ready(); // expect: discarded-result
      Status(size);
      Status(count + 1); // expect: discarded-result
      Pump a(count), b(counts[0]), c(send(count)), d(count * count);
      a.prime(); // expect: discarded-result
      b.prime(); // expect: discarded-result
      c.prime(); // expect: discarded-result
      d.prime(); // expect: discarded-result
      Pump& same(*&a);
      same.prime(); // expect: discarded-result
      (::send)(count); // expect: discarded-result
      Pump made(int);
      made(1).prime(); // expect: discarded-result
    }`));

test("a variable in a namespace that reads like a function", () =>
  check(`
    const int kLevel = 3;
    Pump shared(kLevel);
    Pump made(Pump);
    void run() {
      shared.prime(); // expect: discarded-result
      made(shared).prime(); // expect: discarded-result
    }`));

test("an attribute belongs to its own declarator", () =>
  check(`
    [[nodiscard]] int a(), b();
    int c() __attribute__((warn_unused_result)), d();
    int e [[nodiscard]] (), f();
    int g([[maybe_unused]] int = 0);
    struct Late {} __attribute__((warn_unused_result));
    Late late();
    typedef int Code __attribute__((warn_unused_result));
    Code code();
    void run() {
      b(); // expect: discarded-result
      c(); // expect: discarded-result
      d();
      e(); // expect: discarded-result
      f();
      g();
      late(); // expect: discarded-result
      code(); // expect: discarded-result
    }`));

test("initialisers are code too", () =>
  check(`
    Pump shared;
    int first = (shared.prime(), 1); // expect: discarded-result
    struct Station : Pump {
      int level = (prime(), 1); // expect: discarded-result
      Station(Pump pump) try : Pump((pump.prime(), 1)) { // expect: discarded-result
      } catch (...) {
        pump.prime(); // expect: discarded-result
      }
    };`));
