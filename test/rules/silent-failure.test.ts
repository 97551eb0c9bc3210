import { it } from "vitest";
import { expectFindings } from "../support/project.js";

it("knows Java's searches, and leaves alone what reports, filters or only prints", () =>
  expectFindings(
    {
      "A.java": `import java.util.*;
        class A {
          static class It { int id = 0; String n = ""; It next = null; int getId() { return id; } String getName() { return n; } void setName(String s) { n = s; } }
          List<It> items = new ArrayList<>(); Map<Integer, It> map = new HashMap<>(); It head = null; It[] arr = {}; int misses; String[] names = {};
          void a(int id, String n) { It i = map.get(id); if (i != null) { i.n = n; } } // expect: silent-failure
          void b(int id, String n) { It i = map.get(id); if (i == null) return; i.setName(n); } // expect: silent-failure
          void c(int id, String n) { for (int k = 0; k < arr.length; k++) { if (arr[k].id == id) { arr[k].n = n; return; } } } // expect: silent-failure
          void d(int id, String n) { It c = head; while (c != null) { if (c.id == id) { c.n = n; break; } c = c.next; } } // expect: silent-failure
          void e(String o, String n) { for (It i : items) { if (i.getName().equals(o)) { i.setName(n); } } } // expect: silent-failure
          void f(int id, String n) { for (It i : items) { if (i.id != id) continue; i.n = n; return; } } // expect: silent-failure
          void g(int id, String n) { if (map.containsKey(id)) { map.get(id).setName(n); } } // expect: silent-failure
          void h(int id, String n) { items.stream().filter(i -> i.id == id).findFirst().ifPresent(i -> i.setName(n)); } // expect: silent-failure
          void i(It o, It n) { int k = items.indexOf(o); if (k >= 0) items.set(k, n); } // expect: silent-failure
          void j(int id) { Iterator<It> it = items.iterator(); while (it.hasNext()) { if (it.next().id == id) { it.remove(); return; } } } // expect: silent-failure
          void k(int id, String n) { It f = null; for (It i : items) { if (i.id == id) { f = i; break; } } if (f != null) f.n = n; } // expect: silent-failure
          void l(int id, String n) { for (It i : items) { if (i.id == id) { i.n = n; return; } } misses++; }
          void m(int id, String n) { for (It i : items) { if (i.id == id) { i.n = n; return; } } System.err.println("no"); }
          void n(int id) { for (It i : items) { if (i.id == id) { System.out.println(i.n); return; } } }
          void o(int id, String n) { It i = map.get(id); if (i != null) i.n = n; else map.put(id, new It()); }
          void p(int id, String n) { for (It i : items) { if (i.id > id) i.n = n; } }
          void q(It i, String n) { if (i != null) i.n = n; }
          void r(int id, String n) { It c = head; while (c != null && c.id != id) c = c.next; if (c != null) c.n = n; } // expect: silent-failure
          void t(int id, String n) { It i = map.get(id); Objects.requireNonNull(i); if (i != null) i.n = n; }
          void u(int id) { It i = map.get(id); if (i != null) System.out.println(i.getName()); }
          void v(int id, String n) { for (It i : items) { if (i.id == id) { i.n = n; return; } } assert false; }
        }`,
    },
    { enable: ["silent-failure"] },
  ));

