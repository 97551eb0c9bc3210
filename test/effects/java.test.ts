import { describe, expect, test } from "vitest";
import { expectFindings } from "../support/project.js";

describe("statuses", () => {
  test("a queue that cannot be full, and a stream in memory, cannot fail", async () => {
    await expectFindings({
      "A.java": `import java.io.*; import java.util.*; import java.util.concurrent.*;
        class A {
          final BlockingQueue<String> open = new LinkedBlockingQueue<>();
          final BlockingQueue<String> bounded = new LinkedBlockingQueue<>(8);
          BlockingQueue<String> late;
          A() { this.late = new LinkedBlockingDeque<>(List.of()); }
          void f(BlockingQueue<String> any, LinkedBlockingQueue<String> linked, Queue<String> plain,
              PriorityBlockingQueue<String> ranked, LinkedList<String> list) {
            open.offer("a");
            late.offer("a");
            bounded.offer("a"); // expect: ignored-status
            any.offer("a"); // expect: ignored-status
            linked.offer("a"); // expect: ignored-status
            plain.offer("a");
            ranked.offer("a");
            list.offer("a");
            var local = new ArrayBlockingQueue<String>(2);
            local.offer("a"); // expect: ignored-status
          }
          void g(byte[] bytes, ByteArrayInputStream memory, FileInputStream file, DataInputStream data) throws IOException {
            memory.read(bytes);
            memory.skip(2);
            InputStream in = new ByteArrayInputStream(bytes);
            in.read(bytes, 0, 2);
            file.read(bytes); // expect: ignored-status
            file.read();
            data.skipBytes(2); // expect: ignored-status
            data.readFully(bytes);
          }
        }`,
    });
  });

  test("a failure that is tested next is not ignored", async () => {
    await expectFindings({
      "A.java": `import java.io.File;
        class A {
          boolean f(File made, File other, File asked) {
            made.mkdirs();
            other.mkdirs(); // expect: ignored-status
            if (!asked.exists())
              asked.mkdirs(); // expect: ignored-status
            other.delete();
            if (!other.exists()) other.createNewFile();
            asked.createNewFile(); // expect: ignored-status
            return made.isDirectory();
          }
        }`,
    });
  });
});

describe("results that must be consumed", () => {
  test("futures, unless the chain deals with failure or a container hands one back", async () => {
    await expectFindings({
      "A.java": `import java.util.*; import java.util.concurrent.*; import java.util.function.*;
        class A {
          void f(CompletableFuture<String> c, RecursiveAction task, Map<String, Future<?>> running,
              ConcurrentHashMap<String, Future<?>> shared, Supplier<Future<?>> start, CompletionStage<String> s) {
            c.thenApply(String::trim); // expect: discarded-result
            s.thenRun(() -> {}); // expect: discarded-result
            c.thenApply(String::trim).exceptionally(e -> "");
            c.whenComplete((v, e) -> {});
            c.handle((v, e) -> v);
            task.fork();
            running.put("a", c);
            shared.remove("a");
            Objects.requireNonNull(c);
            running.values().stream(); // expect: discarded-result
            start.get(); // expect: discarded-result
          }
        }`,
    });
  });

  test("libraries that are known only by their imports", async () => {
    const report = await expectFindings({
      "A.java": `import static org.assertj.core.api.Assertions.assertThat;
        import com.google.common.collect.ImmutableList;
        import io.reactivex.rxjava3.core.Single;
        import reactor.core.publisher.Mono;
        class A {
          Mono<String> load() { return Mono.just("a"); }
          void f(int x, Single<String> single) {
            assertThat(x); // expect: discarded-result
            assertThat(x).as("x"); // expect: discarded-result
            assertThat(x).as("x").isEqualTo(1);
            load(); // expect: discarded-result
            load().map(s -> s).log(); // expect: discarded-result
            load().map(s -> s).subscribe();
            load().block();
            single.retry(); // expect: discarded-result
            single.blockingGet();
            ImmutableList.of(1); // expect: discarded-result
            ImmutableList.builder().add(1).build(); // expect: discarded-result
          }
        }`,
      "Order.java": `class Order extends com.google.protobuf.GeneratedMessageV3 {
          native Builder toBuilder();
          static class Builder extends com.google.protobuf.GeneratedMessageV3.Builder<Builder> {
            native Builder setId(int id);
            native Order build();
          }
          void f(Order order, Builder builder) {
            builder.setId(1);
            order.toBuilder().setId(1).build(); // expect: discarded-result
          }
        }`,
      "B.java": `import static org.hamcrest.MatcherAssert.assertThat;
        import static reactor.core.publisher.Mono.*;
        import static com.acme.Jobs.*;
        class B { void f(int x) { assertThat(x); runJob(); } }`,
    });
    expect(report.findings[0].callee).toBe("org.assertj.core.api.Assertions.assertThat");
  });
});

