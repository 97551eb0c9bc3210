import { it } from "vitest";
import { expectFindings } from "../support/project.js";

const REMOTE = `interface Remote { @CheckReturnValue int push(); @CheckReturnValue AutoCloseable open(); int ping(); }`;

it("follows branches, loops and jumps", () =>
  expectFindings({
    "Remote.java": REMOTE,
    "A.java": `class A {
      int everyPath(Remote r, boolean b) {
        int code = r.push(); // expect: unread-result
        if (b) code = 1; else code = 2;
        return code;
      }
      int onePath(Remote r, boolean b) { int code = r.push(); if (b) code = 1; return code; }
      void nextTurn(Remote r) { int code = 1; while (code != 0) code = r.push(); }
      int leaves(Remote r, boolean b) {
        int code = 0;
        if (b) {
          code = r.push(); // expect: unread-result
          return 1;
        }
        return code;
      }
      int labelled(Remote r, int[] all) {
        int code = 0;
        outer: for (int i = 0; i < 3; i++) { for (int x : all) { code = r.push(); if (x > 0) break outer; code = 0; } code = 0; }
        return code;
      }
      int fallsThrough(Remote r, int n) {
        int code = 0;
        switch (n) {
          case 1: code = r.push(); // expect: unread-result
          case 2: code = r.push(); break;
          default: code = 3;
        }
        return code;
      }
      int compound(Remote r) { int sum = r.push(); sum += 1; return sum; }
      void chosen(Remote r, boolean b) {
        int code = b ? r.push() : r.ping(); // expect: unread-result
      }
    }`,
  }));

it("sees reads in catch and finally blocks, lambdas and local classes", () =>
  expectFindings({
    "Remote.java": REMOTE,
    "A.java": `class A {
      void caught(Remote r) { int code = r.push(); try { r.ping(); code = 0; } catch (Error e) { log(code); } }
      void finishing(Remote r) { int code = 0; try { code = r.push(); return; } finally { log(code); } }
      Runnable lambda(Remote r) { int code = r.push(); return () -> log(code); }
      Object inner(Remote r) { int code = r.push(); return new Object() { int get() { return code; } }; }
      void resource(Remote r) throws Exception { try (var session = r.open()) { r.ping(); } }
      void onPurpose(Remote r) { int unusedCode = r.push(); int ignored = r.push(); }
      @SuppressWarnings("CheckReturnValue") void suppressed(Remote r) { int code = r.push(); }
      native void log(int code);
    }`,
  }));

it("leaves aliases and objects that are held for their lifetime", () =>
  expectFindings({
    "a.cpp": `struct [[nodiscard]] Unseen { ~Unseen(); };
      struct [[nodiscard]] Frees { int* p; ~Frees() { delete p; } };
      struct [[nodiscard]] Holds { Unseen inner; };
      Unseen unseen(); Frees frees(); Holds holds();
      [[nodiscard]] int send();
      template <class T> [[nodiscard]] std::unique_ptr<T> box();
      void watch(int*); void poll();
      void f(int& out) {
        Unseen a = unseen();
        Frees b = frees(); // expect: unread-result
        auto c = holds();
        int watched; watch(&watched); watched = send(); poll();
        int named = 0; int& alias = named; named = send(); out = alias;
        static int last; last = send();
        out = send();
        if (int tested = send()) poll();
        const auto& idle = send(); // expect: unread-result
        auto number = box<int>(); // expect: unread-result
        auto kept = box<Unseen>();
      }`,
  }));

it("knows PHP's indirect reads", () =>
  expectFindings({
    "a.php": `<?php
      #[\\NoDiscard] function run(): array { echo 1; return []; }
      function lost() {
        $failed = run(); // expect: unread-result
        return compact('other');
      }
      function compacted() { $failed = run(); return compact('failed'); }
      function included() { $failed = run(); include 'view.php'; }
      function computed($name) { $failed = run(); return $$name; }
      function global_() { global $failed; $failed = run(); }
      function closure() { $failed = run(); return function () use ($failed) {}; }
      $top = run();`,
  }));

it("works in Kotlin", () =>
  expectFindings({
    "a.kt": `@CheckReturnValue fun push(): Int { println(); return 1 }
      fun f(): String {
        val lost = push() // expect: unread-result
        val shown = push()
        var later = 0
        run { later = push() }
        when (val tested = push()) { 1 -> println() }
        return "$shown $later"
      }`,
  }));

it("knows that an unseen PSR-7 message is not held for its lifetime", () =>
  expectFindings({
    "a.php": `<?php
        function deny(Psr\\Http\\Message\\ResponseInterface $response): void {
          $response = $response->withStatus(403); // expect: unread-result
        }`,
  }));

it("stops following a variable that has hundreds of mentions, and still checks the rest", () =>
  expectFindings({
    "Remote.java": REMOTE,
    "A.java": `class A { void f(Remote r, boolean c) {
      int busy = 0;
      ${"if (c) busy = r.push();\n".repeat(400)}
      int lost = r.push(); // expect: unread-result
    } }`,
  }));
