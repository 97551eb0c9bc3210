import { describe, test } from "vitest";
import { expectFindings } from "../support/project.js";

describe("Kotlin as Java sees it", () => {
  test("facades, accessors and statics", () =>
    expectFindings({
      "a/Tides.kt": `@file:MustUseReturnValues
        @file:JvmName("Sea") @file:JvmMultifileClass
        package a
        var count = 0
        val String.depth get() = length
        @JvmName("sumOfInts") fun List<Int>.total(start: Int = 0) = start
        object Harbour {
          fun berth() = Pilot()
          @JvmStatic fun open() = 1
          @JvmField val chief = Pilot()
        }
        class Pilot {
          var isBusy = false
          @get:JvmName("crew") val hands = listOf(this)
          fun board() = true
          companion object Office { @JvmStatic fun hire() = Pilot(); fun fire() = 1 }
        }`,
      "a/Waves.kt": `@file:JvmName("Sea") @file:JvmMultifileClass
        package a
        @CheckReturnValue fun swell() = count++
        fun calm() = count--`,
      "b/Use.java": `package b;
        import a.*;
        import static a.Sea.swell;
        class Use { void run(Pilot pilot, java.util.List<Integer> all) {
          Sea.getCount(); // expect: discarded-result
          Sea.setCount(1);
          Sea.getDepth(""); // expect: discarded-result
          Sea.sumOfInts(all, 1); // expect: discarded-result
          swell(); // expect: discarded-result
          Sea.calm();
          Harbour.INSTANCE.berth().board(); // expect: discarded-result(a.Pilot.board)
          Harbour.open(); // expect: discarded-result
          Harbour.chief.isBusy(); // expect: discarded-result
          pilot.setBusy(true);
          pilot.crew().get(0).board(); // expect: discarded-result(a.Pilot.board)
          Pilot.hire(); // expect: discarded-result
          Pilot.Office.fire(); // expect: discarded-result
        } }`,
    }));

  test("markers pass to overrides in either language", () =>
    expectFindings({
      "Meter.kt": `@MustUseReturnValues interface Meter { val size: Int; fun read(all: List<String>): Int }
        class Gas : Gauge() { override fun level(n: Int, names: MutableList<String>?) = n }
        fun use(gas: Gas, water: Water) {
          gas.level(1, null) // expect: discarded-result
          water.read(listOf()) // expect: discarded-result
        }`,
      "Gauge.java": `public abstract class Gauge {
          @CheckReturnValue public abstract int level(int n, java.util.List<String> names);
        }`,
      "Water.java": `public class Water implements Meter {
          int n;
          public int getSize() { return n++; }
          public int read(java.util.List<String> all) { return n++; }
          void use() {
            getSize(); // expect: discarded-result
          }
        }`,
    }));
});

test("imports: explicit ones, then the package, then stars, then the defaults", () =>
  expectFindings({
    "loud/Loud.kt": `@file:MustUseReturnValues
      package loud
      fun first() = println()?.hashCode()
      fun second() = first()
      fun third() = first()
      object Tools { fun sharpen() = first(); fun Int.twice() = first() }`,
    "quiet/Quiet.kt": `package quiet
      fun first() {}
      fun second() {}
      fun String.trim() {}`,
    "quiet/Use.kt": `package quiet
      import loud.first
      import loud.third as renamed
      import loud.*
      import loud.Tools.sharpen
      import loud.Tools.twice
      fun use() {
        first() // expect: discarded-result(loud.first)
        second()
        renamed() // expect: discarded-result(loud.third)
        loud.second() // expect: discarded-result(loud.second)
        sharpen() // expect: discarded-result
        1.twice() // expect: discarded-result
        "".trim()
      }`,
  }));

