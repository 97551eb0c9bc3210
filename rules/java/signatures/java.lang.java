// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.lang;

import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

public interface CharSequence {
  default void getChars(int start, int end, char[] into, int at);
}

public final class String {
  public int indexOf(int character, int start, int end);
  public int indexOf(String text, int start, int end);
  public String[] splitWithDelimiters(String regex, int limit);
}

public final class StringBuilder {
  public StringBuilder repeat(int codePoint, int count);
  public StringBuilder repeat(CharSequence text, int count);
}

public final class StringBuffer {
  public StringBuffer repeat(int codePoint, int count);
  public StringBuffer repeat(CharSequence text, int count);
}

public final class Character {
  public static boolean isEmoji(int codePoint);
  public static boolean isEmojiPresentation(int codePoint);
  public static boolean isExtendedPictographic(int codePoint);
}

public final class Math {
  public static int clamp(long value, int min, int max);
  public static long clamp(long value, long min, long max);
  public static float clamp(float value, float min, float max);
  public static double clamp(double value, double min, double max);
  public static int ceilDiv(int x, int y);
  public static long ceilDiv(long x, long y);
  public static int ceilMod(int x, int y);
  public static int ceilMod(long x, int y);
  public static long ceilMod(long x, long y);
  public static int divideExact(int x, int y);
  public static long divideExact(long x, long y);
  public static int powExact(int x, int n);
  public static long powExact(long x, int n);
  public static long unsignedMultiplyHigh(long x, long y);
}

public final class IO {
  public static void print(Object value);
  public static void println();
  public static void println(Object value);
  public static String readln();
  public static String readln(String prompt);
}

public final class MatchException extends RuntimeException {
  public MatchException(String message, Throwable cause) {}
}

public final class WrongThreadException extends RuntimeException {
  public WrongThreadException() {}
  public WrongThreadException(String message) {}
  public WrongThreadException(Throwable cause) {}
  public WrongThreadException(String message, Throwable cause) {}
}

public class Thread {
  public static Builder.OfPlatform ofPlatform();
  public static Builder.OfVirtual ofVirtual();
  public static Thread startVirtualThread(Runnable task);
  public static void sleep(Duration duration);
  public final boolean join(Duration duration);
  public final boolean isVirtual();
  public final long threadId();

  public interface Builder {
    Builder name(String name);
    Builder name(String prefix, long start);
    Builder inheritInheritableThreadLocals(boolean inherit);
    Builder uncaughtExceptionHandler(UncaughtExceptionHandler handler);
    Thread start(Runnable task);
    Thread unstarted(Runnable task);
    ThreadFactory factory();

    interface OfVirtual extends Builder {
      OfVirtual name(String name);
      OfVirtual name(String prefix, long start);
      OfVirtual inheritInheritableThreadLocals(boolean inherit);
      OfVirtual uncaughtExceptionHandler(UncaughtExceptionHandler handler);
    }

    interface OfPlatform extends Builder {
      OfPlatform name(String name);
      OfPlatform name(String prefix, long start);
      OfPlatform inheritInheritableThreadLocals(boolean inherit);
      OfPlatform uncaughtExceptionHandler(UncaughtExceptionHandler handler);
      OfPlatform group(ThreadGroup group);
      default OfPlatform daemon();
      OfPlatform daemon(boolean on);
      OfPlatform priority(int priority);
      OfPlatform stackSize(long size);
    }
  }
}

public final class ScopedValue<T> {
  public static <T> ScopedValue<T> newInstance();
  public static <T> Carrier where(ScopedValue<T> key, T value);
  public T get();
  public boolean isBound();
  public T orElse(T other);
  public <X extends Throwable> T orElseThrow(Supplier<? extends X> exception);

  public interface CallableOp<T, X extends Throwable> {
    T call();
  }

  public static final class Carrier {
    public <T> Carrier where(ScopedValue<T> key, T value);
    public <T> T get(ScopedValue<T> key);
    public <R, X extends Throwable> R call(CallableOp<? extends R, X> operation);
    public void run(Runnable operation);
  }
}
