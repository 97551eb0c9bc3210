import { test } from "vitest";
import { expectLikeCompiler } from "./full.js";

// `Yes.go` gives a value and `No.go` does not, so a finding shows which of them a call reached.
const TYPES = `
class Yes { fun go() = 1 }
class No { fun go() {} }`;

test("members go before extensions, and inner receivers before outer ones", () =>
  expectLikeCompiler(`${TYPES}
    fun No.go(times: Int) = times
    fun go() = 2
    class Host {
      fun Yes.inner() = 1
      fun run(yes: Yes, no: No) {
        no.go()
        no.go(1) // !(go)
        go() // !(go)
        with(no) { go(); Unit }
        with(no) { with(yes) { go(); Unit } } // !(Yes.go)
        with(yes) { with(no) { go(); this@Host.hashCode(); Unit } } // !(kotlin.Any.hashCode)
        yes.inner() // !(Host.inner)
        yes.apply outer@{ no.apply { this@outer.go() } } // !(Yes.go)
      }
    }`));

test("a variable hides a function only if it can be called", () =>
  expectLikeCompiler(`${TYPES}
    fun size() = 1
    class Action { operator fun invoke(n: Int) = n }
    class Holder(val action: Action, val make: () -> Yes, val quiet: () -> Unit)
    fun run(size: Int, holder: Holder, build: Yes.(Int) -> Int, yes: Yes, maybe: (() -> Int)?) {
      size() // !(size)
      holder.action(1) // !(Action.invoke)
      holder.make().go() // !(Yes.go)
      holder.quiet()
      yes.build(1) // !
      build(yes, 1) // !
      yes.apply { build(1) } // !
      maybe?.invoke() // !
      fun size() {}
      size()
    }`));

test("objects, companions, nested classes and enums", () =>
  expectLikeCompiler(`${TYPES}
    object Registry { fun find() = Yes(); object Inner { val no = No() } }
    open class Base { companion object Factory { fun make() = Yes(); class Deep } }
    class Made private constructor() { companion object { operator fun invoke(n: Int) = No() } }
    enum class Level(val yes: Yes) {
      LOW(Yes()) { override fun no() = No().also { yes.go() } }; // !
      abstract fun no(): No
    }
    fun Base.Factory.extra() = 1
    class Child : Base() {
      class Nested { fun run() { make().go() } } // !(Yes.go)
      inner class Inner { fun run() { own().go() } } // !(Yes.go)
      fun own() = Yes()
      fun run() {
        Registry.find().go() // !(Yes.go)
        Registry.Inner.no.go()
        Base.make().go() // !(Yes.go)
        Base.Factory.Deep() // !
        Base.extra() // !
        Made(1).go()
        Level.LOW.yes.go() // !(Yes.go)
        Level.valueOf("LOW").no().go()
        Level.entries.first().yes.go() // !(Yes.go)
        for (level in Level.values()) level.name.trim() // !
      }
    }`));

test("named, default and variadic arguments, and inherited defaults", () =>
  expectLikeCompiler(`
    fun pick(a: Int, b: String = "") {}
    fun pick(name: String, vararg rest: Int, last: () -> Unit = {}) = 1
    fun width(n: Long) = n
    fun width(s: String) {}
    fun exact(n: Int) {}
    fun exact(n: Long) = n
    interface Source { fun read(count: Int = 1): Int }
    class Disk : Source { override fun read(count: Int) = count }
    fun run(numbers: IntArray) {
      pick(1)
      pick(b = "", a = 1)
      pick("a") // !
      pick("a", 1, 2) { } // !
      pick("a", *numbers) // !
      pick(rest = numbers, name = "a") // !
      width(60 * 1000) // !
      exact(1)
      exact(1L) // !
      exact(3000000000) // !
      Disk().read() // !
    }`));

test("aliases, delegation, and what a constructor shares with initialisers", () =>
  expectLikeCompiler(`${TYPES}
    typealias Table<V> = HashMap<String, V>
    typealias Maker = () -> Yes
    interface Store { fun load(): Yes }
    class Cached(inner: Store, first: Yes, vararg more: Yes) : Store by inner {
      val kept = first
      val rest = more.toList()
      init { first.go() } // !(Yes.go)
      constructor(inner: Store) : this(inner, Yes()) { rest[0].go() } // !(Yes.go)
    }
    fun run(cached: Cached, maker: Maker, table: Table<Yes>) {
      cached.load().go() // !(Yes.go)
      cached.kept.go() // !(Yes.go)
      maker().go() // !(Yes.go)
      table["a"]?.go() // !(Yes.go)
      Table<Yes>().values.first().go() // !(Yes.go)
    }`));

test("local functions, local classes and object expressions", () =>
  expectLikeCompiler(`${TYPES}
    abstract class Task(val yes: Yes) { abstract fun work() }
    fun run(no: No) {
      fun Yes.twice() = 2
      fun depth(n: Int): Int = if (n == 0) 0 else depth(n - 1)
      class Local(val yes: Yes)
      Yes().twice() // !
      depth(1) // !
      Local(Yes()).yes.go() // !(Yes.go)
      val task = object : Task(Yes()) {
        fun extra() = no
        override fun work() {
          yes.go() // !(Yes.go)
          extra().go()
        }
      }
      task.extra().go()
      task.extra() // !
    }`));

test("a declaration that is hidden cannot be called", () =>
  expectLikeCompiler(`
    @Deprecated("", level = DeprecationLevel.HIDDEN) fun send(text: String) = 1
    fun send(text: String, urgent: Boolean = false) {}
    fun run() { send("a") }`));
