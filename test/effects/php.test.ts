import { test } from "vitest";
import { expectFindings } from "../support/project.js";

test("built-ins are as pure as their callbacks and output arguments", async () => {
  await expectFindings({
    "a.php": `<?php function f(array $a, string $s, callable $given) {
      array_map('trim', $a); // expect: useless-call
      array_map(fn($x) => $x + 1, $a); // expect: useless-call
      array_map(trim(...), $a); // expect: useless-call
      array_filter($a); // expect: useless-call
      array_map('unlink', $a);
      array_map($given, $a);
      array_map([$given, 'run'], $a);
      array_map(function ($x) use (&$s) { $s .= $x; }, $a);
      preg_replace_callback('/a/', function ($m) { echo $m[0]; }, $s);
      preg_match('/a/', $s); // expect: useless-call
      preg_match('/a/', $s, $groups);
      str_replace('a', 'b', $s, $count);
      json_encode($a);
      print_r($a);
      print_r($a, true); // expect: useless-call
      return [$s, $groups, $count];
    }`,
  });
});

test("statuses, unless silenced or tested next", async () => {
  await expectFindings({
    "a.php": `<?php function f(string $a, string $b, $h) {
      mkdir($a);
      mkdir($b); // expect: ignored-status
      @($h || mkdir($b . '/c'));
      flock($h, \\LOCK_UN | LOCK_NB);
      @trim($a); // expect: useless-call
      if (!is_dir($a)) throw new Error();
    }`,
  });
});

test("generators and PSR-7 messages", async () => {
  await expectFindings({
    "a.php": `<?php use Psr\\Http\\Message\\ServerRequestInterface as Request;
      function rows() { echo 1; yield 1; }
      interface Source { function all(): Generator; }
      function f(Source $s, Request $r) {
        rows(); // expect: discarded-result
        $s->all(); // expect: discarded-result
        $r->withHeader('a', 'b'); // expect: discarded-result
        $r->withHeader('a', 'b')->withStatus(200); // expect: discarded-result
        $r->getUri()->withPath('/'); // expect: discarded-result
        $r->getBody()->write('a');
      }`,
  });
});

test("arrays are copied, and objects, references and magic are not", async () => {
  await expectFindings({
    "a.php": `<?php final class A {
        private int $n = 0; private array $seen = [];
        function withN(int $n): self { $copy = clone $this; $copy->n = $n; return $copy; }
        function padded(array $a): array { $a[] = 1; $b = []; $b['x']['y'] = 2; return $a + $b; }
        function noted(): int { $this->seen[] = 1; return 1; }
        function lazy(): int { return $this->undeclared; }
        function stat(): int { static $n = 0; return ++$n; }
        function glob(): int { global $g; return $g = 1; }
        function stored(ArrayAccess $a): int { $a['x'] = 1; return 1; }
        function bumped(array &$a): int { foreach ($a as &$x) $x++; return 1; }
      }
      class Closing { function __destruct() { echo 1; } }
      function f(A $a, array $list, ArrayAccess $access) {
        $a->withN(1); // expect: useless-call
        $a->padded($list); // expect: useless-call
        $a->noted(); $a->lazy(); $a->stat(); $a->glob(); $a->stored($access); $a->bumped($list);
        new Closing();
      }`,
  });
});

test("the end of a nested builder, a test of a pattern and a counted object are left alone", async () => {
  await expectFindings({
    "a.php": `<?php final class Tree implements Countable {
        private array $children = [];
        function __construct(private ?Tree $parent = null) {}
        function child(): Tree { return $this->children[] = new Tree($this); }
        function end(): ?Tree { return $this->parent; }
        function all(): array { return $this->children; }
        function count(): int { echo 1; return 0; }
      }
      function f(Tree $tree, string $pattern) {
        $tree->child()->child()->end()->end();
        $tree->end()->end(); // expect: useless-call
        $tree->child()->all(); // expect: useless-call
        preg_match($pattern, '');
        @preg_match($pattern, 'sample');
        count($tree);
      }`,
  });
});
