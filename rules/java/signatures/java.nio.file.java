// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.nio.file;

public interface Path {
  default Path resolve(String first, String... more);
  default Path resolve(Path first, Path... more);
}
