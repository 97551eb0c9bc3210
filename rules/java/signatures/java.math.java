// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.math;

public class BigDecimal {
  public static final BigDecimal TWO;
}

public class BigInteger {
  public BigInteger parallelMultiply(BigInteger other);
}
