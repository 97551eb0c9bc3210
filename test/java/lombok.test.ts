import { expect, test } from "vitest";
import { openLowerer } from "./lower.js";
import { expectInFile } from "./support.js";

test("accessors", () =>
  expectInFile(`import lombok.*; import lombok.experimental.Accessors;
    @Data class Trip { Seat seat; Meal meal; @Getter(AccessLevel.NONE) Seat spare; }
    @Value @With class Fare { Seat seat; }
    @Getter @Setter @Accessors(fluent = true, prefix = "m") class Plan { Seat mSeat; }
    class Main {
      void f(Trip trip, Fare fare, Plan plan) {
        trip.getSeat().book(); // expect: discarded-result
        trip.getMeal().book();
        trip.getSpare().book();
        fare.withSeat(null).getSeat().book(); // expect: discarded-result
        plan.seat(null).seat().book(); // expect: discarded-result
        val seat = trip.getSeat();
        seat.book(); // expect: discarded-result
      }
    }`));

test("builders and factories", () =>
  expectInFile(`import lombok.*; import lombok.experimental.SuperBuilder;
    @Builder(toBuilder = true) class Trip<T> { T item; @Singular List<Seat> entries; }
    @SuperBuilder class Base { int size; }
    @SuperBuilder class Derived extends Base { Seat seat; }
    @AllArgsConstructor(staticName = "of") class Box<T> { T item; }
    class Main {
      @Builder(builderMethodName = "seat") static Seat make(int row) { return null; }
      void f(Seat seat) {
        Trip.<Seat>builder().entry(seat).clearEntries().item(seat).build().item.book(); // expect: discarded-result
        Trip.<Meal>builder().build().toBuilder().build().item.book();
        Derived.builder().size(1).seat(seat).build().seat.book(); // expect: discarded-result
        Box.of(seat).item.book(); // expect: discarded-result
        seat().row(1).build().book(); // expect: discarded-result
      }
    }`));

test("another library's annotation of the same name generates nothing", () =>
  expectInFile(`import lombok.Setter; import org.other.Data;
    @Data class Trip { Seat seat; }
    class Main { void f(Trip trip) { trip.getSeat().book(); } }`));

test("a field is written only if a generated member writes it", async () => {
  const lower = await openLowerer();
  const { declarations } = lower(`import lombok.*;
    @RequiredArgsConstructor class A { final A a; @NonNull A b; @Setter A c; @Getter A d; }`);
  const written = declarations.members[0].members
    .at(-1)
    .members.filter(({ modifiers }) => modifiers?.includes("written"));
  expect(written.map(({ name }) => name)).toEqual(["a", "b", "c"]);
});