describe("known purity", () => {
  test("validators, output arguments and callbacks with effects are left alone", async () => {
    await expectFindings({
      "A.java": `import java.math.*; import java.time.*; import java.util.*; import java.util.stream.*;
        class A {
          int count;
          void f(String s, List<String> list, String[] out, Optional<String> o, LocalDate day, Stream<String> given) {
            Long.valueOf(s);
            Long.valueOf(1L); // expect: useless-call
            new BigDecimal(s);
            LocalDate.parse(s);
            day.plusDays(1); // expect: useless-call
            list.toArray(out);
            list.toArray(); // expect: useless-call
            list.contains(s); // expect: useless-call
            o.orElseThrow();
            o.map(String::trim); // expect: useless-call
            o.map(x -> count++);
            o.map(list::add);
            list.stream().map(x -> x + 1).count(); // expect: useless-call
            list.stream().map(x -> count++).collect(Collectors.toList());
            given.count();
            String.join(",", list); // expect: useless-call
          }
        }`,
    });
  });

  test("an exception of the project's is reported, unless making it has an effect", async () => {
    await expectFindings({
      "A.java": `class Plain extends RuntimeException { Plain(String s) { super(com.acme.Text.of(s)); } }
        class Counted extends RuntimeException { static int made; Counted() { made++; } }
        class A { void f() {
          new Plain("a"); // expect: useless-call
          new Counted();
        } }`,
    });
  });

  test("only a catch that holds something excuses the block", async () => {
    await expectFindings({
      "A.java": `class A { void f(String s) {
          try { s.substring(9); } catch (RuntimeException e) { /* too short */ }
          try {
            s.substring(9); // expect: useless-call
          } catch (RuntimeException e) {}
          try { f(s); } catch (RuntimeException e) {
            s.trim(); // expect: useless-call
          }
        } }`,
    });
  });
});

describe("inferred purity", () => {
  test("changing an object that the function made is no effect", async () => {
    await expectFindings({
      "A.java": `import java.util.*;
        class Box { int size; final List<String> notes = new ArrayList<>(); Box inner;
          Box() { grow(); notes.add("new"); }
          void grow() { size++; }
        }
        class A {
          public List<String> kept;
          static String text(int n) { StringBuilder b = new StringBuilder(); b.append(n).append('!'); return b.toString(); }
          static Box box() { Box b = new Box(); b.grow(); b.size = 2; return b; }
          static int[] pair() { int[] p = new int[2]; fill(p); return p; }
          static void fill(int[] p) { p[0] = 1; }
          static Box deep(Box other) { Box b = new Box(); b.inner = other; b.inner.size = 1; return b; }
          int either(boolean c) { List<String> l = new ArrayList<>(); if (c) l = kept; l.add("a"); return 0; }
          Runnable later() { return () -> kept.clear(); }
          void f(Box given) {
            text(1); // expect: useless-call
            box(); // expect: useless-call
            pair(); // expect: useless-call
            later(); // expect: useless-call
            deep(given);
            either(true);
          }
        }`,
    });
  });

  test("initialisers, superclasses and outer objects count for a construction", async () => {
    await expectFindings({
      "A.java": `class A {
          static int next; int seen;
          static class Numbered { final int id = next++; }
          static class Derived extends Numbered {}
          static class Loud { { System.out.println(); } }
          record Pair(int a, int b) {}
          static class Quiet { int id = 1; }
          class Inner { Inner() { seen++; } }
          void f() {
            new Numbered();
            new Derived();
            new Pair(1, 2); // expect: useless-call
            new Loud();
            new Inner();
            new Quiet() { { next++; } };
            new Quiet(); // expect: useless-call
          }
        }`,
    });
  });

  test.each([
    ["ping", "pong"],
    ["pong", "ping"],
  ])("a cycle has one answer when %s is asked before %s", async (first, second) => {
    await expectFindings({
      "A.java": `class A {
          static int calls;
          static int ping(int n) { return n == 0 ? count() : pong(n - 1); }
          static int pong(int n) { return ping(n); }
          static int count() { return ++calls; }
          static boolean even(int n) { return n == 0 || odd(n - 1); }
          static boolean odd(int n) { return n != 0 && even(n - 1); }
          void f() {
            ${first}(1);
            ${second}(1);
            odd(1); // expect: useless-call
            even(1); // expect: useless-call
          }
        }`,
    });
  });

  test("overrides and hooks count wherever the call is dispatched", async () => {
    await expectFindings({
      "Base.java": `class Base { int n;
          int value() { return n; }
          int viaValue() { return value(); }
          int size() { return n; }
          Base self() { return this; }
          int viaHook() { return limit(); }
          int limit() { return Integer.MAX_VALUE; }
        }`,
      "Use.java": `class Use extends Base {
          Base anonymous = new Base() { int value() { return n++; } };
          int size() { return 0; }
          void f(Base b) {
            b.viaValue();
            b.self();
            b.viaHook();
            b.size(); // expect: useless-call
            super.value(); // expect: useless-call
          }
        }`,
    });
  });

  test("an override of a library's pure method is not called useless against its own code", async () => {
    await expectFindings({
      "A.java": `class A implements Iterable<String> { int hash;
          public int hashCode() { return hash = 7; }
          public String toString() { return com.acme.Text.of(this); }
          public java.util.Iterator<String> iterator() { return com.acme.Text.load(); }
          @org.springframework.security.access.prepost.PreAuthorize("admin") int secret() { return hash; }
          void f() {
            iterator();
            secret();
            hashCode();
            toString(); // expect: useless-call
          }
        }`,
    });
  });
});
