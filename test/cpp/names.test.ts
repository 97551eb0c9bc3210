import { describe, test } from "vitest";
import { expectFindings } from "../support/project.js";

describe("namespaces", () => {
  test("the innermost declaration hides the others", () =>
    expectFindings({
      "a.cpp": `
        bool load(int);
        namespace audio {
        [[nodiscard]] bool load(int);
        namespace codec::flac { [[nodiscard]] int probe(); }
        void preload() {
          load(1); // expect: discarded-result(audio::load)
          ::load(1);
          codec::flac::probe(); // expect: discarded-result(audio::codec::flac::probe)
        }
        }
        void start() { load(1); }`,
    }));

  test("a declaration that comes later hides nothing", () =>
    expectFindings({
      "a.cpp": `
        bool load(int);
        namespace audio {
        void early() { load(1); }
        [[nodiscard]] bool load(int);
        void late() { load(1); } // expect: discarded-result
        }`,
    }));

  test("using-declarations, directives and aliases", () =>
    expectFindings({
      "lib.h": `
        namespace lib { namespace deep { [[nodiscard]] int probe(); [[nodiscard]] int peek(); } }
        namespace api { using lib::deep::probe; using namespace lib::deep; }
        namespace brief = lib::deep;`,
      "a.cpp": `
        #include "lib.h"
        int probe();
        void run() {
          api::probe(); // expect: discarded-result(lib::deep::probe)
          api::peek(); // expect: discarded-result
          brief::peek(); // expect: discarded-result
          { using lib::deep::probe; probe(); } // expect: discarded-result
          probe();
          { using namespace lib; using namespace deep; peek(); } // expect: discarded-result
          { namespace d = ::lib::deep; d::peek(); } // expect: discarded-result
        }`,
    }));

  test("a directive reaches only the files that include it", () =>
    expectFindings({
      "lib.h": `namespace lib { [[nodiscard]] int probe(long); }  int probe(int);`,
      "uses.h": `using namespace lib;`,
      "a.cpp": `
        #include "lib.h"
        #include "uses.h"
        void a() { probe(1L); } // expect: discarded-result`,
      "b.cpp": `
        #include "lib.h"
        void b() { probe(1L); }`,
    }));

  test("inline and unnamed namespaces add nothing to names", () =>
    expectFindings({
      "a.cpp": `
        namespace kv { inline namespace v2 { [[nodiscard]] int put(); } }
        namespace { [[nodiscard]] int own(); }
        void run() {
          kv::put(); // expect: discarded-result(kv::put)
          kv::v2::put(); // expect: discarded-result(kv::put)
          own(); // expect: discarded-result(own)
        }`,
    }));

  test("a type is not taken for a namespace that differs in letter case", () =>
    expectFindings({
      "a.cpp": `
        struct Log { [[nodiscard]] static int level(); };
        namespace db {
        namespace log { int level(); }
        void run() {
          Log::level(); // expect: discarded-result
          log::level();
        }
        }`,
    }));

  test("argument-dependent look-up finds functions and friends", () =>
    expectFindings({
      "a.cpp": `
        namespace audio {
        struct Clip { [[nodiscard]] friend int length(const Clip&) { return 1; } };
        template <class T> struct List {};
        [[nodiscard]] bool render(const Clip*);
        }
        namespace video { struct Clip {}; bool render(const Clip*); }
        struct Loop : audio::Clip {};
        void run(Loop loop, video::Clip film) {
          render(&loop); // expect: discarded-result(audio::render)
          length(loop); // expect: discarded-result
          render(&film);
        }`,
    }));
});

