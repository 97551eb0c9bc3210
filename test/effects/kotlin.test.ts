import { test } from "vitest";
import { expectFindings } from "../support/project.js";

test("purity is inferred through the standard library", async () => {
  await expectFindings({
    "A.kt": `data class Point(val x: Int, val y: Int)
      var total = 0
      fun doubled(xs: List<Int>) = xs.filter { it > 0 }.map { it * 2 }
      fun summed(xs: List<Int>) = xs.map { total += it }
      fun collected(n: Int): List<Int> { val out = ArrayList<Int>(); out.add(n); out += n; return out }
      fun added(out: MutableList<Int>): Int { out += 1; return 0 }
      fun sorted(out: MutableList<Int>): Int { out.sort(); return 0 }
      fun text(n: Int) = buildString { repeat(n) { append('-') } }
      fun StringBuilder.noted() = buildList { add(1); append("noted") }
      fun checked(n: Int): Int { require(n > 0); return n }
      fun parsed(s: String) = s.toInt()
      fun slug(s: String) = s.trim().lowercase().let { "/$it" }
      fun f(p: Point, xs: MutableList<Int>) {
        p.copy(x = 1) // expect: useless-call
        doubled(xs) // expect: useless-call
        collected(1) // expect: useless-call
        slug("a") // expect: useless-call
        text(2) // expect: useless-call
        StringBuilder().noted()
        summed(xs)
        added(xs)
        sorted(xs)
        checked(1)
        parsed("1")
      }`,
  });
});

test("properties are as pure as their accessors", async () => {
  await expectFindings({
    "A.kt": `class A(var maybe: String?) {
        var reads = 0
        val cached by lazy { reads++ }
        val counted get() = reads++
        val plain get() = reads + 1
        fun viaCached() = cached
        fun viaCounted() = counted
        fun viaPlain() = plain
        fun f() {
          cached
          viaCached()
          viaCounted()
          viaPlain() // expect: useless-call
          maybe!!
          maybe as String
          maybe ?: println()
        }
      }
      class Loud { init { println() } }
      fun g() { Loud() }`,
  });
});

test("sequences, flows and deferred results must be consumed", async () => {
  await expectFindings({
    "A.kt": `import kotlinx.coroutines.*
      import kotlinx.coroutines.flow.*
      interface Source { fun names(): Sequence<String>; fun events(): Flow<Int> }
      fun f(source: Source, scope: CoroutineScope, jobs: MutableMap<Int, Deferred<Int>>) {
        source.names() // expect: discarded-result
        source.events().onEach { println(it) } // expect: discarded-result
        source.events().launchIn(scope)
        scope.async { 1 } // expect: discarded-result
        scope.launch { }
        jobs.remove(1)
      }`,
  });
});

test("a conversion under a catch is there to throw", async () => {
  await expectFindings({
    "A.kt": `fun f(s: String) {
        try { s.toInt() } catch (e: NumberFormatException) { }
        s.toInt() // expect: discarded-result
        StringBuilder(s).toString() // expect: discarded-result
      }`,
  });
});

test("a getter that is read as a property tests a status too", async () => {
  await expectFindings({
    "A.kt": `fun f(made: java.io.File, other: java.io.File) {
        made.mkdirs()
        other.mkdirs() // expect: ignored-status
        check(made.isDirectory)
      }`,
  });
});
