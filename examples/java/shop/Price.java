package shop;

import com.google.errorprone.annotations.CheckReturnValue;

public record Price(long cents) {
  @CheckReturnValue
  public Price withTax(int percent) {
    return new Price(cents + cents * percent / 100);
  }

  public Price plus(Price other) {
    return new Price(cents + other.cents);
  }
}
