import { describe, expect, it } from "vitest";
import { checkProject } from "../support/project.js";
import { expectDrops, MODEL, php } from "./support.js";

describe("what the grammar lacks", () => {
  it("takes (void) for a discard of the whole expression", () =>
    expectDrops(php`
      (void) save();
      ( VOID ) ($a) && save();
      for ((void) save(), $i = 0; $i < 1; (void) save()) {}
      echo '(void) save();'; save(); // !
    `));

  it("reads clone with properties", () =>
    expectDrops(php`
      function f(Invoice $i) {
        $copy = clone($i, ['a' => save()]);
        $copy->submit(); // !
        (clone $i)->submit(); // !
        clone(object: $i)->submit(); // !
      }`));

  it("reads any modifiers on a promoted property", () =>
    expectDrops(php`
      class A {
        function __construct(readonly Invoice $a, public private(set) Invoice $b, final protected Invoice $c, readonly private Invoice $d) {}
        function f() {
          $this->a->submit(); // !
          $this->b->submit(); // !
          $this->c->submit(); // !
          $this->d->submit(); // !
        }
      }`));

  it("reads a heredoc that ends inside an array", () =>
    expectDrops(php`
      function f() {
        yield 'a' => [1, <<<'TEXT'
          save(); "
          TEXT];
        yield 'b' => [2, <<<TEXT
          " {$a["k"]}
          TEXT];
        save(); // !
      }`));

  it.each([
    ["several traits after insteadof", php`class A { use B, C, D { B::f insteadof C, \N\D; } }`],
    ["several directives", "declare(strict_types=1, ticks=1);"],
    ["a trailing comma in a group of imports", php`use A\{B, C,};`],
    ["a keyword that ends a qualified name", php`new A\Default(); $a = \null; A\list();`],
    ["a constant with a type's name", "class A { const TRUE = 1; const NULL = 2; }"],
    ["names that were reserved later", "class Match {} function readonly($a) {} readonly($b);"],
  ])("reads %s", (_, code) => expectDrops(`${code}\nsave(); // !`));

  it("stops at __halt_compiler", () => expectDrops("save(); // !\n__halt_compiler(); save(); } '"));
});

describe("templates", () => {
  it("tells code from HTML", () =>
    expectDrops(`<?xml version="1.0"?><p>save(); it's</p>
      <?= save() ?><?=save(), save()?>
      <?php if ($a): ?>
        <b><?php save() // !
      ?></b>
      <?php elseif ($b): // a comment ends here ?> save();
      <?php endif ?>
      <?php switch ($a): ?>
<?php case 1: save(); // !
      endswitch; $f = function () {} ?>
      <? echo '?>'; save(); // !
    `));

  it("reads .inc only when it holds code", async () => {
    const files = { "model.php": MODEL, "a.inc": "<?php save();", "b.inc": "save();" };
    const { findings, summary } = await checkProject(files);
    expect(findings.map(({ path }) => path)).toEqual(["a.inc"]);
    expect(summary.files).toBe(2);
  });
});

describe("positions", () => {
  it.each(["\n", "\r\n", "\r"])(
    "underlines the callee's name, with line ending %j",
    async (end) => {
      const lines = [
        "<?php // é 😀",
        "(new Invoice)",
        "  ->submit();",
        "'😀' |> save(...);",
        "call_user_func('save');",
      ];
      const { findings } = await checkProject({ "model.php": MODEL, "a.php": lines.join(end) });
      expect(findings.map((it) => [it.line, it.column, it.endColumn, it.callee])).toEqual([
        [3, 5, 11, "Invoice::submit"],
        [4, 9, 13, "save"],
        [5, 17, 21, "save"],
      ]);
    },
  );
});

describe("code that does not parse", () => {
  const around = (statement: string, member = "") => `<?php
class A {
    private Invoice $invoice;
    ${member}
    public function f($a): void
    {
        save(); // !
        ${statement}
        if ($a) {
            save(); // !
        }
        save(); // !
    }

    public function g(): void
    {
        $this->invoice->submit(); // !
        echo 'done', "done";
    }
    public function set(Invoice $invoice): void { $this->invoice = $invoice; }
}
save(); // !
`;

  it.each([
    "$a->",
    "save(",
    "save()",
    "save($a, [1,",
    "save() +;",
    "$x = ",
    "if ($a",
    "if ($a) {",
    "foreach ($a as ) { echo 1; }",
    "$x = 'unclosed;",
    '$x = "unclosed;',
    "save());",
    "    }",
    "@@ %% !!",
    "<<<<<<< HEAD\n$x = 1;\n=======\n$x = 2;\n>>>>>>> other".replace(/^/, "\n"),
  ])("loses only the statement %j", async (statement) => {
    const { problems } = await expectDrops(around(statement), {}, { allowProblems: true });
    expect(problems.length).toBeGreaterThan(0);
    expect(problems.every(({ line }) => line >= 8 && line <= 13)).toBe(true);
  });

  it.each([
    "public function h(",
    "public function",
    "private int $",
    "public function h( { save(); }",
  ])("loses only the declaration %j", async (member) => {
    const { problems } = await expectDrops(around("", member), {}, { allowProblems: true });
    expect(problems.map(({ line }) => line)).toEqual([4]);
  });

  it("keeps what there is of a file that was cut short", () =>
    expectDrops("class A {\n  function f() {\n    save(); // !\n", {}, { allowProblems: true }));
});