it("knows safe calls and early returns in Kotlin", () =>
  expectFindings(
    {
      "a.kt": `class It(val id: Int, var n: Int)
        class A(val items: MutableList<It>, val m: MutableMap<Int, It>) {
          fun a(id: Int, n: Int) { items.find { it.id == id }?.n = n } // expect: silent-failure
          fun b(id: Int, n: Int) { val i = items.find { it.id == id } ?: return; i.n = n } // expect: silent-failure
          fun c(id: Int, n: Int) { val i = m[id]; if (i != null) i.n = n } // expect: silent-failure
          fun d(id: Int, n: Int) { m[id]?.let { it.n = n } } // expect: silent-failure
          fun e(id: Int, n: Int) { val i = items.firstOrNull { it.id == id }; if (i != null) { i.n = n } } // expect: silent-failure
          fun f(id: Int, n: Int) { val k = items.indexOfFirst { it.id == id }; if (k != -1) items[k] = It(id, n) } // expect: silent-failure
          fun g(id: Int, n: Int) { val i = m[id] ?: error("no"); i.n = n }
          fun h(id: Int, n: Int) { items.first { it.id == id }.n = n }
          fun i(id: Int, n: Int) { items.forEach { if (it.id == id) it.n = n } } // expect: silent-failure
          fun j(id: Int, n: Int) { val i = m[id]; i?.n = n } // expect: silent-failure
        }`,
    },
    { enable: ["silent-failure"] },
  ));

it("knows iterators in C++, and takes output to a stream for a report", () =>
  expectFindings(
    {
      "a.cpp": `#include <map>
        #include <vector>
        #include <algorithm>
        #include <mutex>
        #include <string>
        #include <tuple>
        struct It { int id; int n; };
        struct A { std::map<int, It> m; std::vector<It> v; It* find(int id);
          void a(int id, int n) { auto it = m.find(id); if (it != m.end()) it->second.n = n; } // expect: silent-failure
          void b(int id, int n) { auto it = m.find(id); if (it == m.end()) return; it->second.n = n; } // expect: silent-failure
          void c(int id, int n) { for (auto& i : v) if (i.id == id) { i.n = n; return; } } // expect: silent-failure
          void d(int id, int n) { if (auto it = m.find(id); it != m.end()) it->second.n = n; } // expect: silent-failure
          void e(int id, int n) { if (It* p = find(id)) p->n = n; } // expect: silent-failure
          void f(int id, int n) { auto it = std::find_if(v.begin(), v.end(), [&](const It& i) { return i.id == id; }); if (it != v.end()) it->n = n; } // expect: silent-failure
          void g(int id) { for (auto it = v.begin(); it != v.end(); ++it) if (it->id == id) { v.erase(it); break; } } // expect: silent-failure
          void h(int id) { for (auto& i : v) if (i.id == id) { ++i.n; return; } } // expect: silent-failure
          void i(int id, int n) { if (m.count(id)) m[id].n = n; } // expect: silent-failure
          int miss; void j(int id, int n) { for (auto& i : v) if (i.id == id) { i.n = n; return; } ++miss; }
        };
        #include <iostream>
        void k(std::vector<It>& v, int id) { for (auto& i : v) if (i.id == id) { i.n = 1; return; } std::cerr << "no"; }`,
    },
    { enable: ["silent-failure"] },
  ));

it("knows isset, unset and array_search in PHP", () =>
  expectFindings(
    {
      "a.php": `<?php
        class A { private array $m = [];
          function a(int $id, int $n): void { if (isset($this->m[$id])) { $this->m[$id]->n = $n; } } // expect: silent-failure
          function b(int $id, int $n): void { $i = $this->m[$id] ?? null; if ($i === null) { return; } $i->n = $n; } // expect: silent-failure
          function c(int $id, int $n) { foreach ($this->m as $i) { if ($i->id === $id) { $i->n = $n; break; } } } // expect: silent-failure
          function d(int $id): void { foreach ($this->m as $k => $i) { if ($i->id === $id) { unset($this->m[$k]); return; } } } // expect: silent-failure
          function e($v, $n): void { $k = array_search($v, $this->m); if ($k !== false) { $this->m[$k] = $n; } } // expect: silent-failure
          function f(int $id, int $n): void { foreach ($this->m as &$i) { if ($i['id'] === $id) { $i['n'] = $n; return; } } } // expect: silent-failure
          function g(int $id, int $n): void { if (!isset($this->m[$id])) { $this->m[$id] = $n; } }
          function h(int $id): void { foreach ($this->m as $i) { if ($i->id === $id) { echo $i->n; return; } } }
        }`,
    },
    { enable: ["silent-failure"] },
  ));
