import { test } from "vitest";
import { expectInClass } from "./support.js";

test("type arguments pass through members, supertypes and wildcards", () =>
  expectInClass(`
    static class Row extends ArrayList<Seat> {}
    static class Box<T extends Seat> { T item; class Lid { T under() { return item; } } }
    void f(Row row, Map<Meal, ? extends List<? extends Seat>> map, Box<?> any, Box raw, Box<Seat>.Lid lid) {
      row.get(0).book(); // expect: discarded-result
      map.get(null).get(0).book(); // expect: discarded-result
      map.keySet().iterator().next().book();
      any.item.book(); // expect: discarded-result
      raw.item.book(); // expect: discarded-result
      lid.under().book(); // expect: discarded-result
      any.new Lid().under().book(); // expect: discarded-result
      for (var seat : row) seat.book(); // expect: discarded-result
    }
    <T extends Seat & Runnable, U extends T> void g(U seat, T[] seats, Seat... more) {
      seat.book(); // expect: discarded-result
      seats.clone()[0].book(); // expect: discarded-result
      more[0].book(); // expect: discarded-result
    }`));

test("type arguments are inferred", () =>
  expectInClass(`
    static <T> T make(Class<T> type) { return null; }
    static <T> T any() { return null; }
    void f(Seat seat, Seat[] seats, List<Meal> meals, boolean flag) {
      make(Seat.class).book(); // expect: discarded-result
      make(Meal.class).book();
      Main.<Seat>any().book(); // expect: discarded-result
      new ArrayList<>(List.of(seat, seat)).get(0).book(); // expect: discarded-result
      Arrays.asList(seats).get(0).book(); // expect: discarded-result
      List.of(seats).get(0).book(); // expect: discarded-result
      Collections.max(Set.of(seat)).book(); // expect: discarded-result
      Objects.requireNonNull(flag ? null : seat).book(); // expect: discarded-result
      meals.toArray(new Seat[0])[0].book(); // expect: discarded-result
      seat.getClass().cast(meals).book(); // expect: discarded-result
    }`));

test("lambdas and references carry types along a chain", () =>
  expectInClass(`
    Seat seatFor(Meal meal) { return null; }
    void f(List<Meal> meals, Map<String, Seat> seats) {
      meals.stream().map(meal -> seatFor(meal)).forEach(it -> it.book()); // expect: discarded-result
      meals.stream().map(this::seatFor).findFirst().get().book(); // expect: discarded-result
      meals.stream().map(this::seatFor).map(it -> new Meal()).forEach(it -> it.book());
      seats.entrySet().stream().map(Map.Entry::getValue).forEach(Seat::book); // expect: discarded-result
      Stream.generate(Seat::new).collect(Collectors.toList()).get(0).book(); // expect: discarded-result
      meals.stream().flatMap(it -> Stream.of(seatFor(it))).toArray(Seat[]::new)[0].book(); // expect: discarded-result
      meals.stream().collect(Collectors.groupingBy(it -> seatFor(it))).forEach((key, all) -> key.book()); // expect: discarded-result
      meals.stream().collect(Collectors.toMap(Meal::toString, this::seatFor)).get("").book(); // expect: discarded-result
      seats.computeIfAbsent("a", name -> new Seat()).book(); // expect: discarded-result
      seats.forEach((var name, var seat) -> seat.book()); // expect: discarded-result
    }`));

test("a lambda drops its value only when its interface returns nothing", () =>
  expectInClass(`
    interface Step extends Consumer<Seat> { boolean equals(Object other); default void undo() {} }
    void run(Runnable task) {}
    void run(BooleanSupplier task) {}
    void visit(Consumer<Seat> action) {}
    void visit(BiPredicate<Seat, Seat> test) {}
    Step step() { return seat -> seat.book(); } // expect: discarded-result
    void f(Seat seat, boolean flag, java.util.concurrent.ExecutorService pool) {
      run(() -> seat.book());
      run(seat::book);
      visit(Seat::book); // expect: discarded-result
      Object task = (Runnable & java.io.Serializable) () -> seat.book(); // expect: discarded-result
      Runnable either = flag ? null : seat::book; // expect: discarded-result
      Runnable[] all = { seat::book }; // expect: discarded-result
      Supplier<Runnable> later = () -> () -> seat.book(); // expect: discarded-result
      List<Runnable> tasks = List.of(() -> seat.book()); // expect: discarded-result
      Object future = pool.submit(() -> seat.book());
      new Thread(seat::book).start(); // expect: discarded-result
    }`));

test("the JDK has the members of Java 21 and 25", () =>
  expectInClass(`
    void f(ArrayList<Seat> seats, LinkedHashMap<Meal, Seat> map, ScopedValue<Seat> current) {
      seats.getFirst().book(); // expect: discarded-result
      seats.reversed().get(0).book(); // expect: discarded-result
      map.firstEntry().getValue().book(); // expect: discarded-result
      map.sequencedKeySet().getLast().book();
      current.get().book(); // expect: discarded-result
      Thread task = Thread.ofVirtual().name("a").start(() -> seats.get(0).book()); // expect: discarded-result
    }`));

test("what follows a lambda, or takes its result, may type it", () =>
  expectInClass(`
    static <T> void apply(Consumer<T> action, T value) {}
    static <T> Consumer<T> wrap(Consumer<T> action) { return action; }
    static class Fluent<S extends Fluent<S>> { S self() { return null; } }
    static class Seated extends Fluent<Seated> { Seat seat; }
    void f(Seat seat, List<Seat> seats, java.util.concurrent.CompletableFuture<Seat> later) {
      apply(it -> it.book(), seat); // expect: discarded-result
      seats.forEach(wrap(it -> it.book())); // expect: discarded-result
      new Seated().self().self().seat.book(); // expect: discarded-result
      Object done = later.thenCompose(it -> later).thenAccept(it -> it.book()); // expect: discarded-result
      seats.sort(Comparator.comparing(it -> { it.book(); return 1; })); // expect: discarded-result
      seats.stream().collect(Collectors.groupingBy(Seat::book)).get(true).get(0).book(); // expect: discarded-result
      seats.stream().collect(Collectors.toCollection(TreeSet::new)).first().book(); // expect: discarded-result
      seats.stream().collect(Collectors.groupingBy(it -> 1, TreeMap::new, Collectors.toSet())).firstEntry().getValue().forEach(Seat::book); // expect: discarded-result
      IntStream.range(0, 2).mapToObj(seats::get).toList().getLast().book(); // expect: discarded-result
    }`));

test("a result inferred from null alone is a value, and Void is none", () =>
  expectInClass(`
    @CheckReturnValue static <T> T call(Supplier<T> task) { return null; }
    void f(Supplier<Void> nothing) {
      call(() -> null); // expect: discarded-result
      call(nothing);
    }`));

test("a wildcard has all the bounds of its parameter", () =>
  expectInClass(`
    interface Bookable { @CheckReturnValue boolean book(); }
    interface Slot<T extends Runnable & Bookable> { T get(); }
    void run(Slot<?> slot) {
      slot.get().book(); // expect: discarded-result
    }`));
