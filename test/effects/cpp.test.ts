import { expect, test } from "vitest";
import { expectFindings } from "../support/project.js";

test("library guards, also where only their name is known", async () => {
  const report = await expectFindings({
    "a.cc": `#include <mutex>
      std::unique_lock<std::mutex> hold();
      std::unique_ptr<int> pop();
      void work();
      void f(std::mutex& m, absl::Mutex* mu, QObject* o) {
        { std::unique_lock<std::mutex>(m); } // expect: discarded-guard
        absl::MutexLock{mu}; // expect: discarded-guard
        absl::MutexLock(&*mu); // expect: discarded-guard
        QSignalBlocker{o}; // expect: discarded-guard
        qScopeGuard([] { work(); }); // expect: discarded-guard
        std::make_unique<int>(1); // expect: discarded-guard
        hold(); // expect: discarded-guard
        pop();
        std::lock_guard<std::mutex>{m}, work();
        work(), std::lock_guard<std::mutex>{m}; // expect: discarded-guard
        new std::unique_lock<std::mutex>(m);
      }`,
  });
  expect(report.findings[0].message).toContain("declares an empty");
});

test("a project's class is a guard when its destructor undoes its constructor", async () => {
  await expectFindings({
    "guards.h": `struct Db { void begin(); void commit(); void log(int); };
      struct Transaction { explicit Transaction(Db* db); ~Transaction(); Db* db_; };
      extern int depth;
      void disable(); void enable(); int acquire(int); void release(int);
      struct Nest { Nest(int) { ++depth; } ~Nest() { --depth; } };
      struct Quiet { Quiet() { disable(); } ~Quiet() { enable(); } };
      struct Handle { Handle(int n) : h(acquire(n)) {} ~Handle() { release(h); } int h; };
      struct Flag { Flag(bool& f) : f(f) { f = true; } ~Flag() { f = false; } bool& f; };
      struct Wrapped { Wrapped(std::mutex& m) : lock(m) {} std::lock_guard<std::mutex> lock; };
      struct Derived : Transaction { using Transaction::Transaction; };
      struct Owner { Owner(Db* d) : d(d) {} ~Owner() { delete d; } Db* d; };
      struct Saver { Saver(int& r, int v) : r(r), old(r) { this->r = v; } ~Saver() { r = old; } int& r; int old; };
      struct Report { Report(int n) : d(new Db) { d->log(n); } ~Report() { delete d; } Db* d; };
      struct Session { Session(Db* d) : d(d) { d->begin(); d->log(1); d->log(2); } ~Session() { d->commit(); } Db* d; };
      struct Message { Message(Db* d) : d(d) {} ~Message() { d->log(1); } Db* d; };
      struct Line { Line(int n) { out << n; } ~Line() { puts(out.str().c_str()); } std::ostringstream out; };`,
    "guards.cc": `#include "guards.h"
      Transaction::Transaction(Db* db) : db_(db) { db->begin(); }
      Transaction::~Transaction() { db_->commit(); }`,
    "use.cc": `#include "guards.h"
      void f(Db& db, bool& busy, std::mutex& m) {
        Transaction{&db}; // expect: discarded-guard
        Nest(1); // expect: discarded-guard
        Quiet(); // expect: discarded-guard
        Handle(2); // expect: discarded-guard
        Flag{busy}; // expect: discarded-guard
        Wrapped{m}; // expect: discarded-guard
        Derived{&db}; // expect: discarded-guard
        Owner{&db}; // expect: discarded-guard
        Saver(depth, 1); // expect: discarded-guard
        Report(1);
        Session{&db};
        Message{&db};
        Line(3);
      }`,
  });
});

test("release is no leak after get was handed on", async () => {
  await expectFindings({
    "a.cc": `void adopt(int*);
      void f(std::unique_ptr<int> p, std::unique_ptr<int> q, std::unique_ptr<int> r) {
        adopt(p.get());
        p.release();
        if (q.get() != nullptr)
          q.release(); // expect: ignored-status
        r.release(); // expect: ignored-status
        fwrite("a", 1, 1, stderr);
      }`,
  });
});

test("destructors, references and streams are effects", async () => {
  await expectFindings({
    "a.cc": `struct Point { int x, y; Point(int x, int y) : x(x), y(y) {} };
      struct Noisy { Noisy(int) {} ~Noisy() { puts("bye"); } };
      struct Holder { Holder(int n) : part(n) {} Noisy part; };
      int scoped() { Noisy n(1); return 1; }
      int locked(std::mutex& m) { std::lock_guard<std::mutex> l(m); return 1; }
      int sink(std::unique_ptr<int> p) { return 1; }
      int aliased(int* p) { int& r = *p; r = 1; return r; }
      int counted() { static int n; return ++n; }
      int filled(int out[]) { out[0] = 1; return 1; }
      int printed(Unseen& out) { out << 1; return 1; }
      int inserted(std::map<int, int>& m) { return m[1]; }
      void split(int n, int& rest) { rest = n; }
      int local(int n) { int a[2]; a[0] = n; split(n, a[1]); Point p(1, 2); p.x++; return a[1]; }
      std::string shout(std::string s) { for (char& c : s) c = toupper(c); s += "!"; s.push_back('!'); return s; }
      void f(int* p, std::mutex& m, Unseen& u, std::map<int, int>& map, std::unique_ptr<int> owned) {
        Point(1, 2); // expect: useless-call
        local(1); // expect: useless-call
        shout("a"); // expect: useless-call
        Noisy(1);
        Holder(1);
        scoped(); locked(m); sink(std::move(owned)); aliased(p); counted(); filled(p); printed(u); inserted(map);
      }`,
  });
});

test("a library's function is as pure as its callbacks and output arguments", async () => {
  await expectFindings({
    "a.cc": `bool odd(int n) { return n % 2; }
      bool unseen(int);
      void f(std::vector<int>& v, const char* text, char** end, const QString& s, bool ok) {
        int seen = 0;
        std::find_if(v.begin(), v.end(), odd); // expect: useless-call
        std::find_if(v.begin(), v.end(), [](int n) { return n > 0; }); // expect: useless-call
        std::find_if(v.begin(), v.end(), [&](int n) { return ++seen > n; });
        std::find_if(v.begin(), v.end(), unseen);
        strtol(text, end, 10);
        strtol(text, nullptr, 10); // expect: useless-call
        std::strlen(text); // expect: useless-call
        s.toInt(&ok);
        std::stoi(text);
      }`,
  });
});

test("functions that take a result on purpose, or check a type, are left alone", async () => {
  await expectFindings({
    "a.cc": `bool parse();
      bool optional(bool) { return true; }
      template <class T> T typed(T value) { return value; }
      template <class T> bool isSmall() { static_assert(sizeof(T) < 8); return true; }
      void f() {
        optional(parse());
        typed<bool>(parse());
        isSmall<int>();
        optional(true); // expect: useless-call
      }`,
  });
});