describe("files", () => {
  test("static functions and classes of one name stay apart", () =>
    expectFindings({
      "a.cpp": `
        [[nodiscard]] static int configure() { return 1; }
        namespace { struct Helper { [[nodiscard]] int run(); }; }
        void a(Helper helper) {
          configure(); // expect: discarded-result
          helper.run(); // expect: discarded-result
        }`,
      "b.cpp": `
        static int configure();
        namespace { struct Helper { int run(); }; }
        void b(Helper helper) { configure(); helper.run(); }`,
    }));

  test("includes choose between classes of one name", () =>
    expectFindings({
      "one/config.h": `struct Config { [[nodiscard]] bool load(); };`,
      "two/config.h": `struct Config { bool load(); };`,
      "one/b.cpp": `
        #include "../two/config.h"
        void b(Config config) { config.load(); }`,
      "two/a.cpp": `
        #include "../one/config.h"
        void a(Config config) { config.load(); } // expect: discarded-result`,
    }));

  test("a function of another program is no declaration of this one", () =>
    expectFindings({
      "a.cpp": `[[nodiscard]] int work() { return 1; }`,
      "b.cpp": `
        int count;
        int work() { return ++count; }
        void b() { work(); }`,
      "c.cpp": `void c() { work(); }`,
    }));

  test("a marker on any declaration counts, for that overload alone", () =>
    expectFindings({
      "book.h": `
        namespace ledger {
        struct [[nodiscard]] Receipt;
        struct Receipt {};
        struct Book { int close(int); int close(double); Receipt post(); };
        int audit(int year = 0);
        }`,
      "book.cpp": `
        #include "book.h"
        using namespace ledger;
        [[nodiscard]] int Book::close(const int month) { return 1; }
        [[nodiscard]] int ledger::audit(int) { return 1; }`,
      "main.cpp": `
        #include "book.h"
        void run(ledger::Book book) {
          book.close(1); // expect: discarded-result(ledger::Book::close)
          book.close(1.5);
          book.post(); // expect: discarded-result
          ledger::audit(); // expect: discarded-result
        }`,
    }));

  test("a nested class may be defined in another file", () =>
    expectFindings({
      "table.h": `class Table { struct Rep; Rep* rep; void open(); [[nodiscard]] static int size(); };`,
      "table.cpp": `
        #include "table.h"
        struct Table::Rep { [[nodiscard]] bool read(); void fill(); };
        void Table::Rep::fill() {
          read(); // expect: discarded-result(Table::Rep::read)
          size(); // expect: discarded-result
        }
        void Table::open() { rep->read(); } // expect: discarded-result`,
    }));

  test("this platform's declarations go before another's", () =>
    expectFindings({
      "a.cpp": `
        #ifdef _WIN32
        struct File { int sync(); };
        #else
        struct File { [[nodiscard]] int sync(); };
        #endif
        struct Pipe { int sync(); };
        void run() {
        #ifdef _WIN32
          Pipe file;
        #else
          File file;
        #endif
          file.sync(); // expect: discarded-result
        #ifdef _WIN32
          file.sync();
        #endif
        }`,
    }));
});

describe("classes", () => {
  test("a member hides inherited ones unless `using` lets them through", () =>
    expectFindings({
      "a.cpp": `
        struct Base { [[nodiscard]] int put(int); [[nodiscard]] virtual int get(); };
        struct Hides : Base {
          int put(double);
          int get() override;
          void run() { Base::get(); } // expect: discarded-result
        };
        struct Keeps : Base { using Base::put; int put(double); };
        void run(Hides hides, Keeps keeps, Base& base) {
          hides.put(1);
          hides.get();
          hides.Base::get(); // expect: discarded-result
          keeps.put(1); // expect: discarded-result
          keeps.put(1.0);
          base.get(); // expect: discarded-result
        }`,
    }));

  test("an unseen base hides no function that is seen, and lends no name to the library", () =>
    expectFindings(
      {
        "a.cpp": `
          int helper(int);
          struct Window : QWidget {
            void run(Window* other) {
              helper(1); // expect: discarded-result(helper)
              connect(other, "a", "b");
              connect(other->button, &Button::clicked, other->slot);
              close();
              show();
            }
          };`,
      },
      { mode: "all" },
    ));

  test("local classes, anonymous unions and unnamed classes", () =>
    expectFindings({
      "a.cpp": `
        struct Job { [[nodiscard]] int run(); };
        struct Slot { union { Job job; int free; }; struct { Job inner; } named; };
        void run(Slot slot) {
          slot.job.run(); // expect: discarded-result
          slot.named.inner.run(); // expect: discarded-result
          struct Local { Job job; void go() { job.run(); } } local; // expect: discarded-result
          local.job.run(); // expect: discarded-result
        }`,
    }));
});

test("plain C", () =>
  expectFindings({
    "device.h": `
      typedef struct device device;
      typedef struct { int (*open)(device*); } ops;
      typedef enum __attribute__((warn_unused_result)) { OK, FAILED } status;
      int open_device(device*) __attribute__((warn_unused_result));
      status reset(void);`,
    "main.c": `
      #include "device.h"
      void start(void* raw, const ops* table) {
        open_device(raw); // expect: discarded-result
        table->open(raw);
        reset(); // expect: discarded-result
        malloc(4); // expect: discarded-result
      }`,
  }));

test("a marker in another platform's branch does not count for this platform's declaration", () =>
  expectFindings({
    "a.cpp": `
      #ifdef _WIN32
      [[nodiscard]] int lenient();
      int strict();
      #else
      int lenient();
      [[nodiscard]] int strict();
      #endif
      void run() {
        lenient();
        strict(); // expect: discarded-result
      }`,
  }));
