package shop;

import java.util.ArrayList;
import java.util.List;

public final class Cart {
  private final List<Price> items = new ArrayList<>();

  public void add(Price item) {
    items.add(item); // Fine: the result of List.add is incidental.
  }

  public Price total() {
    Price total = new Price(0);
    for (Price item : items) total = total.plus(item);
    total.withTax(20);
    return total;
  }
}
