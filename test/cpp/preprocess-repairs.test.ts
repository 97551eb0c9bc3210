import { describe, expect, test } from "vitest";
import { checkProject, expectFindings } from "../support/project.js";
import { expand, prepare } from "./preprocess-support.js";

const MARKED = "[[nodiscard]] int marked();\n";
const DROP = "marked(); // expect: discarded-result";

describe("C++ that the grammar fails on", () => {
  test.each([
    "void f() { x.operator()(1); operator++(); p->operator bool(); operator delete(p); }",
    "void operator,(A, B); template <> A& A::operator<< <int>(int);",
    "void f() { (x->*p)(1); x.*(p) = 2; }",
    "struct S { int Owner<T>::*p; void (Owner::*m)() const; };",
    "template <class T, Condition<T>* = nullptr> void f(const void* = nullptr);",
    "void f(Options o = {}, int n = {1});",
    "struct S : B { using typename B::Item; auto f() { return typename T::Tag{}; } };",
    "extern template class Box<int>; template int f<1>(int);",
    "void f() { auto a = new Item*[n]; auto b = new const char('a'); }",
    "auto name = typeid(int).name();",
    "void f() { switch (0) case 0: default: if (a) ; else b(); }",
    "void f() { p->Node::~Node(); }",
    "void f() { {} }",
    "export module shop.cart; import <vector>; export { int a; } export namespace b { int c; }",
    "struct S { auto operator=(S&&) -> S& = delete; virtual auto get() -> S* = 0; };",
    "template <class T, class = void()> concept C = requires (T t) { { t.f() } -> D; };",
    "void swap(A&, A&) = delete;",
    "void f() { const Item& last(items.back()); }",
    "void f() { while ((a = b, b = c, c->next) != nullptr) {} }",
    "int f() { return ok ? 1 : throw Error(); }",
    "int a = (unsigned(x[0]) << 18) | 1;",
    "typedef int (*Get)() const;",
    "struct S { uint8_t : 0; enum : int32_t { A }; };",
    "template <class... T> struct S : T... { using T::operator()...; };",
    "struct A : decltype(f()) {}; auto a = decltype(x){};",
    "template <class F = void()> class Cleanup {};",
    "int add(a, b) int a; char* b; { return a; }",
    "void f() { for (; Item* p = next(); ) {} }",
    'int f() asm("g"); int table[] = { [1 ... 5] = 2 };',
    "const ElfW(Sym)* symbol; BENCHMARK(f, int)->Arg(8);",
    "struct [[a]] S { int [[b]] * f [[c]] () __attribute__((d)) [[e]]; } __attribute__((packed));",
  ])("%s", (source) => expect(prepare(source).problems).toEqual([]));

  test("a member template's call is no comparison", () =>
    expectFindings({
      "a.cc": `struct P { template <int N> [[nodiscard]] int get(int); };
        void f(P p) {
          p.get<0>(1); // expect: discarded-result
        }`,
    }));

  test("C++'s keywords are names in C", () =>
    expectFindings({
      "a.c": `__attribute__((warn_unused_result)) int delete(int this);
        void f(struct node *new, int class) {
          delete(new->private + class); // expect: discarded-result
        }`,
    }));
});

describe("macros that were never defined", () => {
  test.each([
    ["class MY_API A : B {};", "class A : B { } ;"],
    ["MY_API int f(); MY_API Name g(); int WINAPI h();", "int f ( ) ; Name g ( ) ; int h ( ) ;"],
    ["void f() const LOCKS(m); int n GUARDED_BY(m);", "void f ( ) const ; int n ;"],
    ["NS_BEGIN\nclass A {\nDECLARE(A)\npublic:\n};\nNS_END", "class A { public : } ;"],
    ["void f() { TRACE(x)\ng(); }", "void f ( ) { TRACE ( x ) ; g ( ) ; }"],
    ["void f() { each(a, b) { } }", "void f ( ) { while ( __mustuse_use ( a , b ) ) { } }"],
    ["void f() { if CONSTEXPR (a) b(); }", "void f ( ) { if ( a ) b ( ) ; }"],
    ["CASE(name) { }", "void CASE ( ) { }"],
  ])("%j", (source, expected) => expect(expand(source)).toBe(expected));

  test.each([
    "typedef struct KEY { HANDLE h ; const DWORD MAX_SIZE = 1 ; } KEY ;",
    "class URL { URL ( int a ) { } URL ( const URL & ) ; explicit URL ( BYTE * p ) ; } ;",
    "void f ( ) { if ( a ) RUN ( b ) ; x = ( int ) MAX_SIZE ; delete [ ] DATA ; UINT n ( 1 ) ; }",
    "template < class KEY , typename VALUE > VALUE get ( KEY const & key ) ;",
    "template < class KEY > const KEY first ( ) ; template < class _Tp > const _Tp * f ( ) ;",
    "struct POINT origin ; static Name TABLE [ 2 ] ; BOOL Name :: f ( ) { return g ( ) * MAX ; }",
  ])("sound code in capitals stays: %s", (source) => expect(expand(source)).toBe(source));
});

describe("code that does not parse", () => {
  test.each([
    "marked(1,",
    "marked()",
    "int x = (marked() + ;",
    "marked(1, ;",
    'puts("unclosed);',
    "if (marked() {}",
    "if (true) {",
    "}",
    "EXPECT_EQ(marked(),",
    "@ # $ `",
  ])("%s costs only itself", async (line) => {
    const source = `${MARKED}void f() {\n  ${DROP}\n  ${line}\n  ${DROP}\n}\nvoid g() {\n  ${DROP}\n}\n`;
    const { problems } = await expectFindings({ "a.cc": source }, { allowProblems: true });
    expect(problems.map((problem) => problem.line)).toEqual([4]);
  });

  test("a broken member leaves its class", () =>
    expectFindings(
      {
        "a.cc": `struct A {
            int broken(int a,
            [[nodiscard]] int marked();
          };
          void f(A a) {
            a.${DROP}
          }`,
      },
      { allowProblems: true },
    ));

  test("an Objective-C header is passed over", () =>
    expectFindings({ "view.h": "@interface View : NSObject\n- (void)draw;\n@end" }));

  test("a merge conflict", async () => {
    const conflict = "<<<<<<< HEAD\n  int a = 1;\n=======\n  int a = 2;\n>>>>>>> topic";
    const source = `${MARKED}void f() {\n${conflict}\n  ${DROP}\n}`;
    const { problems } = await expectFindings({ "a.cc": source }, { allowProblems: true });
    expect(problems[0].line).toBe(3);
  });

  test("a damaged compilation database is named", async () => {
    const files = { "a.cc": "int a;", "db.json": "[{" };
    const { problems } = await checkProject(files, { compileCommands: "db.json" });
    expect(problems).toMatchObject([{ path: "db.json", message: expect.stringContaining("JSON") }]);
  });
});
