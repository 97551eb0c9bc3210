import { describe, expect, it } from "vitest";
import { expectFindings } from "../support/project.js";
import { expectDrops, php } from "./support.js";

describe("names", () => {
  it("follows namespaces, imports and the fallback to global functions", () =>
    expectDrops(php`
      namespace Lib { #[\nodiscard] function send(): bool { echo 1; return true; } class Mail extends \Invoice {} }
      namespace Lib\Mail { class Inner extends \Invoice {} }
      namespace Own { function save(): bool { echo 1; return true; } save(); \save(); // !
      }
      namespace App {
        use Lib\{Mail as Letter, function send as post};
        use function strlen, Lib\send;
        use Lib;
        SAVE(); // !
        post(); // !
        send(); // !
        Lib\send(); // !
        namespace\send();
        (new LETTER)->SUBMIT(); // !
        (new Letter\Inner)->submit(); // !
        (new Invoice)->submit();
      }`));

  it("resolves the attribute as a class", () =>
    expectDrops(php`
      namespace App;
      use NoDiscard as Needed;
      #[NoDiscard] function a(): int { echo 1; return 1; }
      #[Needed] function b(): int { echo 1; return 1; }
      a();
      b(); // !
    `));

  it("finds conditional functions, and prefers a built-in to its polyfill", () =>
    expectDrops(php`
      if (!function_exists('a')) { #[NoDiscard] function a(): int { echo 1; return 1; } }
      if (!function_exists('usleep')) { #[NoDiscard] function usleep($n): int { echo 1; return 1; } }
      if ($x) { #[NoDiscard] function b(): int { echo 1; return 1; } } else { function b(): int { echo 1; return 1; } }
      a(); // !
      usleep(1);
      b();
    `));

  it("gives the author's reason", async () => {
    const { findings } = await expectDrops(php`
      #[NoDiscard(message: 'it\'s ' . "lost")] function a(): int { echo 1; return 1; }
      a(); // !
    `);
    expect(findings[0].message).toContain("it's lost");
  });
});

describe("methods", () => {
  it("looks in the class, its traits, its parent and its interfaces, in that order", () =>
    expectDrops(php`
      trait Quiet { function submit(): bool { echo 1; return true; } }
      trait Loud { #[NoDiscard] function submit(): bool { echo 1; return true; } }
      trait Needs { abstract function submit(): bool; }
      interface Marked { #[NoDiscard] function submit(): bool; }
      class A extends Invoice { use Quiet; function f() { parent::submit(); // !
      } }
      class B extends Invoice { use Needs; }
      class C extends Quote implements Marked {}
      class D { use Quiet, Loud { Quiet::submit insteadof Loud; Loud::submit as protected shout; }
        function f() { $this->shout(); // !
      } }
      class E { use Loud { submit as send; } }
      class F extends A { use Loud; }
      class G extends F { use Quiet; }
      function f(A $a, B $b, C $c, D $d, E $e, G $g, Marked $m) {
        $a->submit();
        $b->submit(); // !
        $c->submit();
        $d->submit();
        $e->send(); // !
        $g->submit();
        $m->submit(); // !
      }`));

  it("is silent about what an unseen supertype could declare", () =>
    expectDrops(php`
      class A extends Invoice { use Unseen; }
      class B extends Invoice implements Unseen {}
      function f(A $a, B $b, Unseen&Invoice $c) {
        $a->submit();
        $b->submit(); // !
        $c->submit(); // !
      }`));

  it("binds static late, and self early", () =>
    expectDrops(php`
      trait Copies { function copy(): self { echo 1; return clone $this; } }
      class A extends Quote {
        use Copies;
        static function late(): static { echo 1; return new static(); }
        static function early(): self { echo 1; return new self(); }
        function fluent() { echo 1; return $this; }
        /** @return $this */
        function documented(): self { echo 1; return $this; }
      }
      class B extends A {
        #[NoDiscard] function submit(): bool { echo 1; return true; }
        function f() { parent::fluent()->submit(); // !
          (new static)->submit(); // !
        }
      }
      B::late()->submit(); // !
      B::early()->submit();
      (new B)->fluent()->documented()->submit(); // !
    `));

  it("needs the members of a union to agree", () =>
    expectDrops(php`
      class Bill extends Invoice {}
      function f(Invoice|Bill|false|null $a, Invoice|Quote $b, Invoice|Unseen $c) {
        $a->submit(); // !
        $b->submit();
        $c->submit();
      }`));

  it("lets a subclass in a union supply what its base lacks", () =>
    expectDrops(php`
      class Base {}
      class Derived extends Base { #[NoDiscard] function submit(): bool { echo 1; return true; } }
      function f(Base|Derived $a, Base|Invoice $b) {
        $a->submit(); // !
        $b->submit();
      }`));

  it("knows enums, hooks and anonymous classes", () =>
    expectDrops(php`
      enum E: int { case A = 1; const B = self::A; #[NoDiscard] function f(): int { echo 1; return 1; } }
      E::B->f(); // !
      E::from(1)->f(); // !
      foreach (E::cases() as $case) $case->f(); // !
      $object = new class extends Quote {
        public Invoice $held { get => new Invoice(); set { $value->submit(); // !
        } }
        #[NoDiscard] function submit(): bool { $this->held->submit(); // !
          return true; }
      };
      $object->submit(); // !
    `));

  it("names an inherited constructor, and takes parent::__construct for no result", () =>
    expectFindings(
      {
        "a.php": php`<?php
          namespace N;
          class A { function __construct() { echo 1; } }
          class B extends A {}
          class C extends A { function __construct() { parent::__construct(); } }
          new B(); // expect: discarded-result(N\A::__construct)
        `,
      },
      { mode: "all" },
    ));
});

