import { it } from "vitest";
import { expectFindings } from "../support/project.js";

it("reports the first change that nothing reads", () =>
  expectFindings({
    "A.java": `import java.util.*;
    class A {
      String chain(String s) {
        StringBuilder b = new StringBuilder();
        b.append(s);
        String text = b.toString();
        b.append(s).append('x'); // expect: unread-mutation
        b.append(s);
        return text;
      }
      String chainIsRead(String s) { StringBuilder b = new StringBuilder(); return b.append(s).toString(); }
      void sorted(List<String> given) {
        List<String> copy = new ArrayList<>(given);
        Collections.sort(copy); // expect: unread-mutation
        Collections.sort(given);
      }
      List<String> replaced() {
        List<String> all = new ArrayList<>();
        all.add("a"); // expect: unread-mutation
        all = new ArrayList<>();
        all.add("b");
        return all;
      }
    }`,
  }));

it("leaves an object that others can see", () =>
  expectFindings({
    "A.java": `import java.util.*;
    class A {
      static class Logged extends ArrayList<String> { public boolean add(String s) { System.out.println(s); return true; } }
      Set<String> view() { Map<String, String> m = new HashMap<>(); Set<String> keys = m.keySet(); m.put("a", "b"); return keys; }
      void wrapped(List<String> given) { List<String> l = Collections.synchronizedList(given); l.add("a"); }
      void subclass() { List<String> l = new Logged(); l.add("a"); }
      List<String> aliased() { List<String> a = new ArrayList<>(); List<String> b = a; a.add("x"); return b; }
      void sometimesShared(List<String> given, boolean c) { List<String> l = new ArrayList<>(); if (c) l = given; l.add("a"); }
      void earlierTurn(List<List<String>> out) { List<String> l = null; for (int i = 0; i < 2; i++) { if (l == null) { l = new ArrayList<>(); out.add(l); } l.add("a"); } }
    }`,
  }));

it("knows C++ values, swaps and items that are held", () =>
  expectFindings({
    "a.cpp": `#include <map>
      #include <mutex>
      #include <string>
      #include <vector>
      struct Writer { Writer(std::string& into); void flush(); };
      void f(std::vector<int>& shared, std::mutex& m, std::string text) {
        std::vector<int> empty; empty.swap(shared);
        std::vector<std::unique_lock<std::mutex>> locks; locks.emplace_back(m);
        std::string buffer; Writer writer(buffer); buffer.append("x"); writer.flush();
        std::map<int, int> sizes;
        sizes[1] = 2; // expect: unread-mutation
        text += "!"; // expect: unread-mutation
      }
      std::vector<int> moved() { std::vector<int> a, b; a.push_back(1); std::swap(a, b); return b; }`,
  }));

it("knows PHP's arrays from its objects", () =>
  expectFindings({
    "a.php": `<?php
      class Lock { function __destruct() { echo 1; } }
      function f(array $copy, ArrayAccess $object, $untyped, array &$shared) {
        $copy['a'] = 1; // expect: unread-mutation
        $object['a'] = 1;
        $untyped[] = 1;
        $shared[] = 1;
        $locks = []; $locks[] = new Lock();
      }`,
  }));

it("knows Kotlin's operators", () =>
  expectFindings({
    "a.kt": `fun f(given: List<String>) {
        val names = given.toMutableList()
        names += "a" // expect: unread-mutation
        val sizes = HashMap<String, Int>()
        sizes["a"] = 1 // expect: unread-mutation
        val seen = mutableSetOf<String>()
        given.forEach { seen.add(it) }
      }`,
  }));

it("takes mutators from the configuration", () =>
  expectFindings({
    "mustuse.yaml": "languages: { java: { functions: { mutatesOnly: [Report.addRow] } } }",
    "Report.java": `class Report {
      int rows = 0;
      void addRow() { rows++; }
      static void f() {
        Report report = new Report();
        report.addRow(); // expect: unread-mutation
      }
    }`,
  }));

it("follows an address into a marked parameter, and no further", () =>
  expectFindings({
    "a.cpp": `#include <vector>
        void fill([[clang::annotate("must_use_output")]] std::vector<int>* ids);
        void watch(std::vector<int>* ids);
        void lost() { std::vector<int> ids; fill(&ids); } // expect: unread-mutation
        int kept() { std::vector<int> ids; fill(&ids); return ids[0]; }
        void watched() { std::vector<int> ids; watch(&ids); fill(&ids); }`,
  }));

it("follows nested PHP arrays, unless a row may be an object", () =>
  expectFindings({
    "a.php": `<?php
        function lost($key) { $rows = []; $rows[$key][] = 1; } // expect: unread-mutation
        function kept($key) { $rows = []; $rows[$key][] = 1; return $rows; }
        function given(array $rows) { $rows['a'][] = 1; }
        function shared(ArrayObject $row) { $rows = [$row]; $rows[0][] = 1; }`,
  }));
