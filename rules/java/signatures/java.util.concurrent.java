// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.util.concurrent;

public interface ExecutorService extends AutoCloseable {
  default void close();
}

public class Executors {
  public static ExecutorService newThreadPerTaskExecutor(ThreadFactory factory);
  public static ExecutorService newVirtualThreadPerTaskExecutor();
}

public interface Future<V> {
  enum State { RUNNING, SUCCESS, FAILED, CANCELLED }

  default State state();
  default V resultNow();
  default Throwable exceptionNow();
}
