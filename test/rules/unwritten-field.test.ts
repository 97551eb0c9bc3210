import { expect, it } from "vitest";
import { expectFindings } from "../support/project.js";

it("looks for writes across the package, and points to a read", async () => {
  const report = await expectFindings({
    "main/p/A.java": `package p;
      class A {
        Runnable byNeighbour, byTest;
        Runnable never; // expect: unwritten-field
        private Runnable nulled = null, tested, byInner;
        private int count;
        class Inner { void set(Runnable r) { byInner = r; } }
        int run() { byNeighbour.run(); byTest.run(); never.run(); nulled.run(); byInner.run(); if (tested != null) tested.run(); return count; }
      }`,
    "main/p/B.java": `package p; class B { Runnable never; void f(A a) { a.byNeighbour = this.never = null; } }`,
    "test/p/C.java": `package p; class C { void f(A a) { a.byTest = null; } }`,
  });
  expect(report.findings[0].related).toMatchObject([{ line: 8, message: "read here" }]);
});

it("counts deserialisers, but not any use of a class literal", () =>
  expectFindings({
    "A.java": `import com.google.gson.Gson;
      class Order { private Item item; String name() { return item.name(); } }
      class Item { private String name; String name() { return name.trim(); } }
      class Listed { private String name; String name() { return name.trim(); } }
      class Logged {
        static final Object LOG = org.slf4j.LoggerFactory.getLogger(Logged.class);
        private String name; // expect: unwritten-field
        String name() { return name.trim(); }
      }
      class A {
        Order read(Gson gson) { return gson.fromJson("", Order.class); }
        Object type() { return new com.google.gson.reflect.TypeToken<java.util.List<Listed>>() {}; }
      }`,
  }));

const BEAN = `package p; public class Bean {
    private Runnable fed;
    private Runnable idle; // expect: unwritten-field
    public void setFed(Runnable r) { fed = r; }
    public void setIdle(Runnable r) { idle = r; }
    void run() { fed.run(); idle.run(); }
  }`;

it("reads Spring contexts, without resolving entities", () =>
  expectFindings({
    "p/Bean.java": BEAN,
    "more.xml": `<property name="idle"/>`,
    "context.xml": `<!DOCTYPE beans [<!ENTITY more SYSTEM "more.xml">]>
      <b:beans xmlns:b="http://www.springframework.org/schema/beans">
        <b:bean name="base,other" class="p.Bean" abstract="true"/>
        <b:bean parent="other"><b:property name="fed"><b:bean class="X"><b:property name="idle"/></b:bean></b:property>&more;</b:bean>
      </b:beans>`,
  }));

it("takes autowiring as feeding every setter", () =>
  expectFindings({
    "p/Bean.java": BEAN.replace(/ \/\/ expect.*/, ""),
    "context.xml": `<beans default-autowire="byType"><bean class="p.Bean"/></beans>`,
  }));

it("lists a malformed context, and trusts its classes' setters", async () => {
  const files = {
    "p/Bean.java": BEAN.replace(/ \/\/ expect.*/, ""),
    "context.xml": `<beans>\n<bean class="p.Bean">\n</beans>`,
  };
  const { problems } = await expectFindings(files, { allowProblems: true });
  expect(problems).toMatchObject([{ path: "context.xml", line: 3 }]);
});

it("knows C++'s ways to write a pointer", () =>
  expectFindings({
    "a.h": `struct Port { void use(); };
      void fill(Port*& port); void look(Port* const& port);
      class A {
        Port* byReference;
        Port* looked; // expect: unwritten-field
        Port* nulled = nullptr; // expect: unwritten-field
        Port* exposed;
        Port* deleted;
       public:
        A() : looked(nullptr) {}
        A(const A&) = delete;
        ~A() { delete deleted; }
        Port*& slot() { return exposed; }
        void run();
      };
      class Partly { Port* port; public: void open(); void run() { port->use(); } };`,
    "a.cpp": `#include "a.h"
      void A::run() { fill(byReference); look(looked); byReference->use(); looked->use(); nulled->use(); exposed->use(); }`,
  }));

it("knows PHP's ways to write a property", () =>
  expectFindings({
    "a.php": `<?php
      #[Attribute] class Note {}
      trait Sets { function set($value) { $this->byTrait = $value; } }
      class A {
        use Sets;
        private $byTrait, $appended, $matched, $tested;
        /** @var string */
        private $documented; // expect: unwritten-field
        #[Note] private $noted; // expect: unwritten-field
        function run() {
          $this->appended[] = 1;
          preg_match('/a/', 'a', $this->matched);
          return [$this->byTrait, $this->appended, $this->matched, $this->documented, $this->noted, $this->tested ?? 0];
        }
      }`,
  }));

it("leaves a lateinit property that is only used after a test", () =>
  expectFindings({
    "A.kt": `class A {
        private lateinit var tested: Runnable
        private lateinit var blind: Runnable // expect: unwritten-field
        fun run() {
          if (::tested.isInitialized) tested.run()
          blind.run()
        }
      }`,
  }));

it("looks past inert annotations, and knows injection by its simple name", () =>
  expectFindings({
    "A.java": `import javax.annotation.Nullable;
        @interface Autowired {}
        @interface Value {}
        class A {
          @Nullable private String note; // expect: unwritten-field
          @lombok.Getter private String title; // expect: unwritten-field
          @Autowired private String wired;
          @Value private String set;
          int size() { return note.length() + title.length() + wired.length() + set.length(); }
        }`,
  }));

it("takes a test for null to guard only what it can keep from running", () =>
  expectFindings({
    "A.java": `class A {
          private String inside, after;
          private String beyond; // expect: unwritten-field
          void show() {
            if (inside != null) System.out.println(inside.trim());
            if (beyond != null) System.out.println("set");
            System.out.println(beyond.trim());
            if (after == null) return;
            System.out.println(after.trim());
          }
        }`,
  }));

it("checks a lateinit outside any class", () =>
  expectFindings({
    "a.kt": `private lateinit var lost: String // expect: unwritten-field
        private lateinit var kept: String
        fun start() { kept = "" }
        fun size() = lost.length + kept.length`,
  }));

it("leaves alone what page factories and deserialisation fill", () =>
  expectFindings({
    "A.java": `import org.openqa.selenium.WebElement;
        class Page {
          private WebElement user;
          private String title; // expect: unwritten-field
          String show() { return user.getText() + title.trim(); }
        }
        class Old implements java.io.Serializable {
          private String key;
          private Object readResolve() { return key.trim(); }
        }`,
  }));
