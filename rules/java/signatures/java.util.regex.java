// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.util.regex;

import java.util.Map;

public interface MatchResult {
  default int start(String name);
  default int end(String name);
  default String group(String name);
  default boolean hasMatch();
  default Map<String, Integer> namedGroups();
}

public final class Pattern {
  public Map<String, Integer> namedGroups();
  public String[] splitWithDelimiters(CharSequence input, int limit);
}
