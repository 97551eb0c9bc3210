# What the JDK's functions do besides giving a result. A wildcard is never about a function that
# returns nothing.
markers:
  # A framework or a compiler plugin runs code of its own around these methods.
  impure:
    - Transactional
    - Cacheable
    - CacheEvict
    - CachePut
    - PreAuthorize
    - PostAuthorize
    - Secured
    - RolesAllowed
    - Async
    - Retryable
    - Composable

types:
  errors:
    - name: java.lang.Throwable
      reason: the exception is made and never thrown
  plain:
    - java.lang.{String, Boolean, Byte, Character, Short, Integer, Long, Float, Double}
    - java.math.{BigInteger, BigDecimal}
    - java.util.{Optional, UUID}
    - java.lang.{StringBuilder, StringBuffer, Record}
    - name: java.util.{Collection, Map}
      except: [java.util.concurrent.BlockingQueue]
    - java.util.{BitSet, Date, StringJoiner}
    - java.util.concurrent.atomic.{AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference}

functions:
  validates:
    - java.util.Objects.{requireNonNull, requireNonNullElse, requireNonNullElseGet, checkIndex,
      checkFromToIndex, checkFromIndexSize}
    - java.lang.{Byte, Short, Integer, Long}.{parse*, decode, valueOf(String), valueOf(String, int)}
    - java.lang.{Float, Double}.{parse*, valueOf(String)}
    - java.lang.{Byte.Byte, Short.Short, Integer.Integer, Long.Long, Float.Float, Double.Double}(String)
    - java.lang.Character.{toChars(int), codePointCount, codePointOf}
    - java.lang.{Math, StrictMath}.toIntExact
    - java.lang.Class.cast
    - java.lang.Enum.valueOf
    - java.lang.String.getBytes(String)
    - java.math.{BigInteger, BigDecimal}.{byteValueExact, shortValueExact, intValueExact, longValueExact}
    - java.math.BigDecimal.{toBigIntegerExact, BigDecimal(String), BigDecimal(String, MathContext)}
    - java.math.BigInteger.{BigInteger(String), BigInteger(String, int)}
    - java.util.{Optional, OptionalInt, OptionalLong, OptionalDouble}.orElseThrow
    - java.util.UUID.fromString
    - java.util.regex.Pattern.compile
    - java.net.URI.{URI, create, parseServerAuthority, toURL}
    - java.nio.charset.Charset.forName
    - java.nio.file.{Path.of, Paths.get}
    - java.util.concurrent.TimeUnit.valueOf
    - java.time.**.{parse, of, from, ofOffset, ofPattern, valueOf, checkValidValue, checkValidIntValue}

  fresh:
    - java.lang.Object.clone
    - java.lang.String.{toCharArray, getBytes, split}
    - java.util.Arrays.{copyOf, copyOfRange}

  impure:
    - java.io.{PrintStream, PrintWriter}.*
    - java.lang.System.{setProperty, clearProperty, exit, gc}
    - java.lang.{Math, StrictMath}.random
    - java.lang.String.intern
    - java.lang.Character.toChars(int, char[], int)
    - java.util.Collection.toArray(T[])
    - java.nio.file.Path.{register, toRealPath}

  pure:
    - name: java.lang.String.*
      reason: a string never changes
    - name: java.math.{BigInteger, BigDecimal}.*
      reason: the number never changes
    - name:
        - java.time.{Duration, Instant, LocalDate, LocalDateTime, LocalTime, MonthDay, OffsetDateTime,
          OffsetTime, Period, Year, YearMonth, ZonedDateTime, ZoneId, ZoneOffset, DayOfWeek, Month}.*
        - java.time.chrono.{ChronoLocalDate, ChronoLocalDateTime, ChronoZonedDateTime}.*
        - java.time.temporal.{Temporal, TemporalAmount, TemporalAdjusters, ChronoUnit}.*
        - java.time.format.DateTimeFormatter.{with*, format, localizedBy}
      reason: dates and times never change
    - name: java.nio.file.Path.*
      reason: a path never changes
    - name: java.net.URI.{normalize, resolve, relativize, get*, is*, toASCIIString}
      reason: a URI never changes
    - name: java.util.{Optional, OptionalInt, OptionalLong, OptionalDouble}.*
      reason: an optional never changes
    - java.lang.Object.{Object, equals, hashCode, toString, getClass, clone}
    - java.lang.{Boolean, Byte, Character, Short, Integer, Long, Float, Double, Number}.*
    - java.lang.{CharSequence, Enum, Math, StrictMath, StackTraceElement}.*
    - java.lang.Comparable.compareTo
    - java.lang.Iterable.{iterator, spliterator}
    - java.lang.{StringBuilder, StringBuffer}.{toString, length, charAt, substring, indexOf, lastIndexOf}
    - java.lang.Throwable.{getCause, getMessage, getLocalizedMessage, getStackTrace, getSuppressed}
    - java.lang.System.{currentTimeMillis, nanoTime, identityHashCode, lineSeparator, getProperty, getenv}
    - java.lang.Thread.{currentThread, isInterrupted, isAlive, getName}
    - name: java.lang.Class.*
      # These are called to load a class, or to see whether a member exists.
      except:
        ["{forName, newInstance, getResourceAsStream, get*Method, get*Field, get*Constructor}"]
    - java.io.File.{File, exists, can*, is*, length, lastModified, getName, getPath, getParent,
      getParentFile, getAbsolutePath, getAbsoluteFile, toPath, toURI}
    - java.nio.file.Files.{exists, notExists, is*}
    - java.net.InetAddress.{getAddress, getHostAddress, is*Address}
    - java.util.{Objects, Arrays, UUID, Locale, Comparator}.*
    - java.util.Collection.{contains, containsAll, isEmpty, size, stream, parallelStream, toArray(),
      toArray(IntFunction)}
    - java.util.List.{get, indexOf, lastIndexOf, subList, of, copyOf}
    - java.util.Set.{of, copyOf}
    - java.util.Queue.peek
    - java.util.Map.{containsKey, containsValue, isEmpty, size, entrySet, keySet, values, of, copyOf,
      entry, ofEntries}
    - name: java.util.Map.{get, getOrDefault}
      # There, a look-up can make the entry the most recent one.
      unless: { receiver: [java.util.LinkedHashMap] }
    - java.util.Map.Entry.{getKey, getValue, comparingByKey, comparingByValue}
    - java.util.Collections.{empty*, singleton*, unmodifiable*, synchronized*, nCopies, min, max,
      frequency, disjoint, binarySearch, reverseOrder}
    - java.util.{Iterator.hasNext, Enumeration.hasMoreElements}
    - java.util.BitSet.{get, cardinality, length, isEmpty, nextSetBit, nextClearBit}
    - java.util.regex.Pattern.{matcher, pattern, quote, split, matches}
    - java.util.regex.Matcher.{quoteReplacement, group, groupCount, start, end}
    - java.util.concurrent.TimeUnit.{convert, to*}
    - java.util.concurrent.atomic.{AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference}.get
    - java.util.concurrent.locks.{ReadWriteLock.readLock, ReadWriteLock.writeLock, Lock.newCondition}
    - java.util.function.{Function, BiFunction, Consumer, BiConsumer}.andThen
    - java.util.function.{Function.compose, Function.identity, UnaryOperator.identity}
    - java.util.function.{Predicate, BiPredicate}.{and, or, negate}
    - java.util.stream.{Stream, IntStream, LongStream, DoubleStream, Collectors}.*
    - java.lang.ProcessBuilder.redirectErrorStream()
    - name: java.lang.Thread.Thread
      reason: the thread is never started