test("expect and actual lend each other members, defaults and markers", () =>
  expectFindings({
    "commonMain/Clock.kt": `expect class Clock(zone: Int = 0) { @CheckReturnValue fun now(unit: Int = 1): Long }
      expect class Text
      @CheckReturnValue expect fun ticks(scale: Int = 1): Long
      @CheckReturnValue fun show(text: Text) = println(text)?.hashCode()
      fun clock() = Clock()`,
    "jvmMain/Clock.kt": `actual class Clock actual constructor(zone: Int) {
        actual fun now(unit: Int) = System.nanoTime()
        @CheckReturnValue fun instant() = System.nanoTime()
      }
      actual typealias Text = StringBuilder
      actual fun ticks(scale: Int) = System.nanoTime()
      fun use() {
        Clock().now() // expect: discarded-result
        clock().instant() // expect: discarded-result
        ticks() // expect: discarded-result
        ticks(2) // expect: discarded-result
        show(StringBuilder()) // expect: discarded-result
      }`,
  }));

test("what is not at hand could declare the name", () =>
  expectFindings({
    "Screen.kt": `import com.vendor.*
      import com.vendor.Activity
      import com.vendor.Listing
      import com.vendor.reversed
      @MustUseReturnValues class Store { var n = 0; fun save() = n++ }
      @CheckReturnValue fun refresh() = Store().save()
      @CheckReturnValue fun Listing.summary() = refresh()
      class Screen(val store: Store) : Activity() {
        @CheckReturnValue fun own() = store.save()
        fun start(listing: Listing, names: List<String>) {
          refresh()
          own() // expect: discarded-result
          Store().save() // expect: discarded-result
          listing.sorted()
          listing.summary() // expect: discarded-result
          names.reversed()
          listing.apply { own(); store.save() }
          listing.let { own(); println() } // expect: discarded-result
          listing.configure {
            own()
            store.save() // expect: discarded-result
            println()
          }
        }
      }`,
  }));

test("code inside the builders of coroutines is resolved", () =>
  expectFindings({
    "Sync.kt": `import kotlinx.coroutines.*
      import kotlinx.coroutines.flow.map
      @CheckReturnValue suspend fun push() = System.nanoTime()
      fun start(scope: CoroutineScope, names: List<String>) {
        scope.launch { push() } // expect: discarded-result(push)
        runBlocking {
          withContext(Dispatchers.IO) { names }.map { it } // expect: discarded-result(kotlin.collections.map)
          println()
        }
      }`,
  }));

describe("outside full mode, less is reported than kotlinc does", () => {
  const source = (mark) => `import kotlin.concurrent.thread
    fun use(map: MutableMap<String, Int>, items: Iterator<Int>, result: Result<Int>, text: String, task: () -> Int) {
      map.getOrPut("a") { 1 } ${mark}
      map.keys.onEach { println(it) } ${mark}
      result.getOrThrow() ${mark}
      items.next() ${mark}
      readln() ${mark}
      thread { println() } ${mark}
      task() ${mark}
      map["a"] ?: return ${mark}
      map["a"] ?: error("none") ${mark}
      try {
        text.toInt() ${mark}
        text.trim() // expect: discarded-result
      } catch (e: Exception) {}
      text.toInt() // expect: discarded-result
      map["a"] ?: println() // expect: discarded-result
    }`;
  test("check", () => expectFindings({ "Use.kt": source("") }));
  test("full", () =>
    expectFindings({ "Use.kt": source("// expect: discarded-result") }, { mode: "full" }));
});

test("scripts, contracts and context parameters", () =>
  expectFindings({
    "tool.main.kts": `#!/usr/bin/env kotlin
      val name = "a"
      name.trim() // expect: discarded-result`,
    "Once.kt": `import kotlin.contracts.*
      context(name: String)
      fun once(block: () -> Unit) {
        contract { callsInPlace(block) }
        name.trim() // expect: discarded-result
      }`,
  }));

test("Java sees a companion's lateinit field, and a getter beside a renamed setter", () =>
  expectFindings({
    "Ship.kt": `class Ship {
      @CheckResult fun sail(): Boolean = readln().isEmpty()
      var escort: Ship = this
        @JvmName("follow") set
      companion object { lateinit var flagship: Ship }
    }`,
    "Port.java": `class Port { void open(Ship ship) {
      Ship.flagship.sail(); // expect: discarded-result
      ship.getEscort().sail(); // expect: discarded-result
    } }`,
  }));
