// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.net.http;

public abstract class HttpClient implements AutoCloseable {
  public void close();
  public void shutdown();
  public void shutdownNow();
  public boolean isTerminated();
  public boolean awaitTermination(java.time.Duration duration);
}
