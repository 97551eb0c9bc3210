import { test } from "vitest";
import { expectLikeCompiler } from "./full.js";

const TYPES = `
interface Item
class Yes : Item { fun go() = 1 }
class No : Item { fun go() {} }`;

test("lambdas take their types from the function that they are passed to", () =>
  expectLikeCompiler(`${TYPES}
    fun later(task: () -> Unit) = task()
    fun run(all: List<Yes>, byName: Map<String, Yes>, nos: Sequence<No>) {
      all.map { No() }.first().go()
      nos.map { Yes() }.forEach { it.go() } // !(Yes.go)
      all.forEach { later { it.go() } } // !(Yes.go)
      all.forEachIndexed { _, yes -> yes.go() } // !(Yes.go)
      byName.forEach { (_, yes) -> yes.go() } // !(Yes.go)
      byName.forEach { _, yes -> yes.go() } // !(Yes.go)
      byName.mapValues { No() }.values.first().go()
      all.groupBy { No() }.entries.first().value[0].go() // !(Yes.go)
      all.flatMap { listOf(No()) }.first().go()
      nos.flatMap { all }.first().go() // !(Yes.go)
      all.fold(No()) { no, _ -> no }.go()
      all.zip(nos.toList()).forEach { (yes, no) -> no.go(); yes.go() } // !(Yes.go)
      all.associateWith { No() }.keys.single().go() // !(Yes.go)
      all.sortedWith(compareBy { it.go() }).last().go() // !(Yes.go)
      all.sumOf { it.go() }.inc() // !(kotlin.Int.inc)
      all.mapNotNull { if (it.go() > 0) return@mapNotNull null; it }[0].go() // !(Yes.go)
      all.forEach(fun(yes) { yes.go() }) // !(Yes.go)
      buildString { append(1); length } // !
        .let { }
      buildList<Yes> { add(Yes()); first().go() }.let { } // !(Yes.go)
    }`));

test("references", () =>
  expectLikeCompiler(`${TYPES}
    class Box(val yes: Yes) { fun no() = No() }
    fun wrap(yes: Yes) = Box(yes)
    fun run(all: List<Yes>, boxes: List<Box>, box: Box) {
      all.forEach(Yes::go) // !
      all.forEach(::wrap) // !
      boxes.map(Box::yes).first().go() // !(Yes.go)
      boxes.map(Box::no).first().go()
      all.map(::Box).first().yes.go() // !(Yes.go)
      val read = box::yes
      read().go() // !(Yes.go)
      Box::class.java.cast(box).yes.go() // !(Yes.go)
    }`));

test("a reference means the function before the property of its name", () =>
  expectLikeCompiler(`
    class Screen(private val save: () -> Int) {
      private fun save(quietly: Boolean = true) {}
      fun later(task: (Boolean) -> Unit) = task(true)
      fun start(all: List<Screen>) {
        later(::save)
        all.forEach(Screen::load)
        all.forEach(Screen::count) // !(Screen.count)
      }
      val load = 1
      fun load() {}
      fun count() = load
    }`));

test("smart casts", () =>
  expectLikeCompiler(`${TYPES}
    sealed class Outcome<T> { class Found<T>(val value: T) : Outcome<T>(); class Lost<T> : Outcome<T>() }
    class Slot(val item: Item)
    fun Item.own() {
      if (this is Yes) go() // !(Yes.go)
      when (this) { is No -> go() }
    }
    fun run(a: Item, b: Item, c: Item?, d: Item, slot: Slot, outcome: Outcome<Yes>, e: Item) {
      if (a is Yes && b is No) { b.go(); a.go() } // !(Yes.go)
      if (slot.item is Yes) slot.item.go() // !(Yes.go)
      when (val item = slot.item) { is Yes -> item.go() } // !(Yes.go)
      if (outcome is Outcome.Found) outcome.value.go() // !(Yes.go)
      require(a is Yes)
      a.go() // !(Yes.go)
      if (c !is Yes) error("no")
      c.go() // !(Yes.go)
      b as Yes
      b.go() // !(Yes.go)
      d as? Yes ?: return
      d.go() // !(Yes.go)
      var changing: Item = e
      changing = Yes()
      changing.go() // !(Yes.go)
      changing = No()
      changing.go()
    }`));