describe("indirect calls", () => {
  it("reaches __call, __callStatic and __invoke", () =>
    expectDrops(php`
      /** @method Invoice latest(int $n = 1) */
      class A {
        #[NoDiscard] function __call($name, $arguments) { echo 1; return $arguments[0]; }
        #[NoDiscard] function __invoke(): int { echo 1; return 1; }
        static function __callStatic($name, $arguments) { echo 1; return 1; }
        function real(): int { echo 1; return 1; }
        private function hidden(): int { echo 1; return 1; }
      }
      class B { public A $run; function run(): int { echo 1; return 1; } }
      function f(A $a, B $b) {
        $a->missing(); // !
        $a->hidden(); // !
        $a->latest(); // !
        $a->real();
        A::missing();
        $a(); // !
        ($b->run)(); // !
        $b->run();
      }`));

  it("reaches the target of a pipe, a callable and call_user_func", () =>
    expectDrops(php`
      class A { #[NoDiscard] static function make(): int { echo 1; return 1; } }
      function f(Invoice $i, callable $unknown) {
        1 |> save(...); // !
        1 |> 'save'; // !
        1 |> save(...) |> $unknown;
        call_user_func('save', 1); // !
        call_user_func_array([$i, 'submit'], []); // !
        \call_user_func([A::class, 'make']); // !
        call_user_func('A::make'); // !
        call_user_func($unknown);
        [$i, 'submit'](); // !
        $i->submit(...);
        $later = $i->submit(...);
        $later(); // !
        $marked = #[NoDiscard] fn () => 1;
        $marked(); // !
        call_user_func($marked); // !
        $class = A::class;
        $class::make(); // !
      }`));
});

describe("drop positions", () => {
  it("passes a drop on to branches and right sides", () =>
    expectDrops(php`
      @save(); // !
      $a and save(); // !
      $a ?: save(); // !
      match ($a) { 1 => save(), default => null }; // !
      if ($a) save(); // !
      for (; save(), $a;) {} // !
      save() or die();
      $_ = save();
      $unusedResult = save();
      (int) save();
      print save();
      $f = fn () => save();
    `));

  it("rejects a marker where PHP does", () =>
    expectFindings({
      "a.php": php`<?php
        #[NoDiscard] class A { // expect: invalid-marker
          #[NoDiscard] function __construct() {} // expect: invalid-marker
          #[NoDiscard] function __clone() {} // expect: invalid-marker
          public int $a { #[NoDiscard] get => 1; } // expect: invalid-marker
          #[NoDiscard] function untyped() { echo 1; }
        }`,
    }));
});
