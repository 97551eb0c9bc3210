/**
 * For each language, a file that uses much of its syntax, for property tests to vary. Each local is
 * named `my…`, and no string holds a space, so that both can be changed by a plain replacement.
 */
export const PROGRAMS: Record<string, string> = {
  "shop/Stock.java": `package shop;
import java.util.*;
import java.util.function.Function;
interface Priced<T extends Comparable<T>> { @CheckReturnValue T price(); }
record Item(String name, int count) implements Priced<Integer> {
  public Integer price() { return count * 2; }
}
enum Size { SMALL { int weight() { return 1; } }, LARGE; int weight() { return 9; } }
class Stock {
  private final Map<String, List<Item>> shelves = new HashMap<>();
  @CheckReturnValue static <R> R apply(Item item, Function<Item, R> with) { return with.apply(item); }
  int count(Object myThing, String... myNames) throws Exception {
    for (var myName : myNames) {
      shelves.get(myName).get(0).price();
      myName.trim();
    }
    if (myThing instanceof Item myItem && myItem.count() > 0) myItem.price();
    List<Item> myItems = new ArrayList<>();
    myItems.add(new Item("a", 1));
    Runnable myTask = () -> apply(null, myEach -> myEach.name());
    try (var myIn = new java.io.StringReader("b")) { myTask.run(); } finally { apply(null, Item::name); }
    new Priced<String>() { public String price() { return "c"; } }.price();
    return switch (myNames.length) { case 0 -> 1; default -> { yield (int) 2L; } };
  }
}
`,
  "shop/Orders.kt": `package shop
import kotlin.math.max as larger
typealias Lines = List<Line>
sealed interface Order {
  @CheckReturnValue fun total(): Int
}
data class Line(val name: String, val count: Int = 1) : Order {
  override fun total() = larger(count, 0)
  companion object {
    @CheckReturnValue fun of(name: String) = Line(name)
  }
}
object Empty : Order {
  override fun total(): Int = 0
}
val Lines.first: Line? get() = firstOrNull()
fun <T : Order> T.twice(): Int = total() * 2
fun settle(myLines: Lines, myOrder: Order?) {
  val myNames = myLines.map { it.name }
  myNames.sorted()
  myOrder?.total()
  for ((myName, myCount) in myLines) {
    if (myCount > 1) Line.of(myName) else println("a")
  }
  when (myOrder) {
    is Line -> myOrder.total()
    null -> return
    else -> println(myOrder.twice())
  }
  myLines.forEach { myLine -> myLine.total() }
  Item("b", 2).price()
}
`,
  "shop/ledger.h": `#pragma once
#include <string>
#include <vector>
#define CHECKED [[nodiscard]]
#define TWICE(step) do { step; step; } while (0)
namespace shop {
struct CHECKED Status { int code = 0; bool ok() const { return code == 0; } };
enum class Kind : char { Debit, Credit };
template <typename T, int N = 2>
class Ledger : public std::vector<T> {
 public:
  CHECKED T& newest();
  Status post(const T& entry);
};
struct Book {
  Book();
  virtual ~Book() = default;
  CHECKED bool close(int code) noexcept;
  Ledger<Book*> pages;
};
}
`,
  "shop/ledger.cpp": `#include "ledger.h"
using namespace shop;
Book::Book() : pages() {}
#if defined(NDEBUG) && 0
int unused();
#else
static Status open(const char* myName) { return {myName[0]}; }
#endif
bool Book::close(int myCode) noexcept {
  auto* myPage = pages.newest();
  myPage->close(myCode);
  for (auto& myEach : pages) myEach->pages.post(this);
  std::string myText = "a";
  myText.empty();
  auto myStep = [&, this](int myCount) -> Status { open("b"); return {myCount}; };
  switch (myCode) { case 1: myStep(1); break; default: (void)open("c"); }
  TWICE(open("d"));
  myCode > 0 ? open("e") : open("f");
  return static_cast<bool>(sizeof(open("g")));
}
`,
  "shop/Cart.php": `<?php
namespace Shop;
use DateTimeImmutable as Moment;
const LIMIT = 3;
trait Counts { #[\\NoDiscard] public function count(): int { return LIMIT; } }
interface Priced { #[\\NoDiscard("a")] public function price(): float; }
enum Size: string { case Small = "s"; }
final class Cart implements Priced {
  use Counts;
  public function __construct(private readonly Moment $made, private ?Priced $extra = null) {}
  public function price(): float { return 1.0; }
  #[\\NoDiscard] public static function fresh(): static { return new static(new Moment()); }
  public function settle(Priced|null $myOther, string ...$myNames): void {
    $this->made->modify("b");
    $myOther?->price();
    foreach ($myNames as $myKey => $myName) { strtolower($myName); echo $myKey; }
    $myCart = self::fresh();
    $myStep = function () use ($myCart): void { $myCart->count(); };
    try { $myStep(); } catch (\\Exception $myError) { throw $myError; }
    match (true) { LIMIT > 1 => $this->count(), default => null };
    (void) $this->count();
    array_map(fn($myEach) => $myEach, [1, 2]);
  }
}
`,
};