test("inferred properties, delegates and generics", () =>
  expectLikeCompiler(`import kotlin.properties.Delegates
    ${TYPES}
    class Ref<T>(private val value: T) { operator fun getValue(owner: Any?, property: Any?) = value }
    val <T> List<T>.second get() = this[1]
    inline fun <reified T> make(): T = TODO()
    fun <T> same(value: T) where T : Item, T : Any = value
    class Screen<T : Yes>(val content: T) {
      val made by lazy { Yes() }
      var watched by Delegates.observable(Yes()) { _, old, _ -> old.go() } // !(Yes.go)
      val computed get() = made
      var counted = 0
        set(value) { field.inc(); field = value } // !(kotlin.Int.inc)
      fun run(all: List<Yes>) {
        val local by Ref(Yes())
        local.go() // !(Yes.go)
        watched.go() // !(Yes.go)
        computed.go() // !(Yes.go)
        content.go() // !(Yes.go)
        all.second.go() // !(Yes.go)
        make<Yes>().go() // !(Yes.go)
        make<Unit>()
        same(No()).go()
        Array(1) { Yes() }[0].go() // !(Yes.go)
        (Yes() to No()).first.go() // !(Yes.go)
        runCatching { Yes() }.getOrThrow().go() // !(Yes.go)
        (try { Yes() } catch (e: Exception) { return }).go() // !(Yes.go)
      }
    }`));

test("operators and what is no value", () =>
  expectLikeCompiler(`
    class Grid {
      operator fun get(x: Int, y: Int) = 1
      operator fun set(x: Int, y: Int, value: Int) = true
      operator fun contains(x: Int) = true
      operator fun rangeTo(other: Grid) = listOf(this)
      operator fun plusAssign(x: Int) {}
      operator fun unaryPlus() {}
    }
    data class Point(val x: Int)
    fun interface Rule { fun test(): Boolean }
    fun maybe(): Unit? = null
    fun run(grid: Grid, a: Int, b: Boolean, point: Point, other: Grid?) {
      var n = a
      grid[0, 0] // !(Grid.get)
      grid[0, 0] = 1
      grid[0, 0]++
      1 in grid // !(Grid.contains)
      grid..grid // !
      grid += 1
      +grid
      n += 1
      -a // !
      a < 1 // !
      a == 1
      a == a // !
      point !== point // !
      b && b // !
      b || return
      point.x !is Comparable<*> // !
      point.copy(x = 1) // !
      maybe() // !
      other?.plusAssign(1)
      other?.get(0, 0) ?: return // !
      Rule { true }
      object : Rule { override fun test() = true } // !
    }`));

test("Java's classes as Kotlin sees them", () =>
  expectLikeCompiler(`import java.io.File
    import java.util.concurrent.*
    ${TYPES}
    class Job : Callable<Int> { override fun call() = readln().length }
    fun run(list: ArrayList<Yes>, view: List<Yes>, map: ConcurrentHashMap<String, Yes>, file: File, pool: ExecutorService) {
      list.add(Yes())
      list.get(0) // !
      list.size // !
      list.remove(Yes())
      list.removeIf { it.go(); true } // !(Yes.go)
      map.computeIfAbsent("a") { Yes() }.go() // !(Yes.go)
      map.keys.first().trim() // !
      for ((_, yes) in map) yes.go() // !(Yes.go)
      view.stream().map { No() }.findFirst().get().go()
      view.stream().forEach { it.go() } // !(Yes.go)
      java.util.Collections.unmodifiableList(view)[0].go() // !(Yes.go)
      file.name.trim() // !
      file.toURI().toURL().host.length // !
      file.isFile.not() // !
      file.listFiles()[0].readText() // !
      file.toString() // !
      Thread { Yes().go() }.start() // !(Yes.go)
      pool.execute(Runnable { Yes().go() }) // !(Yes.go)
      println(pool.submit(Callable { Yes() }).get().go())
      Job().call()
      "a".toByteArray().clone().size // !
      Exception().stackTrace[0].methodName.trim() // !
    }`));

test("a null that may be passed chooses the overload that takes it", () =>
  expectLikeCompiler(`${TYPES}
    fun show(text: String) = 1
    fun show(any: Any?) {}
    fun Yes?.go() {}
    fun run(text: String?, checked: String?, yes: Yes?) {
      show(null)
      show(text)
      text?.let { show(it); println() } // !
      checked ?: return
      show(checked) // !
      yes.go()
      yes?.go() // !(Yes.go)
    }`));

test("a builder's type arguments come from the calls in its lambda", () =>
  expectLikeCompiler(`${TYPES}
    fun run() {
      buildList { add(Yes()) }[0].go() // !(Yes.go)
      buildList { add(No()) }[0].go()
      buildMap { put(No(), Yes()) }.values.first().go() // !(Yes.go)
      sequence { yield(Yes()) }.first().go() // !(Yes.go)
    }`));

test("smart casts through a variable and through assertIs", () =>
  expectLikeCompiler(`${TYPES}
    fun run(first: Item, second: Item) {
      val isYes = first is Yes
      if (isYes) first.go() // !(Yes.go)
      val unused = kotlin.test.assertIs<Yes>(second)
      second.go() // !(Yes.go)
    }`));

test("private members, and properties that are called as extensions", () =>
  expectLikeCompiler(`${TYPES}
    class Page(val make: Int.() -> Yes) {
      private fun size() = 1
      fun run() {
        size() // !
        1.make().go() // !(Yes.go)
      }
    }
    fun Page.size() {}
    fun run(page: Page) { page.size() }`));
