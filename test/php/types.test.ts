import { describe, it } from "vitest";
import { expectDrops, php } from "./support.js";

describe("variables", () => {
  it("follows assignments through branches and loops", () =>
    expectDrops(php`
      function f($flag, Invoice $given) {
        $a = new Invoice();
        $a->submit(); // !
        if ($flag) $a = new Quote();
        $a->submit();
        $b = null;
        $b ??= new Invoice();
        $b->submit(); // !
        while ($flag) { $given->submit(); $given = new Quote(); }
        if ($c = $flag ? new Invoice() : null) $c->submit(); // !
        [$d, [$e]] = [$b, $flag];
        $d->submit(); // !
      }`));

  it("narrows by instanceof, assert, match and catch", () =>
    expectDrops(php`
      class Lost extends Exception { #[NoDiscard] function submit(): bool { echo 1; return true; } }
      class Late extends Exception { function submit(): bool { echo 1; return true; } }
      function f($a, Invoice|Quote $b, $c, $d) {
        $a instanceof Invoice && $a->submit(); // !
        $a->submit();
        match (true) { $d instanceof Invoice => $d->submit(), default => 0 }; // !
        assert($c instanceof Invoice);
        $c->submit(); // !
        if ($b instanceof Quote) return;
        $b->submit(); // !
        try { echo 1; } catch (Lost $e) { $e->submit(); } // !
        catch (Late $e) { $e->submit(); }
      }`));

  it("gives a closure copies, and shares references", () =>
    expectDrops(php`
      function f(Invoice $a, Invoice $b) {
        $change = function () use ($a, &$b) {
          $a->submit(); // !
          $a = $b = new Quote();
        };
        $change();
        $a->submit(); // !
        $b->submit();
        return [function () { $a->submit(); }, fn () => function () use ($a) { $a->submit(); }]; // !
      }`));

  it("knows what is put in an array", () =>
    expectDrops(php`
      function f(Invoice ...$given) {
        $all = [];
        foreach ($given as $one) $all[] = $one;
        foreach ($all as $item) $item->submit(); // !
        $mixed = [new Invoice()];
        $mixed[] = new Quote();
        $mixed[1]->submit();
        [$first] = [...$given];
        $first->submit(); // !
      }`));

  it("infers results, and private properties of old code", () =>
    expectDrops(php`
      function make($flag) { if ($flag) return; echo 1; return new Invoice(); }
      class A {
        private $given, $made = null, $changing;
        public $open;
        function __construct(Invoice $given) {
          $this->given = $this->open = $given;
          $this->made = new Invoice();
          $this->changing = new Invoice();
        }
        function set($any) { $this->changing = $any; }
        function f() {
          make(1)->submit(); // !
          $this->made->submit(); // !
          $this->changing->submit();
          $this->open->submit();
        }
      }`));
});

describe("docblocks", () => {
  it.each([
    "Invoice[]",
    "list<Invoice>|null",
    "array<string, Invoice>",
    "iterable<Invoice>",
    "non-empty-array<int, ?Invoice>",
    "array{first: Invoice, 'other'?: int}",
    "(Invoice|false)[]",
    "Generator<Invoice>",
    "Traversable<int, Invoice>",
    "ArrayObject<int, Invoice>",
    "SplQueue<Invoice>",
    "Countable|Invoice[]",
    "array<\n * int,\n * Invoice\n * >",
  ])("reads the elements of %j", (type) =>
    expectDrops(`
      /** @param ${type} $items the items */
      function f($items) { foreach ($items as $item) $item->submit(); } // !
    `),
  );

  it("applies an inline @var", () =>
    expectDrops(php`
      function f($any, $other) {
        /** @var Invoice */
        $a = $any->get();
        $a->submit(); // !
        /** @var Invoice $b */
        foreach ($any as $b) $b->submit(); // !
        /** @var Invoice $open */
        global $open;
        $open->submit(); // !
        /* @var $other Invoice */
        $other->submit(); // !
        /** @var Invoice $d */
        [$c, $d] = $any;
        $c->submit();
        $d->submit(); // !
      }
      /** @var Invoice $this */
      $this->submit(); // !
    `));

  it("substitutes and infers templates", () =>
    expectDrops(php`
      /** @template T */
      class Box {
        /** @param T $item */
        function __construct(public $item) {}
        /** @return T */
        function get() { return $this->item; }
        /**
         * @template U
         * @param callable(T): U $map
         * @return Box<U>
         */
        function map(callable $map): Box { return new Box($map($this->item)); }
      }
      /** @extends Box<Invoice> */
      class Tray extends Box {}
      /**
       * @template T of object
       * @param class-string<T> $class
       * @return T
       */
      function make(string $class): object { return new $class(); }
      /** @template T @param T $value @return T */
      function same($value) { echo 1; return $value; }
      same(new Invoice())->submit(); // !
      /**
       * @template T of object
       * @param string|class-string<T> $id
       * @return ($id is class-string<T> ? T : mixed)
       */
      function service($id) { return $GLOBALS[$id]; }
      service(Invoice::class)->submit(); // !
      service('invoice')->submit();
      function f(Tray $tray, Box $plain) {
        $tray->get()->submit(); // !
        $tray->item->submit(); // !
        $plain->get()->submit();
        (new Box(new Invoice()))->get()->submit(); // !
        make(Invoice::class)->submit(); // !
        make(Quote::class)->submit();
        return $tray->map(function ($item) { $item->submit(); return new Quote(); })->get()->submit(); // !
      }`));

  it("follows a collection whose methods change its type arguments", () =>
    expectDrops(php`
      /** @template V */
      class Items {
        /** @template R @param callable(V): R $map @return static<R> */
        function map($map) { echo 1; return new static(); }
        /** @template D @param D $default @return V|D */
        function first($default = null) { echo 1; return $default; }
      }
      /** @param Items<Invoice> $items */
      function f(Items $items) {
        $items->first()->submit(); // !
        $items->first(new Quote())->submit();
        $items->map(fn () => new Quote())->first()->submit();
      }`));

  it("reads magic members, aliases, a tool's own tags and inherited types", () =>
    expectDrops(php`
      interface Source {
        /** @return Invoice[] */
        function all(): array;
        /** @param Invoice $one */
        function take($one);
      }
      /**
       * @phpstan-type Row array{invoice: Invoice}
       * @property-read Invoice $current
       * @method static Invoice first(array $where = [], ...$more)
       */
      class A implements Source {
        /** {@inheritDoc} */
        function all(): array { return $GLOBALS['all']; }
        function take($one) { $one->submit(); } // !
        /**
         * @param array $row
         * @phpstan-param Row $row
         */
        function f(array $row) {
          $row['invoice']->submit(); // !
          $this->current->submit(); // !
          self::first()->submit(); // !
          $this->all()[0]->submit(); // !
        }
      }`));
});

