// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.util.stream;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

public interface Stream<T> {
  default <R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer);
}

public interface Gatherer<T, A, R> {
  static <T, R> Gatherer<T, Void, R> of(Integrator<Void, T, R> integrator);
  static <T, R> Gatherer<T, Void, R> of(Integrator<Void, T, R> integrator, BiConsumer<Void, Downstream<? super R>> finisher);
  static <T, A, R> Gatherer<T, A, R> of(Supplier<A> initializer, Integrator<A, T, R> integrator, BinaryOperator<A> combiner, BiConsumer<A, Downstream<? super R>> finisher);
  static <T, R> Gatherer<T, Void, R> ofSequential(Integrator<Void, T, R> integrator);
  static <T, R> Gatherer<T, Void, R> ofSequential(Integrator<Void, T, R> integrator, BiConsumer<Void, Downstream<? super R>> finisher);
  static <T, A, R> Gatherer<T, A, R> ofSequential(Supplier<A> initializer, Integrator<A, T, R> integrator);
  static <T, A, R> Gatherer<T, A, R> ofSequential(Supplier<A> initializer, Integrator<A, T, R> integrator, BiConsumer<A, Downstream<? super R>> finisher);
  Integrator<A, T, R> integrator();
  default <S> Gatherer<T, ?, S> andThen(Gatherer<? super R, ?, ? extends S> next);

  interface Downstream<T> {
    boolean push(T element);
    default boolean isRejecting();
  }

  interface Integrator<A, T, R> {
    boolean integrate(A state, T element, Downstream<? super R> downstream);
  }
}

public final class Gatherers {
  public static <T> Gatherer<T, ?, List<T>> windowFixed(int size);
  public static <T> Gatherer<T, ?, List<T>> windowSliding(int size);
  public static <T, R> Gatherer<T, ?, R> fold(Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> folder);
  public static <T, R> Gatherer<T, ?, R> scan(Supplier<R> initial, BiFunction<? super R, ? super T, ? extends R> scanner);
  public static <T, R> Gatherer<T, ?, R> mapConcurrent(int limit, Function<? super T, ? extends R> mapper);
}
