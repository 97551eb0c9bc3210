import { test } from "vitest";
import { expectFindings } from "../support/project.js";

const check = (source: string) => expectFindings({ "a.cpp": source });

test("by number of arguments, with defaults", () =>
  check(`
    [[nodiscard]] int tag(const char*);
    int tag(const char*, int, int = 0);
    void run() {
      tag("a"); // expect: discarded-result
      tag("a", 1);
    }`));

test("an exact match, then a promotion, then a conversion", () =>
  check(`
    enum Colour { red };
    [[nodiscard]] int seek(int);
    int seek(double);
    int seek(unsigned long);
    int seek(const char*);
    void run(short little, float part, size_t size) {
      seek(1); // expect: discarded-result
      seek(little); // expect: discarded-result
      seek('a'); // expect: discarded-result
      seek(red); // expect: discarded-result
      seek(little + 1); // expect: discarded-result
      seek(part);
      seek(size + 1);
      seek(1UL);
      seek(nullptr);
    }`));

test("the nearest base, then void*, then bool, then a constructor", () =>
  check(`
    #include <string>
    struct A {}; struct B : A {}; struct C : B {};
    [[nodiscard]] int near(B*);
    int near(A*);
    int near(void*);
    [[nodiscard]] int set(bool);
    int set(const std::string&);
    [[nodiscard]] int name(std::string_view);
    int name(int);
    void run(C* c, A* a, std::string text) {
      near(c); // expect: discarded-result
      near(a);
      near(&text);
      set("text"); // expect: discarded-result
      set(text);
      name(text); // expect: discarded-result
      name("text"); // expect: discarded-result
    }`));

test("by the constness of the object", () =>
  check(`
    struct Clip { [[nodiscard]] int cursor() const; int cursor(); };
    struct Player {
      Clip clip;
      mutable Clip cache;
      Clip* shared;
      void look() const;
      void touch() { clip.cursor(); }
    };
    void Player::look() const {
      clip.cursor(); // expect: discarded-result
      this->clip.cursor(); // expect: discarded-result
      cache.cursor();
      shared->cursor();
      auto copy = clip;
      copy.cursor();
      auto& same = clip;
      same.cursor(); // expect: discarded-result
    }`));

test("by value category", () =>
  check(`
    #include <utility>
    struct Text { [[nodiscard]] Text trimmed() &&; Text trimmed() const&; };
    [[nodiscard]] int take(Text&&);
    int take(const Text&);
    [[nodiscard]] int edit(const Text&);
    int edit(Text&);
    void run(Text text) {
      take(text);
      take(std::move(text)); // expect: discarded-result
      take(Text()); // expect: discarded-result
      edit(text);
      edit(Text{}); // expect: discarded-result
      text.trimmed();
      Text().trimmed(); // expect: discarded-result
    }`));

test("a function before a template, and the more special template before the other", () =>
  check(`
    template <class T> int show(T);
    template <class T> [[nodiscard]] int show(T*);
    [[nodiscard]] int show(int);
    void run(int* pointer) {
      show(1); // expect: discarded-result
      show(1L);
      show(pointer); // expect: discarded-result
      show<int>(1);
    }`));

test("a deleted overload is never the one", () =>
  check(`
    template <class T> [[nodiscard]] int watch(T&);
    template <class T> void watch(const T&&) = delete;
    [[nodiscard]] int scale(int);
    void scale(double) = delete;
    void run(Unseen value) {
      watch(value.get()); // expect: discarded-result
      scale(value.get()); // expect: discarded-result
    }`));

test("overloads that remain possible must all agree", () =>
  check(`
    #include <type_traits>
    [[nodiscard]] int some(int);
    int some(double);
    [[nodiscard]] int all(int);
    [[nodiscard]] int all(double);
    template <class T, std::enable_if_t<sizeof(T) == 1, int> = 0> [[nodiscard]] int guarded(T*);
    template <class T> int guarded(T);
    void run(Unseen value, long* pointer) {
      some(value.get());
      all(value.get()); // expect: discarded-result
      guarded(pointer);
    }`));

test("constructors, copies, lists and inherited constructors", () =>
  check(`
    #include <initializer_list>
    struct Amount {
      [[nodiscard]] explicit Amount(long);
      Amount(long, int);
    };
    struct Price : Amount { using Amount::Amount; };
    struct Row { [[nodiscard]] Row(std::initializer_list<int>); Row(int, int); };
    void run(Amount* other) {
      Amount(5L); // expect: discarded-result
      Amount{5L}; // expect: discarded-result
      static_cast<Amount>(5L); // expect: discarded-result
      Amount(5L, 0);
      Amount{*other}; // expect: useless-call
      Price{5L}; // expect: discarded-result
      Row{1, 2}; // expect: discarded-result
      Row(1, 2);
      new Amount(5L);
      new (other) Amount(5L);
    }`));

test("operators", () =>
  check(`
    struct Job { [[nodiscard]] int run(); };
    struct Money {
      [[nodiscard]] Money operator+(Money) const;
      Money& operator+=(Money);
      [[nodiscard]] Money& operator-=(Money);
      Job& operator[](int);
      Job operator()(int);
      Job& operator*();
    };
    [[nodiscard]] bool operator==(Money, Money);
    void run(Money a, Money b) {
      a + b; // expect: discarded-result
      a == b; // expect: discarded-result
      a += b;
      a -= b; // expect: discarded-result
      (a + b)[0].run(); // expect: discarded-result
      a(1).run(); // expect: discarded-result
      (*a).run(); // expect: discarded-result
    }`));

test("assignments and streams are reported only when marked", () =>
  expectFindings(
    {
      "a.cpp": `
        #include <iostream>
        struct [[nodiscard]] Count { Count& operator=(int); Count operator++(int); };
        void run(Count count) {
          count = 1;
          count++;
          std::cout << 1 << "a";
        }`,
    },
    { mode: "all" },
  ));
