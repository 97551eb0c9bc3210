import { test } from "vitest";
import { expectInClass, expectInFile } from "./support.js";

const LIBRARY = {
  "lib/Tools.java": `package lib;
    public class Tools {
      public static final Tools SHARED = null;
      @CheckReturnValue public static int of(int x) { return 0; }
      @CheckReturnValue public int use() { return 0; }
      public static class Part { @CheckReturnValue public int fit() { return 0; } }
    }`,
  "lib/Kit.java": "package lib; public class Kit extends Tools {}",
};

test("imports bring inherited static members and nested types", () =>
  expectInFile(
    `import static lib.Kit.*;
    abstract class Main implements List<Seat> {
      void f(Part part, lib.Kit.Part other) {
        of(1); // expect: discarded-result
        SHARED.use(); // expect: discarded-result
        lib.Tools.SHARED.use(); // expect: discarded-result
        part.fit(); // expect: discarded-result
        other.fit(); // expect: discarded-result
      }
    }`,
    LIBRARY,
  ));

test("an import by name hides a class of the package, even when it is not at hand", () =>
  expectInFile(`import org.absent.Seat;
    class Main { void f(Seat seat) { seat.book(); } }`));

test("an unseen supertype may declare any method or field", () =>
  expectInClass(`
    Seat seat;
    @CheckReturnValue int poll() { return 0; }
    class Inner extends org.absent.Base {
      @CheckReturnValue int own(int x) { return 0; }
      void f(Seat given) {
        poll();
        seat.book();
        own(1); // expect: discarded-result
        own("other");
        given.book(); // expect: discarded-result
        Main.this.poll(); // expect: discarded-result
      }
    }`));

test("local and anonymous classes see the variables around them, unless they hide them", () =>
  expectInClass(`
    static class Holder { Meal item; }
    void f(Seat item) {
      class Local { Seat get() { return item; } }
      record Pair(Meal item) { void g() { item.book(); } }
      new Local().get().book(); // expect: discarded-result
      var anonymous = new Object() {
        Seat extra;
        void g() { item.book(); } // expect: discarded-result
      };
      anonymous.extra.book(); // expect: discarded-result
      Object hiding = new Object() { void g() { item.book(); } Meal item; };
      Object inheriting = new Holder() { void g() { item.book(); } };
    }`));

test("super names the superclass or an interface", () =>
  expectInClass(`
    interface Stand { default boolean book() { return true; } }
    class Both extends Seat implements Stand {
      public boolean book() {
        super.book(); // expect: discarded-result
        Stand.super.book();
        Runnable mine = Both.super::book; // expect: discarded-result
        Runnable theirs = Stand.super::book;
        return true;
      }
    }`));

test("a catch of several types has what they share", () =>
  expectInClass(`
    class Fault extends RuntimeException { @CheckReturnValue int code() { return 0; } }
    class Early extends Fault {}
    class Late extends Fault {}
    void f() {
      try { f(); } catch (Early | Late fault) {
        fault.code(); // expect: discarded-result
      }
    }`));

test("pattern variables are in scope just where they have matched", () =>
  expectInClass(`
    Meal it;
    record Two<A, B>(A first, B second) {}
    void loops(Object o) {
      while (!(o instanceof Seat it)) it.book();
      it.book(); // expect: discarded-result
    }
    void leaves(Object o) {
      while (!(o instanceof Seat it)) break;
      it.book();
      if (!(o instanceof Seat it)) f(o, null);
      it.book();
      if (o instanceof Seat it || o == null) it.book();
      if (o == null || !(o instanceof Seat it)) throw new Error();
      it.book(); // expect: discarded-result
    }
    void f(Object o, Two<Meal, Two<Seat, Meal>> two) {
      if (two instanceof Two(var meal, Two(var seat, _))) {
        meal.book();
        seat.book(); // expect: discarded-result
      }
      switch (o) {
        case Seat it when it.claims > 0 -> it.book(); // expect: discarded-result
        case Two(Seat it, var other) -> it.book(); // expect: discarded-result
        case null, default -> it.book();
      }
      switch (o) {
        case Seat it: it.book(); break; // expect: discarded-result
        default: it.book();
      }
    }`));

test("cycles of inheritance and of bounds end", () =>
  expectInClass(`
    class A extends B {}
    class B extends A {}
    class C extends C.D {}
    <T extends U, U extends T> void f(A a, C c, T t, Seat seat) {
      a.book();
      c.book();
      t.book();
      seat.book(); // expect: discarded-result
    }`));

test("a class may name its own nested classes in its header", () =>
  expectInFile(
    `class Main { void f(lib.Plain plain, lib.Imported imported) {
      plain.get().fit(); // expect: discarded-result
      imported.get().fit(); // expect: discarded-result
    } }`,
    {
      ...LIBRARY,
      "lib/Plain.java": `package lib;
        public interface Plain extends java.util.function.Supplier<Plain.Own> {
          class Own extends Sibling {}
          class Sibling extends Tools.Part {}
        }`,
      "lib/Imported.java": `package lib; import static lib.Imported.*; import lib.Imported.Own;
        import java.util.function.*;
        public interface Imported extends Supplier<Own> { class Own extends Tools.Part {} }`,
    },
  ));

test("names need not follow the conventions", () =>
  expectInClass(`
    static class row { static Seat First; static class SEAT_B extends Seat {} }
    Seat Meal, java;
    void f(row.SEAT_B seat) {
      row.First.book(); // expect: discarded-result
      seat.book(); // expect: discarded-result
      Meal.book(); // expect: discarded-result
      java.book(); // expect: discarded-result
    }`));

test("enums, records and anonymous classes have their constructors and members", () =>
  expectInClass(`
    enum Kind {
      ONE(seat -> seat.book()), // expect: discarded-result
      TWO(null) { void g() { own().book(); } }; // expect: discarded-result
      Kind(Consumer<Seat> action) {}
      Seat own() { return null; }
    }
    record Row<T>(T first, Seat... rest) {
      Row { rest[0].book(); } // expect: discarded-result
    }
    static class Guard { @CheckReturnValue Guard(int n) {} Guard(String name) {} }
    void f(Seat seat) {
      EnumSet.of(Kind.ONE).iterator().next().own().book(); // expect: discarded-result
      new Row<>(seat).first().book(); // expect: discarded-result
      new Row<>(new Meal(), seat).rest()[0].book(); // expect: discarded-result
      new Guard(1) {}; // expect: discarded-result
      new Guard("a") {};
      IntConsumer make = Guard::new; // expect: discarded-result
      Consumer<String> other = Guard::new;
    }`));

test("Kotlin's declarations have Java's types", () =>
  expectInClass(
    `void f(Desk desk) {
      desk.getSeats().get(0).book(); // expect: discarded-result
      desk.spare()[0].book(); // expect: discarded-result
      desk.byRow().entrySet().iterator().next().getValue().book(); // expect: discarded-result
      desk.call(1); // expect: discarded-result
      desk.call("a");
      desk.visit(seat -> { seat.book(); return null; }); // expect: discarded-result
    }`,
    {
      "Desk.kt": `abstract class Desk(val seats: List<Seat>) {
        abstract fun spare(): Array<Seat>
        abstract fun byRow(): MutableMap<Int, Seat>
        @CheckReturnValue abstract fun call(row: Int): Int
        abstract fun call(name: String): Int
        abstract fun visit(action: Seat.() -> Unit)
        abstract fun visit(name: String)
      }`,
    },
  ));
