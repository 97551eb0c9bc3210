// What Java 18 to 25 added. A type that the JDK's pack has too gains these members and supertypes.
package java.util;

import java.util.random.RandomGenerator;

public interface SequencedCollection<E> extends Collection<E> {
  SequencedCollection<E> reversed();
  default void addFirst(E e);
  default void addLast(E e);
  default E getFirst();
  default E getLast();
  default E removeFirst();
  default E removeLast();
}

public interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
  SequencedSet<E> reversed();
}

public interface SequencedMap<K, V> extends Map<K, V> {
  SequencedMap<K, V> reversed();
  default Map.Entry<K, V> firstEntry();
  default Map.Entry<K, V> lastEntry();
  default Map.Entry<K, V> pollFirstEntry();
  default Map.Entry<K, V> pollLastEntry();
  default V putFirst(K key, V value);
  default V putLast(K key, V value);
  default SequencedSet<K> sequencedKeySet();
  default SequencedCollection<V> sequencedValues();
  default SequencedSet<Map.Entry<K, V>> sequencedEntrySet();
}

public interface List<E> extends SequencedCollection<E> {
  default List<E> reversed();
  default void addFirst(E e);
  default void addLast(E e);
  default E getFirst();
  default E getLast();
  default E removeFirst();
  default E removeLast();
}

public interface Deque<E> extends SequencedCollection<E> {
  default Deque<E> reversed();
}

public interface SortedSet<E> extends SequencedSet<E> {
  default SortedSet<E> reversed();
}

public interface NavigableSet<E> {
  default NavigableSet<E> reversed();
}

public interface SortedMap<K, V> extends SequencedMap<K, V> {
  default SortedMap<K, V> reversed();
}

public interface NavigableMap<K, V> {
  default NavigableMap<K, V> reversed();
}

public class LinkedList<E> {
  public LinkedList<E> reversed();
}

public class HashSet<E> {
  public static <T> HashSet<T> newHashSet(int size);
}

public class HashMap<K, V> {
  public static <K, V> HashMap<K, V> newHashMap(int size);
}

public class WeakHashMap<K, V> {
  public static <K, V> WeakHashMap<K, V> newWeakHashMap(int size);
}

public class LinkedHashSet<E> implements SequencedSet<E> {
  public static <T> LinkedHashSet<T> newLinkedHashSet(int size);
  public SequencedSet<E> reversed();
}

public class LinkedHashMap<K, V> implements SequencedMap<K, V> {
  public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int size);
  public SequencedMap<K, V> reversed();
}

public class Collections {
  public static void shuffle(List<?> list, RandomGenerator random);
  public static <E> SequencedSet<E> newSequencedSetFromMap(SequencedMap<E, Boolean> map);
  public static <T> SequencedCollection<T> unmodifiableSequencedCollection(SequencedCollection<? extends T> c);
  public static <T> SequencedSet<T> unmodifiableSequencedSet(SequencedSet<? extends T> set);
  public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<? extends K, ? extends V> map);
}

public final class Locale {
  public static Locale of(String language);
  public static Locale of(String language, String country);
  public static Locale of(String language, String country, String variant);
  public static java.util.stream.Stream<Locale> availableLocales();
}

public final class Objects {
  public static String toIdentityString(Object value);
}

public class Random {
  public static Random from(RandomGenerator generator);
}
