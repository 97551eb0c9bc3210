// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.time;

public final class Duration {
  public boolean isPositive();
}

public final class Instant {
  public Duration until(Instant end);
}