describe("built-ins", () => {
  it("carry element types through", () =>
    expectDrops(php`
      /** @param Invoice[] $all */
      function f(array $all, array $any) {
        reset($all)->submit(); // !
        array_values(array_filter($all))[0]->submit(); // !
        array_map(fn ($one) => new Invoice(), $any)[0]->submit(); // !
        usort($all, function ($a, $b) { $a->submit(); return 0; }); // !
        (new ReflectionClass(Invoice::class))->newInstance()->submit(); // !
        return $all;
      }`));

  it("mark DateTimeImmutable's modifiers, and not DateTime's", () =>
    expectDrops(php`
      date_create_immutable()->modify('+1 day'); // !
      (new DateTime())->modify('+1 day');
    `));

  it("include written extensions", () =>
    expectDrops("posix_getpid(); // !\n(new Redis())->get('key'); // !", {}, { mode: "all" }));
});

describe("values that are known more closely than their types say", () => {
  it("tells the keys of an array shape apart", () =>
    expectDrops(php`
      /** @param array{i: Invoice, 'q'?: Quote}|false $row
       *  @param list<array{Quote, Invoice}> $pairs */
      function f($row, $pairs, $key, $flag) {
        $row['i']->submit(); // !
        $row['q']->submit();
        $row[$key]->submit();
        ['q' => $a, 'i' => $b] = $row;
        $a->submit();
        $b->submit(); // !
        foreach ($pairs as [, $c]) $c->submit(); // !
        $mixed = [new Invoice(), new Quote()];
        $mixed[0]->submit(); // !
        array_shift($mixed);
        $mixed[0]->submit();
        $either = $flag ? [new Invoice(), new Quote()] : [new Quote(), new Invoice()];
        $either[0]->submit();
      }`));

  it("forgets a type that a reference may have changed", () =>
    expectDrops(php`
      function replace(&$any) { $any = new Quote(); }
      function renew(Invoice &$invoice) { $invoice = new Invoice(); }
      function f() {
        $a = new Invoice();
        renew($a);
        $a->submit(); // !
        replace($a);
        $a->submit();
        $a = new Invoice();
        $a->submit(); // !
        $b = new Invoice();
        $alias = &$b;
        $alias = new Quote();
        $b->submit();
      }`));

  it("calls what a variable that is assigned once spells", () =>
    expectDrops(php`
      function f(Invoice $invoice, Quote $quote, $flag) {
        [$name] = $flag;
        $function = 'save';
        $function(); // !
        $method = [$invoice, 'submit'];
        call_user_func($method); // !
        $unmarked = [$quote, 'submit'];
        $unmarked();
        $closure = Closure::fromCallable('save');
        $closure(); // !
        if ($flag) $name = 'save';
        $name();
      }`));

  it("narrows by is_a and assertInstanceOf", () =>
    expectDrops(php`
      function f($a, $b, $test) {
        if (is_a($a, Invoice::class)) $a->submit(); // !
        $a->submit();
        $test->assertInstanceOf(Invoice::class, $b);
        $b->submit(); // !
      }`));
});

it("gives up on the elements of an array that is mentioned very often", () =>
  expectDrops(php`
    function f(Invoice $invoice) {
      $few = $many = [];
      $few[] = $invoice;
      ${"$many[] = $invoice;".repeat(250)}
      $few[0]->submit(); // !
      $many[0]->submit();
    }`));
