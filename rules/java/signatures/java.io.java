// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.io;

public abstract class Reader {
  public static Reader of(CharSequence text);
  public String readAllAsString();
  public java.util.List<String> readAllLines();
}

public class PrintStream {
  public java.nio.charset.Charset charset();
}
